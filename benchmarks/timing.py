"""Runs the sides of a comparison in turn, and holds the ratio against its target."""

import gc
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

Side = Callable[[int], Any]
"""Does the work on the input with that number, and returns what it found."""


@dataclass(frozen=True)
class Row:
    """With `faster`, the target is the least `theirs / ours`; without it, the largest `ours / theirs`."""

    title: str
    ours: float
    theirs: float
    target: float
    faster: bool = False
    unit: str = "ms"

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours if self.faster else self.ours / self.theirs

    @property
    def holds(self) -> bool:
        return self.ratio >= self.target if self.faster else self.ratio <= self.target

    def __str__(self) -> str:
        kind, bound = ("as fast", ">=") if self.faster else ("as much", "<=")
        amounts = f"{self.ours:9.4g} against {self.theirs:9.4g} {self.unit:<2}"
        ratio = f"{self.ratio:8.2f} times {kind}, target {bound} {self.target:<4g}"
        return f"{self.title:<56}{amounts}{ratio} {'holds' if self.holds else 'DOES NOT HOLD'}"


def alternate(rounds: int, agree: Callable[..., None], *sides: tuple[Side, int]) -> list[float]:
    """Each side's median processor milliseconds per input, after a round that warms up.

    A side comes with the number of inputs that it takes in a round, so that a quick one outlasts the clock's tick.
    No input is given to a side twice. `agree` gets every side's answer to the first input of each round.
    """
    stride, times = max(count for _, count in sides), []
    for first in range(0, (rounds + 1) * stride, stride):
        answers = []
        for work, count in sides:
            gc.collect()  # or one side would pay for the other's garbage
            start = time.process_time()
            answers.append(work(first))
            for number in range(first + 1, first + count):
                work(number)
            times.append(1000 * (time.process_time() - start) / count)
        agree(*answers)
    return [statistics.median(times[len(sides) + index :: len(sides)]) for index in range(len(sides))]


def require_close(what: str, ours: Any, theirs: Any, share: float) -> None:
    """Within a share of the peer's largest value. A time means nothing if the answers differ."""
    error = np.abs(np.subtract(ours, theirs)).max() / np.abs(theirs).max()
    if not error <= share:
        raise SystemExit(f"The two sides differ by {error:.2%} in {what}; {share:.2%} is allowed.")
