"""The look that all figures share, and their conversion to PNG."""

import io
from collections.abc import Callable
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator
from PIL import Image
from PIL.PngImagePlugin import PngInfo

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.numbers import significant

DPI = 190
INK, BLUE, ORANGE, GREEN, RED, GREY, PALE = "#1c2733", "#1f5c99", "#c77700", "#2c7a4b", "#b3261e", "#8a94a0", "#e9edf1"
HIGH_RATIO = 0.9
_STYLE: Any = {
    "font.size": 7.5,
    "text.parse_math": False,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 8,
    "grid.color": PALE,
    "legend.frameon": False,
    "lines.linewidth": 1.3,
}


def png(draw: Callable[[Figure], None], height_cm: float, width_cm: float = 16.5) -> bytes:
    """Few colours keep a memoria under the 2 MB that municipal portals accept."""
    with matplotlib.style.context(["default", _STYLE]):
        figure = Figure(figsize=(width_cm / 2.54, height_cm / 2.54), dpi=DPI)
        canvas = FigureCanvasAgg(figure)
        draw(figure)
        canvas.draw()
    picture = Image.frombuffer("RGBA", canvas.get_width_height(), bytes(canvas.buffer_rgba())).convert("RGB")
    output = io.BytesIO()
    # The quantiser averages colours, which would turn the white page grey.
    indexed = picture.quantize(96, Image.Quantize.FASTOCTREE)
    indexed.putpalette([255 if level > 248 else level for level in indexed.getpalette() or []])
    notes = PngInfo()
    notes.add_text("Description", _describe(figure))
    indexed.save(output, "PNG", dpi=(DPI, DPI), pnginfo=notes)
    return output.getvalue()


def _describe(figure: Figure) -> str:
    """A summary of what is drawn, which changes with the data but not with matplotlib's version."""
    parts = []
    for axes in figure.axes:
        series = [values for line in axes.lines for values in np.asarray(line.get_xydata()).T]
        series += [np.array([bar.get_height() for bar in bars]) for bars in axes.containers]
        parts += [significant(round(float(np.nanmean(values)), 9), 3) for values in series if values.size]
        parts += [text.get_text() for text in axes.texts]
    return f"Figura: {'; '.join([*parts, *(text.get_text() for text in figure.texts)])}"


def chart(axes: Axes, x_label: str, y_label: str) -> Axes:
    axes.set(xlabel=x_label, ylabel=y_label, axisbelow=True)
    axes.grid()
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: significant(round(value, 9))))
    return axes


def drawing(figure: Figure, box: tuple[float, float, float, float] = (0.01, 0.01, 0.98, 0.98)) -> Axes:
    """Axes to scale, with no frame."""
    axes = figure.add_axes(box, aspect="equal")
    axes.set_axis_off()
    return axes


def dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float]) -> None:
    marker = "|" if start[1] == end[1] else "_"
    axes.plot(*zip(start, end, strict=True), color=GREY, linewidth=0.6, marker=marker, markersize=4)


def ratio_colour(ratio: float) -> str:
    return RED if ratio > 1 + ROUNDING else ORANGE if ratio > HIGH_RATIO else GREEN
