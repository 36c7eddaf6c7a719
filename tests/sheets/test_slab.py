"""Expected values are worked by hand beside each test, in kN, m and mm, with f'c = 25 MPa and fy = 420 MPa."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb.figures.slabs import panel

COMMON = {"fc": "25 MPa", "fy": "420 MPa", "uso": "vivienda", "acabados": "1 kN/m2", "paredes": "1,4 kN/m2"}
# Solid, 15 cm: D = 3.6 + 2.4 = 6, and wu = 7.2 + 3.2 = 10.4. Ribbed, 20 cm: D = 5.712, and wu = 10.054.
ONE_WAY = COMMON | {"tipo": "una_direccion", "losa": "maciza 15 cm", "luces": ["3 m"], "vigas": "25x40 cm"}
RIBBED = ONE_WAY | {"losa": "alivianada 20 cm"}
TWO_WAY = ONE_WAY | {"tipo": "dos_direcciones", "luces": ["4 m", "4 m"], "continuos_x": 2, "continuos_y": 2}
CANTILEVER = COMMON | {"tipo": "volado", "losa": "maciza 15 cm", "luces": ["1,2 m"], "carga_borde": "3 kN/m"}
QUITO = {"ciudad": "Quito", "suelo": "D"}


def checks(data, check_id):
    return [check for check in run("losa", **data).checks if check.id == check_id]


def failures(data):
    return failed_ids(run("losa", **data))


def assert_values(data, rel=1e-3, **expected):
    found = values("losa", **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=rel)


def test_a_simple_span():
    # 10.4 × 3²/8; 10.4 × 2.75²/24; 10.4 × (1.375 − 0.125). The minimum, 270 mm², rules out Ø10 at 30 cm.
    assert_values(ONE_WAY, Mu_pos_x=11.7, Mu_neg_x=3.277, Vu_x=13.0, As_inferior_x=314.2, As_temperatura=314.2)
    # a = 6.209; 0.9 × 314.2 × 420 × (125 − 3.105); 0.75 × 0.17 × 5 × 1000 × 125.
    assert checks(ONE_WAY, "flexion_losa")[0].capacity == pytest.approx(14475, rel=1e-3)
    assert checks(ONE_WAY, "cortante_losa")[0].capacity == pytest.approx(79687.5)


@pytest.mark.parametrize(("count", "divisor"), [(2, 9), (3, 10), (5, 10)])
def test_continuous_spans(count, divisor):
    # wu·ln² = 93.6; V = 1.15 × 15.6 − 10.4 × 0.125.
    data = ONE_WAY | {"luces": ["3,25 m"] * count, "armado": {"superior_x": "Ø10 @ 20 cm"}}
    assert_values(data, Mu_pos_x=93.6 / 11, Mu_neg_x=93.6 / divisor, Vu_x=16.64)


def test_the_coefficients_are_refused_outside_their_conditions():
    run("losa", **ONE_WAY | {"luces": ["3,25 m", "3,85 m"], "carga_viva": "18 kN/m2"})
    assert "20 %" in refusal("losa", **ONE_WAY | {"luces": ["3,25 m", "3,86 m"]})
    assert "triple" in refusal("losa", **ONE_WAY | {"luces": ["3 m", "3 m"], "carga_viva": "18,1 kN/m2"})


def test_ribs_take_hogging_and_shear_and_the_topping_takes_sagging():
    # 226.2 mm², d = 174: a = 4.471 on 1000 mm and 22.35 on 200 mm. 0.75 × 1.1 × 0.17 × 5 × 200 × 174.
    data = RIBBED | {"armado": {"inferior_x": "1Ø12", "superior_x": "1d12"}}
    assert [each.capacity for each in checks(data, "flexion_losa")] == pytest.approx([14686, 13922], rel=1e-3)
    assert checks(data, "cortante_losa")[0].capacity == pytest.approx(24403.5)
    assert checks(data, "acero_minimo_losa")[0].demand == pytest.approx(116e-6)


@pytest.mark.parametrize(("depth", "factor", "d"), [(35, 1.1, 324), (36, 0.5, 334)])
def test_a_rib_too_deep_for_a_joist_keeps_half_its_shear_strength(depth, factor, d):
    data = RIBBED | {"losa": f"alivianada {depth} cm", "armado": {"inferior_x": "1Ø12", "superior_x": "1Ø12"}}
    assert checks(data, "cortante_losa")[0].capacity == pytest.approx(0.75 * factor * 0.85 * 200 * d)


def test_a_band_is_designed_but_never_assumed_for_given_bars():
    # wu = 22.85 and ln/2 = 1.375. At 20 cm from the face V > 26.8; at 40 cm, with the band's weight, 22.8 < 24.1.
    heavy = RIBBED | {"carga_viva": "10 kN/m2"}
    result = run("losa", **heavy)
    assert (result.passes, result.values["macizado"].si) == (True, 0.4)
    assert "macice 40 cm" in result.notices[0]
    # (22.854 + 1.2 × 0.8/2.75 × (4.8 − 3.312)) × 9/8.
    assert result.values["Mu_pos_x"].value == pytest.approx(26.296, rel=1e-3)
    bars = {"inferior_x": "2Ø12", "superior_x": "1Ø12"}
    assert failures(heavy | {"armado": bars}) == {"cortante_losa"}
    assert failures(heavy | {"armado": bars | {"macizado": "20 cm"}}) == {"cortante_losa"}
    assert not failures(heavy | {"armado": bars | {"macizado": "40 cm"}})


def test_an_interior_panel_with_live_load_in_alternate_panels():
    # Timoshenko's squares: clamped edge 0.0513, one clamped edge 0.084. At ν = 0.2 the centres are
    # 0.0229 × 1.2/1.3 = 0.0211 and 0.0479 × 1.2/1.3 = 0.0442, which twisting raises a little.
    # The relief at the face, with V over 17 kN, reaches its limit of 15 %.
    assert_values(TWO_WAY, 3e-3, Mu_neg_x=0.85 * (0.0513 * 8.8 + 0.084 * 1.6) * 16)
    assert 1 <= values("losa", **TWO_WAY)["Mu_pos_y"] / ((0.0211 * 8.8 + 0.0442 * 1.6) * 16) < 1.03


def test_a_narrow_beam_relieves_less():
    # A long panel is a fixed beam, and a propped one for half of the live load: M = (8.8/12 + 1.6/8) × 16 and
    # V = (4.4 + 1) × 4. The plate's peaks lie a little above the beam's.
    found = values("losa", **TWO_WAY | {"luces": ["4 m", "15 m"], "vigas": "15x90 cm"})
    assert 0.999 < found["Mu_neg_x"] / (14.933 - 21.6 * 0.05) < 1.02


def test_discontinuous_edges_get_top_steel():
    alone = TWO_WAY | {"continuos_x": 0, "continuos_y": 0}
    # The corner's twisting moment is 0.0325 × 0.8/0.7. A ribbed slab has none, and a centre moment of 0.0772.
    assert_values(alone, 3e-3, Mu_neg_x=0.03714 * 10.4 * 16)
    assert_values(alone | {"losa": "alivianada 20 cm"}, 3e-3, Mu_pos_x=12.42, Mu_neg_x=6.21)


def test_the_long_direction_is_the_second_layer():
    bars = dict.fromkeys(("inferior_x", "inferior_y", "superior_x", "superior_y"), "Ø10 @ 20 cm")
    found = checks(TWO_WAY | {"luces": ["5 m", "4 m"], "armado": bars}, "cortante_losa")
    assert {each.note: each.capacity for each in found} == pytest.approx({"en Y": 637.5 * 125, "en X": 637.5 * 115})


@pytest.mark.parametrize(("beams", "fails", "warns"), [("24x30", 1, 0), ("25x30", 0, 1), ("50x30", 0, 0)])
def test_flexible_beams(beams, fails, warns):
    # 0.25 × 0.3³/(4 × 0.15³) = 0.5.
    result = run("losa", **TWO_WAY | {"vigas": f"{beams} cm"})
    assert ("rigidez_vigas" in failed_ids(result), any("poco rígidas" in n for n in result.notices)) == (fails, warns)


def test_a_cantilever_with_and_without_the_earthquake():
    # MD = 4.32 + 3.6 = 7.92, ML = 1.44, Wp = 10.2. kv = 2/3 × 2.48 × 0.4 × 1.2 = 0.7936, times I.
    assert_values(CANTILEVER, Mu_neg_x=11.808, Vu_x=16.08, Mu_pos_x=0)
    assert any("§3.4.4" in notice for notice in run("losa", **CANTILEVER).notices)
    assert_values(CANTILEVER | {"sitio": QUITO}, Mu_neg_x=17.229, Vu_x=22.735, Mu_pos_x=0)
    assert_values(CANTILEVER | {"sitio": QUITO | {"importancia": 1.5}}, Mu_pos_x=0.2904 * 7.92)


def test_a_roof_carries_hail_unless_told_otherwise():
    # (7.2 + 1.6 × 1) × 9/8; with no hail, 1.4 × 6 exceeds 7.2 + 1.6 × 0.7.
    assert_values(ONE_WAY | {"uso": "cubierta"}, Mu_pos_x=9.9)
    assert_values(ONE_WAY | {"uso": "cubierta", "granizo": "0 kN/m2"}, Mu_pos_x=9.45)
    # Eaves take 1 kN/m² more: 1.2 × 7.92 + 1.6 × 2 × 0.72.
    assert_values(CANTILEVER | {"uso": "cubierta"}, Mu_neg_x=11.808)


@pytest.mark.parametrize(
    ("data", "span"),
    [(ONE_WAY, 3), (RIBBED, 3.2), (CANTILEVER, 1.5), (CANTILEVER | {"losa": "alivianada 20 cm"}, 1.6)],
)
def test_least_depth(data, span):
    assert "espesor_losa" not in failures(data | {"luces": [f"{span} m"]})
    assert "espesor_losa" in failures(data | {"luces": [f"{span + 0.01:.2f} m"]})


@pytest.mark.parametrize(
    ("data", "key", "within", "beyond", "check_id"),
    [
        (ONE_WAY, "superior_x", "Ø10 @ 29 cm", "Ø10 @ 29,2 cm", "acero_minimo_losa"),  # 270 mm²
        (ONE_WAY, "superior_x", "Ø14 @ 45 cm", "Ø14 @ 46 cm", "separacion_losa"),
        (TWO_WAY, "inferior_x", "Ø12 @ 30 cm", "Ø12 @ 31 cm", "separacion_losa"),
        (ONE_WAY, "inferior_x", "Ø20 @ 16,5 cm", "Ø20 @ 16 cm", "acero_maximo_losa"),  # 0.016127 × 120 000 = 1935
        (ONE_WAY, "inferior_x", "Ø10 @ 31 cm", "Ø10 @ 32 cm", "flexion_losa"),  # 11.73 and 11.37 against 11.7
        (RIBBED, "superior_x", "1Ø18", "1Ø20", "acero_maximo_losa"),  # 0.016127 × 200 × 171 = 552
        (RIBBED, "inferior_x", "2Ø16", "2Ø18", "ancho_nervio"),  # 97 and 101 mm
        (RIBBED, "temperatura", "Ø4,5 @ 17 cm", "Ø4,5 @ 18 cm", "acero_temperatura"),  # 90 mm²
        (RIBBED, "temperatura", "Ø6 @ 25 cm", "Ø6 @ 26 cm", "separacion_losa"),
    ],
)
def test_both_sides_of_each_limit(data, key, within, beyond, check_id):
    assert check_id not in failures(data | {"armado": {key: within}})
    assert check_id in failures(data | {"armado": {key: beyond}})


def test_a_hopeless_slab_fails_with_advice():
    result = run("losa", **ONE_WAY | {"losa": "maciza 8 cm", "luces": ["9 m"]})
    assert {"espesor_losa", "flexion_losa"} <= failed_ids(result)
    assert all(check.rule.advice for check in result.checks)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (TWO_WAY | {"luces": ["4 m"]}, "lleva dos"),
        (ONE_WAY | {"tipo": "dos_direcciones", "luces": ["4 m", "4 m"]}, "continuos_x: hace falta"),
        (ONE_WAY | {"carga_borde": "1 kN/m"}, "carga_borde: no va"),
        (ONE_WAY | {"armado": {"inferior_x": "1Ø12"}}, "con su separación"),
        (ONE_WAY | {"armado": {"inferior_x": "2Ø12 @ 20 cm"}}, "debe ser como"),
        (ONE_WAY | {"armado": {"inferior_y": "Ø12 @ 20 cm"}}, "solo va en dos direcciones"),
        (RIBBED | {"armado": {"inferior_x": "1Ø13"}}, "diámetro"),
        (ONE_WAY | {"carga_viva": "1 kN/m2"}, "mínimo de la tabla"),
    ],
)
def test_refusals(data, words):
    assert words in refusal("losa", **data)


@pytest.mark.parametrize("data", [TWO_WAY, RIBBED | {"luces": ["3 m"] * 3}, CANTILEVER])
def test_each_kind_is_drawn(data):
    assert panel(run("losa", **data).drawing, "SI").startswith(b"\x89PNG")


@settings(max_examples=15)
@given(
    st.sampled_from([ONE_WAY, TWO_WAY, CANTILEVER]),
    st.sampled_from(["maciza 15 cm", "alivianada 20 cm"]),
    st.floats(2, 20),
    st.floats(0, 10),
)
def test_more_load_never_passes_more_easily_and_chosen_bars_check_alike(data, slab, live, extra):
    light, heavy = (data | {"losa": slab, "carga_viva": f"{load:.2f} kN/m2"} for load in (live, live + extra))
    result = run("losa", **light)
    assert result.passes or failures(heavy)
    band = {"macizado": f"{result.values['macizado'].si} m"} if "macizado" in result.values else {}
    again = run("losa", **light | {"armado": dict(result.texts) | band})
    assert [each.ratio for each in again.checks] == pytest.approx([each.ratio for each in result.checks])
