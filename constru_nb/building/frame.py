"""A grid with its sections as a frame with fixed bases and rigid floors."""

from collections.abc import Sequence

import numpy as np

from constru_nb.building.grid import Grid
from constru_nb.calc.errors import InputError
from constru_nb.mechanics.frame import Diaphragm, Frame, UnstableError
from constru_nb.mechanics.member import Stiffness

POISSON = 0.2


def build_frame(
    grid: Grid, columns: Sequence[Stiffness], beams: Sequence[Stiffness], centres: Sequence[tuple[float, float]]
) -> Frame:
    """One stiffness of each kind and one centre of mass per storey."""
    groups = ((columns, grid.columns), (beams, grid.beams[0]), (beams, grid.beams[1]))
    stiffnesses = [
        stiffness for by_storey, members in groups for stiffness in by_storey for _ in range(members[0].size)
    ]
    restraints = np.zeros((len(grid.nodes), 6), dtype=bool)
    restraints[grid.node_numbers[0].ravel()] = True
    diaphragms = [
        Diaphragm(nodes.ravel(), centre) for nodes, centre in zip(grid.node_numbers[1:], centres, strict=True)
    ]
    try:
        return Frame(grid.nodes, grid.members, stiffnesses, restraints, diaphragms)
    except UnstableError as error:
        raise InputError.at("estructura", str(error)) from None
