import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import failed_ids, step_values
from support.members import materials

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import BLOCK_DEPTH_RATIO
from constru_nb.sheets import flexure
from constru_nb.sheets.beam.bars import BeamSection, Demand, LineBars, SpanDemands, faces
from constru_nb.sheets.beam.design import check_span, design_line
from constru_nb.sheets.joint.design import JointBeams, JointColumns, anchorable_diameters, beam_strength, check_joint

SECTION = BeamSection(0.30, 0.50, 10, materials())


def demands(hogging=100e3, sagging=50e3, shear=80e3, load=30e3, span=5.0):
    values = (Demand(value, "prueba") for value in (hogging, hogging, 0.2 * hogging, sagging, shear))
    return SpanDemands("V", span, *values, load, min(span, 4.0))  # the depth rule has its own test


def face(count, diameter, section=SECTION):
    return next(each for each in faces(section, diameter) if each.bars.count == count)


def given_bars(load=30e3, through=3, **changes):
    """4Ø16 over the supports, 3Ø16 running through, 3Ø16 below; d = 500 − 40 − 10 − 8 = 442 mm."""
    line = LineBars(SECTION, face(through, 16), face(3, 16), (face(4, 16), face(4, 16)))
    return check_span(line, 0, demands(load=load, **changes))


def design(width=0.30, depth=0.50, **changes):
    return design_line(width, depth, materials(), [demands(**changes)], [12, 14, 16, 18, 20, 22])[0]


def test_structurepoint_simply_supported_beam():
    # StructurePoint's 12 × 20 in beam to ACI 318-14, in SI with the metric constants.
    concrete = materials(29.99e6, 413.7e6)
    web = {"f_c": concrete.f_c, "b_w": 0.3048, "d": 0.44602}
    assert flexure.required_steel(Worksheet(), 273.71e3, 0.3048, 0.44602, concrete) == pytest.approx(
        1853.2e-6, rel=2e-3
    )
    assert hm.LEAST_STEEL.si(f_y=concrete.f_y, **web) == pytest.approx(460.1e-6, rel=2e-3)
    assert aci.CONCRETE_SHEAR.si(**web) == pytest.approx(126.57e3, rel=2e-3)


@pytest.mark.parametrize(("f_c", "beta"), [(28, 0.85), (35, 0.80), (55.3, 0.655), (56, 0.65), (68, 0.65)])
def test_block_depth_ratio(f_c, beta):
    assert BLOCK_DEPTH_RATIO(f_c=f_c).value == pytest.approx(beta)


def test_flexure_and_capacity_shear_by_hand():
    # 804.2 mm²: a = 52.99, φMn = 126.3, Mpr = 422.2 kN × (442 − 33.1) = 172.6 kN·m. 603.2 mm²: Mpr = 132.1 kN·m.
    # Vp = 304.7 / 5 = 60.95 kN; Vg = 75 kN; Vc = 0.17 × 5 × 300 × 442 = 112.7 kN; As,max = 0.01265 × 300 × 442.
    values = step_values(given_bars().calculation)
    assert values["phiM_n"][0] == pytest.approx(126.3e3, rel=1e-3)
    assert values["V_p"] == pytest.approx([60.95e3], rel=1e-3)
    assert values["V_e"] == pytest.approx([135.95e3], rel=1e-3)
    assert values["V_c"] == pytest.approx([112.7e3], rel=1e-3)
    assert values["A_s_max"] == pytest.approx([1677e-6], rel=1e-3)


def test_flexure_passes_up_to_its_capacity():
    assert given_bars(hogging=126.2e3).calculation.passes
    assert failed_ids(given_bars(hogging=126.4e3).calculation) == {"flexion"}


@pytest.mark.parametrize(("load", "concrete_helps"), [(24.3e3, False), (24.5e3, True)])
def test_concrete_carries_no_hinge_shear_when_the_earthquake_causes_half(load, concrete_helps):
    # Vg = Vp = 60.95 kN at 24.38 kN/m.
    assert (0 not in step_values(given_bars(load).calculation)["V_c"]) == concrete_helps


def test_stirrups_by_hand():
    # Hinge: min(110, 6 × 16 = 96, 150) → 9 cm over 2h. Elsewhere d/2 = 221 → 22 cm. Four bars need a third leg.
    stirrups = given_bars().stirrups
    assert (stirrups.legs, stirrups.hinge_length, stirrups.hinge_spacing, stirrups.middle_spacing) == (
        3,
        1.0,
        0.09,
        0.22,
    )


def test_a_leg_with_no_bar_to_hook_on_is_not_counted():
    span = given_bars(through=2)
    assert span.stirrups.legs == 2
    assert "ramas_estribo" in failed_ids(span.calculation)


def test_no_stirrups_save_a_section_too_small_for_its_shear():
    # 0.75 × (0.17 + 0.66) × 5 × 300 × 442 = 412.7 kN.
    assert given_bars(shear=412e3).calculation.passes
    assert failed_ids(given_bars(shear=414e3).calculation) == {"seccion_cortante", "cortante"}


def test_a_moment_that_no_steel_carries_is_a_failed_check():
    assert "flexion" in failed_ids(design(hogging=900e3).calculation)


@pytest.mark.parametrize(
    ("changes", "failures"),
    [
        ({"width": 0.25}, set()),
        ({"width": 0.245}, {"ancho_minimo"}),
        ({"span": 1.8}, set()),
        ({"span": 1.7}, {"luz_minima"}),
        ({"width": 0.25, "span": 12.5}, set()),
        ({"width": 0.25, "span": 12.6}, {"luz_maxima"}),
    ],
)
def test_geometry_limits(changes, failures):
    assert failed_ids(design(hogging=40e3, sagging=20e3, load=5e3, **changes).calculation) == failures


@given(st.sampled_from([(0.25, 0.35), (0.3, 0.5), (0.5, 0.7)]), st.floats(0.02, 0.9), st.floats(0.1, 1))
def test_chosen_bars_fit_and_carry_the_moment_at_their_real_depth(size, share, sagging_share):
    width, depth = size
    moment = share * 3.2e6 * width * (depth - 0.08) ** 2
    span = design(width, depth, hogging=moment, sagging=sagging_share * moment, load=10e3, shear=0, span=6)
    assert span.calculation.passes
    assert span.stirrups.legs <= min(span.line.top.in_outer_layer, span.line.bottom.in_outer_layer)
    bars, outer = span.start.bars, span.start.in_outer_layer
    size_m, inside = bars.diameter / 1000, 0.04 + span.stirrups.diameter / 1000
    assert 2 * inside + outer * size_m + (outer - 1) * 0.025 <= width + 1e-9
    d = depth - inside - size_m / 2 - (bars.count - outer) / bars.count * (size_m + 0.025)
    force = bars.count * math.pi * size_m**2 / 4 * 420e6
    assert 0.9 * force * (d - force / (1.7 * 25e6 * width)) >= moment


def joint(count=2, moments=(150e3, 150e3), faces=(0, 0), height=3.0, depth=0.40, slab_steel=0.0):
    beams = JointBeams(SECTION, face(4, 16), face(3, 16), count, 4.0, 0.2, slab_steel, (3.7, 3.7))
    return check_joint("N", beams, beam_strength(beams), JointColumns(depth, 0.40, 10, height, moments, faces))


def test_strong_column_by_hand_on_both_sides():
    # Mn⁻ = 140.35 kN·m. Mn⁺ with a 1.3 m flange: a = 9.17 mm, 110.81 kN·m. 1.2 × 251.16 = 301.4 kN·m.
    assert failed_ids(joint(moments=(150.8e3, 150.8e3))) == set()
    assert failed_ids(joint(moments=(150.6e3, 150.6e3))) == {"columna_fuerte"}
    assert failed_ids(joint(moments=(150.8e3, 150.8e3), slab_steel=300e-6)) == {"columna_fuerte"}
    assert step_values(joint(count=1))["M_req"] == pytest.approx([1.2 * 140.35e3], rel=1e-3)


@pytest.mark.parametrize(("confined", "gamma"), [((2, 2), 1.7), ((2, 1), 1.2), ((0, 2), 1.2), ((1, 1), 1.0)])
def test_joint_shear_by_hand(confined, gamma):
    # 1.25 × 420 × 1407.4 = 738.9 kN, less 304.7 / 3 from the column; φVn = 0.85 γ × 5 × 400².
    values = step_values(joint(faces=confined))
    assert values["V_j"] == pytest.approx([637.3e3], rel=1e-3)
    assert values["phiV_n"] == pytest.approx([gamma * 680e3])


def test_a_roof_joint_has_no_column_shear_to_relieve_it():
    assert "cortante_nudo" in failed_ids(joint(height=None))


def test_bars_must_be_anchored_in_the_joint():
    # Through bars need 20 × 16 = 320 mm; a hook needs 420 × 16 / 27 = 248.9 mm behind 50 mm of cover and hoop.
    assert ["adherencia_nudo" in failed_ids(joint(depth=depth)) for depth in (0.32, 0.319)] == [False, True]
    assert ["anclaje_nudo" in failed_ids(joint(count=1, depth=depth)) for depth in (0.299, 0.298)] == [False, True]
    assert anchorable_diameters(0.30, True, materials()) == [12, 14]
