"""Tables as wide as the text, with columns sized by what they hold and a header that repeats on every page."""

from typing import Any

from docx.oxml.ns import qn
from docx.shared import Pt
from docx.table import Table

from constru_nb.report.word import equations
from constru_nb.report.word.markup import TEXT_WIDTH, element, text_width
from constru_nb.report.word.styles import CELL_PADDING, CELL_SIZE

_SHORT_TABLE = 15  # rows that stay on one page
_LONGEST_WORD, _LONGEST_LINE = 14.0, 24.0  # ems; beyond them, text is left to wrap
_BOLD = 1.07


def fit_table(table: Table) -> None:
    rows = table._tbl.tr_lst
    columns = table._tbl.tblGrid.gridCol_lst
    least, wanted = [1.0] * len(columns), [1.0] * len(columns)
    for row in rows:
        is_header = bool(row.xpath("w:trPr/w:tblHeader"))
        row.get_or_add_trPr().insert(0, element("w:cantSplit"))
        for index, cell in _cells(row):
            for paragraph in cell.p_lst:
                paragraph.style = "Encabezadodetabla" if is_header else "Celda"
                if len(rows) <= _SHORT_TABLE and row is not rows[-1]:
                    paragraph.get_or_add_pPr().keepNext_val = True
                if cell.grid_span == 1:
                    word, line = _needs(paragraph)
                    least[index] = max(least[index], word * (_BOLD if is_header else 1))
                    wanted[index] = max(wanted[index], least[index], line / 2 if is_header else line)
    room = TEXT_WIDTH - 0.5 - 2 * CELL_PADDING * len(columns)
    size = min(CELL_SIZE, max(int(2 * room / sum(least)) / 2, 6))
    widths = [size * ems + 2 * CELL_PADDING for ems in _shared(least, wanted, room / size)]
    table.autofit = False
    for column, points in zip(columns, widths, strict=True):
        column.w = Pt(points)
    for row in rows:
        for index, cell in _cells(row):
            cell.width = Pt(sum(widths[index : index + cell.grid_span]))
    table._tbl.tblPr.find(qn("w:tblW")).attrib.update({qn("w:type"): "pct", qn("w:w"): "5000"})
    if size < CELL_SIZE:
        for run in table._tbl.iter(qn("w:r")):
            run.get_or_add_rPr().sz_val = Pt(size)
    # Word joins two tables that touch, and has no space after one.
    gap = element("w:p")
    gap.style = "Separador"
    table._tbl.addnext(gap)


def _cells(row: Any) -> list[tuple[int, Any]]:
    cells, index = [], 0
    for cell in row.tc_lst:
        cells.append((index, cell))
        index += cell.grid_span
    return cells


def _needs(paragraph: Any) -> tuple[float, float]:
    """The widest thing that should not be broken, and the whole line, in ems."""
    text = "".join(each.text or "" for each in paragraph.iter(qn("w:t")))
    maths = [equations.width(each) * equations.LARGEST_SIZE / CELL_SIZE for each in paragraph.iter(qn("m:oMath"))]
    words = [text] if text == "NO CUMPLE" else text.split(" ")
    word = max(min(max(map(text_width, words)), _LONGEST_WORD), *maths, 0)
    return word, min(text_width(text) + sum(maths), _LONGEST_LINE)


def _shared(least: list[float], wanted: list[float], room: float) -> list[float]:
    """Short columns get all that they want; the long ones share the rest."""
    if sum(least) >= room or sum(wanted) <= room:
        base = least if sum(least) >= room else wanted
        return [each * room / sum(base) for each in base]
    cap = max(wanted)
    while sum(widths := [max(low, min(high, cap)) for low, high in zip(least, wanted, strict=True)]) > room:
        cap -= 0.25
    return [each * room / sum(widths) for each in widths]
