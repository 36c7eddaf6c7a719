"""Strip footings under bearing walls: the minimum table, and the soil and the beam beyond it."""

from dataclasses import dataclass
from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, MECHANICS, STATICS
from constru_nb.calc.units import GRAVITY
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.codes.nec_vivienda.shear import SOURCE
from constru_nb.codes.standards import ACI_318_14_PRACTICE


@dataclass(frozen=True, slots=True)
class LeastStrip:
    """Sizes in metres; diameters in millimetres."""

    width: float
    depth: float
    bar_diameter: int
    bar_count: int = 4
    stirrup_diameter: int = 8
    stirrup_spacing: float = 0.20
    dowel_diameter: int = 10

    @property
    def steel_area(self) -> float:
        return self.bar_count * bar_area(self.bar_diameter)


LEAST_STRIPS = {1: LeastStrip(0.25, 0.20, 10), 2: LeastStrip(0.30, 0.30, 12)}
"""By the number of storeys."""
LEAST_CONCRETE = 18e6
TABLE_YIELD = 4200 * GRAVITY * 1e4
"""The table's bars are of 420 MPa, which the trade sells as 4200 kgf/cm²."""

SYMBOLS = {
    "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
    "gamma_s": ("kN/m3", "peso unitario del relleno"),
    "D_f": ("m", "profundidad de desplante"),
    "h_z": ("m", "altura del cimiento"),
    "B_z": ("m", "ancho del cimiento"),
    "q_0": ("kN/m2", "presión del cimiento y su relleno"),
    "P": ("kN", "carga de servicio del tramo"),
    "L_a": ("m", "longitud de cimiento en que se reparte el tramo"),
    "q": ("kN/m2", "presión sobre el suelo"),
    "q_adm": ("kN/m2", "presión admisible del suelo"),
    "t": ("m", "espesor del muro"),
    "b": ("m", "ancho de la sección o de su cara comprimida"),
    "M_u": ("kN*m", "momento mayorado"),
    "V_u": ("kN", "cortante mayorado"),
}
_formula = partial(Formula, units=SYMBOLS, reference=STATICS)

OVERBURDEN = _formula("q_0 = gamma_h * h_z + gamma_s * (D_f - h_z)", title="Peso del cimiento corrido y su relleno")
MEAN_PRESSURE = _formula("q = P / (B_z * L_a) + q_0", title="Presión bajo un tramo de muro")
# The soil is taken at its allowable pressure, with the largest load factor.
LEDGE_MOMENT = _formula(
    "M_u = 1.6 * q_adm * b * ((B_z - t) / 2)**2 / 2", title="Momento en el vuelo del cimiento", reference=CRITERION
)
LEDGE_SHEAR = _formula(
    "V_u = 1.6 * q_adm * b * max((B_z - t) / 2 - (h_z - 0.05[m]), 0[m])",
    title="Cortante en el vuelo del cimiento",
    reference=CRITERION,
)
PLAIN_SHEAR = Formula(
    "phiV_s = phi * 0.11 * sqrt(f_c) * b * (h - 50)",
    title="Cortante del hormigón sin acero",
    units={
        "phiV_s": ("N", "resistencia de diseño a cortante del hormigón sin acero"),
        "phi": ("", "factor de reducción de resistencia"),
        "f_c": ("MPa", "resistencia del hormigón a compresión"),
        "b": ("mm", "ancho de la sección o de su cara comprimida"),
        "h": ("mm", "altura o espesor de la sección"),
    },
    reference=ACI_318_14_PRACTICE,
    empirical=True,
)

_WIDER = "ensanche el cimiento, alargue el muro o mejore el suelo"
_DEEPER = "aumente la altura del cimiento, y el desplante si hace falta"
_limit = partial(Rule, detailing=True)
CONCRETE = _limit(
    "cimiento_hormigon", "Hormigón del cimiento", ("f_min", "f_c"), "MPa", SOURCE, "use un hormigón mejor"
)
WIDTH = _limit("cimiento_ancho", "Ancho mínimo del cimiento", ("B_min", "B_z"), "mm", SOURCE, "ensanche el cimiento")
DEPTH = _limit("cimiento_altura", "Altura mínima del cimiento", ("h_min", "h_z"), "mm", SOURCE, _DEEPER)
STEEL = _limit("cimiento_acero", "Acero mínimo del cimiento", ("A_s_min", "A_s"), "mm2", SOURCE)
ROOM = _limit("cimiento_espacio", "Cimiento sin invadir al vecino", ("B_z", "B_max"), "m", CRITERION, "únalos en uno")
ANCHORAGE = _limit(
    "cimiento_anclaje", "Anclaje del muro en el cimiento", ("l_dh", "l_disp"), "mm", ACI_318_14_PRACTICE, _DEEPER
)
DUCTILITY = _limit(
    "cimiento_ductilidad", "Ductilidad del cimiento", ("epsilon_min", "epsilon_t"), "", ACI_318_14_PRACTICE, _DEEPER
)
PRESSURE = Rule("presion_suelo", "Presión sobre el suelo", ("q", "q_adm"), "kN/m2", STATICS, _WIDER)
SEISMIC_PRESSURE = Rule(
    "presion_suelo_sismo", "Presión sobre el suelo con sismo", ("q", "q_adm"), "kN/m2", STATICS, _WIDER
)
OVERTURNING = Rule(
    "volcamiento", "Volcamiento del muro con su cimiento", ("M_v", "M_r"), "kN*m", STATICS, "alargue el muro"
)
FLEXURE = Rule("cimiento_flexion", "Flexión del cimiento bajo un vano", ("M_u", "phiM_n"), "kN*m", MECHANICS, _DEEPER)
SHEAR = Rule(
    "cimiento_cortante", "Cortante del cimiento bajo un vano", ("V_u", "phiV_n"), "kN", ACI_318_14_PRACTICE, _DEEPER
)
LEDGE_BENDING = _limit(
    "cimiento_vuelo_flexion",
    "Flexión en el vuelo del cimiento",
    ("M_u", "phiM_s"),
    "kN*m",
    ACI_318_14_PRACTICE,
    _DEEPER,
)
LEDGE_SHEARING = _limit(
    "cimiento_vuelo_cortante",
    "Cortante en el vuelo del cimiento",
    ("V_u", "phiV_s"),
    "kN",
    ACI_318_14_PRACTICE,
    _DEEPER,
)
