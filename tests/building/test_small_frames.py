"""Housing frames and band-beam frames. The storey mechanism is compared with a separate hand calculation."""

import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq, linprog
from support.buildings import failed_ids, house, roofed_storey, shaped_house, storey
from support.unsized import with_sizes

from constru_nb import calculate
from constru_nb.building.foundation_layout import pad_box
from constru_nb.calc.errors import InputError
from constru_nb.sheets.sway_strength import share_joint

F_C, F_Y, COVER = 25e6, 420e6, 0.025
FREE = {"columnas": "auto", "vigas": "auto", "losa": "alivianada"}


def small(count=1, *, system="portico_vivienda", spans=("3 m",), tables=None, **every_storey):
    """One bay in Y, in Quito on soil D, with storeys of 2.5 m."""
    storeys = [storey()] * (count - 1) + [storey(uso="cubierta", paredes="0 kN/m2")]
    usual = {
        "estructura": {"sistema": system, "luces_x": list(spans), "luces_y": ["3 m"]},
        "materiales": {"recubrimiento": "2,5 cm"},
        "sitio": {"q_admisible": None},
    }
    for name, changes in (tables or {}).items():
        usual[name] = usual.get(name, {}) | changes
    sizes = {"altura": "2,5 m", "columnas": "25x25 cm", "vigas": "20x25 cm"}
    return house(storeys=storeys, every_storey=sizes | every_storey, **usual)


def checks(result, check_id):
    return [check for check in result.checks if check.id == check_id]


def says(texts, words):
    return any(words in each for each in texts)


@pytest.fixture(scope="module")
def two_storeys():
    return calculate(small(2, columnas="40x40 cm", vigas="20x25 cm"))


def hand_column_moment(section, axial):
    """φMn along X where φPn is `axial`, bar by bar."""
    depth, width = section.sides
    area = math.pi * (section.diameter / 1000) ** 2 / 4

    def actions(c):
        block = min(0.85 * c, depth)
        forces = [(0.85 * F_C * width * block, (depth - block) / 2)]
        for x, _ in section.positions:
            stress = max(-F_Y, min(F_Y, 600e6 * (1 - (depth / 2 - x) / c)))
            forces.append((area * (stress - 0.85 * F_C * (depth / 2 - x < block)), x))
        strain = 0.003 * ((depth / 2 + max(x for x, _ in section.positions)) / c - 1)
        phi = min(0.9, max(0.65, 0.65 + 0.25 * (strain - 0.0021) / 0.0029))
        return phi * sum(force for force, _ in forces), phi * sum(force * arm for force, arm in forces)

    return actions(brentq(lambda c: actions(c)[0] - axial, 1e-3, depth))[1]


def hand_beam_moments(span):
    """The hogging hinge at one face, and the moment left at the other when the span's peak is the sagging strength."""
    section, length, load = span.line.section, span.demands.clear_span, span.demands.gravity_load

    def strength(bars):
        d = section.depth - COVER - (section.stirrup + bars.diameter / 2) / 1000
        return 0.9 * bars.area * F_Y * (d - bars.area * F_Y / (1.7 * F_C * section.width))

    hogging, sagging = strength(span.start.bars), strength(span.line.bottom.bars)

    def peak(at_face):
        points = (n / 400 for n in range(401))
        return max(at_face * (1 - t) - hogging * t + load * length**2 * t * (1 - t) / 2 for t in points)

    return hogging, brentq(lambda at_face: peak(at_face) - sagging, -10 * sagging, 2 * sagging)


def hand_strengths(result):
    """Of a house of one bay, whose two frames along X are alike, as are their two columns.

    Each column's collapse factor comes from limit analysis: a linear programme in its end moments, foot first.
    """
    columns, count = result.stacks[0].columns.values(), len(result.stacks[0].columns)
    own = [
        min(hand_column_moment(each.section, axial) for axial in each.task.loads.axial[each.task.loads.is_seismic, end])
        for each in columns
        for end in (0, 1)
    ]
    shears = np.cumsum(result.values["Fx"].value[::-1])[::-1]
    ends = np.eye(2 * count + 1)[:-1]
    storeys = np.column_stack([(ends[::2] + ends[1::2])[:, :-1], -2.5e3 * shears])
    joints = [ends[2 * index + 1 : 2 * index + 3].sum(axis=0) for index in range(count)]
    beams = np.array([hand_beam_moments(result.lines[index, 0, 0].spans[0]) for index in range(count)])
    bounds = [*((-moment, moment) for moment in own), (None, None)]
    factors = (
        linprog([0] * 2 * count + [-1], joints, side, storeys, np.zeros(count), bounds).x[-1] for side in beams.T
    )
    return 2 * sum(factors) * shears


def test_a_small_house_passes_with_thin_stirrups_and_the_mechanism_of_the_hand_calculation(two_storeys):
    assert two_storeys.passes
    assert two_storeys.lines[0, 0, 0].spans[0].stirrups.diameter == 8
    assert two_storeys.values["VMR_x"].value == pytest.approx(hand_strengths(two_storeys), rel=0.01)


@pytest.mark.parametrize(
    "changes",
    [
        {"columnas": "20x20 cm", "vigas": "20x55 cm"},  # the columns hinge at both ends
        {"vigas": "15x20 cm", "paredes": "6 kN/m2"},  # the beams hinge within the span
    ],
)
def test_other_mechanisms_agree_with_the_hand_calculation(changes):
    result = calculate(small(**changes))
    assert result.values["VMR_x"].value == pytest.approx(hand_strengths(result), rel=0.01)


def test_a_weak_storey_fails_its_lateral_strength():
    result = calculate(small(columnas="20x20 cm", peso_sismico="400 kN"))
    assert result.values["Vx"].value == pytest.approx(0.4 * 3 * 400 / 3)
    assert "resistencia_lateral" in failed_ids(result)


def test_a_stub_holds_its_column_when_the_tie_beams_are_weak():
    # 1 m and 3 m: (50 - 27.5) / 1 = (37.5 + 30) / 3, and the joint's moments add up to the beams' 10.
    assert share_joint((50, 50), (50, 30), (1, 3), 10) == pytest.approx((-27.5, 37.5))
    assert share_joint((50, 50), (40, 30), (1, 3), 200) == pytest.approx((50, 40))


def test_the_larger_shear_governs_on_the_weight_with_a_quarter_of_the_live_load(two_storeys):
    special = calculate(small(2, system="portico_especial", columnas="40x40 cm", vigas="20x25 cm"))
    weight = special.values["W"].value + 0.25 * 2.0 * 9
    assert two_storeys.values["W"].value == pytest.approx(weight)
    assert two_storeys.values["Vx"].value == pytest.approx(0.4 * 3.0 * weight / 3)  # over 2.48 · 1.2
    assert special.housing is None

    site = {"ciudad": None, "z": 0.25, "region": "sierra"}
    values = calculate(small(tables={"sitio": site}, peso_sismico="90 kN")).values
    assert values["V_simplificado"].value == pytest.approx(0.25 * 3.0 * 90 / 3)
    assert values["Vx"].value == pytest.approx(0.25 * 2.48 * 1.4 * 90 / 3)


def test_beyond_the_table_a_house_needs_the_sections_of_a_special_frame():
    result = calculate(small(altura="2,6 m"))
    assert {"dimension_minima", "ancho_minimo"} <= failed_ids(result)
    assert checks(result, "confinamiento")
    assert says(result.notices, "criterio de CONSTRU")


@pytest.mark.parametrize(
    ("data", "failed"),
    [
        (small(3), "vivienda_pisos"),
        (small(spans=["5,1 m"]), "vivienda_luz"),
        (small(uso="oficinas"), "vivienda_uso"),
        (small(tables={"sitio": {"importancia": 1.3}}), "vivienda_importancia"),
    ],
)
def test_a_house_out_of_scope_fails_and_is_told_its_chapter(data, failed):
    result = calculate(data)
    assert {failed, "sistema_permitido"} <= failed_ids(result)
    assert says(result.notices, "NEC-SE-HM")


def test_the_ground_reaches_the_joint_checks():
    assert failed_ids(calculate(small(tables={"terreno": {"pendiente": "35 %"}}))) == {"junta_pendiente"}


@pytest.mark.parametrize(("turned", "passes"), [(["A1"], False), (["A1", "B2"], True)])
def test_two_fifths_of_the_columns_face_each_way(turned, passes):
    own = [{"elemento": each, "seccion": "25x30 cm"} for each in turned]
    assert all(checks(calculate(small(columnas="30x25 cm", secciones=own)), "orientacion_columnas")) == passes


def test_only_welded_wire_may_pass_420_mpa():
    steel = {"materiales": {"fy": "500 MPa"}}
    welded = calculate(small(system="portico_electrosoldado", tables=steel, columnas="30x30 cm"))
    assert welded.passes
    assert welded.values["Vx"].value == pytest.approx(0.4 * 3.0 * welded.values["W"].value / 2.5)
    assert says(welded.notices, "alambres más delgados")
    assert "fy_maximo" in failed_ids(calculate(small(tables=steel)))


def test_band_beams_earn_an_r_of_5_and_never_of_8():
    flat = {"columnas": "35x35 cm", "vigas": "45x25 cm", "losa": "alivianada 25 cm"}
    band = calculate(small(system="portico_vigas_banda", **flat))
    assert band.passes
    assert band.values["R"].value == 5
    assert {"sistema_permitido", "ancho_maximo"} <= failed_ids(calculate(small(system="portico_especial", **flat)))
    sunk = calculate(small(system="portico_vigas_banda", **flat | {"losa": "alivianada 30 cm"}))
    assert "sistema_permitido" in failed_ids(sunk)


def test_unlike_beams_hook_into_their_column():
    result = calculate(small(spans=["3 m", "3 m"], secciones=[{"elemento": "A1-B1", "seccion": "20x35 cm"}]))
    anchored = [(each.element, each.id) for each in result.checks if each.id in ("anclaje_nudo", "adherencia_nudo")]
    assert [rule for name, rule in anchored if name == "N1-B1-X"] == ["anclaje_nudo"] * 2
    assert [rule for name, rule in anchored if name == "N1-B2-X"] == ["adherencia_nudo"]


def test_under_a_light_roof_each_frame_resists_its_own_shear():
    roofed = roofed_storey() | {"altura": "2,5 m", "columnas": "20x20 cm", "vigas": "20x20 cm"}
    result = calculate(small(spans=["3 m", "3 m"]) | {"pisos": [roofed]})
    whole, *frames = (each for each in checks(result, "resistencia_lateral") if each.element == "Piso 1, Y")
    assert result.passes
    assert len(frames) == 3
    assert sum(each.demand for each in frames) == pytest.approx(whole.demand)
    assert frames[1].demand > frames[0].demand


def test_other_systems_are_refused():
    with pytest.raises(InputError, match="solo calcula pórticos de hormigón"):
        calculate(small(system="mamposteria_confinada"))


@pytest.mark.parametrize("system", ["portico_vivienda", "portico_vigas_banda"])
def test_sizes_found_for_each_system_pass_when_fed_back(system):
    data = small(system=system, **FREE)
    result = calculate(with_sizes(data, calculate(data).texts["dimensiones"]))
    found = result.model.building.pisos[0]
    assert result.passes
    if system == "portico_vivienda":
        assert max(found.columnas) < 0.30
    else:
        assert found.vigas.second == found.losa.depth


def test_sizing_grows_the_column_under_one_with_its_own_section():
    data = small(2, **FREE)
    data["pisos"][1]["secciones"] = [{"elemento": "A1", "seccion": "40x40 cm"}]
    result = calculate(data)
    assert result.passes
    assert min(result.model.building.pisos[0].columnas) >= 0.40


def test_sizing_names_the_given_sections_that_block_it():
    ties = {"estructura": {"pedestal": "1 m", "cadenas": "15x15 cm"}}
    result = calculate(small(tables=ties, secciones=[{"elemento": "A1", "seccion": "15x15 cm"}], **FREE))
    assert says(result.sizing.blockers, "estructura.cadenas tiene una medida dada")
    assert says(result.sizing.blockers, "pisos[1].secciones[1] tiene una medida dada")
    assert max(result.model.building.pisos[0].columnas) <= 0.40


@pytest.mark.parametrize(("edge", "axis"), [("B1-B2", 0), ("A1-A2", 0), ("A2-B2", 1), ("A1-B1", 1)])
def test_an_overhang_takes_its_moment_from_the_sway_towards_it(edge, axis):
    result = calculate(small(columnas="40x40 cm", volados=[{"borde": edge, "longitud": "1,5 m"}]))
    loads = next(each.loads for each in result.model.floors[0].patches if each.opposes and each.size == 4.5)
    per_area = 1.2 * loads["D"] + loads.get("L", 0) + 0.2 * loads.get("S", 0)
    on_each_column = per_area * 1.5**2 / 2 * 3 / 2
    strength = result.housing.strengths[axis]
    span = result.lines[0, axis, 0].spans[0]
    hogging = (span.start if edge in ("A1-A2", "A1-B1") else span.end).design
    heads = [each.moments[1] for each in strength.columns if each.name[-2:] in edge]
    assert on_each_column > 5e3
    assert heads == pytest.approx([hogging - on_each_column] * 2)


@settings(max_examples=4, deadline=None, derandomize=True)
@given(st.floats(0, 6), st.floats(1, 8), st.sampled_from(["20x20 cm", "25x25 cm"]))
def test_more_load_never_makes_a_small_frame_pass(load, more, columns):
    light, heavy = (calculate(small(columnas=columns, paredes=f"{each:.2f} kN/m2")) for each in (load, load + more))
    assert light.passes or not heavy.passes
    for first, second in zip(*(checks(each, "resistencia_lateral") for each in (light, heavy)), strict=True):
        assert second.demand > first.demand
        assert first.passes or not second.passes


@pytest.mark.parametrize(("system", "is_limited"), [("portico_vivienda", True), ("portico_especial", False)])
def test_only_the_stub_of_a_house_stops_at_the_unreduced_shear(system, is_limited):
    stubs = {"estructura": {"pedestal": "1 m", "cadenas": "25x30 cm"}}
    result = calculate(small(system=system, tables=stubs, columnas="35x35 cm", vigas="25x30 cm"))
    stub, column = result.stacks[0].columns.values()
    analysed = np.abs(stub.task.loads.shears[:, 0]).max()
    assert (stub.ties.shears[0].demand == pytest.approx(3 * analysed)) == is_limited
    assert column.ties.shears[0].demand > 3 * np.abs(column.task.loads.shears[:, 0]).max()
    assert result.passes or not is_limited


def test_a_band_beam_hooks_in_the_narrower_crossing_beam_and_is_confined_by_the_shallower():
    own = [{"elemento": "A1-B1", "seccion": "25x45 cm"}, {"elemento": "B1-C1", "seccion": "35x25 cm"}]
    flat = {"columnas": "35x35 cm", "vigas": "45x25 cm", "secciones": own}
    result = calculate(small(system="portico_vigas_banda", spans=["3 m", "3 m"], **flat))
    at_joint = [each for each in result.checks if each.element == "N1-B1-Y"]
    assert min(each.capacity for each in at_joint if each.id == "anclaje_nudo") == pytest.approx(0.25 - COVER - 0.010)
    assert [each.capacity for each in at_joint if each.id == "viga_transversal"] == pytest.approx([0.25])


@pytest.mark.parametrize(("beams", "is_told"), [("45x25 cm", True), ("35x25 cm", False)])
def test_a_beam_that_crosses_the_property_line_is_named(beams, is_told):
    lot = {"estructura": {"linderos": ["A"]}}
    result = calculate(small(system="portico_vigas_banda", tables=lot, columnas="35x35 cm", vigas=beams))
    assert says(result.notices, "pasan del lindero: eje A del piso 1.") == is_told


def test_a_stair_hut_is_a_third_storey_and_is_told_what_to_use():
    data = small(3, spans=["2 m", "4 m", "3 m"])
    data["pisos"][2]["sin_vanos"] = ["B1-D2"]
    result = calculate(data)
    assert "vivienda_pisos" in failed_ids(result)
    assert says(result.notices, "tapagrada")


def test_a_pad_takes_the_room_that_its_neighbours_leave():
    data = shaped_house(estructura={"sistema": "portico_vivienda"})
    for each in data["pisos"]:
        each |= {"columnas": "45x45 cm", "vigas": "25x45 cm", "secciones": []}
    result = calculate(data)
    pads = result.foundation.pads
    assert all(each.calculation.passes for each in pads.values())
    assert pads[3, 0].pad.side > 3  # its span
    boxes = [pad_box(result.model.grid, place, each) for place, each in pads.items()]
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
