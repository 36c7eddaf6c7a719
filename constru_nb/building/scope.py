"""What the reader of a building's memoria must be told: assumptions, notices, and what was not checked."""

from collections.abc import Iterator, Sequence

from constru_nb.building import foundation_scope, shape_remarks
from constru_nb.building.columns import BeamLines, ColumnStack
from constru_nb.building.footings import Foundation
from constru_nb.building.grid import place_name
from constru_nb.building.input import BuildingInput
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.text import listing
from constru_nb.calc.units import System
from constru_nb.codes.reactive_load.fractions import remarks
from constru_nb.inputs.model import default_assumptions
from constru_nb.sheets.importance import INELASTIC_CHECK
from constru_nb.sheets.live_reduction import has_hail

_MODEL = (
    "Pórtico espacial con barras en los ejes, sin zonas rígidas ni deformación por cortante. Las vigas son "
    "rectangulares, sin ala. Las áreas son brutas; las inercias, 0,5 de la bruta en vigas y 0,8 en columnas; ν = 0,2.",
    "Cada losa es un diafragma rígido, llega hasta los ejes exteriores y carga a sus vigas por líneas a 45°.",
    "El peso de vigas y columnas se toma de eje a eje con su sección completa, sin descontar los traslapes.",
    "Las paredes son solo peso repartido: se supone que no rigidizan el pórtico ni acortan ninguna columna.",
    "El viento empuja con cf = 0,8 y succiona con −0,6 las fachadas entre ejes, sin antepechos, en cada dirección "
    "por separado.",
    "El sismo se combina al 100 % en una dirección con el 30 % en la otra, y con la torsión accidental en ambos "
    "sentidos. Cada fuerza interna es la mayor entre la del método estático y la del modal escalado.",
    "El momento nominal de una viga cuenta solo el acero de su cara traccionada, también en la verificación de "
    "columna fuerte.",
    "Las vigas se diseñan con los momentos en las caras de las columnas; las columnas, con los de los ejes. "
    "El agregado grueso es de hasta 18 mm y el hormigón, de peso normal.",
    "La torsión de las vigas es de compatibilidad: se desprecia bajo el umbral y no pasa de φTcr. El exceso se suma "
    "a la flexión de las vigas que las cruzan donde no hay columna, y no a las columnas.",
)
_UNCHECKED = (
    "Acción de diafragma de las losas, sus anclajes y puntos de corte, y sus deflexiones, que se controlan con el "
    "espesor, salvo en los volados con fachada y junto a algunos huecos.",
    "La torsión que el giro de la losa causa a lo largo de una viga de borde: la losa se diseña sin contar con ella.",
    "Fisuración de las vigas. Su deflexión se controla con la altura, lo que no basta bajo paredes "
    "frágiles: la plantilla viga la calcula.",
    "Cargas concentradas y horizontales de la Tabla 9, viento sobre una losa de cubierta, lluvia empozada y componente "
    "vertical del sismo, salvo en la losa de los volados.",
    "Traslapes, y cortante en los puntos de corte de los bastones.",
    "La amplificación de los momentos de columna por sobrerresistencia de NEC-SE-HM §4.3.2; en su lugar se exige "
    "la relación 1,2 de ACI 318-14.",
    "Piso débil, columnas cortas junto a antepechos, paredes y demás elementos no estructurales, y separación "
    "entre edificios.",
    "Durabilidad en ambientes agresivos y resistencia al fuego.",
    "Asentamientos, deslizamiento y licuación.",
)


def assumptions(building: BuildingInput) -> Iterator[str]:
    site = building.sitio
    yield from site.importance_assumptions
    yield from default_assumptions(building)
    if site.altitud is None:
        yield "Se considera granizo (no se indicó sitio.altitud)."
    if site.q_admisible and not site.q_admisible_sismo:
        yield "La presión admisible no se aumenta con el sismo (no se indicó sitio.q_admisible_sismo)."
    if has_hail(site.altitud) and building.cargas.altura_granizo is None:
        yield "El granizo es el mínimo de una cubierta plana (no se indicó cargas.altura_granizo)."
    if building.cargas.vanos_alternados:
        yield "La carga viva se alterna en las combinaciones sin viento ni sismo; con ellos actúa completa o no actúa."
    if building.cargas.reducir_carga_viva:
        yield (
            "La reducción de la carga viva se aplica a las vigas y a la carga axial de columnas y plintos, no a "
            "sus momentos."
        )
    yield from _MODEL
    yield from shape_remarks.assumptions(building)
    if any(storey.losa and storey.losa.is_ribbed for storey in building.pisos):
        yield (
            "La losa alivianada tiene nervios de 10 cm cada 50 cm en ambas direcciones, loseta de 5 cm y bloques "
            "livianos."
        )
    yield from foundation_scope.assumptions(building)


def unchecked(building: BuildingInput) -> Iterator[str]:
    if building.sitio.importance > 1:
        yield INELASTIC_CHECK
    if not building.cargas.vanos_alternados:
        yield "La carga viva en vanos alternados."
    yield from _UNCHECKED
    yield from shape_remarks.unchecked(building)
    yield from foundation_scope.unchecked(building)


def notices(model: Model, seismic: Seismic, lines: BeamLines, foundation: Foundation, system: System) -> Iterator[str]:
    building, found = model.building, seismic.regularity
    yield from seismic.spectrum.notices
    yield from building.viento.notices
    if building.cargas.altura_granizo and not has_hail(building.sitio.altitud):
        yield "A esta altitud no interviene cargas.altura_granizo."
    yield from remarks(building.cargas.fraccion_segun or "")
    for number, storey in enumerate(building.pisos, 1):
        if storey.use.note in ("mayor_prevista", "estanterias") and storey.carga_viva is None:
            yield f"El piso {number} lleva la carga mínima de su uso: si la prevista es mayor, indique carga_viva."
    for number, floor in enumerate(model.floors, 1):
        if floor.weight < floor.computed_weight:
            given, computed = (reader_text(weight, "kN", system) for weight in (floor.weight, floor.computed_weight))
            yield (
                f"El peso sísmico dado para el piso {number} ({given}) es menor que el calculado ({computed}): "
                "justifíquelo."
            )
    kinds = (
        ("torsional", found.has_torsion),
        ("por piso flexible", found.has_soft_storey),
        ("de masa", found.has_heavy_storey),
        ("por retrocesos en las esquinas", found.shape.has_notch),
        ("por discontinuidad del piso", found.shape.has_broken_floor),
        ("geométrica en elevación", found.shape.has_setback),
    )
    if irregular := [name for name, present in kinds if present]:
        yield f"La estructura tiene irregularidad {listing(irregular)}: el cortante basal aumenta por φP y φE."
    if model.modes.mass_ratios[0].argmax() == 2:
        yield "El primer modo de vibración es torsional: conviene rigidizar los pórticos del perímetro."
    if building.sitio.importance > 1:
        yield "Con I > 1 la norma exige además verificar el desempeño inelástico, que esta memoria no incluye."
    yield from foundation_scope.notices(model, foundation)
    if twisted := sorted({line.storey + 1 for line in lines.values() for span in line.spans if span.torsion}):
        where = f"{'pisos' if len(twisted) > 1 else 'piso'} {listing(map(str, twisted))}"
        yield (
            f"Hay vigas con torsión sobre el umbral ({where}): llevan estribos cerrados en "
            "toda la luz, y sus varillas corridas y laterales se anclan en los dos apoyos."
        )


def short_joints(stacks: Sequence[ColumnStack], system: System) -> Iterator[str]:
    if short := [stack for stack in stacks if stack.extension]:
        length = reader_text(max(stack.extension for stack in short), "mm", system)
        yield (
            f"Las columnas de {listing(place_name(stack.place) for stack in short)} deben subir {length} sobre su "
            "última viga, con varillas y estribos: los ganchos de sus varillas no caben en la altura de ese nudo."
        )
