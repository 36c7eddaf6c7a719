"""Proportioning, curing and acceptance of concrete. Known from practice: no text was at hand to confirm them."""

from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import Reference
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import ACI_318_14_PRACTICE

CURING_DAYS = 7
TEST_AGE_DAYS = 28
VOLUME_PER_TEST, AREA_PER_TEST = 110, 460  # m³ and m²

SYMBOLS = concrete_symbols.SYMBOLS | {
    "f_cr": ("MPa", "resistencia media para la que se dosifica la mezcla"),
    "f_ensayo": ("MPa", "menor resistencia que se acepta en un ensayo"),
}
_formula = partial(Formula, units=SYMBOLS, valid=["f_c > 0"])

MIX_STRENGTH = _formula(
    "f_cr = piecewise((f_c + 7[MPa], f_c < 21[MPa]), (f_c + 8.3[MPa], f_c <= 35[MPa]),"
    " (1.1 * f_c + 5[MPa], f_c > 35[MPa]))",
    title="Resistencia media de la mezcla, sin historial de ensayos",
    reference=Reference("ACI 301"),
)
LOWEST_TEST = _formula(
    "f_ensayo = f_c - max(3.5[MPa], 0.1 * f_c)",
    title="Menor resultado aceptable de un ensayo",
    reference=ACI_318_14_PRACTICE,
)
