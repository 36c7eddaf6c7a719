"""The input of the `columna` template. X runs along the depth h, and Y along the width b."""

from collections.abc import Iterator
from typing import Annotated, Self, cast

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.aci318 import columns as aci
from constru_nb.inputs.fields import Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.column.demands import KEYS, Demand
from constru_nb.sheets.column.layouts import AnySection, Stock
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.section import ColumnSection
from constru_nb.sheets.column.sway import Restraint
from constru_nb.sheets.materials import Materials, MaterialsInput
from constru_nb.sheets.sheet import SheetInput

_SIDE, _SPACING = Measure("15 cm", "200 cm"), Measure("3 cm", "60 cm")
_PER_FACE = Number(2, 30, whole=True)
_RECTANGULAR = ("b", "h", "barras_b", "barras_h", "ramas_x", "ramas_y", "separacion_centro")
_OF_GIVEN_BARS = ("ramas_x", "ramas_y", "separacion_estribos", "separacion_centro")


def _millimetres(size: float) -> int:
    """Diameters are typed as the whole numbers that stocked bars have. Any other keeps its decimals."""
    exact = round(size * 1000, 6)
    return int(exact) if exact.is_integer() else cast(int, exact)


class Shape(InputModel):
    b: Annotated[float | None, _SIDE] = field("Ancho, b", None, help="El lado paralelo a Y.")
    h: Annotated[float | None, _SIDE] = field("Peralte, h", None, help="El lado paralelo a X, que Mux flexiona.")
    diametro: Annotated[float | None, _SIDE] = field(
        "Diámetro de la columna", None, help="En lugar de b y h, para una columna circular con zuncho."
    )


class Steel(InputModel):
    barra: Annotated[float | None, Measure("8 mm", "36 mm")] = field(
        "Diámetro de las varillas", None, help="Con su número, se verifican; sin él, se elige cuántas."
    )
    barras_b: Annotated[float | None, _PER_FACE] = field(
        "Varillas en cada cara de ancho b", None, help="Con las esquineras."
    )
    barras_h: Annotated[float | None, _PER_FACE] = field(
        "Varillas en cada cara de largo h", None, help="Con las esquineras."
    )
    barras: Annotated[float | None, Number(4, 80, whole=True)] = field("Varillas de la columna circular", None)
    estribo: Annotated[float | None, Measure("6 mm", "16 mm")] = field("Diámetro del estribo o zuncho", None)
    separacion_estribos: Annotated[float | None, _SPACING] = field(
        "Separación de estribos en la zona confinada", None, help="O el paso del zuncho. Si no se indica, se elige."
    )
    separacion_centro: Annotated[float | None, _SPACING] = field(
        "Separación de estribos en el resto de la altura", None, help="Si no se indica, se elige."
    )
    ramas_x: Annotated[float | None, _PER_FACE] = field(
        "Ramas paralelas a X", None, help="Las del estribo y las vinchas. Si no se indica, tantas como barras_b."
    )
    ramas_y: Annotated[float | None, _PER_FACE] = field(
        "Ramas paralelas a Y", None, help="Si no se indica, tantas como barras_h."
    )


class ColumnInput(Restraint, Demand, Steel, MaterialsInput, Shape, SheetInput):
    demandas: tuple[Demand, ...] = field(
        "Otras demandas", (), help="Las demás combinaciones, cada una con sus fuerzas simultáneas.", max_length=60
    )

    @property
    def every_demand(self) -> tuple[Demand, ...]:
        return (self, *self.demandas)

    @property
    def sides(self) -> tuple[float, float]:
        return self.diametro or self.h or 0.0, self.diametro or self.b or 0.0

    @property
    def stock(self) -> Stock:
        usual = Stock()
        if self.barra and self.barra > aci.THICK_BAR:
            usual = Stock(hoops=tuple(each for each in usual.hoops if each / 1000 >= aci.LEAST_HOOP_FOR_THICK_BARS))
        return Stock(
            (_millimetres(self.barra),) if self.barra else usual.bars,
            (_millimetres(self.estribo),) if self.estribo else usual.hoops,
        )

    def section(self, materials: Materials) -> AnySection | None:
        """The one to check; None when its bars are to be chosen."""
        sizes = self.stock.bars[0], self.stock.hoops[0], materials
        if self.barras:
            return RoundSection(self.sides, int(self.barras), *sizes)
        if self.barras_b and self.barras_h:
            legs = int(self.ramas_x or self.barras_b), int(self.ramas_y or self.barras_h)
            return ColumnSection(self.sides, (int(self.barras_h), int(self.barras_b)), *sizes, legs)
        return None

    @model_validator(mode="after")
    def _is_one_column(self) -> Self:
        problems = list(self._shape_problems()) or list(self._steel_problems()) or list(self._fit_problems())
        if problems := [*problems, *self._sway_problems()]:
            raise InputError(*problems)
        return self

    def _shape_problems(self) -> Iterator[Problem]:
        if self.diametro:
            cause = "es de una columna rectangular, y con diametro la columna es circular"
            yield from (Problem(key, cause) for key in _RECTANGULAR if getattr(self, key))
            return
        yield from (Problem(key, "indique b y h, o bien diametro") for key in "bh" if not getattr(self, key))
        if self.barras:
            yield Problem("barras", "es de una columna circular; en una rectangular indique barras_b y barras_h")

    def _steel_problems(self) -> Iterator[Problem]:
        counts = ("barras",) if self.diametro else ("barras_b", "barras_h")
        if any(getattr(self, key) for key in counts):
            yield from (
                Problem(key, "falta para verificar las varillas dadas")
                for key in ("barra", *counts)
                if not getattr(self, key)
            )
        else:
            cause = f"solo se verifica con las varillas dadas: indique también barra y {', '.join(counts)}"
            yield from (Problem(key, cause) for key in _OF_GIVEN_BARS if getattr(self, key))
        for legs, bars in (("ramas_x", "barras_b"), ("ramas_y", "barras_h")):
            if getattr(self, bars) and (getattr(self, legs) or 0) > getattr(self, bars):
                yield Problem(legs, f"cada rama sujeta una varilla: no puede pasar de {bars}")
        if self.separacion_centro and self.altura_libre_muro:
            yield Problem("separacion_centro", "una columna corta lleva separacion_estribos en toda su altura")

    def _fit_problems(self) -> Iterator[Problem]:
        """Bars that are merely too close fail a check; bars that overlap are no section at all."""
        bar, hoop = self.stock.bars[0], self.stock.hoops[0]
        geometry = Materials(self.fc, self.fy, self.recubrimiento, 0, 0)
        fewest: AnySection = ColumnSection(self.sides, (2, 2), bar, hoop, geometry)
        if self.diametro:
            fewest = RoundSection(self.sides, 6, bar, hoop, geometry)
        given = self.section(geometry)
        keys = ("barras",) if self.diametro else ("barras_h", "barras_b")
        for key, spacing in zip(keys, (given or fewest).bar_spacings, strict=True):
            if spacing < bar / 1000:
                yield Problem(
                    key if given else "recubrimiento",
                    "las varillas no caben dentro del estribo: se montan unas sobre otras",
                )

    def _sway_problems(self) -> Iterator[Problem]:
        if self.suma_Pu and self.suma_Pu < max(each.Pu for each in self.every_demand):
            yield Problem("suma_Pu", "es la de todas las columnas del piso: no puede ser menor que la de esta, Pu")
        for index, demand in enumerate(self.every_demand):
            for axis, keys in enumerate(KEYS):
                if getattr(demand, keys.larger_sway) is not None and not self.has_storey_data(axis):
                    key = f"demandas[{index}].{keys.larger_sway}" if index else keys.larger_sway
                    yield Problem(
                        key,
                        "solo se usa en una columna sin arriostrar, con la estabilidad del piso en esa dirección",
                    )
