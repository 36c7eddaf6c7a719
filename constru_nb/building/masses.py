"""Where the mass is: at the centre of each rigid floor, and at each node of a floor with no diaphragm."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.gravity import FloorLoads
from constru_nb.building.grid import ABSENT
from constru_nb.building.layout import Layout
from constru_nb.calc.units import GRAVITY
from constru_nb.mechanics.arrays import Floats, Ints
from constru_nb.mechanics.frame import Diaphragm

_NODE_GYRATION = 0.05  # m; the modes need some rotary mass at a lone node, and this much changes none of them


@dataclass(frozen=True)
class Bodies:
    """What moves as a rigid body in plan. Its three movements are along X, along Y and about Z."""

    diaphragms: tuple[Diaphragm, ...]
    storeys: Ints
    masses: Floats  # [body, 3]
    with_floor: Floats  # [body, its movement, its floor's], were that floor to move as one

    @property
    def shares(self) -> Floats:
        """Like `with_floor`: each body's part of a load on its floor, shared by mass."""
        inertia = self.masses[:, :, None] * self.with_floor
        totals = np.zeros((self.storeys.max() + 1, 3))
        np.add.at(totals, self.storeys, (inertia * self.with_floor).sum(axis=1))
        return inertia / totals[self.storeys, None, :]

    def loads(self, floor_loads: Floats) -> Floats:
        return np.einsum("bij,bj->bi", self.shares, floor_loads[self.storeys])

    def mean_movements(self, movements: Floats) -> Floats:
        """[floor, 3], weighted by mass."""
        means = np.zeros((self.storeys.max() + 1, 3))
        np.add.at(means, self.storeys, np.einsum("bij,bi->bj", self.shares, movements))
        return means


def bodies(layout: Layout, floors: Sequence[FloorLoads]) -> Bodies:
    grid, rows = layout.grid, []
    for index, (plan, floor) in enumerate(zip(layout.plans, floors, strict=True)):
        if not plan.roof:
            # A corner that no slab touches hangs on its beams alone.
            held = {int(n) for i, j in plan.slabs for n in grid.node_numbers[index + 1, i : i + 2, j : j + 2].flat}
            masses = (floor.mass, floor.mass, floor.polar_mass)
            rows.append((Diaphragm(sorted(held - {ABSENT}), floor.centre), index, masses, np.eye(3)))
        for node, weight in floor.node_weights.items():
            (x, y), mass = grid.nodes[node, :2], weight / GRAVITY
            follows = np.array([[1, 0, floor.centre[1] - y], [0, 1, x - floor.centre[0]], [0, 0, 1]])
            rows.append((Diaphragm([node], (x, y)), index, (mass, mass, mass * _NODE_GYRATION**2), follows))
    diaphragms, storeys, every_mass, with_floor = zip(*rows, strict=True)
    return Bodies(diaphragms, np.array(storeys), np.array(every_mass), np.array(with_floor))
