"""The spiral of a circular column."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.codes.nec_hm import frames

PHI_SPIRAL = 0.75

SYMBOLS = frames.SYMBOLS | {
    "rho_s": ("", "cuantía volumétrica del zuncho"),
    "d_e": ("mm", "diámetro del estribo o zuncho"),
    "D_c": ("mm", "diámetro del núcleo, medido por fuera del zuncho"),
}
_formula = partial(Formula, units=SYMBOLS)

REQUIRED_RATIO = _formula(
    "rho_s = (f_c / f_yt) * max(0.45 * (A_g / A_ch - 1), 0.12)",
    title="Cuantía de zuncho requerida",
    reference=frames.CONFINEMENT,
)
# One turn is measured along the axis of the bar, which is shorter than the outside of the core.
PLACED_RATIO = _formula(
    "rho_s = pi * d_e**2 * (D_c - d_e) / (D_c**2 * s)", title="Cuantía del zuncho colocado", reference=GEOMETRY
)

CONFINEMENT = Rule(
    frames.COLUMN_CONFINEMENT.id,
    "Confinamiento con zuncho",
    ("rho_s_req", "rho_s"),
    "%",
    frames.CONFINEMENT,
    "reduzca el paso o use un zuncho más grueso",
    detailing=True,
)
