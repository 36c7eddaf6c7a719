"""Prismatic Euler-Bernoulli members in space: axes, stiffness and span loads.

Local x runs from the first node to the second. Local z points up, and in a vertical member along global Y.
The six components at an end are Fx, Fy, Fz, Mx, My, Mz.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.mechanics.arrays import Floats, Ints

_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True, slots=True)
class Stiffness:
    axial: float
    torsion: float
    bending_y: float
    bending_z: float

    @classmethod
    def rectangle(cls, width: float, depth: float, modulus: float, poisson: float, cracking: float = 1) -> "Stiffness":
        """`width` lies along local y. `cracking` scales both inertias, but not the area or the torsion constant."""
        short, long = sorted((width, depth))
        torsion_constant = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
        return cls(
            modulus * width * depth,
            modulus / (2 * (1 + poisson)) * torsion_constant,
            cracking * modulus * width * depth**3 / 12,
            cracking * modulus * depth * width**3 / 12,
        )


@dataclass(frozen=True)
class SpanLoads:
    """Downward loads per length, one row each, varying linearly between two distances along a member."""

    member: Ints
    start: Floats
    end: Floats
    start_load: Floats
    end_load: Floats

    @classmethod
    def of(cls, rows: list[tuple[int, float, float, float, float]]) -> "SpanLoads":
        table = np.array([row for row in rows if row[2] > row[1]], dtype=float).reshape(-1, 5)
        return cls(table[:, 0].astype(np.intp), *table[:, 1:].T)

    @classmethod
    def side_by_side(cls, cases: Sequence["SpanLoads"], member_count: int) -> "SpanLoads":
        """Each case on its own copy of the frame, whose members are numbered after those of the copy before."""
        parts = (
            (each.member + copy * member_count, each.start, each.end, each.start_load, each.end_load)
            for copy, each in enumerate(cases)
        )
        return cls(*map(np.concatenate, zip(*parts, strict=True)))

    def on(self, members: Ints) -> tuple["SpanLoads", Ints]:
        """The rows that load `members` (in rising order), and the position in `members` of each."""
        rows = np.flatnonzero(np.isin(self.member, members))
        chosen = SpanLoads(
            self.member[rows], self.start[rows], self.end[rows], self.start_load[rows], self.end_load[rows]
        )
        return chosen, np.searchsorted(members, chosen.member)

    def before(self, distance: Floats) -> tuple[Floats, Floats]:
        """For each row, the load up to each `distance` [row, station], and its moment about that station."""
        start, load = self.start[:, None], self.start_load[:, None]
        slope = ((self.end_load - self.start_load) / (self.end - self.start))[:, None]
        reach = np.clip(distance, start, self.end[:, None]) - start
        force = (load + slope / 2 * reach) * reach
        return force, force * (distance - start) - (load / 2 + slope / 3 * reach) * reach**2


def local_axes(direction: Floats) -> Floats:
    """Rows x, y, z of each member's axes, from its unit direction."""
    vertical = np.hypot(direction[:, 0], direction[:, 1]) < 1e-9
    y = np.cross(np.where(vertical[:, None], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]), direction)
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    return np.stack([direction, y, np.cross(direction, y)], axis=1)


def local_stiffness(length: Floats, stiffness: Floats) -> Floats:
    """[member, 12, 12], from the four columns of `Stiffness`."""
    matrix = np.zeros((len(length), 12, 12))
    for dofs, rigidity in (([0, 6], stiffness[:, 0]), ([3, 9], stiffness[:, 1])):
        matrix[:, np.array(dofs)[:, None], dofs] = (rigidity / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    for dofs, rigidity, sign in (([2, 4, 8, 10], stiffness[:, 2], -1), ([1, 5, 7, 11], stiffness[:, 3], 1)):
        scale = np.stack([np.ones_like(length), sign * length] * 2, axis=1)
        bending = pattern * scale[:, :, None] * scale[:, None, :]
        matrix[:, np.array(dofs)[:, None], dofs] = (rigidity / length**3)[:, None, None] * bending
    return matrix


def fixed_end_forces(loads: SpanLoads, length: Floats, axes: Floats) -> Floats:
    """[member, 12]: what clamped ends exert on each member. Three Gauss points integrate it exactly."""
    along = (_GAUSS_POINTS + 1) / 2
    span, stretch = length[loads.member, None], (loads.end - loads.start)[:, None]
    s = (loads.start[:, None] + stretch * along) / span
    weight = (loads.start_load[:, None] * (1 - along) + loads.end_load[:, None] * along) * stretch * _GAUSS_WEIGHTS / 2
    shapes = (1 - s, 1 - 3 * s**2 + 2 * s**3, span * s * (1 - s) ** 2, s, 3 * s**2 - 2 * s**3, -span * s**2 * (1 - s))
    axial_i, shear_i, moment_i, axial_j, shear_j, moment_j = ((weight * shape).sum(axis=1) for shape in shapes)
    up_x, up_z = axes[loads.member, 0, 2], axes[loads.member, 2, 2]
    rows = np.zeros((len(loads.member), 12))
    rows[:, [0, 6]] = up_x[:, None] * np.stack([axial_i, axial_j], axis=1)
    rows[:, [2, 4, 8, 10]] = up_z[:, None] * np.stack([shear_i, -moment_i, shear_j, -moment_j], axis=1)
    forces = np.zeros((len(length), 12))
    np.add.at(forces, loads.member, rows)
    return forces
