from collections import Counter
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support.buildings import house, storey

from constru_nb import calculate
from constru_nb.detailing import bending, totals
from constru_nb.detailing.bending import Hook, Run, Zone
from constru_nb.detailing.frame import frame_schedule
from constru_nb.detailing.model import Bar, Member, Placement, Schedule
from constru_nb.sheets.materials import Materials

MATERIALS = Materials(25e6, 420e6, 0.04, 23.5e9, 0.85)


def centimetres(low, high):
    return st.integers(low, high).map(lambda each: each / 100)


def run(length):
    return Run("superior", 2, 16, 0, 0, length, Hook(0.26, 90), (-1, -1))


@pytest.mark.parametrize(
    ("room", "hook"),
    [(0.26, Hook(0.26, 90)), (0.25, Hook(0.18, 180)), (0.128, Hook(0.18, 180)), (0.12, Hook(0.18, 180, False))],
)
def test_a_hook_turns_back_where_its_leg_does_not_fit(room, hook):
    """Ø16 at 180°: π·56 + 65 - 64 = 177 mm, and 8 diameters high."""
    assert bending.standard_hook(bending.lengths(MATERIALS, 16), room) == hook


@pytest.mark.parametrize(("gap", "below", "lap"), [(0.032, 0.30, 0.85), (0.032, 0.31, 1.10), (0.031, 0, 1.25)])
def test_laps_grow_on_top_and_between_crowded_bars(gap, below, lap):
    assert bending.lap_length(bending.lengths(MATERIALS, 16, 0.05, gap), below) == lap


@pytest.mark.parametrize(("length", "pieces"), [(11.48, 1), (11.49, 2)])
def test_a_bar_is_spliced_only_past_twelve_metres(length, pieces):
    assert len(bending.cut_to_stock(run(length), 1.0, [(5, 7)])[0]) == pieces


@pytest.mark.parametrize(("zone", "splice"), [((6, 7), (6, 7)), ((6, 6.9), (6.45, 6.45))])
def test_a_coupler_replaces_a_lap_that_does_not_fit(zone, splice):
    (found,) = bending.cut_to_stock(run(13), 1.0, [zone])[1]
    assert (found.start, found.stop) == approx(splice)


@given(st.lists(centimetres(100, 1500), min_size=1, max_size=8), centimetres(30, 450), st.booleans(), st.booleans())
def test_pieces_cover_the_run_and_overlap_by_a_lap(spans, lap, at_middle, anywhere):
    zones = [(sum(spans[:n]) + 1, sum(spans[: n + 1]) - 1) for n in range(len(spans))]
    pieces, splices = bending.cut_to_stock(run(sum(spans)), lap, None if anywhere else zones, at_middle)
    assert (pieces[0].start, pieces[-1].stop) == (0, sum(spans))
    assert all(0 < each.bar.length <= 12 for each in pieces)
    for (first, second), splice in zip(pairwise(pieces), splices, strict=True):
        assert (second.start, first.stop) == (splice.start, splice.stop)
        assert splice.is_coupler or splice.stop - splice.start == approx(lap)
        assert (
            splice.is_coupler or anywhere or any(a - 1e-6 <= splice.start and splice.stop <= b + 1e-6 for a, b in zones)
        )


@given(
    centimetres(50, 600), st.lists(st.tuples(centimetres(0, 600), centimetres(1, 150), centimetres(5, 20)), max_size=4)
)
def test_hoops_are_never_farther_apart_than_a_zone_allows_nor_doubled(length, closer):
    zones = [Zone(start, start + size, spacing) for start, size, spacing in closer]
    whole = Zone(0, length, 0.2)
    sets = bending.hoop_sets([(bending.hoop(10, 0.2, 0.3), "estribo", 1)], 0, whole, zones)
    stations = [at for each in sets for at in each.stations]
    assert (stations[0], stations[-1]) == approx((0, length))
    for a, b in pairwise(stations):
        allowed = min(zone.spacing for zone in (whole, *zones) if zone.start < b - 1e-6 and a + 1e-6 < zone.stop)
        assert 1e-3 < b - a <= allowed + 1e-6


@given(st.dictionaries(centimetres(20, 1200), st.integers(1, 300), min_size=1, max_size=12))
def test_the_cutting_plan_gives_exactly_the_pieces(lengths):
    needed, cut = {Bar(12, "I", length): count for length, count in lengths.items()}, Counter()
    plan = list(totals.cutting_plan(needed))
    for each in plan:
        cut.update({bar: count * each.times for bar, count in each.pieces})
    assert cut == needed
    assert min(each.offcut for each in plan) >= 0
    assert sum(each.times for each in plan if each.offcut >= 6) <= 1


def test_stock_by_weight_and_by_cutting():
    """Ten pieces of 7 m and four of 5 m: 90 m, but no two long ones come from one bar."""
    bars = tuple(Placement(Bar(12, "I", a), "inferior", count, 0, 0, a) for a, count in ((7, 10), (5, 4)))
    (size,) = totals.by_diameter(Schedule(members=(Member(name="V", kind="Vigas", bars=bars),), floor_area=1))
    assert (size.stock_by_weight, size.stock_by_cutting) == (8, 10)


def test_equal_bars_share_a_mark_and_each_kind_starts_a_hundred():
    def member(kind, *lengths):
        return Member(name=kind, kind=kind, bars=tuple(Placement(Bar(12, "I", a), "", 1, 0, 0, a) for a in lengths))

    many = [1 + each / 100 for each in range(120)]
    members = member("a", *many), member("b", 1.0), member("c", 1.0, 5.0)
    marks = Schedule(members=members, floor_area=1).marks
    assert [marks[Bar(12, "I", a)] for a in (1.0, many[-1], 5.0)] == ["101", "220", "301"]


def test_column_bars_too_thick_to_lap_run_on_and_then_take_couplers():
    floors = [storey(altura="2,5 m", columnas="35x35 cm", vigas="30x55 cm")] * 6
    result = calculate(house(storeys=floors, estructura={"luces_x": ["5 m"], "luces_y": ["5 m"]}))
    schedule = frame_schedule(result)
    column = schedule.member("C-A1")
    couplers = [each for each in column.splices if each.is_coupler]
    assert 0 < len(couplers) < 3
    assert any("conectores mecánicos" in each and "C-A1" in each for each in schedule.warnings)
    bought = sum(each.amount for _, each in totals.supplies(schedule) if "Conector" in each.description)
    assert bought == 4 * sum(each.count for each in couplers)


@pytest.mark.parametrize("area", [0, -1, float("nan")])
def test_a_schedule_with_no_floor_area_is_refused_where_it_is_made(area):
    with pytest.raises(ValueError, match="floor_area must be positive"):
        Schedule(members=(), floor_area=area)
