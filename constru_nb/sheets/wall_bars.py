"""A layer of evenly spaced bars, and how a user types one."""

import re
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.text import listing
from constru_nb.codes.nec_hm.materials import STOCKED_BARS, bar_area
from constru_nb.inputs.fields import Measure, Reader
from constru_nb.sheets.bars import spaced

BAR_SIZES = (8, *STOCKED_BARS)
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


class BarSize(Reader):
    """A stocked bar, as in "12 mm" or "Ø12"; read as its name in millimetres."""

    def read(self, typed: Any) -> int:
        match = re.fullmatch(r"\s*(?:[ØøφϕΦ⌀∅]\s*(\d+)\s*(?:mm)?|(\d+)\s*mm)\s*", str(typed), re.IGNORECASE)
        if not match:
            raise ValueError(f'«{typed}» debe ser un diámetro en milímetros, como "12 mm"')
        diameter = int(match[1] or match[2])
        if diameter not in BAR_SIZES:
            raise ValueError(f"no hay varillas de {diameter} mm; las hay de {listing(map(str, BAR_SIZES))} mm")
        return diameter


class SpacedBars(Reader):
    def read(self, typed: Any) -> Layer:
        parts = str(typed).split("@")
        if len(parts) != 2:
            raise ValueError(f'«{typed}» debe tener el diámetro y la separación, como "12 mm @ 20 cm"')
        return Layer(BarSize().read(parts[0].strip()), _SPACING.read(parts[1].strip()))
