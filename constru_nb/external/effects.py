"""The rows of the mapped cases as effects of each load, and NEC-SE-CG's combinations of them.

An effect is a centre and a radius. A signed row has no radius; a spectral one has no centre; a Max and Min pair
has both. Combining adds centres with their signs and radii without them.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from constru_nb.building.load_cases import SERVICE
from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold
from constru_nb.codes.combining import REVERSIBLE, Combination, expand, sum_text
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_ds.forces import ORTHOGONAL_SHARE
from constru_nb.external.input import GRAVITY_LOADS, SEISMIC_LOADS, Cases
from constru_nb.mechanics.arrays import Floats

Step = tuple[str, str]
_MOST_ALTERNATIVES = 12
_SAME_STATION = 1e-3


def step_of(row: Any) -> Step:
    return fold(row.step), row.step_number


def is_spectral(row: Any) -> bool:
    return "spec" in fold(row.case_type)


def is_unsigned(row: Any) -> bool:
    return is_spectral(row) or fold(row.step) in ("max", "min")


class Alternative(NamedTuple):
    """One way in which a case can act: a single step, or anywhere within the range of several."""

    case: str
    steps: tuple[Step, ...]
    either_sign: bool


class Load(NamedTuple):
    kind: str  # D, L, Lr, S, Ex, Ey or W
    name: str
    parts: tuple[Alternative, ...]  # these add up
    scale: float


class Effects(NamedTuple):
    """Arrays are [load, station, component]."""

    stations: Floats
    centre: Floats
    radius: Floats


@dataclass(frozen=True)
class Combinations:
    """Factors are [combination, load]."""

    names: Sequence[str]
    factors: Floats
    is_seismic: np.ndarray

    def where(self, keep: np.ndarray) -> "Combinations":
        names = [name for name, kept in zip(self.names, keep, strict=True) if kept]
        return Combinations(names, self.factors[keep], self.is_seismic[keep])


def combine(factors: Floats, centre: Floats, radius: Floats) -> tuple[Floats, Floats]:
    return np.tensordot(factors, centre, 1), np.tensordot(np.abs(factors), radius, 1)


def corners(names: Sequence[str], radius: Floats, symbols: Sequence[str]) -> tuple[list[int], Floats, list[str]]:
    """Every choice of signs for the effects [combination, symbol] that have none: its row, signs and name."""
    rows, signs, named = [], [], []
    for row, (name, free) in enumerate(zip(names, radius > 0, strict=True)):
        for choice in product(*((1, -1) if each else (1,) for each in free)):
            marks = [
                f"{'+' if s > 0 else '−'}{symbol}" for s, symbol, f in zip(choice, symbols, free, strict=True) if f
            ]
            rows.append(row)
            signs.append(choice)
            named.append(f"{name} ({', '.join(marks)})" if marks else name)
    return rows, np.array(signs, dtype=float), named


def _alternatives(load: str, case: str, rows: Sequence[Any], table: str) -> list[Alternative]:
    key, steps = f"casos.{load}", {step_of(row): row for row in rows if row.case == case}
    if not steps:
        raise InputError.at(key, f"el caso «{case}» no está en la tabla de {table}; expórtela con todos los casos")
    ranged = tuple(step for step, row in steps.items() if is_unsigned(row))
    either_sign = len(ranged) == 1 or any(map(is_spectral, steps.values()))
    if load in GRAVITY_LOADS:
        if either_sign:
            raise InputError.at(key, f"«{case}» no tiene signo (es espectral, o le falta Max o Min): no es gravedad")
        return [Alternative(case, tuple(steps), False)]
    signed = [Alternative(case, (step,), False) for step in steps if step not in ranged]
    return signed + ([Alternative(case, ranged, either_sign)] if ranged else [])


class Loads:
    """The loads that one table holds, dead load first. `seismic_scale` reduces elastic cases."""

    def __init__(self, cases: Cases, rows: Sequence[Any], table: str, seismic_scale: float) -> None:
        rows = list({(row.case, step_of(row)): row for row in rows}.values())
        self.each: list[Load] = []
        for kind, names in cases.by_load.items():
            found = [each for name in names for each in _alternatives(kind, name, rows, table)]
            if kind in GRAVITY_LOADS:
                self.each.append(Load(kind, kind, tuple(found), 1.0))
                continue
            if len(found) > _MOST_ALTERNATIVES:
                cause = f"sus casos tienen más de {_MOST_ALTERNATIVES} pasos; expórtelos como envolvente"
                raise InputError.at(f"casos.{kind}", cause)
            for each in found:
                number = each.steps[0][1]
                name = f"{kind}[{each.case}{f', paso {number}' if number else ''}]" if len(found) > 1 else kind
                self.each.append(Load(kind, name, (each,), seismic_scale if kind in SEISMIC_LOADS else 1.0))
        self.is_lateral = np.array([load.kind not in GRAVITY_LOADS for load in self.each])
        present = [load.kind[0] if load.kind in SEISMIC_LOADS else load.kind for load in self.each]
        self.strength = self._combinations(strength(present))
        self.service = self._combinations(expand(SERVICE, present))

    def gravity_factors(self, factors: dict[str, float]) -> Floats:
        return np.array([factors.get(load.kind, 0.0) for load in self.each])

    def second_order(self, along: Sequence[float]) -> Floats:
        """Each load's P-Δ factor. The wind's direction is not known, so it takes the larger."""
        factors = {"Ex": along[0], "Ey": along[1], "W": max(along)}
        return np.array([factors.get(load.kind, 1.0) for load in self.each])

    def effects(self, member: str, rows: Iterable[Any], values: Callable[[Any], Sequence[float]]) -> Effects:
        """A row that is missing is refused: it never counts as zero."""
        by_step: dict[tuple[str, Step], list[Sequence[float]]] = {}
        for row in sorted(rows, key=lambda each: getattr(each, "station", 0.0)):
            by_step.setdefault((row.case, step_of(row)), []).append((getattr(row, "station", 0.0), *values(row)))
        stations = np.array(by_step.get((self.each[0].parts[0].case, self.each[0].parts[0].steps[0]), [[0]]))[:, 0]

        def read(case: str, step: Step) -> Floats:
            if (case, step) not in by_step:
                raise InputError.at("tablas", f"a {member} le faltan filas del caso «{case}»")
            found = np.array(by_step[case, step])
            if len(found) != len(stations) or np.abs(found[:, 0] - stations).max() > _SAME_STATION:
                cause = f"las filas de {member} en el caso «{case}» están incompletas o repetidas, frente a los demás"
                raise InputError.at("tablas", cause)
            return found[:, 1:]

        def bounds(part: Alternative) -> Floats:
            found = np.array([read(part.case, step) for step in part.steps])
            found = np.concatenate([found, -found]) if part.either_sign else found
            return np.array([found.min(axis=0), found.max(axis=0)])

        ranges = np.array([load.scale * np.sum([bounds(part) for part in load.parts], axis=0) for load in self.each])
        return Effects(stations, ranges.mean(axis=1), (ranges[:, 1] - ranges[:, 0]) / 2)

    def _signed(self, kind: str, factor: float) -> Iterator[tuple[int, float]]:
        """A load with no sign already covers both senses."""
        for index, load in enumerate(self.each):
            if load.kind == kind:
                yield index, abs(factor) if load.parts[0].either_sign else factor

    def _lateral(self, combination: Combination) -> Iterator[Sequence[tuple[int, float]]]:
        if sense := combination.factors.get("E"):
            for (main, other), side in product((SEISMIC_LOADS, SEISMIC_LOADS[::-1]), (1, -1)):
                yield from product(self._signed(main, sense), self._signed(other, side * ORTHOGONAL_SHARE))
        elif wind := combination.factors.get("W"):
            yield from ([term] for term in self._signed("W", wind))
        else:
            yield []

    def _combinations(self, combinations: Iterable[Combination]) -> Combinations:
        rows: dict[tuple[float, ...], tuple[str, bool]] = {}
        for combination in combinations:
            static = {load: factor for load, factor in combination.factors.items() if load not in REVERSIBLE}
            for terms in self._lateral(combination):
                factors = self.gravity_factors(static)
                for index, factor in terms:
                    factors[index] = factor
                name = sum_text([*static.items(), *((self.each[index].name, factor) for index, factor in terms)])
                rows.setdefault(tuple(factors), (name, "E" in combination.factors))
        names, is_seismic = zip(*rows.values(), strict=True)
        return Combinations(names, np.array(list(rows)), np.array(is_seismic))
