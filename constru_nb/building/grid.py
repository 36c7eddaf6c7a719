"""Axes, levels, and the number and name of every node and member. Axis 0 is X and axis 1 is Y."""

from collections.abc import Iterator, Sequence
from itertools import product
from string import ascii_uppercase

import numpy as np

from constru_nb.mechanics.arrays import Floats, Ints

Place = tuple[int, int]
"""A column line, by its index along X and along Y."""


class Grid:
    def __init__(self, spans: tuple[Sequence[float], Sequence[float]], heights: Sequence[float]) -> None:
        self.spans = (tuple(spans[0]), tuple(spans[1]))
        self.coordinates = tuple(np.concatenate([[0], np.cumsum(each)]) for each in self.spans)
        self.heights: Floats = np.array(heights)
        self.levels: Floats = np.cumsum(self.heights)
        self.size = (float(self.coordinates[0][-1]), float(self.coordinates[1][-1]))
        self.area = self.size[0] * self.size[1]
        self.labels = (
            ascii_uppercase[: len(self.coordinates[0])],
            [str(n + 1) for n in range(len(self.coordinates[1]))],
        )

        z, x, y = np.meshgrid([0, *self.levels], *self.coordinates, indexing="ij")
        self.nodes: Floats = np.column_stack([x.ravel(), y.ravel(), z.ravel()])
        self.node_numbers: Ints = np.arange(z.size).reshape(z.shape)  # [level, i, j]
        floors = (self.node_numbers[1:].transpose(0, 2, 1), self.node_numbers[1:])
        pairs = [(self.node_numbers[:-1], self.node_numbers[1:]), *((f[..., :-1], f[..., 1:]) for f in floors)]
        self.members: Ints = np.concatenate([np.column_stack([a.ravel(), b.ravel()]) for a, b in pairs])
        starts = np.cumsum([0] + [a.size for a, _ in pairs])
        numbers = [start + np.arange(a.size).reshape(a.shape) for start, (a, _) in zip(starts, pairs, strict=False)]
        self.columns: Ints = numbers[0]  # [storey, i, j]
        self.beams: tuple[Ints, Ints] = (numbers[1], numbers[2])  # [axis][storey, line, bay]

    def places(self) -> Iterator[Place]:
        return product(range(len(self.coordinates[0])), range(len(self.coordinates[1])))

    def lines(self, axis: int) -> range:
        """The frames that run along `axis`."""
        return range(len(self.coordinates[1 - axis]))

    def bays_beside(self, axis: int, index: int) -> tuple[float, ...]:
        """The one or two spans along `axis` that meet at its grid line `index`."""
        return self.spans[axis][max(index - 1, 0) : index + 1]

    def place_name(self, place: Place) -> str:
        return self.labels[0][place[0]] + self.labels[1][place[1]]

    def bay_name(self, axis: int, bay: int) -> str:
        return f"{self.labels[axis][bay]}-{self.labels[axis][bay + 1]}"

    def beam_name(self, storey: int, axis: int, line: int, bay: int) -> str:
        return f"V{storey + 1}-{self.labels[1 - axis][line]}({self.bay_name(axis, bay)})"
