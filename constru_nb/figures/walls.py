"""A retaining wall in section, with its bars and the pressures on it."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from constru_nb.calc.numbers import significant
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.nec_gc.earth_pressure import INCREMENT_HEIGHT, WATER
from constru_nb.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PALE, RED, dimension, drawing, png
from constru_nb.sheets.wall.sheet import WallDrawing

_FILL = "#f3ead9"


def pressures(view: WallDrawing, system: System) -> bytes:
    def draw(figure: Figure) -> None:
        axes, size = drawing(figure, (0.02, 0.12, 0.96, 0.86)), max(view.thrusts.height, 0.7 * view.wall.base)
        _section(axes, view, size)
        _bars(axes, view, size)
        _lateral(axes, view, size, system)
        _under(axes, view, size, system)
        axes.set_xlim(-0.55 * size, view.wall.base + 0.85 * size)
        figure.legend(loc="lower center", ncols=2)

    return png(draw, 11.5)


def _text(si: float, unit_name: str, system: System) -> str:
    shown = for_reader(unit(unit_name), system)
    return f"{significant(si / shown.factor, 3)} {shown.label}"


def _section(axes: Axes, view: WallDrawing, size: float) -> None:
    wall, top = view.wall, view.thrusts.height
    base, slab, height = wall.base, wall.espesor_base, wall.altura
    front, back, gap = wall.puntera, wall.base - wall.heel, 0.05 * size
    axes.fill([back, base, base, back], [slab, slab, top, height], color=_FILL, linewidth=0)
    axes.fill(
        [0, base, base, back, back, front, front, 0],
        [0, 0, slab, slab, height, height, slab, slab],
        facecolor=PALE,
        edgecolor=INK,
        linewidth=0.8,
    )
    axes.plot([back, base], [height, top], color=ORANGE, linewidth=0.8)
    if wall.altura_agua:
        axes.plot([back, base], [wall.altura_agua] * 2, color=BLUE, linewidth=0.8, linestyle="--")
    dimension(axes, (-gap, 0), (-gap, height))
    axes.text(-1.2 * gap, 0.85 * height, f"{significant(height)} m", rotation=90, ha="right", va="center")
    dimension(axes, (0, top + gap), (base, top + gap))
    parts = " + ".join(significant(each) for each in (front, wall.espesor_pantalla, wall.heel) if each)
    axes.text(base / 2, top + 1.3 * gap, f"{parts} = {significant(base)} m", ha="center")


def _bars(axes: Axes, view: WallDrawing, size: float) -> None:
    wall, low = view.wall, SOIL_COVER
    high, right, stem = wall.espesor_base - low, wall.base - low, wall.base - wall.heel - wall.recubrimiento
    hook = 0.6 * (high - low)
    shapes = {
        "pantalla": ("Pantalla", [stem, stem, max(stem - 0.3, low)], [wall.altura - low, 1.3 * low, 1.3 * low], 0.55),
        "talon": ("Talón", [low, low, right, right], [high - hook, high, high, high - hook], 0.25),
        "puntera": ("Puntera", [low, low, right, right], [low + hook, low, low, low + hook], 0.05),
    }
    for key, (name, xs, ys, level) in shapes.items():
        if key in view.bars:
            axes.plot(xs, ys, color=INK, linewidth=0.9)
            axes.annotate(
                f"{name}\n{view.bars[key]}",
                (stem, level * wall.altura) if key == "pantalla" else (3 * low, ys[1]),
                (-0.14 * size, level * wall.altura),
                ha="right",
                va="center",
                arrowprops={"arrowstyle": "-", "color": GREY, "linewidth": 0.5, "shrinkB": 0, "relpos": (1, 0.5)},
            )


def _lateral(axes: Axes, view: WallDrawing, size: float, system: System) -> None:
    """The static pressures, stacked; and the seismic increment, whose distribution the method does not give."""
    wall, thrusts = view.wall, view.thrusts
    levels = np.array([0, thrusts.water_height, thrusts.height])
    submerged = np.maximum(thrusts.water_height - levels, 0)
    lost = wall.peso_suelo - ((wall.peso_saturado or 0) - WATER)
    soil = view.active * (wall.peso_suelo * (thrusts.height - levels) - lost * submerged)
    layers = (
        ("Sobrecarga", np.full(3, view.active * wall.sobrecarga), thrusts.surcharge, GREY),
        ("Relleno", soil, thrusts.soil, ORANGE),
        ("Agua", WATER * submerged, thrusts.water, BLUE),
    )
    scale, edge = 0.42 * size / sum(each[0] for _, each, _, _ in layers), np.full(3, wall.base + 0.05 * size)
    for name, pressure, force, colour in layers:
        if force:
            label = f"{name}: {_text(force, 'kN/m', system)}; al pie, {_text(pressure[0], 'kN/m2', system)}"
            axes.fill_betweenx(
                levels, edge, edge + scale * pressure, color=colour, alpha=0.45, linewidth=0, label=label
            )
            edge = edge + scale * pressure
    if thrusts.increment:
        y, reach = INCREMENT_HEIGHT * thrusts.height, 0.36 * size
        axes.annotate(
            f"Incremento sísmico\n{_text(thrusts.increment, 'kN/m', system)}",
            (wall.base, y),
            (wall.base + reach, y + reach * math.tan(wall.slope)),
            color=RED,
            va="center",
            arrowprops={"arrowstyle": "-|>", "color": RED, "relpos": (0, 0.5)},
        )


def _under(axes: Axes, view: WallDrawing, size: float, system: System) -> None:
    standing = {name: each for name, each in view.reactions.items() if each}
    peaks = {name: max(each.at_start, each.at_end) for name, each in standing.items()}
    top = -0.03 * size
    for (name, each), colour in zip(standing.items(), (GREEN, RED), strict=False):
        scale = 0.25 * size / max(peaks.values())
        xs = [each.start, each.start, each.end, each.end]
        ys = [top, top - scale * each.at_start, top - scale * each.at_end, top]
        axes.fill(xs, ys, color=colour, alpha=0.12, linewidth=0)
        axes.plot(
            xs, ys, color=colour, linewidth=0.9, label=f"Suelo {name}: hasta {_text(peaks[name], 'kN/m2', system)}"
        )
    if fallen := [name for name in view.reactions if name not in standing]:
        axes.text(view.wall.base + 0.05 * size, top, f"Sin equilibrio {' ni '.join(fallen)}", color=RED, va="top")
