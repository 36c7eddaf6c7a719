"""Writes down a calculation as it is made, so that what is printed is what was computed."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.blocks import Block, Heading, Paragraph
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import Reference
from constru_nb.calc.step import Step
from constru_nb.calc.units import unit


@dataclass(frozen=True, slots=True)
class Calculation:
    """The finished work on one element."""

    element: str
    blocks: tuple[Block, ...]
    checks: tuple[Check, ...]

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks)

    def ratio(self, *ids: str) -> float:
        """The largest ratio among the checks with these ids."""
        return max(check.ratio for check in self.checks if check.id in ids)

    @property
    def severity(self) -> tuple[bool, float]:
        """Orders elements so that the one that governs comes last: failures, then by strength ratio."""
        failed = [check.ratio for check in self.checks if not check.passes]
        return bool(failed), max(failed or [check.ratio for check in self.checks if not check.rule.detailing] or [0])


def rounded_severity(calculation: Calculation) -> tuple[bool, float]:
    """Rounding makes the first of several symmetric elements govern on every machine."""
    fails, ratio = calculation.severity
    return fails, round(ratio, 7)


class Worksheet:
    """Every value that goes in or comes out is in N, m and s."""

    def __init__(self, element: str = "") -> None:
        self._element = element
        self._blocks: list[Block] = []

    def step(self, formula: Formula, symbol: str = "", note: str = "", /, **arguments: Any) -> float:
        """Evaluates `formula`; `symbol` renames its result and `note` extends its title."""
        step = formula._step(arguments, symbol, f"{formula.title}, {note}" if note else "")
        self._blocks.append(step)
        return step.si

    def value(self, symbol: str, title: str, si: float, unit_name: str, reference: Reference) -> float:
        """A value that comes from a table, from the analysis or from a numerical solution."""
        return self.take(Step(symbol, title, float(si), unit(unit_name), reference))

    def take(self, step: Step) -> float:
        self._blocks.append(step)
        return step.si

    def check(self, rule: Rule, demand: float, capacity: float, note: str = "") -> Check:
        result = Check(rule, float(demand), float(capacity), self._element, note)
        self._blocks.append(result)
        return result

    def heading(self, text: str) -> None:
        self._blocks.append(Heading(text))

    def say(self, text: str) -> None:
        self._blocks.append(Paragraph(text))

    def add(self, blocks: Iterable[Block]) -> None:
        self._blocks.extend(blocks)

    def finish(self) -> Calculation:
        blocks = tuple(self._blocks)
        return Calculation(self._element, blocks, tuple(block for block in blocks if isinstance(block, Check)))


class Scratch(Worksheet):
    """For a trial that nobody will read: its formulas are evaluated and validated, but their steps are not kept."""

    def step(self, formula: Formula, symbol: str = "", note: str = "", /, **arguments: Any) -> float:
        return formula._result(arguments)
