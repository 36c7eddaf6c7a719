"""What each storey's slab and sections must meet for the frame model and its R to hold."""

from constru_nb.building.grid import Grid
from constru_nb.building.input import Storey
from constru_nb.building.model import Model
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds.systems import DROP_BEAMS, SPECIAL_SECTIONS
from constru_nb.codes.nec_hm.frames import LEAST_BEAM_WIDTH, LEAST_COLUMN_SIDE
from constru_nb.sheets.slab import Panel, check_depth

LEAST_DROP = 0.10
"""How far a beam must hang below the slab to count as a drop beam. The standard gives no figure."""


def check_floor(model: Model, index: int) -> Calculation:
    """The panel that needs the most depth stands for the floor."""
    grid, storey = model.grid, model.building.pisos[index]
    trials = []
    for bays in ((i, j) for i in range(len(grid.spans[0])) for j in range(len(grid.spans[1]))):
        sheet = Worksheet(f"L{index + 1}({grid.bay_name(0, bays[0])}, {grid.bay_name(1, bays[1])})")
        check_depth(sheet, storey.losa, _panel(grid, storey, bays), model.materials.f_y)
        trials.append(sheet.finish())
    return max(trials, key=lambda trial: round(trial.checks[0].ratio, 7))


def check_system(model: Model, index: int) -> Calculation:
    """R = 8 is only for a frame with drop beams and the sections of NEC-SE-HM."""
    storey, sheet = model.building.pisos[index], Worksheet(f"Piso {index + 1}")
    sheet.check(DROP_BEAMS, storey.losa.depth + LEAST_DROP, storey.vigas.second, "al menos 10 cm bajo la losa")
    sheet.check(SPECIAL_SECTIONS, LEAST_BEAM_WIDTH, storey.vigas.first, "ancho de las vigas")
    sheet.check(SPECIAL_SECTIONS, LEAST_COLUMN_SIDE, min(storey.columnas), "lado de las columnas")
    return sheet.finish()


def _panel(grid: Grid, storey: Storey, bays: tuple[int, int]) -> Panel:
    along_x, along_y = ((bay > 0) + (bay < len(spans) - 1) for bay, spans in zip(bays, grid.spans, strict=True))
    strips = tuple(sum(grid.bays_beside(axis, bays[axis] + side)) / 2 for axis in (0, 1) for side in (0, 1))
    return Panel((grid.spans[0][bays[0]], grid.spans[1][bays[1]]), (along_x, along_y), *storey.vigas, strips)
