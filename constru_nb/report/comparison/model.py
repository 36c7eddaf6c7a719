"""What differs between two calculations, A and B. On either side of a change, None means that it is not there."""

import math
from dataclasses import dataclass

from constru_nb.calc.check import Check
from constru_nb.calc.result import Result
from constru_nb.sheets.project import Project

NOISE, NOISE_AT_ZERO = 1e-6, 1e-9
"""Relative and absolute. Machines differ by far less than this, and a printed digit is worth far more."""


def is_close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=NOISE, abs_tol=NOISE_AT_ZERO)


@dataclass(frozen=True)
class Side:
    """`result` is always recomputed. `stored_version` is that of a memoria, and None for an input file."""

    name: str
    project: Project | None
    result: Result
    stored_version: str | None = None
    warnings: tuple[str, ...] = ()
    own_failures: int = 0  # stored in the memoria but not made by the template, such as an engineer's own checks

    @property
    def passes(self) -> bool:
        return self.result.passes and not self.own_failures


@dataclass(frozen=True)
class Change:
    key: str
    title: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class ValueChange(Change):
    relative: float | None = None


@dataclass(frozen=True)
class MemberChange:
    """The same change in one or more members."""

    members: tuple[str, ...]
    title: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class CheckPair:
    before: Check | None
    after: Check | None

    @property
    def latest(self) -> Check:
        check = self.before if self.after is None else self.after
        assert check is not None
        return check

    @property
    def highest_ratio(self) -> float:
        return max(check.ratio for check in (self.before, self.after) if check is not None)

    @property
    def state(self) -> tuple[bool | None, bool | None]:
        """Whether it passes in A and in B. A failed Check is falsy, so absence is always tested against None."""
        before, after = (None if check is None else check.passes for check in (self.before, self.after))
        return before, after


@dataclass(frozen=True)
class Comparison:
    before: Side
    after: Side
    warnings: tuple[str, ...]
    data: tuple[Change, ...]
    values: tuple[ValueChange, ...]
    checks: tuple[CheckPair, ...]  # every check of both sides
    rules: tuple[CheckPair, ...]  # the governing checks of each rule whose ratio moved
    members: tuple[MemberChange, ...]
    remarks: tuple[Change, ...]  # notices, assumptions and what was not checked

    def checks_that(self, before: bool | None, after: bool | None) -> list[CheckPair]:
        """Those that pass (True), fail (False) or do not exist (None) in A and in B; the highest ratio first."""
        found = (pair for pair in self.checks if pair.state == (before, after))
        return sorted(found, key=lambda pair: -round(pair.highest_ratio, 7))
