"""The `columna` template. Each expected value names its source."""

import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.figures.columns import column
from constru_nb.registry import TEMPLATES

STEEL = {"fy": "420 MPa", "estribo": "10 mm"}
SMALL = STEEL | {
    "b": "300 mm",
    "h": "300 mm",
    "fc": "21 MPa",
    "barra": "16 mm",
    "barras_b": 3,
    "barras_h": 3,
    "Pu": "600 kN",
}
LARGE = SMALL | {
    "b": "500 mm",
    "h": "500 mm",
    "fc": "28 MPa",
    "barra": "20 mm",
    "barras_b": 4,
    "barras_h": 4,
    "Pu": "1000 kN",
}
ROUND = STEEL | {"diametro": "500 mm", "fc": "28 MPa", "barra": "20 mm", "barras": 10, "Pu": "1000 kN"}
BRACED = {"altura_libre": "3 m", "arriostrada": True}
SWAY = LARGE | {"altura_libre": "3 m", "M2": "100 kN*m", "M1": "80 kN*m", "curvatura": "doble"}


def without(data, *keys):
    return {key: value for key, value in data.items() if key not in keys}


def failed(data):
    return {check.id for check in run("columna", **data).checks if not check}


def assert_values(data, rel=1e-3, **expected):
    found = values("columna", **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=rel)


def unchecked(data):
    return " ".join(run("columna", **data).unchecked)


def test_structurepoint_control_points():
    # StructurePoint, "Interaction Diagram - Tied Reinforced Concrete Column": 16 in square, 8 #9, 5 ksi, in SI.
    data = {"b": "406,4 mm", "h": "406,4 mm", "fc": "34,47 MPa", "fy": "413,7 MPa", "recubrimiento": "39,17 mm"}
    data = SMALL | data | {"barra": "28,66 mm", "barras_b": 4, "barras_h": 2}
    assert_values(data, rel=5e-3, P0=6823.6, phiPn_max=3548.3, Pb=1862.9, Mb=523.45, M0=322.25)
    assert "8Ø28,66" in run("columna", **data).texts["varillas"]


@pytest.mark.parametrize(("axial", "moment", "phi"), [(0, 217.82, 0.90), (3000, 237.89, 0.75)])
def test_a_circle_against_concreteproperties(axial, moment, phi):
    # Nominal moments from concreteproperties 0.5.1, the lower of the two positions of the bars.
    demand = {
        "Pu": f"{phi * axial:.0f} kN",
        "Mux": f"{0.6 * phi * moment:.2f} kN*m",
        "Muy": f"{-0.8 * phi * moment:.2f} kN*m",
    }
    assert_values(ROUND | {"fc": "21 MPa"} | demand, razon_PM=1)


def test_a_circle_at_both_ends_of_its_curve():
    # By hand: P0 = 23.8 × 193 208 + 420 × 3141.6 = 5917.8 kN; cap 0.85 × 0.75 P0; tension 0.9 × 1319.5 kN.
    assert_values(ROUND | {"Pu": "3800 kN"}, P0=5917.8, phiPn_max=3772.6, razon_PM=3800 / 3772.6)
    assert_values(ROUND | {"Pu": "-1200 kN"}, razon_PM=1200 / 1187.5)


def test_spiral_by_hand():
    # 0.45 × (500²/420² − 1) × 28/420 = 1.2517 %; placed π × 10² × 410 / (420² s), enough up to s = 58.3 mm.
    assert_values(ROUND, rho_s_req=0.012517, s=50, rho_s=0.014604)
    assert failed(ROUND | {"separacion_estribos": "58 mm"}) == set()
    assert failed(ROUND | {"separacion_estribos": "59 mm"}) == {"confinamiento"}
    # 0.35 × 3.7e6 / (420 × 138 544), once Pu passes 0.3 Ag f'c.
    assert_values(ROUND | {"Pu": "3700 kN"}, rho_s_req=0.022255)


def test_a_circle_takes_the_resultant_shear_and_a_radius_of_a_quarter_diameter():
    # By hand: Vc = 0.17 √28 × 500 × 400 = 179.9 kN; Vs = 157.08 × 420 × 400 / 50 = 527.8 kN.
    (check,) = (c for c in run("columna", **ROUND, Vux="30 kN", Vuy="40 kN").checks if c.id == "cortante_columna")
    assert (check.demand, check.capacity) == pytest.approx((50e3, 0.75 * 707.7e3), rel=1e-3)
    # Pc = π² × 0.4 × 24 870 × 3.068e9 / 1.6 / 6000² = 5229.5 kN; δ = 1 / (1 − 1000 / 3922.1).
    assert_values(ROUND | BRACED | {"altura_libre": "6 m"}, esbeltez=48, delta=1.3422)


def test_braced_slenderness_by_hand():
    # Pc = 3986 kN, Cm = 0.9. Y has no moment: 600 × 0.024 = 14.4 kN·m, times 1 / (1 − 600 / 2989).
    data = SMALL | BRACED | {"M1": "30 kN*m", "M2": "40 kN*m", "curvatura": "simple"}
    assert_values(data, esbeltez=33.333, esbeltez_limite=25, Cm=0.9, delta=1.126, delta_y=1.251, Mc_y=18.02)
    assert_values(data | {"curvatura": "doble"}, esbeltez_limite=40, delta=1, Mc=40)
    assert_values(data | {"k": 0.9}, esbeltez=30, delta=0.9 / (1 - 600 * 0.81 / 2989.3))


def test_the_weak_axis_buckles_though_it_has_no_moment():
    # By hand: 0.75 Pc = 2989 × 2 × (3/8)² = 841 kN across b, and four times that across h.
    data = SMALL | BRACED | {"h": "600 mm", "barras_h": 5, "altura_libre": "8 m", "Mux": "20 kN*m"}
    assert "pandeo" not in failed(data | {"Pu": "835 kN"})
    assert "pandeo" in failed(data | {"Pu": "845 kN"})
    assert "en Y, porque la columna pandea" in unchecked(data | {"Pu": "845 kN"})


def test_sway_magnifies_its_own_part_or_else_the_whole_moment():
    # By hand: δs = 1 / 0.8; from the sums, 1 / (1 − 6000 / 30 000).
    assert_values(SWAY | {"indice_estabilidad": 0.2}, delta_s=1.25, Mc=125)
    assert_values(SWAY | {"suma_Pu": "6000 kN", "suma_Pc": "40000 kN", "M2s": "60 kN*m", "M1s": "40 kN*m"}, Mc=115)
    # The smaller end may become the larger: 80 + 0.25 × 120.
    assert_values(SWAY | {"indice_estabilidad": 0.2, "M2s": "10 kN*m", "M1s": "120 kN*m"}, Mc=110)


@pytest.mark.parametrize(
    ("storey", "failures"),
    [
        ({"indice_estabilidad": 0.28}, set()),
        ({"indice_estabilidad": 0.29}, {"esbeltez"}),
        ({"indice_estabilidad": 0.34}, {"esbeltez", "estabilidad_piso"}),
        ({"indice_estabilidad_y": 1.2}, {"estabilidad_piso"}),
        ({"suma_Pu": "7500 kN", "suma_Pc": "10000 kN"}, {"estabilidad_piso"}),
    ],
)
def test_an_unstable_storey_fails(storey, failures):
    assert failed(SWAY | storey) == failures


def test_missing_data_are_reported():
    # 22 × 0.3 × 500 / 3000 gives k = 1.1.
    assert "desplazamiento lateral" not in unchecked(SWAY | {"k": 1.09})
    assert "indice_estabilidad: la columna no está arriostrada en X" in refusal("columna", **SWAY | {"k": 1.11})
    one_way = unchecked(SWAY | {"indice_estabilidad": 0.1})
    assert "lateral en Y" in one_way
    assert "lateral en X" not in one_way
    assert "indique altura_libre" in unchecked(LARGE)
    assert "indique Vuy" in unchecked(LARGE | {"Vux": "10 kN"})


def test_confinement_by_hand():
    # 100 × 420 × (28/420) × 0.3 × (500²/420² − 1) = 350.5 mm², against 314.2 mm², which lasts to s = 89.6 mm.
    data = LARGE | {"altura_libre": "3,3 m", "separacion_estribos": "100 mm"}
    assert_values(data, Lo=550, s_max=100, Ash=350.48)


@pytest.mark.parametrize(
    ("data", "check", "key", "good", "bad"),
    [
        (LARGE, "confinamiento", "separacion_estribos", "89 mm", "90 mm"),
        (LARGE | {"separacion_estribos": "80 mm"}, "confinamiento", "ramas_y", 4, 3),
        (LARGE | {"estribo": "12 mm"}, "separacion_estribos", "separacion_estribos", "100 mm", "101 mm"),
        (LARGE, "separacion_estribos", "separacion_centro", "120 mm", "121 mm"),
        (LARGE, "diametro_estribo", "estribo", "10 mm", "8 mm"),
        (LARGE | {"estribo": "12 mm"}, "diametro_estribo", "barra", "32 mm", "36 mm"),
        (LARGE, "cuantia_minima", "barra", "16,3 mm", "16,2 mm"),
        (LARGE, "cuantia_maxima", "barra", "28,2 mm", "28,3 mm"),
        (LARGE, "separacion_ramas", "ramas_x", 3, 2),
        (LARGE | {"barras_b": 6}, "varillas_sujetas", "ramas_x", 4, 3),
        (LARGE | {"ramas_x": 3}, "varillas_sujetas", "Pu", "2090 kN", "2110 kN"),
        (LARGE | {"barras_b": 3, "ramas_x": 2}, "varillas_sujetas", "b", "459 mm", "461 mm"),
        # 0.75 × (0.17 √28 × 500 × 440 + 314.16 × 420 × 440 / 120) = 511.3 kN.
        (LARGE | {"separacion_centro": "120 mm"}, "cortante_columna", "Vux", "510 kN", "513 kN"),
        # d/4 = 110 mm rules past 0.75 × (0.17 + 0.33) √28 × 500 × 440 = 436.5 kN.
        (LARGE | {"separacion_centro": "120 mm"}, "separacion_estribos", "Vux", "435 kN", "438 kN"),
        (ROUND, "numero_varillas", "barras", 6, 5),
        (ROUND, "paso_zuncho", "separacion_estribos", "85 mm", "86 mm"),
        (ROUND, "paso_zuncho", "separacion_estribos", "35 mm", "34 mm"),
        (ROUND, "dimension_minima", "diametro", "300 mm", "295 mm"),
    ],
)
def test_both_sides_of_each_limit(data, check, key, good, bad):
    assert check not in failed(data | {key: good})
    assert check in failed(data | {key: bad})


def test_a_partial_wall_makes_a_short_column():
    tall = LARGE | BRACED
    short = tall | {"altura_libre_muro": "0,6 m", "Mpr_cabeza": "50 kN*m"}
    assert_values(short, Ve=5 * values("columna", **tall)["Ve"], Lo=3000)
    assert failed(tall) == set()
    assert "cortante_columna" in failed(short)
    assert "Columna corta" in run("columna", **short).notices[0]
    assert [bool(run("columna", **tall | {"altura_libre": h}).notices) for h in ("2 m", "1,99 m")] == [False, True]


def test_the_beams_limit_the_capacity_shear_but_not_below_the_analysis():
    data = LARGE | BRACED | {"Mpr_cabeza": "100 kN*m", "Mpr_pie": "140 kN*m", "Vuy": "-90 kN"}
    assert_values(data, Ve=80, Ve_y=90)


def test_a_further_demand_can_govern():
    # By hand: the cap is 0.52 × (17.85 × 88 391.5 + 420 × 1608.5) = 1171.7 kN.
    data = SMALL | {"demandas": [{"Pu": "1200 kN"}, {"Pu": "100 kN"}]}
    assert_values(data, razon_PM=1200 / 1171.7)
    assert values("columna", **data)["razones_PM"] == pytest.approx(
        [600 / 1171.7, 1200 / 1171.7, 100 / 1171.7], rel=1e-3
    )


@pytest.mark.parametrize("shape", [LARGE, ROUND])
def test_what_is_designed_passes_when_it_is_given_back(shape):
    loads = BRACED | {"Mux": "270 kN*m", "Muy": "120 kN*m"}
    free = without(shape, "barra", "barras", "barras_b", "barras_h", "estribo") | loads
    result = run("columna", **free)
    section, ties = result.drawing.section, result.drawing.ties
    assert result.passes
    assert 0.8 < result.values["razon_PM"].value <= 1
    steel = (
        {"barras": section.count}
        if section.is_round
        else dict(zip(("barras_h", "barras_b"), section.counts, strict=True))
    )
    steel |= {"barra": f"{section.diameter} mm", "estribo": f"{section.hoop} mm"}
    assert failed(free | steel | {"separacion_estribos": f"{ties.confined_spacing * 100:.0f} cm"}) == set()
    assert run("columna", **free, barra="25 mm").drawing.section.diameter == 25
    assert "flexocompresion" in failed(free | {"Mux": "900 kN*m"})
    assert column(result.drawing, "SI").startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (without(SMALL, "h"), "h: indique b y h"),
        (ROUND | {"b": "30 cm"}, "b: es de una columna rectangular"),
        (without(SMALL, "barras_h"), "barras_h: falta"),
        (SMALL | {"barras_b": 14}, "barras_b: las varillas no caben"),
        (SMALL | {"ramas_x": 4}, "ramas_x: cada rama"),
        (without(ROUND, "barras") | {"separacion_estribos": "5 cm"}, "separacion_estribos: solo se verifica"),
        (SMALL | {"Mux": "10 kN*m", "M2": "20 kN*m"}, "M2: es el mismo momento"),
        (SWAY | {"M1": "101 kN*m"}, "M1: es el momento menor"),
        (without(SWAY, "curvatura"), "curvatura: con M1"),
        (SWAY | {"demandas": [{"Pu": "1 kN", "M1_y": "1 kN*m"}]}, "demandas[1].M2_y: falta"),
        (SWAY | {"M2s": "1 kN*m", "M1s": "1 kN*m"}, "M2s: solo se usa"),
        (SWAY | {"k": 0.8}, "k: solo puede ser menor"),
        (SWAY | {"arriostrada": True, "indice_estabilidad": 0.06}, "indice_estabilidad: con más de 0,05"),
        (SWAY | {"suma_Pu": "100 kN"}, "suma_Pc: "),
        (SWAY | {"altura_libre_muro": "3 m"}, "altura_libre_muro: debe ser menor"),
        (SMALL | {"k": 1}, "altura_libre: falta"),
    ],
)
def test_refusals(data, words):
    assert words in refusal("columna", **data)


def test_the_example_passes():
    assert run("columna", **without(tomllib.loads(TEMPLATES["columna"].example.read_text("utf-8")), "plantilla")).passes


def quick(data):
    return calculate({"plantilla": "columna", **data})


@settings(max_examples=25)
@given(st.sampled_from([LARGE, ROUND]), st.integers(-100, 400), st.integers(0, 40), st.integers(0, 40))
def test_units_do_not_matter_and_more_load_never_passes_more_easily(shape, axial, m_x, m_y):
    def ratio(scale, force):
        loads = {"Pu": f"{axial * scale:.5f} {force}", "Mux": f"{m_x * scale:.5f} {force}*m"}
        return quick(shape | BRACED | loads | {"Muy": f"{m_y * scale:.5f} {force}*m"}).values["razon_PM"].value

    assert ratio(9.80665, "kN") == pytest.approx(ratio(1, "tf"), rel=1e-6)
    assert ratio(1.2, "tf") >= ratio(1, "tf")


@settings(max_examples=15)
@given(st.integers(0, 3000), st.integers(0, 300), st.integers(0, 300))
def test_turning_the_column_and_its_loads_changes_nothing(axial, m_x, m_y):
    common = LARGE | BRACED | {"Pu": f"{axial} kN"}
    one = quick(common | {"b": "35 cm", "barras_b": 3, "Mux": f"{m_x} kN*m", "Muy": f"{m_y} kN*m"})
    other = quick(common | {"h": "35 cm", "barras_h": 3, "Mux": f"{m_y} kN*m", "Muy": f"{m_x} kN*m"})
    assert sorted(c.ratio for c in one.checks) == pytest.approx(sorted(c.ratio for c in other.checks), rel=1e-4)


def test_shear_is_never_under_that_of_the_end_moments():
    ends = {"M1": "200 kN*m", "M2": "200 kN*m", "curvatura": "doble", "Mpr_cabeza": "50 kN*m", "Mpr_pie": "50 kN*m"}
    data = {"b": "40 cm", "h": "40 cm", "fc": "21 MPa", "fy": "420 MPa", "Pu": "600 kN", "altura_libre": "1,2 m"}
    assert values("columna", **data, **ends, arriostrada=True)["Ve"] == pytest.approx(400 / 1.2)
    assert "suma_Pu" in refusal("columna", **data, suma_Pu="500 kN", suma_Pc="90000 kN")


def test_an_uneven_layout_is_tried_before_failing():
    data = {"b": "30 cm", "h": "50 cm", "fc": "21 MPa", "fy": "420 MPa", "Pu": "1264 kN", "Mux": "177 kN*m"}
    assert run("columna", **data, altura_libre="2,2 m", arriostrada=True).passes
