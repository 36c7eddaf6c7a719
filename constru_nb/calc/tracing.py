"""Finds the calculation that holds a check, and in it the steps that lead to that check."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass

from constru_nb.calc.blocks import Block, Heading
from constru_nb.calc.check import Check
from constru_nb.calc.step import FormulaStep, Step
from constru_nb.calc.worksheet import Calculation


def calculations_in(value: object) -> Iterator[Calculation]:
    """Every calculation that a result holds, however deep in its dataclasses and containers."""
    pending, seen = [value], set()
    while pending:
        each = pending.pop()
        if id(each) in seen or isinstance(each, Check | Step | float | int | str):
            continue
        seen.add(id(each))
        if isinstance(each, Calculation):
            yield each
        elif isinstance(each, Mapping):
            pending += reversed(list(each.values()))
        elif isinstance(each, tuple | list):
            pending += reversed(each)
        elif is_dataclass(each):
            pending += (getattr(each, field.name) for field in reversed(fields(each)))


def leading_to(blocks: Sequence[Block], targets: Iterable[int]) -> list[Block]:
    """The blocks at these positions and the earlier steps whose results they use.

    A strength may come from a solver and not from a formula, so a strength check also keeps the work just before it.
    """
    pending = list(targets)
    for target in list(pending):
        check, start = blocks[target], target
        if not isinstance(check, Check) or check.rule.detailing:
            continue
        while start and not isinstance(blocks[start - 1], Check | Heading):
            start -= 1
        pending += range(start, target)
    kept: set[int] = set()
    while pending:
        if (index := pending.pop()) not in kept:
            kept.add(index)
            sources = (_source(blocks, index, symbol, value) for symbol, value in _inputs(blocks[index]))
            pending += (source for source in sources if source is not None)
    return [blocks[index] for index in sorted(kept)]


def _inputs(block: Block) -> Iterable[tuple[str, object]]:
    if isinstance(block, Check):
        return zip(block.rule.symbols, (block.demand, block.capacity), strict=True)
    return block.arguments.items() if isinstance(block, FormulaStep) else ()


def _source(blocks: Sequence[Block], before: int, symbol: str, value: object) -> int | None:
    """The last step with this very value. A round one may be a coincidence, so its symbol must match as well."""
    if not isinstance(value, int | float):
        return None
    is_round = float(f"{value:.3g}") == float(f"{value:.9g}")
    for index in reversed(range(before)):
        step = blocks[index]
        if not (isinstance(step, Step) and isinstance(step.si, int | float)):
            continue
        if step.si == value and (step.symbol == symbol or not is_round):
            return index
    return None
