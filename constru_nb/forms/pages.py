"""How a form is divided into pages: the fields on the left, and what they give on the right."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import ipywidgets as widgets

from constru_nb.calc.blocks import Block, Figure, Heading
from constru_nb.forms.display import Panel
from constru_nb.report.chapters import Chapters

_TITLES = {"supuestos": "Supuestos", "no_verificado": "Lo que no se verificó", "calculo": "Cálculo"}


class View:
    """Shows some chapters. Figures are slow, so they follow in a second pass."""

    def __init__(self, *chapters: str) -> None:
        self._names, self._panel = chapters, Panel()
        self.widget: widgets.Widget = self._panel.widget

    def blocks(self, chapters: Chapters) -> list[Block]:
        found: list[Block] = []
        for name in self._names:
            found += [Heading(_TITLES[name], 3)] if name in _TITLES else []
            found += chapters.blocks(name)
        return found

    def show(self, chapters: Chapters, figures: bool = True) -> bool:
        """Returns whether figures were left out."""
        blocks = self.blocks(chapters)
        kept = [block for block in blocks if figures or not isinstance(block, Figure)]
        self._panel.show(kept, chapters.result.system)
        return len(kept) < len(blocks)

    def clear(self) -> None:
        self._panel.clear()


@dataclass(frozen=True)
class Page:
    """`keys` are like "sitio" or "pisos.uso". Whatever no page names goes on the page that `takes_the_rest`."""

    title: str
    keys: Sequence[str]
    view: Callable[[], View]
    takes_the_rest: bool = False
    is_quick: bool = False  # recomputed at every keystroke


SHEET = (Page("", (), partial(View, "sintesis", "veredicto", "calculo", "supuestos", "no_verificado"), True, True),)
