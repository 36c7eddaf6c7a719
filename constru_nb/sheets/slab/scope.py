"""What the reader of a slab's memoria must be told: assumptions, notices, and what was not checked."""

from collections.abc import Iterator

from constru_nb.calc.numbers import significant
from constru_nb.calc.text import listing
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318.slabs import AMPLE_BEAM_STIFFNESS, LEAST_BEAM_STIFFNESS
from constru_nb.codes.nec_cg.loads import uses
from constru_nb.sheets.slab.design import DETAILING, SlabDesign
from constru_nb.sheets.slab.input import CANTILEVER, ONE_WAY, TWO_WAY, SlabInput
from constru_nb.sheets.slab.two_way import TwoWay

FLEXIBLE_BEAMS = (
    "Las vigas son poco rígidas frente a la losa: al flectarse aumentan su flecha y sus momentos positivos, calculados "
    "con apoyos fijos. Deben diseñarse para toda la carga de la losa, y conviene darles más peralte."
)
DEFLECTIONS = (
    "Deflexiones, vibración y fisuración. El espesor mínimo no protege a paredes ni acabados frágiles, ni cubre "
    "cargas muy pesadas."
)


def has_flexible_beams(design: SlabDesign) -> bool:
    """Stiff enough to pass, but not by much."""
    spanning = design.task.spanning
    if not isinstance(spanning, TwoWay) or spanning.allows_bands:
        return False
    return LEAST_BEAM_STIFFNESS <= spanning.beam_stiffness(Worksheet(), design.task.slab) < AMPLE_BEAM_STIFFNESS


def chosen_for_the_user(given: set[str], used: list[str]) -> Iterator[str]:
    if chosen := [key for key in used if key not in given]:
        yield f"El armado dado no incluye {listing(chosen, 'ni')}: el resultado vale solo con el que aquí se elige."


def assumptions(given: SlabInput) -> Iterator[str]:
    yield "Los momentos, cortantes y áreas son los de una franja de un metro. La carga viva no se reduce."
    if given.losa.is_ribbed:
        yield (
            "Nervios de 10 cm cada 50 cm en ambas direcciones, loseta de 5 cm y bloques livianos. El momento negativo "
            "y el cortante los toman solo los nervios, sin estribos; la malla no cuenta en la resistencia."
        )
        if given.tipo != TWO_WAY:
            yield "Los nervios transversales solo reparten la carga, y llevan 1Ø10 abajo."
        if given.armado and given.armado.macizado is None:
            yield "No hay macizado junto a los apoyos (no se indicó armado.macizado)."
    if given.tipo == TWO_WAY:
        yield (
            "El paño es una placa sobre apoyos fijos, entre ejes: empotrada en los bordes continuos y articulada en "
            "los demás. Los paños vecinos tienen luces y cargas parecidas, y la carga variable se alterna entre ellos."
        )
        yield "Las varillas de la luz corta van por fuera, arriba y abajo; con luces iguales, las de X."
    if given.tipo == ONE_WAY:
        yield (
            "Los apoyos exteriores no alivian el momento positivo, pero llevan acero superior. El peor vano y el peor "
            "apoyo fijan el armado de todos."
        )
    if given.tipo != CANTILEVER:
        yield DETAILING
        return
    yield (
        "El acero superior llega al borde, donde termina en gancho, y entra en el paño vecino al menos 1,5 veces la "
        "luz del volado, y no menos que su longitud de desarrollo."
    )
    if given.carga_borde is None:
        yield "No hay pared ni antepecho en el borde (no se indicó carga_borde)."
    if given.sitio:
        yield from given.sitio.importance_assumptions


def notices(given: SlabInput, design: SlabDesign) -> Iterator[str]:
    if design.band and design.task.band is None:
        yield (
            f"Los nervios no bastan para el cortante: macice {significant(design.band * 100)} cm desde la cara de cada "
            "apoyo, y sume ese peso a las vigas."
        )
    if has_flexible_beams(design):
        yield FLEXIBLE_BEAMS
    if given.armado:
        used = [f"{side}_{axis}" for axis in design.directions for side in ("inferior", "superior")]
        yield from chosen_for_the_user(set(given.armado.bars), used + ["temperatura"] * bool(design.shrinkage))
    if given.use.concentrated:
        yield "Este uso tiene además una carga concentrada en la Tabla 9 de NEC-SE-CG: verifíquela aparte."
    if given.use.note in ("mayor_prevista", "estanterias") and given.carga_viva is None:
        yield "La losa lleva la carga mínima de su uso: si la prevista es mayor, indique carga_viva."
    if given.tipo == CANTILEVER and not given.sitio:
        yield "Falta la fuerza sísmica vertical que NEC-SE-DS §3.4.4 exige en los volados: indique el sitio."
    if given.tipo == CANTILEVER and not given.use.is_roof and given.live_load < (uses()["balcon"].uniform or 0):
        yield "Si el volado es un balcón, le corresponde una carga viva mayor: indique el uso «balcon»."
    if given.carga_borde:
        yield "Con una pared en el borde, el espesor mínimo no asegura que no se fisure: calcule la deflexión."


def unchecked(given: SlabInput) -> Iterator[str]:
    yield DEFLECTIONS
    yield "Cargas concentradas, paredes pesadas sobre un solo nervio, huecos, y acción de diafragma."
    yield "Anclajes, traslapes y puntos de corte de las varillas; durabilidad y resistencia al fuego."
    if given.tipo == CANTILEVER:
        yield "El paño vecino o la viga en torsión que equilibran el volado, y el empuje sobre el pasamanos."
        if not given.sitio:
            yield "El sismo vertical, porque no se indicó el sitio."
        return
    yield "Las vigas de apoyo y su torsión, y el momento que traiga un volado contiguo."
    if given.continuos_x or given.continuos_y:
        yield "El momento y el cortante que traiga un paño vecino más grande o más cargado."
