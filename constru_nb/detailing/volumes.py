"""Concrete and formwork of members that run into each other, with nothing counted twice."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from constru_nb.detailing.model import Member, Solid
from constru_nb.mechanics.intervals import Interval

_EMPTY = -1


def prism(axis: int, along: Interval, middle: float, width: float, heights: Interval) -> Solid:
    """A horizontal member along `axis`, centred on `middle` of the other one."""
    across = middle - width / 2, middle + width / 2
    return (across, along, heights) if axis else (along, across, heights)


def measured(
    members: Sequence[Member], on_ground: Collection[str] = (), unformed: Collection[str] = ()
) -> list[Member]:
    """Adds the volume and the free sides and underside of each member's solids to what it already has.

    Where solids overlap, the earlier member keeps the concrete. Kinds that are `on_ground` need no form below.
    """
    boxes = np.array([solid for member in members for solid in member.solids]).reshape(-1, 3, 2).round(6)
    owners = np.repeat(np.arange(len(members)), [len(member.solids) for member in members])
    found = []
    for index, member in enumerate(members):
        volume, sides, underside = _measure(boxes, owners, index) if member.solids else (0.0, 0.0, 0.0)
        forms = 0.0 if member.kind in unformed else sides + underside * (member.kind not in on_ground)
        found.append(replace(member, concrete=member.concrete + volume, formwork=member.formwork + forms))
    return found


def _measure(boxes: np.ndarray, owners: np.ndarray, index: int) -> tuple[float, float, float]:
    """Cuts the member's surroundings into cells at every face, so that each cell has one owner."""
    own = boxes[owners == index]
    low, high = own[:, :, 0].min(axis=0) - 1e-3, own[:, :, 1].max(axis=0) + 1e-3
    near = np.flatnonzero(((boxes[:, :, 0] < high) & (boxes[:, :, 1] > low)).all(axis=1))[::-1]
    clipped = boxes[near].clip(low[:, None], high[:, None])
    cuts = [np.unique([low[axis], high[axis], *clipped[:, axis].ravel()]) for axis in range(3)]
    spans = np.stack([cuts[axis].searchsorted(clipped[:, axis]) for axis in range(3)], axis=1)
    cells = np.full([len(each) - 1 for each in cuts], _EMPTY)
    for owner, (x, y, z) in zip(owners[near], spans.tolist(), strict=True):
        cells[x[0] : x[1], y[0] : y[1], z[0] : z[1]] = owner
    sizes = np.meshgrid(*map(np.diff, cuts), indexing="ij", sparse=True)
    volumes, empty = sizes[0] * sizes[1] * sizes[2] * (cells == index), cells == _EMPTY

    def free(axis: int, side: int) -> float:
        return float((volumes / sizes[axis] * np.roll(empty, -side, axis)).sum())

    return float(volumes.sum()), sum(free(axis, side) for axis in (0, 1) for side in (-1, 1)), free(2, -1)
