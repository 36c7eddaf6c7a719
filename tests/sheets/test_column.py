import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids, step_values
from support.members import column_loads, fibre_ratio, materials

from constru_nb.calc.worksheet import Worksheet
from constru_nb.sheets.column.design import ColumnTask, design_column
from constru_nb.sheets.column.section import ColumnSection, check_interaction, governing_interaction
from constru_nb.sheets.column.slenderness import Magnification
from constru_nb.sheets.column.ties import confining_area, design_ties

SMALL = ColumnSection((0.3, 0.3), (3, 3), 14, 10, materials(21e6))
OBLONG = ColumnSection((0.55, 0.3), (5, 3), 18, 10, materials())
NO_LIMIT = ((math.inf, math.inf), (math.inf, math.inf))


def ratio(section, *demand):
    return governing_interaction(section, np.array([demand], dtype=float)).ratio


def design(loads, sides=(0.4, 0.4), height=2.6, head=(0, 0), beams=NO_LIMIT):
    return design_column(ColumnTask("C", sides, height, materials(), loads, beams, head))


def test_structurepoint_tied_column_control_points():
    # StructurePoint, "Interaction Diagram - Tied Reinforced Concrete Column": 16 in square, 8 #9, 5 ksi, in SI.
    section = ColumnSection((0.4064, 0.4064), (4, 2), 28.66, 10, materials(34.47e6, 413.7e6, 0.03917, 0.80))
    assert section.axial_cap(Worksheet()) == pytest.approx(3548.3e3, rel=2e-3)
    assert section.nominal.moment_capacity(1, np.array([0, 1862.9e3])) == pytest.approx([322.25e3, 523.45e3], rel=5e-3)


@settings(max_examples=12)
@given(st.sampled_from([SMALL, OBLONG]), st.floats(-3e5, 2.5e6), st.floats(2e4, 2e5), st.floats(-2e5, -2e4))
def test_biaxial_ratio_agrees_with_a_fibre_model(section, axial, m_x, m_y):
    assert ratio(section, axial, m_x, m_y) == pytest.approx(fibre_ratio(section, (axial, m_x, m_y)), rel=4e-3)


def test_loads_beyond_either_end_of_the_curve_fail():
    # By hand: Ast = 1231.5 mm²; cap 0.52 × (17.85 × 88 768.5 + 420 × 1231.5) = 1092.9 kN; tension 0.9 × 517.2 kN.
    assert ratio(SMALL, 1300e3, 0, 0) == pytest.approx(1300 / 1092.9, rel=1e-4)
    assert ratio(SMALL, -500e3, 0, 0) == pytest.approx(500 / 465.5, rel=1e-3)
    assert ratio(SMALL, 0, 0, 0) == 0


@settings(max_examples=150)
@given(st.floats(-1e6, 4e6), st.floats(-3e5, 3e5), st.floats(-3e5, 3e5), st.floats(1.01, 3))
def test_more_moment_never_passes_more_easily_and_the_printed_check_is_the_ratio(axial, m_x, m_y, growth):
    demand = np.array([axial, m_x, m_y])
    found, sheet = governing_interaction(OBLONG, demand[None]), Worksheet()
    check_interaction(sheet, OBLONG, demand, found)
    assert sheet.finish().checks[0].ratio == pytest.approx(found.ratio, rel=1e-3, abs=1e-9)
    assert ratio(OBLONG, *(growth * demand)) == pytest.approx(growth * found.ratio, rel=1e-4, abs=1e-9)
    assert found.ratio <= 1 or ratio(OBLONG, axial, growth * m_x, growth * m_y) > 1


def test_the_worst_of_many_demands_governs():
    demands = np.random.default_rng(1).uniform((-2e5, -2e5, -1e5), (2e6, 2e5, 1e5), (60, 3))
    each = [ratio(OBLONG, *demand) for demand in demands]
    assert governing_interaction(OBLONG, demands).index == np.argmax(each)


def magnified(loads, height=3.0):
    return Magnification(loads, 0, (0.3, 0.3), height, 4700e3 * math.sqrt(21e6)).moments[0]


def test_single_curvature_is_magnified_and_double_curvature_is_not():
    # By hand: λ = 33.3 > 34 − 12 × 0.75; Cm = 0.9; Pc = π² × 3.634e12 / 3000² = 3986 kN; δ = 0.9 / (1 − 600 / 2989).
    assert magnified(column_loads(600e3, (30e3, 0), (-40e3, 0))) == pytest.approx(1.126 * 40e3, rel=1e-3)
    assert magnified(column_loads(600e3, (30e3, 0), (40e3, 0))) == pytest.approx(40e3)


def test_slenderness_starts_just_past_its_limit():
    # Uniform moment: the limit is 22, reached at 22 × 0.3 × 0.3 = 1.98 m.
    loads = column_loads(600e3, (40e3, 0), (-40e3, 0))
    assert magnified(loads, 1.97) == pytest.approx(40e3)
    assert magnified(loads, 1.99) > 43e3


def test_a_slender_column_with_no_moment_gets_the_minimum():
    # 600 kN × (15 + 9) mm = 14.4 kN·m, with Cm = 1: δ = 1.251.
    assert magnified(column_loads(600e3)) == pytest.approx(1.251 * 14.4e3, rel=1e-3)


def test_only_sway_moments_take_the_sway_magnifier():
    assert magnified(column_loads(1e3, (10e3, 0), (10e3, 0), sway=True, magnifier=1.2)) == pytest.approx(12e3)
    assert magnified(column_loads(1e3, (10e3, 0), (10e3, 0), magnifier=1.2)) == pytest.approx(10e3)


def test_a_column_that_buckles_fails():
    assert "pandeo" in failed_ids(design(column_loads(900e3), sides=(0.3, 0.3), height=7).calculation)


def test_confining_steel_by_hand():
    # 100 × 420 × (28/420) × 0.3 × (500²/420² − 1) = 350.5 mm². Over 0.3 Ag f'c = 2100 kN the axial term is tried:
    # 0.2 × 100 × 420 × 1.2 × 4e6 / (420 × 420²) = 544.2 mm².
    section = ColumnSection((0.5, 0.5), (4, 4), 20, 10, materials(28e6))
    assert confining_area(Worksheet(), section, 0, 0.1, 2099e3) == pytest.approx(350.5e-6, rel=1e-3)
    assert confining_area(Worksheet(), section, 0, 0.1, 4000e3) == pytest.approx(544.2e-6, rel=1e-3)


@pytest.mark.parametrize(("axial", "concrete_helps"), [(205e3, False), (208e3, True)])
def test_capacity_shear_drops_the_concrete_under_light_axial_load(axial, concrete_helps):
    # Ag f'c / 20 = 206.25 kN. The beams deliver 60 + 50 kN·m over 2.5 m: Ve = 44 kN.
    sheet = Worksheet()
    ties = design_ties(sheet, OBLONG, column_loads(axial), 2.5, ((60e3, 60e3), (50e3, 50e3)))
    values = step_values(sheet.finish())
    assert values["V_e"] == pytest.approx([44e3, 44e3])
    assert (0 not in values["V_c"]) == concrete_helps
    assert ties.confined_length == pytest.approx(0.55)
    assert ties.confined_spacing <= 0.075  # a quarter of the least side
    assert ties.middle_spacing <= 0.108  # six bar diameters


def test_the_design_grows_with_the_load_and_passes_its_own_checks():
    designs = [design(column_loads(500e3, (moment, 0.3 * moment), (moment, 0))) for moment in (40e3, 150e3, 200e3)]
    assert all(each.calculation.passes for each in designs)
    assert (
        0.01 <= designs[0].section.steel_ratio < designs[1].section.steel_ratio < designs[2].section.steel_ratio <= 0.03
    )


def test_an_overloaded_column_fails_with_legal_steel():
    result = design(column_loads(500e3, (400e3, 0), (400e3, 0)))
    assert "flexocompresion" in failed_ids(result.calculation)
    assert 0.027 < result.section.steel_ratio <= 0.03


@pytest.mark.parametrize(
    ("sides", "failures"),
    [
        ((0.3, 0.3), set()),
        ((0.295, 0.3), {"dimension_minima"}),
        ((0.3, 0.75), set()),
        ((0.3, 0.76), {"relacion_lados"}),
    ],
)
def test_size_limits(sides, failures):
    assert failed_ids(design(column_loads(200e3), sides, beams=((3e4, 3e4), (3e4, 3e4))).calculation) == failures
