"""Finds the tables in a sheet: each is a title, a row of column names, a row of units and its data."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from constru_nb.inputs.etabs.layouts import COLUMN_KEYS, key
from constru_nb.inputs.tables import Cell, Row, Sheet

_TITLE = re.compile(r"(?:table|tabla) ?: ?(.+)", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(.+?) ?[(\[](.*)[)\]]|(.+) (\S+)")


@dataclass
class Block:
    start: Row
    title: str = ""
    header: Row | None = None
    rows: list[Row] = field(default_factory=list)


def heading(cell: Cell) -> tuple[str, str]:
    """The key of a column's name, and the unit that follows it in "P (kN)" or "P kN"."""
    name = cell.shown[:80]
    if found := _WITH_UNIT.fullmatch(name):
        bare = key(found[1] or found[3])
        if found[1] or (key(name) not in COLUMN_KEYS and bare in COLUMN_KEYS and _may_be_unit(found[4])):
            return bare, found[2] or found[4] or ""
    return key(name), ""


def _may_be_unit(word: str) -> bool:
    return bool(re.fullmatch(r"(?:[km]?n|kgf?|tonf?|tf|kip|lb)?[-·*]?(?:[cm]?m|in|ft|s|sec)?", word, re.IGNORECASE))


def has_numbers(row: Row) -> bool:
    return any(row.cell(column).is_number for column in reversed(range(len(row.values))))


def blocks(sheet: Sheet) -> Iterator[Block]:
    block = Block(sheet.rows[0])
    for row in sheet.rows:
        if has_numbers(row):
            block.rows.append(row)
        elif title := _title(row):
            yield block
            block = Block(row, title)
        elif _is_header(row, block):
            if block.header:
                yield block
                # A header that is repeated, as on a new page, goes on under the same title.
                block = Block(row, block.title if row.values == block.header.values else "")
            block.header, block.rows = row, []
        else:
            block.rows.append(row)
    yield block


def _title(row: Row) -> str:
    first, *others = row.filled()
    found = None if others else _TITLE.fullmatch(first.shown)
    return found[1].strip(' "“”') if found else ""


def _is_header(row: Row, block: Block) -> bool:
    known = {heading(cell)[0] for cell in row.filled()} & COLUMN_KEYS
    return len(known) >= (2 if block.title and not block.header else 3)
