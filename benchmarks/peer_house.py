"""The two-storey house, designed and sized, against PyNiteFEA's analysis of its frame and against a larger building."""

import tracemalloc
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from peer_frame import Answer, Problem, agree, answer, at_nodes, with_pynite
from timing import Row, alternate

from constru_nb import calculate, example
from constru_nb.building.design import BuildingResult
from constru_nb.building.frame import POISSON, are_columns
from constru_nb.codes.nec_ds.forces import BEAM_CRACKING, COLUMN_CRACKING
from constru_nb.mechanics.member import Stiffness

_ROUNDS = 5
_FRESH = 100  # input numbers from one use to the next, so that no use finds another's results in a cache


def house(number: int) -> dict[str, Any]:
    """The shipped example. Its concrete and every span change with `number`, and with them every section and slab."""
    data = example("edificio")
    data["materiales"]["fc"] = f"{240 + number / 100:.2f} kgf/cm2"
    for key, spans in (("luces_x", (4.2, 3.6, 3.9)), ("luces_y", (4, 3.7))):
        data["estructura"][key] = [f"{span + number / 1e5:.5f} m" for span in spans]
    return data


def unsized(number: int) -> dict[str, Any]:
    data = house(number)
    for storey in data["pisos"]:
        del storey["columnas"], storey["vigas"]
        storey["losa"] = "alivianada"
    return data


def tenfold(number: int) -> dict[str, Any]:
    """Six storeys on 5×5 bays: 576 members for the house's 58. No two spans along an axis are alike."""
    data = house(number)
    for key, spans in (("luces_x", (4.2, 3.6, 3.9, 4.1, 3.8)), ("luces_y", (4, 3.7, 4.3, 3.5, 3.9))):
        data["estructura"][key] = [f"{span + number / 1e5:.5f} m" for span in spans]
    floor, roof = (storey | {"columnas": "55x55 cm", "vigas": "35x50 cm"} for storey in data["pisos"])
    data["pisos"], data["sitio"]["q_admisible"] = [floor] * 5 + [roof], "30 t/m2"
    return data


def _passing(data: dict[str, Any]) -> BuildingResult:
    result = calculate(data)
    if not result.passes:
        raise SystemExit(f"A building fails: {next(check for check in result.checks if not check)!r}")
    return result


def _frame_of(result: BuildingResult) -> Problem:
    """Every static case that we solve. The first six: dead, live, and each direction's earthquake and its torque."""
    model, grid = result.model, result.model.grid
    stiffnesses = [
        Stiffness.rectangle(*sides, model.materials.modulus, POISSON, COLUMN_CRACKING if is_column else BEAM_CRACKING)
        for sides, is_column in zip(model.layout.sections, are_columns(grid), strict=True)
    ]
    gravity = [case.span_loads for case in result.cases.cases]
    cases, masses = gravity[:2], np.zeros(len(grid.nodes))
    for along, each in zip(np.eye(2), result.seismic.directions, strict=True):
        cases.append(at_nodes(grid, np.outer(each.lateral.forces, along), model.centres, 0 * each.torques))
        cases.append(at_nodes(grid, 0 * model.centres, model.centres, each.torques))
    middles = np.tile(np.array(grid.size) / 2, (len(grid.heights), 1))
    for along, forces in zip(np.eye(2), result.wind.forces, strict=True):
        cases.append(at_nodes(grid, np.outer(forces, along), middles, 0 * forces))
    for level, (mass, _, polar), centre in zip(grid.node_numbers[1:], model.bodies.masses, model.centres, strict=True):
        # Nodal masses with the floor's mass, centre and polar moment.
        arms = grid.nodes[level.ravel(), :2] - centre
        moments = np.vstack([np.ones(len(arms)), arms.T, (arms**2).sum(axis=1)])
        masses[level.ravel()] = np.linalg.lstsq(moments, (mass, 0, 0, polar))[0]
    return Problem(grid, stiffnesses, [*cases, *gravity[2:]], masses)


def _same_frame(designed: BuildingResult, _sized: BuildingResult, *theirs: Answer) -> None:
    model, grid = designed.model, designed.model.grid
    lateral = [solution for each in designed.seismic.directions for solution in (each.direct, each.twist)]
    gravity = [model.frame.solve(case.span_loads) for case in designed.cases.cases]
    ours = answer(grid, [*gravity[:2], *lateral, *designed.wind.solutions, *gravity[2:]], model.modes.periods)
    for each in theirs:
        agree(ours, each)


def _tenfold_members(small: BuildingResult, large: BuildingResult) -> None:
    if round(len(large.model.grid.members) / len(small.model.grid.members)) != 10:
        raise SystemExit("The larger building no longer has ten times the members.")


def _peak_megabytes(data: dict[str, Any]) -> float:
    """What Python and numpy allocate during the run, without the interpreter and its modules."""
    tracemalloc.start()
    calculate(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def rows() -> Iterator[Row]:
    # PyNiteFEA's frames come from houses that differ from the timed ones by less than the cross-check can see.
    frames = [_frame_of(calculate(house(_ROUNDS + 1 + number))) for number in range(_ROUNDS + 1)]
    designed, sized, every_case, six_cases = alternate(
        _ROUNDS,
        _same_frame,
        (lambda number: _passing(house(number)), 1),
        (lambda number: _passing(unsized(_FRESH + number)), 1),
        (lambda number: with_pynite(frames[number]), 1),
        (lambda number: with_pynite(replace(frames[number], cases=frames[number].cases[:6])), 1),
    )
    for count, pynite in ((f"the same {len(frames[0].cases)}", every_case), ("only 6", six_cases)):
        yield Row(f"House designed, against PyNiteFEA on {count} cases", designed, pynite, 1)
        yield Row(f"House sized, against PyNiteFEA on {count} cases", sized, pynite, 20)
    small, large = alternate(
        3,
        _tenfold_members,
        (lambda number: _passing(house(2 * _FRESH + number)), 1),
        (lambda number: _passing(tenfold(3 * _FRESH + number)), 1),
    )
    yield Row("Ten times the members: time", large, small, 15)
    peaks = _peak_megabytes(tenfold(4 * _FRESH)), _peak_megabytes(house(5 * _FRESH))
    yield Row("Ten times the members: memory", *peaks, 10, unit="MB")
