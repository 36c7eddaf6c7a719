"""Chooses the top and bottom bars of a single beam section, around those that its user gives."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import MAIN_BARS
from constru_nb.sheets.bars import GivenSteel
from constru_nb.sheets.beam.bars import BeamSection, Face, faces, place

_LABOUR = 15e-6  # each bar costs as much as this area of steel
_EXTRA_LEG = 120e-6


@dataclass(frozen=True, slots=True)
class FaceNeed:
    moment: float
    given: GivenSteel | None
    is_pulled: bool
    suits: Callable[[Face], bool]


@dataclass(frozen=True, slots=True)
class _Option:
    face: Face
    cost: float
    legs: int  # that its stirrups need
    most_legs: float  # that find a bar to hook on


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

    def priced(face: Face) -> _Option:
        count = face.bars.count
        needed = max(legs, section.least_legs, face.legs_needed if count else 0) if is_seismic else legs
        return _Option(face, face.bars.area + _LABOUR * count, needed, face.in_outer_layer if count else math.inf)

    def rank(pair: tuple[_Option, _Option]) -> tuple[float, bool, float]:
        upper, lower = pair
        needed, shortfall = max(upper.legs, lower.legs), 1.0
        if is_seismic:
            shortfall = max(
                shortfall,
                hm.FACE_REVERSAL_SHARE * upper.face.nominal / max(lower.face.nominal, 1),
                hm.SPAN_STRENGTH_SHARE * lower.face.nominal / max(upper.face.nominal, 1),
            )
        mismatch = abs(upper.face.bars.diameter - lower.face.bars.diameter) * _LABOUR
        cost = upper.cost + lower.cost + _EXTRA_LEG * needed + mismatch
        return shortfall, upper.most_legs < needed or lower.most_legs < needed, cost

    upper, lower = min(product(map(priced, options(top)), map(priced, options(bottom))), key=rank)
    return upper.face, lower.face
