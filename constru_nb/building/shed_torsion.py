"""The torque that a beam sheds when it cracks, and the bending that this adds to the beams that rest on it.

Every beam spans between supports and the slab holds its own cantilevers, so no torque is needed for equilibrium.
"""

from collections.abc import Iterator

import numpy as np

from constru_nb.building.grid import ABSENT, oriented
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.mechanics.arrays import Floats, Ints
from constru_nb.sheets.beam.torsion import cracking

# The most that a couple on a span gives at a fixed end and, times the span, in shear.
CARRY_OVER, SHEAR_SHARE = 0.5, 1.5


def torques(cases: LoadCases, members: Ints) -> Floats:
    """Magnitudes [combination, member]."""
    return np.abs(
        cases.combine(cases.strength, *(f[:, members, 3] for f in (cases.gravity_forces, cases.lateral_forces)))
    )


def released_couples(
    model: Model, cases: LoadCases, key: tuple[int, int, int], bays: range
) -> Iterator[tuple[int, float]]:
    """Each crossing of a span that has no column, and the torque above φTcr of the beams that meet it there."""
    storey, axis, line = key
    for crossing in range(bays.start, bays.stop + 1):
        if model.grid.column(storey, oriented(axis, crossing, line)) == ABSENT:
            beside = model.grid.beams_along(storey, 1 - axis)[crossing, max(line - 1, 0) : line + 1]
            members = beside[beside != ABSENT]
            sections = (model.layout.sections[member] for member in members)
            kept = [PHI_SHEAR * cracking(Worksheet(), b, h, model.materials.f_c) for b, h in sections]
            yield crossing, float(np.maximum(torques(cases, members).max(axis=0) - kept, 0).sum())


def added_moments(couples: dict[int, float], bays: range, along: Floats) -> Floats:
    """Bounds [(hogging, sagging), station], whatever holds the span's ends. `along` runs from 0 to 1."""
    start, end = couples.get(bays.start, 0.0), couples.get(bays.stop, 0.0)
    inside = sum(couple for crossing, couple in couples.items() if bays.start < crossing < bays.stop)
    return inside + np.stack([CARRY_OVER * (start * along + end * (1 - along)), start * (1 - along) + end * along])
