"""A centred square pad under each support, from its reactions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from constru_nb.calc.errors import InputError
from constru_nb.external.effects import Combinations, Effects, Loads, combine, corners
from constru_nb.external.members import Member
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.footing.design import FootingDesign, FootingTask, design_footing
from constru_nb.sheets.footing.pad import BaseLoads
from constru_nb.sheets.footing.soil import Ground, SoilLoads
from constru_nb.sheets.footing.task import LARGEST_SIDE
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True)
class Support:
    member: Member
    vertical: dict[str, float]  # by gravity load
    loads: SoilLoads


def _on_the_footing(row: Any) -> tuple[float, ...]:
    """The opposite of the reaction, with each moment signed like the shear that causes it."""
    return row.fz, -row.my, row.mx, -row.fx, -row.fy


def _base_loads(effects: Effects, combinations: Combinations, second_order: Floats) -> BaseLoads:
    centre, radius = combine(combinations.factors * second_order, effects.centre[:, 0], effects.radius[:, 0])
    is_loose = np.column_stack([radius[:, 0], radius[:, 1:3] + radius[:, 3:]])
    rows, signs, names = corners(combinations.names, is_loose, ("P", "Mx", "My"))
    table = centre[rows] + radius[rows] * signs[:, [0, 1, 2, 1, 2]]
    return BaseLoads(names, combinations.factors[rows, 0], table[:, 0], table[:, 1:3], table[:, 3:])


def support(member: Member, loads: Loads, second_order: Sequence[float]) -> Support:
    effects, service = loads.effects(member.name, member.rows, _on_the_footing), loads.service
    if len(effects.stations) > 1:
        raise InputError.at("tablas", f"las reacciones de {member.name} están repetidas")

    def under(combinations: Combinations) -> BaseLoads:
        return _base_loads(effects, combinations, loads.second_order(second_order))

    seismic = under(service.where(service.is_seismic)) if service.is_seismic.any() else None
    most = (effects.centre + effects.radius)[:, 0, 0]
    vertical = {load.kind: float(most[n]) for n, load in enumerate(loads.each) if not loads.is_lateral[n]}
    return Support(
        member, vertical, SoilLoads(under(service.where(~service.is_seismic)), seismic, under(loads.strength))
    )


def design_pad(
    own: Support, every: Sequence[Support], materials: Materials, ground: Ground, column_bar: int | None
) -> FootingDesign:
    """No pad is wider than the gap to its nearest neighbour, so none overlap."""
    member, largest = own.member, LARGEST_SIDE
    if member.point:
        others = [each.member.point for each in every if each is not own and each.member.point]
        gaps = np.abs(np.reshape(others, (-1, 2)) - member.point).max(axis=1)
        largest = max(round(float(gaps.min(initial=largest)), 6), 0.01)
    return design_footing(FootingTask(member.name, member.sides, column_bar, largest, materials, ground, own.loads))
