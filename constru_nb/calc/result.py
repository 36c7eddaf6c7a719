"""What a template computes, and its JSON form."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from constru_nb._version import __version__
from constru_nb.calc.check import Check, verdict
from constru_nb.calc.checklist import Entry
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.units import System

FORMAT = 1


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Result:
    template: str
    system: System
    values: Mapping[str, Quantity]
    checks: tuple[Check, ...]
    texts: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    files: Mapping[str, str] = field(default_factory=dict)  # written beside the memoria
    notices: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()
    checklist: tuple[Entry, ...] = ()

    @property
    def passes(self) -> bool:
        """Whether every check that was made passes; `unchecked` lists those that were not made."""
        return all(check.passes for check in self.checks)

    def to_json(self) -> dict[str, Any]:
        return {
            "formato": FORMAT,
            "version": __version__,
            "plantilla": self.template,
            "cumple": self.passes,
            "valores": {
                name: {"valor": np.asarray(value.value).tolist(), "unidad": value.unit.name}
                for name, value in self.values.items()
            },
            "textos": dict(self.texts),
            "verificaciones": [check.to_json() for check in self.checks],
            "avisos": list(self.notices),
            "supuestos": list(self.assumptions),
            "no_verificado": list(self.unchecked),
            **({"lista_de_verificacion": [entry.to_json() for entry in self.checklist]} if self.checklist else {}),
        }

    def __repr__(self) -> str:
        return f"{self.template}: {verdict(self.passes)} ({len(self.checks)} verificaciones)"


@dataclass(frozen=True, slots=True)
class RuleOutcome:
    """How one rule fared over all the elements."""

    governing: Check
    count: int
    failures: tuple[Check, ...]


def outcomes(checks: Iterable[Check]) -> list[RuleOutcome]:
    by_rule: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        by_rule.setdefault((check.id, check.rule.title), []).append(check)
    return [RuleOutcome(worst(group), len(group), tuple(c for c in group if not c)) for group in by_rule.values()]


def worst(checks: Iterable[Check]) -> Check:
    # Rounding makes the first of several symmetric elements govern on every machine.
    return max(checks, key=lambda check: (not check.passes, round(check.ratio, 7)))
