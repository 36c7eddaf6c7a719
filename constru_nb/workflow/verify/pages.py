"""Compares a received PDF with one set here: each page's text, its figures, and how it looks."""

import io
import re
from collections import Counter
from contextlib import closing
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

import numpy as np
import pypdf
import pypdfium2 as pdfium
from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE, FPDF_PAGEOBJ_TEXT

from constru_nb.report.document import read_notebook
from constru_nb.report.pdf import to_pdf
from constru_nb.workflow.verify.annotations import check_additions
from constru_nb.workflow.verify.findings import Findings, plain, quoted
from constru_nb.workflow.verify.pictures import LOGO_NOTE, compare_figures, fits_as_logo
from constru_nb.workflow.verify.recompute import Recomputed

_SCALE, _CONTRAST = 1.5, 40  # pixels to a point, and levels of 255
_MOST_ADDED_PAGES = 500
_LEADER = re.compile(r"( \.){3,} ?")


def compare_pdfs(content: bytes, ours: Recomputed, findings: Findings) -> None:
    try:
        with closing(pdfium.PdfDocument(content)) as received:
            document = read_notebook(ours.notebook, ours.job.template.notebook.parent)
            if ours.has_logo and (logo := _logo(received)):
                document.logo = logo
                findings.notes.append(LOGO_NOTE)
            expected = to_pdf(document, ours.record)
            if expected == content:
                return
            with closing(pdfium.PdfDocument(expected)) as own:
                _compare_documents(received, own, findings)
                makers = [each.get_metadata_value("Creator") for each in (received, own)]
            if findings.differences and makers[0] != makers[1] and makers[0].startswith("Typst"):
                findings.notes.append(
                    f"Se compuso con {quoted(makers[0])} y aquí hay {quoted(makers[1])}, que puede repartir las "
                    "páginas de otro modo. Pida memoria.ipynb y verifíquelo."
                )
            check_additions(content, received, findings)
    except (pdfium.PdfiumError, pypdf.errors.PyPdfError):
        findings.differences.append("El PDF está dañado: no se pueden leer todas sus páginas.")


def _images(page: Any) -> list[Any]:
    return list(page.get_objects([FPDF_PAGEOBJ_IMAGE], max_depth=1))


def _logo(document: Any) -> bytes | None:
    """The cover's, as bare pixels: the file that the input names is never opened."""
    images = _images(document[0])
    if not (images and fits_as_logo(images[0].get_px_size())):
        return None
    png = io.BytesIO()
    images[0].get_bitmap().to_pil().convert("RGB").save(png, "PNG")
    return png.getvalue()


def _lines(document: Any, index: int) -> tuple[str, ...]:
    with closing(document[index]) as page:
        return tuple(_LEADER.sub(" … ", page.get_textpage().get_text_range()).splitlines())


def _compare_documents(received: Any, own: Any, findings: Findings) -> None:
    if len(received) != len(own):
        findings.differences.append(f"Tiene {len(received)} páginas, y debe tener {len(own)}.")
    count = min(len(received), len(own) + _MOST_ADDED_PAGES)
    theirs, ours = [_lines(received, i) for i in range(count)], [_lines(own, i) for i in range(len(own))]
    for _, i, i_end, j, j_end in SequenceMatcher(None, theirs, ours, autojunk=False).get_opcodes():
        for said, due in zip_longest(range(i, i_end), range(j, j_end)):
            if said is None:
                findings.differences.append(
                    f"Falta la página {due + 1} de la memoria recalculada, o no está en su lugar."
                )
            elif due is None:
                start = quoted(plain(" ".join(theirs[said])) or "sin texto", 80)
                findings.differences.append(f"Página {said + 1}: sobra, o no está en su lugar ({start}).")
            else:
                place, before = f"Página {said + 1}", len(findings.differences)
                findings.compare_lines(place, theirs[said], ours[due])
                with closing(received[said]) as page, closing(own[due]) as own_page:
                    redrawn = _compare_drawn(place, page, own_page, findings)
                    if len(findings.differences) > before:
                        continue
                    if theirs[said] == ours[due]:
                        _compare_looks(place, page, own_page, redrawn, findings)
                    else:
                        findings.notes.append(
                            f"{place}: otro equipo redondeó de otro modo un empate; se cotejó su texto, no su aspecto."
                        )


def _compare_drawn(place: str, page: Any, own: Any, findings: Findings) -> list[Any]:
    """Returns the boxes of the figures that are not identical, which have been judged here."""
    theirs, ours = (
        Counter(each.type for each in one.get_objects(max_depth=1) if each.type != FPDF_PAGEOBJ_TEXT)
        for one in (page, own)
    )
    if theirs != ours:
        change = "se le añadió" if theirs - ours else "le falta"
        findings.differences.append(f"{place}: {change} una imagen, un recuadro o un trazo.")
    boxes = []
    for shown, drawn in zip(_images(page), _images(own), strict=False):
        if shown.get_px_size() != drawn.get_px_size() or not np.allclose(
            shown.get_matrix().get(), drawn.get_matrix().get(), atol=0.5
        ):
            findings.differences.append(f"{place}: hay una figura distinta de la que corresponde, o en otro lugar.")
        elif not compare_figures(place, shown.get_bitmap().to_pil(), drawn.get_bitmap().to_pil(), findings):
            boxes.append(drawn.get_bounds())
    return boxes


def _compare_looks(place: str, page: Any, own: Any, redrawn: list[Any], findings: Findings) -> None:
    """The right text may still be hidden, moved, or drawn with the shapes of other digits."""
    if not np.allclose(page.get_size(), own.get_size(), atol=0.01):
        findings.differences.append(f"{place}: se recortó, se giró o cambió de tamaño.")
        return
    first, second = (
        each.render(_SCALE, draw_annots=False).to_numpy()[..., :3].astype(np.int16) for each in (page, own)
    )
    height, width = min(len(first), len(second)), min(first.shape[1], second.shape[1])
    changed = np.abs(first[:height, :width] - second[:height, :width]).max(axis=2) > _CONTRAST
    for left, bottom, right, top in (np.array(box) * _SCALE for box in redrawn):
        changed[max(int(height - top) - 1, 0) : int(height - bottom) + 2, max(int(left) - 1, 0) : int(right) + 2] = (
            False
        )
    if changed.any():
        level = (height - changed.any(axis=1).argmax()) / _SCALE
        line = plain(own.get_textpage().get_text_bounded(bottom=level - 6, top=level))
        where = f"a {(own.get_height() - level) * 2.54 / 72:.0f} cm del borde superior"
        findings.differences.append(
            f"{place}: no se ve como debe {where}" + (f", donde debe decir {quoted(line)}." if line else ".")
        )
