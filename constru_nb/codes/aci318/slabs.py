"""Slabs: least depth, moment coefficients, shear, and limits on their steel."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, MECHANICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

MOST_TWO_WAY_RATIO = 2.0
# Span over depth, by the number of continuous ends.
SOLID_SPAN_RATIOS, RIBBED_SPAN_RATIOS = (20, 24, 28), (16, 18.5, 21)
SOLID_CANTILEVER_RATIO, RIBBED_CANTILEVER_RATIO = 10, 8
# Widest spacing of bars, in slab depths.
TWO_WAY_SPACING, ONE_WAY_SPACING, SHRINKAGE_SPACING = 2, 3, 5

# Divisors of w·ln² in continuous one-way slabs, and the conditions for their use.
END_SPAN, INNER_SPAN = 11, 16
OUTER_SUPPORT, MIDDLE_OF_TWO_SPANS, FIRST_INNER_SUPPORT, INNER_SUPPORT = 24, 9, 10, 11
FIRST_INNER_SHEAR = 1.15
MOST_ADJACENT_SPAN_RATIO, MOST_LIVE_TO_DEAD = 1.2, 3

# A rectangular beam at 0.5 is near 1 with its flanges, where ACI first gives the beams all of the slab's shear.
LEAST_BEAM_STIFFNESS, AMPLE_BEAM_STIFFNESS = 0.5, 1.0
# Over this the depth no longer depends on the beams; under this other, a discontinuous edge needs 10 % more depth.
FULL_BEAM_STIFFNESS, LEAST_EDGE_STIFFNESS = 2.0, 0.8

SYMBOLS = concrete_symbols.SYMBOLS | {
    "h_min": ("mm", "dimensión mínima"),
    "l_n": ("mm", "luz libre"),
    "L": ("m", "luz entre ejes"),
    "beta": ("", "luz libre larga sobre luz libre corta"),
    "alpha_fm": ("", "rigidez relativa media de las vigas del paño"),
    "n_L": ("", "relación entre luz y espesor, según la continuidad"),
    "t": ("mm", "espesor de la loseta"),
    "b_n": ("mm", "ancho del nervio"),
    "s_n": ("mm", "distancia entre ejes de nervios"),
    "b_v": ("m", "ancho de la viga"),
    "h_v": ("m", "altura de la viga"),
    "h_eq": ("m", "espesor de la losa maciza de igual inercia"),
    "alpha_v": ("", "rigidez de la viga más larga frente a la losa"),
    "L_v": ("m", "luz de la viga entre sus apoyos"),
    "h_0": ("mm", "espesor mínimo con vigas de borde rígidas"),
    "n_s": ("", "separación máxima, en espesores"),
    "k_n": ("", "factor de la resistencia a cortante de los nervios"),
    "phiV_c": ("N", "resistencia de diseño del hormigón a cortante"),
}
_formula = partial(Formula, units=SYMBOLS, reference=ACI_318_14_PRACTICE)

TWO_WAY_DEPTH = _formula(
    """h_min = piecewise(
        (max(l_n * (0.8 + f_y / 1400) / (36 + 9 * beta), 90), alpha_fm > 2),
        (max(l_n * (0.8 + f_y / 1400) / (36 + 5 * beta * (alpha_fm - 0.2)), 125), 0.2 < alpha_fm <= 2),
        (max(l_n / 30, 125), alpha_fm <= 0.2))""",
    title="Espesor mínimo de una losa en dos direcciones",
    empirical=True,
)
ONE_WAY_DEPTH = _formula(
    "h_min = L / n_L * (0.4 + f_y / 700[MPa])", title="Espesor mínimo de una losa en una dirección"
)
BEAM_STIFFNESS = _formula(
    "alpha_v = b_v * h_v**3 / (L * h_eq**3)", title="Rigidez de la viga más larga del paño", reference=MECHANICS
)
# The slab follows the beam's curvature, which grows with the square of its span.
LONG_BEAM_STIFFNESS = _formula(
    "alpha_v = b_v * h_v**3 / (L * h_eq**3) * (L / L_v)**2",
    title="Rigidez de una viga más larga que el paño",
    reference=CRITERION,
)
FLEXIBLE_EDGE_DEPTH = _formula("h_min = 1.1 * h_0", title="Espesor mínimo con una viga de borde flexible")
# Outside the joist limits a rib is a beam, which goes without stirrups only up to half its strength.
JOIST_FACTOR = _formula(
    "k_n = piecewise((1.1, b_n >= 100 and h <= 3.5 * b_n and s_n - b_n <= 750), (0.5, True))",
    title="Factor de cortante de nervios sin estribos",
    empirical=True,
)
RIB_SHEAR = _formula(
    "phiV_c = phi * k_n * 0.17 * sqrt(f_c) * b_w * d", title="Resistencia de los nervios a cortante", empirical=True
)
SOLID_SHEAR = _formula(
    "phiV_c = phi * 0.17 * sqrt(f_c) * b * d",
    title="Resistencia de la losa maciza a cortante",
    reference=ACI_318_14.clause("22.5.5.1"),
    empirical=True,
)
MOST_STEEL = _formula(
    "A_s_max = 0.85 * f_c * b * 0.375 * beta_1 * d / f_y",
    title="Acero máximo de una losa controlada por tracción",
    reference=MECHANICS,
)
MOST_FLANGED_STEEL = _formula(
    "A_s_max = 0.85 * f_c * b * min(0.375 * beta_1 * d, t) / f_y",
    title="Acero máximo con la compresión dentro de la loseta",
    reference=MECHANICS,
)
WIDEST_SPACING = _formula("s_max = min(n_s * h, 450[mm])", title="Separación máxima en una losa")

DEPTH = Rule(
    "espesor_losa",
    "Espesor de losa",
    ("h_min", "h"),
    "mm",
    ACI_318_14_PRACTICE,
    "use una losa más gruesa o acorte las luces",
)
STIFF_BEAMS = Rule(
    "rigidez_vigas",
    "Vigas rígidas para apoyar la losa",
    ("alpha_min", "alpha_v"),
    "",
    CRITERION,
    "aumente el peralte de las vigas: con vigas banda o muy flexibles no vale la teoría de placas sobre apoyos fijos",
    True,
)
BACK_SPAN = Rule(
    "anclaje_volado",
    "Losa que ancla el volado",
    ("l_req", "l_disp"),
    "m",
    CRITERION,
    "acorte el volado o aléjelo del hueco: su acero superior debe entrar en la losa de atrás",
    True,
)
TRIMMING = Rule(
    "borde_hueco", "Acero en el borde del hueco", ("A_s_req", "A_s"), "mm2", CRITERION, "rodee el hueco con vigas", True
)
FLEXURE = Rule(
    "flexion_losa", "Flexión en losas", ("M_u", "phiM_n"), "kN*m", MECHANICS, "use más acero o una losa más gruesa"
)
SHEAR = Rule(
    "cortante_losa",
    "Cortante en losas",
    ("V_u", "phiV_c"),
    "kN",
    SOLID_SHEAR.reference,
    "use una losa más gruesa",
)
RIBS_SHEAR = Rule(
    "cortante_losa",
    "Cortante en nervios",
    ("V_u", "phiV_c"),
    "kN",
    ACI_318_14_PRACTICE,
    "macice una franja más ancha junto a los apoyos, ensanche allí los nervios o use una losa más gruesa",
)
_limit = partial(Rule, reference=ACI_318_14_PRACTICE, detailing=True)
STEEL_FLOOR = _limit("acero_minimo_losa", "Acero mínimo en losas", ("A_s_min", "A_s"), "mm2", advice="use más acero")
STEEL_CEILING = _limit(
    "acero_maximo_losa",
    "Acero máximo en losas",
    ("A_s", "A_s_max"),
    "mm2",
    reference=CRITERION,
    advice="use una losa más gruesa, con menos acero",
)
SHRINKAGE = _limit(
    "acero_temperatura", "Acero de retracción y temperatura", ("A_s_min", "A_s"), "mm2", advice="use más acero"
)
SPACING = _limit(
    "separacion_losa", "Separación de varillas en losas", ("s", "s_max"), "mm", advice="junte las varillas"
)
BARS_FIT = _limit(
    "ancho_nervio",
    "Varillas que caben en el nervio",
    ("b_req", "b_n"),
    "mm",
    reference=GEOMETRY,
    advice="use menos varillas por nervio",
)
