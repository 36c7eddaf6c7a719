"""What reinforced and confined walls share: moduli, slenderness, net section and bending with axial load."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS
from constru_nb.codes.nec_mp.symbols import SYMBOLS
from constru_nb.codes.standards import NEC_SE_MP, NEC_SE_VIVIENDA, NSR_10

MP, HOUSING = NEC_SE_MP.unnumbered(), NEC_SE_VIVIENDA.unnumbered()
MODULUS_RATIOS = {"hormigon": 900, "arcilla": 750}
BLOCK_STRESS_RATIO = 0.80  # NSR-10's; NEC-SE-MP has 0.85
BLOCK_DEPTH_RATIO = 0.85
GREATEST_SLENDERNESS = 25
THICKEST_JOINT = 0.020
RECOMMENDED_UNIT_STRENGTH = {"armada": 7e6, "confinada": 10e6}

formula = partial(Formula, units=SYMBOLS, reference=MP)
limit = partial(Rule, reference=MP, detailing=True)

MODULUS = formula("E_m = min(k_E * f_m, 20000[MPa])", title="Módulo de elasticidad de la mampostería")
SHEAR_MODULUS = formula("G_m = 0.4 * E_m", title="Módulo de corte de la mampostería")
EFFECTIVE_HEIGHT = formula("h_e = k * H", title="Altura efectiva del muro", reference=NSR_10.unnumbered())
SLENDERNESS_RATIO = formula("lambda_m = h_e / t", title="Esbeltez del muro de mampostería")
NEC_REDUCTION = formula("R_NEC = max(1 - (h_e / (40 * t))**3, 0)", title="Reducción por esbeltez de NEC-SE-MP")
NSR_REDUCTION = formula(
    "R_NSR = piecewise((1 - (h_e / (42 * t))**2, h_e / t <= 30), ((21 * t / h_e)**2, True))",
    title="Reducción por esbeltez de NSR-10",
    reference=NSR_10.clause("D.5.5"),
)
REDUCTION = formula("R_e = min(R_NEC, R_NSR)", title="Reducción por esbeltez que rige", reference=CRITERION)
NET_THICKNESS = formula(
    "b_e = 2 * t_p + (t - 2 * t_p) * l_r / L", title="Espesor efectivo con piezas huecas", reference=GEOMETRY
)
NET_AREA = formula("A_e = b_e * L", title="Área efectiva del muro", reference=GEOMETRY)
TENSION_STRENGTH = formula("phiT_n = phi * A_st * f_y", title="Tracción que resiste el acero", reference=MECHANICS)
TRANSITION = formula(
    "phi = phi_f - (phi_f - phi_c) * min(max(P_u / (0.10 * f_k * A_e), 0), 1)",
    title="Factor de reducción entre flexión y compresión",
    reference=CRITERION,
)
NOMINAL_LOAD = formula("P_n = P_u / (phi * R_e)", title="Carga axial nominal en el muro", reference=MECHANICS)
NOMINAL_MOMENT = formula(
    "M_n = C * (h / 2 - y_C) + sum(T_i * (d_i - h / 2))",
    title="Momento nominal por compatibilidad de deformaciones",
    reference=MECHANICS,
)
DESIGN_MOMENT = formula("phiM_n = phi * R_e * M_n", title="Resistencia del muro a flexión", reference=CRITERION)
BOTH_PLANES = formula("r_s = r_1 + r_2", title="Flexión simultánea en los dos planos", reference=CRITERION)

THICKER = "aumente el espesor o la resistencia de la mampostería"
SLENDERNESS = Rule(
    "esbeltez", "Esbeltez del muro", ("lambda_m", "lambda_max"), "", MP, "aumente el espesor o reduzca la altura libre"
)
AXIAL = Rule("axial", "Compresión del muro", ("P_u", "phiP_n"), "kN", NSR_10.unnumbered(), THICKER)
SHEAR = Rule("cortante", "Cortante del muro", ("V_u", "phiV_n"), "kN", MP, f"alargue el muro, o {THICKER}")
OUT_OF_PLANE_FLEXURE = Rule(
    "flexion_fuera", "Flexión fuera del plano", ("M_u", "phiM_n"), "kN*m", MP, "aumente el espesor o el acero vertical"
)
OUT_OF_PLANE_SHEAR = Rule("cortante_fuera", "Cortante fuera del plano", ("V_u", "phiV_n"), "kN", MP, THICKER)
COMBINED = Rule(
    "flexion_combinada", "Flexión en los dos planos", ("r_s", "r_max"), "", CRITERION, "aumente el acero o el espesor"
)
THICKNESS = limit("espesor_minimo", "Espesor mínimo del muro", ("t_min", "t"), "mm", advice="use piezas más anchas")
JOINT = limit(
    "junta",
    "Espesor de la junta de mortero",
    ("e_j", "e_max"),
    "mm",
    reference=CRITERION,
    advice="use juntas de 10 a 15 mm",
)
UNIT_STRENGTH = limit(
    "resistencia_pieza",
    "Resistencia mínima de la pieza",
    ("f_min", "f_cu"),
    "MPa",
    reference=HOUSING,
    advice="use piezas más resistentes",
)
