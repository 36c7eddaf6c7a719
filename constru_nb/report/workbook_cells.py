"""Rows of a spreadsheet in which text is always text, and only a `Live` cell is a formula."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_col_to_name

_LINE_HEIGHT = 15
_A4 = 9
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "font_size": 12},
    "note": {"text_wrap": True, "valign": "top"},
    "warning": {"text_wrap": True, "valign": "top", "bold": True, "font_color": "#B00020"},
    "header": {"bold": True, "text_wrap": True, "valign": "vcenter", "bg_color": "#DDE4EC", "bottom": 1},
    "cell": {"bottom": 4, "bottom_color": "#BBBBBB"},
    "total": {"bold": True, "top": 1},
}


@dataclass(frozen=True, slots=True)
class Live:
    """A formula, in which # stands for its own row, with the value for programs that do not recalculate."""

    formula: str
    value: float | str


@dataclass(frozen=True, slots=True)
class Field:
    """A column of numbers if it has `decimals`, and else of text."""

    title: str
    decimals: int | None = None
    is_code: bool = False


Cell = str | float | Live | None


class Page:
    def __init__(self, book: Any, name: str, widths: Sequence[float]) -> None:
        self._book, self._sheet, self._widths = book, book.add_worksheet(name), widths
        self._formats: dict[tuple[str, Field | None], Any] = {}
        self.next_row = 1  # as the spreadsheet numbers it
        for index, width in enumerate(widths):
            self._sheet.set_column(index, index, width)
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(_A4)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_footer("&L&A&RPágina &P de &N")

    def say(self, text: str, style: str = "note") -> None:
        """Across the page. Merged cells do not grow with their text, so the height is estimated."""
        row, look, is_large = self.next_row - 1, self._format(style), style in ("title", "heading")
        self._sheet.merge_range(row, 0, row, len(self._widths) - 1, "", look)
        self._sheet.write_string(row, 0, text, look)
        lines = math.ceil(len(text) * (1.35 if is_large else 1.05) / sum(self._widths))
        self._sheet.set_row(row, max(lines, 1) * _LINE_HEIGHT * (1.35 if is_large else 1))
        self.next_row += 1

    def heading(self, text: str) -> None:
        self.next_row += 1
        self.say(text, "heading")

    def table(self, fields: Sequence[Field], rows: Sequence[Sequence[Cell]], is_main: bool = False) -> range:
        """Returns its rows. The page's main table keeps its header in sight, on screen and on paper."""
        self._sheet.set_row(self.next_row - 1, 2 * _LINE_HEIGHT)
        self.row(fields, [field.title for field in fields], "header")
        first = self.next_row
        for row in rows:
            self.row(fields, row)
        if is_main:
            self._sheet.freeze_panes(first - 1, 0)
            self._sheet.repeat_rows(first - 2)
            self._sheet.autofilter(first - 2, 0, self.next_row - 2, len(fields) - 1)
        return range(first, self.next_row)

    def row(self, fields: Sequence[Field], cells: Sequence[Cell], style: str = "cell") -> None:
        for column, (field, cell) in enumerate(zip(fields, cells, strict=True)):
            at, look = (self.next_row - 1, column), self._format(style, field)
            if isinstance(cell, Live):
                self._sheet.write_formula(*at, f"={cell.formula.replace('#', str(self.next_row))}", look, cell.value)
            elif isinstance(cell, str):
                self._sheet.write_string(*at, cell, look)
            elif cell is None:
                self._sheet.write_blank(*at, None, look)
            else:
                self._sheet.write_number(*at, cell, look)
        self.next_row += 1

    def column(self, index: int, rows: range) -> str:
        """As any page can refer to it."""
        letter = xl_col_to_name(index)
        return f"{self._sheet.name}!${letter}${rows.start}:${letter}${max(rows.stop - 1, rows.start)}"

    def _format(self, style: str, field: Field | None = None) -> Any:
        if (style, field) not in self._formats:
            look = _STYLES[style] | ({"text_wrap": True} if style == "title" else {})
            if field and field.decimals is not None:
                look |= {"align": "right", "num_format": "#,##0" + f".{'0' * field.decimals}" * bool(field.decimals)}
            elif field:
                look |= {"align": "center"} if field.is_code else {"align": "left", "indent": 1}
            self._formats[style, field] = self._book.add_format(look)
        return self._formats[style, field]
