"""Framing and foundation plans."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import Grid
from constru_nb.building.model import Model
from constru_nb.calc.numbers import fixed, ratio_text
from constru_nb.calc.worksheet import Calculation
from constru_nb.figures import floor_shape
from constru_nb.figures.canvas import GREEN, GREY, HIGH_RATIO, INK, ORANGE, RED, drawing, png, ratio_colour

_MOST_LABELLED_BAYS = 7


def _height_cm(grid: Grid) -> float:
    return float(np.clip(3.5 + 11 * grid.size[1] / grid.size[0], 7, 10.5))


def _axes(figure: Figure, grid: Grid, overhang: float) -> Axes:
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
        for start, span in zip(grid.coordinates[axis], grid.spans[axis], strict=False) if _is_roomy(grid) else ():
            x, y = (start + span / 2, -margin)[::order]
            axes.text(x, y, f"{fixed(span, 2)} m", ha="center", va="center", rotation=90 * axis)
    axes.add_collection(LineCollection(lines, colors=GREY, linewidths=0.4, linestyles="-.", zorder=0))
    axes.set(
        xlim=(-margin - reach / 2, grid.size[0] + margin / 2 + overhang),
        ylim=(-margin - reach / 2, grid.size[1] + overhang + reach / 2),
    )
    return axes


def _is_roomy(grid: Grid) -> bool:
    return max(map(len, grid.spans)) <= _MOST_LABELLED_BAYS


def _ratio(*calculations: Calculation) -> float:
    return max(calculation.severity for calculation in calculations)[1]


def _box(axes: Axes, centre: tuple[float, float], sides: tuple[float, float], fill: str, edge: str = INK) -> None:
    corner = (centre[0] - sides[0] / 2, centre[1] - sides[1] / 2)
    axes.add_artist(Rectangle(corner, *sides, facecolor=fill, edgecolor=edge, linewidth=0.5))


def shape_plan(model: Model, storey: int) -> bytes:
    def draw(figure: Figure) -> None:
        axes = _axes(figure, model.grid, max(floor_shape.overhang(model), 0.3))
        keys = floor_shape.surfaces(axes, model, storey)
        floor_shape.members(axes, model, storey)
        floor_shape.legend(figure, keys | floor_shape.marks(axes, model, storey))

    return png(draw, _height_cm(model.grid))


def framing_plan(result: BuildingResult, storey: int) -> bytes:
    """Beams carry their largest ratio; a column's colour includes the joint at its head."""
    model, grid = result.model, result.model.grid

    def draw(figure: Figure) -> None:
        axes = _axes(figure, grid, max(floor_shape.overhang(model), 0.3))
        floor_shape.surfaces(axes, model, storey)
        for line in (line for line in result.lines.values() if line.storey == storey):
            across, order = grid.coordinates[1 - line.axis][line.line], -1 if line.axis else 1
            for positions, span, geometry in zip(line.positions, line.spans, line.geometry, strict=True):
                middle, width = (positions[0] + positions[-1]) / 2, geometry.sides.first
                ratio, (x, y) = _ratio(span.calculation), (middle, across)[::order]
                size_x, size_y = (span.demands.clear_span, width)[::order]
                _box(axes, (x, y), (size_x, size_y), ratio_colour(ratio), "none")
                if _is_roomy(grid):
                    x, y = (middle, across + width * 0.7)[::order]
                    alignment = ("left", "center") if line.axis else ("center", "bottom")
                    axes.text(
                        x, y, ratio_text(ratio), ha=alignment[0], va=alignment[1], rotation=90 * line.axis, size=6.5
                    )
        for stack in (stack for stack in result.stacks if storey in stack.columns):
            ratio = _ratio(stack.columns[storey].calculation, *stack.joints[storey])
            _box(axes, grid.point(stack.place), model.column_sides(storey, stack.place), ratio_colour(ratio))
        high = fixed(HIGH_RATIO, 2)
        keys = ((GREEN, f"razón hasta {high}"), (ORANGE, f"de {high} a 1"), (RED, "no cumple"))
        figure.legend(handles=[Patch(color=colour, label=label) for colour, label in keys], loc="lower center", ncols=3)

    return png(draw, _height_cm(grid))
