"""The masonry itself: its bars, and its units, mortar and grout."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from constru_nb.building.masonry.cells import CARRIED, Cell, centred_cover, grouted_lap
from constru_nb.building.masonry.plan import Pier, Wall
from constru_nb.calc.numbers import significant
from constru_nb.calc.worksheet import Worksheet
from constru_nb.detailing import bending
from constru_nb.detailing.bending import TOLERANCE, Hook, Run
from constru_nb.detailing.masonry.cells import cell_bar, cell_dowel
from constru_nb.detailing.masonry.house import House, column_reach, wall_name
from constru_nb.detailing.model import Member, Placement, Splice, Supply
from constru_nb.detailing.volumes import prism
from constru_nb.mechanics.intervals import Interval, without

WALLS, STEMS = "Muros", "Sobrecimientos"
TIE_IN_WALL, TIE_IN_COLUMN, TIE_SPACING = 0.50, 0.15, 0.60
_TIE_SIZE, _TIE_HOOK = 6, Hook(0.10, 90)
_PAST_THE_BAR, JOINT_COVER = 0.03, 0.015
_HEAVIER = "tiene más acero vertical que el calculado, para que cada varilla del piso alto llegue al cimiento."


def stem_member(house: House, wall: Wall) -> Member:
    """The wall between its footing and the floor."""
    solid = prism(wall.axis, house.reach(wall), wall.at, wall.thickness, (house.footing_top(wall), 0))
    return Member(name=f"S-{wall.name}", kind=STEMS, solids=(solid,) if solid[2][0] < -TOLERANCE else ())


def masonry_faces(house: House, wall: Wall) -> list[tuple[Interval, Interval]]:
    """The wall's elevation, less its openings, as stretches with their heights."""
    heights = house.floor(wall.storey), house.soffit(wall.storey)
    faces = [(each, heights) for each in without([house.reach(wall)], [(o.start, o.end) for o in wall.openings])]
    faces += [((o.start, o.end), left) for o in wall.openings for left in without([heights], [house.heights(wall, o)])]
    return [(along, up) for along, up in faces if up[1] - up[0] > TOLERANCE]


def wall_member(house: House, wall: Wall, cells: Sequence[Cell]) -> Member:
    own, parts = [each for each in cells if each.wall is wall], tuple(pier.name for pier in wall.piers)
    single = Counter(
        [*(cell_dowel(house, each) for each in own if not wall.storey), *(cell_bar(house, each) for each in own)]
    )
    bars = [replace(placed, count=count) for placed, count in single.items()]
    floor, notes = house.floor(wall.storey), []
    laps = Counter((each.below or each.diameter, each.lap) for each in own)
    splices = [Splice("vertical", count, size, floor, floor + lap) for (size, lap), count in laps.items()]
    for pier in wall.piers:
        if house.is_confined:
            bars += _wall_ties(house, pier)
            continue
        run, lap = _horizontals(house, pier, [each for each in cells if each.wall.storey == wall.storey])
        pieces, joined = bending.cut_to_stock(run, lap)
        bars += pieces
        splices += joined
        notes += [bending.TILTED_HOOKS] * bool(run.hook and not run.hook.fits)
    notes += [_HEAVIER] * any(each.is_enlarged or each.role == CARRIED for each in own)
    return Member(
        name=wall_name(wall),
        kind=WALLS,
        storey=wall.storey,
        parts=parts,
        bars=tuple(bars),
        splices=tuple(splices),
        solids=tuple(prism(wall.axis, along, wall.at, wall.thickness, up) for along, up in masonry_faces(house, wall)),
        failed=house.failed(wall_name(wall), *parts),
        notes=tuple(notes),
    )


def steel_levels(house: House, pier: Pier) -> list[float]:
    """Of the horizontal bars from the first course up or, between hollow units and tie columns, of the wall ties."""
    course, steel = house.unit[1], house.result.piers[pier].design.horizontals
    if steel:
        first, spacing = course / 2 if house.masonry.horizontals_in == "vigas" else course, steel.spacing
    elif house.masonry.is_hollow:
        first, spacing = course, min(3 * course, TIE_SPACING)
    else:
        return []
    start = house.floor(pier.storey) + first
    return [start + n * spacing for n in range(math.ceil((house.soffit(pier.storey) - start) / spacing - TOLERANCE))]


def _horizontals(house: House, pier: Pier, cells: Sequence[Cell]) -> tuple[Run, float]:
    """They hook round the last vertical bar at each end, which at a junction is the one that both walls share."""
    steel, masonry = house.result.piers[pier].design.horizontals, house.masonry
    assert steel
    size, at = steel.bars.diameter, [each.point[pier.axis] for each in cells if pier.holds(each.point)]
    core = pier.thickness - 2 * masonry.shell
    if masonry.horizontals_in == "juntas":
        cover, core = JOINT_COVER, pier.thickness - 2 * JOINT_COVER
    else:
        cover = centred_cover(pier, size) if steel.bars.count == 1 else masonry.shell
    found = house.lengths(size)
    hook = replace(bending.standard_hook(found, 0), fits=found.bend + size / 500 <= core + TOLERANCE)
    count, ends = steel.bars.count * len(steel_levels(house, pier)), (min(at) - _PAST_THE_BAR, max(at) + _PAST_THE_BAR)
    lap = grouted_lap(Worksheet(), masonry, size, cover)
    return Run("horizontal", count, size, pier.axis, *ends, hook, (1, 1), pier.name), lap


def _wall_ties(house: House, pier: Pier) -> Iterator[Placement]:
    """Two at each level. In a short panel they run from column to column."""
    count = 2 * len(steel_levels(house, pier))
    columns = [column_reach(each, pier.axis) for each in house.columns_of(pier)]
    inside = min(TIE_IN_COLUMN, *(b - a - house.cover for a, b in columns))
    for low, high in without([(pier.start, pier.end)], columns) if count else ():
        if high - low < TOLERANCE:
            continue
        pieces = [(low - inside, high + inside, (-1, -1))]
        if high - low > 2 * TIE_IN_WALL:
            pieces = [(low - inside, low + TIE_IN_WALL, (-1, 0)), (high - TIE_IN_WALL, high + inside, (0, -1))]
        for start, stop, bends in pieces:
            yield Run("chicote", count, _TIE_SIZE, pier.axis, start, stop, _TIE_HOOK, bends, pier.name).whole


def with_supplies(house: House, member: Member, wall: Wall, cells: Sequence[Cell]) -> Member:
    """`member` has just been measured as if it were concrete."""
    masonry, (length, height), thickness = house.masonry, house.unit, wall.thickness
    area, core = member.concrete / thickness, thickness - 2 * masonry.shell if masonry.is_hollow else 0.0
    joints = 1 - (length - masonry.joint) * (height - masonry.joint) / (length * height)
    is_full = masonry.is_grouted or member.kind == STEMS
    grouted = area if is_full else min(area, _grouted_area(house, wall, cells))
    piece = "Bloques" if masonry.is_hollow else "Ladrillos"
    size = "×".join(significant(100 * each) for each in (length - masonry.joint, height - masonry.joint, thickness))
    supplies = (
        Supply(f"Mampostería de {significant(100 * thickness)} cm", "m²", area),
        Supply(f"{piece} de {size} cm", "u", math.ceil(area / (length * height) - TOLERANCE)),
        Supply("Mortero de pega", "m³", area * joints * (thickness - core)),
        Supply("Mortero de relleno", "m³", grouted * core * (1 - masonry.shell / masonry.cell)),
    )
    return replace(member, concrete=0.0, formwork=0.0, supplies=tuple(each for each in supplies if each.amount > 0))


def _grouted_area(house: House, wall: Wall, cells: Sequence[Cell]) -> float:
    """On the wall's face: the cells with a bar, and the bond beams between them."""
    masonry, area = house.masonry, 0.0
    for pier in () if house.is_confined else wall.piers:
        filled = masonry.cell * sum(each.pier is pier for each in cells)
        beams = masonry.course * len(steel_levels(house, pier)) if masonry.horizontals_in == "vigas" else 0.0
        area += filled * (house.soffit(wall.storey) - house.floor(wall.storey)) + beams * max(pier.length - filled, 0)
    return area
