"""Exact integrals over the part of a rectangle that lies on one side of a line, for many lines at once."""

import numpy as np

from constru_nb.mechanics.arrays import Floats

_CORNERS = np.array([[1, 1, 1, 1], [-0.5, 0.5, 0.5, -0.5], [-0.5, -0.5, 0.5, 0.5]])  # rows 1, x and y
_FOLLOWING = np.array([1, 2, 3, 0])
_EDGES = (_CORNERS[:, _FOLLOWING] - _CORNERS)[..., None]


def positive_part_area(planes: Floats, size_x: float, size_y: float) -> Floats:
    """∫ (1, x, y) dA where c + a·x + b·y ≥ 0, for each row (c, a, b), on a centred rectangle."""
    scale = np.array([1, size_x, size_y])
    apex, start, end, area = _triangles(planes * scale)
    return np.einsum("icn,cn->ni", apex + start + end, area) * (scale * (size_x * size_y / 3))


def positive_part_moments(planes: Floats) -> Floats:
    """∫ (1, x, y)ᵀ(1, x, y) dA over that same part, on a centred square of side 1."""
    apex, start, end, area = _triangles(planes)
    points = np.concatenate([apex, start, end, apex + start + end], axis=1)
    weights = np.concatenate([area.sum(axis=0, keepdims=True), area, area, area]) / 12
    return np.einsum("icn,jcn->nij", points * weights, points)


def _triangles(planes: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """One on each side of the unit square: three vertices [(1, x, y), side, plane], and the area [side, plane]."""
    here = _CORNERS.T @ planes.T
    there = here[_FOLLOWING]
    outside, leaves = here < 0, there < 0
    crosses = outside != leaves
    cut = np.divide(here, here - there, out=np.zeros(here.shape), where=crosses)
    corners = _CORNERS[..., None]
    start, end = corners + cut * outside * _EDGES, corners + np.where(leaves, cut, 1) * _EDGES
    # Triangles fan out from a point on the line, so the cut itself adds no area.
    side = crosses.argmax(axis=0)
    apex = (_CORNERS[:, side] + cut[side, np.arange(len(planes))] * _EDGES[:, side, 0])[:, None]
    u, v = start - apex, end - apex
    return apex, start, end, (u[1] * v[2] - u[2] * v[1]) / 2
