"""A grid with its sections as a frame with fixed bases."""

from collections.abc import Sequence

import numpy as np

from constru_nb.building.grid import Grid
from constru_nb.calc.errors import InputError
from constru_nb.mechanics.frame import Diaphragm, Frame, UnstableError
from constru_nb.mechanics.member import Stiffness

POISSON = 0.2


def are_columns(grid: Grid) -> np.ndarray:
    """By member."""
    return np.asarray(grid.nodes[grid.members[:, 0], 2] != grid.nodes[grid.members[:, 1], 2])


def build_frame(grid: Grid, stiffnesses: Sequence[Stiffness], diaphragms: Sequence[Diaphragm]) -> Frame:
    restraints = np.zeros((len(grid.nodes), 6), dtype=bool)
    restraints[grid.supports] = True
    try:
        return Frame(grid.nodes, grid.members, stiffnesses, restraints, diaphragms)
    except UnstableError as error:
        raise InputError.at("estructura", str(error)) from None
