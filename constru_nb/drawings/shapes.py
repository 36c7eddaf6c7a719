"""What a view holds. Points are in the view's units; `mm` is how many of them make a millimetre of paper."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Literal, NamedTuple

from constru_nb.drawings.layers import DIMENSIONS, Layer
from constru_nb.drawings.lettering import text_width

Point = tuple[float, float]
Pattern = Literal["solid", "grey", "diagonal", "cross", "dots"]
Align = Literal["left", "centre", "right"]
ALIGNED = {"left": 0.0, "centre": 0.5, "right": 1.0}
TICK, EXTENSION_GAP, EXTENSION_BEYOND = 0.8, 1.0, 1.2
# Accents and descenders, as shares of a capital's height.
_ABOVE, _BELOW = 0.27, 0.33


def turned(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, points: Iterable[Point]) -> "Extent":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, margin: float) -> "Extent":
        return Extent(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def meets(self, other: "Extent") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )


@dataclass(frozen=True)
class Polyline:
    points: tuple[Point, ...]
    layer: Layer
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    layer: Layer
    filled: bool = False


@dataclass(frozen=True)
class Hatch:
    points: tuple[Point, ...]
    pattern: Pattern
    layer: Layer


@dataclass(frozen=True)
class Text:
    """One line. `at` is level with the middle of its capitals; `angle` is in degrees, anticlockwise."""

    at: Point
    text: str
    height: float
    layer: Layer
    align: Align = "centre"
    angle: float = 0.0
    bold: bool = False

    @property
    def width(self) -> float:
        return text_width(self.text, self.height, self.bold)

    def point(self, along: float, across: float, mm: float) -> Point:
        """Paper millimetres from the start of the baseline."""
        along -= ALIGNED[self.align] * self.width
        across -= self.height / 2
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return self.at[0] + (along * cos - across * sin) * mm, self.at[1] + (along * sin + across * cos) * mm

    def extent(self, mm: float) -> Extent:
        levels = (-_BELOW * self.height, (1 + _ABOVE) * self.height)
        return Extent.of(self.point(along, across, mm) for along in (0, self.width) for across in levels)


@dataclass(frozen=True)
class Dimension:
    """Measures along x (`axis` 0) or y, with its line at the other coordinate `level`; shows length × `factor`."""

    start: Point
    end: Point
    axis: int
    level: float
    factor: float
    decimals: int
    wording: str
    label: Text

    def strokes(self, mm: float) -> list[Polyline]:
        point = partial(turned, self.axis)
        lines = [(point(self.start[self.axis], self.level), point(self.end[self.axis], self.level))]
        for end in (self.start, self.end):
            along, across = end[self.axis], end[1 - self.axis]
            side = math.copysign(mm, self.level - across)
            lines.append(
                (point(along, across + side * EXTENSION_GAP), point(along, self.level + side * EXTENSION_BEYOND))
            )
            tick = TICK * mm
            lines.append((point(along - tick, self.level - tick), point(along + tick, self.level + tick)))
        return [Polyline(line, DIMENSIONS) for line in lines]


Shape = Polyline | Circle | Hatch | Text | Dimension
