"""What a masonry house's memoria assumes, warns of and leaves unchecked."""

from collections.abc import Iterator, Sequence

from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.storey_checks import Direction
from constru_nb.calc.numbers import fixed
from constru_nb.calc.text import listing
from constru_nb.codes.nec_vivienda.masonry import MOST_PIER_ASPECT
from constru_nb.inputs.model import default_assumptions
from constru_nb.mechanics.intervals import without
from constru_nb.sheets.house_forces import WEIGHT_ASSUMPTION
from constru_nb.sheets.house_scope import FloorOpenings, HouseShape, is_dwelling
from constru_nb.sheets.masonry.scope import unchecked_in_walls, wall_assumptions

_LONG_LINTEL = 2.0


def _lintels(house: MasonryHouseInput) -> list[tuple[float, str]]:
    return [(end - start, wall.label) for plan in house.plans for wall in plan.walls for start, end in plan.spans(wall)]


def _interrupted(house: MasonryHouseInput) -> list[str]:
    """Upper walls with a stretch, long enough to be a pier, of which no part reaches the foundation as one."""
    return [
        wall.label
        for plan in house.plans[1:]
        for wall in plan.walls
        if any(
            end - start >= plan.height / MOST_PIER_ASPECT - 1e-9 and not any(start <= p.start < end for p in wall.piers)
            for start, end in without([(wall.start, wall.end)], [(each.start, each.end) for each in wall.openings])
        )
    ]


def shape(house: MasonryHouseInput) -> HouseShape:
    plans = house.plans
    return HouseShape(
        storey_heights=[plan.height for plan in plans],
        longest_span=max([*(plan.slab_span for plan in plans), *(span for span, _ in _lintels(house))]),
        plan=plans[0].size,
        floors=[FloorOpenings(f"piso {n}", p.area, [void.area for void in p.voids]) for n, p in enumerate(plans, 1)],
        interrupted=_interrupted(house),
        importance=house.sitio.importance,
        is_dwelling=is_dwelling(house.sitio.uso, house.pisos),
        ground=house.terreno,
    )


def notices(house: MasonryHouseInput, directions: Sequence[Direction]) -> Iterator[str]:
    walls = [wall for plan in house.plans for wall in plan.walls]
    if names := [wall.label for wall in walls if wall.infills]:
        yield (
            f"Hay partes macizas que solo cuentan como peso en {listing(names)}: miden menos de un cuarto de la altura "
            "o quedan sobre un vano. Sujételas contra el vuelco, sin que trabajen con los tramos estructurales."
        )
    if long := dict.fromkeys(name for span, name in _lintels(house) if span > _LONG_LINTEL + 1e-9):
        yield (
            f"La viga de amarre salva más de {fixed(_LONG_LINTEL, 0)} m en {listing(long)}: verifique su "
            "flecha con la plantilla viga."
        )
    if missed := [each.conditions.element for each in directions if not each.conditions.passes]:
        yield (
            f"No se reúnen las condiciones del método simplificado ({'; '.join(missed)}). VMR no basta por sí solo: "
            "decide también la verificación de cada tramo con torsión, que esta memoria incluye."
        )
    if house.materiales.vm:
        yield "vm es un dato del proyectista: adjunte los ensayos de compresión diagonal que lo respaldan."


def assumptions(house: MasonryHouseInput) -> Iterator[str]:
    yield from default_assumptions(house)
    yield from house.sitio.importance_assumptions
    yield from house.materiales.masonry_assumptions()
    if house.is_confined and not house.estructura.lado_columna:
        yield "Columnas de confinamiento de 20 cm a lo largo del muro (no se indicó estructura.lado_columna)."
    if house.is_confined and not house.materiales.vm:
        yield "vm es 1,5 kgf/cm², el menor de los dos valores que da la fuente (no se indicó materiales.vm)."
    if not house.sitio.q_admisible_sismo:
        yield "Con sismo se usa la misma presión admisible (no se indicó q_admisible_sismo)."
    yield from wall_assumptions(house.materiales.masonry)
    yield WEIGHT_ASSUMPTION
    yield from (
        "El peso sísmico incluye los muros enteros, y también un cuarto de la carga viva de la cubierta.",
        "Cada losa es plana, cubre lo que encierran los ejes de los muros, sin volados, y es un diafragma rígido. Cada "
        "punto suyo carga al muro más cercano, y su luz es la menor de sus dos direcciones.",
        "Resisten el sismo solo los tramos macizos hasta el cimiento y de al menos un cuarto de la altura. Son "
        "voladizos con la mitad de su rigidez, sin ayuda de dinteles, antepechos ni muros transversales.",
        "Sobre cada vano, la viga de amarre se apoya en sus dos extremos y lleva su losa, su muro y lo que el piso "
        "de arriba apoya en ella, sin contar con un arco en la mampostería.",
        "La densidad de muros se mide contra la suma de las losas que el piso carga.",
        "Fuera de su plano, cada tramo se apoya en sus dos extremos, arriba y abajo, y recibe la mitad de la "
        "aceleración de la meseta del espectro elástico. Se suma el 30 % del sismo de la otra dirección.",
        "El cimiento de cada muro es rígido, va centrado y sigue bajo los vanos. Al volcamiento ayuda cada muro que lo "
        "cruza, hasta media altura de piso por lado. El suelo no toma tracción, y recibe el sismo sin reducir.",
    )


def unchecked(house: MasonryHouseInput) -> Iterator[str]:
    yield from (
        "Las losas y la escalera: use las plantillas losa y escalera. Tampoco el diafragma junto a huecos y esquinas "
        "entrantes, ni el momento que el giro de la losa pasa al muro.",
        "El apoyo lateral de los muros que bordean un hueco de la losa.",
        "Los antepechos, los tabiques y su separación de los tramos estructurales.",
        "El viento, los tanques y otras cargas concentradas.",
        "Los cimientos de lindero, que no pueden ir centrados; el sobrecimiento; el anclaje de las varillas del "
        "cimiento, su deslizamiento y los asentamientos.",
    )
    yield from unchecked_in_walls(house.materiales.masonry, has_lintels=True)
    if house.is_confined:
        yield "La suma de cortantes y de flexiones en una columna común a dos muros: solo se suman sus cargas axiales."
    else:
        yield "El acero de las vigas de amarre fuera de los vanos: sobre un muro sin vanos va la mínima, sin cálculo."
