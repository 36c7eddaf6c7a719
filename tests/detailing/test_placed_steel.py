"""Whatever the building, every section has at least the steel that was designed for it."""

import os
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from support.buildings import house, random_building, roofed_storey, shaped_house, storey

from constru_nb import calculate
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.detailing.frame import frame_schedule

EXAMPLES = Path(__file__).parents[2] / "templates" / "ejemplos"
SMALL = {"luces_x": ["4 m"], "luces_y": ["4 m"]}
CASES = {
    "l_house": EXAMPLES / "casa_en_l.toml",
    "stubs": shaped_house(
        every_storey={"losa": "maciza 15 cm"}, estructura={"cadenas": "25x30 cm", "pedestal": "1 m", "linderos": ["A"]}
    ),
    "band_beams": house(
        every_storey={"vigas": "60x25 cm", "losa": "alivianada 25 cm"},
        estructura={"sistema": "portico_vigas_banda", "luces_x": ["4 m"] * 4, "luces_y": ["4 m"]},
    ),
    "short_spans": house(
        storeys=[storey(vigas="30x50 cm")], estructura={"luces_x": ["2,5 m"] * 6, "luces_y": ["14 m"]}
    ),
    "narrowing": house(
        storeys=[
            storey(columnas="60x60 cm"),
            storey(columnas="40x40 cm"),
            storey(columnas="35x35 cm"),
            roofed_storey(),
        ],
        sitio={"q_admisible": None},
        estructura=SMALL,
    ),
    **{f"random_{seed}": random_building(seed) for seed in range(int(os.environ.get("CONSTRU_RANDOM_BUILDINGS", 3)))},
}
SLACK = 1e-6


@pytest.fixture(scope="module", params=CASES)
def built(request):
    result = calculate(CASES[request.param])
    return result, frame_schedule(result)


def area_at(member, at, *roles):
    """A lap counts once."""
    placed = sum(p.count * bar_area(p.bar.diameter) for p in member.with_role(*roles) if p.start < at < p.stop)
    return placed - sum(
        s.count * bar_area(s.diameter) for s in member.splices if s.role in roles and s.start < at < s.stop
    )


def widest_gap(member, role, start, stop):
    stations = np.sort([at for each in member.with_role(role) for at in each.stations])
    inside = (stations[1:] > start + SLACK) & (stations[:-1] < stop - SLACK)
    return np.diff(stations)[inside].max(initial=0) - SLACK


def count(member, role, part):
    return sum(each.count for each in member.with_role(role) if each.part == part)


def test_beams(built):
    result, schedule = built
    for line in result.lines.values():
        for span, stations in zip(line.spans, line.positions, strict=True):
            name, (start, stop), hoops = span.demands.name, stations[[0, -1]], span.stirrups
            member, sides = schedule.member(name), span.torsion and span.torsion.side_bars
            for at in np.linspace(start + 1e-3, stop - 2e-3, 23):
                faces = [span.line.top]
                faces += [span.start] * bool(at < start + span.extra_bar_length)
                faces += [span.end] * bool(at > stop - span.extra_bar_length)
                assert area_at(member, at, "superior", "bastón") >= max(f.bars.area for f in faces) - 1e-9
                assert area_at(member, at, "inferior") >= span.line.bottom.bars.area - 1e-9
                assert area_at(member, at, "lateral") >= (sides.area if sides else 0) - 1e-9
            own = [at for each in member.with_role("estribo") if each.part == name for at in each.stations]
            assert (min(own), max(own)) == approx((start + 0.05, stop - 0.05))
            assert widest_gap(member, "estribo", min(own), max(own)) <= hoops.middle_spacing
            assert widest_gap(member, "estribo", min(own), start + hoops.hinge_length) <= hoops.hinge_spacing
            assert widest_gap(member, "estribo", stop - hoops.hinge_length, max(own)) <= hoops.hinge_spacing
            assert count(member, "vincha", name) == (hoops.legs - 2) * len(own)


def test_beam_laps_keep_away_from_joints_and_have_close_hoops(built):
    result, schedule = built
    for line in result.lines.values():
        for span in line.spans:
            member, clear = schedule.member(span.demands.name), 2 * span.line.section.depth - SLACK
            for lap in (each for each in member.splices if not each.is_coupler):
                assert any(a + clear <= lap.start and lap.stop <= b - clear for a, b in line.positions[:, [0, -1]])
                assert widest_gap(member, "estribo", lap.start, lap.stop) <= 0.10
                assert lap.stop - lap.start >= 0.3


def test_a_band_beams_hoops_go_through_the_joint(built):
    result, schedule = built
    for line in result.lines.values():
        for geometry, span, stations in zip(line.geometry, line.spans, line.positions, strict=True):
            place = (line.line, geometry.bays.start) if line.axis else (geometry.bays.start, line.line)
            column = geometry.on_columns[0] and result.model.column_sides(line.storey, place)
            hoops = schedule.member(span.demands.name).with_role("estribo de nudo")
            inside = [
                at for each in hoops for at in each.stations if 0 <= stations[0] - at + SLACK <= geometry.supports[0]
            ]
            assert bool(inside) == bool(column and geometry.sides.first > column[1 - line.axis])
            assert np.diff(inside).max(initial=0) <= span.stirrups.hinge_spacing + SLACK


def test_columns(built):
    result, schedule = built
    grid = result.model.grid
    for stack in result.stacks:
        member, halves = schedule.member(stack.lowest.task.name), []
        main = member.with_role("longitudinal")
        for index, column in stack.columns.items():
            top = 0 if index < 0 else grid.levels[index]
            foot, clear, ties = top - grid.height(index), column.task.clear_height, column.ties
            halves.append((foot + clear / 4 - SLACK, foot + 3 * clear / 4 + SLACK))
            for at in np.linspace(foot + 1e-3, top - 0.08, 24):
                there = [each for each in main if each.start < at < each.stop]
                thick = sum(each.count for each in there if each.bar.diameter >= column.section.diameter)
                assert thick >= column.section.bar_count
            assert widest_gap(member, "estribo", foot + 0.05, top - 0.05) <= ties.middle_spacing
            assert widest_gap(member, "estribo", foot + 0.05, foot + ties.confined_length) <= ties.confined_spacing
            assert (
                widest_gap(member, "estribo", foot + clear - ties.confined_length, top - 0.05) <= ties.confined_spacing
            )
            for axis in (0, 1):
                hoops, name = count(member, "estribo", column.task.name), column.task.name
                assert count(member, f"vincha en {'XY'[axis]}", name) == (column.section.legs(axis) - 2) * hoops
        for lap in member.splices:
            assert any(low <= lap.start and lap.stop <= high for low, high in halves)
            assert lap.is_coupler or widest_gap(member, "estribo", lap.start, lap.stop) <= 0.10
        highest = max(each.stop for each in main)
        assert all(each.bends[1] for each in main if each.stop == highest)
        assert all(each.bends[0] for each in main if each.start < -grid.stub)


def test_foundations(built):
    result, schedule = built
    for pad in (pad for pad in result.footings if pad.concrete):
        placed = {each.axis: (each.count, each.bar.diameter) for each in schedule.member(pad.task.name).bars}
        designed = {axis: pad.concrete.along(axis).mesh.bars for axis in (0, 1)}
        assert placed == {axis: (bars.count, bars.diameter) for axis, bars in designed.items()}
    links = [(s.task.name, s.top.area + s.bottom.area, s.stirrups) for s in result.foundation.straps.values()]
    links += [(tie.calculation.element, tie.bars.area, tie.stirrups) for tie in result.foundation.ties if tie.bars]
    for name, area, hoops in links:
        member = schedule.member(name)
        (stirrups,) = member.with_role("estribo")
        assert area_at(member, stirrups.start, "superior", "inferior") == approx(area)
        assert widest_gap(member, "estribo", stirrups.start, stirrups.stop) <= hoops.spacing


def test_slabs(built):
    """At every point with slab, a bar of the right size passes within one spacing, or a block's width of a beam."""
    result, schedule = built

    def steel(member, roles, axis, point):
        return max(
            (
                each.count * bar_area(each.bar.diameter) / (each.across[1] - each.across[0] + each.spacing)
                for each in member.with_role(*roles)
                if each.axis == axis
                and each.start <= point[axis] <= each.stop
                and each.across[0] - each.spacing - SLACK <= point[1 - axis] <= each.across[1] + each.spacing + SLACK
            ),
            default=0,
        )

    def points(box, shares):
        return [[low + share * (high - low) for (low, high), share in zip(box, pair, strict=True)] for pair in shares]

    shares = [(a, b) for a in (0.15, 0.3, 0.5, 0.7, 0.85) for b in (0.15, 0.3, 0.5, 0.7, 0.85)]
    for floor in result.slabs:
        for panel in floor.placed:
            member = schedule.member(panel.design.task.name)
            for point in points(panel.box, shares):
                if panel.void and all(a - 0.2 < at < b + 0.2 for at, (a, b) in zip(point, panel.void, strict=True)):
                    continue
                for axis, (low, high) in enumerate(panel.box):
                    designed = panel.design.directions["xy"[axis]]
                    assert steel(member, ["inferior"], axis, point) >= designed.bottom.bars.area * (1 - SLACK)
                    reach = panel.top_reach[2 * axis : 2 * axis + 2]
                    if not panel.void and not low + reach[0] < point[axis] < high - reach[1]:
                        top = steel(member, ["superior", "volado"], axis, point)
                        assert top >= designed.top.bars.area * (1 - SLACK)
            trims = sum(2 * trim.count for trim in panel.design.trims)
            assert count(member, "borde de hueco", panel.design.task.name) == trims
        for each in floor.cantilevers:
            for point in points(each.overhang.box, shares):
                top = steel(schedule.member(each.design.task.name), ["volado"], each.axis, point)
                assert top >= each.design.directions["x"].top.bars.area * (1 - SLACK)


def test_every_bar_can_be_cut_and_is_as_long_as_its_place(built):
    _, schedule = built
    assert len(set(schedule.marks.values())) == len(schedule.marks)
    for each in (each for member in schedule.members for each in member.bars):
        assert each.count > 0
        assert 0 < each.bar.a <= each.bar.length <= 12
        assert each.per_station or each.bar.a == approx(each.stop - each.start, abs=0.0051)


def test_concrete_is_the_union_of_the_solids_less_the_blocks(built):
    _, schedule = built
    boxes = np.array([solid for member in schedule.members for solid in member.solids]).round(6)
    cuts = [np.unique(boxes[:, axis]) for axis in range(3)]
    filled = np.zeros([len(each) - 1 for each in cuts])
    for box in boxes:
        filled[tuple(slice(*each.searchsorted(ends)) for each, ends in zip(cuts, box, strict=True))] = 1
    union = np.einsum("ijk,i,j,k", filled, *map(np.diff, cuts))
    floors = [member for member in schedule.kinds["Losas"] if member.supplies]
    block = [0.16 * (each.solids[0][2][1] - each.solids[0][2][0] - 0.05) for each in floors]
    blocks = sum(each.supplies[0].amount * volume for each, volume in zip(floors, block, strict=True))
    assert sum(each.concrete for each in schedule.members) == approx(union - blocks, abs=sum(block) + 1e-6)


def test_a_failed_member_is_counted_and_flagged(built):
    result, schedule = built
    designs = [*(span for line in result.lines.values() for span in line.spans), *result.footings]
    designs += [column for stack in result.stacks for column in stack.columns.values()]
    designs += [panel for floor in result.slabs for panel in floor.panels]
    for calculation in (each.calculation for each in designs):
        member = schedule.member(calculation.element)
        assert member.concrete > 0
        assert member.bars or member.notes
        assert (calculation.element in member.failed) == (not calculation.passes)
    assert any("NO CUMPLE" in each for each in schedule.warnings) == (not result.passes)
    assert any("cimentación" in each for each in schedule.not_counted) == (not result.footings)
    assert any("cubierta" in each for each in schedule.not_counted) == any(plan.roof for plan in result.model.plans)
