"""Active thrust of a granular fill on a vertical plane, per metre of wall, with water and earthquake."""

from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS, Reference
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.standards import NEC_SE_GC

RANKINE, MONONOBE_OKABE = Reference("Teoría de Rankine"), Reference("Método de Mononobe-Okabe")
WATER = 9.81e3
INCREMENT_HEIGHT = 0.6

SYMBOLS = hazard.SYMBOLS | {
    "phi_s": ("°", "ángulo de fricción del relleno"),
    "beta": ("°", "inclinación del relleno"),
    "psi": ("°", "inclinación de la gravedad aparente durante el sismo"),
    "gamma": ("kN/m3", "peso unitario del relleno"),
    "gamma_sat": ("kN/m3", "peso unitario del relleno saturado"),
    "gamma_sum": ("kN/m3", "peso unitario del relleno sumergido"),
    "gamma_w": ("kN/m3", "peso unitario del agua"),
    "H": ("m", "altura sobre la que actúa el empuje"),
    "h_w": ("m", "altura del agua"),
    "q": ("kN/m2", "sobrecarga sobre el relleno"),
    "K_a": ("", "coeficiente de empuje activo"),
    "K_ae": ("", "coeficiente de empuje activo con sismo"),
    "k_h": ("", "coeficiente sísmico horizontal"),
    "r_w": ("", "peso total sobre peso efectivo de la cuña de falla"),
    "E_a": ("kN/m", "empuje activo del relleno"),
    "E_q": ("kN/m", "empuje de la sobrecarga"),
    "E_w": ("kN/m", "empuje del agua"),
    "DeltaE": ("kN/m", "incremento sísmico del empuje"),
    "y_a": ("m", "altura a la que actúa el empuje del relleno"),
}
_formula = partial(Formula, units=SYMBOLS, reference=RANKINE)

LEVEL_COEFFICIENT = _formula("K_a = (1 - sin(phi_s)) / (1 + sin(phi_s))", title="Coeficiente de empuje activo")
SLOPED_COEFFICIENT = _formula(
    """K_a = cos(beta) * ((cos(beta) - sqrt(cos(beta)**2 - cos(phi_s)**2))
        / (cos(beta) + sqrt(cos(beta)**2 - cos(phi_s)**2)))""",
    title="Coeficiente de empuje activo con talud",
    valid=["0 <= beta < phi_s < 90"],
)
DRY_THRUST = _formula("E_a = K_a * gamma * H**2 / 2", title="Empuje activo del relleno")
SUBMERGED_WEIGHT = _formula("gamma_sum = gamma_sat - gamma_w", title="Peso del relleno sumergido", reference=STATICS)
WET_THRUST = _formula(
    "E_a = K_a * (gamma * H**2 - (gamma - gamma_sum) * h_w**2) / 2", title="Empuje efectivo del relleno con agua"
)
WET_THRUST_HEIGHT = _formula(
    "y_a = (gamma * H**3 - (gamma - gamma_sum) * h_w**3) / (3 * (gamma * H**2 - (gamma - gamma_sum) * h_w**2))",
    title="Altura del empuje efectivo",
    reference=STATICS,
)
SURCHARGE_THRUST = _formula("E_q = K_a * q * H", title="Empuje de la sobrecarga")
WATER_THRUST = _formula("E_w = gamma_w * h_w**2 / 2", title="Empuje del agua", reference=STATICS)

SEISMIC_COEFFICIENT = _formula(
    "k_h = 0.6 * Z * F_a", title="Coeficiente sísmico horizontal", reference=NEC_SE_GC.clause("4.2.2")
)
_angle = partial(Formula, units=SYMBOLS | {"psi": ("rad", SYMBOLS["psi"][1])})
DRY_ANGLE = _angle("psi = atan(k_h)", title="Ángulo sísmico", reference=MONONOBE_OKABE)
# Pore water moves with the soil: it adds to the wedge's mass but not to its effective weight.
WEDGE_MASS_RATIO = _formula(
    "r_w = 1 + gamma_w * h_w**2 / (gamma * H**2 - (gamma - gamma_sum) * h_w**2)",
    title="Peso total sobre peso efectivo de la cuña",
    reference=CRITERION,
)
WET_ANGLE = _angle("psi = atan(r_w * k_h)", title="Ángulo sísmico con agua", reference=CRITERION)
LEVEL_SEISMIC_COEFFICIENT = _formula(
    "K_ae = cos(phi_s - psi)**2 / (cos(psi)**2 * (1 + sqrt(sin(phi_s) * sin(phi_s - psi) / cos(psi)))**2)",
    title="Coeficiente de empuje con sismo",
    reference=MONONOBE_OKABE,
    valid=["0 <= psi <= phi_s < 90"],
)
# The thrust stays parallel to the slope, so that with no earthquake this is Rankine's coefficient.
SLOPED_SEISMIC_COEFFICIENT = _formula(
    """K_ae = cos(phi_s - psi)**2 / (cos(psi) * cos(beta + psi)
        * (1 + sqrt(sin(phi_s + beta) * sin(phi_s - beta - psi) / (cos(beta + psi) * cos(beta))))**2)""",
    title="Coeficiente de empuje con sismo y talud",
    reference=MONONOBE_OKABE,
    valid=["psi >= 0", "beta >= 0", "beta + psi <= phi_s < 90"],
)
SEISMIC_INCREMENT = _formula(
    "DeltaE = (K_ae / K_a - 1) * (E_a + E_q)", title="Incremento sísmico del empuje", reference=MONONOBE_OKABE
)

HAS_SOLUTION = Rule(
    "equilibrio_relleno",
    "Equilibrio del relleno con sismo",
    ("psi_total", "phi_s"),
    "°",
    MONONOBE_OKABE,
    "el relleno desliza por sí solo y el empuje no tiene solución; tienda el talud, drene el agua, use un relleno "
    "de más fricción o encargue un estudio de desplazamientos",
    detailing=True,
)
