"""The kinds of field. Each reads what a user typed, or raises ValueError with the cause in Spanish."""

import datetime
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from pydantic import Field
from pydantic_core import core_schema

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import Quantity, parse
from constru_nb.calc.text import did_you_mean, fold, matches, nearest, plain_signs, suggestion
from constru_nb.calc.units import Unit, unit

_USUAL_UNITS = (
    "m",
    "cm",
    "mm",
    "kgf/cm2",
    "MPa",
    "tf/m2",
    "kN/m2",
    "kgf/m2",
    "kN",
    "tf",
    "kgf",
    "kN*m",
    "tf*m",
    "kgf*m",
)


_LARGEST_NUMBER = 1e18
_limit = cache(Quantity)


def field(title: str, default: Any = ..., *, help: str = "", **constraints: Any) -> Any:
    """A field with its Spanish label. A default is written as a user would type it."""
    return Field(default, title=title, description=help or None, validate_default=True, **constraints)


class Reader:
    """Goes in a field's `Annotated`, in place of pydantic's own validation."""

    def read(self, typed: Any) -> Any:
        raise NotImplementedError

    @property
    def usual_unit(self) -> Unit | None:
        """The unit that a form offers beside the field."""
        return None

    def known_values(self) -> Mapping[str, str]:
        """What a form offers to choose from, each with its description."""
        return {}

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read_as_pasted)

    def _read_as_pasted(self, typed: Any) -> Any:
        """Word's dashes are tried as hyphens only second, so that a name which has one keeps it."""
        if isinstance(typed, int | float) and abs(typed) > _LARGEST_NUMBER:
            raise ValueError("el número es demasiado grande")
        try:
            return None if typed is None else self.read(typed)
        except ValueError:
            if not isinstance(typed, str) or plain_signs(typed) == typed:
                raise
        return self.read(plain_signs(typed))


def _text(typed: Any, example: str) -> str:
    if not isinstance(typed, str):
        raise ValueError(f'debe ser un texto entre comillas, como "{example}"')
    return typed


@dataclass(frozen=True)
class Measure(Reader):
    """A number with its unit, within a plausible range. It is read into N, m and s."""

    least: str
    most: str

    @property
    def unit(self) -> Unit:
        return _limit(self.most).unit

    @property
    def usual_unit(self) -> Unit:
        return self.unit

    def read(self, typed: Any) -> float:
        if isinstance(typed, int | float) and not isinstance(typed, bool):
            likely = self._likely_units(typed) or [self.unit]
            example = f"{typed:g}".replace(".", ",")
            raise ValueError(f'falta la unidad; escriba, por ejemplo, "{example} {likely[0].label}", entre comillas')
        number, found = parse(_text(typed, repr(_limit(self.most))), self.unit, self._is_plausible)
        if not self._is_plausible(number, found):
            hints = " o ".join(f'"{significant(number, 7)} {each.label}"' for each in self._likely_units(number)[:2])
            cause = f"«{typed}» está fuera de lo admitido, que va de {_limit(self.least)!r} a {_limit(self.most)!r}"
            raise ValueError(f"{cause}. ¿Quiso decir {hints}?" if hints else cause)
        return number * found.factor

    def _is_plausible(self, number: float, found: Unit) -> bool:
        least, most = _limit(self.least).si, _limit(self.most).si
        return bool(least - abs(least) * ROUNDING <= number * found.factor <= most * (1 + ROUNDING))

    def _likely_units(self, number: float) -> list[Unit]:
        alike = (each for each in map(unit, _USUAL_UNITS) if each.dimension == self.unit.dimension)
        return [each for each in alike if self._is_plausible(number, each)]


@dataclass(frozen=True)
class Number(Reader):
    """A number with no unit; `only` restricts it to a few values."""

    least: float
    most: float
    only: tuple[float, ...] = ()
    whole: bool = False

    def read(self, typed: Any) -> float:
        if isinstance(typed, str):
            number, found = parse(typed, unit(""), self._is_plausible)
            typed = number * found.factor
        if isinstance(typed, bool) or not isinstance(typed, int | float):
            raise ValueError("debe ser un número")
        if self.only and typed not in self.only:
            raise ValueError(f"debe ser {' o '.join(map(significant, self.only))}")
        if not self.least <= typed <= self.most:
            raise ValueError(f"debe estar entre {significant(self.least)} y {significant(self.most)}")
        if self.whole and typed != int(typed):
            raise ValueError("debe ser un número entero")
        return float(typed)

    def _is_plausible(self, number: float, _found: Unit) -> bool:
        return self.least <= number <= self.most


class Slope(Reader):
    """A percentage or an angle, read as rise over run."""

    @property
    def usual_unit(self) -> Unit:
        return unit("%")

    def read(self, typed: Any) -> float:
        number, found = parse(str(typed), self.usual_unit)
        is_angle = found.name in ("°", "rad")
        value = number * found.factor
        if not 0 <= value <= (math.radians(85) if is_angle else 12):
            raise ValueError(f"«{typed}» está fuera de lo admitido, que va de 0 a 85° o 1200 %")
        return math.tan(value) if is_angle else value


class Flag(Reader):
    """Yes or no. papermill passes `-p flag false` as text, which Python would take as true."""

    def read(self, typed: Any) -> bool:
        answer = fold(str(typed))
        if answer not in ("true", "si", "verdadero", "false", "no", "falso"):
            raise ValueError('debe ser true o false, o bien "sí" o "no"')
        return answer in ("true", "si", "verdadero")

    def known_values(self) -> Mapping[str, str]:
        return {"sí": "sí", "no": "no"}


def with_unit_of(first: str, second: str) -> str:
    """The first of two measures that may share one unit, as in "25x35 cm"."""
    shared_unit = re.sub(r"^[-−+\d.,\s]+", "", second) if first[-1:].isdigit() else ""
    return f"{first} {shared_unit}".strip()


class Sides(NamedTuple):
    first: float
    second: float

    def __str__(self) -> str:
        return f"{significant(self.first * 100)}×{significant(self.second * 100)}"


@dataclass(frozen=True)
class Rectangle(Reader):
    """Two sides, as in "25x35 cm" or "0,25 m x 35 cm"."""

    side: Measure

    @property
    def usual_unit(self) -> Unit:
        return self.side.unit

    def read(self, typed: Any) -> Sides:
        parts = [part.strip() for part in re.split("[xX×*]", _text(typed, "25x35 cm"))]
        if len(parts) != 2:
            raise ValueError(f'«{typed}» debe tener dos lados y su unidad, como "25x35 cm"')
        second = self.side.read(parts[1])
        return Sides(self.side.read(with_unit_of(*parts)), second)


@dataclass(frozen=True, eq=False)
class Choice(Reader):
    """One of `options` (key: label), whatever its case and accents. `refused` explains known names out of scope."""

    options: Mapping[str, str]
    refused: Mapping[str, str] | None = None

    def known_values(self) -> Mapping[str, str]:
        return self.options

    def read(self, typed: Any) -> str:
        wanted = fold(_text(typed, next(iter(self.options))))
        for key, label in self.options.items():
            if wanted in (fold(key), fold(label)):
                return key
        for key, reason in (self.refused or {}).items():
            if wanted == fold(key):
                raise ValueError(reason)
        described = [key for key, label in self.options.items() if len(wanted) > 3 and matches(wanted, label)]
        candidates = [*described[:3], *nearest(typed, self.options)]
        hint = suggestion(typed, self.options) if not candidates else did_you_mean(list(dict.fromkeys(candidates))[:4])
        raise ValueError(f"no se conoce «{typed}». {hint}")


@dataclass(frozen=True)
class Text(Reader):
    """Free text; `known` lists values for a form to offer."""

    longest: int = 200
    known: Callable[[], Mapping[str, str]] = dict

    def known_values(self) -> Mapping[str, str]:
        return self.known()

    def read(self, typed: Any) -> str:
        if isinstance(typed, datetime.date):
            return typed.isoformat()
        text = " ".join(_text(typed, "…").split())
        if not text or len(text) > self.longest:
            raise ValueError(f"debe tener entre 1 y {self.longest} caracteres")
        return text
