"""The editor of one value. It is always a text or a list: ipywidgets' number boxes clamp in silence."""

import contextlib
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import ipywidgets as widgets

from constru_nb.calc.text import fold, matches
from constru_nb.calc.units import Unit, unit_like
from constru_nb.forms.display import button, marked, set_visible
from constru_nb.inputs.fields import Choice, Flag, Number, Reader
from constru_nb.inputs.model import typed_text

_MOST_IN_A_MENU = 8
_NUMBER_AND_UNIT = re.compile(r"(.*?\d)\s*([^\d\s.,x×*+-][^x×]*)")


class Editor:
    """`value` is what the user typed, as it goes in the file; None is nothing."""

    widget: widgets.Widget

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed
        self._error = widgets.HTML(layout={"display": "none"})

    @property
    def value(self) -> Any:
        raise NotImplementedError

    def load(self, typed: Any) -> None:
        raise NotImplementedError

    def refuse_misshapen(self, typed: Any) -> None:
        """Raises InputError, before anything is loaded, if a table or a list stands where it cannot be shown."""

    def editors(self, key: str) -> Iterator[tuple[str, "Editor"]]:
        """Itself and all inside it, by the key that an error would name."""
        yield key, self

    def show_error(self, cause: str) -> None:
        self._error.value = marked(cause, "error")
        set_visible(self._error, bool(cause))


class Control(Editor):
    """A value that is loaded and not touched goes back exactly as it came."""

    def __init__(self, title: str, help_text: str, reader: Reader, default: Any, changed: Callable[[], None]) -> None:
        super().__init__(changed)
        self._reader, self._unit, self._known = reader, reader.usual_unit, reader.known_values()
        self._value: Any = None
        self._is_loading = False
        self._hint = "" if default is ... else "opcional" if default is None else f"{typed_text(default)} (supuesto)"
        is_menu = isinstance(reader, Choice | Flag) and len(self._known) <= _MOST_IN_A_MENU
        self.input = widgets.Dropdown(options=self._menu()) if is_menu else widgets.Text(placeholder=self._hint)
        self.input.layout = {"flex": "1 1 0", "min_width": "0", "width": "auto"}
        self.input.observe(lambda _: self._edited(), "value")
        self._unit_label = widgets.Label()
        label = widgets.HTML(marked(title), layout={"width": "36%", "align_self": "center"})
        self.row = widgets.HBox([label, self.input, self._unit_label])
        extras = [widgets.HTML(marked(help_text, "ayuda"))] if help_text else []
        if self._known and not is_menu:
            table = SearchTable(self._known, self._pick)
            self.row.children += (button("Buscar", table.toggle),)
            extras.append(table.widget)
        self.widget = widgets.VBox([self.row, self._error, *extras], layout={"margin": "0 0 5px 0"})
        self._show_unit()

    @property
    def value(self) -> Any:
        return self._value

    def load(self, typed: Any) -> None:
        self._is_loading, self._value, text = True, typed, "" if typed is None else typed_text(typed)
        if isinstance(self.input, widgets.Dropdown):
            text = next((key for key in self._known if fold(key) == fold(text)), text)
            self.input.options = self._menu(text)
        else:
            self._unit = self._reader.usual_unit
            text = self._without_unit(text)
        self.input.value = text
        self._is_loading = False
        # A number that the file left without a unit must not seem to have one.
        self._show_unit(typed is None or text != typed_text(typed))

    def show_error(self, cause: str) -> None:
        super().show_error(cause)
        (self.row.add_class if cause else self.row.remove_class)("con-error")

    def _menu(self, stray: str = "") -> list[tuple[str, str]]:
        options = {"": self._hint or "—", **self._known}
        return [(label, key) for key, label in (options | {stray: options.get(stray, stray)}).items()]

    def _pick(self, key: str) -> None:
        self.input.value = key

    def _without_unit(self, text: str) -> str:
        """The number alone, once its unit has become the one that the field shows."""
        if self._unit and (parts := _NUMBER_AND_UNIT.fullmatch(text)):
            with contextlib.suppress(ValueError):
                self._unit = unit_like(parts[2], self._unit)
                return parts[1]
        return text

    def _show_unit(self, applies: bool = True) -> None:
        self._unit_label.value = self._unit.label if self._unit and applies else ""

    def _edited(self) -> None:
        if self._is_loading:
            return
        text = self.input.value.strip()
        self._without_unit(text)
        is_bare = not re.search(r"[^\d\s.,x×*+−-]", text)
        self._show_unit(is_bare)
        self._value = self._as_typed(text, self._unit if is_bare else None) if text else None
        self._changed()

    def _as_typed(self, text: str, unit: Unit | None) -> Any:
        if isinstance(self._reader, Number | Flag):
            with contextlib.suppress(ValueError):
                read = self._reader.read(text)
                return int(read) if getattr(self._reader, "whole", False) else read
        return f"{text} {unit.label}" if unit else text


class SearchTable:
    """A table that narrows as one types, whatever the case and accents."""

    def __init__(self, rows: Mapping[str, str], pick: Callable[[str], None]) -> None:
        self._rows, self._pick = rows, pick
        self._query = widgets.Text(placeholder="Escriba para buscar", layout={"width": "auto"})
        self._list = widgets.Select(rows=7, layout={"width": "auto"})
        self._query.observe(lambda _: self._narrow(), "value")
        self._list.observe(self._chosen, "value")
        self.widget = widgets.VBox([self._query, self._list], layout={"display": "none"})

    def toggle(self) -> None:
        self._narrow()
        set_visible(self.widget, self.widget.layout.display == "none")

    def _narrow(self) -> None:
        lines = ((f"{key}: {description}", key) for key, description in self._rows.items())
        found = [line for line in lines if matches(self._query.value, line[0])]
        self._list.options = [("Elija una fila" if found else "Nada coincide", ""), *found]
        self._list.value = ""

    def _chosen(self, change: Any) -> None:
        if change.new:
            self._pick(change.new)
            set_visible(self.widget, False)
