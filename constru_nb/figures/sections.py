"""Cross-sections with their bars, to scale."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.codes.aci318.beams import LEAST_BAR_GAP
from constru_nb.figures.canvas import BLUE, INK, PALE
from constru_nb.sheets.beam.bars import BeamSection, Face


def outline(axes: Axes, sides: tuple[float, float], cover: float, bars: Iterable[tuple[float, float, int]]) -> None:
    """Bars are (x, y, diameter in mm), from the centre."""
    width, depth = sides
    axes.add_artist(Rectangle((-width / 2, -depth / 2), width, depth, facecolor=PALE, edgecolor=INK, linewidth=0.8))
    axes.add_artist(
        Rectangle(
            (cover - width / 2, cover - depth / 2), width - 2 * cover, depth - 2 * cover, fill=False, edgecolor=BLUE
        )
    )
    for x, y, diameter in bars:
        axes.add_artist(Circle((x, y), diameter / 2000, color=INK, linewidth=0, zorder=3))
    axes.text(0, -0.53 * depth, f"{significant(100 * width)} cm", ha="center", va="top")
    axes.text(-0.53 * width, 0, f"{significant(100 * depth)} cm", ha="right", va="center", rotation=90)
    axes.set(xlim=(-0.7 * width, 0.7 * width), ylim=(-0.66 * depth, 0.54 * depth))


def beam_section(
    axes: Axes, section: BeamSection, top: Face, bottom: Face, legs: int, side_bars: tuple[int, ...] = ()
) -> None:
    """Steel given as an area is a thick line."""
    bars = _face_bars(section, top, 1) + _face_bars(section, bottom, -1)
    reach, half = section.depth / 2 - section.materials.cover, section.inner_width / 2
    levels = np.linspace(-reach, reach, len(side_bars) // 2 + 2)[1:-1]
    bars += [((-1) ** i * (half - size / 2000), float(levels[i // 2]), size) for i, size in enumerate(side_bars)]
    outline(axes, (section.width, section.depth), section.materials.cover, bars)
    axes.vlines(np.linspace(-half, half, legs)[1:-1], -reach, reach, color=BLUE, linewidth=0.8)
    for face, side in ((top, 1), (bottom, -1)):
        if not face.bars.count:
            axes.hlines(side * (face.effective_depth - section.depth / 2), -half, half, color=INK, linewidth=3)


def _face_bars(section: BeamSection, face: Face, side: int) -> list[tuple[float, float, int]]:
    size, sizes = face.bars.diameter / 1000, face.bars.sizes
    reach = (section.inner_width - size) / 2
    level = section.depth / 2 - section.materials.cover - section.stirrup / 1000 - size / 2
    return [
        (float(x), side * (level - layer * (size + LEAST_BAR_GAP)), diameter)
        for layer, row in enumerate((sizes[: face.in_outer_layer], sizes[face.in_outer_layer :]))
        # The thickest bars go to the corners.
        for x, diameter in zip(sorted(np.linspace(-reach, reach, len(row)), key=abs, reverse=True), row, strict=True)
    ]
