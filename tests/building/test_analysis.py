from dataclasses import replace

import numpy as np
import pytest
from support import oracle
from support.buildings import failed_ids, house, storey

from constru_nb import calculate
from constru_nb.building.footings import base_loads
from constru_nb.building.patches import Carriers
from constru_nb.building.regularity import mass_ratios
from constru_nb.codes.nec_ds.forces import SECOND_ORDER_FACTOR

UNEVEN = house(storeys=[storey(columnas="50x35 cm", altura="3,4 m"), storey(columnas="40x35 cm", vigas="30x45 cm")])


def values(data):
    return {name: entry["valor"] for name, entry in calculate(data).to_json()["valores"].items()}


@pytest.fixture(scope="module")
def uneven():
    return calculate(UNEVEN)


@pytest.fixture(scope="module")
def pynite(uneven):
    """The same building, with its sections and 45° loads worked out here from the input."""
    grid, floors = uneven.model.grid, uneven.model.floors
    sections = []
    for i, j in grid.members:
        is_upper = grid.nodes[j, 2] > 4
        column, beam = ((0.40, 0.35, 0.8), (0.30, 0.45, 0.5)) if is_upper else ((0.50, 0.35, 0.8), (0.25, 0.40, 0.5))
        sections.append(column if grid.nodes[i, 2] != grid.nodes[j, 2] else beam)
    model = oracle.pynite_frame(grid.nodes, grid.members, sections, np.flatnonzero(grid.nodes[:, 2] == 0), 23.5e9)
    for index, ((i, j), (width, depth, _)) in enumerate(zip(grid.members, sections, strict=True)):
        model.add_member_dist_load(f"M{index}", "FY", -24e3 * width * depth, -24e3 * width * depth, case="D")
        start, chord = grid.nodes[i], grid.nodes[j] - grid.nodes[i]
        if chord[2]:
            continue
        length, others = chord.sum(), ([0, 4, 7.5] if chord[0] else [0, 4, 9])
        at = others.index(start[1] if chord[0] else start[0])
        for panel in np.diff(others)[max(at - 1, 0) : at + 1]:
            ramp = min(panel, length) / 2
            peak = -(3312 + 1000 + 2000) * ramp
            for a, b, first, last in (
                (0, ramp, 0, peak),
                (ramp, length - ramp, peak, peak),
                (length - ramp, length, peak, 0),
            ):
                if b > a:
                    model.add_member_dist_load(f"M{index}", "FY", first, last, a, b, case="D")
    for level, floor in enumerate(floors):
        hub = oracle.add_diaphragm(model, grid.nodes, grid.node_numbers[level + 1].ravel(), f"H{level}")
        x, y = uneven.seismic.directions
        arm = np.array(floor.centre) - hub[:2]
        model.add_node_load(f"H{level}", "FX", x.lateral.forces[level], "Ex")
        model.add_node_load(f"H{level}", "MY", -arm[1] * x.lateral.forces[level], "Ex")
        model.add_node_load(f"H{level}", "FZ", -y.lateral.forces[level], "Ey")
        model.add_node_load(f"H{level}", "MY", arm[0] * y.lateral.forces[level], "Ey")
        model.add_node_load(f"H{level}", "MY", 0.05 * 9 * y.lateral.forces[level], "Ty")
    for case in ("D", "Ex", "Ey", "Ty"):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize("case", ["D", "Ex", "Ey", "Ty"])
def test_displacements_and_end_forces_agree_with_pynite(uneven, pynite, case):
    grid, (x, y) = uneven.model.grid, uneven.seismic.directions
    ours = {"D": uneven.model.gravity["D"], "Ex": x.direct, "Ey": y.direct, "Ty": y.twist}[case]
    oracle.assert_close(ours.displacements, oracle.displacements(pynite, len(grid.nodes), case))
    forces = oracle.to_global(grid.nodes, grid.members, ours.end_forces)
    oracle.assert_close(forces, oracle.global_end_forces(pynite, len(grid.members), case))


def test_the_drift_is_that_of_the_worst_column_in_pynite(uneven, pynite):
    grid = uneven.model.grid
    direct, twist = (oracle.displacements(pynite, len(grid.nodes), case)[grid.node_numbers, 1] for case in ("Ey", "Ty"))
    worst = (np.abs(np.diff(direct, axis=0)) + np.abs(np.diff(twist, axis=0))).max(axis=(1, 2)) / [3.4, 3]
    assert uneven.values["deriva_y"].value == pytest.approx(0.75 * 8 * worst, rel=2e-3)


def test_the_hogging_envelope_by_hand_from_pynite(uneven, pynite):
    # Dead load, live load (2 of every 6.312 kN/m² on the slab) and earthquake bound the moment at the face.
    span = uneven.lines[0, 0, 1].spans[1]
    member = pynite.members[f"M{uneven.model.grid.beams[0][0, 1, 1]}"]
    dead, quake = member.moment("Mz", 0.25, "D"), abs(member.moment("Mz", 0.25, "Ex"))
    assert 1.2 * dead + quake + 0.2 * dead < span.demands.hogging_start.value < 1.2 * dead + 1.05 * quake + 0.32 * dead


def test_opensees_two_storeys():
    # OpenSees 3.7 with the same model.
    common = {"altura": "2.7 m", "columnas": "35x35 cm", "vigas": "25x35 cm"}
    storeys = [storey(peso_sismico="750 kN", **common), storey(peso_sismico="520 kN", uso="cubierta", **common)]
    found = values(
        house(
            storeys=storeys, materiales={"fc": "21 MPa"}, estructura={"luces_x": ["4 m"] * 3, "luces_y": ["3.5 m"] * 2}
        )
    )
    expected = {
        "Tx": 0.327814,
        "Ty": 0.327187,
        "Vx": 188.976,
        "V_modal_x": 164.984,
        "V_modal_y": 165.016,
        "reaccion_L": 168,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert found["deriva_cm_x"] == pytest.approx([0.000976722, 0.00115473], rel=2e-3)


@pytest.fixture(scope="module")
def slender():
    common = {"altura": "3.2 m", "columnas": "40x30 cm", "vigas": "25x35 cm"}
    storeys = [storey(peso_sismico=f"{weight} kN", **common) for weight in (1150, 1150, 1150, 800)]
    layout = {"luces_x": ["5 m", "4 m", "5 m"], "luces_y": ["4.5 m"] * 2}
    return calculate(
        house(storeys=storeys, sitio={"ciudad": "Guayaquil"}, materiales={"fc": "24 MPa"}, estructura=layout)
    )


def test_opensees_four_slender_storeys(slender):
    # OpenSees 3.7 with the same model.
    found = {name: value.value for name, value in slender.values.items()}
    expected = {"Tx": 1.06499, "Ty": 1.22495, "Vy": 451.81, "V_modal_x": 252.315, "V_modal_y": 224.339}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert found["deriva_cm_y"] == pytest.approx([0.00445084, 0.00673399, 0.005502, 0.00320601], rel=2e-3)
    assert "deriva" in failed_ids(slender)


def test_the_modal_shear_is_scaled_up_to_80_percent_and_never_down(slender, house_result):
    assert slender.seismic.directions[1].modal_scale == pytest.approx(0.8 * 451.81 / 224.339, rel=2e-3)
    assert house_result.seismic.directions[0].modal_scale == 1


@pytest.mark.parametrize(("index", "factor"), [(0.0999, 1), (0.10, 1 / 0.9), (0.30, 1 / 0.7)])
def test_second_order_factor(index, factor):
    assert SECOND_ORDER_FACTOR(Q=index).value == pytest.approx(factor)


def test_p_delta_magnifies_drifts_and_forces_and_an_unstable_storey_fails():
    result = calculate(house(every_storey={"columnas": "25x25 cm", "altura": "4,5 m", "uso": "bodega_pesada"}))
    first = result.seismic.directions[0].storeys[0]
    assert 0.1 < first.stability_index < 0.3
    assert first.inelastic_drift == pytest.approx(6 * first.elastic_drift / (1 - first.stability_index))
    assert result.cases.second_order[0] == pytest.approx(1 / (1 - first.stability_index))
    assert "estabilidad" not in failed_ids(result)
    assert "estabilidad" in failed_ids(calculate(house(every_storey={"columnas": "15x15 cm", "altura": "6 m"})))


def test_weights_and_stability_index_by_hand(house_result):
    # Slab 67.5 m²; beams 49.5 m × 2.4 = 118.8 kN a floor; columns 9 × 3 × 3.84 = 103.68 kN a storey.
    found = {name: value.value for name, value in house_result.values.items()}
    assert found["pesos"] == pytest.approx([6.312 * 67.5 + 118.8 + 103.68, 4.312 * 67.5 + 118.8 + 51.84])
    assert found["reaccion_D"] == pytest.approx(10.624 * 67.5 + 2 * 222.48)
    assert [found[f"reaccion_{case}"] for case in ("L", "Lr", "S")] == pytest.approx([135, 47.25, 67.5])
    assert found["Q_x"][0] == pytest.approx((1162.08 + 182.25) * found["deriva_cm_x"][0] / found["Vx"])


def test_a_store_adds_a_quarter_of_its_live_load_to_the_seismic_weight():
    factory, store = (values(house(storeys=[storey(uso=use)]))["W"] for use in ("fabrica_liviana", "bodega_liviana"))
    assert store - factory == pytest.approx(0.25 * 6 * 67.5)


@pytest.mark.parametrize(("altitude", "hail"), [("1500 m", 0), ("1501 m", 67.5), (None, 67.5)])
def test_hail_above_1500_metres_or_when_the_altitude_is_unknown(altitude, hail):
    assert values(house(sitio={"altitud": altitude}))["reaccion_S"] == pytest.approx(hail)


def test_a_soft_storey_and_a_heavy_floor_raise_the_shear():
    found = values(
        house(storeys=[storey(altura="5,5 m", paredes="9 kN/m2"), storey(altura="2,5 m"), storey(altura="2,5 m")])
    )
    assert found["phi_e"] == 0.81
    assert found["Vx"] == pytest.approx(found["Sa_x"] * found["W"] / (8 * 0.81 * found["phi_p"]))


def test_a_long_plan_with_its_frames_bunched_is_torsionally_irregular():
    result = calculate(house(estructura={"luces_x": ["2,5 m", "2,5 m", "2,5 m", "8 m"], "luces_y": ["4 m"]}))
    y = result.seismic.directions[1]
    assert result.values["phi_p"].value == 0.9
    assert y.amplification.min() > 1
    assert y.torques == pytest.approx(0.05 * 15.5 * y.amplification * y.lateral.forces)


def test_the_user_can_lower_phi_but_the_model_can_not_be_overruled():
    assert values(house(estructura={"phi_p": 0.9}))["phi_p"] == 0.9
    assert (
        values(house(storeys=[storey(altura="6 m"), storey(altura="2,4 m")], estructura={"phi_e": 1}))["phi_e"] == 0.9
    )


def test_a_light_roof_is_no_mass_irregularity_but_a_heavy_one_is():
    assert np.nanmax(mass_ratios(np.array([10.0, 10, 4]))) == 1
    assert np.nanmax(mass_ratios(np.array([10.0, 10, 16]))) == 1.6
    assert np.nanmax(mass_ratios(np.array([16.0, 10, 10]))) == 1.6


def test_a_square_plan_has_one_pure_mode_each_way():
    result = calculate(house(estructura={"luces_x": ["4 m"] * 2, "luces_y": ["4 m"] * 2}))
    assert result.model.modes.mass_ratios[:2, :2].max(axis=1).min() > 0.8
    assert result.values["V_modal_x"].si == pytest.approx(result.values["V_modal_y"].si)


def test_under_earthquake_the_base_shear_adds_to_the_base_moment(house_result):
    cases = house_result.cases
    loads = base_loads(cases, cases.strength, house_result.model.grid.columns[0, 1, 1])
    for axis in (0, 1):
        forward = cases.strength.lateral[:, axis] == 1
        assert (loads.moments[forward, axis] > 0).all()
        assert (loads.shears[forward, axis] > 0).all()


def test_the_equilibrium_check_catches_a_lost_load(monkeypatch):
    whole = Carriers.two_way
    monkeypatch.setattr(Carriers, "two_way", lambda *given: replace(whole(*given), rows=whole(*given).rows[3:]))
    assert "equilibrio" in failed_ids(calculate(house()))
