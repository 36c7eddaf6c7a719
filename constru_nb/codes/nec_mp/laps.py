"""Laps of bars within grout or mortar. Our sources for NEC-SE-MP give none."""

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION

# The development length of TMS 402, with its older limit of five diameters on the cover. The 1.3 is ours: these
# laps lie at the foot of the wall, where its bars yield.
GROUTED_LAP = Formula(
    "l_e = max(1.3 * 1.5 * gamma * d_b**2 * f_y / (min(K, 5 * d_b) * sqrt(f_m)), 300)",
    title="Traslape dentro de la mampostería",
    units={
        "l_e": ("mm", "longitud del traslape"),
        "gamma": ("", "factor por el diámetro de la varilla"),
        "d_b": ("mm", "diámetro de la varilla"),
        "f_y": ("MPa", "fluencia del acero"),
        "K": ("mm", "menor distancia de la varilla a la cara del muro o a su vecina"),
        "f_m": ("MPa", "resistencia de la mampostería"),
    },
    reference=CRITERION,
    empirical=True,
)


def size_factor(diameter: int) -> float:
    return 1.0 if diameter <= 16 else 1.3 if diameter <= 22 else 1.5
