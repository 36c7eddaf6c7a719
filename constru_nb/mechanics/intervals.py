"""Stretches of a line."""

from collections.abc import Iterable

Interval = tuple[float, float]
_SLIVER = 1e-6


def without(stretches: Iterable[Interval], gaps: Iterable[Interval]) -> list[Interval]:
    """What the gaps leave of the stretches, in order and with no slivers."""
    left = list(stretches)
    for low, high in gaps:
        left = [(a, b) for start, end in left for a, b in ((start, min(end, low)), (max(start, high), end)) if b > a]
    return [(a, b) for a, b in left if b - a > _SLIVER]
