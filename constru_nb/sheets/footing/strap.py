"""The strap beam (viga de enlace) that centres the soil's reaction under a property-line pad."""

from dataclasses import dataclass

from constru_nb.calc.reference import CRITERION, GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes import tie_beams as rules
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import joints
from constru_nb.codes.nec_cg.loads import REINFORCED_CONCRETE
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, PHI_TENSION, bar_area
from constru_nb.inputs.fields import Sides
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, spacing_within
from constru_nb.sheets.footing import strap_forces as statics
from constru_nb.sheets.footing.strap_forces import StrapEnd, StrapForces
from constru_nb.sheets.footing.tie import Hoops, TieLoad, check_gap
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.shear import Web

_CHOICES = sorted(
    (Bars(count, diameter) for count in range(2, 9) for diameter in (12, 14, 16, 18, 20, 22, 25, 28)),
    key=lambda bars: bars.area,
)


@dataclass(frozen=True)
class StrapTask:
    """With a `tie` load the beam is designed in full: as a tie, for its weight, and anchored in the column."""

    name: str
    title: str
    ends: tuple[StrapEnd, ...]  # two, between facing property lines
    span: float
    section: Sides
    materials: Materials
    cover: float = 0.05
    stirrup: int = 10
    tie: TieLoad | None = None
    counterweight: float | None = None  # the neighbour's dead load, where its own pad is not being checked
    top: Bars | None = None  # this and what follows are found when None
    bottom: Bars | None = None
    spacing: float | None = None

    def depth(self, bars: Bars) -> float:
        return self.section.second - self.cover - (self.stirrup + bars.diameter / 2) / 1000


@dataclass(frozen=True, slots=True)
class StrapDesign:
    task: StrapTask
    hogging: float
    sagging: float
    shear: float
    pull: float
    top: Bars
    bottom: Bars
    stirrups: Hoops
    calculation: Calculation


@dataclass(frozen=True, slots=True)
class _Face:
    name: str
    moment: float
    at_column: float
    tie_steel: float


def _check_face(sheet: Worksheet, task: StrapTask, face: _Face, bars: Bars) -> None:
    materials, width, note = task.materials, task.section.first, face.name
    area = sheet.value("A_s", f"Se colocan {bars} {note}", bars.area, "mm2", GEOMETRY)
    d = sheet.value("d", "Peralte efectivo", task.depth(bars), "mm", GEOMETRY)
    strengths, size = {"f_c": materials.f_c, "f_y": materials.f_y}, bars.diameter / 1000
    free = sheet.step(rules.FLEXURAL_STEEL, A_s=area, A_t=face.tie_steel) if task.tie else area
    strength = flexure.design_moment(sheet, free, width, d, materials)
    sheet.check(rules.STRAP_FLEXURE, face.moment, strength, note)
    sheet.check(rules.STRAP_LEAST_STEEL, sheet.step(hm.LEAST_STEEL, b_w=width, d=d, **strengths), area, note)
    balanced = sheet.step(hm.BALANCED_RATIO, beta_1=materials.beta_1, **strengths)
    sheet.check(rules.STRAP_MOST_STEEL, area, sheet.step(hm.MOST_STEEL, rho_b=balanced, b_w=width, d=d), note)
    check_gap(sheet, rules.STRAP_BARS_FIT, bars, width, task.cover, task.stirrup, note)
    if note != "arriba" and not task.tie:
        return
    hook = sheet.step(joints.HOOK_LENGTH, d_b=size, **strengths)
    if note == "arriba":
        # Under gravity the peak lies past the middle of the pad, so the hook has at least half of it.
        room = min(end.contact.pad.sides[end.axis] for end in task.ends) / 2 - task.cover
        sheet.check(rules.STRAP_ANCHORAGE, hook, room, "en medio plinto")
    if task.tie and strength > 0:
        areas = {"A_t": face.tie_steel, "A_s_f": free, "A_s": area}
        needed = sheet.step(rules.COLUMN_ANCHORAGE, l_dh=hook, M_c=face.at_column, phiM_n=strength, d_b=size, **areas)
        sheet.check(rules.STRAP_COLUMN_ANCHORAGE, needed, min(end.column for end in task.ends) - task.cover, note)


def _choose_bars(task: StrapTask, face: _Face) -> Bars:
    """The lightest that pass, or those that come closest."""
    shortfalls = {}
    for bars in _CHOICES:
        scratch = Worksheet()
        _check_face(scratch, task, face, bars)
        fails, shortfalls[bars] = scratch.finish().severity
        if not fails:
            return bars
    return min(shortfalls, key=shortfalls.__getitem__)


def _stirrups(sheet: Worksheet, task: StrapTask, shear: float, d: float) -> Hoops:
    width, height = task.section
    web = Web(width, d, 2 * bar_area(task.stirrup), task.materials)
    if task.tie:
        concrete = sheet.value("V_c", "Con la tracción de amarre no se cuenta con el hormigón", 0, "kN", CRITERION)
    else:
        concrete = sheet.step(aci.CONCRETE_SHEAR, **web.concrete_arguments)
    most = sheet.step(aci.MOST_STIRRUP_SHEAR, **web.concrete_arguments)
    widest = min(
        sheet.step(rules.WIDEST_STRAP_TIES, d=d, V_u=shear, phi=PHI_SHEAR, V_c=concrete, V_s_max=most),
        sheet.step(rules.WIDEST_TIES, b=width, h=height),
    )
    hoops = Hoops(task.stirrup, task.spacing or spacing_within(widest, web.widest_spacing(shear, concrete)))
    sheet.value("A_v", f"Estribos cerrados de dos ramas, {hoops} cm", web.stirrup_area, "mm2", GEOMETRY)
    sheet.check(rules.STRAP_SHEAR, shear, web.strength(sheet, concrete, hoops.spacing, most))
    sheet.check(rules.STRAP_TIES, hoops.spacing, widest)
    least = sheet.step(aci.LEAST_STIRRUPS, **web.least_area_arguments(hoops.spacing))
    sheet.check(rules.STRAP_TIE_AREA, least, web.stirrup_area)
    return hoops


def design_strap(task: StrapTask) -> StrapDesign:
    sheet, (width, height), tie_steel = Worksheet(task.name), task.section, 0.0
    forces = StrapForces(task.ends, task.span, REINFORCED_CONCRETE * width * height)
    equations = statics.HOGGING, statics.SAGGING, statics.STRAP_SHEAR
    if task.tie or len(task.ends) > 1:
        equations = statics.FULL_HOGGING, statics.FULL_SAGGING, statics.FULL_SHEAR
    sheet.heading(f"{task.title}, de {task.section} cm: acero superior")
    if task.tie:
        sheet.check(rules.STRAP_SPAN, 4 * height, task.span)
        tie_steel = sheet.step(rules.TIE_STEEL, F_u=task.tie.force(sheet), phi=PHI_TENSION, f_y=task.materials.f_y)
    pull = forces.worst(sheet, statics.NEIGHBOUR_PULL)
    if task.counterweight:
        sheet.check(rules.COUNTERWEIGHT, max(pull, 0), sheet.step(statics.COUNTERWEIGHT, P_D=task.counterweight))

    def reinforce(name: str, sense: int, moment: float, given: Bars | None) -> Bars:
        at_column = forces.worst(sheet, statics.FACE_MOMENT, s_c=sense) if task.tie else 0
        face = _Face(name, moment, at_column, tie_steel)
        bars = given or _choose_bars(task, face)
        _check_face(sheet, task, face, bars)
        return bars

    hogging = forces.worst(sheet, equations[0])
    top = reinforce("arriba", 1, hogging, task.top)
    sheet.heading(f"{task.title}: acero inferior")
    sagging = forces.worst(sheet, equations[1])
    bottom = reinforce("abajo", -1, sagging, task.bottom)
    sheet.heading(f"{task.title}: cortante")
    d = min(task.depth(top), task.depth(bottom))
    shear = forces.worst(sheet, equations[2], d=d)
    stirrups = _stirrups(sheet, task, shear, d)
    sheet.say("Las varillas superiores e inferiores corren en toda la luz y terminan en gancho.")
    return StrapDesign(task, hogging, sagging, shear, pull, top, bottom, stirrups, sheet.finish())
