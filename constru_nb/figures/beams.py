"""The sketches of the `viga` and `nudo` templates."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.calc.units import System
from constru_nb.figures.canvas import BLUE, INK, ORANGE, PALE, drawing, png
from constru_nb.figures.sections import beam_section, outline
from constru_nb.sheets.beam.sheet import BeamDrawing
from constru_nb.sheets.joint.sheet import JointDrawing


def beam(shown: BeamDrawing, _system: System) -> bytes:
    """The section, and the stirrups from the face of the support."""
    section, stirrups, sides = shown.section, shown.stirrups, shown.side_bars
    depth, hinge = section.depth, stirrups.hinge_length
    length, reach = hinge + 2.5 * depth, depth / 2 - section.materials.cover

    def draw(figure: Figure) -> None:
        cut = drawing(figure, (0.01, 0.02, 0.33, 0.78))
        beam_section(cut, section, shown.top, shown.bottom, stirrups.legs, sides.sizes if sides else ())
        bars = f"{shown.top} arriba\n{shown.bottom} abajo" + (f"; {sides} en los costados" if sides else "")
        figure.text(0.175, 0.84, bars, ha="center")
        axes = drawing(figure, (0.36, 0.02, 0.62, 0.78))
        axes.add_artist(Rectangle((0, -depth / 2), length, depth, facecolor=PALE, edgecolor=INK, linewidth=0.8))
        axes.vlines(0, -0.7 * depth, 0.7 * depth, color=INK, linewidth=2)
        axes.hlines([0.9 * reach, -0.9 * reach], 0, length, color=INK, linewidth=1.5)
        near = np.arange(0.05, hinge + stirrups.hinge_spacing, stirrups.hinge_spacing) if hinge else np.array([0.05])
        far = np.arange(near[-1], length, stirrups.middle_spacing)
        axes.vlines([*near, *far], -reach, reach, color=BLUE, linewidth=0.7)
        zones = [(0, hinge, stirrups.hinge_spacing)] * bool(hinge) + [(hinge, length, stirrups.middle_spacing)]
        for start, end, spacing in zones:
            extent = f", en {significant(hinge)} m" if end == hinge else ""
            axes.text(
                (start + end) / 2, -0.56 * depth, f"cada {significant(100 * spacing)} cm{extent}", ha="center", va="top"
            )
        axes.set(xlim=(-0.05 * depth, length), ylim=(-0.8 * depth, 0.7 * depth))
        figure.text(
            0.67, 0.84, f"Estribos Ø{stirrups.diameter} de {stirrups.legs} ramas, el primero a 5 cm", ha="center"
        )

    return png(draw, 5.5)


def joint(shown: JointDrawing, _system: System) -> bytes:
    beams, column = shown.beams, shown.column
    side, depth, cover = column.sides[0], beams.section.depth, column.materials.cover
    arm, left = 1.3 * max(side, depth), side / 2 - cover - column.hoop / 1000
    head = depth / 2 + (0.8 * arm if shown.has_column_above else 0)
    start, foot, level = (-arm - side / 2 if beams.count == 2 else -side / 2), -depth / 2 - 0.8 * arm, depth / 2 - 0.06

    def draw(figure: Figure) -> None:
        axes = drawing(figure, (0.01, 0.02, 0.62, 0.96))
        look: dict[str, Any] = {"facecolor": PALE, "edgecolor": INK}
        axes.add_artist(Rectangle((start, -depth / 2), arm + side / 2 - start, depth, linewidth=0.8, **look))
        axes.add_artist(Rectangle((-side / 2, foot), side, head - foot, linewidth=0.8, **look))
        axes.vlines([-left, left], foot, head - cover, color=INK, linewidth=1.2)
        axes.hlines(np.linspace(-level, level, 5)[1:-1], cover - side / 2, side / 2 - cover, color=BLUE, linewidth=0.7)
        for face, sense in ((beams.top, 1), (beams.bottom, -1)):
            y, end, tail = sense * level, arm + side / 2, 12 * face.bars.diameter / 1000
            hook = 0.02 - left + 0.01 * (1 - sense)
            path = ([start, end], [y, y]) if beams.count == 2 else ([hook, hook, end], [y - sense * tail, y, y])
            axes.plot(*path, color=ORANGE)
            axes.text(
                side / 2 + arm / 2, sense * 0.54 * depth, str(face), ha="center", va="bottom" if sense > 0 else "top"
            )
        axes.text(arm + 0.53 * side, 0, f"{significant(100 * depth)} cm", rotation=90, va="center")
        axes.set(xlim=(start - 0.05, arm + side), ylim=(foot - 0.02, max(head, 0.7 * depth) + 0.02))
        cut = drawing(figure, (0.66, 0.12, 0.32, 0.62))
        outline(cut, column.sides, cover, ((x, y, column.diameter) for x, y in column.positions))
        figure.text(0.82, 0.78, f"Columna: {column}\nvigas en sentido horizontal", ha="center")

    return png(draw, 6.5)
