"""A circular reinforced section, which takes any pair of moments as their resultant."""

import numpy as np

from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.section import Section


class CircularSection(Section):
    """Both sizes are the diameter. The bars are symmetric about x, and every demand is turned to act along x."""

    def _top(self, normal: Floats) -> Floats:
        return np.full(len(normal), self.size_x / 2)

    def _block(self, edge: Floats, normal: Floats) -> Floats:
        radius = self.size_x / 2
        half_angle = np.arccos(np.clip(edge / radius, -1, 1))
        area = radius**2 * (half_angle - np.sin(2 * half_angle) / 2)
        first_moment = 2 / 3 * (radius * np.sin(half_angle)) ** 3
        return np.column_stack([area, first_moment[:, None] * normal])

    def _directions(self, demands: Floats) -> Floats:
        resultant = np.hypot(demands[:, 1], demands[:, 2])
        return super()._directions(np.column_stack([demands[:, 0], resultant, np.zeros(len(demands))]))

    def near_rays(self, demands: Floats) -> tuple[Floats, Floats]:
        """By bisection, since the slope of the ray grows with the depth of the neutral axis."""
        rays, angle = self._directions(demands), np.zeros(len(demands))
        wanted, reach = np.arctan2(rays[:, 0], rays[:, 1]), np.full(len(demands), 0.5)
        for halving in range(2, 19):
            actions = self.states(angle, reach).actions * self._weights
            reach += np.where(np.arctan2(actions[:, 0], actions[:, 1]) < wanted, 1, -1) / 2**halving
        return angle, reach
