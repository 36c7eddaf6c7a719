"""The `viga` template. Hand calculations are in N and mm."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.calc.worksheet import Worksheet
from constru_nb.sheets.bars import BarsReader, GivenSteel
from constru_nb.sheets.beam.bars import BeamSection, place
from constru_nb.sheets.beam.deflection import DeflectionInput, check_deflection
from constru_nb.sheets.materials import Materials

BEAM = {"b": "300 mm", "h": "500 mm", "fc": "21 MPa", "fy": "420 MPa"}
ARMED = BEAM | {"varillas_superiores": "3Ø20", "varillas_inferiores": "3Ø20"}  # d = 440, As = 942.48
GRAVITY = ARMED | {"sismica": False}
LEG = math.pi * 25


def fails(**data):
    return set(failed_ids(run("viga", **data)))


def test_structurepoint_singly_reinforced_beam():
    """StructurePoint, simply supported beam to ACI 318-14: 12 x 20 in, Mu = 201.88 kip-ft, As = 2.872 in²."""
    found = values(
        "viga", b="304.8 mm", h="508 mm", d="446.02 mm", fc="29.99 MPa", fy="413.7 MPa", Mu="273.71 kN*m", sismica=False
    )
    assert found["As_requerido"] == approx(2.872 * 645.16, rel=2e-3)


def test_limits_and_stirrup_area_by_hand():
    found = values("viga", **BEAM, d="440 mm", Mu="120 kN*m", Vu="-200 kN")
    concrete = 0.17 * 21**0.5 * 300 * 440
    assert found["As_min"] == approx(1.4 * 300 * 440 / 420)
    assert found["As_max"] == approx(0.5 * 0.85 * 0.85 * 21 / 420 * 600 / 1020 * 300 * 440)
    assert found["As_temperatura"] == approx(270)
    assert found["Av_s_requerido"] == approx((200e3 / 0.75 - concrete) / (420 * 440))


@pytest.mark.parametrize(("moment", "failed"), [("143.5", set()), ("143.7", {"flexion"}), ("-143.7", {"flexion"})])
def test_given_bars_in_flexure(moment, failed):
    """a = 73.92; φMn = 0.9 · 942.48 · 420 · (440 − 36.96) = 143.59 kN·m."""
    assert fails(**ARMED, Mu=f"{moment} kN*m") == failed


def test_each_moment_is_checked_against_its_own_face():
    weak_top = GRAVITY | {"varillas_superiores": "2Ø18"}
    assert fails(**weak_top, Mu="120 kN*m") == set()
    assert fails(**weak_top, Mu="-120 kN*m") == fails(**weak_top, Mu_negativo="120 kN*m") == {"flexion"}


def test_a_second_layer_overrules_a_generous_d():
    """Four Ø22 fill the 200 mm; two more sit 47 mm above them: d = 439 − 47/3."""
    result = run("viga", **BEAM, d="440 mm", varillas_inferiores="6Ø22", Mu="100 kN*m", sismica=False)
    a = 6 * 380.13 * 420 / (0.85 * 21 * 300)
    strain = 0.003 * (0.85 * 423.333 / a - 1)
    phi = 0.65 + 0.25 * (strain - 0.0021) / 0.0029
    assert result.values["phiMn_positivo"].value == approx(phi * 6 * 380.13 * 420 * (423.333 - a / 2) / 1e6, rel=1e-4)
    assert "cuantia_maxima" in failed_ids(result)


@pytest.mark.parametrize(("bars", "fit"), [("10Ø16", True), ("11Ø16", False), ("40Ø32", False)])
def test_bars_must_fit_in_two_layers(bars, fit):
    """5 · 16 + 4 · 25 = 180 fits in 200 mm; 6 · 16 + 5 · 25 = 221 does not."""
    assert ("separacion_varillas" not in fails(**BEAM, varillas_inferiores=bars, Mu="50 kN*m")) == fit


def test_capacity_shear_by_hand():
    found = values(
        "viga", b="350 mm", h="600 mm", d="540 mm", fc="28 MPa", fy="420 MPa",
        As_superior="2040 mm2", As_inferior="1530 mm2", luz_libre="5.6 m", wu="45 kN/m",
    )  # fmt: skip
    hogging, sagging = (525 * area * (540 - 525 * area / (1.7 * 28 * 350)) / 1e6 for area in (2040, 1530))
    sway = (hogging + sagging) / 5.6
    assert [found[name] for name in ("Mpr_negativo", "Mpr_positivo", "Ve")] == approx([hogging, sagging, sway + 126])
    assert found["Av_s_requerido"] == approx((sway + 126) * 1e3 / 0.75 / (420 * 540))  # Vp ≥ Ve/2, so Vc = 0


def test_a_small_d_does_not_lower_the_probable_moment_of_real_bars():
    frame = ARMED | {"luz_libre": "5 m", "wu": "20 kN/m"}
    assert values("viga", **frame, d="380 mm")["Ve"] == approx(values("viga", **frame)["Ve"])


@pytest.mark.parametrize(("shear", "failed"), [("185.9", set()), ("186.1", {"cortante"})])
def test_given_stirrups(shear, failed):
    """0.75 · (102.83 + 157.08 · 420 · 440/200) = 185.98 kN."""
    assert fails(**GRAVITY, Vu=f"{shear} kN", estribo="Ø10", separacion_estribos="20 cm") == failed


@pytest.mark.parametrize(("spacing", "failed"), [("11 cm", set()), ("11.1 cm", {"separacion_estribos"})])
def test_hinge_spacing_is_a_quarter_of_d(spacing, failed):
    assert fails(**ARMED, Vu="50 kN", estribo="10 mm", separacion_rotula=spacing, separacion_estribos="20 cm") == failed


@pytest.mark.parametrize(("shear", "too_small"), [("376.4", False), ("376.7", True)])
def test_no_stirrup_saves_a_small_section(shear, too_small):
    """0.75 · 0.83 · √21 · 300 · 440 = 376.55 kN."""
    assert ("seccion_cortante" in fails(**GRAVITY, Vu=f"{shear} kN", estribo="10 mm")) == too_small


def test_seismic_rules_apply_only_to_frame_beams():
    narrow = BEAM | {"b": "20 cm", "varillas_superiores": "3Ø18", "varillas_inferiores": "2Ø14", "Mu": "-80 kN*m"}
    assert fails(**narrow) == {"ancho_minimo", "momento_reversible"}
    assert fails(**narrow, sismica=False) == set()


def test_a_wide_hoop_needs_a_cross_tie():
    wide = BEAM | {"b": "50 cm", "varillas_superiores": "4Ø20", "varillas_inferiores": "4Ø20", "Vu": "50 kN"}
    assert fails(**wide, ramas=2) == fails(**wide, ramas=5) == {"ramas_estribo"}
    assert fails(**wide, ramas=3) == set()


@pytest.mark.parametrize(("torque", "designed"), [("4", False), ("-4.02", True)])
def test_torsion_threshold(torque, designed):
    """0.75 · 0.083 · √21 · 150 000²/1600 = 4.012 kN·m."""
    assert ("Al_requerido" in values("viga", **GRAVITY, Tu=f"{torque} kN*m")) == designed


def test_torsion_steel_by_hand():
    result = run(
        "viga", **GRAVITY, Tu="20 kN*m", Vu="120 kN", Mu="60 kN*m", estribo="10 mm", separacion_estribos="12 cm"
    )
    enclosed, perimeter = 210 * 410, 1240
    leg = 20e6 / (2 * 0.75 * 0.85 * enclosed * 420)
    checks = {check.id: check for check in result.checks}
    assert result.values["At_s_requerido"].value == approx(leg)
    assert result.values["Al_requerido"].value == approx(leg * perimeter)
    assert checks["torsion"].ratio == approx(leg * 120 / LEG)
    concrete = 0.17 * 21**0.5 * 300 * 440
    assert checks["cortante"].capacity == approx(0.75 * (concrete + (2 * LEG / 120 - 2 * leg) * 420 * 440))
    stress = math.hypot(120e3 / (300 * 440), 20e6 * perimeter / (1.7 * enclosed**2))
    assert checks["seccion_torsion"].ratio == approx(stress / (0.75 * 0.83 * 21**0.5))
    left = 942.478 - leg * (210 + 205)
    assert checks["flexion"].capacity == approx(
        0.9 * left * 420 * (440 - left * 420 / (1.7 * 21 * 300)) / 1e3, rel=1e-5
    )


def test_only_compatibility_torsion_is_capped():
    cap = 0.75 * 0.33 * 21**0.5 * 150e3**2 / 1600
    capped = values("viga", **GRAVITY, Tu="40 kN*m", torsion_de_compatibilidad=True)
    assert capped["At_s_requerido"] == approx(cap / (2 * 0.75 * 0.85 * 210 * 410 * 420))
    assert "seccion_torsion" in fails(**GRAVITY, Tu="40 kN*m")


def test_given_side_bars_are_checked():
    assert fails(**GRAVITY, Tu="20 kN*m", varillas_laterales="2Ø12") == set()  # 178 mm² are needed
    assert fails(**GRAVITY, Tu="20 kN*m", varillas_laterales="2Ø10") == {"acero_torsion"}


def test_pca_deflection_example():
    """PCA Notes on ACI 318, example 10.1: 12 x 22 in, 25 ft. It finds 0.246 in under live load."""
    modulus = 3320e3 * 6894.76
    section = BeamSection(0.3048, 0.5588, 10, Materials(20.68e6, 276e6, 0.04, modulus, 0.85), given_depth=0.4953)
    top, bottom = (place(section, GivenSteel(area * 0.0254**2)) for area in (0.6, 1.8))
    loads = DeflectionInput(luz="7,62 m", apoyo="simple", muerta="5,7646 kN/m", viva="4,3782 kN/m")
    live, _ = check_deflection(Worksheet(), loads, section, modulus, top, bottom)
    assert live == approx(0.246 * 0.0254, rel=0.03)


@pytest.mark.parametrize(
    ("support", "coefficient"), [("simple", 5 / 384), ("voladizo", 1 / 8), ("ambos_continuos", 1 / 192)]
)
def test_uncracked_deflection_is_that_of_elastic_theory(support, coefficient):
    """With wL²/16 at midspan and at both ends: 5/384 − 1/128 = 1/192."""
    found = values("viga", **GRAVITY, deflexion={"luz": "2 m", "apoyo": support, "muerta": "4 kN/m", "viva": "2 kN/m"})
    per_load = coefficient * 2000**4 / (4700 * 21**0.5 * 300 * 500**3 / 12)
    creep = 2 / (1 + 50 * 628.32 / (300 * 440))
    assert found["deflexion_viva"] == approx(2 * per_load)
    assert found["deflexion_diferida"] == approx((creep * 4.5 + 2) * per_load, rel=1e-5)


def test_a_soft_aggregate_deflects_more():
    loads = {"luz": "2 m", "apoyo": "simple", "muerta": "4 kN/m", "viva": "2 kN/m"}
    usual, soft = (values("viga", **GRAVITY, deflexion=loads | more) for more in ({}, {"agregado": "basalto_pifo"}))
    assert soft["deflexion_viva"] / usual["deflexion_viva"] == approx(4.7 / (1.15 * 27.2 ** (1 / 3)))


def test_fragile_walls_halve_the_limit():
    loads = {"luz": "6 m", "apoyo": "simple", "muerta": "14 kN/m", "viva": "4 kN/m"}
    assert fails(**GRAVITY, deflexion=loads) == {"deflexion"}
    assert fails(**GRAVITY, deflexion=loads | {"paredes_fragiles": False}) == set()


def test_what_was_not_given_is_listed_as_unchecked():
    listed = " ".join(run("viga", **BEAM, Mu="50 kN*m").unchecked)
    assert all(word in listed for word in ("por capacidad", "Vu", "Tu", "deflexiones"))


@pytest.mark.parametrize("typed", ["2Ø14 + 3Ø16", "3 φ 16 mm+2φ14", "3d16 + 2D14", "3 de 16 + 2x14"])
def test_ways_to_write_bars(typed):
    assert BarsReader().read(typed).sizes == (16, 16, 16, 14, 14)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"d": "48 cm"}, "d: debe"),
        ({"Mu": None}, "nada que verificar"),
        ({"luz_libre": "4 m"}, "wu: hace falta"),
        ({"wu": "20 kN/m"}, "luz_libre: hace falta"),
        ({"varillas_inferiores": "3Ø15"}, "no hay varillas de 15"),
        ({"varillas_inferiores": "1Ø16"}, "al menos dos"),
        ({"varillas_inferiores": "tres"}, "3Ø16"),
        ({"varillas_inferiores": "3Ø16", "As_inferior": "6 cm2"}, "no ambas"),
        ({"estribo": "8 mm"}, "10, 12, 14 o 16"),
        ({"separacion_estribos": "10 cm"}, "estribo: hace falta"),
    ],
)
def test_bad_input(data, words):
    assert words in refusal("viga", **BEAM | {"Mu": "50 kN*m"} | data)


_ACTIONS = st.fixed_dictionaries(
    {"Mu": st.integers(1, 220), "Mu_negativo": st.integers(0, 220), "Vu": st.integers(0, 350), "Tu": st.integers(0, 25)}
)


def _typed(actions, factor=1):
    return {key: f"{value * factor} {'kN' if key == 'Vu' else 'kN*m'}" for key, value in actions.items()}


@given(_ACTIONS, st.booleans())
def test_a_design_fed_back_gets_the_same_verdict(actions, seismic):
    data = {"plantilla": "viga", "sismica": seismic} | BEAM | _typed(actions)
    designed = calculate(data)
    top, bottom, stirrups = designed.drawing.top, designed.drawing.bottom, designed.drawing.stirrups
    steel = {
        "varillas_superiores": str(top.bars),
        "varillas_inferiores": str(bottom.bars),
        "estribo": f"{stirrups.diameter} mm",
        "ramas": stirrups.legs,
        "separacion_estribos": f"{round(stirrups.middle_spacing * 100)} cm",
        "separacion_rotula": f"{round(stirrups.hinge_spacing * 100)} cm" if seismic else None,
    }
    assert set(failed_ids(calculate(data | steel))) == set(failed_ids(designed))


@given(_ACTIONS)
def test_more_load_never_passes_more_easily(actions):
    data = {"plantilla": "viga", "estribo": "10 mm", "separacion_estribos": "10 cm"} | ARMED
    assert calculate(data | _typed(actions)).passes or not calculate(data | _typed(actions, 2)).passes


def test_a_small_d_relaxes_no_limit():
    light = BEAM | {"varillas_superiores": "2Ø16", "varillas_inferiores": "2Ø16", "Mu": "40 kN*m", "d": "40 cm"}
    assert fails(**light) == {"acero_minimo"}  # 402 mm² against 1.4 · 300 · 442/420
    assert "luz_minima" in fails(**ARMED, d="40 cm", luz_libre="1,7 m", wu="5 kN/m")
    areas = BEAM | {"As_superior": "12 cm2", "As_inferior": "12 cm2", "luz_libre": "4 m", "wu": "30 kN/m"}
    assert values("viga", **areas, d="40 cm")["Ve"] == approx(values("viga", **areas)["Ve"])


def test_slips_that_would_read_as_a_pass():
    cantilever = {"luz": "2 m", "apoyo": "voladizo", "muerta": "24 kN/m", "viva": "10 kN/m"}
    assert "voladizo tracciona arriba" in refusal("viga", **BEAM, Mu="90 kN*m", deflexion=cantilever)
    assert "gran altura" in refusal("viga", **GRAVITY, Mu="90 kN*m", luz_libre="2 m")
    assert "no soportaría wu" in run("viga", **BEAM, Mu="50 kN*m", luz_libre="6 m", wu="60 kN/m").notices[0]
    wide = GRAVITY | {"b": "60 cm", "h": "35 cm", "varillas_superiores": "2Ø25", "varillas_inferiores": "2Ø25"}
    assert fails(**wide, Tu="20 kN*m") == {"acero_torsion"}


def test_chosen_bars_suit_the_given_hoops_and_the_deflection():
    assert fails(**BEAM, Mu="60 kN*m", estribo="10 mm", separacion_rotula="10 cm", separacion_estribos="20 cm") == set()
    loads = {"luz": "5 m", "apoyo": "simple", "muerta": "12 kN/m", "viva": "4 kN/m", "paredes_fragiles": False}
    assert fails(**BEAM | {"b": "25 cm", "h": "40 cm"}, sismica=False, Mu="65 kN*m", deflexion=loads) == set()
