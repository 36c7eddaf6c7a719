"""Factored moments and shears in a retaining wall's stem, toe and heel."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import walls as aci
from constru_nb.codes.combining import sum_text
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_cg.combinations import REFERENCE
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.wall.input import WallInput
from constru_nb.sheets.wall.loads import LIVE, LIVE_INERTIA, STRIP, UPLIFT, Force
from constru_nb.sheets.wall.stability import reaction

_STATIC: tuple[dict[str, float], ...] = (
    {"D": 1.4, "H": 1.6},
    {"D": 1.2, "L": 1.6, "H": 1.6},
    {"D": 1.2, "H": 1.6},
    {"D": 0.9, "H": 1.6},
    {"D": 1.4, "H": 0.9},
    {"D": 1.2, "L": 1.6, "H": 0.9},
)
_SEISMIC: tuple[dict[str, float], ...] = (
    {"D": 1.2, "L": 1.0, "H": 1.6, "E": 1.0},
    {"D": 1.2, "H": 1.6, "E": 1.0},
    {"D": 0.9, "H": 1.6, "E": 1.0},
)
# The net load changes sign along a slab, so its worst section is not always at the stem.
_SECTIONS = 200


@dataclass(frozen=True, slots=True)
class Factored:
    """A combination, with the factor of each kind of `Force`."""

    name: str
    factors: Mapping[str, float]

    def of(self, load: str) -> float:
        return self.factors.get(load, 0)

    def moments(self, forces: Sequence[Force]) -> tuple[float, float]:
        """Overturning and resisting, about the toe."""
        lifts = sum(self.of(each.load) * min(each.vertical, 0) * each.x for each in forces)
        pushes = sum(self.of(each.load) * each.horizontal * each.y for each in forces)
        holds = sum(self.of(each.load) * max(each.vertical, 0) * each.x for each in forces)
        return STRIP * (pushes - lifts), STRIP * holds

    def normal(self, forces: Sequence[Force]) -> float:
        return sum(self.of(each.load) * each.vertical for each in forces)

    def resultant_place(self, forces: Sequence[Force]) -> float:
        tipping, resisting = self.moments(forces)
        return (resisting - tipping) / (self.normal(forces) * STRIP)


def combinations(forces: Sequence[Force]) -> list[Factored]:
    """Uplift is tried both ways: it loads the toe and relieves the heel."""
    present, found = {force.load for force in forces}, []
    for factors in (*_STATIC, *_SEISMIC):
        if not factors.keys() <= present:
            continue
        name = sum_text(factors.items())
        full = factors | {LIVE_INERTIA: factors.get("E", 0) * (LIVE in factors)}
        if UPLIFT in present:
            found.append(Factored(f"{name}, con subpresión", full | {UPLIFT: factors["H"]}))
        found.append(Factored(f"{name}, sin subpresión" if UPLIFT in present else name, full))
    return found


@dataclass(frozen=True, slots=True)
class Actions:
    moment: float
    shear: float
    reversed_moment: float = 0.0


def _write(sheet: Worksheet, title: str, rows: Sequence[tuple[str, float, float]]) -> tuple[Floats, Floats]:
    columns = (Column("Fuerza"), Column("", "kN/m", "F_u_i", 2), Column("Brazo", "m", "z_i", 3))
    sheet.add([Table(title, columns, rows, REFERENCE)])
    sizes, arms = np.array([row[1:] for row in rows]).T
    return sizes, arms


def stem_actions(sheet: Worksheet, forces: Sequence[Force]) -> Actions:
    """`forces` act on the stem alone, with heights from its foot."""
    factors = {"H": 1.6} | ({"E": 1.0} if any(force.load == "E" for force in forces) else {})
    rows = [(force.name, factors[force.load] * force.horizontal, force.y) for force in forces]
    sizes, arms = _write(sheet, f"Fuerzas horizontales sobre la pantalla, con {sum_text(factors.items())}", rows)
    moment = sheet.step(aci.SECTION_MOMENT, b=STRIP, F_u_i=sizes, z_i=arms)
    return Actions(moment, sheet.step(aci.SECTION_SHEAR, b=STRIP, F_u_i=sizes))


def _beyond(start: float, end: float, first: float, last: float, cuts: Floats, side: int) -> tuple[Floats, Floats]:
    """The force of a linear pressure on one `side` of each cut, and its moment about the cut."""
    inner = np.clip(cuts, start, end)
    edge, at_edge = (end, last) if side > 0 else (start, first)
    at_inner = first + (last - first) * (inner - start) / (end - start)
    length = np.abs(edge - inner)
    force = (at_inner + at_edge) * length / 2
    return force, force * np.abs(inner - cuts) + (at_inner + 2 * at_edge) * length**2 / 6


def _slab_loads(
    wall: WallInput, forces: Sequence[Force], case: Factored, cuts: Floats, side: int
) -> list[tuple[str, Floats, Floats]]:
    """Each load's force and moment at each cut, positive where it bends the slab the usual way."""
    base, own = wall.base, case.of("D") * cg.REINFORCED_CONCRETE * wall.espesor_base
    soil = reaction(case.normal(forces), case.resultant_place(forces), base)
    pressures = [
        ("Reacción del suelo", soil.start, soil.end, -soil.at_start, -soil.at_end),
        ("Peso propio", 0, base, own, own),
    ]
    points = []
    for force in forces:
        factor = case.of(force.load)
        if force.load == UPLIFT:
            pressures.append((force.name, 0, base, 0, 2 * factor * force.vertical / base))
        elif force.spread:
            pressures.append((force.name, base - wall.heel, base, factor * force.spread[0], factor * force.spread[1]))
        elif force.horizontal and side > 0:
            size = np.full_like(cuts, factor * force.vertical)
            points.append((f"{force.name}, parte vertical", size, size * (base - cuts)))
    spread = [(name, *_beyond(start, end, a, b, cuts, side)) for name, start, end, a, b in pressures]
    return [(name, side * size, side * moment) for name, size, moment in (*spread, *points)]


def slab_actions(sheet: Worksheet, wall: WallInput, forces: Sequence[Force], is_heel: bool) -> Actions:
    side, length = (1, wall.heel) if is_heel else (-1, wall.puntera)
    offsets = np.linspace(0, length, _SECTIONS, endpoint=False)
    cuts = wall.base - length + offsets if is_heel else length - offsets
    cases = combinations(forces)
    loads = [_slab_loads(wall, forces, case, cuts, side) for case in cases]
    shears = np.array([np.sum([size for _, size, _ in each], axis=0) for each in loads])
    moments = np.array([np.sum([moment for *_, moment in each], axis=0) for each in loads])
    written: dict[tuple[int, int], tuple[Floats, Floats]] = {}

    def worst(effect: Floats) -> tuple[Floats, Floats]:
        row, cut = divmod(int(effect.round(3).argmax()), _SECTIONS)
        if (row, cut) not in written:
            case = cases[row]
            sheet.value("N_u", f"Reacción del suelo, con {case.name}", case.normal(forces), "kN/m", STATICS)
            sheet.value("x_R", "Su distancia al borde de la puntera", case.resultant_place(forces), "m", STATICS)
            where = f"a {round(offsets[cut] * 100)} cm de la pantalla" if cut else "en la cara de la pantalla"
            rows = [(name, size[cut], moment[cut] / size[cut]) for name, size, moment in loads[row] if size[cut]]
            written[row, cut] = _write(sheet, f"Sección {where}, con {case.name}", rows)
        return written[row, cut]

    moment = reversed_moment = 0.0
    if moments.max() > 0:
        sizes, arms = worst(moments)
        moment = sheet.step(aci.SECTION_MOMENT, b=STRIP, F_u_i=sizes, z_i=arms)
    shear = sheet.step(aci.SECTION_SHEAR, b=STRIP, F_u_i=worst(np.abs(shears))[0])
    if moments.min() < 0:
        sizes, arms = worst(-moments)
        reversed_moment = -sheet.step(aci.SECTION_MOMENT, "", "en sentido inverso", b=STRIP, F_u_i=sizes, z_i=arms)
    return Actions(max(moment, 0), shear, max(reversed_moment, 0))
