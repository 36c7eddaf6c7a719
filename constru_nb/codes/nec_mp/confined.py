"""Unreinforced panels framed by tie columns and ring beams, which are cast after the wall is built."""

from dataclasses import replace
from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.codes.nec_mp import masonry
from constru_nb.codes.nec_mp.masonry import HOUSING, THICKER
from constru_nb.codes.nec_mp.symbols import IN_NEWTONS
from constru_nb.codes.standards import ACI_318_14_PRACTICE, NSR_10

# NSR-10's, each lower than that of NEC-SE-MP.
PHI_COMPRESSION, PHI_TENSION, PHI_SHEAR = 0.65, 0.85, 0.50
LEAST_THICKNESS = 0.100
LEAST_UNIT_STRENGTH = {"maciza": 2e6, "hueca": 3e6}
LEAST_TIE_AREA = 0.02
LEAST_CLEAR_SPACING = 0.025

_NSR = NSR_10.clause("D.10.7")
_formula = partial(masonry.formula, reference=_NSR)
_limit = partial(masonry.limit, reference=HOUSING)

WIDEST_PANEL = _formula(
    "s_max = min(25 * t, 1.5 * H, 4000[mm])", title="Separación máxima de columnas de confinamiento", reference=HOUSING
)
MASONRY_AXIAL = _formula(
    "phiP_n = phi * 0.80 * (0.80 * f_m) * A_md * R_e", title="Resistencia axial de la mampostería sola"
)
SHEAR_STRENGTH = _formula(
    "phiV_n = phi * min(max(sqrt(f_m) / 12 + P_u / (3 * A_e), 0), sqrt(f_m) / 6) * A_e",
    title="Resistencia del muro confinado a cortante",
    units=IN_NEWTONS,
    empirical=True,
)
DIAGONAL = _formula("h_e = sqrt(l_c**2 + H**2)", title="Diagonal del paño", reference=GEOMETRY)
STRUT_AREA = _formula("A_md = h_e / 5 * b_e", title="Área de la biela", reference=NSR_10.clause("D.10.7.8"))
STRUT_FORCE = _formula("P_ud = V_u * h_e / l_w", title="Compresión en la biela", reference=NSR_10.clause("D.10.7.8"))
COUPLE = _formula(
    "DeltaP = (M_u + abs(P_u) * e_c) * x_e / sum(x_i**2)", title="Fuerza del momento en la columna extrema"
)
COLUMN_COMPRESSION = _formula("P_uc = max(P_u / n_c + DeltaP, 0)", title="Compresión en la columna de confinamiento")
COLUMN_TENSION = _formula("T_u = max(DeltaP - P_u / n_c, 0)", title="Tracción en la columna de confinamiento")
COLUMN_STRENGTH = _formula(
    "phiP_n = phi * 0.80 * (0.85 * f_c * (A_g - A_st) + f_y * A_st)",
    title="Resistencia de la columna de confinamiento a compresión",
)
COLUMN_SHEAR = _formula(
    "V_uc = V_u * l_c / (2 * l_w)", title="Cortante en la columna de confinamiento", reference=NSR_10.clause("D.10.7.9")
)
BEAM_SHEAR = _formula(
    "V_uc = V_u * H / (2 * l_w)", title="Cortante en la viga de confinamiento", reference=NSR_10.clause("D.10.7.9")
)
BEAM_TENSION = _formula(
    "T_u = V_u * l_c / l_w", title="Tracción en la viga de confinamiento", reference=NSR_10.clause("D.10.7.10")
)
COLUMN_SHARE = _formula(
    "P_uc = P_u * min(2 * A_g / (t * L), 1 / n_c)",
    title="Carga de la columna para la flexión fuera del plano",
    reference=NSR_10.clause("D.10.7.5.1"),
)
MOMENT_SHARE = _formula("M_uc = M_u * l_t / L", title="Momento de una columna fuera del plano", reference=STATICS)
SHEAR_SHARE = _formula("V_uc = V_u * l_t / L", title="Cortante de una columna fuera del plano", reference=STATICS)
TIE_DEPTH = _formula("d = h - r - d_e - d_b / 2", title="Peralte del elemento de confinamiento", reference=GEOMETRY)
CONCRETE_SHEAR = _formula(
    "V_c = 0.17 * max(1 - T_u / (3.5 * b * h), 0) * sqrt(f_c) * b * d",
    title="Cortante del hormigón en un elemento de confinamiento",
    units=IN_NEWTONS,
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)
STIRRUP_SHEAR = _formula(
    "V_s = min(A_v * f_y * d / s, 0.66 * sqrt(f_c) * b * d)",
    title="Cortante de los estribos en un elemento de confinamiento",
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)
TIE_SHEAR = _formula("phiV_n = phi * (V_c + V_s)", title="Resistencia del elemento de confinamiento a cortante")
LEAST_STEEL = _formula("A_s_min = 0.0075 * A_g", title="Acero mínimo de confinamiento", reference=HOUSING)
CLEAR_SPACING = _formula(
    "s_l = (h - 2 * (r + d_e) - n * d_b) / (n - 1)",
    title="Separación libre en un elemento de confinamiento",
    reference=GEOMETRY,
)
END_SPACING = _formula(
    "s_max = min(100[mm], 1.5 * t)", title="Estribos de confinamiento en los extremos", reference=HOUSING
)
MIDDLE_SPACING = _formula(
    "s_max = min(200[mm], 1.5 * t)", title="Estribos de confinamiento en el centro", reference=HOUSING
)
END_ZONE = _formula(
    "l_o = max(450[mm], 3 * max(b, h), l_e / 6)",
    title="Zona de estribos juntos en un elemento de confinamiento",
    reference=NSR_10.clause("D.10.5.6"),
)

_LARGER, _MORE_STEEL = "agrande la sección", "use más varillas o más gruesas"
SHEAR = replace(masonry.SHEAR, reference=_NSR)
OUT_OF_PLANE_FLEXURE = replace(masonry.OUT_OF_PLANE_FLEXURE, reference=_NSR, symbols=("M_uc", "phiM_n"))
OUT_OF_PLANE_SHEAR = replace(masonry.OUT_OF_PLANE_SHEAR, reference=_NSR, symbols=("V_uc", "phiV_n"), advice=_LARGER)
STRUT = Rule("biela", "Compresión diagonal", ("P_ud", "phiP_n"), "kN", _NSR, f"añada una columna, o {THICKER}")
COMPRESSION = Rule("columna_compresion", "Compresión de la columna", ("P_uc", "phiP_n"), "kN", _NSR, _LARGER)
TENSION = {
    part: Rule(f"{part}_traccion", f"Tracción de la {part}", ("T_u", "phiT_n"), "kN", _NSR, _MORE_STEEL)
    for part in ("columna", "viga")
}
TIE_SHEARS = {
    part: Rule(
        f"{part}_cortante", f"Cortante de la {part}", ("V_uc", "phiV_n"), "kN", _NSR, f"{_LARGER} o los estribos"
    )
    for part in ("columna", "viga")
}
PANEL = _limit(
    "separacion_columnas", "Separación de columnas de confinamiento", ("l_c", "s_max"), "mm", advice="añada una columna"
)
TIE_AREA = _limit("confinamiento_seccion", "Sección mínima", ("A_min", "A_g"), "cm2", advice=_LARGER)
TIE_STEEL = _limit("confinamiento_acero", "Acero longitudinal mínimo", ("A_s_min", "A_st"), "mm2", advice=_MORE_STEEL)
TIE_FIT = _limit(
    "confinamiento_cabida", "Las varillas caben", ("s_min", "s_l"), "mm", reference=ACI_318_14_PRACTICE, advice=_LARGER
)
STIRRUP_SPACING = _limit(
    "confinamiento_estribos", "Separación de estribos", ("s", "s_max"), "mm", advice="junte los estribos"
)
CROSSING = _limit(
    "confinamiento_estribos_cortante",
    "Estribos a medio peralte, porque toman cortante",
    ("s", "s_max"),
    "mm",
    reference=ACI_318_14_PRACTICE,
    advice=f"junte los estribos o {_LARGER}",
)
CONCRETE = _limit(
    "fc_minimo", "Resistencia mínima del hormigón", ("f_min", "f_c"), "MPa", advice="use hormigón de 210 kgf/cm² o más"
)
THICKNESS = _limit("espesor_minimo", "Espesor mínimo del muro", ("t_min", "t"), "mm", advice=masonry.THICKNESS.advice)
