"""Expands a standard's basic load combinations into every case that an envelope must try."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from itertools import product

from constru_nb.calc.numbers import MINUS, significant

PERMANENT = frozenset({"D"})
REVERSIBLE = frozenset({"W", "E", "Wi"})

Term = tuple[str, float]


def _term_text(load: str, factor: float) -> str:
    return load if abs(factor) == 1 else f"{significant(abs(factor))} {load}"


def sum_text(terms: Iterable[Term]) -> str:
    text = " ".join(f"{MINUS if factor < 0 else '+'} {_term_text(load, factor)}" for load, factor in terms)
    return text.removeprefix("+ ")


@dataclass(frozen=True)
class Combination:
    number: str
    factors: Mapping[str, float]

    def __str__(self) -> str:
        return sum_text(self.factors.items())


@dataclass(frozen=True)
class BasicCombination:
    """A sum of groups, from each of which one alternative is taken."""

    number: str
    groups: tuple[tuple[Term, ...], ...]

    @classmethod
    def parse(cls, number: str, text: str) -> "BasicCombination":
        groups = ([option.split() for option in group.split("|")] for group in text.split("+"))
        return cls(number, tuple(tuple((load, float(factor)) for factor, load in group) for group in groups))

    def __str__(self) -> str:
        options = ([_term_text(*term) for term in group] for group in self.groups)
        return " + ".join(group[0] if len(group) == 1 else f"({' o '.join(group)})" for group in options)


def expand(basics: Iterable[BasicCombination], present: Collection[str]) -> list[Combination]:
    """Each alternative, wind and earthquake in both senses, and each variable load absent; no case twice."""
    cases: list[tuple[int, Combination]] = []
    for basic in basics:
        for choice in product(*(_options(group, present) for group in basic.groups)):
            cases.append((choice.count(None), Combination(basic.number, dict(term for term in choice if term))))
    # A case that several combinations share is filed under the one from which it drops the fewest loads.
    owners: dict[frozenset[Term], Combination] = {}
    for _, case in sorted(cases, key=lambda pair: pair[0]):
        owners.setdefault(frozenset(case.factors.items()), case)
    return [case for _, case in cases if case.factors and owners[frozenset(case.factors.items())] is case]


def _options(group: tuple[Term, ...], present: Collection[str]) -> list[Term | None]:
    acting = [term for term in group if term[0] in present]
    options: list[Term | None] = [*acting, *((load, -factor) for load, factor in acting if load in REVERSIBLE)]
    return options if acting and all(load in PERMANENT for load, _ in acting) else [*options, None]
