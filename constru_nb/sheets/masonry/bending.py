"""Bending with axial load by strain compatibility. Bars count only in tension, since they may buckle."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import MECHANICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm.materials import STEEL_MODULUS, ULTIMATE_STRAIN
from constru_nb.codes.nec_mp import masonry

_HALVINGS = 40


@dataclass(frozen=True)
class BentSection:
    strips: Sequence[tuple[float, float]]  # depth and width of each, from the compressed face
    bars: Sequence[tuple[float, float]]  # depth and area
    block_stress: float
    f_y: float
    block_ratio: float = masonry.BLOCK_DEPTH_RATIO
    ultimate_strain: float = ULTIMATE_STRAIN

    @property
    def depth(self) -> float:
        return sum(depth for depth, _ in self.strips)

    def block(self, axis: float) -> tuple[float, float]:
        """The compression, and its moment about the compressed face."""
        force = moment = top = 0.0
        for depth, width in self.strips:
            inside = min(max(self.block_ratio * axis - top, 0), depth)
            part = self.block_stress * inside * width
            force, moment, top = force + part, moment + part * (top + inside / 2), top + depth
        return force, moment

    def tensions(self, axis: float) -> list[float]:
        stiffness = STEEL_MODULUS * self.ultimate_strain / axis
        return [area * min(max(stiffness * (depth - axis), 0), self.f_y) for depth, area in self.bars]

    def neutral_axis(self, axial: float) -> float | None:
        """None if the section cannot carry that load at all."""
        low, high = 0.0, self.depth / self.block_ratio
        if not -self.f_y * sum(area for _, area in self.bars) < axial < self.block(high)[0]:
            return None
        for _ in range(_HALVINGS):
            axis = (low + high) / 2
            low, high = (axis, high) if self.block(axis)[0] - sum(self.tensions(axis)) < axial else (low, axis)
        return high

    def moment(self, axial: float) -> float:
        return nominal_moment(Worksheet(), self, axial)


def nominal_moment(sheet: Worksheet, section: BentSection, axial: float) -> float:
    axis = section.neutral_axis(axial)
    if axis is None:
        sheet.say("La carga axial agota la sección, que no resiste ningún momento.")
        return 0.0
    force, moment = section.block(axis)
    pulled = [(pull, depth) for pull, (depth, _) in zip(section.tensions(axis), section.bars, strict=True) if pull]
    pulls, depths = np.array(pulled or [(0.0, section.bars[-1][0])]).T
    sheet.value("c", "Profundidad del eje neutro que equilibra la carga axial", axis, "mm", MECHANICS)
    arms = {"y_C": moment / force, "d_i": depths, "h": section.depth}
    return max(sheet.step(masonry.NOMINAL_MOMENT, C=force, T_i=pulls, **arms), 0.0)
