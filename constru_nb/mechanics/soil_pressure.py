"""Contact pressure under a rigid rectangular footing on soil that takes no tension."""

import numpy as np

from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.clipping import positive_part_moments

_MOST_ITERATIONS = 200


def pressure_planes(load: Floats, e_x: Floats, e_y: Floats, size_x: float, size_y: float) -> Floats:
    """Rows (q at the centre, ∂q/∂x, ∂q/∂y); where the plane is negative the footing has lifted off.

    Each `load` is a compression whose eccentricities lie inside the footing.
    """
    if not ((load > 0) & (np.abs(e_x) < size_x / 2) & (np.abs(e_y) < size_y / 2)).all():
        raise ValueError("the resultant falls outside the footing")
    actions = np.stack([np.ones_like(load), e_x / size_x, e_y / size_y], axis=1)
    planes = actions * (1, 12, 12)
    lifting = 6 * np.abs(actions[:, 1:]).sum(axis=1) > 1
    # Solving again on the area still in contact is Newton's method on a convex energy.
    for _ in range(_MOST_ITERATIONS):
        if not lifting.any():
            return planes * (load / (size_x * size_y))[:, None] / (1, size_x, size_y)
        previous = planes[lifting]
        planes[lifting] = np.linalg.solve(positive_part_moments(previous), actions[lifting, :, None])[..., 0]
        lifting[lifting] = np.abs(planes[lifting] - previous).max(axis=1) > 1e-7 * np.abs(previous).max(axis=1)
    raise ArithmeticError("the contact pressure did not converge")


def peak_pressure(planes: Floats, size_x: float, size_y: float) -> Floats:
    return planes[:, 0] + np.abs(planes[:, 1]) * size_x / 2 + np.abs(planes[:, 2]) * size_y / 2


def least_pressure(planes: Floats, size_x: float, size_y: float) -> Floats:
    """At the least loaded corner; zero where it has lifted off."""
    return np.maximum(2 * planes[:, 0] - peak_pressure(planes, size_x, size_y), 0)
