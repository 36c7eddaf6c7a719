import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids, house, random_building, storey
from support.calculator import assert_checks_by_hand
from support.members import fibre_ratio

from constru_nb import calculate
from constru_nb.calc.step import FormulaStep
from constru_nb.report.building.chapters import CHAPTERS
from constru_nb.report.markdown import to_markdown


def test_a_sound_house_passes_with_every_member_checked(house_result):
    assert house_result.passes
    elements = {check_id: set() for check_id in ("flexion", "flexocompresion", "columna_fuerte", "presion_suelo")}
    for check in house_result.checks:
        elements.get(check.id, set()).add(check.element)
    assert [len(each) for each in elements.values()] == [24, 18, 36, 9]


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({"every_storey": {"vigas": "25x29 cm"}}, "sistema_permitido"),
        ({"every_storey": {"columnas": "25x25 cm"}}, "dimension_minima"),
        ({"every_storey": {"columnas": "30x30 cm", "vigas": "30x60 cm"}}, "columna_fuerte"),
        ({"every_storey": {"vigas": "45x40 cm"}}, "ancho_maximo"),
        ({"every_storey": {"losa": "alivianada 15 cm"}}, "espesor_losa"),
        ({"every_storey": {"uso": "bodega_pesada", "paredes": "8 kN/m2"}}, "flexion"),
        ({"storeys": [storey(), storey(columnas="40x45 cm")]}, "continuidad_columna"),
        ({"sitio": {"q_admisible": "30 kPa"}}, "presion_suelo"),
        ({"materiales": {"fc": "180 kg/cm2"}}, "fc_minimo"),
    ],
)
def test_each_weakness_fails_its_check(changes, failure):
    assert failure in failed_ids(calculate(house(**changes)))


def test_a_ten_centimetre_drop_earns_r_8():
    assert "sistema_permitido" not in failed_ids(calculate(house(every_storey={"vigas": "25x30 cm"})))


def test_a_column_of_the_house_agrees_with_a_fibre_model(house_result):
    column = house_result.stacks[0].lowest
    expected = fibre_ratio(column.section, column.demands[column.governing])
    assert column.calculation.ratio("flexocompresion") == pytest.approx(expected, rel=4e-3)


def test_without_soil_data_the_foundation_is_declared_unchecked():
    result = calculate(house(sitio={"q_admisible": None}))
    assert not any(check.id == "presion_suelo" for check in result.checks)
    assert any("q_admisible" in line for line in result.unchecked)
    assert any("cimentación" in line for line in result.notices)


def test_every_default_is_printed_as_an_assumption(house_result):
    keys = ("importancia", "sitio.desplante", "materiales.recubrimiento")
    assert all(any(key in line for line in house_result.assumptions) for key in keys)
    assert not any("sitio.desplante" in line for line in calculate(house(sitio={"desplante": "1 m"})).assumptions)


def test_a_seismic_weight_under_the_computed_one_is_noticed():
    assert "menor que el calculado" in calculate(house(every_storey={"peso_sismico": "300 kN"})).notices[0]


def test_results_do_not_depend_on_the_units_typed(house_result):
    local = calculate(
        house(
            materiales={"fc": f"{25e2 / 9.80665!r} kg/cm2", "fy": f"{420e2 / 9.80665!r} kg/cm2"},
            estructura={"luces_x": ["400 cm", "5000 mm"]},
            every_storey={"columnas": "0,4x0,4 m", "acabados": f"{1000 / 9.80665!r} kg/m2"},
        )
    )
    assert (local.system, house_result.system) == ("MKS", "SI")
    assert [c.ratio for c in local.checks] == pytest.approx([c.ratio for c in house_result.checks], rel=1e-6, abs=1e-9)


def test_turning_the_building_swaps_its_directions():
    first = calculate(house(every_storey={"columnas": "50x35 cm"}))
    turned = calculate(
        house(
            every_storey={"columnas": "35x50 cm"}, estructura={"luces_x": ["4 m", "3,5 m"], "luces_y": ["4 m", "5 m"]}
        )
    )
    assert first.values["deriva_x"].si == pytest.approx(turned.values["deriva_y"].si)
    for check_id in ("flexion", "flexocompresion", "columna_fuerte", "cortante_nudo", "presion_suelo"):
        ratios = [sorted(c.ratio for c in result.checks if c.id == check_id) for result in (first, turned)]
        assert ratios[0] == pytest.approx(ratios[1], rel=1e-3)


@settings(max_examples=8)
@given(st.floats(0, 10), st.floats(1, 5))
def test_more_load_never_passes_more_easily(walls, extra):
    light, heavy = (
        calculate(house(storeys=[storey(paredes=f"{load:.2f} kN/m2")] * 2)) for load in (walls, walls + extra)
    )
    assert light.passes or not heavy.passes
    assert (heavy.values["deriva_x"].si > light.values["deriva_x"].si).all()


@pytest.mark.parametrize("seed", range(14))
def test_any_building_is_in_equilibrium_and_its_printed_steps_hold(seed):
    result = calculate(random_building(seed))
    assert "equilibrio" not in failed_ids(result)
    assert json.loads(json.dumps(result.to_json(), allow_nan=False))["cumple"] == (not failed_ids(result))
    for block in (block for chapter in CHAPTERS.values() for block in chapter(result)):
        assert to_markdown(block, result.system)
        if isinstance(block, FormulaStep):
            assert_checks_by_hand(block.shown_in(result.system))


@pytest.mark.parametrize(
    ("spans", "shallow"),
    [(["6,4 m"], False), (["6,41 m"], True), (["7,4 m", "8,4 m", "4 m"], False), (["7,41 m", "4 m"], True)],
)
def test_beam_depth_controls_deflection(spans, shallow):
    """40 cm times 16, 18.5 and 21."""
    result = calculate(house(storeys=[storey(uso="cubierta")], estructura={"luces_x": spans}))
    assert ("altura_viga" in failed_ids(result)) == shallow
