"""Tie beams (cadenas) and strap beams. NEC-15 gives no tie force that we know of, so the rules are borrowed."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS, STATICS, Reference, Standard
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE, NEC_SE_HM

_DETAILS = Standard("NSR-10").clause("C.21.12.3.2")
_BORROWED = Reference("NSR-10 y ASCE 7")

SYMBOLS = concrete_symbols.SYMBOLS | {
    "Z": ("", "factor de zona sísmica"),
    "S_a": ("", "aceleración espectral elástica en la meseta"),
    "P_u": ("kN", "carga axial mayorada, positiva en compresión"),
    "F_u": ("kN", "fuerza de amarre, en tracción y en compresión"),
    "phiT_n": ("kN", "resistencia de diseño a tracción"),
    "phiP_n": ("kN", "resistencia de diseño a compresión"),
    "V_s_max": ("N", "mayor cortante que pueden tomar los estribos"),
    "b_min": ("mm", "lado mínimo de la cadena"),
    "e_libre": ("mm", "espacio libre entre varillas"),
    "r": ("mm", "recubrimiento libre"),
    "d_e": ("mm", "diámetro del estribo"),
    "n": ("", "varillas en una cara"),
    "A_t": ("mm2", "acero de cada cara que se reserva para el amarre"),
    "A_s_f": ("mm2", "acero que queda para la flexión"),
    "M_c": ("kN*m", "momento de la viga de enlace en la cara de la columna"),
    "phiM_n": ("kN*m", "momento resistente de diseño"),
    "l_dh": ("mm", "longitud de desarrollo con gancho"),
    "l_req": ("mm", "anclaje necesario dentro de la columna"),
}
_formula = partial(Formula, units=SYMBOLS)

FORCE = _formula("F_u = max(0.25 * Z, 0.10 * S_a) * P_u", title="Fuerza de amarre", reference=_BORROWED)
LEAST_SIDE = _formula("b_min = min(l_n / 20, 450[mm])", title="Lado mínimo de una cadena", reference=_DETAILS)
WIDEST_TIES = _formula(
    "s_max = min(b / 2, h / 2, 300[mm])", title="Separación máxima de estribos en cadenas", reference=_DETAILS
)
WIDEST_STRAP_TIES = _formula(
    "s_max = piecewise((d / 2, V_u <= phi * (V_c + V_s_max / 2)), (d / 4, True))",
    title="Separación máxima por cortante en la viga de enlace",
    reference=ACI_318_14_PRACTICE,
)
TENSION_STRENGTH = _formula(
    "phiT_n = phi * A_st * f_y", title="Resistencia de la cadena a tracción", reference=MECHANICS
)
COMPRESSION_STRENGTH = _formula(
    "phiP_n = 0.80 * phi * (0.85 * f_c * (b * h - A_st) + f_y * A_st)",
    title="Resistencia de la cadena a compresión",
    reference=ACI_318_14.unnumbered(),
)
TIE_STEEL = _formula("A_t = F_u / (2 * phi * f_y)", title="Acero de amarre por cara", reference=MECHANICS)
FLEXURAL_STEEL = _formula("A_s_f = max(A_s - A_t, 1[mm2])", title="Acero libre para la flexión", reference=CRITERION)
COLUMN_ANCHORAGE = _formula(
    "l_req = max(l_dh * (A_t + A_s_f * M_c / phiM_n) / A_s, 8 * d_b, 150[mm])",
    title="Anclaje en la columna, según el esfuerzo de las varillas",
    reference=CRITERION,
)
BAR_GAP = _formula(
    "e_libre = (b - 2 * r - 2 * d_e - n * d_b) / (n - 1)",
    title="Espacio libre en una capa de la viga de cimentación",
    reference=GEOMETRY,
)

_limit = partial(Rule, detailing=True)
_BIGGER, _MORE_STEEL, _CLOSER = "aumente la sección", "aumente las varillas o la sección", "junte los estribos"
_COMBINED = "use un plinto combinado"

TENSION = Rule("traccion_cadena", "Tracción en la cadena", ("F_u", "phiT_n"), "kN", _BORROWED, _MORE_STEEL)
COMPRESSION = Rule("compresion_cadena", "Compresión en la cadena", ("F_u", "phiP_n"), "kN", _BORROWED, _BIGGER)
SIDE = _limit("lado_cadena", "Lado menor de la cadena", ("b_min", "b"), "mm", _DETAILS, _BIGGER)
LEAST_STEEL = _limit(
    "acero_minimo_cadena", "Acero mínimo por cara de la cadena", ("A_s_min", "A_s"), "mm2", CRITERION, _MORE_STEEL
)
TIES = _limit("estribos_cadena", "Separación de estribos de la cadena", ("s", "s_max"), "mm", _DETAILS, _CLOSER)
BARS_FIT = _limit(
    "varillas_cadena", "Espacio entre varillas de la cadena", ("e_min", "e_libre"), "mm", ACI_318_14_PRACTICE, _BIGGER
)

STRAP_FLEXURE = Rule(
    "flexion_enlace", "Flexión en la viga de enlace", ("M_u", "phiM_n"), "kN*m", MECHANICS, _MORE_STEEL
)
STRAP_SHEAR = Rule(
    "cortante_enlace",
    "Cortante en la viga de enlace",
    ("V_u", "phiV_n"),
    "kN",
    ACI_318_14.unnumbered(),
    f"{_CLOSER} o {_BIGGER}",
)
COUNTERWEIGHT = Rule(
    "contrapeso",
    "Levantamiento de la columna vecina",
    ("T_v", "W_u"),
    "kN",
    STATICS,
    "acorte el plinto en la dirección de la viga, o use un plinto combinado",
)
STRAP_LEAST_STEEL = _limit(
    "acero_minimo_enlace",
    "Acero mínimo en la viga de enlace",
    ("A_s_min", "A_s"),
    "mm2",
    NEC_SE_HM.clause("4.2.5"),
    "aumente las varillas",
)
STRAP_MOST_STEEL = _limit(
    "cuantia_maxima_enlace",
    "Acero máximo en la viga de enlace",
    ("A_s", "A_s_max"),
    "mm2",
    NEC_SE_HM.clause("4.2"),
    _BIGGER,
)
STRAP_BARS_FIT = _limit(
    "varillas_enlace",
    "Espacio entre varillas de la viga de enlace",
    ("e_min", "e_libre"),
    "mm",
    ACI_318_14_PRACTICE,
    "ensanche la viga",
)
STRAP_ANCHORAGE = _limit(
    "anclaje_enlace",
    "Anclaje de la viga de enlace, con gancho",
    ("l_dh", "l_disp"),
    "mm",
    ACI_318_14_PRACTICE,
    "use varillas más delgadas",
)
STRAP_COLUMN_ANCHORAGE = _limit(
    "anclaje_enlace_columna",
    "Anclaje de la viga de enlace en la columna",
    ("l_req", "l_disp"),
    "mm",
    CRITERION,
    "aumente el lado de la columna perpendicular al lindero",
)
STRAP_SPAN = _limit(
    "luz_enlace", "Luz de la viga de enlace frente a cuatro alturas", ("l_min", "l_c"), "m", CRITERION, _COMBINED
)
WITHIN_LOT = _limit(
    "cadena_lindero",
    "Cadena sin pasar del lindero",
    ("b", "b_max"),
    "mm",
    GEOMETRY,
    "use una cadena no más ancha que las columnas del lindero",
)
STRAP_TIES = _limit(
    "estribos_enlace", "Separación de estribos de la viga de enlace", ("s", "s_max"), "mm", ACI_318_14_PRACTICE, _CLOSER
)
STRAP_TIE_AREA = _limit(
    "estribos_minimos_enlace",
    "Estribos mínimos en la viga de enlace",
    ("A_v_min", "A_v"),
    "mm2",
    ACI_318_14.unnumbered(),
    _CLOSER,
)
