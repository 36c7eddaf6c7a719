"""A centred square pad footing against the soil: pressure, eccentricity and uplift."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.soil_pressure import peak_pressure, pressure_planes

SYMBOLS = {
    "B": ("m", "lado del plinto"),
    "h": ("m", "altura o espesor de la sección"),
    "d": ("m", "peralte efectivo"),
    "D_f": ("m", "profundidad de desplante"),
    "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
    "gamma_s": ("kN/m3", "peso unitario del relleno"),
    "q_0": ("kN/m2", "presión del plinto y su relleno"),
    "f_D": ("", "factor de la carga muerta en la combinación"),
    "P": ("kN", "carga axial de la columna"),
    "N": ("kN", "carga vertical total sobre el suelo"),
    "M": ("kN*m", "momento en el pie de la columna"),
    "V": ("kN", "cortante en el pie de la columna"),
    "e": ("m", "excentricidad de la resultante"),
    "e_x": ("m", "excentricidad en X"),
    "e_y": ("m", "excentricidad en Y"),
    "q_max": ("kN/m2", "presión máxima sobre el suelo"),
    "q_u": ("kN/m2", "mayor presión neta mayorada"),
    "v": ("m", "vuelo del plinto desde la cara de la columna"),
    "V_u": ("kN", "cortante mayorado"),
    "M_u": ("kN*m", "momento mayorado"),
}
formula = partial(Formula, units=SYMBOLS, reference=STATICS)

OVERBURDEN = formula(
    "q_0 = gamma_h * h + gamma_s * max(D_f - h, 0)", title="Peso del plinto y del relleno", reference=cg.UNIT_WEIGHTS
)
TOTAL_LOAD = formula("N = P + f_D * q_0 * B**2", title="Carga sobre el suelo")
ECCENTRICITY = formula("e = abs(M + V * h) / N", title="Excentricidad", valid=["N > 0"])
FULL_CONTACT_PRESSURE = formula(
    "q_max = N / B**2 * (1 + 6 * e_x / B + 6 * e_y / B)", title="Presión máxima, con todo el plinto apoyado"
)

_COMBINED = "no cabe un plinto aislado suficiente: use vigas o losa de cimentación, o mejore el suelo"
PRESSURE = Rule("presion_suelo", "Presión sobre el suelo", ("q_max", "q_adm"), "kN/m2", STATICS, _COMBINED)
FULL_CONTACT = Rule(
    "excentricidad", "Plinto todo apoyado sin sismo", ("e_suma", "e_max"), "m", CRITERION, _COMBINED, True
)
OVERTURNING = Rule("volcamiento", "Volcamiento de plintos", ("e", "e_max"), "m", CRITERION, _COMBINED)
UPLIFT = Rule("levantamiento", "Levantamiento de plintos", ("T_u", "W_u"), "kN", STATICS, _COMBINED)
MOST_FACTORED_ECCENTRICITY = 1 / 3


@dataclass(frozen=True)
class BaseLoads:
    """What a column puts on its footing, one row per combination. A shear adds to the moment of the same sign."""

    combinations: Sequence[str]
    dead_factors: Floats
    axial: Floats
    moments: Floats  # [combination, axis]
    shears: Floats  # [combination, axis]


@dataclass(frozen=True, slots=True)
class Ground:
    allowable: float
    seismic_allowable: float
    depth: float


@dataclass(frozen=True, slots=True)
class Pad:
    side: float
    thickness: float

    def overburden(self, sheet: Worksheet, ground: Ground) -> float:
        return sheet.step(
            OVERBURDEN, gamma_h=cg.REINFORCED_CONCRETE, gamma_s=cg.MOIST_EARTH, h=self.thickness, D_f=ground.depth
        )


class Contact:
    """The resultant of each combination on the soil."""

    def __init__(self, pad: Pad, overburden: float, loads: BaseLoads) -> None:
        self.pad, self.overburden, self.loads = pad, overburden, loads
        self.total: Floats = TOTAL_LOAD.si(P=loads.axial, f_D=loads.dead_factors, q_0=overburden, B=pad.side)
        self.lifts = bool(self.total.min() <= 0)
        bearing = np.where(self.total > 0, self.total, 1)[:, None]
        self.eccentricities: Floats = ECCENTRICITY.si(M=loads.moments, V=loads.shears, h=pad.thickness, N=bearing)

    @property
    def stands(self) -> bool:
        """Whether every resultant falls far enough inside the pad for a pressure to exist."""
        return not self.lifts and bool(self.eccentricities.max() < 0.49 * self.pad.side)

    def linear_peaks(self) -> Floats:
        """Exact in full contact, and too low where the pad lifts off."""
        return FULL_CONTACT_PRESSURE.si(
            N=self.total, B=self.pad.side, e_x=self.eccentricities[:, 0], e_y=self.eccentricities[:, 1]
        )

    def pressures(self) -> tuple[Floats, Floats]:
        """At the most loaded corner and at the centre."""
        side = self.pad.side
        planes = pressure_planes(self.total, self.eccentricities[:, 0], self.eccentricities[:, 1], side, side)
        return peak_pressure(planes, side, side), np.maximum(planes[:, 0], 0)

    def write_resultant(self, sheet: Worksheet, row: int) -> dict[str, float]:
        loads, pad = self.loads, self.pad
        note = f"con {loads.combinations[row]}"
        total = sheet.step(
            TOTAL_LOAD, "", note, P=loads.axial[row], f_D=loads.dead_factors[row], q_0=self.overburden, B=pad.side
        )
        return {"N": total} | {
            symbol: sheet.step(
                ECCENTRICITY, symbol, M=loads.moments[row, axis], V=loads.shears[row, axis], h=pad.thickness, N=total
            )
            for axis, symbol in enumerate(("e_x", "e_y"))
        }

    def write_peak(self, sheet: Worksheet, row: int, peak: float) -> float:
        resultant = self.write_resultant(sheet, row)
        if self.eccentricities[row].sum() <= self.pad.side / 6:
            return sheet.step(FULL_CONTACT_PRESSURE, B=self.pad.side, **resultant)
        title = "Parte del plinto se despega; por equilibrio sin tracción en el suelo"
        return sheet.value("q_max", title, peak, "kN/m2", STATICS)


@dataclass(frozen=True)
class SoilLoads:
    gravity: BaseLoads
    seismic: BaseLoads
    factored: BaseLoads


def soil_suffices(pad: Pad, ground: Ground, loads: SoilLoads) -> bool:
    """A quick test for the sizing loop, cheapest conditions first."""
    overburden = pad.overburden(Worksheet(), ground)
    if (loads.gravity.axial.max() / pad.side**2 + overburden) > ground.allowable:
        return False
    if Contact(pad, overburden, loads.seismic).linear_peaks().max() > ground.seismic_allowable:
        return False
    sheet = Worksheet()
    check_soil(sheet, pad, ground, loads)
    return sheet.finish().passes


def check_soil(sheet: Worksheet, pad: Pad, ground: Ground, loads: SoilLoads) -> Contact:
    """Returns the contact under factored loads. A pad that does not stand has failed a check here."""
    sheet.heading("Estabilidad con cargas mayoradas")
    overburden = pad.overburden(sheet, ground)
    factored = Contact(pad, overburden, loads.factored)
    _check_stability(sheet, factored)
    for title, service, allowable in (
        ("sin sismo", loads.gravity, ground.allowable),
        ("con sismo", loads.seismic, ground.seismic_allowable),
    ):
        sheet.heading(f"Presión de servicio {title}")
        contact = Contact(pad, overburden, service)
        if not contact.stands:
            _check_stability(sheet, contact)
            continue
        peaks, _ = contact.pressures()
        row = int(peaks.round(3).argmax())
        sheet.check(PRESSURE, contact.write_peak(sheet, row, peaks[row]), allowable, title)
        if service is loads.gravity:
            sheet.check(
                FULL_CONTACT, contact.eccentricities.sum(axis=1).max(), pad.side / 6, "mayor ex + ey frente a B/6"
            )
    return factored


def _check_stability(sheet: Worksheet, contact: Contact) -> None:
    loads, side = contact.loads, contact.pad.side
    row = int(contact.total.argmin())
    if loads.axial[row] < 0:
        weight = loads.dead_factors[row] * contact.overburden * side**2
        # A pad whose weight only equals the pull has nothing left against overturning.
        sheet.check(UPLIFT, -loads.axial[row], weight * (1 - 1e-6), f"con {loads.combinations[row]}")
    if not contact.lifts:
        resultant = contact.write_resultant(sheet, int(contact.eccentricities.max(axis=1).round(9).argmax()))
        sheet.check(
            OVERTURNING, max(resultant["e_x"], resultant["e_y"]), MOST_FACTORED_ECCENTRICITY * side, "frente a B/3"
        )
