"""What changed between two inputs. Values are compared as they were read, and shown as they were typed."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import fields, is_dataclass
from difflib import SequenceMatcher
from itertools import product
from typing import Any

from constru_nb.calc.quantity import Quantity
from constru_nb.inputs.model import GOVERNING, InputModel, Location, TemplateInput, entries, key_text, typed_text
from constru_nb.report.comparison.model import Change

Pair = tuple[int | None, int | None]


def input_changes(before: TemplateInput, after: TemplateInput) -> list[Change]:
    """Those of the calculation first, and then those of the cover."""
    # These two have a default that their field does not hold.
    unchanged = {
        "unidades": before.reader_system == after.reader_system,
        "detalle": (before.detalle or GOVERNING) == (after.detalle or GOVERNING),
    }
    changes = (change for change in _in_table(before, after, (), ()) if not unchanged.get(change.key))
    return sorted(changes, key=lambda change: change.key.startswith(("proyecto", *unchanged)))


def _meaning(value: Any) -> Hashable:
    """Equal for "3,5 m" and "350 cm"."""
    match value:
        case float():
            return float(f"{value:.10g}")
        case Quantity():
            return _meaning(value.si), value.unit.dimension
        case InputModel():
            return tuple(_meaning(getattr(value, name)) for name in type(value).model_fields)
        case tuple() | list():
            return tuple(map(_meaning, value))
        case dict():
            return frozenset((key, _meaning(item)) for key, item in value.items())
    return tuple(_meaning(getattr(value, each.name)) for each in fields(value)) if is_dataclass(value) else value


def _in_table(before: InputModel, after: InputModel, old_place: Location, new_place: Location) -> Iterator[Change]:
    for name, info in type(after).model_fields.items():
        old, new = getattr(before, name), getattr(after, name)
        if _meaning(old) == _meaning(new):
            continue
        places, title = ((*old_place, name), (*new_place, name)), info.title or name
        if isinstance(old, InputModel) and isinstance(new, InputModel):
            yield from _in_table(old, new, *places)
        elif isinstance(old, InputModel) or isinstance(new, InputModel):
            yield Change(_key(*places), title, _whole(old), _whole(new))
        elif _holds_tables(old) or _holds_tables(new):
            yield from _in_list(old or (), new or (), title, *places)
        else:
            yield Change(_key(*places), title, _typed(before, name), _typed(after, name))


def _holds_tables(value: Any) -> bool:
    return isinstance(value, tuple) and any(isinstance(item, InputModel) for item in value)


def _in_list(
    old: Sequence[InputModel], new: Sequence[InputModel], title: str, old_place: Location, new_place: Location
) -> Iterator[Change]:
    # A storey is known by its level, unless one was added or removed.
    by_position = new_place[-1] == "pisos" and len(old) == len(new)
    for i, j in [(index, index) for index in range(len(old))] if by_position else _aligned(old, new):
        if i is not None and j is not None:
            yield from _in_table(old[i], new[j], (*old_place, i), (*new_place, j))
        elif i is not None:
            yield Change(key_text((*old_place, i)), f"Se quitó de «{title}»", _whole(old[i]), None)
        elif j is not None:
            yield Change(key_text((*new_place, j)), f"Se añadió a «{title}»", None, _whole(new[j]))


def _aligned(old: Sequence[InputModel], new: Sequence[InputModel]) -> Iterator[Pair]:
    """Each changed item with the one most like it, so that inserting one does not change all that follow."""
    first, second = ([_meaning(item) for item in items] for items in (old, new))
    for tag, *limits in SequenceMatcher(None, first, second, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        left, right = set(range(*limits[:2])), set(range(*limits[2:]))
        for _, _, i, j in sorted((_unlike(first[i], second[j]), abs(i - j), i, j) for i, j in product(left, right)):
            if i in left and j in right:
                left.remove(i)
                right.remove(j)
                yield i, j
        yield from ((i, None) for i in sorted(left))
        yield from ((None, j) for j in sorted(right))


def _unlike(first: Any, second: Any) -> int:
    return sum(a != b for a, b in zip(first, second, strict=True))


def _key(old_place: Location, new_place: Location) -> str:
    return key_text(new_place) + ("" if old_place == new_place else f" (antes {key_text(old_place)})")


def _typed(model: InputModel, name: str) -> str | None:
    if getattr(model, name) in (None, ()):
        return None
    return typed_text(model.typed(name)) + ("" if name in model.model_fields_set else " (supuesto)")


def _whole(table: InputModel | None) -> str | None:
    if table is None:
        return None
    return "; ".join(f"{each.key} = {each.text}" for each in entries(table) if not each.is_default) or "(supuestos)"
