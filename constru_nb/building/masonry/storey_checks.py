"""Each storey as a whole: wall openings, density, the simplified method's conditions, and Vbase ≤ VMR."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from constru_nb.building.masonry.gravity import StoreyLoads
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.plan import Pier, Plan, Wall
from constru_nb.building.masonry.seismic import StoreyResponse
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_vivienda import masonry as viv
from constru_nb.codes.nec_vivienda.shear import LATERAL_STRENGTH


@dataclass(frozen=True, slots=True)
class Direction:
    """`conditions` say whether the simplified method would do alone; they are not part of the verdict."""

    storey: int
    axis: int
    density: float
    eccentricity: float
    strength: float
    calculation: Calculation
    conditions: Calculation


def check_openings(wall: Wall, height: float) -> Calculation:
    sheet = Worksheet(wall.label)
    widths, heights = np.array([(each.width, each.height) for each in wall.openings]).T
    share = sheet.step(viv.OPEN_SHARE, b_i=widths, a_i=heights, L=wall.length, H=height)
    sheet.check(viv.OPENINGS, share, viv.MOST_WALL_OPENINGS)
    for pair in pairwise(wall.openings):
        least = sheet.step(viv.LEAST_GAP, d_v=max(min(each.width, each.height) for each in pair))
        sheet.check(viv.OPENING_GAP, least, pair[1].start - pair[0].end)
    return sheet.finish()


def check_direction(
    house: MasonryHouseInput,
    index: int,
    axis: int,
    loads: StoreyLoads,
    response: StoreyResponse,
    strengths: Mapping[Pier, float],
) -> Direction:
    """`strengths` are the piers' own, which give VMR in reinforced masonry."""
    plan, name = house.plans[index], f"Piso {index + 1}, {'XY'[axis]}"
    sheet, piers = Worksheet(name), [pier for pier in plan.piers if pier.axis == axis]
    thicknesses, lengths = np.array([(pier.thickness, pier.length) for pier in piers]).T
    area = sheet.step(viv.WALL_AREA, t_i=thicknesses, L_i=lengths)
    density = sheet.step(viv.WALL_DENSITY, A_w=area, A_p=sum(each.area for each in house.plans[index:]))
    sheet.check(viv.DENSITY, viv.LEAST_DENSITY[len(house.plans)], density)
    areas = thicknesses * lengths * [viv.AREA_FACTOR.si(H=plan.height, L=length) for length in lengths]
    conditions = Worksheet(name)
    effective = (sheet if house.is_confined else conditions).step(viv.EFFECTIVE_AREA, A_i=areas)
    if house.is_confined:
        stress = sheet.step(viv.AXIAL_STRESS, P_D=sum(loads.piers[pier].top[0] for pier in piers), A_w=area)
        v_m = house.materiales.vm or viv.UNTESTED_SHEAR_STRENGTH
        strength = sheet.step(viv.CONFINED_STRENGTH, F_R=viv.STRENGTH_FACTOR, A_E=effective, v_m=v_m, f_a=stress)
    else:
        strength = sheet.step(viv.REINFORCED_STRENGTH, phiV_i=np.array([strengths[pier] for pier in piers]))
    sheet.check(LATERAL_STRENGTH, response.shear, strength)

    arms = np.array([pier.at for pier in piers]) - response.shear_centre[1 - axis]
    eccentricity = conditions.step(viv.ECCENTRICITY, x_i=arms, A_i=areas, A_E=effective)
    limit = conditions.step(viv.MOST_ECCENTRICITY, B=plan.size[1 - axis])
    conditions.check(viv.SIMPLE_ECCENTRICITY, eccentricity, limit)
    conditions.check(viv.SIMPLE_PERIMETER, viv.LEAST_PERIMETER_SHARE, _weaker_facade(plan, axis))
    conditions.check(viv.SIMPLE_PLAN, max(plan.size) / min(plan.size), viv.MOST_SIMPLE_PLAN_RATIO)
    return Direction(index, axis, density, eccentricity, strength, sheet.finish(), conditions.finish())


def _weaker_facade(plan: Plan, axis: int) -> float:
    """The piers on the outermost line of either side, over the side of the plan."""
    edges = plan.lines[1 - axis][[0, -1]]
    return min(sum(p.length for p in plan.piers if p.axis == axis and p.at == edge) for edge in edges) / plan.size[axis]
