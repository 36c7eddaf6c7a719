"""Immediate and long-term deflection of a rectangular beam under uniform service load."""

from functools import partial
from typing import NamedTuple

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY, MECHANICS, STATICS
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14_PRACTICE


class Support(NamedTuple):
    """The moment is w·L² over `moment_divisor`: at midspan, by the approximate coefficients, or at a root."""

    description: str
    moment_divisor: float


SUPPORTS = {
    "simple": Support("Simplemente apoyada", 8),
    "un_extremo_continuo": Support("Con un extremo continuo", 11),
    "ambos_continuos": Support("Con ambos extremos continuos", 16),
    "voladizo": Support("En voladizo", 2),
}
SPAN_RATIOS = (16, 18.5, 21)  # span over depth, by the number of continuous ends
LIVE_LIMIT, FRAGILE_LIMIT, STURDY_LIMIT = 360, 480, 240

SYMBOLS = concrete_symbols.SYMBOLS | {
    "L": ("m", "luz entre ejes"),
    "w": ("kN/m", "carga de servicio"),
    "h_min": ("mm", "dimensión mínima"),
    "n_L": ("", "relación entre luz y altura, según la continuidad"),
    "n_M": ("", "divisor del momento, según los apoyos"),
    "M_a": ("kN*m", "momento de servicio"),
    "M_cr": ("kN*m", "momento de agrietamiento"),
    "f_r": ("MPa", "módulo de rotura del hormigón"),
    "I_g": ("cm4", "inercia bruta"),
    "I_cr": ("cm4", "inercia de la sección agrietada"),
    "I_e": ("cm4", "inercia efectiva"),
    "n": ("", "relación entre los módulos del acero y del hormigón"),
    "k_n": ("mm", "profundidad del eje neutro elástico"),
    "A_s_comp": ("mm2", "área del acero en compresión"),
    "lambda_d": ("", "factor de deflexión diferida"),
    "f_sost": ("", "fracción permanente de la carga viva"),
    "Delta": ("mm", "deflexión inmediata"),
    "Delta_D": ("mm", "deflexión inmediata por carga muerta"),
    "Delta_DL": ("mm", "deflexión inmediata por carga muerta y viva"),
    "Delta_L": ("mm", "deflexión inmediata por carga viva"),
    "Delta_dif": ("mm", "deflexión que ocurre tras construir las paredes"),
    "Delta_max": ("mm", "deflexión admisible"),
    "n_Delta": ("", "luz sobre deflexión admisible"),
}
_formula = partial(Formula, units=SYMBOLS, reference=ACI_318_14_PRACTICE)

LEAST_DEPTH = _formula("h_min = L / n_L * (0.4 + f_y / 700[MPa])", title="Altura mínima de una viga")
RUPTURE = _formula("f_r = 0.62 * sqrt(f_c)", title="Módulo de rotura", empirical=True)
GROSS_INERTIA = _formula("I_g = b * h**3 / 12", title="Inercia bruta de la viga", reference=GEOMETRY)
CRACKING_MOMENT = _formula("M_cr = f_r * I_g / (h / 2)", title="Momento de agrietamiento")
MODULAR_RATIO = _formula("n = E_s / E_c", title="Relación modular", reference=MECHANICS)
NEUTRAL_AXIS = _formula(
    "k_n = n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)", title="Eje neutro elástico", reference=MECHANICS
)
CRACKED_INERTIA = _formula(
    "I_cr = b * k_n**3 / 3 + n * A_s * (d - k_n)**2", title="Inercia agrietada", reference=MECHANICS
)
SERVICE_MOMENT = _formula("M_a = w * L**2 / n_M", title="Momento de servicio")
EFFECTIVE_INERTIA = _formula(
    "I_e = piecewise((I_g, M_a <= M_cr), (min(I_cr + (I_g - I_cr) * (M_cr / M_a)**3, I_g), M_a > M_cr))",
    title="Inercia efectiva",
)
SPAN_DEFLECTION = _formula(
    "Delta = (1.2 * M_a - 0.2 * w * L**2 / 8) * (5 * L**2 / (48 * E_c * I_e))",
    title="Deflexión en el centro de la luz",
    reference=MECHANICS,
)
TIP_DEFLECTION = _formula("Delta = w * L**4 / (8 * E_c * I_e)", title="Deflexión en la punta", reference=MECHANICS)
LIVE_DEFLECTION = _formula("Delta_L = Delta_DL - Delta_D", title="Deflexión por carga viva", reference=STATICS)
CREEP_FACTOR = _formula("lambda_d = 2 / (1 + 50 * A_s_comp / (b * d))", title="Factor de deflexión a cinco años")
LATE_DEFLECTION = _formula(
    "Delta_dif = lambda_d * (Delta_D + f_sost * Delta_L) + Delta_L", title="Deflexión tras construir las paredes"
)
LIMIT = _formula("Delta_max = L / n_Delta", title="Deflexión admisible")

_DEEPER = "aumente el peralte de la viga"
DEPTH = Rule("altura_viga", "Altura de viga por deflexión", ("h_min", "h"), "mm", ACI_318_14_PRACTICE, _DEEPER, True)
LIVE = Rule("deflexion", "Deflexión por carga viva", ("Delta_L", "Delta_max"), "mm", ACI_318_14_PRACTICE, _DEEPER)
LATE = Rule("deflexion", "Deflexión a largo plazo", ("Delta_dif", "Delta_max"), "mm", ACI_318_14_PRACTICE, _DEEPER)
