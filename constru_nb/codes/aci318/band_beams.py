"""Beams that are wider than their column, or that lie within the slab."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.aci318 import joints
from constru_nb.codes.standards import ACI_318_14_PRACTICE, NEC_SE_HM

LEAST_DEPTH = 0.25
LEAST_SHARE_WITHIN_COLUMN = 1 / 3
TIGHTEST_HOOPS = 0.045  # d/4 in a 25 cm beam is just under the usual 5 cm

SYMBOLS = joints.SYMBOLS | {
    "b_max": ("mm", "mayor ancho de la viga"),
    "p_ext": ("", "fracción de las varillas que pasa por fuera de la columna"),
    "T_e": ("kN*m", "torsión que las varillas de un lado llevan a la viga transversal"),
}
_formula = partial(Formula, units=SYMBOLS)

MOST_WIDTH = _formula(
    "b_max = b_col + 2 * min(b_col, 0.75 * h_c)", title="Mayor ancho de una viga banda", reference=ACI_318_14_PRACTICE
)
THROUGH_BAR_DEPTH = _formula(
    "h_min = 24 * d_b * max(f_y / 420[MPa], 1)",
    title="Lado de columna para varillas pasantes de una viga banda",
    reference=CRITERION,
)
TORQUE = _formula("T_e = p_ext * M_pr / 2", title="Torsión por las varillas exteriores", reference=CRITERION)

_limit = partial(Rule, reference=CRITERION, detailing=True)
_WIDER_COLUMN = "ensanche la columna o angoste la viga"
WIDTH = _limit(
    "ancho_maximo",
    "Ancho máximo de viga banda",
    ("b_w", "b_max"),
    "mm",
    reference=MOST_WIDTH.reference,
    advice=_WIDER_COLUMN,
)
DEPTH = _limit(
    "peralte_minimo_viga",
    "Altura mínima de viga banda",
    ("h_min", "h"),
    "mm",
    reference=NEC_SE_HM.unnumbered(),
    advice="use vigas de 25 cm de altura o más",
)
HOLDS_THE_SLAB = _limit(
    "sistema_permitido",
    "Vigas al menos tan altas como la losa",
    ("h_f", "h"),
    "mm",
    advice="suba la altura de las vigas",
)
BARS_WITHIN_COLUMN = _limit(
    "varillas_en_columna", "Varillas de viga banda dentro de la columna", ("p_min", "p"), "%", advice=_WIDER_COLUMN
)
CROSSING_BEAM = _limit(
    "viga_transversal",
    "Viga transversal que recibe a la viga banda",
    ("h", "h_transversal"),
    "mm",
    advice="ponga en ese nudo una viga transversal al menos igual de alta, o no pase del ancho de la columna",
)
OUTER_HOOKS = _limit(
    "anclaje_nudo",
    "Anclaje de varillas de viga banda fuera del núcleo",
    ("l_dh", "l_disp"),
    "mm",
    advice="ensanche la viga transversal o la columna",
)
TORSION = Rule(
    "torsion_nudo", "Torsión en la viga que ancla a una viga banda", ("T_e", "T_cr"), "kN*m", CRITERION, _WIDER_COLUMN
)
