"""One storey of a building's input: its use, its loads and its sections."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.building.shape_input import SECTION_SIDE, StoreyShape
from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold
from constru_nb.codes.nec_cg.loads import uses
from constru_nb.inputs.fields import Choice, Measure, Rectangle, Sides, field
from constru_nb.sheets.floor_use import DEAD_LOAD, FloorUse
from constru_nb.sheets.live_load_input import AREA_LOAD, refuse_too_light, why_no_value
from constru_nb.sheets.slab.section import Slab, SlabReader

UNSIZED = Sides(0, 0)
"""A section that pre-sizing has yet to find."""


class _Section(Rectangle):
    def read(self, typed: Any) -> Sides:
        return UNSIZED if fold(str(typed)) in ("auto", "automatica", "automaticas") else super().read(typed)


class _Slab(SlabReader):
    """With no depth, one of zero, for pre-sizing to find."""

    def read(self, typed: Any) -> Slab:
        kind = fold(str(typed)).removeprefix("losa ")
        return Slab(kind, 0) if kind in ("alivianada", "maciza") else super().read(typed)


_SECTION = _Section(SECTION_SIDE)


class _FullStorey(FloorUse):
    altura: Annotated[float, Measure("2 m", "8 m")] = field(
        "Altura", help="De losa a losa; la del primer piso, desde el plinto o, con pedestal, desde las cadenas."
    )
    uso: Annotated[str, Choice({key: use.description for key, use in uses().items()})] = field(
        "Uso", help="El de la losa que cubre este piso (NEC-SE-CG, Tabla 9)."
    )
    carga_viva: Annotated[float | None, AREA_LOAD] = field(
        "Carga viva prevista", None, help="Si es mayor que la de la tabla, o si la tabla no da una."
    )
    losa: Annotated[Slab | None, _Slab()] = field(
        "Losa", None, help="«alivianada 20 cm» o «maciza 15 cm». Sin el espesor, se busca."
    )
    acabados: Annotated[float, DEAD_LOAD] = field("Acabados", help="Masillado, piso, enlucido e instalaciones.")
    paredes: Annotated[float, DEAD_LOAD] = field(
        "Paredes", help="Las que descansan en esta losa, repartidas en su área."
    )
    columnas: Annotated[Sides, _SECTION] = field(
        "Columnas", "automáticas", help="Lado en X por lado en Y, como «35x35 cm». Si no se indica, se busca."
    )
    vigas: Annotated[Sides, _SECTION] = field(
        "Vigas", "automáticas", help="Ancho por altura, como «25x35 cm». Si no se indica, se busca."
    )
    peso_sismico: Annotated[float | None, Measure("10 kN", "500000 kN")] = field(
        "Peso sísmico", None, help="Reemplaza al calculado, solo para el sismo."
    )


class Storey(StoreyShape, _FullStorey):
    @property
    def slab(self) -> Slab:
        """Of a storey that has one."""
        assert self.losa is not None
        return self.losa

    @model_validator(mode="after")
    def _has_a_live_load(self) -> Self:
        if not (self.use.uniform or self.use.note in ("propia", "aashto", "segun_ocupacion")):
            raise InputError.at("uso", "esa fila de la Tabla 9 no es la carga de un piso")
        refuse_too_light("carga_viva", self.carga_viva, self.use)
        if self.use.kind == "cubierta_lona":
            raise InputError.at("uso", "es la carga de un toldo, y este piso tiene una losa")
        if not self.live_load:
            raise InputError.at("uso", f"{why_no_value(self.use)}. Si ya la conoce, dé carga_viva")
        return self

    @model_validator(mode="after")
    def _has_one_cover(self) -> Self:
        if not (self.losa or self.techo):
            raise InputError.at("losa", "falta este dato (Losa); o bien techo, si el piso lleva uno liviano")
        if self.techo and self.use.kind != "cubierta":
            raise InputError.at("uso", "el de un techo liviano es «cubierta»")
        for key in ("losa", "huecos", "volados", "peso_sismico") if self.techo else ():
            if getattr(self, key):
                raise InputError.at(key, "no se puede indicar junto con techo")
        return self
