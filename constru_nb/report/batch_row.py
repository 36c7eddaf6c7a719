"""What the summary of a batch says about one case."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.check import verdict
from constru_nb.calc.result import Result, worst
from constru_nb.calc.units import System
from constru_nb.report.summary import headline_outcomes, remedy

PASSES, FAILS = verdict(True), verdict(False)
NO_CHECKS, BAD_DATA, FAULT = "SIN VERIFICACIONES", "ERROR EN LOS DATOS", "ERROR DEL PROGRAMA"
# A list does not fit in a cell, but the largest of these is what a reviewer looks for.
_LARGEST_OF = ("deriva", "deriva_x", "deriva_y", "Q", "Q_x", "Q_y")


@dataclass(frozen=True)
class Findings:
    template: str
    system: System
    checks: int
    failed: int
    governing: str
    element: str
    ratio: float | None
    failures: Sequence[str]
    notices: Sequence[str]
    unchecked: Sequence[str]
    values: Sequence[tuple[str, str, float]]  # name, declared unit, and the value in N, m and s
    texts: dict[str, str]


@dataclass(frozen=True)
class Line:
    name: str
    origin: str
    cells: Sequence[str]
    findings: Findings | None
    error: str = ""
    is_fault: bool = False
    memoria: str = ""

    @property
    def verdict(self) -> str:
        if self.findings is None:
            return FAULT if self.is_fault else BAD_DATA
        return verdict(not self.findings.failed) if self.findings.checks else NO_CHECKS


def findings_of(result: Result) -> Findings:
    """As on a memoria's first page, a detailing limit that is met does not govern."""
    headline = headline_outcomes(result)
    candidates = [each.governing for each in headline] or result.checks
    governing = worst(candidates) if candidates else None
    values = [
        (f"{name} máx." if np.ndim(value.si) else name, value.unit.name, float(np.max(value.si)))
        for name, value in result.values.items()
        if not np.ndim(value.si) or (name in _LARGEST_OF and np.size(value.si))
    ]
    return Findings(
        result.template,
        result.system,
        len(result.checks),
        sum(not check.passes for check in result.checks),
        # A check that fails is false, so these compare with None.
        "" if governing is None else governing.rule.title,
        "" if governing is None else governing.element,
        None if governing is None else float(governing.ratio),
        [remedy(each) for each in headline if each.failures],
        list(result.notices),
        list(result.unchecked),
        [value for value in values if not math.isnan(value[2])],
        {name: text if isinstance(text, str) else "; ".join(text) for name, text in result.texts.items()},
    )
