"""The axes of a plan, with their bubbles and dimensions."""

from collections.abc import Sequence

from constru_nb.drawings import layers
from constru_nb.drawings.shapes import Extent, turned
from constru_nb.drawings.view import View

_BUBBLE, _CHAIN, _TOTAL = 26, 9, 16


def draw_axes(
    view: View, coordinates: Sequence[Sequence[float]], names: Sequence[Sequence[str]], around: Extent
) -> None:
    """Both sequences go along X and then along Y. Bubbles and dimensions lie below and left of `around`."""
    mm = view.mm
    for axis in (0, 1):
        near, far = around[1 - axis], around[3 - axis]
        places, free_from = [float(at) for at in coordinates[axis]], -float("inf")
        for at, name in zip(places, names[axis], strict=True):
            view.line(turned(axis, at, near - (_BUBBLE - 7) * mm), turned(axis, at, far + 4 * mm), layers.AXES)
            # Close axes would share a bubble's room.
            shifted = max(at, free_from)
            elbow = turned(axis, at, near - (_BUBBLE - 7) * mm)
            view.line(elbow, turned(axis, shifted, near - (_BUBBLE - 4) * mm), layers.THIN)
            view.bubble(turned(axis, shifted, near - _BUBBLE * mm), name)
            free_from = shifted + 8.5 * mm
    for axis in (0, 1):
        points = [turned(axis, float(at), around[1 - axis] - 3 * mm) for at in coordinates[axis]]
        view.dimensions(points, 3 - _CHAIN)
        if len(points) > 2:
            view.dimension(points[0], points[-1], 3 - _TOTAL)
