"""The vertical bars of a reinforced house, one to a cell, each followed down to its footing."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from constru_nb.building.masonry.plan import Line, Pier, Plan, Wall
from constru_nb.building.masonry.wall_list import Point, snapped
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_mp.laps import GROUTED_LAP, size_factor
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.masonry.task import Masonry, WallDesign

DESIGNED, JUNCTION, CARRIED = "vertical", "de encuentro", "del piso alto"
_LAP_STEP, _SLACK = 0.05, 1e-6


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


def place_cells(plans: Sequence[Plan], designs: Mapping[Pier, WallDesign], masonry: Masonry) -> list[Cell]:
    def lap_in(wall: Wall, diameter: int) -> float:
        return grouted_lap(Worksheet(), masonry, diameter, centred_cover(wall, diameter))

    lower, *rest = (_of_storey(plan, designs, masonry) for plan in plans)
    upper = []
    for cell in rest[0] if rest else ():
        free = (i for i, each in enumerate(lower) if not each.lap_above and cell.wall.holds(each.point))
        index = min(free, key=lambda i: math.dist(lower[i].point, cell.point), default=None)
        if index is None or math.dist(lower[index].point, cell.point) > masonry.cell / 2 + _SLACK:
            wall, pier = next((w, p) for w in plans[0].walls for p in w.piers if p.contains(cell.pier))
            index = len(lower)
            lower.append(Cell(wall, pier, cell.point, cell.diameter, CARRIED))
        below = lower[index]
        size = max(below.diameter, cell.diameter)
        lap = lap_in(cell.wall, size)
        lower[index] = replace(below, diameter=size, lap_above=lap, is_enlarged=size > below.diameter)
        upper.append(replace(cell, lap=lap, below=size))
    return [*(replace(each, lap=lap_in(each.wall, each.diameter)) for each in lower), *upper]


def centred_cover(wall: Line, diameter: int) -> float:
    return (wall.thickness - diameter / 1000) / 2


def grouted_lap(sheet: Worksheet, masonry: Masonry, diameter: int, cover: float) -> float:
    strengths = {"f_y": masonry.f_y, "f_m": masonry.f_m}
    lap = sheet.step(GROUTED_LAP, gamma=size_factor(diameter), d_b=diameter / 1000, K=cover, **strengths)
    return round_up(lap, _LAP_STEP)


def _of_storey(plan: Plan, designs: Mapping[Pier, WallDesign], masonry: Masonry) -> list[Cell]:
    """Piers are designed from axis to axis, which leaves the cell where two walls meet without a bar: it gets one."""
    piers = [(wall, pier) for wall in plan.walls for pier in wall.piers]
    cells = [
        Cell(wall, pier, pier.point(snapped(pier.start + x)), size)
        for wall, pier in piers
        if (steel := designs[pier].verticals)
        for x, size in steel.bars
    ]
    for wall, pier in piers:
        for at in sorted(other.at for other in plan.walls if other.crosses(pier)):
            point = pier.point(at)
            if all(math.dist(point, each.point) > masonry.cell / 4 for each in cells):
                size = max(each.diameter for each in cells if each.pier.holds(point))
                cells.append(Cell(wall, pier, point, size, JUNCTION))
    return cells
