"""The irregularities of a building, found from its model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.model import Model
from constru_nb.building.plan_shape import PlanShape, plan_shape
from constru_nb.calc.check import ROUNDING
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution
from constru_nb.sheets.lateral_forces import LateralForces


@dataclass(frozen=True)
class Regularity:
    """Arrays are [axis, storey], or [storey] for the masses; a ratio is NaN where there is nothing to compare with."""

    torsion_ratios: Floats
    largest_displacements: Floats
    mean_displacements: Floats
    stiffnesses: Floats
    to_storey_above: Floats
    to_mean_above: Floats
    mass_ratios: Floats
    shape: PlanShape

    @property
    def has_torsion(self) -> bool:
        return bool((self.torsion_ratios > ds.TORSION_RATIO_LIMIT).any())

    @property
    def has_soft_storey(self) -> bool:
        return bool(
            (self.to_storey_above < ds.SOFT_STOREY_ABOVE).any() or (self.to_mean_above < ds.SOFT_STOREY_MEAN).any()
        )

    @property
    def has_heavy_storey(self) -> bool:
        return bool((self.mass_ratios > ds.MASS_RATIO_LIMIT * (1 + ROUNDING)).any())

    @property
    def phi_p(self) -> float:
        return ds.IRREGULARITY_FACTOR ** (self.has_torsion or self.shape.has_notch or self.shape.has_broken_floor)

    @property
    def phi_e(self) -> float:
        return round(
            ds.IRREGULARITY_FACTOR ** (self.has_soft_storey + (self.has_heavy_storey or self.shape.has_setback)), 2
        )


def push(model: Model, direction: int, loads: Floats) -> Solution:
    """The frame under one load per floor at its centre of mass: along X, along Y, or a torque."""
    floor_loads = np.zeros((len(loads), 3))
    floor_loads[:, direction] = loads
    return model.push(floor_loads)


def assess(model: Model, forces: Sequence[LateralForces]) -> Regularity:
    """Every test is a ratio, so it does not matter that `forces` do not yet include φP and φE."""
    rows = []
    for axis, lateral in enumerate(forces):
        edges = model.grid.outer_lines(1 - axis)
        torques = ds.ACCIDENTAL_TORQUE.si(B=model.widths(1 - axis), A_x=1.0, F_x=lateral.forces)
        direct, twist = map(model.floor_movements, (push(model, axis, lateral.forces), push(model, 2, torques)))
        senses = np.stack([direct + twist, direct - twist])
        largest_drift, mean_drift = _worse_sense(np.stack([model.drifts(senses, axis, edge) for edge in edges]))
        largest, mean = _worse_sense(np.stack([model.movement(senses, axis, edge) for edge in edges]))
        at_centre = np.abs(model.drifts(direct, axis, model.centres[:, 1 - axis])) * model.grid.heights
        stiffness = lateral.shears / at_centre
        rows.append(
            (largest_drift / mean_drift, largest, mean, stiffness, _to_above(stiffness, 1), _to_above(stiffness, 3))
        )
    torsion, largest, mean, stiffnesses, to_above, to_mean = np.array(rows).transpose(1, 0, 2)
    return Regularity(
        torsion, largest, mean, stiffnesses, to_above, to_mean, mass_ratios(model.weights), plan_shape(model.layout)
    )


def _worse_sense(at_edges: Floats) -> tuple[Floats, Floats]:
    """From [edge, sense, storey]: the larger edge value and the mean of both, in the sense where they differ most."""
    largest, mean = np.abs(at_edges).max(axis=0), np.maximum(np.abs(at_edges.mean(axis=0)), 1e-15)
    sense, storeys = (largest / mean).argmax(axis=0), np.arange(at_edges.shape[2])
    return largest[sense, storeys], mean[sense, storeys]


def _to_above(stiffness: Floats, count: int) -> Floats:
    above = [stiffness[index + 1 : index + 1 + count] for index in range(len(stiffness))]
    return stiffness / np.array([each.mean() if len(each) == count else np.nan for each in above])


def mass_ratios(weights: Floats) -> Floats:
    """Each floor over its lighter neighbour. A light roof does not make the floor under it heavy."""
    below = np.concatenate([[np.nan], weights[:-1]])
    above = np.concatenate([weights[1:-1], [np.nan] * min(2, len(weights))])
    return weights / np.fmin(below, above)
