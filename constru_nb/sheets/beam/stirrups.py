"""The stirrups of a beam, for shear and torsion: in the hinges of a frame beam, and along the rest."""

import math
from dataclasses import dataclass, replace

from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import band_beams
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import torsion as aci_torsion
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, bar_area
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets.bars import TIGHTEST_SPACING, spaced, spacing_within
from constru_nb.sheets.beam.bars import BeamSection
from constru_nb.sheets.beam.torsion import Torsion
from constru_nb.sheets.shear import Web


@dataclass(frozen=True, slots=True)
class Hinges:
    length: float
    thinnest_bar: float
    sway_shear: float
    spacing: float | None = None


@dataclass(frozen=True, slots=True)
class StirrupTask:
    """A spacing that is given is checked; one that is None is chosen."""

    section: BeamSection
    effective_depth: float
    legs: int
    shear: float
    hinges: Hinges | None
    spacing: float | None = None
    torsion: Torsion | None = None

    @property
    def web(self) -> Web:
        section = self.section
        materials = section.rules.in_shear(section.materials)
        return Web(section.width, self.effective_depth, self.legs * bar_area(section.stirrup), materials)

    @property
    def rules(self) -> aci.ShearRules:
        return aci.BY_CAPACITY if self.hinges and self.hinges.sway_shear else aci.BY_ANALYSIS


@dataclass(frozen=True, slots=True)
class Stirrups:
    """A beam with no hinges has a `hinge_length` of zero."""

    diameter: int
    legs: int
    hinge_length: float
    hinge_spacing: float
    middle_spacing: float
    concrete_shear: float  # the least along the beam

    def __str__(self) -> str:
        spacings = (self.hinge_spacing, self.middle_spacing) if self.hinge_length else (self.middle_spacing,)
        return f"{self.legs}r\u00a0{spaced(self.diameter, *spacings)}"


@dataclass(frozen=True, slots=True)
class Hangers:
    """The stretch, from the span's first face, where its stirrups close up under the beam that crosses at `place`."""

    place: str
    start: float
    stop: float
    spacing: float
    reaction: float


def design_stirrups(sheet: Worksheet, task: StirrupTask) -> Stirrups:
    web, hinges, stirrup = task.web, task.hinges, task.section.stirrup
    concrete = least_concrete = sheet.step(aci.CONCRETE_SHEAR, **web.concrete_arguments)
    most_steel = sheet.step(aci.MOST_STIRRUP_SHEAR, **web.concrete_arguments)
    sheet.value("A_v", f"Estribos Ø{stirrup} de {task.legs} ramas", web.stirrup_area, "mm2", GEOMETRY)
    limit = sheet.step(aci_torsion.SPACING, p_h=task.torsion.perimeter) if task.torsion else math.inf

    if hinges:
        sheet.heading(f"Estribos en las rótulas, hasta {significant(hinges.length)} m de cada cara")
        if hinges.sway_shear and hinges.sway_shear >= 0.5 * task.shear:
            reason = "El hormigón no aporta, pues Vp ≥ 0,5 Ve y no hay carga axial"
            least_concrete = sheet.value("V_c", reason, 0, "kN", aci.HINGE_CONCRETE_SHEAR)
    _check_section(sheet, task, least_concrete, most_steel)

    hinge = 0.0
    if hinges:
        widest = min(limit, _hinge_limit(sheet, task, hinges, least_concrete, most_steel))
        is_shallow = task.section.rules.allows_band_beams and widest < TIGHTEST_SPACING - 1e-9
        given = band_beams.TIGHTEST_HOOPS if is_shallow else hinges.spacing
        hinge = _space(sheet, task, "en la rótula", least_concrete, most_steel, widest, given)
        sheet.heading("Estribos en el resto de la luz, con el mismo cortante")
    zone = "fuera de la rótula" if hinges else ""
    strengths = {"phi": PHI_SHEAR, "V_c": concrete, "V_s_max": most_steel}
    widest = min(limit, sheet.step(aci.MIDDLE_SPACING, d=web.effective_depth, V_e=task.shear, **strengths))
    if task.section.rules.is_small:
        widest = min(widest, _by_table(sheet, housing.BEAM_MIDDLE_SPACING))
    middle = _space(sheet, task, zone, concrete, most_steel, widest, task.spacing)
    least = sheet.step(aci.LEAST_STIRRUPS, **web.least_area_arguments(max(hinge, middle)))
    sheet.check(aci.STIRRUP_AREA, least, web.stirrup_area)
    return Stirrups(stirrup, task.legs, hinges.length if hinges else 0, hinge or middle, middle, least_concrete)


def _hinge_limit(sheet: Worksheet, task: StirrupTask, hinges: Hinges, concrete: float, most_steel: float) -> float:
    """In a house's shallow beams d/4 cannot be built: the table rules, with what shear asks for."""
    if not task.section.rules.is_small:
        return sheet.step(aci.HINGE_SPACING, d=task.effective_depth, d_b=hinges.thinnest_bar)
    strengths = {"phi": PHI_SHEAR, "V_c": concrete, "V_s_max": most_steel}
    by_shear = sheet.step(aci.SPACING_FOR_SHEAR, d=task.effective_depth, V_e=task.shear, **strengths)
    return min(by_shear, _by_table(sheet, housing.BEAM_END_SPACING))


def _by_table(sheet: Worksheet, spacing: float) -> float:
    return sheet.value("s_max", "Separación de la tabla para pórticos de vivienda", spacing, "mm", housing.TABLE)


def _check_section(sheet: Worksheet, task: StirrupTask, concrete: float, most_steel: float) -> None:
    most = sheet.step(aci.SECTION_SHEAR, phi=PHI_SHEAR, V_c=concrete, V_s_max=most_steel)
    sheet.check(task.rules.section, task.shear, most)
    if torsion := task.torsion:
        web = {"b_w": task.section.width, "d": task.effective_depth}
        tube = {"T_u": torsion.torque, "p_h": torsion.perimeter, "A_oh": torsion.enclosed_area}
        stress = sheet.step(aci_torsion.STRESS, V_u=task.shear, **web, **tube)
        limit = sheet.step(aci_torsion.MOST_STRESS, phi=PHI_SHEAR, V_c=concrete, f_c=task.section.materials.f_c, **web)
        sheet.check(aci_torsion.SECTION, stress, limit)


def _space(
    sheet: Worksheet,
    task: StirrupTask,
    zone: str,
    concrete: float,
    most_steel: float,
    limit: float,
    given: float | None,
) -> float:
    web, leg = task.web, bar_area(task.section.stirrup)
    widest = web.widest_spacing(task.shear, concrete)
    if torsion := task.torsion:
        for_shear = needed_per_length(Scratch(), web, task.shear, concrete)
        widest = min(widest, leg / torsion.leg_per_length, web.stirrup_area / (for_shear + 2 * torsion.leg_per_length))
    spacing = given or spacing_within(limit, widest)
    sheet.check(aci.STIRRUP_SPACING, spacing, limit, zone)
    if torsion:
        tube = {"A_oh": torsion.enclosed_area, "A_t": leg, "f_yt": web.materials.f_y, "s": spacing}
        sheet.check(aci_torsion.RESISTED, torsion.torque, sheet.step(aci_torsion.STRENGTH, phi=PHI_SHEAR, **tube), zone)
        left = sheet.step(aci_torsion.LEFT_FOR_SHEAR, A_v=web.stirrup_area, a_t=torsion.leg_per_length, s=spacing)
        web = replace(web, stirrup_area=left)
    sheet.check(task.rules.strength, task.shear, web.strength(sheet, concrete, spacing, most_steel), zone)
    return spacing


def needed_per_length(sheet: Worksheet, web: Web, shear: float, concrete: float) -> float:
    """Av/s for the shear alone, before any minimum."""
    return sheet.step(
        aci.REQUIRED_STIRRUPS, V_u=shear, phi=PHI_SHEAR, V_c=concrete, f_yt=web.materials.f_y, d=web.effective_depth
    )
