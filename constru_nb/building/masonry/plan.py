"""A storey's geometry as plain data: walls, openings, structural piers and the slab that the walls enclose.

`axis` is 0 for a wall that runs along X and 1 along Y. `at` is its other coordinate, and positions along it are plan
coordinates too, not distances from its start.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import ndimage

from constru_nb.building.masonry.wall_list import Point, Void
from constru_nb.codes.nec_ds.forces import NOTCH_LIMIT
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.intervals import without

Stretch = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Opening:
    kind: str
    start: float
    end: float
    height: float

    @property
    def width(self) -> float:
        return self.end - self.start


@dataclass(frozen=True, slots=True)
class Line:
    name: str
    storey: int
    axis: int
    at: float
    start: float
    end: float
    thickness: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def point(self, position: float) -> Point:
        return Point(self.at, position) if self.axis else Point(position, self.at)

    def holds(self, point: Point) -> bool:
        return point[1 - self.axis] == self.at and self.start <= point[self.axis] <= self.end

    def contains(self, other: "Line") -> bool:
        return self.holds(other.point(other.start)) and self.holds(other.point(other.end))

    def crosses(self, other: "Line") -> bool:
        return self.axis != other.axis and self.start <= other.at <= self.end and other.start <= self.at <= other.end


@dataclass(frozen=True, slots=True)
class Pier(Line):
    """A structural stretch of wall: with no opening, and solid down to the foundation."""


@dataclass(frozen=True, slots=True)
class Wall(Line):
    openings: tuple[Opening, ...]
    piers: tuple[Pier, ...]
    infills: tuple[Stretch, ...]  # solid, but too short or over an opening: they only weigh

    @property
    def label(self) -> str:
        """Its name among the walls of every storey."""
        return f"M{self.storey + 1}-{self.name}"

    @property
    def gaps(self) -> list[Stretch]:
        """What the ring beam spans."""
        return without([(self.start, self.end)], [(pier.start, pier.end) for pier in self.piers])


@dataclass(frozen=True, eq=False)
class Plan:
    """The slab is the cells, between the grid's `lines`, that are `inside`."""

    height: float
    walls: tuple[Wall, ...]
    voids: tuple[Void, ...]
    lines: tuple[Floats, Floats]
    inside: np.ndarray

    @property
    def piers(self) -> list[Pier]:
        return [pier for wall in self.walls for pier in wall.piers]

    @property
    def area(self) -> float:
        """Within the axes of the outer walls, voids included."""
        return float(np.diff(self.lines[0]) @ self.inside @ np.diff(self.lines[1]))

    @property
    def size(self) -> tuple[float, float]:
        return float(np.ptp(self.lines[0])), float(np.ptp(self.lines[1]))

    def rectangles(self) -> Iterator[tuple[Point, Point]]:
        xs, ys = self.lines
        for i, j in np.argwhere(self.inside):
            yield Point(float(xs[i]), float(ys[j])), Point(float(xs[i + 1]), float(ys[j + 1]))

    def covers(self, x: Floats, y: Floats) -> np.ndarray:
        i, j = np.searchsorted(self.lines[0], x), np.searchsorted(self.lines[1], y)
        return np.pad(self.inside, 1)[i, j]

    def sides_under_slab(self, wall: Line) -> np.ndarray:
        """For each cell along the wall, how many of its two faces look under the slab."""
        along = np.array([(a + b) / 2 for a, b in pairwise(self.lines[wall.axis]) if wall.start <= a < wall.end])
        faces = ((along, np.full_like(along, wall.at + side)) for side in (-1e-4, 1e-4))
        return np.sum([self.covers(*(face[::-1] if wall.axis else face)) for face in faces], axis=0)

    def bearing(self, wall: Wall, position: float) -> Pier | None:
        """The pier, of this wall or of one across it, that stands at this point."""
        return next((pier for pier in (*wall.piers, *self.piers) if pier.holds(wall.point(position))), None)

    def spans(self, wall: Wall) -> list[Stretch]:
        """The ring beam's spans: the wall's gaps, divided where a pier crosses them."""
        props = [pier.at for pier in self.piers if pier.crosses(wall)]
        return [
            span
            for start, end in wall.gaps
            for span in pairwise(sorted({start, end, *(prop for prop in props if start < prop < end)}))
        ]

    @property
    def slab_span(self) -> float:
        """The longest way that any part of the slab must span, taking the shorter of its two directions."""
        spans = []
        for low, high in self.rectangles():
            centre, between = np.add(low, high) / 2, []
            for axis in (0, 1):
                met = [w.at for w in self.walls if w.axis == axis and w.start < centre[axis] < w.end]
                here = centre[1 - axis]
                between.append(min(at for at in met if at > here) - max(at for at in met if at < here))
            spans.append(min(between))
        return max(spans)

    @property
    def has_deep_recess(self) -> bool:
        """Whether the outline falls short of its rectangle by more than 15 % of both sides."""
        return any(
            all(
                np.ptp(self.lines[axis][box[axis].start : box[axis].stop + 1]) > NOTCH_LIMIT * self.size[axis]
                for axis in (0, 1)
            )
            for box in ndimage.find_objects(ndimage.label(~self.inside)[0])
        )
