"""Figures of the load sheets."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, GREY, ORANGE, chart, png
from constru_nb.sheets.comparison import Compared
from constru_nb.sheets.wind import WindProfile


def wind_profile(profile: WindProfile, system: System) -> bytes:
    heights, pressures = profile.pressures()
    shown = for_reader(unit("Pa"), system)

    def draw(figure: Figure) -> None:
        axes = chart(
            figure.add_axes((0.11, 0.17, 0.64, 0.79)), f"Presión ({shown.label}); negativa es succión", "Altura (m)"
        )
        for (side, values), colour in zip(pressures.items(), (BLUE, ORANGE), strict=False):
            axes.plot(
                values / shown.factor,
                heights,
                "-o",
                markevery=[-1],
                markersize=4,
                color=colour,
                label=side.capitalize(),
            )
            axes.fill_betweenx(heights, values / shown.factor, color=colour, alpha=0.12, linewidth=0)
        axes.axvline(0, color=GREY, linewidth=0.8)
        axes.set_ylim(0, 1.05 * max(profile.height, 1))
        axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1))

    return png(draw, 6.0, 13.0)


def countries(compared: Compared, system: System) -> bytes:
    panels: list[tuple[str, str, Mapping[str, Sequence[float]], Sequence[str]]]
    panels = [("Carga del piso", "kN/m2", compared.floors, ("Muerta", "Viva", "De diseño"))]
    panels += [("Efecto", compared.effect_unit, compared.effects, ("Mínimo", "Máximo"))] if compared.effects else []

    def draw(figure: Figure) -> None:
        for index, (title, unit_name, values, labels) in enumerate(panels):
            shown, share = for_reader(unit(unit_name), system), 1 / len(panels)
            axes = chart(
                figure.add_axes((index * share + 0.08, 0.15, share - 0.10, 0.74)), "", f"{title} ({shown.label})"
            )
            places, width = np.arange(len(values)), 0.8 / len(labels)
            series = zip(np.array(list(values.values())).T, labels, (GREY, ORANGE, BLUE)[-len(labels) :], strict=True)
            for offset, (heights, label, colour) in enumerate(series):
                axes.bar(
                    places + (offset + 0.5) * width - 0.4, heights / shown.factor, width, color=colour, label=label
                )
            axes.set_xticks(places, [name.replace(", ", ",\n") for name in values], size=6.5)
            axes.grid(False, axis="x")
            axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=len(labels), columnspacing=1)

    return png(draw, 7.0)
