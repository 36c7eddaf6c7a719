"""The five pages of the building's form."""

from functools import partial

import ipywidgets as widgets

from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.calc.blocks import Block, Heading
from constru_nb.calc.check import verdict
from constru_nb.calc.numbers import ratio_text
from constru_nb.forms.pages import Page, View
from constru_nb.report.building.loads import shape_figures
from constru_nb.report.building.worked import Member, every_member, plan_figure
from constru_nb.report.chapters import Chapters


class PlanView(View):
    """A storey's plan coloured by ratio, and then either some chapters or the full calculation of a chosen member."""

    def __init__(self, *chapters: str) -> None:
        super().__init__(*chapters)
        self._chapters: Chapters | None = None
        self._storey = widgets.Dropdown(description="Piso", layout={"width": "14em"})
        self._member = widgets.Dropdown(description="Elemento", layout={"width": "30em"})
        for menu in (self._storey, self._member):
            menu.observe(lambda _: self._chapters and self.show(self._chapters), "value")
        self._menus = widgets.HBox([self._storey] if chapters else [self._storey, self._member])
        self.widget = widgets.VBox([self._menus, self.widget])

    def blocks(self, chapters: Chapters) -> list[Block]:
        result = chapters.result
        assert isinstance(result, BuildingResult)
        storeys = sorted(result.model.grid.storeys, key=lambda index: index == BELOW_GROUND)
        self._chapters = None  # or filling the menus would show everything again
        _offer(self._storey, [(str(index + 1) if index >= 0 else "Cadenas", index) for index in storeys])
        members = {each.calculation.element: each for each in every_member(result) if each.storey == self._storey.value}
        _offer(self._member, [(_label(each), name) for name, each in members.items()])
        self._chapters, self._menus.layout.visibility = chapters, None
        plan = plan_figure(result, self._storey.value)
        if self._names:
            return [*shape_figures(result.model, [self._storey.value]), plan, *super().blocks(chapters)]
        member = members[self._member.value]
        return [plan, Heading(f"{member.kind} {self._member.value}", 3), *member.worked()]

    def clear(self) -> None:
        self._chapters, self._menus.layout.visibility = None, "hidden"
        super().clear()


def _label(member: Member) -> str:
    fails, ratio = member.calculation.severity
    return f"{member.kind} {member.calculation.element}: {ratio_text(ratio)}, {verdict(not fails)}"


def _offer(menu: widgets.Dropdown, options: list[tuple[str, object]]) -> None:
    """Keeps the choice if it still exists."""
    chosen, values = menu.value, [value for _, value in options]
    menu.options = options
    menu.value = chosen if chosen in values else values[0]


_SHAPE = tuple(f"pisos.{key}" for key in ("sin_vanos", "sin_columnas", "secciones", "huecos", "volados", "techo"))
PAGES = (
    Page("1 Proyecto", ("proyecto", "sitio", "unidades", "detalle"), partial(View, "estructura", "espectro")),
    Page(
        "2 Predimensionamiento",
        ("materiales", "estructura", "pisos.altura", "pisos.losa", "pisos.columnas", "pisos.vigas", *_SHAPE),
        partial(PlanView, "secciones", "veredicto"),
    ),
    Page(
        "3 Cargas",
        (),
        partial(View, "cargas", "reduccion", "viento", "combinaciones", "cortante_basal", "carga_reactiva"),
        takes_the_rest=True,
    ),
    Page("4 Diseño", (), PlanView),
    Page(
        "5 Verificación",
        (),
        partial(
            View,
            "sintesis",
            "conclusiones",
            "modos",
            "regularidad",
            "derivas",
            "lista_de_verificacion",
            "supuestos",
            "no_verificado",
        ),
    ),
)
