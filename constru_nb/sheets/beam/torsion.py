"""Torsion of a beam: whether it counts, and the stirrups and bars that it takes."""

import math
from dataclasses import dataclass

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import torsion as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, STOCKED_BARS
from constru_nb.sheets.bars import Bars, GivenSteel
from constru_nb.sheets.beam.bars import BeamSection

_THINNEST_SIDE_BAR = 14  # a bar is at least 0.042 of the stirrup spacing, and that is at most 300 mm


@dataclass(frozen=True, slots=True)
class Torsion:
    """A torque above the threshold. `face_area` is taken from the top bars, and as much from the bottom ones."""

    torque: float
    enclosed_area: float
    perimeter: float
    leg_per_length: float
    bar_area: float
    face_area: float
    side_bars: Bars | GivenSteel | None


def threshold(sheet: Worksheet, width: float, depth: float, f_c: float) -> float:
    return sheet.step(aci.THRESHOLD, f_c=f_c, A_cp=width * depth, p_cp=2 * (width + depth))


def cracking(sheet: Worksheet, width: float, depth: float, f_c: float) -> float:
    return sheet.step(aci.CRACKING, f_c=f_c, A_cp=width * depth, p_cp=2 * (width + depth))


def design_torsion(
    sheet: Worksheet, section: BeamSection, torque: float, redistributes: bool, side_bars: GivenSteel | None
) -> Torsion | None:
    """None when the torque may be neglected."""
    b, h, materials = section.width, section.depth, section.rules.in_shear(section.materials)
    negligible = PHI_SHEAR * threshold(sheet, b, h, materials.f_c)
    if torque <= negligible * (1 - ROUNDING):
        sheet.check(aci.NEGLIGIBLE, torque, negligible)
        return None
    sheet.say("La torsión alcanza el 75 % del umbral: hacen falta estribos cerrados y varillas en todo el perímetro.")
    if redistributes:
        torque = sheet.step(aci.REDISTRIBUTED, T_u=torque, phi=PHI_SHEAR, T_cr=cracking(sheet, b, h, materials.f_c))
    inset = 2 * materials.cover + section.stirrup / 1000
    hoop, steels = {"x_1": b - inset, "y_1": h - inset}, {"f_y": materials.f_y, "f_yt": materials.f_y}
    enclosed, perimeter = sheet.step(aci.ENCLOSED_AREA, **hoop), sheet.step(aci.PERIMETER, **hoop)
    leg = sheet.step(aci.STIRRUPS, T_u=torque, phi=PHI_SHEAR, A_oh=enclosed, f_yt=materials.f_y)
    least = sheet.step(aci.LEAST_BARS, f_c=materials.f_c, A_cp=b * h, a_t=leg, b_w=b, p_h=perimeter, **steels)
    total = sheet.step(aci.BARS, a_t=leg, p_h=perimeter, A_l_min=least, **steels)
    gaps = math.ceil(hoop["y_1"] / aci.MOST_BAR_SPACING - ROUNDING)
    face = sheet.step(aci.FACE_SHARE, A_l=total, n_e=gaps, p_h=perimeter, **hoop)
    sides: Bars | GivenSteel | None = side_bars
    if gaps > 1:
        needed, count = sheet.step(aci.SIDE_SHARE, A_l=total, A_l_cara=face), 2 * (gaps - 1)
        options = [Bars(count, size) for size in STOCKED_BARS if size >= _THINNEST_SIDE_BAR]
        sides = sides or next((bars for bars in options if bars.area >= needed), options[-1])
        sheet.value("A_s", f"Entre los dos costados van {sides}", sides.area, "mm2", GEOMETRY)
        sheet.check(aci.SIDE_AREA, needed, sides.area)
        sheet.check(aci.SIDE_COUNT, count, sides.count)
    return Torsion(torque, enclosed, perimeter, leg, total, face, sides)
