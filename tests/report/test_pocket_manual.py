import io
import re
from pathlib import Path

import pdfplumber
import pytest
from support.runs import flat

from constru_nb import Formula
from constru_nb.cli import main
from constru_nb.codes.nec_mp import masonry
from constru_nb.codes.nec_vivienda import frames, layout, shear
from constru_nb.report import pocket_manual
from constru_nb.report.pocket_manual import FILE_NAME, manual_markdown

POINTS_PER_MM = 72 / 25.4


def text_of(pdf):
    with pdfplumber.open(pdf) as document:
        return flat(" ".join(page.extract_text(x_tolerance=1.5) for page in document.pages))


@pytest.fixture(scope="module")
def booklet(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual") / "nueva carpeta"
    assert main(["manual", "-o", str(folder)]) == 0
    assert [path.name for path in folder.iterdir()] == [FILE_NAME]
    return folder / FILE_NAME


def test_it_is_a_few_a5_pages_and_nothing_crosses_a_margin(booklet):
    with pdfplumber.open(booklet) as document:
        assert len(document.pages) <= 12  # three folded A4 sheets
        for page in document.pages:
            assert (page.width, page.height) == pytest.approx((148 * POINTS_PER_MM, 210 * POINTS_PER_MM), abs=1)
            side, end = 13 * POINTS_PER_MM - 2, 7 * POINTS_PER_MM
            assert page.chars
            assert all(side <= char["x0"] and char["x1"] <= page.width - side for char in page.chars)
            assert all(char["top"] > 0 and char["bottom"] <= page.height - end for char in page.chars)


def test_it_holds_the_limits_with_their_sources(booklet):
    text = text_of(booklet)
    for words in (
        "Luz máxima de la vivienda ≤ 5 m",
        "25×25 y 20×20",
        "Cuantía máxima en columnas ≤ 3 %",
        "con 2 pisos ≥ 1,5 %",
        "2 300 mm 300 mm 4 Ø12",
        "Ø12 27 79 103 103 133",  # 0.24 × 420 × 12 / √21 = 264 mm; 420 × 12 / (1.4 √21) = 786 mm, × 1.3 and × 1.69
        "NEC-SE-VIVIENDA (de fuentes secundarias)",
        "NEC-SE-CG §3.4.3 (leído en el texto de la norma)",
    ):
        assert words in text


def test_the_pdf_follows_a_changed_limit_table_and_formula(monkeypatch):
    monkeypatch.setattr(layout, "LONGEST_SPAN", 4.25)
    monkeypatch.setattr(masonry, "GREATEST_SLENDERNESS", 19)
    monkeypatch.setitem(frames.COLUMN_SIDES, 1, (0.23,))
    changed = Formula("W = D + 0.37 * L", title="Otro peso", units=shear.SYMBOLS, reference="Otra fuente")
    monkeypatch.setattr(shear, "WEIGHT", changed)
    text = text_of(io.BytesIO(pocket_manual.pocket_manual()))
    for words in ("Luz máxima de la vivienda ≤ 4,25 m", "confinada ≤ 19", "23×23", "0,37", "Otro peso Otra fuente"):
        assert words in text


def test_no_figure_is_typed_in_its_chapters():
    for chapter in ("house", "concrete", "masonry"):
        source = (Path(pocket_manual.__file__).parent / f"{chapter}.py").read_text("utf-8")
        assert set(re.findall(r"(?<![\w.])\d[\d.,]*", source)) <= {"0", "1"}  # an index and a plural


def test_an_empirical_formula_states_its_units():
    assert re.search(r"Con \$V_\{c\}\$ en N; \$f'_\{c\}\$ en MPa; .* en mm\.", manual_markdown())


def test_a_folder_that_cannot_be_made_is_bad_input(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(pocket_manual, "pocket_manual", lambda: b"%PDF")
    (tmp_path / "archivo").write_text("mío", "utf-8")
    assert main(["manual", "-o", str(tmp_path / "archivo")]) == 2
    assert "hay un archivo con el nombre de la carpeta" in capsys.readouterr().err
