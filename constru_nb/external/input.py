"""The input of `modelo_externo`: the tables, what their cases mean, and the sections."""

from collections import Counter
from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.building.input import Site
from constru_nb.building.shape_input import SECTION_SIDE
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import listing
from constru_nb.codes.nec_ds.systems import systems
from constru_nb.codes.nec_gc.bearing import why_not_seismic_allowable
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, Rectangle, Sides, Text, field
from constru_nb.inputs.model import InputModel, TemplateInput
from constru_nb.sheets.earthquake_input import REGULARITY
from constru_nb.sheets.frame_rules import BAND_SYSTEM, SPECIAL_SYSTEM
from constru_nb.sheets.materials import LEAST_CORE, MaterialsInput
from constru_nb.sheets.project import Project

GRAVITY_LOADS, LATERAL_LOADS, SEISMIC_LOADS = ("D", "L", "Lr", "S"), ("Ex", "Ey", "W"), ("Ex", "Ey")
BEAM, COLUMN, SUPPORT = KINDS = "viga", "columna", "apoyo"
BAND_SYSTEMS = (BAND_SYSTEM, "dual_vigas_banda")
_ALLOWED = (SPECIAL_SYSTEM, "dual_hormigon", "muros_ductiles", *BAND_SYSTEMS)
_SYSTEMS = Choice(
    {key: systems()[key].description for key in _ALLOWED},
    refused=dict.fromkeys(systems(), f"esta plantilla solo admite {listing(_ALLOWED, 'o')}"),
)


class _Name(Text):
    """The programs number many of their objects."""

    def read(self, typed: Any) -> str:
        return super().read(str(typed) if type(typed) is int else typed)


Names = tuple[Annotated[str, _Name()], ...]
Section = Annotated[Sides | None, Rectangle(SECTION_SIDE)]


class Cases(InputModel):
    D: Names = field("Carga muerta", help="Los casos del modelo, sin mayorar. Se suman.", min_length=1)
    L: Names = field("Carga viva", (), help="Se suman.")
    Lr: Names = field("Carga viva de cubierta", (), help="Se suman.")
    S: Names = field("Granizo", (), help="Se suman.")
    Ex: Names = field("Sismo en X", (), help="Cada caso es una alternativa: no se suman.", max_length=6)
    Ey: Names = field("Sismo en Y", (), help="Cada caso es una alternativa: no se suman.", max_length=6)
    W: Names = field("Viento", (), help="Cada caso es una alternativa, en los dos sentidos.", max_length=8)
    sismo_reducido: Annotated[bool | None, Flag()] = field(
        "El sismo del modelo ya está reducido",
        None,
        help="Sí, si ya lleva I/(R·φP·φE), como es usual. No, si es el espectro elástico, sin I ni R.",
    )
    ignorar: Names = field("Casos que no se usan", (), help="Un caso sin asignar ni ignorar hace que no cumpla.")

    @property
    def by_load(self) -> dict[str, tuple[str, ...]]:
        return {load: names for load in (*GRAVITY_LOADS, *LATERAL_LOADS) if (names := getattr(self, load))}

    @property
    def seismic(self) -> tuple[str, ...]:
        return (*self.Ex, *self.Ey)

    @property
    def mapped(self) -> list[str]:
        return [name for names in self.by_load.values() for name in names]

    @model_validator(mode="after")
    def _is_unambiguous(self) -> Self:
        if twice := [name for name, count in Counter([*self.mapped, *self.ignorar]).items() if count > 1]:
            raise InputError.at("", f"el caso «{twice[0]}» está asignado más de una vez")
        if bool(self.Ex) != bool(self.Ey):
            raise InputError.at("Ey" if self.Ex else "Ex", "hace falta el sismo en las dos direcciones")
        if self.Ex and self.sismo_reducido is None:
            cause = "indique true si los casos sísmicos ya llevan I/(R·φP·φE), o false si son elásticos"
            raise InputError.at("sismo_reducido", cause)
        return self


class Structure(InputModel):
    sistema: Annotated[str, _SYSTEMS] = field("Sistema estructural", help="Fija R (NEC-SE-DS, Tabla 15).")
    phi_p: Annotated[float, REGULARITY] = field("Regularidad en planta, φP", 1.0, help="La que se usó en el modelo.")
    phi_e: Annotated[float, REGULARITY] = field("Regularidad en elevación, φE", 1.0, help="La que se usó en el modelo.")
    altura: Annotated[float | None, Measure("2 m", "300 m")] = field(
        "Altura total", None, help="Desde la base, para el período. Si no se indica, la de Story Definitions."
    )
    peso_sismico: Annotated[float | None, Measure("10 kN", "50000000 kN")] = field(
        "Peso sísmico", None, help="Si no se indica, toda la carga muerta que llega a la base."
    )
    indice_estabilidad: Annotated[float | None, Number(0, 0.3)] = field(
        "Mayor índice de estabilidad, Q", None, help="Solo se usa si las tablas de piso no permiten calcularlo."
    )
    estaciones: Annotated[str | None, Choice({"caras": "caras", "ejes": "ejes"})] = field(
        "Hasta dónde llegan las estaciones",
        None,
        help="«caras» si el modelo tiene brazos de extremo (end offsets); si no, «ejes». Sin ella, se deduce.",
    )


class SectionRule(InputModel):
    pisos: Names = field("Pisos", (), help="Como en la columna Story. Sin pisos ni elementos, vale para todos.")
    propiedades: Names = field("Secciones del modelo", (), help="Como en la tabla de asignación de secciones.")
    etiquetas: Names = field("Etiquetas", (), help="Como B12 o C3.")
    nombres: Names = field("Nombres únicos", (), help="Como en la columna Unique Name.")
    viga: Section = field("Viga", None, help="Ancho por altura, como «25x35 cm».")
    columna: Section = field(
        "Columna", None, help="Lado en el eje local 2 (Depth, el que flexiona M3) por lado en el eje 3 (Width)."
    )
    apoyo: Section = field("Columna sobre el plinto", None, help="Lado en X por lado en Y.")
    omitir: tuple[Annotated[str, Choice({kind: kind for kind in KINDS})], ...] = field(
        "No diseñar", (), help="«viga», «columna» o «apoyo»: quedan en lo que no se verificó."
    )

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in KINDS if getattr(self, kind) or kind in self.omitir]

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.kinds:
            raise InputError.at("", "indique viga, columna, apoyo u omitir")
        if both := [kind for kind in self.omitir if getattr(self, kind)]:
            raise InputError.at("omitir", f"no se puede omitir «{both[0]}» y darle una sección")
        return self


class ExternalInput(TemplateInput):
    tablas: tuple[Annotated[str, Text(500)], ...] = field(
        "Tablas de ETABS o SAP2000",
        help="Archivos xlsx o CSV; su ruta parte de la carpeta de este archivo.",
        min_length=1,
        max_length=20,
    )
    proyecto: Project = field("Proyecto")
    sitio: Site = field("Sitio")
    materiales: MaterialsInput = field("Materiales")
    estructura: Structure = field("Estructura")
    casos: Cases = field("Casos de carga")
    secciones: tuple[SectionRule, ...] = field("Secciones", (), help="Rige la más específica.", max_length=500)

    def sections(self, *kinds: str) -> list[Sides]:
        return [sides for rule in self.secciones for kind in kinds if (sides := getattr(rule, kind))]

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        site, cause = self.sitio, "el recubrimiento no deja sitio para el acero en esta sección"
        problems = [
            Problem(f"secciones[{number}].{kind}", cause)
            for number, rule in enumerate(self.secciones, 1)
            for kind in KINDS
            if (sides := getattr(rule, kind)) and min(sides) - 2 * self.materiales.recubrimiento < LEAST_CORE
        ]
        if site.q_admisible_sismo and not site.q_admisible:
            problems.append(Problem("sitio.q_admisible", "hace falta cuando se indica q_admisible_sismo"))
        elif site.q_admisible and (why := why_not_seismic_allowable(site.q_admisible, site.q_admisible_sismo)):
            problems.append(Problem("sitio.q_admisible_sismo", why))
        if problems:
            raise InputError(*problems)
        return self
