"""The table reader, on files saved in the ways that people save them."""

import datetime
import io
import math
import zipfile
from contextlib import suppress

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from support.etabs import as_csv, as_xlsx

from constru_nb.calc.errors import InputError
from constru_nb.inputs.tables import limits, read_table

ROWS = [["nombre", "luz", "ciudad"], ["Peña; A, 1", 3.5, "Durán"], ["Baños", -1.234, "Saquisilí"]]
EXPECTED = [("Peña; A, 1", 3.5, "Durán"), ("Baños", -1.234, "Saquisilí")]
QUICK = settings(max_examples=150, deadline=None, derandomize=True, database=None)


def read(content):
    table = read_table(content.encode() if isinstance(content, str) else content, "casas")
    rows = [table.cells(row).values() for row in table.rows]
    return [tuple(cell.number() if cell.is_number else cell.text() for cell in row) for row in rows]


def refusal(content):
    with pytest.raises(InputError) as error:
        read(content)
    return str(error.value)


def repacked(content, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if name.endswith("sheet1.xml") else source.read(name))
    return packed.getvalue()


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"])
def test_every_encoding_separator_decimal_mark_and_line_end(encoding):
    for separator, line_end in zip(",;\t|", ("\r\n", "\n", "\r", "\n"), strict=True):
        for decimal in ".,":
            content = as_csv(ROWS, separator=separator, decimal=decimal, encoding=encoding, line_end=line_end)
            assert read(content) == EXPECTED


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_a_title_empty_rows_and_empty_columns(save):
    spread = [["", a, "", b, c, ""] for a, b, c in ROWS]
    content = save([["Casas, etapa 2"], [], *spread[:2], ["", ""], spread[0], spread[2]])
    assert read(content) == EXPECTED
    assert [row.line for row in read_table(content, "casas").rows] == [4, 7]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sep=:\na:b\n1,5:x", [(1.5, "x")]),
        ("a;b\n“x; y” ;la “Loma”", [("x; y", "la “Loma”")]),
        ('a , b\n "x, y" , 2', [("x, y", 2)]),
        ("a;b\n\u00a0x\u00a0y\u200b;−1\u00a0234,5", [("x y", -1234.5)]),
        ("luz\n3,5\n4,25 m", [(3.5,), ("4,25 m",)]),
        ("a,b\n3,5\n4,25", [(3, 5), (4, 25)]),
        ("a;b\n1.234;0,5", [(1234, 0.5)]),
        ("a;b\n1.234;0.5", [(1.234, 0.5)]),
        ("a;b\n1,234;1,234.5", [(1234, 1234.5)]),
        ("a;b\n1,234;1,5E-03", [(1.234, 0.0015)]),
        ("a;b\n1,5;2.5", [(1.5, 2.5)]),
        ("```csv\na;b\n\x1b[32mx\x1b[0m;2\n```", [("x", 2)]),
        ("a;b\nDurán;".encode() + "Baños".encode("cp1252"), [("Durán", "Baños")]),
        ("a;b\nnan;1_000", [("nan", "1_000")]),
    ],
)
def test_ways_of_writing(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a;b\n\n2;1.234", "casas, línea 3, columna B: «1.234» puede llevar decimales o miles"),
        ("a;b;c\n0,5;0.5;1,234", "mezcla punto y coma"),
        ("a;b\n0.5;5.406.995", "dañado por Excel"),
        ("a,b\nx,3,5", "línea 2, columna C: «5» está en una columna sin encabezado"),
        ('a,b\n"x\ny",1\n"z,2\nw,3', "línea 4: hay comillas sin cerrar"),
        ("luz;Luz\n1;2", "«Luz» está repetida"),
        ("a;b\n1;#¡DIV/0!", "tiene el error #¡DIV/0!"),
        ("a;b\n1;1e999", "demasiado grande"),
        ("1;2\n3;4", "nombres de las columnas"),
        (" \n;;\n", "está vacío"),
        ("<html><table>", "no es una tabla"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ".xls antiguo o con contraseña"),
        (b"PK\x03\x04 cortado", "dañado"),
    ],
)
def test_refusals_name_the_cause_and_the_place(content, message):
    assert message in refusal(content)


def test_numbers_stored_as_text_in_a_workbook():
    assert read(as_xlsx([["a", "b", "c"], [" 3,5", "1,234", True]])) == [(3.5, 1.234, "true")]
    assert "miles" in refusal(as_xlsx([["a", "b"], [3.5, "1.234"]]))


def test_a_date_is_refused_only_when_it_is_used():
    content = as_xlsx([["a", "b"], [1, datetime.date(2026, 5, 3)]])
    assert read_table(content, "casas").rows[0].cell(0).number() == 1
    assert "casas, hoja «Hoja1», fila 2, columna B: Excel convirtió la celda en fecha" in refusal(content)


def test_a_formula_needs_its_saved_result():
    book = openpyxl.Workbook()
    book.active.append(["a", "b"])
    book.active.append([2, "=A2*2"])
    assert "fila 2, columna B: la fórmula no tiene resultado" in refusal(saved(book))
    assert "no tiene resultado" in refusal(as_xlsx([["a", "b"], [2, "=A2*2"]]))  # Saved with a false 0.
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as calculated:
        sheet = calculated.add_worksheet()
        sheet.write_row(0, 0, ["a", "b"])
        sheet.write_formula(1, 1, "=2*2", None, 4)
    assert read(content.getvalue()) == [("", 4)]


def test_notes_and_hidden_sheets_are_passed_over_but_a_second_table_is_not():
    assert read(as_xlsx([["Portada"]], [], ROWS)) == EXPECTED
    assert "«Hoja1», «Hoja2»" in refusal(as_xlsx(ROWS, ROWS))
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(ROWS, [["x", "y"], [1, 2]])))
    book["Hoja2"].sheet_state = "hidden"
    assert read(saved(book)) == EXPECTED


def test_the_size_that_a_sheet_declares_is_not_trusted():
    assert read(repacked(as_xlsx(ROWS), lambda xml: xml.replace(b'ref="A1:C3"', b'ref="A1"'))) == EXPECTED


@pytest.mark.parametrize(
    ("limit", "value", "save", "message"),
    [
        ("LARGEST_TABLE_FILE", 50, as_csv, "MB"),
        ("LARGEST_UNPACKED", 8000, as_xlsx, "al descomprimirlo"),
        ("MOST_PARTS", 3, as_xlsx, "3 partes"),
        ("MOST_ROWS", 2, as_csv, "2 filas"),
        ("MOST_ROWS", 2, as_xlsx, "2 filas"),
        ("MOST_CELLS", 5, as_csv, "5 celdas"),
        ("MOST_CELLS", 8, as_xlsx, "8 celdas"),
    ],
)
def test_limits(monkeypatch, limit, value, save, message):
    monkeypatch.setattr(limits, limit, value)
    assert message in refusal(save(ROWS))


def reads_or_refuses(content):
    with suppress(InputError):
        assert all(isinstance(value, str) or math.isfinite(value) for row in read(content) for value in row)


def mutations(content):
    def spliced(edits):
        result = content
        for start, length, insert in edits:
            result = result[:start] + insert + result[start + length :]
        return result

    inserts = st.binary(max_size=3) | st.text('0123456789,.;"e-\n <>/', max_size=4).map(str.encode)
    return st.lists(st.tuples(st.integers(0, len(content)), st.integers(0, 6), inserts), max_size=3).map(spliced)


@QUICK
@given(st.binary() | st.text('ab12.,;\t"“” \n-e#sep=').map(str.encode) | mutations(as_csv(ROWS)))
def test_any_text_gives_a_table_or_a_clear_error(content):
    reads_or_refuses(content)


WORKBOOK = as_xlsx([*ROWS, ["x", "=B2", datetime.date(2026, 1, 1)]])
SHEET = zipfile.ZipFile(io.BytesIO(WORKBOOK)).read("xl/worksheets/sheet1.xml")


@settings(QUICK, max_examples=50)
@given(mutations(WORKBOOK) | mutations(SHEET).map(lambda xml: repacked(WORKBOOK, lambda _: xml)))
def test_a_damaged_workbook_gives_a_table_or_a_clear_error(content):
    reads_or_refuses(content)


@QUICK
@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(".,"))
def test_any_number_is_read_back_exactly(value, decimal):
    assert read(as_csv([["a", "b"], [value, 0.5]], separator=";", decimal=decimal)) == [(value, 0.5)]
