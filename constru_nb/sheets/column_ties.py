"""A special-frame column's hoops and crossties: confinement and capacity shear."""

from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, bar_area
from constru_nb.sheets.bars import spaced, spacing_within
from constru_nb.sheets.column_section import ColumnSection
from constru_nb.sheets.column_slenderness import AXES, ColumnLoads
from constru_nb.sheets.shear import Web

BeamMoments = tuple[tuple[float, float], tuple[float, float]]
"""The most that the beams can deliver to the foot and to the head, along X and Y; infinite at a footing."""


@dataclass(frozen=True, slots=True)
class Ties:
    diameter: int
    confined_length: float
    confined_spacing: float
    middle_spacing: float

    def __str__(self) -> str:
        return spaced(self.diameter, self.confined_spacing, self.middle_spacing)


@dataclass(frozen=True, slots=True)
class _Shear:
    web: Web
    demand: float
    concrete: float
    hinge_concrete: float
    most_steel: float


def is_heavily_loaded(section: ColumnSection, axial: float) -> bool:
    return axial > aci.HEAVY_AXIAL_SHARE * section.gross_area * section.materials.f_c


def tie_spacing_limit(section: ColumnSection, axial: float) -> float:
    return aci.MOST_TIE_SPACING_HEAVY if is_heavily_loaded(section, axial) else aci.MOST_TIE_SPACING


def confining_area(sheet: Worksheet, section: ColumnSection, axis: int, spacing: float, axial: float) -> float:
    """Of the legs that run along `axis`."""
    materials, note = section.materials, f"ramas en {AXES[axis]}"
    core = {"s": spacing, "b_c": section.core(1 - axis), "A_ch": section.core(0) * section.core(1)}
    strengths = {"f_c": materials.f_c, "f_yt": materials.f_y}
    area = sheet.step(hm.CONFINING_STEEL, "A_sh_req", note, A_g=section.gross_area, **core, **strengths)
    if is_heavily_loaded(section, axial):
        heavy = sheet.step(
            aci.HEAVY_CONFINING_STEEL, "A_sh_req", note, n_l=section.bars.count, P_u=axial, **core, **strengths
        )
        return max(area, heavy)
    return area


def widest_confining_spacing(section: ColumnSection, axial: float) -> float:
    limit = hm.CONFINED_SPACING.si(h_menor=min(section.sides), d_b=section.diameter / 1000)
    per_metre = (confining_area(Worksheet(), section, axis, 1.0, axial) / section.legs(axis) for axis in (0, 1))
    return min(limit, bar_area(section.hoop) / max(per_metre))


def design_ties(
    sheet: Worksheet, section: ColumnSection, loads: ColumnLoads, clear_height: float, delivered: BeamMoments
) -> Ties:
    axial, size = float(loads.axial.max()), section.diameter / 1000
    shears = [_capacity_shear(sheet, section, loads, clear_height, axis, delivered) for axis in (0, 1)]

    sheet.heading("Estribos en la zona confinada")
    length = sheet.step(hm.CONFINED_LENGTH, l_u=clear_height, h_mayor=max(section.sides))
    limit = sheet.step(hm.CONFINED_SPACING, h_menor=min(section.sides), d_b=size)
    by_shear = (shear.web.widest_spacing(shear.demand, shear.hinge_concrete) for shear in shears)
    confined = spacing_within(widest_confining_spacing(section, axial), *by_shear)
    sheet.check(hm.COLUMN_HOOP_SPACING, confined, limit, "zona confinada")
    sheet.check(aci.TIE_SPACING, max(section.bar_spacings), tie_spacing_limit(section, axial))
    for axis, shear in enumerate(shears):
        needed = confining_area(sheet, section, axis, confined, axial)
        sheet.check(
            hm.COLUMN_CONFINEMENT,
            needed,
            shear.web.stirrup_area,
            f"{section.legs(axis)} ramas Ø{section.hoop} en {AXES[axis]}",
        )
        strength = shear.web.strength(sheet, shear.hinge_concrete, confined, shear.most_steel)
        sheet.check(aci.SHEAR, shear.demand, strength, f"zona confinada, dirección {AXES[axis]}")

    sheet.heading("Estribos en el resto de la altura")
    limit = sheet.step(hm.COLUMN_MIDDLE_SPACING, d_b=size)
    by_shear = (shear.web.widest_spacing(shear.demand, shear.concrete) for shear in shears)
    middle = spacing_within(limit, *by_shear, *map(_depth_limit, shears))
    sheet.check(hm.COLUMN_HOOP_SPACING, middle, limit, "resto de la altura")
    for axis, shear in enumerate(shears):
        strength = shear.web.strength(sheet, shear.concrete, middle, shear.most_steel)
        sheet.check(aci.SHEAR, shear.demand, strength, f"resto de la altura, dirección {AXES[axis]}")
    return Ties(section.hoop, length, confined, middle)


def _depth_limit(shear: _Shear) -> float:
    d = shear.web.effective_depth
    return beams.MIDDLE_SPACING.si(d=d, V_e=shear.demand, phi=PHI_SHEAR, V_c=shear.concrete, V_s_max=shear.most_steel)


def _capacity_shear(
    sheet: Worksheet, section: ColumnSection, loads: ColumnLoads, clear_height: float, axis: int, delivered: BeamMoments
) -> _Shear:
    sheet.heading(f"Cortante por capacidad en la dirección {AXES[axis]}")
    seismic_axial = loads.axial[loads.is_seismic]
    least_axial = float(loads.axial.min())
    peak = section.probable.largest_moment(axis, seismic_axial.min(), seismic_axial.max())
    own = sheet.value(
        "M_pr", "Mayor momento probable con las cargas axiales sísmicas", peak, "kN*m", aci.CAPACITY_DESIGN
    )
    moments = {}
    for symbol, end, from_beams in (("M_inf", "Pie", delivered[0][axis]), ("M_sup", "Cabeza", delivered[1][axis])):
        title = f"{end}, {'lo más que entregan las vigas del nudo' if from_beams < own else 'el de la columna'}"
        moments[symbol] = sheet.value(symbol, title, min(own, from_beams), "kN*m", aci.CAPACITY_DESIGN)
    analysed = sheet.value("V_u", "Mayor cortante del análisis", np.abs(loads.shears[:, axis]).max(), "kN", STATICS)
    demand = sheet.step(aci.CAPACITY_SHEAR, l_u=clear_height, V_u=analysed, **moments)
    area = sheet.value(
        "A_v",
        f"{section.legs(axis)} ramas Ø{section.hoop}",
        section.legs(axis) * bar_area(section.hoop),
        "mm2",
        GEOMETRY,
    )
    web = Web(section.sides[1 - axis], section.sides[axis] - section.edge_distance, area, section.materials)
    if least_axial < 0:
        concrete = sheet.step(
            aci.TENSION_CONCRETE_SHEAR, P_u=least_axial, A_g=section.gross_area, **web.concrete_arguments
        )
    else:
        concrete = sheet.step(beams.CONCRETE_SHEAR, **web.concrete_arguments)
    hinge_concrete = concrete
    is_light = seismic_axial.min() < aci.LIGHT_AXIAL_SHARE * section.gross_area * section.materials.f_c
    if is_light and sum(moments.values()) / clear_height >= 0.5 * demand:
        reason = "En la zona confinada, pues rige el sismo y Pu < Ag·f′c/20"
        hinge_concrete = sheet.value("V_c", reason, 0, "kN", aci.HINGE_CONCRETE_SHEAR)
    return _Shear(web, demand, concrete, hinge_concrete, sheet.step(beams.MOST_STIRRUP_SHEAR, **web.concrete_arguments))
