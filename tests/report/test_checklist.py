"""The checklist's states. Limits are those of NEC-SE-HM and NEC-SE-VIVIENDA; the figures are worked by hand."""

import tomllib
from dataclasses import replace
from importlib import import_module
from pkgutil import walk_packages

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import house, storey

import constru_nb
from constru_nb import calculate
from constru_nb.building import checklist_frames, checklist_masonry
from constru_nb.building.checklist import From, fill
from constru_nb.building.checklist_items import GROUPS
from constru_nb.calc.check import Rule
from constru_nb.calc.checklist import State
from constru_nb.registry import shipped
from constru_nb.report import summary
from constru_nb.report.anchors import Anchors
from constru_nb.report.building import chapters
from constru_nb.report.markdown import to_markdown
from constru_nb.report.masonry import chapters as masonry_chapters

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


def small_frame(span="3,5 m", system="portico_vivienda", **ground):
    structure = {"sistema": system, "luces_x": [span]}
    return hut(columns="25x25 cm", beams="20x25 cm", estructura=structure, sitio={"uso": "vivienda"}, terreno=ground)


def masonry(example, **materials):
    data = tomllib.loads((shipped("templates") / "ejemplos" / f"{example}.toml").read_text("utf-8"))
    data["materiales"] |= materials
    data["terreno"]["junta"] = "25 mm"
    return calculate(data)


@pytest.fixture(scope="module")
def small():
    return small_frame(pendiente="30 %", desnivel="40 cm", cambia_suelo=False, junta="25 mm")


@pytest.fixture(scope="module")
def confined():
    return masonry("vivienda_mamposteria", junta="20 mm", f_pieza="2 MPa")


@pytest.fixture(scope="module")
def reinforced():
    return masonry("casa_bloque_armado", f_relleno="12 MPa")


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


def test_every_id_that_an_item_needs_is_one_that_a_house_really_checks(house_result, small, confined, reinforced):
    for sources, kinds, results in (
        (checklist_frames.SOURCES, checklist_frames.KINDS, (house_result, small)),
        (checklist_masonry.CONFINED, checklist_masonry.KINDS, (confined,)),
        (checklist_masonry.REINFORCED, checklist_masonry.KINDS, (reinforced,)),
    ):
        needed = {each for source in sources.values() if isinstance(source, From) for each in source.needs}
        assert {*needed, *kinds.values()} - {check.id for result in results for check in result.checks} == set()
        assert set(sources) <= set(KEYS)


def test_every_optional_id_is_that_of_a_rule():
    modules = (
        import_module(each.name) for each in walk_packages(constru_nb.__path__, "constru_nb.") if _holds_rules(each)
    )
    declared = {value.id for module in modules for value in vars(module).values() if isinstance(value, Rule)}
    for sources in (checklist_frames.SOURCES, checklist_masonry.CONFINED, checklist_masonry.REINFORCED):
        assert {each for source in sources.values() if isinstance(source, From) for each in source.also} <= declared


def _holds_rules(module):
    return module.name.startswith(("constru_nb.codes.", "constru_nb.sheets."))


def test_a_small_frame_answers_the_housing_items_on_both_sides_of_their_limits(small):
    joints = ("junta_pendiente", "junta_desnivel", "junta_suelo", "junta_espesor")
    beyond = small_frame("5,1 m", pendiente="31 %", desnivel="41 cm", cambia_suelo=True, junta="24 mm")
    assert states(small, "luces", *joints) == ["cumple"] * 5
    assert states(beyond, "luces", *joints) == ["no cumple"] * 5
    assert figures(beyond, "luces") == pytest.approx((5.1, 5))
    assert figures(small, "columna_lado") == pytest.approx((200, 250))
    assert states(small, "confinamiento") == ["no aplica"]
    assert [entry.id for entry in small.checklist if entry.state is State.NOT_CHECKED] == ["deslizamiento"]


def test_a_house_with_no_slab_has_no_floor_openings_to_check():
    result = calculate(constru_nb.example("casa_costa"))
    assert {entries(result)[key]["estado"] for key in ("aberturas", "abertura_mayor")} == {State.NOT_APPLICABLE.value}


def test_a_small_frame_without_ground_data_does_not_verify_its_joints():
    result = small_frame(system="portico_electrosoldado")
    left = [entry.id for entry in result.checklist if entry.state is State.NOT_CHECKED]
    assert left == ["junta_pendiente", "junta_desnivel", "junta_suelo", "junta_espesor", "deslizamiento"]


def test_both_sides_of_the_masonry_items(confined, reinforced):
    poor = masonry("vivienda_mamposteria", junta="21 mm", f_pieza="1,9 MPa")
    assert states(confined, "junta_mortero", "piezas", "confinantes", "densidad") == ["cumple"] * 4
    assert states(poor, "junta_mortero", "piezas") == ["no cumple"] * 2
    assert (figures(poor, "junta_mortero"), figures(poor, "piezas")) == (
        pytest.approx((21, 20)),
        pytest.approx((2, 1.9)),
    )
    assert states(confined, "fm_minimo", "columna_fuerte", "bloques") == ["no aplica", "no aplica", "verificar en obra"]
    assert states(reinforced, "fm_minimo", "confinantes", "temperatura") == ["cumple", "no aplica", "no verificado"]
    assert figures(reinforced, "fm_minimo") == pytest.approx((10, 10))


@pytest.mark.parametrize("name", ["small", "confined", "reinforced"])
def test_each_kind_of_house_prints_what_it_links_to(request, name):
    result = request.getfixturevalue(name)
    own = (chapters if name == "small" else masonry_chapters).CHAPTERS
    blocks = [block for chapter in (*own.values(), summary.conclusions) for block in chapter(result)]
    anchors = Anchors(result)
    anchors.add(blocks)
    assert anchors.missing(blocks) == set()
    text = "\n".join(to_markdown(block, "SI", anchors) for block in own["lista_de_verificacion"](result))
    assert text.count("](#") == sum(each.governing is not None or each.step is not None for each in result.checklist)


def test_a_masonry_houses_specifications_hold_its_materials(confined, reinforced):
    brick, block = (
        " ".join(to_markdown(each, "SI") for each in masonry_chapters.CHAPTERS["especificaciones"](result)).replace(
            "\xa0", " "
        )
        for result in (confined, reinforced)
    )
    assert all(
        words in brick for words in ("Confinada, con", "Macizas, de arcilla", "De 2 cm", "vigas de confinamiento")
    )
    assert all(words in block for words in ("f′m = 10 MPa", "13 MPa", "De 12 MPa, en las celdas", "150 kN/m²"))
    assert "Mortero de relleno" not in brick
