"""Gathers the tables of one model, from one file or from several."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.inputs.etabs import layouts
from constru_nb.inputs.etabs.blocks import Block, blocks, heading
from constru_nb.inputs.etabs.layouts import Layout, key
from constru_nb.inputs.etabs.records import Export
from constru_nb.inputs.etabs.rows import TableReader
from constru_nb.inputs.tables import Row, read_sheets

# It holds the user's licence number.
_PRIVATE = key("Program Control")
_SAME_PLACE = 1e-3


def read_export(files: Iterable[tuple[str, bytes]]) -> Export:
    """What the files, each a name and its content, hold between them."""
    gathered = _Gathered()
    tables = [table for name, content in files for table in gathered.tables_of(name, content)]
    # Old exports tell mode shapes only by the name of the modal case, which the table of masses gives.
    for layout, header, rows in sorted(tables, key=lambda table: table[0].group != "modes"):
        gathered.add(layout, header, rows)
    groups: dict[str, Any] = {group: tuple(r for _, r in rows.values()) for group, rows in gathered.groups.items()}
    return Export(**groups, mode_rows=gathered.mode_rows, unread=tuple(dict.fromkeys(gathered.unread)))


class _Gathered:
    def __init__(self) -> None:
        self.groups: dict[str, dict[tuple[object, ...], tuple[Row, Any]]] = {}
        self.mode_rows = 0
        self.unread: list[str] = []
        self.modal_cases = {"modal"}

    def tables_of(self, name: str, content: bytes) -> list[tuple[Layout, Row, list[Row]]]:
        tables, has_notes = [], False
        for block in (block for sheet in read_sheets(content, name) for block in blocks(sheet)):
            if block.title == layouts.NOTES_TITLE:
                has_notes = True
                self._add_notes(block)
            elif layout := _layout(block):
                if block.header:
                    tables.append((layout, block.header, block.rows))
                elif block.rows:
                    raise block.start.error(f"a «{layout.titles[0]}» le falta la fila con los nombres de las columnas")
            elif block.title and key(block.title) != _PRIVATE:
                self.unread.append(block.title[:100])
            elif block.header and not block.title:
                self.unread.append(f"sin título ({block.header.where})")
        if not tables and not has_notes:
            cause = "no tiene ninguna tabla de ETABS o SAP2000 que se pueda usar, como «Joint Reactions»"
            raise InputError.at(name, f"{cause}; expórtela con su título, sus nombres de columna y sus unidades")
        return tables

    def _add_notes(self, block: Block) -> None:
        for row in block.rows:
            if row.cell(0).shown == layouts.MODE_ROWS:
                self.mode_rows += int(row.cell(1).number())
            elif row.cell(0).shown == layouts.UNREAD:
                self.unread.append(row.cell(1).shown)

    def add(self, layout: Layout, header: Row, rows: list[Row]) -> None:
        reader = TableReader(layout, header, rows, self.modal_cases)
        kept = self.groups.setdefault(layout.group, {})
        seen: Counter[tuple[object, ...]] = Counter()
        for row, record in reader.records():
            identity = tuple(getattr(record, field) for field in layout.identity)
            if layout.group == "forces":  # A station has two rows where a force jumps.
                seen[identity] += 1
                identity = (*identity, seen[identity])
            elif layout.group == "modes":
                self.modal_cases.add(key(record.case))
            first_row, first = kept.setdefault(identity, (row, record))
            if first is not record and not _agree(layout, first, record):
                raise row.error(f"repite con otros valores lo que ya dice {first_row.where}; deje un solo análisis")
        self.mode_rows += reader.mode_rows


def _layout(block: Block) -> Layout | None:
    if block.title:
        return layouts.BY_TITLE.get(key(block.title))
    return layouts.recognised({heading(cell)[0] for cell in block.header.filled()}) if block.header else None


def _agree(layout: Layout, first: Any, second: Any) -> bool:
    """Whether two rows say the same. Tables of geometry overlap, with other labels and other rounding."""
    if layout.group == "joints":
        return math.dist((first.x, first.y, first.z), (second.x, second.y, second.z)) <= _SAME_PLACE
    return bool(first.section == second.section if layout.group == "sections" else first == second)
