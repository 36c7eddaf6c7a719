"""The design of a reinforced wall: the lightest steel that passes, or the steel that was given."""

import math
from collections.abc import Iterator
from functools import partial

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_mp import masonry
from constru_nb.codes.nec_mp import reinforced as code
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.masonry.common import demand_table, net_thickness, slenderness
from constru_nb.sheets.masonry.reinforced_checks import ReinforcedWall, horizontal_limits, joint_limits
from constru_nb.sheets.masonry.steel import Horizontals, Verticals, ends_fit, place_verticals
from constru_nb.sheets.masonry.task import Checker, Demand, WallDesign, WallTask, check_worst, governing
from constru_nb.sheets.wall.bars import Layer

_SIZES = (10, 12, 14, 16, 18, 20, 22, 25)
_END_CELLS = (1, 2, 3)
_HORIZONTAL_BARS = {
    "vigas": [Bars(count, size) for count in (1, 2) for size in (10, 12, 14, 16)],
    "juntas": [Bars(2, size) for size in (4, 5, 6, 8)],
}


def design_reinforced(task: WallTask) -> WallDesign:
    sheet = Worksheet(task.name)
    wall, horizontals = _choose(task, slenderness(sheet, task))
    sheet.heading("Refuerzo y sección efectiva")
    wall.vertical_limits(sheet)
    joint_limits(sheet, _vertical_ratio(wall), horizontal_limits(sheet, task, horizontals))
    sheet.step(masonry.NET_AREA, b_e=net_thickness(sheet, task, wall.grouted_length), L=task.length)
    made = {}
    for heading, check, demands in _vertical_checks(wall):
        sheet.heading(heading)
        worst = check_worst(sheet, check, demands)
        made[worst.id] = worst.capacity
    sheet.heading("Momento mínimo")
    wall.least_moment(sheet)
    sheet.heading("Cortante en el plano")
    shear, sheared = partial(wall.shear, horizontals), _sheared(task)
    check_worst(sheet, shear, sheared)
    if len(task.demands) > 1:
        sheet.add([demand_table(task, {"Axial": wall.axial, "Flexión": wall.flexure, "Cortante": shear})])
    return WallDesign(
        task=task,
        calculation=sheet.finish(),
        reduction=wall.reduction,
        net_area=wall.area,
        axial_strength=made["axial"],
        moment_strength=made["flexion"],
        shear_strength=min(shear(Worksheet(), each).capacity for each in sheared),
        masonry_shear=wall.masonry_shear(Worksheet(), governing(shear, sheared))[0],
        verticals=wall.verticals,
        horizontals=horizontals,
    )


def _sheared(task: WallTask) -> list[Demand]:
    return [each for each in task.demands if each.shear] or list(task.demands)


def _vertical_checks(wall: ReinforcedWall) -> Iterator[tuple[str, Checker, list[Demand]]]:
    """Each with its heading and the demands that it applies to."""
    demands = list(wall.task.demands)
    checks: tuple[tuple[str, Checker, list[Demand]], ...] = (
        ("Compresión", wall.axial, demands),
        ("Tracción", wall.tension, [each for each in demands if each.axial < 0]),
        ("Flexocompresión en el plano", wall.flexure, [each for each in demands if each.moment] or demands),
        ("Flexión fuera del plano", wall.flexure_out, [each for each in demands if each.moment_out]),
        ("Flexión en los dos planos", wall.combined, [each for each in demands if each.moment and each.moment_out]),
        ("Cortante fuera del plano", wall.shear_out, [each for each in demands if each.shear_out]),
    )
    return (each for each in checks if each[2])


def _vertical_ratio(wall: ReinforcedWall) -> float:
    return wall.verticals.area / (wall.task.thickness * wall.task.length)


def _vertical_options(task: WallTask) -> list[Verticals]:
    """Lightest first. Inner bars are never thicker than those at the ends, unless either was given."""
    cell = task.masonry.cell
    most_cells = max(math.floor(code.WIDEST_VERTICAL.si(t=task.thickness) / cell + 1e-9), 1)
    ends = [task.ends] if task.ends else [Bars(count, size) for count in _END_CELLS for size in _SIZES[1:]]
    layers = [Layer(size, round(cells * cell, 6)) for cells in range(most_cells, 0, -1) for size in _SIZES]
    options: dict[object, Verticals] = {}
    for end in ends:
        for layer in [task.between] if task.between else layers:
            if ends_fit(end, task.length, cell) and (task.ends or task.between or layer.diameter <= end.diameter):
                placed = place_verticals(end, layer, task.length, cell)
                options.setdefault(placed.bars, placed)
    return sorted(options.values(), key=lambda each: (round(each.area, 9), len(each.bars)))


def _horizontal_options(task: WallTask) -> list[tuple[float, Horizontals]]:
    """Those within the limits, if any is, lightest first and each with its steel ratio."""
    given = task.masonry
    most_courses = max(
        math.floor(min(code.WIDEST_HORIZONTAL[given.horizontals_in], task.height / 2) / given.course + 1e-9), 1
    )
    stocked = [
        Horizontals(bars, round(courses * given.course, 6))
        for courses in range(most_courses, 0, -1)
        for bars in _HORIZONTAL_BARS[given.horizontals_in]
    ]
    tried = []
    for steel in [task.horizontals] if task.horizontals else stocked:
        sheet = Worksheet()
        tried.append((round(horizontal_limits(sheet, task, steel), 12), steel, sheet.finish().passes))
    allowed = [each for each in tried if each[2]] or tried
    return sorted(((ratio, steel) for ratio, steel, _ in allowed), key=lambda each: each[0])


def _within_limits(wall: ReinforcedWall) -> bool:
    sheet = Worksheet()
    wall.vertical_limits(sheet)
    return sheet.finish().passes


def _is_strong(wall: ReinforcedWall) -> bool:
    checks = _vertical_checks(wall)
    return wall.least_moment(Worksheet()).passes and all(
        check(Worksheet(), demand) for _, check, demands in checks for demand in demands
    )


def _choose(task: WallTask, reduction: float) -> tuple[ReinforcedWall, Horizontals]:
    """The least steel in both directions together. If none passes, the most that can be placed where it falls short."""
    walls = [ReinforcedWall(task, each, reduction) for each in _vertical_options(task)]
    layers, sheared = _horizontal_options(task), _sheared(task)
    resisting: dict[float, list[tuple[float, Horizontals]]] = {}

    def enough_for_shear(wall: ReinforcedWall) -> list[tuple[float, Horizontals]]:
        if wall.area not in resisting:
            resisting[wall.area] = [
                each for each in layers if all(wall.shear(each[1], Worksheet(), demand) for demand in sheared)
            ]
        return resisting[wall.area]

    def partners(wall: ReinforcedWall, among: list[tuple[float, Horizontals]]) -> list[tuple[float, Horizontals]]:
        return [each for each in among if joint_limits(Worksheet(), _vertical_ratio(wall), each[0])]

    best: tuple[float, ReinforcedWall, Horizontals] | None = None
    for wall in walls:
        if best and _vertical_ratio(wall) + layers[0][0] >= best[0]:
            break
        if _within_limits(wall) and (found := partners(wall, enough_for_shear(wall))):
            total = _vertical_ratio(wall) + found[0][0]
            if (not best or total < best[0]) and _is_strong(wall):
                best = total, wall, found[0][1]
    if best:
        return best[1], best[2]
    placeable = [each for each in walls if _within_limits(each)]
    matched = [each for each in placeable or walls if partners(each, layers)] or placeable or walls
    wall = next(filter(_is_strong, matched), matched[-1])
    enough = enough_for_shear(wall)
    if found := partners(wall, enough) or enough:
        return wall, found[0][1]

    def shortfall(layer: tuple[float, Horizontals]) -> float:
        return max(wall.shear(layer[1], Worksheet(), demand).ratio for demand in sheared)

    return wall, min(partners(wall, layers) or layers, key=shortfall)[1]
