"""The strip footing under each ground wall: the cheapest that meets the table, the soil and its own strength."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from constru_nb.building.load_cases import SERVICE
from constru_nb.building.masonry.gravity import PierLoads
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.piers import factors, present_loads
from constru_nb.building.masonry.plan import Pier, Wall
from constru_nb.building.masonry.seismic import PierForces
from constru_nb.building.masonry.strip_beam import StripSteel, check_ledge, strip_steel
from constru_nb.building.masonry.strip_statics import Strip
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.aci318.walls import COVERED_HOOK
from constru_nb.codes.combining import Combination, expand
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_cg.loads import MOIST_EARTH, REINFORCED_CONCRETE
from constru_nb.codes.nec_vivienda import strip_footings as viv
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.materials import Materials

WIDEST = 1.5
_SIZE_STEP = 0.05
_STEEL_PRICE = 100
"""Roughly, over that of the same volume of concrete. It only chooses among footings that pass."""


@dataclass(frozen=True, slots=True)
class StripFooting:
    """A rectangle, centred under the whole of `wall`, openings included."""

    wall: Wall
    width: float
    depth: float
    steel: StripSteel
    calculation: Calculation


@dataclass(frozen=True, eq=False)
class _Task:
    """Loads at points along the wall: first its piers, then the walls across it. Columns are CASES and then E."""

    wall: Wall
    at: Floats
    forces: Floats
    couples: Floats
    flanges: Sequence[tuple[float, float]]  # position, and length of footing beyond the crossing
    room: float
    bar: float


class Foundation:
    def __init__(
        self,
        house: MasonryHouseInput,
        materials: Materials,
        loads: Mapping[Pier, PierLoads],
        forces: Mapping[Pier, PierForces],
    ) -> None:
        self._house, self._plan, self._materials = house, house.plans[0], materials
        self._loads, self._forces, self._least = loads, forces, viv.LEAST_STRIPS[len(house.plans)]
        present = present_loads(np.sum([each.base for each in loads.values()], axis=0))
        self._service, self._strength = expand(SERVICE, present), strength(present)

    def footing(self, wall: Wall, bar_diameter: int) -> StripFooting:
        """`bar_diameter` is that of the thickest bar that the wall anchors in it."""
        task, given, least = self._task(wall, bar_diameter / 1000), self._house.estructura.cimiento, self._least
        if given:
            return self._check(task, *given)
        hook = COVERED_HOOK.si(f_y=self._materials.f_y, f_c=self._materials.f_c, d_b=task.bar) + SOIL_COVER
        deepest = self._house.sitio.desplante
        depths = _sizes(min(max(least.depth, hook), deepest), deepest)
        widths = _sizes(max(least.width, wall.thickness + 0.10), min(WIDEST, task.room))
        first = next((b for b in widths if self._soil(Worksheet(), task, b, depths[0])), None)
        if first is None:
            return self._check(task, widths[-1], depths[-1])
        best = None
        for width, depth in sorted(product([b for b in widths if b >= first][:4], depths), key=lambda s: s[0] * s[1]):
            if best and width * depth + _STEEL_PRICE * least.steel_area >= _cost(best):
                break
            trial = self._check(task, width, depth)
            if trial.calculation.passes and (best is None or _cost(trial) < _cost(best)):
                best = trial
        return best or trial

    def _task(self, wall: Wall, bar: float) -> _Task:
        rows = []
        for pier in wall.piers:
            loads, forces = self._loads[pier], self._forces[pier]
            tipping = forces.moment + forces.shear * self._house.sitio.desplante
            rows.append((pier.middle, [*loads.base, 0], [*loads.moment, tipping]))
        flanges = []
        for pier, length in self._flanges(wall):
            rows.append((pier.at, [*(self._loads[pier].base * length / pier.length), 0], [0] * 5))
            flanges.append((pier.at, length))
        beside = (w for w in self._plan.walls if w.axis == wall.axis and w.start < wall.end and wall.start < w.end)
        room = min(abs(other.at - wall.at) for other in beside if other is not wall)
        at, forces_by_case, couples = (np.array(column, float) for column in zip(*rows, strict=True))
        return _Task(wall, at, forces_by_case, couples, flanges, room, bar)

    def _flanges(self, wall: Wall) -> Iterator[tuple[Pier, float]]:
        """Half a storey's height of each pier across, on each side; never past halfway to the next wall."""
        for pier in (each for each in self._plan.piers if each.crosses(wall)):
            others = [w.at - wall.at for w in self._plan.walls if w is not wall and w.crosses(pier)]
            sides = (
                min(self._plan.height / 2, abs(end - wall.at), *(abs(d) / 2 for d in others if d * (end - wall.at) > 0))
                for end in (pier.start, pier.end)
            )
            yield pier, sum(sides)

    def _strip(self, sheet: Worksheet, task: _Task, width: float, depth: float) -> tuple[Strip, float]:
        """The walls across are given the narrowest footing that they can have."""
        given, wall = self._house.estructura.cimiento, task.wall
        narrowest = given.first if given else self._least.width
        flanges = [(at, max(length - width / 2, 0) * narrowest) for at, length in task.flanges]
        weights = {"gamma_h": REINFORCED_CONCRETE, "gamma_s": MOIST_EARTH}
        overburden = sheet.step(viv.OVERBURDEN, h_z=depth, D_f=self._house.sitio.desplante, **weights)
        return Strip.of((wall.start, wall.end), width, wall.gaps, flanges), overburden

    def _soil(self, sheet: Worksheet, task: _Task, width: float, depth: float) -> bool:
        (strip, overburden), site, wall = self._strip(sheet, task, width, depth), self._house.sitio, task.wall

        def mean_pressure(work: Worksheet, pier: Pier, case: Combination) -> float:
            spread = sum(min(depth, (b - a) / 2) for a, b in wall.gaps if pier.start == b or pier.end == a)
            load = {"P": self._loads[pier].base @ factors(case)[:4], "L_a": pier.length + spread}
            return work.step(viv.MEAN_PRESSURE, "", f"{pier.name} con {case}", B_z=width, q_0=overburden, **load)

        gravity = [case for case in self._service if "E" not in case.factors]
        checks = []
        if wall.piers:
            worst = max(product(wall.piers, gravity), key=lambda pair: round(mean_pressure(Worksheet(), *pair), 3))
            checks.append(sheet.check(viv.PRESSURE, mean_pressure(sheet, *worst), site.q_admisible, "bajo un tramo"))

        def tipping(case: Combination) -> tuple[float, float]:
            multipliers = factors(case)
            force, moment = _resultant(task, strip, overburden, multipliers * [1, 1, 1, 1, 0])
            lever = wall.end * force - moment if multipliers[4] > 0 else moment - wall.start * force
            return float(task.couples[:, 4].sum()), lever

        case = min((each for each in self._strength if "E" in each.factors), key=lambda each: round(tipping(each)[1]))
        checks.append(sheet.check(viv.OVERTURNING, *tipping(case), f"con {case}"))
        for rule, cases, allowed in (
            (viv.PRESSURE, gravity, site.q_admisible),
            (viv.SEISMIC_PRESSURE, [c for c in self._service if "E" in c.factors], site.q_admisible_sismo),
        ):
            found = [(_resultant(task, strip, overburden, factors(each)), each) for each in cases]
            peaks = [np.inf if (q := strip.pressures(*acting)) is None else round(q.max(), 3) for acting, _ in found]
            (force, moment), case = found[int(np.argmax(peaks))]
            sheet.value("N", f"Carga sobre el suelo, con {case}", force, "kN", STATICS)
            sheet.value("e", "Su distancia al centro del muro", abs(moment / force - wall.middle), "m", STATICS)
            if np.isinf(max(peaks)):
                sheet.say("La resultante cae fuera del cimiento: ningún suelo la soporta.")
                checks.append(sheet.check(rule, force / strip.areas.sum(), 0))
            else:
                checks.append(sheet.check(rule, max(peaks), allowed or site.q_admisible, "en el extremo"))
        return all(checks)

    def _check(self, task: _Task, width: float, depth: float) -> StripFooting:
        sheet, materials, site = Worksheet(f"Z-{task.wall.name}"), self._materials, self._house.sitio
        sheet.check(viv.WIDTH, max(self._least.width, task.wall.thickness), width)
        sheet.check(viv.DEPTH, self._least.depth, depth)
        sheet.check(viv.ROOM, width, task.room)
        strip, overburden = self._strip(Worksheet(), task, width, depth)
        sheet.value("A_z", "Área de apoyo, con la de los muros que lo cruzan", strip.areas.sum(), "m2", GEOMETRY)
        self._soil(sheet, task, width, depth)
        actions = [(0.0, 0.0)]
        for multipliers in map(factors, self._strength):
            # A combination with no equilibrium has already failed by overturning.
            if (pressures := strip.pressures(*_resultant(task, strip, overburden, multipliers))) is not None:
                net = pressures - multipliers[0] * overburden
                actions.append(strip.beam_actions(net, task.at, task.forces @ multipliers, task.couples @ multipliers))
        moment, shear = np.max(actions, axis=0)
        steel = strip_steel(sheet, materials, self._least, (width, depth), moment, shear)
        check_ledge(sheet, materials, (width, depth), task.wall.thickness, site.q_admisible_sismo or site.q_admisible)
        hook = sheet.step(COVERED_HOOK, f_y=materials.f_y, f_c=materials.f_c, d_b=task.bar)
        sheet.check(viv.ANCHORAGE, hook, depth - SOIL_COVER)
        return StripFooting(task.wall, width, depth, steel, sheet.finish())


def _cost(footing: StripFooting) -> float:
    return footing.width * footing.depth + _STEEL_PRICE * 2 * footing.steel.bars.area


def _resultant(task: _Task, strip: Strip, overburden: float, multipliers: Floats) -> tuple[float, float]:
    forces, own = task.forces @ multipliers, multipliers[0] * overburden * strip.areas
    return forces.sum() + own.sum(), forces @ task.at + (task.couples @ multipliers).sum() + own @ strip.nodes


def _sizes(least: float, most: float) -> list[float]:
    first = round_up(least, _SIZE_STEP)
    return [round(first + _SIZE_STEP * n, 2) for n in range(max(int((most - first) / _SIZE_STEP + 1e-6), 0) + 1)]
