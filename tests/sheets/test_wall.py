"""Expected values are worked by hand, in kN and m, beside each test."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.figures.walls import pressures
from constru_nb.registry import TEMPLATES

NAME = "muro_contencion"
SOIL = {"peso_suelo": "18 kN/m3", "q_admisible": "200 kPa", "fc": "21 MPa", "fy": "420 MPa", "puntera": "0.5 m"}
# Stem 25.92 at 0.65, base 19.2 at 1.0, fill 77.76 at 1.4: N = 122.88, Mr = 144.912. Ea = 48, Mv = 64.
NARROW = SOIL | {"altura": "4 m", "base": "2 m", "espesor_base": "0.4 m", "espesor_pantalla": "0.3 m"}
NARROW |= {"friccion": "30°", "mu": 0.7}
# Stem 15.9, base 21.84, fill 88.245: N = 125.985, Mr = 186.140. Ea = 24.888, Mv = 24.888.
WIDE = SOIL | {"altura": "3 m", "base": "2.6 m", "espesor_base": "0.35 m", "espesor_pantalla": "0.25 m"}
WIDE |= {"friccion": "32°", "mu": 0.55}
QUAKE = {"z": 0.4, "suelo": "D"}
WATER = {"altura_agua": "2 m", "peso_saturado": "20 kN/m3"}


def failed(data):
    return {(check.id, check.element) for check in run(NAME, **data).checks if not check.passes}


def failed_ids(data):
    return {id for id, _ in failed(data)}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        # The resultant is at 80.912 / 122.88 = 0.65846, outside the middle third: q = 2 N / (3 × 0.65846).
        (NARROW, {"Ka": 1 / 3, "Ea": 48, "FS_volcamiento": 2.26425, "FS_deslizamiento": 1.792, "q_max": 124.41}),
        # e = 1.3 − 161.252 / 125.985; q = 48.456 × (1 + 6 e / 2.6).
        (WIDE, {"FS_volcamiento": 7.47912, "FS_deslizamiento": 2.78415, "e": 0.020072, "q_max": 50.700}),
        # Eq = 13.333 at 2 m, and the surcharge on the heel does not help: 144.912 / 90.667; 86.016 / 61.333.
        (NARROW | {"sobrecarga": "10 kPa"}, {"Eq": 13.3333, "FS_volcamiento": 1.59829, "FS_deslizamiento": 1.40243}),
        # But it does press: N = 144.485, Mr = 217.127, Mv = 38.715, e = 0.06519, q = 55.571 × 1.15043.
        (WIDE | {"sobrecarga": "10 kPa"}, {"q_max": 63.931}),
        # H = 4.43676; Mr = 144.912 + 4.717 × 1.6 + 25.098 × 2; Mv = 68.957 × H / 3.
        (NARROW | {"pendiente": "20°"}, {"Ka": 0.41421, "Ea": 73.382, "FS_volcamiento": 1.98717}),
        # Ea = (288 − 7.81 × 4) / 6; U = 19.62; Mv = 60.529 + 13.08 + 26.16; Mr = 150.288; N = 107.1.
        (NARROW | WATER, {"Ea": 42.7933, "Ew": 19.62, "FS_volcamiento": 1.50636, "FS_deslizamiento": 1.20119}),
        # ΔE = 17.146 at 1.8; inertia 36.284, with moment 51.340: 186.140 / 107.092; 69.292 / 78.318.
        (
            WIDE | QUAKE,
            {"kh": 0.288, "Kae": 0.518942, "FS_volcamiento_sismo": 1.73814, "FS_deslizamiento_sismo": 0.88475},
        ),
        (WIDE | {"ciudad": "quito", "suelo": "D"}, {"kh": 0.288}),
        (WIDE | {"z": 0.3, "suelo": "F", "fa": 1.5}, {"kh": 0.27}),
        # Stem: 1.6 × 38.88 at 1.2.
        (NARROW, {"Mu_pantalla": 74.650, "Vu_pantalla": 62.208}),
        # Stem: 1.6 × 19.420 × 0.8833 + 13.379 × 1.59 + 4.579 × 1.325.
        (WIDE | QUAKE, {"Mu_pantalla": 54.786}),
        # 0.9 D + 1.6 H: 290.99 kPa over 0.7601 m, 99.58 at the face; less 8.64 kPa of own weight.
        (NARROW, {"Mu_puntera": 27.318, "Vu_puntera": 93.321}),
        # 1.4 D + 1.6 H: 104.16 × 0.72 less 50.803 × 0.3174. With 0.9 D the heel hangs: 66.96 × 1.2.
        (NARROW, {"Mu_talon": 58.871, "Vu_talon": 80.352}),
    ],
)
def test_values(data, expected):
    found = values(NAME, **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)


def wedge_coefficient(friction, slope, k_h):
    """The worst of many trial wedges, with the thrust parallel to the slope."""
    plane = np.linspace(slope + 1e-4, math.pi / 2 - 1e-4, 20000)
    weight = 1 / (np.tan(plane) - math.tan(slope))
    return (
        weight * (np.sin(plane - friction) + k_h * np.cos(plane - friction)) / np.cos(plane - friction - slope)
    ).max()


@pytest.mark.parametrize("degrees", [0, 8, 15])
def test_the_coefficients_are_those_of_the_worst_wedge(degrees):
    found, angles = values(NAME, **WIDE, **QUAKE, pendiente=f"{degrees}°"), (math.radians(32), math.radians(degrees))
    assert found["Ka"] == pytest.approx(wedge_coefficient(*angles, 0), rel=1e-4)
    assert found["Kae"] == pytest.approx(wedge_coefficient(*angles, 0.288), rel=1e-4)


def test_pore_water_shakes_with_the_soil():
    found = values(NAME, **WIDE, **QUAKE, altura_agua="3 m", peso_saturado="20 kN/m3")
    assert found["Kae"] == pytest.approx(wedge_coefficient(math.radians(32), 0, 0.288 * 20 / 10.19), rel=1e-4)


def test_a_fill_that_cannot_stand_fails_and_gets_no_bars():
    # atan(0.288) = 16.07°, which leaves 15.93° for the slope.
    assert "equilibrio_relleno" not in failed_ids(WIDE | QUAKE | {"pendiente": "15,9°"})
    result = run(NAME, **WIDE, **QUAKE, pendiente="16°")
    assert [check.id for check in result.checks if not check.passes] == ["equilibrio_relleno"]
    assert not {"Kae", "FS_volcamiento_sismo", "Mu_pantalla"} & result.values.keys()
    assert "sismo" in result.unchecked[0]


@pytest.mark.parametrize(
    ("base", "key", "passing", "failing", "id"),
    [
        (WIDE, "mu", 0.3161, 0.3160, "deslizamiento"),  # 1.6 × 24.888 / 125.985 = 0.31607
        (WIDE | QUAKE, "mu", 0.653, 0.652, "deslizamiento_sismo"),  # 1.05 × 78.318 / 125.985 = 0.6527
        # Mr = 37.2 B² − 3.888, against 3 × 64 at B = 2.2947.
        (NARROW, "base", "2.30 m", "2.29 m", "volcamiento"),
        (NARROW, "base", "2.03 m", "2 m", "excentricidad"),  # e = 0.3323 ≤ 0.3383; 0.3415 > 0.3333
        (NARROW, "q_admisible", "124.5 kPa", "124.3 kPa", "presion_suelo"),
        # The resultant is at 0.62744: q = 133.86.
        (WIDE | QUAKE, "q_admisible_sismo", "134 kPa", "133.7 kPa", "presion_suelo_sismo"),
        (WIDE | QUAKE, "base", "2.66 m", "2.65 m", "excentricidad_sismo"),  # e = 0.6613 ≤ 0.665; 0.6631 > 0.6625
        # Mr = 28.05 B² − 3.478 is twice Mv = 46.164 + 23.434 B at B = 2.8643.
        (WIDE | QUAKE, "base", "2.87 m", "2.86 m", "volcamiento_sismo"),
        (NARROW, "fs_volcamiento", 2.26, 2.27, "volcamiento"),
    ],
)
def test_both_sides_of_each_stability_limit(base, key, passing, failing, id):
    assert id not in failed_ids(base | {key: passing})
    assert id in failed_ids(base | {key: failing})


def test_another_safety_factor_is_a_declared_departure():
    result = run(NAME, **NARROW, fs_volcamiento=1.5)
    check = next(check for check in result.checks if check.id == "volcamiento")
    assert (check.passes, check.rule.reference.source) == (True, "Dato del proyectista")
    assert any("Desviación declarada" in notice and "1,5" in notice for notice in result.notices[:3])
    assert not any("Desviación" in notice for notice in run(NAME, **NARROW, fs_volcamiento=3).notices)


@pytest.mark.parametrize(
    ("key", "passing", "failing", "check"),
    [
        # d = 243: φMn is 75.20 with 855 mm² and 71.37 with 810 mm², against 74.65.
        ("armado_pantalla", "14 mm @ 18 cm", "14 mm @ 19 cm", ("flexion", "Pantalla")),
        # 0.0018 × 400 = 720 mm²/m: 754 and 707.
        ("armado_puntera", "Ø12 @ 15 cm", "Ø12 @ 16 cm", ("acero_minimo", "Puntera")),
        ("armado_talon", "22 mm @ 45 cm", "22 mm @ 46 cm", ("separacion_maxima", "Talón")),
        ("armado_talon", "12 mm @ 3,7 cm", "12 mm @ 3,6 cm", ("separacion_minima", "Talón")),
        # 15.4 db against 325 − db: 277 ≤ 307; 308 > 305.
        ("armado_pantalla", "18 mm @ 20 cm", "20 mm @ 20 cm", ("anclaje", "Pantalla")),
        # εt = 0.004 needs As ≤ 0.85 × 0.85 × 21 / 420 × 3/7 × 237.5 = 3677 mm²/m: 3506 and 3776.
        ("armado_pantalla", "25 mm @ 14 cm", "25 mm @ 13 cm", ("ductilidad", "Pantalla")),
        # 0.0020 × 300 = 600 mm²/m in two faces: 604 and 582. Over Ø16 it is 750.
        ("armado_horizontal", "10 mm @ 26 cm", "10 mm @ 27 cm", ("acero_horizontal", "Pantalla")),
        ("armado_horizontal", "16 mm @ 67 cm", "18 mm @ 68 cm", ("acero_horizontal", "Pantalla")),
        ("armado_longitudinal", "12 mm @ 31 cm", "12 mm @ 32 cm", ("acero_horizontal", "Base")),
        ("recubrimiento", "4 cm", "3,9 cm", ("recubrimiento", "Pantalla")),
    ],
)
def test_both_sides_of_each_steel_limit(key, passing, failing, check):
    assert check not in failed(NARROW | {key: passing})
    assert check in failed(NARROW | {key: failing})


def test_both_sides_of_shear():
    # 0.75 × 0.17 × √21 = 0.5843 kN/mm, so 62.208 kN needs d = 106.5 mm.
    data = NARROW | {"armado_pantalla": "12 mm @ 10 cm"}
    assert ("cortante", "Pantalla") not in failed(data | {"espesor_pantalla": "163 mm"})
    assert ("cortante", "Pantalla") in failed(data | {"espesor_pantalla": "162 mm"})


def test_a_long_thin_heel_is_also_bent_upwards():
    # A heavy stem with little thrust: the soil pushes the heel up harder than the fill pushes it down.
    data = WIDE | {"altura": "2 m", "base": "8 m", "puntera": "3 m", "espesor_pantalla": "1 m", "espesor_base": "20 cm"}
    assert ("flexion_inversa", "Talón") in failed(data)


@pytest.mark.parametrize(
    "changes",
    [
        {"base": "0.8 m"},
        {"base": "0.3 m", "puntera": "0 m"},
        {"espesor_pantalla": "16 cm", "espesor_base": "16 cm", "altura": "8 m"},
        {"base": "6 m", "puntera": "5.7 m", "altura_agua": "4 m", "peso_saturado": "20 kN/m3"},
    ],
    ids=["overturns", "no base", "too thin", "floats"],
)
def test_a_wall_too_small_is_a_failed_check_and_is_still_drawn(changes):
    result = run(NAME, **NARROW | changes)
    assert not result.passes
    assert pressures(result.drawing, "SI").startswith(b"\x89PNG")


def test_the_example_passes_and_its_bars_pass_when_given_back():
    chosen = calculate(TEMPLATES[NAME].example)
    bars = dict(chosen.texts)
    data = {key: chosen.drawing.wall.typed(key) for key in chosen.drawing.wall.model_fields_set}
    again = run(NAME, **data, **bars)
    assert (chosen.passes, again.passes, len(bars), again.texts) == (True, True, 5, bars)


def test_what_is_left_out_is_said():
    result = run(NAME, **WIDE)
    assert "No se verificó el sismo" in result.notices[0]
    assert any("estabilidad global" in line for line in result.unchecked)
    assert all(any(key in line for line in result.assumptions) for key in ("sobrecarga", "pendiente", "altura_agua"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"base": "0.7 m"}, "base: no puede ser menor"),
        ({"espesor_pantalla": "15,9 cm"}, "espesor_pantalla: el recubrimiento"),
        ({"pendiente": "30°"}, "pendiente: debe ser menor"),
        ({"altura_agua": "1 m"}, "peso_saturado: hace falta"),
        (WATER | {"altura_agua": "4.1 m"}, "altura_agua: no puede pasar"),
        (WATER | {"peso_saturado": "13 kN/m3"}, "no el sumergido"),
        ({"z": 0.4}, "suelo: indique el perfil"),
        ({"suelo": "D"}, "falta la ciudad"),
        ({"z": 0.4, "suelo": "F"}, "indique fa"),
        ({"ciudad": "Qito", "suelo": "D"}, "Quito"),
        (QUAKE | {"q_admisible_sismo": "401 kPa"}, "doble"),
        ({"armado_talon": "13 mm @ 20 cm"}, "no hay varillas de 13 mm"),
        ({"armado_talon": "12 mm @ 20"}, "armado_talon"),
        ({"armado_talon": "12 mm"}, "12 mm @ 20 cm"),
        ({"puntera": "0 m", "armado_puntera": "12 mm @ 20 cm"}, "no tiene puntera"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(NAME, **NARROW | changes)


@settings(max_examples=25, deadline=None)
@given(st.integers(0, 30), st.integers(1, 30), st.integers(15, 45), st.sampled_from([0, 10]), st.booleans())
def test_more_surcharge_never_passes_more_easily(surcharge, extra, base, slope, shaken):
    data = {"plantilla": NAME, **WIDE, **(QUAKE if shaken else {}), "base": f"{base}0 cm", "pendiente": f"{slope}°"}
    light, heavy = (calculate(data | {"sobrecarga": f"{q} kPa"}) for q in (surcharge, surcharge + extra))
    assert light.passes or not heavy.passes
    assert heavy.values["Mu_pantalla"].si > light.values["Mu_pantalla"].si
    for name in (name for name in light.values if name.startswith("FS_")):
        assert heavy.values[name].si <= max(light.values[name].si, 1)
