"""The bars of strip footings, tie columns and ring beams."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from constru_nb.building.masonry.footings import StripFooting
from constru_nb.building.masonry.plan import Wall
from constru_nb.building.masonry.ties import TieColumn
from constru_nb.detailing import bending
from constru_nb.detailing.bending import FIRST_HOOP, TOLERANCE, Hook, Run, Zone
from constru_nb.detailing.masonry.house import House, column_reach, wall_name
from constru_nb.detailing.model import VERTICAL, Bar, Member, Placement, Splice
from constru_nb.detailing.volumes import prism
from constru_nb.mechanics.intervals import Interval, without

FOOTINGS, COLUMNS, BEAMS = "Cimientos corridos", "Columnas de confinamiento", "Vigas de amarre y dinteles"
_LEAST_BEAM = "viga de amarre mínima, que no se calculó porque el muro no tiene vanos."


def upright(diameter: int, heights: Interval, foot: float, head: float, role: str, count: int, part: str) -> Placement:
    """A vertical bar. `foot` and `head` are the lengths of its legs, or zero."""
    legs = [each for each in (foot, head) if each]
    b, c, *_ = *legs, 0.0, 0.0
    bar = Bar(diameter, ("I", "L", "C")[len(legs)], round(heights[1] - heights[0] + TOLERANCE, 2), b, c)
    return Placement(bar, role, count, VERTICAL, *heights, (int(foot > 0), int(head > 0)), part=part)


def _along(member: Member, wall: Wall, runs: Sequence[tuple[Run, float]]) -> Member:
    """Each run comes with its lap, which never lies at an opening."""
    bars: list[Placement] = []
    splices: list[Splice] = []
    for run, lap in runs:
        pieces, joined = bending.cut_to_stock(run, lap, [(pier.start, pier.end) for pier in wall.piers])
        bars += pieces
        splices += joined
    notes = [bending.COUPLERS] * any(each.is_coupler for each in splices)
    return replace(member, bars=(*bars, *member.bars), splices=tuple(splices), notes=(*member.notes, *notes))


def footing_member(house: House, footing: StripFooting) -> Member:
    wall, steel, name = footing.wall, footing.steel, footing.calculation.element
    start, stop = house.reach(wall, lambda other: house.footings[other].width)
    count, size, cover = steel.bars.count, steel.bars.diameter, steel.cover
    inner = cover + steel.stirrup_diameter / 1000
    found = house.lengths(size, (footing.width - 2 * inner - count * size / 1000) / max(count - 1, 1))
    ends, bends = (start + cover, stop - cover), (int(start < wall.start), int(stop > wall.end))
    runs = [
        (Run(role, count, size, wall.axis, *ends, Hook(house.leg(size), 90), bends, name), lap)
        for role, lap in (
            ("superior", bending.lap_length(found, footing.depth - inner)),
            ("inferior", bending.lap_length(found)),
        )
    ]
    hoop = bending.hoop(steel.stirrup_diameter, footing.width - 2 * cover, footing.depth - 2 * cover)
    whole = Zone(ends[0] + FIRST_HOOP, ends[1] - FIRST_HOOP, steel.stirrup_spacing)
    member = Member(
        name=name,
        kind=FOOTINGS,
        bars=tuple(bending.hoop_sets([(hoop, "estribo", 1)], wall.axis, whole, part=name)),
        solids=(prism(wall.axis, (start, stop), wall.at, footing.width, (house.bottom, house.footing_top(wall))),),
        failed=house.failed(name),
    )
    return _along(member, wall, runs)


def beam_member(house: House, wall: Wall) -> Member:
    tie, name, cover, axis = house.beams[wall], wall_name(wall, "V"), house.cover, wall.axis
    joints = [(w.at - house.beams[w].width / 2, w.at + house.beams[w].width / 2) for w in house.crossing(wall)]
    joints += [column_reach(each, axis) for each in house.columns_of(wall)]
    start, stop = min([wall.start, *(a for a, _ in joints)]), max([wall.end, *(b for _, b in joints)])
    bends = int(house.is_confined or start < wall.start), int(house.is_confined or stop > wall.end)
    hook = Hook(house.leg(tie.bars.diameter), 90)
    run = Run("longitudinal", tie.bars.count, tie.bars.diameter, axis, start + cover, stop - cover, hook, bends, name)
    hoop, spans = bending.hoop(tie.stirrups.diameter, tie.width - 2 * cover, tie.depth - 2 * cover), wall.gaps
    hoops: list[Placement] = []
    for low, high in without([(start, stop)], joints):
        if high - low < FIRST_HOOP:
            continue
        edge, zone, close = min(FIRST_HOOP, (high - low) / 2), tie.end_zone, tie.stirrups.at_ends
        ends = [(low, high), *(() if house.is_confined else spans)]
        closer = [each for a, b in ends for each in (Zone(a, a + zone, close), Zone(b - zone, b, close))]
        whole = Zone(low + edge, high - edge, tie.stirrups.in_middle)
        hoops += bending.hoop_sets([(hoop, "estribo", 1)], axis, whole, closer, name)
    heights = house.soffit(wall.storey), house.floor(wall.storey + 1)
    member = Member(
        name=name,
        kind=BEAMS,
        storey=wall.storey,
        bars=tuple(hoops),
        solids=(prism(axis, (start, stop), wall.at, tie.width, heights),),
        failed=(name,) if house.failed(name, *(pier.name for pier in wall.piers if house.is_confined)) else (),
        notes=() if house.is_confined or spans else (_LEAST_BEAM,),
    )
    lap = bending.lap_length(house.tie_lengths(tie, (tie.width, tie.depth)), tie.depth - cover)
    return _along(member, wall, [(run, lap)])


def row_axis(column: TieColumn) -> int:
    """The direction in which half of the column's bars line up on each face."""
    return max(column.piers, key=lambda pier: (column.sides[pier.axis], pier.length)).axis


def column_members(house: House) -> Iterator[Member]:
    storeys = [{each.point: each for each in columns} for columns in house.result.columns]
    for storey, columns in enumerate(storeys):
        for point, column in columns.items():
            stack = [each[point] for each in storeys if point in each]
            yield _column(house, column, storey, stack)


def _column(house: House, column: TieColumn, storey: int, stack: Sequence[TieColumn]) -> Member:
    """Its bars rise from the footing or the slab below, to a lap above the next slab or a leg in the ring beam."""
    tie, name, cover = column.steel, column.name, house.cover
    assert tie
    lap = max(
        bending.lap_length(house.tie_lengths(each.steel, (each.sides[1 - axis], each.sides[axis])))
        for each in stack
        if each.steel
        for axis in [row_axis(each)]
    )
    above = stack[-1].steel if stack[-1] is not column else None
    floor, top, (count, size) = house.floor(storey), house.floor(storey + 1), (tie.bars.count, tie.bars.diameter)
    start, foot = (floor, 0.0) if storey else (house.hook_level, bending.standard_hook(house.lengths(size)).length)
    stop, head = (top + lap, 0.0) if above else (top - cover, house.leg(size))
    bars = [upright(size, (start, stop), foot, head, "longitudinal", count, name)]
    if above and above.bars.count > count:
        bars.append(upright(above.bars.diameter, (top - lap, stop), 0, 0, "espera", above.bars.count - count, name))
    close, hoop = tie.stirrups.at_ends, bending.hoop(tie.stirrups.diameter, *(s - 2 * cover for s in column.sides))
    closer = (
        Zone(start, floor + max(tie.end_zone, lap if storey else 0), close),
        Zone(house.soffit(storey) - tie.end_zone, top, close),
    )
    whole = Zone(start + FIRST_HOOP, top - FIRST_HOOP, tie.stirrups.in_middle)
    bars += bending.hoop_sets([(hoop, "estribo", 1)], VERTICAL, whole, closer, name)
    return Member(
        name=name,
        kind=COLUMNS,
        storey=storey,
        bars=tuple(bars),
        splices=(Splice("longitudinal", count, size, floor, floor + lap),) if storey else (),
        solids=((column_reach(column, 0), column_reach(column, 1), (start, house.soffit(storey))),),
        failed=(name,) if house.failed(name, *(pier.name for pier in column.piers)) else (),
    )
