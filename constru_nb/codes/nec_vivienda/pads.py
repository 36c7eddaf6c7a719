"""The least pad footings and tie beams of NEC-SE-VIVIENDA."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import NEC_SE_VIVIENDA

LEAST_DEPTH, LEAST_SIDE, LEAST_THICKNESS, LEAST_RATIO = 1.0, 1.0, 0.15, 0.0018
LEAST_TIE_DEPTH, LEAST_TIE_COVER = 0.50, 0.05

REFERENCE = NEC_SE_VIVIENDA.unnumbered()
WIDEST_MESH = Formula(
    "s_max = min(3 * h, 300[mm])",
    title="Separación máxima de la parrilla en viviendas",
    units=concrete_symbols.SYMBOLS,
    reference=REFERENCE,
)

_limit = partial(Rule, reference=REFERENCE, detailing=True)
DEPTH = _limit(
    "desplante_vivienda", "Desplante mínimo del plinto", ("D_min", "D_f"), "m", advice="aumente sitio.desplante"
)
SIDE = _limit(
    "lado_plinto_vivienda",
    "Lado mínimo del plinto",
    ("B_min", "B"),
    "m",
    advice="separe las columnas o use un plinto combinado",
)
THICKNESS = _limit(
    "espesor_plinto_vivienda", "Espesor mínimo del plinto", ("h_min", "h"), "mm", advice="aumente el espesor"
)
RATIO = _limit(
    "cuantia_plinto_vivienda", "Cuantía mínima del plinto", ("rho_min", "rho"), "", advice="junte las varillas"
)
SPACING = _limit(
    "parrilla_vivienda", "Separación de la parrilla en viviendas", ("s", "s_max"), "mm", advice="junte las varillas"
)
TIE_DEPTH = _limit(
    "profundidad_cadena_vivienda",
    "Profundidad del fondo de la cadena",
    ("D_min", "D_c"),
    "m",
    advice="aumente sitio.desplante",
)
TIE_COVER = _limit(
    "recubrimiento_cadena_vivienda",
    "Recubrimiento de la cadena",
    ("r_min", "r"),
    "mm",
    advice="aumente el recubrimiento a 5 cm",
)
