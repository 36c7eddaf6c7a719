"""A page's results, for one member that is chosen from a menu."""

from collections.abc import Mapping
from typing import Any

import ipywidgets as widgets

from constru_nb.calc.check import verdict
from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.worksheet import Calculation
from constru_nb.forms.pages import View
from constru_nb.report.chapters import Chapters


class MenuView(View):
    """A subclass puts its menus in `_menus`, and fills them with `offer` in `blocks`."""

    def __init__(self, *chapters: str) -> None:
        super().__init__(*chapters)
        self._chapters: Chapters | None = None
        self._menus = widgets.HBox()
        self._member = self._menu("Elemento", "30em")
        self.widget = widgets.VBox([self._menus, self.widget])

    def show(self, chapters: Chapters, figures: bool = True) -> bool:
        self._chapters = None  # or filling the menus would show everything again
        left_out = super().show(chapters, figures)
        self._chapters, self._menus.layout.visibility = chapters, None
        return left_out

    def clear(self) -> None:
        self._chapters, self._menus.layout.visibility = None, "hidden"
        super().clear()

    def _menu(self, title: str, width: str) -> widgets.Dropdown:
        menu = widgets.Dropdown(description=title, layout={"width": width})
        menu.observe(lambda _: self._chapters and self.show(self._chapters), "value")
        return menu


def offer(menu: widgets.Dropdown, labels: Mapping[Any, str]) -> Any:
    """Keeps the choice if it still exists, and gives it."""
    chosen = menu.value if menu.value in labels else next(iter(labels))
    menu.options = [(label, value) for value, label in labels.items()]
    menu.value = chosen
    return chosen


def outcome(work: Calculation) -> str:
    return f"{work.element}: {ratio_text(work.severity[1])}, {verdict(work.passes)}"
