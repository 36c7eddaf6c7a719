"""The checklist's states. Limits are those of NEC-SE-HM and NEC-SE-VIVIENDA; the figures are worked by hand."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import house, storey

from constru_nb import calculate
from constru_nb.building import checklist_frames
from constru_nb.building.checklist import From, fill
from constru_nb.building.checklist_items import GROUPS
from constru_nb.calc.checklist import State

KEYS = [key for items in GROUPS.values() for key in items]


def entries(result):
    return {entry["id"]: entry for entry in result.to_json()["lista_de_verificacion"]}


def states(result, *keys):
    return [entries(result)[key]["estado"] for key in keys]


def figures(result, key):
    return tuple(entries(result)[key]["rige"][name] for name in ("demanda", "capacidad"))


def hut(*, columns="30x30 cm", beams="25x30 cm", **tables):
    """One bay and one storey, which is quick."""
    tables["estructura"] = {"luces_x": ["3,5 m"], "luces_y": ["3 m"]} | tables.get("estructura", {})
    roof = storey(altura="2,5 m", uso="cubierta", paredes="0 kN/m2", columnas=columns, vigas=beams)
    return calculate(house(storeys=[roof], **tables))


def refilled(result, checks):
    return replace(result, checklist=checklist_frames.checklist(replace(result, checks=tuple(checks))))


def test_every_item_is_listed_once_and_a_verdict_always_has_its_check(house_result):
    assert [entry.id for entry in house_result.checklist] == KEYS
    assert len(set(KEYS)) == len(KEYS)
    for entry in house_result.checklist:
        if entry.state in (State.PASSES, State.FAILS):
            assert entry.governing in house_result.checks
            assert entry.governing.passes == (entry.state is State.PASSES)
        else:
            assert entry.remark


def test_both_sides_of_the_least_sizes_and_strength():
    keys = ("columna_lado", "viga_seccion", "fc_minimo")
    at_limit = hut(materiales={"fc": "21 MPa"})
    under = hut(columns="29x30 cm", beams="24x30 cm", materiales={"fc": "20 MPa"})
    assert states(at_limit, *keys) == ["cumple"] * 3
    assert states(under, *keys) == ["no cumple"] * 3
    assert [figures(under, key) for key in keys] == [pytest.approx(pair) for pair in ((300, 290), (250, 240), (21, 20))]


def test_both_sides_of_the_ratio_of_a_columns_sides():
    assert states(hut(columns="75x30 cm"), "columna_relacion") == ["cumple"]
    assert figures(slender := hut(columns="80x30 cm"), "columna_relacion") == pytest.approx((0.4, 30 / 80))
    assert states(slender, "columna_relacion") == ["no cumple"]


def test_without_soil_data_the_foundation_is_not_verified():
    keys = [key for key in GROUPS["Cimentación y muros de contención"] if key != "contencion"]
    result = hut(sitio={"q_admisible": None})
    assert set(states(result, *keys)) == {"no verificado"}
    assert "q_admisible" in entries(result)["presion_suelo"]["nota"]


def test_what_does_not_apply_and_what_is_left_to_the_site(house_result):
    assert set(states(house_result, "pisos", "densidad", "columna_axial", "fc_liviano")) == {"no aplica"}
    assert set(states(house_result, "curado", "longitud_confinada")) == {"verificar en obra"}
    assert states(house_result, "deslizamiento") == ["no verificado"]


def test_with_no_checks_nothing_is_ticked_and_nothing_stops_applying(house_result):
    for before, after in zip(house_result.checklist, refilled(house_result, ()).checklist, strict=True):
        assert after.state is (State.NOT_CHECKED if before.state in (State.PASSES, State.FAILS) else before.state)


def test_one_footing_left_unchecked_keeps_the_item_from_passing(house_result):
    kept = (c for c in house_result.checks if (c.id, c.element) != ("punzonamiento", "P-B2"))
    assert states(house_result, "punzonamiento") == ["cumple"]
    entry = entries(refilled(house_result, kept))["punzonamiento"]
    assert (entry["estado"], entry["nota"]) == ("no verificado", "No se comprobó en P-B2.")


@pytest.mark.parametrize(("start", "failed"), [("V", "viga_cuantia"), ("C", "columna_cuantia_maxima")])
def test_an_id_that_beams_and_columns_share_fails_only_its_own_item(house_result, start, failed):
    own = next(c for c in house_result.checks if c.id == "cuantia_maxima" and c.element.startswith(start))
    result = refilled(house_result, (*house_result.checks, replace(own, demand=2 * own.capacity)))
    before = {entry.id for entry in house_result.checklist if entry.state is State.FAILS}
    assert {entry.id for entry in result.checklist if entry.state is State.FAILS} - before == {failed}


@given(ratios=st.lists(st.floats(0, 2), min_size=1, max_size=6))
def test_an_item_passes_only_if_all_of_its_checks_do(house_result, ratios):
    checks = [replace(house_result.checks[0], demand=ratio, capacity=1.0) for ratio in ratios]
    first = fill(checks, {KEYS[0]: From((checks[0].id,))}, {})[0]
    assert (first.state is State.PASSES) == (max(ratios) <= 1 + 1e-9)
    assert first.governing.ratio == pytest.approx(max(ratios), abs=1e-6)
