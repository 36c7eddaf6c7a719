"""Reinforcement as it is ordered and drawn. Diameters are in millimetres, as their names are."""

import math
from dataclasses import dataclass

from constru_nb.calc.numbers import significant
from constru_nb.codes.nec_hm.materials import bar_area

TIGHTEST_SPACING = 0.05


@dataclass(frozen=True, slots=True)
class Bars:
    count: int
    diameter: int

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    def __str__(self) -> str:
        return f"{self.count}Ø{self.diameter}"


def spaced(diameter: int, *spacings: float) -> str:
    """Ø10 @ 7/14, with spacings in centimetres."""
    return f"Ø{diameter}\u00a0@\u00a0{'/'.join(significant(spacing * 100) for spacing in spacings)}"


def spacing_within(*limits: float) -> float:
    """The largest whole number of centimetres within the limits, but never too tight to pour concrete."""
    return max(math.floor(min(limits) * 100 + 1e-9) / 100, TIGHTEST_SPACING)


def round_up(length: float, step: float) -> float:
    return round(math.ceil(length / step - 1e-9) * step, 6)
