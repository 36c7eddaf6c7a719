"""Compares the reactions with loads that were added up without the frame."""

from dataclasses import dataclass

import numpy as np

from constru_nb.building.gravity import storey_totals
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.building.wind import Wind
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.reference import STATICS
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution
from constru_nb.sheets.column.slenderness import AXES

TOLERANCE = 1e-3
EQUILIBRIUM = Rule("equilibrio", "Equilibrio del modelo", ("Error", "Tolerancia"), "%", STATICS, detailing=True)


@dataclass(frozen=True, slots=True)
class Balance:
    name: str
    unit: str
    applied: float
    reaction: float

    @property
    def check(self) -> Check:
        return Check(EQUILIBRIUM, round(abs(self.reaction / self.applied - 1), 7), TOLERANCE, self.name)


def balances(model: Model, seismic: Seismic, wind: Wind) -> list[Balance]:
    found = [
        Balance(
            f"Carga {case}",
            "kN",
            float(storey_totals(model.floors, {case: 1}).sum()) + model.buried_weight * (case == "D"),
            float(solution.reactions[:, 2].sum()),
        )
        for case, solution in model.gravity.items()
    ]
    for axis, direction in enumerate(seismic.directions):
        name, lateral = f"Sismo {AXES[axis]}", direction.lateral
        overturning = float(_moment_of_reactions(model, direction.direct)[1 - axis]) * (1 if axis else -1)
        twist = -float(_moment_of_reactions(model, direction.twist)[2])
        found += [
            Balance(f"{name}, cortante", "kN", lateral.base_shear, -float(direction.direct.reactions[:, axis].sum())),
            Balance(f"{name}, volcamiento", "kN*m", float(lateral.forces @ model.grid.levels), overturning),
            Balance(f"{name}, torsión", "kN*m", float(direction.torques.sum()), twist),
        ]
    for axis, (forces, solution) in enumerate(zip(wind.forces, wind.solutions, strict=True)):
        found.append(
            Balance(f"Viento {AXES[axis]}", "kN", float(forces.sum()), -float(solution.reactions[:, axis].sum()))
        )
    return found


def _moment_of_reactions(model: Model, solution: Solution) -> Floats:
    return (np.cross(model.grid.nodes, solution.reactions[:, :3]) + solution.reactions[:, 3:]).sum(axis=0)
