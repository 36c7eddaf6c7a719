"""The tie beams (cadenas): between the pads, or on the stubs as members of the frame."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.building.columns import BeamLines
from constru_nb.building.foundation_layout import Reach, boundaries
from constru_nb.building.grid import BELOW_GROUND, Place
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes import tie_beams as rules
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.footing.tie import Hoops, TieLoad, TieTask, check_axial, design_tie
from constru_nb.sheets.site import Spectrum

COVER = 0.05


@dataclass(frozen=True, slots=True)
class Tie:
    """On stubs, `bars` and `stirrups` are None: they are those of the frame's span."""

    reach: Reach
    section: Sides
    cover: float
    force: float
    bars: Bars | None  # half in each face
    stirrups: Hoops | None
    calculation: Calculation


@dataclass(frozen=True)
class TieLoads:
    spectrum: Spectrum
    axial: dict[Place, float]  # the largest factored load of each column

    def on(self, reach: Reach) -> TieLoad:
        """A tie that reaches no column takes the heaviest of the building."""
        ends = [self.axial[place] for place in reach.places if place in self.axial]
        plateau = float(self.spectrum.acceleration(self.spectrum.t_c))
        return TieLoad(self.spectrum.z, plateau, max(0, *(ends or self.axial.values())))


def _within_the_lot(model: Model, tie: Tie) -> Tie:
    across, line = 1 - tie.reach.axis, tie.reach.line
    if (across, line) not in model.grid.property_lines:
        return tie
    sheet = Worksheet(tie.calculation.element)
    sheet.add(tie.calculation.blocks)
    clearance = abs(boundaries(model)[across, line] - model.grid.coordinates[across][line])
    sheet.check(rules.WITHIN_LOT, tie.section.first, 2 * clearance)
    return replace(tie, calculation=sheet.finish())


def tie_between_pads(model: Model, loads: TieLoads, reach: Reach, section: Sides) -> Tie:
    clear = reach.span(model.grid) - sum(model.column_sides(0, place)[reach.axis] for place in reach.places) / 2
    task = TieTask(reach.name(model.grid, "CA"), clear, loads.on(reach), model.materials, COVER, section=section)
    design = design_tie(task)
    tie = Tie(reach, section, COVER, design.force, design.bars, design.stirrups, design.calculation)
    return _within_the_lot(model, tie)


def ties_on_stubs(model: Model, cases: LoadCases, loads: TieLoads, lines: BeamLines) -> Iterator[Tie]:
    for line in (line for line in lines.values() if line.storey == BELOW_GROUND):
        for geometry, span in zip(line.geometry, line.spans, strict=True):
            reach = Reach(line.axis, line.line, geometry.bays.start, geometry.bays.stop)
            sheet, steel = Worksheet(reach.name(model.grid, "CA")), span.line
            sheet.heading(f"Fuerza axial en la cadena {span.demands.name}, de {geometry.sides} cm")
            members = model.grid.beams_along(BELOW_GROUND, line.axis)[line.line, reach.start : reach.stop]
            axial = max(np.abs(cases.end_forces(cases.strength, member)[:, 0]).max() for member in members)
            analysed = sheet.value("N_u", "Mayor fuerza axial en el análisis del pórtico", axial, "kN", STATICS)
            force = max(analysed, loads.on(reach).force(sheet))
            title = f"Varillas corridas: {steel.top.bars} arriba y {steel.bottom.bars} abajo"
            area = sheet.value("A_st", title, steel.top.bars.area + steel.bottom.bars.area, "mm2", GEOMETRY)
            check_axial(sheet, force, geometry.sides, area, model.materials)
            tie = Tie(reach, geometry.sides, steel.section.materials.cover, force, None, None, sheet.finish())
            yield _within_the_lot(model, tie)
