"""The schedule of a frame building."""

from dataclasses import replace
from functools import lru_cache

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.beams import TIES, beam_members
from constru_nb.detailing.columns import column_members
from constru_nb.detailing.foundation import PADS, STRAPS, link_members, pad_members
from constru_nb.detailing.model import Member, Schedule
from constru_nb.detailing.slabs import slab_members
from constru_nb.detailing.volumes import measured

_CRITERIA = (
    "Los traslapes son de clase B, con el recubrimiento y la separación reales de cada varilla; por eso pueden ser "
    "más cortos que los de las especificaciones, que son los de varillas muy juntas. Entre dos diámetros rige el "
    "traslape de la más delgada o el anclaje de la más gruesa, el mayor.",
    "En las vigas se traslapa a más de dos alturas de las caras de los apoyos; en las columnas, en la mitad central "
    "de la altura libre, o en otro piso si allí no cabe. Sobre cada traslape los estribos van a 10 cm o menos.",
    "Las patas de las columnas van hacia el centro; arriba, las que no caben en el núcleo se giran hacia una viga. "
    "Donde una pata a 90° no cabe en el espesor, el gancho es de 180°.",
    "El hormigón se cuenta una sola vez: las columnas incluyen nudos y pedestales, las vigas van de cara a cara con "
    "toda su altura, y las losas quedan entre las vigas, sin el volumen de los bloques.",
    "El encofrado es el área de los lados y los fondos libres. Los plintos se funden contra el suelo, salvo su "
    "cara en un lindero; las cadenas y las vigas de enlace, sobre replantillo.",
    "Los bloques se cuentan por el área que ocupan: los de los bordes se cortan. El área de construcción se mide "
    "entre ejes, con volados y sin huecos.",
)
_NOT_COUNTED = (
    "Desperdicios, alambre de amarre, separadores, puntales y traslapes de la malla electrosoldada.",
    "Escaleras, paredes con sus dinteles y chicotes, contrapiso y acabados.",
    "Excavación, relleno y replantillo.",
)


@lru_cache(maxsize=1)
def frame_schedule(result: BuildingResult) -> Schedule:
    """Members come in the order in which they are built, so the earlier one keeps the concrete that two share."""
    model = result.model
    members = [
        *pad_members(result),
        *column_members(result),
        *link_members(result),
        *_with_failed_ties(result, sorted(beam_members(result), key=lambda member: member.storey or 0)),
        *slab_members(result),
    ]
    area = float(model.grid.areas.sum())
    for plan in model.plans:
        area += sum(each.box.area for each in plan.overhangs) - sum(each.box.area for each in plan.voids.values())
    missing = [*_NOT_COUNTED]
    if any(plan.roof for plan in model.plans):
        missing.append("La cubierta liviana, con su estructura y sus anclajes.")
    if not result.foundation.pads:
        missing.append("La cimentación, que no se diseñó porque falta sitio.q_admisible.")
    elif not model.building.estructura.cadenas:
        missing.append("Las cadenas de amarre, que no se diseñaron porque falta estructura.cadenas.")
    return Schedule(
        members=tuple(measured(members, on_ground=(STRAPS, TIES), unformed=(PADS,))),
        floor_area=area,
        criteria=_CRITERIA,
        not_counted=tuple(missing),
        passes=result.passes,
    )


def _with_failed_ties(result: BuildingResult, beams: list[Member]) -> list[Member]:
    """A tie on stubs is a span of the frame, but its axial force is checked under another name."""
    grid, failed = result.model.grid, {}
    for tie in (tie for tie in result.foundation.ties if not (tie.bars or tie.calculation.passes)):
        reach = tie.reach
        span = grid.beam_name(grid.storeys[0], reach.axis, reach.line, reach.start, reach.stop - reach.start)
        failed[span] = tie.calculation.element
    return [replace(each, failed=(*each.failed, *(failed[n] for n in each.parts if n in failed))) for each in beams]
