"""The `zapata` template. Expected values are worked by hand in each test, unless it names another source."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.figures.footings import pad

BARE = {"fc": "25 MPa", "fy": "420 MPa", "columna_b": "40 cm", "columna_h": "40 cm", "q_admisible": "250 kPa"}
BARE |= {"P": "400 kN", "Pu": "600 kN"}
PLAIN = BARE | {"L": "2 m", "B": "2 m", "h": "50 cm", "d": "40 cm", "incluir_peso_propio": False}
STRAP = {"luz": "4,4 m", "seccion": "40x70 cm"}
EDGE = PLAIN | {"posicion": "borde", "L": "1,2 m", "viga_enlace": STRAP}  # e0 = 0.4 m
TIE = {"luz_libre": "4 m", "Z": 0.4, "Sa": 0.9, "Pu_vecina": "500 kN"}


def quick(data):
    return calculate({"plantilla": "zapata", **data})


def failures(data):
    return failed_ids(quick(data))


def agrees(data, rel=1e-3, **expected):
    found = values("zapata", **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=rel)


def test_structurepoint_square_footing():
    # StructurePoint's spread footing to ACI 318-14, in SI.
    data = PLAIN | {"L": "3403.6 mm", "B": "3403.6 mm", "h": "812.8 mm", "d": "711.2 mm", "Pu": "4056.8 kN"}
    data |= {"columna_b": "457.2 mm", "columna_h": "457.2 mm", "fc": "20.68 MPa", "fy": "413.7 MPa"}
    expected = {"Vu_corte": 908.2, "phiVc_corte": 1403.7, "Mu_flexion": 1293.4, "As_requerido": 5006.6}
    agrees(data, **expected, vu_punzonamiento=1.077, phivc_punzonamiento=1.126)


def test_an_oblong_pad_is_worked_in_each_direction():
    # qu = 600 / (3 × 2) = 100 kPa; overhangs (3 − 0.6) / 2 = 1.2 and (2 − 0.4) / 2 = 0.8 m.
    data = PLAIN | {"L": "3 m", "columna_h": "60 cm"}
    agrees(data, Mu_flexion=144, Vu_corte=160, phiVc_corte=510, Mu_flexion_B=96, Vu_corte_B=120, phiVc_corte_B=765)


def test_biaxial_pressure_in_full_contact():
    # 400 / 6 × (1 ± 6 × 0.15 / 3 ± 6 × 0.1 / 2), where the shear gives 20 of the 60 kN·m.
    data = PLAIN | {"L": "3 m", "M": "40 kN*m", "Mu": "60 kN*m", "M_B": "-40 kN*m", "Mu_B": "60 kN*m"}
    agrees(data | {"V": "-40 kN", "Vu": "60 kN"}, q_max=106.67, q_min=26.667)


@pytest.mark.parametrize(("key", "peak"), [("", 148.15), ("_B", 222.22)])
def test_lift_off_along_either_side(key, peak):
    # e = 0.6 m: 2 × 400 / (3 × 2 × 0.9) along L, and 2 × 400 / (3 × 3 × 0.4) along B.
    agrees(PLAIN | {"L": "3 m", f"M{key}": "240 kN*m", f"Mu{key}": "300 kN*m"}, q_max=peak, q_min=0)


def test_biaxial_lift_off_leaves_a_pyramid_of_pressure():
    # The resultant is 0.6 and 0.4 m from the edges, so the legs are 2.4 and 1.6 m: 6 × 400 / (2.4 × 1.6).
    case = {"P": "400 kN", "Pu": "400 kN", "M": "360 kN*m", "Mu": "360 kN*m", "M_B": "240 kN*m", "Mu_B": "240 kN*m"}
    agrees(PLAIN | {"L": "3 m", "sismo": [case]}, q_max_sismo=625)


@pytest.mark.parametrize("moment", ["20 kN*m", "-20 kN*m"])
def test_no_sign_of_the_moment_hides_the_eccentricity_of_an_edge_pad(moment):
    # e = 0.2 + 20 / 400 = 0.25 m: 2 × 400 / (3 × 2 × 0.15).
    data = PLAIN | {"posicion": "borde", "L": "0,8 m", "M": moment, "Mu": moment}
    agrees(data, q_max=888.9)
    assert {"presion_suelo", "excentricidad"} <= failures(data)


def test_own_weight_steadies_a_corner_pad():
    # W = (24 × 0.5 + 18 × 1.5) × 0.64 = 24.96 kN; e = 10 × 0.2 / 34.96 each way: 54.625 × (1 + 12 e / 0.8).
    data = PLAIN | {"posicion": "esquina", "L": "0,8 m", "B": "0,8 m", "P": "10 kN", "Pu": "14 kN"}
    agrees(data | {"incluir_peso_propio": True, "desplante": "2 m"}, q_max=101.5)


@pytest.mark.parametrize(
    ("case", "failure"),
    [
        ({"P": "100 kN", "Pu": "100 kN", "M": "500 kN*m", "Mu": "500 kN*m"}, "volcamiento"),
        ({"P": "100 kN", "Pu": "-1 kN"}, "levantamiento"),
        ({"P": "0 kN", "Pu": "100 kN"}, "levantamiento"),
    ],
)
def test_a_pad_that_does_not_stand_fails_and_is_still_drawn(case, failure):
    result = run("zapata", **PLAIN, sismo=[case])
    assert failed_ids(result) == {failure}
    assert any("se vuelca" in text for text in result.unchecked)
    assert pad(result.drawing, "SI").startswith(b"\x89PNG")


@pytest.mark.parametrize(("moment", "fails"), [("399 kN*m", False), ("401 kN*m", True)])
def test_overturning_is_measured_against_the_side_it_acts_along(moment, fails):
    assert ("volcamiento" in failures(PLAIN | {"L": "3 m", "M_B": "0 kN*m", "Mu_B": moment})) == fails


@pytest.mark.parametrize(("moment", "fails"), [("66 kN*m", False), ("67 kN*m", True)])
def test_the_kern_of_an_oblong_pad(moment, fails):
    # ex = 0.25 m uses half of the kern; the other half is ey = 2 / 12, or 66.7 kN·m.
    data = PLAIN | {"L": "3 m", "M": "100 kN*m", "Mu": "100 kN*m", "M_B": moment, "Mu_B": moment}
    assert ("excentricidad" in failures(data)) == fails


def summed_punching(flush, side, axial, moments, column=0.4, d=0.4):
    """An independent model: the critical section cut into short pieces, with the origin at the column's axis."""
    low = -(column + d) / 2
    high = [column / 2 if each else -low for each in flush]
    t, pieces = (np.arange(2000) + 0.5) / 2000, []
    for axis in (0, 1):
        for across in (low,) if flush[1 - axis] else (low, high[1 - axis]):
            rows = np.full((len(t), 4), across)
            rows[:, axis], rows[:, 2], rows[:, 3] = low + t * (high[axis] - low), (high[axis] - low) / len(t), axis
            pieces.append(rows)
    points = np.vstack(pieces)
    length, sides, middle = points[:, 2], np.array(high) - low, (np.array(high) + low) / 2
    offsets = np.where(flush, (side - column) / 2, 0)
    relief = axial / side**2 * (1 + 12 * (offsets + np.divide(moments, axial)) @ (middle + offsets) / side**2)
    relief *= sides.prod()
    stress = (axial - relief) / (length.sum() * d)
    centroids = length @ points[:, :2] / length.sum()
    arms = points[:, :2] - centroids
    own = [length[points[:, 3] == axis].sum() * d**3 / 12 for axis in (0, 1)]
    per_moment = arms @ np.linalg.inv(d * (arms.T * length) @ arms + np.diag(own))
    for axis, centroid in enumerate(centroids):
        moment = moments[axis] - axial * centroid - relief * (middle[axis] - centroid)
        share = 1 - 1 / (1 + 2 / 3 * np.sqrt(sides[axis] / sides[1 - axis]))
        stress += share * abs(moment) * np.abs(per_moment[:, axis]).max()
    return stress / 1000


@pytest.mark.parametrize(
    ("position", "flush"), [("interior", (False, False)), ("borde", (True, False)), ("esquina", (True, True))]
)
def test_punching_with_moment_transfer_against_a_summed_section(position, flush):
    # A deep fill and a light column keep the whole pad in contact, as the model needs.
    data = PLAIN | {"posicion": position, "L": "1,5 m", "B": "1,5 m", "P": "20 kN", "Pu": "30 kN", "desplante": "5 m"}
    data |= {"incluir_peso_propio": True, "M": "1 kN*m", "Mu": "6 kN*m", "M_B": "1 kN*m", "Mu_B": "4 kN*m"}
    agrees(data, vu_punzonamiento=summed_punching(flush, 1.5, 30, (6, 4)))


@pytest.mark.parametrize(("position", "strength"), [("interior", 1.14125), ("borde", 1.17176), ("esquina", 1.18841)])
def test_the_position_sets_alpha_s(position, strength):
    # d = 200 mm, c = 1000 mm: bo = 4800, 3400 and 2200 mm; 0.75 × 5 × 0.083 × (2 + αs d / bo).
    data = PLAIN | {"posicion": position, "columna_b": "1 m", "columna_h": "1 m", "d": "20 cm"}
    agrees(data, phivc_punzonamiento=strength)


@pytest.mark.parametrize(("load", "fails"), [("2209 kN", False), ("2211 kN", True)])
def test_bearing_gains_nothing_at_an_edge(load, fails):
    # 0.65 × 0.85 × 25 × 400² = 2210 kN.
    assert ("aplastamiento" in failures(EDGE | {"Pu": load})) == fails


def test_a_strap_centres_the_reaction():
    # R = (400 × 4.4 + 40) / 4 = 450 kN on 2.4 m²; factored, R = 675 kN and M = 600 × 0.4 + 60.
    data = EDGE | {"M": "-40 kN*m", "Mu": "-60 kN*m"}
    agrees(data, R=450, q_max=187.5, Tu_vecina=75, Mu_enlace=300, Mu_enlace_inf=60 + 645 * 0.16 / 9.6)


def test_two_straps_hold_a_corner_in_equilibrium():
    # e0 = 0.4 and 0.8 m: R = 400 / (1 − 0.4 / 4 − 0.8 / 8) = 500 kN; factored, each neighbour gives 75 kN.
    straps = {"viga_enlace": STRAP | {"luz": "4 m"}, "viga_enlace_B": STRAP | {"luz": "8 m"}}
    agrees(EDGE | {"posicion": "esquina"} | straps, R=500, Tu_vecina=75, Tu_vecina_B=75, Mu_enlace=270, Mu_enlace_B=540)


@settings(max_examples=20, derandomize=True)
@given(st.integers(-300, 900), st.integers(0, 300), st.integers(10, 25))
def test_the_strap_bounds_the_diagram_of_a_beam_under_spread_pressure(axial, moment, decimetres):
    case = {"P": "100 kN", "Pu": f"{axial} kN", "M": "0 kN*m", "Mu": f"{moment} kN*m"}
    side, data = decimetres / 10, EDGE | {"P": "1 kN", "Pu": "1 kN", "sismo": [case]}
    found = quick(data | {"L": f"{decimetres}0 cm"}).values
    x = np.linspace(0.2, 4.6, 500)  # from the property line, between the two columns' axes
    loaded = np.minimum(x, side)
    for turning in (moment, -moment):
        reaction = (axial * 4.4 + turning) / (4.6 - side / 2)
        hogging = 1e3 * (turning + axial * (x - 0.2) - reaction / side * loaded * (x - loaded / 2))
        assert hogging[-1] == pytest.approx(0, abs=1e-3)
        assert hogging.max() <= found["Mu_enlace"].si + 1e-3
        assert -hogging.min() <= found["Mu_enlace_inf"].si + 1e-3
        shears = 1e3 * np.abs(axial - reaction / side * loaded)[x > 0.4 + 0.64]
        assert shears.max() <= found["Vu_enlace"].si + 1e-3


BARS = STRAP | {"varillas_sup": 4, "diametro_sup": 20}


@pytest.mark.parametrize(
    ("changes", "rule", "holds", "breaks"),
    [
        # d = 630 mm, a = 62.1 mm: φMn = 284.5 kN·m = 0.4 Pu.
        (lambda v: {"Pu": v, "viga_enlace": BARS}, "flexion_enlace", "711 kN", "712 kN"),
        # The pull is 60 kN = 0.9 × 66.7.
        (lambda v: {"viga_enlace": STRAP | {"PD_vecina": v}}, "contrapeso", "67 kN", "66 kN"),
        (lambda v: {"viga_enlace": STRAP | {"separacion": v}}, "estribos_enlace", "20 cm", "21 cm"),
        # 1.4 × 400 × 630 / 420 = 840 mm².
        (lambda v: {"viga_enlace": BARS | {"varillas_sup": v}}, "acero_minimo_enlace", 3, 2),
        # 280 mm between the stirrup's legs hold 6 × 20 + 5 × 25, but not 7 bars.
        (lambda v: {"viga_enlace": BARS | {"varillas_sup": v}}, "varillas_enlace", 6, 7),
        # φVn = 0.75 × (214.2 + 157.08 × 420 × 0.63 / 200) = 316.5 kN; Vu = 0.1 Pu, that of the clear span.
        (lambda v: {"Pu": v, "viga_enlace": BARS | {"separacion": "20 cm"}}, "cortante_enlace", "3160 kN", "3170 kN"),
        # 0.9 × 452.4 × 420 = 171.0 kN = 0.25 × 0.4 × 1710.
        (
            lambda v: {"cadena": TIE | {"varillas": 4, "diametro": 12, "Pu_vecina": v}},
            "traccion_cadena",
            "1709 kN",
            "1711 kN",
        ),
        (lambda v: {"cadena": TIE | {"seccion": "20x30 cm", "luz_libre": v}}, "lado_cadena", "4 m", "4,05 m"),
        (lambda v: {"cadena": TIE | {"seccion": "20x30 cm", "separacion": v}}, "estribos_cadena", "10 cm", "11 cm"),
    ],
)
def test_both_sides_of_the_limits_of_straps_and_ties(changes, rule, holds, breaks):
    assert rule not in failures(EDGE | changes(holds))
    assert rule in failures(EDGE | changes(breaks))


def mesh(diameter, spacing):
    return {"parrilla": {"diametro": diameter, "separacion": spacing}}


@pytest.mark.parametrize(
    ("changes", "rule", "holds", "breaks"),
    [
        # 1800 mm² are 11.7 bars of Ø14, in 1836 mm between the outer ones.
        (lambda v: mesh(14, v), "acero_minimo", "16,6 cm", "16,8 cm"),
        (lambda v: mesh(20, v), "separacion_parrilla", "30 cm", "31 cm"),
        # 13Ø14, a = 19.8 mm: φMn = 295.1 kN·m = 0.16 Pu.
        (lambda v: mesh(14, "15 cm") | {"Pu": v}, "flexion_plinto", "1843 kN", "1846 kN"),
        # φVc = 510 kN = 0.2 Pu.
        (lambda v: {"Pu": v}, "cortante_plinto", "2549 kN", "2551 kN"),
        # 1.2375 MPa × 3200 × 400 = 1584 kN = 0.84 Pu.
        (lambda v: {"Pu": v}, "punzonamiento", "1885 kN", "1887 kN"),
        # 20Ø14 over 3 m are 3079 mm², so As,req = 2566 mm²: 379.8 kN·m = 0.16 Pu.
        (lambda v: mesh(14, "14,5 cm") | {"L": "3 m", "Pu": v}, "banda_central", "2370 kN", "2378 kN"),
        # 20.16 db in 500 − 75 − 28 mm.
        (lambda v: mesh(14, "15 cm") | {"columna_diametro": v}, "anclaje_columna", 18, 20),
        (lambda v: {"columna_diametro": 12, "columna_varillas": v}, "acero_arranque", 8, 7),
        (lambda v: mesh(14, "15 cm") | {"d": v}, "peralte_dado", "411 mm", "412 mm"),
        (lambda v: {"d": v}, "peralte_minimo", "15 cm", "14,9 cm"),
        # Ø12 needs 242 mm behind the face of a column on the property line.
        (lambda v: mesh(12, "12 cm") | {"posicion": "borde", "columna_h": v}, "anclaje_parrilla", "32 cm", "31 cm"),
    ],
)
def test_both_sides_of_the_limits_of_the_pad(changes, rule, holds, breaks):
    assert rule not in failures(PLAIN | changes(holds))
    assert rule in failures(PLAIN | changes(breaks))


@pytest.mark.parametrize(("plateau", "force"), [(0.9, 60), (1.2, 72)])
def test_the_tie_force_is_the_larger_rule_on_the_heavier_column(plateau, force):
    agrees(PLAIN | {"cadena": TIE | {"Sa": plateau}}, Fu_cadena=force)


def test_the_sides_left_out_are_the_smallest_that_pass():
    # 400 / (250 − 19.8) = 1.74 m².
    agrees(BARE, L=1.4, B=1.4)
    agrees(BARE | {"B": "1,1 m"}, L=1.6, B=1.1)


def test_a_given_spacing_is_shown_as_given():
    assert quick(PLAIN | mesh(14, "14,5 cm")).texts["parrilla"].split() == ["13Ø14", "@", "14,5", "cm"]


def test_what_lacks_a_datum_is_listed_as_unchecked():
    text = " ".join(quick(EDGE).unchecked)
    assert all(key in text for key in ("columna_diametro", "columna_varillas", "PD_vecina", "[[sismo]]", "[cadena]"))


def test_an_edge_pad_with_no_strap_is_not_sized_into_passing():
    result = quick(BARE | {"posicion": "borde"})
    assert not result.passes
    assert any("[viga_enlace]" in notice for notice in result.notices)


@pytest.mark.parametrize(
    ("changes", "start"),
    [
        ({"M": "5 kN*m"}, "Mu: falta"),
        ({"Vu_B": "5 kN"}, "V_B: falta"),
        ({"M": "5 kN*m", "Mu": "4 kN*m"}, "Mu: el valor mayorado"),
        ({"Pu": "300 kN"}, "Pu: la carga mayorada"),
        ({"d": "43 cm"}, "d: no deja"),
        ({"h": None}, "h: falta"),
        ({"L": "0,5 m", "columna_h": "60 cm"}, "L: el plinto"),
        ({"viga_enlace": STRAP}, "viga_enlace: solo"),
        (EDGE | {"viga_enlace_B": STRAP}, "viga_enlace_B: solo"),
        (EDGE | {"L": "5 m"}, "viga_enlace.luz: debe ser mayor"),
        (EDGE | {"viga_enlace": STRAP | {"varillas_sup": 3}}, "viga_enlace.diametro_sup: falta"),
        (mesh(32, "6 cm"), "parrilla.separacion: entre varillas"),
    ],
)
def test_bad_input_names_its_key(changes, start):
    assert refusal("zapata", **(PLAIN | changes)).startswith(start)


POSITIONS = st.sampled_from(
    [
        {},
        {"posicion": "borde", "viga_enlace": STRAP},
        {"posicion": "esquina", "viga_enlace": STRAP, "viga_enlace_B": STRAP},
    ]
)


@settings(max_examples=12, derandomize=True)
@given(POSITIONS, st.integers(50, 450), st.integers(0, 20))
def test_what_is_designed_passes_and_passes_again_as_given(position, axial, moment):
    data = BARE | position | {"P": f"{axial} kN", "Pu": f"{1.4 * axial:.1f} kN", "columna_diametro": 14, "cadena": TIE}
    data |= {"M": f"{moment} kN*m", "Mu": f"{moment} kN*m"}
    designed = quick(data)
    assert designed.passes
    (along_l, along_b), sizes = (designed.drawing.concrete.along(axis).mesh for axis in (0, 1)), designed.values
    bars = {"diametro": along_l.bars.diameter, "separacion": f"{along_l.spacing:.2f} m"}
    bars |= {"separacion_B": f"{along_b.spacing:.2f} m"}
    checked = quick(data | {name: f"{sizes[name].si:.2f} m" for name in "LBh"} | {"parrilla": bars})
    assert checked.passes
    assert checked.values["As_colocado_B"].si == sizes["As_colocado_B"].si


@settings(max_examples=20, derandomize=True)
@given(POSITIONS, st.integers(5, 90), st.integers(0, 4), st.integers(2, 3))
def test_units_change_nothing_and_more_load_never_passes_more_easily(position, axial, moment, growth):
    def ratios(factor, force):
        loads = dict.fromkeys(("P", "Pu"), f"{axial * factor:.4f} {force}")
        loads |= dict.fromkeys(("M", "Mu", "M_B", "Mu_B"), f"{moment * factor / 4:.7f} {force}*m")
        checks = quick(PLAIN | position | mesh(14, "15 cm") | loads).checks
        return [each.ratio for each in checks if each.element == "Plinto"]

    light = ratios(1, "tf")
    assert ratios(9.80665, "kN") == pytest.approx(light, rel=1e-4, abs=1e-5)
    assert all(more >= less - 1e-9 for less, more in zip(light, ratios(growth, "tf"), strict=True))


_DOWELLED = {"fc": "24 MPa", "fy": "420 MPa", "columna_b": "30 cm", "columna_h": "30 cm", "q_admisible": "250 kPa"}
_DOWELLED |= {"columna_diametro": "12 mm", "columna_varillas": 4, "L": "2,6 m", "B": "2,6 m", "h": "60 cm"}
_DOWELLED |= {"P": "100 kN", "Pu": "140 kN", "desplante": "2,5 m"}


@pytest.mark.parametrize(("load", "holds"), [(1316, True), (1318, False), (-170, True), (-172, False)])
def test_column_bars_carry_what_its_concrete_cannot(load, holds):
    """0.65 · (0.85 · 24 · 90 000 + 420 · 452.4) = 1316.9 kN; 0.9 · 420 · 452.4 = 171.0 kN."""
    result = run("zapata", **_DOWELLED, sismo=[{"P": "50 kN", "Pu": f"{load} kN"}])
    assert next(check for check in result.checks if check.id == "acero_arranque").passes == holds


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"q_admisible_sismo": "501 kPa"}, "doble de q_admisible"),
        ({"sismo": [{"P": "90 kN", "Pu": "90 kN", "M": "100 kN*m", "Mu": "10 kN*m"}]}, "sismo[1].Mu"),
        ({"posicion": "borde", "B": "1 m", "viga_enlace": {"luz": "4 m", "seccion": "120x40 cm"}}, "más ancha"),
    ],
)
def test_slips_that_would_read_as_a_pass(data, words):
    assert words in refusal("zapata", **_DOWELLED | data)
