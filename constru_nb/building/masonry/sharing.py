"""How a rigid slab shares a storey's shear among its piers: by stiffness, with real and accidental torsion."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from constru_nb.building.masonry.plan import Pier, Plan
from constru_nb.building.masonry.wall_list import Point
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, MECHANICS, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats

CRACKING = 0.5
"""Of the gross stiffness, in bending and in shear."""

SYMBOLS = {
    "k": ("kN/m", "rigidez lateral del tramo"),
    "k_i": ("kN/m", "rigidez lateral de cada tramo"),
    "K": ("kN/m", "rigidez lateral del piso en la dirección"),
    "c_f": ("", "fracción de la rigidez que queda tras el agrietamiento"),
    "E_m": ("MPa", "módulo de elasticidad de la mampostería"),
    "G_m": ("MPa", "módulo de cortante de la mampostería"),
    "t_e": ("m", "espesor efectivo del muro"),
    "L": ("m", "longitud del muro o del tramo"),
    "H": ("m", "altura del entrepiso"),
    "c_i": ("m", "coordenada del eje de cada tramo"),
    "c_r": ("m", "coordenada del centro de rigidez"),
    "c_v": ("m", "coordenada por la que pasa el cortante del piso"),
    "r_i": ("m", "distancia del eje de cada tramo al centro de rigidez"),
    "r": ("m", "distancia, con signo, del eje del tramo al centro de rigidez"),
    "J": ("kN*m", "rigidez del piso a torsión"),
    "e": ("m", "excentricidad real, con signo"),
    "e_a": ("m", "excentricidad accidental"),
    "A_x": ds.SYMBOLS["A_x"],
    "B": ds.SYMBOLS["B"],
    "e_o": ("m", "excentricidad real más accidental del sismo perpendicular"),
    "V_p": ("kN", "cortante sísmico del piso"),
    "V_d": ("kN", "cortante directo del tramo"),
    "V_t": ("kN", "cortante del tramo por torsión"),
    "V_o": ("kN", "cortante del tramo por la torsión del sismo perpendicular"),
    "V_E": ("kN", "cortante sísmico del tramo"),
    "M_E": ("kN*m", "momento sísmico al pie del tramo"),
    "M_sup": ("kN*m", "momento sísmico de los tramos que carga"),
    "theta": ("", "giro del tramo de abajo, en su cabeza"),
    "Delta_E": ds.SYMBOLS["Delta_E"],
}
_formula = partial(Formula, units=SYMBOLS, reference=MECHANICS)

STIFFNESS = _formula(
    "k = c_f * t_e * L / (4 * H**3 / (E_m * L**2) + 1.2 * H / G_m)", title="Rigidez del tramo en voladizo"
)
STOREY_STIFFNESS = _formula("K = sum(k_i)", title="Rigidez de los muros del piso")
CENTRE = _formula("c_r = sum(k_i * c_i) / K", title="Centro de rigidez")
TWIST_STIFFNESS = _formula("J = sum(k_i * r_i**2)", title="Rigidez de los muros a torsión")
ECCENTRICITY = _formula("e = c_v - c_r", title="Excentricidad real", reference=STATICS)
ACCIDENTAL = _formula(
    "e_a = 0.05 * B * A_x", title="Excentricidad accidental", reference=ds.ACCIDENTAL_TORQUE.reference
)
DIRECT = _formula("V_d = V_p * k / K", title="Cortante directo")
TWIST = _formula("V_t = V_p * k * max(e * r + e_a * abs(r), 0[m2]) / J", title="Cortante por torsión, que nunca alivia")
CROSS_TWIST = _formula("V_o = V_p * k * e_o * abs(r) / J", title="Cortante por el sismo perpendicular")
SHEAR = _formula(
    "V_E = max(V_d + V_t + 0.3 * V_o, 0.3 * (V_d + V_t) + V_o)", title="Cortante sísmico del tramo", reference=CRITERION
)
MOMENT = _formula("M_E = V_E * H + M_sup", title="Momento sísmico del tramo", reference=STATICS)
PIER_DRIFT = _formula(
    "Delta_E = V_E / (k * H) + 6 * M_sup * H / (c_f * E_m * t_e * L**3) + theta", title="Deriva elástica del tramo"
)


@dataclass(frozen=True, eq=False)
class Diaphragm:
    """Pairs are by the direction of the force, so `eccentricity[0]` is measured along Y."""

    stiffness: Mapping[Pier, float]
    totals: tuple[float, ...]
    centre: Point
    twist: float
    eccentricity: tuple[float, ...]
    accidental: tuple[float, ...]
    torsion_ratio: tuple[float, ...]

    def shear(self, sheet: Worksheet, pier: Pier, storey_shear: float) -> tuple[float, float]:
        """The direct share, and the design shear."""
        axis, k = pier.axis, self.stiffness[pier]
        turning = {"V_p": storey_shear, "k": k, "r": pier.at - self.centre[1 - axis], "J": self.twist}
        direct = sheet.step(DIRECT, V_p=storey_shear, k=k, K=self.totals[axis])
        twist = sheet.step(TWIST, e=self.eccentricity[axis], e_a=self.accidental[axis], **turning)
        cross = sheet.step(CROSS_TWIST, e_o=abs(self.eccentricity[1 - axis]) + self.accidental[1 - axis], **turning)
        return direct, sheet.step(SHEAR, V_d=direct, V_t=twist, V_o=cross)


def diaphragm(sheet: Worksheet, plan: Plan, stiffness: Mapping[Pier, float], shear_centre: Floats) -> Diaphragm:
    totals, across = [], []
    for axis, name in enumerate("XY"):
        k, at = np.array([(stiffness[pier], pier.at) for pier in plan.piers if pier.axis == axis]).T
        totals.append(sheet.step(STOREY_STIFFNESS, f"K_{name}", f"en {name}", k_i=k))
        across.append(sheet.step(CENTRE, f"{'yx'[axis]}_r", k_i=k, c_i=at, K=totals[axis]))
    k, arms = np.array([(stiffness[pier], pier.at - across[pier.axis]) for pier in plan.piers]).T
    twist = sheet.step(TWIST_STIFFNESS, k_i=k, r_i=arms)
    real, accidental, ratios = [], [], []
    for axis, name in enumerate("XY"):
        note, breadth = f"sismo en {name}", plan.size[1 - axis]
        e = sheet.step(ECCENTRICITY, "", note, c_v=shear_centre[1 - axis], c_r=across[axis])
        edges = plan.lines[1 - axis][[0, -1]] - across[axis]
        # Each edge's displacement over that of the centre of stiffness, for either sense of the accidental torsion.
        moved = 1 + totals[axis] / twist * np.outer([e - 0.05 * breadth, e + 0.05 * breadth], edges)
        ratio = float((np.abs(moved).max(axis=1) / np.maximum(moved.mean(axis=1), 1e-9)).max())
        sheet.value("r_t", f"Desplazamiento máximo sobre el promedio de los extremos, {note}", ratio, "", MECHANICS)
        factor = ds.TORSIONAL_AMPLIFICATION.si(delta_max=ratio, delta_prom=1)
        sheet.value(
            "A_x", "Amplificación torsional: (rt/1,2)², entre 1 y 3", factor, "", ds.TORSIONAL_AMPLIFICATION.reference
        )
        real.append(e)
        accidental.append(sheet.step(ACCIDENTAL, "", note, B=breadth, A_x=factor))
        ratios.append(ratio)
    return Diaphragm(
        stiffness, tuple(totals), Point(*across[::-1]), twist, tuple(real), tuple(accidental), tuple(ratios)
    )
