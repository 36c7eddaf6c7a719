"""What a calculation shows besides steps and checks. Nothing is formatted until it is shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.check import Check
from constru_nb.calc.reference import Reference
from constru_nb.calc.step import Step


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: int = 4


@dataclass(frozen=True, slots=True)
class Paragraph:
    """Plain text."""

    text: str


@dataclass(frozen=True, slots=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True, slots=True)
class Markdown:
    """Markup that is shown as it is: any user's text in it must already be escaped."""

    source: str


@dataclass(frozen=True, slots=True)
class Column:
    """A column of text when `unit` is None; otherwise of numbers in N, m and s, shown in the reader's unit."""

    title: str = ""
    unit: str | None = None
    symbol: str = ""
    decimals: int | None = None


@dataclass(frozen=True, slots=True)
class Ratio:
    """A table cell with a demand-to-capacity ratio."""

    value: float


@dataclass(frozen=True, slots=True)
class Link:
    """A table cell of plain text. It links to `target` in a document that prints it."""

    text: str
    target: Check | Step


@dataclass(frozen=True, slots=True)
class Table:
    """Cells are text, numbers, `Ratio`, `Link`, `Markdown`, None for no value, or a bool for a verdict."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    reference: Reference | None = None


@dataclass(frozen=True, slots=True)
class Figure:
    title: str
    draw_png: Callable[[], bytes]


Block = Step | Check | Heading | Paragraph | Bullets | Markdown | Table | Figure
