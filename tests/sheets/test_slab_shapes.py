"""Band beams, voids and anchored cantilevers, worked by hand in kN and m, with f'c = 25 MPa and fy = 420 MPa."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids, step_values

from constru_nb.figures.slabs import panel as draw
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.slab.design import SlabTask, design_slab
from constru_nb.sheets.slab.loads import SlabLoads
from constru_nb.sheets.slab.overhang import Backing, Overhang
from constru_nb.sheets.slab.panel import Panel, regular_panel
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.two_way import TwoWay
from constru_nb.sheets.slab.void import Void, Voided

MATERIALS = Materials(25e6, 420e6, 0.02, 23.5e9, 0.85)
SOLID, RIBBED = Slab("maciza", 0.15), Slab("alivianada", 0.20)
LOADS = SlabLoads(3.6e3, 6e3, 2e3)  # wu = 10.4


def design(spanning, slab=SOLID, loads=LOADS):
    return design_slab(SlabTask("L", slab, MATERIALS, spanning, loads))


def square(side=4.0, ends=(0, 0), beams=(0.25, 0.5)):
    return regular_panel((side, side), ends, *beams)


def with_edge(panel, index, **changes):
    return Panel(panel.spans, tuple(replace(e, **changes) if i == index else e for i, e in enumerate(panel.edges)))


def demands(result, check_id):
    return [check.demand for check in result.calculation.checks if check.id == check_id]


def test_band_beams_fail_unless_the_system_allows_them():
    panel = square(ends=(2, 2), beams=(0.3, 0.25))
    assert failed_ids(design(TwoWay(panel), RIBBED).calculation) == {"rigidez_vigas"}
    assert design(TwoWay(panel, allows_bands=True), RIBBED).calculation.passes


def test_a_slab_on_band_beams_takes_timoshenkos_moment_for_elastic_beams():
    # γ = 0.432 × 0.25³/(4 × 0.15³) = 0.5 gives 0.0691 at ν = 0.25, and a little less at 0.2; rigid beams give 0.0442.
    found = design(TwoWay(square(beams=(0.432, 0.25)), allows_bands=True))
    assert found.directions["x"].bottom.moment == pytest.approx(0.0691 * 10.4e3 * 16, rel=0.03)


def test_stiff_beams_give_the_same_design_under_any_system():
    assert design(TwoWay(square(), allows_bands=True)).directions == design(TwoWay(square())).directions


def test_depth_on_band_beams():
    # α = 0.375 × 0.25³/(5 × 0.15³) = 0.3472 inside, and twice that, under 0.8, at an outer edge.
    inner, outer = (design(TwoWay(square(5, ends, (0.375, 0.25)), allows_bands=True)) for ends in ((2, 2), (0, 0)))
    assert demands(inner, "espesor_losa") == pytest.approx([4.625 * 1.1 / (36 + 5 * 0.1472)], rel=1e-3)
    assert demands(outer, "espesor_losa") == pytest.approx([1.1 * 4.625 * 1.1 / (36 + 5 * 0.4944)], rel=1e-3)


def test_a_narrow_panel_on_band_beams_is_as_deep_as_its_long_span_asks():
    found = design(TwoWay(regular_panel((2, 7), (2, 2), 0.3, 0.2), allows_bands=True))
    assert "espesor_losa" in failed_ids(found.calculation)


def test_the_weakest_beam_governs_and_a_long_one_counts_less():
    # 0.25 × 0.5³/(4 × 0.15³) = 2.315; a quarter of it over 8 m, and under 0.5 from 8.61 m.
    def stiffness(**changes):
        found = design(TwoWay(with_edge(square(), 2, **changes))).calculation
        return step_values(found)["alpha_v"][0], "rigidez_vigas" in failed_ids(found)

    assert stiffness(depth=0.25) == (pytest.approx(2.315 / 8, rel=1e-3), True)
    assert stiffness(span=8) == (pytest.approx(2.315 / 4, rel=1e-3), False)
    assert stiffness(span=8.7)[1]


def test_a_band_beam_that_passes_a_corner_does_not_shorten_the_slab():
    bands = square(beams=(0.3, 0.25))
    held, passed = (design(TwoWay(each, allows_bands=True)) for each in (bands, with_edge(bands, 2, span=8)))
    assert held.calculation.passes
    assert "espesor_losa" in failed_ids(passed.calculation)
    # Beams 30x25 are as stiff as 1.39 m of slab each, so the 4 m of slab take 4/6.78 of w × 4 × 8²/8.
    assert passed.directions["x"].bottom.moment == pytest.approx(10.4e3 * 8 * 4 / 6.78, rel=0.1)


def test_a_side_shared_in_part_takes_the_worse_of_held_and_free():
    part, held, free = (
        design(TwoWay(each)).directions["x"]
        for each in (with_edge(square(), 0, is_shared=True), square(ends=(1, 0)), square())
    )
    assert (part.bottom.moment, part.top.moment) == pytest.approx((free.bottom.moment, held.top.moment))


def test_a_void_along_a_side_leaves_a_simple_span():
    # 10.4 × 4²/8 takes Ø10 at 15 cm, 524 mm²; half of what 2 m of void cuts is 524 mm²: 3Ø16.
    found = design(Voided(square(), void=Void((2, 4), (True, False))))
    assert found.directions["y"].bottom.moment == pytest.approx(20.8e3)
    assert found.directions["y"].shear == pytest.approx(10.4e3 * (2 - 0.125 - 0.114), rel=0.01)
    assert [(each.axis, each.place, str(each)) for each in found.trims] == [("y", 2, "3Ø16")]


@settings(max_examples=12)
@given(st.floats(0.5, 3.5), st.floats(0.5, 4.5))
def test_the_strips_by_a_corner_void_carry_the_loads_that_the_frame_receives(size_x, size_y):
    found = design(Voided(regular_panel((4, 5), (0, 0), 0.25, 0.6), void=Void((size_x, size_y))))
    for index, (axis, span, size) in enumerate((("x", 4, size_x), ("y", 5, size_y))):
        x, step = np.linspace(0, span, 4000, endpoint=False, retstep=True)
        load = np.where(x < size, 10.4e3, 5.2e3) * step
        shear = load @ (1 - x / span) - np.cumsum(load)
        moment, along = np.cumsum(shear).max() * step, found.directions[axis]
        assert step_values(found.calculation)["k_M"][index] * 10.4e3 * span**2 / 8 == pytest.approx(moment, rel=5e-3)
        assert along.bottom.moment > 0.995 * moment
        assert along.shear > 0.995 * np.interp(0.125 + min(along.top.depth, along.bottom.depth), x, shear)
    assert len(found.trims) == 2


def test_a_strip_thinner_than_the_table_passes_or_fails_by_its_deflection():
    # Ø10 at 15 cm as the second layer, d = 115: Icr = 41.0e6, Ig = 281e6 and Mcr = 11.6. Under 6 and 8 kN/m,
    # Ie = 259.4e6 and 133.2e6, so Δ = 3.28 and 8.52 mm, and 2 × (3.28 + 0.25 × 5.24) + 5.24 = 14.4 < 16.7.
    short, long = (design(Voided(square(side), void=Void((2, side)))) for side in (4, 4.3))
    assert demands(short, "deflexion_losa") == pytest.approx([5.24e-3, 14.4e-3], rel=0.01)
    assert (failed_ids(short.calculation), failed_ids(long.calculation)) == (set(), {"deflexion_losa"})
    assert not demands(design(Voided(square(3), void=Void((1, 3)))), "deflexion_losa")


def test_the_panel_behind_a_cantilever_takes_its_moment_and_the_shear_that_balances_it():
    alone, behind = (design(TwoWay(square(), cantilevers=(moment, 0))).directions["x"] for moment in (0, 15e3))
    assert (behind.top.moment, behind.bottom.moment) == (15e3, alone.bottom.moment)
    assert behind.shear - alone.shear == pytest.approx(15e3 / 3.75, rel=0.01)


def test_a_cantilevers_deflection_counts_the_turn_of_its_root():
    # Uncracked, EI = 6609. Dead: M = 7.92, 0.497 mm of bending and 2.92 × 4 × 1.2/(3 EI) = 0.707 of turn.
    # Live: 0.078 + 0.349. Late: 2 × (1.204 + 0.107) + 0.427 = 3.05, against 2400/480.
    found = design(Overhang(1.2, 3e3, backing=Backing(4, 4, 5e3)))
    assert demands(found, "deflexion_losa") == pytest.approx([0.427e-3, 3.05e-3], rel=5e-3)
    assert found.calculation.passes
    assert failed_ids(design(Overhang(1.2, 6e3, backing=Backing(4, 4, 5e3))).calculation) == {"deflexion_losa"}


@pytest.mark.parametrize(("length", "run", "passes"), [(1.2, 1.8, True), (1.2, 1.79, False), (0.3, 0.59, False)])
def test_a_cantilever_needs_slab_behind(length, run, passes):
    # Ø10 develops in 420 × 10/(1.4 × 5) = 600 mm.
    assert design(Overhang(length, backing=Backing(run, 4, 0))).calculation.passes == passes


def test_a_void_is_drawn():
    whole, voided = (design(each, RIBBED) for each in (TwoWay(square()), Voided(square(), void=Void((2, 3)))))
    assert draw(whole, "SI") != draw(voided, "SI")
