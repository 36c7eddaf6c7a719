"""The five pages of the building's form."""

from functools import partial

from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.calc.blocks import Block, Heading
from constru_nb.forms.menus import MenuView, offer, outcome
from constru_nb.forms.pages import Page, View
from constru_nb.report.building.loads import shape_figures
from constru_nb.report.building.worked import every_member, plan_figure
from constru_nb.report.chapters import Chapters


class PlanView(MenuView):
    """A storey's plan coloured by ratio, and then either some chapters or the full calculation of a chosen member."""

    def __init__(self, *chapters: str) -> None:
        super().__init__(*chapters)
        self._storey = self._menu("Piso", "14em")
        self._menus.children = [self._storey] if chapters else [self._storey, self._member]

    def blocks(self, chapters: Chapters) -> list[Block]:
        result = chapters.result
        assert isinstance(result, BuildingResult)
        storeys = sorted(result.model.grid.storeys, key=lambda index: index == BELOW_GROUND)
        storey = offer(self._storey, {index: str(index + 1) if index >= 0 else "Cadenas" for index in storeys})
        plan = plan_figure(result, storey)
        if self._names:
            return [*shape_figures(result.model, [storey]), plan, *super().blocks(chapters)]
        members = {each.calculation.element: each for each in every_member(result) if each.storey == storey}
        chosen = offer(
            self._member, {name: f"{each.kind} {outcome(each.calculation)}" for name, each in members.items()}
        )
        return [plan, Heading(f"{members[chosen].kind} {chosen}", 3), *members[chosen].worked()]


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
