"""The foundation plan of a building: pads, straps, ties and property lines."""

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from constru_nb.building.design import BuildingResult
from constru_nb.building.floor_plan import Box
from constru_nb.building.foundation_layout import outward, pad_box
from constru_nb.building.grid import Grid, Place
from constru_nb.calc.numbers import fixed
from constru_nb.figures.canvas import BLUE, GREY, INK, ORANGE, PALE, RED, png
from constru_nb.figures.plans import _axes, _height_cm, _is_roomy
from constru_nb.sheets.footing.design import FootingDesign


def _fill(axes: Axes, box: Box, fill: str, edge: str = "none") -> None:
    axes.add_artist(Rectangle((box.x[0], box.y[0]), *box.sides, facecolor=fill, edgecolor=edge, linewidth=0.5))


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
        axes = _axes(figure, grid, overhang)
        for place, pad in found.pads.items():
            _fill(axes, pad_box(grid, place, pad), PALE, INK if pad.calculation.passes else RED)
            if _is_roomy(grid):
                _label(axes, grid, place, pad)
        for tie in found.ties:
            _fill(axes, tie.reach.box(grid, tie.section.first), GREY if tie.calculation.passes else RED)
        for reach, strap in found.straps.items():
            _fill(axes, reach.box(grid, strap.task.section.first), BLUE if strap.calculation.passes else RED)
        for place, pad in found.pads.items():
            sides = zip(grid.point(place), pad.task.column_sides, strict=True)
            _fill(axes, Box(*((at - side / 2, at + side / 2) for at, side in sides)), INK)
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

    return png(draw, _height_cm(grid))
