"""A number with its unit, and the reading of one from text. Text is parsed, never evaluated."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np

from constru_nb.calc.numbers import DIGITS, significant
from constru_nb.calc.text import plain_signs
from constru_nb.calc.units import NO_DIMENSION, System, Unit, for_reader, unit, unit_like

_MAX_LENGTH = 80
_NUMBER_THEN_UNIT = re.compile(r"([+-]?)\s*(\d[\d., ]*|[.,]\d+)([eE][+-]?\d{1,2})?\s*(\D.*)?", re.ASCII)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"\d*[.,]?\d+")
_GROUPED = re.compile(r"(?P<whole>[1-9]\d{0,2}(?P<mark>[., ])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](\d+))?")


class Quantity:
    """`Quantity("3,5 m")`, or a number or array and its unit: `Quantity(periods, "s")`."""

    __slots__ = ("_si", "_unit")

    def __init__(self, value: Any, unit_name: str = "") -> None:
        if isinstance(value, str):
            number, self._unit = parse(f"{value} {unit_name}")
        else:
            number = float(value) if np.ndim(value) == 0 else np.array(value, dtype=float)  # type: ignore[assignment]
            self._unit = unit(unit_name)
        self._si: Any = number * self._unit.factor

    @classmethod
    def from_si(cls, value: Any, unit_name: str = "") -> "Quantity":
        """A value in N, m and s, to be shown in `unit_name`."""
        quantity = cls(value)
        quantity._unit = unit(unit_name)
        return quantity

    @property
    def si(self) -> Any:
        """The value in N, m and s."""
        return self._si

    @property
    def unit(self) -> Unit:
        return self._unit

    @property
    def value(self) -> Any:
        """The value in its own unit."""
        return self._si / self._unit.factor

    def to(self, unit_name: str) -> Any:
        """The value as a number in another unit."""
        return self._si / unit_like(unit_name, self._unit).factor

    def __repr__(self) -> str:
        if np.ndim(self._si):
            return f"{self.value} {self._unit.label}".strip()
        return with_unit(self._si, self._unit)


def with_unit(si: float, shown: Unit, digits: int = DIGITS) -> str:
    number = significant(si / shown.factor, digits)
    return number + shown.label if shown.name in ("", "°") else f"{number}\u00a0{shown.label}"


def reader_text(si: float, unit_name: str, system: System) -> str:
    """A value with its unit, as a reader of `system` expects it."""
    return with_unit(si, for_reader(unit(unit_name), system))


def _runs_to_thousands(_number: float, found: Unit) -> bool:
    return found.name.startswith(("kgf", "N", "mm", "Pa"))


def parse(
    text: str, expected: Unit | None = None, may_be_thousands: Callable[[float, Unit], bool] = _runs_to_thousands
) -> tuple[float, Unit]:
    """The number and unit in `text`.

    A lone point or comma is the decimal mark, unless `may_be_thousands` accepts the other reading: then it is refused.
    """
    clean = " ".join(plain_signs(text).split())
    match = _NUMBER_THEN_UNIT.fullmatch(clean) if len(clean) <= _MAX_LENGTH else None
    if not match:
        raise ValueError(f"«{clean[:_MAX_LENGTH]}» no es un número seguido de su unidad")
    sign, digits, exponent, unit_text = (part.strip() for part in match.groups(""))
    if expected and not unit_text and (expected.dimension != NO_DIMENSION or expected.name):
        raise ValueError(f'a «{clean}» le falta la unidad; escriba, por ejemplo, "{clean} {expected.label}"')
    found = unit_like(unit_text, expected) if expected else unit(unit_text)
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits) and not exponent:
        whole = re.sub("[.,]", "", digits)
        if may_be_thousands(float(whole), found):
            decimal = significant(int(whole) / 1000, 7)
            decimal += "0" if decimal[-4:-3] == "," else ""
            raise ValueError(
                f'«{clean}» es ambiguo: escriba "{sign}{whole} {unit_text}" si son miles, '
                f'o "{sign}{decimal} {unit_text}" si son decimales'
            )
    if _PLAIN.fullmatch(digits):
        number = digits.replace(",", ".")
    elif grouped := _GROUPED.fullmatch(digits):
        number = f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped[3] or 0}"
    else:
        raise ValueError(f"no se entiende el número de «{clean}»")
    return float(sign + number + exponent), found
