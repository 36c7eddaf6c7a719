"""Applies changes such as `sitio.suelo=E` to an input's text, keeping its comments."""

import re
import tomllib
from collections.abc import Iterable
from typing import Any, get_args

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.model import nested_model
from constru_nb.inputs.spelling import spelt_as
from constru_nb.inputs.writing import Row, rewrite
from constru_nb.registry import template_named

_KEY = re.compile(r"\w+(\[(\d{1,6}|\*)\])*(\.\w+(\[(\d{1,6}|\*)\])*)*")
_PART = re.compile(r"\[[^]]+\]|\w+")
_MOST_PARTS = 12
_FORM = "escriba CLAVE=VALOR, como sitio.suelo=E o pisos[2].altura=3 m"


def with_changes(text: str, changes: Iterable[str]) -> str:
    """Lists count from 1, `[*]` is every item, and an empty value removes. `Job.of` then judges keys and values."""
    changes = list(changes)
    if not changes:
        return text
    typed = _with_rows(parse_toml(text))
    for change in changes:
        key, equals, value = (part.strip() for part in change.partition("="))
        if not (equals and _KEY.fullmatch(key)) or len(parts := _PART.findall(key)) > _MOST_PARTS:
            raise InputError.at(change[:80], _FORM)
        _change(typed, parts, value, "", template_named(typed.get("plantilla")).input_model)
    return rewrite(text, typed)


def _with_rows(value: Any, origin: int | None = None) -> Any:
    if isinstance(value, list):
        return [_with_rows(item, index) for index, item in enumerate(value)]
    if not isinstance(value, dict):
        return value
    row = Row({key: _with_rows(item) for key, item in value.items()})
    row.origin = origin
    return row


def _change(holder: Any, parts: list[str], value: str, above: str, model: Any) -> None:
    part, *rest = parts
    here = f"{above}{part}" if part[0] == "[" else f"{above}.{part}".lstrip(".")
    for place in _places(holder, part, above):
        present = holder.get(place) if isinstance(holder, dict) else holder[place] if place < len(holder) else None
        if not value and present is None:
            if "[*]" in above:
                continue
            raise InputError.at(here, "no se puede quitar, porque no está en los datos")
        if not (rest or value):
            del holder[place]
            continue
        if rest:
            new = present if present is not None else [] if rest[0][0] == "[" else Row()
            _change(new, rest, value, here, model)
        else:
            new = _typed(value, [] if present is None and _is_list(model, here) else present, here)
        if isinstance(holder, list) and place == len(holder):
            holder.append(new)
        else:
            holder[place] = new


def _places(holder: Any, part: str, above: str) -> list[Any]:
    if part[0] != "[":
        if isinstance(holder, list):
            raise InputError.at(above, f"es una lista; indique cuál, como {above}[1].{part}, o todos, con [*]")
        if not isinstance(holder, dict):
            raise InputError.at(above, f"es un valor, no una tabla con la clave «{part}»")
        return [spelt_as(part, holder)]
    if not isinstance(holder, list):
        raise InputError.at(above, f"no es una lista; quite {part}")
    if part == "[*]" and holder:
        return list(reversed(range(len(holder))))
    if part == "[*]" or not 1 <= int(part[1:-1]) <= len(holder) + 1:
        raise InputError.at(f"{above}{part}", f"no existe: la lista tiene {len(holder)}, y se cuenta desde 1")
    return [int(part[1:-1]) - 1]


def _is_list(model: Any, key: str) -> bool:
    """Whether the input model takes a list there."""
    annotation = None
    for part in re.sub(r"\[[^]]+\]", "", key).split("."):
        if model is None or (name := spelt_as(part, model.model_fields)) not in model.model_fields:
            return False
        annotation = model.model_fields[name].annotation
        model = nested_model(annotation)
    return not key.endswith("]") and any(... in get_args(each) for each in (annotation, *get_args(annotation)))


def _typed(value: str, present: Any, key: str) -> Any:
    """A shell removes quotes, so whatever is not plainly a number, a flag, a list or a table is text."""
    try:
        (parsed,) = tomllib.loads(f"valor = {value}").values()
    except (ValueError, RecursionError):
        parsed = value
        if value[0] in "[{":
            raise InputError.at(key, "no se entiende; separe los valores con punto y coma, como 4 m; 3,5 m") from None
    if isinstance(parsed, list | dict):
        return parsed
    if isinstance(present, list):
        like = present[0] if present and not isinstance(present[0], list) else ""
        return [_typed(item.strip(), like, key) for item in value.split(";") if item.strip()]
    is_plain = isinstance(parsed, int | float) and not isinstance(present, str) and "#" not in value
    return parsed if is_plain or isinstance(parsed, str) else value
