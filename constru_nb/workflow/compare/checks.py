"""Finds each check of one result in another. An id and an element do not name one: a span has several of a kind."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product

from constru_nb.calc.check import Check
from constru_nb.calc.result import outcomes
from constru_nb.report.comparison.model import CheckPair, is_close

# A note may name the bars that were chosen, which change while the check stays the same one.
_BARS = re.compile(r"(\d+ ramas )?\d*Ø[\d,]+( \+ \d+Ø\d+)*(\s@\s[\d,]+\scm| \(\d+×\d+\))?")
_Groups = Iterable[tuple[list[Check], list[Check]]]


def paired_checks(before: Sequence[Check], after: Sequence[Check]) -> list[CheckPair]:
    pairs: list[CheckPair] = []
    for old, new in _grouped(before, after, lambda check: (check.id, check.rule.title, check.element)):
        if len(old) == len(new) == 1:  # its note only says which case governs
            pairs.append(CheckPair(old[0], new[0]))
            continue
        for alike in _grouped(old, new, lambda check: _BARS.sub("Ø", check.note)):
            pairs += _in_group(*alike)
    return pairs


def moved_rules(before: Sequence[Check], after: Sequence[Check]) -> list[CheckPair]:
    """The governing check of each rule, where its ratio changed; strength before detailing, the largest first."""
    old, new = ([each.governing for each in outcomes(checks)] for checks in (before, after))
    both = [(a[0], b[0]) for a, b in _grouped(old, new, lambda check: (check.id, check.rule.title)) if a and b]
    moved = [(a, b) for a, b in both if not is_close(a.ratio, b.ratio)]
    moved.sort(key=lambda pair: (pair[1].rule.detailing, -round(_distance(*pair), 7)))
    return [CheckPair(a, b) for a, b in moved]


def _grouped(before: Iterable[Check], after: Iterable[Check], key: Callable[[Check], Hashable]) -> _Groups:
    groups: dict[Hashable, tuple[list[Check], list[Check]]] = defaultdict(lambda: ([], []))
    for side, checks in enumerate((before, after)):
        for check in checks:
            groups[key(check)][side].append(check)
    return groups.values()


def _distance(first: Check, second: Check) -> float:
    return 0.0 if first.ratio == second.ratio else abs(first.ratio - second.ratio)


def _in_group(old: list[Check], new: list[Check]) -> Iterator[CheckPair]:
    if len(old) == len(new):  # they are always made in the same order
        yield from map(CheckPair, old, new)
        return
    # Like verdicts pair first, so that a failure that is gone is never taken for one that was put right.
    left, right = dict(enumerate(old)), dict(enumerate(new))
    likeness = (
        (a.passes != b.passes, a.note != b.note, _distance(a, b), i, j)
        for (i, a), (j, b) in product(left.items(), right.items())
    )
    for *_, i, j in sorted(likeness):
        if i in left and j in right:
            yield CheckPair(left.pop(i), right.pop(j))
    yield from (CheckPair(check, None) for check in left.values())
    yield from (CheckPair(None, check) for check in right.values())
