"""A pad footing in plan and in section, with the soil's pressure under it."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.units import System
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.figures.canvas import BLUE, GREY, INK, ORANGE, PALE, RED, drawing, png
from constru_nb.sheets.footing.design import FootingDesign
from constru_nb.sheets.footing.mesh import Mesh
from constru_nb.sheets.footing.punching import critical_sides


def pad(design: FootingDesign, system: System) -> bytes:
    """Property lines are on the right and at the top."""

    def draw(figure: Figure) -> None:
        _plan(drawing(figure, (0.01, 0.13, 0.48, 0.80)), design)
        _section(drawing(figure, (0.51, 0.13, 0.48, 0.80)), design, system)
        figure.text(0.25, 0.96, "Planta", ha="center", weight="bold")
        figure.text(0.75, 0.96, "Corte paralelo a L", ha="center", weight="bold")
        if design.concrete:
            along_l, along_b = (design.concrete.along(axis).mesh for axis in (0, 1))
            figure.text(0.25, 0.06, f"Paralelas a L: {along_l} cm; a B: {along_b} cm", ha="center", color=BLUE)
            figure.text(0.25, 0.015, "A trazos, la sección crítica de punzonamiento", ha="center", color=RED)

    return png(draw, 8.5)


def _box(axes: Axes, left: float, bottom: float, width: float, height: float, fill: str, order: int = 1) -> None:
    axes.add_patch(Rectangle((left, bottom), width, height, facecolor=fill, edgecolor=INK, linewidth=0.8, zorder=order))


def _positions(mesh: Mesh) -> np.ndarray:
    return (np.arange(mesh.bars.count) - (mesh.bars.count - 1) / 2) * mesh.spacing


def _plan(axes: Axes, design: FootingDesign) -> None:
    seat, half = design.task.seat, np.array(design.pad.sides) / 2
    centre, margin = np.array([seat.offset(design.pad, axis) for axis in (0, 1)]), 0.3 * half.max()
    (x, y), (c_x, c_y) = centre, seat.column
    _box(axes, -half[0], -half[1], *design.pad.sides, PALE)
    if design.concrete:
        reach = half - SOIL_COVER
        axes.hlines(_positions(design.concrete.along(0).mesh), -reach[0], reach[0], color=BLUE, linewidth=0.5)
        axes.vlines(_positions(design.concrete.along(1).mesh), -reach[1], reach[1], color=BLUE, linewidth=0.5)
        sides = np.array(critical_sides(seat, design.concrete.depth))
        start = np.where(seat.flush, half - sides, -sides / 2)
        (x_0, y_0), (x_1, y_1) = np.maximum(start, -half), np.minimum(start + sides, half)
        corners = [(x_1, y_0), (x_0, y_0), (x_0, y_1), (x_1, y_1), (x_1, y_0)][: 5 - sum(seat.flush)]
        axes.plot(*zip(*corners, strict=True), "--", color=RED, zorder=5)
    if strap := seat.straps[0]:
        _box(axes, -half[0] - margin, y - strap.width / 2, x + half[0] + margin, strap.width, "white", 3)
        axes.text(-half[0] - 0.9 * margin, y, "Viga de enlace", va="center", fontsize=6.5, zorder=6)
    if strap := seat.straps[1]:
        _box(axes, x - strap.width / 2, -half[1] - margin, strap.width, y + half[1] + margin, "white", 3)
        axes.text(x, -half[1] - 0.9 * margin, "Viga de enlace", ha="center", va="bottom", rotation=90, fontsize=6.5)
    _box(axes, x - c_x / 2, y - c_y / 2, c_x, c_y, GREY, 4)
    low, high = -half - margin, half + margin
    if seat.flush[0]:
        axes.plot([half[0]] * 2, [low[1], high[1]], "-.", color=INK, linewidth=0.8)
        axes.text(half[0] + 0.1 * margin, low[1], "Lindero", rotation=90, va="bottom")
    if seat.flush[1]:
        axes.plot([low[0], high[0]], [half[1]] * 2, "-.", color=INK, linewidth=0.8)
    axes.text(0, half[1] + 0.2 * margin, f"L = {significant(2 * half[0])} m", ha="center", va="bottom")
    axes.text(half[0] + 0.2 * margin, 0, f"B = {significant(2 * half[1])} m", va="center", rotation=90)
    axes.set(xlim=(low[0] - 0.02, high[0]), ylim=(low[1] - 0.02, high[1]))


def _section(axes: Axes, design: FootingDesign, system: System) -> None:
    seat, half, thickness = design.task.seat, design.pad.side / 2, design.pad.thickness
    x, column, margin, scale = seat.offset(design.pad, 0), seat.column[0], 0.45 * half, 0.45 * half
    top = max(thickness, seat.straps[0].height if seat.straps[0] else 0) + 0.4 * half
    if strap := seat.straps[0]:
        _box(axes, -half - margin, 0, x + half + margin, strap.height, "white")
    _box(axes, x - column / 2, thickness, column, top - thickness, GREY, 2)
    _box(axes, -half, 0, 2 * half, thickness, PALE, 2)
    axes.text(1.04 * half, thickness / 2, f"h = {significant(100 * thickness)} cm", va="center")
    if design.concrete:
        reach, crossing = half - SOIL_COVER, _positions(design.concrete.along(1).mesh)
        hook = min(SOIL_COVER + 12 * design.concrete.along(0).mesh.bars.diameter / 1000, 0.85 * thickness)
        axes.plot([-reach, -reach, reach, reach], [hook, SOIL_COVER, SOIL_COVER, hook], color=BLUE, zorder=3)
        axes.plot(crossing, np.full_like(crossing, SOIL_COVER + 0.02), ".", color=BLUE, markersize=3, zorder=3)
    axes.set(xlim=(-1.8 * half, 1.8 * half), ylim=(-1.9 * scale, top + 0.02))
    if not all(contact.stands for contact in design.service):
        axes.text(0, -scale / 2, "El plinto se vuelca o se levanta", ha="center", color=RED)
        return
    allowed = (design.task.ground.allowable, design.task.ground.seismic_allowable)
    contact, _ = max(zip(design.service, allowed, strict=False), key=lambda pair: pair[0].peaks.max() / pair[1])
    row, xs = int(contact.peaks.round(3).argmax()), np.linspace(-half, half, 81)
    side = np.copysign(design.pad.sides[1] / 2, contact.planes[row, 2])
    pressures = np.array([contact.pressure_at(each, side)[row] for each in xs])
    depths = -scale * pressures / pressures.max()
    axes.fill_between(xs, depths, 0, color=ORANGE, alpha=0.25, linewidth=0)
    axes.plot(xs, depths, color=ORANGE)
    for end, align in ((0, "right"), (-1, "left")):
        label = reader_text(pressures[end], "kN/m2", system)
        axes.text(1.03 * xs[end], depths[end] / 2 - 0.05 * scale, label, ha=align, va="top", fontsize=7)
    words = "sin sismo" if contact is design.service[0] else "con sismo"
    axes.text(
        0, -1.2 * scale, f"Presión de servicio que rige, {words},\nen el borde más cargado", ha="center", va="top"
    )
