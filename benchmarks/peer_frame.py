"""A space frame under six load cases, with its modes, solved by us and by PyNiteFEA."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from Pynite import FEModel3D
from timing import Row, alternate, require_close

from constru_nb.building.frame import POISSON, are_columns, build_frame
from constru_nb.building.grid import Grid
from constru_nb.mechanics.frame import Diaphragm, Solution
from constru_nb.mechanics.member import SpanLoads, Stiffness
from constru_nb.mechanics.modes import vibration_modes

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support import oracle

_RIGID = 1e5


@dataclass(frozen=True)
class Problem:
    """A load case is downward span loads, or forces [node, 2] in plan. `masses` is by node."""

    grid: Grid
    stiffnesses: Sequence[Stiffness]
    cases: Sequence[SpanLoads | np.ndarray]
    masses: np.ndarray


@dataclass(frozen=True)
class Answer:
    """Displacements [case, node, 6] and the columns' end forces [case, column, 12], in global axes."""

    displacements: np.ndarray
    column_forces: np.ndarray
    periods: np.ndarray


def at_nodes(grid: Grid, totals: np.ndarray, centres: np.ndarray, torques: np.ndarray) -> np.ndarray:
    """Forces [node, 2] that add up to each floor's `totals` [floor, 2] at its centre, and to its torque."""
    forces = np.zeros((len(grid.nodes), 2))
    for level, total, centre, torque in zip(grid.node_numbers[1:], totals, centres, torques, strict=True):
        points = grid.nodes[level.ravel(), :2]
        arms, (dx, dy) = points - points.mean(axis=0), centre - points.mean(axis=0)
        turning = (torque + dx * total[1] - dy * total[0]) / (arms**2).sum()
        forces[level.ravel()] = total / len(points) + turning * arms[:, ::-1] * (-1, 1)
    return forces


def answer(grid: Grid, solutions: Sequence[Solution], periods: np.ndarray) -> Answer:
    columns = are_columns(grid)
    local = np.array([each.end_forces[columns] for each in solutions]).reshape(len(solutions), -1, 4, 3)
    forces = local[..., [1, 2, 0]].reshape(len(solutions), -1, 12)  # a column's x, y, z lie along Z, X, Y
    return Answer(np.array([each.displacements for each in solutions]), forces, periods)


def with_ours(problem: Problem) -> Answer:
    grid, floors, masses = problem.grid, [], []
    for level in grid.node_numbers[1:]:
        points, mass = grid.nodes[level.ravel(), :2], problem.masses[level.ravel()]
        centre = mass @ points / mass.sum()
        floors.append(Diaphragm(level.ravel(), tuple(centre)))
        masses.append((mass.sum(), mass.sum(), mass @ ((points - centre) ** 2).sum(axis=1)))
    frame = build_frame(grid, problem.stiffnesses, floors)
    solutions = [
        frame.solve(case) if isinstance(case, SpanLoads) else frame.solve(node_loads=np.pad(case, ((0, 0), (0, 4))))
        for case in problem.cases
    ]
    return answer(grid, solutions, vibration_modes(frame.floor_flexibility(), np.array(masses)).periods)


def _pynite_model(problem: Problem) -> FEModel3D:
    """PyNiteFEA has no diaphragm. Beams that are all but rigid in plan stand for it, and add no node or member."""
    grid, model = problem.grid, FEModel3D()
    model.add_material("unit", 1, 1, POISSON, 0)  # so that a section's properties are its rigidities
    for index, point in enumerate(grid.nodes):
        model.add_node(f"N{index}", *(oracle.TO_PYNITE @ point))
    for index in grid.supports:
        model.def_support(f"N{index}", *[True] * 6)

    @cache
    def section(own: Stiffness, is_column: bool) -> str:
        column = (own.axial, own.bending_y, own.bending_z)
        beam = (_RIGID * own.axial, _RIGID * own.bending_z, own.bending_y)
        return model.add_section(f"S{len(model.sections)}", *(column if is_column else beam), own.torsion)

    for index, ((i, j), *kind) in enumerate(zip(grid.members, problem.stiffnesses, are_columns(grid), strict=True)):
        model.add_member(f"M{index}", f"N{i}", f"N{j}", "unit", section(*kind))
    for number, case in enumerate(problem.cases):
        name = f"C{number}"
        model.add_load_combo(name, {name: 1}, ["static"])
        if isinstance(case, SpanLoads):
            loads = zip(case.member, -case.start_load, -case.end_load, case.start, case.end, strict=True)
            for member, *load in loads:
                model.add_member_dist_load(f"M{member}", "FY", *load, case=name)
        else:
            for node, axis in np.argwhere(case):
                model.add_node_load(f"N{node}", ("FX", "FZ")[axis], (1, -1)[axis] * case[node, axis], name)
    for node in np.flatnonzero(problem.masses):
        model.add_node_load(f"N{node}", "FY", -problem.masses[node], "mass")
    model.add_load_combo("mass", {"mass": 1})
    return model


def with_pynite(problem: Problem) -> Answer:
    """Its sparse linear analysis, which assembles once, and at most its default of 12 modes."""
    grid, model = problem.grid, _pynite_model(problem)
    names = [f"C{number}" for number in range(len(problem.cases))]
    model.analyze_linear(combo_tags=["static"])
    displacements = np.array([oracle.displacements(model, len(grid.nodes), name) for name in names])
    forces = np.array([oracle.global_end_forces(model, len(grid.members), name) for name in names])
    model.analyze_modal(min(12, 3 * len(grid.heights)), "mass")
    return Answer(displacements, forces[:, are_columns(grid)], np.sort(1 / model.frequencies)[::-1])


def agree(ours: Answer, theirs: Answer, modes: int = 3) -> None:
    for case in range(len(theirs.displacements)):
        require_close("displacements", ours.displacements[case], theirs.displacements[case], 0.002)
        require_close("end forces", ours.column_forces[case], theirs.column_forces[case], 0.002)
    require_close("periods", ours.periods[:modes], theirs.periods[:modes], 0.005)


def _tower(number: int) -> Problem:
    """Dead and live load on every beam, and a force and a torque for each direction."""
    grid = Grid(([5 + number / 1000] * 5, [4.5] * 5), [3] * 6)
    column, beam = Stiffness.rectangle(0.55, 0.5, 23e9, POISSON, 0.8), Stiffness.rectangle(0.3, 0.5, 23e9, POISSON, 0.5)
    lengths = np.linalg.norm(np.diff(grid.nodes[grid.members], axis=1)[:, 0], axis=1)
    beams = np.flatnonzero(~are_columns(grid))
    gravity = [SpanLoads.of([(each, 0, lengths[each], load, load) for each in beams]) for load in (18e3, 5e3)]
    centres, force = np.tile(np.array(grid.size) / 2, (6, 1)), 40e3 * grid.levels
    lateral = [at_nodes(grid, np.outer(force, along), centres, 0 * force) for along in np.eye(2)]
    lateral += [at_nodes(grid, np.zeros((6, 2)), centres, 0.05 * side * force) for side in grid.size]
    stiffnesses = [column if is_column else beam for is_column in are_columns(grid)]
    return Problem(grid, stiffnesses, [*gravity, *lateral], 12e3 * (grid.nodes[:, 2] > 0))


def rows() -> Iterator[Row]:
    rounds = 3
    problems = [_tower(number) for number in range(rounds + 1)]
    times = alternate(rounds, agree, (lambda n: with_ours(problems[n]), 1), (lambda n: with_pynite(problems[n]), 1))
    yield Row("Frame of 6 storeys, against PyNiteFEA", *times, 15, faster=True)
