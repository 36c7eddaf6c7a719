"""A circular column's bars, inside a spiral."""

import math
from dataclasses import dataclass
from functools import lru_cache

from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm.spirals import PHI_SPIRAL
from constru_nb.mechanics.circular_section import CircularSection
from constru_nb.mechanics.section import Section
from constru_nb.sheets.column.section import Positions, Reinforced, mechanical
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True)
class RoundSection(Reinforced):
    """Both `sides` are the diameter of the column."""

    sides: tuple[float, float]
    count: int
    diameter: int
    hoop: int
    materials: Materials

    is_round = True
    reduction_factor, _cap, _phi = aci.SPIRAL_REDUCTION_FACTOR, aci.SPIRAL_AXIAL_CAP, PHI_SPIRAL

    @property
    def bar_count(self) -> int:
        return self.count

    @property
    def gross_area(self) -> float:
        return math.pi * self.sides[0] ** 2 / 4

    @property
    def core_area(self) -> float:
        return math.pi * self.core(0) ** 2 / 4

    @property
    def bar_spacings(self) -> list[float]:
        return [(self.sides[0] - 2 * self.edge_distance) * math.sin(math.pi / self.count)]

    @property
    def positions(self) -> Positions:
        return self.turned(0)

    def turned(self, spacings: float) -> Positions:
        radius = self.sides[0] / 2 - self.edge_distance
        angles = (2 * math.pi * (index + spacings) / self.count for index in range(self.count))
        return tuple((radius * math.cos(angle), radius * math.sin(angle)) for angle in angles)

    def legs(self, axis: int) -> int:
        return 2

    def surfaces(self, overstrength: float = 1.0) -> tuple[Section, ...]:
        return _circles(self, overstrength)


@lru_cache(maxsize=128)
def _circles(section: RoundSection, overstrength: float) -> tuple[Section, ...]:
    """The moment may come from any direction, so both symmetric positions of the bars count."""
    return tuple(mechanical(CircularSection, section, section.turned(turn), overstrength) for turn in (0, 0.5))
