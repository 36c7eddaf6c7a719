"""The input file of a building."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.building.grid import ABSENT
from constru_nb.building.layout import lay_out
from constru_nb.building.shape_input import LINE_LOAD, SECTION_SIDE, GridLine
from constru_nb.building.storey_input import UNSIZED, Storey
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import listing
from constru_nb.codes.nec_ds.systems import systems
from constru_nb.codes.nec_gc.bearing import why_not_seismic_allowable
from constru_nb.codes.reactive_load.fractions import SOURCES
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, Rectangle, Sides, field
from constru_nb.inputs.model import InputModel, TemplateInput
from constru_nb.sheets.earthquake_input import REGULARITY
from constru_nb.sheets.floor_use import ROOF_ON_TOP
from constru_nb.sheets.frame_rules import FRAME_SYSTEMS
from constru_nb.sheets.house_scope import Ground
from constru_nb.sheets.importance import Importance
from constru_nb.sheets.live_reduction import Hail
from constru_nb.sheets.materials import LEAST_CORE, MaterialsInput
from constru_nb.sheets.project import Project
from constru_nb.sheets.site import SeismicSite
from constru_nb.sheets.wind import WindSite, beyond_the_table

MOST_STOREYS, MOST_BAYS, MOST_COLUMNS = 60, 25, 5000
# Each node of a light roof adds three modes, and each mode holds the forces of every member.
MOST_ROOF_NODES, MOST_ROOF_NODES_BY_COLUMNS = 250, 250_000
LEAST_CLEAR_LENGTH = 0.50

Span = Annotated[float, Measure("1 m", "15 m")]
_SOIL_PRESSURE = Measure("20 kN/m2", "1500 kN/m2")
_ONLY_FRAMES = f"esta plantilla solo calcula pórticos de hormigón ({listing(FRAME_SYSTEMS, 'o')})"
_STAIR_HUT = "Sobre una cubierta solo cabe un tapagrada, en los vanos de la escalera"
_SYSTEMS = Choice(
    {key: systems()[key].description for key in FRAME_SYSTEMS},
    refused=dict.fromkeys(systems(), _ONLY_FRAMES),
)


class _Ground(InputModel):
    altitud: Annotated[float | None, Measure("0 m", "6300 m")] = field(
        "Altitud", None, help="Sobre 1500 m se considera granizo (NEC-SE-CG §3.2.5); si no se indica, también."
    )
    q_admisible: Annotated[float | None, _SOIL_PRESSURE] = field(
        "Presión admisible del suelo", None, help="Bruta, del estudio de suelos. Sin ella no se diseñan los plintos."
    )
    q_admisible_sismo: Annotated[float | None, _SOIL_PRESSURE] = field(
        "Presión admisible con sismo", None, help="Solo si el estudio de suelos la da; si no, se usa q_admisible."
    )
    desplante: Annotated[float, Measure("0,5 m", "5 m")] = field(
        "Profundidad de desplante", "1 m", help="Hasta el fondo del plinto; da el peso del relleno."
    )


class Site(_Ground, Importance, SeismicSite):
    pass


class Structure(InputModel):
    sistema: Annotated[str, _SYSTEMS] = field("Sistema estructural", help="Fija R (NEC-SE-DS, Tablas 15 y 16).")
    luces_x: tuple[Span, ...] = field("Luces en X", help="Entre ejes, desde el A.", min_length=1, max_length=MOST_BAYS)
    luces_y: tuple[Span, ...] = field("Luces en Y", help="Entre ejes, desde el 1.", min_length=1, max_length=MOST_BAYS)
    linderos: tuple[Annotated[tuple[int, int], GridLine()], ...] = field(
        "Ejes en linderos", (), help="Ejes exteriores, como «A» o «3», cuyos plintos no pueden salir de la columna."
    )
    cadenas: Annotated[Sides | None, Rectangle(SECTION_SIDE)] = field(
        "Cadenas", None, help="Ancho por altura, como «25x30 cm»."
    )
    pedestal: Annotated[float | None, Measure("0,8 m", "3 m")] = field(
        "Altura de los pedestales",
        None,
        help="Del plinto a las cadenas, que entran entonces en el pórtico. El primer piso se mide desde ellas.",
    )
    paredes_cadenas: Annotated[float | None, LINE_LOAD] = field(
        "Paredes sobre las cadenas", None, help="Peso medio por metro, con pedestales. Sin él, descansan en el suelo."
    )
    acero_losa: Annotated[float | None, Measure("0 cm2/m", "30 cm2/m")] = field(
        "Acero superior de la losa junto a las vigas",
        None,
        help=(
            "Solo si se colocará más que el diseñado: suma resistencia a las vigas en la verificación de columna "
            "fuerte."
        ),
    )
    phi_p: Annotated[float | None, REGULARITY] = field(
        "Regularidad en planta, φP", None, help="Solo para usar un valor menor que el que resulta del modelo."
    )
    phi_e: Annotated[float | None, REGULARITY] = field(
        "Regularidad en elevación, φE", None, help="Solo para usar un valor menor que el que resulta del modelo."
    )

    @model_validator(mode="after")
    def _stands_on_the_ground(self) -> Self:
        if self.pedestal and not self.cadenas:
            raise InputError.at("cadenas", "hace falta su sección cuando se indica pedestal")
        if self.pedestal and self.cadenas and self.pedestal - self.cadenas.second < LEAST_CLEAR_LENGTH - 1e-9:
            raise InputError.at("pedestal", "las cadenas le dejan menos de 50 cm libres")
        if self.paredes_cadenas and not self.pedestal:
            raise InputError.at("paredes_cadenas", "solo entra en el modelo con pedestal")
        if any(index not in (0, len((self.luces_x, self.luces_y)[axis])) for axis, index in self.linderos):
            raise InputError.at("linderos", "solo el primer eje y el último de cada dirección pueden serlo")
        return self


class LoadOptions(Hail):
    vanos_alternados: Annotated[bool, Flag()] = field(
        "Carga viva en vanos alternados", True, help="También en vanos contiguos y en damero, además de en todos."
    )
    reducir_carga_viva: Annotated[bool, Flag()] = field(
        "Reducir la carga viva",
        False,
        help="Por el área tributaria de cada viga y columna (NEC-SE-CG §3.2.2 y §3.2.3).",
    )
    factor_L_reducido: Annotated[bool, Flag()] = field(
        "Usar 0,5 L", False, help="En las combinaciones 3, 4 y 5, si los usos lo permiten (NEC-SE-CG §3.4.3)."
    )
    fraccion_viva: Annotated[float | None, Number(0, 1)] = field(
        "Fracción de la carga viva en el peso sísmico", None, help="Nunca se usa menos que la de NEC-SE-DS §6.1.7."
    )
    fraccion_segun: Annotated[str | None, Choice(SOURCES)] = field(
        "Norma que da la fracción",
        None,
        help="En lugar de la anterior: por el uso de cada piso, según el estudio de carga reactiva.",
    )

    @property
    def adds_live_weight(self) -> bool:
        return self.fraccion_viva is not None or self.fraccion_segun is not None

    @model_validator(mode="after")
    def _has_one_fraction(self) -> Self:
        if self.fraccion_viva is not None and self.fraccion_segun:
            raise InputError.at("fraccion_viva", "indique fraccion_viva o fraccion_segun, no ambas")
        return self


class BuildingInput(TemplateInput):
    proyecto: Project = field("Proyecto")
    sitio: Site = field("Sitio")
    materiales: MaterialsInput = field("Materiales")
    estructura: Structure = field("Estructura")
    pisos: tuple[Storey, ...] = field("Pisos", help="De abajo hacia arriba.", min_length=1, max_length=MOST_STOREYS)
    cargas: LoadOptions = field("Opciones de carga", {})
    viento: WindSite = field("Viento", {})
    terreno: Ground | None = field("Terreno y juntas", None, help="Solo para los pórticos de vivienda.")

    @property
    def spans(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return self.estructura.luces_x, self.estructura.luces_y

    @property
    def is_a_house(self) -> bool:
        """Dwellings alone, on two floors at most."""
        lived_on = [storey for storey in self.pisos if not storey.use.is_roof]
        return len(lived_on) < 2 and all(storey.uso == "vivienda" for storey in lived_on)

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        problems = list(self._site_problems())
        for index, storey in enumerate(self.pisos):
            problems += [Problem(f"pisos[{index + 1}].{key}", cause) for key, cause in self._storey_problems(storey)]
        if len(self.pisos) * (len(self.spans[0]) + 1) * (len(self.spans[1]) + 1) > MOST_COLUMNS:
            problems.append(Problem("pisos", f"el modelo pasa de {MOST_COLUMNS} columnas, contando las de cada piso"))
        if cause := beyond_the_table(sum(storey.altura for storey in self.pisos)):
            problems.append(Problem("pisos", f"para el viento, {cause}"))
        barred = (s.uso for s in self.pisos if s.use.is_assembly or s.use.is_heavy_or_parking(s.live_load))
        if self.cargas.factor_L_reducido and (use := next(barred, None)):
            cause = f"no se permite con «{use}»: es estacionamiento, lugar de reunión o pasa de 4,8 kN/m²"
            problems.append(Problem("cargas.factor_L_reducido", cause))
        if problems:
            raise InputError(*problems)
        grid = lay_out(self).grid
        if self.pisos[-1].techo:
            nodes = (grid.node_numbers[1:] != ABSENT).sum(axis=(1, 2))
            most = min(MOST_ROOF_NODES, MOST_ROOF_NODES_BY_COLUMNS // int(nodes.sum()))
            if nodes[-1] > most:
                cause = f"cubre {nodes[-1]} cruces de ejes, y en este edificio un techo liviano admite {most}"
                raise InputError.at(f"pisos[{len(self.pisos)}].techo", cause)
        for index, storey in enumerate(self.pisos[:-1]):
            stairs = {void.vano.low for void in storey.huecos if void.escalera}
            if storey.use.is_roof and not stairs.issuperset(grid.panels(index + 1)):
                raise InputError.at(f"pisos[{index + 1}].uso", f"{ROOF_ON_TOP}. {_STAIR_HUT}")
        return self

    def _site_problems(self) -> Iterator[Problem]:
        site, given = self.sitio, self.estructura
        if given.cadenas:
            yield from (Problem("estructura.cadenas", cause) for cause in self._section_problems(given.cadenas, True))
        if site.q_admisible and given.pedestal and site.desplante < given.pedestal:
            yield Problem("sitio.desplante", "no puede ser menor que estructura.pedestal: llega al fondo del plinto")
        sensitive = next((s.uso for s in self.pisos if s.use.kind in ("salud", "educacion", "reunion")), None)
        if sensitive and not (site.importancia or site.uso):
            yield Problem(
                "sitio.importancia", f"con el uso «{sensitive}» hay que indicarla (1, 1.3 o 1.5), o bien sitio.uso"
            )
        elif any(storey.use.kind == "salud" for storey in self.pisos) and site.importance < 1.5:
            yield Problem("sitio.importancia", "un hospital es una edificación esencial: le corresponde 1.5")
        if site.q_admisible_sismo and not site.q_admisible:
            yield Problem("sitio.q_admisible", "hace falta cuando se indica q_admisible_sismo")
        elif site.q_admisible and (cause := why_not_seismic_allowable(site.q_admisible, site.q_admisible_sismo)):
            yield Problem("sitio.q_admisible_sismo", cause)

    def _storey_problems(self, storey: Storey) -> Iterator[tuple[str, str]]:
        if storey is not self.pisos[-1] and (storey.techo or (storey.use.is_roof and not storey.huecos)):
            yield "uso", ROOF_ON_TOP
        sections = [("columnas", storey.columnas, False), ("vigas", storey.vigas, True)]
        for number, own in enumerate(storey.secciones, 1):
            sections.append((f"secciones[{number}].seccion", own.seccion, own.elemento.kind == "viga"))
        for key, sides, is_beam in sections:
            if is_beam and storey.altura - sides.second < 2 * LEAST_CLEAR_LENGTH:
                yield key, "su altura deja menos de 1 m libre de columna"
            yield from ((key, cause) for cause in self._section_problems(sides, is_beam))

    def _section_problems(self, sides: Sides, is_beam: bool) -> Iterator[str]:
        in_plan = (sides.first, sides.first) if is_beam else sides
        if any(min(spans) - side < LEAST_CLEAR_LENGTH for spans, side in zip(self.spans, in_plan, strict=True)):
            yield "su tamaño deja menos de 50 cm libres en la luz más corta"
        if sides != UNSIZED and min(sides) - 2 * self.materiales.recubrimiento < LEAST_CORE:
            yield "el recubrimiento no deja sitio para el acero en esta sección"
