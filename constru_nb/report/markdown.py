"""Blocks as the Markdown that both Jupyter and the exporters read."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from constru_nb.calc.blocks import Block, Bullets, Column, Figure, Heading, Link, Markdown, Paragraph, Ratio, Table
from constru_nb.calc.check import ROUNDING, Check, verdict_markdown
from constru_nb.calc.numbers import DIGITS, fixed, ratio_text
from constru_nb.calc.step import Step, heading
from constru_nb.calc.symbols import inline
from constru_nb.calc.text import escape, styled
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.report.anchors import Anchors

_MOST_DECIMALS = 5


def to_markdown(block: Block, system: System, anchors: Anchors | None = None) -> str:
    """For a figure, its caption. Without `anchors`, links are plain text."""
    match block:
        case Step() | Check():
            text = block.shown_in(system)._repr_markdown_()
            name = anchors and anchors.of(block)
            # The id goes on the div that opens the block.
            return text.replace(">", f' id="{name}">', 1) if name else text
        case Heading(text, level):
            return f"{'#' * level} {escape(text)}"
        case Paragraph(text):
            return escape(text)
        case Bullets(items):
            return "\n".join(f"- {escape(item)}" for item in items)
        case Markdown(source):
            return source
        case Figure(title):
            return styled("leyenda", escape(title))
        case Table():
            return _table(block, system, anchors)


def _linked(cell: Any, anchors: Anchors | None) -> Any:
    if not isinstance(cell, Link):
        return cell
    name = anchors and anchors.of(cell.target)
    return Markdown(f"[{escape(cell.text)}](#{name})") if name else cell.text


def _table(table: Table, system: System, anchors: Anchors | None) -> str:
    linked = ([_linked(cell, anchors) for cell in row] for row in table.rows)
    cells = list(zip(*linked, strict=True)) or [()] * len(table.columns)
    columns = [_column(column, values, system) for column, values in zip(table.columns, cells, strict=True)]
    rows = "\n".join(f"| {' | '.join(row)} |" for row in zip(*columns, strict=True))
    title = heading(table.title, table.reference) if table.reference else escape(table.title)
    return styled("tabla", f"{title}\n\n{rows}")


def _column(column: Column, values: Sequence[Any], system: System) -> list[str]:
    """Header, alignment and cells."""
    header = " ".join(filter(None, (escape(column.title), column.symbol and inline(column.symbol))))
    if column.unit is None:
        is_numeric = any(isinstance(value, Ratio) for value in values)
        return [header, "--:" if is_numeric else ":--", *(_cell(value, str) for value in values)]
    shown = for_reader(unit(column.unit), system)
    sizes = [abs(value) / shown.factor for value in values if isinstance(value, int | float) and math.isfinite(value)]
    decimals = column.decimals
    if decimals is None:
        decimals = min(max(DIGITS - 1 - math.floor(math.log10(max(sizes, default=0) or 100)), 0), _MOST_DECIMALS)
    cells = (_cell(value, lambda number: fixed(number / shown.factor, decimals)) for value in values)
    return [f"{header} ({escape(shown.label)})" if shown.name else header, "--:", *cells]


def _cell(value: Any, number_text: Callable[[Any], str]) -> str:
    match value:
        case bool() | np.bool_():
            return verdict_markdown(bool(value))
        case Ratio(ratio):
            return ratio_text(ratio) if ratio <= 1 + ROUNDING else f"**{ratio_text(ratio)}**"
        case Markdown(source):
            return source
        case str():
            return escape(value)
    return "—" if value is None or math.isnan(value) else number_text(value)
