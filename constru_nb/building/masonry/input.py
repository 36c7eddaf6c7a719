"""The input file of a masonry house."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.building.masonry.layout import draw_plan
from constru_nb.building.masonry.plan import Plan
from constru_nb.building.masonry.wall_list import THICKNESS, GivenWall, Void
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.numbers import significant
from constru_nb.calc.text import fold
from constru_nb.codes.nec_cg.loads import uses
from constru_nb.inputs.fields import Choice, Measure, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel, TemplateInput
from constru_nb.sheets.floor_use import DEAD_LOAD, ROOF_ON_TOP, FloorUse
from constru_nb.sheets.house_scope import Ground
from constru_nb.sheets.importance import Importance
from constru_nb.sheets.live_load_input import AREA_LOAD, refuse_too_light
from constru_nb.sheets.live_reduction import Hail
from constru_nb.sheets.masonry.materials import MasonryInput
from constru_nb.sheets.project import Project
from constru_nb.sheets.site import SeismicSite
from constru_nb.sheets.slab.section import Slab, SlabReader

_SOIL_PRESSURE = Measure("20 kN/m2", "1500 kN/m2")
_LIGHTEST_GROUTED = 17e3
_USES = Choice(
    {key: use.description for key, use in uses().items() if use.uniform and use.kind != "cubierta_lona"},
    refused=dict.fromkeys(uses(), "esa fila de la Tabla 9 no da la carga de una losa de vivienda"),
)


class _Slab(SlabReader):
    def read(self, typed: Any) -> Slab:
        if "liviana" in fold(str(typed)).split():
            raise ValueError("una cubierta liviana no reparte el sismo entre los muros: esta plantilla exige una losa")
        return super().read(typed)


class _Soil(InputModel):
    altitud: Annotated[float | None, Measure("0 m", "6300 m")] = field(
        "Altitud", None, help="Sobre 1500 m se considera granizo (NEC-SE-CG §3.2.5); si no se indica, también."
    )
    q_admisible: Annotated[float, _SOIL_PRESSURE] = field(
        "Presión admisible del suelo", help="Bruta, del estudio de suelos."
    )
    q_admisible_sismo: Annotated[float | None, _SOIL_PRESSURE] = field(
        "Presión admisible con sismo", None, help="Solo si el estudio de suelos la da; si no, se usa q_admisible."
    )
    desplante: Annotated[float, Measure("0,5 m", "2 m")] = field(
        "Profundidad de desplante", "0,8 m", help="Del piso al fondo del cimiento, que nunca será más alto."
    )

    @model_validator(mode="after")
    def _pressures_agree(self) -> Self:
        if not self.q_admisible <= (self.q_admisible_sismo or self.q_admisible) <= 2 * self.q_admisible:
            raise InputError.at("q_admisible_sismo", "debe estar entre q_admisible y su doble (NEC-SE-GC, Tabla 6)")
        return self


class HouseSite(_Soil, Importance, SeismicSite):
    pass


class HouseMaterials(MasonryInput):
    fc: Annotated[float, Measure("10 MPa", "68 MPa")] = field(
        "Resistencia del hormigón, f′c", help="De los cimientos, y de las columnas y vigas de confinamiento."
    )
    peso_mamposteria: Annotated[float, Measure("8 kN/m3", "24 kN/m3")] = field(
        "Peso unitario de la mampostería",
        help="Por volumen bruto, con mortero y relleno. NEC-SE-CG da 16 kN/m³ al ladrillo artesanal y 12 al bloque.",
    )
    enlucido: Annotated[float, Measure("0 kN/m2", "2 kN/m2")] = field(
        "Peso del enlucido", "0,6 kN/m²", help="De las dos caras juntas; 0,6 kN/m² es 1,5 cm en cada una."
    )
    vm: Annotated[float | None, Measure("0,05 MPa", "1 MPa")] = field(
        "Resistencia a compresión diagonal, vm", None, help="Solo en confinada, de ensayos. Sin ella, 1,5 kgf/cm²."
    )

    @model_validator(mode="after")
    def _is_plausible(self) -> Self:
        if self.vm and self.tipo != "confinada":
            raise InputError.at("vm", "solo se usa en mampostería confinada")
        if self.vm and self.vm > (most := 0.25e3 * self.fm**0.5):
            raise InputError.at("vm", f"no se acepta más de 0,25·√f′m, que aquí es {significant(most / 1e6)} MPa")
        if self.relleno == "total" and self.peso_mamposteria < _LIGHTEST_GROUTED:
            raise InputError.at("peso_mamposteria", "con todas las celdas rellenas pesa al menos 17 kN/m³")
        return self


class HouseStructure(InputModel):
    espesor: Annotated[float, THICKNESS] = field("Espesor de los muros", help="Sin el enlucido.")
    lado_columna: Annotated[float | None, Measure("15 cm", "40 cm")] = field(
        "Lado de las columnas de confinamiento", None, help="A lo largo del muro. Si no se indica, 20 cm."
    )
    altura_viga: Annotated[float, Measure("15 cm", "50 cm")] = field(
        "Altura de las vigas de amarre", "20 cm", help="Con la losa; nunca se usa menos que el espesor de esta."
    )
    cimiento: Annotated[Sides | None, Rectangle(Measure("15 cm", "200 cm"))] = field(
        "Cimiento corrido", None, help="Ancho por altura, como «40x30 cm». Si no se indica, se busca para cada muro."
    )

    @property
    def column_depth(self) -> float:
        return self.lado_columna or 0.20


class HouseStorey(FloorUse):
    altura: Annotated[float, Measure("2 m", "4 m")] = field(
        "Altura", help="De losa a losa; la del primer piso, desde el contrapiso."
    )
    uso: Annotated[str, _USES] = field("Uso", help="El de la losa que cubre este piso (NEC-SE-CG, Tabla 9).")
    carga_viva: Annotated[float | None, AREA_LOAD] = field(
        "Carga viva prevista", None, help="Si es mayor que la de la tabla."
    )
    losa: Annotated[Slab, _Slab()] = field("Losa", help="«alivianada 20 cm» o «maciza 12 cm».")
    acabados: Annotated[float, DEAD_LOAD] = field("Acabados", help="Masillado, piso, enlucido e instalaciones.")
    paredes: Annotated[float, DEAD_LOAD] = field(
        "Paredes", help="Tabiques y antepechos sobre esta losa, repartidos en su área; no los muros de la lista."
    )
    muros: tuple[GivenWall, ...] = field(
        "Muros", help="Por sus ejes. La losa cubre todo lo que encierran.", min_length=4, max_length=60
    )
    huecos: tuple[Void, ...] = field("Huecos de la losa", (), help="Escaleras y patios de luz.", max_length=10)

    @model_validator(mode="before")
    @classmethod
    def _has_four_walls(cls, typed: Any) -> Any:
        if isinstance(typed, dict) and isinstance(typed.get("muros"), list) and len(typed["muros"]) < 4:
            raise InputError.at("muros", "hacen falta al menos cuatro muros para encerrar una losa")
        return typed

    @model_validator(mode="after")
    def _has_its_live_load(self) -> Self:
        refuse_too_light("carga_viva", self.carga_viva, self.use)
        return self


class MasonryHouseInput(TemplateInput):
    proyecto: Project = field("Proyecto")
    sitio: HouseSite = field("Sitio")
    terreno: Ground | None = field("Terreno y juntas", None)
    materiales: HouseMaterials = field("Materiales")
    estructura: HouseStructure = field("Estructura")
    cargas: Hail = field("Granizo", {})
    pisos: tuple[HouseStorey, ...] = field("Pisos", help="Uno o dos, de abajo hacia arriba.", min_length=1)

    @property
    def is_confined(self) -> bool:
        return self.materiales.tipo == "confinada"

    @property
    def system(self) -> str:
        return f"mamposteria_{self.materiales.tipo}"

    def beam_depth(self, index: int) -> float:
        return max(self.estructura.altura_viga, self.pisos[index].losa.depth)

    @cached_property
    def plans(self) -> tuple[Plan, ...]:
        plans: list[Plan] = []
        for number, storey in enumerate(self.pisos, 1):
            below = plans[-1] if plans else None
            try:
                plans.append(draw_plan(storey.muros, storey.huecos, storey.altura, self.estructura.espesor, below))
            except InputError as error:
                raise InputError(*(Problem(f"pisos[{number}].{p.key}", p.cause) for p in error.problems)) from None
        return tuple(plans)

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        if len(self.pisos) > 2:
            cause = "NEC-SE-VIVIENDA llega hasta dos pisos; con más rigen NEC-SE-DS y NEC-SE-MP, con otro análisis"
            raise InputError.at("pisos", cause)
        if problems := [Problem(*each) for each in self._problems()]:
            raise InputError(*problems)
        assert self.plans  # drawing them refuses what the model cannot represent
        return self

    def _problems(self) -> Iterator[tuple[str, str]]:
        structure = self.estructura
        if structure.lado_columna and not self.is_confined:
            yield "estructura.lado_columna", "solo se usa en mampostería confinada"
        if structure.cimiento and structure.cimiento.second > self.sitio.desplante + 1e-6:
            yield "estructura.cimiento", "es más alto que la profundidad de desplante"
        if len(self.pisos) == 2 and self.pisos[0].use.is_roof:
            yield "pisos[1].uso", ROOF_ON_TOP
        for index, storey in enumerate(self.pisos):
            clear = storey.altura - self.beam_depth(index)
            for number, wall in enumerate(storey.muros, 1):
                if any(opening.height > clear + 1e-6 for opening in wall.vanos):
                    cause = f"un vano es más alto que los {significant(clear)} m que quedan bajo la viga de amarre"
                    yield f"pisos[{index + 1}].muros[{number}].vanos", cause
