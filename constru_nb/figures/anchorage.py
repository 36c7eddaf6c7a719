"""A bar's straight anchorage, hook and lap, to scale."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, INK, ORANGE, PALE, dimension, drawing, png
from constru_nb.sheets.anchorage import Anchorage
from constru_nb.sheets.bars import round_up


def hooks(bar: Anchorage, system: System) -> bytes:
    shown, size = for_reader(unit("mm"), system), bar.diameter / 1000
    radius, gap = (bar.bend + size) / 2, bar.lap / 9

    def text(length: float) -> str:
        return f"{significant(round_up(length, 0.01) / shown.factor)} {shown.label}"

    def measure(axes: Axes, start: float, length: float, y: float, label: str) -> None:
        dimension(axes, (start, y), (start + length, y))
        axes.annotate(
            f"{label}: {text(length)}", (start + length / 2, y), (0, 3), textcoords="offset points", ha="center"
        )

    def draw(figure: Figure) -> None:
        axes, drop = drawing(figure), radius + bar.tail_90
        top = drop + 3 * gap
        axes.plot([-gap, bar.lap], [top, top], color=BLUE, linewidth=2)
        axes.plot([0, bar.lap + bar.hook + 4 * gap], [top - gap / 5] * 2, color=ORANGE, linewidth=2)
        measure(axes, 0, bar.lap, top + gap / 2, f"Traslape de Ø{bar.diameter}")
        left = bar.straight + 3 * gap
        for start, length, label in ((0, bar.straight, "Anclaje recto"), (left, bar.hook, "Con gancho")):
            axes.add_patch(Rectangle((start, -gap / 2), length + gap / 2, drop + 1.5 * gap, color=PALE, linewidth=0))
            axes.plot([start, start], [-gap / 2, drop + gap], color=INK, linewidth=0.6, linestyle="--")
            measure(axes, start, length, drop + 1.3 * gap, label)
        axes.plot([-gap, bar.straight], [drop, drop], color=BLUE, linewidth=2)
        turn, back = np.linspace(np.pi / 2, 0, 16), left + bar.hook
        axes.plot(
            [left - gap, *(back - radius + radius * np.cos(turn)), back],
            [drop, *(bar.tail_90 + radius * np.sin(turn)), 0],
            color=BLUE,
            linewidth=2,
        )
        dimension(axes, (back + gap, 0), (back + gap, bar.tail_90))
        axes.text(back + 1.3 * gap, bar.tail_90 / 2, f"Extensión:\n{text(bar.tail_90)}", va="center")
        axes.set(xlim=(-1.5 * gap, max(back, bar.lap + bar.hook) + 5 * gap), ylim=(-gap, top + 1.5 * gap))

    return png(draw, 5.5, 15.0)
