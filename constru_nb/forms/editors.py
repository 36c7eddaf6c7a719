"""The editors of tables and lists, built from an input model's fields."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from typing import Any, get_args, get_origin

import ipywidgets as widgets
from pydantic.fields import FieldInfo

from constru_nb.calc.errors import InputError
from constru_nb.forms.controls import Control, Editor
from constru_nb.forms.display import button, marked
from constru_nb.inputs.fields import Reader
from constru_nb.inputs.model import InputModel, nested_model
from constru_nb.inputs.writing import Row


def _reader(*candidates: Any) -> Reader:
    return next(each for each in candidates if isinstance(each, Reader))


def editor_for(info: FieldInfo, changed: Callable[[], None]) -> Editor:
    title, help_text, model = info.title or "", info.description or "", nested_model(info.annotation)
    if get_origin(info.annotation) is not tuple:
        if model:
            return Group(model, title, changed, optional=not info.is_required())
        return Control(title, help_text, _reader(*info.metadata), ... if info.is_required() else info.default, changed)
    if model:
        return Rows(title, help_text, partial(Group, model, "", changed), changed, tuple(model.model_fields))
    reader = _reader(*get_args(get_args(info.annotation)[0]))
    return Rows(title, help_text, partial(Control, "", "", reader, ..., changed), changed)


def _title(text: str) -> widgets.HTML:
    return widgets.HTML(f"<b>{marked(text)}</b>")


class Group(Editor):
    """A table. Keys that the model lacks are kept, and so refused, until the user removes them."""

    def __init__(
        self, model: type[InputModel], title: str, changed: Callable[[], None], optional: bool = False
    ) -> None:
        super().__init__(changed)
        self.origin: int | None = None
        self.fields = {name: editor_for(info, changed) for name, info in model.model_fields.items()}
        self._title, self._optional = title, optional
        self._unknown: dict[str, Any] = {}
        self.remarks = widgets.VBox([self._error])
        self.widget = self.view(self.fields)

    def view(self, names: Collection[str]) -> widgets.Widget:
        body = widgets.VBox([self.remarks, *(editor.widget for name, editor in self.fields.items() if name in names)])
        if self._optional:
            return widgets.Accordion([body], titles=[f"{self._title} (opcional)"])
        return widgets.VBox([_title(self._title), body]).add_class("grupo") if self._title else body

    @property
    def value(self) -> Row | None:
        row = Row(
            {name: editor.value for name, editor in self.fields.items() if editor.value is not None} | self._unknown
        )
        row.origin = self.origin
        return None if self._optional and not row else row

    def refuse_misshapen(self, typed: Any) -> None:
        if not isinstance(typed or {}, Mapping):
            raise InputError.at(self._title, "debe ser una tabla con sus propias claves")
        for name, editor in self.fields.items():
            editor.refuse_misshapen((typed or {}).get(name))

    def load(self, typed: Any) -> None:
        for name, editor in self.fields.items():
            editor.load((typed or {}).get(name))
        self._keep_unknown({key: value for key, value in (typed or {}).items() if key not in self.fields})

    def editors(self, key: str) -> Iterator[tuple[str, Editor]]:
        yield key, self
        for name, editor in self.fields.items():
            yield from editor.editors(f"{key}.{name}".lstrip("."))

    def _keep_unknown(self, unknown: dict[str, Any]) -> None:
        self._unknown = unknown
        removal = [button(f"Quitar {', '.join(unknown)}", self._drop_unknown)] if unknown else []
        self.remarks.children = [self._error, *removal]

    def _drop_unknown(self) -> None:
        self._keep_unknown({})
        self._changed()


class Rows(Editor):
    """A list, whose rows can be added and removed. Each view shows some of the fields of every row."""

    def __init__(
        self,
        title: str,
        help_text: str,
        new_row: Callable[[], Editor],
        changed: Callable[[], None],
        row_fields: tuple[str, ...] = (),
    ) -> None:
        super().__init__(changed)
        self.row_fields = row_fields
        self.rows: list[Editor] = []
        self._title, self._help, self._new_row = title, help_text, new_row
        self._views: list[tuple[widgets.VBox, Collection[str] | None]] = []
        self.widget = self.view(None)

    def view(self, names: Collection[str] | None) -> widgets.Widget:
        self._views.append((body := widgets.VBox(), names))
        self._lay_out()
        parts = [_title(self._title), widgets.HTML(marked(self._help, "ayuda")), self._error, body]
        return widgets.VBox([*parts, widgets.HBox([button(f"Añadir a «{self._title}»", self.add)])]).add_class("grupo")

    @property
    def value(self) -> list[Any] | None:
        return ["" if row.value is None else row.value for row in self.rows] or None

    def refuse_misshapen(self, typed: Any) -> None:
        if not isinstance(typed or [], list):
            raise InputError.at(self._title, "debe ser una lista")
        if self.row_fields and not all(isinstance(item, Mapping) for item in typed or []):
            raise InputError.at(self._title, "debe ser una lista de tablas")

    def load(self, typed: Any) -> None:
        items = typed or []
        self.rows = [*self.rows, *(self._new_row() for _ in items[len(self.rows) :])][: len(items)]
        for row, item in zip(self.rows, items, strict=True):
            row.load(item)
        self.renumber()
        self._lay_out()

    def renumber(self) -> None:
        """The rows are now where the file has them."""
        for index, row in enumerate(self.rows):
            if isinstance(row, Group):
                row.origin = index

    def editors(self, key: str) -> Iterator[tuple[str, Editor]]:
        yield key, self
        for number, row in enumerate(self.rows, 1):
            yield from row.editors(f"{key}[{number}]")

    def add(self) -> None:
        """The new row starts as a copy of the last."""
        row = self._new_row()
        row.load(self.rows[-1].value if self.rows else None)
        self.rows.append(row)
        self._lay_out()
        self._changed()

    def remove(self, row: Editor) -> None:
        self.rows.remove(row)
        self._lay_out()
        self._changed()

    def _lay_out(self) -> None:
        for body, names in self._views:
            body.children = [self._row_view(number, row, names) for number, row in enumerate(self.rows, 1)]

    def _row_view(self, number: int, row: Editor, names: Collection[str] | None) -> widgets.Widget:
        removal = button("Quitar", partial(self.remove, row))
        if isinstance(row, Group):
            header = widgets.HBox([_title(f"N.º {number}"), removal], layout={"justify_content": "space-between"})
            return widgets.VBox([header, row.view(row.fields if names is None else names)]).add_class("grupo")
        assert isinstance(row, Control)
        row.row.children[0].value = marked(f"N.º {number}")
        row.widget.layout.flex = "1 1 0"
        return widgets.HBox([row.widget, removal])
