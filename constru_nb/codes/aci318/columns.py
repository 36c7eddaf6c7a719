"""Axial strength, slenderness, extra confinement and capacity shear of columns."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY, MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.aci318 import beams
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

MOST_TIE_SPACING, MOST_TIE_SPACING_HEAVY = 0.35, 0.20
HEAVY_AXIAL_SHARE, LIGHT_AXIAL_SHARE = 0.30, 0.05
LEAST_BAR_GAP, LEAST_BAR_GAP_DIAMETERS = 0.04, 1.5
MOST_AMPLIFICATION = 1.4
BUCKLING_SHARE = 0.75
SWAY_LIMIT, SLENDERNESS_LIMITS = 22, ACI_318_14.clause("6.2.5")
BRACED_INDEX, MOST_INDEX = 0.05, 1 / 3  # the second is where δs reaches 1.5
LEAST_SPIRAL_BARS = 6
LEAST_SPIRAL_GAP, MOST_SPIRAL_GAP = 0.025, 0.075
THICK_BAR, LEAST_HOOP, LEAST_HOOP_FOR_THICK_BARS = 0.0323, 0.010, 0.0127
HINGE_CONCRETE_SHEAR = ACI_318_14.clause("18.7.6.2.1")
CAPACITY_DESIGN = ACI_318_14.clause("18.7.6.1.1")

SYMBOLS = concrete_symbols.SYMBOLS | {
    "P_0": ("N", "resistencia axial pura"),
    "phiP_n_max": ("N", "mayor carga axial de diseño"),
    "P_n": ("kN", "carga axial nominal"),
    "phiP_n": ("kN", "resistencia axial de diseño"),
    "C_c": ("kN", "fuerza del hormigón comprimido, descontadas las varillas"),
    "F_s": ("kN", "suma de las fuerzas en las varillas"),
    "M_x": ("kN*m", "momento de la flexión en la dirección X"),
    "M_y": ("kN*m", "momento de la flexión en la dirección Y"),
    "M_nx": ("kN*m", "momento nominal de la flexión en la dirección X"),
    "M_ny": ("kN*m", "momento nominal de la flexión en la dirección Y"),
    "M_ns": ("kN*m", "momento sin desplazamiento lateral"),
    "M_s": ("kN*m", "momento por desplazamiento lateral"),
    "M_1": ("kN*m", "momento menor de extremo, positivo en curvatura doble"),
    "M_2": ("kN*m", "momento mayor de extremo"),
    "M_2_min": ("kN*m", "momento por excentricidad mínima"),
    "M_c": ("kN*m", "momento amplificado por esbeltez"),
    "Q_u": ("", "índice de estabilidad con cargas mayoradas"),
    "delta_s": ("", "amplificación por desplazamiento lateral"),
    "delta": ("", "amplificación por curvatura de la columna"),
    "k": ("", "factor de longitud efectiva"),
    "lambda": ("", "esbeltez de la columna"),
    "lambda_lim": ("", "esbeltez hasta la que se desprecia la curvatura"),
    "C_m": ("", "factor de forma del diagrama de momentos"),
    "I_g": ("mm4", "inercia bruta"),
    "beta_dns": ("", "fracción sostenida de la carga axial"),
    "P_c": ("N", "carga crítica de pandeo"),
    "b_c": ("mm", "lado del núcleo, medido por fuera del estribo"),
    "A_ch": ("mm2", "área del núcleo, medida por fuera del estribo"),
    "A_sh": ("mm2", "área de las ramas de confinamiento"),
    "n_l": ("", "número de varillas sujetas por estribos"),
    "D": ("mm", "diámetro de la columna"),
    "c_b": ("mm", "profundidad del eje neutro en la falla balanceada"),
    "d_t": ("mm", "profundidad de la varilla más traccionada"),
    "Sigma_P_u": ("kN", "carga vertical mayorada de todo el piso"),
    "Sigma_P_c": ("kN", "suma de las cargas críticas de las columnas que resisten el desplazamiento del piso"),
    "rho_s": ("", "cuantía volumétrica del zuncho"),
    "M_sup": ("kN*m", "momento probable en la cabeza de la columna"),
    "M_inf": ("kN*m", "momento probable en el pie de la columna"),
}
_formula = partial(Formula, units=SYMBOLS)
_UNNUMBERED = ACI_318_14.unnumbered()
_MAGNIFIER = ACI_318_14.clause("6.6.4.5")

SQUASH_LOAD = _formula(
    "P_0 = 0.85 * f_c * (A_g - A_st) + f_y * A_st", title="Resistencia axial pura", reference=_UNNUMBERED
)
AXIAL_CAP = _formula("phiP_n_max = 0.80 * phi_c * P_0", title="Mayor carga axial de diseño", reference=_UNNUMBERED)
SPIRAL_AXIAL_CAP = _formula(
    "phiP_n_max = 0.85 * phi_c * P_0", title="Mayor carga axial de diseño con zuncho", reference=ACI_318_14_PRACTICE
)
SPIRAL_REDUCTION_FACTOR = _formula(
    """phi = piecewise(
        (0.75, epsilon_t <= epsilon_y),
        (0.75 + 0.15 * ((epsilon_t - epsilon_y) / (0.005 - epsilon_y)), epsilon_y < epsilon_t < 0.005),
        (0.90, epsilon_t >= 0.005))""",
    title="Factor de reducción de resistencia con zuncho",
    reference=ACI_318_14.table("21.2.2"),
)
BALANCED_DEPTH = _formula(
    "c_b = 0.003 * d_t / (0.003 + epsilon_y)", title="Eje neutro en la falla balanceada", reference=MECHANICS
)
CIRCLE_INERTIA = _formula("I_g = pi * D**4 / 64", title="Inercia de una columna circular", reference=GEOMETRY)
NOMINAL_AXIAL = _formula("P_n = C_c + F_s", title="Carga axial nominal", reference=STATICS)
DESIGN_AXIAL = _formula("phiP_n = phi * P_n", title="Resistencia axial de diseño", reference=MECHANICS)
RESULTANT_MOMENT = _formula("M_u = sqrt(M_x**2 + M_y**2)", title="Momento resultante", reference=STATICS)
DESIGN_MOMENT = _formula("phiM_n = phi * sqrt(M_nx**2 + M_ny**2)", title="Momento resistente", reference=MECHANICS)

SWAY_MAGNIFIER = _formula(
    "delta_s = 1 / (1 - Q_u)",
    title="Amplificación por desplazamiento lateral",
    reference=ACI_318_14_PRACTICE,
    valid=["0 <= Q_u < 1"],
)
STOREY_INDEX = _formula(
    "Q_u = Sigma_P_u / (0.75 * Sigma_P_c)",
    title="Carga del piso frente a su carga crítica",
    reference=ACI_318_14_PRACTICE,
)
SWAY_MOMENT = _formula(
    "M_u = M_ns + delta_s * M_s", title="Momento de extremo", reference=ACI_318_14.clause("6.6.4.6.1")
)
SLENDERNESS = _formula("lambda = k * l_u / (0.3 * h)", title="Esbeltez", reference=ACI_318_14.clause("6.2.5"))
ROUND_SLENDERNESS = _formula(
    "lambda = k * l_u / (0.25 * D)", title="Esbeltez de una columna circular", reference=SLENDERNESS_LIMITS
)
BRACED_LIMIT = _formula(
    "lambda_lim = min(34 + 12 * (M_1 / M_2), 40)",
    title="Esbeltez límite entre extremos",
    reference=ACI_318_14.clause("6.2.5"),
)
MOMENT_SHAPE = _formula("C_m = 0.6 - 0.4 * (M_1 / M_2)", title="Factor de forma del diagrama", reference=_MAGNIFIER)
CRITICAL_LOAD = _formula(
    "P_c = pi**2 / (k * l_u)**2 * (0.4 * E_c * I_g / (1 + beta_dns))", title="Carga crítica", reference=_MAGNIFIER
)
CURVATURE_MAGNIFIER = _formula(
    "delta = max(C_m / (1 - P_u / (0.75 * P_c)), 1)",
    title="Amplificación por curvatura",
    reference=_MAGNIFIER,
    valid=["P_u < 0.75 * P_c"],
)
LEAST_MOMENT = _formula("M_2_min = P_u * (15[mm] + 0.03 * h)", title="Momento mínimo", reference=_UNNUMBERED)
MAGNIFIED_MOMENT = _formula("M_c = delta * max(M_2, M_2_min)", title="Momento amplificado", reference=_MAGNIFIER)

HEAVY_CONFINING_STEEL = _formula(
    "A_sh = 0.2 * s * b_c * max(f_c / 175 + 0.6, 1) * (n_l / (n_l - 2)) * (P_u / (f_yt * A_ch))",
    title="Confinamiento por carga axial alta",
    reference=ACI_318_14.table("18.7.5.4"),
    empirical=True,
)
HEAVY_SPIRAL_RATIO = _formula(
    "rho_s = 0.35 * max(f_c / 175 + 0.6, 1) * (P_u / (f_yt * A_ch))",
    title="Zuncho por carga axial alta",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)
ROUND_DEPTH = _formula("d = 0.8 * D", title="Peralte efectivo de una sección circular", reference=ACI_318_14_PRACTICE)
SPACING_FOR_SHEAR = Formula(
    beams.MIDDLE_SPACING.equation,
    title="Separación máxima por cortante en columnas",
    units=beams.SYMBOLS,
    reference=ACI_318_14_PRACTICE,
)
CAPACITY_SHEAR = _formula(
    "V_e = max((M_sup + M_inf) / l_u, V_u)", title="Cortante de diseño", reference=CAPACITY_DESIGN
)
TENSION_CONCRETE_SHEAR = _formula(
    "V_c = 0.17 * max(1 + P_u / (3.5 * A_g), 0) * sqrt(f_c) * b_w * d",
    title="Resistencia del hormigón a cortante, con tracción",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)

_BIGGER = "aumente la sección de la columna"
INTERACTION = Rule("flexocompresion", "Flexocompresión en columnas", ("M_u", "phiM_n"), "kN*m", MECHANICS, _BIGGER)
INTERACTION_AXIAL = Rule("flexocompresion", INTERACTION.title, ("P_u", "phiP_n"), "kN", MECHANICS, _BIGGER)
BUCKLING = Rule("pandeo", "Pandeo de columnas", ("P_u", "P_lim"), "kN", _MAGNIFIER, _BIGGER, True)
AMPLIFICATION = Rule(
    "esbeltez",
    "Efectos de segundo orden en columnas",
    ("delta_total", "delta_max"),
    "",
    ACI_318_14_PRACTICE,
    _BIGGER,
    True,
)
SHEAR = Rule(
    "cortante_columna", "Cortante por capacidad en columnas", ("V_e", "phiV_n"), "kN", CAPACITY_DESIGN, _BIGGER
)
TIE_SPACING = Rule(
    "separacion_ramas",
    "Distancia entre varillas sujetas",
    ("h_x", "h_x_max"),
    "mm",
    ACI_318_14.clause("18.7.5"),
    _BIGGER,
    True,
)
BARS_FIT = Rule(
    "separacion_varillas",
    "Espacio libre entre varillas de columna",
    ("e_min", "e_libre"),
    "mm",
    ACI_318_14_PRACTICE,
    _BIGGER,
    True,
)
ANALYSIS_SHEAR = Rule(SHEAR.id, "Cortante del análisis en columnas", ("V_u", "phiV_n"), "kN", _UNNUMBERED, _BIGGER)

_limit = partial(Rule, reference=ACI_318_14_PRACTICE, detailing=True)
STOREY_STABILITY = _limit("estabilidad_piso", "Estabilidad del piso", ("Q_u", "Q_max"), "", advice="rigidice el piso")
HOOP_SIZE = _limit(
    "diametro_estribo", "Diámetro del estribo o zuncho", ("d_e_min", "d_e"), "mm", advice="use uno más grueso"
)
LEAST_HOOPS = _limit(
    "estribos_minimos",
    "Estribos mínimos en columnas",
    ("A_v_min", "A_v"),
    "mm2",
    reference=_UNNUMBERED,
    advice="junte los estribos",
)
SHEAR_SPACING = _limit(
    "separacion_estribos", "Separación de estribos por cortante", ("s", "s_max"), "mm", advice="junte los estribos"
)
UNTIED_BARS = _limit("varillas_sujetas", "Varillas seguidas sin sujetar", ("n", "n_max"), "", advice="añada vinchas")
UNTIED_GAP = _limit(
    "varillas_sujetas",
    "Distancia libre de una varilla suelta a una sujeta",
    ("x", "x_max"),
    "mm",
    advice="añada vinchas",
)
SPIRAL_BARS = _limit(
    "numero_varillas", "Varillas dentro de un zuncho", ("n_min", "n"), "", advice="use seis varillas o más"
)
SPIRAL_WIDEST = _limit(
    "paso_zuncho", "Mayor espacio libre entre vueltas del zuncho", ("s_libre", "s_max"), "mm", advice="reduzca el paso"
)
SPIRAL_TIGHTEST = _limit(
    "paso_zuncho", "Menor espacio libre entre vueltas del zuncho", ("s_min", "s_libre"), "mm", advice="aumente el paso"
)
