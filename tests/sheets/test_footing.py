import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids, step_values
from support.members import materials

from constru_nb.sheets.footing.design import FootingTask, check_footing, design_footing
from constru_nb.sheets.footing.pad import BaseLoads, Pad
from constru_nb.sheets.footing.soil import Ground, SoilLoads


def loads(axial, moment=0.0, shear=0.0, dead=1.0):
    return BaseLoads(["prueba"], np.array([dead]), np.array([axial]), np.array([[moment, 0]]), np.array([[shear, 0]]))


def task(gravity, seismic=None, factored=None, allowable=200e3, largest=5.0, column=0.4, concrete=None):
    soil = SoilLoads(gravity, seismic or gravity, factored or loads(1.4 * gravity.axial[0], dead=1.4))
    return FootingTask(
        "P", (column, column), 14, largest, concrete or materials(), Ground(allowable, allowable, 1.0), soil
    )


PAD = Pad(2.0, 0.5)  # with its fill it weighs 24 × 0.5 + 18 × 0.5 = 21 kPa, or 84 kN


def test_structurepoint_square_footing():
    # StructurePoint's spread footing to ACI 318-14, in SI. Its d is 711.2 mm; ours comes out within 1 %.
    given_task = task(
        loads(2980e3), factored=loads(4056.8e3), allowable=290e3, column=0.4572, concrete=materials(20.68e6, 413.7e6)
    )
    values = step_values(check_footing(given_task, Pad(3.4036, 0.8128)).calculation)
    expected = {
        "M_u": 1293.4e3,
        "V_u": 908.2e3,
        "phiV_c": 1403.7e3,
        "A_s_req": 5006.6e-6,
        "v_u": 1.077e6,
        "phiv_c": 1.126e6,
    }
    assert {name: values[name][0] for name in expected} == pytest.approx(expected, rel=0.012)


def test_soil_pressure_includes_the_pad_and_its_fill():
    assert check_footing(task(loads(716e3)), PAD).calculation.passes
    assert failed_ids(check_footing(task(loads(717e3)), PAD).calculation) == {"presion_suelo"}


def test_lift_off_and_the_lever_of_the_shear_by_hand():
    # N = 300 kN, e = (130 + 40 × 0.5) / 300 = 0.5 m > B/6: q = 2 × 300 / (3 × 2 × 0.5) = 200 kPa; linear gives 187.5.
    result = check_footing(task(loads(216e3), seismic=loads(216e3, 130e3, 40e3), allowable=195e3), PAD).calculation
    assert step_values(result)["q_max"][1] == pytest.approx(200e3)
    assert failed_ids(result) == {"presion_suelo"}


@pytest.mark.parametrize(
    ("case", "moment", "failures"),
    [
        ("gravity", 99e3, set()),
        ("gravity", 101e3, {"excentricidad"}),
        ("factored", 199e3, set()),
        ("factored", 201e3, {"volcamiento"}),
    ],
)
def test_eccentricity_limits(case, moment, failures):
    given_loads = {"gravity": loads(216e3)} | {case: loads(216e3, moment)}
    assert failed_ids(check_footing(task(**given_loads), PAD).calculation) == failures


def test_uplift_beyond_the_pad_weight_fails_and_designs_no_concrete():
    held = check_footing(task(loads(100e3), factored=loads(-75e3, dead=0.9)), PAD)
    lifted = check_footing(task(loads(100e3), factored=loads(-76e3, dead=0.9)), PAD)
    assert held.calculation.passes
    assert failed_ids(lifted.calculation) == {"levantamiento"}
    assert lifted.mesh is None


def test_moment_adds_to_the_punching_stress():
    # With Ø12, d = 407 and b1 = 807 mm; Jc = 1.5167e11 mm⁴; 0.4 × 100e6 × 403.5 / Jc = 0.1064 MPa.
    values = step_values(check_footing(task(loads(500e3), factored=loads(700e3, 100e3)), PAD).calculation)
    assert values["v_Mx"] == pytest.approx([0.1064e6], rel=2e-3)


@pytest.mark.parametrize(("load", "failures"), [(4419e3, set()), (4421e3, {"aplastamiento"})])
def test_bearing_under_the_column(load, failures):
    # 0.65 × 0.85 × 25 × 400² × 2 = 4420 kN.
    assert (
        failed_ids(design_footing(task(loads(3000e3), factored=loads(load), allowable=400e3)).calculation) == failures
    )


def test_a_pad_that_would_reach_its_neighbour_fails():
    result = design_footing(task(loads(1500e3), allowable=100e3, largest=3.0))
    assert result.pad.side == 3.0
    assert "presion_suelo" in failed_ids(result.calculation)


@settings(max_examples=25)
@given(st.floats(50e3, 2000e3), st.floats(0, 0.25), st.floats(1.05, 1.5))
def test_the_chosen_pad_passes_and_more_load_never_needs_less(axial, eccentricity, growth):
    light, heavy = (
        design_footing(task(loads(p), loads(p, p * eccentricity), allowable=300e3)) for p in (axial, growth * axial)
    )
    assert light.calculation.passes
    assert heavy.calculation.passes
    assert heavy.pad.side >= light.pad.side
    assert axial / light.pad.side**2 < 300e3
