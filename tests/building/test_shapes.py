"""Real shapes: weights by hand, the frame against PyNiteFEA, and what is refused."""

from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import oracle
from support.buildings import failed_ids, house, roofed_storey, shaped_house, step_values, storey

from constru_nb import InputError, calculate
from constru_nb.building.model import build_model
from constru_nb.building.plan_shape import plan_shape
from constru_nb.registry import Job
from constru_nb.sheets.materials import material_properties

SLAB = 3312 + 1000 + 2000  # alivianada de 20 cm, finishes and walls, N/m²
MODULUS = 23.5e9


def model_of(data):
    building = Job.of(data).data
    return build_model(building, material_properties(building.materiales)[0])


def resultant(model, case):
    """The sum of the vertical reactions, and where it acts."""
    reactions = model.gravity[case].reactions
    moment = (np.cross(model.grid.nodes, reactions[:, :3]) + reactions[:, 3:]).sum(axis=0)
    total = reactions[:, 2].sum()
    return total, -moment[1] / total, moment[0] / total


def centroid(parts):
    weights, x, y = np.array(parts).T
    return weights.sum(), weights @ x / weights.sum(), weights @ y / weights.sum()


def test_the_weight_and_mass_centre_of_an_l_shaped_floor_by_hand():
    # Axes at x = 0, 4, 7.5, 10.5 and y = 0, 4, 7.5. Each part is (weight, x, y).
    beam, column = 24e3 * 0.25 * 0.40, 24e3 * 0.16 * 3
    stair = 24e3 * (0.15 * np.hypot(0.18, 0.28) / 0.28 + 0.09) + 1000
    below = [(x, y) for x in (0, 4, 7.5, 10.5) for y in (0, 4, 7.5) if (x, y) != (10.5, 7.5)]
    parts = [
        (SLAB * 10.5 * 7.5, 5.25, 3.75),
        (-SLAB * 3 * 3.5, 9, 5.75),  # the notch
        ((stair - SLAB) * 2 * 3, 1, 6),
        (SLAB * 7.5 * 1.2, 3.75, -0.6),
        (4000 * 7.5, 3.75, -1.2),
        (5000 * 7.5, 4, 3.75),
        *((beam * 10.5, 5.25, y) for y in (0, 4)),
        (beam * 7.5, 3.75, 7.5),
        *((beam * 7.5, x, 3.75) for x in (0, 4, 7.5)),
        (beam * 4, 10.5, 2),
        (24e3 * (0.30 * 0.45 - 0.25 * 0.40) * 4, 2, 4),
        *((column / 2, x, y) for x, y in below),
        (24e3 * (0.45 * 0.50 - 0.16) * 1.5, 4, 4),
        *((column / 2, x, y) for x, y in below if x < 10),
    ]
    floor = model_of(shaped_house()).floors[0]
    assert (floor.weight, *floor.centre) == pytest.approx(centroid(parts), rel=1e-9)


def test_a_stair_a_balcony_and_a_terrace_take_their_own_live_load_and_hail():
    data = shaped_house()
    data["pisos"][0]["volados"][0]["balcon"] = True
    model = model_of(data)
    slab = 10.5 * 7.5 - 3 * 3.5 - 6
    assert resultant(model, "L")[0] == pytest.approx(2000 * slab + 2000 * 6 + 4800 * 9)
    assert resultant(model, "S")[0] == pytest.approx(1000 * (7.5 * 7.5 + 3 * 4 + 9))  # roof, terrace and balcony
    data["pisos"][0]["uso"] = "oficinas"
    assert resultant(model_of(data), "L")[0] == pytest.approx(2400 * slab + 4800 * 6 + 4800 * 9)


SPANS = ((4.0, 3.0, 3.5), (3.5, 4.5))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(
    notch=st.sampled_from([[], ["C2-D3"], ["B2-D3"], ["B2-C3"]]),
    edge=st.sampled_from(["A1-B1", "A1-C1", "A1-A2", "D1-D2", "A3-B3"]),
    length=st.floats(0.3, 1.5),
    void=st.sampled_from([None, ("1x2 m", "C1"), ("3,5x1 m", "D1"), ("2x3,5 m", "D2")]),
)
def test_the_reactions_lie_under_the_centroid_of_any_floor(notch, edge, length, void):
    """Force and both moments, from rectangles added and taken away."""
    xs, ys = (np.cumsum([0, *spans]) for spans in SPANS)

    def box(name):
        (i, j), (k, m) = (("ABCD".index(end[0]), int(end[1]) - 1) for end in name.split("-"))
        return [xs[i], xs[k], ys[j], ys[m]]

    def part(sign, x0, x1, y0, y1):
        return sign * 2000 * (x1 - x0) * (y1 - y0), (x0 + x1) / 2, (y0 + y1) / 2

    hung = box(edge)
    side, sense = {"A1-A2": (0, -1), "D1-D2": (1, 1), "A3-B3": (3, 1)}.get(edge, (2, -1))
    hung[side] += sense * length
    parts = [part(1, *box("A1-D3")), part(1, *hung), *(part(-1, *box(each)) for each in notch)]
    shape = {"sin_vanos": notch, "volados": [{"borde": edge, "longitud": f"{length:.12f} m"}]}
    if void and edge != "D1-D2":
        shape["huecos"] = [{"vano": "C1-D2", "medidas": void[0], "esquina": void[1]}]
        parts.append(part(-1, *{"C1": (7, 8, 0, 2), "D1": (7, 10.5, 0, 1), "D2": (8.5, 10.5, 0, 3.5)}[void[1]]))
    spans = {key: [f"{span} m" for span in each] for key, each in zip(("luces_x", "luces_y"), SPANS, strict=True)}
    model = model_of(house(storeys=[storey(**shape)], estructura=spans))
    assert resultant(model, "L") == pytest.approx(centroid(parts), rel=1e-7)


@pytest.fixture(scope="module")
def irregular():
    """An L on stubs, with a column left out, a heavier one, a wall, and a smaller upper floor under a light roof."""
    lower = storey(
        sin_vanos=["C2-D3"],
        sin_columnas=["B1"],
        secciones=[{"elemento": "C2", "seccion": "40x55 cm"}, {"elemento": "A1-C1", "seccion": "30x60 cm"}],
        muros=[{"viga": "A3-C3", "carga": "6 kN/m"}],
    )
    upper = roofed_storey() | {"sin_vanos": ["A1-D2", "C2-D3"], "tanques": [{"sobre": "A3", "peso": "9 kN"}]}
    frame = {"luces_x": ["3 m", "3 m", "4 m"], "luces_y": ["3 m", "4 m"], "pedestal": "1,2 m", "cadenas": "25x30 cm"}
    return calculate(house(storeys=[lower, upper], estructura=frame, sitio={"desplante": "1,6 m"}))


@pytest.fixture(scope="module")
def pynite(irregular):
    """The same house, built here from its description, with its members found by their ends."""
    xs, ys = (0, 3, 6, 10), (0, 3, 7)
    panels = {3: [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1)], 6: [(0, 1), (1, 1)]}
    sections, loads = {}, []
    for level, (i, j) in ((z, panel) for z in (0, 3, 6) for panel in panels[max(z, 3)]):
        corners = [(xs[i + a], ys[j + b], level) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        sides = (xs[i + 1] - xs[i], ys[j + 1] - ys[j])
        for first, second in map(sorted, pairwise(corners)):
            deep = level == 3 and first[1] == second[1] == 0 and second[0] <= 6
            sections[first, second] = (0.30, 0.60, 0.5) if deep else (0.25, 0.40 if level == 3 else 0.30, 0.5)
            length, ramp = sides[first[0] == second[0]], min(sides) / 2
            if level == 3:
                steps = ((0, ramp, 0, ramp), (ramp, length - ramp, ramp, ramp), (length - ramp, length, ramp, 0))
                loads += [((first, second), a, b, SLAB * p, SLAB * q) for a, b, p, q in steps if b > a]
            elif level == 6 and first[1] == second[1]:
                loads.append(((first, second), 0, length, *[(300 * np.hypot(1, 0.25) + 100) * 2] * 2))
        for x, y, _ in (corner for corner in corners if corner[:2] != (3, 0)):
            sections[(x, y, level - 3 if level else -1.2), (x, y, level)] = (
                0.40,
                0.55 if (x, y) == (6, 3) and level < 6 else 0.40,
                0.8,
            )
    loads += [(((x, 7, 3), (x + 3, 7, 3)), 0, 3, 6000, 6000) for x in (0, 3)]

    grid = irregular.model.grid
    ends = [tuple(map(tuple, grid.nodes[pair].round(6))) for pair in grid.members]
    assert sorted(ends) == sorted(sections)
    feet = np.flatnonzero(grid.nodes[:, 2] < 0)
    model = oracle.pynite_frame(grid.nodes, grid.members, [sections[each] for each in ends], feet, MODULUS)
    for each, (width, depth, _) in sections.items():
        model.add_member_dist_load(f"M{ends.index(each)}", "FY", -24e3 * width * depth, -24e3 * width * depth, case="D")
    for each, a, b, p, q in loads:
        model.add_member_dist_load(f"M{ends.index(each)}", "FY", -p, -q, a, b, case="D")
    hub = oracle.add_diaphragm(model, grid.nodes, np.flatnonzero(grid.nodes[:, 2] == 3), "H")
    roof = {tuple(grid.nodes[node, :2]): node for node in np.flatnonzero(grid.nodes[:, 2] == 6)}
    model.add_node_load(f"N{roof[0, 7]}", "FY", -9000, "D")

    # Half of each roof beam with its half wall, half of the column, a quarter of each panel, and the tank.
    weights = {
        node: (1800 + 2000) * (2 + (3 if x == 3 else 1.5))
        + 24e3 * 0.16 * 1.5
        + (300 * np.hypot(1, 0.25) + 100) * (6 if x == 3 else 3)
        + 9000 * ((x, y) == (0, 7))
        for (x, y), node in roof.items()
    }
    floor, forces = irregular.model.floors[0], irregular.seismic.directions[1].lateral.forces
    arm = np.array(floor.centre) - hub[:2]
    model.add_node_load("H", "FZ", -forces[0], "Ey")
    model.add_node_load("H", "MY", arm[0] * forces[0], "Ey")
    for node, weight in weights.items():
        model.add_node_load(f"N{node}", "FZ", -forces[1] * weight / sum(weights.values()), "Ey")
    freedoms = [("H", "FX", "DX"), ("H", "FZ", "DZ"), ("H", "MY", "RY")]
    freedoms += [(f"N{node}", *each) for node in weights for each in (("FX", "DX"), ("FZ", "DZ"))]
    for number, (node, load, _) in enumerate(freedoms):
        model.add_node_load(node, load, 1.0, f"U{number}")
    for case in ("D", "Ey", *(f"U{number}" for number in range(len(freedoms)))):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)

    flexibility = [[getattr(model.nodes[n], d)[f"U{k}"] for k in range(len(freedoms))] for n, _, d in freedoms]
    mass = np.diag([0, 0, 0, *np.repeat(list(weights.values()), 2) / 9.80665])
    to_centre = np.array([[1, 0, -arm[1]], [0, 1, -arm[0]], [0, 0, 1]])
    mass[:3, :3] = to_centre.T @ np.diag([floor.mass, floor.mass, floor.polar_mass]) @ to_centre
    periods = np.sort(2 * np.pi * np.sqrt(np.linalg.eigvals(flexibility @ mass).real))[::-1]
    return model, weights, periods


@pytest.mark.parametrize("case", ["D", "Ey"])
def test_an_irregular_frame_agrees_with_pynite(irregular, pynite, case):
    grid, model = irregular.model.grid, pynite[0]
    ours = irregular.model.gravity["D"] if case == "D" else irregular.seismic.directions[1].direct
    oracle.assert_close(ours.displacements, oracle.displacements(model, len(grid.nodes), case))
    forces = oracle.to_global(grid.nodes, grid.members, ours.end_forces)
    oracle.assert_close(forces, oracle.global_end_forces(model, len(grid.members), case))


def test_a_light_roof_has_its_mass_at_its_nodes_and_the_periods_of_pynite(irregular, pynite):
    _, weights, periods = pynite
    assert irregular.model.floors[1].node_weights == pytest.approx(weights)
    assert irregular.model.modes.periods[:6] == pytest.approx(periods[:6], rel=3e-3)
    assert irregular.model.modes.mass_ratios.sum(axis=0) == pytest.approx(1)


def test_drift_is_measured_at_each_column_from_the_tie_beams(irregular, pynite):
    model = irregular.model
    grid, moved = model.grid, oracle.displacements(pynite[0], len(model.grid.nodes), "Ey")[:, 1]
    drifts = model.column_drifts(irregular.seismic.directions[1].direct, 1)
    for level, (i, j) in product((0, 1), ((0, 1), (2, 2))):
        foot, head = grid.node_numbers[level : level + 2, i, j]
        assert drifts[level, i, j] == pytest.approx((moved[head] - moved[foot]) / 3, rel=3e-3)
    assert moved[grid.node_numbers[0, 0, 1]] > 0.05 * moved[grid.node_numbers[1, 0, 1]]


def test_a_beam_that_passes_a_missing_column_is_one_span_with_the_peak_of_pynite(irregular, pynite):
    line, grid = irregular.lines[0, 0, 0], irregular.model.grid
    assert [span.demands.name for span in line.spans] == ["V1-1(A-C)", "V1-1(C-D)"]
    assert [span.demands.clear_span for span in line.spans] == pytest.approx([5.6, 3.6])
    assert irregular.lines[0, 1, 1].geometry[0].on_columns == (False, True)
    under_the_beam = abs(pynite[0].members[f"M{grid.beams[0][0, 0, 0]}"].moment("Mz", 3, "D"))
    peak = line.moment_envelope[1, 0, np.isclose(line.positions[0], 3)].max()
    assert 1.4 * under_the_beam <= peak <= line.spans[0].demands.sagging.value < 2 * under_the_beam


def test_capacity_shear_takes_the_larger_reaction_of_an_uneven_load():
    """A tank at mid first bay of a two-bay span: 1.2 × 20 kN × (6.8 − 2) / 6.6 more at the near face."""

    def reaction(tanks):
        shape = {"sin_columnas": ["B1", "B2"], "tanques": tanks, "vigas": "30x60 cm"}
        result = calculate(house(storeys=[storey(**shape)], estructura={"luces_x": ["4 m", "3 m"], "luces_y": ["4 m"]}))
        demands = result.lines[0, 0, 0].spans[0].demands
        return demands.gravity_load * demands.clear_span / 2

    light, heavy = (
        reaction([{"sobre": beam, "peso": weight} for beam in ("A1-B1", "A2-B2")]) for weight in ("40 kN", "60 kN")
    )
    assert heavy - light == pytest.approx(1.2 * 20e3 * (6.8 - 2) / 6.6, rel=1e-6)


def test_every_member_of_an_irregular_house_is_designed(irregular):
    elements = {check.element for check in irregular.checks}
    assert {"C0-A1", "V0-1(A-C)", "N0-A1-X", "C2-C3", "V2-A(2-3)", "P-D2"} <= elements
    assert not {"C1-B1", "C2-A1", "C1-D3", "P-B1", "V1-3(C-D)"} & elements
    assert "equilibrio" not in failed_ids(irregular)


def test_roof_beams_are_checked_sideways_and_fail_under_heavy_enough_walls():
    frame = {"luces_x": ["6 m"], "luces_y": ["9 m"]}
    light, heavy = (
        calculate(house(storeys=[roofed_storey(paredes_debajo=walls)], estructura=frame))
        for walls in ("4 kN/m", "60 kN/m")
    )
    assert "flexion_lateral" not in failed_ids(light)
    assert "flexion_lateral" in failed_ids(heavy)
    # By hand, a beam along Y on the plateau: (1800 + 30 000) N/m times Sa / R = 1.1904 / 8.
    values = step_values(heavy.lines[0, 1, 1].spans[0].calculation)
    assert values["q_h"][0] == pytest.approx(31_800 * 1.1904 / 8, rel=1e-3)


def test_wind_on_a_light_roof_by_hand():
    result = calculate(house(storeys=[roofed_storey(alero="50 cm")], viento={"velocidad": "40 m/s"}))
    # The ridge is 0.25 × 3.75 m up, σ = 0.91, and the roof covers 10 m by 8.5 m.
    pressure = 0.5 * 1.25 * (40 * 0.91) ** 2
    assert result.wind.forces[:, 0] == pytest.approx(1.4 * pressure * (1.5 + 0.9375) * np.array([8.5, 10]))
    lift = result.wind.on_roof["succión"].solution.reactions[:, 2].sum()
    assert lift == pytest.approx(-0.6 * pressure * 85)
    assert step_values(result.wind.calculation)["q_anc"] == pytest.approx([0.6 * pressure - 270 * np.hypot(1, 0.25)])
    assert any("0,9 D" in name and "succión" in name for name in result.cases.strength.names)


def shape_of(x, y, *storeys):
    spans = {"luces_x": [f"{span} m" for span in x], "luces_y": [f"{span} m" for span in y]}
    return plan_shape(model_of(house(storeys=list(storeys), estructura=spans)).layout)


@pytest.mark.parametrize(("bay", "expected"), [(1.5, False), (1.52, True)])
def test_a_notch_is_irregular_over_15_per_cent_of_both_sides(bay, expected):
    assert shape_of((10 - bay, bay), (4, 4), storey(sin_vanos=["B2-C3"])).has_notch is expected


@pytest.mark.parametrize(("bay", "expected"), [(4, False), (4.02, True)])
def test_openings_are_irregular_over_half_the_floor(bay, expected):
    assert shape_of((4, bay), (4,), storey(huecos=[{"vano": "B1-C2"}])).has_broken_floor is expected


@pytest.mark.parametrize(
    ("spans", "expected"), [((5, 1.5), False), ((5, 1.52), True), ((2, 6), False), ((2.1, 6), True)]
)
def test_a_setback_is_irregular_over_1_3_unless_it_is_a_penthouse(spans, expected):
    assert shape_of(spans, (4,), storey(), storey(sin_vanos=["B1-C2"])).has_setback is expected


def test_shapes_lower_phi_once_in_plan_and_once_in_elevation():
    values = calculate(shaped_house()).values
    assert (values["phi_p"].value, values["phi_e"].value) == (0.9, 0.9)


def test_a_stair_hut_may_stand_on_a_roof_but_a_room_may_not():
    roof = storey(uso="cubierta", huecos=[{"vano": "A1-B2", "escalera": "A1-B1"}])
    hut = storey(uso="cubierta", sin_vanos=["B1-C3", "A2-B3"])
    assert model_of(house(storeys=[roof, hut])).grid.areas[1] == 16
    with pytest.raises(InputError, match="tapagrada"):
        model_of(house(storeys=[roof, hut | {"sin_vanos": ["B1-C3"]}]))


VOID = {"vano": "A1-B2", "medidas": "2x3 m", "esquina": "A1"}


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        ({"sin_vanos": ["C2-E3"]}, r"sin_vanos\[1\]: «C2-E3» queda fuera de los ejes, que van de A1 a C3"),
        ({"sin_vanos": ["A1-B1"]}, "debe ser dos esquinas opuestas"),
        ({"sin_vanos": ["A1-B2", "B2-C3"]}, "bloques separados"),
        ({"sin_vanos": ["A1-C3"]}, "se queda sin vanos"),
        ({"sin_vanos": ["B2-C3"]}, r"pisos\[2\].columnas: el piso de abajo no tiene columna en C3"),
        ({"sin_columnas": ["B2"]}, "toda columna debe llegar a la cimentación"),
        ({"sin_columnas": ["A1"]}, "A1 es una esquina"),
        ({"volados": [{"borde": "A2-B2", "longitud": "1 m"}]}, "no está todo en el contorno"),
        ({"volados": [{"borde": "A1-B1", "longitud": "2,1 m"}]}, "pasa de la mitad"),
        ({"volados": [{"borde": "A1-B1", "longitud": "1 m"}] * 2}, "se superponen"),
        ({"volados": [{"borde": "A1-B1", "longitud": "1 m"}], "huecos": [VOID]}, "tiene un hueco detrás"),
        ({"huecos": [VOID | {"medidas": "3,6x3 m"}]}, "al menos 50 cm de losa"),
        ({"huecos": [VOID | {"medidas": "5x3 m"}]}, "igual a la luz"),
        ({"huecos": [VOID | {"esquina": "C1"}]}, "no es una esquina del vano"),
        ({"huecos": [VOID | {"escalera": "A2-B2"}]}, "que toque el hueco"),
        ({"huecos": [VOID, VOID]}, "un solo hueco"),
        ({"huecos": [{"vano": "A1-B2"}, {"vano": "B2-C3"}]}, "no es una sola pieza"),
        ({"tanques": [{"sobre": "A1-B2", "peso": "1 t"}]}, "debe ser un cruce de ejes"),
        ({"tanques": [{"sobre": "A1-C1", "peso": "1 t"}]}, "una sola viga"),
        ({"secciones": [{"elemento": "A1-B1", "seccion": "25x50 cm"}] * 2}, "dos veces"),
        ({"secciones": [{"elemento": e, "seccion": "25x50 cm"} for e in ("A1-B1", "A1-C1")]}, "dos veces"),
        ({"techo": roofed_storey()["techo"], "uso": "cubierta"}, "losa: no se puede indicar junto con techo"),
    ],
)
def test_what_the_model_cannot_represent_is_refused(shape, message):
    with pytest.raises(InputError, match=message):
        Job.of(house(storeys=[storey(**shape), storey()]))


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        ({"pedestal": "1 m"}, "estructura.cadenas: hace falta"),
        ({"pedestal": "1,2 m", "cadenas": "25x30 cm"}, "sitio.desplante: no puede ser menor"),
        ({"paredes_cadenas": "4 kN/m"}, "solo entra en el modelo con pedestal"),
        ({"linderos": ["B"]}, "solo el primer eje y el último"),
    ],
)
def test_a_foundation_that_does_not_add_up_is_refused(frame, message):
    with pytest.raises(InputError, match=message):
        Job.of(house(estructura=frame))


def test_the_frame_carries_the_solid_bands_of_its_slab():
    frame = {"luces_x": ["5 m"], "luces_y": ["5 m"]}
    result = calculate(house(storeys=[storey(uso="bodega_liviana", vigas="30x55 cm")], estructura=frame))
    band = result.slabs[0].panels[0].band
    # Each band starts at a beam's face, 4.7 m apart, and is 24 × 0.20 − 3.312 kN/m² heavier than the ribs.
    solid = (1 - (1 - 2 * band / 4.7) ** 2) * 25 * (4800 - 3312)
    members = 24e3 * (0.30 * 0.55 * 20 + 0.16 * 3 * 4)
    assert band > 0
    assert result.values["reaccion_D"].si == pytest.approx(SLAB * 25 + members + solid)


def test_a_column_is_as_short_as_its_deepest_beam_for_shear_and_as_long_as_its_shallowest_for_buckling(irregular):
    task = irregular.stacks[0].columns[0].task
    assert (task.name, task.clear_height, task.unbraced_height) == ("C1-A1", pytest.approx(2.4), pytest.approx(2.6))


@pytest.mark.parametrize(("depth", "fits"), [(23, True), (22, False)])
def test_the_last_column_hooks_its_bars_in_the_joint_or_is_told_to_rise(depth, fits):
    """By hand: Ø12 needs 420 × 12 / (5.4 × √25) = 187 mm, under 40 mm of cover."""
    result = calculate(house(storeys=[roofed_storey() | {"vigas": f"25x{depth} cm", "columnas": "30x30 cm"}]))
    assert {stack.lowest.section.diameter for stack in result.stacks} == {12}
    assert any("deben subir 50\xa0mm" in notice for notice in result.notices) is not fits
