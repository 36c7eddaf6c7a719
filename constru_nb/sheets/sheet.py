"""What the single-sheet templates share: their input's base, and their result."""

from dataclasses import dataclass
from typing import Any

from constru_nb.calc.blocks import Block
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.reference import Reference
from constru_nb.calc.result import Result
from constru_nb.calc.worksheet import Worksheet
from constru_nb.inputs.fields import field
from constru_nb.inputs.model import TemplateInput, default_assumptions
from constru_nb.sheets.project import Project


class SheetInput(TemplateInput):
    proyecto: Project | None = field("Proyecto", None)


@dataclass(frozen=True, slots=True)
class Answer:
    """A result: a quantity, or a text. One with no title goes to the JSON but not to the summary."""

    name: str
    title: str
    value: Quantity | str


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SheetResult(Result):
    answers: tuple[Answer, ...]
    blocks: tuple[Block, ...]
    drawing: Any = None  # what the sheet's figure needs


class Sheet(Worksheet):
    """A worksheet that also gathers what a template reports."""

    def __init__(self) -> None:
        super().__init__()
        self._answers: list[Answer] = []
        self.notices: list[str] = []
        self.assumptions: list[str] = []
        self.unchecked: list[str] = []

    def answer(self, name: str, title: str, value: Any, unit_name: str = "") -> None:
        """`value` is a text, or in N, m and s. `unit_name` is its unit in the JSON."""
        self._answers.append(
            Answer(name, title, value if isinstance(value, str) else Quantity.from_si(value, unit_name))
        )

    def state(self, name: str, symbol: str, title: str, si: float, unit_name: str, reference: Reference) -> float:
        """A value that is both a step and an answer."""
        self.answer(name, title, si, unit_name)
        return self.value(symbol, title, si, unit_name, reference)

    def result(self, template: str, given: SheetInput, drawing: Any = None, **texts: list[str]) -> SheetResult:
        calculation = self.finish()
        return SheetResult(
            template=template,
            system=given.reader_system,
            values={each.name: each.value for each in self._answers if isinstance(each.value, Quantity)},
            texts={each.name: each.value for each in self._answers if isinstance(each.value, str)} | texts,
            checks=calculation.checks,
            notices=tuple(dict.fromkeys(self.notices)),
            assumptions=(*default_assumptions(given), *self.assumptions),
            unchecked=tuple(self.unchecked),
            answers=tuple(self._answers),
            blocks=calculation.blocks,
            drawing=drawing,
        )
