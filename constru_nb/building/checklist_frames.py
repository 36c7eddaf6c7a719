"""Which checks decide each item of the checklist in `edificio`."""

from dataclasses import replace

from constru_nb.building.checklist import (
    NO_CHECK,
    OF_ANY_HOUSE,
    From,
    Sources,
    Without,
    fill,
    not_applicable,
    not_checked,
    on_site,
)
from constru_nb.building.checklist_items import GROUPS
from constru_nb.building.design import BuildingResult
from constru_nb.calc.checklist import Entry
from constru_nb.calc.step import Step
from constru_nb.codes import tie_beams
from constru_nb.codes.aci318 import footings
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.codes.nec_vivienda import pads
from constru_nb.sheets.footing.soil import UPLIFT
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS

KINDS = {"viga": "ancho_minimo", "columna": "dimension_minima", "plinto": "presion_suelo"}
_MIDDLE = "resto de la altura"
_IN_CONFINED_ZONE = From(("separacion_estribos",), on="columna", note=(_MIDDLE, False))
_MEMBERS: Sources = {
    "viga_seccion": From(("ancho_minimo",), ("peralte_minimo_viga",), "viga"),
    "viga_luz": From(("luz_minima",)),
    "viga_cuantia": From(("cuantia_maxima",), on="viga"),
    "viga_cortante": From(("cortante", "seccion_cortante"), ("torsion", "seccion_torsion"), "viga"),
    "viga_reversible": From(("momento_reversible",)),
    "viga_estribos": From(("separacion_estribos", "estribos_minimos"), on="viga"),
    "temperatura": From(("acero_minimo_losa",), ("acero_temperatura",)),
    "columna_axial": not_applicable(
        "No es un requisito, sino el umbral desde el que un elemento es columna. Todas se diseñan como tales."
    ),
    "columna_lado": From(("dimension_minima",), on="columna"),
    "columna_relacion": From(("relacion_lados",), on="columna"),
    "columna_orientacion": From(("orientacion_columnas",)),
    "columna_cuantia_minima": From(("cuantia_minima",), on="columna"),
    "columna_cuantia_maxima": From(("cuantia_maxima",), on="columna"),
    "columna_fuerte": From(("columna_fuerte",)),
    "columna_esbeltez": From(("esbeltez", "pandeo"), ("estabilidad_piso",), "columna"),
    "separacion_confinada": _IN_CONFINED_ZONE,
    "separacion_so": replace(_IN_CONFINED_ZONE, remark="El límite nunca pasa de 100 mm, el menor valor de so."),
    "separacion_central": From(("separacion_estribos",), on="columna", note=(_MIDDLE, True)),
    "confinamiento": From(("confinamiento",)),
    "columna_estribos": From(("estribos_minimos",), ("diametro_estribo",), "columna"),
    **dict.fromkeys(GROUPS["Mampostería"], not_applicable("Las paredes no son estructurales.")),
}
_HOUSING_PADS = tuple(rule.id for rule in (pads.DEPTH, pads.SIDE, pads.THICKNESS, pads.RATIO, pads.SPACING))
_LEAST_TIES = tuple(rule.id for rule in (tie_beams.SIDE, tie_beams.LEAST_STEEL, tie_beams.STRAP_LEAST_STEEL))
_FOOTINGS = {
    "cimiento_minimos": From(("acero_minimo",), (footings.DEPTH.id, *_HOUSING_PADS, *_LEAST_TIES), "plinto"),
    "presion_suelo": From(("presion_suelo",), on="plinto"),
    "excentricidad": From(("excentricidad",), on="plinto", remark="Sin sismo; con él se limita el volcamiento."),
    "volcamiento": From(("volcamiento",), (UPLIFT.id,), "plinto"),
    "cimiento_cortante": From(("cortante_plinto",), (tie_beams.STRAP_SHEAR.id,), "plinto"),
    "punzonamiento": From(("punzonamiento",), on="plinto"),
    "cimiento_anclaje": From(
        ("anclaje_columna", "anclaje_parrilla"),
        (tie_beams.STRAP_ANCHORAGE.id, tie_beams.STRAP_COLUMN_ANCHORAGE.id),
        "plinto",
    ),
}
_ONLY_FOR_HOUSING = (
    *GROUPS["Alcance de la norma de viviendas"],
    *("relacion_planta", "lado_mayor", "aberturas", "abertura_mayor", "junta_planta"),
    *("resistencia_lateral", "columna_orientacion"),
)
SOURCES: Sources = {**OF_ANY_HOUSE, **_MEMBERS, **_FOOTINGS, "deslizamiento": NO_CHECK}


def checklist(result: BuildingResult) -> tuple[Entry, ...]:
    sources = {**SOURCES, "longitud_confinada": _confined_length(result)}

    def unless_checked(keys: tuple[str, ...], without: Without) -> None:
        for key in keys:
            source = sources[key]
            assert isinstance(source, From)
            sources[key] = replace(source, otherwise=without)

    building = result.model.building
    if building.estructura.sistema not in HOUSING_SYSTEMS:
        by_other_chapters = not_applicable("Es de NEC-SE-VIVIENDA; este pórtico se diseña con NEC-SE-DS.")
        unless_checked(_ONLY_FOR_HOUSING, by_other_chapters)
        unless_checked(("junta_pendiente", "junta_desnivel", "junta_suelo", "junta_espesor"), NO_CHECK)
        sources["continuidad"] = From(("continuidad_columna",), ("continuidad_vertical",))
        if len(building.pisos) == 1:
            unless_checked(("continuidad",), not_applicable("Hay un solo piso."))
    if any(check.rule == housing.COLUMN_SIDE for check in result.checks):
        unless_checked(("confinamiento",), not_applicable("Rigen los estribos de la tabla de viviendas."))
    if not any(floor.panels for floor in result.slabs):
        unless_checked(("temperatura", "aberturas", "abertura_mayor"), not_applicable("No hay losas."))
    if not result.footings:
        unless_checked(tuple(_FOOTINGS), not_checked("Falta sitio.q_admisible."))
    return fill(result.checks, sources, KINDS)


def _confined_length(result: BuildingResult) -> Without:
    """It is computed and not compared with anything, so the site must provide it."""
    blocks = (block for stack in result.stacks for each in stack.columns.values() for block in each.calculation.blocks)
    lengths = [block for block in blocks if isinstance(block, Step) and block.symbol == "L_o"]
    if not lengths:
        return NO_CHECK
    longest = max(lengths, key=lambda step: round(step.si, 7))
    return on_site("La de cada columna está en su tabla; esta es la mayor.", longest)
