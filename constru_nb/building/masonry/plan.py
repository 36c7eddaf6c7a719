"""A storey's geometry as plain data: walls, openings, structural piers and the slab that the walls enclose.

`axis` is 0 for a wall that runs along X and 1 along Y. `at` is its other coordinate, and positions along it are plan
coordinates too, not distances from its start.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np
from scipy import ndimage

from constru_nb.building.masonry.wall_list import GivenWall, Point, Void, snapped
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import fixed
from constru_nb.codes.nec_vivienda.masonry import MOST_PIER_ASPECT
from constru_nb.mechanics.arrays import Floats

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
    def gaps(self) -> list[Stretch]:
        """What the ring beam spans."""
        return without((self.start, self.end), [(pier.start, pier.end) for pier in self.piers])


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
                np.ptp(self.lines[axis][box[axis].start : box[axis].stop + 1]) > 0.15 * self.size[axis]
                for axis in (0, 1)
            )
            for box in ndimage.find_objects(ndimage.label(~self.inside)[0])
        )


def without(whole: Stretch, removed: Sequence[Stretch]) -> list[Stretch]:
    left, reached = [], whole[0]
    for start, end in (*sorted(removed), (whole[1], whole[1])):
        if min(start, whole[1]) > reached:
            left.append((reached, min(start, whole[1])))
        reached = max(reached, end)
    return left


def draw_plan(
    walls: Sequence[GivenWall], voids: Sequence[Void], height: float, thickness: float, below: Plan | None
) -> Plan:
    """Raises InputError, with keys within the storey, for whatever the model cannot represent."""
    placed = tuple(_wall(f"muros[{n}]", each, height, thickness, below) for n, each in enumerate(walls, 1))
    for (_, first), (number, second) in combinations(enumerate(placed, 1), 2):
        if first.name == second.name:
            raise InputError.at(f"muros[{number}].nombre", f"ya hay un muro «{first.name}» en este piso")
        close = first.axis == second.axis and abs(first.at - second.at) < (first.thickness + second.thickness) / 2
        if close and first.start <= second.end and second.start <= first.end:
            raise InputError.at(f"muros[{number}]", f"toca o se monta sobre el muro «{first.name}»: únalos en uno")
    xs, ys = (np.unique([w.point(end)[axis] for w in placed for end in (w.start, w.end)]) for axis in (0, 1))
    plan = Plan(height, placed, tuple(voids), (xs, ys), _enclosed(placed, (xs, ys)))
    _refuse_loose_parts(plan)
    _refuse_stray_voids(plan)
    return plan


def _wall(key: str, given: GivenWall, height: float, thickness: float, below: Plan | None) -> Wall:
    axis, storey = int(given.desde.x == given.hasta.x), int(below is not None)
    at, first, last = given.desde[1 - axis], given.desde[axis], given.hasta[axis]
    sense, whole, thickness = (
        (1 if last > first else -1),
        (min(first, last), max(first, last)),
        given.espesor or thickness,
    )
    openings = []
    for each in given.vanos:
        start, end = sorted(snapped(first + sense * reach) for reach in (each.offset, each.offset + each.width))
        openings.append(Opening(each.kind, start, end, each.height))
    holes = [(each.start, each.end) for each in openings]
    unsupported: list[Stretch] = []
    if below:
        line = Line(given.nombre, storey, axis, at, *whole, thickness)
        under = next((wall for wall in below.walls if wall.contains(line)), None)
        if under is None:
            raise InputError.at(
                key,
                f"el muro «{given.nombre}» no tiene un muro debajo en toda su longitud, y un muro estructural debe "
                "llegar al cimiento. Si es un tabique, quítelo de la lista y sume su peso en «paredes» del piso 1",
            )
        if thickness > under.thickness + 1e-6:
            raise InputError.at(f"{key}.espesor", f"es más grueso que el muro «{under.name}», que lo sostiene")
        unsupported = under.gaps
    kept = [(a, b) for a, b in without(whole, holes + unsupported) if b - a >= height / MOST_PIER_ASPECT - 1e-9]
    piers = (
        Pier(f"M{storey + 1}-{given.nombre}.{n}", storey, axis, at, *ends, thickness) for n, ends in enumerate(kept, 1)
    )
    in_order = tuple(sorted(openings, key=lambda each: each.start))
    return Wall(
        given.nombre, storey, axis, at, *whole, thickness, in_order, tuple(piers), tuple(without(whole, holes + kept))
    )


def _enclosed(walls: Sequence[Wall], lines: tuple[Floats, Floats]) -> np.ndarray:
    """Floods a board, with a square for each grid line and each cell, from outside."""
    free = np.ones([2 * len(each) + 1 for each in lines], bool)
    for wall in walls:
        ends = zip(lines, wall.point(wall.start), wall.point(wall.end), strict=True)
        free[tuple(slice(2 * each.searchsorted(a) + 1, 2 * each.searchsorted(b) + 2) for each, a, b in ends)] = False
    regions = ndimage.label(free)[0]
    return (regions != regions[0, 0])[2:-1:2, 2:-1:2]


def _refuse_loose_parts(plan: Plan) -> None:
    if (slabs := ndimage.label(plan.inside)[1]) != 1:
        cause = "encierran losas separadas: calcule cada bloque aparte" if slabs else "no encierran ninguna losa"
        raise InputError.at("muros", f"los ejes de los muros {cause}")
    for number, wall in enumerate(plan.walls, 1):
        if not plan.sides_under_slab(wall).all():
            raise InputError.at(
                f"muros[{number}]",
                f"parte del muro «{wall.name}» queda fuera de la losa, que es lo que encierran los ejes de los muros: "
                "cierre el contorno, con una puerta ancha si hace falta, o quite esa parte",
            )
    for number, wall in enumerate(plan.walls, 1):
        for end in (end for gap in wall.gaps for end in gap if plan.bearing(wall, end) is None):
            x, y = (fixed(each, 2) for each in wall.point(end))
            raise InputError.at(
                f"muros[{number}]",
                f"la viga del muro «{wall.name}» queda en volado en ({x}; {y}) m: hace falta allí un tramo macizo "
                f"de al menos {fixed(plan.height / MOST_PIER_ASPECT, 2)} m, de este muro o del que lo cruza, sin "
                "vanos debajo",
            )
    for axis, name in enumerate("XY"):
        if len({pier.at for pier in plan.piers if pier.axis == axis}) < 2:
            raise InputError.at("muros", f"hacen falta tramos macizos en al menos dos ejes paralelos a {name}")


def _refuse_stray_voids(plan: Plan) -> None:
    def shared(void: Void, low: Point, high: Point) -> float:
        sides = (sorted((void.desde[axis], void.hasta[axis])) for axis in (0, 1))
        reach = ((a, b, *sorted((low[axis], high[axis]))) for axis, (a, b) in enumerate(sides))
        return float(np.prod([max(min(b, d) - max(a, c), 0) for a, b, c, d in reach]))

    for index, void in enumerate(plan.voids):
        if sum(shared(void, *cell) for cell in plan.rectangles()) < void.area - 1e-7:
            raise InputError.at(f"huecos[{index + 1}]", "se sale de la losa")
        if any(shared(void, other.desde, other.hasta) for other in plan.voids[:index]):
            raise InputError.at(f"huecos[{index + 1}]", "se monta sobre otro hueco")
        for wall in plan.walls:
            across, along = (sorted((void.desde[axis], void.hasta[axis])) for axis in (1 - wall.axis, wall.axis))
            if across[0] < wall.at < across[1] and wall.start < along[1] and along[0] < wall.end:
                raise InputError.at(f"huecos[{index + 1}]", f"lo atraviesa el muro «{wall.name}», que queda sin losa")
    if sum(void.area for void in plan.voids) > plan.area - 1e-6:
        raise InputError.at("huecos", "no dejan nada de losa")
