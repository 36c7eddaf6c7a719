"""The `columna` template."""

import math
from dataclasses import replace

import numpy as np

from constru_nb.calc.blocks import Block, Column, Ratio, Table
from constru_nb.calc.check import Check
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import MECHANICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.sheets.column.demands import column_loads
from constru_nb.sheets.column.design import ColumnDesign, ColumnTask, check_column, design_column
from constru_nb.sheets.column.input import ColumnInput
from constru_nb.sheets.column.layouts import uneven_layouts
from constru_nb.sheets.column.remarks import USUAL_SUSTAINED_SHARE, add_remarks
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.section import bar_name, interaction_ratios
from constru_nb.sheets.column.slenderness import AXES
from constru_nb.sheets.column.spiral import placed_ratio
from constru_nb.sheets.column.sway import SUFFIXES
from constru_nb.sheets.column.ties import GivenTies
from constru_nb.sheets.materials import Materials, material_properties
from constru_nb.sheets.sheet import Sheet, SheetResult

# Once the steel is ours to choose, only a larger section helps. Given steel has nearer remedies.
_ADVICE_ON_GIVEN_STEEL = {
    aci.INTERACTION.id: "aumente el acero o la sección",
    aci.SHEAR.id: "junte los estribos, añada ramas o aumente la sección",
    aci.TIE_SPACING.id: "añada varillas sujetas con vinchas",
    aci.BARS_FIT.id: "use menos varillas, más gruesas",
    hm.COLUMN_LEAST_STEEL.id: "añada varillas o use unas más gruesas",
    hm.COLUMN_MOST_STEEL.id: "reduzca el acero o aumente la sección",
    hm.COLUMN_CONFINEMENT.id: "reduzca la separación o aumente el acero transversal",
    hm.COLUMN_HOOP_SPACING.id: "reduzca la separación",
}
_NARROW_MISS = 1.25
_ADVICE_ON_A_WALL = {aci.SHEAR.id: "separe el muro de la columna con una junta, o aumente el acero transversal"}


def column_sheet(given: ColumnInput) -> SheetResult:
    sheet = Sheet()
    materials, properties, notices = material_properties(given)
    sheet.heading("Materiales")
    sheet.add(properties.blocks)
    task, section = _task(sheet, given, materials), given.section(materials)
    design = check_column(task, section) if section else _designed(task)
    advice = (_ADVICE_ON_GIVEN_STEEL if section else {}) | (_ADVICE_ON_A_WALL if given.altura_libre_muro else {})
    blocks = [_with_advice(block, advice) for block in design.calculation.blocks]
    split = next(
        at for at, block in enumerate(blocks, 1) if isinstance(block, Check) and block.id == aci.INTERACTION.id
    )
    sheet.add(blocks[:split])
    _strength_answers(sheet, design)
    sheet.add(blocks[split:])
    _tie_answers(sheet, design)
    _slenderness_answers(sheet, given, design)
    add_remarks(sheet, given, design)
    sheet.notices += notices
    return sheet.result("columna", given, design)


def _designed(task: ColumnTask) -> ColumnDesign:
    """One column can afford a wider search than a building's can, when it misses narrowly."""
    design = design_column(task)
    if task.is_round or not 1 < design.interaction.ratio < _NARROW_MISS:
        return design
    trials = (check_column(task, each) for each in uneven_layouts(task.sides, task.materials, task.stock))
    return next((trial for trial in trials if trial.calculation.passes), design)


def _task(sheet: Sheet, given: ColumnInput, materials: Materials) -> ColumnTask:
    is_round = given.diametro is not None
    along_x, along_y = (given.sway_magnifier(sheet, axis, given.sides[axis], is_round) for axis in (0, 1))
    if given.altura_libre and not (given.is_braced(0) and given.is_braced(1)):
        sheet.say(
            "Más adelante se revisa la curvatura entre los extremos, con k = 1 donde la columna no está arriostrada."
        )
    k_x, k_y = ((given.length_factor(axis) or 1.0) if given.is_braced(axis) else None for axis in (0, 1))
    sustained = USUAL_SUSTAINED_SHARE if given.beta_dns is None else given.beta_dns
    # A wall, not the beams, holds a short column, so nothing but its own strength limits its moments.
    foot, head = (
        math.inf if given.altura_libre_muro else each or math.inf for each in (given.Mpr_pie, given.Mpr_cabeza)
    )
    return ColumnTask(
        "",
        given.sides,
        given.altura_libre,
        materials,
        column_loads(given.every_demand, given.altura_libre, sustained, (along_x, along_y), (k_x is None, k_y is None)),
        ((foot, foot), (head, head)),
        (0.0, 0.0),
        is_round=is_round,
        braced_k=(k_x, k_y),
        stock=given.stock,
        ties=GivenTies(given.separacion_estribos, given.separacion_centro, given.altura_libre_muro),
    )


def _with_advice(block: Block, advice: dict[str, str]) -> Block:
    if isinstance(block, Check) and block.id in advice:
        return replace(block, rule=replace(block.rule, advice=advice[block.id]))
    return block


def _strength_answers(sheet: Sheet, design: ColumnDesign) -> None:
    section, surface, demands = design.section, design.interaction.surface, design.demands[::2]
    layout = f"{section.bar_count}{bar_name(section.diameter)}"
    if not isinstance(section, RoundSection):
        layout += f": {section.counts[1]} por cara b y {section.counts[0]} por cara h"
    sheet.answer("varillas", "Varillas", f"{layout}; cuantía de {significant(100 * section.steel_ratio, 3)} %")
    sheet.answer("Ast", "", section.bars.area, "mm2")
    sheet.answer("cuantia", "", section.steel_ratio)
    sheet.answer("P0", "", section.squash_load(Worksheet()), "kN")
    sheet.answer("phiPn_max", "Mayor carga axial de diseño", section.axial_cap(Worksheet()), "kN")
    sheet.answer("razon_PM", "Razón de flexocompresión", design.interaction.ratio)

    sheet.heading("Puntos del diagrama nominal" + ("" if section.is_round else ", con flexión solo en X"))
    farthest = section.sides[0] / 2 - min(x for x, _ in surface.bars)
    depth = sheet.step(aci.BALANCED_DEPTH, d_t=farthest, epsilon_y=section.materials.yield_strain)
    axial, moment, _ = surface.at_depth(depth).actions[0]
    flexure = np.array([[0.0, 1.0, 0.0]])
    pure = surface.on_rays(flexure, *surface.near_rays(flexure)).actions[0, 1]
    for name, symbol, title, value, unit_name in (
        ("Pb", "P_b", "Carga balanceada", axial, "kN"),
        ("Mb", "M_b", "Momento balanceado", moment, "kN*m"),
        ("M0", "M_0", "Momento sin carga axial", pure, "kN*m"),
    ):
        sheet.answer(name, "", sheet.value(symbol, title, value, unit_name, MECHANICS), unit_name)

    ratios = interaction_ratios(section, demands)
    sheet.answer("razones_PM", "", ratios)
    if len(demands) > 1:
        forces = (Column("", "kN", "P_u"), Column("", "kN*m", "M_x"), Column("", "kN*m", "M_y"))
        names = (name.removeprefix("la demanda ") for name in design.task.loads.combinations)
        rows = [(name, *demand, Ratio(ratio)) for name, demand, ratio in zip(names, demands, ratios, strict=True)]
        title = "Flexocompresión de cada demanda" + (", con sus momentos amplificados" if design.magnified else "")
        sheet.add([Table(title, (Column("Demanda"), *forces, Column("Razón")), rows)])


def _slenderness_answers(sheet: Sheet, given: ColumnInput, design: ColumnDesign) -> None:
    """Of the demand that governs."""
    row = design.governing // 2
    for axis, each in enumerate(design.magnified):
        suffix, name = SUFFIXES[axis], AXES[axis]
        if given.is_braced(axis):
            sheet.answer(f"esbeltez{suffix}", f"Esbeltez en {name}", each.slenderness)
            sheet.answer(f"esbeltez_limite{suffix}", "", each.limits[row])
        elif k := given.length_factor(axis):
            sheet.answer(f"esbeltez{suffix}", f"Esbeltez en {name}, sin arriostrar", k * each.slenderness)
            sheet.answer(f"esbeltez_limite{suffix}", "", aci.SWAY_LIMIT)
        if (magnifier := design.task.loads.sway_magnifiers[axis]) > 1:
            sheet.answer(f"delta_s{suffix}", f"Amplificación por desplazamiento en {name}, δs", magnifier)
        if each.buckles.any():
            sheet.unchecked.append(f"La flexocompresión con momentos amplificados en {name}, porque la columna pandea.")
        if each.buckles[row]:
            continue
        if each.is_slender[row]:
            sheet.answer(f"Cm{suffix}", "", each.shapes[row])
        sheet.answer(f"delta{suffix}", f"Amplificación por curvatura en {name}, δ", each.deltas[row])
        sheet.answer(f"Mc{suffix}", f"Momento de diseño en {name}", each.moments[row], "kN*m")


def _tie_answers(sheet: Sheet, design: ColumnDesign) -> None:
    section, ties = design.section, design.ties
    if isinstance(section, RoundSection):
        sheet.answer("estribos", "Zuncho y su paso", f"{ties} cm")
        sheet.answer("rho_s_req", "", ties.needed)
        sheet.answer("rho_s", "", placed_ratio(Worksheet(), section, ties.confined_spacing))
    else:
        title = "Estribos, en toda la altura" if ties.is_uniform else "Estribos, en la zona confinada y en el resto"
        sheet.answer("estribos", title, f"{ties} cm; {section.legs(0)} ramas en X y {section.legs(1)} en Y")
        sheet.answer("Ash", "", ties.needed, "mm2")
    sheet.answer("s", "", ties.confined_spacing, "mm")
    sheet.answer("s_centro", "", ties.middle_spacing, "mm")
    sheet.answer("s_max", "", ties.spacing_limit, "mm")
    if ties.confined_length:
        sheet.answer("Lo", "" if ties.is_uniform else "Longitud confinada en cada extremo", ties.confined_length, "mm")
    for axis, shear in ties.shears.items():
        if shear.is_by_capacity:
            sheet.answer(f"Ve{SUFFIXES[axis]}", f"Cortante de diseño, {shear.direction}", shear.demand, "kN")
