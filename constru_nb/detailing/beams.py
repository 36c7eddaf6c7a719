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
from constru_nb.detailing.bending import Run, Zone
from constru_nb.detailing.model import Interval, Member, Placement, Splice
from constru_nb.detailing.volumes import prism
from constru_nb.sheets.bars import TIGHTEST_SPACING, spacing_within
from constru_nb.sheets.beam import SpanDesign
from constru_nb.sheets.beam_bars import Face

BEAMS, TIES = "Vigas", "Cadenas"
FIRST_HOOP = 0.05
HOOPS_OVER_LAPS = 0.10


def level(grid: Grid, storey: int) -> float:
    """Of the top of a storey's beams."""
    return 0.0 if storey == BELOW_GROUND else float(grid.levels[storey])


@dataclass(frozen=True, slots=True)
class _Span:
    geometry: Span
    design: SpanDesign
    faces: Interval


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
    cover = section.materials.cover + section.stirrup / 1000
    outer = spans[0].faces[0] - first.supports[0], spans[-1].faces[1] + last.supports[1]
    ends = outer[0] + _end_cover(result, line, spans[0], 0), outer[1] - _end_cover(result, line, spans[-1], 1)
    free = HINGE_DEPTHS * section.depth
    zones = [(span.faces[0] + free, span.faces[1] - free) for span in spans]
    bars: list[Placement] = []
    splices: list[Splice] = []
    notes = []

    def add(role: str, count: int, face: Face, reach: Interval, sense: int) -> None:
        found = bending.lengths(section.materials, face.bars.diameter, cover, face.clear_gap)
        hook = bending.standard_hook(found, section.depth - 2 * section.materials.cover)
        bends = sense * (reach[0] == ends[0]), sense * (reach[1] == ends[1])
        run = Run(role, count, face.bars.diameter, line.axis, *reach, hook, bends)
        lap = bending.lap_length(found, face.effective_depth if sense < 0 else 0)
        pieces, joined = bending.cut_to_stock(run, lap, zones, at_middle=sense < 0)
        bars.extend(pieces)
        splices.extend(joined)
        notes.extend([bending.TILTED_HOOKS] * (not hook.fits))

    tightest = min(steel.supports, key=lambda face: face.clear_gap)
    add("superior", steel.top.bars.count, steel.top, ends, -1)
    add("inferior", steel.bottom.bars.count, steel.bottom, ends, 1)
    for reach, count in _extra_bars(spans, ends).items():
        add("bastón", count, tightest, reach, -1)
    for span in spans:
        bars.extend(_hoops(line.axis, span, splices))
    top, across = level(grid, line.storey), float(grid.coordinates[1 - line.axis][line.line])
    return Member(
        name=grid.beam_name(line.storey, line.axis, line.line, first.bays.start, last.bays.stop - first.bays.start),
        kind=TIES if line.storey == BELOW_GROUND else BEAMS,
        storey=line.storey,
        parts=tuple(span.design.demands.name for span in spans),
        bars=tuple(bars),
        splices=tuple(splices),
        solids=(prism(line.axis, outer, across, section.width, (top - section.depth, top)),),
        failed=tuple(span.design.demands.name for span in spans if not span.design.calculation.passes),
        notes=(*notes, *[bending.COUPLERS] * any(each.is_coupler for each in splices)),
    )


def _end_cover(result: BuildingResult, line: BeamLine, span: _Span, end: int) -> float:
    """Hooks reach the far side of the support, inside its hoops."""
    section, bays = span.design.line.section, span.geometry.bays
    hoop = section.stirrup
    if span.geometry.on_columns[end]:
        place = oriented(line.axis, bays.stop if end else bays.start, line.line)
        hoop = next(stack for stack in result.stacks if stack.place == place).columns[line.storey].section.hoop
    return result.model.materials.cover + hoop / 1000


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
    width, depth = (side - 2 * steel.section.materials.cover for side in span.geometry.sides)
    quarter = min(face.effective_depth for face in (steel.top, steel.bottom)) / 4
    over_laps = spacing_within(HOOPS_OVER_LAPS, quarter)
    if quarter < TIGHTEST_SPACING:
        over_laps = min(over_laps, stirrups.hinge_spacing)
    closer = [
        Zone(start, start + stirrups.hinge_length, stirrups.hinge_spacing),
        Zone(stop - stirrups.hinge_length, stop, stirrups.hinge_spacing),
        *(Zone(each.start, each.stop, over_laps) for each in splices if not each.is_coupler),
    ]
    bars = [
        (bending.hoop(stirrups.diameter, width, depth), "estribo", 1),
        (bending.cross_tie(stirrups.diameter, depth), "vincha", stirrups.legs - 2),
    ]
    whole = Zone(start + FIRST_HOOP, stop - FIRST_HOOP, stirrups.middle_spacing)
    return bending.hoop_sets(bars, axis, whole, closer, span.design.demands.name)
