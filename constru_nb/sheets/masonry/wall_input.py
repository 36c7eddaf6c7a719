"""The input of the `muro_mamposteria` template."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.nec_hm.materials import STOCKED_BARS
from constru_nb.inputs.fields import Flag, Measure, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.masonry.materials import MasonryInput
from constru_nb.sheets.masonry.steel import GivenTie, Horizontals, Stirrups
from constru_nb.sheets.masonry.steel_input import CountedBars, HorizontalBars, TieStirrups, VerticalBars
from constru_nb.sheets.masonry.task import Demand, WallTask
from constru_nb.sheets.masonry.wall import wall_problems
from constru_nb.sheets.sheet import SheetInput
from constru_nb.sheets.wall.bars import Layer

_FORCE, _MOMENT = Measure("-20000 kN", "20000 kN"), Measure("-50000 kN*m", "50000 kN*m")
_Section = Annotated[Sides | None, Rectangle(Measure("8 cm", "80 cm"))]
_TieBars = Annotated[
    Bars | None, CountedBars((4, 6, 8), 'deben ser 4, 6 u 8 varillas, la mitad en cada cara, como "4Ø10"', STOCKED_BARS)
]
_EndBars = Annotated[Bars | None, CountedBars((1, 2, 3, 4), "deben ser de 1 a 4 varillas, una por celda")]
_Stirrups = Annotated[Stirrups | None, TieStirrups()]
_SECTION_HELP = 'Solo en confinada. Como "15x20 cm": primero el lado a través del muro. Si no se indica, se elige.'
_BARS_HELP = 'Solo en confinada. Como "4Ø10". Si no se indica, se elige.'
_STIRRUP_HELP = 'Solo en confinada. Como "6 mm @ 10/20 cm": extremos y centro. Si no se indica, se elige.'
_ONLY_FOR = {
    "armada": ("armado_extremos", "armado_vertical", "armado_horizontal"),
    "confinada": (
        *("fc", "columnas_interiores", "columna", "armado_columna", "estribos_columna"),
        *("viga", "armado_viga", "estribos_viga"),
    ),
}


class _WallAndLoads(InputModel):
    longitud: Annotated[float, Measure("0,3 m", "20 m")] = field(
        "Longitud del muro", help="De un tramo sin vanos, con sus columnas de confinamiento."
    )
    espesor: Annotated[float, Measure("70 mm", "500 mm")] = field("Espesor del muro", help="Sin el enlucido.")
    altura: Annotated[float, Measure("0,5 m", "8 m")] = field(
        "Altura del muro", help="Entre las losas o vigas que lo sujetan."
    )
    borde_libre: Annotated[bool, Flag()] = field(
        "Borde superior libre", "no", help="Si nada sujeta la corona, la altura efectiva es el doble."
    )
    Pu: Annotated[float, _FORCE] = field(
        "Carga axial mayorada, Pu", help="La mayor, con el peso del muro. Positiva en compresión."
    )
    Pu_min: Annotated[float | None, _FORCE] = field(
        "Menor carga axial simultánea", None, help="La de 0,9 D con el sismo; suele regir la flexión y el cortante."
    )
    Vu: Annotated[float, _FORCE] = field("Cortante mayorado en el plano, Vu")
    Mu: Annotated[float, _MOMENT] = field("Momento mayorado en el plano, Mu")
    Mu_fuera: Annotated[float | None, _MOMENT] = field(
        "Momento mayorado fuera del plano", None, help="De todo el muro, no por metro."
    )
    Vu_fuera: Annotated[float | None, _FORCE] = field(
        "Cortante mayorado fuera del plano", None, help="De todo el muro, no por metro."
    )


class MasonryWallInput(MasonryInput, _WallAndLoads, SheetInput):
    armado_extremos: _EndBars = field(
        "Varillas en cada extremo", None, help='Solo en armada. Como "2Ø14", una por celda. Si no se indica, se elige.'
    )
    armado_vertical: Annotated[Layer | None, VerticalBars()] = field(
        "Varillas verticales interiores", None, help='Solo en armada. Como "12 mm @ 60 cm". Si no se indica, se elige.'
    )
    armado_horizontal: Annotated[Horizontals | None, HorizontalBars()] = field(
        "Refuerzo horizontal", None, help='Solo en armada. Como "2Ø10 @ 60 cm". Si no se indica, se elige.'
    )
    columnas_interiores: tuple[Annotated[float, Measure("0 m", "20 m")], ...] = field(
        "Ejes de las columnas interiores",
        (),
        help="Solo en confinada. Desde el inicio del muro. Si no se indican, se reparten las necesarias.",
        max_length=30,
    )
    columna: _Section = field("Sección de las columnas de confinamiento", None, help=_SECTION_HELP)
    armado_columna: _TieBars = field("Varillas de cada columna", None, help=_BARS_HELP)
    estribos_columna: _Stirrups = field("Estribos de las columnas", None, help=_STIRRUP_HELP)
    viga: _Section = field("Sección de las vigas de confinamiento", None, help=_SECTION_HELP)
    armado_viga: _TieBars = field("Varillas de cada viga", None, help=_BARS_HELP)
    estribos_viga: _Stirrups = field("Estribos de las vigas", None, help=_STIRRUP_HELP)

    @property
    def task(self) -> WallTask:
        loads = {"con Pu": self.Pu} if self.Pu_min is None else {"con Pu máxima": self.Pu, "con Pu mínima": self.Pu_min}
        others = (self.Vu, self.Mu, self.Mu_fuera or 0.0, self.Vu_fuera or 0.0)
        return WallTask(
            name="Muro",
            length=self.longitud,
            thickness=self.espesor,
            height=self.altura,
            masonry=self.masonry,
            demands=tuple(Demand(name, axial, *others) for name, axial in loads.items()),
            has_free_top=self.borde_libre,
            ends=self.armado_extremos,
            between=self.armado_vertical,
            horizontals=self.armado_horizontal,
            inner_columns=self.columnas_interiores or None,
            column=GivenTie(self.columna, self.armado_columna, self.estribos_columna),
            beam=GivenTie(self.viga, self.armado_viga, self.estribos_viga),
        )

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if problems := [*(Problem(*each) for each in self._key_problems()), *wall_problems(self.task)]:
            raise InputError(*problems)
        return self

    def _key_problems(self) -> Iterator[tuple[str, str]]:
        for system, keys in _ONLY_FOR.items():
            for key in (key for key in keys if system != self.tipo and getattr(self, key)):
                yield key, f"solo se usa en mampostería {system}"
        if self.Pu_min is not None and self.Pu_min > self.Pu + 1e-6:
            yield "Pu_min", "no puede ser mayor que Pu"
