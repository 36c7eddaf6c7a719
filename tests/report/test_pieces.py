"""Converting in pieces must give what pandoc gives for the whole text."""

import io
from importlib.resources import files
from pathlib import Path

import pypdf
import pytest

from constru_nb.report import pieces
from constru_nb.report.pdf import _to_typst, typeset

FILLER = "Texto de relleno. " * 20
CUT = f"{FILLER}\n\n## Otro capítulo\n\n"


@pytest.mark.parametrize(
    ("markdown", "is_split"),
    [
        (f'[ir](#meta)\n\n- uno\n- {CUT}<div class="paso" id="meta">\n\n$$x^2$$\n\n</div>\n', True),
        (f'<div class="paso">\n\n{CUT}dentro\n\n</div>\n\nfuera\n', False),
        (f"```\n{CUT}dentro\n```\n\nfuera\n", False),
        (f"antes\n\n<!--\n{CUT}oculto\n-->\n\nfuera\n", False),
        (f"[norma][n]\n\n{CUT}[n]: #meta\n", False),
        (FILLER, False),
        ("", False),
    ],
    ids=["between chapters", "in a div", "in code", "in a comment", "link definition", "no heading", "empty"],
)
def test_pieces_join_into_the_whole(markdown, is_split, monkeypatch):
    monkeypatch.setattr(pieces, "_SHORTEST_PIECE", 100)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    filters, asked = Path(str(files("constru_nb.report"))), []

    def convert(text):
        asked.append(text)
        return _to_typst(text, filters)

    assert pieces.in_pieces(markdown, convert) == _to_typst(markdown, filters)
    assert (markdown not in asked) == is_split


def test_a_link_finds_the_first_of_twin_anchors_and_one_with_no_anchor_is_text():
    place = '<div class="salto">\n\n</div>\n\n<div class="paso" id="meta">\n\nAquí\n\n</div>\n\n'
    markdown = f"[Existe](#meta), [falta](#nada), [rótulo](#verdict) **CUMPLE**\n\n{place * 2}"
    first_page = pypdf.PdfReader(io.BytesIO(typeset(markdown, "comparacion", "Enlaces", {}))).pages[0]
    assert "Existep.2,falta,rótuloCUMPLE" in "".join(first_page.extract_text().split())
