"""The `losa` template."""

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.reference import GIVEN
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.sheets.materials import materials_outside_frames
from constru_nb.sheets.sheet import Sheet, SheetResult
from constru_nb.sheets.site import elastic_spectrum
from constru_nb.sheets.slab import scope
from constru_nb.sheets.slab.cantilever import Cantilever
from constru_nb.sheets.slab.design import SlabDesign, SlabTask, Spanning, design_slab
from constru_nb.sheets.slab.input import CANTILEVER, ONE_WAY, SlabInput
from constru_nb.sheets.slab.loads import DEAD, SlabLoads
from constru_nb.sheets.slab.one_way import OneWay
from constru_nb.sheets.slab.panel import regular_panel
from constru_nb.sheets.slab.section import own_weight
from constru_nb.sheets.slab.steel import shrinkage_title
from constru_nb.sheets.slab.two_way import TwoWay


def slab_sheet(given: SlabInput) -> SheetResult:
    sheet, steel = Sheet(), given.armado
    sheet.heading("Materiales y cargas")
    materials = materials_outside_frames(sheet, given, given.recubrimiento)
    loads = _loads(sheet, given)
    # A slab whose bars are given may be built already, so it gets no band that its user did not name.
    bars, band = (steel.bars, steel.macizado or 0.0) if steel else ({}, None)
    design = design_slab(SlabTask("", given.losa, materials, _spanning(sheet, given), loads, bars, band))
    sheet.add(design.calculation.blocks)
    _answers(sheet, design)
    sheet.assumptions += scope.assumptions(given)
    sheet.notices += scope.notices(given, design)
    sheet.unchecked += scope.unchecked(given)
    return sheet.result("losa", given, design)


def _loads(sheet: Sheet, given: SlabInput) -> SlabLoads:
    own, use = own_weight(sheet, given.losa), given.use
    dead = sheet.step(DEAD, w_losa=own, w_acab=given.acabados, w_par=given.paredes)
    live = given.write_live_load(sheet)
    sheet.answer("peso_propio", "Peso propio", own, "kN/m2")
    sheet.answer("D", "Carga muerta", dead, "kN/m2")
    sheet.answer("L", "Carga viva", live, "kN/m2")
    hail = _hail(sheet, given)
    return SlabLoads(own, dead, live, hail) if use.load_case == "L" else SlabLoads(own, dead, 0.0, max(live, hail))


def _hail(sheet: Sheet, given: SlabInput) -> float:
    if given.granizo is not None:
        hail = sheet.value("w_S", "Granizo", given.granizo, "kN/m2", GIVEN)
        if given.use.is_roof and hail < cg.LEAST_HAIL.si(F=0) * (1 - ROUNDING):
            sheet.notices.append("El granizo dado es menor que el mínimo de una cubierta plana sobre 1500 m.")
    elif given.use.is_roof:
        sheet.assumptions.append("El granizo es el mínimo de una cubierta plana sobre 1500 m (no se indicó granizo).")
        hail = sheet.step(cg.LEAST_HAIL, "w_S", F=0)
    else:
        sheet.assumptions.append("La losa no recibe granizo (no se indicó granizo).")
        return 0.0
    if given.tipo != CANTILEVER or not hail:
        return hail
    return sheet.value("w_S", "Granizo con la sobrecarga de los aleros", hail + cg.EAVES_SURCHARGE, "kN/m2", cg.HAIL)


def _spanning(sheet: Sheet, given: SlabInput) -> Spanning:
    if given.tipo == CANTILEVER:
        return _cantilever(sheet, given)
    assert given.vigas
    if given.tipo == ONE_WAY:
        return OneWay(given.luces, given.vigas.first)
    spans, ends = (given.luces[0], given.luces[1]), (int(given.continuos_x or 0), int(given.continuos_y or 0))
    return TwoWay(regular_panel(spans, ends, *given.vigas))


def _cantilever(sheet: Sheet, given: SlabInput) -> Cantilever:
    length, tip_load = given.luces[0], given.carga_borde or 0.0
    if not given.sitio:
        return Cantilever(length, tip_load)
    spectrum = elastic_spectrum(given.sitio)
    unused = ("F_d", "F_s", "r", "T_0", "T_c")
    sheet.heading("Sitio")
    sheet.add(block for block in spectrum.calculation.blocks if getattr(block, "symbol", "") not in unused)
    sheet.notices += spectrum.notices
    return Cantilever(length, tip_load, spectrum, given.sitio.write_importance(sheet))


def _answers(sheet: Sheet, design: SlabDesign) -> None:
    for axis, each in design.directions.items():
        along = f"en {axis.upper()}"
        sheet.answer(f"Mu_pos_{axis}", f"Momento positivo {along}, por metro", each.bottom.moment, "kN*m")
        sheet.answer(f"Mu_neg_{axis}", f"Momento negativo {along}, por metro", each.top.moment, "kN*m")
        sheet.answer(f"Vu_{axis}", f"Cortante {along}, por metro", each.shear, "kN")
        for side, layer in (("inferior", each.bottom), ("superior", each.top)):
            sheet.answer(f"{side}_{axis}", f"Acero {side} {along}", str(layer.bars))
            sheet.answer(f"As_{side}_{axis}", "", layer.bars.area, "mm2")
    if design.shrinkage:
        sheet.answer("temperatura", shrinkage_title(design.task.slab), str(design.shrinkage))
        sheet.answer("As_temperatura", "", design.shrinkage.area, "mm2")
    if design.task.slab.is_ribbed:
        sheet.answer("macizado", "Macizado junto a los apoyos" if design.band else "", design.band, "m")
