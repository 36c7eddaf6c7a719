"""The technical specifications of a masonry house."""

from collections.abc import Iterator
from functools import partial

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.blocks import Block
from constru_nb.calc.quantity import reader_text
from constru_nb.codes.nec_mp import confined, masonry, reinforced
from constru_nb.report.specifications import Cover, Works, specify
from constru_nb.sheets.bars import BAR_SIZES

_LARGEST_BAR = 25
_WALLS = (
    "Levantar los muros a plomo, con las piezas trabadas y todas las juntas llenas.",
    "No picar los muros para las tuberías, ni abrir o agrandar vanos, sin recalcular.",
)
_CONFINED = (
    "Levantar primero el muro, con los extremos dentados o con chicotes, y fundir después contra él las columnas y "
    "las vigas de confinamiento.",
    "Anclar las varillas de cada columna en el cimiento y en la viga de amarre, y cerrar los estribos a 135°.",
)
_REINFORCED = (
    "Dejar ancladas en el cimiento las varillas verticales, en la posición de sus celdas.",
    "Limpiar las celdas por una ventana al pie, centrar las varillas y compactar el mortero de relleno.",
    "La tabla de anclajes no vale para los traslapes dentro de las celdas, que constan en la planilla de hierros.",
)
_TESTS = (
    "Ensayar muretes hechos con las piezas, el mortero y la mano de obra de la obra, para comprobar f′m.",
    "Ensayar cada lote de piezas, y los morteros.",
)


def specifications(result: MasonryHouseResult) -> Iterator[Block]:
    house, text = result.house, partial(reader_text, system=result.system)
    given, site = house.materiales, house.sitio
    ground = (
        f"Cimentar a {text(site.desplante, 'm')} de profundidad, sobre un replantillo y en suelo natural con una "
        f"presión admisible de {text(site.q_admisible, 'kN/m2')} o más."
    )
    soil = (
        f"Revisar el fondo de cada zanja antes de fundir, y confirmar el perfil de suelo "
        f"{result.seismic.spectrum.soil} del cálculo."
    )
    covers = [
        Cover("Cimientos corridos", "contra_suelo", result.footings[0].steel.cover),
        Cover("Losas", "interior_losa_muro", None),
    ]
    if house.is_confined:
        covers.append(Cover("Columnas y vigas de confinamiento", None, given.masonry.cover))
    yield from specify(
        Works(
            system=result.system,
            f_c=given.fc,
            f_y=given.fy,
            materials=list(_materials(result)),
            process=(ground, *_WALLS, *(_CONFINED if house.is_confined else _REINFORCED)),
            control=(*_TESTS, soil),
            covers=covers,
            bars=[size for size in BAR_SIZES if size <= _LARGEST_BAR],
        )
    )


def _materials(result: MasonryHouseResult) -> Iterator[tuple[str, str]]:
    given, text = result.house.materiales, partial(reader_text, system=result.system)
    wall = given.masonry
    area = "bruta" if wall.is_gross_strength else "neta"
    yield "Mampostería", f"{wall.system.capitalize()}, con f′m = {text(wall.f_m, 'MPa')} sobre el área {area}"
    yield "Peso de la mampostería", f"Hasta {text(given.peso_mamposteria, 'kN/m3')}, con sus morteros"
    kind = f"Huecas, con paredes de {text(wall.shell, 'mm')} o más," if wall.is_hollow else "Macizas,"
    least = confined.LEAST_UNIT_STRENGTH["hueca" if wall.is_hollow else "maciza"]
    yield (
        "Piezas",
        f"{kind} de {'hormigón' if wall.unit == 'hormigon' else 'arcilla'}, con resistencia de "
        f"{text(max(wall.unit_strength or 0, least), 'MPa')} o más, y la que haga falta para lograr f′m",
    )
    mortar = max(wall.mortar or 0, reinforced.LEAST_MORTAR if wall.is_reinforced else 0)
    yield "Mortero de pega", f"De {text(mortar, 'MPa')} o más" if mortar else "El de los muretes que dan f′m"
    yield "Juntas de mortero", f"De {text(wall.joint, 'mm')}; el máximo es {text(masonry.THICKEST_JOINT, 'mm')}"
    if wall.is_reinforced or wall.is_grouted:
        cells = "todas las celdas" if wall.is_grouted else "las celdas y los bloques viga con varillas"
        yield "Mortero de relleno", f"De {text(wall.grout_strength, 'MPa')}, en {cells}"
    if given.vm:
        yield "Compresión diagonal", f"vm = {text(given.vm, 'MPa')}, comprobada con ensayos"
