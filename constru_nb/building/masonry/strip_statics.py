"""The footing of one wall as a rigid beam on soil that takes no tension, with a length of each wall across it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.mechanics.arrays import Floats

_STEP = 0.05


@dataclass(frozen=True, eq=False)
class Strip:
    """`areas` of contact at `nodes` along the wall; `spanning` marks the nodes with no pier above."""

    nodes: Floats
    areas: Floats
    spanning: np.ndarray

    @classmethod
    def of(
        cls,
        ends: tuple[float, float],
        width: float,
        gaps: Sequence[tuple[float, float]],
        flanges: Sequence[tuple[float, float]],
    ) -> "Strip":
        """`flanges` are positions and areas."""
        even = np.linspace(*ends, int(np.ceil((ends[1] - ends[0]) / _STEP)) + 1)
        nodes = np.unique(np.round([*even, *(end for gap in gaps for end in gap), *(at for at, _ in flanges)], 6))
        areas, spanning = width * np.convolve(np.diff(nodes), [0.5, 0.5]), np.zeros(len(nodes), bool)
        for at, area in flanges:
            areas[np.abs(nodes - at).argmin()] += area
        for start, end in gaps:
            spanning |= (start - 1e-9 <= nodes) & (nodes <= end + 1e-9)
        return cls(nodes, areas, spanning)

    def pressures(self, force: float, moment: float) -> Floats | None:
        """`moment` is the loads' first moment about position zero. None if their resultant leaves the footing."""
        if force <= 0 or not self.nodes[0] + 1e-6 < moment / force < self.nodes[-1] - 1e-6:
            return None
        arms, touching = self.nodes - moment / force, np.ones(len(self.nodes), bool)
        while True:  # the contact only shrinks
            area = self.areas * touching
            first, second = area @ arms, area @ arms**2
            line = force * (second - first * arms) / (area.sum() * second - first**2)
            if (line[touching] >= 0).all():
                return line * touching
            touching &= line >= 0

    def beam_actions(self, upward: Floats, at: Floats, forces: Floats, couples: Floats) -> tuple[float, float]:
        """The largest moment and shear where no pier stiffens the footing. `upward` is the net pressure."""
        cuts = self.nodes[self.spanning, None]
        places, loads = np.r_[self.nodes, at], np.r_[upward * self.areas, -forces]
        moments = np.maximum(cuts - places, 0) @ loads + (at < cuts) @ couples
        # A flange pushes at one point, so the shear is taken on both sides of each cut.
        shears = np.r_[(places < cuts - 1e-9) @ loads, (places < cuts + 1e-9) @ loads]
        return float(np.abs(moments).max(initial=0)), float(np.abs(shears).max(initial=0))
