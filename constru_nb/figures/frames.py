"""The frame in perspective, and its mode shapes."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from constru_nb.building.model import Model
from constru_nb.calc.numbers import fixed
from constru_nb.figures.canvas import BLUE, GREY, INK, PALE, drawing, png
from constru_nb.mechanics.arrays import Floats

_PROJECTION = np.array([[0.91, -0.19], [0.47, 0.34], [0.0, 0.93]])


def _wireframe(axes: Axes, model: Model, nodes: Floats, colour: str, width: float) -> None:
    axes.add_collection(
        LineCollection(list((nodes @ _PROJECTION)[model.grid.members]), colors=colour, linewidths=width)
    )
    axes.autoscale_view()


def frame_view(model: Model) -> bytes:
    grid = model.grid

    def draw(figure: Figure) -> None:
        axes, flat, reach = drawing(figure), grid.nodes @ _PROJECTION, 0.07 * max(grid.size)
        slabs = [
            np.array([(box.x[i], box.y[j], level) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]) @ _PROJECTION
            for level, plan, floor in zip(grid.levels, model.plans, model.floors, strict=True)
            if not plan.roof
            for box in (*(each.box for each in floor.surface), *(each.box for each in plan.overhangs))
        ]
        axes.add_collection(PolyCollection(slabs, facecolors=PALE, alpha=0.75, edgecolors="none", antialiased=False))
        _wireframe(axes, model, grid.nodes, BLUE, 1.2 if len(grid.members) < 300 else 0.5)
        axes.plot(*flat[grid.supports].T, "s", color=INK, markersize=3)
        places = [(x, -reach, -grid.stub) for x in grid.coordinates[0]] + [
            (grid.size[0] + reach, y, -grid.stub) for y in grid.coordinates[1]
        ]
        points = np.array(places) @ _PROJECTION
        for label, (x, y) in zip((*grid.labels[0], *grid.labels[1]), points, strict=True):
            axes.text(x, y, label, ha="center", va="center")
        for level in grid.levels[::-1][:: 1 + len(grid.levels) // 12]:
            axes.text(-reach / 3, level * _PROJECTION[2, 1], f"N+{fixed(level, 2)}", ha="right", va="center")
        axes.update_datalim([*points, (-2 * reach, 0)])
        axes.autoscale_view()

    return png(draw, 8.0 if len(grid.levels) < 5 else 11.0)


def mode_shapes(model: Model) -> bytes:
    """The first three modes. Members are drawn straight between their displaced nodes."""
    grid = model.grid

    def draw(figure: Figure) -> None:
        for mode in range(3):
            axes = drawing(figure, (mode / 3 + 0.005, 0.01, 0.32, 0.88))
            moved = model.mode(mode).displacements[:, :3]
            moved *= np.sign(model.modes.participation[mode, model.modes.mass_ratios[mode].argmax()])
            _wireframe(axes, model, grid.nodes, GREY, 0.3)
            _wireframe(axes, model, grid.nodes + moved * 0.1 * max(grid.size) / np.abs(moved).max(), BLUE, 0.7)
            kind = ("en X", "en Y", "torsión")[model.modes.mass_ratios[mode].argmax()]
            figure.text(
                (mode + 0.5) / 3, 0.93, f"Modo {mode + 1}: {fixed(model.modes.periods[mode], 3)} s, {kind}", ha="center"
            )

    return png(draw, 4.8 if len(grid.levels) < 5 else 7.0)
