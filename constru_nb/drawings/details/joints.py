"""Beam-column joints, with the project's own bars."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import place_name
from constru_nb.calc.worksheet import Calculation
from constru_nb.detailing.beams import BEAMS
from constru_nb.detailing.model import Member, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details import labels, pen, steel
from constru_nb.drawings.details.beams import Beam, beams_of
from constru_nb.drawings.details.columns import Column, columns_of
from constru_nb.drawings.details.pen import HOOP, Pen
from constru_nb.drawings.details.sections import draw_column_section, spread
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.shapes import Extent, turned
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres, level_text

_REACH = 0.5  # of each member, beyond the joint
_COLUMN_BARS = Layer("ACERO-COLUMNAS", 0.5, 30, "#c77700")  # to tell them from the hooks beside them
_NOTES = (
    "Los demás nudos de esta clase se arman igual, con las varillas de sus propios alzados.",
    "Ponga los estribos del nudo antes de bajar la armadura de las vigas. No omita ninguno.",
    "Las varillas de las vigas se acomodan entre las de la columna, sin doblar ni cortar ninguna.",
    "No se traslapa dentro del nudo.",
)
_BANDS = "Además de los de la columna, cruzan el nudo los estribos de la viga banda: vea su alzado."
_HOOKS = "Los ganchos llegan a la cara opuesta de la columna, por dentro de sus estribos, con la pata hacia el nudo."


@dataclass(frozen=True)
class _Joint:
    """Seen along `axis`. `beams` are those of both axes."""

    column: Column
    storey: int
    axis: int
    beams: Sequence[Beam]
    is_interior: bool
    is_surrounded: bool

    @property
    def calculation(self) -> Calculation:
        return self.column.stack.joints[self.storey][self.axis]

    @property
    def kind(self) -> str:
        is_top = self.storey == max(self.column.stack.columns)
        if self.is_interior:
            return "interior" if len(self.along) == 1 else "entre vigas distintas"
        return "exterior de cubierta" if is_top else "exterior"

    @property
    def rank(self) -> tuple[bool, bool, float]:
        """An interior joint is best shown with beams all round; after that, the most stressed is drawn."""
        fails, ratio = self.calculation.severity
        return self.kind == "interior" and self.is_surrounded, fails, round(ratio, 7)

    @property
    def along(self) -> list[Beam]:
        return [beam for beam in self.beams if beam.axis == self.axis]


def joint_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    for joints in sorted(pen.alike(_joints(result, schedule), lambda each: each.kind), key=lambda each: each[0].kind):
        yield _view(schedule, max(joints, key=lambda each: each.rank))


def _joints(result: BuildingResult, schedule: Schedule) -> Iterator[_Joint]:
    by_part = {part: beam for beam in beams_of(result, schedule) if beam.member.kind == BEAMS for part in beam.spans}
    for column in columns_of(result, schedule):
        place = column.stack.place
        for storey in (each for each in column.stack.columns if each >= 0):
            lines = [result.lines[storey, axis, place[1 - axis]] for axis in (0, 1)]
            spans = [[line.spans[n].demands.name for n in line.at(place[line.axis]) if n is not None] for line in lines]
            beams = list({id(by_part[name]): by_part[name] for names in spans for name in names}.values())
            through = [len(names) == 2 for names in spans]
            yield from (_Joint(column, storey, axis, beams, through[axis], all(through)) for axis in (0, 1))


def _view(schedule: Schedule, joint: _Joint) -> View:
    column, axis = joint.column, joint.axis
    section, x = column.section(joint.storey), column.centre(axis)
    half, top = section.sides[axis] / 2, joint.beams[0].box.top
    soffit = min(beam.box.bottom for beam in joint.along)
    window = Extent(x - half, soffit, x + half, top).grown(_REACH)
    title = f"Nudo {joint.kind} {joint.calculation.element}"
    view = View(title, fitting_scale(window.width, window.height, 10, (200, 200)), "Nudos")
    side = Pen(view, window)
    side.concrete(pen.cut([column.member, *(beam.member for beam in joint.along)], axis, column.centre(1 - axis)))
    steel.draw_column_steel(side, column.stack, column.member, axis, _COLUMN_BARS)
    for beam in joint.along:
        steel.draw_beam_steel(side, beam.member)
    drawn = view.extent()
    view.text((drawn.left, drawn.top + 4 * view.mm), "Alzado", align="left", bold=True)
    _call_outs(view, schedule, joint, window)
    under = view.extent().bottom - 6 * view.mm
    view.text((drawn.left, under), "Planta", align="left", bold=True)
    _plan(view, joint, under - 4 * view.mm)
    hooked = any(_hooks_at(beam.member, x - half, x + half) for beam in joint.along)
    banded = any(beam.member.with_role(HOOP + pen.IN_JOINT) for beam in joint.beams)
    members = [column.member, *(beam.member for beam in joint.beams)]
    own = {column.stack.columns[joint.storey].task.name, joint.calculation.element}
    own |= {name for beam in joint.beams for name in beam.spans}
    labels.stamp(view, [name for member in members for name in member.failed if name in own])
    where = f"Columna {place_name(column.stack.place)} en {level_text(top)}, con {'XY'[axis]} hacia la derecha."
    return labels.finish(view, [], [where, *_NOTES, *[_HOOKS] * hooked, *[_BANDS] * banded])


def _hooks_at(member: Member, low: float, high: float) -> list[float]:
    ends = (
        pair
        for each in member.with_role(*steel.TOP_ROLES, "inferior")
        for pair in zip((each.start, each.stop), each.bends, strict=True)
    )
    return [at for at, bend in ends if bend and low < at < high]


def _call_outs(view: View, schedule: Schedule, joint: _Joint, window: Extent) -> None:
    column, mm, inner = joint.column, view.mm, window.grown(-_REACH)
    x, name = inner.centre[0], column.stack.columns[joint.storey].task.name
    view.dimension((inner.left, window.bottom), (inner.right, window.bottom), -5)
    for beam in joint.along:
        for face, outward in ((inner.left, -1), (inner.right, 1)):
            at, box = face + outward * 0.15, beam.box
            if not box.left < at < box.right or (outward < 0 and box.right > inner.right + _REACH):
                continue
            end = face + outward * _REACH
            view.dimension((end, box.bottom), (end, box.top), 5 * outward)
            first = min((s for each in beam.member.with_role(HOOP) for s in each.stations), key=lambda s: abs(s - face))
            view.leader((first, box.bottom + 0.08), f"1.º a {centimetres(abs(first - face))} cm", (3 * outward, -28))
            for hook in _hooks_at(beam.member, inner.left, inner.right)[:1]:
                row = 12 + 7 * (outward > 0 and joint.is_interior)
                view.dimension((face, window.bottom), (hook, window.bottom), -row, wording="anclaje <>")
            inset = steel.beam_cover(beam.member) + 0.017
            for roles, level, sense in ((steel.TOP_ROLES, box.top - inset, 1), (("inferior",), box.bottom + inset, -1)):
                bars = [each for each in beam.member.with_role(*roles) if each.start < at < each.stop]
                view.leader((at, level), "\n".join(map(schedule.label, bars)), (4 * outward, 13 * sense))
    hoops = [each for each in column.member.with_role(HOOP) if each.part == name][-1]
    inside = [at for at in hoops.stations if inner.bottom <= at <= inner.top]
    level = min(hoops.stations, key=lambda at: abs(at - inner.centre[1]))
    size = f"Ø{hoops.bar.diameter}@{centimetres(hoops.spacing)} Mc{schedule.marks[hoops.bar]}"
    has_ties = any(each.role != HOOP and each.per_station and each.part == name for each in column.member.bars)
    rise = (inner.top - level) / mm + 24
    text = f"En el nudo: {len(inside)} estribos\n{size}" + "\ncon sus vinchas" * has_ties
    view.leader((x, level), text, (inner.width / 2 / mm + 4, rise), bold=True)
    section, low = column.section(joint.storey), window.bottom + 0.1
    bars = [each for each in pen.main_bars(column.member) if each.start < low < each.stop]
    view.leader((inner.right - section.edge_distance, low), "\n".join(map(schedule.label, bars)), (10, 0))


def _plan(view: View, joint: _Joint, level: float) -> None:
    """At the beams' top bars, under the elevation."""
    column, axis = joint.column, joint.axis
    section, (x, y) = column.section(joint.storey), (column.centre(each) for each in (axis, 1 - axis))
    width, depth = section.sides[axis], section.sides[1 - axis]
    core = Extent(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2)
    solids, window = [beam.member.solids[0] for beam in joint.beams], core.grown(0.6 * _REACH)
    boxes = [core, *(Extent(s[axis][0], s[1 - axis][0], s[axis][1], s[1 - axis][1]) for s in solids)]
    plan = Pen(view, window, (0, level - max(box.top for box in pen.trimmed(boxes, window))))
    plan.concrete(boxes)
    draw_column_section(view, section, plan.at(x, y), turned=bool(axis))
    for beam in joint.beams:
        order, centre = int(beam.axis != axis), column.centre(beam.axis)
        faces = [face for pair in beam.spans.values() for face in pair]
        cut = beam.cut_at(min(faces, key=lambda at: abs(at - centre)))
        running = [
            each for each in beam.member.with_role("superior") if each.start < centre + 0.3 and each.stop > centre - 0.3
        ]
        start, stop = min(each.start for each in running), max(each.stop for each in running)
        uprights = [round(position[1 - beam.axis], 6) for position in section.positions]
        gap = (section.diameter + cut.top.diameter) / 2000
        for share in spread(cut.top.outer, cut.legs):
            across = beam.across + _clear_of(share * cut.reach(cut.top), uprights, gap)
            plan.path([turned(order, along, across) for along in (start, stop)], layers.TOP_BARS)
        half = cut.width / 2 - cut.cover
        for along in (at for each in beam.member.with_role(HOOP, HOOP + pen.IN_JOINT) for at in each.stations):
            plan.path([turned(order, along, beam.across + side * half) for side in (-1, 1)], layers.HOOPS)


def _clear_of(at: float, obstacles: Sequence[float], gap: float) -> float:
    """A beam's bar that meets a column's goes right beside it."""
    met = next((each for each in obstacles if abs(each - at) < gap), None)
    return at if met is None else met + math.copysign(gap, at - met)
