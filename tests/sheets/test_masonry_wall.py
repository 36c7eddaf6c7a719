"""Expected values are worked by hand, in kN and mm, beside each test, unless a source is named."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sheets import refusal, run

from constru_nb import calculate
from constru_nb.codes.nec_mp import masonry
from constru_nb.figures.masonry_wall import wall as figure
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.masonry.bending import BentSection
from constru_nb.sheets.masonry.steel import Horizontals, place_verticals
from constru_nb.sheets.masonry.task import Demand, Masonry, WallTask
from constru_nb.sheets.masonry.wall import design_wall
from constru_nb.sheets.wall.bars import Layer

NAME = "muro_mamposteria"
WALL = {"longitud": "3 m", "espesor": "150 mm", "fy": "420 MPa", "Pu": "150 kN", "Vu": "40 kN"}
BLOCK = WALL | {"tipo": "armada", "unidad": "hormigon", "relleno": "total", "fm": "10 MPa"}
BLOCK |= {"altura": "2.5 m", "Mu": "100 kN*m"}
# Bars at 100, 900, 1700, 2500 and 2900: Ast = 848.23, Re = 0.84253.
ARMED = BLOCK | {"armado_extremos": "1Ø18", "armado_vertical": "12 mm @ 80 cm", "armado_horizontal": "12 mm @ 60 cm"}
BRICK = WALL | {"tipo": "confinada", "unidad": "arcilla", "pieza": "maciza", "fm": "4 MPa"}
BRICK |= {"altura": "2.4 m", "Mu": "130 kN*m", "Pu_min": "60 kN"}
# lw = 2750, Re = 0.85488.
TIED = BRICK | {"columna": "15x25 cm", "armado_columna": "4Ø12", "estribos_columna": "8 mm @ 10/20 cm"}
TIED |= {"viga": "15x25 cm", "armado_viga": "4Ø10", "estribos_viga": "8 mm @ 10/20 cm"}
OUT = {"Mu_fuera": "5 kN*m", "Vu_fuera": "8 kN"}


def result(data):
    return calculate({"plantilla": NAME, **data})


def failed(data):
    return {check.id for check in result(data).checks if not check.passes}


@pytest.mark.parametrize(
    ("data", "id", "demand", "capacity"),
    [
        # Po = 8 × 449 152 + 356 257 N; 0.6 × 0.8 × Re × Po.
        (ARMED, "axial", 150, 1597.22),
        # The weaker sense has bars at 500, 1300, 2100 and 2900, all yielding; a = 207.8. 1.8 × 1.04355 × 225.
        (ARMED, "momento_minimo", 422.64, 469.28),
        # φ = 0.76667, Pn = 232.22. The bar at 500 is elastic: 1.02 c² − 366.24 c − 33 929 = 0, c = 435.45, Mn = 742.61.
        (ARMED, "flexion", 100, 479.68),
        # Vm = 0.10 √10 × 450 = 142.30; Vs = 0.7 × 113.1 × 0.42 × 2500/600 = 138.54.
        (ARMED, "cortante", 40, 168.51),
        # Three times as long, the wall has no more bars to cross: Vm = 0.18486 √10 × 1350 = 789.19, and the same Vs.
        (ARMED | {"longitud": "9 m"}, "cortante", 40, 556.64),
        # Taller than long, the crack rises 3000: Vs = 166.25.
        (ARMED | {"altura": "3.5 m"}, "cortante", 40, 185.13),
        # The cap: 0.6 × 0.33 √10 × 450.
        (ARMED | {"armado_horizontal": "2Ø12 @ 20 cm"}, "cortante", 40, 281.76),
        # Vs = 0.35 × 25.13 × 0.42 × 12.5 = 46.18.
        (ARMED | {"horizontal_en": "juntas", "armado_horizontal": "2Ø4 @ 20 cm"}, "cortante", 40, 113.09),
        # Bars further apart than half the height may miss the crack: 0.6 Vm.
        (ARMED | {"altura": "2 m", "armado_horizontal": "14 mm @ 120 cm"}, "cortante", 40, 85.381),
        # NSR-10 governs in tension: Vm = 284.60 − 150.
        (ARMED | {"Pu_min": "-600 kN"}, "cortante", 40, 163.89),
        (ARMED | {"Pu_min": "-200 kN"}, "traccion", 200, 302.82),
        # Five grouted cells: Ae = 150 000 + 100 000; Vm = 79.06.
        (ARMED | {"relleno": "parcial"}, "cortante", 40, 130.56),
        # 3 × 0.66408 × 83.33 × 1.5.
        (ARMED | {"relleno": "parcial"}, "momento_minimo", 249.03, None),
        # C = 356.26 + 150, a = 21.09: 0.8 × Re × 506.26 × 64.45.
        (ARMED | OUT, "flexion_fuera", 5, 21.993),
        (ARMED | OUT, "cortante_fuera", 8, 71.151),
        # 0.65 × 0.64 × 4 × 450 × Re.
        (TIED, "axial", 150, 640.13),
        # The smallest load governs: 0.5 × (75 + 20). With 300 it is the cap, 0.5 × 150.
        (TIED, "cortante", 40, 47.5),
        (TIED | {"Pu": "400 kN", "Pu_min": "300 kN"}, "cortante", 40, 75),
        # Two shells of 25: 0.5 × (25 + 20), unless f'm is of the gross area.
        (TIED | {"pieza": "hueca"}, "cortante", 40, 22.5),
        (TIED | {"pieza": "hueca", "fm_area_bruta": True}, "cortante", 40, 47.5),
        # The diagonal is 3650 and its Re 0.66434; the strut is 730 × 150.
        (TIED, "biela", 53.091, 121.05),
        # ΔP = 47.273. 0.52 × (17.85 × 37 048 + 190 004).
        (TIED, "columna_compresion", 122.273, 442.68),
        (TIED, "columna_traccion", 17.273, 161.50),
        # Columns at 125, 2000 and 4875, whose centroid is 166.7 off centre: 140 × 2.5417 / 11.448 − 20.
        (TIED | {"longitud": "5 m", "columnas_interiores": ["2 m"]}, "columna_traccion", 11.083, 161.50),
        # d = 211, Vc = 21.41 under the tension, Vs = 89.09.
        (TIED, "columna_cortante", 20, 55.25),
        (TIED, "viga_traccion", 40, 112.15),
        # d = 212, Vc = 17.22, Vs = 89.51.
        (TIED, "viga_cortante", 17.455, 53.37),
        # Bars at 39 and 111: 3.793 c² + 40.72 c − 5293 = 0, c = 32.37, Mn = 9.940; 0.85 Re Mn.
        (TIED | OUT | {"Pu_min": "0 kN"}, "flexion_fuera", 2.5, 7.223),
    ],
)
def test_strengths_by_hand(data, id, demand, capacity):
    [check] = [each for each in result(data).checks if each.id == id]
    assert check.demand / 1e3 == pytest.approx(demand, rel=3e-4)
    assert capacity is None or check.capacity / 1e3 == pytest.approx(capacity, rel=3e-4)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, {"Em": 9000, "Gm": 3600, "Re": 0.84253, "Vm": 142.302}),
        # M/(V d) = 0.208 is held at 0.25: 0.1975 √12 × 450.
        ({"unidad": "arcilla", "fm": "12 MPa", "Mu": "20 kN*m"}, {"Em": 9000, "Vm": 307.872}),
        # M/(V d) = 0.5: 0.165 √25 × 450. The modulus is capped.
        ({"fm": "25 MPa", "Mu": "-48 kN*m"}, {"Em": 20000, "Vm": 371.25}),
    ],
)
def test_moduli_and_masonry_shear(change, expected):
    found = result(BLOCK | change).to_json()["valores"]
    assert {name: found[name]["valor"] for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("ratio", "nec", "nsr"), [(21, 0.85530, 0.75), (35, 0.33008, 0.36), (42, 0, 0.25)])
def test_both_slenderness_curves(ratio, nec, nsr):
    assert masonry.NEC_REDUCTION.si(h_e=ratio, t=1) == pytest.approx(nec, abs=1e-5)
    assert masonry.NSR_REDUCTION.si(h_e=ratio, t=1) == pytest.approx(nsr)


@pytest.mark.parametrize(
    ("axis", "compression", "stresses"),
    [(84.8, 1577.28, (0, 0, 0, 19.83)), (63.6, 1182.96, (0, 0, 11.10, 50.61)), (21.2, 394.32, (0, 59.73, 60, 60))],
)
def test_section_forces_match_a_published_spreadsheet(axis, compression, stresses):
    """«Strength Interaction Diagram by Spreadsheet», CMU shear wall (scribd.com/document/205494911): kips, inches."""
    inch, kip = 0.0254, 4448.2216
    bars = [((4 + index * 208 / 6) * inch, inch**2) for index in range(7)]
    ksi = kip / inch**2
    section = BentSection([(216 * inch, 11.625 * inch)], bars, 0.8 * 2.5 * ksi, 60 * ksi, 0.8, 0.0025)
    assert section.block(axis * inch)[0] / kip == pytest.approx(compression, rel=1e-5)
    assert [each / kip for each in section.tensions(axis * inch)[:4]] == pytest.approx(stresses, abs=0.03)


@pytest.mark.parametrize(
    ("base", "id", "key", "passing", "failing"),
    [
        (ARMED, "esbeltez", "altura", "3.75 m", "3.76 m"),
        (ARMED | {"borde_libre": True}, "esbeltez", "altura", "1.875 m", "1.88 m"),
        (ARMED, "espesor_minimo", "espesor", "120 mm", "119 mm"),
        (ARMED, "fm_minimo", "fm", "10 MPa", "9.9 MPa"),
        (ARMED, "fm_maximo", "fm", "28 MPa", "28.1 MPa"),
        (ARMED, "junta", "junta", "20 mm", "21 mm"),
        (ARMED, "mortero", "f_mortero", "10 MPa", "9.9 MPa"),
        (ARMED, "mortero_relleno", "f_relleno", "12 MPa", "11.9 MPa"),
        (ARMED, "resistencia_pieza", "f_pieza", "3 MPa", "2.9 MPa"),
        (ARMED, "momento_minimo", "armado_extremos", "1Ø18", "1Ø16"),  # 408.7 < 422.6
        (ARMED, "acero_extremo", "armado_extremos", "1Ø14", "1Ø12"),  # 128.6 mm²
        (ARMED, "diametro_maximo", "armado_extremos", "1Ø20", "1Ø22"),
        (ARMED, "diametro_minimo", "armado_vertical", "10 mm @ 40 cm", "8 mm @ 40 cm"),
        (ARMED, "separacion_vertical", "armado_vertical", "12 mm @ 80 cm", "12 mm @ 100 cm"),
        (ARMED, "separacion_horizontal", "armado_horizontal", "2Ø12 @ 120 cm", "2Ø12 @ 140 cm"),
        (ARMED, "cuantia_horizontal", "armado_horizontal", "12 mm @ 100 cm", "12 mm @ 120 cm"),
        (ARMED, "cuantia_relativa", "armado_horizontal", "12 mm @ 20 cm", "2Ø10 @ 20 cm"),
        (ARMED | {"armado_extremos": "1Ø10"}, "cuantia_vertical", "armado_vertical", "10 @ 80 cm", "8 @ 80 cm"),
        (ARMED | {"armado_extremos": "1Ø12"}, "cuantia_total", "armado_horizontal", "12 @ 100 cm", "10 @ 80 cm"),
        (ARMED, "cabida", "pared", "57 mm", "58 mm"),
        (ARMED | {"horizontal_en": "juntas"}, "cabida", "armado_horizontal", "2Ø5 @ 20 cm", "2Ø6 @ 20 cm"),
        (ARMED | OUT, "flexion_combinada", "Mu", "370 kN*m", "372 kN*m"),  # 479.68 × (1 − 5 / 21.993)
        (TIED, "espesor_minimo", "espesor", "100 mm", "99 mm"),
        (TIED, "resistencia_pieza", "f_pieza", "2 MPa", "1.9 MPa"),
        (TIED, "fc_minimo", "fc", "210 kg/cm2", "20 MPa"),
        (TIED | {"columnas_interiores": ["1 m"]}, "separacion_columnas", "longitud", "4.725 m", "4.73 m"),  # 1.5 H
        (TIED, "confinamiento_seccion", "viga", "15x13.4 cm", "15x13.3 cm"),
        (TIED, "confinamiento_acero", "viga", "15x27 cm", "15x28 cm"),
        (TIED | {"viga": "15x15 cm"}, "confinamiento_cabida", "armado_viga", "6Ø10", "6Ø12"),
        (TIED, "confinamiento_estribos", "estribos_viga", "8 mm @ 10/20 cm", "8 mm @ 10/21 cm"),
        (TIED, "confinamiento_estribos", "estribos_columna", "8 mm @ 10 cm", "8 mm @ 10.5 cm"),
        (TIED, "confinamiento_estribos_cortante", "viga", "15x24 cm", "15x23 cm"),
        (TIED | OUT | {"Pu_min": "0 kN"}, "flexion_combinada", "Mu", "290 kN*m", "292 kN*m"),  # 0.6539 × 161.5 × 2.75
    ],
)
def test_both_sides_of_each_limit(base, id, key, passing, failing):
    assert id not in failed(base | {key: passing})
    assert id in failed(base | {key: failing})


@pytest.mark.parametrize("data", [BLOCK | OUT | {"relleno": "parcial", "Pu_min": "-20 kN"}, BRICK | OUT])
def test_chosen_steel_passes_prints_true_steps_and_is_drawn(data):
    made = run(NAME, **data)
    assert made.passes
    assert figure(made.drawing, "SI").startswith(b"\x89PNG")


def test_a_slender_wall_fails_only_for_that():
    assert failed(BLOCK | {"espesor": "120 mm", "altura": "3.3 m"}) == {"esbeltez"}


@pytest.mark.parametrize("data", [BLOCK, BRICK])
@pytest.mark.parametrize("change", [{"altura": "7 m"}, {"Pu": "9000 kN"}, {"Pu_min": "-9000 kN"}, {"Vu": "-900 kN"}])
def test_a_hopeless_wall_fails_and_says_so_beside_its_steel(data, change):
    made = result(data | OUT | change)
    assert not made.passes
    assert "no cumple" in made.texts["armado_vertical" if data is BLOCK else "columna"]


def test_what_was_not_given_is_said():
    made = result(BLOCK | {"f_pieza": "5 MPa"})
    assert made.passes
    assert all(word in " ".join(made.notices) for word in ("Pu_min", "Mu_fuera", "7 MPa"))
    assert not result(BLOCK | OUT | {"f_pieza": "13 MPa", "Pu_min": "50 kN"}).notices
    assert "no se indicó fc" in " ".join(result(BRICK).assumptions)


def test_units_do_not_change_the_result():
    metric = {"longitud": "300 cm", "espesor": "0,15 m", "Pu": "15.295743 T", "fm": "101.971622 kg/cm2"}
    ratios = [[check.ratio for check in result(data).checks] for data in (ARMED, ARMED | metric)]
    assert ratios[0] == pytest.approx(ratios[1], rel=1e-6)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (BLOCK | {"tipo": "simple"}, "sin refuerzo"),
        (BLOCK | {"pieza": "maciza"}, "piezas huecas"),
        (BLOCK | {"Pu_min": "200 kN"}, "mayor que Pu"),
        (BLOCK | {"longitud": "35 cm"}, "al menos 40 cm"),
        (BLOCK | {"longitud": "1 m", "armado_extremos": "3Ø12"}, "tantas celdas"),
        (BLOCK | {"armado_vertical": "12 mm @ 50 cm"}, "múltiplo de la celda"),
        (BLOCK | {"armado_vertical": "2Ø12 @ 40 cm"}, "una varilla"),
        (BLOCK | {"armado_horizontal": "12 mm @ 50 cm"}, "múltiplo de la hilada"),
        (BLOCK | {"espesor": "12 cm", "pared": "50 mm"}, "no dejan un hueco"),
        (BLOCK | {"columna": "15x20 cm"}, "solo se usa en mampostería confinada"),
        (BRICK | {"celda": "20 cm"}, "solo se usa en mampostería armada"),
        (BRICK | {"columna": "12x20 cm"}, "menor que el espesor"),
        (BRICK | {"armado_viga": "3Ø10"}, "4, 6 u 8"),
        (BRICK | {"estribos_viga": "6 mm @ 20/10 cm"}, "primero va"),
        (BRICK | {"columnas_interiores": ["4 m"]}, "dentro del muro"),
    ],
)
def test_refusals(data, words):
    assert words in refusal(NAME, **data)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(80, 900), st.integers(1, 2), st.integers(1, 4))
def test_each_bar_has_a_cell_of_its_own(centimetres, count, cells):
    length = centimetres / 100
    xs = [x for x, _ in place_verticals(Bars(count, 14), Layer(10, cells * 0.2), length, 0.2).bars]
    assert (xs[0], xs[-1]) == pytest.approx((0.1, length - 0.1))
    assert all(0.2 - 1e-6 < second - first < max(cells, 2) * 0.2 + 1e-6 for first, second in pairwise(xs))
    assert all((x - 0.1) / 0.2 == pytest.approx(round((x - 0.1) / 0.2)) for x in xs[:-count])


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.floats(-150e3, 3e6))
def test_the_neutral_axis_balances_the_load(load):
    section = BentSection([(3, 0.15)], [(0.1, 2e-4), (1.5, 1e-4), (2.9, 2e-4)], 8e6, 420e6)
    axis = section.neutral_axis(load)
    assert section.block(axis)[0] - sum(section.tensions(axis)) == pytest.approx(load, abs=0.01)


def block_task(length, shear, moment):
    units = Masonry(system="armada", unit="hormigon", f_m=10e6, f_y=420e6)
    demands = (Demand("U", 50e3, shear, moment),)
    return WallTask(name="M", length=length, thickness=0.15, height=2.4, masonry=units, demands=demands)


def steel_ratio(design):
    return design.verticals.area / design.task.length + design.horizontals.bars.area / design.horizontals.spacing


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.floats(1, 5), st.floats(5e3, 40e3), st.floats(1, 2))
def test_more_load_never_needs_less_steel(length, shear, factor):
    light, heavy = (design_wall(block_task(length, k * shear * length, k * shear * length * 2)) for k in (1, factor))
    assert not heavy.calculation.passes or (
        light.calculation.passes and steel_ratio(light) <= steel_ratio(heavy) + 1e-12
    )


def test_no_lighter_steel_passes():
    task = block_task(2.4, 90e3, 220e3)
    chosen = design_wall(task)
    assert chosen.calculation.passes
    rivals = [
        design_wall(
            replace(task, ends=Bars(1, end), between=Layer(10, gap), horizontals=Horizontals(Bars(1, size), up))
        )
        for end in (14, 16, 18, 20)
        for gap in (0.4, 0.6, 0.8)
        for size, up in ((10, 0.4), (10, 0.6), (12, 0.6), (12, 1.0))
    ]
    assert min(steel_ratio(each) for each in rivals if each.calculation.passes) >= steel_ratio(chosen) - 1e-12
