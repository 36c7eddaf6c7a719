from types import SimpleNamespace

import pytest
from support.buildings import failed_ids, house, random_building, roofed_storey, shaped_house, step_values, storey
from support.calculator import assert_checks_by_hand
from support.sheets import values

from constru_nb import calculate
from constru_nb.building.input import BuildingInput
from constru_nb.building.model import build_model
from constru_nb.building.slabs import design_floor
from constru_nb.calc.blocks import Figure
from constru_nb.calc.step import FormulaStep
from constru_nb.report.building.slabs import slabs
from constru_nb.report.markdown import to_markdown
from constru_nb.sheets.materials import material_properties


def floor_of(luces_x, luces_y, **storey):
    return design_floor(
        calculate(house(estructura={"luces_x": luces_x, "luces_y": luces_y}, every_storey=storey)).model, 0
    )


def test_every_panel_of_a_sound_house_passes(house_result):
    for index in range(2):
        floor = design_floor(house_result.model, index)
        assert len({each.element for each in floor.calculations}) == 4
        assert all(each.passes for each in floor.calculations)


def test_a_single_panel_by_hand():
    # wu = 1.2 × 6.312 + 3.2 = 10.774, and M = 0.0772 × wu × 4². Half of it takes 1Ø10 a rib: 157 mm², and 131 of mesh.
    floor = floor_of(["4 m"], ["4 m"])
    assert floor.panels[0].directions["x"].bottom.moment == pytest.approx(13308, rel=2e-3)
    assert floor.top_steel == pytest.approx(288e-6, rel=1e-3)


@pytest.mark.parametrize(("index", "use", "walls"), [(0, "vivienda", "2 kN/m2"), (1, "cubierta", "0 kN/m2")])
def test_the_largest_panel_matches_the_losa_template(house_result, index, use, walls):
    alone = values(
        "losa",
        **{"tipo": "dos_direcciones", "losa": "alivianada 20 cm", "luces": ["5 m", "4 m"], "vigas": "25x40 cm"},
        **{"continuos_x": 1, "continuos_y": 1, "fc": "25 MPa", "fy": "420 MPa"},
        **{"uso": use, "acabados": "1 kN/m2", "paredes": walls},
    )
    along = design_floor(house_result.model, index).panels[2].directions["y"]
    assert (along.bottom.moment, along.top.moment) == pytest.approx((alone["Mu_pos_y"] * 1e3, alone["Mu_neg_y"] * 1e3))


def test_a_narrow_panel_takes_its_neighbours_moment_and_the_shear_that_balances_it():
    wide, narrow = (each.directions["x"] for each in floor_of(["4,5 m", "1,5 m"], ["4,5 m"]).panels)
    assert narrow.top.moment == pytest.approx(wide.top.moment)
    assert narrow.shear > narrow.top.moment / 1.25


def test_heavy_floors_get_a_band_and_a_notice():
    floor = floor_of(["4 m"] * 2, ["4 m"] * 2, uso="almacen_pisos_superiores")
    assert floor.governing.passes
    assert all(each.band for each in floor.panels)
    assert "macizarse" in next(floor.notices)


@pytest.mark.parametrize("seed", range(4))
def test_the_chapter_prints_and_its_steps_hold(seed):
    model = calculate(random_building(seed)).model
    floors = tuple(design_floor(model, index) for index in range(len(model.floors)))
    for block in slabs(SimpleNamespace(slabs=floors, system="MKS")):
        assert to_markdown(block, "MKS")
        if isinstance(block, FormulaStep):
            assert_checks_by_hand(block.shown_in("MKS"))


def lower_floor(luces_x=("4 m", "4 m"), luces_y=("4 m", "4 m"), system="portico_especial", **shape):
    """Under a full roof, without the frame's design."""
    roof = storey(uso="cubierta", **{key: shape[key] for key in ("sin_vanos", "sin_columnas") if key in shape})
    data = house(storeys=[storey(**shape), roof], estructura={"luces_x": luces_x, "luces_y": luces_y})
    building = BuildingInput.model_validate({key: value for key, value in data.items() if key != "plantilla"})
    building = building.model_copy(update={"estructura": building.estructura.model_copy(update={"sistema": system})})
    return design_floor(build_model(building, material_properties(building.materiales)[0]), 0)


def by_place(floor):
    return {each.place: each for each in floor.placed}


@pytest.mark.parametrize("gone", [{"sin_vanos": ["B2-C3"]}, {"huecos": [{"vano": "B2-C3"}]}])
def test_a_missing_panel_or_a_whole_void_leaves_its_neighbours_discontinuous(gone):
    ends = {
        place: each.design.task.spanning.panel.continuous_ends for place, each in by_place(lower_floor(**gone)).items()
    }
    assert ends == {(0, 0): (1, 1), (0, 1): (0, 1), (1, 0): (1, 0)}


def test_a_void_breaks_the_continuity_only_of_the_sides_that_it_touches():
    panels = by_place(lower_floor(huecos=[{"vano": "A1-B2", "medidas": "2x3 m", "esquina": "B1"}]))
    voided, beside = (panels[place].design.task.spanning for place in ((0, 0), (1, 0)))
    assert (voided.panel.continuous_ends, voided.panel.shared_ends) == ((0, 1), (1, 1))
    assert (beside.panel.continuous_ends, beside.panel.shared_ends) == ((0, 1), (1, 1))
    assert (voided.void.far, voided.void.held) == ((True, False), (1, 1))
    assert [(each.axis, each.place) for each in panels[0, 0].design.trims] == [("x", 3), ("y", 2)]
    # wu = 10.774 over 3 m and half of it over 1 m: R = 20.875, and M = R²/(2 wu).
    assert panels[0, 0].design.directions["y"].bottom.moment == pytest.approx(20223, rel=1e-3)
    assert panels[0, 1].design.directions["y"].top.moment == panels[0, 0].design.directions["y"].top.moment


def test_a_void_along_a_side_parts_two_panels():
    panels = by_place(lower_floor(huecos=[{"vano": "A1-B2", "medidas": "2x4 m", "esquina": "B1"}]))
    assert [panels[place].design.task.spanning.panel.shared_ends for place in ((0, 0), (1, 0))] == [(0, 1), (0, 1)]


@pytest.mark.parametrize(("edge", "place", "side"), [("A1-B1", (0, 0), 2), ("C2-C3", (1, 1), 1)])
def test_a_cantilever_is_anchored_in_the_panel_behind(edge, place, side):
    floor = lower_floor(volados=[{"borde": edge, "longitud": "1,2 m", "fachada": "4 kN/m"}])
    (cantilever,), behind = floor.cantilevers, by_place(floor)[place]
    # Its shear of 26 kN needs 20 cm of solid band, which adds 1.488/6. MD = 6.56 × 0.72 + 4.8 = 9.523, kv = 0.7936,
    # and hail is 1 + 1: 1.9936 × 9.523 + (2 + 0.2 × 2) × 0.72.
    assert cantilever.design.directions["x"].top.moment == pytest.approx(20713, rel=1e-3)
    assert behind.design.directions["xy"[side // 2]].top.moment == pytest.approx(20713, rel=1e-3)
    # 2 × 20.713/(0.45 × 4.312 × 4) passes the span; elsewhere, 0.125 + 0.3 × 3.75.
    assert behind.top_reach == pytest.approx([4 if each == side else 1.25 for each in range(4)])
    assert "deflexion_losa" in {check.id for check in cantilever.design.calculation.checks}


def test_a_balcony_takes_its_own_live_load():
    (balcony,) = lower_floor(volados=[{"borde": "A1-B1", "longitud": "1 m", "balcon": True}]).cantilevers
    assert balcony.design.task.loads.live == pytest.approx(4800)


def test_a_cantilever_that_is_strong_and_deep_enough_can_still_crack_its_facade():
    floor = lower_floor(volados=[{"borde": "A1-B1", "longitud": "1,4 m", "fachada": "4 kN/m"}])
    assert failed_ids(floor.cantilevers[0].design.calculation) == {"deflexion_losa"}


def test_each_panel_sees_its_own_beams_and_their_spans():
    def stiffness(**shape):
        return [step_values(each)["alpha_v"][0] for each in lower_floor(**shape).calculations]

    # 0.25 × 0.4³/(4 × 0.145³) = 1.31.
    assert stiffness(secciones=[{"elemento": "A1-B1", "seccion": "25x30 cm"}]) == pytest.approx(
        [1.31 * 27 / 64, 1.31, 1.31, 1.31], rel=5e-3
    )
    assert stiffness(sin_columnas=["B1"]) == pytest.approx([1.31 / 4, 1.31, 1.31 / 4, 1.31], rel=5e-3)


def test_band_beams_carry_a_slab_only_in_the_systems_that_allow_them():
    assert failed_ids(lower_floor(vigas="35x25 cm").governing) == {"rigidez_vigas"}
    floor = lower_floor(vigas="35x25 cm", system="portico_vigas_banda")
    assert floor.governing.passes
    assert (
        floor.panels[0].directions["x"].top.moment > lower_floor(vigas="35x60 cm").panels[0].directions["x"].top.moment
    )


def test_the_chapter_of_a_shaped_house_and_of_one_with_no_slab():
    blocks = list(slabs(calculate(shaped_house())))
    text = "\n".join(to_markdown(block, "SI") for block in blocks if not isinstance(block, Figure))
    assert all(words in text for words in ("Nervios de borde", "Armado de los volados", "Deflexión en la punta"))
    for block in blocks:
        if isinstance(block, FormulaStep):
            assert_checks_by_hand(block)
    assert [block.text for block in slabs(calculate(house(storeys=[roofed_storey()])))] == [
        "La estructura no tiene losas."
    ]
