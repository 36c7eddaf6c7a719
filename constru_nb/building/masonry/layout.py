"""From a list of walls to a plan, refusing whatever the model cannot represent."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np
from scipy import ndimage

from constru_nb.building.masonry.plan import Line, Opening, Pier, Plan, Stretch, Wall
from constru_nb.building.masonry.wall_list import GivenWall, Point, Void, snapped
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import fixed
from constru_nb.codes.nec_vivienda.masonry import MOST_PIER_ASPECT
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.intervals import without


def draw_plan(
    walls: Sequence[GivenWall], voids: Sequence[Void], height: float, thickness: float, below: Plan | None
) -> Plan:
    """Raises InputError, with keys within the storey, for whatever the model cannot represent."""
    placed = tuple(_wall(f"muros[{n}]", each, height, thickness, below) for n, each in enumerate(walls, 1))
    for (_, first), (number, second) in combinations(enumerate(placed, 1), 2):
        if first.name == second.name:
            raise InputError.at(f"muros[{number}].nombre", f"ya hay un muro «{first.name}» en este piso")
        close = first.axis == second.axis and abs(first.at - second.at) < (first.thickness + second.thickness) / 2
        if close and first.start <= second.end and second.start <= first.end:
            raise InputError.at(f"muros[{number}]", f"toca o se monta sobre el muro «{first.name}»: únalos en uno")
    xs, ys = (np.unique([w.point(end)[axis] for w in placed for end in (w.start, w.end)]) for axis in (0, 1))
    plan = Plan(height, placed, tuple(voids), (xs, ys), _enclosed(placed, (xs, ys)))
    _refuse_loose_parts(plan)
    _refuse_stray_voids(plan)
    _refuse_broken_diaphragm(plan)
    return plan


def _wall(key: str, given: GivenWall, height: float, thickness: float, below: Plan | None) -> Wall:
    axis, storey = int(given.desde.x == given.hasta.x), int(below is not None)
    at, first, last = given.desde[1 - axis], given.desde[axis], given.hasta[axis]
    sense, whole, thickness = (
        (1 if last > first else -1),
        (min(first, last), max(first, last)),
        given.espesor or thickness,
    )
    openings = []
    for each in given.vanos:
        start, end = sorted(snapped(first + sense * reach) for reach in (each.offset, each.offset + each.width))
        openings.append(Opening(each.kind, start, end, each.height))
    holes = [(each.start, each.end) for each in openings]
    unsupported: list[Stretch] = []
    if below:
        line = Line(given.nombre, storey, axis, at, *whole, thickness)
        under = next((wall for wall in below.walls if wall.contains(line)), None)
        if under is None:
            raise InputError.at(
                key,
                f"el muro «{given.nombre}» no tiene un muro debajo en toda su longitud, y un muro estructural debe "
                "llegar al cimiento. Si es un tabique, quítelo de la lista y sume su peso en «paredes» del piso 1",
            )
        if thickness > under.thickness + 1e-6:
            raise InputError.at(f"{key}.espesor", f"es más grueso que el muro «{under.name}», que lo sostiene")
        unsupported = under.gaps
    kept = [(a, b) for a, b in without([whole], holes + unsupported) if b - a >= height / MOST_PIER_ASPECT - 1e-9]
    piers = (
        Pier(f"M{storey + 1}-{given.nombre}.{n}", storey, axis, at, *ends, thickness) for n, ends in enumerate(kept, 1)
    )
    in_order = tuple(sorted(openings, key=lambda each: each.start))
    return Wall(
        given.nombre, storey, axis, at, *whole, thickness, in_order, tuple(piers), tuple(without([whole], holes + kept))
    )


def _enclosed(walls: Sequence[Wall], lines: tuple[Floats, Floats]) -> np.ndarray:
    """Floods a board, with a square for each grid line and each cell, from outside."""
    free = np.ones([2 * len(each) + 1 for each in lines], bool)
    for wall in walls:
        ends = zip(lines, wall.point(wall.start), wall.point(wall.end), strict=True)
        free[tuple(slice(2 * each.searchsorted(a) + 1, 2 * each.searchsorted(b) + 2) for each, a, b in ends)] = False
    regions = ndimage.label(free)[0]
    return (regions != regions[0, 0])[2:-1:2, 2:-1:2]


def _refuse_loose_parts(plan: Plan) -> None:
    if (slabs := ndimage.label(plan.inside)[1]) != 1:
        cause = "encierran losas separadas: calcule cada bloque aparte" if slabs else "no encierran ninguna losa"
        raise InputError.at("muros", f"los ejes de los muros {cause}")
    for number, wall in enumerate(plan.walls, 1):
        if not plan.sides_under_slab(wall).all():
            raise InputError.at(
                f"muros[{number}]",
                f"parte del muro «{wall.name}» queda fuera de la losa, que es lo que encierran los ejes de los muros: "
                "cierre el contorno, con una puerta ancha si hace falta, o quite esa parte",
            )
    for number, wall in enumerate(plan.walls, 1):
        for end in (end for gap in wall.gaps for end in gap if plan.bearing(wall, end) is None):
            x, y = (fixed(each, 2) for each in wall.point(end))
            raise InputError.at(
                f"muros[{number}]",
                f"la viga del muro «{wall.name}» queda en volado en ({x}; {y}) m: hace falta allí un tramo macizo "
                f"de al menos {fixed(plan.height / MOST_PIER_ASPECT, 2)} m, de este muro o del que lo cruza, sin "
                "vanos debajo",
            )
    for axis, name in enumerate("XY"):
        if len({pier.at for pier in plan.piers if pier.axis == axis}) < 2:
            raise InputError.at("muros", f"hacen falta tramos macizos en al menos dos ejes paralelos a {name}")


def _refuse_stray_voids(plan: Plan) -> None:
    def shared(void: Void, low: Point, high: Point) -> float:
        sides = (sorted((void.desde[axis], void.hasta[axis])) for axis in (0, 1))
        reach = ((a, b, *sorted((low[axis], high[axis]))) for axis, (a, b) in enumerate(sides))
        return float(np.prod([max(min(b, d) - max(a, c), 0) for a, b, c, d in reach]))

    for index, void in enumerate(plan.voids):
        if sum(shared(void, *cell) for cell in plan.rectangles()) < void.area - 1e-7:
            raise InputError.at(f"huecos[{index + 1}]", "se sale de la losa")
        if any(shared(void, other.desde, other.hasta) for other in plan.voids[:index]):
            raise InputError.at(f"huecos[{index + 1}]", "se monta sobre otro hueco")
        for wall in plan.walls:
            across, along = (sorted((void.desde[axis], void.hasta[axis])) for axis in (1 - wall.axis, wall.axis))
            if across[0] < wall.at < across[1] and wall.start < along[1] and along[0] < wall.end:
                raise InputError.at(f"huecos[{index + 1}]", f"lo atraviesa el muro «{wall.name}», que queda sin losa")


def _refuse_broken_diaphragm(plan: Plan) -> None:
    """Voids must leave one slab, which holds at least half of every wall."""
    corners = [corner for void in plan.voids for corner in (void.desde, void.hasta)]
    xs, ys = (np.unique([*plan.lines[axis], *(corner[axis] for corner in corners)]) for axis in (0, 1))
    x, y = np.meshgrid((xs[1:] + xs[:-1]) / 2, (ys[1:] + ys[:-1]) / 2, indexing="ij")
    solid = plan.covers(x, y)
    for void in plan.voids:
        solid &= ((x - void.desde.x) * (x - void.hasta.x) > 0) | ((y - void.desde.y) * (y - void.hasta.y) > 0)
    if ndimage.label(solid)[1] != 1:
        raise InputError.at("huecos", "deben dejar una sola losa, que una todos los muros")
    slab = replace(plan, lines=(xs, ys), inside=solid)
    for wall in plan.walls:
        along = slab.lines[wall.axis]
        held = np.diff(along[(wall.start <= along) & (along <= wall.end)]) @ (slab.sides_under_slab(wall) > 0)
        if held < wall.length / 2 - 1e-9:
            raise InputError.at("huecos", f"dejan sin losa más de la mitad del muro «{wall.name}»")
