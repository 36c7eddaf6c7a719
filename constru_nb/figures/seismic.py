"""Spectra and drifts."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from constru_nb.calc.numbers import fixed
from constru_nb.calc.units import System
from constru_nb.figures.canvas import BLUE, INK, ORANGE, RED, chart, png
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.earthquake import EarthquakeDrawing
from constru_nb.sheets.lateral_forces import Reduction
from constru_nb.sheets.site import Spectrum


def spectra(spectrum: Spectrum, reduction: Reduction, design_periods: Mapping[str, float]) -> bytes:
    periods = np.union1d(np.linspace(0, max(3.0, 1.2 * max(design_periods.values())), 200), [spectrum.t_c])
    elastic, rising = spectrum.acceleration(periods), [0, spectrum.t_0]

    def draw(figure: Figure) -> None:
        axes = chart(figure.add_axes((0.09, 0.16, 0.88, 0.80)), "Período T (s)", "Aceleración (g)")
        axes.plot(periods, elastic, color=BLUE, label="Elástico, Sa")
        axes.plot(
            rising,
            [spectrum.higher_mode_acceleration(t) for t in rising],
            ":",
            color=BLUE,
            label="Solo modos superiores",
        )
        axes.plot(periods, reduction.design_acceleration(elastic), color=ORANGE, label="Reducido, I·Sa/(R·φP·φE)")
        for (name, period), marker in zip(design_periods.items(), "ox", strict=False):
            point = reduction.design_acceleration(spectrum.acceleration(period))
            axes.plot(period, point, marker, color=INK, fillstyle="none", label=f"{name} = {fixed(period, 3)} s")
        axes.set(xlim=(0, periods[-1]), ylim=(0, None))
        axes.legend(loc="upper right")

    return png(draw, 6.5)


def drift_profile(levels: Floats, drifts: Mapping[str, Sequence[float]], limit: float) -> bytes:
    heights = np.repeat([0, *levels], 2)[1:-1]

    def draw(figure: Figure) -> None:
        axes = chart(figure.add_axes((0.12, 0.17, 0.60, 0.79)), "Deriva inelástica (%)", "Altura (m)")
        for (name, values), colour, style in zip(drifts.items(), (BLUE, ORANGE), ("-", "--"), strict=False):
            axes.plot(100 * np.repeat(values, 2), heights, style, color=colour, label=name)
        axes.axvline(100 * limit, color=RED, linewidth=1, label="Límite")
        axes.set(xlim=(0, 110 * max(limit, *map(max, drifts.values()))), ylim=(0, levels[-1]))
        axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1))

    return png(draw, 6.0, 13.0)


def sheet_spectra(drawing: EarthquakeDrawing, _system: System) -> bytes:
    return spectra(drawing.spectrum, drawing.reduction, {"T": drawing.period})


def sheet_drifts(drawing: EarthquakeDrawing, _system: System) -> bytes:
    return drift_profile(drawing.levels, {"Deriva": drawing.drifts}, drawing.drift_limit)


def displacements(drawing: EarthquakeDrawing, _system: System) -> bytes:
    spectrum, periods = drawing.spectrum, np.linspace(0, max(6.0, 1.2 * drawing.period), 241)

    def draw(figure: Figure) -> None:
        axes = chart(figure.add_axes((0.09, 0.18, 0.88, 0.78)), "Período T (s)", "Desplazamiento (m)")
        axes.plot(periods, spectrum.displacements(periods), color=BLUE, label="Elástico, Sd")
        point = spectrum.displacements(np.array([drawing.period]))
        axes.plot(drawing.period, point, "o", color=INK, fillstyle="none", label=f"T = {fixed(drawing.period, 3)} s")
        axes.set(xlim=(0, periods[-1]), ylim=(0, None))
        axes.legend(loc="lower right")

    return png(draw, 5.5)
