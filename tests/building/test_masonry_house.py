"""The masonry house, against hand calculations, a three-freedom matrix solution and closed-form soil pressures."""

import tomllib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from constru_nb import InputError, calculate, form
from constru_nb.building.masonry.gravity import take_down
from constru_nb.building.masonry.seismic import seismic_run
from constru_nb.building.masonry.storey_checks import check_openings
from constru_nb.building.masonry.strip_statics import Strip
from constru_nb.building.masonry.ties import place_ties
from constru_nb.codes.nec_vivienda import masonry as viv
from constru_nb.registry import TEMPLATES, Job
from constru_nb.report.masonry.chapters import CHAPTERS

EXAMPLE = TEMPLATES["vivienda_mamposteria"].example


def wall(name, start, end, *openings, **more):
    return {"nombre": name, "desde": f"{start} m", "hasta": f"{end} m", "vanos": list(openings), **more}


def box_walls(**openings):
    """6 m by 4 m. South and north run along X."""
    ends = {"S": ("0; 0", "6; 0"), "N": ("0; 4", "6; 4"), "O": ("0; 0", "0; 4"), "E": ("6; 0", "6; 4")}
    return [wall(name, *pair, *openings.get(name, ())) for name, pair in ends.items()]


def house(*storeys, voids=(), **tables):
    """Slabs of 2.4 + 1.6 = 4 kN/m². Walls weigh as concrete, 4.8 kN/m², so that ties add nothing."""
    storeys = storeys or (box_walls(),)
    floor = {"altura": "2,5 m", "losa": "maciza 10 cm", "acabados": "1,6 kN/m2", "paredes": "0 kN/m2"}
    floors = [floor | {"uso": "vivienda", "muros": walls} for walls in storeys]
    floors[0]["huecos"], floors[-1]["uso"] = list(voids), "cubierta"
    data = {
        "plantilla": "vivienda_mamposteria",
        "proyecto": {"nombre": "Prueba"},
        "sitio": {"z": 0.25, "region": "sierra", "suelo": "B", "altitud": "1000 m", "q_admisible": "200 kPa"},
        "materiales": {"tipo": "confinada", "unidad": "arcilla", "pieza": "maciza", "fm": "4 MPa", "fc": "21 MPa"}
        | {"fy": "420 MPa", "peso_mamposteria": "24 kN/m3", "enlucido": "0 kN/m2"},
        "estructura": {"espesor": "20 cm"},
        "pisos": floors,
    }
    return data | {key: data[key] | changes for key, changes in tables.items()}


def analysed(data):
    model = Job.of(data).data
    loads = take_down(model, place_ties(model))
    return model, loads, seismic_run(model, loads)


def named(mapping, name):
    return next(value for pier, value in mapping.items() if pier.name == name)


def checks(result, id, element=None):
    return [each for each in result.checks if each.id == id and element in (None, each.element)]


def failed(result):
    return {each.id for each in result.checks if not each.passes}


@pytest.fixture(scope="module")
def box():
    return calculate(house())


@pytest.fixture(scope="module")
def examples():
    return [calculate(path) for path in (EXAMPLE, EXAMPLE.with_name("casa_bloque_armado.toml"))]


def test_a_box_by_hand_weights(box):
    # 45° lines give the long wall 8 m² and the short one 4 m²; a wall weighs 4.8 × 2.5 = 12 kN/m.
    piers = box.loads[0].piers
    assert named(piers, "M1-S.1").base == pytest.approx([32e3 + 72e3, 0, 5.6e3, 0])
    assert named(piers, "M1-O.1").base == pytest.approx([16e3 + 48e3, 0, 2.8e3, 0])
    assert box.values["W"].value == pytest.approx(96 + 240 + 0.25 * 16.8)
    # Z·C = 0.75 is above the plateau, 2.48 × 0.25 × 1.0.
    assert box.values["V"].value == pytest.approx(0.75 * 340.2 / 3)
    assert box.values["V_espectral"].value == pytest.approx(0.62 * 340.2 / 3)


def test_a_box_by_hand_density_and_strength(box):
    # In Y: 1.6 m² of wall under 2 × (16 + 0.96 × 4) kN, with the ring beams.
    stress = 0.9 * 39.68 / 1.6
    assert box.values["densidad_y"].value == pytest.approx([1.6 / 24])
    assert box.values["VMR_y"].value == pytest.approx([0.7 * 1.6 * (0.5 * 147.1 + 0.3 * stress)], rel=1e-4)
    assert box.passes


def test_a_box_by_hand_stiffness_torsion_and_drift(box):
    # Em = 3000 MPa, Gm = 1200 MPa; k = 0.5 / (H³/3EI + 1.2 H/GA).
    long, short = (0.5 / (2.5**3 / (3 * 3e9 * 0.2 * L**3 / 12) + 1.2 * 2.5 / (1.2e9 * 0.2 * L)) for L in (6, 4))
    twist, shear = 2 * long * 2**2 + 2 * short * 3**2, 85.05e3
    expected = shear * (0.5 + short * 3 * (0.05 * 6 + 0.3 * 0.05 * 4) / twist)
    assert named(box.seismic.piers, "M1-E.1").shear == pytest.approx(expected)
    assert box.values["deriva_y"].value == pytest.approx([0.75 * 3 * expected / short / 2.5])
    # Out of plane: 0.5 × 0.62 × 4.8 kN/m² on 4 m by 2.5 m.
    demands = named(box.piers, "M1-E.1").design.task.demands
    assert max(each.moment_out for each in demands) == pytest.approx(1488 * 4 * 2.5**2 / 8)
    # That moment acts at mid-height, above half of the wall's 4.8 × 2.3 × 4 kN.
    assert min(each.axial for each in demands if each.moment_out) == pytest.approx(0.9 * (64e3 - 22.08e3))
    assert max(each.axial for each in demands) == pytest.approx(1.4 * 64e3)


def test_a_box_by_hand_footing(box):
    footing = box.footings[0]
    assert (footing.width, footing.depth, str(footing.steel.bars)) == (0.30, 0.25, "2Ø10")
    overburden = 24e3 * 0.25 + 18e3 * 0.55
    assert checks(box, "presion_suelo", "Z-S")[0].demand == pytest.approx(109.6e3 / 1.8 + overburden)
    # Each end holds 1.25 m of a cross wall, at 16 kN/m, on 1.10 m of a 25 cm footing.
    weight = 104e3 + 2 * 20e3 + overburden * (1.8 + 2 * 1.10 * 0.25)
    (tipping,) = checks(box, "volcamiento", "Z-S")
    assert tipping.capacity == pytest.approx(0.9 * weight * 3)
    assert tipping.demand == pytest.approx(named(box.seismic.piers, "M1-S.1").shear * (2.5 + 0.8))


def test_torsion_matches_a_three_freedom_matrix_solution():
    model, _, seismic = analysed(house(box_walls(E=["puerta 2x2 m a 1 m"], N=["ventana 2x1 m a 3 m"])))
    storey, piers = seismic.storeys[0], model.plans[0].piers
    slab, (x, y) = storey.diaphragm, storey.mass_centre
    k = np.array([slab.stiffness[pier] for pier in piers])
    rows = np.array([(0, 1, p.at - x) if p.axis else (1, 0, y - p.at) for p in piers])

    def shears(axis, sense):
        load = np.array([1 - axis, axis, sense * slab.accidental[axis]]) * storey.shear
        return np.abs(k * (rows @ np.linalg.solve(rows.T @ (k[:, None] * rows), load)))

    for index, pier in enumerate(piers):
        along, across = (max(shears(a, 1)[index], shears(a, -1)[index]) for a in (pier.axis, 1 - pier.axis))
        along = max(along, seismic.piers[pier].direct)
        assert seismic.piers[pier].shear == pytest.approx(max(along + 0.3 * across, 0.3 * along + across))
    assert slab.accidental[1] > 0.05 * 6
    assert seismic.reduction.phi_p == 0.9


def test_an_opening_hands_its_load_to_its_jambs():
    # From x = 2 to 4 the slab gives 8 kN/m; the door takes 4.8 × 2 × 2 kN from the wall.
    _, (loads,), _ = analysed(house(box_walls(S=["puerta 2x2 m a 2 m"])))
    assert named(loads.piers, "M1-S.1").base[0] == pytest.approx((104e3 - 19.2e3) / 2)
    # About the pier's middle: a triangle of 8 kN at 1/3 m, and half of the lintel's 16 + 4.8 kN at 1 m.
    assert named(loads.piers, "M1-S.1").moment[0] == pytest.approx(8e3 / 3 + 10.4e3, rel=1e-3)


def test_two_storeys_stack_their_loads_moments_and_columns():
    result = calculate(house(box_walls(), box_walls(S=["ventana 1x1 m a 2,5 m"]), materiales={"vm": "0,4 MPa"}))
    assert result.values["reaccion_D"].value == pytest.approx(2 * 336 - 4.8)
    assert result.values["pesos"].value == pytest.approx([336 + 12 + 216 / 2, 96 + 19.2 + 4.2 + 216 / 2])
    assert result.values["densidad_y"].value == pytest.approx([1.6 / 48, 1.6 / 24])
    assert {each.demand for each in checks(result, "densidad_muros")} == {0.015}
    forces = result.seismic.piers
    upper = sum(named(forces, name).shear * 2.5 for name in ("M2-S.1", "M2-S.2"))
    assert named(forces, "M1-S.1").moment == pytest.approx(named(forces, "M1-S.1").shear * 2.5 + upper)
    lower, higher = ({each.point: each.steel.bars.area for each in storey} for storey in result.columns)
    assert (2.4, 0) in higher
    assert all(lower[point] >= area for point, area in higher.items())
    assert all(each.width >= 0.3 and each.depth >= 0.3 and each.steel.bars.diameter >= 12 for each in result.footings)


DOOR = box_walls(S=["puerta 2x2 m a 2 m"])


@pytest.mark.parametrize(
    ("storeys", "load"),
    [
        # kN/m. The slab gives D = 8 and Lr = 1.4; the beam and the wall over the door, 2.4.
        ([DOOR], 1.2 * 10.4 + 1.6 * 1.4),
        # Under another door: L = 4, and only the 30 cm of wall that the upper door leaves.
        ([DOOR, DOOR], 1.2 * (10.4 + 1.44) + 1.6 * 4),
        # Under a solid wall: its 12, and its roof too.
        ([DOOR, box_walls()], 1.2 * (10.4 + 12 + 8) + 1.6 * 4 + 0.5 * 1.4),
    ],
)
def test_a_lintel_by_hand(storeys, load):
    result = calculate(house(*storeys))
    (bending,), (shear,) = (checks(result, id, "V1-S") for id in ("dintel_flexion", "dintel_cortante"))
    assert (bending.demand, shear.demand) == pytest.approx((load * 1e3 * 2**2 / 8, load * 1e3))
    beam = result.beams[result.plans[0].walls[0]]
    pull, d = 420 * np.pi * beam.bars.diameter**2 / 2, 175 - beam.stirrups.diameter - beam.bars.diameter / 2
    assert bending.capacity == pytest.approx(0.9 * pull * (d - pull / (2 * 0.85 * 21 * 200)) / 1e3)


@pytest.mark.parametrize(("depth", "passes"), [("20 cm", False), ("40 cm", True)])
def test_a_wall_over_a_garage_door_needs_a_deep_beam(depth, passes):
    result = calculate(house(box_walls(S=["puerta 2,6x2 m a 1,7 m"]), box_walls(), estructura={"altura_viga": depth}))
    assert result.lintels[0].calculation.passes is passes
    assert any(id.startswith("dintel") for id in failed(result)) is not passes


@pytest.mark.parametrize(("reach", "passes"), [("4,625", True), ("4,62", False)])
def test_an_upper_stretch_over_an_opening_breaks_continuity(reach, passes):
    upper = box_walls(S=["ventana 0,6x1 m a 1,4 m", f"ventana 0,6x1 m a {reach} m"])
    (check,) = checks(calculate(house(DOOR, upper)), "continuidad_vertical")
    assert check.passes is passes


def test_a_corner_column_takes_both_walls_by_hand(box):
    # Three columns a wall, the outer ones 5.8 and 3.8 m apart. The other wall gives 1.4 D, or 1.2 D and 30 % of E.
    couples = [named(box.seismic.piers, name).shear * 2.5 / arm for name, arm in (("M1-S.1", 5.8), ("M1-O.1", 3.8))]
    whole, part = (
        [
            max(1.4 * dead / 3, 1.2 * dead / 3 + share * couple)
            for dead, couple in zip((104e3, 64e3), couples, strict=True)
        ]
        for share in (1, 0.3)
    )
    (check,) = checks(box, "columna_compresion", "C1 (0,00; 0,00)")
    assert check.demand == pytest.approx(max(whole[0] + part[1], part[0] + whole[1]), rel=1e-4)
    assert check.capacity == pytest.approx(0.52 * (17.85 * (40000 - 314.16) + 420 * 314.16), rel=1e-4)


def test_reinforced_lateral_strength_by_a_separate_calculation():
    """In N and mm, from each pier's bars and demands."""
    block = {"tipo": "armada", "pieza": "hueca", "relleno": "total", "fm": "10 MPa"}
    result = calculate(house(box_walls(E=["puerta 1x2 m a 0,8 m"]), materiales=block))
    slender, limits = 1 - (2500 / (42 * 200)) ** 2, []
    for design in (each.design for pier, each in result.piers.items() if pier.axis):
        length, layer, demands = design.task.length * 1e3, design.horizontals, design.task.demands
        xs, areas = np.array([(x * 1e3, np.pi * size**2 / 4) for x, size in design.verticals.bars]).T

        def bending(load, depths, length=length, areas=areas):
            def pulls(c):
                return areas * np.clip(600 * (depths - c) / c, 0, 420)

            phi = 0.85 - 0.25 * load / (200 * length)
            c = brentq(lambda c: 1360 * c - pulls(c).sum() - load / (phi * slender), 1, length)
            return phi * slender * (1360 * c * (length - 0.85 * c) / 2 + pulls(c) @ (depths - length / 2))

        ratio = max(each.moment * 1e3 / bending(each.axial, depths) for each in demands for depths in (xs, length - xs))
        m = np.clip(max(each.moment * 1e3 / each.shear for each in demands if each.shear) / (0.8 * length), 0.25, 1)
        reach, root = min(length, 2500), 10**0.5 * 200 * length
        steel = 0.7 * layer.bars.area * 420e3 * reach / layer.spacing * (layer.spacing * 2e3 <= reach + 1e-6)
        shear = 0.6 * min((0.23 - 0.13 * m) * root + steel, (0.56 - 0.23 * m) * root)
        limits.append((shear, max(each.shear for each in demands) / ratio))
    assert {shear < flexure for shear, flexure in limits} == {True, False}
    assert result.directions[1].strength == pytest.approx(sum(map(min, limits)), rel=1e-4)


def test_density_does_not_prove_strength():
    result = calculate(house(box_walls(), box_walls(), sitio={"z": 0.4}))
    assert "resistencia_lateral" in failed(result)
    assert "densidad_muros" not in failed(result)


def test_only_long_stretches_that_reach_the_ground_are_structural():
    model = Job.of(house(box_walls(S=["puerta 1x2 m a 0,625 m"], N=["puerta 1x2 m a 0,62 m"]), box_walls())).data
    for plan in model.plans:
        south, north = plan.walls[:2]
        assert [(pier.start, pier.end) for pier in south.piers] == [(0, 0.625), (1.625, 6)]
        assert [(pier.start, pier.end) for pier in north.piers] == [(1.62, 6)]
    assert model.plans[1].walls[0].infills == ((0.625, 1.625),)


@pytest.mark.parametrize(
    ("openings", "failing"),
    [
        (["puerta 2,625x2 m a 1 m"], set()),
        (["puerta 2,63x2 m a 1 m"], {"vanos_area"}),
        (["ventana 0,6x0,6 m a 1 m", "ventana 0,6x0,6 m a 2,1 m"], set()),
        (["ventana 0,6x0,6 m a 1 m", "ventana 0,6x0,6 m a 2,09 m"], {"vanos_separacion"}),
        (["ventana 1,4x1,4 m a 1 m", "ventana 0,6x0,6 m a 3,1 m"], set()),
        (["ventana 1,4x1,4 m a 1 m", "ventana 0,6x0,6 m a 3,09 m"], {"vanos_separacion"}),
    ],
)
def test_both_sides_of_the_opening_rules(openings, failing):
    assert failed(check_openings(Job.of(house(box_walls(S=openings))).data.plans[0].walls[0], 2.5)) == failing


def test_slender_piers_count_for_less_and_strength_is_capped():
    assert [viv.AREA_FACTOR.si(H=h, L=1) for h in (1.33, 2.66)] == pytest.approx([1, 0.25])
    assert viv.CONFINED_STRENGTH.si(F_R=0.7, A_E=1, v_m=0.2e6, f_a=2e6) == pytest.approx(0.7 * 0.3e6)


@pytest.mark.parametrize(("e", "peak"), [(0, 50), (0.5, 50 * (1 + 6 * 0.5 / 4)), (1.2, 2 * 100 / (3 * 0.5 * 0.8))])
def test_soil_pressure_matches_the_closed_forms(e, peak):
    strip = Strip.of((0, 4), 0.5, [], [])
    assert strip.pressures(100, 100 * (2 + e)).max() == pytest.approx(peak, rel=2e-3)
    assert strip.pressures(100, 100 * 4.01) is None


def test_the_footing_under_a_door_by_statics():
    # Two 2 m piers of 50 kN beside a 1 m door: the soil gives 20 kN/m.
    strip, at, forces = Strip.of((0, 5), 1, [(2, 3)], []), np.array([1.0, 4]), np.array([50.0, 50])
    moment, shear = strip.beam_actions(strip.pressures(100, 250), at, forces, np.zeros(2))
    assert (moment, shear) == pytest.approx((50 * 1.5 - 20 * 2.5**2 / 2, 10), rel=0.06)
    # With 25 kN·m on each, the soil runs from 8 to 32 kN/m. At the first jamb it has given 25.6 kN and 22.4 kN·m.
    moment, shear = strip.beam_actions(strip.pressures(100, 300), at, forces, np.array([25.0, 25]))
    assert moment == pytest.approx(-(20 * 3**2 / 2 - 12 * 3**2 / 2 + 4.8 * 3**3 / 6 - 100 + 25), rel=0.01)
    assert shear == pytest.approx(25, rel=0.03)


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"estructura": {"cimiento": "24x25 cm"}}, "cimiento_ancho"),
        ({"estructura": {"cimiento": "30x19 cm"}}, "cimiento_altura"),
        ({"estructura": {"cimiento": "30x20 cm"}}, "cimiento_anclaje"),
        ({"estructura": {"cimiento": "150x25 cm"}}, "cimiento_vuelo_flexion"),
        ({"estructura": {"cimiento": "25x25 cm"}, "sitio": {"q_admisible": "88 kPa"}}, "presion_suelo"),
        ({"sitio": {"q_admisible": "20 kPa"}}, "presion_suelo"),
        ({"sitio": {"z": 1.0}, "estructura": {"cimiento": "25x25 cm"}}, "volcamiento"),
    ],
)
def test_the_table_and_the_soil_each_can_fail_a_footing(changes, failing):
    assert failing in failed(calculate(house(**changes)))


def void(start, end, **more):
    return {"desde": f"{start} m", "hasta": f"{end} m", **more}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (
            house(box_walls(), [*box_walls(), wall("T", "3; 0", "3; 4")]),
            r"pisos\[2\].muros\[5\].*no tiene un muro debajo",
        ),
        (house([*box_walls(), wall("T", "0; 0", "3; 4")]), "oblicuos"),
        (house([*box_walls(), wall("T", "6; 2", "8; 2")]), "fuera de la losa"),
        (house([*box_walls(), wall("T", "2; 0", "4; 0")]), "se monta sobre el muro «S»"),
        (house([*box_walls(), wall("S", "3; 0", "3; 4")]), "ya hay un muro «S»"),
        (house([*box_walls()[:3], wall("E", "6; 0", "6; 3")]), "no encierran"),
        (house(box_walls()[:3]), "cuatro muros"),
        (house(box_walls(S=["puerta 1x2 m a 0 m"], O=["puerta 1x2 m a 0 m"])), "en volado"),
        (house(box_walls(E=["puerta 3,5x2 m a 0,25 m"])), "dos ejes paralelos a Y"),
        (house(box_walls(S=["puerta 1x2 m a 5,5 m"])), "pasa del final"),
        (house(box_walls(S=["puerta 1x2,4 m a 2 m"])), "bajo la viga"),
        (house(box_walls(S=["puerta 1x2 m a 2 m", "ventana 1x1 m a 2,5 m"])), "se cruzan"),
        (house(box_walls(S=["puerta grande"])), "ancho por alto"),
        (house(box_walls(), box_walls(), box_walls()), "hasta dos pisos"),
        (house(box_walls(), [wall("S", "0; 0", "6; 0", espesor="25 cm"), *box_walls()[1:]]), "más grueso"),
        (house(voids=[void("5; 1", "7; 2")]), "se sale"),
        (house(voids=[void("2; 0", "3; 4")]), "una sola losa"),
        (house(voids=[void("5; 0", "6; 2,1")]), "más de la mitad del muro «E»"),
        (house(materiales={"vm": "0,51 MPa"}), "0,25·√f′m"),
    ],
)
def test_what_cannot_be_represented_is_refused(data, words):
    with pytest.raises(InputError, match=words):
        calculate(data)


@settings(max_examples=12)
@given(st.integers(25, 50), st.integers(20, 35), st.integers(7, 14), st.booleans())
def test_weights_balance_and_a_mirrored_l_gives_the_same_forces(notch_x, notch_y, door, two_storeys):
    def build(swap):
        def at(x, y):
            return "; ".join(f"{each / 10:g}" for each in ((y + 100, x) if swap else (x, y)))

        corners = [(0, 0), (80, 0), (80, notch_y), (notch_x, notch_y), (notch_x, 60), (0, 60), (0, 0)]
        walls = [wall(str(n), at(*corners[n]), at(*corners[n + 1]), f"puerta 0,6x2 m a {door}0 cm") for n in range(6)]
        return house(*[walls] * (1 + two_storeys), voids=[void(at(5, 5), at(15, 15), escalera="6 kN/m2")])

    (model, loads, seismic), (_, _, mirrored) = analysed(build(False)), analysed(build(True))
    area = (80 * notch_y + notch_x * (60 - notch_y)) / 100
    dead = (1 + two_storeys) * (4e3 * area + 12e3 * 28 - 6 * 4.8e3 * 1.2) + 2e3
    piers = loads[0].piers
    assert sum(each.base[0] for each in piers.values()) == pytest.approx(dead)
    assert sum(each.weight for each in seismic.storeys) == pytest.approx(dead + area * (175 + 500 * two_storeys))
    for axis in (0, 1):
        direct = sum(seismic.piers[pier].direct for pier in model.plans[0].piers if pier.axis == axis)
        assert direct == pytest.approx(seismic.shear.design)
    for pier, forces in seismic.piers.items():
        assert named(mirrored.piers, pier.name).moment == pytest.approx(forces.moment)
    assert seismic.reduction.phi_p == 0.9


def test_a_smaller_upper_floor_is_irregular_and_leaves_a_terrace_to_the_hail():
    lower = [*box_walls(), wall("T", "3; 0", "3; 4")]
    upper = [wall("S", "0; 0", "3; 0"), wall("N", "0; 4", "3; 4"), lower[2], lower[4]]
    _, loads, seismic = analysed(house(lower, upper, sitio={"altitud": "2500 m"}))
    assert [each.slab.loads[:, 3].sum() for each in loads] == pytest.approx([12e3, 12e3])
    assert seismic.reduction.phi_e == 0.9


def test_the_examples_pass_and_print_every_chapter(examples):
    for result in examples:
        assert result.passes
        assert all(list(chapter(result)) for chapter in CHAPTERS.values())
    assert examples[0].plans[0].area == pytest.approx(9 * 3.4 + 6 * 3.6)
    assert examples[0].plans[0].slab_span == pytest.approx(3.6)


def test_reinforced_strength_is_held_down_by_flexure(examples):
    result = examples[1]
    in_shear = sum(each.design.shear_strength for pier, each in result.piers.items() if pier.storey == pier.axis == 0)
    assert result.values["V"].si < result.directions[0].strength < in_shear


@pytest.mark.parametrize(("floor", "site"), [("oficinas", {"uso": "vivienda"}), ("cubierta_reunion", {})])
def test_a_floor_of_another_use_fails_the_scope_whatever_the_site_declares(box, floor, site):
    data = house(sitio=site)
    data["pisos"][0]["uso"] = floor
    assert "vivienda_uso" in failed(calculate(data)) - failed(box)


def test_a_long_span_fails_the_scope():
    data = tomllib.loads(EXAMPLE.read_text("utf-8"))
    data["pisos"][0]["muros"] = [each for each in data["pisos"][0]["muros"] if each["nombre"] != "B"]
    data["pisos"][0]["muros"][1] = wall("2", "6; 3,4", "9; 3,4")
    assert "vivienda_luz" in failed(calculate(data))


def test_the_form_works_any_footing_in_full(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = form("vivienda_mamposteria")
    shown._tabs.selected_index = 2
    shown._views[2]._member.value = "Z-D"
    assert "Volcamiento" in str(shown._views[2]._panel.widget.outputs)
