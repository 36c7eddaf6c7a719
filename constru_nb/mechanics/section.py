"""Strength of a symmetric reinforced section under axial load and biaxial bending.

Strain compatibility with a rotated neutral axis, a rectangular stress block and elastic-plastic bars.
Compression is positive. The moment "along x" is that of a load displaced along x.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.clipping import positive_part_area

_ANGLES, _DEPTHS = 9, 36
_CURVE_POINTS = 240
_REACH = (1e-6, 0.999)
_DEMANDS_AT_ONCE = 32  # their weights on every facet stay in the processor's cache


@dataclass(frozen=True)
class States:
    """Ultimate states of a section, one per entry."""

    angle: Floats  # of the direction of growing compression, from x
    depth: Floats  # of the neutral axis, from the most compressed corner
    concrete_force: Floats  # net of the area that the bars displace
    steel_force: Floats
    actions: Floats  # [state, 3]: axial load, moment along x, moment along y
    tension_strain: Floats  # of the bar farthest from the compressed corner


@dataclass(frozen=True)
class Section(ABC):
    size_x: float
    size_y: float
    bars: tuple[tuple[float, float], ...]  # centres, from the centroid
    bar_diameter: float
    block_stress: float
    block_ratio: float
    ultimate_strain: float
    yield_stress: float
    steel_modulus: float

    @abstractmethod
    def _top(self, normal: Floats) -> Floats:
        """From the centroid to the most compressed fibre, along each `normal`."""

    @abstractmethod
    def _block(self, edge: Floats, normal: Floats) -> Floats:
        """The area beyond `edge` along each `normal`, and its two first moments."""

    def states(self, angle: Floats, reach: Floats) -> States:
        """`reach` maps the neutral axis depth from (0, ∞) onto (0, 1), with 0.5 at the far corner."""
        normal = np.array([np.cos(angle), np.sin(angle)]).T
        top = self._top(normal)
        depth = 2 * top * reach / (1 - reach)
        block_edge = top - self.block_ratio * depth
        block = self._block(block_edge, normal)
        heights = self._levers[:, 1:] @ normal.T  # [bar, state]
        strain = self.ultimate_strain * (1 - (top - heights) / depth)
        radius = self.bar_diameter / 2
        immersion = ((heights - block_edge) / radius).clip(-1, 1)
        displaced = radius**2 * (np.arccos(-immersion) + immersion * np.sqrt(1 - immersion**2))
        concrete = self.block_stress * (block - displaced.T @ self._levers)
        stress = (self.steel_modulus * strain).clip(-self.yield_stress, self.yield_stress)
        steel = np.pi * radius**2 * stress.T @ self._levers
        return States(angle, depth, concrete[:, 0], steel[:, 0], concrete + steel, -strain.min(axis=0))

    def curve(self, angle: float) -> States:
        """The states from pure tension to pure compression with the neutral axis at one angle."""
        return self.states(np.full(_CURVE_POINTS, angle), _reaches(_CURVE_POINTS))

    def at_depth(self, depth: float) -> States:
        """The state in bending along x with the neutral axis at `depth`."""
        return self.states(np.zeros(1), np.array([depth / (depth + self.size_x)]))

    def moment_capacity(self, axis: int, axial: Floats) -> Floats:
        """The uniaxial moment along x (0) or y (1) at each axial load; zero beyond the ends of the curve."""
        actions = self._uniaxial[axis]
        return np.interp(axial, actions[:, 0], actions[:, 1 + axis], left=0, right=0)

    def largest_moment(self, axis: int, least_axial: float, most_axial: float) -> float:
        """The peak uniaxial moment over a range of axial loads."""
        axial = np.clip(self._uniaxial[axis][:, 0], least_axial, most_axial)
        return float(self.moment_capacity(axis, axial).max())

    def near_rays(self, demands: Floats) -> tuple[Floats, Floats]:
        """Angle and reach of the meshed surface where the ray from the origin through each demand crosses it."""
        inverses, corners = self._mesh
        rays = self._directions(demands)
        groups = (rays[start : start + _DEMANDS_AT_ONCE] for start in range(0, len(rays), _DEMANDS_AT_ONCE))
        facets = np.concatenate([(group @ inverses).min(axis=0).argmax(axis=1) for group in groups])
        inside = np.maximum(np.einsum("ni,vin->nv", rays, inverses[..., facets]), 0)
        angle, reach = np.einsum("nv,nvp->pn", inside / inside.sum(axis=1, keepdims=True), corners[facets])
        return angle, reach

    def on_rays(self, demands: Floats, angle: Floats, reach: Floats) -> States:
        """The states on the rays through `demands`, polished by Newton's method from `near_rays`."""
        target, count, delta = self._directions(demands), len(demands), 1e-6
        best, best_miss = np.stack([angle, reach], axis=1), np.full(count, np.inf)
        trial = best.copy()
        for _ in range(8):
            probes = np.concatenate([trial, trial + np.array([delta, 0]), trial + np.array([0, delta])])
            scaled = self.states(*probes.T).actions * self._weights
            here, *moved = (scaled / np.linalg.norm(scaled, axis=1, keepdims=True)).reshape(3, count, 3)
            miss = np.linalg.norm(here - target, axis=1)
            improved = miss < best_miss
            best[improved], best_miss[improved] = trial[improved], miss[improved]
            if best_miss.max() < 1e-9:
                break
            step = _least_squares((np.stack(moved, axis=2) - here[..., None]) / delta, target - here)
            trial = np.clip(trial + np.clip(step, -0.1, 0.1), (0, _REACH[0]), (np.pi / 2, _REACH[1]))
        return self.states(*best.T)

    def ray_ratios(self, demands: Floats, capacities: Floats) -> Floats:
        """How far along its ray each demand lies, as a fraction of the capacity on that ray."""
        return np.linalg.norm(demands * self._weights, axis=1) / np.linalg.norm(capacities * self._weights, axis=1)

    @cached_property
    def _levers(self) -> Floats:
        """Rows (1, x, y) of the bars."""
        return np.array([(1, x, y) for x, y in self.bars], dtype=float)

    @cached_property
    def _weights(self) -> Floats:
        """Makes moments comparable with forces, so that the surface is roughly round."""
        return np.array([1, 6 / self.size_x, 6 / self.size_y])

    def _directions(self, demands: Floats) -> Floats:
        """Unit rays, folded by symmetry into the quadrant of positive moments. No load at all points to compression."""
        rays = np.column_stack([demands[:, 0], np.abs(demands[:, 1:])]) * self._weights
        rays[np.abs(rays).max(axis=1) < 1e-30, 0] = 1
        return rays / np.linalg.norm(rays, axis=1, keepdims=True)

    @cached_property
    def _uniaxial(self) -> tuple[Floats, Floats]:
        return self.curve(0).actions, self.curve(np.pi / 2).actions

    @cached_property
    def _mesh(self) -> tuple[Floats, Floats]:
        """Of a quarter surface's triangles: inverse corner matrices [3, 3, triangle], and the corners' parameters."""
        evenly = np.linspace(0, np.pi / 2, _ANGLES)
        angles = np.arctan2(self.size_x * np.sin(evenly), self.size_y * np.cos(evenly))
        grid = np.stack(np.meshgrid(angles, _reaches(_DEPTHS), indexing="ij"), axis=2).reshape(-1, 2)
        points = self.states(*grid.T).actions * self._weights
        points /= np.linalg.norm(points, axis=1, keepdims=True)
        first = (np.arange(_ANGLES - 1)[:, None] * _DEPTHS + np.arange(_DEPTHS - 1)).ravel()[:, None]
        triangles = np.concatenate([first + np.array([0, 1, _DEPTHS]), first + np.array([1, _DEPTHS + 1, _DEPTHS])])
        triangles = triangles[np.abs(np.linalg.det(points[triangles])) > 1e-13]
        inverses = np.linalg.inv(points[triangles].transpose(0, 2, 1))
        return inverses.transpose(1, 2, 0).copy(), grid[triangles]


class RectangularSection(Section):
    """Its bars are symmetric about both axes."""

    def _top(self, normal: Floats) -> Floats:
        return np.abs(normal) @ (self.size_x / 2, self.size_y / 2)

    def _block(self, edge: Floats, normal: Floats) -> Floats:
        return positive_part_area(np.column_stack([-edge, normal]), self.size_x, self.size_y)


def _least_squares(matrices: Floats, sides: Floats) -> Floats:
    """Of many 3×2 systems. Their normal equations are quick; the few that are nearly singular take a pseudoinverse."""
    (a, b), (_, c) = np.einsum("nki,nkj->ijn", matrices, matrices)
    first, second = np.einsum("nki,nk->in", matrices, sides)
    determinant = a * c - b * b
    weak = determinant <= 1e-6 * (a + c) ** 2
    found = (np.array([c * first - b * second, a * second - b * first]) / np.where(weak, 1, determinant)).T
    if weak.any():
        found[weak] = (np.linalg.pinv(matrices[weak], rcond=1e-7) @ sides[weak, :, None])[..., 0]
    return found


@cache
def _reaches(count: int) -> Floats:
    """Dense while the neutral axis is inside the section, where the surface curves most."""
    inside = np.linspace(_REACH[0], 0.56, count * 5 // 6, endpoint=False)
    return np.concatenate([inside, np.linspace(0.56, _REACH[1], count - len(inside))])
