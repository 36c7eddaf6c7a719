"""The static method: base shear and storey forces in one direction."""

from dataclasses import dataclass

import numpy as np

from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds import hazard
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.site import Spectrum


@dataclass(frozen=True)
class Reduction:
    importance: float
    r: float
    phi_p: float = 1.0
    phi_e: float = 1.0

    @property
    def arguments(self) -> dict[str, float]:
        return {"I": self.importance, "R": self.r, "phi_P": self.phi_p, "phi_E": self.phi_e}

    @property
    def is_irregular(self) -> bool:
        return self.phi_p * self.phi_e < 1

    @property
    def least_modal_share(self) -> float:
        return ds.MODAL_SHARE_IRREGULAR if self.is_irregular else ds.MODAL_SHARE_REGULAR

    def design_acceleration(self, elastic: Floats) -> Floats:
        """As a fraction of g: the base shear of a unit weight."""
        return ds.BASE_SHEAR.si(S_a=elastic, W=1.0, **self.arguments)


@dataclass(frozen=True)
class LateralForces:
    period: float
    acceleration: float
    base_shear: float
    exponent: float
    forces: Floats
    calculation: Calculation

    @property
    def shears(self) -> Floats:
        return from_top(self.forces)


def from_top(values: Floats) -> Floats:
    """For each storey, the sum of its value and those above it. Storeys lie along the last axis."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]


def lateral_forces(
    spectrum: Spectrum, reduction: Reduction, weights: Floats, levels: Floats, approximate: float, modal: float | None
) -> LateralForces:
    """`approximate` and `modal` are the periods by methods 1 and 2."""
    sheet = Worksheet()
    period = approximate if modal is None else sheet.step(ds.DESIGN_PERIOD, T_modal=modal, T_a=approximate)
    acceleration = sheet.step(hazard.ACCELERATION, **spectrum.arguments(period))
    shear = sheet.step(ds.BASE_SHEAR, S_a=acceleration, W=float(weights.sum()), **reduction.arguments)
    k = sheet.step(ds.DISTRIBUTION_EXPONENT, T=period)
    common = {"V": shear, "k": k, "w_i": weights, "h_i": levels}
    top = f"piso {len(levels)}"
    sheet.step(ds.STOREY_FORCE, f"F_{len(levels)}", top, w_x=weights[-1], h_x=levels[-1], **common)
    forces = ds.STOREY_FORCE.si(w_x=weights, h_x=levels, **common)
    return LateralForces(period, acceleration, shear, k, forces, sheet.finish())
