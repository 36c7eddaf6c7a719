"""Which houses the chapter covers, their layout, and when they need a joint."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.codes.nec_ds.systems import ORDINARY_IMPORTANCE as _DS_IMPORTANCE
from constru_nb.codes.nec_vivienda.shear import SOURCE

MOST_STOREYS = 2
LONGEST_SPAN = 5.0
TALLEST_STOREY = 3.0
TALLEST_FLAT, TALLEST_RIDGE = 6.0, 8.0
MOST_PLAN_RATIO = 4.0
LONGEST_SIDE = 30.0
MOST_OPENINGS, LARGEST_OPENING = 0.50, 0.25
JOINT_WIDTH = 0.025
STEEPEST_GROUND = 0.30
HIGHEST_STEP = 0.40
LARGEST_ROOF_TANK = 1.0
UNCONFIRMED_SPAN = 3.5
"""A footnote in one second-hand summary; it gives a notice and never a failure."""

SYMBOLS = {
    "L_planta": ("m", "lado mayor de la planta"),
    "B_planta": ("m", "lado menor de la planta"),
    "r_planta": ("", "relación entre el largo y el ancho de la planta"),
    "A_ab": ("m2", "área de las aberturas del piso"),
    "A_piso": ("m2", "área del piso, con sus aberturas"),
    "p_ab": ("", "fracción del piso que ocupan las aberturas"),
}
_formula = partial(Formula, units=SYMBOLS, reference=GEOMETRY)

ASPECT = _formula("r_planta = L_planta / B_planta", title="Relación de lados de la planta")
OPEN_SHARE = _formula("p_ab = A_ab / A_piso", title="Fracción abierta del piso")

_rule = partial(Rule, reference=SOURCE, detailing=True)
_OUTSIDE = "la obra queda fuera de NEC-SE-VIVIENDA: diséñela con NEC-SE-DS y el capítulo de su material"
_SPLIT = "divida la vivienda con una junta y calcule cada bloque por separado"
_scope = partial(_rule, advice=_OUTSIDE)

STOREYS = _scope("vivienda_pisos", "Número de pisos de la vivienda", ("n", "n_max"), "")
SPAN = _scope("vivienda_luz", "Luz máxima de la vivienda", ("l", "l_max"), "m")
STOREY_HEIGHT = _scope("vivienda_entrepiso", "Altura de entrepiso", ("h", "h_max"), "m")
TOTAL_HEIGHT = _scope("vivienda_altura", "Altura total de la vivienda", ("H", "H_max"), "m")
IMPORTANCE = _scope(
    "vivienda_importancia", "Importancia de la vivienda", ("I", "I_max"), "", reference=_DS_IMPORTANCE.reference
)
DWELLING = _scope("vivienda_uso", "Uso de vivienda", ("Exigido", "Dado"), "")

PLAN_RATIO = _rule("relacion_planta", "Relación largo/ancho de la planta", ("r_planta", "r_max"), "", advice=_SPLIT)
SIDE = _rule("lado_mayor", "Lado mayor de la planta", ("L_planta", "L_max"), "m", advice=_SPLIT)
OPENINGS = _rule("aberturas_piso", "Total de aberturas del piso", ("p_ab", "p_max"), "", advice="cierre aberturas")
ONE_OPENING = _rule("abertura_mayor", "Abertura mayor del piso", ("p_ab", "p_max"), "", advice="redúzcala")
CONTINUITY = _rule(
    "continuidad_vertical",
    "Continuidad vertical hasta la cimentación",
    ("Exigido", "Dado"),
    "",
    advice="lleve cada columna y cada muro portante hasta la cimentación",
)
GROUND_SLOPE = _rule("junta_pendiente", "Pendiente del terreno sin junta", ("p", "p_max"), "", advice=_SPLIT)
LEVEL_STEP = _rule("junta_desnivel", "Desnivel sin junta", ("d", "d_max"), "mm", advice=_SPLIT)
SAME_SOIL = _rule("junta_suelo", "Un mismo suelo bajo el bloque", ("Exigido", "Dado"), "", advice=_SPLIT)
JOINT = _rule("junta_espesor", "Espesor de la junta", ("e_min", "e"), "mm", advice="ensanche la junta")
