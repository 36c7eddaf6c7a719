"""Exact integrals over the part of a rectangle that lies on one side of a line, for many lines at once."""

import numpy as np

from constru_nb.mechanics.arrays import Floats

_CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])


def positive_part_moments(planes: Floats, size_x: float, size_y: float) -> Floats:
    """∫ (1, x, y)ᵀ(1, x, y) dA where c + a·x + b·y ≥ 0, for each row (c, a, b), on a centred rectangle."""
    corners = np.column_stack([np.ones(4), _CORNERS * (size_x, size_y)])
    following = np.roll(corners, -1, axis=0)
    here, there = planes @ corners.T, planes @ following.T
    crosses = (here < 0) != (there < 0)
    crossing = corners + (here / np.where(crosses, here - there, 1) * crosses)[..., None] * (following - corners)
    start = np.where((here >= 0)[..., None], corners, crossing)
    end = np.where((there >= 0)[..., None], following, crossing)
    # Triangles fan out from a point on the line, so the cut itself adds no area.
    apex = crossing[np.arange(len(planes)), crosses.argmax(axis=1)][:, None, :]
    u, v = start - apex, end - apex
    area = (u[..., 1] * v[..., 2] - u[..., 2] * v[..., 1]) / 2
    points = np.stack(np.broadcast_arrays(apex, start, end, apex + start + end), axis=2).reshape(len(planes), 16, 3)
    return (points * np.repeat(area / 12, 4, axis=1)[..., None]).transpose(0, 2, 1) @ points
