"""Sheets, rows and cells that know where they came from."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from constru_nb.calc.errors import InputError
from constru_nb.inputs.tables import numerals

_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\0-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_SPREADSHEET_ERROR = re.compile(r"#(?:[¡¿]?[A-ZÚ/0]+[!?]|N/[AD]|#{2,})")


class Spoilt(NamedTuple):
    """A cell that has lost what was typed in it. It is an error only if it is used."""

    shown: str
    cause: str


Value = str | float | Spoilt
Line = tuple[int, tuple[Value, ...]]


def tidy(text: str) -> Value:
    """The text on one line, with single plain spaces."""
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())
    if text.startswith("#") and _SPREADSHEET_ERROR.fullmatch(text):
        return Spoilt(text, f"la celda tiene el error {text} de la hoja de cálculo")
    return text


@dataclass(frozen=True, slots=True)
class Origin:
    file: str
    sheet: str | None
    decimal_marks: frozenset[str]

    @property
    def where(self) -> str:
        return self.file if self.sheet is None else f"{self.file}, hoja «{self.sheet}»"


@dataclass(frozen=True, slots=True)
class Row:
    """A row with something in it. `values` starts at column A and ends at the last filled cell."""

    origin: Origin
    line: int
    values: tuple[Value, ...]

    @property
    def where(self) -> str:
        return f"{self.origin.where}, {'línea' if self.origin.sheet is None else 'fila'} {self.line}"

    def error(self, cause: str) -> InputError:
        return InputError.at(self.where, cause)

    def cell(self, column: int) -> "Cell":
        return Cell(self, column, self.values[column] if column < len(self.values) else "")

    def filled(self) -> Iterator["Cell"]:
        return (Cell(self, column, value) for column, value in enumerate(self.values) if value != "")


class Cell(NamedTuple):
    row: Row
    column: int
    value: Value

    @property
    def where(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.row.where}, columna {letters}"

    def error(self, cause: str) -> InputError:
        return InputError.at(self.where, cause)

    @property
    def is_empty(self) -> bool:
        return self.value == ""

    @property
    def is_number(self) -> bool:
        """Whether it is a bare number, even one that `number` refuses as ambiguous."""
        return bool(numerals.readings(self.value)) if isinstance(self.value, str) else isinstance(self.value, float)

    @property
    def shown(self) -> str:
        """The cell for a message or a label; it never fails."""
        if isinstance(self.value, float):
            return repr(self.value).removesuffix(".0")
        return self.value.shown if isinstance(self.value, Spoilt) else self.value

    def text(self) -> str:
        if isinstance(self.value, Spoilt):
            raise self.error(self.value.cause)
        return self.shown

    def number(self) -> float:
        if isinstance(self.value, float):
            return self.value
        if not (text := self.text()):
            raise self.error("falta el número")
        try:
            return numerals.number(text, self.row.origin.decimal_marks)
        except ValueError as error:
            raise self.error(str(error)) from None


class Sheet(NamedTuple):
    origin: Origin
    rows: tuple[Row, ...]


def trimmed(values: list[Value]) -> tuple[Value, ...]:
    while values and values[-1] == "":
        values.pop()
    return tuple(values)
