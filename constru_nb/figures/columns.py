"""A column's interaction diagram, with its demands, beside its section."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.numbers import ratio_text, significant
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, GREEN, GREY, INK, PALE, RED, chart, drawing, png
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.section import States
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.column.section import Reinforced, bar_name, interaction_ratios


def column(design: ColumnDesign, system: System) -> bytes:
    """The cut of the design surface through the governing demand.

    The other demands lie on other cuts, so each takes its colour from its own ratio, not from this curve.
    """
    section, demands, states = design.section, design.demands, _cut(design)
    moment, force = (for_reader(unit(name), system) for name in ("kN*m", "kN"))
    passes = interaction_ratios(section, demands) <= 1 + ROUNDING

    def flat(actions: Floats) -> tuple[Floats, Floats]:
        return np.hypot(actions[:, 1], actions[:, 2]) / moment.factor, actions[:, 0] / force.factor

    def draw(figure: Figure) -> None:
        box = (0.10, 0.12, 0.52, 0.85)
        axes = chart(figure.add_axes(box), f"Momento resultante ({moment.label})", f"Carga axial ({force.label})")
        axes.plot(*flat(states.actions), ":", color=GREY, label="Resistencia nominal")
        axes.plot(*flat(section.design_actions(states)), color=BLUE, label="Resistencia de diseño")
        for chosen, marker, colour, label in ((passes, ".", GREEN, "dentro"), (~passes, "x", RED, "fuera")):
            if chosen.any():
                axes.plot(
                    *flat(demands[chosen]),
                    marker,
                    color=colour,
                    markersize=5 if len(demands) < 30 else 2.5,
                    clip_on=False,
                    label=f"Demandas {label} de la superficie",
                )
        label = f"La que rige: razón {ratio_text(design.interaction.ratio)}"
        axes.plot(
            *flat(demands[[design.governing]]),
            "o",
            color=INK,
            fillstyle="none",
            markersize=8,
            clip_on=False,
            label=label,
        )
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.set_xlim(0, None)
        figure.legend(loc="upper left", bbox_to_anchor=(0.66, 1))
        _sketch(drawing(figure, (0.65, 0.01, 0.34, 0.60)), section)
        figure.text(0.82, 0.63, f"{section.bar_count}{bar_name(section.diameter)}; {design.ties} cm", ha="center")

    return png(draw, 8.5)


def _cut(design: ColumnDesign) -> States:
    surface, (_, along_x, along_y) = design.interaction.surface, design.demands[design.governing]
    sweep, bearing = np.linspace(-1.57, 1.57, 160), np.arctan2(along_y, along_x)
    lever = np.cos(sweep) * min(design.section.sides) / 3
    rays = np.column_stack([np.sin(sweep), lever * np.cos(bearing), lever * np.sin(bearing)])
    return surface.on_rays(rays, *surface.near_rays(rays))


def _sketch(axes: Axes, section: Reinforced) -> None:
    (along_x, along_y), core = section.sides, [section.core(axis) - section.hoop / 1000 for axis in (0, 1)]
    margin = 0.04 * max(section.sides)
    below = f"{'D' if section.is_round else 'h'} = {significant(100 * along_x)} cm"
    if section.is_round:
        axes.add_artist(Circle((0, 0), along_x / 2, facecolor=PALE, edgecolor=INK, linewidth=0.8))
        axes.add_artist(Circle((0, 0), core[0] / 2, fill=False, edgecolor=BLUE))
    else:
        axes.add_artist(
            Rectangle((-along_x / 2, -along_y / 2), along_x, along_y, facecolor=PALE, edgecolor=INK, linewidth=0.8)
        )
        axes.add_artist(Rectangle((-core[0] / 2, -core[1] / 2), core[0], core[1], fill=False, edgecolor=BLUE))
        for axis in (0, 1):
            lines = axes.vlines if axis else axes.hlines
            levels = np.unique(np.array(section.positions)[:, 1 - axis])
            tied = np.linspace(0, len(levels) - 1, section.legs(axis)).round().astype(int)
            lines(levels[tied[1:-1]], -core[axis] / 2, core[axis] / 2, color=BLUE, linewidth=0.8)
        axes.text(
            -along_x / 2 - margin, 0, f"b = {significant(100 * along_y)} cm", ha="right", va="center", rotation=90
        )
    for position in section.positions:
        axes.add_artist(Circle(position, section.diameter / 2000, color=INK, linewidth=0, zorder=3))
    axes.text(0, -along_y / 2 - margin, below, ha="center", va="top")
    axes.text(along_x / 2 + margin, 0, "→ X", va="center", color=GREY)
    axes.text(0, along_y / 2 + margin, "↑ Y", ha="center", va="bottom", color=GREY)
    axes.set(xlim=np.array([-1, 1]) * (along_x / 2 + 5 * margin), ylim=np.array([-1, 1]) * (along_y / 2 + 4 * margin))
