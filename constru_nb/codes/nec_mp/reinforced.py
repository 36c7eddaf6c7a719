"""Walls of hollow units with bars grouted in their cells."""

from constru_nb.calc.check import Rule
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS
from constru_nb.codes.nec_mp.masonry import HOUSING, formula, limit
from constru_nb.codes.nec_mp.symbols import IN_NEWTONS
from constru_nb.codes.standards import NSR_10

PHI_FLEXURE, PHI_OUT_OF_PLANE, PHI_COMPRESSION, PHI_SHEAR = 0.85, 0.80, 0.60, 0.60
LEAST_STRENGTH, GREATEST_STRENGTH, LEAST_MORTAR = 10e6, 28e6, 10e6
LEAST_THICKNESS = 0.120
LEAST_RATIO, LEAST_TOTAL_RATIO = 0.0007, 0.002
THINNEST_BAR = 0.010
LOW_AXIAL_STRESS = 0.10  # of f'm
# By where the horizontal steel lies: bond beams or bed joints.
EFFICIENCY = {"vigas": 0.70, "juntas": 0.35}
WIDEST_HORIZONTAL = {"vigas": 1.2, "juntas": 0.6}
# By whether every cell is grouted.
CRACKING_MARGIN = {True: 1.8, False: 3.0}

LEAST_GROUT = formula("f_cr = max(1.2 * f_m, 10[MPa])", title="Resistencia mínima del mortero de relleno")
SQUASH_LOAD = formula(
    "P_o = min(0.80 * f_m * (A_e - A_st) + A_st * f_y, f_m * A_e)",
    title="Resistencia axial del muro armado sin esbeltez",
    reference=NSR_10.clause("D.5.5"),
)
AXIAL_STRENGTH = formula("phiP_n = phi * 0.80 * P_o * R_e", title="Resistencia axial del muro armado")
GROUTED_RUPTURE = formula(
    "f_r = min(0.33 * sqrt(f_m), 1.6)", title="Módulo de rotura con relleno total", empirical=True
)
HOLLOW_RUPTURE = formula(
    "f_r = min(0.21 * sqrt(f_m), 0.8)", title="Módulo de rotura con relleno parcial", empirical=True
)
CRACKING_MOMENT = formula("M_cr = f_r * b_e * L**2 / 6", title="Momento de agrietamiento del muro")
LEAST_MOMENT = formula("M_min = alpha * M_cr", title="Momento nominal mínimo del muro")
SHEAR_SPAN = formula(
    "m_v = min(max(M_u / (V_u * 0.8 * L), 0.25), 1)", title="Relación de momento a cortante del muro", valid=["V_u > 0"]
)
MASONRY_SHEAR = formula(
    "V_m = (0.23 - 0.13 * m_v) * sqrt(f_m) * A_e", title="Cortante que resiste la mampostería armada", empirical=True
)
MASONRY_SHEAR_IN_TENSION = formula(
    "V_m = max((0.33 - 0.13 * m_v) * sqrt(f_m) * A_e + 0.25 * P_u, 0)",
    title="Cortante que resiste la mampostería armada en tracción",
    units=IN_NEWTONS,
    reference=NSR_10.table("D.5.8-2"),
    empirical=True,
)
# A crack cannot cross more bars than the wall's height holds, however long the wall is.
CRACK_RISE = formula("h_v = min(L, H)", title="Altura que cruza la grieta diagonal", reference=CRITERION)
STEEL_SHEAR = formula(
    "V_s = eta * A_sh * f_y * h_v / s",
    title="Cortante que resiste el refuerzo horizontal",
    reference=NSR_10.clause("D.5.8.4.3"),
)
GREATEST_SHEAR = formula(
    "V_max = min((0.56 - 0.23 * m_v) * sqrt(f_m), 3.0 - 1.3 * m_v) * A_e",
    title="Límite del cortante en el muro armado",
    empirical=True,
)
SHEAR_STRENGTH = formula("phiV_n = phi * min(V_m + V_s, V_max)", title="Resistencia del muro armado a cortante")
OUT_OF_PLANE_MOMENT = formula("phiM_n = phi * R_e * M_n", title="Resistencia del muro armado fuera del plano")
OUT_OF_PLANE_SHEAR = formula(
    "phiV_n = phi * sqrt(f_m) / 6 * l_r * t / 2", title="Resistencia a cortante fuera del plano", empirical=True
)
VERTICAL_RATIO = formula("rho_v = A_st / (t * L)", title="Cuantía vertical del muro", reference=GEOMETRY)
HORIZONTAL_RATIO = formula("rho_h = A_sh / (t * s)", title="Cuantía horizontal del muro", reference=GEOMETRY)
WIDEST_VERTICAL = formula(
    "s_max = min(6 * t, 800[mm])", title="Separación máxima entre celdas armadas", reference=HOUSING
)
# 113 mm² is the Ø12 of NEC-SE-MP.
END_STEEL = formula(
    "A_s_min = max(0.2 * f_cr / f_y * t**2, 113[mm2])", title="Acero mínimo en cada extremo del muro", reference=HOUSING
)
THICKEST_BAR = formula(
    "d_max = piecewise((20[mm], t < 200[mm]), (25[mm], True))", title="Mayor varilla en un muro de mampostería"
)

_MORE_STEEL = "use varillas más gruesas o más juntas"
FLEXURE = Rule(
    "flexion", "Flexocompresión en el plano", ("M_u", "phiM_n"), "kN*m", MECHANICS, "alargue el muro o ponga más acero"
)
TENSION = Rule("traccion", "Tracción del muro", ("T_u", "phiT_n"), "kN", MECHANICS, _MORE_STEEL)
MOMENT = limit("momento_minimo", "Momento mínimo", ("M_min", "M_n"), "kN*m", advice="ponga más acero en los extremos")
STRENGTH = limit(
    "fm_minimo", "Resistencia mínima de la mampostería", ("f_min", "f_m"), "MPa", advice="use piezas más resistentes"
)
TOO_STRONG = limit(
    "fm_maximo", "Resistencia máxima de la mampostería", ("f_m", "f_max"), "MPa", advice="calcule con 28 MPa"
)
MORTAR = limit("mortero", "Resistencia del mortero de pega", ("f_min", "f_cp"), "MPa", advice="use mortero M10 o mejor")
GROUT = limit(
    "mortero_relleno", "Resistencia del relleno", ("f_min", "f_cr"), "MPa", advice="use un relleno más resistente"
)
VERTICAL = limit("cuantia_vertical", "Cuantía vertical mínima", ("rho_min", "rho_v"), "", advice=_MORE_STEEL)
HORIZONTAL = limit("cuantia_horizontal", "Cuantía horizontal mínima", ("rho_min", "rho_h"), "", advice=_MORE_STEEL)
TOTAL = limit("cuantia_total", "Suma de las dos cuantías", ("rho_min", "rho_total"), "", advice=_MORE_STEEL)
BALANCE = limit(
    "cuantia_relativa",
    "Cuantía vertical de al menos media horizontal",
    ("rho_min", "rho_v"),
    "",
    advice="ponga más acero vertical",
)
VERTICAL_SPACING = limit(
    "separacion_vertical",
    "Separación de las varillas verticales",
    ("s", "s_max"),
    "mm",
    reference=HOUSING,
    advice="arme más celdas",
)
HORIZONTAL_SPACING = limit(
    "separacion_horizontal", "Separación del refuerzo horizontal", ("s", "s_max"), "mm", advice="arme más hiladas"
)
ENDS = limit(
    "acero_extremo",
    "Acero en cada extremo",
    ("A_s_min", "A_s"),
    "mm2",
    reference=HOUSING,
    advice="use varillas mayores",
)
THICKEST = limit("diametro_maximo", "Diámetro máximo", ("d_b", "d_max"), "mm", advice="use más varillas, más delgadas")
THINNEST = limit("diametro_minimo", "Diámetro mínimo", ("d_min", "d_b"), "mm", advice="use varillas de 10 mm o más")
FIT = limit(
    "cabida",
    "El acero ocupa hasta la mitad del hueco",
    ("d_b", "d_max"),
    "mm",
    reference=CRITERION,
    advice="use varillas más delgadas, o deje más sitio para el mortero",
)
