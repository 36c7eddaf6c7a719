"""Envelopes and design of every beam line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from constru_nb.building.beam_seats import hung_loads, seats
from constru_nb.building.grid import ABSENT, BELOW_GROUND, oriented
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.building.ring_beams import Sideways, with_sideways_bending
from constru_nb.building.shed_torsion import SHEAR_SHARE, added_moments, released_couples, torques
from constru_nb.building.system_checks import storey_rules
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.codes.nec_vivienda.pads import LEAST_TIE_COVER
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.beam.bars import Demand, SpanDemands
from constru_nb.sheets.beam.design import SpanDesign, design_line
from constru_nb.sheets.beam.seats import seated_diameters, with_seats
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS
from constru_nb.sheets.joint.design import anchorable_diameters

_STATIONS = 41  # a parabola's peak is then missed by under 0.1 %
_BESIDE = 1e-6
_MIDDLE_HALF = slice(_STATIONS // 4, _STATIONS - _STATIONS // 4)


@dataclass(frozen=True, slots=True)
class Span:
    """From one support to the next. `supports` are their sizes along the beam; `on_columns` is False on a beam."""

    bays: range
    sides: Sides
    supports: tuple[float, float]
    on_columns: tuple[bool, bool]


@dataclass(frozen=True)
class BeamLine:
    """Positions are [span, station] between faces; envelopes are [(least, most), span, station].

    Spans that touch and have one section share their bars. A line may have gaps.
    """

    storey: int
    axis: int
    line: int
    geometry: tuple[Span, ...]
    positions: Floats
    moment_envelope: Floats
    shear_envelope: Floats
    spans: tuple[SpanDesign, ...]
    torsions: Floats

    def at(self, crossing: int) -> tuple[int | None, int | None]:
        """The span that ends at a crossing, and the one that starts there."""
        ending = (index for index, span in enumerate(self.geometry) if span.bays.stop == crossing)
        starting = (index for index, span in enumerate(self.geometry) if span.bays.start == crossing)
        return next(ending, None), next(starting, None)


def design_beams(model: Model, cases: LoadCases) -> dict[tuple[int, int, int], BeamLine]:
    """By storey, axis and line."""
    grid = model.grid
    keys = ((s, axis, line) for s, axis in product(grid.storeys, (0, 1)) for line in grid.lines(axis))
    return {key: _beam_line(model, cases, *key, spans) for key in keys if (spans := tuple(_spans(model, *key)))}


def _spans(model: Model, storey: int, axis: int, line: int) -> Iterator[Span]:
    grid = model.grid

    def support(crossing: int) -> tuple[float, bool]:
        if grid.column(storey, place := oriented(axis, crossing, line)) != ABSENT:
            return model.column_sides(storey, place)[axis], True
        return model.beam_sides(storey, 1 - axis, crossing, line).first, False

    for bays in grid.beam_spans(storey, axis, line):
        (first, on_first), (second, on_second) = support(bays.start), support(bays.stop)
        yield Span(bays, model.beam_sides(storey, axis, line, bays.start), (first, second), (on_first, on_second))


def _runs(spans: Sequence[Span]) -> Iterator[slice]:
    start = 0
    for index, span in enumerate(spans):
        following = spans[index + 1 : index + 2]
        if not (following and following[0].bays.start == span.bays.stop and following[0].sides == span.sides):
            yield slice(start, index + 1)
            start = index + 1


def _positions(crossings: Floats, span: Span) -> Floats:
    """A beam that rests on this one makes a peak and a step, so a station moves to each side of it."""
    ends = crossings[span.bays.start] + span.supports[0] / 2, crossings[span.bays.stop] - span.supports[1] / 2
    positions = np.linspace(*ends, _STATIONS)
    for crossing in crossings[span.bays.start + 1 : span.bays.stop]:
        after = int(np.clip(np.searchsorted(positions, crossing), 2, _STATIONS - 2))
        positions[after - 1 : after + 1] = crossing - _BESIDE, crossing + _BESIDE
    return positions


def _beam_line(model: Model, cases: LoadCases, storey: int, axis: int, line: int, spans: tuple[Span, ...]) -> BeamLine:
    grid, crossings = model.grid, model.grid.coordinates[axis]
    positions = np.array([_positions(crossings, span) for span in spans])
    bays = np.array([bay for span in spans for bay in span.bays])
    owners = np.repeat(np.arange(len(spans)), [len(span.bays) for span in spans])
    members, stations = grid.beams_along(storey, axis)[line, bays], positions[owners] - crossings[bays, None]
    # Every member is evaluated at all the stations of its span; each station then reads the member that it is on.
    on_member = np.searchsorted(crossings[bays], positions, side="right") - 1, np.arange(_STATIONS)
    along = stations / np.array(grid.spans[axis])[bays, None]

    def between_ends(forces: Floats, component: int) -> Floats:
        ends = forces[:, members, :, None]
        return (ends[:, :, component] * (1 - along) - ends[:, :, component + 6] * along)[:, *on_member]

    gravity_shear, gravity_moment = (each[:, *on_member] for each in cases.gravity_diagrams(members, stations))
    moments = cases.combine(cases.strength, gravity_moment, between_ends(cases.lateral_forces, 4))
    shears = cases.combine(cases.strength, gravity_shear, between_ends(cases.lateral_forces, 2))
    key, torsion = (storey, axis, line), torques(cases, members)
    hogging, sagging, sheared, released = -moments, moments.copy(), np.abs(shears), []
    for index, span in enumerate(spans):
        couples = dict(released_couples(model, cases, key, span.bays))
        start, end = crossings[[span.bays.start, span.bays.stop]]
        added = added_moments(couples, span.bays, (positions[index] - start) / (end - start))
        released.append(sum(couples.values()))
        hogging[:, index] += added[0]
        sagging[:, index] += added[1]
        sheared[:, index] += SHEAR_SHARE * released[-1] / (end - start)
    clear = positions[:, -1] - positions[:, 0]
    factors = np.array(cases.gravity_factors(SEISMIC_GRAVITY))
    at_faces, bending = (np.tensordot(factors, each[..., [0, -1]], 1) for each in (gravity_shear, gravity_moment))
    simply_supported = np.abs(at_faces - np.diff(bending) / clear[:, None]).max(axis=1)

    def largest(values: Floats) -> Demand:
        by_combination = values.reshape(len(values), -1).max(axis=1)
        return Demand(max(float(by_combination.max()), 0), cases.strength.names[by_combination.round(3).argmax()])

    demands = [
        SpanDemands(
            grid.beam_name(storey, axis, line, span.bays.start, len(span.bays)),
            float(round(clear[index], 9)),
            hogging_start=largest(hogging[:, index, : _MIDDLE_HALF.start]),
            hogging_end=largest(hogging[:, index, _MIDDLE_HALF.stop :]),
            hogging_inside=largest(hogging[:, index, _MIDDLE_HALF]),
            sagging=largest(sagging[:, index]),
            shear=largest(sheared[:, index]),
            span=sum(grid.spans[axis][span.bays.start : span.bays.stop]),
            gravity_load=float(2 * simply_supported[index] / clear[index]),
            torque=largest(torsion[:, owners == index]),
            released=released[index],
        )
        for index, span in enumerate(spans)
    ]
    sideways = []
    if storey >= 0 and model.plans[storey].roof:
        in_plan = (between_ends(each, 5) for each in (cases.gravity_forces, cases.lateral_forces))
        swept = cases.combine(cases.strength, *in_plan)
        upright = np.where(moments < 0, -hogging, sagging)
        sideways = [
            Sideways.of(model, cases, axis, members[owners == index], upright[:, index], swept[:, index])
            for index in range(len(spans))
        ]
    designs = [each for run in _runs(spans) for each in _design(model, key, spans[run], demands[run], sideways[run])]
    for index, span in enumerate(spans):
        hung = hung_loads(model, cases, key, span.bays, positions[index], shears[:, index])
        designs[index] = with_seats(designs[index], seats(model, key, span.bays, shears[:, index]), hung)
    moment_envelope = np.stack([-hogging.max(axis=0), sagging.max(axis=0)])
    shear_envelope = np.stack([shears.min(axis=0), shears.max(axis=0)])
    torsions = np.array([each.torque.value for each in demands])
    return BeamLine(storey, axis, line, spans, positions, moment_envelope, shear_envelope, tuple(designs), torsions)


def _crossing_width(model: Model, storey: int, axis: int, line: int, run: Sequence[Span]) -> float | None:
    """For beams wider than a column of theirs, the narrowest beam that crosses their two ends."""
    grid, ends = model.grid, (run[0].bays.start, run[-1].bays.stop)
    places = (oriented(axis, crossing, line) for crossing in range(ends[0], ends[1] + 1))
    widths = (model.column_sides(storey, place)[1 - axis] for place in places if grid.column(storey, place) != ABSENT)
    if all(run[0].sides.first <= width + 1e-9 for width in widths):
        return None
    crossing = grid.beams_along(storey, 1 - axis)[list(ends), max(line - 1, 0) : line + 1]
    return float(min(model.layout.sections[member].first for member in crossing[crossing != ABSENT]))


def _design(
    model: Model,
    key: tuple[int, int, int],
    run: Sequence[Span],
    demands: Sequence[SpanDemands],
    sideways: Sequence[Sideways],
) -> list[SpanDesign]:
    on_columns = [
        size for span in run for size, is_column in zip(span.supports, span.on_columns, strict=True) if is_column
    ]
    rules = storey_rules(model.building, model.grid, key[0])
    crossing = _crossing_width(model, *key, run) if rules.allows_band_beams else None
    diameters = list(rules.beam_bars)
    if on_columns:
        diameters = anchorable_diameters(min(on_columns), len(run) > 1, model.materials, rules, crossing)
    materials = model.materials
    if key[0] == BELOW_GROUND and model.building.estructura.sistema in HOUSING_SYSTEMS:
        materials = replace(materials, cover=max(materials.cover, LEAST_TIE_COVER))
    ends = [seat for span in run for seat in seats(model, key, span.bays)]
    diameters = seated_diameters(diameters, ends, materials, rules)
    if not sideways:
        return design_line(*run[0].sides, materials, demands, diameters, rules)
    # Only the corner bars resist sideways, so thicker bars are tried until those suffice.
    for thinnest in range(len(diameters)):
        designs = design_line(*run[0].sides, model.materials, demands, diameters[thinnest:], rules)
        checked = [with_sideways_bending(*pair) for pair in zip(designs, sideways, strict=True)]
        if all(each.calculation.checks[-1].passes for each in checked):
            break
    return checked
