"""Sketches of slabs and stairs. Bottom steel is blue and top steel is orange."""

import math
from itertools import accumulate
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.units import System
from constru_nb.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PALE, drawing, png
from constru_nb.sheets.slab.cantilever import Cantilever
from constru_nb.sheets.slab.design import TOP_SHARE, SlabDesign
from constru_nb.sheets.slab.one_way import OneWay
from constru_nb.sheets.slab.section import USUAL_RIBS
from constru_nb.sheets.slab.two_way import TwoWay
from constru_nb.sheets.slab.void import Voided
from constru_nb.sheets.stair import StairDrawing

_CONCRETE: dict[str, Any] = {"facecolor": PALE, "edgecolor": GREY, "linewidth": 0.8}
_BAND: dict[str, Any] = {"facecolor": "#c5ccd4", "linewidth": 0}


def panel(design: SlabDesign, system: System) -> bytes:
    spanning = design.task.spanning

    def draw(figure: Figure) -> None:
        if isinstance(spanning, TwoWay):
            _plan(drawing(figure, (0.03, 0.01, 0.52, 0.91)), design, spanning)
            _section(drawing(figure, (0.58, 0.52, 0.41, 0.42)), design)
            _legend(figure, _key(design), 0.60, 0.44, 0.065)
            return
        axes = drawing(figure, (0.02, 0.42, 0.96, 0.56))
        if isinstance(spanning, OneWay):
            _spans(axes, design, spanning)
        elif isinstance(spanning, Cantilever):
            _cantilever(axes, design, spanning, system)
        _section(drawing(figure, (0.04, 0.02, 0.44, 0.36)), design)
        _legend(figure, _key(design), 0.55, 0.31, 0.075)

    return png(draw, 7.5)


def _key(design: SlabDesign) -> list[tuple[str, str]]:
    lines = []
    for axis, each in design.directions.items():
        lines.append((f"Inferior en {axis.upper()}: {each.bottom.bars}", BLUE))
        lines.append((f"Superior en {axis.upper()}: {each.top.bars}", ORANGE))
    if design.shrinkage:
        lines.append((f"{'Malla' if design.task.slab.is_ribbed else 'Repartición'}: {design.shrinkage}", GREEN))
    lines += [(f"Borde en {each.axis.upper()}: {each} arriba y abajo", INK) for each in design.trims]
    if design.band:
        lines.append((f"Macizado: {significant(design.band * 100)} cm desde cada apoyo", INK))
    return lines


def _legend(figure: Figure, lines: list[tuple[str, str]], left: float, top: float, step: float) -> None:
    for index, (text, colour) in enumerate(lines):
        figure.text(left, top - index * step, text, color=colour)


def _dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float]) -> None:
    axes.plot(*zip(start, end, strict=True), color=GREY, linewidth=0.6, marker="+", markersize=4)
    axes.text(
        (start[0] + end[0]) / 2,
        (start[1] + end[1]) / 2,
        f"{significant(math.dist(start, end))} m",
        ha="center",
        va="center",
        rotation=90 if start[0] == end[0] else 0,
        bbox={"facecolor": "white", "linewidth": 0, "pad": 1},
    )


def _plan(axes: Axes, design: SlabDesign, spanning: TwoWay) -> None:
    (size_x, size_y), half = spanning.panel.spans, spanning.panel.beam_width / 2
    for inset, style in ((-half, _CONCRETE), (half, _BAND), (half + design.band, _CONCRETE | {"facecolor": "white"})):
        sides = (max(size_x - 2 * inset, 0), max(size_y - 2 * inset, 0))
        axes.add_patch(Rectangle((inset, inset), *sides, **style))
    places = [[0.42 * size, 0.58 * size] for size in (size_y, size_x)]
    if isinstance(spanning, Voided):
        _void(axes, design, spanning)
        for axis in spanning.through:
            across, void = spanning.panel.spans[1 - axis], spanning.void.size[1 - axis]
            start = 0 if spanning.void.far[1 - axis] else void
            places[axis] = [start + share * (across - void) for share in (0.42, 0.58)]
    for axis, span in enumerate((size_x, size_y)):
        reach, (first, last) = half + TOP_SHARE * (span - 2 * half), spanning.panel.ends(axis)
        stub = reach / 2
        if spanning.cantilevers[axis]:
            reach = span
        bars = [
            ((0, span), places[axis][0], BLUE),
            ((-stub * first.is_shared, reach), places[axis][1], ORANGE),
            ((span - reach, span + stub * last.is_shared), places[axis][1], ORANGE),
        ]
        for ends, place, colour in bars:
            line = (ends, (place,) * 2)
            axes.plot(*(line[::-1] if axis else line), color=colour)
    gap = half + 0.07 * max(size_x, size_y)
    axes.set_title(
        f"Planta (X horizontal). Bordes continuos: {spanning.panel.continuous_ends[0]} en X y "
        f"{spanning.panel.continuous_ends[1]} en Y",
        pad=2,
    )
    _dimension(axes, (0, -2.4 * gap), (size_x, -2.4 * gap))
    _dimension(axes, (-2.4 * gap, 0), (-2.4 * gap, size_y))
    axes.margins(0.06)


def _void(axes: Axes, design: SlabDesign, spanning: Voided) -> None:
    """Drawn over the bars, which stop at it."""
    void, spans, half = spanning.void, spanning.panel.spans, spanning.panel.beam_width / 2
    (left, right), (low, high) = (
        np.clip((span - size, span) if far else (0, size), half, span - half)
        for size, far, span in zip(void.size, void.far, spans, strict=True)
    )
    axes.add_patch(Rectangle((left, low), right - left, high - low, facecolor="white", edgecolor=GREY, zorder=3))
    axes.plot((left, right, np.nan, left, right), (low, high, np.nan, high, low), color=GREY, linewidth=0.6, zorder=4)
    for trim in design.trims:
        axis = "xy".index(trim.axis)
        line = ((0, spans[axis]), (trim.place + trim.width / 2 * (-1 if void.far[1 - axis] else 1),) * 2)
        axes.plot(*(line[::-1] if axis else line), color=INK, linewidth=2)


def _section(axes: Axes, design: SlabDesign) -> None:
    """One metre of slab, cut across the bars along X."""
    slab, along, ribs = design.task.slab, design.directions["x"], USUAL_RIBS
    axes.add_patch(Rectangle((0, 0), 1, slab.depth, **_CONCRETE))
    if slab.is_ribbed:
        void = ribs.spacing - ribs.width
        for left, width in ((0, void / 2), (void / 2 + ribs.width, void), (1 - void / 2, void / 2)):
            block = Rectangle((left, 0), width, slab.depth - ribs.topping, hatch="///", **_CONCRETE)
            block.set_facecolor("white")
            axes.add_patch(block)
    if design.shrinkage:
        level = slab.depth - 0.7 * ribs.topping if slab.is_ribbed else slab.depth - along.bottom.depth + 0.015
        axes.plot((0.01, 0.99), (level, level), color=GREEN, linewidth=0.9)
    for layer, level, colour in (
        (along.bottom, slab.depth - along.bottom.depth, BLUE),
        (along.top, along.top.depth, ORANGE),
    ):
        offsets = (np.arange(layer.bars.count) - (layer.bars.count - 1) / 2) * 0.04
        places = np.add.outer(np.arange(layer.bars.spacing / 2, 1, layer.bars.spacing), offsets).ravel()
        axes.plot(places, np.full(places.size, level), "o", color=colour, markersize=3)
    axes.text(0.5, slab.depth + 0.03, f"Losa {slab}: corte de un metro", ha="center")
    axes.set(xlim=(-0.02, 1.02), ylim=(-0.02, slab.depth + 0.09))


def _spans(axes: Axes, design: SlabDesign, spanning: OneWay) -> None:
    depth, half = design.task.slab.depth, spanning.beam_width / 2
    lines = [0.0, *accumulate(spanning.spans)]
    axes.add_patch(Rectangle((-half, 0), lines[-1] + 2 * half, depth, **_CONCRETE))
    for index, place in enumerate(lines):
        reach = half + TOP_SHARE * max(spanning.clear_spans[max(index - 1, 0) : index + 1])
        left, right = max(place - half - design.band, -half), min(place + half + design.band, lines[-1] + half)
        axes.add_patch(Rectangle((left, 0), right - left, depth, **_BAND))
        axes.add_patch(Rectangle((place - half, -0.2), 2 * half, 0.2, **_BAND))
        axes.plot((max(place - reach, 0), min(place + reach, lines[-1])), (0.8 * depth,) * 2, color=ORANGE)
        if index:
            level = -0.3 - 0.02 * lines[-1]
            _dimension(axes, (lines[index - 1], level), (place, level))
    axes.plot((0, lines[-1]), (0.2 * depth,) * 2, color=BLUE)
    axes.margins(0.02, 0.2)


def _cantilever(axes: Axes, design: SlabDesign, spanning: Cantilever, system: System) -> None:
    depth, length = design.task.slab.depth, spanning.length
    back, tip = -1.5 * length, length - 0.03
    axes.add_patch(Rectangle((back - 0.1, 0), length - back + 0.1, depth, **_CONCRETE))
    axes.add_patch(Rectangle((-0.25, 0), 0.25 + min(design.band, length), depth, **_BAND))
    axes.add_patch(Rectangle((-0.25, -0.2), 0.25, 0.2, **_BAND))
    axes.plot((back, tip, tip), (0.82 * depth, 0.82 * depth, 0.3 * depth), color=ORANGE)
    axes.plot((back / 2, tip), (0.18 * depth,) * 2, color=BLUE)
    _dimension(axes, (0, -0.3), (length, -0.3))
    if spanning.tip_load:
        axes.arrow(length, depth + 0.3, 0, -0.3, width=0.008, head_width=0.05, length_includes_head=True, color=INK)
        axes.text(length - 0.05, depth + 0.2, reader_text(spanning.tip_load, "kN/m", system), ha="right")
    axes.margins(0.02, 0.1)


def stair(sketch: StairDrawing, _system: System) -> bytes:
    given, bars = sketch.given, sketch.bars
    count, tread, riser, depth = int(given.escalones), given.huella, given.contrahuella, given.espesor
    support, slope = given.ancho_apoyo, riser / tread
    going, rise, secant = count * tread, count * riser, math.hypot(1, slope)
    end = going + given.descanso + support

    def inside(below_top: float) -> tuple[float, float]:
        """Where the lines at that depth in the flight and in the landing meet."""
        return going + below_top * (secant - 1) / slope, rise - below_top

    def flight(x: float, below_top: float) -> tuple[float, float]:
        return x, slope * x - below_top * secant

    def draw(figure: Figure) -> None:
        axes = drawing(figure, (0.01, 0.02, 0.66, 0.96))
        steps = [(index * tread, (index + up) * riser) for index in range(count) for up in (0, 1)]
        base = -depth * secant - 0.12
        foot = [flight(0, depth), (0, base), (-support, base), (-support, 0)]
        axes.add_patch(Polygon([*steps, (end, rise), (end, rise - depth), inside(depth), *foot], **_CONCRETE))
        axes.add_patch(Rectangle((end - support, rise - depth - 0.2), support, 0.2, **_BAND))
        top, bottom, reach = 0.2 * depth, 0.8 * depth, TOP_SHARE * end
        # The bottom bars cross at the re-entrant corner, and each is anchored by the far face.
        rising = min((rise - 1.6 * top + bottom * secant) / slope, end - 0.04)
        level = (rise - bottom + 1.6 * top * secant) / slope
        lines = (
            (
                [
                    flight(-support / 2, bottom),
                    flight(rising, bottom),
                    (min(rising + 0.3, end - 0.04), rise - 1.6 * top),
                ],
                BLUE,
            ),
            ([(end - 0.04, rise - bottom), (level, rise - bottom), flight(level - 0.25, 1.6 * top)], BLUE),
            ([flight(-support / 2, top), flight(min(reach, going), top)], ORANGE),
            (
                [flight(max(min(going - 0.6, end - reach - support), 0), top), inside(top), (end - 0.04, rise - top)],
                ORANGE,
            ),
        )
        for points, colour in lines:
            axes.plot(*zip(*points, strict=True), color=colour, linewidth=1)
        places = np.arange(0.1, going, bars["temperatura"].spacing / secant)
        axes.plot(places, slope * places - 0.66 * depth * secant, "o", color=GREEN, markersize=1.5)
        places = np.arange(inside(depth)[0] + 0.1, end - 0.05, bars["temperatura"].spacing)
        axes.plot(places, np.full(places.size, rise - 0.66 * depth), "o", color=GREEN, markersize=1.5)
        _dimension(axes, (0, base - 0.15), (going, base - 0.15))
        if given.descanso:
            _dimension(axes, (going, base - 0.15), (end - support, base - 0.15))
        _dimension(axes, (-support - 0.2, 0), (-support - 0.2, rise))
        key = [
            (f"{count} escalones de {significant(tread * 100)} × {significant(riser * 100)} cm", INK),
            (f"Losa de {significant(depth * 100)} cm", INK),
            (f"Inferior: {bars['inferior']}", BLUE),
            (f"Superior: {bars['superior']}", ORANGE),
            (f"Repartición: {bars['temperatura']}", GREEN),
        ]
        _legend(figure, key, 0.70, 0.62, 0.07)

    return png(draw, 7.5)
