"""A designed pad or tie beam against the minima of NEC-SE-VIVIENDA."""

from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_vivienda import pads as rules
from constru_nb.sheets.footing.design import FootingDesign


def _continued(calculation: Calculation) -> Worksheet:
    sheet = Worksheet(calculation.element)
    sheet.add(calculation.blocks)
    sheet.heading("Mínimos de NEC-SE-VIVIENDA")
    return sheet


def with_pad_minima(design: FootingDesign, depth: float) -> Calculation:
    sheet, pad = _continued(design.calculation), design.pad
    sheet.check(rules.DEPTH, rules.LEAST_DEPTH, depth)
    sheet.check(rules.SIDE, rules.LEAST_SIDE, min(pad.sides))
    sheet.check(rules.THICKNESS, rules.LEAST_THICKNESS, pad.thickness)
    widest = sheet.step(rules.WIDEST_MESH, h=pad.thickness)
    for each in design.concrete.overhangs if design.concrete else ():
        ratio = each.mesh.bars.area / (each.overhang.width * pad.thickness)
        sheet.check(rules.RATIO, rules.LEAST_RATIO, ratio, each.overhang.note)
        sheet.check(rules.SPACING, each.mesh.spacing, widest, each.overhang.note)
    return sheet.finish()


def with_tie_minima(calculation: Calculation, cover: float, depth: float | None) -> Calculation:
    """`depth` is that of the beam's underside, where it is known."""
    sheet = _continued(calculation)
    sheet.check(rules.TIE_COVER, rules.LEAST_TIE_COVER, cover)
    if depth is not None:
        sheet.check(rules.TIE_DEPTH, rules.LEAST_TIE_DEPTH, max(depth, 0))
    return sheet.finish()
