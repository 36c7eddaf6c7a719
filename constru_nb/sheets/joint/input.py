"""The input of the `nudo` template."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS, STOCKED_BARS
from constru_nb.inputs.fields import Measure, Number, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.bars import BarsReader, DiameterReader, GivenSteel
from constru_nb.sheets.materials import LEAST_CORE, MaterialsInput
from constru_nb.sheets.sheet import SheetInput

_SECTION = Rectangle(Measure("15 cm", "150 cm"))
_Axial = Annotated[float, Measure("-20000 kN", "60000 kN")]


class BeamsAtJoint(InputModel):
    numero: Annotated[float, Number(1, 2, whole=True)] = field(
        "Vigas en esta dirección", help="2 en un nudo interior, con varillas pasantes; 1 en uno exterior, con ganchos."
    )
    seccion: Annotated[Sides, _SECTION] = field("Sección de las vigas", help="Ancho por altura, como «25x35 cm».")
    varillas_superiores: Annotated[GivenSteel, BarsReader()] = field("Varillas superiores", help="Como «3Ø14».")
    varillas_inferiores: Annotated[GivenSteel, BarsReader()] = field("Varillas inferiores")
    luz_libre: Annotated[float, Measure("1 m", "20 m")] = field("Luz libre", help="La mayor, si hay dos vigas.")
    transversales: Annotated[float, Number(0, 2, whole=True)] = field("Vigas en la otra dirección", 0)
    ancho_transversales: Annotated[float | None, Measure("15 cm", "150 cm")] = field(
        "Ancho de las vigas transversales", None, help="Confinan el nudo si cubren tres cuartos de su cara."
    )


class SlabAtJoint(InputModel):
    espesor: Annotated[float, Measure("5 cm", "40 cm")] = field("Espesor de la losa")
    acero: Annotated[float, Measure("0 cm2/m", "30 cm2/m")] = field("Acero superior, paralelo a las vigas")
    separaciones: tuple[Annotated[float, Measure("0,1 m", "15 m")], ...] = field(
        "Distancias libres a las vigas paralelas", help="Una por cada lado con losa.", min_length=1, max_length=2
    )


class ColumnAtJoint(InputModel):
    b: Annotated[float, Measure("15 cm", "150 cm")] = field("Lado perpendicular a las vigas, b")
    h: Annotated[float, Measure("15 cm", "150 cm")] = field("Lado en la dirección de las vigas, h")
    Pu_inferior: tuple[_Axial, ...] = field(
        "Cargas axiales de la columna inferior",
        help="La menor y la mayor de las combinaciones con sismo; positivas en compresión.",
        min_length=1,
        max_length=100,
    )
    Pu_superior: tuple[_Axial, ...] = field(
        "Cargas axiales de la columna superior", (), help="Sin ellas, el nudo es de cubierta.", max_length=100
    )
    altura: Annotated[float | None, Measure("1,5 m", "10 m")] = field(
        "Altura entre los puntos medios de las columnas", None, help="Solo si hay columna superior."
    )
    barra: Annotated[int | None, DiameterReader(STOCKED_BARS)] = field(
        "Diámetro de las varillas", None, help="Con barras_b y barras_h. Si no se indican, se eligen."
    )
    barras_b: Annotated[float | None, Number(2, 20, whole=True)] = field("Varillas en cada cara de ancho b", None)
    barras_h: Annotated[float | None, Number(2, 20, whole=True)] = field("Varillas en cada cara de ancho h", None)
    estribo: Annotated[int, DiameterReader(STIRRUP_BARS)] = field("Diámetro de los estribos", "10 mm")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        missing = [key for key in ("barra", "barras_b", "barras_h") if getattr(self, key) is None]
        if 0 < len(missing) < 3:
            raise InputError.at(missing[0], "indique barra, barras_b y barras_h a la vez, o ninguno")
        if bool(self.Pu_superior) != bool(self.altura):
            raise InputError.at("Pu_superior" if self.altura else "altura", "Pu_superior y altura se indican juntos")
        return self


class JointInput(MaterialsInput, SheetInput):
    columna: ColumnAtJoint = field("Columna", help="La misma sección sobre el nudo y bajo él.")
    vigas: BeamsAtJoint = field("Vigas")
    losa: SlabAtJoint | None = field("Losa", None, help="Suma resistencia a las vigas.")

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        sides = {"columna.b": self.columna.b, "columna.h": self.columna.h, "vigas.seccion": min(self.vigas.seccion)}
        problems = [
            Problem(key, "el recubrimiento no deja sitio para el acero")
            for key, side in sides.items()
            if side - 2 * self.recubrimiento < LEAST_CORE
        ]
        if self.vigas.transversales and not self.vigas.ancho_transversales:
            problems.append(Problem("vigas.ancho_transversales", "hace falta cuando hay vigas transversales"))
        if self.losa and self.losa.espesor > self.vigas.seccion.second:
            problems.append(Problem("losa.espesor", "no puede pasar de la altura de las vigas"))
        if problems:
            raise InputError(*problems)
        return self
