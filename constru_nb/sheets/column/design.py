"""A frame column: the lightest bars and ties that pass, or the ones given, and their checks."""

from dataclasses import dataclass, field

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.column import ties as column_ties
from constru_nb.sheets.column.layouts import AnySection, Stock, can_be_confined, layouts
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.section import Interaction, check_interaction, governing_interaction
from constru_nb.sheets.column.shear import BeamMoments, design_shears
from constru_nb.sheets.column.slenderness import ColumnLoads, Magnification
from constru_nb.sheets.column.small import small_layouts, small_ties
from constru_nb.sheets.column.spiral import design_spiral
from constru_nb.sheets.column.ties import GivenTies, Ties
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules
from constru_nb.sheets.materials import Materials

_TIE_RULES = (aci.SHEAR.id, hm.COLUMN_CONFINEMENT.id)
_WORTH_TRYING = 1.03  # a layout with barely more steel than one that failed is not tried


@dataclass(frozen=True)
class ColumnTask:
    name: str
    sides: tuple[float, float]
    clear_height: float | None  # without it there is no slenderness, nor capacity shear
    materials: Materials
    loads: ColumnLoads
    beam_moments: BeamMoments
    head_moments: tuple[float, float]  # the nominal strength that the joint above needs from this column
    least_steel: float = 0.0
    is_round: bool = False
    braced_k: tuple[float | None, float | None] = (None, None)  # None along an axis that sways
    stock: Stock = field(default_factory=Stock)
    ties: GivenTies | None = None
    rules: FrameRules = SPECIAL
    unbraced_height: float | None = None  # for slenderness, where it is more than the clear height

    @property
    def has_small_ties(self) -> bool:
        """A heavily loaded column crushes unless it is confined, so it gets NEC-SE-HM's ties even in a house."""
        most = aci.HEAVY_AXIAL_SHARE * self.sides[0] * self.sides[1] * self.materials.f_c
        return self.rules.is_small and not self.is_round and bool(self.loads.axial.max() <= most)


@dataclass(frozen=True)
class ColumnDesign:
    task: ColumnTask
    section: AnySection
    ties: Ties
    demands: Floats  # [combination and end, 3], magnified
    governing: int
    calculation: Calculation
    magnified: list[Magnification]
    interaction: Interaction

    def least_nominal_moment(self, axis: int, end: int) -> float:
        return least_nominal_moment(self.section, self.task.loads, axis, end)


def least_nominal_moment(section: AnySection, loads: ColumnLoads, axis: int, end: int) -> float:
    """At the seismic axial load that gives the lowest strength."""
    return float(section.nominal.moment_capacity(axis, loads.axial[loads.is_seismic, end]).min())


def check_column(task: ColumnTask, section: AnySection) -> ColumnDesign:
    magnified, demands = _demands(task)
    return _checked(task, section, magnified, demands, governing_interaction(section, demands))


def design_column(task: ColumnTask) -> ColumnDesign:
    """When no layout passes, the one that comes closest is returned with its failed checks."""
    loads, axial = task.loads, float(task.loads.axial.max())
    magnified, demands = _demands(task)
    if task.has_small_ties:
        options = small_layouts(task.sides, task.materials, task.rules.stirrups)
    else:
        options = layouts(task.sides, task.is_round, task.materials, task.stock)
    most_steel = max(section.bars.area for section in options)
    options = [section for section in options if section.bars.area >= min(task.least_steel, most_steel) - 1e-12]
    if column_ties.is_heavily_loaded(options[0], axial):
        options = [section for section in options if can_be_confined(section, axial)] or options

    closest: ColumnDesign | None = None
    too_weak, too_loose = 0.0, np.zeros(2)
    for section in options:
        if section.bars.area < too_weak and section.bars.area < most_steel:
            continue
        tie_areas = bar_area(section.hoop) * np.array([section.legs(0), section.legs(1)])
        if (tie_areas <= too_loose).all():
            continue
        if any(least_nominal_moment(section, loads, axis, 1) < task.head_moments[axis] for axis in (0, 1)):
            continue
        interaction = governing_interaction(section, demands)
        if interaction.ratio > 1:
            too_weak = max(too_weak, _WORTH_TRYING * section.bars.area)
            continue
        design = _checked(task, section, magnified, demands, interaction)
        if design.calculation.ratio(*_TIE_RULES) <= 1 or not (task.has_small_ties or can_be_confined(section, axial)):
            return design
        closest, too_loose = closest or design, tie_areas
    if closest:
        return closest
    strongest = next(
        section for section in options if section.bars.area >= 0.97 * max(each.bars.area for each in options)
    )
    return _checked(task, strongest, magnified, demands, governing_interaction(strongest, demands))


def _demands(task: ColumnTask) -> tuple[list[Magnification], Floats]:
    loads, height = task.loads, task.unbraced_height or task.clear_height
    magnified = [
        Magnification(loads, axis, task.sides, height, task.materials.modulus, k, task.is_round)
        for axis, k in enumerate(task.braced_k)
        if height
    ]
    moments = [each.moments for each in magnified] or list(loads.first_order.T)
    return magnified, np.column_stack([loads.axial.ravel(), *(np.repeat(each, 2) for each in moments)])


def _checked(
    task: ColumnTask, section: AnySection, magnified: list[Magnification], demands: Floats, interaction: Interaction
) -> ColumnDesign:
    sheet = Worksheet(task.name)
    sheet.heading("Sección y acero longitudinal")
    rules = task.rules
    sheet.check(housing.COLUMN_SIDE if rules.is_small else hm.COLUMN_SIDE, rules.least_column_side, min(task.sides))
    if not section.is_round:
        sheet.check(hm.COLUMN_SIDE_RATIO, hm.LEAST_SIDE_RATIO, min(task.sides) / max(task.sides))
    sheet.value("A_st", f"Se colocan {section}", section.bars.area, "mm2", GEOMETRY)
    sheet.check(hm.COLUMN_LEAST_STEEL, hm.LEAST_COLUMN_STEEL, section.steel_ratio)
    sheet.check(hm.COLUMN_MOST_STEEL, section.steel_ratio, hm.MOST_COLUMN_STEEL)
    sheet.check(aci.BARS_FIT, section.least_gap, section.clear_gap)
    if section.is_round:
        sheet.check(aci.SPIRAL_BARS, aci.LEAST_SPIRAL_BARS, section.bar_count)
    if task.ties:
        least = aci.LEAST_HOOP_FOR_THICK_BARS if section.diameter / 1000 > aci.THICK_BAR else aci.LEAST_HOOP
        sheet.check(aci.HOOP_SIZE, least, section.hoop / 1000)

    row, demand = interaction.index // 2, demands[interaction.index]
    sheet.heading("Solicitación que rige y esbeltez" if magnified else "Solicitación que rige")
    sheet.value("P_u", f"Del análisis, con {task.loads.combinations[row]}", demand[0], "kN", STATICS)
    for each in magnified:
        each.write(sheet, row)
    sheet.heading("Flexocompresión biaxial")
    check_interaction(sheet, section, demand, interaction)
    if isinstance(section, RoundSection):
        ties = design_spiral(sheet, section, task.loads, task.clear_height, task.beam_moments, task.ties or GivenTies())
    elif task.has_small_ties:
        shears = design_shears(sheet, section, task.loads, task.clear_height, task.beam_moments, rules)
        ties = small_ties(sheet, section, shears, task.clear_height)
    else:
        if rules.is_small:
            sheet.say("Como Pu pasa de 0,3 Ag·f′c, no bastan los estribos de la tabla: se confina según NEC-SE-HM.")
        ties = column_ties.design_ties(
            sheet, section, task.loads, task.clear_height, task.beam_moments, task.ties, rules
        )
    return ColumnDesign(task, section, ties, demands, interaction.index, sheet.finish(), magnified, interaction)
