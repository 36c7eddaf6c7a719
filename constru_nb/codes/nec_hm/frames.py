"""Flexure, and the limits on the beams and columns of special moment frames."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import NEC_SE_HM

BEAMS, COLUMNS, CONFINEMENT = NEC_SE_HM.clause("4.2"), NEC_SE_HM.clause("4.3"), NEC_SE_HM.clause("4.3.4")

LEAST_BEAM_WIDTH = 0.25
LEAST_SPAN_TO_DEPTH, MOST_SPAN_TO_WIDTH = 4, 50
LEAST_COLUMN_SIDE = 0.30
LEAST_SIDE_RATIO = 0.40
LEAST_COLUMN_STEEL, MOST_COLUMN_STEEL = 0.01, 0.03
FACE_REVERSAL_SHARE, SPAN_STRENGTH_SHARE = 0.5, 0.25

SYMBOLS = concrete_symbols.SYMBOLS | {
    "L_o": ("mm", "longitud de confinamiento en cada extremo de la columna"),
    "h_mayor": ("mm", "lado mayor de la columna"),
    "h_menor": ("mm", "lado menor de la columna"),
    "b_c": ("mm", "lado del núcleo, medido por fuera del estribo"),
    "A_ch": ("mm2", "área del núcleo, medida por fuera del estribo"),
    "A_sh": ("mm2", "área de las ramas de confinamiento"),
}
_formula = partial(Formula, units=SYMBOLS)

REQUIRED_STEEL = _formula(
    "A_s_req = 0.85 * f_c * b * d / f_y * (1 - sqrt(1 - 2 * M_u / (0.85 * phi * f_c * b * d**2)))",
    title="Acero requerido por flexión",
    reference=NEC_SE_HM.unnumbered(),
    valid=["M_u >= 0"],
)
LEAST_STEEL = _formula(
    "A_s_min = max(1.4, 0.25 * sqrt(f_c)) * b_w * d / f_y",
    title="Acero mínimo a flexión",
    reference=NEC_SE_HM.clause("4.2.5"),
    empirical=True,
)
BALANCED_RATIO = _formula(
    "rho_b = 0.85 * beta_1 * (f_c / f_y) * (600 / (600 + f_y))",
    title="Cuantía balanceada",
    reference=BEAMS,
    empirical=True,
)
MOST_STEEL = _formula("A_s_max = min(0.5 * rho_b, 0.025) * b_w * d", title="Acero máximo a flexión", reference=BEAMS)
CONFINED_LENGTH = _formula(
    "L_o = max(l_u / 6, h_mayor, 450[mm])", title="Longitud de confinamiento", reference=CONFINEMENT
)
CONFINED_SPACING = _formula(
    "s_max = min(h_menor / 4, 6 * d_b, 100[mm])", title="Separación máxima en la zona confinada", reference=CONFINEMENT
)
COLUMN_MIDDLE_SPACING = _formula(
    "s_max = min(6 * d_b, 150[mm])", title="Separación máxima fuera de la zona confinada", reference=CONFINEMENT
)
CONFINING_STEEL = _formula(
    "A_sh = s * b_c * (f_c / f_yt) * max(0.3 * (A_g / A_ch - 1), 0.09)",
    title="Acero de confinamiento requerido",
    reference=CONFINEMENT,
)

_limit = partial(Rule, detailing=True)
_BIGGER_BEAM, _BIGGER_COLUMN = "aumente la sección de la viga", "aumente la sección de la columna"

FLEXURE = Rule(
    "flexion",
    "Flexión en vigas",
    ("M_u", "phiM_n"),
    "kN*m",
    BEAMS,
    "aumente el peralte de la viga o, si indicó sus varillas, ponga más",
)
BEAM_WIDTH = _limit(
    "ancho_minimo",
    "Ancho mínimo de viga",
    ("b_min", "b_w"),
    "mm",
    NEC_SE_HM.clause("4.2.1"),
    "use vigas de 25 cm de ancho o más",
)
BEAM_SPAN = _limit(
    "luz_minima",
    "Luz libre de al menos cuatro peraltes",
    ("l_min", "l_n"),
    "m",
    BEAMS,
    "reduzca el peralte o aumente la luz",
)
BEAM_LATERAL_SUPPORT = _limit(
    "luz_maxima", "Luz libre de hasta 50 anchos", ("l_n", "l_max"), "m", BEAMS, "ensanche la viga"
)
BEAM_LEAST_STEEL = _limit(
    "acero_minimo", "Acero mínimo en vigas", ("A_s_min", "A_s"), "mm2", LEAST_STEEL.reference, "ensanche la viga"
)
BEAM_MOST_STEEL = _limit("cuantia_maxima", "Acero máximo en vigas", ("A_s", "A_s_max"), "mm2", BEAMS, _BIGGER_BEAM)
MOMENT_REVERSAL = _limit(
    "momento_reversible", "Resistencia ante inversión de momentos", ("M_n_min", "M_n"), "kN*m", BEAMS, _BIGGER_BEAM
)
COLUMN_SIDE = _limit(
    "dimension_minima",
    "Lado mínimo de columna",
    ("h_min", "h_menor"),
    "mm",
    NEC_SE_HM.clause("4.3.1"),
    "use columnas de 30 cm de lado o más",
)
COLUMN_SIDE_RATIO = _limit(
    "relacion_lados", "Relación entre lados de columna", ("r_min", "r_lados"), "", COLUMNS, "aumente el lado menor"
)
COLUMN_LEAST_STEEL = _limit("cuantia_minima", "Cuantía mínima en columnas", ("rho_min", "rho"), "%", COLUMNS)
COLUMN_MOST_STEEL = _limit(
    "cuantia_maxima", "Cuantía máxima en columnas", ("rho", "rho_max"), "%", COLUMNS, _BIGGER_COLUMN
)
COLUMN_CONFINEMENT = _limit(
    "confinamiento", "Confinamiento de columnas", ("A_sh_req", "A_sh"), "mm2", CONFINEMENT, _BIGGER_COLUMN
)
COLUMN_HOOP_SPACING = _limit(
    "separacion_estribos", "Separación de estribos en columnas", ("s", "s_max"), "mm", CONFINEMENT, _BIGGER_COLUMN
)
