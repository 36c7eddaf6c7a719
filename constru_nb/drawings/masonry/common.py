"""What the views of a masonry house share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.building.masonry.ties import TieColumn
from constru_nb.detailing.masonry.concrete import row_axis
from constru_nb.detailing.masonry.house import House
from constru_nb.detailing.masonry.schedule import masonry_schedule
from constru_nb.detailing.model import Member, Placement
from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.shapes import Extent, Pattern, turned
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm
from constru_nb.mechanics.intervals import Interval


class Site(House):
    """The house with its bars."""

    def __init__(self, result: MasonryHouseResult) -> None:
        super().__init__(result)
        self.schedule, self.cells = masonry_schedule(result), result.cells
        self._types: dict[object, str] = {}
        self.column_types: dict[str, list[TieColumn]] = {}
        for column in (each for columns in result.columns for each in columns):
            bars = self.schedule.member(column.name).bars
            key = column.sides[row_axis(column)], *(replace(each, part="") for each in bars)
            name = self._types.setdefault(key, f"CC{len(self._types) + 1}")
            self.column_types.setdefault(name, []).append(column)

    def type_of(self, column: TieColumn) -> str:
        return next(name for name, columns in self.column_types.items() if column in columns)

    def mark(self, placed: Placement) -> str:
        return f"Ø{placed.bar.diameter} Mc{self.schedule.marks[placed.bar]}"

    def callout(self, bars: Iterable[Placement]) -> str:
        """Equal bars are added up, whatever their spacing."""
        total: Counter[str] = Counter()
        for each in bars:
            total[self.mark(each)] += each.count
        return " + ".join(f"{count}{mark}" for mark, count in total.items())

    def hoops(self, member: Member, word: str = "estribos ") -> str:
        placed = member.with_role("estribo")
        spacings = " y ".join(cm(each) for each in sorted({each.spacing for each in placed}))
        return f"{word}{self.callout(placed)} @{spacings}" if placed else ""


def box(axis: int, along: Interval, across: Interval) -> Extent:
    return Extent.of(turned(axis, *corner) for corner in zip(along, across, strict=True))


def about(middle: float, width: float) -> Interval:
    return middle - width / 2, middle + width / 2


def rectangle(view: View, extent: Extent, layer: Layer = layers.CONCRETE, fill: Pattern | None = None) -> None:
    view.rectangle(extent[:2], extent[2:], layer, fill)


def outline(view: View, boxes: Sequence[Extent], layer: Layer, holes: Sequence[Extent] = ()) -> None:
    """The edge of the boxes taken together, less the holes."""
    if not boxes:
        return
    edges = np.round([*boxes, *holes], 6)
    cuts = np.unique(edges[:, ::2]), np.unique(edges[:, 1::2])
    solid = np.zeros([len(each) + 1 for each in cuts], bool)
    for index, each in enumerate(edges):
        solid[tuple(slice(*cuts[axis].searchsorted(each[axis::2]) + 1) for axis in (0, 1))] = index < len(boxes)
    for axis, cells in enumerate((solid.T, solid)):
        for at, changes in zip(cuts[1 - axis], cells[1:] != cells[:-1], strict=True):
            for is_edge, run in groupby(range(len(changes)), changes.__getitem__):
                if is_edge:
                    found = list(run)
                    ends = cuts[axis][found[0] - 1], cuts[axis][found[-1]]
                    view.polyline([turned(axis, end, at) for end in ends], layer)


def dot(view: View, at: tuple[float, float], diameter: int) -> None:
    view.circle(at, max(diameter / 2000, 0.45 * view.mm), layers.BARS, filled=True)


def courses(view: View, face: Extent, unit: tuple[float, float], origin: tuple[float, float]) -> None:
    """Units in running bond, from `origin`."""
    (length, height), (x0, y0) = unit, origin
    for row in range(int(np.floor((face.bottom - y0) / height + 1e-6)), int(np.ceil((face.top - y0) / height - 1e-6))):
        low, high = max(y0 + row * height, face.bottom), min(y0 + (row + 1) * height, face.top)
        view.line((face.left, low), (face.right, low), layers.BLOCKS)
        first = face.left + (x0 + row % 2 * length / 2 - face.left) % length
        for x in np.arange(first, face.right, length):
            view.line((x, low), (x, high), layers.BLOCKS)


def failure(*members: Member) -> str:
    return " NO CUMPLE" if any(each.failed for each in members) else ""
