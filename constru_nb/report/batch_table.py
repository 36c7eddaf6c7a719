"""The summary of a batch, one row a case, written a row at a time. No text in it is ever a formula."""

import csv
import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import xlsxwriter

from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.report.batch_row import NO_CHECKS, PASSES, Line

Cell = str | float | None
_LEADING = {
    "Caso": 24,
    "Veredicto": 22,
    "Razón": 9,
    "Verificación que rige": 38,
    "Elemento": 20,
    "Verificaciones": 16,
    "No cumplen": 14,
    "Qué falla": 45,
    "Avisos": 45,
    "Error": 45,
    "Origen": 24,
    "Plantilla": 14,
    "Memoria": 24,
}
_VERDICT, _RATIO = 1, 2
_LONGEST_CELL = 32_000  # Excel holds 32 767 characters


class SummaryTable:
    def __init__(self, lines: Iterable[Line], varied: Sequence[str]) -> None:
        """A column has one unit: that of the first case's reader."""
        self._lines = lines
        self._system: System = next((line.findings.system for line in lines if line.findings), "SI")
        self._results = list({title: None for line in lines for title in self._results_of(line)})
        self._titles = [*_LEADING, *(f"Dato: {title}" for title in varied), *self._results, "No se verificó"]

    def _results_of(self, line: Line) -> dict[str, Cell]:
        if line.findings is None:
            return {}
        cells: dict[str, Cell] = {}
        for name, unit_name, si in line.findings.values:
            shown = for_reader(unit(unit_name), self._system)
            cells[f"{name} ({shown.label})" if shown.label else name] = si / shown.factor
        return cells | line.findings.texts

    def _rows(self) -> Iterator[list[Cell]]:
        for line in self._lines:
            found, results = line.findings, self._results_of(line)
            template, unchecked = (found.template, found.unchecked) if found else ("", ())
            checked: list[Cell] = [None] * 7
            if found:
                checked = [found.ratio, found.governing, found.element, found.checks, found.failed]
                checked += [" | ".join(found.failures), " | ".join(found.notices)]
            row = [line.name, line.verdict, *checked, line.error, line.origin, template, line.memoria]
            row += [*line.cells, *map(results.get, self._results), " | ".join(unchecked)]
            yield [_storable(cell) for cell in row]

    def write_workbook(self, path: Path) -> None:
        with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent}) as book:
            sheet = book.add_worksheet("Resumen")
            header = book.add_format({"bold": True, "bg_color": "#DDE4EC", "bottom": 1})
            alarm = book.add_format({"bold": True, "font_color": "#B00020"})
            clipped = book.add_format({"align": "left", "indent": 1})
            for column, title in enumerate(self._titles):
                sheet.set_column(column, column, _LEADING.get(title, max(len(title) + 4, 12)))
                sheet.write_string(0, column, title, header)
            looks = {places: book.add_format({"num_format": f"0.{'0' * places}"}) for places in range(1, 13)}
            number = 0
            for number, row in enumerate(self._rows(), 1):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        is_bad = column == _VERDICT and cell not in (PASSES, NO_CHECKS)
                        sheet.write_string(number, column, _never_markup(cell), alarm if is_bad else clipped)
                    elif cell is not None:
                        sheet.write_number(number, column, cell, looks.get(_decimals(cell, column == _RATIO)))
            sheet.freeze_panes(1, 2)
            sheet.autofilter(0, 0, number, len(self._titles) - 1)

    def write_csv(self, path: Path) -> None:
        """As an Excel in Spanish expects it: a byte-order mark, semicolons and decimal commas."""
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            writer = csv.writer(file, delimiter=";")
            writer.writerow(self._titles)
            writer.writerows(map(_csv_text, row) for row in self._rows())


def _storable(cell: Cell) -> Cell:
    if isinstance(cell, str):
        if not cell.isprintable():
            cell = "".join(c if c.isprintable() else " " for c in cell)
        return (f"{cell[:_LONGEST_CELL]}…" if len(cell) > _LONGEST_CELL else cell) or None
    return "∞" if cell is not None and math.isinf(cell) else cell


def _never_markup(text: str) -> str:
    """When it streams, XlsxWriter takes a text between <r> and </r> for its own XML."""
    return f"{text} " if text.startswith("<r>") else text


def _decimals(value: float, is_ratio: bool) -> int:
    """To show, not to store. A ratio just over 1 must not look like 1,00."""
    if is_ratio:
        return len(ratio_text(value).partition(",")[2])
    return 0 if value == int(value) else max(3 - math.floor(math.log10(abs(value))), 1)


def _csv_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else f"{cell:.10g}".replace(".", ",")
