"""Punching, bearing and minimum steel of pad footings."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

SOIL_COVER = 0.075
POSITION_COEFFICIENTS = (40, 30, 20)
"""αs, by the number of free edges at the column."""
LEAST_DEPTH = 0.15
WIDEST_BARS = 0.30

SYMBOLS = concrete_symbols.SYMBOLS | {
    "b_1": ("mm", "lado de la sección crítica en la dirección del momento"),
    "b_2": ("mm", "el otro lado de la sección crítica"),
    "b_o": ("mm", "perímetro de la sección crítica"),
    "n_1": ("", "caras de la sección crítica paralelas a la dirección del momento"),
    "c_1": ("mm", "lado de la columna en la dirección del momento"),
    "c_AB": ("mm", "distancia del centroide de la sección crítica a su cara interior"),
    "M_sc": ("kN*m", "momento en el centroide de la sección crítica"),
    "beta_p": ("", "lado largo sobre lado corto del plinto"),
    "A_s_banda": ("mm2", "acero que, repartido por igual, deja en la banda central el que le toca"),
    "beta": ("", "lado largo sobre lado corto de la columna"),
    "alpha_s": ("", "coeficiente por la posición de la columna"),
    "gamma_v": ("", "fracción del momento que se transmite por cortante"),
    "J_c": ("mm4", "inercia polar de la sección crítica"),
    "J_o": ("mm4", "inercia polar de la sección crítica en la otra dirección"),
    "J_xy": ("mm4", "producto de inercia de la sección crítica, sin signo"),
    "c_o": ("mm", "distancia del centroide a la cara interior, en la otra dirección"),
    "c_e": ("mm", "brazo del vértice más esforzado de la sección crítica"),
    "T_u": ("N", "tracción mayorada en la columna"),
    "v_M": ("MPa", "esfuerzo cortante debido a un momento"),
    "v_Mx": ("MPa", "esfuerzo cortante debido al momento en X"),
    "v_My": ("MPa", "esfuerzo cortante debido al momento en Y"),
    "v_u": ("MPa", "esfuerzo de punzonamiento mayorado"),
    "phiv_c": ("MPa", "resistencia de diseño al punzonamiento"),
    "q_c": ("kN/m2", "presión neta mayorada bajo la columna"),
    "A_1": ("mm2", "área de la columna"),
    "A_2": ("mm2", "área de apoyo semejante a la de la columna"),
    "phiB_n": ("N", "resistencia de diseño al aplastamiento"),
    "phiV_c": ("N", "resistencia de diseño del hormigón a cortante"),
}
_formula = partial(Formula, units=SYMBOLS)
_UNNUMBERED = ACI_318_14.unnumbered()

CRITICAL_PERIMETER = _formula(
    "b_o = 2 * (b_1 + b_2)", title="Perímetro crítico, a d/2 de la columna", reference=GEOMETRY
)
EDGE_PERIMETER = _formula("b_o = 2 * b_1 + b_2", title="Perímetro crítico de borde", reference=GEOMETRY)
CORNER_PERIMETER = _formula("b_o = b_1 + b_2", title="Perímetro crítico de esquina", reference=GEOMETRY)
PUNCHING_FORCE = _formula("V_u = P_u - q_c * b_1 * b_2", title="Fuerza de punzonamiento", reference=STATICS)
SHEAR_SHARE = _formula(
    "gamma_v = 1 - 1 / (1 + 2 / 3 * sqrt(b_1 / b_2))", title="Fracción del momento por cortante", reference=_UNNUMBERED
)
POLAR_INERTIA = _formula(
    "J_c = d * b_1**3 / 6 + b_1 * d**3 / 6 + d * b_2 * b_1**2 / 2", title="Inercia polar", reference=MECHANICS
)
MOMENT_STRESS = _formula("v_M = gamma_v * M_u * b_1 / (2 * J_c)", title="Esfuerzo por momento", reference=_UNNUMBERED)
INERTIA_ALONG_EDGE = _formula(
    "J_c = d * b_1**3 / 12 + b_1 * d**3 / 12 + d * b_2 * b_1**2 / 2",
    title="Inercia polar a lo largo del lindero",
    reference=MECHANICS,
)
OPEN_CENTROID = _formula(
    "c_AB = n_1 * b_1**2 / (2 * (n_1 * b_1 + b_2))", title="Centroide de la sección crítica", reference=GEOMETRY
)
INERTIA_ACROSS_EDGE = _formula(
    "J_c = n_1 * (d * b_1**3 / 12 + b_1 * d**3 / 12 + b_1 * d * (b_1 / 2 - c_AB)**2) + b_2 * d * c_AB**2",
    title="Inercia polar hacia el lindero",
    reference=MECHANICS,
)
CENTROID_MOMENT = _formula(
    "M_sc = M_u + P_u * (b_1 - c_AB - c_1 / 2) - q_c * b_1 * b_2 * (b_1 / 2 - c_AB)",
    title="Momento en el centroide de la sección crítica",
    reference=STATICS,
)
# The farthest fibre, whatever the sense of the moment.
OPEN_MOMENT_STRESS = _formula(
    "v_M = gamma_v * abs(M_sc) * (b_1 - c_AB) / J_c",
    title="Esfuerzo por momento junto al lindero",
    reference=_UNNUMBERED,
)
# An L-shaped section bends about inclined axes, so one moment also stresses it across.
CORNER_PRODUCT = _formula(
    "J_xy = d * b_1**2 * b_2**2 / (4 * (b_1 + b_2))", title="Producto de inercia en la esquina", reference=MECHANICS
)
CORNER_LEVER = _formula(
    "c_e = max(abs(b_1 - c_AB - J_xy / J_o * c_o), abs(J_xy / J_o * (b_2 - c_o) - c_AB), c_AB + J_xy / J_o * c_o)",
    title="Brazo del vértice más esforzado",
    reference=MECHANICS,
)
CORNER_MOMENT_STRESS = _formula(
    "v_M = gamma_v * abs(M_sc) * c_e / (J_c - J_xy**2 / J_o)",
    title="Esfuerzo por momento en la esquina",
    reference=MECHANICS,
)
PUNCHING_STRESS = _formula(
    "v_u = abs(V_u) / (b_o * d) + v_Mx + v_My", title="Esfuerzo de punzonamiento", reference=_UNNUMBERED
)
PUNCHING_STRENGTH = _formula(
    "phiv_c = phi * sqrt(f_c) * min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / b_o))",
    title="Resistencia al punzonamiento",
    reference=_UNNUMBERED,
    empirical=True,
)
ONE_WAY_STRENGTH = _formula(
    "phiV_c = phi * 0.17 * sqrt(f_c) * b * d",
    title="Resistencia a cortante en una dirección",
    reference=ACI_318_14.clause("22.5.5.1"),
    empirical=True,
)
BEARING_STRENGTH = _formula(
    "phiB_n = phi * 0.85 * f_c * A_1 * min(sqrt(A_2 / A_1), 2)",
    title="Resistencia al aplastamiento",
    reference=ACI_318_14_PRACTICE,
)
# The limit is 420 MPa; 410 lets the 4200 kgf/cm² of the trade count as that grade.
SHRINKAGE_STEEL = _formula(
    "A_s_min = piecewise((0.0018 * b * h, f_y >= 410[MPa]), (0.0020 * b * h, f_y < 410[MPa]))",
    title="Acero mínimo",
    reference=ACI_318_14_PRACTICE,
)
# The band holds 2/(β + 1) of the steel in 1/β of the length.
BAND_STEEL = _formula(
    "A_s_banda = 2 * beta_p / (beta_p + 1) * A_s_req",
    title="Acero del lado corto, con la separación de la banda central",
    reference=ACI_318_14_PRACTICE,
)
LEAST_DOWELS = _formula(
    "A_s_min = 0.005 * A_g", title="Acero mínimo entre columna y plinto", reference=ACI_318_14_PRACTICE
)
DOWELS_FOR_FORCE = _formula(
    "A_s_req = max(P_u / (0.65 * f_y) - 0.85 * f_c * A_g / f_y, T_u / (0.9 * f_y), 0[mm2])",
    title="Acero que lleva la carga de la columna al plinto",
    reference=ACI_318_14_PRACTICE,
)
WIDEST_MESH = _formula("s_max = min(3 * h, 300[mm])", title="Separación máxima de la parrilla", reference=CRITERION)

_THICKER = "aumente el espesor del plinto o revise el tipo de cimentación"
_MORE_STEEL = "junte las varillas de la parrilla o aumente su diámetro"
PUNCHING = Rule("punzonamiento", "Punzonamiento en plintos", ("v_u", "phiv_c"), "MPa", _UNNUMBERED, _THICKER)
ONE_WAY_SHEAR = Rule(
    "cortante_plinto", "Cortante en plintos", ("V_u", "phiV_c"), "kN", ONE_WAY_STRENGTH.reference, _THICKER
)
FLEXURE = Rule("flexion_plinto", "Flexión en plintos", ("M_u", "phiM_n"), "kN*m", MECHANICS, _THICKER)
LEAST_STEEL = Rule(
    "acero_minimo", "Acero mínimo en plintos", ("A_s_min", "A_s"), "mm2", ACI_318_14_PRACTICE, _MORE_STEEL, True
)
BEARING = Rule(
    "aplastamiento",
    "Aplastamiento bajo la columna",
    ("P_u", "phiB_n"),
    "kN",
    ACI_318_14_PRACTICE,
    "aumente la columna",
    True,
)
DOWELS = Rule(
    "anclaje_columna",
    "Anclaje de la columna en el plinto",
    ("l_d", "l_disp"),
    "mm",
    ACI_318_14_PRACTICE,
    _THICKER,
    True,
)
BAR_ANCHORAGE = Rule(
    "anclaje_parrilla",
    "Anclaje de la parrilla, con gancho",
    ("l_dh", "l_disp"),
    "mm",
    ACI_318_14_PRACTICE,
    "use varillas más delgadas, o agrande el vuelo o la columna de lindero",
    True,
)
ROOM = Rule(
    "espacio_plinto", "Plinto sin invadir al vecino", ("B", "B_max"), "m", GEOMETRY, "use un plinto combinado", True
)

_limit = partial(Rule, detailing=True)
BAND = _limit(
    "banda_central", "Acero en la banda central", ("A_s_banda", "A_s"), "mm2", ACI_318_14_PRACTICE, _MORE_STEEL
)
DEPTH = _limit("peralte_minimo", "Peralte mínimo del plinto", ("d_min", "d"), "mm", ACI_318_14_PRACTICE, _THICKER)
GIVEN_DEPTH = _limit(
    "peralte_dado",
    "Peralte dado frente al medio de las dos capas",
    ("d", "d_max"),
    "mm",
    GEOMETRY,
    "reduzca d, u omítalo para que se calcule",
)
MOST_STEEL = _limit("cuantia_maxima", "Acero máximo en plintos", ("A_s", "A_s_max"), "mm2", CRITERION, _THICKER)
MESH_SPACING = _limit(
    "separacion_parrilla", "Separación de la parrilla", ("s", "s_max"), "mm", CRITERION, "junte las varillas"
)
DOWEL_AREA = _limit(
    "acero_arranque",
    "Acero entre columna y plinto",
    ("A_s_min", "A_s"),
    "mm2",
    ACI_318_14_PRACTICE,
    "lleve más varillas de la columna hasta la parrilla",
)
