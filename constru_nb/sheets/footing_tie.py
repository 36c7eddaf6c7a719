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
from constru_nb.sheets.beam_bars import least_gap
from constru_nb.sheets.footing_input import TieInput
from constru_nb.sheets.materials import Materials

_LEAST_SIDE, _SIDE_STEP, _SIDES_TRIED = 0.20, 0.05, 9
_CHOICES = sorted(
    (Bars(count, diameter) for count in (4, 6, 8) for diameter in (12, 14, 16, 18, 20, 22, 25)),
    key=lambda bars: bars.area,
)


@dataclass(frozen=True, slots=True)
class TieDesign:
    force: float
    section: Sides
    bars: Bars
    stirrups: str
    calculation: Calculation


def check_gap(
    sheet: Worksheet, rule: Rule, layer: Bars, width: float, cover: float, tie: float, note: str = ""
) -> None:
    size = layer.diameter / 1000
    gap = sheet.step(rules.BAR_GAP, b=width, r=cover, d_e=tie / 1000, n=layer.count, d_b=size)
    sheet.check(rule, least_gap(layer.diameter), max(gap, 0), note)


def design_tie(given: TieInput, axial: float, materials: Materials) -> TieDesign:
    """The smallest section, then the lightest bars, that pass; or what comes closest."""
    least = round_up(max(_LEAST_SIDE, rules.LEAST_SIDE.si(l_n=given.luz_libre)), _SIDE_STEP)
    sides = (round(least + step * _SIDE_STEP, 6) for step in range(_SIDES_TRIED))
    sections = [given.seccion] if given.seccion else [Sides(side, side) for side in sides]
    choices = [Bars(int(given.varillas), int(given.diametro))] if given.varillas and given.diametro else _CHOICES
    failed = []
    for section in sections:
        for bars in choices:
            design = _check_tie(given, max(axial, given.Pu_vecina), materials, section, bars)
            if design.calculation.passes:
                return design
            failed.append(design)
    return min(failed, key=lambda design: design.calculation.severity)


def _check_tie(given: TieInput, axial: float, materials: Materials, section: Sides, bars: Bars) -> TieDesign:
    sheet, (width, height) = Worksheet("Cadena"), section
    strengths = {"f_c": materials.f_c, "f_y": materials.f_y}
    sheet.heading(f"Cadena de amarre de {section} cm")
    sheet.check(rules.SIDE, sheet.step(rules.LEAST_SIDE, l_n=given.luz_libre), min(section))
    force = sheet.step(rules.FORCE, "", "con la columna más cargada", Z=given.Z, S_a=given.Sa, P_u=axial)
    area = sheet.value("A_st", f"Se colocan {bars}, la mitad en cada cara", bars.area, "mm2", GEOMETRY)
    sheet.check(rules.TENSION, force, sheet.step(rules.TENSION_STRENGTH, phi=PHI_TENSION, A_st=area, f_y=materials.f_y))
    strut = sheet.step(rules.COMPRESSION_STRENGTH, phi=PHI_TIED, b=width, h=height, A_st=area, **strengths)
    sheet.check(rules.COMPRESSION, force, strut)
    face = Bars(bars.count // 2, bars.diameter)
    d = height - given.recubrimiento - (given.estribo + bars.diameter / 2) / 1000
    sheet.check(rules.LEAST_STEEL, sheet.step(hm.LEAST_STEEL, b_w=width, d=d, **strengths), face.area)
    check_gap(sheet, rules.BARS_FIT, face, width, given.recubrimiento, given.estribo)
    widest = sheet.step(rules.WIDEST_TIES, b=width, h=height)
    spacing = given.separacion or spacing_within(widest)
    stirrups = spaced(given.estribo, spacing)
    sheet.check(rules.TIES, spacing, widest, f"{stirrups} cm")
    return TieDesign(force, section, bars, stirrups, sheet.finish())
