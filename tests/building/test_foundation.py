"""The foundation of `edificio`, against statics and sums worked here from the frame's support reactions."""

from itertools import combinations

import numpy as np
import pytest
from support.buildings import failed_ids, house, shaped_house, storey

from constru_nb import calculate
from constru_nb.building.foundation_layout import pad_box
from constru_nb.calc.blocks import Figure, Table
from constru_nb.calc.errors import InputError
from constru_nb.report.building.foundation import footings

SITE = {"desplante": "1,5 m"}
ONE_BAY = {"luces_x": ["4,5 m"], "luces_y": ["4 m"]}
PLATEAU = 2.48 * 0.40 * 1.2  # Quito, soil D


def on_lines(*lines, **structure):
    return house(sitio=SITE, estructura={"linderos": list(lines), "cadenas": "25x25 cm"} | structure)


@pytest.fixture(scope="module")
def corner():
    return calculate(on_lines("A", "3"))


@pytest.fixture(scope="module")
def enclosed():
    return calculate(on_lines("A", "B", "1", "2", **ONE_BAY))


@pytest.fixture(scope="module")
def on_stubs():
    structure = {"linderos": ["D", "1"], "cadenas": "25x35 cm", "pedestal": "1 m"}
    return calculate(shaped_house(sitio=SITE, estructura=structure))


@pytest.fixture(params=["corner", "enclosed", "on_stubs"])
def result(request):
    return request.getfixturevalue(request.param)


def checks(calculation):
    return {check.id: check for check in calculation.checks}


def test_an_ordinary_foundation_passes(result):
    assert not [check for each in result.foundation.calculations for check in each.checks if not check]


def test_straps_go_inward_and_ties_join_the_other_bases(corner):
    straps = {each.task.name for each in corner.foundation.straps.values()}
    assert straps == {"VE-1(A-B)", "VE-2(A-B)", "VE-3(A-B)", "VE-A(2-3)", "VE-B(2-3)", "VE-C(2-3)"}
    ties = {each.calculation.element for each in corner.foundation.ties}
    assert ties == {"CA-1(B-C)", "CA-2(B-C)", "CA-3(B-C)", "CA-A(1-2)", "CA-B(1-2)", "CA-C(1-2)"}
    assert straps | ties <= {check.element for check in corner.checks}


def test_pads_end_at_the_outer_face_of_their_columns(corner):
    boxes = {place: pad_box(corner.model.grid, place, pad) for place, pad in corner.foundation.pads.items()}
    assert [boxes[0, j].x[0] for j in range(3)] == pytest.approx([-0.2] * 3)
    assert [boxes[i, 2].y[1] for i in range(3)] == pytest.approx([7.7] * 3)
    assert np.mean(boxes[1, 1], axis=1) == pytest.approx((4, 4))


def test_no_pad_overlaps_another_or_leaves_the_lot(result):
    boxes = np.array([pad_box(result.model.grid, *each) for each in result.foundation.pads.items()])
    for first, second in combinations(boxes, 2):
        assert (np.minimum(first[:, 1], second[:, 1]) - np.maximum(first[:, 0], second[:, 0])).min() < 1e-9
    for (axis, index), at in result.foundation.boundaries.items():
        assert (boxes[:, axis].max() if index else boxes[:, axis].min()) == pytest.approx(at)


def test_the_soil_balances_the_whole_building_in_every_combination(result):
    """Forces and moments about the origin: the frame's supports and the buried beams, against the soil."""
    model, cases, found = result.model, result.cases, result.foundation
    grid, rows = model.grid, len(cases.strength.names)
    applied, resisted = np.zeros((rows, 3)), np.zeros((rows, 3))
    for place, design in found.pads.items():
        # A column's local y and z are the global X and Y, so its end forces are these global reactions.
        forces = cases.end_forces(cases.strength, member := grid.column(grid.storeys[0], place))
        axial, along_x, along_y, _, about_x, about_y = forces[:, :6].T
        own = model.gravity["D"].reactions[grid.members[member, 0]]
        assert model.gravity["D"].end_forces[member, :6] == pytest.approx(own[[2, 0, 1, 5, 3, 4]], abs=1e-3)
        (x, y), h, contact = grid.point(place), design.pad.thickness, design.factored
        applied += np.column_stack([axial, axial * x - about_y - along_x * h, axial * y + about_x - along_y * h])
        centre = np.mean(pad_box(grid, place, design), axis=1)
        turning = np.where(design.task.flush, 0, contact.moments[:rows])
        resisted += np.column_stack([contact.axial[:rows], np.outer(contact.axial[:rows], centre) + turning])
    beams = [(reach, strap.task.section) for reach, strap in found.straps.items()]
    for reach, (width, height) in beams + [(tie.reach, tie.section) for tie in found.ties if not grid.stub]:
        start, stop = np.array([grid.point(place) for place in reach.places])
        weight = 24e3 * width * height * np.abs(stop - start).sum()
        applied += np.outer(cases.strength.gravity[:, 0] * weight, [1, *(start + stop) / 2])
    assert resisted == pytest.approx(applied, abs=1)


def test_the_earthquake_pulls_and_pushes_the_neighbour(corner):
    # A1: T = (P e + M + V h) / (l − e), with M and V towards −X. Its strap is 40 cm wide, and one tie reaches it.
    cases, pad = corner.cases, corner.foundation.pads[0, 0]
    strap = next(each for each in corner.foundation.straps.values() if each.task.name == "VE-1(A-B)")
    forces = cases.end_forces(cases.strength, corner.model.grid.column(0, (0, 0)))
    axial = forces[:, 0] + cases.strength.gravity[:, 0] * 24e3 * (0.4 * strap.task.section.second + 0.25**2) * 2
    offset = (pad.pad.sides[0] - 0.4) / 2
    pulls = (axial * offset + forces[:, 5] + forces[:, 1] * pad.pad.thickness) / (4 - offset)
    assert strap.pull == pytest.approx(pulls.max())
    assert cases.strength.lateral[pulls.argmax(), 0] == -1
    assert pulls.min() < 0 < strap.sagging


def test_a_tie_takes_a_share_of_the_heavier_column(corner):
    tie = next(each for each in corner.foundation.ties if each.calculation.element == "CA-2(B-C)")
    heavier = corner.cases.end_forces(corner.cases.strength, corner.model.grid.column(0, (1, 1)))[:, 0].max()
    assert tie.force == pytest.approx(0.1 * PLATEAU * heavier)
    assert checks(tie.calculation)["traccion_cadena"].capacity == pytest.approx(0.9 * 420e6 * tie.bars.area)


def test_every_tie_on_stubs_is_checked_with_its_continuous_bars(on_stubs):
    spans = [span for line in on_stubs.lines.values() if line.storey == -1 for span in line.spans]
    assert len(spans) == 15
    for span, tie in zip(spans, on_stubs.foundation.ties, strict=True):
        area = span.line.top.bars.area + span.line.bottom.bars.area
        assert checks(tie.calculation)["traccion_cadena"].capacity == pytest.approx(0.9 * 420e6 * area)


def small_house(depth, **structure):
    data = on_lines("A", sistema="portico_vivienda", luces_x=["3,5 m"], luces_y=["3,5 m"], **structure)
    return data | {"sitio": data["sitio"] | {"desplante": depth}}


def test_a_house_is_held_to_the_housing_minima():
    result = calculate(small_house("1 m"))
    assert all(each.passes for each in result.foundation.calculations)
    tie, pads = result.foundation.ties[0], result.foundation.pads
    underside = 1 - max(pads[place].pad.thickness for place in tie.reach.places) + 0.25
    assert checks(tie.calculation)["profundidad_cadena_vivienda"].capacity == pytest.approx(underside)
    assert {"desplante_vivienda", "profundidad_cadena_vivienda"} <= failed_ids(calculate(small_house("0,55 m")))


def test_the_ties_on_the_stubs_of_a_house_have_its_cover():
    result = calculate(small_house("1,5 m", pedestal="1 m", cadenas="25x30 cm"))
    assert {tie.cover for tie in result.foundation.ties} == {0.05}
    assert any("50 cm bajo el piso" in text for text in result.unchecked)


def test_a_tie_may_be_as_wide_as_the_columns_of_a_property_line():
    for section, fails in (("40x25 cm", False), ("45x25 cm", True)):
        assert ("cadena_lindero" in failed_ids(calculate(on_lines("A", cadenas=section, **ONE_BAY)))) == fails


def test_a_pad_with_no_room_fails_and_stays_in_its_half_of_the_span():
    result = calculate(
        on_lines("A", luces_x=["1,5 m"], luces_y=["4 m"]) | {"sitio": house()["sitio"] | {"q_admisible": "40 kPa"}}
    )
    pad = result.foundation.pads[0, 0]
    assert "presion_suelo" in failed_ids(pad.calculation)
    assert pad_box(result.model.grid, (0, 0), pad).x[1] <= 0.75


def test_a_strap_with_no_column_to_reach_is_refused():
    floors = [storey(uso="cubierta", sin_columnas=["B2"])]
    data = house(storeys=floors, estructura={"linderos": ["A"], "luces_x": ["4 m"]})
    with pytest.raises(InputError, match=r"estructura\.linderos.*A2.*eje 2"):
        calculate(data)
    del data["estructura"]["linderos"]
    data["estructura"]["cadenas"] = "25x25 cm"
    assert any("A2 en X" in notice for notice in calculate(data).notices)


def test_the_chapter_shows_every_member(result):
    blocks = list(footings(result))
    named = {row[0] for block in blocks if isinstance(block, Table) for row in block.rows}
    assert {each.element for each in result.foundation.calculations} <= named
    assert next(block for block in blocks if isinstance(block, Figure)).draw_png().startswith(b"\x89PNG")


def test_the_scope_follows_the_input(corner, house_result):
    assert any("cuadrados y centrados: no se indicó" in text for text in house_result.assumptions)
    assert any("indique estructura.cadenas" in text for text in house_result.unchecked)
    assert not any("indique estructura.cadenas" in text for text in corner.unchecked)
    assert not any(check.id.endswith("vivienda") for check in corner.checks)
