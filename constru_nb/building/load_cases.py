"""The analysed load cases of a building, and its combinations as factors on them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from constru_nb.building import live_loads
from constru_nb.building.live_loads import LIVE_CASES
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.building.wind import Wind
from constru_nb.codes.combining import REVERSIBLE, BasicCombination, Combination, Term, expand, sum_text
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_ds.forces import ORTHOGONAL_SHARE
from constru_nb.mechanics.arrays import Floats, Ints
from constru_nb.mechanics.frame import beam_diagrams
from constru_nb.mechanics.member import SpanLoads

# NEC-SE-CG has no service combinations; these are ours, for the soil.
SERVICE = tuple(
    BasicCombination.parse("servicio", text)
    for text in ("1 D + 1 L + 1 Lr | 1 S", "1 D + 1 W + 1 L", "1 D + 1 E + 1 L")
)
_SEISMIC_CASES = 4
_AXIAL = [0, 6]


@dataclass(frozen=True)
class GravityCase:
    """`pattern` is the number of the live-load pattern, or None with every panel loaded."""

    load: str
    pattern: int | None
    span_loads: SpanLoads
    end_forces: Floats


@dataclass(frozen=True)
class Combinations:
    """Factors [combination, case]. The lateral cases are Ex, Ey, the torques of Ex and Ey, Wx and Wy."""

    names: Sequence[str]
    gravity: Floats
    lateral: Floats

    @cached_property
    def is_seismic(self) -> np.ndarray:
        return np.asarray(self.lateral[:, :_SEISMIC_CASES].any(axis=1))

    def where(self, keep: np.ndarray) -> "Combinations":
        names = [name for name, kept in zip(self.names, keep, strict=True) if kept]
        return Combinations(names, self.gravity[keep], self.lateral[keep])


def _lateral_variants(combination: Combination) -> Iterator[tuple[list[Term], list[float]]]:
    """The terms that name each variant, and its factors on the lateral cases."""
    if sense := combination.factors.get("E"):
        for main, other, torque in product((0, 1), (1, -1), (1, -1)):
            direct = (other * ORTHOGONAL_SHARE, sense) if main else (sense, other * ORTHOGONAL_SHARE)
            terms = [(f"E{'xy'[axis]}", direct[axis]) for axis in (main, 1 - main)]
            yield [*terms, ("Mt", torque)], [*direct, *(torque * abs(each) for each in direct), 0, 0]
    elif wind := combination.factors.get("W"):
        yield [("Wx", wind)], [0, 0, 0, 0, wind, 0]
        yield [("Wy", wind)], [0, 0, 0, 0, 0, wind]
    else:
        yield [], [0] * 6


class LoadCases:
    """End forces are [case, member, 12]. The cases with every panel loaded come first, and dead load before all."""

    def __init__(self, model: Model, seismic: Seismic, wind: Wind) -> None:
        building, grid, directions = model.building, model.grid, seismic.directions
        self.loads = list(model.gravity)
        self.patterns = live_loads.patterns(model.layout) if building.cargas.vanos_alternados else []
        self.reductions = live_loads.reductions(building, model.layout)
        self.cases = [
            GravityCase(load, None, each.span_loads, each.solution.end_forces)
            for load, each in {**model.whole_cases, **wind.on_roof}.items()
        ]
        for load, (pattern, (_, panels)) in product(
            (load for load in LIVE_CASES if load in self.loads), enumerate(self.patterns)
        ):
            loaded = model.gravity_case(load, panels)
            self.cases.append(GravityCase(load, pattern, loaded.span_loads, loaded.solution.end_forces))
        self._on_roof = list(wind.on_roof)
        # By axis: the top floor's acceleration, in g, and the wind per length of its beams.
        self.roof_pushes = [(each.lateral.forces[-1] / model.weights[-1], wind.on_ring_beams) for each in directions]

        self._shares = np.array(
            [self.reductions.shares.get(case.load, np.ones(len(grid.members))) for case in self.cases]
        )
        self.gravity_forces: Floats = np.array([case.end_forces for case in self.cases])
        # A column's moments come from the beams beside it, whose area is smaller: only its axial load is reduced.
        self.gravity_forces[..., _AXIAL] *= self._shares[..., None]
        seismic_forces = [each.end_forces for each in directions] + [each.twist.end_forces for each in directions]
        self.lateral_forces: Floats = np.array(seismic_forces + [each.end_forces for each in wind.solutions])
        self.second_order: Floats = np.tile([each.second_order for each in directions], 3)
        present = [*self.loads, "W", "E"]
        self.strength = self._combinations(strength(present, building.cargas.factor_L_reducido), with_patterns=True)
        self.service = self._combinations(expand(SERVICE, present), with_patterns=False)

    def combine(self, combinations: Combinations, gravity: Floats, lateral: Floats) -> Floats:
        """Any effect under every combination, with P-Δ, from that effect under each case."""
        combined = combinations.gravity @ gravity.reshape(len(gravity), -1)
        combined += (combinations.lateral * self.second_order) @ lateral.reshape(len(lateral), -1)
        return combined.reshape(len(combined), *gravity.shape[1:])

    def end_forces(self, combinations: Combinations, member: int) -> Floats:
        return self.combine(combinations, self.gravity_forces[:, member], self.lateral_forces[:, member])

    def gravity_diagrams(self, beams: Ints, stations: Floats) -> tuple[Floats, Floats]:
        """Shear and sagging moment [case, beam, station], with each beam's live-load reduction."""
        shares, (count, members) = self._shares[:, beams, None], self._shares.shape
        copies = (members * np.arange(count)[:, None] + beams).ravel()
        shear, moment = beam_diagrams(*self._side_by_side, copies, np.tile(stations, (count, 1)))
        return shear.reshape(count, *stations.shape) * shares, moment.reshape(count, *stations.shape) * shares

    @cached_property
    def _side_by_side(self) -> tuple[Floats, SpanLoads]:
        """End forces and span loads of one frame made of a copy for each case, so that one call serves them all."""
        loads = SpanLoads.side_by_side([case.span_loads for case in self.cases], self._shares.shape[1])
        return np.concatenate([case.end_forces for case in self.cases]), loads

    def gravity_factors(self, factors: dict[str, float], pattern: int | None = None) -> list[float]:
        def acts(case: GravityCase) -> bool:
            return case.pattern == (pattern if case.load in LIVE_CASES else None)

        return [factors.get(case.load, 0) * acts(case) for case in self.cases]

    def _combinations(self, combinations: Iterable[Combination], with_patterns: bool) -> Combinations:
        """Live-load patterns go with the gravity combinations; wind and earthquake meet a full or an empty building."""
        rows = []
        for combination in combinations:
            static = {load: factor for load, factor in combination.factors.items() if load not in REVERSIBLE}
            factors = self.gravity_factors(static)
            for terms, lateral in _lateral_variants(combination):
                name = sum_text([*static.items(), *terms])
                rows.append((name, factors, lateral))
                if wind := abs(combination.factors.get("W", 0)):
                    rows += [
                        (f"{name}, con {case} en el techo", self.gravity_factors(static | {case: wind}), lateral)
                        for case in self._on_roof
                    ]
                if with_patterns and not terms and static.keys() & LIVE_CASES:
                    rows += [
                        (f"{name}, con la viva {where}", self.gravity_factors(static, pattern), lateral)
                        for pattern, (where, _) in enumerate(self.patterns)
                    ]
        names, gravity_rows, lateral_rows = zip(*rows, strict=True)
        return Combinations(names, np.array(gravity_rows, dtype=float), np.array(lateral_rows, dtype=float))
