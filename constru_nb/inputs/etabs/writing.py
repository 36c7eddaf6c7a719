"""An export as short text, which `read_export` reads back unchanged."""

import re
from collections.abc import Iterator
from dataclasses import fields
from itertools import groupby
from typing import Any

from constru_nb.inputs.etabs import layouts
from constru_nb.inputs.etabs.layouts import Layout
from constru_nb.inputs.etabs.records import Export

_BY_GROUP = {(layout.group, layout.kind): layout for layout in layouts.LAYOUTS}
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def as_text(export: Export) -> str:
    lines = ["sep=,", f"TABLE:  {layouts.NOTES_TITLE}", f"{layouts.MODE_ROWS},{export.mode_rows}"]
    lines += [f"{layouts.UNREAD},{_cell(title)}" for title in export.unread]
    for group in (field.name for field in fields(export) if field.name not in ("mode_rows", "unread")):
        for kind, rows in groupby(getattr(export, group), lambda row: getattr(row, "kind", "")):
            lines += _table(_BY_GROUP[group, kind], list(rows))
    return "\n".join(lines) + "\n"


def _table(layout: Layout, rows: list[Any]) -> Iterator[str]:
    # Without "Step Type" the table would be taken for an old one, whose case names hold the step.
    columns = [
        c for c in layout.columns if c.field == "step" or any(getattr(r, c.field) not in ("", None) for r in rows)
    ]
    yield f"TABLE:  {layout.titles[0]}"
    yield ",".join(column.names[0] for column in columns)
    yield ",".join("Text" if column.unit is None else column.unit for column in columns)
    for row in rows:
        yield ",".join(_cell(getattr(row, column.field)) for column in columns)


def _cell(value: str | float | None) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"' if re.search('[,"“„”]', value) else value
    text = repr(value).removesuffix(".0")
    return text + "0" if _LIKE_THOUSANDS.fullmatch(text) else text
