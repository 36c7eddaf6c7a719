"""Writes data back into a TOML text, keeping its comments and the look of all that did not change."""

from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.items import AoT, Table

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import valid_toml


class Row(dict[str, Any]):
    """One table of a list. `origin` is its place in the text, so that its comments follow it; None if it is new."""

    origin: int | None = None


def rewrite(text: str, typed: Mapping[str, Any]) -> str:
    document = tomlkit.parse(valid_toml(text))
    try:
        _merge(document, typed)
    except ValueError:
        raise InputError.at("", "los datos solo pueden ser textos, números, listas y tablas") from None
    return tomlkit.dumps(document)


def _merge(table: Any, typed: Mapping[str, Any]) -> Any:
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
            rows = [_merge(tomlkit.table() if row.origin is None else present[row.origin], row) for row in value]
            while len(present):
                present.pop()
            for row in rows:
                present.append(row)
        else:
            table[key] = value
    return table


def _rows_moved(value: Any) -> bool:
    return isinstance(value, list) and any(getattr(row, "origin", index) != index for index, row in enumerate(value))
