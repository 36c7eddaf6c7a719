"""Modal response-spectrum analysis. Each response is formed mode by mode, and combined last."""

from dataclasses import dataclass

import numpy as np

from constru_nb.building.model import Model
from constru_nb.calc.units import GRAVITY
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.modes import cqc
from constru_nb.sheets.lateral_forces import Reduction
from constru_nb.sheets.site import Spectrum


@dataclass(frozen=True)
class ModalResponse:
    """Peak magnitudes for shaking along one axis, before scaling."""

    base_shear: float
    column_drifts: Floats  # [storey, i, j]
    end_forces: Floats  # [member, 12]


def modal_responses(model: Model, spectrum: Spectrum, reduction: Reduction) -> list[ModalResponse]:
    modes = model.modes
    fundamental = {modes.dominant(direction) for direction in range(3)} | {0}
    elastic = [
        spectrum.acceleration(period) if mode in fundamental else spectrum.higher_mode_acceleration(period)
        for mode, period in enumerate(modes.periods)
    ]
    accelerations = GRAVITY * reduction.design_acceleration(np.array(elastic))
    solutions = [model.mode(index) for index in range(len(modes.periods))]
    end_forces = np.array([solution.end_forces for solution in solutions])

    def response(axis: int) -> ModalResponse:
        amplitude = modes.participation[:, axis] * accelerations

        def combined(per_mode: Floats) -> Floats:
            return cqc((amplitude * per_mode.T).T, modes.periods, ds.DAMPING)

        drifts = combined(np.array([model.column_drifts(solution, axis) for solution in solutions]))
        return ModalResponse(float(combined(modes.participation[:, axis])), drifts, combined(end_forces))

    return [response(0), response(1)]
