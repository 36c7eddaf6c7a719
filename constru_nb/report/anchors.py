"""Names for the places where a memoria prints its checks, so that its tables can link to them."""

import re
from collections.abc import Iterable
from dataclasses import replace

from constru_nb.calc.blocks import Block, Link, Table
from constru_nb.calc.check import Check
from constru_nb.calc.result import Result
from constru_nb.calc.step import Step
from constru_nb.calc.text import fold

Target = Check | Step
_LONGEST_PART = 40


class Anchors:
    """Only what has been printed has an anchor, so a link never dangles.

    A name is made of a check's id, element and note, never of its numbers: it outlives a change of sizes or units.
    """

    def __init__(self, result: Result) -> None:
        self._linked_steps = {entry.step for entry in result.checklist}
        self._names: dict[Target, str] = {}
        self._taken: set[str] = set()

    def add(self, blocks: Iterable[Block]) -> set[Target]:
        """Notes that these blocks are being printed. Returns those that had no anchor yet."""
        added = set()
        for block in blocks:
            is_target = isinstance(block, Check) or (isinstance(block, Step) and block in self._linked_steps)
            if is_target and isinstance(block, Check | Step) and (key := _key(block)) not in self._names:
                self._names[key] = self._free(anchor_name(block))
                added.add(key)
        return added

    def of(self, target: Target) -> str | None:
        return self._names.get(_key(target))

    def missing(self, blocks: Iterable[Block]) -> set[Target]:
        """What the tables among these blocks would link to, if it were printed."""
        cells = (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row)
        return {_key(cell.target) for cell in cells if isinstance(cell, Link) and not self.of(cell.target)}

    def _free(self, base: str) -> str:
        name, number = base, 1
        while name in self._taken:
            number += 1
            name = f"{base}-{number}"
        self._taken.add(name)
        return name


def _key(target: Target) -> Target:
    return replace(target, system="SI") if isinstance(target, Check) else target


def anchor_name(target: Target) -> str:
    """ASCII letters, digits and hyphens, whatever a user called the element."""
    parts = ("v", target.id, target.element, target.note) if isinstance(target, Check) else ("paso", target.symbol)
    return "-".join(word for part in parts for word in re.findall("[a-z0-9]+", fold(part)[:_LONGEST_PART]))
