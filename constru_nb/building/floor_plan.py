"""What one storey's floor holds, placed on the grid: slab panels, voids, cantilevers or a light roof."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from constru_nb.building.grid import Grid, Place, oriented
from constru_nb.building.shape_input import CantileverInput, LightRoof, VoidInput
from constru_nb.mechanics.intervals import Interval


class Box(NamedTuple):
    """A rectangle in plan, by its limits along X and along Y."""

    x: Interval
    y: Interval

    @classmethod
    def along(cls, axis: int, along: Interval, across: Interval) -> "Box":
        return cls(across, along) if axis else cls(along, across)

    @property
    def sides(self) -> tuple[float, float]:
        return self.x[1] - self.x[0], self.y[1] - self.y[0]

    @property
    def area(self) -> float:
        return self.sides[0] * self.sides[1]

    @property
    def centre(self) -> tuple[float, float]:
        return sum(self.x) / 2, sum(self.y) / 2

    def overlaps(self, other: "Box") -> bool:
        return all(min(a[1], b[1]) - max(a[0], b[0]) > 1e-6 for a, b in zip(self, other, strict=True))


def interval(grid: Grid, axis: int, bay: int) -> Interval:
    return float(grid.coordinates[axis][bay]), float(grid.coordinates[axis][bay + 1])


def panel_box(grid: Grid, panel: Place) -> Box:
    return Box(interval(grid, 0, panel[0]), interval(grid, 1, panel[1]))


@dataclass(frozen=True, slots=True)
class Void:
    panel: Place
    box: Box
    is_whole: bool
    given: VoidInput


@dataclass(frozen=True, slots=True)
class Edge:
    """A beam along `axis` with a panel on one side only. `outward` is the sense, across it, of the other side."""

    axis: int
    line: int
    bay: int
    outward: int

    @property
    def panel(self) -> Place:
        return oriented(self.axis, self.bay, self.line - (self.outward > 0))

    def beyond(self, grid: Grid, length: float) -> Box:
        at = float(grid.coordinates[1 - self.axis][self.line])
        tip = at + self.outward * length
        return Box.along(self.axis, interval(grid, self.axis, self.bay), (min(at, tip), max(at, tip)))


@dataclass(frozen=True, slots=True)
class Overhang:
    """One bay of a cantilever slab."""

    edge: Edge
    box: Box
    given: CantileverInput


def edges(grid: Grid, storey: int) -> Iterator[Edge]:
    for axis, line, bay, _ in grid.each_beam(storey):
        before, after = (grid.is_panel(storey, oriented(axis, bay, beside)) for beside in (line - 1, line))
        if before != after:
            yield Edge(axis, line, bay, 1 if before else -1)


@dataclass(frozen=True)
class FloorPlan:
    """`slabs` are the panels that have slab, whole or in part. `outline` bounds them with their overhangs or eaves."""

    slabs: tuple[Place, ...]
    voids: Mapping[Place, Void]
    overhangs: tuple[Overhang, ...]
    roof: LightRoof | None
    outline: Box
    ridge_height: float  # above the beams
