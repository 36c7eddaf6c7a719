"""The schedule of a masonry house."""

from collections.abc import Iterator
from functools import lru_cache

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.numbers import significant
from constru_nb.detailing.masonry.concrete import FOOTINGS, beam_member, column_members, footing_member
from constru_nb.detailing.masonry.house import House
from constru_nb.detailing.masonry.walls import stem_member, wall_member, with_supplies
from constru_nb.detailing.model import Schedule
from constru_nb.detailing.volumes import measured


@lru_cache(maxsize=1)
def masonry_schedule(result: MasonryHouseResult) -> Schedule:
    house = House(result)
    cells, ground = result.cells, house.plans[0].walls
    concrete = [
        *(footing_member(house, each) for each in result.footings),
        *column_members(house),
        *(beam_member(house, wall) for wall in house.walls),
    ]
    masonry = [*(stem_member(house, wall) for wall in ground), *(wall_member(house, w, cells) for w in house.walls)]
    members = measured([*concrete, *masonry], unformed=(FOOTINGS,))
    laid = zip(members[len(concrete) :], (*ground, *house.walls), strict=True)
    return Schedule(
        members=(*members[: len(concrete)], *(with_supplies(house, member, wall, cells) for member, wall in laid)),
        floor_area=sum(plan.area for plan in result.plans),
        criteria=tuple(_criteria(house)),
        not_counted=tuple(_not_counted(house)),
        passes=result.passes,
    )


def _criteria(house: House) -> Iterator[str]:
    length, height = (significant(100 * each) for each in house.unit)
    yield from (
        "Las cantidades son netas, sin desperdicio, y lo que dos elementos comparten se cuenta una vez. Las vigas de "
        "amarre se miden con toda su altura y sus dos costados. No se encofra contra el suelo ni contra el muro.",
        "Las varillas se miden por fuera. En el hormigón, los ganchos y los traslapes, de clase B, son de ACI 318-14.",
        "Donde una varilla termina en una viga de amarre o en un encuentro, dobla con una pata tan larga como su "
        "longitud de desarrollo (criterio propio).",
        "El sobrecimiento, entre el cimiento y el piso, se cuenta de la misma mampostería, con sus huecos rellenos.",
        f"Cada pieza ocupa {length}×{height} cm de muro con su junta"
        + (", medida supuesta: con otra, parta de los m² de mampostería." if house.is_confined else "."),
    )
    if house.masonry.is_hollow:
        yield "El mortero de pega cubre solo las dos paredes de la pieza; el de relleno, el hueco de cada celda."
    if not house.is_confined:
        yield (
            "Los traslapes dentro del muro miden 1,3 veces la longitud de desarrollo de TMS 402, con un recubrimiento "
            "de hasta cinco diámetros (criterio propio)."
        )
        yield "Además del acero calculado, la celda de cada encuentro lleva una varilla como la mayor de sus muros."


def _not_counted(house: House) -> Iterator[str]:
    yield from (
        "Las losas y la escalera, que esta plantilla no diseña: su hormigón, su acero, sus bloques y su encofrado.",
        "El refuerzo de los antepechos, de los paños sobre los vanos y de las demás partes no estructurales.",
        "Los tabiques, el enlucido, el contrapiso, el replantillo, la excavación y el relleno.",
        "El alambre de amarre, los separadores y los puntales.",
    )
    if house.is_confined:
        yield "El hormigón que entra en el dentado del muro, y el que engruesa columnas y cimientos bajo el piso."
