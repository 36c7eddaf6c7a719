"""Writes data back into a TOML text, keeping its comments and the look of all that did not change."""

import tomllib
from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.items import AoT, Array, Comment, Table

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import valid_toml
from constru_nb.inputs.spelling import key_form, spelt_as


class Row(dict[str, Any]):
    """One table of a list. `origin` is its place in the text, so that its comments follow it; None if it is new."""

    origin: int | None = None


def rewrite(text: str, typed: Mapping[str, Any]) -> str:
    """The result is read again and compared with `typed`, so a file is never saved with other values."""
    document = tomlkit.parse(valid_toml(text if text.endswith("\n") else f"{text}\n"))
    try:
        written = tomlkit.dumps(_merge(document, typed))
        if _content(tomllib.loads(written)) == _content(typed):
            return written
    except ValueError:
        pass
    raise InputError.at("", "no se pueden escribir estos datos como TOML sin alterarlos")


def _content(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key_form(key): kept for key, item in value.items() if (kept := _content(item)) not in (None, {})}
    return [_content(item) for item in value] if isinstance(value, list | tuple) else value if value == value else "nan"


def _merge(table: Any, typed: Mapping[str, Any], is_a_row: bool = False) -> Any:
    spellings = tuple(table)
    typed = {spelt_as(key, spellings): value for key, value in typed.items()}
    for key in [key for key in table if typed.get(key) is None]:
        if isinstance(table[key], Table):
            _merge(table[key], {})  # its comments stay
        else:
            del table[key]
    for key, value in typed.items():
        present = table.get(key)
        if value is None or (key in table and table.unwrap()[key] == value and not _rows_moved(value)):
            continue
        if isinstance(value, Mapping) and isinstance(present, Mapping):
            _merge(present, value)
        elif isinstance(present, AoT) and value and all(isinstance(row, Row) for row in value):
            _merge_rows(present, value)
        elif (
            isinstance(present, Array)
            and isinstance(value, list)
            and not any(isinstance(each, Mapping) for each in value)
        ):
            _merge_items(present, value)
        elif (
            (is_a_row or isinstance(present, Array))
            and isinstance(value, list)
            and value
            and isinstance(value[0], Mapping)
        ):
            table[key] = _inline_rows(value)
        else:
            table[key] = value
    return table


def _inline_rows(rows: list[Any]) -> Array:
    """As people write a list of tables inside another: one line each."""
    written = tomlkit.array()
    for row in rows:
        inline = tomlkit.inline_table()
        inline.update(row)
        written.append(inline)
    return written.multiline(len(rows) > 1)


def _rows_moved(value: Any) -> bool:
    return isinstance(value, list) and any(getattr(row, "origin", index) != index for index, row in enumerate(value))


def _merge_rows(present: AoT, typed: list[Row]) -> None:
    # tomlkit files the comments just above a header under the table before it.
    *between, after_last = map(_pop_last_comments, present)
    for table, comments in zip(present[1:], between, strict=True):
        table.trivia.indent = "".join(comment.as_string() for comment in comments) + table.trivia.indent
    rows = [_merge(tomlkit.table() if row.origin is None else present[row.origin], row, True) for row in typed]
    while len(present):
        present.pop()
    for row in rows:
        above = row.trivia.indent
        present.append(row)
        row.trivia.indent = above if "#" in above else row.trivia.indent
    for comment in after_last:
        rows[-1].add(comment)


def _pop_last_comments(table: Table) -> list[Comment]:
    body, comments = table.value.body, list[Comment]()
    while body and isinstance(last := body[-1][1], Comment):
        comments.insert(0, last)
        body.pop()
    return comments


def _merge_items(present: Array, typed: list[Any]) -> None:
    """Item by item, since each may have a comment."""
    while len(present) > len(typed):
        del present[next((index for index, item in enumerate(typed) if present[index] != item), len(typed))]
    for index, item in enumerate(typed):
        if index == len(present):
            present.append(item)
        elif present[index] != item:
            present[index] = item
