"""A masonry wall in elevation and in plan, with its steel."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.calc.units import System
from constru_nb.figures.canvas import BLUE, GREY, INK, ORANGE, PALE, dimension, drawing, png
from constru_nb.sheets.masonry.steel import Horizontals, Tie, Verticals
from constru_nb.sheets.masonry.task import WallDesign

_UNITS, _CAST = "#f3ead9", "#cfd6de"


def wall(design: WallDesign, _system: System) -> bytes:
    task = design.task
    gap = 0.05 * max(task.height, task.length / 1.6)
    plan = -2.4 * gap - task.thickness / 2  # the level of the plan's centre line

    def draw(figure: Figure) -> None:
        axes = drawing(figure, (0.02, 0.12, 0.96, 0.86))
        _box(axes, 0, 0, task.length, task.height, _UNITS)
        _box(axes, 0, plan - task.thickness / 2, task.length, task.thickness, _UNITS)
        top = task.height
        if design.verticals and design.horizontals:
            _reinforced(axes, design, design.verticals, design.horizontals, plan)
        if design.column and design.beam:
            _confined(axes, design, design.column, design.beam, plan)
            top += design.beam.depth / 2
        dimension(axes, (0, top + gap), (task.length, top + gap))
        axes.text(task.length / 2, top + 1.3 * gap, f"{significant(task.length)} m", ha="center")
        dimension(axes, (-gap, 0), (-gap, task.height))
        axes.text(-1.3 * gap, task.height / 2, f"{significant(task.height)} m", rotation=90, ha="right", va="center")
        axes.text(-gap, plan, f"Planta\nt = {significant(task.thickness * 100)} cm", ha="right", va="center")
        axes.set(xlim=(-6 * gap, task.length + 6 * gap), ylim=(plan - task.thickness - gap, top + 2.5 * gap))
        figure.legend(loc="lower center")

    return png(draw, 11)


def _box(axes: Axes, x: float, y: float, width: float, height: float, colour: str) -> None:
    axes.add_patch(Rectangle((x, y), width, height, facecolor=colour, edgecolor=GREY, linewidth=0.5))


def _reinforced(axes: Axes, design: WallDesign, verticals: Verticals, horizontals: Horizontals, plan: float) -> None:
    task, given = design.task, design.task.masonry
    xs, hollow = [x for x, _ in verticals.bars], task.thickness - 2 * given.shell
    grouted = [(0.0, task.length)] if given.is_grouted else [(x - given.cell / 2, given.cell) for x in xs]
    for start, length in grouted:
        _box(axes, start, 0, length, task.height, PALE)
        _box(axes, start, plan - hollow / 2, length, hollow, _CAST)
    axes.hlines(np.arange(given.course, task.height - 1e-6, given.course), 0, task.length, color=_CAST, linewidth=0.4)
    # From the top course down, and one more at the foot.
    offset = given.course / 2 if given.horizontals_in == "vigas" else given.course
    levels = [*np.arange(task.height - offset, 1.5 * offset, -horizontals.spacing), offset]
    widths = [diameter / 10 for _, diameter in verticals.bars]
    axes.vlines(xs, 0, task.height, color=BLUE, linewidths=widths, label=f"Vertical: {verticals}")
    axes.hlines(levels, xs[0], xs[-1], color=ORANGE, linewidth=1, label=f"Horizontal: {horizontals}")
    axes.plot(xs, [plan] * len(xs), "o", color=BLUE, markersize=2.5)


def _stirrups(start: float, end: float, tie: Tie) -> list[float]:
    half, steps = (end - start) / 2, [0.05]
    while (step := steps[-1] + (tie.stirrups.at_ends if steps[-1] < tie.end_zone else tie.stirrups.in_middle)) < half:
        steps.append(step)
    middle = [start + half] if 2 * (half - steps[-1]) > tie.stirrups.in_middle else []
    return [*(start + each for each in steps), *middle, *(end - each for each in steps)]


def _confined(axes: Axes, design: WallDesign, column: Tie, beam: Tie, plan: float) -> None:
    task, xs, cover = design.task, np.array(design.column_positions), design.task.masonry.cover
    reach, rise = column.depth / 2 - cover, beam.depth / 2 - cover
    for level in (0, task.height):
        _box(axes, 0, level - beam.depth / 2, task.length, beam.depth, _CAST)
        for start, end in zip(xs[:-1] + column.depth / 2, xs[1:] - column.depth / 2, strict=True):
            axes.vlines(_stirrups(start, end, beam), level - rise, level + rise, color=INK, linewidth=0.3)
    along, across = np.linspace(-0.8, 0.8, column.bars.count // 2) * reach, 0.7 * (column.width / 2 - cover)
    for x in xs:
        _box(axes, x - column.depth / 2, beam.depth / 2, column.depth, task.height - beam.depth, _CAST)
        _box(axes, x - column.depth / 2, plan - column.width / 2, column.depth, column.width, _CAST)
        levels = _stirrups(beam.depth / 2, task.height - beam.depth / 2, column)
        axes.hlines(levels, x - reach, x + reach, color=INK, linewidth=0.3)
        for side in (-across, across):
            axes.plot(x + along, np.full(len(along), plan + side), "o", color=BLUE, markersize=1.5)
    bars = (xs[:, None] + along).ravel()
    axes.vlines(bars, -rise, task.height + rise, color=BLUE, linewidth=0.9, label=f"Columnas: {column}")
    levels = [level + side * 0.8 * rise for level in (0, task.height) for side in (-1, 1)]
    axes.hlines(levels, cover, task.length - cover, color=ORANGE, linewidth=0.9, label=f"Vigas: {beam}")
