"""Small concrete frames of one and two storeys: least sections and stirrups, and the strength of a storey."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import NEC_SE_VIVIENDA

TABLE = NEC_SE_VIVIENDA.unnumbered()
TABLE_SPAN, TABLE_HEIGHT = 4.0, 2.5
COLUMN_SIDES = {1: (0.20,), 2: (0.25, 0.20)}
"""By the number of storeys, bottom first."""
BEAM_SIDES = {1: (0.15, 0.20), 2: (0.20, 0.20)}
STIRRUP = 8
BEAM_END_SPACING, BEAM_MIDDLE_SPACING, COLUMN_SPACING = 0.05, 0.10, 0.10
ORIENTED_SHARE = 0.40
ELASTIC_FACTOR = 3
"""The largest R of a housing frame: it undoes the reduction of the earthquake."""

SYMBOLS = concrete_symbols.SYMBOLS | {
    "L": ("m", "luz entre ejes"),
    "l_e": ("m", "longitud con estribos juntos, desde cada cara"),
    "h_menor": ("mm", "lado menor de la columna"),
    "M_pie": ("kN*m", "momento que alcanza el pie de la columna en el mecanismo"),
    "M_cab": ("kN*m", "momento que alcanza la cabeza de la columna en el mecanismo"),
    "H": ("m", "altura de la columna, entre ejes de vigas"),
    "V_col": ("kN", "cortante que aporta una columna"),
    "V_col_i": ("kN", "cortante que aporta cada columna del piso"),
    "V_MR": ("kN", "resistencia lateral del piso"),
    "M_sup": ("kN*m", "momento probable en la cabeza del pedestal"),
    "M_inf": ("kN*m", "momento probable en el pie del pedestal"),
    "l_u": ("m", "altura libre del pedestal"),
    "V_e": ("kN", "cortante de diseño"),
    "V_u": ("kN", "mayor cortante del análisis"),
    "phiV_n": ("kN", "resistencia de diseño a cortante"),
}
_formula = partial(Formula, units=SYMBOLS)

END_ZONE = _formula(
    "l_e = min(max(L / 4, 2 * h), l_n / 2)", title="Extremos de una viga de vivienda", reference=CRITERION
)
END_TIE_SPACING = _formula(
    "s_max = min(h_menor / 2, 6 * d_b, 100[mm])",
    title="Separación máxima en los extremos de una columna de vivienda",
    reference=CRITERION,
)
STUB_SHEAR = _formula(
    f"V_e = max(min((M_sup + M_inf) / l_u, {ELASTIC_FACTOR} * V_u), V_u)",
    title="Cortante de diseño de un pedestal de vivienda",
    reference=CRITERION,
)
COLUMN_SHARE = _formula(
    "V_col = min((M_pie + M_cab) / H, phiV_n)", title="Aporte de una columna al mecanismo", reference=STATICS
)
STOREY_STRENGTH = _formula("V_MR = sum(V_col_i)", title="Resistencia lateral de un piso de pórticos", reference=STATICS)

_limit = partial(Rule, reference=TABLE, detailing=True)
COLUMN_SIDE = _limit(
    "dimension_minima",
    "Lado mínimo de columna de vivienda",
    ("h_min", "h_menor"),
    "mm",
    advice="use 20 cm o más, y 25 cm en la planta baja de una casa de dos pisos",
)
BEAM_WIDTH = _limit(
    "ancho_minimo",
    "Ancho mínimo de viga de vivienda",
    ("b_min", "b_w"),
    "mm",
    advice="use 15 cm o más con un piso, y 20 cm con dos",
)
BEAM_DEPTH = _limit(
    "peralte_minimo_viga", "Altura mínima de viga de vivienda", ("h_min", "h"), "mm", advice="use 20 cm o más"
)
STIRRUP_SPACING = _limit(
    "separacion_estribos", "Separación de estribos en pórticos de vivienda", ("s", "s_max"), "mm", advice="júntelos"
)
END_TIES = _limit(
    "separacion_estribos",
    "Separación de estribos en los extremos de columnas de vivienda",
    ("s", "s_max"),
    "mm",
    reference=CRITERION,
    advice="use varillas más gruesas",
)
ORIENTATION = _limit(
    "orientacion_columnas",
    "Columnas orientadas en cada dirección",
    ("p_min", "p"),
    "%",
    advice="gire algunas columnas, o hágalas cuadradas",
)
