"""What a PDF can lay over its pages or run: annotations, form fields, layers and scripts."""

import io
from contextlib import closing
from typing import Any

import pypdf
from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE

from constru_nb.workflow.verify.findings import Findings, plain, quoted

_SIGNATURE_START, _SIGNATURE_END = "El programa calcula; quien firma", "Fecha:"
_TOP_MARGIN, _BOTTOM_MARGIN, _HEADING = 62, 55, 40  # points
_ACTIVE = "El PDF lleva capas, formularios o programas, con los que puede mostrar otra cosa en cada visor."


def check_additions(content: bytes, document: Any, findings: Findings) -> None:
    """`document` is the same file, opened with pdfium."""
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        root = reader.root_object
        is_active = any(key in root for key in ("/OCProperties", "/AA")) or _runs(_entry(root, "/OpenAction"))
        is_active |= "/JavaScript" in _entry(root, "/Names") or "/XFA" in _entry(root, "/AcroForm")
        if is_active or any("/AA" in page for page in reader.pages):
            findings.differences.append(_ACTIVE)
        for index, page in zip(range(len(document)), reader.pages, strict=True):
            for annotation in _entry(page, "/Annots"):
                _check(annotation.get_object(), document, index, findings)
    except (AttributeError, KeyError, TypeError, ValueError, RecursionError):
        findings.differences.append("El PDF está dañado: no se pueden leer sus anotaciones.")


def _entry(table: Any, key: str) -> Any:
    return table[key] if key in table else {}  # noqa: SIM401 - only indexing follows pypdf's references


def _runs(action: Any) -> bool:
    return isinstance(action, dict) and bool(action) and (_entry(action, "/S") != "/GoTo" or "/Next" in action)


def _check(annotation: Any, document: Any, index: int, findings: Findings) -> None:
    kind, place = _entry(annotation, "/Subtype"), f"Página {index + 1}"
    is_unseen = (
        "/AP" not in annotation and "/BS" not in annotation and not any(list(_entry(annotation, "/Border"))[2:3])
    )
    is_inert = "/AA" not in annotation and not _runs(_entry(annotation, "/A"))
    if kind == "/Link" and is_unseen and is_inert:
        return
    x0, y0, x1, y1 = map(float, annotation["/Rect"])
    box = min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
    signed = annotation if "/FT" in annotation else _entry(annotation, "/Parent")
    with closing(document[index]) as page:
        text = plain(page.get_textpage().get_text_bounded(*box)).strip()
        over = f" sobre {quoted(text)}" if text else ""
        if not (
            kind == "/Widget" and is_inert and _entry(signed, "/FT") == "/Sig" and "/ByteRange" in _entry(signed, "/V")
        ):
            says = f", que dice {quoted(str(annotation['/Contents']))}" if "/Contents" in annotation else ""
            findings.differences.append(f"{place}: lleva una anotación, un sello o un campo añadido{over}{says}.")
        elif index and _covers_results(page, box):
            findings.differences.append(f"{place}: una firma digital tapa parte del cálculo{over}.")
        else:
            findings.notes.append(
                f"{place}: lleva una firma digital. Aquí no se valida ni se lee su sello; use FirmaEC."
            )


def _covers_results(page: Any, box: tuple[float, float, float, float]) -> bool:
    """A signature may lie on blank paper, on the margins, or on the block meant for it."""
    left, bottom, right, top = box
    bottom, top = max(bottom, _BOTTOM_MARGIN), min(top, page.get_height() - _TOP_MARGIN)
    if left == right or bottom >= top:
        return False
    text, bands = page.get_textpage(), [(bottom, top)]
    if start := text.search(_SIGNATURE_START).get_next():
        end = text.search(_SIGNATURE_END, start[0]).get_next() or start
        bands = [
            (max(bottom, text.get_charbox(start[0])[3] + _HEADING), top),
            (bottom, min(top, text.get_charbox(end[0])[1] - 5)),
        ]
    figures = (each.get_bounds() for each in page.get_objects([FPDF_PAGEOBJ_IMAGE], max_depth=1))
    return any(low < high and text.get_text_bounded(left, low, right, high).strip() for low, high in bands) or any(
        x0 < right and left < x1 and y0 < top and bottom < y1 for x0, y0, x1, y1 in figures
    )
