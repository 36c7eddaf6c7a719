"""A storey's plan as it was modelled: slab, voids, cantilevers, members and the loads placed on them."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from constru_nb.building.floor_plan import Box, Void, interval, panel_box
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.building.layout import members_of
from constru_nb.building.model import Model
from constru_nb.building.shape_input import Stretch
from constru_nb.figures.canvas import BLUE, GREY, INK, ORANGE, PALE, RED

_CANTILEVER, _ROOF, _BEAM = "#cfdcea", "#f4ead9", "#b4bcc6"
_TREAD = 0.28
Keys = dict[str, Artist]


def fill(axes: Axes, box: Box, colour: str, edge: str = "none") -> None:
    axes.add_artist(Rectangle((box.x[0], box.y[0]), *box.sides, facecolor=colour, edgecolor=edge, linewidth=0.5))


def overhang(model: Model) -> float:
    """How far any floor reaches beyond the outer axes."""
    size = model.grid.size
    return max(max(-plan.outline[n][0], plan.outline[n][1] - size[n], 0) for plan in model.plans for n in (0, 1))


def surfaces(axes: Axes, model: Model, storey: int) -> Keys:
    """Returns what the legend must explain."""
    keys: Keys = {}
    if storey == BELOW_GROUND:
        return keys
    grid, plan = model.grid, model.plans[storey]
    for panel in plan.slabs:
        fill(axes, panel_box(grid, panel), PALE)
    if roof := plan.roof:
        for patch in model.floors[storey].surface:
            corner = Box(*((low - roof.alero, high + roof.alero) for low, high in patch.box))
            fill(axes, patch.box if patch.rows else corner, _ROOF)
        for panel in grid.panels(storey):
            box = panel_box(grid, panel)
            reach = np.eye(2)[1 - roof.ridge_axis] * box.sides[1 - roof.ridge_axis] / 4
            style = {"arrowstyle": "<->", "color": ORANGE, "linewidth": 0.7}
            axes.annotate("", tuple(box.centre + reach), tuple(box.centre - reach), arrowprops=style)
        keys["techo liviano, y hacia dónde carga"] = Patch(color=_ROOF)
    for each in plan.overhangs:
        fill(axes, each.box, _CANTILEVER)
        keys["volado"] = Patch(color=_CANTILEVER)
    for void in plan.voids.values():
        _void(axes, void)
    return keys


def _void(axes: Axes, void: Void) -> None:
    box, stair = void.box, void.given.escalera
    fill(axes, box, "white", GREY)
    if stair is None:
        axes.plot([*box.x, np.nan, *box.x], [*box.y, np.nan, *box.y[::-1]], color=GREY, linewidth=0.5)
        return
    for at in np.arange(*box[1 - stair.axis], _TREAD):
        axes.plot(*Box.along(stair.axis, box[stair.axis], (at, at)), color=GREY, linewidth=0.3)
    axes.text(*box.centre, "escalera", ha="center", va="center", size=6.5, bbox={"fc": "white", "ec": "none", "pad": 1})


def centred(centre: tuple[float, float], sides: tuple[float, float]) -> Box:
    return Box(*((at - side / 2, at + side / 2) for at, side in zip(centre, sides, strict=True)))


def members(axes: Axes, model: Model, storey: int) -> None:
    grid = model.grid
    for axis, line, bay, member in grid.each_beam(storey):
        at, width = grid.coordinates[1 - axis][line], model.layout.sections[member].first
        fill(axes, Box.along(axis, interval(grid, axis, bay), (at - width / 2, at + width / 2)), _BEAM)
    for place in grid.places(storey):
        fill(axes, centred(grid.point(place), model.column_sides(storey, place)), INK)


def marks(axes: Axes, model: Model, storey: int) -> Keys:
    grid, given, keys = model.grid, model.building.pisos[storey], Keys()

    def ends(stretch: Stretch) -> np.ndarray:
        return np.array([grid.point(stretch.low), grid.point(stretch.high)])

    for own in given.secciones:
        is_column = own.elemento.kind == "columna"
        sides = model.layout.sections[members_of(grid, storey, own.elemento)[0]]
        x, y = ends(own.elemento).mean(axis=0)
        if is_column:
            axes.text(x + 0.6 * sides.first, y + 0.6 * sides.second, str(sides), size=6.5, color=BLUE)
        else:
            axis = own.elemento.axis
            x, y = (x - 0.7 * sides.first, y) if axis else (x, y - 0.7 * sides.first)
            ha, va = ("right", "center") if axis else ("center", "top")
            axes.text(x, y, str(sides), size=6.5, color=BLUE, ha=ha, va=va, rotation=90 * axis)
    walls = [ends(wall.viga).T for wall in given.muros]
    for each in (each for each in model.plans[storey].overhangs if each.given.fachada):
        tip = each.box[1 - each.edge.axis][each.edge.outward > 0]
        walls.append(np.array(Box.along(each.edge.axis, each.box[each.edge.axis], (tip, tip))))
    for wall in walls:
        (keys["pared"],) = axes.plot(*wall, color=ORANGE, linewidth=2, solid_capstyle="butt")
    for tank in given.tanques:
        (keys["tanque"],) = axes.plot(*ends(tank.sobre).mean(axis=0), "o", color=BLUE, fillstyle="none", markersize=15)
    for axis, index in sorted(grid.property_lines):
        side = max((model.column_sides(0, place)[axis] for place in grid.places() if place[axis] == index), default=0)
        at = grid.coordinates[axis][index] + (side if index else -side) / 2
        line = Box.along(axis, (at, at), (-0.6, grid.size[1 - axis] + 0.6))
        (keys["lindero"],) = axes.plot(*line, color=RED, linewidth=0.8, linestyle=(0, (6, 2, 1, 2, 1, 2)))
    axes.plot(*model.floors[storey].centre, "P", color=RED, markersize=5)
    return keys | {"centro de masas": Line2D([], [], marker="P", color=RED, linestyle="none", markersize=5)}


def legend(figure: Figure, keys: Keys) -> None:
    figure.legend(list(keys.values()), list(keys), loc="lower center", ncols=len(keys), markerscale=0.7)
