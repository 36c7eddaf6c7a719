"""Strong column, joint shear and anchorage."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

PHI_JOINT = 0.85
CONFINING_WIDTH_SHARE = 0.75
SHEAR_COEFFICIENTS = {"cuatro caras confinadas": 1.7, "tres caras, o dos opuestas": 1.2, "otros casos": 1.0}
JOINTS = ACI_318_14.clause("18.8")
STRONG_COLUMN_CLAUSE = ACI_318_14.clause("18.7.3.2")

SYMBOLS = concrete_symbols.SYMBOLS | {
    "M_nb_i": ("kN*m", "momento nominal de cada viga que llega al nudo"),
    "M_nc_i": ("kN*m", "momento nominal de cada columna que llega al nudo"),
    "M_pr_i": ("kN*m", "momento probable de cada viga que llega al nudo"),
    "M_req": ("kN*m", "resistencia que deben sumar las columnas del nudo"),
    "SigmaM_nc": ("kN*m", "suma de los momentos nominales de las columnas del nudo"),
    "b_ala": ("mm", "ancho de losa que colabora a un lado de la viga"),
    "h_f": ("mm", "espesor de la losa"),
    "s_w": ("m", "distancia libre a la viga paralela"),
    "H": ("m", "distancia entre los puntos medios de las columnas"),
    "V_col": ("kN", "cortante de la columna superior"),
    "V_j": ("N", "cortante horizontal en el nudo"),
    "gamma": ("", "coeficiente de confinamiento del nudo"),
    "h_c": ("mm", "lado de la columna en la dirección de la viga"),
    "b_col": ("mm", "lado de la columna perpendicular a la viga"),
    "A_j": ("mm2", "área efectiva del nudo"),
    "l_dh": ("mm", "longitud de desarrollo con gancho"),
    "l_d": ("mm", "longitud de desarrollo de una varilla recta"),
    "psi_t": ("", "factor por la posición de la varilla"),
    "k_d": ("", "coeficiente de adherencia, por diámetro y recubrimiento"),
    "phiT_n": ("N", "resistencia de diseño a tracción"),
    "h_min": ("mm", "dimensión mínima"),
}
_formula = partial(Formula, units=SYMBOLS)

INNER_OVERHANG = _formula(
    "b_ala = min(8 * h_f, s_w / 2, l_n / 8)", title="Ala efectiva de una viga interior", reference=ACI_318_14_PRACTICE
)
EDGE_OVERHANG = _formula(
    "b_ala = min(6 * h_f, s_w / 2, l_n / 12)", title="Ala efectiva de una viga de borde", reference=ACI_318_14_PRACTICE
)
REQUIRED_COLUMN_MOMENTS = _formula(
    "M_req = 1.2 * sum(M_nb_i)", title="Resistencia exigida a las columnas", reference=STRONG_COLUMN_CLAUSE
)
COLUMN_MOMENTS = _formula(
    "SigmaM_nc = sum(M_nc_i)", title="Resistencia de las columnas", reference=STRONG_COLUMN_CLAUSE
)
COLUMN_SHEAR = _formula("V_col = sum(M_pr_i) / H", title="Cortante de la columna", reference=STATICS)
JOINT_SHEAR = _formula("V_j = 1.25 * f_y * A_s - V_col", title="Cortante en el nudo", reference=JOINTS)
JOINT_AREA = _formula("A_j = h_c * min(b_col, b_w + h_c)", title="Área efectiva del nudo", reference=JOINTS)
JOINT_STRENGTH = _formula(
    "phiV_n = phi * gamma * sqrt(f_c) * A_j", title="Resistencia del nudo", reference=JOINTS, empirical=True
)
THROUGH_BAR_DEPTH = _formula(
    "h_min = 20 * d_b", title="Lado de columna para varillas pasantes", reference=ACI_318_14.clause("18.8.2.3")
)
STRONG_THROUGH_BAR_DEPTH = _formula(
    "h_min = 20 * d_b * max(f_y / 420[MPa], 1)",
    title="Lado de columna para varillas pasantes de alta resistencia",
    reference=CRITERION,
)
JOINT_HOOK = _formula(
    "l_dh = max(f_y * d_b / (5.4 * sqrt(f_c)), 8 * d_b, 150)",
    title="Anclaje con gancho en el nudo",
    reference=ACI_318_14.clause("18.8.5"),
    empirical=True,
)
AXIAL_TENSION = _formula("phiT_n = 0.9 * f_y * A_st", title="Resistencia de la columna a tracción", reference=MECHANICS)
STRAIGHT_LENGTH = _formula(
    "l_d = max(f_y * psi_t * d_b / (k_d * sqrt(f_c)), 300)",
    title="Longitud de desarrollo",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)
HOOK_LENGTH = _formula(
    "l_dh = max(0.24 * f_y * d_b / sqrt(f_c), 8 * d_b, 150)",
    title="Anclaje con gancho",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)
COMPRESSION_LENGTH = _formula(
    "l_d = max(0.24 * f_y * d_b / sqrt(f_c), 0.043 * f_y * d_b, 200)",
    title="Anclaje en compresión",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)

_BIGGER = "aumente la sección de la columna"
STRONG_COLUMN = Rule(
    "columna_fuerte", "Columna fuerte y viga débil", ("M_req", "SigmaM_nc"), "kN*m", STRONG_COLUMN_CLAUSE, _BIGGER
)
SHEAR = Rule(
    "cortante_nudo", "Cortante en nudos", ("V_j", "phiV_n"), "kN", JOINTS, f"{_BIGGER} o el peralte de la viga"
)
THROUGH_BARS = Rule(
    "adherencia_nudo",
    "Varillas que atraviesan el nudo",
    ("h_min", "h_c"),
    "mm",
    THROUGH_BAR_DEPTH.reference,
    _BIGGER,
    True,
)
HOOKS = Rule(
    "anclaje_nudo", "Anclaje de varillas en el nudo", ("l_dh", "l_disp"), "mm", JOINT_HOOK.reference, _BIGGER, True
)
BEAM_WITHIN_COLUMN = Rule(
    "ancho_maximo",
    "Viga no más ancha que la columna",
    ("b_w", "b_col"),
    "mm",
    CRITERION,
    "no se calculan nudos con varillas fuera de la columna: ensanche la columna",
    True,
)
BEAM_STEEL_YIELDS = Rule(
    "fluencia_viga",
    "Acero de viga y losa bajo la cuantía balanceada",
    ("A_s", "A_s_b"),
    "mm2",
    MECHANICS,
    "aumente la sección de la viga o reduzca ese acero",
    True,
)
COLUMN_CONTINUITY = Rule(
    "continuidad_columna",
    "Columna no mayor que la de abajo",
    ("h_sup", "h_c"),
    "mm",
    CRITERION,
    "sus varillas no tendrían dónde anclarse: aumente la columna inferior",
    True,
)


def bond_coefficient(diameter_mm: float, well_spaced: bool) -> float:
    if diameter_mm <= 18:
        return 2.1 if well_spaced else 1.4
    return 1.7 if well_spaced else 1.1
