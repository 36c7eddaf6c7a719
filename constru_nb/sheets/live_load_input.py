"""The input of the `carga_viva` template."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import significant
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.unit33 import live_loads as unit33
from constru_nb.inputs.fields import Choice, Measure, Number, Slope, Text, field
from constru_nb.sheets.sheet import SheetInput
from constru_nb.sheets.standard_choice import LOAD_STANDARDS, NEC, UNIT, USES, use_key, use_labels

AREA_LOAD = Measure("0,1 kN/m2", "100 kN/m2")
AREA = Measure("0,1 m2", "100000 m2")
NEC_MEMBERS = {key: description for key, (description, _) in cg.support_factors().items()}
_UNIT_MEMBERS = {
    "losa": "Losa (UNIT)",
    "viga": "Viga (UNIT)",
    "pilar": "Pilar (UNIT)",
    "pared": "Pared portante (UNIT)",
}
_NO_VALUE = {
    "asce": "la Tabla 9 no da un valor: remite a la sección 4.5 de ASCE/SEI 7-10",
    "aashto": "la Tabla 9 no da un valor: remite a un método de AASHTO o del MTOP",
}


def refuse_under_the_table(key: str, given: float | None, tabulated: float | None) -> None:
    if given is not None and tabulated is not None and given < tabulated * (1 - ROUNDING):
        raise InputError.at(key, f"no puede ser menor que el mínimo de la tabla, {significant(tabulated / 1e3)} kN/m²")


def _least_for(key: str) -> float | None:
    """A row with no value takes at least the load of its lighter kin."""
    kin = {
        "oficinas_archivo": (NEC, "oficinas"),
        "garaje_camiones": (NEC, "garaje"),
        "cubierta_especial": (NEC, "cubierta"),
    }
    standard, use = (kin | {"garaje_todo_vehiculo": (UNIT, "garaje")}).get(key, ("", ""))
    return USES[standard][use].uniform if use else None


def refuse_too_light(key: str, given: float | None, use: cg.Use) -> None:
    if use.note == "segun_ocupacion":
        raise InputError.at("uso", "la Tabla 9 le da la carga de la ocupación a la que sirve: indique ese uso")
    refuse_under_the_table(key, given, use.uniform or _least_for(use.key))


def why_no_value(use: cg.Use | unit33.Use) -> str:
    return _NO_VALUE.get(getattr(use, "note", ""), "la norma no da una carga uniforme para ese uso")


class LiveLoadInput(SheetInput):
    norma: Annotated[str, LOAD_STANDARDS] = field("Norma", NEC)
    uso: Annotated[str, Text(known=use_labels)] = field("Uso", help="NEC-SE-CG, Tabla 9, o UNIT 33-91 §4.2 y §4.3.")
    carga_prevista: Annotated[float | None, AREA_LOAD] = field(
        "Carga prevista", None, help="Si es mayor que la de la tabla, o si la tabla no da una."
    )
    elemento: Annotated[str | None, Choice(NEC_MEMBERS | _UNIT_MEMBERS)] = field(
        "Elemento",
        None,
        help="Para reducir la carga (NEC-SE-CG, Tabla 2) o mayorar la de un garaje (UNIT 33-91 §4.2.4.1).",
    )
    area_tributaria: Annotated[float | None, AREA] = field(
        "Área tributaria", None, help="Sumada en todos los pisos que soporta (NEC-SE-CG §3.2.2)."
    )
    pisos_soportados: Annotated[float | None, Number(1, 200, whole=True)] = field("Pisos soportados", None)
    luz: Annotated[float | None, Measure("0,3 m", "100 m")] = field(
        "Luz", None, help="De una losa en una dirección (NEC). De la viga, o lado menor de la losa o del local (UNIT)."
    )
    altura_estanteria: Annotated[float | None, Measure("0,3 m", "20 m")] = field(
        "Altura de las estanterías", None, help="Solo en bibliotecas (NEC-SE-CG §4.2.2), como los dos datos siguientes."
    )
    ancho_estanteria: Annotated[float | None, Measure("5 cm", "300 cm")] = field("Ancho de estantería por lado", None)
    pasillo_estanteria: Annotated[float | None, Measure("0 cm", "1000 cm")] = field("Pasillo entre estanterías", None)
    tipo_garaje: Annotated[str | None, Choice({key: key for key in unit33.GARAGE_IMPACTS})] = field(
        "Tipo de garaje", None, help="Fija el choque sobre los elementos (UNIT 33-91 §4.2.4.1)."
    )
    peso_equipos: Annotated[float | None, Measure("1 kN", "2000 kN")] = field(
        "Peso de los equipos del ascensor", None, help="UNIT 33-91 §4.2.6."
    )
    pendiente: Annotated[float | None, Slope()] = field("Pendiente de la cubierta", None, help="UNIT 33-91 §4.3.2.")

    @property
    def use(self) -> str:
        return use_key(self.norma, self.uso)

    @property
    def unit_member(self) -> str:
        """UNIT tells apart only slabs, beams, and what stands upright."""
        return (self.elemento or "").partition("_")[0]

    @property
    def unit_row(self) -> unit33.Use:
        """A living room's size and a roof's slope lead to another row."""
        use = unit33.uses()[self.use]
        if "estar" in use.notes and (self.luz or 0) > unit33.SMALL_ROOM_SIDE * (1 + ROUNDING):
            return unit33.uses()["vivienda_estar_amplio"]
        if "pendiente" in use.notes and (self.pendiente or 0) <= unit33.STEEPEST_TERRACE * (1 + ROUNDING):
            return unit33.uses()["azotea"]
        return use

    @model_validator(mode="after")
    def _suits_the_standard(self) -> Self:
        use = USES[self.norma][self.use]
        if self.norma == NEC:
            refuse_too_light("carga_prevista", self.carga_prevista, use)
        else:
            refuse_under_the_table("carga_prevista", self.carga_prevista, self.unit_row.uniform or _least_for(self.use))
        if not (self.carga_prevista or use.uniform or use.concentrated or getattr(use, "line", None)):
            raise InputError.at("uso", f"{why_no_value(use)}. Si ya la conoce, dé carga_prevista")
        missing = self._missing_for_nec() if self.norma == NEC else self._missing_for_unit(use)
        if missing:
            raise InputError.at(*missing)
        return self

    def _missing_for_nec(self) -> tuple[str, str] | None:
        if self.elemento and self.elemento not in NEC_MEMBERS:
            return "elemento", f"NEC-SE-CG necesita uno de su Tabla 2: {', '.join(NEC_MEMBERS)}"
        if self.elemento == "losa_una_direccion" and self.area_tributaria and not self.luz:
            return "luz", "hace falta para limitar el área tributaria de una losa en una dirección"
        return None

    def _missing_for_unit(self, use: unit33.Use) -> tuple[str, str] | None:
        if "garaje" in use.notes and self.unit_member in ("", "otro"):
            return "elemento", "en un garaje hace falta: losa, viga, pilar o pared"
        if "garaje" in use.notes and self.unit_member in unit33.REFERENCE_SPANS and not self.luz:
            return "luz", "en un garaje hace falta la luz de la viga o el lado menor de la losa"
        if "pendiente" in use.notes and self.pendiente is None:
            return "pendiente", "hace falta para saber si la cubierta se carga como una azotea"
        return None
