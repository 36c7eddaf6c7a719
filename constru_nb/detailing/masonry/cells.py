"""The bars of a grouted cell."""

from constru_nb.building.masonry.cells import Cell
from constru_nb.detailing import bending
from constru_nb.detailing.masonry.concrete import upright
from constru_nb.detailing.masonry.house import House
from constru_nb.detailing.model import Placement


def cell_bar(house: House, cell: Cell) -> Placement:
    storey, size = cell.wall.storey, cell.diameter
    top = house.floor(storey + 1)
    stop, head = (top + cell.lap_above, 0.0) if cell.lap_above else (top - house.cover, house.leg(size))
    return upright(size, (house.floor(storey), stop), 0, head, cell.role, 1, cell.pier.name)


def cell_dowel(house: House, cell: Cell) -> Placement:
    """Only ground walls have one."""
    foot = bending.standard_hook(house.lengths(cell.diameter)).length
    return upright(cell.diameter, (house.hook_level, cell.lap), foot, 0, "espera", 1, cell.pier.name)
