"""What the design of a masonry wall takes for granted, and what it leaves out."""

from constru_nb.sheets.masonry.task import Masonry


def wall_assumptions(given: Masonry) -> list[str]:
    shared = [
        "Donde NEC-SE-MP y NSR-10, de la que procede, dan resistencias distintas, se usa la menor y se cita su fuente.",
        "Cada muro es un rectángulo sin vanos, en aparejo trabado; no se cuenta con los muros que lo cruzan.",
    ]
    if given.is_reinforced:
        return [
            *shared,
            "Va una varilla vertical en el centro de cada celda armada. En flexión solo cuenta el acero traccionado, "
            "la mampostería trabaja a 0,80 f′m y la reducción por esbeltez afecta a la carga y al momento.",
            "La separación de las varillas verticales y el acero de los extremos siguen a NEC-SE-VIVIENDA.",
        ]
    return [
        *shared,
        "Todas las columnas de un muro son iguales, y hay una viga de confinamiento al pie y otra en la corona. Se "
        "funden después de levantar el muro, contra un borde dentado o con chicotes cada 3 hiladas o 60 cm.",
        "La carga vertical se verifica dos veces: toda en la mampostería, y toda en las columnas junto con el momento.",
    ]


def unchecked_in_walls(given: Masonry, has_lintels: bool = False) -> list[str]:
    """`has_lintels` if the strength of the ring beams over openings is checked apart."""
    lintels = "La flecha y el sismo en los dinteles" if has_lintels else "Los dinteles"
    shared = [
        f"{lintels}, el refuerzo alrededor de los vanos y el aplastamiento bajo cargas concentradas.",
        "El anclaje y los traslapes de las varillas, y la unión de los muros con las losas y la cimentación.",
        "El deslizamiento de los muros sobre su base o sobre una junta.",
    ]
    if given.is_reinforced:
        return [*shared, "El cortante por capacidad, los elementos de borde y la cuantía máxima de los muros armados."]
    return [
        *shared,
        "La flexión del paño entre sus columnas y vigas bajo cargas perpendiculares a él.",
        "Las vigas de confinamiento como apoyo lateral de un muro sin losa encima.",
    ]
