"""The statics of a strap beam, seen from a property-line pad at one of its ends."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg.combinations import REFERENCE
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.footing.pad import formula
from constru_nb.sheets.footing.soil import Contact

NEIGHBOUR_PULL = formula("T_v = (R * e_0 + M + V * h) / l_c", title="Tiro sobre la columna vecina")
# Each moment peaks at the column's axis or inside the pad. There the reaction is taken at a point, which bounds it.
HOGGING = formula(
    "M_u = max(T_v * (l_c - e_0), M + V * h - R * c_1**2 / (8 * L_p), 0)",
    title="Momento de la viga de enlace, con tracción arriba",
)
SAGGING = formula(
    "M_u = max(R * c_1**2 / (8 * L_p) - M - V * h, -T_v * (l_c - e_0), 0)",
    title="Momento de la viga de enlace, con tracción abajo",
)
STRAP_SHEAR = formula(
    "V_u = max(abs(T_v), abs(R * max(L_p - c_1 - d, 0[m]) / L_p - T_v))", title="Cortante de la viga de enlace"
)
COUNTERWEIGHT = formula("W_u = 0.9 * P_D", title="Contrapeso de la columna vecina", reference=REFERENCE)

# The same, adding the beam's weight and the diagram of a second property-line pad at its far end.
FULL_HOGGING = formula(
    "M_u = max(T_v * (l_c - e_0) + T_o * e_0, M + V * h - R * c_1**2 / (8 * L_p), 0)",
    title="Momento del enlace entre dos plintos, con tracción arriba",
)
FULL_SAGGING = formula(
    "M_u = max(R * c_1**2 / (8 * L_p) - M - V * h, -T_v * (l_c - e_0) - T_o * e_0, 0) + w_u * l_c**2 / 8",
    title="Momento del enlace entre dos plintos, con tracción abajo",
)
FULL_SHEAR = formula(
    "V_u = max(abs(T_v - T_o), abs(R * max(L_p - c_1 - d, 0[m]) / L_p - T_v + T_o)) + w_u * l_c / 2",
    title="Cortante del enlace entre dos plintos",
)
FACE_MOMENT = formula(
    "M_c = max(s_c * (M + V * h + (R - T_v + T_o) * c_1 / 2 - R * c_1**2 / (2 * L_p)), 0) + w_u * l_c * c_1 / 4",
    title="Momento del enlace en la cara de la columna",
)


@dataclass(frozen=True)
class StrapEnd:
    """`contact` is the pad's under factored loads, with moments signed towards its property line."""

    contact: Contact
    axis: int
    far_pull: Floats | float = 0.0  # already taken off the pad's axial load
    name: str = ""

    @property
    def column(self) -> float:
        return self.contact.seat.column[self.axis]


class StrapForces:
    """Writes each force for the end and the combination that make it largest."""

    def __init__(self, ends: tuple[StrapEnd, ...], span: float, weight: float) -> None:
        self._ends = [(end, self._known(end, span, weight)) for end in ends]
        self._written: tuple[int, int] | None = None

    @staticmethod
    def _known(end: StrapEnd, span: float, weight: float) -> dict[str, Any]:
        contact, axis = end.contact, end.axis
        pad, loads = contact.pad, contact.loads
        known: dict[str, Any] = {"R": contact.axial, "M": loads.moments[:, axis], "V": loads.shears[:, axis]}
        known |= {"h": pad.thickness, "e_0": contact.seat.offset(pad, axis), "l_c": span}
        known["T_v"] = NEIGHBOUR_PULL.si(**known)
        return known | {
            "L_p": pad.sides[axis],
            "c_1": end.column,
            "T_o": end.far_pull,
            "w_u": weight * loads.dead_factors,
        }

    def worst(self, sheet: Worksheet, equation: Formula, **more: float) -> float:
        every = [equation.si(**{name: (known | more)[name] for name in equation.arguments}) for _, known in self._ends]
        index = int(np.argmax([values.round(3).max() for values in every]))
        (end, known), row = self._ends[index], int(every[index].round(3).argmax())
        one = {name: np.broadcast_to(value, every[index].shape)[row] for name, value in (known | more).items()}
        if (index, row) != self._written:
            self._written = index, row
            if len(self._ends) > 1:
                sheet.say(f"Rige el extremo del plinto {end.name}.")
            end.contact.write_axial(sheet, row)
            sheet.step(NEIGHBOUR_PULL, **{name: one[name] for name in NEIGHBOUR_PULL.arguments})
            if len(self._ends) > 1:
                sheet.value("T_o", "Tiro del otro plinto de lindero", one["T_o"], "kN", STATICS)
        if equation is NEIGHBOUR_PULL:
            return one["T_v"]
        return sheet.step(equation, **{name: one[name] for name in equation.arguments})
