"""Cross-sections of beams and columns, with their hoops and cross-ties."""

import math
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.codes.aci318 import beams, detailing
from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.shapes import Extent, Point
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import centimetres
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.column.section import ColumnSection


def dot(view: View, at: Point, diameter: float, layer: Layer = layers.BARS) -> None:
    view.circle(at, max(diameter / 2000, 0.4 * view.mm), layer, filled=True)


def arc(centre: Point, radius: float, start: float, stop: float) -> list[Point]:
    angles = np.radians(np.linspace(start, stop, 7))
    return [(centre[0] + radius * math.cos(each), centre[1] + radius * math.sin(each)) for each in angles]


def beyond(point: Point, length: float, angle: float) -> Point:
    return point[0] + length * math.cos(math.radians(angle)), point[1] + length * math.sin(math.radians(angle))


def draw_hoop(view: View, outer: Extent, diameter: int, held: float) -> None:
    """Closed by two 135° hooks round its top left bar, of diameter `held`."""
    size = diameter / 1000
    radius, tail = (held / 1000 + size) / 2, detailing.TAIL_135.si(d_b=size)
    low_left, low_right, top_right, top_left = outer.grown(-size / 2 - radius).corners
    path = [
        *arc(top_left, radius, 45, 180),
        *arc(low_left, radius, 180, 270),
        *arc(low_right, radius, 270, 360),
        *arc(top_right, radius, 0, 90),
        *arc(top_left, radius, 90, 225),
    ]
    view.polyline([beyond(path[0], tail, -45), *path, beyond(path[-1], tail, -45)], layers.HOOPS)


def draw_cross_tie(view: View, first: Point, second: Point, diameter: int, held: float) -> None:
    """Hooked round the bars at `first` and `second`."""
    radius, tail = (held + diameter) / 2000, detailing.TAIL_135.si(d_b=diameter / 1000)
    heading = math.degrees(math.atan2(second[1] - first[1], second[0] - first[0]))
    path = [*arc(first, radius, heading + 135, heading + 270), *arc(second, radius, heading - 90, heading + 45)]
    view.polyline([beyond(path[0], tail, heading + 45), *path, beyond(path[-1], tail, heading + 135)], layers.HOOPS)


def draw_column_section(view: View, section: ColumnSection, centre: Point, turned: bool = False) -> Extent:
    """With X to the right, or with Y if it is `turned`."""
    if turned:
        swapped = section.legs(1), section.legs(0)
        section = replace(section, sides=section.sides[::-1], counts=section.counts[::-1], tie_legs=swapped)
    (x, y), (width, depth) = centre, section.sides
    box = Extent(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2)
    view.polyline(box.corners, layers.COLUMNS, closed=True)
    draw_hoop(view, box.grown(-section.materials.cover), section.hoop, section.diameter)
    for along, across in section.positions:
        dot(view, (x + along, y + across), section.diameter)
    bars = box.grown(-section.edge_distance)
    for axis in (0, 1):
        count, legs = section.counts[1 - axis], section.legs(axis)
        for leg in range(1, legs - 1):
            at = bars[1 - axis] + round(leg * (count - 1) / (legs - 1)) * section.bar_spacings[1 - axis]
            first, second = ((at, end) if axis else (end, at) for end in bars[axis::2])
            draw_cross_tie(view, first, second, section.hoop, section.diameter)
    return box


@dataclass(frozen=True, slots=True)
class Layers:
    """The bars near one face of a beam."""

    outer: int
    inner: int
    diameter: int

    def __str__(self) -> str:
        return f"{self.outer + self.inner}Ø{self.diameter}" + f"\n({self.inner} en 2.ª capa)" * bool(self.inner)


def spread(count: int, legs: int) -> list[float]:
    """From -1 to 1: a bar at each leg, and the rest shared out between them."""
    if count <= legs:
        return [float(each) for each in np.linspace(-1, 1, legs)[np.linspace(0, legs - 1, count).round().astype(int)]]
    tied = np.linspace(0, count - 1, legs).round()
    return [float(each) for each in np.interp(range(count), tied, np.linspace(-1, 1, legs))]


@dataclass(frozen=True, slots=True)
class BeamCut:
    """`hoops` is the call-out of the hoop and of its cross-ties."""

    width: float
    depth: float
    cover: float
    top: Layers
    bottom: Layers
    stirrup: int
    legs: int
    hoops: str
    sides: Bars | None = None

    def reach(self, face: Layers) -> float:
        """From the middle to the corner bars."""
        return self.width / 2 - self.cover - (self.stirrup + face.diameter / 2) / 1000

    def draw(self, view: View, top_middle: Point) -> tuple[Point, Point]:
        """Gives the right-hand bar of each face."""
        x, y = top_middle
        box = Extent(x - self.width / 2, y - self.depth, x + self.width / 2, y)
        view.polyline(box.corners, layers.BEAMS, closed=True)
        draw_hoop(view, box.grown(-self.cover), self.stirrup, self.top.diameter)
        corners = []
        for face, level, inward, layer in (
            (self.top, y, -1, layers.TOP_BARS),
            (self.bottom, box.bottom, 1, layers.BARS),
        ):
            level += inward * (self.width / 2 - self.reach(face))
            second = level + inward * (face.diameter / 1000 + beams.LEAST_BAR_GAP)
            shares = spread(face.outer, self.legs)
            for share in shares:
                dot(view, (x + share * self.reach(face), level), face.diameter, layer)
            # The second layer lies right behind the first, from the corners in.
            for share in sorted(shares, key=lambda each: -round(abs(each), 6))[: face.inner]:
                dot(view, (x + share * self.reach(face), second), face.diameter, layer)
            corners.append((x + self.reach(face), level))
        for share in spread(self.legs, self.legs)[1:-1]:
            first, last = ((x + share * (corner[0] - x), corner[1]) for corner in corners)
            draw_cross_tie(view, first, last, self.stirrup, self.top.diameter)
        if self.sides:
            for level in np.linspace(corners[0][1], corners[1][1], self.sides.count // 2 + 2)[1:-1]:
                for side in (-1, 1):
                    dot(view, (x + side * self.reach(self.top), float(level)), self.sides.diameter)
        return corners[0], corners[1]

    def view(self, title: str, subject: str) -> View:
        view = View(title, 10, subject)
        top, bottom = self.draw(view, (0, 0))
        left, mm = -self.width / 2, view.mm
        view.dimension((left, 0), (-left, 0), 4)
        view.dimension((left, -self.depth), (left, 0), -4)
        text = f"{self.hoops}\nRecubrimiento {centimetres(self.cover)} cm"
        view.text((left - 6 * mm, -self.depth - (3 + 1.7 * len(text.splitlines())) * mm), text, align="left")
        reach = (self.cover + 0.02) / mm + 2
        view.leader(top, str(self.top), (reach, -2), bold=True)
        view.leader(bottom, str(self.bottom), (reach, 2), bold=True)
        if self.sides:
            level = top[1] + (bottom[1] - top[1]) / (self.sides.count // 2 + 1)
            view.leader((top[0], level), f"{self.sides} laterales", (reach, 0))
        return view
