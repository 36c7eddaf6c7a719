"""Wind on the façades, as one force per floor in each direction."""

from dataclasses import dataclass

import numpy as np

from constru_nb.building.model import Model
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg import wind as cg
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution

FLOOR_FORCE = Formula(
    "F_w = (P_b - P_s) * B * h_t",
    title="Fuerza del viento en un piso",
    units={
        "F_w": ("kN", "fuerza del viento en un piso"),
        "P_b": ("kN/m2", "presión a barlovento"),
        "P_s": ("kN/m2", "presión a sotavento"),
        "B": ("m", "dimensión en planta, perpendicular a la fuerza"),
        "h_t": ("m", "altura de fachada que carga sobre el piso"),
    },
    reference=STATICS,
)


@dataclass(frozen=True)
class Wind:
    pressures: Floats  # [floor, (windward, leeward)]
    forces: Floats  # [axis, floor]
    solutions: tuple[Solution, ...]
    calculation: Calculation  # of the roof


def wind_run(model: Model) -> Wind:
    """Each floor takes half of the storeys below and above it, with the pressure at the top of that band."""
    grid, site = model.grid, model.building.viento
    above = np.append(grid.heights[1:], 0) / 2
    shapes = cg.shapes()
    # Tabla 6 leaves the lee of a wall blank; its row for slopes up to the vertical gives one.
    factors = {"a barlovento": shapes["pared"].windward, "a sotavento": shapes["inclinada_sobre_60"].leeward or 0}
    pressures, forces = [], []
    for top, band in zip(grid.levels + above, grid.heights / 2 + above, strict=True):
        sheet = Worksheet()
        _, speed = site.corrected_speed(sheet, top)
        windward, leeward = (site.pressure(sheet, speed, factor, side) for side, factor in factors.items())
        pressures.append((windward, leeward))
        forces.append(
            [
                sheet.step(
                    FLOOR_FORCE, "", f"dirección {name}", P_b=windward, P_s=leeward, B=grid.size[1 - axis], h_t=band
                )
                for axis, name in enumerate("XY")
            ]
        )
    by_axis = np.array(forces).T
    return Wind(
        np.array(pressures), by_axis, tuple(_solve(model, axis, by_axis[axis]) for axis in (0, 1)), sheet.finish()
    )


def _solve(model: Model, axis: int, forces: Floats) -> Solution:
    """The force acts at the middle of the façade, which need not be the centre of mass."""
    loads = np.zeros((len(forces), 3))
    loads[:, axis] = forces
    loads[:, 2] = (1 if axis else -1) * forces * (model.grid.size[1 - axis] / 2 - model.centres[:, 1 - axis])
    return model.frame.solve(floor_loads=loads)
