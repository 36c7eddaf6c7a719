"""The vertical bars of a reinforced house, one to a cell, each followed down to its footing."""

import math
from dataclasses import dataclass, replace

from constru_nb.building.masonry.plan import Line, Pier, Wall
from constru_nb.building.masonry.wall_list import Point, snapped
from constru_nb.detailing import bending
from constru_nb.detailing.masonry.concrete import upright
from constru_nb.detailing.masonry.house import House
from constru_nb.detailing.model import Placement

DESIGNED, JUNCTION, CARRIED = "vertical", "de encuentro", "del piso alto"


@dataclass(frozen=True, slots=True)
class Cell:
    """A grouted cell. `lap` is the one at its foot, and `lap_above` is zero if its bar ends in the ring beam."""

    wall: Wall
    pier: Pier
    point: Point
    diameter: int
    role: str = DESIGNED
    lap: float = 0.0
    lap_above: float = 0.0
    below: int = 0  # the diameter of the storey's bar that it laps with, which is never smaller
    is_enlarged: bool = False

    def bar(self, house: House) -> Placement:
        storey, size = self.wall.storey, self.diameter
        top = house.floor(storey + 1)
        stop, head = (top + self.lap_above, 0.0) if self.lap_above else (top - house.cover, house.leg(size))
        return upright(size, (house.floor(storey), stop), 0, head, self.role, 1, self.pier.name)

    def dowel(self, house: House) -> Placement:
        """Only ground walls have one."""
        foot = bending.standard_hook(house.lengths(self.diameter)).length
        return upright(self.diameter, (house.hook_level, self.lap), foot, 0, "espera", 1, self.pier.name)


def grouted_cells(house: House) -> list[Cell]:
    if house.is_confined:
        return []
    lower, *rest = (_of_storey(house, storey) for storey in range(len(house.plans)))
    upper = []
    for cell in rest[0] if rest else ():
        free = (i for i, each in enumerate(lower) if not each.lap_above and cell.wall.holds(each.point))
        index = min(free, key=lambda i: math.dist(lower[i].point, cell.point), default=None)
        if index is None or math.dist(lower[index].point, cell.point) > house.masonry.cell / 2 + bending.TOLERANCE:
            wall, pier = next((w, p) for w in house.plans[0].walls for p in w.piers if p.contains(cell.pier))
            index = len(lower)
            lower.append(Cell(wall, pier, cell.point, cell.diameter, CARRIED))
        below = lower[index]
        size = max(below.diameter, cell.diameter)
        lap = _lap(house, size, cell.wall)
        lower[index] = replace(below, diameter=size, lap_above=lap, is_enlarged=size > below.diameter)
        upper.append(replace(cell, lap=lap, below=size))
    return [*(replace(each, lap=_lap(house, each.diameter, each.wall)) for each in lower), *upper]


def centred_cover(wall: Line, diameter: int) -> float:
    return (wall.thickness - diameter / 1000) / 2


def _lap(house: House, diameter: int, wall: Wall) -> float:
    return house.grouted_lap(diameter, centred_cover(wall, diameter))


def _of_storey(house: House, storey: int) -> list[Cell]:
    """Piers are designed from axis to axis, which leaves the cell where two walls meet without a bar: it gets one."""
    piers = [(wall, pier) for wall in house.plans[storey].walls for pier in wall.piers]
    cells = [
        Cell(wall, pier, pier.point(snapped(pier.start + x)), size)
        for wall, pier in piers
        if (steel := house.result.piers[pier].design.verticals)
        for x, size in steel.bars
    ]
    for wall, pier in piers:
        for other in house.crossing(pier):
            point = pier.point(other.at)
            if all(math.dist(point, each.point) > house.masonry.cell / 4 for each in cells):
                size = max(each.diameter for each in cells if each.pier.holds(point))
                cells.append(Cell(wall, pier, point, size, JUNCTION))
    return cells
