"""The bars of frame beams: one member for each run of spans that share their bars."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from constru_nb.building.beams import BeamLine, Span
from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND, Grid, oriented
from constru_nb.codes.aci318.beams import HINGE_DEPTHS
from constru_nb.detailing import bending
from constru_nb.detailing.bending import FIRST_HOOP, HOOPS_OVER_LAPS, Run, Zone
from constru_nb.detailing.model import Bar, Member, Placement, Splice
from constru_nb.detailing.volumes import prism
from constru_nb.mechanics.intervals import Interval
from constru_nb.sheets.bars import TIGHTEST_SPACING, Bars, spacing_within
from constru_nb.sheets.beam.bars import BeamSection, Face
from constru_nb.sheets.beam.design import SpanDesign
from constru_nb.sheets.beam.seats import hook_setback
from constru_nb.sheets.joint.band import share_outside

BEAMS, TIES = "Vigas", "Cadenas"


def level(grid: Grid, storey: int) -> float:
    """Of the top of a storey's beams."""
    return 0.0 if storey == BELOW_GROUND else float(grid.levels[storey])


@dataclass(frozen=True, slots=True)
class _Span:
    geometry: Span
    design: SpanDesign
    faces: Interval


@dataclass(frozen=True, slots=True)
class _Support:
    """Hooks reach its far side, inside its hoops. Bars that miss a `narrow_column` hook in the crossing beam."""

    hook_at: float
    outer_hook_at: float
    far_face: float
    narrow_column: float | None  # its width, under a band beam

    def hooks(self, section: BeamSection, face: Face) -> list[float]:
        """Of each bar, from the middle of the beam outwards."""
        count = face.bars.count
        outside = round(count * share_outside(section, face, self.narrow_column)) if self.narrow_column else 0
        return [self.hook_at] * (count - outside) + [self.outer_hook_at] * outside


def beam_members(result: BuildingResult) -> Iterator[Member]:
    for line in result.lines.values():
        spans = (
            _Span(geometry, design, (float(stations[0]), float(stations[-1])))
            for geometry, design, stations in zip(line.geometry, line.spans, line.positions, strict=True)
        )
        for _, run in groupby(spans, key=lambda span: id(span.design.line)):
            yield _member(result, line, list(run))


def _member(result: BuildingResult, line: BeamLine, spans: Sequence[_Span]) -> Member:
    grid, steel = result.model.grid, spans[0].design.line
    section, first, last = steel.section, spans[0].geometry, spans[-1].geometry
    start, stop = _support(result, line, spans[0], 0), _support(result, line, spans[-1], 1)
    ends, free = (start.hook_at, stop.hook_at), HINGE_DEPTHS * section.depth
    zones = [(span.faces[0] + free, span.faces[1] - free) for span in spans]
    bars: list[Placement] = []
    splices: list[Splice] = []
    notes = []

    def add(role: str, placed: Bars, gap: float, reach: Interval, bends: tuple[int, int], below: float) -> None:
        found = bending.lengths(
            section.materials, placed.diameter, section.materials.cover + section.stirrup / 1000, gap
        )
        side = section.width if role == "lateral" else section.depth
        hook = bending.standard_hook(found, side - 2 * section.materials.cover - section.stirrup / 1000)
        run = Run(role, placed.count, placed.diameter, line.axis, *reach, hook, bends)
        pieces, joined = bending.cut_to_stock(run, bending.lap_length(found, below), zones, role != "inferior")
        bars.extend(pieces)
        splices.extend(joined)
        notes.extend([bending.TILTED_HOOKS] * (not hook.fits))

    for role, face, sense in (("superior", steel.top, -1), ("inferior", steel.bottom, 1)):
        reaches = Counter(zip(start.hooks(section, face), stop.hooks(section, face), strict=True))
        for reach, count in reaches.items():
            below = face.effective_depth * (sense < 0)
            add(role, Bars(count, face.bars.diameter), face.clear_gap, reach, (sense, sense), below)
    gap = min(face.clear_gap for face in steel.supports)
    for reach, count in _extra_bars(spans, ends).items():
        bends = -(reach[0] == ends[0]), -(reach[1] == ends[1])
        add("bastón", Bars(count, steel.top.bars.diameter), gap, reach, bends, steel.top.effective_depth)
    for twisted, sides in _side_bars(spans):
        reach = _support(result, line, twisted[0], 0).hook_at, _support(result, line, twisted[-1], 1).hook_at
        pitch = section.depth / (sides.count / 2 + 1)
        add("lateral", sides, min(pitch, section.inner_width) / 2, reach, (1, 1), section.depth - pitch)
    for span in spans:
        bars.extend(_hoops(line.axis, span, splices))
        # A column between two spans belongs to the second.
        for end in (0, 1) if span is spans[-1] else (0,):
            bars.extend(_joint_hoops(line.axis, span, end, _support(result, line, span, end), ends))
    top, across = level(grid, line.storey), float(grid.coordinates[1 - line.axis][line.line])
    return Member(
        name=grid.beam_name(line.storey, line.axis, line.line, first.bays.start, last.bays.stop - first.bays.start),
        kind=TIES if line.storey == BELOW_GROUND else BEAMS,
        storey=line.storey,
        parts=tuple(span.design.demands.name for span in spans),
        bars=tuple(bars),
        splices=tuple(splices),
        solids=(prism(line.axis, (start.far_face, stop.far_face), across, section.width, (top - section.depth, top)),),
        failed=tuple(span.design.demands.name for span in spans if not span.design.calculation.passes),
        notes=tuple(dict.fromkeys([*notes, *[bending.COUPLERS] * any(each.is_coupler for each in splices)])),
    )


def _support(result: BuildingResult, line: BeamLine, span: _Span, end: int) -> _Support:
    model, section, bays = result.model, span.design.line.section, span.geometry.bays
    crossing, sense, size = bays.stop if end else bays.start, 2 * end - 1, span.geometry.supports[end]
    centre, cover = float(model.grid.coordinates[line.axis][crossing]), model.materials.cover
    place, narrow = oriented(line.axis, crossing, line.line), None
    reach = size / 2 - hook_setback(section.materials, section.rules)
    if span.geometry.on_columns[end]:
        column = next(stack for stack in result.stacks if stack.place == place).columns[line.storey].section
        reach, width = size / 2 - cover - column.hoop / 1000, column.sides[1 - line.axis]
        narrow = width if section.width > width + bending.TOLERANCE else None
    outside, far = reach, size / 2
    if narrow:
        others = result.lines[line.storey, 1 - line.axis, crossing]
        met = [others.spans[index].line.section for index in others.at(line.line) if index is not None]
        holder = min(met, key=lambda each: each.width)
        outside = holder.width / 2 - cover - holder.stirrup / 1000
        reach, far = max(reach, outside), max(far, holder.width / 2)
    hook_at, outer_hook_at, far_face = (centre + sense * each for each in (reach, outside, far))
    return _Support(hook_at, outer_hook_at, far_face, narrow)


def _side_bars(spans: Sequence[_Span]) -> Iterator[tuple[list[_Span], Bars]]:
    """For each stretch of spans in torsion, the largest that any of them needs."""

    def needed(span: _Span) -> Bars | None:
        sides = span.design.torsion and span.design.torsion.side_bars
        return Bars(sides.count, sides.diameter) if sides else None

    for is_twisted, group in groupby(spans, key=lambda span: bool(needed(span))):
        if is_twisted:
            stretch = list(group)
            yield stretch, max(filter(None, map(needed, stretch)), key=lambda bars: bars.area)


def _extra_bars(spans: Sequence[_Span], ends: Interval) -> Counter[Interval]:
    """The bastones, one by one. Those that meet over a short span become one bar."""
    steel = spans[0].design.line
    starts = [ends[0], *(span.faces[1] - span.design.extra_bar_length for span in spans)]
    stops = [*(span.faces[0] + span.design.extra_bar_length for span in spans), ends[1]]
    extras = [face.bars.count - steel.top.bars.count for face in steel.supports]
    found: Counter[Interval] = Counter()
    for nth in range(max(extras)):
        reaches: list[Interval] = []
        for start, stop in sorted((a, b) for a, b, extra in zip(starts, stops, extras, strict=True) if extra > nth):
            # One that would end inside the last support is anchored there.
            reach = ends[0] if start < spans[0].faces[0] else start, ends[1] if stop > spans[-1].faces[1] else stop
            if reaches and reach[0] <= reaches[-1][1]:
                reaches[-1] = reaches[-1][0], max(reach[1], reaches[-1][1])
            else:
                reaches.append(reach)
        found.update(reaches)
    return found


def _hoops(axis: int, span: _Span, splices: Sequence[Splice]) -> Iterator[Placement]:
    stirrups, steel, (start, stop) = span.design.stirrups, span.design.line, span.faces
    quarter = min(face.effective_depth for face in (steel.top, steel.bottom)) / 4
    over_laps = spacing_within(HOOPS_OVER_LAPS, quarter)
    if quarter < TIGHTEST_SPACING:
        over_laps = min(over_laps, stirrups.hinge_spacing)
    closer = [
        Zone(start, start + stirrups.hinge_length, stirrups.hinge_spacing),
        Zone(stop - stirrups.hinge_length, stop, stirrups.hinge_spacing),
        *(Zone(start + each.start, start + each.stop, each.spacing) for each in span.design.hangers),
        *(Zone(each.start, each.stop, over_laps) for each in splices if not each.is_coupler),
    ]
    whole = Zone(start + FIRST_HOOP, stop - FIRST_HOOP, stirrups.middle_spacing)
    return bending.hoop_sets(_ties(span), axis, whole, closer, span.design.demands.name)


def _joint_hoops(axis: int, span: _Span, end: int, support: _Support, limits: Interval) -> Iterator[Placement]:
    """A band beam's hoops go on through the joint, to confine the bars that miss the column."""
    if support.narrow_column:
        face, spacing = span.faces[end], span.design.stirrups.hinge_spacing
        low, high = sorted((face, face + (2 * end - 1) * span.geometry.supports[end]))
        ties = [(bar, f"{role} de nudo", count) for bar, role, count in _ties(span)]
        inset = min(max(spacing - FIRST_HOOP, 0), FIRST_HOOP)  # one spacing from the span's first hoop
        whole = Zone(max(low + inset, limits[0]), min(high - inset, limits[1]), spacing)
        yield from bending.hoop_sets(ties, axis, whole, part=span.design.demands.name)


def _ties(span: _Span) -> list[tuple[Bar, str, int]]:
    stirrups, cover = span.design.stirrups, span.design.line.section.materials.cover
    width, depth = (side - 2 * cover for side in span.geometry.sides)
    return [
        (bending.hoop(stirrups.diameter, width, depth), "estribo", 1),
        (bending.cross_tie(stirrups.diameter, depth), "vincha", stirrups.legs - 2),
    ]
