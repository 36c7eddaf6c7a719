"""A slab's bars: so many in each rib, or one at every spacing."""

from dataclasses import dataclass
from typing import Any

from constru_nb.calc.numbers import significant
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.inputs.fields import Measure, Reader
from constru_nb.sheets.bars import notation
from constru_nb.sheets.slab.section import USUAL_RIBS

STRIP = 1.0
"""The width for which every moment, shear and area of a slab is given."""

_BARS = (8, 10, 12, 14, 16, 18, 20, 22, 25)
_WIRES = (4, 4.5, 5, 5.5, 6, 7)
_SPACING = Measure("5 cm", "100 cm")


@dataclass(frozen=True, slots=True)
class SlabBars:
    """`per_rib` is 0 for bars at a spacing. The diameter is in millimetres."""

    diameter: float
    spacing: float = USUAL_RIBS.spacing
    per_rib: int = 0

    @property
    def count(self) -> int:
        return self.per_rib or 1

    @property
    def area(self) -> float:
        """In the strip."""
        return self.count * bar_area(self.diameter) * STRIP / self.spacing

    @property
    def short(self) -> str:
        """For a table whose title gives the units."""
        size = f"Ø{significant(self.diameter)}"
        return f"{self.per_rib}{size}" if self.per_rib else f"{size}@{significant(self.spacing * 100)}"

    def __str__(self) -> str:
        return f"{self.short} por nervio" if self.per_rib else f"{self.short} cm".replace("@", "\u00a0@\u00a0")


def _lightest_first(options: list[SlabBars]) -> tuple[SlabBars, ...]:
    return tuple(sorted(options, key=lambda bars: bars.area))


IN_RIBS = _lightest_first(
    [SlabBars(size, per_rib=1) for size in (10, 12, 14, 16, 18, 20)]
    + [SlabBars(size, per_rib=2) for size in (12, 14, 16)]
)
# Thick bars come only at close spacings, so that a light slab does not get a few large ones.
IN_SOLID = _lightest_first(
    [SlabBars(10, spacing) for spacing in (0.30, 0.25, 0.20, 0.15)]
    + [SlabBars(12, spacing) for spacing in (0.25, 0.20, 0.15)]
    + [SlabBars(size, spacing) for size in (14, 16, 18, 20) for spacing in (0.15, 0.10)]
    + [SlabBars(12, 0.10)]
)
FOR_SHRINKAGE = _lightest_first([SlabBars(8, 0.25), SlabBars(8, 0.20), *IN_SOLID])
TOPPING_MESH = SlabBars(5, 0.15)


@dataclass(frozen=True)
class SlabBarsReader(Reader):
    """`wires` also admits those of welded mesh."""

    wires: bool = False

    def read(self, typed: Any) -> SlabBars:
        found = notation(typed) or notation(str(typed).lower().strip().removesuffix("por nervio"))
        if not found or found.number not in ((None, 1) if found.spacing else (1, 2, 3, 4)):
            raise ValueError(f'«{typed}» debe ser como "1Ø12", por nervio, o como "Ø10 @ 20 cm"; por Ø vale la letra d')
        diameter, sizes = found.diameter, (*_WIRES, *_BARS) if self.wires else _BARS
        if diameter not in sizes:
            raise ValueError(f"el diámetro, en mm, debe ser uno de estos: {'; '.join(map(significant, sizes))}")
        if found.spacing:
            return SlabBars(diameter, _SPACING.read(found.spacing))
        return SlabBars(diameter, per_rib=found.number or 1)
