"""Overturning, sliding, eccentricity and bearing of a retaining wall, under service loads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import Rule
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.text import listing
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_gc import walls
from constru_nb.codes.nec_gc.walls import Condition
from constru_nb.sheets.sheet import Sheet
from constru_nb.sheets.wall.input import WallInput
from constru_nb.sheets.wall.loads import LIVE, LIVE_INERTIA, STRIP, UPLIFT, Force


@dataclass(frozen=True, slots=True)
class Reaction:
    """The pressure of a soil that takes no tension: linear from `start` to `end`, and zero elsewhere."""

    start: float
    end: float
    at_start: float
    at_end: float


def reaction(normal: float, x: float, base: float) -> Reaction:
    """`x` places the resultant, which must be a compression within the base."""
    if x < base / 3:
        return Reaction(0, 3 * x, 2 * normal / (3 * x), 0)
    if x > 2 * base / 3:
        return Reaction(base - 3 * (base - x), base, 0, 2 * normal / (3 * (base - x)))
    tilt = 6 * (base / 2 - x) / base
    return Reaction(0, base, normal / base * (1 + tilt), normal / base * (1 - tilt))


@dataclass(frozen=True, slots=True)
class _Case:
    name: str
    work: Calculation
    overturning: float
    sliding: float
    eccentricity: float  # infinite where the wall floats
    pressure: float  # infinite where the resultant leaves the base
    reaction: Reaction | None


def force_table(title: str, forces: Sequence[Force]) -> Table:
    columns = (
        Column("Fuerza"),
        Column("Vertical", "kN/m", "V_i", 2),
        Column("", "m", "x_i", 3),
        Column("Horizontal", "kN/m", "F_i", 2),
        Column("", "m", "y_i", 3),
    )
    rows = [
        (
            force.name,
            force.vertical or None,
            force.x if force.vertical else None,
            force.horizontal or None,
            force.y if force.horizontal or force.load in ("D", LIVE) else None,
        )
        for force in forces
    ]
    return Table(title, columns, rows)


def check_stability(sheet: Sheet, wall: WallInput, forces: Sequence[Force], condition: Condition) -> Reaction | None:
    """Returns the reaction with the highest pressure; None if the wall does not stand."""
    limits = (
        _required(sheet, wall, condition.overturning, condition.least_overturning),
        _required(sheet, wall, condition.sliding, condition.least_sliding),
    )
    present = {force.load for force in forces}
    # Either may help one check and harm another, and neither can be counted on.
    surcharges = {"sin sobrecarga en el talón": {LIVE, LIVE_INERTIA}, "con sobrecarga en el talón": set()}
    uplifts = {"con subpresión": set(), "sin subpresión": {UPLIFT}}
    options = [choices.items() for load, choices in ((LIVE, surcharges), (UPLIFT, uplifts)) if load in present]
    cases = []
    for chosen in product(*options):
        acting = [force for force in forces if not any(force.load in absent for _, absent in chosen)]
        cases.append(
            _equilibrium(listing(name for name, _ in chosen) if chosen else "", wall, acting, condition, limits)
        )
    overturning, sliding = min(cases, key=lambda case: case.overturning), min(cases, key=lambda case: case.sliding)
    eccentric, pressing = max(cases, key=lambda case: case.eccentricity), max(cases, key=lambda case: case.pressure)
    for case in cases:
        if any(case is each for each in (overturning, sliding, eccentric, pressing)):
            sheet.heading(", ".join(filter(None, (f"Estabilidad {condition.name}", case.name))))
            sheet.add(case.work.blocks)
    name, suffix = condition.name, condition.suffix
    sheet.answer(f"FS_volcamiento{suffix}", f"Seguridad al volcamiento {name}", overturning.overturning)
    sheet.answer(f"FS_deslizamiento{suffix}", f"Seguridad al deslizamiento {name}", sliding.sliding)
    if math.isfinite(eccentric.eccentricity):
        sheet.answer(f"e{suffix}", "", eccentric.eccentricity, "m")
    if pressing.reaction:
        sheet.answer(f"q_max{suffix}", f"Presión máxima sobre el suelo {name}", pressing.pressure, "kPa")
    else:
        sheet.unchecked.append(f"La presión sobre el suelo {name}, porque el muro no queda en equilibrio.")
    return pressing.reaction


def _required(sheet: Sheet, wall: WallInput, rule: Rule, standard: float) -> tuple[Rule, float]:
    own = getattr(wall, f"fs_{rule.id}")
    if own is None or own == standard:
        return rule, standard
    asked = f"factor de seguridad de {significant(own)} al {rule.title.lower()}"
    if own < standard:
        sheet.notices.insert(
            0,
            f"Desviación declarada de la norma: el proyectista acepta un {asked}, menor que el de "
            f"{significant(standard)} de {rule.reference}. Cumplirlo no es cumplir la NEC.",
        )
    else:
        sheet.notices.append(
            f"Desviación declarada de la norma: el proyectista exige un {asked}, mayor que el de "
            f"{significant(standard)} de {rule.reference}."
        )
    return replace(rule, title=f"{rule.title} (factor del proyectista)", reference=GIVEN), own


def _equilibrium(
    name: str, wall: WallInput, forces: Sequence[Force], condition: Condition, limits: Sequence[tuple[Rule, float]]
) -> _Case:
    sheet = Worksheet("Muro")
    downward, places = np.array([(force.vertical, force.x) for force in forces if force.vertical > 0]).T
    pushes, heights = np.array([(force.horizontal, force.y) for force in forces if force.horizontal]).T
    resisting = sheet.step(walls.RESISTING_MOMENT, b=STRIP, V_i=downward, x_i=places)
    if uplift := -sum(force.vertical for force in forces if force.load == UPLIFT):
        tipping = sheet.step(walls.WET_OVERTURNING_MOMENT, b=STRIP, F_i=pushes, y_i=heights, U=uplift, B=wall.base)
    else:
        tipping = sheet.step(walls.OVERTURNING_MOMENT, b=STRIP, F_i=pushes, y_i=heights)
    overturning = sheet.step(walls.OVERTURNING_SAFETY, M_r=resisting, M_v=tipping)
    sheet.check(*limits[0], overturning)
    normal = sheet.step(walls.NORMAL_FORCE, V_i=np.array([force.vertical for force in forces if force.vertical]))
    driving = sheet.step(walls.DRIVING_FORCE, F_i=pushes)
    sliding = sheet.step(walls.SLIDING_SAFETY, mu=wall.mu, N=max(normal, 0), F_h=driving)
    sheet.check(*limits[1], sliding)
    if normal <= 0:
        sheet.say("La subpresión levanta el muro.")
        return _Case(name, sheet.finish(), overturning, sliding, math.inf, math.inf, None)
    e = sheet.step(walls.ECCENTRICITY, B=wall.base, M_r=resisting, M_v=tipping, N=normal, b=STRIP)
    sheet.check(condition.eccentricity, e, sheet.step(condition.most_eccentricity, B=wall.base))
    if e >= wall.base / 2 * (1 - 1e-6):
        sheet.say("La resultante cae fuera de la base: el muro se vuelca.")
        return _Case(name, sheet.finish(), overturning, sliding, e, math.inf, None)
    pressure = sheet.step(walls.PEAK_PRESSURE, N=normal, B=wall.base, e=e)
    allowed = wall.q_admisible_sismo if condition is walls.SEISMIC else None
    sheet.check(condition.bearing, pressure, allowed or wall.q_admisible)
    under = reaction(normal, (resisting - tipping) / (normal * STRIP), wall.base)
    return _Case(name, sheet.finish(), overturning, sliding, e, pressure, under)
