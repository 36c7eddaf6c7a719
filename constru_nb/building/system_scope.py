"""What the reader must be told about a frame that is not the special one with drop beams."""

from collections.abc import Iterator

from constru_nb.building.foundation_layout import beams_over_boundaries
from constru_nb.building.model import Model
from constru_nb.building.plan_shape import has_penthouse
from constru_nb.building.small_frame import Housing
from constru_nb.building.system_checks import storey_rules
from constru_nb.calc.text import listing
from constru_nb.codes.nec_hm.materials import HIGHEST_SEISMIC_YIELD
from constru_nb.codes.nec_vivienda.layout import MOST_STOREYS
from constru_nb.sheets.frame_rules import SPECIAL_SYSTEM, WELDED_SYSTEM
from constru_nb.sheets.house_forces import WEIGHT_ASSUMPTION


def assumptions(model: Model, housing: Housing | None) -> Iterator[str]:
    if housing:
        yield f"{WEIGHT_ASSUMPTION} Vale también para el cortante de NEC-SE-DS; la viva de la cubierta no entra."
    if model.building.estructura.sistema != SPECIAL_SYSTEM:
        yield (
            "Toda viga va centrada en su columna, también las de borde. Si es más ancha que ella, sus varillas se "
            "reparten por igual en el ancho y sus estribos continúan a través del nudo."
        )
    if model.building.estructura.sistema == WELDED_SYSTEM:
        yield (
            "El fy indicado es el real de la armadura electrosoldada: con él se calculan la flexión, la "
            "sobrerresistencia y los anclajes. A cortante los estribos cuentan con 420 MPa como máximo."
        )


def notices(model: Model, housing: Housing | None) -> Iterator[str]:
    building = model.building
    if beyond := beams_over_boundaries(model):
        yield (
            f"Hay vigas más anchas que sus columnas que pasan del lindero: {listing(beyond)}. Se calcularon centradas "
            "y no se pueden correr hacia adentro: deles en secciones el ancho de la columna."
        )
    if not housing:
        if building.terreno:
            yield "Los datos de terreno solo se verifican con portico_vivienda y portico_electrosoldado."
        return
    yield from housing.scope.notices
    if len(model.floors) == MOST_STOREYS + 1 and has_penthouse(model.layout):
        yield (
            "El último nivel parece un tapagrada, y cuenta como tercer piso: no conocemos una excepción de "
            "NEC-SE-VIVIENDA para él. Calcule la casa con portico_especial o portico_vigas_banda."
        )
    if not storey_rules(building, model.grid, 0).is_small:
        yield (
            "La tabla de secciones mínimas de NEC-SE-VIVIENDA solo cubre dos pisos, luces de 4 m y entrepisos de "
            "2,50 m. Esta casa pasa de eso: por criterio de CONSTRU lleva las secciones y los estribos de NEC-SE-HM."
        )
    if building.estructura.sistema == WELDED_SYSTEM:
        yield (
            "La armadura electrosoldada debe tener los diámetros y las separaciones de esta memoria. Las armaduras "
            "de catálogo con alambres más delgados no quedan verificadas, ni con la misma área."
        )
        if model.materials.f_y <= HIGHEST_SEISMIC_YIELD:
            yield (
                "El alambre electrosoldado suele fluir a 490 MPa o más. Indique su fy real: con uno menor se "
                "subestiman el cortante por capacidad y los anclajes."
            )


def unchecked(model: Model, housing: Housing | None) -> Iterator[str]:
    if housing:
        yield from housing.scope.unchecked
    if model.building.estructura.sistema == WELDED_SYSTEM:
        yield "El alargamiento del alambre, la resistencia de sus soldaduras y los empalmes entre armaduras."
