import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import oracle

from constru_nb.mechanics.frame import Diaphragm, Frame, UnstableError, beam_diagrams
from constru_nb.mechanics.member import SpanLoads, Stiffness
from constru_nb.mechanics.modes import cqc, vibration_modes

E = 23e9
NODES = np.array(
    [[0, 0, 0], [5, 0, 0], [5, 4, 0], [-1, 3, 0], [0, 0, 3], [5, 0, 3], [5, 4, 3], [-1, 3, 3], [2, 2, 4.5]], dtype=float
)
MEMBERS = np.array([[0, 4], [1, 5], [2, 6], [3, 7], [4, 5], [5, 6], [7, 6], [4, 7], [4, 8], [8, 6]])
SECTIONS = [(0.45, 0.30, 0.8)] * 4 + [(0.25, 0.40, 0.5)] * 6


def frame(nodes=NODES, members=MEMBERS, sections=SECTIONS, fixed=(0, 1, 2, 3), held=slice(None), diaphragms=()):
    restraints = np.zeros((len(nodes), 6), dtype=bool)
    restraints[list(fixed), held] = True
    stiffnesses = [Stiffness.rectangle(width, depth, E, 0.2, cracking) for width, depth, cracking in sections]
    return Frame(np.array(nodes, dtype=float), np.array(members), stiffnesses, restraints, diaphragms)


def test_skew_frame_with_rafters_and_partial_loads_agrees_with_pynite():
    rows = [(4, 0, 5, 8e3, 8e3), (4, 1, 3.5, 2e3, 15e3), (6, 0, 2, 0, 9e3), (0, 0, 3, 3e3, 3e3), (8, 0, 3, 4e3, 1e3)]
    node_loads = np.zeros((9, 6))
    node_loads[6] = [20e3, -10e3, -5e3, 0, 0, 7e3]
    ours = frame().solve(SpanLoads.of(rows), node_loads=node_loads)

    model = oracle.pynite_frame(NODES, MEMBERS, SECTIONS, range(4), E)
    for member, start, end, first, last in rows:
        model.add_member_dist_load(f"M{member}", "FY", -first, -last, start, end)
    for direction, value in (("FX", 20e3), ("FZ", 10e3), ("FY", -5e3), ("MY", 7e3)):
        model.add_node_load("N6", direction, value)
    model.analyze_linear()

    oracle.assert_close(ours.displacements, oracle.displacements(model, 9, "Combo 1"))
    oracle.assert_close(
        oracle.to_global(NODES, MEMBERS, ours.end_forces), oracle.global_end_forces(model, 10, "Combo 1")
    )
    stations = np.array([[0.3, 1.7, 2.5, 4.9]])
    _, moments = beam_diagrams(ours.end_forces, SpanLoads.of(rows), np.array([4]), stations)
    assert moments[0] == pytest.approx([-model.members["M4"].moment("Mz", x) for x in stations[0]], abs=20)


def test_clamped_beam_under_a_triangle_matches_the_textbook():
    # Peak w at midspan: end moments 5wL²/96, midspan wL²/32, end shears wL/4.
    loads = SpanLoads.of([(0, 0, 3, 0, 12e3), (0, 3, 6, 12e3, 0)])
    beam = frame([[0, 0, 0], [6, 0, 0], [6, 0, 3]], [[0, 1], [1, 2]], SECTIONS[4:6], fixed=(0, 1))
    shear, moment = beam_diagrams(beam.solve(loads).end_forces, loads, np.array([0]), np.array([[0.0, 3, 6]]))
    assert moment[0] == pytest.approx([-22.5e3, 13.5e3, -22.5e3])
    assert shear[0] == pytest.approx([18e3, 0, -18e3], abs=1e-6)


LOAD = st.floats(-1e5, 1e5)


@given(st.tuples(LOAD, LOAD, LOAD), st.floats(0, 5e4))
def test_reactions_balance_any_load(floor_load, line_load):
    solution = frame(diaphragms=[Diaphragm([4, 5, 6, 7], (1.0, 2.5))]).solve(
        SpanLoads.of([(4, 0, 5, line_load, line_load)]), np.array([floor_load])
    )
    lateral, weight = np.array([*floor_load[:2], 0]), np.array([0, 0, -5 * line_load])
    applied_moment = np.cross([1, 2.5, 3], lateral) + np.cross([2.5, 0, 3], weight) + [0, 0, floor_load[2]]
    forces, moments = solution.reactions[:, :3], solution.reactions[:, 3:]
    assert forces.sum(axis=0) == pytest.approx(-lateral - weight, abs=1e-3)
    assert (np.cross(NODES, forces) + moments).sum(axis=0) == pytest.approx(-applied_moment, abs=1e-3)


def test_a_frame_on_rollers_is_refused_naming_the_movement():
    with pytest.raises(UnstableError, match="desplazarse en X"):
        frame(held=slice(1, 6))


def test_a_pinned_post_is_refused():
    with pytest.raises(UnstableError, match="inestable"):
        frame([[0, 0, 0], [0, 0, 3]], [[0, 1]], SECTIONS[:1], fixed=(0,), held=slice(0, 3))


def test_two_storey_shear_building_has_the_golden_ratio_modes():
    # Equal k and m: ω² = (3 ∓ √5)/2 · k/m, and the first mode moves 94.72 % of the mass.
    k, m = 4e7, 5e4
    flexibility = np.kron(np.array([[1, 1], [1, 2]]) / k, np.diag([1, 1, 1e-3]))
    modes = vibration_modes(flexibility, np.full((2, 3), m))
    assert modes.periods[0] == pytest.approx(2 * np.pi / np.sqrt((3 - np.sqrt(5)) / 2 * k / m))
    assert modes.mass_ratios[:2, :2] == pytest.approx(np.diag([0.9472, 0.9472]), abs=1e-4)
    assert modes.mass_ratios.sum(axis=0) == pytest.approx([1, 1, 1])


def test_cqc_between_its_limits():
    assert cqc(np.array([3.0, 4.0]), np.array([1.0, 0.01]), 0.05) == pytest.approx(5, rel=1e-4)
    assert cqc(np.array([3.0, -4.0]), np.array([1.0, 1.0]), 0.05) == pytest.approx(1)
    # By hand, periods in the ratio 0.9 at 5 %: ρ = 0.02 × 1.9 × 0.8538 / (0.0361 + 0.03249) = 0.473.
    assert cqc(np.array([1.0, 1.0]), np.array([1.0, 0.9]), 0.05) == pytest.approx(np.sqrt(2 + 2 * 0.473), rel=1e-3)
