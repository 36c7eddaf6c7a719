"""The building as a frame: stiffness, masses, modes and gravity load cases."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from constru_nb.building import gravity
from constru_nb.building.frame import POISSON, build_frame
from constru_nb.building.gravity import FloorLoads
from constru_nb.building.grid import Grid
from constru_nb.building.input import BuildingInput
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Frame, Solution
from constru_nb.mechanics.member import SpanLoads, Stiffness
from constru_nb.mechanics.modes import Modes, vibration_modes
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True)
class Model:
    building: BuildingInput
    materials: Materials
    grid: Grid
    floors: tuple[FloorLoads, ...]
    frame: Frame
    masses: Floats  # [floor, 3]
    modes: Modes
    span_loads: Mapping[str, SpanLoads]
    gravity: Mapping[str, Solution]

    @property
    def weights(self) -> Floats:
        return np.array([floor.weight for floor in self.floors])

    @property
    def centres(self) -> Floats:
        return np.array([floor.centre for floor in self.floors])

    def movement(self, floors: Floats, axis: int, across: Floats | float) -> Floats:
        """Each floor's displacement along `axis` on the line at `across`, from diaphragm movements [..., floor, 3]."""
        return floors[..., axis] + (1 if axis else -1) * floors[..., 2] * (across - self.centres[:, 1 - axis])

    def drifts(self, floors: Floats, axis: int, across: Floats | float) -> Floats:
        """Each storey's drift ratio along `axis`. `across` may differ by storey, and holds for its head and foot."""
        turn = (1 if axis else -1) * floors[..., 2]
        on_origin = self.movement(floors, axis, 0.0)
        return (np.diff(on_origin, prepend=0) + np.diff(turn, prepend=0) * across) / self.grid.heights


def build_model(building: BuildingInput, materials: Materials) -> Model:
    grid = Grid(building.spans, [storey.altura for storey in building.pisos])
    floors = tuple(gravity.floor_loads(building, grid, index) for index in range(len(building.pisos)))
    columns = [Stiffness.rectangle(*s.columnas, materials.modulus, POISSON, ds.COLUMN_CRACKING) for s in building.pisos]
    beams = [Stiffness.rectangle(*s.vigas, materials.modulus, POISSON, ds.BEAM_CRACKING) for s in building.pisos]
    frame = build_frame(grid, columns, beams, [floor.centre for floor in floors])
    masses = np.array([(floor.mass, floor.mass, floor.polar_mass) for floor in floors])
    present = [case for case in gravity.CASES if any(floor.area_loads[case] for floor in floors)]
    loads = {case: gravity.span_loads(building, grid, floors, case) for case in present}
    solutions = {case: frame.solve(each) for case, each in loads.items()}
    modes = vibration_modes(frame.floor_flexibility(), masses)
    return Model(building, materials, grid, floors, frame, masses, modes, loads, solutions)
