"""The envelopes and cross-sections of a building's beams."""

import numpy as np
from matplotlib.figure import Figure

from constru_nb.building.beams import BeamLine
from constru_nb.building.grid import Grid
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.figures.canvas import BLUE, GREY, ORANGE, PALE, chart, drawing, png
from constru_nb.figures.sections import beam_section
from constru_nb.sheets.beam.design import SpanDesign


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
            hogging = np.repeat([span.in_flexure(face).design for face in (span.start, span.line.top, span.end)], 2)
            (strength,) = upper.plot(quarters, -hogging / moment.factor, "--", color=ORANGE, linewidth=1)
            sagging = span.in_flexure(span.line.bottom).design
            upper.plot(x[[0, -1]], [sagging / moment.factor] * 2, "--", color=ORANGE, linewidth=1)
        upper.invert_yaxis()
        for axes in (upper, lower):
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.set_xticks(grid.coordinates[line.axis], list(grid.labels[line.axis]))
        figure.legend([band, strength], ["Envolvente", "φMn de las varillas colocadas"], loc="upper center", ncols=2)

    return png(draw, 8.5)


def beam_sections(span: SpanDesign) -> bytes:
    section, bottom = span.line.section, span.line.bottom
    sides = span.torsion.side_bars if span.torsion else None

    def draw(figure: Figure) -> None:
        for index, (place, top) in enumerate(
            (("Cara inicial", span.start), ("Centro", span.line.top), ("Cara final", span.end))
        ):
            axes = drawing(figure, (index / 3, 0.01, 1 / 3, 0.80))
            beam_section(axes, section, top, bottom, span.stirrups.legs, sides.sizes if sides else ())
            figure.text((index + 0.5) / 3, 0.84, f"{place}\n{top} arriba, {bottom} abajo", ha="center")

    return png(draw, 4.8, 14.0)
