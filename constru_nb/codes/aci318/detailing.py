"""Cover, laps and the shape of hooks."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.aci318 import joints
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.standards import ACI_318_14, ACI_318_14_PRACTICE

TOP_BAR = 1.3
LIGHTWEIGHT = 0.75
LARGEST_THIN_BAR = 16
# Its description, and the clear cover for bars up to Ø16 and for larger ones.
EXPOSURES = {
    "contra_suelo": ("Fundido contra el suelo", SOIL_COVER, SOIL_COVER),
    "intemperie": ("A la intemperie o en contacto con el suelo", 0.040, 0.050),
    "interior_viga_columna": ("Vigas y columnas interiores", 0.040, 0.040),
    "interior_losa_muro": ("Losas, nervios y muros interiores", 0.020, 0.020),
}

SYMBOLS = joints.SYMBOLS | {
    "l_st": ("mm", "longitud del traslape en tracción"),
    "l_ext": ("mm", "extensión recta del gancho"),
    "D": ("mm", "diámetro interior del doblado"),
    "l_0": ("mm", "longitud de anclaje en hormigón de peso normal"),
    "lambda": ("", "factor del hormigón liviano"),
}
_formula = partial(Formula, units=SYMBOLS, reference=ACI_318_14.unnumbered())

LAP = _formula("l_st = max(1.3 * l_d, 300[mm])", title="Traslape de clase B", reference=ACI_318_14_PRACTICE)
# ACI divides only the bond term by λ; dividing the whole length also covers its longer minimum in joints.
IN_LIGHTWEIGHT = _formula("l_d = l_0 / lambda", title="Anclaje en hormigón liviano", reference=CRITERION)
BEND = _formula("D = piecewise((6 * d_b, d_b <= 25[mm]), (8 * d_b, d_b > 25[mm]))", title="Diámetro de doblado")
TAIL_90 = _formula("l_ext = 12 * d_b", title="Extensión del gancho de 90°")
TAIL_180 = _formula("l_ext = max(4 * d_b, 65[mm])", title="Extensión del gancho de 180°")
TAIL_135 = _formula("l_ext = max(6 * d_b, 75[mm])", title="Extensión del gancho de 135° de un estribo")

COVER = Rule("recubrimiento", "Recubrimiento", ("r_min", "r"), "mm", ACI_318_14_PRACTICE, "aumente el recubrimiento")


def least_cover(exposure: str, diameter_mm: float) -> float:
    _, thin, thick = EXPOSURES[exposure]
    return thin if diameter_mm <= LARGEST_THIN_BAR else thick
