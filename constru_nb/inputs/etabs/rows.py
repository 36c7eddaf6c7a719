"""Turns the rows of one table into records, with the units of its own columns."""

import re
from collections.abc import Iterator
from typing import Any

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.units import unit, unit_like
from constru_nb.inputs.etabs.blocks import has_numbers, heading
from constru_nb.inputs.etabs.layouts import Column, Layout, key
from constru_nb.inputs.tables import Cell, Row
from constru_nb.inputs.tables.reading import stray

# More than any analysis means, and few enough that 5,4069 kN is 5406,9 N.
DIGITS = 12
_LARGEST = 1e15
_MODAL_TYPES = {"linmodeigen", "linmodritz", "linmodal", "modal"}
_STEPS = {"max": "Max", "min": "Min", "stepbystep": "Step By Step"}
_OLD_ENVELOPE = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_OLD_MODE = re.compile(r"(.+) \d+")
_NO_UNIT = ("", "-", '""', "text", "unitless")
_UNIT_SPELLINGS = {"sec": "s", **dict.fromkeys(_NO_UNIT, "")}
_MASSES = ("ux", "uy", "rz", "sum_ux", "sum_uy", "sum_rz")


class TableReader:
    def __init__(self, layout: Layout, header: Row, rows: list[Row], modal_cases: set[str]) -> None:
        self.layout, self.modal_cases = layout, modal_cases
        self.mode_rows = 0
        self.named = {cell.column for cell in header.filled()}
        self.cells = _header_cells(layout, header)
        self.units = rows[0] if rows and self._is_units(rows[0]) else None
        self.rows = rows[1:] if self.units else rows
        self.factors = {
            column.field: _factor(column, self.cells[column.field], self.units)
            for column in layout.columns
            if column.unit is not None and column.field in self.cells and self.rows
        }

    def _is_units(self, row: Row) -> bool:
        if has_numbers(row):
            return False
        texts = [c.field for c in self.layout.columns if c.unit is None and c.field in self.cells]
        return all(row.cell(self.cells[field].column).shown.casefold() in _NO_UNIT for field in texts)

    def records(self) -> Iterator[tuple[Row, Any]]:
        layout = self.layout
        texts = [column for column in layout.columns if column.unit is None]
        numbers = [column for column in layout.columns if column.unit is not None]
        for row in self.rows:
            if self.units and row.values == self.units.values:
                continue
            for index, value in enumerate(row.values):
                if index not in self.named and value != "":
                    raise stray(row.cell(index))
            fields: dict[str, Any] = {column.field: self._text(row, column) for column in texts}
            if layout.has_cases and self._is_mode_shape(fields):
                self.mode_rows += 1
            elif layout.group != "joints" or fields["name"] or fields["label"]:  # Mesh points have no name.
                fields |= {column.field: self._number(row, column) for column in numbers}
                yield row, layout.record(**self._completed(row, fields))

    def _text(self, row: Row, column: Column) -> str:
        if column.field not in self.cells:
            return ""
        cell = row.cell(self.cells[column.field].column)
        # Excel turns the element 12-1 into a date, which still tells it from the element 12-2.
        text = cell.shown if column.field == "element" else cell.text()
        if text not in ("", '""'):
            return text
        if column.required:
            raise cell.error(f"falta el valor de «{column.names[0]}»")
        return ""

    def _number(self, row: Row, column: Column) -> float | None:
        if column.field not in self.cells:
            return None
        cell = row.cell(self.cells[column.field].column)
        if cell.is_empty and not column.required:
            return None
        value = cell.number() * self.factors[column.field]
        if abs(value) > _LARGEST:
            raise cell.error(
                f"«{cell.shown}» es demasiado grande; revise el separador decimal y la estabilidad del modelo"
            )
        if column.field in _MASSES and not 0 <= value <= 1.001:
            raise cell.error("la masa participante va de 0 a 1; si está en porcentaje, escriba % como su unidad")
        if column.field == "number" and (value < 1 or not value.is_integer()):
            raise cell.error("el número del modo debe ser un entero positivo")
        return int(value) if column.field == "number" else float(f"{value:.{DIGITS}g}") + 0.0

    def _is_mode_shape(self, fields: dict[str, str]) -> bool:
        if fields["case_type"] or "step" in self.cells:
            return key(fields["case_type"]) in _MODAL_TYPES or key(fields["step"]) == "mode"
        numbered = _OLD_MODE.fullmatch(fields["case"])
        return bool(numbered and key(numbered[1]) in self.modal_cases)

    def _completed(self, row: Row, fields: dict[str, Any]) -> dict[str, Any]:
        if self.layout.kind:
            fields["kind"] = self.layout.kind
        if "label" in fields and fields.get("name") == "":
            if not fields["label"]:
                raise row.error("falta el nombre del elemento o del nudo («Unique Name»)")
            fields["name"] = f"{fields['label']}@{fields['story']}" if fields["story"] else fields["label"]
        if self.layout.has_cases:
            if "step" not in self.cells and (envelope := _OLD_ENVELOPE.fullmatch(fields["case"])):
                fields["case"], fields["step"] = envelope.groups()
            fields["step"] = _STEPS.get(key(fields["step"]), fields["step"])
            if fields["step"] == "Step By Step" and not fields["step_number"]:
                raise row.error("el caso tiene varios pasos y falta su número («Step Number»)")
        if "direction" in fields:
            fields["direction"] = self._choice(row, "direction", fields["direction"].split()[-1], ("X", "Y"))
        if "location" in fields:
            fields["location"] = self._choice(row, "location", fields["location"], ("Top", "Bottom"))
        return fields

    def _choice(self, row: Row, field: str, text: str, choices: tuple[str, str]) -> str:
        if (word := text.capitalize()) not in choices:
            cell = row.cell(self.cells[field].column)
            raise cell.error(f"se espera {choices[0]} o {choices[1]}, no «{cell.shown[:60]}»")
        return word


def _header_cells(layout: Layout, header: Row) -> dict[str, Cell]:
    by_key: dict[str, list[Cell]] = {}
    for cell in header.filled():
        by_key.setdefault(heading(cell)[0], []).append(cell)
    cells, missing = {}, []
    for column in layout.columns:
        found = next((by_key[key(name)] for name in column.names if key(name) in by_key), [])
        if len(found) > 1:
            raise found[1].error(f"la columna «{found[1].shown[:60]}» está repetida")
        if found:
            cells[column.field] = found[0]
        elif column.required:
            missing.append(Problem(header.where, f"a «{layout.titles[0]}» le falta la columna «{column.names[0]}»"))
    if missing:
        raise InputError(*missing)
    if "name" in layout.identity and not cells.keys() & {"name", "label"}:
        raise header.error(f"a «{layout.titles[0]}» le falta la columna «Unique Name»")
    return cells


def _factor(column: Column, name: Cell, units: Row | None) -> float:
    below = units.cell(name.column) if units else name
    spellings = (heading(name)[1], below.text() if units else "")
    written = [text for raw in spellings if (text := _UNIT_SPELLINGS.get(raw.casefold(), raw).strip("()[]")[:40])]
    if column.unit and not written:
        raise below.error(f"falta la unidad de «{name.shown[:60]}»; debe ir en la fila que sigue a los nombres")
    try:
        factors = {unit_like(re.sub("[–−]", "-", text), unit(column.unit or "")).factor for text in written}
    except ValueError as error:
        raise below.error(f"en «{name.shown[:60]}», {error}") from None
    if len(factors) > 1:
        raise below.error(f"«{name.shown[:60]}» tiene dos unidades distintas")
    return factors.pop() if factors else 1.0
