"""Figures of the load sheets."""

from matplotlib.figure import Figure

from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, GREY, ORANGE, chart, png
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
