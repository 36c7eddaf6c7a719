"""Where the foundation goes in plan: property lines, the room for each pad, and the reach of straps and ties."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise, product

from constru_nb.building.floor_plan import Box
from constru_nb.building.grid import ABSENT, Grid, Place, oriented, place_name
from constru_nb.building.model import Model
from constru_nb.calc.errors import InputError
from constru_nb.sheets.footing.design import FootingDesign

LARGEST_PAD = 6.0


@dataclass(frozen=True, slots=True)
class Reach:
    """A stretch of a grid line that runs along `axis`, between two crossings."""

    axis: int
    line: int
    start: int
    stop: int

    @property
    def places(self) -> tuple[Place, Place]:
        return oriented(self.axis, self.start, self.line), oriented(self.axis, self.stop, self.line)

    def span(self, grid: Grid) -> float:
        return sum(grid.spans[self.axis][self.start : self.stop])

    def name(self, grid: Grid, prefix: str) -> str:
        bays = grid.bay_name(self.axis, self.start, self.stop - self.start)
        return f"{prefix}-{grid.labels[1 - self.axis][self.line]}({bays})"

    def box(self, grid: Grid, width: float) -> Box:
        """From axis to axis."""
        (start, stop), middle = (grid.point(place)[self.axis] for place in self.places), grid.point(self.places[0])
        across = middle[1 - self.axis]
        return Box.along(self.axis, (start, stop), (across - width / 2, across + width / 2))


def outward(grid: Grid, place: Place) -> tuple[int, int]:
    """Along each axis, the sense of the property line that a column is on, or 0."""
    along_x, along_y = ((1 if at else -1) * ((axis, at) in grid.property_lines) for axis, at in enumerate(place))
    return along_x, along_y


def boundaries(model: Model) -> dict[tuple[int, int], float]:
    """The coordinate of each property line: the outermost face of its columns."""
    grid, found = model.grid, {}
    for axis, index in sorted(grid.property_lines):
        sides = [model.column_sides(0, place)[axis] for place in grid.places() if place[axis] == index]
        if not sides:
            raise InputError.at("estructura.linderos", f"el eje {grid.labels[axis][index]} no tiene columnas")
        found[axis, index] = float(grid.coordinates[axis][index]) + (1 if index else -1) * max(sides) / 2
    return found


def beams_over_boundaries(model: Model) -> list[str]:
    """The lines of beams that run along a property line and, being centred on it, stick out of the lot."""
    grid, found = model.grid, []
    for storey, (across, line) in product(range(len(model.floors)), sorted(grid.property_lines)):
        members = grid.beams_along(storey, 1 - across)[line]
        widest = max((model.layout.sections[each].first for each in members if each != ABSENT), default=0)
        columns = [model.column_sides(0, place)[across] for place in grid.places() if place[across] == line]
        if widest > max(columns, default=widest) + 1e-9:
            found.append(f"eje {grid.labels[across][line]} del piso {storey + 1}")
    return found


def room(model: Model, place: Place) -> tuple[float, float]:
    """The largest sides of a pad. None reaches past the middle of a span, so no two overlap."""

    def largest(axis: int, flush: int) -> float:
        span = min(model.grid.bays_beside(axis, place[axis]))
        return min(LARGEST_PAD, (span + model.column_sides(0, place)[axis]) / 2 if flush else span)

    senses = outward(model.grid, place)
    return largest(0, senses[0]), largest(1, senses[1])


def pad_box(grid: Grid, place: Place, design: FootingDesign) -> Box:
    limits = []
    for axis, (at, sense) in enumerate(zip(grid.point(place), outward(grid, place), strict=True)):
        centre, half = at - sense * design.task.seat.offset(design.pad, axis), design.pad.sides[axis] / 2
        limits.append((centre - half, centre + half))
    return Box(*limits)


def spare_side(model: Model, pads: Mapping[Place, FootingDesign], place: Place) -> float:
    """The largest centred square that clears the lot's edges and the other pads.

    One that fails may grow too, so it keeps its half of the distance.
    """
    grid, centre = model.grid, model.grid.point(place)
    halves = [abs(at - centre[axis]) for (axis, _), at in boundaries(model).items()]
    for other in pads.keys() - {place}:
        box = pad_box(grid, other, pads[other])
        gap = max(max(low - at, at - high) for (low, high), at in zip(box, centre, strict=True))
        middle = max(abs(a - b) for a, b in zip(grid.point(other), centre, strict=True)) / 2
        halves.append(gap if pads[other].calculation.passes else min(gap, middle))
    return round(min(LARGEST_PAD, 2 * min(halves)), 6)


def _between_columns(grid: Grid) -> Iterator[Reach]:
    for axis in (0, 1):
        for line in grid.lines(axis):
            crossings = sorted(place[axis] for place in grid.places() if place[1 - axis] == line)
            yield from (Reach(axis, line, *pair) for pair in pairwise(crossings))


def strap_reaches(grid: Grid) -> list[Reach]:
    """From each column on a property line to the next one inward."""
    found = [each for each in _between_columns(grid) if any(outward(grid, end)[each.axis] for end in each.places)]
    reached = {(place, each.axis) for each in found for place in each.places}
    for place in grid.places():
        for axis, sense in enumerate(outward(grid, place)):
            if sense and (place, axis) not in reached:
                cause = (
                    f"el plinto de lindero {place_name(place)} necesita una viga de enlace, y en el eje "
                    f"{grid.labels[1 - axis][place[1 - axis]]} no hay otra columna a la que llegue"
                )
                raise InputError.at("estructura.linderos", cause)
    return found


def tie_reaches(grid: Grid) -> list[Reach]:
    """Between neighbouring columns, but not across a courtyard."""
    return [
        each
        for each in _between_columns(grid)
        if (grid.beams_along(0, each.axis)[each.line, each.start : each.stop] != ABSENT).all()
    ]
