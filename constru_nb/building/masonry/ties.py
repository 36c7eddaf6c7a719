"""Where the tie columns of a confined house stand: at each pier's ends, at crossings, and under those above."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.plan import Pier, Plan
from constru_nb.building.masonry.wall_list import Point, snapped
from constru_nb.calc.numbers import fixed
from constru_nb.codes.nec_mp.confined import WIDEST_PANEL
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.masonry.steel import Stirrups, Tie
from constru_nb.sheets.masonry.ties import LEAST_WIDTH


@dataclass(frozen=True, slots=True)
class TieColumn:
    """One column, however many piers share it. `steel` is None until they are designed."""

    point: Point
    sides: tuple[float, float]  # along X and along Y
    piers: tuple[Pier, ...]
    steel: Tie | None = None

    @property
    def name(self) -> str:
        return f"C{self.piers[0].storey + 1} ({fixed(self.point.x, 2)}; {fixed(self.point.y, 2)})"


@dataclass(frozen=True, slots=True)
class Ties:
    beam_depth: float
    columns: tuple[TieColumn, ...]
    inner: Mapping[Pier, tuple[float, ...]]  # those that each pier's design counts, from its start


def place_ties(house: MasonryHouseInput) -> list[Ties]:
    placed: list[Ties] = []
    depth = house.estructura.column_depth
    for index, plan in reversed(list(enumerate(house.plans))):
        sharing: dict[Point, list[Pier]] = {}
        inner = {}
        for pier in plan.piers if house.is_confined else ():
            above = [each.point[pier.axis] for upper in placed for each in upper.columns if pier.holds(each.point)]
            every, counted = _positions(plan, pier, depth, above)
            inner[pier] = tuple(at - pier.start for at in counted)
            for at in every:
                sharing.setdefault(pier.point(at), []).append(pier)
        columns = (TieColumn(point, _sides(piers, depth), tuple(piers)) for point, piers in sorted(sharing.items()))
        placed.insert(0, Ties(house.beam_depth(index), tuple(columns), inner))
    return placed


def _positions(plan: Plan, pier: Pier, depth: float, above: Sequence[float]) -> tuple[list[float], list[float]]:
    """Every column, and the inner ones that stand far enough apart to count."""
    crossings = [wall.at for wall in plan.walls if wall.crosses(pier)]
    first, last = (
        next((at for at in crossings if abs(at - end) <= depth / 2), snapped(end + inward * depth / 2))
        for end, inward in ((pier.start, 1), (pier.end, -1))
    )
    needed, counted = sorted({*crossings, *above}), [first]
    for at in needed:
        if pier.start + 2 * depth <= at <= pier.end - 2 * depth and at - counted[-1] >= 1.5 * depth:
            counted.append(at)
    widest, spaced = WIDEST_PANEL.si(t=pier.thickness, H=plan.height), []
    for start, end in pairwise([*counted, last]):
        panels = math.ceil((end - start) / widest - 1e-9)
        spaced += [start + (end - start) * n / panels for n in range(panels)]
    return sorted({*needed, *map(snapped, spaced), last}), spaced[1:]


def _sides(piers: Sequence[Pier], depth: float) -> tuple[float, float]:
    x, y = (max(depth if p.axis == axis else max(p.thickness, LEAST_WIDTH) for p in piers) for axis in (0, 1))
    return x, y


def heaviest(ties: Sequence[Tie]) -> Tie:
    bars: Bars = max((tie.bars for tie in ties), key=lambda each: each.area)
    hoops = [tie.stirrups for tie in ties]
    stirrups = Stirrups(max(s.diameter for s in hoops), min(s.at_ends for s in hoops), min(s.in_middle for s in hoops))
    return replace(ties[0], bars=bars, stirrups=stirrups, end_zone=max(tie.end_zone for tie in ties))
