"""One drawing at one scale: geometry in metres, with lettering sized for the paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np

from constru_nb.calc.numbers import fixed
from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.lettering import LINE_PITCH, SMALL, one_line
from constru_nb.drawings.shapes import Align, Circle, Dimension, Extent, Hatch, Pattern, Point, Polyline, Shape, Text

_CLEARANCE = 0.3
_AROUND = ((1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1))
_SCALES = (5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 1000)


def fitting_scale(width: float, height: float, finest: int = 50, room: Point = (720, 440)) -> int:
    """The first usual scale from `finest` on at which so many metres fit `room` millimetres."""
    needed = max(finest, 1000 * width / room[0], 1000 * height / room[1])
    return next((scale for scale in _SCALES if scale >= needed), _SCALES[-1])


class View:
    """With no `scale` (tables, notes) its units are millimetres of paper. `subject` goes in the title block."""

    def __init__(self, title: str, scale: int | None = None, subject: str = "") -> None:
        self.title, self.scale, self.subject = title, scale, subject or title
        self.mm = scale / 1000 if scale else 1.0
        self.shapes: list[Shape] = []
        self.texts: list[tuple[Text, Extent]] = []
        self._taken: list[Extent] = []
        self._segments: list[tuple[float, float, float, float]] = []

    def line(self, start: Point, end: Point, layer: Layer = layers.THIN) -> None:
        self.polyline((start, end), layer)

    def polyline(self, points: Iterable[Point], layer: Layer = layers.CONCRETE, closed: bool = False) -> None:
        line = Polyline(tuple((float(x), float(y)) for x, y in points), layer, closed)
        self.shapes.append(line)
        self._obstruct(line)

    def rectangle(
        self, corner: Point, opposite: Point, layer: Layer = layers.CONCRETE, fill: Pattern | None = None
    ) -> None:
        corners = Extent.of((corner, opposite)).corners
        if fill:
            self.hatch(corners, fill, layer if fill == "solid" else layers.HATCHES)
        self.polyline(corners, layer, closed=True)

    def circle(self, centre: Point, radius: float, layer: Layer = layers.THIN, filled: bool = False) -> None:
        self.shapes.append(Circle(centre, radius, layer, filled))

    def hatch(self, points: Iterable[Point], pattern: Pattern = "diagonal", layer: Layer = layers.HATCHES) -> None:
        hatch = Hatch(tuple(points), pattern, layer)
        self.shapes.append(hatch)
        if pattern == "solid":
            self.reserve(Extent.of(hatch.points))

    def reserve(self, extent: Extent) -> None:
        """Keeps later labels out."""
        self._taken.append(extent)

    def text(
        self,
        at: Point,
        text: str,
        height: float = SMALL,
        align: Align = "centre",
        angle: float = 0,
        bold: bool = False,
        layer: Layer = layers.TEXTS,
    ) -> Extent:
        """Exactly there, whatever is there already. Several lines are centred on `at`."""
        return self._write(_lines(Text(at, text, height, layer, align, angle, bold), self.mm))

    def label(
        self,
        places: Point | Sequence[Point],
        text: str,
        height: float = SMALL,
        align: Align = "centre",
        angle: float = 0,
        bold: bool = False,
        layer: Layer = layers.TEXTS,
        target: Point | None = None,
    ) -> Extent:
        """At the first of `places` that is clear of text and crosses fewest lines; else on a leader to `target`."""
        points: Sequence[Point] = places if isinstance(places[0], tuple) else [places]  # type: ignore[assignment, list-item]
        options = [_lines(Text(at, text, height, layer, align, angle, bold), self.mm) for at in points]
        best = self._clearest([self._extent_of(lines) for lines in options])
        if best is None:
            return self.leader(target or points[0], text, height=height, bold=bold, layer=layer)
        return self._write(options[best])

    def leader(
        self,
        target: Point,
        text: str,
        offset: Point = (6, 6),
        height: float = SMALL,
        bold: bool = False,
        layer: Layer = layers.TEXTS,
    ) -> Extent:
        """A note with a line to `target`, `offset` millimetres from it if there is room, else as near as can be."""
        mm, reach = self.mm, 0.0
        sense = math.copysign(1, offset[0]), math.copysign(1, offset[1])
        steps = [offset, *((offset[0], offset[1] + sense[1] * 3.5 * step) for step in (1, 2))]
        while True:
            steps += [
                (x * sense[0] * (reach + far), y * sense[1] * (reach + far)) for far in (5, 9) for x, y in _AROUND
            ]
            elbows = [(target[0] + x * mm, target[1] + y * mm) for x, y in steps]
            sides = [1 if x >= 0 else -1 for x, _ in steps]
            options = [
                _lines(
                    Text((x + 2.5 * side * mm, y), text, height, layer, "left" if side > 0 else "right", 0, bold), mm
                )
                for (x, y), side in zip(elbows, sides, strict=True)
            ]
            struck = [2 * _crossings(np.array([(*target, *elbow)]), self._taken_array()).sum() for elbow in elbows]
            best = self._clearest([self._extent_of(lines) for lines in options], struck)
            if best is not None:
                x, y = elbows[best]
                self.polyline((target, (x, y), (x + 1.8 * sides[best] * mm, y)), layers.DIMENSIONS)
                self.circle(target, 0.3 * mm, layers.DIMENSIONS, filled=True)
                return self._write(options[best])
            steps, reach = [], reach + 8

    def dimension(
        self,
        start: Point,
        end: Point,
        offset: float,
        unit: Literal["m", "cm"] = "m",
        wording: str = "<>",
        axis: int | None = None,
    ) -> None:
        """Along x or y. Its line lies `offset` millimetres above or right of `start`; "<>" stands for the length."""
        if axis is None:
            axis = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
        low, high = sorted((start[axis], end[axis]))
        if high - low < 1e-4:
            return
        mm, factor = self.mm, 100 if unit == "cm" else 1
        half_centimetres = abs((high - low) * 100 - round((high - low) * 100)) > 0.05
        decimals = (0 if unit == "cm" else 2) + half_centimetres
        level = start[1 - axis] + offset * mm
        text = wording.replace("<>", fixed((high - low) * factor, decimals))
        label = Text((0, 0), text, SMALL, layers.DIMENSIONS, angle=90 * axis)
        beside, up = (label.width / 2 + 1.2) * mm, (-mm if axis else mm)
        middle, aside = (low + high) / 2, min(1.6 * beside, max((high - low) / 2 - beside, 0))
        cramped = 2 * (high - low < label.width * mm)
        penalties = [*(cramped + each for each in (0, 1.5, 0.2, 1.5, 0.2, 1.5)), 2, 2.5, 2, 2.5]
        best, row = None, 0
        while best is None:
            alongs = (middle, middle + aside, middle - aside, high + beside, low - beside)
            spots = [(along, level + side * (1.9 + 3.4 * row) * up) for along in alongs for side in (1, -1)]
            options = [replace(label, at=spot[::-1] if axis else spot) for spot in spots]
            best, row = self._clearest([each.extent(mm) for each in options], penalties), row + 1
        dimension = Dimension(start, end, axis, level, factor, decimals, wording, options[best])
        self.shapes.append(dimension)
        self._note(dimension.label)
        for stroke in dimension.strokes(mm):
            self._obstruct(stroke)

    def dimensions(self, points: Sequence[Point], offset: float, unit: Literal["m", "cm"] = "m") -> None:
        for start, end in pairwise(points):
            self.dimension(start, end, offset, unit)

    def bubble(self, centre: Point, name: str) -> None:
        """The name of an axis, in a circle of 4 mm radius."""
        self.circle(centre, 4 * self.mm, layers.TEXTS)
        self.text(centre, name, 3.0 if len(name) < 3 else SMALL, bold=True)
        self.reserve(Extent(*centre, *centre).grown(4 * self.mm))

    def plain_shapes(self) -> Iterator[Polyline | Circle | Hatch | Text]:
        for shape in self.shapes:
            if isinstance(shape, Dimension):
                yield from shape.strokes(self.mm)
                yield shape.label
            else:
                yield shape

    def extent(self) -> Extent:
        points = [corner for _, extent in self.texts for corner in extent.corners]
        for shape in self.shapes:
            if isinstance(shape, Circle):
                points += Extent(*shape.centre, *shape.centre).grown(shape.radius).corners
            elif isinstance(shape, Dimension):
                points += [point for stroke in shape.strokes(self.mm) for point in stroke.points]
            elif not isinstance(shape, Text):
                points += shape.points
        return Extent.of(points or [(0, 0)])

    def _obstruct(self, line: Polyline) -> None:
        if line.layer is not layers.BLOCKS:
            self._segments += [(*a, *b) for a, b in pairwise(line.points + line.points[: line.closed])]

    def _note(self, text: Text) -> None:
        if text.height < SMALL:
            raise ValueError(f"lettering under {SMALL} mm cannot be read on site: {text.text}")
        extent = text.extent(self.mm)
        self.texts.append((text, extent))
        self._taken.append(extent)

    def _write(self, lines: list[Text]) -> Extent:
        for line in lines:
            if line.text.strip():
                self.shapes.append(line)
                self._note(line)
        return self._extent_of(lines)

    def _extent_of(self, lines: list[Text]) -> Extent:
        return Extent.of(corner for line in lines for corner in line.extent(self.mm).corners)

    def _taken_array(self) -> np.ndarray:
        return np.array(self._taken).reshape(-1, 4)

    def _clearest(self, extents: list[Extent], penalties: Sequence[float] | None = None) -> int | None:
        whole = Extent.of(corner for extent in extents for corner in extent.corners).grown(self.mm)
        near = [taken for taken in self._taken if taken.meets(whole)]
        free = [i for i, each in enumerate(extents) if not any(map(each.grown(_CLEARANCE * self.mm).meets, near))]
        if len(free) < 2:
            return free[0] if free else None
        crossed = _crossings(np.array(self._segments).reshape(-1, 4), np.array(extents)).sum(axis=0)
        return min(free, key=lambda i: min(crossed[i], 4) + (penalties[i] if penalties else 0) + 0.1 * i)


def _lines(text: Text, mm: float) -> list[Text]:
    lines = text.text.split("\n")
    angle, pitch = math.radians(text.angle), LINE_PITCH * text.height * mm
    rises = [((len(lines) - 1) / 2 - row) * pitch for row in range(len(lines))]
    return [
        replace(text, text=one_line(line), at=(text.at[0] - up * math.sin(angle), text.at[1] + up * math.cos(angle)))
        for line, up in zip(lines, rises, strict=True)
    ]


def _crossings(segments: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    """Whether each segment (rows) enters each box (columns), by separating axes."""
    x0, y0, x1, y1 = segments.T[:, :, None]
    left, bottom, right, top = boxes.T
    across_x = (np.minimum(x0, x1) < right) & (np.maximum(x0, x1) > left)
    across_y = (np.minimum(y0, y1) < top) & (np.maximum(y0, y1) > bottom)
    distance = abs((x1 - x0) * (bottom + top - 2 * y0) - (y1 - y0) * (left + right - 2 * x0))
    return across_x & across_y & (distance <= abs(x1 - x0) * (top - bottom) + abs(y1 - y0) * (right - left))
