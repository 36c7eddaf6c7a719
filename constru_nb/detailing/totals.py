"""A schedule added up: by mark, by diameter and by kind of member."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from constru_nb.detailing.model import STOCK_LENGTH, Bar, Member, Schedule, Supply, counts, mass_per_metre

_STOCK_CM = round(STOCK_LENGTH * 100)


@dataclass(frozen=True, slots=True)
class MarkTotal:
    mark: str
    bar: Bar
    count: int
    kinds: tuple[str, ...]

    @property
    def mass(self) -> float:
        return self.count * self.bar.mass


@dataclass(frozen=True, slots=True)
class Cut:
    """`times` stock bars that are each cut into `pieces`: so many of each bar."""

    times: int
    pieces: tuple[tuple[Bar, int], ...]

    @property
    def offcut(self) -> float:
        return round(STOCK_LENGTH - sum(bar.length * count for bar, count in self.pieces), 6)


@dataclass(frozen=True, slots=True)
class DiameterTotal:
    diameter: int
    length: float
    cuts: tuple[Cut, ...]

    @property
    def mass(self) -> float:
        return self.length * mass_per_metre(self.diameter)

    @property
    def stock_by_weight(self) -> int:
        return math.ceil(round(self.length / STOCK_LENGTH, 6))

    @property
    def stock_by_cutting(self) -> int:
        return sum(cut.times for cut in self.cuts)


@dataclass(frozen=True, slots=True)
class KindTotal:
    kind: str
    concrete: float
    formwork: float
    steel: float


def by_mark(schedule: Schedule) -> list[MarkTotal]:
    used = {kind: counts(members) for kind, members in schedule.kinds.items()}
    return [
        MarkTotal(mark, bar, sum(each.get(bar, 0) for each in used.values()), tuple(k for k in used if bar in used[k]))
        for bar, mark in schedule.marks.items()
    ]


def by_diameter(schedule: Schedule) -> list[DiameterTotal]:
    grouped: dict[int, dict[Bar, int]] = {}
    for bar, count in sorted(counts(schedule.members).items()):
        grouped.setdefault(bar.diameter, {})[bar] = count
    return [
        DiameterTotal(diameter, sum(bar.length * count for bar, count in bars.items()), tuple(cutting_plan(bars)))
        for diameter, bars in grouped.items()
    ]


def by_kind(schedule: Schedule) -> list[KindTotal]:
    return [
        KindTotal(kind, sum(m.concrete for m in each), sum(m.formwork for m in each), sum(m.steel for m in each))
        for kind, each in schedule.kinds.items()
    ]


def supplies_of(member: Member) -> Iterator[Supply]:
    yield from member.supplies
    for splice in member.splices:
        if splice.is_coupler:
            yield Supply(f"Conector mecánico de tipo 2 para Ø{splice.diameter}", "u", splice.count)


def supplies(schedule: Schedule) -> list[tuple[str, Supply]]:
    """With the kind of member that takes them."""
    grouped: dict[tuple[str, str, str], list[Supply]] = {}
    for member in schedule.members:
        for each in supplies_of(member):
            grouped.setdefault((member.kind, each.description, each.unit), []).append(each)
    return [
        (kind, Supply(description, unit, sum(each.amount for each in group), sum(each.mass for each in group)))
        for (kind, description, unit), group in grouped.items()
    ]


def cutting_plan(needed: Mapping[Bar, int]) -> Iterator[Cut]:
    """First-fit decreasing: each stock bar gives the longest pieces that still fit. It can be cut, if not bettered."""
    centimetres = {bar: math.ceil(round(bar.length * 100, 4)) for bar in needed}
    if too_long := [bar for bar, length in centimetres.items() if length > _STOCK_CM]:
        raise ValueError(f"{too_long[0]} is longer than a stock bar")
    left = Counter({bar: needed[bar] for bar in sorted(needed, key=lambda bar: -centimetres[bar])})
    while left := +left:
        room, pieces = _STOCK_CM, {}
        for bar, count in left.items():
            if taken := min(count, room // centimetres[bar]):
                pieces[bar] = taken
                room -= taken * centimetres[bar]
        times = min(left[bar] // taken for bar, taken in pieces.items())
        left.subtract({bar: taken * times for bar, taken in pieces.items()})
        yield Cut(times, tuple(pieces.items()))
