"""The input of the `losa` template."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_cg.loads import uses
from constru_nb.inputs.fields import Choice, Measure, Number, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.floor_use import DEAD_LOAD, FloorUse
from constru_nb.sheets.importance import Importance
from constru_nb.sheets.live_load_input import AREA_LOAD, refuse_too_light, why_no_value
from constru_nb.sheets.materials import Strengths
from constru_nb.sheets.sheet import SheetInput
from constru_nb.sheets.site import SeismicSite
from constru_nb.sheets.slab.bars import SlabBars, SlabBarsReader
from constru_nb.sheets.slab.section import Slab, SlabReader, own_weight

TWO_WAY, ONE_WAY, CANTILEVER = "dos_direcciones", "una_direccion", "volado"
KINDS = {TWO_WAY: "en dos direcciones", ONE_WAY: "en una dirección", CANTILEVER: "en volado"}
COVER = Measure("2 cm", "5 cm")
LEAST_CORE = 0.03
_LEAST_CLEAR_SPAN = 0.50
# The keys that only some kinds of slab take, and whether those kinds need them.
_OWN_KEYS = {
    "vigas": ((TWO_WAY, ONE_WAY), True),
    "continuos_x": ((TWO_WAY,), True),
    "continuos_y": ((TWO_WAY,), True),
    "carga_borde": ((CANTILEVER,), False),
    "sitio": ((CANTILEVER,), False),
}

GivenBars = Annotated[SlabBars | None, SlabBarsReader()]
_Edges = Annotated[float | None, Number(0, 2, whole=True)]


class SlabSteel(InputModel):
    inferior_x: GivenBars = field("Acero inferior en X", None, help="«1Ø12», por nervio, o «Ø10 @ 20 cm» si es maciza.")
    superior_x: GivenBars = field("Acero superior en X", None, help="Sobre los apoyos. X es la dirección de la luz.")
    inferior_y: GivenBars = field("Acero inferior en Y", None, help="Solo en dos direcciones.")
    superior_y: GivenBars = field("Acero superior en Y", None, help="Solo en dos direcciones.")
    temperatura: Annotated[SlabBars | None, SlabBarsReader(wires=True)] = field(
        "Acero de temperatura", None, help="La malla de la loseta, o el transversal de una maciza: «Ø5 @ 15 cm»."
    )
    macizado: Annotated[float | None, Measure("0 cm", "300 cm")] = field(
        "Macizado junto a los apoyos", None, help="Ancho sin bloques, desde la cara de cada apoyo."
    )

    @property
    def bars(self) -> dict[str, SlabBars]:
        return {key: value for key, value in self if isinstance(value, SlabBars)}


class CantileverSite(Importance, SeismicSite):
    pass


class _Shape(InputModel):
    tipo: Annotated[str, Choice(KINDS)] = field("Tipo de losa")
    losa: Annotated[Slab, SlabReader()] = field("Losa", help="«alivianada 20 cm» o «maciza 15 cm».")
    luces: tuple[Annotated[float, Measure("0,3 m", "15 m")], ...] = field(
        "Luces",
        help="Entre ejes: en X y en Y, o cada vano si es en una dirección. En un volado, desde la cara del apoyo.",
        min_length=1,
        max_length=25,
    )
    vigas: Annotated[Sides | None, Rectangle(Measure("10 cm", "150 cm"))] = field(
        "Vigas de apoyo", None, help="Ancho por altura, como «25x35 cm». No va en un volado."
    )
    continuos_x: _Edges = field(
        "Extremos continuos de la luz en X", None, help="En dos direcciones: en cuántos sigue otro paño (0, 1 o 2)."
    )
    continuos_y: _Edges = field("Extremos continuos de la luz en Y", None, help="Un volado no da continuidad.")


class SlabInput(FloorUse, Strengths, _Shape, SheetInput):
    recubrimiento: Annotated[float, COVER] = field("Recubrimiento", "2 cm", help="Libre; a la intemperie, 4 cm.")
    uso: Annotated[str, Choice({key: use.description for key, use in uses().items()})] = field(
        "Uso", help="Da la carga viva (NEC-SE-CG, Tabla 9)."
    )
    carga_viva: Annotated[float | None, AREA_LOAD] = field(
        "Carga viva prevista", None, help="Si es mayor que la de la tabla, o si la tabla no da una."
    )
    acabados: Annotated[float, DEAD_LOAD] = field("Acabados", help="Masillado, piso, enlucido e instalaciones.")
    paredes: Annotated[float, DEAD_LOAD] = field("Paredes", help="Las que descansan en la losa, repartidas en su área.")
    granizo: Annotated[float | None, DEAD_LOAD] = field(
        "Granizo", None, help="Si no se indica, una cubierta lleva el mínimo de NEC-SE-CG §3.2.5."
    )
    carga_borde: Annotated[float | None, Measure("0 kN/m", "50 kN/m")] = field(
        "Carga en el borde del volado", None, help="Peso por metro de la pared o el antepecho, sin mayorar."
    )
    sitio: CantileverSite | None = field("Sitio, para el sismo vertical en un volado", None)
    armado: SlabSteel | None = field("Armado por verificar", None)

    @model_validator(mode="after")
    def _is_within_scope(self) -> Self:
        refuse_too_light("carga_viva", self.carga_viva, self.use)
        if problems := [*self._key_problems(), *self._span_problems(), *self._use_problems(), *self._steel_problems()]:
            raise InputError(*problems)
        return self

    def _key_problems(self) -> Iterator[Problem]:
        for key, (kinds, is_needed) in _OWN_KEYS.items():
            if getattr(self, key) is not None and self.tipo not in kinds:
                yield Problem(key, f"no va en una losa {KINDS[self.tipo]}")
            elif getattr(self, key) is None and self.tipo in kinds and is_needed:
                yield Problem(key, f"hace falta en una losa {KINDS[self.tipo]}")
        if self.losa.depth - 2 * self.recubrimiento < LEAST_CORE * (1 - ROUNDING):
            yield Problem("recubrimiento", "no deja sitio para el acero en esta losa")

    def _span_problems(self) -> Iterator[Problem]:
        if self.tipo == TWO_WAY and len(self.luces) != 2:
            yield Problem("luces", "una losa en dos direcciones lleva dos: en X y en Y")
        if self.tipo == CANTILEVER and len(self.luces) != 1:
            yield Problem("luces", "un volado lleva una sola, desde la cara del apoyo")
        if self.vigas and self.vigas.second < self.losa.depth * (1 - ROUNDING):
            yield Problem("vigas", "su altura no puede ser menor que el espesor de la losa")
        clear = [span - self.vigas.first for span in self.luces] if self.vigas else []
        if clear and min(clear) < _LEAST_CLEAR_SPAN:
            yield Problem("vigas", "su ancho deja menos de 50 cm libres en la luz más corta")
        elif self.tipo == ONE_WAY and len(clear) > 1:
            outside = "los coeficientes de ACI 318-14 no valen si {}: hace falta un análisis de viga continua"
            if any(max(pair) > aci.MOST_ADJACENT_SPAN_RATIO * min(pair) * (1 + ROUNDING) for pair in pairwise(clear)):
                yield Problem("luces", outside.format("una luz libre pasa en más del 20 % a su vecina"))
            dead = own_weight(Worksheet(), self.losa) + self.acabados + self.paredes
            if max(self.live_load, self.granizo or 0) > aci.MOST_LIVE_TO_DEAD * dead * (1 + ROUNDING):
                yield Problem("carga_viva", outside.format("la carga variable pasa del triple de la muerta"))

    def _use_problems(self) -> Iterator[Problem]:
        use = self.use
        if use.kind == "cubierta_lona" or not (use.uniform or use.note in ("propia", "aashto")):
            yield Problem("uso", "esa fila de la Tabla 9 no es la carga de una losa")
        elif not self.live_load:
            yield Problem("uso", f"{why_no_value(use)}. Si ya la conoce, dé carga_viva")

    def _steel_problems(self) -> Iterator[Problem]:
        if self.armado is None:
            return
        is_ribbed = self.losa.is_ribbed
        if self.armado.macizado is not None and not is_ribbed:
            yield Problem("armado.macizado", "solo va en una losa alivianada")
        for key, bars in self.armado.bars.items():
            in_ribs = is_ribbed and key != "temperatura"
            if key.endswith("_y") and self.tipo != TWO_WAY:
                yield Problem(f"armado.{key}", "solo va en dos direcciones; el acero transversal es «temperatura»")
            elif key == "temperatura" and self.tipo == TWO_WAY and not is_ribbed:
                yield Problem(f"armado.{key}", "en una losa maciza en dos direcciones lo hace el acero inferior")
            elif bool(bars.per_rib) != in_ribs:
                form = 'por nervio, como "1Ø12"' if in_ribs else 'con su separación, como "Ø10 @ 20 cm"'
                yield Problem(f"armado.{key}", f"debe darse {form}")
