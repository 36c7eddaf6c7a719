"""The `muro_mamposteria` template: one reinforced or confined wall under given factored actions."""

from constru_nb.calc.numbers import significant
from constru_nb.sheets.masonry.materials import material_checks, material_notices, unchecked_materials
from constru_nb.sheets.masonry.scope import unchecked_in_walls, wall_assumptions
from constru_nb.sheets.masonry.task import WallDesign
from constru_nb.sheets.masonry.wall import design_wall
from constru_nb.sheets.masonry.wall_input import MasonryWallInput
from constru_nb.sheets.sheet import Sheet, SheetResult


def masonry_wall_sheet(wall: MasonryWallInput) -> SheetResult:
    sheet, design = Sheet(), design_wall(wall.task)
    sheet.heading("Materiales")
    sheet.add([*material_checks(wall.masonry).blocks, *design.calculation.blocks])
    _answers(sheet, design)
    _scope(sheet, wall)
    return sheet.result("muro_mamposteria", wall, design)


def _answers(sheet: Sheet, design: WallDesign) -> None:
    given, caveat = design.task.masonry, "" if design.calculation.passes else " (el muro no cumple)"
    if design.verticals and design.horizontals:
        bed = "bloques viga" if given.horizontals_in == "vigas" else "las juntas"
        sheet.answer("armado_vertical", "Varillas verticales", f"{design.verticals}{caveat}")
        sheet.answer("armado_horizontal", f"Refuerzo horizontal, en {bed}", f"{design.horizontals}{caveat}")
        sheet.answer("As_vertical", "", design.verticals.area, "mm2")
        sheet.answer("phiMn", "Resistencia a flexión en el plano", design.moment_strength, "kN*m")
    if design.column and design.beam:
        axes = "; ".join(significant(each) for each in design.column_positions)
        sheet.answer("ejes_columnas", "Ejes de las columnas, desde el inicio del muro", f"{axes} m")
        for key, title, tie in (("columna", "Columnas", design.column), ("viga", "Vigas", design.beam)):
            zone = f"juntos en {significant(tie.end_zone * 100)}\u00a0cm de cada extremo"
            sheet.answer(key, f"{title} de confinamiento", f"{tie}, {zone}{caveat}")
        sheet.answer("Tu_columna", "Tracción que la columna lleva a la cimentación", design.column_tension, "kN")
    sheet.answer("phiPn", "Resistencia a compresión", design.axial_strength, "kN")
    sheet.answer("phiVn", "Resistencia a cortante", design.shear_strength, "kN")
    sheet.answer("Vm", "Cortante nominal de la mampostería", design.masonry_shear, "kN")
    sheet.answer("Re", "Reducción por esbeltez", design.reduction)
    sheet.answer("Ae", "", design.net_area, "mm2")
    sheet.answer("Em", "Módulo de elasticidad", given.modulus, "MPa")
    sheet.answer("Gm", "Módulo de corte", given.shear_modulus, "MPa")


def _scope(sheet: Sheet, wall: MasonryWallInput) -> None:
    given = wall.masonry
    sheet.assumptions += [*wall.masonry_assumptions(), *wall_assumptions(given)]
    if wall.Pu_min is None and wall.Pu > 0 and (wall.Vu or wall.Mu or wall.Mu_fuera):
        sheet.notices.append(
            "No se indicó Pu_min. La compresión ayuda al muro: verifíquelo también con la menor carga simultánea."
        )
        sheet.unchecked.append("El muro con una carga axial menor que Pu, porque no se indicó Pu_min.")
    sheet.notices += material_notices(given)
    if wall.Mu_fuera:
        sheet.assumptions.append("Los momentos en el plano y fuera de él actúan a la vez.")
    else:
        sheet.notices.append("No se verificó la flexión fuera del plano, que el sismo siempre causa: indique Mu_fuera.")
        sheet.unchecked.append("La flexión fuera del plano, porque no se indicó Mu_fuera.")
    if not wall.Vu_fuera:
        sheet.unchecked.append("El cortante fuera del plano, porque no se indicó Vu_fuera.")
    sheet.unchecked += [
        "Las cargas y sus combinaciones, que son datos; la deriva, y la cimentación del muro.",
        *unchecked_materials(given),
        *unchecked_in_walls(given),
    ]
