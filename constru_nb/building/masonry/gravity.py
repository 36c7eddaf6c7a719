"""Load take-down: from each slab to its nearest wall, along the ring beams, and down the piers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import pairwise

import numpy as np

from constru_nb.building.equilibrium import Balance
from constru_nb.building.gravity import CASES
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.plan import Pier, Plan, Wall
from constru_nb.building.masonry.ties import Ties
from constru_nb.building.masonry.wall_list import Point
from constru_nb.building.weights import DEAD_LOAD
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.live_reduction import has_hail
from constru_nb.sheets.slab import section as slab

_CELL = 0.05
_DEAD = np.array([1.0, 0, 0, 0])

_formula = partial(
    Formula,
    reference=STATICS,
    units={
        "w_D": ("kN/m2", "carga muerta sobre la losa, con su peso propio"),
        "w_m": ("kN/m2", "peso del muro por área de su cara"),
        "gamma_m": ("kN/m3", "peso unitario de la mampostería"),
        "t": ("m", "espesor del muro"),
        "w_enl": ("kN/m2", "peso del enlucido de las dos caras"),
        "A": ("m2", "área de la losa"),
        "W_esc": ("kN", "peso de las escaleras"),
        "W_m": ("kN", "peso de los muros, sin sus vanos"),
        "W_a": ("kN", "peso de las vigas de amarre, y lo que las columnetas añaden al muro"),
        "D": ("kN", "carga muerta"),
    },
)
FACE_WEIGHT = _formula("w_m = gamma_m * t + w_enl", title="Peso del muro enlucido")
STOREY_DEAD = _formula("D = w_D * A + W_esc + W_m + W_a", title="Carga muerta del piso de mampostería")


@dataclass(frozen=True, eq=False)
class Lumps:
    """Point loads: `loads` is [lump, case], in the order of CASES, and `points` is [lump, xy]."""

    loads: Floats
    points: Floats

    @classmethod
    def joined(cls, parts: Sequence["Lumps"]) -> "Lumps":
        return cls(np.vstack([part.loads for part in parts]), np.vstack([part.points for part in parts]))

    @classmethod
    def dead(cls, weights: Sequence[tuple[float, Point]]) -> "Lumps":
        return cls(np.outer([w for w, _ in weights], _DEAD), np.reshape([point for _, point in weights], (-1, 2)))


@dataclass(frozen=True, eq=False)
class PierLoads:
    """By case. `moment` is about the pier's middle, positive towards its end; `own` is this storey's wall."""

    base: Floats
    moment: Floats
    own: float

    @property
    def top(self) -> Floats:
        return self.base - self.own * _DEAD


@dataclass(frozen=True, eq=False)
class StoreyLoads:
    slab: Lumps  # with the ring beams
    walls: Lumps
    totals: Floats  # by case, from areas and lengths alone
    piers: Mapping[Pier, PierLoads]
    face_weights: Mapping[float, float]  # by thickness
    calculation: Calculation


def take_down(house: MasonryHouseInput, ties: Sequence[Ties]) -> tuple[StoreyLoads, ...]:
    storeys: list[StoreyLoads] = []
    for index in reversed(range(len(house.pisos))):
        storeys.insert(0, _storey(house, index, ties[index], storeys[0].piers if storeys else {}))
    return tuple(storeys)


def balances(storeys: Sequence[StoreyLoads]) -> list[Balance]:
    applied, reactions = sum(each.totals for each in storeys), sum(each.base for each in storeys[0].piers.values())
    rows = zip(CASES, np.asarray(applied), np.asarray(reactions), strict=True)
    return [Balance(f"Carga {case}", "kN", float(load), float(reaction)) for case, load, reaction in rows if load]


def _storey(house: MasonryHouseInput, index: int, ties: Ties, above: Mapping[Pier, PierLoads]) -> StoreyLoads:
    given, plan, sheet = house.pisos[index], house.plans[index], Worksheet(f"Piso {index + 1}")
    upper = house.plans[index + 1] if above else None
    dead = sheet.step(DEAD_LOAD, w_losa=slab.own_weight(sheet, given.losa), w_acab=given.acabados, w_par=given.paredes)
    live_load = given.write_live_load(sheet) * (np.array(CASES) == given.use.load_case)
    exposed = plan.area - (upper.area if upper else 0)
    hail = house.cargas.hail_load(sheet, slope=0) if exposed > 1e-6 and has_hail(house.sitio.altitud) else 0.0
    points, areas = _cells(plan, upper)
    hail_loads = hail * (~upper.covers(*points.T) if upper else np.ones(len(areas)))
    pressures = dead * _DEAD + live_load + np.outer(hail_loads, [0, 0, 0, 1])
    for void in plan.voids:
        within = ((points - void.desde) * (points - void.hasta) < 0).all(axis=1)
        pressures[within, :3] = (void.escalera * _DEAD + live_load)[:3] if void.escalera else 0
    floor = Lumps(pressures * areas[:, None], points)

    masonry = house.materiales
    faces = {
        t: sheet.step(FACE_WEIGHT, gamma_m=masonry.peso_mamposteria, t=t, w_enl=masonry.enlucido)
        for t in sorted({wall.thickness for wall in plan.walls})
    }
    clear = plan.height - ties.beam_depth
    beam = {t: cg.REINFORCED_CONCRETE * t * ties.beam_depth for t in faces}
    columns = [
        (max(cg.REINFORCED_CONCRETE - masonry.peso_mamposteria, 0) * c.sides[0] * c.sides[1] * clear, c.point)
        for c in ties.columns
    ]
    beams = [_spread(wall, beam[wall.thickness], 0) for wall in plan.walls]
    walls = [_spread(wall, faces[wall.thickness] * clear, faces[wall.thickness]) for wall in plan.walls]
    carried = _shared_by_piers(plan, Lumps.joined([floor, *beams]))
    own = _shared_by_piers(plan, standing := Lumps.joined([*walls, Lumps.dead(columns)]))
    for pier, loads in above.items():
        under = next(each for each in plan.piers if each.contains(pier))
        carried[under] += [loads.base, loads.moment + loads.base * (pier.middle - under.middle)]
    piers = {p: PierLoads(carried[p][0] + own[p][0], carried[p][1] + own[p][1], own[p][0, 0]) for p in plan.piers}

    solid = sheet.value("A", "Área de losa, sin huecos", plan.area - sum(v.area for v in plan.voids), "m2", GEOMETRY)
    stairs = [(void.escalera, void.area) for void in plan.voids if void.escalera]
    total = sheet.step(
        STOREY_DEAD,
        w_D=dead,
        A=solid,
        W_esc=sum(weight * area for weight, area in stairs),
        W_m=sum(
            faces[w.thickness] * (w.length * clear - sum(o.width * o.height for o in w.openings)) for w in plan.walls
        ),
        W_a=sum(beam[wall.thickness] * wall.length for wall in plan.walls) + sum(weight for weight, _ in columns),
    )
    totals = total * _DEAD + live_load * (solid + sum(area for _, area in stairs)) + np.array([0, 0, 0, hail * exposed])
    return StoreyLoads(Lumps.joined([floor, *beams]), standing, totals, piers, faces, sheet.finish())


def _spread(wall: Wall, line_load: float, face: float) -> Lumps:
    """A line load in short pieces, less what the openings take from a wall that weighs `face`."""
    stretches = [*((each.start, each.end) for each in wall.openings), *wall.gaps, (wall.start, wall.end)]
    middles, lengths = _divided([end for stretch in stretches for end in stretch], 0.25)
    missing = sum(face * each.height * ((each.start < middles) & (middles < each.end)) for each in wall.openings)
    return Lumps.dead(list(zip((line_load - missing) * lengths, map(wall.point, middles), strict=True)))


def _divided(breaks: Sequence[float], longest: float) -> tuple[Floats, Floats]:
    """The middles and lengths of pieces that never straddle a break."""
    pieces = [np.linspace(a, b, int(np.ceil((b - a) / longest - 1e-6)) + 1) for a, b in pairwise(sorted(set(breaks)))]
    edges = np.unique(np.concatenate(pieces))
    return (edges[1:] + edges[:-1]) / 2, np.diff(edges)


def _cells(plan: Plan, upper: Plan | None) -> tuple[Floats, Floats]:
    corners = [corner for void in plan.voids for corner in (void.desde, void.hasta)]
    (xs, widths), (ys, depths) = (
        _divided([*plan.lines[a], *(upper.lines[a] if upper else ()), *(c[a] for c in corners)], _CELL) for a in (0, 1)
    )
    points = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
    inside = plan.covers(*points.T)
    return points[inside], np.outer(widths, depths).ravel()[inside]


def by_wall(plan: Plan, lumps: Lumps) -> dict[Wall, tuple[Floats, Floats]]:
    """Each wall's positions and their loads. A load as near to several walls is split among them."""

    def distance(wall: Wall) -> Floats:
        nearest = np.clip(lumps.points, wall.point(wall.start), wall.point(wall.end))
        return np.hypot(*(lumps.points - nearest).T)

    least = reduce(np.minimum, map(distance, plan.walls))
    takes = [distance(wall) < least + 1e-7 for wall in plan.walls]
    shares = lumps.loads / np.sum(takes, axis=0)[:, None]
    return {
        wall: (np.clip(lumps.points[taken, wall.axis], wall.start, wall.end), shares[taken])
        for wall, taken in zip(plan.walls, takes, strict=True)
    }


def _shared_by_piers(plan: Plan, lumps: Lumps) -> dict[Pier, Floats]:
    """Each pier's [force or moment, case]."""
    found = {pier: np.zeros((2, 4)) for pier in plan.piers}
    for wall, (at, loads) in by_wall(plan, lumps).items():
        left = np.ones(len(at), bool)
        for pier in wall.piers:
            on = (pier.start <= at) & (at <= pier.end)
            found[pier] += [loads[on].sum(axis=0), (at[on] - pier.middle) @ loads[on]]
            left &= ~on
        for start, end in plan.spans(wall):
            on = left & (start <= at) & (at <= end)
            left &= ~on
            for support, other in ((start, end), (end, start)):
                reaction, prop = (other - at[on]) / (other - support) @ loads[on], plan.bearing(wall, support)
                assert prop is not None  # the plan refuses cantilevers
                found[prop] += [reaction, reaction * (wall.point(support)[prop.axis] - prop.middle)]
    return found
