"""Chooses the top and bottom bars of a single beam section, around those that its user gives."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import MAIN_BARS
from constru_nb.sheets.bars import GivenSteel
from constru_nb.sheets.beam_bars import BeamSection, Face, faces, place

_LABOUR = 15e-6  # each bar costs as much as this area of steel
_EXTRA_LEG = 120e-6


@dataclass(frozen=True, slots=True)
class FaceNeed:
    moment: float
    given: GivenSteel | None
    is_pulled: bool
    suits: Callable[[Face], bool]


def choose_pair(
    section: BeamSection, top: FaceNeed, bottom: FaceNeed, *, is_seismic: bool, spent: float, legs: int
) -> tuple[Face, Face]:
    """The lightest pair that serves or, when none does, the one that comes closest."""

    def options(need: FaceNeed) -> list[Face]:
        if need.given:
            return [place(section, need.given, spent)]
        every = [face for diameter in MAIN_BARS for face in faces(section, diameter, spent)]
        every = [face for face in every if face.meets_maximum] or every[:1]
        serving = [
            face
            for face in every
            if face.design >= need.moment and face.bars.area >= spent and (face.meets_minimum or not need.is_pulled)
        ]
        return list(filter(need.suits, serving)) or serving or [max(every, key=lambda face: face.design)]

    def rank(pair: tuple[Face, Face]) -> tuple[float, bool, float]:
        upper, lower = pair
        placed = [face for face in pair if face.bars.count]
        needed, shortfall = legs, 1.0
        if is_seismic:
            needed = max([legs, section.least_legs, *(face.legs_needed for face in placed)])
            shortfall = max(
                shortfall,
                hm.FACE_REVERSAL_SHARE * upper.nominal / max(lower.nominal, 1),
                hm.SPAN_STRENGTH_SHARE * lower.nominal / max(upper.nominal, 1),
            )
        mismatch = abs(upper.bars.diameter - lower.bars.diameter) * _LABOUR
        cost = sum(face.bars.area + _LABOUR * face.bars.count for face in pair) + _EXTRA_LEG * needed + mismatch
        return shortfall, any(face.in_outer_layer < needed for face in placed), cost

    return min(product(options(top), options(bottom)), key=rank)
