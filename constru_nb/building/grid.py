"""Axes, levels, and the number and name of every node and member. Axis 0 is X and axis 1 is Y."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase

import numpy as np

from constru_nb.mechanics.arrays import Floats, Ints

Place = tuple[int, int]
"""A crossing of two axes, or the panel that starts at it, by its index along X and along Y."""
ABSENT = 10**9
"""The number of a node or member that is not there. As an index it raises, where -1 would give another's result."""
BELOW_GROUND = -1
"""The storey of the stub columns and their tie beams."""


def place_name(place: Place) -> str:
    return f"{ascii_uppercase[place[0]]}{place[1] + 1}"


def oriented(axis: int, along: int, across: int) -> Place:
    return (across, along) if axis else (along, across)


def panels_at_crossings(has_panel: np.ndarray) -> Ints:
    """How many panels touch each crossing [storey, i, j]."""
    padded = np.pad(has_panel.astype(np.intp), ((0, 0), (1, 1), (1, 1)))
    return padded[:, 1:, 1:] + padded[:, :-1, 1:] + padded[:, 1:, :-1] + padded[:, :-1, :-1]


def _numbered(*masks: np.ndarray) -> list[Ints]:
    starts = np.cumsum([0, *(mask.sum() for mask in masks)])
    return [
        np.where(mask, start + mask.cumsum().reshape(mask.shape) - 1, ABSENT)
        for start, mask in zip(starts, masks, strict=False)
    ]


class Grid:
    """Beams run round every panel, and columns stand at its corners unless `omitted`.

    Level 0 is the foot of the first storey: the top of the footings or, with a `stub`, the tie beams.
    """

    def __init__(
        self,
        spans: tuple[Sequence[float], Sequence[float]],
        heights: Sequence[float],
        has_panel: np.ndarray | None = None,
        omitted: np.ndarray | None = None,
        stub: float = 0.0,
        property_lines: frozenset[tuple[int, int]] = frozenset(),
    ) -> None:
        self.spans = (tuple(spans[0]), tuple(spans[1]))
        self.coordinates = tuple(np.concatenate([[0], np.cumsum(each)]) for each in self.spans)
        self.heights: Floats = np.array(heights)
        self.levels: Floats = np.cumsum(self.heights)
        self.size = (float(self.coordinates[0][-1]), float(self.coordinates[1][-1]))
        self.labels = (ascii_uppercase[: len(spans[0]) + 1], [str(n + 1) for n in range(len(spans[1]) + 1)])
        self.stub = stub
        self.storeys = range(BELOW_GROUND if stub else 0, len(heights))
        self.property_lines = property_lines  # the axis that a line cuts, and its index along that axis

        full = np.ones((len(heights), len(spans[0]), len(spans[1])), dtype=bool)
        self.has_panel: np.ndarray = full if has_panel is None else has_panel  # [storey, i, j]
        self.areas: Floats = (self.has_panel * np.outer(*self.spans)).sum(axis=(1, 2))
        has_node = panels_at_crossings(self.has_panel) > 0
        self.has_column: np.ndarray = has_node if omitted is None else has_node & ~omitted
        self._number(has_node)

    def _number(self, has_node: np.ndarray) -> None:
        padded = np.pad(self.has_panel, ((0, 0), (1, 1), (1, 1)))
        along_x = (padded[:, 1:-1, 1:] | padded[:, 1:-1, :-1]).transpose(0, 2, 1)
        along_y = padded[:, 1:, 1:-1] | padded[:, :-1, 1:-1]
        buried = [mask[:1] & bool(self.stub) for mask in (self.has_column, along_x, along_y)]
        on_levels = np.concatenate([has_node[:1] if self.stub else self.has_column[:1], has_node])
        self.node_numbers, feet = _numbered(on_levels, buried[0])  # [level, i, j]
        z, x, y = np.meshgrid([0, *self.levels, -self.stub], *self.coordinates, indexing="ij")
        self.nodes: Floats = np.stack([x, y, z], axis=-1)[np.concatenate([on_levels, buried[0]])]
        self.supports: Ints = (feet if self.stub else self.node_numbers)[0][self.has_column[0]]

        def ends(below: Ints, above: Ints) -> list[tuple[Ints, Ints]]:
            return [(below, above), *((f[..., :-1], f[..., 1:]) for f in (above.transpose(0, 2, 1), above))]

        masks = [self.has_column, along_x, along_y, *buried]
        pairs = [*ends(self.node_numbers[:-1], self.node_numbers[1:]), *ends(feet, self.node_numbers[:1])]
        self.members: Ints = np.concatenate(
            [np.column_stack([first[mask], second[mask]]) for (first, second), mask in zip(pairs, masks, strict=True)]
        )
        numbers = _numbered(*masks)
        self.columns: Ints = numbers[0]  # [storey, i, j]
        self.beams: tuple[Ints, Ints] = (numbers[1], numbers[2])  # [axis][storey, line, bay]
        self._stubs, *self._ties = (each[0] for each in numbers[3:])

    def height(self, storey: int) -> float:
        return self.stub if storey == BELOW_GROUND else float(self.heights[storey])

    def column(self, storey: int, place: Place) -> int:
        return int((self._stubs if storey == BELOW_GROUND else self.columns[storey])[place])

    def beams_along(self, storey: int, axis: int) -> Ints:
        """[line, bay]"""
        return self._ties[axis] if storey == BELOW_GROUND else self.beams[axis][storey]

    def each_beam(self, storey: int) -> Iterator[tuple[int, int, int, int]]:
        """Axis, line, bay and number."""
        for axis in (0, 1):
            for (line, bay), member in np.ndenumerate(self.beams_along(storey, axis)):
                if member != ABSENT:
                    yield axis, line, bay, int(member)

    def places(self, storey: int = 0) -> list[Place]:
        """Where that storey has columns."""
        return [(int(i), int(j)) for i, j in np.argwhere(self.has_column[max(storey, 0)])]

    def panels(self, storey: int) -> list[Place]:
        return [(int(i), int(j)) for i, j in np.argwhere(self.has_panel[storey])]

    def is_panel(self, storey: int, panel: Place) -> bool:
        """False too beyond the grid and above the roof."""
        index = (storey, *panel)
        inside = all(0 <= at < count for at, count in zip(index, self.has_panel.shape, strict=True))
        return inside and bool(self.has_panel[index])

    def beam_spans(self, storey: int, axis: int, line: int) -> list[range]:
        """The bays of each span on a line. A span ends at a column, or on the beam that it meets."""
        present, found = self.beams_along(storey, axis)[line] != ABSENT, list[range]()
        for bay in map(int, np.flatnonzero(present)):
            if found and found[-1].stop == bay and not self.has_column[max(storey, 0), *oriented(axis, bay, line)]:
                found[-1] = range(found[-1].start, bay + 1)
            else:
                found.append(range(bay, bay + 1))
        return found

    def longest_span(self) -> float:
        return max(
            sum(self.spans[axis][bays.start : bays.stop])
            for storey in range(len(self.heights))
            for axis in (0, 1)
            for line in self.lines(axis)
            for bays in self.beam_spans(storey, axis, line)
        )

    def outer_lines(self, axis: int) -> Floats:
        """[(least, most), storey]: where each storey's panels begin and end along `axis`."""
        used = np.asarray(self.has_panel.any(axis=2 - axis))
        first, last = used.argmax(axis=1), used.shape[1] - used[:, ::-1].argmax(axis=1)
        return self.coordinates[axis][np.stack([first, last])]

    def point(self, place: Place) -> tuple[float, float]:
        return float(self.coordinates[0][place[0]]), float(self.coordinates[1][place[1]])

    def lines(self, axis: int) -> range:
        """The frames that run along `axis`."""
        return range(len(self.coordinates[1 - axis]))

    def bays_beside(self, axis: int, index: int) -> tuple[float, ...]:
        """The one or two spans of the grid along `axis` that meet at its line `index`, built or not."""
        return self.spans[axis][max(index - 1, 0) : index + 1]

    def bay_name(self, axis: int, bay: int, count: int = 1) -> str:
        return f"{self.labels[axis][bay]}-{self.labels[axis][bay + count]}"

    def beam_name(self, storey: int, axis: int, line: int, bay: int, count: int = 1) -> str:
        return f"V{storey + 1}-{self.labels[1 - axis][line]}({self.bay_name(axis, bay, count)})"
