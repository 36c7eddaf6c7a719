import numpy as np
import pytest
from support.buildings import house, storey

from constru_nb import InputError, calculate
from constru_nb.building.footings import base_loads
from constru_nb.codes.nec_cg.loads import uses
from constru_nb.registry import Job

REDUCED = {"reducir_carga_viva": True}
WIDE = {"luces_x": ["6 m"] * 2, "luces_y": ["6 m"] * 2}


def test_wind_forces_by_hand():
    # 30 m/s, category B, at 4.5 m (the 5 m row) and 6 m: σ = 0.86 and 0.868.
    # cf = 0.8 + 0.6, on 3 m and 1.5 m of façade.
    result = calculate(house(viento={"velocidad": "30 m/s", "categoria": "B"}))
    per_metre = np.array([0.625 * 25.8**2 * 1.4 * 3, 0.625 * 26.04**2 * 1.4 * 1.5]) / 1000
    assert result.values["viento_x"].value == pytest.approx(7.5 * per_metre)
    assert result.values["viento_y"].value == pytest.approx(9 * per_metre)


def test_wind_acts_at_the_middle_of_the_facade():
    result = calculate(house(estructura={"luces_x": ["2 m", "2 m", "7 m"]}))
    reactions, nodes = result.wind.solutions[1].reactions, result.model.grid.nodes
    about_origin = (np.cross(nodes, reactions[:, :3]) + reactions[:, 3:]).sum(axis=0)[2]
    assert -about_origin == pytest.approx(5.5 * result.wind.forces[1].sum())


def test_a_strong_wind_governs_where_the_earthquake_is_weak():
    result = calculate(house(sitio={"ciudad": "Nueva Loja", "suelo": "A"}, viento={"velocidad": "70 m/s"}))
    assert "Wx" in result.lines[0, 0, 0].spans[0].demands.hogging_start.combination


def test_alternate_spans_by_the_three_moment_equation(monkeypatch):
    # Three equal spans, triangular load, on columns made too limp to restrain them; the support moment is 1.25 times
    # that of a uniform load of the same total. Midspan of the middle span, in units of W·L:
    # all loaded 1/6 − 0.125 = 0.0417; the middle one alone 1/6 − 0.0625 = 0.1042.
    shape = {"luces_x": ["5 m"] * 3, "luces_y": ["5 m"]}
    floor = storey(uso="bodega_pesada", columnas="80x80 cm", vigas="25x40 cm")
    monkeypatch.setattr("constru_nb.codes.nec_ds.forces.COLUMN_CRACKING", 1e-4)
    cases = (result := calculate(house(storeys=[floor], estructura=shape))).cases
    _, moments = cases.gravity_diagrams(result.model.grid.beams[0][0, 0, 1:2], np.array([[2.5]]))
    live = [
        moment[0, 0] / (12e3 * 6.25 * 5) for moment, case in zip(moments, cases.cases, strict=True) if case.load == "L"
    ]
    assert (live[0], max(live)) == pytest.approx((0.0417, 0.1042), rel=0.02)


def test_alternate_spans_raise_the_design_moments_and_can_be_turned_off():
    data = {"storeys": [storey(uso="bodega_liviana")], "estructura": {"luces_x": ["6 m", "4 m", "6 m"]}}
    on, off = (calculate(house(**data, cargas={"vanos_alternados": flag})) for flag in (True, False))
    sagging = [result.lines[0, 0, 1].spans[1].demands.sagging for result in (on, off)]
    assert sagging[0].value > 1.1 * sagging[1].value
    assert "con la viva" in sagging[0].combination
    assert any("vanos alternados" in line for line in off.unchecked)


def test_complementary_patterns_add_up_to_the_whole_live_load(house_result):
    cases = house_result.cases
    live = {case.pattern: case.end_forces for case in cases.cases if case.load == "L"}
    masks = [mask for _, mask in cases.patterns]
    pairs = [(a, b) for a in range(len(masks)) for b in range(a) if (masks[a] != masks[b]).all()]
    assert len(pairs) >= 3
    for a, b in pairs:
        np.testing.assert_allclose(live[a] + live[b], live[None], atol=1e-6)


def share(result, member, case="L"):
    return result.cases.reductions.shares[case][member]


def test_live_load_reduction_by_hand():
    # Interior column under two floors: 0.25 + 4.57 / √(4 × 72). Under one: √144. Interior beam: 2 × 18 m² is under 37.
    storeys = [storey(), storey(), storey(uso="cubierta")]
    result = calculate(house(storeys=storeys, estructura=WIDE, cargas=REDUCED, sitio={"altitud": "10 m"}))
    grid = result.model.grid
    assert [share(result, member) for member in grid.columns[:, 1, 1]] == pytest.approx([0.51929, 0.63083, 1], rel=1e-4)
    assert share(result, grid.beams[0][0, 1, 0]) == 1
    assert share(result, grid.columns[0, 1, 1], "Lr") == pytest.approx(0.6 / 0.7)
    assert result.values["reaccion_L"].value == pytest.approx(2 * 2 * 144)
    whole = calculate(house(storeys=storeys, estructura=WIDE, sitio={"altitud": "10 m"}))
    member = grid.columns[0, 1, 1]
    reduced_load, whole_load = (
        base_loads(each.cases, each.cases.service, member).axial.max() for each in (result, whole)
    )
    live, roof = (whole.model.gravity[case].end_forces[member, 0] for case in ("L", "Lr"))
    assert whole_load - reduced_load == pytest.approx(0.48071 * live + roof / 7, rel=1e-3)


def test_a_large_beam_is_reduced_but_no_roof_in_the_andes_and_nothing_under_an_assembly():
    layout = {"luces_x": ["8 m"] * 2, "luces_y": ["8 m"] * 2}
    storeys = [storey(), storey(uso="gimnasio"), storey(uso="cubierta")]
    result = calculate(house(storeys=storeys, estructura=layout, cargas=REDUCED, sitio={"importancia": 1}))
    grid = result.model.grid
    assert share(result, grid.beams[0][0, 1, 0]) == pytest.approx(0.25 + 4.57 / 8)
    assert share(result, grid.columns[0, 1, 1]) == 1
    assert result.cases.reductions.shares["Lr"].min() == 1


def test_a_top_slab_in_the_andes_is_a_roof_whatever_its_use():
    result = calculate(house(storeys=[storey(uso="terraza")], estructura=WIDE, cargas=REDUCED))
    assert result.cases.reductions.shares["L"].min() == 1


def test_half_the_live_load_only_where_the_uses_allow_it():
    names = calculate(house(cargas={"factor_L_reducido": True})).cases.strength.names
    assert any(name.startswith("1,2 D + 0,5 L + 0,2 S + Ex") for name in names)
    with pytest.raises(InputError, match="garaje"):
        calculate(house(storeys=[storey(uso="garaje")], cargas={"factor_L_reducido": True}))


def test_piled_hail_over_the_minimum():
    assert calculate(house(cargas={"altura_granizo": "20 cm"})).values["reaccion_S"].value == pytest.approx(
        1.96133 * 67.5
    )


def test_any_use_of_tabla_9_loads_a_floor_or_asks_for_its_load():
    for key, use in uses().items():
        data = house(storeys=[storey(uso=key)], sitio={"importancia": 1.5})
        if use.uniform and key != "toldo_lona":
            assert Job.of(data).data.pisos[0].live_load == use.uniform
        else:
            with pytest.raises(InputError, match=r"pisos\[1\]\.uso"):
                Job.of(data)
    own = house(storeys=[storey(uso="oficinas_archivo", carga_viva="5 kN/m2")])
    assert calculate(own).values["reaccion_L"].value == pytest.approx(5 * 67.5)


def test_a_building_over_the_wind_table_is_refused():
    with pytest.raises(InputError, match="150 m"):
        calculate(house(storeys=[storey()] * 51))
