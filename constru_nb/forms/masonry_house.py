"""The four pages of the masonry house's form."""

from functools import partial

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.blocks import Block, Heading
from constru_nb.forms.menus import MenuView, offer, outcome
from constru_nb.forms.pages import Page, View
from constru_nb.report.chapters import Chapters
from constru_nb.report.masonry.chapters import plan_figure
from constru_nb.report.masonry.members import worked_pier


class ElementView(MenuView):
    """The full calculation of a chosen pier or footing, under its storey's plan."""

    def __init__(self) -> None:
        super().__init__()
        self._menus.children = [self._member]

    def blocks(self, chapters: Chapters) -> list[Block]:
        result = chapters.result
        assert isinstance(result, MasonryHouseResult)
        piers = {pier.name: each for pier, each in result.piers.items()}
        works = {name: each.design.calculation for name, each in piers.items()}
        works |= {each.calculation.element: each.calculation for each in result.footings}
        chosen = offer(self._member, {name: outcome(work) for name, work in works.items()})
        pier = piers.get(chosen)
        worked = worked_pier(pier) if pier else works[chosen].blocks
        return [plan_figure(result, pier.pier.storey if pier else 0), Heading(chosen, 3), *worked]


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
