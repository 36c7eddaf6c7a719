"""The foundation plan of a building: pads, straps, ties and property lines."""

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from constru_nb.building.design import BuildingResult
from constru_nb.building.foundation_layout import outward, pad_box
from constru_nb.building.grid import Grid, Place
from constru_nb.calc.numbers import fixed
from constru_nb.figures.canvas import BLUE, GREY, INK, ORANGE, PALE, RED, png
from constru_nb.figures.floor_shape import centred, fill
from constru_nb.figures.grid_lines import grid_axes, is_roomy, plan_height_cm
from constru_nb.sheets.footing.design import FootingDesign


def _label(axes: Axes, grid: Grid, place: Place, design: FootingDesign) -> None:
    """Off a corner of the pad, where no beam runs, on the side away from the property lines."""
    box, senses = pad_box(grid, place, design), outward(grid, place)
    text = "×".join(fixed(side, 2) for side in design.pad.sides[: 1 if design.pad.is_square else 2])
    to_left, below = (sense > 0 for sense in senses)
    x = grid.point(place)[0] + (-1 if to_left else 1) * (design.task.column_sides[0] / 2 + 0.08)
    y = box.y[0] - 0.06 if below else box.y[1] + 0.03
    colour = INK if design.calculation.passes else RED
    axes.text(x, y, text, ha="right" if to_left else "left", va="top" if below else "bottom", size=6.5, color=colour)


def foundation_plan(result: BuildingResult) -> bytes:
    grid, found = result.model.grid, result.foundation

    def draw(figure: Figure) -> None:
        overhang = max(side for pad in result.footings for side in pad.pad.sides) / 2
        axes = grid_axes(figure, grid, overhang)
        for place, pad in found.pads.items():
            fill(axes, pad_box(grid, place, pad), PALE, INK if pad.calculation.passes else RED)
            if is_roomy(grid):
                _label(axes, grid, place, pad)
        for tie in found.ties:
            fill(axes, tie.reach.box(grid, tie.section.first), GREY if tie.calculation.passes else RED)
        for reach, strap in found.straps.items():
            fill(axes, reach.box(grid, strap.task.section.first), BLUE if strap.calculation.passes else RED)
        for place, pad in found.pads.items():
            fill(axes, centred(grid.point(place), pad.task.column_sides), INK)
        for (axis, _), at in found.boundaries.items():
            ends = [at, at], [-overhang, grid.size[1 - axis] + overhang]
            axes.plot(*ends[:: -1 if axis else 1], "--", color=ORANGE, linewidth=1)
        keys: list[Artist] = []
        if found.straps:
            keys += [Line2D([], [], linestyle="--", color=ORANGE, label="lindero")]
            keys += [Patch(color=BLUE, label="viga de enlace")]
        if found.ties:
            keys += [Patch(color=GREY, label="cadena")]
        if not all(each.passes for each in found.calculations):
            keys += [Patch(color=RED, label="no cumple")]
        if keys:
            figure.legend(handles=keys, loc="lower center", ncols=len(keys))

    return png(draw, plan_height_cm(grid))
