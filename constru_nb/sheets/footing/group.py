"""Pads joined by strap beams. What a strap adds to one pad it takes from another, so they are sized together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.codes.nec_cg.loads import REINFORCED_CONCRETE
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.footing.design import (
    SIDE_STEP,
    FootingDesign,
    FootingTask,
    design_footing,
    first_that_passes,
    first_thickness,
    side_steps,
    thickened,
)
from constru_nb.sheets.footing.pad import BaseLoads, Pad, Strap
from constru_nb.sheets.footing.soil import SoilLoads
from constru_nb.sheets.footing.strap import StrapDesign, StrapTask, design_strap
from constru_nb.sheets.footing.strap_forces import StrapEnd
from constru_nb.sheets.footing.tie import TieLoad

# The statics take the strap as rigid, so it starts deeper than strength alone would ask.
SPAN_OVER_HEIGHT, LEAST_HEIGHT, MOST_HEIGHT, HEIGHT_STEP = 7, 0.30, 1.20, 0.05
_EDGE_SHAPES = (1, 1.25, 1.5, 2)
_KINDS = ("gravity", "seismic", "factored")


@dataclass(frozen=True, slots=True)
class Link:
    """A strap between two pads, by their numbers. `balanced` are the one or both that lie on a property line."""

    name: str
    pads: tuple[int, int]
    balanced: tuple[int, ...]
    axis: int
    span: float
    width: float
    tie: TieLoad

    def other(self, pad: int) -> int:
        return self.pads[1 - self.pads.index(pad)]


Pulls = dict[tuple[Link, int], Floats]
"""By strap and balanced pad: the force with which it lifts the column at its other end, in each combination."""


def strap_pulls(links: Sequence[Link], tasks: Sequence[FootingTask], pads: dict[int, Pad], kind: str) -> Pulls:
    """Solves T·l = R·e + M + V·h for every strap at once, where R is P plus a pad's own pulls, less those on it."""
    levers = [(link, index) for link in links for index in link.balanced]
    matrix, moments = np.diag([link.span for link, _ in levers]), []
    for row, (link, index) in enumerate(levers):
        loads, offset = getattr(tasks[index].loads, kind), tasks[index].seat.offset(pads[index], link.axis)
        matrix[row] -= [offset * ((start == index) - (each.other(start) == index)) for each, start in levers]
        turning = loads.moments + loads.shears * pads[index].thickness
        moments.append(loads.axial * offset + turning[:, link.axis])
    return dict(zip(levers, np.linalg.solve(matrix, np.array(moments)), strict=True))


def with_dead_load(task: FootingTask, weight: float) -> FootingTask:
    sets = [getattr(task.loads, kind) for kind in _KINDS]
    heavier = [replace(each, axial=each.axial + weight * each.dead_factors) for each in sets]
    return replace(task, loads=SoilLoads(*heavier))


def _pulled(loads: BaseLoads, pulls: Pulls, index: int) -> BaseLoads:
    """A strap that settles on the soil relieves its neighbour less, so each row comes again with no relief."""
    on_it = [(link, pull) for (link, start), pull in pulls.items() if link.other(start) == index]
    exact = replace(loads, axial=loads.axial - sum(pull for _, pull in on_it))
    reliefs = [np.maximum(pull, 0) for link, pull in on_it if len(link.balanced) == 1]
    if not reliefs:
        return exact
    return BaseLoads(
        [*loads.combinations, *(f"{name}, sin el alivio del enlace" for name in loads.combinations)],
        np.tile(loads.dead_factors, 2),
        np.concatenate([exact.axial, exact.axial + sum(reliefs)]),
        np.tile(loads.moments, (2, 1)),
        np.tile(loads.shears, (2, 1)),
    )


def _plans(task: FootingTask) -> list[tuple[float, float]]:
    """By growing area. An edge pad grows along its property line too, which keeps its eccentricity short."""
    assert task.room
    lengths = [
        [side for side in side_steps(column, room) if side <= room + 1e-9]
        or [round(math.floor(room / SIDE_STEP + 1e-9) * SIDE_STEP, 6)]
        for column, room in zip(task.column_sides, task.room, strict=True)
    ]

    def fitted(axis: int, side: float) -> float:
        return next((each for each in lengths[axis] if each >= side - 1e-9), lengths[axis][-1])

    shapes = (1,) if all(task.flush) else _EDGE_SHAPES
    plans = {
        (fitted(0, side * (1 if task.flush[0] else shape)), fitted(1, side * (1 if task.flush[1] else shape)))
        for side in {*lengths[0], *lengths[1]}
        for shape in shapes
    }
    return sorted(plans, key=lambda plan: (round(math.prod(plan), 6), plan))


def _grown(task: FootingTask, last: Pad) -> FootingDesign:
    """A pad never shrinks from one round to the next, so the rounds end."""
    plans = [plan for plan in _plans(task) if plan[0] >= last.sides[0] and plan[1] >= last.sides[1]]
    pads = [Pad(length, last.thickness, width) for length, width in plans]
    return first_that_passes(task, pads[:-1]) or thickened(task, pads[-1])


def _heights(link: Link, least: float = LEAST_HEIGHT) -> Iterator[float]:
    least = max(least, round_up(min(link.span / SPAN_OVER_HEIGHT, MOST_HEIGHT), HEIGHT_STEP))
    yield least
    while (least := round(least + HEIGHT_STEP, 6)) <= min(MOST_HEIGHT, link.span / 4):
        yield least


def _strap(link: Link, designs: dict[int, FootingDesign], pulls: Pulls, least: float) -> StrapDesign:
    """The shallowest that passes; or, when none does, the one of the height it had."""
    ends = []
    for index in link.balanced:
        contact = designs[index].factored
        far_pull = np.resize(pulls.get((link, link.other(index)), 0.0), contact.axial.shape)
        ends.append(StrapEnd(contact, link.axis, far_pull, designs[index].task.name))
    materials, tried = designs[link.balanced[0]].task.materials, []
    for height in _heights(link, least):
        section, title = Sides(link.width, height), f"Viga de enlace {link.name}"
        tried.append(
            design_strap(StrapTask(link.name, title, tuple(ends), link.span, section, materials, tie=link.tie))
        )
        if tried[-1].calculation.passes:
            return tried[-1]
    return tried[0]


def _with_straps(task: FootingTask, index: int, heights: dict[Link, float]) -> FootingTask:
    own = {link: height for link, height in heights.items() if index in link.pads}
    weight = sum(REINFORCED_CONCRETE * link.width * height * link.span / 2 for link, height in own.items())
    straps = {link.axis: Strap(link.span, link.width, height) for link, height in own.items() if index in link.balanced}
    return replace(with_dead_load(task, weight), straps=(straps.get(0), straps.get(1)))


def design_group(tasks: Sequence[FootingTask], links: Sequence[Link]) -> tuple[list[FootingDesign], list[StrapDesign]]:
    """Every pad has the same combinations. A pad on a property line has its `room`, and a link along each such axis."""
    if not links:
        return [design_footing(task) for task in tasks], []
    smallest = {index: _plans(tasks[index])[0] for link in links for index in link.balanced}
    pads = {index: Pad(length, first_thickness(tasks[index]), width) for index, (length, width) in smallest.items()}
    heights = {link: next(_heights(link)) for link in links}
    while True:
        loaded = [_with_straps(task, index, heights) for index, task in enumerate(tasks)]
        pulls = {kind: strap_pulls(links, loaded, pads, kind) for kind in _KINDS}
        for index, task in enumerate(loaded):
            sets = [_pulled(getattr(task.loads, kind), pulls[kind], index) for kind in _KINDS]
            loaded[index] = replace(task, loads=SoilLoads(*sets))
        designs = {index: _grown(loaded[index], pad) for index, pad in pads.items()}
        if (grown := {index: design.pad for index, design in designs.items()}) != pads:
            pads = grown
            continue
        straps = {link: _strap(link, designs, pulls["factored"], heights[link]) for link in links}
        if (deeper := {link: strap.task.section.second for link, strap in straps.items()}) == heights:
            every = [designs.get(index) or design_footing(task) for index, task in enumerate(loaded)]
            return every, list(straps.values())
        heights = deeper
