"""The shear that a column must carry, by capacity, and what its hoops or spiral give."""

from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, bar_area
from constru_nb.codes.nec_vivienda.frames import STUB_SHEAR
from constru_nb.sheets.column.section import Reinforced, bar_name
from constru_nb.sheets.column.slenderness import AXES, ColumnLoads
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules
from constru_nb.sheets.shear import Web

BeamMoments = tuple[tuple[float, float], tuple[float, float]]
"""The most that the beams can deliver to the foot and to the head, along X and Y; infinite at a footing."""


@dataclass(frozen=True, slots=True)
class Shear:
    direction: str
    is_by_capacity: bool
    web: Web
    demand: float
    concrete: float
    hinge_concrete: float
    most_steel: float

    def widest_spacing(self, in_hinge: bool) -> float:
        return self.web.widest_spacing(self.demand, self._concrete(in_hinge))

    def depth_limit(self, sheet: Worksheet, in_hinge: bool) -> float:
        """Close enough for every diagonal crack to cross a hoop."""
        arguments = {"d": self.web.effective_depth, "V_e": self.demand, "V_c": self._concrete(in_hinge)}
        return sheet.step(aci.SPACING_FOR_SHEAR, phi=PHI_SHEAR, V_s_max=self.most_steel, **arguments)

    def check(self, sheet: Worksheet, spacing: float, in_hinge: bool, zone: str) -> None:
        strength = self.web.strength(sheet, self._concrete(in_hinge), spacing, self.most_steel)
        rule = aci.SHEAR if self.is_by_capacity else aci.ANALYSIS_SHEAR
        sheet.check(rule, self.demand, strength, f"{zone}, {self.direction}")

    def check_detailing(self, sheet: Worksheet, spacing: float, in_hinge: bool, zone: str) -> None:
        note = f"{zone}, {self.direction}"
        sheet.check(aci.SHEAR_SPACING, spacing, self.depth_limit(sheet, in_hinge), note)
        if in_hinge:  # confinement always asks for more than the least area
            return
        least = sheet.step(beams.LEAST_STIRRUPS, **self.web.least_area_arguments(spacing))
        sheet.check(aci.LEAST_HOOPS, least, self.web.stirrup_area, note)

    def _concrete(self, in_hinge: bool) -> float:
        return self.hinge_concrete if in_hinge else self.concrete


def design_shears(
    sheet: Worksheet,
    section: Reinforced,
    loads: ColumnLoads,
    height: float | None,
    delivered: BeamMoments,
    rules: FrameRules = SPECIAL,
) -> dict[int, Shear]:
    """By axis; a circle has one, the resultant. Without a height there is only the shear of the analysis, if any."""
    analysed = np.hypot(*loads.shears.T).max(keepdims=True) if section.is_round else np.abs(loads.shears).max(axis=0)
    return {
        axis: _shear(sheet, section, loads, height, axis, delivered, float(force), rules)
        for axis, force in enumerate(analysed)
        if height or force
    }


def _end_moments(
    sheet: Worksheet, section: Reinforced, loads: ColumnLoads, axis: int, delivered: BeamMoments
) -> dict[str, float]:
    axial = loads.axial[loads.is_seismic]
    peak = max(each.largest_moment(axis, axial.min(), axial.max()) for each in section.surfaces(beams.OVERSTRENGTH))
    own = sheet.value(
        "M_pr", "Mayor momento probable con las cargas axiales sísmicas", peak, "kN*m", aci.CAPACITY_DESIGN
    )
    moments = {}
    for symbol, end, from_beams in (("M_inf", "Pie", delivered[0][axis]), ("M_sup", "Cabeza", delivered[1][axis])):
        title = f"{end}, {'lo más que entregan las vigas del nudo' if from_beams < own else 'el de la columna'}"
        moments[symbol] = sheet.value(symbol, title, min(own, from_beams), "kN*m", aci.CAPACITY_DESIGN)
    return moments


def _web(sheet: Worksheet, section: Reinforced, axis: int, rules: FrameRules) -> Web:
    legs = section.legs(axis)
    area = sheet.value("A_v", f"{legs} ramas {bar_name(section.hoop)}", legs * bar_area(section.hoop), "mm2", GEOMETRY)
    size = section.sides[axis]
    depth = sheet.step(aci.ROUND_DEPTH, D=size) if section.is_round else size - section.edge_distance
    return Web(section.sides[1 - axis], depth, area, rules.in_shear(section.materials))


def _shear(
    sheet: Worksheet,
    section: Reinforced,
    loads: ColumnLoads,
    height: float | None,
    axis: int,
    delivered: BeamMoments,
    analysed: float,
    rules: FrameRules,
) -> Shear:
    direction = "dirección resultante" if section.is_round else f"dirección {AXES[axis]}"
    sheet.heading(f"Cortante {'por capacidad' if height else 'del análisis'} en la {direction}")
    moments = _end_moments(sheet, section, loads, axis, delivered) if height else {}
    demand, is_seismic = sheet.value("V_u", "Mayor cortante del análisis", analysed, "kN", STATICS), True
    if height:
        if rules.is_house_stub:
            sheet.say(
                "El cortante del pedestal no pasa del triple del analizado, que cubre el sismo sin reducir por R."
            )
        demand = sheet.step(
            STUB_SHEAR if rules.is_house_stub else aci.CAPACITY_SHEAR, l_u=height, V_u=analysed, **moments
        )
        is_seismic = sum(moments.values()) / height >= 0.5 * demand
    web, least_axial = _web(sheet, section, axis, rules), float(loads.axial.min())
    if least_axial < 0:
        concrete = sheet.step(
            aci.TENSION_CONCRETE_SHEAR, P_u=least_axial, A_g=section.gross_area, **web.concrete_arguments
        )
    else:
        concrete = sheet.step(beams.CONCRETE_SHEAR, **web.concrete_arguments)
    hinge_concrete = concrete
    is_light = loads.axial[loads.is_seismic].min() < aci.LIGHT_AXIAL_SHARE * section.gross_area * section.materials.f_c
    if is_light and is_seismic:
        reason = "En la zona confinada, pues rige el sismo y Pu < Ag·f′c/20"
        hinge_concrete = sheet.value("V_c", reason, 0, "kN", aci.HINGE_CONCRETE_SHEAR)
    most_steel = sheet.step(beams.MOST_STIRRUP_SHEAR, **web.concrete_arguments)
    return Shear(direction, bool(height), web, demand, concrete, hinge_concrete, most_steel)
