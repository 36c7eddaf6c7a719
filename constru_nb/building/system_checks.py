"""What each storey's sections must meet for the frame's R to hold."""

from constru_nb.building.model import Model
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds.systems import DROP_BEAMS, SPECIAL_SECTIONS
from constru_nb.codes.nec_hm.frames import LEAST_BEAM_WIDTH, LEAST_COLUMN_SIDE

LEAST_DROP = 0.10
"""How far a beam must hang below the slab to count as a drop beam. The standard gives no figure."""


def check_system(model: Model, index: int) -> Calculation:
    """R = 8 is only for a frame with drop beams and the sections of NEC-SE-HM."""
    slab, sheet = model.building.pisos[index].losa, Worksheet(f"Piso {index + 1}")
    beams = [model.layout.sections[member] for *_, member in model.grid.each_beam(index)]
    columns = [model.column_sides(index, place) for place in model.grid.places(index)]
    if slab:
        sheet.check(DROP_BEAMS, slab.depth + LEAST_DROP, min(h for _, h in beams), "al menos 10 cm bajo la losa")
    sheet.check(SPECIAL_SECTIONS, LEAST_BEAM_WIDTH, min(b for b, _ in beams), "ancho de las vigas")
    sheet.check(SPECIAL_SECTIONS, LEAST_COLUMN_SIDE, min(map(min, columns)), "lado de las columnas")
    return sheet.finish()
