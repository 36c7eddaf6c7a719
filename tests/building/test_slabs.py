from types import SimpleNamespace

import pytest
from support.buildings import house, random_building
from support.calculator import assert_checks_by_hand
from support.sheets import values

from constru_nb import calculate
from constru_nb.building.slabs import design_floor
from constru_nb.calc.step import FormulaStep
from constru_nb.report.building.slabs import slabs
from constru_nb.report.markdown import to_markdown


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
