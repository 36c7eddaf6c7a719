"""The drawings, the workbook and the memoria name the same bars."""

import re
from io import BytesIO, StringIO

import ezdxf
import openpyxl
import pytest

from constru_nb.calc.blocks import Table
from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings.dxf import to_dxf
from constru_nb.report.building.chapters import CHAPTERS
from constru_nb.report.workbook import workbook
from constru_nb.workflow.drawings import sheets_of

# A short bar has its mark on the next line.
CALL_OUT = re.compile(r"(\d*) ?Ø(\d+)[^ØM\n]*\n?Mc(\d+)")


@pytest.fixture(scope="module")
def drawn(shaped):
    """Every text of the DXF."""
    document = ezdxf.read(StringIO(to_dxf(sheets_of(shaped, None)).decode(), newline=None))
    return "\n".join(each.plain_text() for block in document.blocks for each in block.query("TEXT MTEXT"))


@pytest.fixture(scope="module")
def book(shaped):
    return openpyxl.load_workbook(BytesIO(workbook(frame_schedule(shaped), "Casa")), data_only=True)


def test_every_mark_is_drawn_in_place_listed_and_printed_with_one_diameter(shaped, drawn, book):
    listed = {(str(row[0]), row[2]) for row in book["Planilla"].values if isinstance(row[0], int)}
    tables = (block for block in CHAPTERS["planilla"](shaped) if isinstance(block, Table))
    printed = {(row[0], row[2]) for table in tables if table.columns[0].title == "Mc" for row in table.rows}
    called_out = {(mark, int(size)) for _, size, mark in CALL_OUT.findall(drawn)}
    assert called_out == listed == printed
    assert set(re.findall(r"Mc(\d+)", drawn)) == {mark for mark, _ in listed}
    assert len(listed) > 40


def test_the_bars_that_the_memoria_designs_are_those_listed_and_drawn(shaped, drawn, book):
    calls = {(int(count or 0), int(size), int(mark)) for count, size, mark in CALL_OUT.findall(drawn)}
    uses = [row for row in book["Despiece"].values if isinstance(row[0], int)]
    span, pad, column = shaped.lines[0, 0, 0].spans[0], shaped.foundation.pads[2, 0], shaped.stacks[0].lowest
    for chapter, name, member, role, bars in (
        ("vigas", span.demands.name, "V1-1(A-D)", "inferior", span.line.bottom.bars),
        ("columnas", column.task.name, "C-A1", "longitudinal", column.section.bars),
        ("plintos", pad.task.name, "P-C1", "parrilla", pad.mesh.bars),
    ):
        rows = [str(row) for block in CHAPTERS[chapter](shaped) if isinstance(block, Table) for row in block.rows]
        assert any(name.split("-")[-1] in row and str(bars) in row for row in rows)
        marks = {row[4] for row in uses if (row[1], row[3], row[6]) == (member, role, bars.diameter)}
        assert marks
        assert {(bars.count, bars.diameter, mark) for mark in marks} <= calls
