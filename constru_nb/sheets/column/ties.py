"""A special-frame column's hoops and crossties: their spacing, by confinement and by shear."""

from dataclasses import dataclass

from constru_nb.calc.reference import CRITERION
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.sheets.bars import spaced, spacing_within
from constru_nb.sheets.column.section import ColumnSection, Reinforced, bar_name
from constru_nb.sheets.column.shear import BeamMoments, Shear, design_shears
from constru_nb.sheets.column.slenderness import AXES, ColumnLoads
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules


@dataclass(frozen=True, slots=True)
class GivenTies:
    """What a designer may fix. With it, the limits that our own choices meet by construction are checked too."""

    confined_spacing: float | None = None
    middle_spacing: float | None = None
    short_height: float | None = None  # left free by a partial wall


@dataclass(frozen=True, slots=True)
class Ties:
    diameter: int
    confined_length: float  # zero when the height is unknown
    confined_spacing: float
    middle_spacing: float
    spacing_limit: float
    needed: float  # in the confined zone: the larger area of legs, or a spiral's volume ratio
    shears: dict[int, Shear]
    is_uniform: bool = False  # confined from end to end

    def __str__(self) -> str:
        spacings = (self.confined_spacing, self.middle_spacing)[: 1 if self.is_uniform else 2]
        return spaced(self.diameter, *spacings).replace(f"Ø{self.diameter}", bar_name(self.diameter))


def is_heavily_loaded(section: Reinforced, axial: float) -> bool:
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
        tied = 2 * (section.legs(0) + section.legs(1)) - 4
        heavy = sheet.step(aci.HEAVY_CONFINING_STEEL, "A_sh_req", note, n_l=tied, P_u=axial, **core, **strengths)
        return max(area, heavy)
    return area


def widest_confining_spacing(section: ColumnSection, axial: float) -> float:
    limit = hm.CONFINED_SPACING.si(h_menor=min(section.sides), d_b=section.diameter / 1000)
    per_metre = (confining_area(Scratch(), section, axis, 1.0, axial) / section.legs(axis) for axis in (0, 1))
    return min(limit, bar_area(section.hoop) / max(per_metre))


def confined_length(
    sheet: Worksheet, section: Reinforced, clear_height: float | None, given: GivenTies | None
) -> float:
    if not clear_height:
        return 0.0
    if given and given.short_height:
        return sheet.value("L_o", "Una columna corta se confina en toda su altura", clear_height, "mm", CRITERION)
    return sheet.step(hm.CONFINED_LENGTH, l_u=clear_height, h_mayor=max(section.sides))


def design_ties(
    sheet: Worksheet,
    section: ColumnSection,
    loads: ColumnLoads,
    clear_height: float | None,
    delivered: BeamMoments,
    given: GivenTies | None = None,
    rules: FrameRules = SPECIAL,
) -> Ties:
    axial, short_height = float(loads.axial.max()), given.short_height if given else None
    shears = design_shears(sheet, section, loads, short_height or clear_height, delivered, rules)

    sheet.heading("Estribos en la zona confinada")
    length = confined_length(sheet, section, clear_height, given)
    limit = sheet.step(hm.CONFINED_SPACING, h_menor=min(section.sides), d_b=section.diameter / 1000)
    by_shear = [shear.widest_spacing(True) for shear in shears.values()]
    by_depth = [shear.depth_limit(Scratch(), True) for shear in shears.values()]
    confined = (given and given.confined_spacing) or spacing_within(
        widest_confining_spacing(section, axial), *by_shear, *by_depth
    )
    sheet.check(hm.COLUMN_HOOP_SPACING, confined, limit, "zona confinada")
    _check_tied_bars(sheet, section, axial)
    needed = []
    for axis in (0, 1):
        needed.append(confining_area(sheet, section, axis, confined, axial))
        legs = f"{section.legs(axis)} ramas {bar_name(section.hoop)} en {AXES[axis]}"
        sheet.check(hm.COLUMN_CONFINEMENT, needed[-1], section.legs(axis) * bar_area(section.hoop), legs)
        if axis in shears:
            shears[axis].check(sheet, confined, True, "zona confinada")
            shears[axis].check_detailing(sheet, confined, True, "zona confinada")
    middle = confined if short_height else _middle_spacing(sheet, section, list(shears.values()), given)
    return Ties(section.hoop, length, confined, middle, limit, max(needed), shears, bool(short_height))


def _check_tied_bars(sheet: Worksheet, section: ColumnSection, axial: float) -> None:
    sheet.check(aci.TIE_SPACING, section.tied_bar_spacing, tie_spacing_limit(section, axial))
    for axis, spacing in enumerate(section.bar_spacings):
        if not (loose := section.gaps_between_ties(axis) - 1):
            continue
        side = f"caras paralelas a {AXES[axis]}"
        if is_heavily_loaded(section, axial):
            sheet.check(aci.UNTIED_BARS, loose, 0, f"{side}; con Pu > 0,3 Ag·f′c se sujetan todas")
        else:
            sheet.check(aci.UNTIED_BARS, loose, 1, side)
            sheet.check(aci.UNTIED_GAP, spacing - section.diameter / 1000, beams.MOST_UNTIED_GAP, side)


def _middle_spacing(sheet: Worksheet, section: ColumnSection, shears: list[Shear], given: GivenTies | None) -> float:
    sheet.heading("Estribos en el resto de la altura")
    limit = sheet.step(hm.COLUMN_MIDDLE_SPACING, d_b=section.diameter / 1000)
    by_shear = (min(shear.widest_spacing(False), shear.depth_limit(Scratch(), False)) for shear in shears)
    middle = (given and given.middle_spacing) or spacing_within(limit, *by_shear)
    sheet.check(hm.COLUMN_HOOP_SPACING, middle, limit, "resto de la altura")
    for shear in shears:
        shear.check(sheet, middle, False, "resto de la altura")
        shear.check_detailing(sheet, middle, False, "resto de la altura")
    return middle
