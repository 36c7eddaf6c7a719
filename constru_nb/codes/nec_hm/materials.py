"""Concrete, steel, bar sizes and strength reduction factors."""

import math

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.units import GRAVITY
from constru_nb.codes.concrete_symbols import SYMBOLS
from constru_nb.codes.standards import ACI_318_14_PRACTICE, NEC_SE_HM

STEEL_MODULUS = 200e9
ULTIMATE_STRAIN = 0.003
BLOCK_STRESS_RATIO = 0.85
LEAST_STRENGTH = 21e6
LEAST_STRENGTH_AS_TRADED = 210 * GRAVITY * 1e4
HIGHEST_SEISMIC_YIELD = 420e6

PHI = NEC_SE_HM.table(12)
PHI_TENSION, PHI_TIED, PHI_SHEAR, PHI_BEARING = 0.90, 0.65, 0.75, 0.65

STOCKED_BARS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32)
MAIN_BARS = tuple(diameter for diameter in STOCKED_BARS if diameter >= 12)
STIRRUP_BARS = (10, 12, 14, 16)

MODULUS = Formula(
    "E_c = 4700 * sqrt(f_c)",
    title="Módulo de elasticidad del hormigón",
    units=SYMBOLS,
    reference=NEC_SE_HM.clause("3.3.3"),
    empirical=True,
    valid=["f_c > 0"],
)
BLOCK_DEPTH_RATIO = Formula(
    "beta_1 = piecewise((0.85, f_c <= 28), (0.85 - 0.05 * (f_c - 28) / 7, 28 < f_c < 56), (0.65, f_c >= 56))",
    title="Profundidad relativa del bloque de compresión",
    units=SYMBOLS,
    reference=NEC_SE_HM.clause("4.2"),
    empirical=True,
)

STRENGTH = Rule(
    "fc_minimo",
    "Resistencia mínima del hormigón",
    ("f_min", "f_c"),
    "MPa",
    NEC_SE_HM.clause("3.3"),
    "use hormigón de 21 MPa (210 kgf/cm²) o más",
    detailing=True,
)
YIELD = Rule(
    "fy_maximo",
    "Fluencia máxima del acero en pórticos especiales",
    ("f_y", "f_y_max"),
    "MPa",
    ACI_318_14_PRACTICE,
    "use acero de 420 MPa (4200 kgf/cm²)",
    detailing=True,
)


def bar_area(diameter_mm: float) -> float:
    return math.pi * (diameter_mm / 1000) ** 2 / 4
