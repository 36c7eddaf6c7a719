"""What the model assumes of each shape that a building has, and what it leaves unchecked there."""

from collections.abc import Iterator

from constru_nb.building.input import BuildingInput
from constru_nb.building.shape_input import StoreyShape


def _used(building: BuildingInput) -> set[str]:
    keys = {key for storey in building.pisos for key in StoreyShape.model_fields if getattr(storey, key)}
    voids = [void for storey in building.pisos for void in storey.huecos]
    return keys | {key for key in ("escalera", "medidas") if any(getattr(void, key) for void in voids)}


_ASSUMED = {
    "sin_vanos": "Donde falta el piso de arriba, la losa conserva su carga viva y recibe además el granizo, si lo hay.",
    "sin_columnas": "Donde no hay columna, las vigas se unen rígidamente, y cada una se diseña de apoyo a apoyo.",
    "medidas": "Junto a un hueco, la losa carga en la dirección en que aún llega a dos vigas.",
    "escalera": (
        "La escalera ocupa todo su hueco y carga entera la viga a la que llega. Se supone separada del pórtico, sin "
        "apuntalarlo ni acortar una columna. Sin peso_escalera, es de hormigón, de 15 cm, con gradas de 18 por 28 cm."
    ),
    "volados": (
        "Los volados son de losa, con las cargas repartidas de su piso y sin rellenar las esquinas. Su momento gira "
        "los nudos de la viga de borde y, por la palanca de la losa de atrás, también la sobrecarga."
    ),
    "tanques": "Los tanques están llenos y son carga muerta, con su masa al nivel de la losa. En una viga ocupan 1 m.",
    "techo": (
        "El techo liviano no es diafragma: su masa y la mitad de las paredes de abajo van a los nudos. Cada vano carga "
        "a sus dos vigas paralelas a la cumbrera, sin empujes; las cerchas no saltan ninguna, y los aleros cargan "
        "la viga de borde sin palanca ni sobrecarga de granizo. El viento actúa hasta la cumbrera como sobre una "
        "fachada, y además succiona o presiona todo el techo."
    ),
}
_UNCHECKED = {
    "sin_vanos": "La concentración de esfuerzos de la losa en las esquinas entrantes.",
    "huecos": "La flexión en planta de las vigas que un hueco deja sin losa al lado.",
    "escalera": (
        "La escalera misma (plantilla escalera), su carga sobre la viga o el cimiento del que arranca, y su efecto de "
        "puntal si se funde con el pórtico."
    ),
    "volados": "El sismo vertical de los volados sobre vigas y columnas; solo se considera en su losa.",
    "tanques": "La base, el anclaje y el oleaje de los tanques.",
    "techo": "Cerchas, correas, planchas y sus anclajes; los tímpanos; el cortante en planta de las vigas del techo.",
}


def assumptions(building: BuildingInput) -> Iterator[str]:
    given, used = building.estructura, _used(building)
    if given.pedestal:
        walls = "" if given.paredes_cadenas else " Las paredes de la planta baja descansan en el suelo, no en ellas."
        yield (
            "Los pedestales se empotran en el plinto, sin apoyo lateral del relleno. Las cadenas son vigas del "
            f"pórtico, sin apoyo en el suelo ni masa sísmica, y desde ellas se miden alturas y derivas.{walls}"
        )
    else:
        yield "Las columnas se empotran en la cara superior del plinto, desde donde se mide la altura del primer piso."
    yield from (text for key, text in _ASSUMED.items() if key in used)
    if not used & {"volados", "huecos"}:
        yield "No hay volados, huecos ni escaleras."


def unchecked(building: BuildingInput) -> Iterator[str]:
    used = _used(building)
    yield from (text for key, text in _UNCHECKED.items() if key in used)
