"""The axes that every plan of a building is drawn on."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from constru_nb.building.grid import Grid
from constru_nb.calc.numbers import fixed
from constru_nb.figures.canvas import GREY, INK, drawing

_MOST_LABELLED_BAYS = 7


def plan_height_cm(grid: Grid) -> float:
    return float(np.clip(3.5 + 11 * grid.size[1] / grid.size[0], 7, 10.5))


def grid_axes(figure: Figure, grid: Grid, overhang: float) -> Axes:
    """Grid lines with their bubbles and spans."""
    axes, reach = drawing(figure, (0.01, 0.07, 0.98, 0.92)), 0.075 * max(grid.size)
    margin = overhang + reach
    lines = []
    for axis in (0, 1):
        order = 1 if axis == 0 else -1
        for label, at in zip(grid.labels[axis], grid.coordinates[axis], strict=True):
            lines.append([(at, -margin)[::order], (at, grid.size[1 - axis] + overhang)[::order]])
            x, y = (at, -margin)[::order]
            axes.text(
                x, y, label, ha="center", va="center", bbox={"boxstyle": "circle", "fc": "white", "ec": INK, "lw": 0.6}
            )
        for start, span in zip(grid.coordinates[axis], grid.spans[axis], strict=False) if is_roomy(grid) else ():
            x, y = (start + span / 2, -margin)[::order]
            axes.text(x, y, f"{fixed(span, 2)} m", ha="center", va="center", rotation=90 * axis)
    axes.add_collection(LineCollection(lines, colors=GREY, linewidths=0.4, linestyles="-.", zorder=0))
    axes.set(
        xlim=(-margin - reach / 2, grid.size[0] + margin / 2 + overhang),
        ylim=(-margin - reach / 2, grid.size[1] + overhang + reach / 2),
    )
    return axes


def is_roomy(grid: Grid) -> bool:
    return max(map(len, grid.spans)) <= _MOST_LABELLED_BAYS
