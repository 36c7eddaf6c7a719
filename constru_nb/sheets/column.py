"""A special-frame column: the lightest bars and ties that pass, and their checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS, STOCKED_BARS, bar_area
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets import column_ties
from constru_nb.sheets.bars import TIGHTEST_SPACING, spacing_within
from constru_nb.sheets.column_section import ColumnSection, Interaction, check_interaction, governing_interaction
from constru_nb.sheets.column_slenderness import ColumnLoads, Magnification
from constru_nb.sheets.column_ties import BeamMoments, Ties
from constru_nb.sheets.materials import Materials

_DIAMETERS = tuple(diameter for diameter in STOCKED_BARS if diameter >= 12)
_CLOSEST_BARS = 0.055
_TIE_RULES = (aci.SHEAR.id, hm.COLUMN_CONFINEMENT.id)
_WORTH_TRYING = 1.03  # a layout with barely more steel than one that failed is not tried


@dataclass(frozen=True)
class ColumnTask:
    name: str
    sides: tuple[float, float]
    clear_height: float
    materials: Materials
    loads: ColumnLoads
    beam_moments: BeamMoments
    head_moments: tuple[float, float]  # the nominal strength that the joint above needs from this column
    least_steel: float = 0.0


@dataclass(frozen=True)
class ColumnDesign:
    task: ColumnTask
    section: ColumnSection
    ties: Ties
    demands: Floats  # [combination and end, 3], magnified
    governing: int
    calculation: Calculation

    def least_nominal_moment(self, axis: int, end: int) -> float:
        return least_nominal_moment(self.section, self.task.loads, axis, end)


def least_nominal_moment(section: ColumnSection, loads: ColumnLoads, axis: int, end: int) -> float:
    """At the seismic axial load that gives the lowest strength."""
    return float(section.nominal.moment_capacity(axis, loads.axial[loads.is_seismic, end]).min())


def design_column(task: ColumnTask) -> ColumnDesign:
    """When no layout passes, the one that comes closest is returned with its failed checks."""
    loads, axial = task.loads, float(task.loads.axial.max())
    magnified = [Magnification(loads, axis, task.sides, task.clear_height, task.materials.modulus) for axis in (0, 1)]
    demands = np.column_stack([loads.axial.ravel(), *(np.repeat(each.moments, 2) for each in magnified)])
    options = _layouts(task.sides, task.materials)
    most_steel = max(section.bars.area for section in options)
    options = [section for section in options if section.bars.area >= min(task.least_steel, most_steel) - 1e-12]
    if column_ties.is_heavily_loaded(options[0], axial):
        options = [section for section in options if _can_be_confined(section, axial)] or options

    closest: ColumnDesign | None = None
    too_weak, too_loose = 0.0, np.zeros(2)
    for section in options:
        if section.bars.area < too_weak and section.bars.area < most_steel:
            continue
        tie_areas = bar_area(section.hoop) * np.array(section.counts)
        if (tie_areas <= too_loose).all():
            continue
        if any(least_nominal_moment(section, loads, axis, 1) < task.head_moments[axis] for axis in (0, 1)):
            continue
        interaction = governing_interaction(section, demands)
        if interaction.ratio > 1:
            too_weak = max(too_weak, _WORTH_TRYING * section.bars.area)
            continue
        design = _checked(task, section, magnified, demands, interaction)
        if design.calculation.ratio(*_TIE_RULES) <= 1 or not _can_be_confined(section, axial):
            return design
        closest, too_loose = closest or design, tie_areas
    if closest:
        return closest
    strongest = next(
        section for section in options if section.bars.area >= 0.97 * max(each.bars.area for each in options)
    )
    return _checked(task, strongest, magnified, demands, governing_interaction(strongest, demands))


def _can_be_confined(section: ColumnSection, axial: float) -> bool:
    return (
        max(section.bar_spacings) <= column_ties.tie_spacing_limit(section, axial)
        and column_ties.widest_confining_spacing(section, axial) >= TIGHTEST_SPACING
    )


@lru_cache(maxsize=64)
def _layouts(sides: tuple[float, float], materials: Materials) -> list[ColumnSection]:
    """Layouts within the steel limits, lightest first. A section too small for any gets four thin bars."""
    legal = [
        section
        for section in _arrangements(sides, materials)
        if hm.LEAST_COLUMN_STEEL <= section.steel_ratio <= hm.MOST_COLUMN_STEEL
        and section.clear_gap >= section.least_gap
    ]
    usable = [section for section in legal if _can_be_confined(section, 0)] or legal
    return sorted(usable, key=_cost) or [ColumnSection(sides, (2, 2), _DIAMETERS[0], STIRRUP_BARS[0], materials)]


def _arrangements(sides: tuple[float, float], materials: Materials) -> Iterator[ColumnSection]:
    """Bars about evenly spaced round the perimeter, with at least one between the corners of the longer side."""
    for hoop in STIRRUP_BARS:
        for diameter in _DIAMETERS:
            lengths = [side - 2 * materials.cover - (2 * hoop + diameter) / 1000 for side in sides]
            if min(lengths) <= 0:
                continue
            for gaps in range(2, math.floor(max(lengths) / _CLOSEST_BARS) + 1):
                shares = [gaps * length / max(lengths) for length in lengths]
                for rounding in dict.fromkeys(
                    tuple(max(1, f(round(share, 6))) + 1 for share in shares) for f in (math.floor, math.ceil)
                ):
                    section = ColumnSection(sides, (rounding[0], rounding[1]), diameter, hoop, materials)
                    if max(section.bar_spacings) <= aci.MOST_TIE_SPACING:
                        yield section


def _cost(section: ColumnSection) -> float:
    """Steel per length. Thick bars need long anchorages and thick hoops are hard to bend, so both count extra."""
    spacing = spacing_within(column_ties.widest_confining_spacing(section, 0))
    leg_length = sum(section.legs(axis) * section.core(axis) for axis in (0, 1))
    ties = (
        bar_area(section.hoop)
        * leg_length
        * (0.5 / spacing + 0.5 / hm.COLUMN_MIDDLE_SPACING.si(d_b=section.diameter / 1000))
    )
    return section.bars.area * (1 + 0.03 * (section.diameter - _DIAMETERS[0])) + ties * section.hoop / STIRRUP_BARS[0]


def _checked(
    task: ColumnTask, section: ColumnSection, magnified: list[Magnification], demands: Floats, interaction: Interaction
) -> ColumnDesign:
    sheet = Worksheet(task.name)
    sheet.heading("Sección y acero longitudinal")
    sheet.check(hm.COLUMN_SIDE, hm.LEAST_COLUMN_SIDE, min(task.sides))
    sheet.check(hm.COLUMN_SIDE_RATIO, hm.LEAST_SIDE_RATIO, min(task.sides) / max(task.sides))
    sheet.value("A_st", f"Se colocan {section}", section.bars.area, "mm2", GEOMETRY)
    sheet.check(hm.COLUMN_LEAST_STEEL, hm.LEAST_COLUMN_STEEL, section.steel_ratio)
    sheet.check(hm.COLUMN_MOST_STEEL, section.steel_ratio, hm.MOST_COLUMN_STEEL)
    sheet.check(aci.BARS_FIT, section.least_gap, section.clear_gap)

    row, demand = interaction.index // 2, demands[interaction.index]
    sheet.heading("Solicitación que rige y esbeltez")
    sheet.value("P_u", f"Del análisis, con {task.loads.combinations[row]}", demand[0], "kN", STATICS)
    for each in magnified:
        each.write(sheet, row)
    sheet.heading("Flexocompresión biaxial")
    check_interaction(sheet, section, demand, interaction)
    ties = column_ties.design_ties(sheet, section, task.loads, task.clear_height, task.beam_moments)
    return ColumnDesign(task, section, ties, demands, interaction.index, sheet.finish())
