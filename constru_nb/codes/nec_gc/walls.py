"""Stability of a retaining wall: its weights, its equilibrium about the toe, and the limits on it."""

from dataclasses import dataclass
from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.codes.nec_gc import earth_pressure
from constru_nb.codes.standards import NEC_SE_GC

SAFETY = NEC_SE_GC.table(5)

SYMBOLS = earth_pressure.SYMBOLS | {
    "b": ("m", "franja de muro que se calcula"),
    "B": ("m", "ancho de la base"),
    "L_p": ("m", "longitud de la puntera"),
    "L_t": ("m", "longitud del talón"),
    "t_p": ("m", "espesor de la pantalla"),
    "t_b": ("m", "espesor de la base"),
    "h_p": ("m", "altura de la pantalla sobre la base"),
    "H_m": ("m", "altura del muro, con su base"),
    "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
    "W": ("kN/m", "peso por metro de muro"),
    "U": ("kN/m", "subpresión del agua bajo la base"),
    "F_I": ("kN/m", "fuerza de inercia"),
    "y_I": ("m", "altura del centro de las masas"),
    "W_i": ("kN/m", "cada peso"),
    "V_i": ("kN/m", "cada fuerza vertical, hacia abajo"),
    "F_i": ("kN/m", "cada fuerza horizontal"),
    "x_i": ("m", "distancia de cada fuerza al borde de la puntera"),
    "y_i": ("m", "altura de cada fuerza"),
    "N": ("kN/m", "fuerza vertical sobre el suelo"),
    "F_h": ("kN/m", "suma de las fuerzas horizontales"),
    "M_r": ("kN*m", "momento que resiste el volcamiento"),
    "M_v": ("kN*m", "momento de volcamiento"),
    "mu": ("", "coeficiente de fricción entre la base y el suelo"),
    "FS_v": ("", "factor de seguridad al volcamiento"),
    "FS_d": ("", "factor de seguridad al deslizamiento"),
    "e": ("m", "excentricidad de la resultante"),
    "e_max": ("m", "excentricidad admitida"),
    "q_max": ("kN/m2", "presión máxima sobre el suelo"),
}
_formula = partial(Formula, units=SYMBOLS, reference=STATICS)

HEEL = _formula("L_t = B - L_p - t_p", title="Longitud del talón", reference=GEOMETRY)
STEM_HEIGHT = _formula("h_p = H_m - t_b", title="Altura de la pantalla", reference=GEOMETRY)
THRUST_HEIGHT = _formula("H = H_m + L_t * tan(beta)", title="Altura del relleno al final del talón", reference=GEOMETRY)
STEM_WEIGHT = _formula("W = gamma_h * t_p * h_p", title="Peso de la pantalla")
BASE_WEIGHT = _formula("W = gamma_h * t_b * B", title="Peso de la base del muro")
FILL_WEIGHT = _formula("W = gamma * L_t * h_p", title="Peso del relleno sobre el talón")
SATURATION_WEIGHT = _formula("W = (gamma_sat - gamma) * L_t * (h_w - t_b)", title="Peso que añade la saturación")
WEDGE_WEIGHT = _formula("W = gamma * L_t**2 * tan(beta) / 2", title="Peso del talud sobre el talón")
SURCHARGE_WEIGHT = _formula("W = q * L_t", title="Sobrecarga sobre el talón")
UPLIFT = _formula("U = gamma_w * h_w * B / 2", title="Subpresión bajo el muro")
INERTIA = _formula("F_I = k_h * sum(W_i)", title="Fuerza de inercia", reference=CRITERION)
MASS_HEIGHT = _formula("y_I = sum(W_i * y_i) / sum(W_i)", title="Altura de la fuerza de inercia")

NORMAL_FORCE = _formula("N = sum(V_i)", title="Fuerza vertical del muro sobre el suelo")
DRIVING_FORCE = _formula("F_h = sum(F_i)", title="Fuerza horizontal sobre el muro")
RESISTING_MOMENT = _formula("M_r = b * sum(V_i * x_i)", title="Momento estabilizador del muro")
OVERTURNING_MOMENT = _formula("M_v = b * sum(F_i * y_i)", title="Momento de volcamiento del muro")
WET_OVERTURNING_MOMENT = _formula(
    "M_v = b * (sum(F_i * y_i) + U * (2 * B / 3))", title="Momento de volcamiento del muro, con subpresión"
)
OVERTURNING_SAFETY = _formula("FS_v = M_r / M_v", title="Seguridad al volcamiento")
SLIDING_SAFETY = _formula("FS_d = mu * N / F_h", title="Seguridad al deslizamiento")
ECCENTRICITY = _formula(
    "e = abs(B / 2 - (M_r - M_v) / (N * b))", title="Excentricidad en la base del muro", valid=["N > 0"]
)
PEAK_PRESSURE = _formula(
    "q_max = piecewise((N / B * (1 + 6 * e / B), e <= B / 6), (2 * N / (3 * (B / 2 - e)), e > B / 6))",
    title="Presión máxima bajo el muro",
    valid=["0 <= e < B / 2"],
)
STATIC_ECCENTRICITY = _formula("e_max = B / 6", title="Excentricidad admitida en muros", reference=SAFETY)
SEISMIC_ECCENTRICITY = _formula("e_max = B / 4", title="Excentricidad admitida en muros con sismo", reference=SAFETY)


@dataclass(frozen=True, slots=True)
class Condition:
    """Static or pseudo-static. `suffix` ends its check ids, its JSON names and its input keys."""

    name: str
    suffix: str
    least_overturning: float
    least_sliding: float
    most_eccentricity: Formula

    def _rule(self, id: str, title: str, symbols: tuple[str, str], unit: str, advice: str) -> Rule:
        return Rule(id + self.suffix, f"{title} {self.name}", symbols, unit, SAFETY, advice)

    @property
    def overturning(self) -> Rule:
        return self._rule("volcamiento", "Volcamiento", ("FS_min", "FS_v"), "", "ensanche la base")

    @property
    def sliding(self) -> Rule:
        advice = "alargue el talón, drene el relleno o mejore la fricción de la base"
        return self._rule("deslizamiento", "Deslizamiento", ("FS_min", "FS_d"), "", advice)

    @property
    def eccentricity(self) -> Rule:
        return self._rule("excentricidad", "Excentricidad", ("e", "e_max"), "m", "ensanche la base")

    @property
    def bearing(self) -> Rule:
        title, advice = f"Presión sobre el suelo {self.name}", "alargue la puntera o mejore el suelo"
        return Rule(f"presion_suelo{self.suffix}", title, ("q_max", "q_adm"), "kN/m2", STATICS, advice)


STATIC = Condition("sin sismo", "", 3.0, 1.6, STATIC_ECCENTRICITY)
SEISMIC = Condition("con sismo", "_sismo", 2.0, 1.05, SEISMIC_ECCENTRICITY)
