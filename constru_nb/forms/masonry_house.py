"""The four pages of the masonry house's form."""

from functools import partial

import ipywidgets as widgets

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.blocks import Block, Heading
from constru_nb.calc.check import verdict
from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.worksheet import Calculation
from constru_nb.forms.pages import Page, View
from constru_nb.report.chapters import Chapters
from constru_nb.report.masonry_house import plan_figure, worked_pier


class ElementView(View):
    """The full calculation of a chosen pier or footing, under its storey's plan."""

    def __init__(self) -> None:
        super().__init__()
        self._chapters: Chapters | None = None
        self._menu = widgets.Dropdown(description="Elemento", layout={"width": "30em"})
        self._menu.observe(lambda _: self._chapters and self.show(self._chapters), "value")
        self.widget = widgets.VBox([self._menu, self.widget])

    def blocks(self, chapters: Chapters) -> list[Block]:
        result = chapters.result
        assert isinstance(result, MasonryHouseResult)
        piers = {pier.name: each for pier, each in result.piers.items()}
        works = {name: each.design.calculation for name, each in piers.items()}
        works |= {each.calculation.element: each.calculation for each in result.footings}
        chosen = self._menu.value if self._menu.value in works else next(iter(works))
        self._chapters = None  # or filling the menu would show everything again
        self._menu.options = [(_label(work), name) for name, work in works.items()]
        self._menu.value, self._menu.layout.visibility = chosen, None
        self._chapters, pier = chapters, piers.get(chosen)
        worked = worked_pier(pier) if pier else works[chosen].blocks
        return [plan_figure(result, pier.pier.storey if pier else 0), Heading(chosen, 3), *worked]

    def clear(self) -> None:
        self._chapters, self._menu.layout.visibility = None, "hidden"
        super().clear()


def _label(work: Calculation) -> str:
    return f"{work.element}: {ratio_text(work.severity[1])}, {verdict(work.passes)}"


PAGES = (
    Page(
        "1 Proyecto",
        ("proyecto", "sitio", "terreno", "cargas", "unidades", "detalle"),
        partial(View, "alcance", "espectro", "cortante_basal"),
    ),
    Page("2 Muros", (), partial(View, "estructura", "veredicto", "resistencia"), takes_the_rest=True),
    Page("3 Diseño", (), ElementView),
    Page(
        "4 Verificación",
        (),
        partial(
            View,
            "sintesis",
            "conclusiones",
            "vanos",
            "metodo_simplificado",
            "lista_de_verificacion",
            "supuestos",
            "no_verificado",
        ),
    ),
)
