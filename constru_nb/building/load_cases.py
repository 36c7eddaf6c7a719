"""The load combinations of a building, as factors on its analysed cases."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.codes.combining import BasicCombination, expand, sum_text
from constru_nb.codes.nec_cg.combinations import STRENGTH
from constru_nb.codes.nec_ds.forces import ORTHOGONAL_SHARE
from constru_nb.mechanics.arrays import Floats

# NEC-SE-CG has no service combinations; these are ours, for the soil.
SERVICE = (BasicCombination.parse("S1", "1 D + 1 L + 1 Lr | 1 S"), BasicCombination.parse("S2", "1 D + 1 E + 1 L"))


@dataclass(frozen=True)
class Combinations:
    """`gravity` is [combination, gravity case]; `seismic` is [combination, (Ex, Ey, torque of Ex, torque of Ey)]."""

    names: Sequence[str]
    gravity: Floats
    seismic: Floats

    @property
    def is_seismic(self) -> np.ndarray:
        return np.asarray(self.seismic.any(axis=1))

    def where(self, keep: np.ndarray) -> "Combinations":
        return Combinations(
            [name for name, kept in zip(self.names, keep, strict=True) if kept], self.gravity[keep], self.seismic[keep]
        )


def _combinations(basics: Iterable[BasicCombination], cases: Sequence[str]) -> Combinations:
    names, gravity, seismic = [], [], []
    for combination in expand(basics, [*cases, "E"]):
        static = {load: factor for load, factor in combination.factors.items() if load != "E"}
        sense = combination.factors.get("E", 0)
        for main, other, torque in product((0, 1), (1, -1), (1, -1)) if sense else [(0, 0, 0)]:
            direct = np.roll([sense, other * ORTHOGONAL_SHARE], main)
            quake = [(f"E{'xy'[axis]}", direct[axis]) for axis in (main, 1 - main)] + [("Mt", torque)]
            names.append(sum_text([*static.items(), *(quake if sense else ())]))
            gravity.append([static.get(case, 0) for case in cases])
            seismic.append([*direct, *(torque * np.abs(direct))])
    return Combinations(names, np.array(gravity, dtype=float), np.array(seismic, dtype=float))


class LoadCases:
    """End forces are [case, member, 12]. Dead load is the first gravity case."""

    def __init__(self, model: Model, seismic: Seismic) -> None:
        self.gravity_names = list(model.gravity)
        self.gravity_forces: Floats = np.array([solution.end_forces for solution in model.gravity.values()])
        directions = seismic.directions
        self.seismic_forces: Floats = np.array(
            [each.end_forces for each in directions] + [each.twist.end_forces for each in directions]
        )
        self.second_order: Floats = np.tile([each.second_order for each in directions], 2)
        self.strength = _combinations(STRENGTH, self.gravity_names)
        self.service = _combinations(SERVICE, self.gravity_names)

    def combine(self, combinations: Combinations, gravity: Floats, seismic: Floats) -> Floats:
        """Any effect under every combination, with P-Δ, from that effect under each case."""
        return np.tensordot(combinations.gravity, gravity, 1) + np.tensordot(
            combinations.seismic * self.second_order, seismic, 1
        )

    def end_forces(self, combinations: Combinations, member: int) -> Floats:
        return self.combine(combinations, self.gravity_forces[:, member], self.seismic_forces[:, member])
