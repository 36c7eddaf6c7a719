"""Elevations of beams, tie beams and straps, and the sections that they call for."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.beams import BEAMS, TIES
from constru_nb.detailing.bending import FIRST_HOOP
from constru_nb.detailing.columns import COLUMNS
from constru_nb.detailing.foundation import PADS, STRAPS
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details import labels, pen, steel
from constru_nb.drawings.details.labels import piece_label
from constru_nb.drawings.details.pen import HOOP, Pen
from constru_nb.drawings.details.sections import BeamCut, Layers
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres, level_text, metres
from constru_nb.mechanics.intervals import Interval
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.beam.bars import BeamSection, place

_NOUNS = {STRAPS: "Viga de enlace", TIES: "Cadena", BEAMS: "Viga"}
_STUMP = 0.25
_ROW = 11.0  # millimetres of paper for each row of bars drawn out


@dataclass(frozen=True)
class Beam:
    """`spans` gives the faces of the supports of each part. A beam of the frame has its `section`."""

    schedule: Schedule
    member: Member
    spans: dict[str, Interval]
    section: BeamSection | None

    @property
    def axis(self) -> int:
        return self.member.bars[0].axis

    @property
    def box(self) -> Extent:
        return pen.cut([self.member], self.axis, self.across)[0]

    @property
    def across(self) -> float:
        return sum(self.member.solids[0][1 - self.axis]) / 2

    @property
    def width(self) -> float:
        low, high = self.member.solids[0][1 - self.axis]
        return round(high - low, 4)

    def cut_at(self, at: float) -> BeamCut:
        nearest = min(self.member.with_role(HOOP), key=lambda each: max(each.start - at, at - each.stop))
        together = [each for each in self.member.bars if each.per_station and each.start == nearest.start]
        return BeamCut(
            self.width,
            round(self.box.height, 4),
            steel.beam_cover(self.member),
            self._layers(steel.TOP_ROLES, at),
            self._layers(("inferior",), at),
            nearest.bar.diameter,
            1 + sum(each.per_station for each in together),
            "\n".join(piece_label(self.schedule, each) for each in together),
            self._bars((steel.SIDE_ROLE,), at),
        )

    def _bars(self, roles: Sequence[str], at: float) -> Bars | None:
        """Lapped bars count once."""
        cut = [each for each in self.member.with_role(*roles) if each.start <= at < each.stop]
        lapped = sum(each.count for each in self.member.splices if each.role in roles and each.start <= at < each.stop)
        return Bars(sum(each.count for each in cut) - lapped, cut[0].bar.diameter) if cut else None

    def _layers(self, roles: Sequence[str], at: float) -> Layers:
        bars = self._bars(roles, at)
        assert bars
        outer = place(self.section, bars).in_outer_layer if self.section else bars.count
        return Layers(outer, bars.count - outer, bars.diameter)


def beams_of(result: BuildingResult, schedule: Schedule) -> list[Beam]:
    frame = {
        span.demands.name: (span.line.section, (float(stations[0]), float(stations[-1])))
        for line in result.lines.values()
        for span, stations in zip(line.spans, line.positions, strict=True)
    }
    found = []
    for member in pen.of_kind(schedule, *_NOUNS):
        if parts := [part for part in member.parts if part in frame]:
            found.append(Beam(schedule, member, {part: frame[part][1] for part in parts}, frame[parts[0]][0]))
        else:
            hoops = member.with_role(HOOP)
            faces = hoops[0].start - FIRST_HOOP, hoops[-1].stop + FIRST_HOOP
            found.append(Beam(schedule, member, {hoops[0].part: faces}, None))
    return found


def beam_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    """Each kind of beam is followed by its sections, which are numbered once for all."""
    numbers: dict[BeamCut, int] = {}
    for beams in pen.alike(beams_of(result, schedule), lambda beam: beam.member.kind):
        drawn = len(numbers)
        for group in pen.alike(beams, lambda beam: _key(schedule, beam)):
            yield _elevation(result, schedule, group, numbers)
        for section, number in list(numbers.items())[drawn:]:
            yield section.view(f"Sección S{number}", beams[0].member.kind)


def _window(beam: Beam) -> Extent:
    return beam.box.grown(_STUMP)


def _supports(schedule: Schedule, beam: Beam) -> list[Extent]:
    kinds = (COLUMNS, PADS) if beam.member.kind == STRAPS else (COLUMNS,)
    found = pen.trimmed(pen.cut(pen.of_kind(schedule, *kinds), beam.axis, beam.across), _window(beam))
    others = [each for each in schedule.kinds[beam.member.kind] if each.storey == beam.member.storey is not None]
    meeting = pen.trimmed(pen.cut(others, beam.axis, beam.across), _window(beam))
    return found + [box for box in meeting if not any(pen.trimmed([box], column) == [box] for column in found)]


def _key(schedule: Schedule, beam: Beam) -> Hashable:
    top = beam.box.top
    boxes = [beam.box, *_supports(schedule, beam)]
    shape = {tuple(round(at, 3) for at in (box.left, box.right, box.bottom - top, box.top - top)) for box in boxes}
    return beam.axis, beam.width, frozenset(shape), pen.steel_key(beam.member)


def _elevation(result: BuildingResult, schedule: Schedule, group: list[Beam], numbers: dict[BeamCut, int]) -> View:
    beam, names = group[0], [each.member.name for each in group]
    member, box, window = beam.member, beam.box, _window(beam)
    scale = fitting_scale(window.width, window.height, 25)
    view = View(labels.titled(_NOUNS[member.kind], names), scale, member.kind)
    mm = view.mm
    Pen(view, window).concrete([box, *_supports(schedule, beam)])
    steel.draw_beam_steel(Pen(view), member)

    zones = [zone for part, faces in beam.spans.items() for zone in labels.hoop_zones(schedule, member, part, *faces)]
    under = window.bottom - 3 * mm
    for zone in zones:
        view.dimension((zone.start, window.bottom), (zone.stop, window.bottom), -3)
    lines = max(len(zone.label.splitlines()) for zone in zones)
    for zone in zones:
        spots = [((zone.start + zone.stop) / 2, under - (1.2 + 1.8 * lines * row) * mm) for row in (1, 3, 5)]
        view.label(spots, zone.label, layer=layers.TEXTS)
    _cuts(view, beam, numbers)

    _draw_out(view, schedule, beam, (steel.SIDE_ROLE, "inferior"), view.extent().bottom - 3 * mm, -1)
    _draw_out(view, schedule, beam, steel.TOP_ROLES[::-1], view.extent().top + 2 * mm, 1)
    _axes(view, result, beam)
    levels = ", ".join(dict.fromkeys(level_text(each.box.top) for each in group))
    note = (
        f"Sección de {centimetres(beam.width, box.height)} cm; cara superior en {levels}. E: estribos; V: vinchas. "
        f"El primero va a {centimetres(FIRST_HOOP)} cm de la cara del apoyo."
    )
    return labels.finish(
        view,
        [each.member for each in group],
        [note, *_joint_notes(schedule, member), *_hanger_notes(result, beam)],
        names,
    )


def _hanger_notes(result: BuildingResult, beam: Beam) -> Iterator[str]:
    """By the crossing axis, which is the same for all the beams that share the drawing."""
    grid = result.model.grid
    for span in (span for line in result.lines.values() for span in line.spans if span.demands.name in beam.spans):
        for each in span.hangers:
            middle = beam.spans[span.demands.name][0] + (each.start + each.stop) / 2
            label = grid.labels[beam.axis][int(abs(grid.coordinates[beam.axis] - middle).argmin())]
            yield (
                f"Estribos de suspensión en el eje {label}: Ø{span.stirrups.diameter} a {centimetres(each.spacing)} cm "
                f"o menos en {metres(each.stop - each.start)} m, ya contados en las zonas. No se interrumpen en la "
                "viga que llega, cuyas varillas inferiores van sobre las de esta."
            )


def _joint_notes(schedule: Schedule, member: Member) -> Iterator[str]:
    joints = pen.alike((each for each in member.bars if pen.IN_JOINT in each.role), lambda each: each.start)
    if hoops := [" y ".join(labels.transverse_label(schedule, each) for each in placed) for placed in joints]:
        yield f"Los estribos de la viga siguen dentro de los nudos; de izquierda a derecha: {'; '.join(hoops)}."


def _cuts(view: View, beam: Beam, numbers: dict[BeamCut, int]) -> None:
    """At the middle of each span, and at an end whose bars differ."""
    box, mm = beam.box, view.mm
    for start, stop in beam.spans.values():
        middle, near = (start + stop) / 2, min(0.3, (stop - start) / 6)
        for at in (middle, start + near, stop - near):
            section = beam.cut_at(at)
            if at == middle or section != beam.cut_at(middle):
                view.line((at, box.top + mm), (at, box.top + 4 * mm), layers.COLUMNS)
                view.line((at, box.bottom - mm), (at, box.bottom - 3 * mm), layers.COLUMNS)
                view.label((at, box.top + 6 * mm), f"S{numbers.setdefault(section, len(numbers) + 1)}", bold=True)


def _draw_out(view: View, schedule: Schedule, beam: Beam, roles: Sequence[str], level: float, sense: int) -> None:
    """Row by row away from the beam. Every free end is measured from the face of a support."""
    mm, member = view.mm, beam.member
    for role in roles:
        measured = []
        for row in steel.rows_of(member.with_role(role)):
            level += sense * 6 * mm
            for placed in row:
                steel.draw_out(view, schedule, placed, level)
            if role == "bastón":
                measured += [(each, level) for placed in row for each in _cutoffs(beam, placed)]
                level += sense * 4 * mm
            level += sense * (_ROW - 8) * mm
        for (face, end), at in measured:
            view.dimension((end, at + 2.6 * mm), (face, at + 2.6 * mm), 2.6)
        splices = [each for each in member.splices if each.role == role]
        for splice in splices:
            at, face = level - sense * (_ROW - 8) * mm, _face_near(beam, splice.start, splice.stop)
            if splice.is_coupler:
                view.leader((splice.start, at), "conector mecánico", (4, 9 * sense))
            view.dimension((splice.start, at), (splice.stop, at), 7 * sense, wording="traslape <>")
            view.dimension((min(splice.start, splice.stop, key=lambda x: abs(x - face)), at), (face, at), 7 * sense)
        level += sense * 8 * mm * bool(splices)


def _face_near(beam: Beam, start: float, stop: float) -> float:
    return min((face for faces in beam.spans.values() for face in faces), key=lambda at: abs(2 * at - start - stop))


def _cutoffs(beam: Beam, placed: Placement) -> Iterator[Interval]:
    for start, stop in beam.spans.values():
        if start < placed.stop < stop:
            yield start, placed.stop
        if start < placed.start < stop:
            yield stop, placed.start


def _axes(view: View, result: BuildingResult, beam: Beam) -> None:
    grid, box, mm = result.model.grid, beam.box, view.mm
    named = zip(map(float, grid.coordinates[beam.axis]), grid.labels[beam.axis], strict=True)
    crossed = [(at, name) for at, name in named if box.left <= at <= box.right]
    level = view.extent().top + 2 * mm
    view.dimensions([(at, level) for at, _ in crossed], 2)
    for at, name in crossed:
        view.line((at, box.bottom - _STUMP), (at, box.top + _STUMP), layers.AXES)
        view.line((at, level - 2 * mm), (at, level + 6 * mm), layers.AXES)
        view.bubble((at, level + 10 * mm), name)
