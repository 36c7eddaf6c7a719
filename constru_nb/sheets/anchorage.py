"""Development, hook and lap lengths of one bar."""

from dataclasses import dataclass

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.formula import Formula
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import detailing, joints


@dataclass(frozen=True, slots=True)
class Bond:
    """What holds the bar. A cover or a clear gap that is not known counts as too small."""

    f_c: float
    f_y: float
    is_lightweight: bool
    cover: float | None
    gap: float | None

    def is_well_spaced(self, size: float) -> bool:
        least = size * (1 - ROUNDING)
        return (self.cover or 0) >= least and (self.gap or 0) >= 2 * least


@dataclass(frozen=True, slots=True)
class Anchorage:
    diameter: int
    straight: float
    straight_top: float
    lap: float
    lap_top: float
    hook: float
    joint_hook: float
    compression: float
    bend: float
    tail_90: float
    tail_180: float


def anchorage(sheet: Worksheet, bond: Bond, diameter: int) -> Anchorage:
    size = diameter / 1000

    def length(formula: Formula, note: str = "", **factors: float) -> float:
        found = sheet.step(formula, "", note, f_y=bond.f_y, f_c=bond.f_c, d_b=size, **factors)
        if not bond.is_lightweight:
            return found
        return sheet.step(detailing.IN_LIGHTWEIGHT, formula.symbol, l_0=found, **{"lambda": detailing.LIGHTWEIGHT})

    well_spaced = bond.is_well_spaced(size)
    title = f"Coeficiente de adherencia, {'con' if well_spaced else 'sin'} recubrimiento y separación holgados"
    k_d = sheet.value(
        "k_d", title, joints.bond_coefficient(diameter, well_spaced), "", joints.STRAIGHT_LENGTH.reference
    )
    straight = length(joints.STRAIGHT_LENGTH, psi_t=1, k_d=k_d)
    lap = sheet.step(detailing.LAP, l_d=straight)
    top = length(joints.STRAIGHT_LENGTH, "varilla superior", psi_t=detailing.TOP_BAR, k_d=k_d)
    return Anchorage(
        diameter=diameter,
        straight=straight,
        straight_top=top,
        lap=lap,
        lap_top=sheet.step(detailing.LAP, "", "varilla superior", l_d=top),
        hook=length(joints.HOOK_LENGTH),
        joint_hook=length(joints.JOINT_HOOK),
        compression=length(joints.COMPRESSION_LENGTH),
        bend=sheet.step(detailing.BEND, d_b=size),
        tail_90=sheet.step(detailing.TAIL_90, d_b=size),
        tail_180=sheet.step(detailing.TAIL_180, d_b=size),
    )
