"""What all the details share: a window on the structure, and the members and bars that are seen through it."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import TypeVar

from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.shapes import Extent, Point
from constru_nb.drawings.view import View

EVERYWHERE = Extent(-math.inf, -math.inf, math.inf, math.inf)
HOOP, IN_JOINT = "estribo", " de nudo"
_TOLERANCE = 1e-6
T = TypeVar("T")


@dataclass(frozen=True)
class Pen:
    """Draws what falls within `window`, moved by `shift`."""

    view: View
    window: Extent = EVERYWHERE
    shift: Point = (0.0, 0.0)

    def at(self, x: float, y: float) -> Point:
        return x + self.shift[0], y + self.shift[1]

    def path(self, points: Sequence[Point], layer: Layer) -> None:
        runs: list[list[Point]] = []
        for segment in pairwise(points):
            if kept := _clipped(*segment, self.window):
                if runs and math.dist(runs[-1][-1], kept[0]) < _TOLERANCE:
                    runs[-1].append(kept[1])
                else:
                    runs.append(list(kept))
        for run in runs:
            self.view.polyline([self.at(*point) for point in run], layer)

    def concrete(self, boxes: Iterable[Extent]) -> None:
        """The outline of boxes cast together. Where the window cuts them, the line is thin."""
        inside = trimmed(boxes, self.window)
        xs, ys = (sorted({at for box in inside for at in box[axis::2]}) for axis in (0, 1))
        filled = {
            (i, j)
            for box in inside
            for i, j in product(
                range(xs.index(box.left), xs.index(box.right)), range(ys.index(box.bottom), ys.index(box.top))
            )
        }
        for (i, j), side in product(sorted(filled), (0, 1)):
            if (i + 2 * side - 1, j) not in filled:
                self._edge((xs[i + side], ys[j]), (xs[i + side], ys[j + 1]), 0)
            if (i, j + 2 * side - 1) not in filled:
                self._edge((xs[i], ys[j + side]), (xs[i + 1], ys[j + side]), 1)

    def _edge(self, start: Point, end: Point, normal: int) -> None:
        is_cut = any(abs(start[normal] - limit) < 1e-3 for limit in self.window[normal::2])
        self.view.line(self.at(*start), self.at(*end), layers.AXES if is_cut else layers.CONCRETE)


def _clipped(start: Point, end: Point, window: Extent) -> tuple[Point, Point] | None:
    first, last = 0.0, 1.0
    for axis in (0, 1):
        (low, high), run = window[axis::2], end[axis] - start[axis]
        if abs(run) > _TOLERANCE:
            enters, leaves = sorted((limit - start[axis]) / run for limit in (low, high))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= start[axis] <= high:
            return None
    if first >= last:
        return None
    a, b = ((start[0] + (end[0] - start[0]) * t, start[1] + (end[1] - start[1]) * t) for t in (first, last))
    return a, b


def trimmed(boxes: Iterable[Extent], window: Extent) -> list[Extent]:
    parts = ((*map(max, box[:2], window[:2]), *map(min, box[2:], window[2:])) for box in boxes)
    rounded = (Extent(*(round(at, 4) for at in part)) for part in parts)
    return [box for box in rounded if box.width > 0 and box.height > 0]


def cut(members: Iterable[Member], axis: int, across: float) -> list[Extent]:
    """Their solids on the vertical plane that runs along `axis` through `across`."""
    return [
        Extent(solid[axis][0], solid[2][0], solid[axis][1], solid[2][1])
        for member in members
        for solid in member.solids
        if solid[1 - axis][0] < across < solid[1 - axis][1]
    ]


def of_kind(schedule: Schedule, *kinds: str) -> list[Member]:
    return [member for kind in kinds for member in schedule.kinds.get(kind, ())]


def main_bars(member: Member) -> list[Placement]:
    return [each for each in member.bars if not each.per_station]


def alike(things: Iterable[T], key: Callable[[T], Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return list(groups.values())


def batched(things: Sequence[T], size: int) -> list[Sequence[T]]:
    return [things[start : start + size] for start in range(0, len(things), size)]


def steel_key(member: Member) -> Hashable:
    """Equal for members with the same bars in the same places. One that fails is never drawn as one that passes."""
    bars = tuple(
        (each.bar, each.role, each.count, round(each.start, 3), round(each.stop, 3), each.spacing)
        for each in member.bars
    )
    return bars, member.notes, bool(member.failed)
