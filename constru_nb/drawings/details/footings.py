"""Each type of pad, in plan and in section."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np

from constru_nb.building.design import BuildingResult
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.detailing.foundation import PADS
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details import labels, pen, steel
from constru_nb.drawings.details.columns import Column, columns_of
from constru_nb.drawings.details.pen import Pen
from constru_nb.drawings.details.sections import dot
from constru_nb.drawings.shapes import Extent, turned
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres, level_text, metres

_STUMP = 0.45


@dataclass(frozen=True)
class _Pad:
    member: Member
    column: Column
    depth: float | None
    fill: float  # of lean concrete, down to that depth

    def offset(self, axis: int) -> float:
        return round(self.column.centre(axis) - sum(self.member.solids[0][axis]) / 2, 3)

    @property
    def layers(self) -> list[Placement]:
        """From the bottom up: the longer bars bend more, so they lie lower."""
        return sorted(self.member.bars, key=lambda each: -each.bar.a)

    @property
    def hoops(self) -> list[Placement]:
        return [each for each in self.column.member.bars if each.per_station and each.part == self.member.name]

    @property
    def starters(self) -> list[Placement]:
        return [each for each in pen.main_bars(self.column.member) if each.bends[0]]

    def key(self) -> Hashable:
        """Mirror images are of one type."""
        sides = tuple(round(high - low, 3) for low, high in self.member.solids[0])
        bars = tuple((each.bar, each.count) for each in (*self.member.bars, *self.hoops))
        starters = tuple((each.count, each.bar.diameter) for each in self.starters)
        seat = abs(self.offset(0)), abs(self.offset(1)), self.column.stack.lowest.section.sides
        return sides, bars, starters, seat, bool(self.member.failed)


def footing_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    pads = [
        _Pad(
            schedule.member(design.task.name),
            column,
            design.task.ground.depth,
            round(result.foundation.thickest - design.pad.thickness, 6),
        )
        for column in columns_of(result, schedule)
        if (design := result.foundation.pads.get(column.stack.place))
    ]
    return (_view(schedule, group) for group in pen.alike(pads, _Pad.key))


def _view(schedule: Schedule, group: list[_Pad]) -> View:
    pad, names = group[0], [each.member.name for each in group]
    x, y, z = pad.member.solids[0]
    box = Extent(x[0], y[0], x[1], y[1])
    view = View(labels.titled("Plinto", names), fitting_scale(box.width, box.height, 25, (130, 130)), PADS)
    _plan(view, schedule, pad, box)
    left = view.extent().right + 14 * view.mm
    for axis in (0, 1):
        # One section above the other, beside the plan.
        level = box.top - _STUMP - axis * (z[1] - z[0] + pad.fill + _STUMP + 20 * view.mm)
        _section(view, schedule, pad, axis, (left - box[axis], level - z[1]))
    notes = [f"Recubrimiento de la parrilla: {centimetres(SOIL_COVER)} cm."]
    if pad.layers:
        notes[0] += f" Van abajo las varillas paralelas a {'XY'[pad.layers[0].axis]}."
    if pad.depth:
        bed = f"{centimetres(pad.fill)} cm de hormigón pobre y el replantillo" if pad.fill else "el replantillo"
        notes.append(
            f"Se excava hasta suelo firme, a {level_text(z[0] - pad.fill)}: {metres(pad.depth)} m bajo el "
            f"terreno. El plinto va sobre {bed}."
        )
    notes.append("Amarre los arranques a la parrilla antes de fundir; sus marcas están en el alzado de cada columna.")
    if len({(each.offset(0), each.offset(1)) for each in group}) > 1:
        notes.append(f"Se dibuja {names[0]}; la planta de cimentación da la orientación de los demás.")
    return labels.finish(view, [each.member for each in group], notes, names)


def _spread(placed: Placement) -> list[float]:
    assert placed.across
    return [float(at) for at in np.linspace(*placed.across, placed.count)]


def _plan(view: View, schedule: Schedule, pad: _Pad, box: Extent) -> None:
    mm, (x, y, _) = view.mm, pad.column.member.solids[0]
    view.polyline(box.corners, layers.FOOTINGS, closed=True)
    for placed in pad.layers:
        for at in _spread(placed):
            view.polyline([turned(placed.axis, end, at) for end in (placed.start, placed.stop)], layers.BARS)
    view.rectangle((x[0], y[0]), (x[1], y[1]), layers.COLUMNS, "grey")
    for axis, faces in enumerate((x, y)):
        edge, sense = (box.left, -1) if axis else (box.top, 1)
        view.dimensions([turned(axis, at, edge) for at in (box[axis], *faces, box[2 + axis])], 4 * sense)
        view.dimensions([turned(axis, at, edge) for at in box[axis::2]], 11 * sense)
    for placed in pad.layers:
        steel.draw_out(
            view, schedule, placed, box.right + 12 * mm if placed.axis else box.bottom - 12 * mm, placed.axis == 1
        )


def _section(view: View, schedule: Schedule, pad: _Pad, axis: int, shift: tuple[float, float]) -> None:
    column, mm = pad.column, view.mm
    box = pen.cut([pad.member], axis, column.centre(1 - axis))[0]
    side = Pen(view, Extent(box.left - 1, box.bottom - 1, box.right + 1, box.top + _STUMP), shift)
    side.concrete([box, *pen.cut([column.member], axis, column.centre(1 - axis))])
    if pad.fill:
        view.rectangle(side.at(box.left, box.bottom - pad.fill), side.at(box.right, box.bottom), layers.THIN, "dots")
    steel.draw_column_steel(side, column.stack, column.member, axis)
    level = box.bottom + SOIL_COVER
    for placed in pad.layers:
        size = placed.bar.diameter / 1000
        if placed.axis == axis:
            side.path(steel.bent(placed, [(at, level + size / 2) for at in (placed.start, placed.stop)]), layers.BARS)
        else:
            for at in _spread(placed):
                dot(view, side.at(at, level + size / 2), placed.bar.diameter, layers.BARS)
        level += size
    view.text(side.at(box.left, box.top + _STUMP + 4 * mm), f"Corte paralelo a {'XY'[axis]}", align="left", bold=True)
    view.dimension(side.at(box.left, box.bottom), side.at(box.right, box.bottom), -6 - pad.fill / mm)
    view.dimension(side.at(box.left, box.bottom), side.at(box.left, box.top), -4)
    view.label(side.at(box.right + 2 * mm, box.top), level_text(box.top), align="left")
    section, x = column.stack.lowest.section, column.centre(axis)
    if axis:
        lines = [labels.transverse_label(schedule, each) for each in pad.hoops]
        target = side.at(x, pad.hoops[0].stop)
        view.leader(target, "\n".join(["Dentro del plinto:", *lines]), (section.sides[axis] / 2 / mm + 4, 14))
    else:
        starters = " + ".join(f"{each.count}Ø{each.bar.diameter}" for each in pad.starters)
        target = side.at(x + section.sides[0] / 2 - section.edge_distance, box.top + _STUMP / 2)
        view.leader(target, f"Arranques {starters}\npata de {metres(pad.starters[0].bar.b)}", (6, 2))
