"""The wording that a comparison has both on the terminal and on paper."""

from typing import NamedTuple

from constru_nb._version import __version__
from constru_nb.calc.check import Check, verdict
from constru_nb.calc.numbers import fixed, ratio_text
from constru_nb.calc.text import some
from constru_nb.report.comparison.model import Change, CheckPair, Comparison, Side

BASIS = f"Se comparan resultados recalculados con CONSTRU {__version__} desde los datos de A y de B, no los guardados."
NOT_A_FIX = "Que una falla desaparezca no es una corrección: B ya no hace esa verificación."


class Group(NamedTuple):
    """The checks that pass (True), fail (False) or do not exist (None) in A and in B."""

    title: str
    before: bool | None
    after: bool | None


VANISHED_FAILURES = Group("Fallaban y ya no se verifican", False, None)
GROUPS = (
    Group("Cumplían y ahora fallan", True, False),
    Group("Son nuevas y fallan", None, False),
    VANISHED_FAILURES,
    Group("Siguen fallando", False, False),
    Group("Fallaban y ahora cumplen", False, True),
    Group("Cumplían y ya no se verifican", True, None),
    Group("Son nuevas y cumplen", None, True),
)
"""The most important first."""


def grouped_checks(comparison: Comparison) -> dict[Group, list[CheckPair]]:
    return {group: pairs for group in GROUPS if (pairs := comparison.checks_that(group.before, group.after))}


def by_rule(pairs: list[CheckPair]) -> dict[str, list[CheckPair]]:
    found: dict[str, list[CheckPair]] = {}
    for pair in pairs:
        found.setdefault(pair.latest.rule.title, []).append(pair)
    return found


def has_verdict(side: Side) -> bool:
    return bool(side.result.checks or side.own_failures)


def verdict_text(side: Side) -> str:
    return verdict(side.passes) if has_verdict(side) else "Sin verificaciones"


def failures_text(side: Side) -> str:
    checks = side.result.checks
    own = f", y {side.own_failures} que solo constan en la memoria" if side.own_failures else ""
    return f"{sum(not check.passes for check in checks)} de {len(checks)}{own}"


def label(change: Change) -> str:
    return f"{change.title} ({change.key})" if change.title else change.key


def place(check: Check) -> str:
    return ", ".join(filter(None, (check.element, check.note)))


def ratios(pair: CheckPair) -> tuple[str, str]:
    """With a third decimal where two would hide the change."""
    old, new = ("—" if check is None else ratio_text(check.ratio) for check in (pair.before, pair.after))
    if old == new and pair.before is not None and pair.after is not None and pair.before.ratio != pair.after.ratio:
        return (old, new) if len(old) > len("1,00") else (fixed(pair.before.ratio, 3), fixed(pair.after.ratio, 3))
    return old, new


def percent(share: float | None) -> str:
    if share is None:
        return ""
    return "< 0,1\u00a0%" if abs(share) < 0.0005 else f"{'+' if share > 0 else ''}{fixed(share * 100, 1)}\u00a0%"


def first_names(names: list[str] | tuple[str, ...], most: int) -> str:
    return some(names, most, "; ")
