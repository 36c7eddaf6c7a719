"""A pad footing against the soil: pressure, eccentricity and uplift."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GIVEN, STATICS
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.soil_pressure import least_pressure, peak_pressure, pressure_planes
from constru_nb.sheets.footing.pad import SIDE_NAMES, BaseLoads, Pad, Seat, formula

OVERBURDEN = formula(
    "q_0 = gamma_h * h + gamma_s * max(D_f - h, 0)", title="Peso del plinto y del relleno", reference=cg.UNIT_WEIGHTS
)
TOTAL_LOAD = formula("N = P + f_D * q_0 * B * L", title="Carga sobre el suelo")
ECCENTRICITY = formula("e = abs(M + V * h) / N", title="Excentricidad", valid=["N > 0"])
EDGE_ECCENTRICITY = formula(
    "e = abs(M + V * h + P * e_0) / N", title="Excentricidad con la columna en el lindero", valid=["N > 0"]
)
FULL_CONTACT_PRESSURE = formula(
    "q_max = N / (B * L) * (1 + 6 * e_x / L + 6 * e_y / B)", title="Presión máxima, con todo el plinto apoyado"
)
LIFT_OFF_PRESSURE = formula(
    "q_max = 2 * N / (3 * b * (L_p / 2 - e))", title="Presión máxima, con despegue en una dirección"
)

_COMBINED = "agrande el plinto; si no cabe, use vigas de enlace o losa de cimentación, o mejore el suelo"
PRESSURE = Rule("presion_suelo", "Presión sobre el suelo", ("q_max", "q_adm"), "kN/m2", STATICS, _COMBINED)
FULL_CONTACT = Rule(
    "excentricidad", "Plinto todo apoyado sin sismo", ("e_suma", "e_max"), "m", CRITERION, _COMBINED, True
)
OVERTURNING = Rule("volcamiento", "Volcamiento de plintos", ("e", "e_max"), "m", CRITERION, _COMBINED)
UPLIFT = Rule("levantamiento", "Levantamiento de plintos", ("T_u", "W_u"), "kN", STATICS, _COMBINED)
MOST_FACTORED_ECCENTRICITY = 1 / 3


@dataclass(frozen=True, slots=True)
class Ground:
    allowable: float
    seismic_allowable: float
    depth: float | None  # None leaves out the weight of the pad and its fill

    def overburden(self, sheet: Worksheet, pad: Pad) -> float:
        if self.depth is None:
            return sheet.value("q_0", "No se suma el peso del plinto ni del relleno", 0, "kN/m2", GIVEN)
        return sheet.step(
            OVERBURDEN, gamma_h=cg.REINFORCED_CONCRETE, gamma_s=cg.MOIST_EARTH, h=pad.thickness, D_f=self.depth
        )


class Contact:
    """The resultant of each combination on the soil."""

    def __init__(self, pad: Pad, seat: Seat, overburden: float, loads: BaseLoads) -> None:
        self.pad, self.seat, self.overburden, self.loads = pad, seat, overburden, loads
        self._plan = dict(zip(SIDE_NAMES, pad.sides, strict=True))
        lever = seat.lever(pad, loads)
        self.axial: Floats = lever[0].si(**lever[1]) if lever else loads.axial
        self.total: Floats = TOTAL_LOAD.si(P=self.axial, f_D=loads.dead_factors, q_0=overburden, **self._plan)
        self.lifts = bool(self.total.min() <= 0)
        bearing = np.where(self.total > 0, self.total, 1)
        self.eccentricities: Floats = np.zeros((len(bearing), 2))
        for axis in (0, 1):
            if not seat.straps[axis]:
                equation, arguments = self._eccentricity(axis, slice(None))
                self.eccentricities[:, axis] = equation.si(N=bearing, **arguments)
        self.relative: Floats = self.eccentricities / pad.sides

    def _eccentricity(self, axis: int, row: int | slice) -> tuple[Formula, dict[str, Any]]:
        arguments = {"M": self.loads.moments[row, axis], "V": self.loads.shears[row, axis], "h": self.pad.thickness}
        if not self.seat.flush[axis]:
            return ECCENTRICITY, arguments
        return EDGE_ECCENTRICITY, arguments | {"P": self.axial[row], "e_0": self.seat.offset(self.pad, axis)}

    @cached_property
    def stands(self) -> bool:
        """Whether every resultant falls far enough inside the pad for a pressure to exist."""
        return not self.lifts and bool(self.relative.max() < 0.49)

    @property
    def moments(self) -> Floats:
        """At the underside of the pad, about the column's axis."""
        return self.loads.moments + self.loads.shears * self.pad.thickness

    def linear_peaks(self) -> Floats:
        """Exact in full contact, and too low where the pad lifts off."""
        e_x, e_y = self.eccentricities.T
        return FULL_CONTACT_PRESSURE.si(N=self.total, e_x=e_x, e_y=e_y, **self._plan)

    @cached_property
    def planes(self) -> Floats:
        offsets = [self.seat.offset(self.pad, axis) for axis in (0, 1)]
        e_x, e_y = np.copysign(self.eccentricities, self.moments + np.outer(self.axial, offsets)).T
        return pressure_planes(self.total, e_x, e_y, *self.pad.sides)

    @cached_property
    def peaks(self) -> Floats:
        return peak_pressure(self.planes, *self.pad.sides)

    @property
    def lows(self) -> Floats:
        return least_pressure(self.planes, *self.pad.sides)

    @property
    def weights(self) -> Floats:
        """The part of the pressure that only carries the pad and its fill."""
        return self.loads.dead_factors * self.overburden

    def pressure_at(self, x: float, y: float) -> Floats:
        return np.maximum(self.planes @ (1, x, y), 0)

    def write_axial(self, sheet: Worksheet, row: int) -> float:
        if lever := self.seat.lever(self.pad, self.loads, row):
            return sheet.step(lever[0], "", f"con {self.loads.combinations[row]}", **lever[1])
        return self.axial[row]

    def write_resultant(self, sheet: Worksheet, row: int) -> dict[str, float]:
        axial, note = self.write_axial(sheet, row), f"con {self.loads.combinations[row]}"
        total = sheet.step(
            TOTAL_LOAD, "", note, P=axial, f_D=self.loads.dead_factors[row], q_0=self.overburden, **self._plan
        )
        resultant = {"N": total, "e_x": 0.0, "e_y": 0.0}
        for axis, symbol in enumerate(("e_x", "e_y")):
            if not self.seat.straps[axis]:
                equation, arguments = self._eccentricity(axis, row)
                resultant[symbol] = sheet.step(equation, symbol, N=total, **arguments)
        return resultant

    def write_peak(self, sheet: Worksheet, row: int) -> float:
        resultant, relative = self.write_resultant(sheet, row), self.relative[row]
        if relative.sum() <= 1 / 6:
            return sheet.step(FULL_CONTACT_PRESSURE, **self._plan, **resultant)
        if relative.min() == 0:
            axis, sides = int(relative.argmax()), self.pad.sides
            eccentricity = self.eccentricities[row, axis]
            return sheet.step(LIFT_OFF_PRESSURE, N=resultant["N"], b=sides[1 - axis], L_p=sides[axis], e=eccentricity)
        title = "Parte del plinto se despega; por equilibrio sin tracción en el suelo"
        return sheet.value("q_max", title, self.peaks[row], "kN/m2", STATICS)


@dataclass(frozen=True)
class SoilLoads:
    gravity: BaseLoads
    seismic: BaseLoads | None
    factored: BaseLoads


def _service(ground: Ground, loads: SoilLoads) -> list[tuple[str, BaseLoads, float]]:
    cases = (("sin sismo", loads.gravity, ground.allowable), ("con sismo", loads.seismic, ground.seismic_allowable))
    return [(title, service, allowable) for title, service, allowable in cases if service]


def mean_pressure_suffices(pad: Pad, ground: Ground, loads: SoilLoads) -> bool:
    return loads.gravity.axial.max() / math.prod(pad.sides) + ground.overburden(Scratch(), pad) <= ground.allowable


def linear_pressure_suffices(pad: Pad, seat: Seat, ground: Ground, loads: SoilLoads) -> bool:
    """A quick test that rules pads out of the sizing loop, cheapest conditions first."""
    if not mean_pressure_suffices(pad, ground, loads):
        return False
    overburden = ground.overburden(Scratch(), pad)
    for _, service, allowable in reversed(_service(ground, loads)):
        if Contact(pad, seat, overburden, service).linear_peaks().max() > allowable:
            return False
    return True


def soil_suffices(pad: Pad, seat: Seat, ground: Ground, loads: SoilLoads) -> bool:
    if not linear_pressure_suffices(pad, seat, ground, loads):
        return False
    sheet = Scratch()
    check_soil(sheet, pad, seat, ground, loads)
    return sheet.finish().passes


def check_soil(sheet: Worksheet, pad: Pad, seat: Seat, ground: Ground, loads: SoilLoads) -> tuple[Contact, ...]:
    """The contact under factored loads, then under service ones. A pad that does not stand has failed a check here."""
    sheet.heading("Estabilidad con cargas mayoradas")
    overburden = ground.overburden(sheet, pad)
    contacts = [Contact(pad, seat, overburden, loads.factored)]
    _check_stability(sheet, contacts[0])
    for title, service, allowable in _service(ground, loads):
        sheet.heading(f"Presión de servicio {title}")
        contacts.append(contact := Contact(pad, seat, overburden, service))
        if not contact.stands:
            _check_stability(sheet, contact)
            continue
        sheet.check(PRESSURE, contact.write_peak(sheet, int(contact.peaks.round(3).argmax())), allowable, title)
        if service is loads.gravity:
            note = "mayor ex + ey frente a B/6" if pad.is_square else "mayor ex + ey·L/B frente a L/6"
            sheet.check(FULL_CONTACT, (contact.eccentricities @ (1, pad.side / pad.sides[1])).max(), pad.side / 6, note)
    return tuple(contacts)


def _check_stability(sheet: Worksheet, contact: Contact) -> None:
    pad, row = contact.pad, int(contact.total.argmin())
    if contact.axial[row] < 0 or contact.lifts:
        weight = contact.weights[row] * math.prod(pad.sides)
        # A pad whose weight only equals the pull, even if both are nil, has nothing left against overturning.
        pull = max(-contact.write_axial(sheet, row), 1e-3)
        sheet.check(UPLIFT, pull, weight * (1 - 1e-6), f"con {contact.loads.combinations[row]}")
    if not contact.lifts:
        row, axis = divmod(int(contact.relative.round(9).argmax()), 2)
        contact.write_resultant(sheet, row)
        note = f"frente a {'B' if pad.is_square else SIDE_NAMES[axis]}/3"
        sheet.check(OVERTURNING, contact.eccentricities[row, axis], MOST_FACTORED_ECCENTRICITY * pad.sides[axis], note)
