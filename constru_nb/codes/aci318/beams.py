"""Flexural strength, shear and capacity shear."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

OVERSTRENGTH = 1.25
LEAST_BAR_GAP = 0.025
MOST_LEG_SPACING = 0.35
MOST_UNTIED_GAP = 0.15
HINGE_DEPTHS = 2
HINGE_CONCRETE_SHEAR = ACI_318_14.clause("18.6.5.2")

SYMBOLS = concrete_symbols.SYMBOLS | {
    "l_b": ("m", "longitud del bastón desde la cara de la columna"),
    "l_d": ("mm", "longitud de desarrollo de una varilla recta"),
    "M_pr_i_neg": ("kN*m", "momento probable negativo en el extremo inicial"),
    "M_pr_j_neg": ("kN*m", "momento probable negativo en el extremo final"),
    "M_pr_neg": ("kN*m", "momento probable negativo"),
    "M_pr_pos": ("kN*m", "momento probable positivo"),
    "V_p": ("kN", "cortante que equilibra los momentos probables"),
    "V_g": ("kN", "cortante de las cargas gravitacionales mayoradas"),
    "w_u": ("kN/m", "carga gravitacional mayorada, promediada en la luz libre"),
    "V_s_max": ("N", "mayor cortante que pueden tomar los estribos"),
    "phiV_n_max": ("N", "mayor cortante de diseño que admite la sección"),
    "A_v_min": ("mm2", "área mínima de estribos"),
    "a_v": ("mm2/mm", "área de ramas que pide el cortante, por unidad de longitud"),
}
_formula = partial(Formula, units=SYMBOLS)
_CAPACITY_DESIGN = ACI_318_14.clause("18.6.5.1")

BLOCK_DEPTH = _formula("a = A_s * f_y / (0.85 * f_c * b)", title="Bloque de compresión", reference=MECHANICS)
NOMINAL_MOMENT = _formula("M_n = A_s * f_y * (d - a / 2)", title="Momento nominal", reference=MECHANICS)
DESIGN_MOMENT = _formula("phiM_n = phi * A_s * f_y * (d - a / 2)", title="Resistencia a flexión", reference=MECHANICS)
STEEL_STRAIN = _formula(
    "epsilon_t = 0.003 * (beta_1 * d / a - 1)", title="Deformación del acero en tracción", reference=MECHANICS
)
REDUCTION_FACTOR = _formula(
    """phi = piecewise(
        (0.65, epsilon_t <= epsilon_y),
        (0.65 + 0.25 * ((epsilon_t - epsilon_y) / (0.005 - epsilon_y)), epsilon_y < epsilon_t < 0.005),
        (0.90, epsilon_t >= 0.005))""",
    title="Factor de reducción de resistencia",
    reference=ACI_318_14.table("21.2.2"),
)
EXTRA_BAR_LENGTH = _formula(
    "l_b = max(l_n / 4 + max(d, 12 * d_b), l_d)", title="Longitud de los bastones", reference=ACI_318_14_PRACTICE
)
PROBABLE_MOMENT = _formula(
    "M_pr = 1.25 * A_s * f_y * (d - 1.25 * A_s * f_y / (2 * 0.85 * f_c * b))",
    title="Momento probable",
    reference=_CAPACITY_DESIGN,
)
SWAY_SHEAR = _formula(
    "V_p = max(M_pr_i_neg + M_pr_pos, M_pr_pos + M_pr_j_neg) / l_n",
    title="Cortante por momentos probables",
    reference=_CAPACITY_DESIGN,
    valid=["l_n > 0"],
)
EQUAL_ENDS_SHEAR = _formula(
    "V_p = (M_pr_neg + M_pr_pos) / l_n",
    title="Cortante por momentos probables, con extremos iguales",
    reference=_CAPACITY_DESIGN,
    valid=["l_n > 0"],
)
GRAVITY_SHEAR = _formula("V_g = w_u * l_n / 2", title="Cortante gravitacional", reference=STATICS)
CAPACITY_SHEAR = _formula("V_e = max(V_p + V_g, V_u)", title="Cortante de diseño", reference=_CAPACITY_DESIGN)
CONCRETE_SHEAR = _formula(
    "V_c = 0.17 * sqrt(f_c) * b_w * d",
    title="Resistencia del hormigón a cortante",
    reference=ACI_318_14.clause("22.5.5.1"),
    empirical=True,
    valid=["0 < f_c <= 68.89"],  # √f'c is capped at 8.3 MPa
)
STIRRUP_SHEAR = _formula(
    "V_s = A_v * f_yt * d / s", title="Resistencia de los estribos", reference=ACI_318_14.clause("22.5.10.5.3")
)
MOST_STIRRUP_SHEAR = _formula(
    "V_s_max = 0.66 * sqrt(f_c) * b_w * d",
    title="Límite del aporte de los estribos",
    reference=ACI_318_14.unnumbered(),
    empirical=True,
)
SECTION_SHEAR = _formula(
    "phiV_n_max = phi * (V_c + V_s_max)",
    title="Mayor cortante que admite la sección",
    reference=ACI_318_14.unnumbered(),
)
DESIGN_SHEAR = _formula(
    "phiV_n = phi * (V_c + min(V_s, V_s_max))", title="Resistencia a cortante", reference=ACI_318_14.unnumbered()
)
LEAST_STIRRUPS = _formula(
    "A_v_min = max(0.062 * sqrt(f_c), 0.35) * b_w * s / f_yt",
    title="Área mínima de estribos",
    reference=ACI_318_14.unnumbered(),
    empirical=True,
)
HINGE_SPACING = _formula(
    "s_max = min(d / 4, 6 * d_b, 150[mm])",
    title="Separación máxima en la rótula",
    reference=ACI_318_14.clause("18.6.4.4"),
)
MIDDLE_SPACING = _formula(
    "s_max = piecewise((min(d / 2, 600[mm]), V_e <= phi * (V_c + V_s_max / 2)), (min(d / 4, 300[mm]), True))",
    title="Separación máxima fuera de la rótula",
    reference=ACI_318_14.clause("18.6.4"),
)
SPACING_FOR_SHEAR = _formula(
    MIDDLE_SPACING.equation, title="Separación máxima por cortante en vigas", reference=ACI_318_14_PRACTICE
)
REQUIRED_STIRRUPS = _formula(
    "a_v = max(V_u / phi - V_c, 0[N]) / (f_yt * d)",
    title="Estribos requeridos por cortante",
    reference=ACI_318_14.clause("22.5.10.5.3"),
)

_BIGGER = "aumente la sección de la viga"
SHEAR = Rule("cortante", "Cortante por capacidad en vigas", ("V_e", "phiV_n"), "kN", _CAPACITY_DESIGN, _BIGGER)
SHEAR_SECTION = Rule(
    "seccion_cortante",
    "Sección de viga a cortante",
    ("V_e", "phiV_n_max"),
    "kN",
    ACI_318_14.unnumbered(),
    _BIGGER,
    True,
)


class ShearRules(NamedTuple):
    strength: Rule
    section: Rule


BY_CAPACITY = ShearRules(SHEAR, SHEAR_SECTION)
BY_ANALYSIS = ShearRules(
    Rule(
        "cortante",
        "Cortante en vigas",
        ("V_u", "phiV_n"),
        "kN",
        ACI_318_14.unnumbered(),
        "acerque o engruese los estribos",
    ),
    replace(SHEAR_SECTION, symbols=("V_u", "phiV_n_max")),
)
STIRRUP_AREA = Rule(
    "estribos_minimos", "Estribos mínimos en vigas", ("A_v_min", "A_v"), "mm2", ACI_318_14.unnumbered(), detailing=True
)
STIRRUP_SPACING = Rule(
    "separacion_estribos",
    "Separación de estribos en vigas",
    ("s", "s_max"),
    "mm",
    ACI_318_14.clause("18.6.4"),
    "junte los estribos, use varillas más gruesas o aumente el peralte",
    True,
)
BARS_FIT = Rule(
    "separacion_varillas",
    "Espacio libre entre varillas de viga",
    ("e_min", "e_libre"),
    "mm",
    ACI_318_14_PRACTICE,
    "ensanche la viga",
    True,
)
STIRRUP_LEGS = Rule(
    "ramas_estribo",
    "Una varilla arriba y abajo por cada rama",
    ("n_ramas", "n_varillas"),
    "",
    ACI_318_14_PRACTICE,
    _BIGGER,
    True,
)
TIED_BARS = Rule(
    "ramas_estribo",
    "Ramas que amarran las varillas en la rótula",
    ("n_min", "n_ramas"),
    "",
    ACI_318_14_PRACTICE,
    "añada una vincha",
    True,
)
TEMPERATURE = Rule(
    "acero_temperatura",
    "Acero por retracción y temperatura",
    ("A_s_min", "A_st"),
    "mm2",
    ACI_318_14_PRACTICE,
    "añada varillas",
    True,
)
