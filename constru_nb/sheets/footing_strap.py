"""The strap beam (viga de enlace) that centres the soil's reaction under a property-line pad."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes import tie_beams as rules
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import joints
from constru_nb.codes.nec_cg.combinations import REFERENCE
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, bar_area
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, spaced, spacing_within
from constru_nb.sheets.footing_input import StrapInput
from constru_nb.sheets.footing_pad import SIDE_NAMES, formula
from constru_nb.sheets.footing_soil import Contact
from constru_nb.sheets.footing_tie import check_gap
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.shear import Web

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

_CHOICES = sorted(
    (Bars(count, diameter) for count in range(2, 9) for diameter in (12, 14, 16, 18, 20, 22, 25, 28)),
    key=lambda bars: bars.area,
)


@dataclass(frozen=True, slots=True)
class StrapDesign:
    hogging: float
    sagging: float
    shear: float
    pull: float
    top: Bars
    bottom: Bars
    stirrups: str
    calculation: Calculation


@dataclass
class _Beam:
    given: StrapInput
    contact: Contact
    axis: int
    materials: Materials
    _written: int | None = None  # the combination whose reaction was last shown

    def depth(self, bars: Bars) -> float:
        return self.given.seccion.second - self.given.recubrimiento - (self.given.estribo + bars.diameter / 2) / 1000

    def worst(self, sheet: Worksheet, equation: Formula, **more: float) -> float:
        """Writes `equation` for the combination that makes it largest."""
        contact, axis = self.contact, self.axis
        pad, loads = contact.pad, contact.loads
        known: dict[str, Any] = {"R": contact.axial, "M": loads.moments[:, axis], "V": loads.shears[:, axis]}
        known |= {"h": pad.thickness, "e_0": contact.seat.offset(pad, axis), "l_c": self.given.luz}
        known["T_v"] = NEIGHBOUR_PULL.si(**known)
        known |= {"L_p": pad.sides[axis], "c_1": contact.seat.column[axis], **more}
        row = int(equation.si(**{name: known[name] for name in equation.arguments}).round(3).argmax())
        one = {name: np.broadcast_to(value, contact.axial.shape)[row] for name, value in known.items()}
        if row != self._written:
            self._written = row
            contact.write_axial(sheet, row)
            sheet.step(NEIGHBOUR_PULL, **{name: one[name] for name in NEIGHBOUR_PULL.arguments})
        if equation is NEIGHBOUR_PULL:
            return one["T_v"]
        return sheet.step(equation, **{name: one[name] for name in equation.arguments})

    def check_face(self, sheet: Worksheet, bars: Bars, moment: float, face: str) -> None:
        given, materials, width = self.given, self.materials, self.given.seccion.first
        sheet.value("A_s", f"Se colocan {bars} {face}", bars.area, "mm2", GEOMETRY)
        d = sheet.value("d", "Peralte efectivo", self.depth(bars), "mm", GEOMETRY)
        strengths = {"f_c": materials.f_c, "f_y": materials.f_y}
        sheet.check(rules.STRAP_FLEXURE, moment, flexure.design_moment(sheet, bars.area, width, d, materials), face)
        sheet.check(rules.STRAP_LEAST_STEEL, sheet.step(hm.LEAST_STEEL, b_w=width, d=d, **strengths), bars.area, face)
        balanced = sheet.step(hm.BALANCED_RATIO, beta_1=materials.beta_1, **strengths)
        sheet.check(rules.STRAP_MOST_STEEL, bars.area, sheet.step(hm.MOST_STEEL, rho_b=balanced, b_w=width, d=d), face)
        check_gap(sheet, rules.STRAP_BARS_FIT, bars, width, given.recubrimiento, given.estribo, face)
        if face == "arriba":
            # Under gravity the peak lies past the middle of the pad, so the hook has at least half of it.
            room = self.contact.pad.sides[self.axis] / 2 - given.recubrimiento
            hook = sheet.step(joints.HOOK_LENGTH, d_b=bars.diameter / 1000, **strengths)
            sheet.check(rules.STRAP_ANCHORAGE, hook, room, "en medio plinto")

    def face(self, sheet: Worksheet, count: float | None, diameter: float | None, moment: float, face: str) -> Bars:
        """The given bars, or the lightest that pass, or those that come closest."""
        if count and diameter:
            bars = Bars(int(count), int(diameter))
        else:
            bars = min(_CHOICES, key=lambda each: self._shortfall(each, moment, face))
        self.check_face(sheet, bars, moment, face)
        return bars

    def _shortfall(self, bars: Bars, moment: float, face: str) -> float:
        scratch = Worksheet()
        self.check_face(scratch, bars, moment, face)
        return max((check.ratio for check in scratch.finish().checks if not check.passes), default=0)

    def stirrups(self, sheet: Worksheet, shear: float, d: float) -> str:
        given, (width, height) = self.given, self.given.seccion
        web = Web(width, d, 2 * bar_area(given.estribo), self.materials)
        concrete = sheet.step(aci.CONCRETE_SHEAR, **web.concrete_arguments)
        most = sheet.step(aci.MOST_STIRRUP_SHEAR, **web.concrete_arguments)
        widest = min(
            sheet.step(rules.WIDEST_STRAP_TIES, d=d, V_u=shear, phi=PHI_SHEAR, V_c=concrete, V_s_max=most),
            sheet.step(rules.WIDEST_TIES, b=width, h=height),
        )
        spacing = given.separacion or spacing_within(widest, web.widest_spacing(shear, concrete))
        text = spaced(given.estribo, spacing)
        sheet.value("A_v", f"Estribos cerrados de dos ramas, {text} cm", web.stirrup_area, "mm2", GEOMETRY)
        sheet.check(rules.STRAP_SHEAR, shear, web.strength(sheet, concrete, spacing, most))
        sheet.check(rules.STRAP_TIES, spacing, widest)
        least = sheet.step(aci.LEAST_STIRRUPS, **web.least_area_arguments(spacing))
        sheet.check(rules.STRAP_TIE_AREA, least, web.stirrup_area)
        return text


def design_strap(given: StrapInput, contact: Contact, axis: int, materials: Materials) -> StrapDesign:
    """`contact` is the pad's under factored loads."""
    beam, name = _Beam(given, contact, axis, materials), SIDE_NAMES[axis]
    sheet, title = Worksheet(f"Viga de enlace {name}"), f"Viga de enlace paralela a {name}"
    sheet.heading(f"{title}, de {given.seccion} cm: acero superior")
    pull = beam.worst(sheet, NEIGHBOUR_PULL)
    if given.PD_vecina:
        sheet.check(rules.COUNTERWEIGHT, max(pull, 0), sheet.step(COUNTERWEIGHT, P_D=given.PD_vecina))
    hogging = beam.worst(sheet, HOGGING)
    top = beam.face(sheet, given.varillas_sup, given.diametro_sup, hogging, "arriba")
    sheet.heading(f"{title}: acero inferior")
    sagging = beam.worst(sheet, SAGGING)
    bottom = beam.face(sheet, given.varillas_inf, given.diametro_inf, sagging, "abajo")
    sheet.heading(f"{title}: cortante")
    d = min(beam.depth(top), beam.depth(bottom))
    shear = beam.worst(sheet, STRAP_SHEAR, d=d)
    stirrups = beam.stirrups(sheet, shear, d)
    sheet.say("Las varillas superiores e inferiores corren en toda la luz y terminan en gancho.")
    return StrapDesign(hogging, sagging, shear, pull, top, bottom, stirrups, sheet.finish())
