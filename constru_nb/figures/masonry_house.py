"""The plans of a masonry house: each storey's walls, and the strip footings."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.building.masonry.plan import Line, Plan, Stretch
from constru_nb.building.masonry.wall_list import Point
from constru_nb.calc.numbers import fixed
from constru_nb.figures.canvas import BLUE, GREEN, GREY, INK, PALE, RED, drawing, png
from constru_nb.inputs.fields import Sides

_GLASS = "#cfe3f5"


def _axes(figure: Figure, ground: Plan) -> Axes:
    """With the coordinates of the ground walls' axes along two sides."""
    axes, margin = drawing(figure, (0.01, 0.1, 0.98, 0.89)), 0.1 * max(ground.size)
    (left, right), (bottom, top) = (lines[[0, -1]] for lines in ground.lines)
    for axis, at in {(wall.axis, wall.at): None for wall in ground.walls}:
        ends = [(at, bottom - 0.7 * margin), (at, top)] if axis else [(left - 0.7 * margin, at), (right, at)]
        axes.plot(*np.transpose(ends), color=GREY, linewidth=0.4, linestyle="-.", zorder=0)
        label = f"{'YX'[axis]} = {fixed(at, 2)}"
        x, y = ends[0]
        axes.text(x, y, label, ha="center" if axis else "right", va="top" if axis else "center", size=6.5)
    axes.set(xlim=(left - 2 * margin, right + margin), ylim=(bottom - 1.2 * margin, top + margin / 2))
    return axes


def _height_cm(ground: Plan) -> float:
    return float(np.clip(2 + 12 * ground.size[1] / ground.size[0], 7, 11))


def _box(axes: Axes, corner: Point, opposite: Point, fill: str, edge: str = "none", hatch: str = "") -> None:
    size = opposite.x - corner.x, opposite.y - corner.y
    axes.add_artist(Rectangle(corner, *size, facecolor=fill, edgecolor=edge, linewidth=0.5, hatch=hatch))


def _band(axes: Axes, line: Line, stretch: Stretch, width: float, fill: str, edge: str = "none") -> None:
    across = np.array([1 - line.axis, line.axis])[::-1] * width / 2
    _box(axes, Point(*(line.point(stretch[0]) - across)), Point(*(line.point(stretch[1]) + across)), fill, edge)


def _label(axes: Axes, plan: Plan, line: Line, width: float, text: str, colour: str) -> None:
    """Beside the longest stretch that no wall crosses."""
    breaks = sorted({line.start, line.end, *(wall.at for wall in plan.walls if wall.crosses(line))})
    longest = int(np.diff(breaks).round(6).argmax())
    x, y = line.point((breaks[longest] + breaks[longest + 1]) / 2)
    if line.axis:
        axes.text(x + width / 2 + 0.06, y, text, ha="left", va="center", rotation=90, size=6.5, color=colour)
    else:
        axes.text(x, y + width / 2 + 0.04, text, ha="center", va="bottom", size=6.5, color=colour)


def storey_plan(result: MasonryHouseResult, storey: int) -> bytes:
    plan, response = result.plans[storey], result.seismic.storeys[storey]

    def draw(figure: Figure) -> None:
        axes = _axes(figure, result.plans[0])
        for corners in plan.rectangles():
            _box(axes, *corners, PALE, PALE)
        for void in plan.voids:
            _box(axes, void.desde, void.hasta, "white", GREY, "--" if void.escalera else "x")
        for wall in plan.walls:
            for each in wall.openings:
                _band(
                    axes,
                    wall,
                    (each.start, each.end),
                    wall.thickness,
                    _GLASS if each.kind == "ventana" else "white",
                    GREY,
                )
            for stretch in wall.infills:
                _band(axes, wall, stretch, wall.thickness, GREY)
        for pier in plan.piers:
            passes = result.piers[pier].design.calculation.passes
            _band(axes, pier, (pier.start, pier.end), pier.thickness, GREEN if passes else RED)
            _label(axes, plan, pier, pier.thickness, pier.name.partition("-")[2], INK if passes else RED)
        for column in result.columns[storey]:
            half = np.divide(column.sides, 2)
            _box(axes, Point(*(column.point - half)), Point(*(column.point + half)), INK)
        marks: list[Line2D] = [
            *axes.plot(*response.mass_centre, "o", color=BLUE, fillstyle="none", markersize=7, label="centro de masas"),
            *axes.plot(*response.diaphragm.centre, "x", color=BLUE, markersize=6, label="centro de rigidez"),
        ]
        keys = {"tramo que cumple": GREEN, "no cumple": RED, "solo pesa": GREY, "ventana": _GLASS, "puerta": "white"}
        keys |= {"columna": INK} if result.columns[storey] else {}
        patches = [Patch(facecolor=colour, edgecolor=GREY, linewidth=0.4, label=name) for name, colour in keys.items()]
        figure.legend(handles=[*patches, *marks], loc="lower center", ncols=4)

    return png(draw, _height_cm(result.plans[0]))


def foundation_plan(result: MasonryHouseResult) -> bytes:
    ground = result.plans[0]

    def draw(figure: Figure) -> None:
        axes = _axes(figure, ground)
        for footing in result.footings:
            wall, colour = footing.wall, INK if footing.calculation.passes else RED
            _band(axes, wall, (wall.start, wall.end), footing.width, PALE, colour)
            label = f"Z-{wall.name}: {Sides(footing.width, footing.depth)}"
            _label(axes, ground, wall, footing.width, label, colour)
        for pier in ground.piers:
            _band(axes, pier, (pier.start, pier.end), pier.thickness, GREY)

    return png(draw, _height_cm(ground))
