"""The annexes of a house: each governing check that no chapter prints or, if asked for, every member."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.blocks import Block, Heading, Paragraph
from constru_nb.calc.check import Check
from constru_nb.calc.result import Result, outcomes
from constru_nb.calc.step import Step
from constru_nb.calc.tracing import calculations_in, leading_to
from constru_nb.calc.worksheet import Calculation
from constru_nb.report.summary import WHOLE_STRUCTURE

Chapter = Callable[[Any], Iterable[Block]]
Members = Callable[[Any], Mapping[str, Iterable[Calculation]]]
"""A result's calculations, under the plural name of their kind of member."""

_WORKED_ELSEWHERE = (
    "Los requisitos de detallado que cumplen, y cuyos pasos ya constan para otro elemento, van sin repetirlos."
)
_NONE_LEFT = (Paragraph("Todas las verificaciones que rigen están desarrolladas en los capítulos anteriores."),)


@dataclass(frozen=True)
class Annex:
    chapters: Mapping[str, Chapter]
    members: Members

    def __call__(self, result: Result) -> Iterator[Block]:
        yield from _governing(result, self._printed(result))

    def with_every_member(self, result: Result) -> Iterator[Block]:
        """No figures: hundreds of them would add minutes and megabytes, and no number."""
        printed = self._printed(result)
        counted, blocks = set(result.checks), list[Block]()
        others = (each for each in calculations_in(result) if counted.intersection(each.checks))
        for kind, calculations in {**self.members(result), "demás verificaciones": others}.items():
            heading = [Heading(f"Anexo: {kind}, paso a paso", 2)]
            for each in calculations:
                if not printed.issuperset(work := _work(each.blocks)):
                    blocks += [*heading, Heading(each.element or WHOLE_STRUCTURE, 3), *each.blocks]
                    printed.update(work)
                    heading = []
        yield Paragraph(
            "Los elementos que no se desarrollaron en su capítulo están completos en los anexos que siguen."
        )
        yield from _governing(result, printed, if_none=())
        yield from blocks

    def _printed(self, result: Result) -> set[Check | Step]:
        return _work(block for chapter in self.chapters.values() for block in chapter(result))


def with_annex(chapters: Mapping[str, Chapter], members: Members) -> dict[str, Chapter]:
    return {**chapters, "otras_verificaciones": Annex(chapters, members)}


def _work(blocks: Iterable[Block]) -> set[Check | Step]:
    return {block for block in blocks if isinstance(block, Check | Step)}


def _governing(result: Result, printed: set[Check | Step], if_none: Sequence[Block] = _NONE_LEFT) -> Iterator[Block]:
    targets = [outcome.governing for outcome in outcomes(result.checks)]
    listed = (each for entry in result.checklist for each in (entry.governing, entry.step) if each is not None)
    wanted = dict.fromkeys(each for each in (*targets, *listed) if each not in printed)
    worked = {each.rule for each in printed if isinstance(each, Check) and each.rule.detailing}
    bare = {each for each in wanted if isinstance(each, Check) and each.passes and each.rule in worked}
    if not wanted:
        yield from if_none
    if bare:
        yield Paragraph(_WORKED_ELSEWHERE)
    for calculation in calculations_in(result):
        found = {
            block: index
            for index, block in enumerate(calculation.blocks)
            if isinstance(block, Check | Step) and block in wanted
        }
        if found:
            traced = leading_to(calculation.blocks, (index for block, index in found.items() if block not in bare))
            yield Heading(calculation.element or WHOLE_STRUCTURE)
            yield from (*traced, *(block for block in found if block in bare))
            wanted = {each: None for each in wanted if each not in found}
    # These compare two figures of the analysis, with no step between.
    for each in wanted:
        yield Heading(getattr(each, "element", "") or WHOLE_STRUCTURE)
        yield each
