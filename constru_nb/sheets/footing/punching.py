"""Two-way shear with moment transfer, on a critical section of four, three or two faces."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import footings as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.sheets.footing.pad import Seat
from constru_nb.sheets.footing.soil import Contact

_PERIMETERS = (aci.CRITICAL_PERIMETER, aci.EDGE_PERIMETER, aci.CORNER_PERIMETER)


def critical_sides(seat: Seat, d: float) -> list[float]:
    return [side + (d / 2 if flush else d) for side, flush in zip(seat.column, seat.flush, strict=True)]


@dataclass(frozen=True, slots=True)
class _Transfer:
    """How the critical section takes the moment along one axis."""

    b_1: float
    b_2: float
    column: float
    share: float
    inertia: float
    centroid: float | None  # from the inner face, where the section is open towards the property line
    skew: dict[str, float] | None = None  # what a corner's section adds

    def stress(self, moment: Any, axial: Any, pressure: Any, sheet: Worksheet | None = None, symbol: str = "") -> Any:
        """Of every combination at once; or of one, written on `sheet`."""
        section = {"gamma_v": self.share, "J_c": self.inertia, "b_1": self.b_1}
        if self.centroid is None:
            equation, arguments = aci.MOMENT_STRESS, section | {"M_u": abs(moment)}
        else:
            shift = {"M_u": moment, "P_u": axial, "q_c": pressure, "c_1": self.column}
            shift |= {"b_1": self.b_1, "b_2": self.b_2, "c_AB": self.centroid}
            moved = sheet.step(aci.CENTROID_MOMENT, **shift) if sheet else aci.CENTROID_MOMENT.si(**shift)
            equation, arguments = aci.OPEN_MOMENT_STRESS, section | {"M_sc": moved, "c_AB": self.centroid}
            if self.skew:
                equation = aci.CORNER_MOMENT_STRESS
                arguments = {"gamma_v": self.share, "J_c": self.inertia, "M_sc": moved, **self.skew}
        return sheet.step(equation, symbol, **arguments) if sheet else equation.si(**arguments)


def _transfer(sheet: Worksheet, seat: Seat, d: float, axis: int) -> _Transfer:
    sides, note = critical_sides(seat, d), f"dirección {'XY'[axis]}"
    section = {"b_1": sides[axis], "b_2": sides[1 - axis]}
    share, centroid, skew = sheet.step(aci.SHEAR_SHARE, "", note, **section), None, None
    if seat.flush[axis]:
        faces = 1 if seat.flush[1 - axis] else 2
        centroid = sheet.step(aci.OPEN_CENTROID, "", note, n_1=faces, **section)
        inertia = sheet.step(aci.INERTIA_ACROSS_EDGE, "", note, n_1=faces, d=d, c_AB=centroid, **section)
        skew = _skew(sheet, section, d, centroid) if seat.flush[1 - axis] else None
    else:
        equation = aci.INERTIA_ALONG_EDGE if seat.flush[1 - axis] else aci.POLAR_INERTIA
        inertia = sheet.step(equation, "", note, d=d, **section)
    return _Transfer(sides[axis], sides[1 - axis], seat.column[axis], share, inertia, centroid, skew)


def _skew(sheet: Worksheet, section: dict[str, float], d: float, centroid: float) -> dict[str, float]:
    across, note = {"b_1": section["b_2"], "b_2": section["b_1"], "n_1": 1}, "en la otra dirección"
    other = sheet.step(aci.OPEN_CENTROID, "c_o", note, **across)
    inertias = {
        "J_o": sheet.step(aci.INERTIA_ACROSS_EDGE, "J_o", note, d=d, c_AB=other, **across),
        "J_xy": sheet.step(aci.CORNER_PRODUCT, d=d, **section),
    }
    return inertias | {"c_e": sheet.step(aci.CORNER_LEVER, c_AB=centroid, c_o=other, **section, **inertias)}


def check_punching(sheet: Worksheet, contact: Contact, f_c: float, d: float) -> tuple[float, float]:
    """The stress and the design strength."""
    seat, sides, edges = contact.seat, critical_sides(contact.seat, d), sum(contact.seat.flush)
    sheet.heading("Punzonamiento")
    if edges:
        for name, symbol, side in zip("XY", ("b_1", "b_2"), sides, strict=True):
            sheet.value(symbol, f"Lado de la sección crítica en {name}", side, "mm", GEOMETRY)
    area = {"b_1": sides[0], "b_2": sides[1]}
    perimeter = sheet.step(_PERIMETERS[edges], **area)
    if any(seat.straps):
        sheet.say("Cada viga de enlace toma el momento de su dirección; no se cuenta su aporte al punzonamiento.")
    transfers = {axis: _transfer(sheet, seat, d, axis) for axis in (0, 1) if not seat.straps[axis]}
    middle = ((contact.pad.sides[axis] - sides[axis]) / 2 if seat.flush[axis] else 0 for axis in (0, 1))
    pressures, axial, moments = contact.pressure_at(*middle) - contact.weights, contact.axial, contact.moments
    forces = aci.PUNCHING_FORCE.si(P_u=axial, q_c=pressures, **area)
    symbols = ("v_Mx", "v_My")
    stresses = dict.fromkeys(symbols, 0.0)
    every = {symbols[axis]: each.stress(moments[:, axis], axial, pressures) for axis, each in transfers.items()}
    row = int(np.argmax(aci.PUNCHING_STRESS.si(V_u=forces, b_o=perimeter, d=d, **(stresses | every)).round(3)))

    title = f"Presión neta bajo la columna, con {contact.loads.combinations[row]}"
    pressure = sheet.value("q_c", title, pressures[row], "kN/m2", STATICS)
    force = sheet.step(aci.PUNCHING_FORCE, P_u=axial[row], q_c=pressure, **area)
    for axis, each in transfers.items():
        stresses[symbols[axis]] = each.stress(moments[row, axis], axial[row], pressure, sheet, symbols[axis])
    demand = sheet.step(aci.PUNCHING_STRESS, V_u=force, b_o=perimeter, d=d, **stresses)
    beta, alpha = max(seat.column) / min(seat.column), aci.POSITION_COEFFICIENTS[edges]
    strength = sheet.step(aci.PUNCHING_STRENGTH, phi=PHI_SHEAR, f_c=f_c, beta=beta, alpha_s=alpha, d=d, b_o=perimeter)
    sheet.check(aci.PUNCHING, demand, strength)
    return demand, strength
