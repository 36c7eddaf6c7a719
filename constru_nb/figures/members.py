"""Envelopes, interaction diagrams and cross-sections."""

import numpy as np
from matplotlib.figure import Figure

from constru_nb.building.beams import BeamLine
from constru_nb.building.grid import Grid
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, GREY, ORANGE, PALE, RED, chart, drawing, png
from constru_nb.figures.sections import beam_section, outline
from constru_nb.sheets.beam import SpanDesign
from constru_nb.sheets.column import ColumnDesign


def envelopes(line: BeamLine, grid: Grid, system: System) -> bytes:
    """Moments are drawn on the tension side, with the strength of the bars provided."""
    moment, force = (for_reader(unit(name), system) for name in ("kN*m", "kN"))

    def draw(figure: Figure) -> None:
        upper = chart(figure.add_axes((0.09, 0.53, 0.88, 0.39)), "", f"Mu ({moment.label})")
        lower = chart(figure.add_axes((0.09, 0.07, 0.88, 0.39)), "", f"Vu ({force.label})")
        for bay, (x, span) in enumerate(zip(line.positions, line.spans, strict=True)):
            for axes, envelope, shown in ((upper, line.moment_envelope, moment), (lower, line.shear_envelope, force)):
                least, most = envelope[:, bay] / shown.factor
                band = axes.fill_between(x, least, most, facecolor=PALE, edgecolor=BLUE, linewidth=1)
            quarters = np.repeat(np.linspace(x[0], x[-1], 5)[[0, 1, 3, 4]], 2)[1:-1]
            hogging = np.repeat([face.design for face in (span.start, span.line.top, span.end)], 2)
            (strength,) = upper.plot(quarters, -hogging / moment.factor, "--", color=ORANGE, linewidth=1)
            upper.plot(x[[0, -1]], [span.line.bottom.design / moment.factor] * 2, "--", color=ORANGE, linewidth=1)
        upper.invert_yaxis()
        for axes in (upper, lower):
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.set_xticks(grid.coordinates[line.axis], list(grid.labels[line.axis]))
        figure.legend([band, strength], ["Envolvente", "φMn de las varillas colocadas"], loc="upper center", ncols=2)

    return png(draw, 8.5)


def beam_sections(span: SpanDesign) -> bytes:
    section, bottom = span.line.section, span.line.bottom

    def draw(figure: Figure) -> None:
        for index, (place, top) in enumerate(
            (("Cara inicial", span.start), ("Centro", span.line.top), ("Cara final", span.end))
        ):
            axes = drawing(figure, (index / 3, 0.01, 1 / 3, 0.80))
            beam_section(axes, section, top, bottom, span.stirrups.legs)
            figure.text((index + 0.5) / 3, 0.84, f"{place}\n{top} arriba, {bottom} abajo", ha="center")

    return png(draw, 4.8, 14.0)


def interaction_diagram(column: ColumnDesign, system: System) -> bytes:
    """The cut of the design surface through the governing demand, beside the section."""
    section, demands, governing = column.section, column.demands, column.governing
    moment, force = (for_reader(unit(name), system) for name in ("kN*m", "kN"))
    sweep, bearing = np.linspace(-1.55, 1.55, 120), np.arctan2(demands[governing, 2], demands[governing, 1])
    lever = np.cos(sweep) * min(section.sides) / 3
    rays = np.column_stack([np.sin(sweep), lever * np.cos(bearing), lever * np.sin(bearing)])
    states = section.nominal.on_rays(rays, *section.nominal.near_rays(rays))

    def flat(actions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return np.hypot(actions[:, 1], actions[:, 2]) / moment.factor, actions[:, 0] / force.factor

    def draw(figure: Figure) -> None:
        axes = chart(
            figure.add_axes((0.10, 0.14, 0.54, 0.83)),
            f"Momento resultante ({moment.label})",
            f"Carga axial ({force.label})",
        )
        axes.plot(*flat(states.actions), ":", color=GREY, label="Nominal")
        axes.plot(*flat(section.design_actions(states)), color=BLUE, label="De diseño")
        axes.plot(*flat(demands), ".", color=ORANGE, markersize=2.5, label="Combinaciones")
        axes.plot(*flat(demands[[governing]]), "o", color=RED, fillstyle="none", label="La que rige")
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.set_xlim(0, None)
        figure.legend(loc="upper left", bbox_to_anchor=(0.70, 1))
        sketch, cover = drawing(figure, (0.68, 0.03, 0.30, 0.55)), section.materials.cover
        outline(sketch, section.sides, cover, ((x, y, section.diameter) for x, y in section.positions))
        xs, ys = (sorted({position[axis] for position in section.positions})[1:-1] for axis in (0, 1))
        sketch.vlines(xs, -section.core(1) / 2, section.core(1) / 2, color=BLUE, linewidth=0.8)
        sketch.hlines(ys, -section.core(0) / 2, section.core(0) / 2, color=BLUE, linewidth=0.8)
        figure.text(0.83, 0.60, f"{section.bars}; {column.ties} cm", ha="center")

    return png(draw, 7.5)
