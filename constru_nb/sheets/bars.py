"""Reinforcement as it is ordered and drawn. Diameters are in millimetres, as their names are."""

import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from constru_nb.calc.numbers import significant
from constru_nb.calc.text import listing
from constru_nb.codes.nec_hm.materials import STOCKED_BARS, bar_area
from constru_nb.inputs.fields import Reader

_NOTATION = re.compile(
    r"(?:(\d{1,2}) ?(?:[øφϕ∅⌀odx]|de|fi)|[øφϕ∅⌀d]|fi)? ?(\d{1,2}(?:[.,]\d)?) ?(?:mm)?(?: ?(?:@|cada) ?(.+))?"
)
TIGHTEST_SPACING = 0.05
BAR_SIZES = (8, *STOCKED_BARS)
ASSUMED_BARS = (12, 20)
"""The thinnest and the thickest bar that steel given as an area is taken to have."""


@dataclass(frozen=True, slots=True)
class Bars:
    count: int
    diameter: int

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    @property
    def sizes(self) -> tuple[int, ...]:
        return (self.diameter,) * self.count

    def __str__(self) -> str:
        return f"{self.count}Ø{self.diameter}"


@dataclass(frozen=True, slots=True)
class GivenSteel:
    """Steel as a user gives it: bars of one or more sizes, thickest first, or only an area."""

    area: float
    sizes: tuple[int, ...] = ()

    @property
    def count(self) -> int:
        return len(self.sizes)

    @property
    def diameter(self) -> int:
        return max(self.sizes, default=ASSUMED_BARS[1])

    def __str__(self) -> str:
        groups = " + ".join(f"{count}Ø{size}" for size, count in Counter(self.sizes).items())
        return groups or f"{significant(self.area * 1e4)} cm²"


class Notation(NamedTuple):
    """`number` is None and `spacing` is empty where they were not typed."""

    number: int | None
    diameter: float
    spacing: str


def notation(typed: Any) -> Notation | None:
    """Bars of one size as drawings write them: "3Ø16", "3 de 16 mm", "12 mm @ 20 cm" or "d10 cada 20 cm"."""
    match = _NOTATION.fullmatch(" ".join(str(typed).lower().split()))
    if not match or match[1] in ("0", "00"):
        return None
    return Notation(int(match[1]) if match[1] else None, float(match[2].replace(",", ".")), match[3] or "")


class BarsReader(Reader):
    """One or more counted groups, as in "3Ø16 + 2Ø14"."""

    def read(self, typed: Any) -> GivenSteel:
        sizes: list[int] = []
        for group in str(typed).split("+"):
            found = notation(group)
            if not (found and found.number) or found.spacing:
                raise ValueError(f'«{typed}» debe dar el número y el diámetro en mm, como "3Ø16" o "3d16 + 2d14"')
            sizes += [DiameterReader(STOCKED_BARS).read(found.diameter)] * found.number
        if len(sizes) < 2:
            raise ValueError("hacen falta al menos dos varillas, una en cada esquina del estribo")
        return GivenSteel(sum(map(bar_area, sizes)), tuple(sorted(sizes, reverse=True)))


def spaced(diameter: int, *spacings: float) -> str:
    """Ø10 @ 7/14, with spacings in centimetres."""
    return f"Ø{diameter}\u00a0@\u00a0{'/'.join(significant(spacing * 100) for spacing in spacings)}"


def spacing_within(*limits: float) -> float:
    """The largest whole number of centimetres within the limits, but never too tight to pour concrete."""
    return max(math.floor(min(limits) * 100 + 1e-9) / 100, TIGHTEST_SPACING)


def round_up(length: float, step: float) -> float:
    return round(math.ceil(length / step - 1e-9) * step, 6)


@dataclass(frozen=True)
class DiameterReader(Reader):
    """One of the `stocked` sizes, as "12 mm", "Ø12" or 12: a bar's name is its diameter in millimetres."""

    stocked: tuple[int, ...] = BAR_SIZES

    def known_values(self) -> Mapping[str, str]:
        return {f"{size} mm": f"{size} mm" for size in self.stocked}

    def read(self, typed: Any) -> int:
        match = re.fullmatch(r"\s*[øφϕ∅⌀]?\s*(\d{1,2})(?:[.,]0)?\s*(?:mm)?\s*", str(typed).lower())
        if not match:
            raise ValueError(f'«{typed}» debe ser un diámetro en milímetros, como "12 mm"')
        if int(match[1]) not in self.stocked:
            sizes = listing(map(str, self.stocked), "o")
            raise ValueError(f"no hay varillas de {match[1]} mm para este uso; debe ser de {sizes} mm")
        return int(match[1])
