"""The bars, blocks and mesh of slabs: one member for each floor."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from constru_nb.building.design import BuildingResult
from constru_nb.building.slab_panels import beyond, root_side
from constru_nb.building.slabs import COVER, FloorSlab, PlacedCantilever, PlacedPanel
from constru_nb.calc.numbers import significant
from constru_nb.detailing import bending, slab_layout
from constru_nb.detailing.bending import TOLERANCE, Run, Zone
from constru_nb.detailing.model import Member, Placement, Splice, Supply, mass_per_metre
from constru_nb.detailing.slab_layout import BLOCK_SIDE, Pattern, beam_widths, clear_box
from constru_nb.mechanics.intervals import Interval, without
from constru_nb.sheets.anchorage import Anchorage
from constru_nb.sheets.bars import round_up, spacing_within
from constru_nb.sheets.slab.bars import SlabBars
from constru_nb.sheets.slab.section import USUAL_RIBS

SLABS = "Losas"
TOP_ROLES = ("superior", "volado")
_CROSS_RIB, _TRIM_STIRRUP = SlabBars(10, per_rib=1), 8


def slab_members(result: BuildingResult) -> Iterator[Member]:
    for index, floor in enumerate(result.slabs):
        if floor.panels:
            yield _Floor(result, index, floor).member()


def is_top(placed: Placement) -> bool:
    """The bars of a trimming rib share one role, and the upper ones hook down."""
    return placed.role in TOP_ROLES or min(placed.bends) < 0


@dataclass(frozen=True, slots=True)
class _End:
    at: float
    is_hooked: bool


class _Floor:
    def __init__(self, result: BuildingResult, index: int, floor: FloorSlab) -> None:
        self._index, self._floor, self._top = index, floor, float(result.model.grid.levels[index])
        self._slab, self._materials = floor.panels[0].task.slab, floor.panels[0].task.materials
        self._in_beams = result.model.materials.cover
        self._panels = {each.place: each for each in floor.placed}
        self._cantilevers = {(each.overhang.edge.panel, root_side(each.overhang)): each for each in floor.cantilevers}
        self._pattern = Pattern.of(floor)
        self._bars: list[Placement] = []
        self._splices: list[Splice] = []
        self._notes: list[str] = []

    def member(self) -> Member:
        floor, slab = self._floor, self._slab
        for panel in floor.placed:
            for axis in (0, 1):
                self._bottom(panel, axis)
                for end in (0, 1):
                    self._over_beam(panel, axis, end)
            self._trims(panel)
        for cantilever in floor.cantilevers:
            self._under_cantilever(cantilever)
        boxes = [box for panel in floor.placed for box in slab_layout.slab_boxes(panel)]
        boxes += [each.overhang.box for each in floor.cantilevers]
        hollow = slab_layout.hollow_area(floor) if slab.is_ribbed else 0.0
        block_depth = slab.depth - USUAL_RIBS.topping
        supplies = []
        if slab.is_ribbed:
            sides = "×".join(significant(100 * side) for side in (BLOCK_SIDE, BLOCK_SIDE, block_depth))
            blocks = math.ceil(hollow / BLOCK_SIDE**2 - TOLERANCE)
            supplies.append(Supply(f"Bloque de alivianamiento de {sides} cm", "u", blocks))
            if mesh := floor.panels[0].shrinkage:
                area = sum(box.area for box in boxes)
                mass = 2 * area / mesh.spacing * mass_per_metre(mesh.diameter)
                supplies.append(Supply(f"Malla electrosoldada {mesh}", "m²", area, mass))
        return Member(
            name=f"L{self._index + 1}",
            kind=SLABS,
            storey=self._index,
            parts=tuple(each.task.name for each in floor.panels),
            bars=tuple(self._bars),
            splices=tuple(self._splices),
            solids=tuple((box.x, box.y, (self._top - slab.depth, self._top)) for box in boxes),
            concrete=-hollow * block_depth,  # its solids are measured as if they had no blocks
            supplies=tuple(supplies),
            failed=tuple(each.task.name for each in floor.panels if not each.calculation.passes),
            notes=tuple(dict.fromkeys(self._notes)),
        )

    def _lengths(self, bars: SlabBars) -> Anchorage:
        size = bars.diameter / 1000
        gap = USUAL_RIBS.width - 2 * COVER - 2 * size if bars.per_rib > 1 else bars.spacing - size
        return bending.lengths(self._materials, int(bars.diameter), COVER, gap)

    def _lay(
        self, role: str, part: str, bars: SlabBars, axis: int, ends: Sequence[_End], stations: Sequence[float]
    ) -> None:
        start, stop = sorted(ends, key=lambda end: end.at)
        if not stations or stop.at - start.at < USUAL_RIBS.width:
            return
        found, sense = self._lengths(bars), -1 if role in TOP_ROLES else 1
        # The inner layer has the least room, and both are bent alike.
        hook = bending.standard_hook(found, self._slab.depth - 2 * COVER - bars.diameter / 1000)
        bends, count = (sense * start.is_hooked, sense * stop.is_hooked), bars.count * len(stations)
        run = Run(role, count, int(bars.diameter), axis, start.at, stop.at, hook, bends, part)
        self._cut(run, found, (stations[0], stations[-1]), bars.spacing)

    def _cut(self, run: Run, found: Anchorage, across: Interval, spacing: float = 0.0) -> None:
        pieces, splices = bending.cut_to_stock(run, bending.lap_length(found, self._slab.depth * (min(run.bends) < 0)))
        self._bars += [replace(each, spacing=spacing, across=across) for each in pieces]
        self._splices += splices
        if run.hook and not run.hook.fits and any(run.bends):
            self._notes.append(bending.TILTED_HOOKS)

    def _strips(self, panel: PlacedPanel, axis: int, others: Sequence[PlacedPanel | None]) -> list[Interval]:
        """Across the panel, split wherever a void starts."""
        low, high = clear_box(panel)[1 - axis]
        edges = {at for each in (panel, *others) if each and each.void for at in each.void[1 - axis]}
        return list(pairwise([low, *sorted(at for at in edges if low < at < high), high]))

    def _in_beam(self, panel: PlacedPanel, axis: int, end: int) -> _End:
        inside = beam_widths(panel)[2 * axis + end] / 2 - self._in_beams
        return _End(panel.box[axis][end] + (2 * end - 1) * inside, True)

    def _bottom(self, panel: PlacedPanel, axis: int) -> None:
        """Each panel has its own bars, lapped over the beams with those of the next."""
        bars = _layer(panel, axis, is_top=False)
        neighbours = [self._panels.get(beyond(panel.place, axis, end)) for end in (0, 1)]
        for strip in self._strips(panel, axis, neighbours):
            if not (extent := _extent(panel, axis, strip)):
                continue
            ends = []
            for end, other in enumerate(neighbours):
                sense = 2 * end - 1
                if not _reaches(panel, axis, end, strip):
                    ends.append(_End(extent[end] - sense * COVER, True))
                elif other and _reaches(other, axis, 1 - end, strip):
                    lap = max(bending.lap_length(self._lengths(each)) for each in (bars, _layer(other, axis, False)))
                    ends.append(self._into(other, axis, 1 - end, strip, round_up(lap / 2, bending.LAP_STEP)))
                else:
                    ends.append(self._in_beam(panel, axis, end))
            stations = self._pattern.stations(panel.box[1 - axis], strip, bars.spacing)
            self._lay("inferior", panel.design.task.name, bars, axis, ends, stations)

    def _into(self, panel: PlacedPanel, axis: int, end: int, strip: Interval, reach: float) -> _End:
        """Where a bar ends that enters by that beam. It hooks if a void, or the far beam, comes first."""
        extent, sense = _extent(panel, axis, strip), 1 - 2 * end
        assert extent
        if reach < extent[1] - extent[0] - COVER:
            return _End(extent[end] + sense * reach, False)
        if _reaches(panel, axis, 1 - end, strip):
            return self._in_beam(panel, axis, 1 - end)
        return _End(extent[1 - end] - sense * COVER, True)

    def _over_beam(self, panel: PlacedPanel, axis: int, end: int) -> None:
        """The larger of the top bars of both sides. Between two panels, they are listed with the first."""
        side = 2 * axis + end
        other, cantilever = self._panels.get(beyond(panel.place, axis, end)), self._cantilevers.get((panel.place, side))
        for strip in self._strips(panel, axis, [other]):
            meets = other if other and _reaches(other, axis, 1 - end, strip) else None
            if not _reaches(panel, axis, end, strip) or (meets and not end):
                continue
            options = [_layer(each, axis, True) for each in (panel, meets) if each]
            options += [cantilever.design.directions["x"].top.bars] if cantilever else []
            bars = max(options, key=lambda each: each.area)
            developed = beam_widths(panel)[side] / 2 + self._lengths(bars).straight_top
            sides = [(panel, end), *([(meets, 1 - end)] if meets else [])]
            ends = [
                self._into(each, axis, at, strip, round_up(max(each.top_reach[2 * axis + at], developed), 0.05))
                for each, at in sides
            ]
            role, name = "superior", panel.design.task.name
            if cantilever:
                role, name = "volado", cantilever.design.task.name
                ends.append(_tip(cantilever, True))
                # The cantilever is as wide as the bay, beyond the faces of the beams behind it.
                clear, bay = clear_box(panel)[1 - axis], panel.box[1 - axis]
                strip = (bay[0] if strip[0] == clear[0] else strip[0], bay[1] if strip[1] == clear[1] else strip[1])
            elif not meets:
                ends.append(self._in_beam(panel, axis, end))
            self._lay(role, name, bars, axis, ends, self._stations(panel, axis, strip, bars, bool(cantilever)))

    def _stations(self, panel: PlacedPanel, axis: int, strip: Interval, bars: SlabBars, overhangs: bool) -> list[float]:
        bay = panel.box[1 - axis]
        stations = self._pattern.stations(bay, strip, bars.spacing)
        if overhangs:  # no beam runs along its sides, so they take a rib or a bar each
            edges = bay[0] + USUAL_RIBS.width / 2, bay[1] - USUAL_RIBS.width / 2
            stations = sorted([*stations, *(at for at in edges if strip[0] <= at <= strip[1])])
        return stations

    def _under_cantilever(self, cantilever: PlacedCantilever) -> None:
        design, axis, edge = cantilever.design, cantilever.axis, cantilever.overhang.edge
        behind, bay, name = self._panels[edge.panel], cantilever.overhang.box[1 - cantilever.axis], design.task.name
        bars, width = design.directions["x"].bottom.bars, slab_layout.root_width(self._floor, cantilever)
        root = _End(behind.box[axis][edge.outward > 0] - edge.outward * (width / 2 - self._in_beams), False)
        self._lay(
            "inferior", name, bars, axis, [root, _tip(cantilever, False)], self._stations(behind, axis, bay, bars, True)
        )
        role, across = ("reparto", _CROSS_RIB) if self._slab.is_ribbed else ("temperatura", design.shrinkage)
        assert across
        half_lap = round_up(bending.lap_length(self._lengths(across)) / 2, bending.LAP_STEP)
        ends = []
        for end in (0, 1):
            next_one = self._cantilevers.get((beyond(edge.panel, 1 - axis, end), root_side(cantilever.overhang)))
            goes_on = next_one and next_one.overhang.given.longitud >= cantilever.overhang.given.longitud
            ends.append(_End(bay[end] + (2 * end - 1) * (half_lap if goes_on else -COVER), False))
        self._lay(role, name, across, 1 - axis, ends, slab_layout.cross_ribs(cantilever, width, across.spacing))

    def _trims(self, panel: PlacedPanel) -> None:
        depth, name = self._slab.depth, panel.design.task.name
        for trim in panel.design.trims:
            axis, strip = "xy".index(trim.axis), slab_layout.trim_strip(panel, trim)
            found = bending.lengths(self._materials, trim.diameter)
            hook = bending.standard_hook(found, depth - 2 * COVER)
            start, stop = (self._in_beam(panel, axis, end).at for end in (0, 1))
            for sense in (-1, 1):
                run = Run("borde de hueco", trim.count, trim.diameter, axis, start, stop, hook, (sense, sense), name)
                self._cut(run, found, strip)
            hoop = bending.hoop(_TRIM_STIRRUP, trim.width - 2 * COVER, depth - 2 * COVER)
            low, high = clear_box(panel)[axis]
            whole = Zone(low + bending.FIRST_HOOP, high - bending.FIRST_HOOP, spacing_within((depth - COVER) / 2))
            stirrups = bending.hoop_sets([(hoop, "estribo", 1)], axis, whole, part=name)
            self._bars += [replace(each, across=strip) for each in stirrups]


def _tip(cantilever: PlacedCantilever, is_hooked: bool) -> _End:
    outward = cantilever.overhang.edge.outward
    return _End(cantilever.overhang.box[cantilever.axis][outward > 0] - outward * COVER, is_hooked)


def _layer(panel: PlacedPanel, axis: int, is_top: bool) -> SlabBars:
    direction = panel.design.directions["xy"[axis]]
    return (direction.top if is_top else direction.bottom).bars


def _extent(panel: PlacedPanel, axis: int, strip: Interval) -> Interval | None:
    """What there is of the panel along that strip. A void starts at a corner, so it leaves one stretch at most."""
    void = panel.void
    if not (void and void[1 - axis][0] < sum(strip) / 2 < void[1 - axis][1]):
        return panel.box[axis]
    return next(iter(without([panel.box[axis]], [void[axis]])), None)


def _reaches(panel: PlacedPanel, axis: int, end: int, strip: Interval) -> bool:
    extent = _extent(panel, axis, strip)
    return bool(extent and abs(extent[end] - panel.box[axis][end]) < TOLERANCE)
