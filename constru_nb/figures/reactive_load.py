"""FV as a surface, and its cuts."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from constru_nb.calc.numbers import fixed, significant
from constru_nb.calc.units import System
from constru_nb.figures.canvas import BLUE, GREEN, INK, ORANGE, RED, chart, png
from constru_nb.sheets.reactive_load import ReactiveCase

_RATIOS = (0.30, 0.40, 0.50, 0.60)
_FRACTIONS = (0.15, 0.25, 0.30)
_COLOURS = (GREEN, BLUE, ORANGE, RED)


def _periods(case: ReactiveCase, count: int) -> np.ndarray:
    """Closer where FV falls from one level to the other."""
    falling = np.linspace(0.8, 1, 9) * case.spectrum.t_c
    return np.union1d(np.linspace(0.01, max(4, case.period), count), falling)


def surface(case: ReactiveCase, _system: System) -> bytes:
    periods, ratios = np.meshgrid(_periods(case, 17), np.linspace(0.3, 0.6, 7))

    def draw(figure: Figure) -> None:
        axes: Any = figure.add_axes((0.0, 0.06, 0.78, 0.98), projection="3d")
        for x, colour in zip(_FRACTIONS, _COLOURS, strict=False):
            factors = case.shear_factor(period=periods, load_ratio=ratios, x=x)
            axes.plot_wireframe(periods, ratios, factors, color=colour, linewidth=0.6, label=f"x = {fixed(x, 2)}")
        axes.set(xlabel="Período (s)", ylabel="L/D", zlabel="FV", yticks=_RATIOS)
        for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
            axis.set_major_formatter(FuncFormatter(lambda value, _: significant(round(value, 6))))
        axes.view_init(elev=20, azim=-55)
        figure.legend(loc="center right")

    return png(draw, 9.0, 14.0)


def cuts(case: ReactiveCase, _system: System) -> bytes:
    fractions, periods = np.linspace(0, max(0.30, case.x), 31), _periods(case, 60)

    def draw(figure: Figure) -> None:
        panels = [
            chart(figure.add_axes((0.08 + index * 0.325, 0.25, 0.25, 0.66)), label, "" if index else "FV")
            for index, label in enumerate(("x", "x", "Período (s)"))
        ]
        for ratio, colour in zip(_RATIOS, _COLOURS, strict=True):
            for axes, period in zip(panels, (0.2, 1.0), strict=False):
                axes.plot(fractions, case.shear_factor(period=period, load_ratio=ratio, x=fractions), color=colour)
                axes.set_title(f"T = {fixed(period, 2)} s")
            panels[2].plot(
                periods,
                case.shear_factor(period=periods, load_ratio=ratio),
                color=colour,
                label=f"L/D = {fixed(ratio, 2)}",
            )
        panels[2].plot(case.period, case.shear_factor(), "o", color=INK, label="Este caso")
        panels[2].set_title(f"x = {fixed(case.x, 2)}")
        top = max(axes.get_ylim()[1] for axes in panels)
        for axes in panels:
            axes.set_ylim(1, top)
        figure.legend(loc="lower center", ncols=5)

    return png(draw, 6.5)
