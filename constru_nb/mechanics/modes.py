"""Free vibration of a building whose mass is at its floors, and the combination of modal responses."""

from dataclasses import dataclass

import numpy as np

from constru_nb.mechanics.arrays import Floats


@dataclass(frozen=True)
class Modes:
    """Longest period first. The three directions are X, Y and rotation about Z."""

    periods: Floats
    shapes: Floats  # [mode, body, direction], of unit modal mass
    participation: Floats  # [mode, direction]
    mass_ratios: Floats  # [mode, direction]

    def dominant(self, direction: int) -> int:
        """The mode that moves most mass in `direction`."""
        return int(self.mass_ratios[:, direction].argmax())


def vibration_modes(flexibility: Floats, masses: Floats, influence: Floats | None = None) -> Modes:
    """`masses` is [body, 3]: the mass twice and the polar mass moment, at each body's centre of mass.

    `influence` [body, 3, direction] moves each body with its floor, where a floor is not one body.
    """
    follows = np.tile(np.eye(3), (len(masses), 1, 1)) if influence is None else influence
    root = np.sqrt(masses).ravel()
    dynamic = root[:, None] * flexibility * root
    values, vectors = np.linalg.eigh((dynamic + dynamic.T) / 2)
    values, vectors = values[::-1], vectors[:, ::-1].copy()
    _align_twins(values, vectors, root * np.tile([1.0, 0, 0], len(masses)))
    shapes = (vectors / root[:, None]).T.reshape(len(values), -1, 3)
    participation = np.einsum("mbi,bij->mj", shapes * masses, follows)
    whole = np.einsum("bi,bij->j", masses, follows**2)
    return Modes(2 * np.pi * np.sqrt(values), shapes, participation, participation**2 / whole)


def _align_twins(values: Floats, vectors: Floats, along_x: Floats) -> None:
    """A square building has pairs of equal periods, which come out mixed: turn each into one X and one Y mode."""
    for first in np.flatnonzero(np.isclose(values[:-1], values[1:], rtol=1e-7, atol=0)):
        pair = vectors[:, first : first + 2]
        a, b = along_x @ pair
        if (size := np.hypot(a, b)) > 0:
            pair[:] = pair @ np.array([[a, -b], [b, a]]) / size


def cqc(responses: Floats, periods: Floats, damping: float) -> Floats:
    """Complete quadratic combination along the first axis, with Der Kiureghian's correlation coefficients."""
    r = periods[:, None] / periods
    correlation = 8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2)
    return np.sqrt(np.maximum((responses * np.tensordot(correlation, responses, 1)).sum(axis=0), 0))
