"""The rules that the chosen system gives to the members, and what the frame must meet for its R to hold."""

from dataclasses import replace

from constru_nb.building.grid import BELOW_GROUND, Grid
from constru_nb.building.input import BuildingInput
from constru_nb.building.model import Model
from constru_nb.calc.check import Check
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318.band_beams import HOLDS_THE_SLAB
from constru_nb.codes.nec_ds.systems import DROP_BEAMS, SPECIAL_SECTIONS
from constru_nb.codes.nec_hm import limits, materials
from constru_nb.codes.nec_hm.frames import LEAST_BEAM_WIDTH, LEAST_COLUMN_SIDE
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS, SPECIAL_SYSTEM, WELDED_SYSTEM, FrameRules, frame_rules
from constru_nb.sheets.materials import Materials, material_properties

LEAST_DROP = 0.10
"""How far a beam must hang below the slab to count as a drop beam. The standard gives no figure."""


def storey_rules(building: BuildingInput, grid: Grid, index: int) -> FrameRules:
    """Stubs and tie beams go with the first storey."""
    system = building.estructura.sistema
    longest = grid.longest_span() if system in HOUSING_SYSTEMS else 0.0  # slow in a large frame, which ignores it
    return frame_rules(system, longest, float(grid.heights.max()), len(grid.heights), max(index, 0))


def column_rules(building: BuildingInput, grid: Grid, index: int) -> FrameRules:
    is_house_stub = index == BELOW_GROUND and building.estructura.sistema in HOUSING_SYSTEMS
    return replace(storey_rules(building, grid, index), is_house_stub=is_house_stub)


def frame_materials(building: BuildingInput) -> tuple[Materials, Calculation, list[str]]:
    """Welded wire pays for its higher yield with a lower R, so only the general limit on steel holds for it."""
    found, work, notices = material_properties(building.materiales)
    if building.estructura.sistema != WELDED_SYSTEM:
        return found, work, notices
    sheet = Worksheet(work.element)
    sheet.add(
        replace(each, rule=limits.YIELD, capacity=limits.HIGHEST_YIELD)
        if isinstance(each, Check) and each.rule == materials.YIELD
        else each
        for each in work.blocks
    )
    return found, sheet.finish(), notices


def check_system(model: Model, index: int) -> Calculation:
    """R = 8 is only for a frame with drop beams and the sections of NEC-SE-HM."""
    slab, sheet = model.building.pisos[index].losa, Worksheet(f"Piso {index + 1}")
    beams = [model.layout.sections[member] for *_, member in model.grid.each_beam(index)]
    columns = [model.column_sides(index, place) for place in model.grid.places(index)]
    if model.building.estructura.sistema != SPECIAL_SYSTEM:
        if slab:
            sheet.check(HOLDS_THE_SLAB, slab.depth, min(h for _, h in beams))
        return sheet.finish()
    if slab:
        sheet.check(DROP_BEAMS, slab.depth + LEAST_DROP, min(h for _, h in beams), "al menos 10 cm bajo la losa")
    sheet.check(SPECIAL_SECTIONS, LEAST_BEAM_WIDTH, min(b for b, _ in beams), "ancho de las vigas")
    sheet.check(SPECIAL_SECTIONS, LEAST_COLUMN_SIDE, min(map(min, columns)), "lado de las columnas")
    return sheet.finish()
