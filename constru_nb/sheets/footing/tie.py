"""The tie beam (cadena) between two footings: a strut and a tie for a share of the heavier column's load."""

from dataclasses import dataclass

from constru_nb.calc.check import Rule
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes import tie_beams as rules
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_TENSION, PHI_TIED
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.bars import Bars, round_up, spaced, spacing_within
from constru_nb.sheets.beam.bars import least_gap
from constru_nb.sheets.materials import Materials

_LEAST_SIDE, _SIDE_STEP, _SIDES_TRIED = 0.20, 0.05, 9
_CHOICES = sorted(
    (Bars(count, diameter) for count in (4, 6, 8) for diameter in (12, 14, 16, 18, 20, 22, 25)),
    key=lambda bars: bars.area,
)


@dataclass(frozen=True, slots=True)
class Hoops:
    """Closed two-legged stirrups, at one spacing all along."""

    diameter: int
    spacing: float

    def __str__(self) -> str:
        return spaced(self.diameter, self.spacing)


@dataclass(frozen=True, slots=True)
class TieLoad:
    z: float
    plateau: float
    axial: float  # factored, of the heavier column

    def force(self, sheet: Worksheet) -> float:
        return sheet.step(rules.FORCE, "", "con la columna más cargada", Z=self.z, S_a=self.plateau, P_u=self.axial)


@dataclass(frozen=True, slots=True)
class TieTask:
    name: str
    clear_span: float
    load: TieLoad
    materials: Materials
    cover: float = 0.04
    stirrup: int = 10
    section: Sides | None = None  # this and what follows are found when None
    bars: Bars | None = None
    spacing: float | None = None


@dataclass(frozen=True, slots=True)
class TieDesign:
    task: TieTask
    force: float
    section: Sides
    bars: Bars  # half in each face
    stirrups: Hoops
    calculation: Calculation


def check_gap(
    sheet: Worksheet, rule: Rule, layer: Bars, width: float, cover: float, tie: float, note: str = ""
) -> None:
    size = layer.diameter / 1000
    gap = sheet.step(rules.BAR_GAP, b=width, r=cover, d_e=tie / 1000, n=layer.count, d_b=size)
    sheet.check(rule, least_gap(layer.diameter), max(gap, 0), note)


def design_tie(task: TieTask) -> TieDesign:
    """The smallest section, then the lightest bars, that pass; or what comes closest."""
    least = round_up(max(_LEAST_SIDE, rules.LEAST_SIDE.si(l_n=task.clear_span)), _SIDE_STEP)
    sides = (round(least + step * _SIDE_STEP, 6) for step in range(_SIDES_TRIED))
    failed = []
    for section in [task.section] if task.section else [Sides(side, side) for side in sides]:
        for bars in [task.bars] if task.bars else _CHOICES:
            design = _check_tie(task, section, bars)
            if design.calculation.passes:
                return design
            failed.append(design)
    return min(failed, key=lambda design: design.calculation.severity)


def check_axial(sheet: Worksheet, force: float, section: Sides, area: float, materials: Materials) -> None:
    """`area` is all the steel that runs the whole length."""
    sheet.check(rules.TENSION, force, sheet.step(rules.TENSION_STRENGTH, phi=PHI_TENSION, A_st=area, f_y=materials.f_y))
    sizes = {"b": section.first, "h": section.second, "A_st": area}
    strut = sheet.step(rules.COMPRESSION_STRENGTH, phi=PHI_TIED, f_c=materials.f_c, f_y=materials.f_y, **sizes)
    sheet.check(rules.COMPRESSION, force, strut)


def _check_tie(task: TieTask, section: Sides, bars: Bars) -> TieDesign:
    sheet, (width, height), materials = Worksheet(task.name), section, task.materials
    sheet.heading(f"Cadena de amarre de {section} cm")
    sheet.check(rules.SIDE, sheet.step(rules.LEAST_SIDE, l_n=task.clear_span), min(section))
    force = task.load.force(sheet)
    area = sheet.value("A_st", f"Se colocan {bars}, la mitad en cada cara", bars.area, "mm2", GEOMETRY)
    check_axial(sheet, force, section, area, materials)
    face = Bars(bars.count // 2, bars.diameter)
    d = height - task.cover - (task.stirrup + bars.diameter / 2) / 1000
    least = sheet.step(hm.LEAST_STEEL, b_w=width, d=d, f_c=materials.f_c, f_y=materials.f_y)
    sheet.check(rules.LEAST_STEEL, least, face.area)
    check_gap(sheet, rules.BARS_FIT, face, width, task.cover, task.stirrup)
    widest = sheet.step(rules.WIDEST_TIES, b=width, h=height)
    stirrups = Hoops(task.stirrup, task.spacing or spacing_within(widest))
    sheet.check(rules.TIES, stirrups.spacing, widest, f"{stirrups} cm")
    return TieDesign(task, force, section, bars, stirrups, sheet.finish())
