"""Wind on the façades, as one force per floor in each direction, and on a light roof."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from constru_nb.building.floor_plan import edges
from constru_nb.building.grid import oriented
from constru_nb.building.model import Loaded, Model
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg import wind as cg
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution

_UNITS = {
    "F_w": ("kN", "fuerza del viento en un piso"),
    "P_b": ("kN/m2", "presión a barlovento"),
    "P_s": ("kN/m2", "presión a sotavento"),
    "B": ("m", "dimensión en planta, perpendicular a la fuerza"),
    "h_t": ("m", "altura de fachada que carga sobre el piso"),
    "q_anc": ("kN/m2", "levantamiento que deben resistir los anclajes del techo"),
    "w_t": ("kN/m2", "peso del techo, en planta"),
}
FLOOR_FORCE = Formula(
    "F_w = (P_b - P_s) * B * h_t", title="Fuerza del viento en un piso", units=_UNITS, reference=STATICS
)
NET_UPLIFT = Formula(
    "q_anc = max(-P_s - 0.9 * w_t, 0)", title="Levantamiento neto del techo", units=_UNITS, reference=STATICS
)
_GENTLE_ROOF = math.tan(math.radians(15))


@dataclass(frozen=True)
class Wind:
    pressures: Floats  # [floor, (windward, leeward)]
    forces: Floats  # [axis, floor]
    solutions: tuple[Solution, ...]
    calculation: Calculation  # of the roof
    on_roof: Mapping[str, Loaded]  # suction and pressure on a light roof, by their names in a combination
    on_ring_beams: float  # per length, on a windward one


def wind_run(model: Model) -> Wind:
    """Each floor takes half of the storeys below and above it, with the pressure at the top of that band.

    A pitched roof counts as a façade up to its ridge.
    """
    grid, site, ridge = model.grid, model.building.viento, model.plans[-1].ridge_height
    above = np.append(grid.heights[1:] / 2, ridge)
    shapes = cg.shapes()
    # Tabla 6 leaves the lee of a wall blank; its row for slopes up to the vertical gives one.
    factors = {"a barlovento": shapes["pared"].windward, "a sotavento": shapes["inclinada_sobre_60"].leeward or 0}
    facades = [_facades(model, axis, above) for axis in (0, 1)]
    pressures, forces = [], []
    for index, top in enumerate(grid.levels + above):
        sheet = Worksheet()
        _, speed = site.corrected_speed(sheet, top)
        windward, leeward = (site.pressure(sheet, speed, factor, side) for side, factor in factors.items())
        pressures.append((windward, leeward))
        forces.append(
            [
                sheet.step(
                    FLOOR_FORCE, "", f"dirección {name}", P_b=windward, P_s=leeward, B=width[index], h_t=band[index]
                )
                for name, (width, band, _) in zip("XY", facades, strict=True)
            ]
        )
    by_axis = np.array(forces).T
    solutions = tuple(_solve(model, axis, by_axis[axis], facades[axis][2]) for axis in (0, 1))
    on_roof = _on_light_roof(sheet, model, speed)
    on_beams = windward * float(grid.heights[-1] / 2 + ridge)
    return Wind(np.array(pressures), by_axis, solutions, sheet.finish(), on_roof, on_beams)


def _facades(model: Model, axis: int, above: Floats) -> tuple[Floats, Floats, Floats]:
    """By floor: the width, the height that gives the same area, and the centre across the wind.

    A storey is as wide as its ceiling or, with a façade on a cantilever, as the floor that it stands on.
    """
    limits = np.array([plan.outline[1 - axis] for plan in model.plans])
    for index, plan in enumerate(model.plans[:-1]):
        for each in (each for each in plan.overhangs if model.grid.is_panel(index + 1, each.edge.panel)):
            low, high = each.box[1 - axis]
            limits[index + 1] = min(limits[index + 1, 0], low), max(limits[index + 1, 1], high)
    widths, centres = limits[:, 1] - limits[:, 0], limits.mean(axis=1)
    lower, upper = widths * model.grid.heights / 2, np.append(widths[1:], widths[-1]) * above
    centre = (lower * centres + upper * np.append(centres[1:], centres[-1])) / (lower + upper)
    return widths, (lower + upper) / widths, centre


def _solve(model: Model, axis: int, forces: Floats, centres: Floats) -> Solution:
    """The force acts at the middle of the façade, which need not be the centre of mass."""
    grid, loads, at_nodes = model.grid, np.zeros((len(forces), 3)), np.zeros((len(model.grid.nodes), 6))
    loads[:, axis] = forces
    loads[:, 2] = (1 if axis else -1) * forces * (centres - model.centres[:, 1 - axis])
    if model.plans[-1].roof:  # with no diaphragm, each façade loads its own columns
        facing = [edge for edge in edges(grid, len(forces) - 1) if edge.axis != axis]
        lengths = np.array([grid.spans[edge.axis][edge.bay] for edge in facing])
        for edge, share in zip(facing, lengths / lengths.sum(), strict=True):
            for end in (0, 1):
                at_nodes[grid.node_numbers[-1, *oriented(edge.axis, edge.bay + end, edge.line)], axis] += (
                    forces[-1] * share / 2
                )
        loads[-1] = 0
    return model.frame.solve(floor_loads=model.bodies.loads(loads), node_loads=at_nodes)


def _on_light_roof(sheet: Worksheet, model: Model, speed: float) -> dict[str, Loaded]:
    """The whole roof is sucked up with the lee's factor, or pushed down with the largest windward one."""
    roof, floor, site = model.plans[-1].roof, model.floors[-1], model.building.viento
    if roof is None:
        return {}
    shape = cg.shapes()["inclinada_hasta_15" if roof.pendiente <= _GENTLE_ROOF + 1e-9 else "inclinada_15_a_60"]
    pressure = site.pressure(sheet, speed, shape.windward, "sobre el techo")
    suction = site.pressure(sheet, speed, shape.leeward or 0, "de succión sobre el techo")
    sheet.step(NET_UPLIFT, P_s=suction, w_t=floor.slab_weight)
    return {
        name: model.under((patch, load) for patch in floor.surface)
        for name, load in (("succión", suction), ("presión", pressure))
    }
