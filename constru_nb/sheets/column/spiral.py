"""A circular column's spiral. It keeps one pitch from end to end, since φ = 0.75 relies on it everywhere."""

from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm import spirals
from constru_nb.sheets.bars import spacing_within
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.shear import BeamMoments, design_shears
from constru_nb.sheets.column.slenderness import ColumnLoads
from constru_nb.sheets.column.ties import GivenTies, Ties, confined_length, is_heavily_loaded


def required_ratio(sheet: Worksheet, section: RoundSection, axial: float) -> float:
    core = {"f_c": section.materials.f_c, "f_yt": section.materials.f_y, "A_ch": section.core_area}
    ratio = sheet.step(spirals.REQUIRED_RATIO, "rho_s_req", A_g=section.gross_area, **core)
    if is_heavily_loaded(section, axial):
        return max(ratio, sheet.step(aci.HEAVY_SPIRAL_RATIO, "rho_s_req", P_u=axial, **core))
    return ratio


def placed_ratio(sheet: Worksheet, section: RoundSection, pitch: float) -> float:
    return sheet.step(spirals.PLACED_RATIO, d_e=section.hoop / 1000, D_c=section.core(0), s=pitch)


def widest_pitch(section: RoundSection, axial: float) -> float:
    return min(
        hm.CONFINED_SPACING.si(h_menor=section.sides[0], d_b=section.diameter / 1000),
        aci.MOST_SPIRAL_GAP + section.hoop / 1000,
        placed_ratio(Scratch(), section, 1.0) / required_ratio(Scratch(), section, axial),
    )


def design_spiral(
    sheet: Worksheet,
    section: RoundSection,
    loads: ColumnLoads,
    clear_height: float | None,
    delivered: BeamMoments,
    given: GivenTies,
) -> Ties:
    axial = float(loads.axial.max())
    shears = design_shears(sheet, section, loads, given.short_height or clear_height, delivered)

    sheet.heading("Zuncho, con un solo paso en toda la altura")
    length = confined_length(sheet, section, clear_height, given)
    limit = sheet.step(hm.CONFINED_SPACING, h_menor=section.sides[0], d_b=section.diameter / 1000)
    by_shear = (min(shear.widest_spacing(True), shear.depth_limit(Scratch(), True)) for shear in shears.values())
    pitch = given.confined_spacing or spacing_within(widest_pitch(section, axial), *by_shear)
    sheet.check(hm.COLUMN_HOOP_SPACING, pitch, limit, "paso del zuncho")
    sheet.check(aci.SPIRAL_WIDEST, pitch - section.hoop / 1000, aci.MOST_SPIRAL_GAP)
    sheet.check(aci.SPIRAL_TIGHTEST, aci.LEAST_SPIRAL_GAP, pitch - section.hoop / 1000)
    needed = required_ratio(sheet, section, axial)
    sheet.check(spirals.CONFINEMENT, needed, placed_ratio(sheet, section, pitch))
    for shear in shears.values():
        shear.check(sheet, pitch, True, "toda la altura")
        shear.check_detailing(sheet, pitch, True, "toda la altura")
    return Ties(section.hoop, length, pitch, pitch, limit, needed, shears, is_uniform=True)
