"""Least slab depth at which deflections need not be computed."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14_PRACTICE

MOST_TWO_WAY_RATIO = 2.0
# Span over depth, by the number of continuous ends.
SOLID_SPAN_RATIOS, RIBBED_SPAN_RATIOS = (20, 24, 28), (16, 18.5, 21)

SYMBOLS = concrete_symbols.SYMBOLS | {
    "h_min": ("mm", "dimensión mínima"),
    "l_n": ("mm", "luz libre"),
    "L": ("m", "luz entre ejes"),
    "beta": ("", "luz libre larga sobre luz libre corta"),
    "alpha_fm": ("", "rigidez relativa media de las vigas del paño"),
    "n_L": ("", "relación entre luz y espesor, según la continuidad"),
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

DEPTH = Rule(
    "espesor_losa",
    "Espesor de losa",
    ("h_min", "h"),
    "mm",
    ACI_318_14_PRACTICE,
    "use una losa más gruesa o acorte las luces",
)
