"""Each storey's slab, panel by panel."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from constru_nb.building.grid import Grid
from constru_nb.building.input import Storey
from constru_nb.building.model import Model
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.sheets.slab import Panel
from constru_nb.sheets.slab_design import SlabDesign, SlabTask, design_slab, loads_with_band
from constru_nb.sheets.slab_loads import SlabLoads
from constru_nb.sheets.slab_scope import FLEXIBLE_BEAMS, has_flexible_beams
from constru_nb.sheets.slab_two_way import TwoWay

COVER = 0.02

Bays = tuple[int, int]


@dataclass(frozen=True)
class FloorSlab:
    """`top_steel` is the most that crosses a beam, with the mesh, in m² per metre."""

    panels: tuple[SlabDesign, ...]
    calculations: tuple[Calculation, ...]
    governing: Calculation | None
    top_steel: float

    @property
    def notices(self) -> Iterator[str]:
        """They name no storey, so that those of several storeys can be merged."""
        if any(panel.band for panel in self.panels):
            yield (
                "Hay paños de losa que deben macizarse junto a las vigas, por cortante. Ese peso entra en el diseño de "
                "la losa, pero no en el del pórtico: súmelo a los acabados."
            )
        if any(map(has_flexible_beams, self.panels)):
            yield FLEXIBLE_BEAMS


def design_floor(model: Model, index: int) -> FloorSlab:
    """Where two panels meet, both are designed for the larger of their hogging moments."""
    grid, storey, floor = model.grid, model.building.pisos[index], model.floors[index]
    on_slab, materials = floor.area_loads, replace(model.materials, cover=COVER)
    loads = SlabLoads(floor.slab_weight, on_slab["D"], on_slab["L"], max(on_slab["Lr"], on_slab["S"]))
    panels = {bays: _panel(grid, storey, bays) for bays in model.plans[index].slabs}
    tasks = {
        bays: SlabTask(_name(grid, index, bays), storey.slab, materials, TwoWay(panel), loads)
        for bays, panel in panels.items()
    }
    designs = _design_together(tasks, panels)
    calculations = tuple(each.calculation for each in designs)
    governing = max(calculations, key=rounded_severity, default=None)
    return FloorSlab(tuple(designs), calculations, governing, max((each.top_steel for each in designs), default=0.0))


def _design_together(tasks: Mapping[Bays, SlabTask], panels: Mapping[Bays, Panel]) -> list[SlabDesign]:
    """A solid band adds weight, and so moment for the neighbours: repeats until no band grows."""
    bands = dict.fromkeys(tasks, 0.0)
    designs: dict[Bays, SlabDesign] = {}
    while True:
        hogging = {
            bays: TwoWay(panels[bays]).own_hogging(task.slab, loads_with_band(Worksheet(), task, bands[bays]))
            for bays, task in tasks.items()
        }
        for (i, j), task in tasks.items():
            along_x = max(hogging.get((i + step, j), (0, 0))[0] for step in (-1, 1))
            along_y = max(hogging.get((i, j + step), (0, 0))[1] for step in (-1, 1))
            spanning = TwoWay(panels[i, j], (along_x, along_y))
            if (i, j) not in designs or designs[i, j].task.spanning != spanning:
                designs[i, j] = design_slab(replace(task, spanning=spanning))
        if all(designs[bays].band <= band for bays, band in bands.items()):
            return list(designs.values())
        bands = {bays: max(band, designs[bays].band) for bays, band in bands.items()}


def rounded_severity(calculation: Calculation) -> tuple[bool, float]:
    """Rounding makes the first of several symmetric panels govern on every machine."""
    fails, ratio = calculation.severity
    return fails, round(ratio, 7)


def _name(grid: Grid, index: int, bays: Bays) -> str:
    return f"L{index + 1}({grid.bay_name(0, bays[0])}, {grid.bay_name(1, bays[1])})"


def _panel(grid: Grid, storey: Storey, bays: Bays) -> Panel:
    along_x, along_y = ((bay > 0) + (bay < len(spans) - 1) for bay, spans in zip(bays, grid.spans, strict=True))
    strips = tuple(sum(grid.bays_beside(axis, bays[axis] + side)) / 2 for axis in (0, 1) for side in (0, 1))
    return Panel((grid.spans[0][bays[0]], grid.spans[1][bays[1]]), (along_x, along_y), *storey.vigas, strips)
