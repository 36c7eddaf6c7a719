"""From the bytes of a file to its sheets, or to its one table."""

from collections.abc import Callable
from dataclasses import dataclass

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold
from constru_nb.inputs.tables import delimited, limits, numerals, workbook
from constru_nb.inputs.tables.cells import Cell, Line, Origin, Row, Sheet

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_HEADER_SEARCH = 50


@dataclass(frozen=True)
class Table:
    header: Row
    columns: dict[str, int]
    rows: tuple[Row, ...]

    @classmethod
    def under(cls, header: Row, rows: tuple[Row, ...]) -> "Table":
        columns: dict[str, int] = {}
        seen = set()
        for cell in header.filled():
            if (name := fold(cell.text())) in seen:
                raise cell.error(f"la columna «{cell.shown[:60]}» está repetida")
            seen.add(name)
            columns[cell.text()] = cell.column
        return cls(header, columns, rows)

    def cells(self, row: Row) -> dict[str, Cell]:
        """The row by column name. A value under no name is refused: the row may have slipped sideways."""
        named = set(self.columns.values())
        for cell in row.filled():
            if cell.column not in named:
                raise stray(cell)
        return {name: row.cell(column) for name, column in self.columns.items()}


def stray(cell: Cell) -> InputError:
    hint = "; si la coma separa las columnas, los decimales van con punto" if cell.row.origin.sheet is None else ""
    return cell.error(f"«{cell.shown[:60]}» está en una columna sin encabezado{hint}")


def read_sheets(content: bytes, name: str) -> tuple[Sheet, ...]:
    """The visible sheets that hold something; a text file is one sheet. The content tells the format."""
    if len(content) > limits.LARGEST_TABLE_FILE:
        raise limits.too_large(name, limits.LARGEST_TABLE_FILE // 1_000_000, "MB")
    if content.startswith(_OLD_OFFICE):
        raise InputError.at(name, "es un libro .xls antiguo o con contraseña; guárdelo como .xlsx sin contraseña")
    sheets: list[tuple[str | None, list[Line]]]
    if content.startswith(_ZIP):
        sheets = list(workbook.read_lines(content, name).items())
    else:
        sheets = [(None, delimited.read_lines(content, name))]
    texts = {value for _, lines in sheets for _, values in lines for value in values if isinstance(value, str)}
    marks = numerals.decimal_marks(texts)
    origins = [(Origin(name, title, marks), lines) for title, lines in sheets if lines]
    return tuple(Sheet(origin, tuple(Row(origin, *line) for line in lines)) for origin, lines in origins)


def read_table(content: bytes, name: str, is_header: Callable[[Row], bool] | None = None) -> Table:
    """The one table of a file. Its header is the first row that `is_header` accepts, or else the first wide one."""
    sheets = read_sheets(content, name)
    if not sheets:
        raise InputError.at(name, "el archivo está vacío")
    starts = [(sheet, start) for sheet in sheets if (start := _header(sheet, is_header)) is not None]
    if not starts:
        raise InputError.at(name, "no se encuentra la fila con los nombres de las columnas")
    if len(starts) > 1:  # A cover or a sheet of notes has one column.
        starts = [(sheet, start) for sheet, start in starts if _width(sheet.rows[start]) > 1] or starts
    if len(starts) > 1:
        titles = ", ".join(f"«{sheet.origin.sheet}»" for sheet, _ in starts)
        raise InputError.at(name, f"hay tablas en varias hojas ({titles}); deje una sola u oculte las demás")
    sheet, start = starts[0]
    header = sheet.rows[start]
    return Table.under(header, tuple(row for row in sheet.rows[start + 1 :] if row.values != header.values))


def _width(row: Row) -> int:
    return len(row.values) - row.values.count("")


def _header(sheet: Sheet, is_header: Callable[[Row], bool] | None) -> int | None:
    rows = sheet.rows[:_HEADER_SEARCH]
    if is_header:
        return next((index for index, row in enumerate(rows) if is_header(row)), None)
    widest = max(map(_width, rows))
    index = next(index for index, row in enumerate(rows) if 2 * _width(row) > widest)
    return None if all(cell.is_number for cell in rows[index].filled()) else index
