"""The annex with each governing check that no chapter prints, so that every link has somewhere to go."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from constru_nb.calc.blocks import Block, Heading, Paragraph
from constru_nb.calc.check import Check
from constru_nb.calc.result import Result, outcomes
from constru_nb.calc.step import Step
from constru_nb.calc.tracing import calculations_in, leading_to

Chapter = Callable[[Any], Iterable[Block]]


def with_annex(chapters: Mapping[str, Chapter]) -> dict[str, Chapter]:
    def annex(result: Result) -> Iterator[Block]:
        yield from _annex(result, (block for chapter in chapters.values() for block in chapter(result)))

    return {**chapters, "otras_verificaciones": annex}


def _annex(result: Result, printed: Iterable[Block]) -> Iterator[Block]:
    targets = [outcome.governing for outcome in outcomes(result.checks)]
    listed = (each for entry in result.checklist for each in (entry.governing, entry.step) if each is not None)
    wanted: dict[Check | Step, None] = dict.fromkeys((*targets, *listed))
    for block in printed:
        if isinstance(block, Check | Step):
            wanted.pop(block, None)
    if not wanted:
        yield Paragraph("Todas las verificaciones que rigen están desarrolladas en los capítulos anteriores.")
    for calculation in calculations_in(result):
        found = {
            block: index
            for index, block in enumerate(calculation.blocks)
            if isinstance(block, Check | Step) and block in wanted
        }
        if found:
            yield Heading(calculation.element or "Toda la estructura")
            yield from leading_to(calculation.blocks, found.values())
            wanted = {each: None for each in wanted if each not in found}
    # These compare two figures of the analysis, with no step between.
    for each in wanted:
        yield Heading(getattr(each, "element", "") or "Toda la estructura")
        yield each
