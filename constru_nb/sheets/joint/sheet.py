"""The `nudo` template: a beam-column joint in one direction, with the column's bars given or chosen."""

from dataclasses import dataclass

import numpy as np

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import columns as aci_columns
from constru_nb.codes.aci318 import joints as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS
from constru_nb.sheets.beam.bars import BeamSection, place
from constru_nb.sheets.beam.design import check_fit
from constru_nb.sheets.column.layouts import Stock, layouts
from constru_nb.sheets.column.section import ColumnSection
from constru_nb.sheets.joint.design import JointBeams, JointColumns, beam_strength, check_joint, confined_faces
from constru_nb.sheets.joint.input import ColumnAtJoint, JointInput
from constru_nb.sheets.materials import Materials, material_properties
from constru_nb.sheets.sheet import Sheet, SheetResult

_ANSWERS = {
    aci.STRONG_COLUMN.id: (
        ("SMnb_exigido", "1,2 veces la resistencia de las vigas"),
        ("SMnc", "Resistencia de las columnas"),
    ),
    aci.SHEAR.id: (("Vj", "Cortante en el nudo"), ("phiVn", "Resistencia del nudo")),
    aci.HOOKS.id: (("ldh", "Anclaje con gancho requerido"), ("ldh_disponible", "Anclaje disponible")),
    aci.THROUGH_BARS.id: (("hc_minimo", "Lado de columna que piden las varillas pasantes"),),
}


@dataclass(frozen=True, slots=True)
class JointDrawing:
    beams: JointBeams
    column: ColumnSection
    has_column_above: bool


def joint_sheet(given: JointInput) -> SheetResult:
    sheet, column, framing = Sheet(), given.columna, given.vigas
    materials, work, sheet.notices = material_properties(given)
    sheet.heading("Materiales y armado")
    sheet.add(work.blocks)
    beams = _beams(given, materials)
    strength = beam_strength(beams)
    section = _column(column, materials, strength.required_of_columns)
    sheet.answer("varillas_columna", "Varillas de la columna", str(section))
    check_fit(sheet, (beams.top, beams.bottom))
    sheet.check(hm.COLUMN_SIDE, hm.LEAST_COLUMN_SIDE, min(section.sides))
    sheet.check(hm.COLUMN_LEAST_STEEL, hm.LEAST_COLUMN_STEEL, section.steel_ratio, str(section))
    sheet.check(hm.COLUMN_MOST_STEEL, section.steel_ratio, hm.MOST_COLUMN_STEEL)
    sheet.check(aci_columns.BARS_FIT, section.least_gap, max(section.clear_gap, 0))
    _check_axial(sheet, column, section)
    faces = (
        confined_faces(beams.count, beams.section.width, column.b),
        confined_faces(int(framing.transversales), framing.ancho_transversales or 0, column.h),
    )
    columns = JointColumns(column.h, column.b, column.estribo, column.altura, _moments(column, section), faces)
    joint = check_joint("", beams, strength, columns)
    sheet.add(joint.blocks)
    for check in joint.checks:
        for (name, title), value in zip(_ANSWERS.get(check.id, ()), (check.demand, check.capacity), strict=False):
            sheet.answer(name, title, value, check.rule.unit)
    sheet.assumptions += [
        "Las vigas llegan centradas en la columna, con estribos Ø10; si son dos, tienen la misma sección y varillas.",
        "El momento nominal de una viga cuenta solo el acero de su cara traccionada.",
    ]
    if not given.losa:
        sheet.notices.append("No se indicó la losa: si la hay, su acero hace más fuertes las vigas y debe contarse.")
    sheet.unchecked += [
        "El mismo nudo en la otra dirección.",
        "Las vigas y las columnas por sí solas, y los estribos de confinamiento, que deben continuar dentro del nudo.",
        "La amplificación por sobrerresistencia de NEC-SE-HM §4.3.2; en su lugar se exige la relación 1,2 de ACI "
        "318-14.",
    ]
    if not column.Pu_superior:
        sheet.unchecked.append("El anclaje de las varillas de la columna en el nudo de cubierta.")
    return sheet.result("nudo", given, JointDrawing(beams, section, bool(column.Pu_superior)))


def _beams(given: JointInput, materials: Materials) -> JointBeams:
    framing, slab = given.vigas, given.losa
    section = BeamSection(*framing.seccion, STIRRUP_BARS[0], materials)
    top, bottom = (place(section, bars) for bars in (framing.varillas_superiores, framing.varillas_inferiores))
    flange = (slab.espesor, slab.acero, slab.separaciones) if slab else (0.0, 0.0, ())
    return JointBeams(section, top, bottom, int(framing.numero), framing.luz_libre, *flange)


def _moments(given: ColumnAtJoint, section: ColumnSection) -> list[float]:
    """Of the column below and the one above, each at the axial load that gives the least."""
    loads = filter(None, (given.Pu_inferior, given.Pu_superior))
    return [float(section.nominal.moment_capacity(0, np.array(axial)).min()) for axial in loads]


def _check_axial(sheet: Worksheet, given: ColumnAtJoint, section: ColumnSection) -> bool:
    """A crushed column has no moment to give, and the other one alone could still satisfy the sum."""
    loads, rule = (*given.Pu_inferior, *given.Pu_superior), aci_columns.INTERACTION_AXIAL
    checks = [sheet.check(rule, max(*loads, 0), section.axial_cap(sheet), "solo la carga axial")]
    if min(loads) < 0:
        tension = sheet.step(aci.AXIAL_TENSION, f_y=section.materials.f_y, A_st=section.bars.area)
        checks.append(sheet.check(rule, -min(loads), tension, "solo la tracción"))
    return all(checks)


def _column(given: ColumnAtJoint, materials: Materials, required: float) -> ColumnSection:
    """The beams run along the section's first side."""
    sides = (given.h, given.b)
    if given.barra and given.barras_b and given.barras_h:
        return ColumnSection(sides, (int(given.barras_h), int(given.barras_b)), given.barra, given.estribo, materials)
    every = layouts(sides, False, materials, Stock(hoops=(given.estribo,)))
    options = [each for each in every if isinstance(each, ColumnSection)]
    enough = (
        each for each in options if _check_axial(Worksheet(), given, each) and sum(_moments(given, each)) >= required
    )
    return next(enough, None) or max(options, key=lambda each: each.bars.area)
