"""A layer of evenly spaced bars, and how a user types one."""

from dataclasses import dataclass
from typing import Any

from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.inputs.fields import Measure, Reader
from constru_nb.sheets.bars import DiameterReader, notation, spaced

_SPACING = Measure("3 cm", "100 cm")


@dataclass(frozen=True, slots=True)
class Layer:
    diameter: int
    spacing: float

    @property
    def size(self) -> float:
        return self.diameter / 1000

    @property
    def area_per_metre(self) -> float:
        return bar_area(self.diameter) / self.spacing

    def __str__(self) -> str:
        return f"{spaced(self.diameter, self.spacing)}\u00a0cm"


class SpacedBars(Reader):
    def read(self, typed: Any) -> Layer:
        found = notation(typed)
        if not (found and found.spacing) or found.number not in (None, 1):
            raise ValueError(f'«{typed}» debe tener el diámetro y la separación, como "12 mm @ 20 cm"')
        return Layer(DiameterReader().read(found.diameter), _SPACING.read(found.spacing))
