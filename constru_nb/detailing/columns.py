"""The bars of columns and stubs: one member for each stack, from its pad to its top."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from constru_nb.building.columns import ColumnStack
from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND, place_name
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.detailing import bending
from constru_nb.detailing.beams import level
from constru_nb.detailing.bending import FIRST_HOOP, HOOPS_OVER_LAPS, TOLERANCE, Run, Zone
from constru_nb.detailing.model import STOCK_LENGTH, VERTICAL, Bar, Member, Placement, Solid, Splice
from constru_nb.sheets.anchorage import Anchorage
from constru_nb.sheets.bars import round_up, spacing_within
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.column.section import ColumnSection

COLUMNS = "Columnas"
MAIN = "longitudinal"
_TALLEST_IN_ONE_PIECE = 6.0  # a longer bar cannot be held upright while the pad is cast
_MOST_OFFSET, _OFFSET_SLOPE = 0.075, 1 / 6

_CRANKED = "donde la sección se reduce, las varillas se desvían dentro del nudo con pendiente de 1 a 6 o menos."
_DOWELS = (
    "donde el armado cambia, las varillas que no siguen terminan en gancho en el nudo, y las nuevas bajan un traslape "
    "por debajo de la viga."
)
_NO_PAD = "sin plinto diseñado, las varillas se miden desde el pie de la columna: falta su anclaje."
_RISES = "la columna sube sobre su última viga, para alojar los ganchos de sus varillas."


@dataclass(frozen=True, slots=True)
class _Storey:
    design: ColumnDesign
    section: ColumnSection
    is_stub: bool
    foot: float
    soffit: float
    top: float

    @property
    def lengths(self) -> Anchorage:
        return self.lengths_of(self.section.diameter)

    def lengths_of(self, diameter: int) -> Anchorage:
        section = self.section
        gap = min(section.bar_spacings) - diameter / 1000
        return bending.lengths(section.materials, diameter, section.materials.cover + section.hoop / 1000, gap)

    def lap_with(self, diameter: int) -> float:
        """Bars of two sizes lap as the thinner does, but no less than the thicker needs to develop."""
        return max(bending.lap_length(self.lengths), round_up(self.lengths_of(diameter).straight, bending.LAP_STEP))

    def has_room_for(self, lap: float) -> bool:
        return lap <= (self.soffit - self.foot) / 2 + TOLERANCE

    @property
    def bar_top(self) -> float:
        return self.top - self.section.materials.cover

    def rising(self, count: int, start: float, is_hooked: bool = False) -> Run:
        """Its own bars, whose upper end is not yet known."""
        hook, name = bending.standard_hook(self.lengths), self.design.task.name
        return Run(MAIN, count, self.section.diameter, VERTICAL, start, start, hook, (int(is_hooked), 0), name)


def column_members(result: BuildingResult) -> Iterator[Member]:
    return (_member(result, stack) for stack in result.stacks)


def _storeys(result: BuildingResult, stack: ColumnStack) -> Iterator[_Storey]:
    grid = result.model.grid
    for index, design in stack.columns.items():
        assert isinstance(design.section, ColumnSection)
        assert design.task.clear_height
        top = level(grid, index)
        foot = top - grid.height(index)
        top += stack.extension * (index == max(stack.columns))
        yield _Storey(design, design.section, index == BELOW_GROUND, foot, foot + design.task.clear_height, top)


def _member(result: BuildingResult, stack: ColumnStack) -> Member:
    storeys, pad = list(_storeys(result, stack)), result.foundation.pads.get(stack.place)
    base = storeys[0].foot
    if pad:
        mesh = sum(pad.concrete.along(axis).mesh.bars.diameter for axis in (0, 1)) if pad.concrete else 0
        base -= pad.pad.thickness - SOIL_COVER - mesh / 1000
    bars, splices, notes = _main_bars(storeys, base, has_pad=bool(pad))
    if pad:
        lowest = storeys[0]
        spacing = lowest.design.ties.confined_spacing
        in_pad = Zone(base + FIRST_HOOP, lowest.foot - spacing / 2, spacing)
        bars += bending.hoop_sets(_ties(lowest.section), VERTICAL, in_pad, part=pad.task.name)
    for storey in storeys:
        bars += _hoops(storey, splices, is_last=storey is storeys[-1])
    calculations = [column.calculation for column in stack.columns.values()]
    calculations += [joint for pair in stack.joints.values() for joint in pair]
    return Member(
        name=f"C-{place_name(stack.place)}",
        kind=COLUMNS,
        parts=tuple(storey.design.task.name for storey in storeys),
        bars=tuple(bars),
        splices=tuple(splices),
        solids=tuple(_solid(result.model.grid.point(stack.place), storey) for storey in storeys),
        failed=tuple(each.element for each in calculations if not each.passes),
        notes=tuple(dict.fromkeys([*notes, *[_NO_PAD] * (not pad), *[_RISES] * (stack.extension > 0)])),
    )


def _solid(centre: tuple[float, float], storey: _Storey) -> Solid:
    x, y = ((at - side / 2, at + side / 2) for at, side in zip(centre, storey.section.sides, strict=True))
    return x, y, (storey.foot, storey.top)


def _main_bars(storeys: list[_Storey], base: float, has_pad: bool) -> tuple[list[Placement], list[Splice], list[str]]:
    """Going up, `rising` holds the bars that have started and not yet ended."""
    bars: list[Placement] = []
    splices: list[Splice] = []
    notes: list[str] = []
    rising = [storeys[0].rising(storeys[0].section.bar_count, base, has_pad)]
    for storey, above in zip(storeys, [*storeys[1:], None], strict=True):
        if splice := _splice(storey, above, rising):
            bars += [replace(run, stop=splice.stop).whole for run in rising]
            splices.append(splice)
            rising = [storey.rising(splice.count, splice.start)]
            notes += [bending.COUPLERS] * splice.is_coupler
        going_on = _continuing(storey, above) if above else 0
        kept: list[Run] = []
        for run in rising:
            count = min(run.count, going_on - sum(each.count for each in kept))
            kept += [replace(run, count=count)] * (count > 0)
            if count < run.count:
                bars.append(replace(run, count=run.count - count, stop=storey.bar_top, bends=(run.bends[0], 1)).whole)
        rising = kept
        if not above:
            break
        notes += [_CRANKED] * (going_on > 0 and above.section.sides != storey.section.sides)
        notes += [_DOWELS] * (going_on < above.section.bar_count)
        if new := above.section.bar_count - going_on:
            start = storey.soffit - bending.lap_length(above.lengths)
            in_pad = start < storeys[0].foot
            rising.append(above.rising(new, base if in_pad else start, in_pad and has_pad))
    return bars, splices, notes


def _continuing(below: _Storey, above: _Storey) -> int:
    """The bars that have a partner above, if they are as thick and can be bent into place within the joint."""
    offset = max(abs(a - b) / 2 for a, b in zip(below.section.sides, above.section.sides, strict=True))
    reachable = offset < _MOST_OFFSET - TOLERANCE and offset <= _OFFSET_SLOPE * (below.top - below.soffit) + TOLERANCE
    if not reachable or below.section.diameter < above.section.diameter:
        return 0
    thicker = below.section.diameter > above.section.diameter
    if thicker and not above.has_room_for(above.lap_with(below.section.diameter)):
        return 0
    return 2 * sum(map(min, below.section.counts, above.section.counts)) - 4


def _splice(storey: _Storey, above: _Storey | None, rising: list[Run]) -> Splice | None:
    """At mid-height, within the middle half. Where no lap fits there, the bars go on if they can reach far enough."""
    thickest = max(run.diameter for run in rising)
    lap, middle = storey.lap_with(thickest), (storey.foot + storey.soffit) / 2
    fits = storey.has_room_for(lap)
    end = above.top if above else storey.top
    longest = max(replace(run, stop=end, bends=(run.bends[0], 1)).whole.bar.length for run in rising)
    are_its_own = thickest == storey.section.diameter
    is_short = not above and storey.top - min(run.start for run in rising) <= _TALLEST_IN_ONE_PIECE
    is_first_lift = any(run.bends[0] for run in rising)
    if storey.is_stub or (are_its_own and is_short and is_first_lift) or (not fits and longest <= STOCK_LENGTH):
        return None
    half = lap / 2 if fits else 0.0
    return Splice(MAIN, storey.section.bar_count, thickest, middle - half, middle + half)


def _ties(section: ColumnSection) -> list[tuple[Bar, str, int]]:
    return [
        (bending.hoop(section.hoop, section.core(0), section.core(1)), "estribo", 1),
        *(
            (bending.cross_tie(section.hoop, section.core(axis)), f"vincha en {'XY'[axis]}", section.legs(axis) - 2)
            for axis in (0, 1)
        ),
    ]


def _hoops(storey: _Storey, splices: list[Splice], is_last: bool) -> Iterator[Placement]:
    """The zone at the head runs on through the joint."""
    ties, close = storey.design.ties, storey.design.ties.confined_spacing
    over_laps = spacing_within(HOOPS_OVER_LAPS, ties.spacing_limit)
    closer = [
        Zone(storey.foot, storey.foot + ties.confined_length, close),
        Zone(storey.soffit - ties.confined_length, storey.top, close),
        *(Zone(each.start, each.stop, over_laps) for each in splices if not each.is_coupler),
    ]
    margin = min(FIRST_HOOP, close / 2)
    whole = Zone(storey.foot + margin, storey.bar_top - 0.02 if is_last else storey.top - margin, ties.middle_spacing)
    return bending.hoop_sets(_ties(storey.section), VERTICAL, whole, closer, storey.design.task.name)
