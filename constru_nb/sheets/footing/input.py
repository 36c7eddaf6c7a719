"""The input of the `zapata` template."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.nec_gc.bearing import why_not_seismic_allowable
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS, STOCKED_BARS
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.bars import DiameterReader
from constru_nb.sheets.materials import Strengths
from constru_nb.sheets.sheet import SheetInput

POSITIONS = {"interior": "Interior", "borde": "De borde", "esquina": "De esquina"}
_Force = Annotated[float | None, Measure("-20000 kN", "20000 kN")]
_Moment = Annotated[float | None, Measure("-20000 kN*m", "20000 kN*m")]
_Side = Annotated[float | None, Measure("0,5 m", "10 m")]
_Diameter = Annotated[int | None, DiameterReader(STOCKED_BARS)]
_Count = Annotated[float | None, Number(2, 20, whole=True)]
_LOAD, _PRESSURE = Measure("1 kN", "50000 kN"), Measure("20 kN/m2", "3000 kN/m2")
_SPACING, _COLUMN = Measure("5 cm", "60 cm"), Measure("15 cm", "200 cm")
_SECTION, _COVER = Rectangle(Measure("20 cm", "200 cm")), Measure("4 cm", "7,5 cm")
_LEAST_FACTORED_SHARE = 0.5  # 0.9 D and no live load can lower a seismic combination, but not this far
_SERVICE_AND_FACTORED = (("M", "Mu"), ("M_B", "Mu_B"), ("V", "Vu"), ("V_B", "Vu_B"))
_FOUND = "Si se omite, se busca."


def _together(model: InputModel, *keys: str) -> None:
    given = [key for key in keys if getattr(model, key) is not None]
    for key in keys:
        if given and key not in given:
            raise InputError.at(key, f"falta este dato, que va junto con {given[0]}")


class _Actions(InputModel):
    M: _Moment = field("Momento de servicio en la dirección de L", None, help="Sin signo: se toma el peor sentido.")
    M_B: _Moment = field("Momento de servicio en la dirección de B", None)
    V: _Force = field("Cortante de servicio en la dirección de L", None, help="En la cara superior del plinto.")
    V_B: _Force = field("Cortante de servicio en la dirección de B", None)
    Mu: _Moment = field("Momento mayorado en la dirección de L", None)
    Mu_B: _Moment = field("Momento mayorado en la dirección de B", None)
    Vu: _Force = field("Cortante mayorado en la dirección de L", None)
    Vu_B: _Force = field("Cortante mayorado en la dirección de B", None)

    @model_validator(mode="after")
    def _come_in_pairs(self) -> Self:
        for pair in _SERVICE_AND_FACTORED:
            _together(self, *pair)
        return self


class _GravityAxial(InputModel):
    P: Annotated[float, _LOAD] = field("Carga axial de servicio", help="Sin sismo y sin el peso del plinto.")
    Pu: Annotated[float, _LOAD] = field("Carga axial mayorada", help="La mayor sin sismo.")


class _SeismicAxial(InputModel):
    P: Annotated[float, Measure("-50000 kN", "50000 kN")] = field(
        "Carga axial de servicio", help="Positiva en compresión."
    )
    Pu: Annotated[float, Measure("-50000 kN", "50000 kN")] = field("Carga axial mayorada")


class SeismicCase(_Actions, _SeismicAxial):
    """One combination with earthquake, in service and factored."""

    @model_validator(mode="after")
    def _factored_values_are_plausible(self) -> Self:
        for service, factored in _SERVICE_AND_FACTORED:
            if abs(getattr(self, factored) or 0) < _LEAST_FACTORED_SHARE * abs(getattr(self, service) or 0):
                raise InputError.at(
                    factored, f"es menos de la mitad de {service}: revise las unidades y la combinación"
                )
        return self


class MeshInput(InputModel):
    diametro: Annotated[int, DiameterReader(STOCKED_BARS)] = field("Diámetro de las varillas paralelas a L")
    separacion: Annotated[float, _SPACING] = field("Separación de las varillas paralelas a L")
    diametro_B: _Diameter = field("Diámetro de las paralelas a B", None, help="Si se omite, el mismo.")
    separacion_B: Annotated[float | None, _SPACING] = field(
        "Separación de las paralelas a B", None, help="Si se omite, la misma."
    )

    @model_validator(mode="after")
    def _leaves_room_for_concrete(self) -> Self:
        for key, (diameter, spacing) in zip(("separacion", "separacion_B"), self.bars, strict=True):
            if spacing * (1 + ROUNDING) < (diameter + max(diameter, 25)) / 1000:
                raise InputError.at(key, "entre varillas deben quedar libres 25 mm y un diámetro")
        return self

    @property
    def bars(self) -> tuple[tuple[int, float], tuple[int, float]]:
        other = (self.diametro_B or self.diametro, self.separacion_B or self.separacion)
        return (self.diametro, self.separacion), other


class StrapInput(InputModel):
    luz: Annotated[float, Measure("1,5 m", "15 m")] = field("Distancia entre ejes a la columna vecina")
    seccion: Annotated[Sides, _SECTION] = field("Sección de la viga de enlace", help='Ancho por altura: "30x50 cm".')
    PD_vecina: Annotated[float | None, _LOAD] = field(
        "Carga muerta de la columna vecina", None, help="Es el contrapeso; réstele la tracción del sismo."
    )
    recubrimiento: Annotated[float, _COVER] = field(
        "Recubrimiento de la viga de enlace", "5 cm", help="Con encofrado; 7,5 cm si se funde contra el suelo."
    )
    varillas_sup: _Count = field("Varillas superiores", None, help="En una capa. Si se omiten, se eligen.")
    diametro_sup: _Diameter = field("Diámetro de las superiores", None)
    varillas_inf: _Count = field("Varillas inferiores", None)
    diametro_inf: _Diameter = field("Diámetro de las inferiores", None)
    estribo: Annotated[int, DiameterReader(STIRRUP_BARS)] = field("Estribo de la viga de enlace", "10 mm")
    separacion: Annotated[float | None, _SPACING] = field("Separación de estribos", None, help=_FOUND)

    @model_validator(mode="after")
    def _has_whole_bars(self) -> Self:
        _together(self, "varillas_sup", "diametro_sup")
        _together(self, "varillas_inf", "diametro_inf")
        if self.luz < 4 * self.seccion.second:
            raise InputError.at("luz", "es menor que cuatro alturas de la viga: use un plinto combinado")
        return self


class TieInput(InputModel):
    luz_libre: Annotated[float, Measure("0,5 m", "15 m")] = field("Luz libre de la cadena")
    Z: Annotated[float, Number(0.15, 0.7)] = field("Factor de zona, Z")
    Sa: Annotated[float, Number(0.15, 3)] = field("Aceleración en la meseta, Sa", help="η·Z·Fa, sin reducir.")
    Pu_vecina: Annotated[float, _LOAD] = field("Carga mayorada de la columna vecina", help="Rige la mayor de las dos.")
    seccion: Annotated[Sides | None, _SECTION] = field("Sección de la cadena", None, help=_FOUND)
    recubrimiento: Annotated[float, _COVER] = field(
        "Recubrimiento de la cadena", "4 cm", help="Con encofrado; 7,5 cm si se funde contra el suelo."
    )
    varillas: Annotated[float | None, Number(4, 12, only=(4, 6, 8, 10, 12))] = field(
        "Varillas de la cadena", None, help="La mitad arriba y la mitad abajo. Si se omiten, se eligen."
    )
    diametro: _Diameter = field("Diámetro de las varillas", None)
    estribo: Annotated[int, DiameterReader(STIRRUP_BARS)] = field("Estribo de la cadena", "10 mm")
    separacion: Annotated[float | None, _SPACING] = field("Separación de estribos", None, help=_FOUND)

    @model_validator(mode="after")
    def _has_whole_bars(self) -> Self:
        _together(self, "varillas", "diametro")
        return self


class _Pad(InputModel):
    posicion: Annotated[str, Choice(POSITIONS)] = field(
        "Posición de la columna",
        "interior",
        help="De borde: al ras de un lado, con L perpendicular al lindero. De esquina: al ras de dos.",
    )
    columna_h: Annotated[float, _COLUMN] = field("Lado de la columna paralelo a L")
    columna_b: Annotated[float, _COLUMN] = field("Lado de la columna paralelo a B")
    columna_diametro: _Diameter = field("Diámetro de las varillas de la columna", None, help="El mayor.")
    columna_varillas: Annotated[float | None, Number(4, 100, whole=True)] = field(
        "Varillas de la columna que llegan a la parrilla", None
    )
    L: _Side = field("Lado L del plinto", None, help=_FOUND)
    B: _Side = field("Lado B del plinto", None, help=_FOUND)
    h: Annotated[float | None, Measure("15 cm", "250 cm")] = field("Espesor del plinto", None, help=_FOUND)
    d: Annotated[float | None, Measure("5 cm", "250 cm")] = field(
        "Peralte efectivo", None, help="Si se omite, el de la capa superior, con 7,5 cm de recubrimiento."
    )
    q_admisible: Annotated[float, _PRESSURE] = field(
        "Presión admisible del suelo", help="Del estudio de suelos; ya incluye su factor de seguridad."
    )
    q_admisible_sismo: Annotated[float | None, _PRESSURE] = field(
        "Presión admisible con sismo", None, help="Si se omite, la misma que sin sismo."
    )
    desplante: Annotated[float, Measure("0,5 m", "5 m")] = field(
        "Profundidad de desplante", "1 m", help="Hasta el fondo del plinto; da el peso del relleno."
    )
    incluir_peso_propio: Annotated[bool, Flag()] = field(
        "Sumar el peso del plinto y del relleno", True, help="No, solo si la presión admisible es neta."
    )


class FootingInput(_Actions, _GravityAxial, _Pad, Strengths, SheetInput):
    sismo: tuple[SeismicCase, ...] = field("Cargas con sismo", (), max_length=40)
    parrilla: MeshInput | None = field("Parrilla que se verifica", None)
    viga_enlace: StrapInput | None = field("Viga de enlace en la dirección de L", None)
    viga_enlace_B: StrapInput | None = field("Viga de enlace en la dirección de B", None)
    cadena: TieInput | None = field("Cadena de amarre", None)

    @property
    def flush(self) -> tuple[bool, bool]:
        return self.posicion != "interior", self.posicion == "esquina"

    @property
    def straps(self) -> tuple[StrapInput | None, StrapInput | None]:
        return self.viga_enlace, self.viga_enlace_B

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        if self.Pu < self.P * (1 - ROUNDING):
            raise InputError.at("Pu", "la carga mayorada no puede ser menor que la de servicio, P")
        for service, factored in _SERVICE_AND_FACTORED:
            if abs(getattr(self, factored) or 0) < abs(getattr(self, service) or 0) * (1 - ROUNDING):
                raise InputError.at(factored, f"el valor mayorado no puede ser menor que el de servicio, {service}")
        if cause := why_not_seismic_allowable(self.q_admisible, self.q_admisible_sismo):
            raise InputError.at("q_admisible_sismo", cause)
        if self.d and not self.h:
            raise InputError.at("h", "falta el espesor, que hace falta cuando se da d")
        if self.d and self.h and self.d >= self.h - SOIL_COVER:
            raise InputError.at(
                "d", "no deja los 7,5 cm de recubrimiento contra el suelo: debe ser menor que h − 7,5 cm"
            )
        if self.columna_varillas and not self.columna_diametro:
            raise InputError.at("columna_diametro", "falta este dato, que va junto con columna_varillas")
        keys = (("L", "columna_h", "viga_enlace"), ("B", "columna_b", "viga_enlace_B"))
        for (side, column, name), flush, strap in zip(keys, self.flush, self.straps, strict=True):
            length = getattr(self, side)
            if length and length <= getattr(self, column):
                raise InputError.at(side, f"el plinto debe ser mayor que la columna ({column})")
            if strap and not flush:
                where = "de borde o de esquina" if side == "L" else "de esquina"
                raise InputError.at(name, f"solo se usa en un plinto {where}; revise posicion, o use [cadena]")
            across = self.B if side == "L" else self.L
            if strap and across and strap.seccion.first > across:
                raise InputError.at(f"{name}.seccion", "la viga de enlace no puede ser más ancha que el plinto")
            if strap and length and length >= strap.luz:
                raise InputError.at(f"{name}.luz", f"debe ser mayor que {side}: el plinto llega a la columna vecina")
        return self
