"""A vertical cut through a floor, along one of its ribs."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from constru_nb.building.floor_plan import Box
from constru_nb.building.slabs import FloorSlab
from constru_nb.detailing import slab_layout
from constru_nb.detailing.beams import BEAMS
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.detailing.slab_layout import Pattern, clear_box
from constru_nb.detailing.slabs import is_top
from constru_nb.drawings import layers
from constru_nb.drawings.details import pen, steel
from constru_nb.drawings.details.pen import Pen
from constru_nb.drawings.details.sections import dot, draw_hoop
from constru_nb.drawings.shapes import Extent, Point
from constru_nb.drawings.view import View
from constru_nb.mechanics.intervals import Interval, without
from constru_nb.sheets.slab.section import USUAL_RIBS, Slab


@dataclass(frozen=True)
class SlabCut:
    """Along `axis`, through `across`, over `reach`."""

    floor: FloorSlab
    member: Member
    axis: int
    across: float
    reach: Interval

    @property
    def slab(self) -> Slab:
        return self.floor.panels[0].task.slab

    @property
    def levels(self) -> Interval:
        return self.member.solids[0][2]

    def draw(self, view: View, schedule: Schedule) -> list[tuple[Placement, Point]]:
        """Gives each set of bars that shows, and a point on it."""
        (bottom, top), (start, stop) = self.levels, self.reach
        window = Extent(start, bottom - 2, stop, top + 1)
        beams = [each for each in pen.of_kind(schedule, BEAMS) if each.storey == self.member.storey]
        Pen(view, window).concrete(pen.cut([self.member, *beams], self.axis, self.across))
        if self.slab.is_ribbed:
            blocks = (Extent(low, bottom, high, top - USUAL_RIBS.topping) for low, high in self.blocks())
            for block in pen.trimmed(blocks, window):
                view.rectangle(block[:2], block[2:], layers.THIN, "diagonal")
            for box in pen.trimmed(pen.cut([self.member], self.axis, self.across), window):
                view.line((box.left, self.mesh_level), (box.right, self.mesh_level), layers.HIDDEN)
        return [*self._lengthwise(Pen(view, window)), *self._crosswise(view)]

    @property
    def mesh_level(self) -> float:
        return self.levels[1] - self.floor.panels[0].task.materials.cover

    @property
    def _tip_is_first(self) -> bool:
        return self.reach[0] < min(panel.box[self.axis][0] for panel in self.floor.placed if self._holds(panel.box))

    def _holds(self, box: Box) -> bool:
        low, high = box[1 - self.axis]
        return low < self.across < high

    def _bays(self) -> Iterator[tuple[list[float], list[Interval]]]:
        """For each panel and cantilever that is cut: its cross ribs, and where it may have blocks."""
        axis, placed = self.axis, self.floor.placed
        pattern = Pattern.of(self.floor)
        for panel in (each for each in placed if self._holds(each.box)):
            (low, high), band = clear_box(panel)[axis], panel.design.band
            solid = [slab_layout.trim_strip(panel, trim) for trim in panel.design.trims if trim.axis != "xy"[axis]]
            solid += [panel.void[axis]] if panel.void and self._holds(panel.void) else []
            yield pattern.stations(panel.box[axis], (low, high)), without([(low + band, high - band)], solid)
        for each in self.floor.cantilevers:
            if each.axis == axis and self._holds(each.overhang.box):
                width = slab_layout.root_width(self.floor, each)
                yield slab_layout.cross_ribs(each, width), [slab_layout.beyond_face(each, width, each.design.band)]

    def blocks(self) -> list[Interval]:
        return sorted(block for ribs, hollow in self._bays() for block in without(hollow, slab_layout.rib_strips(ribs)))

    def _level(self, placed: Placement) -> float:
        """The bars of a panel's shorter span lie nearest the surfaces, and so do a cantilever's."""
        panel = next((each for each in self.floor.placed if each.design.task.name == placed.part), None)
        design = panel.design if panel else next(each for each in self.floor.panels if each.task.name == placed.part)
        inset = design.task.materials.cover + placed.bar.diameter / 2000
        if panel and placed.spacing:
            direction = design.directions["xy"[placed.axis]]
            inset = max(inset, self.slab.depth - (direction.top if is_top(placed) else direction.bottom).depth)
        elif panel or placed.role in ("reparto", "temperatura"):
            inset += placed.bar.diameter / 1000
        return self.levels[1] - inset if is_top(placed) else self.levels[0] + inset

    def _lengthwise(self, drawn: Pen) -> Iterator[tuple[Placement, Point]]:
        start, stop = self.reach
        for placed in pen.main_bars(self.member):
            assert placed.across
            is_here = placed.across[0] - 0.01 <= self.across <= placed.across[1] + 0.01
            low, high = max(start, placed.start), min(stop, placed.stop)
            if placed.axis == self.axis and is_here and low < high:
                level = self._level(placed)
                line = [(placed.start, level), (placed.stop, level)]
                drawn.path(steel.bent(placed, line), layers.TOP_BARS if is_top(placed) else layers.BARS)
                share = 0.6 if placed.role != "volado" else 0.1 if self._tip_is_first else 0.9
                yield placed, (low + (high - low) * share, level)

    def _crosswise(self, view: View) -> Iterator[tuple[Placement, Point]]:
        (bottom, top), cover = self.levels, self.floor.panels[0].task.materials.cover
        for placed in self.member.bars:
            assert placed.across
            if placed.axis == self.axis or not placed.start <= self.across <= placed.stop:
                continue
            if placed.per_station:
                if self.reach[0] < placed.across[0] and placed.across[1] < self.reach[1]:
                    outer = Extent(placed.across[0], bottom, placed.across[1], top).grown(-cover)
                    draw_hoop(view, outer, placed.bar.diameter, placed.bar.diameter)
                    yield placed, (outer.centre[0], outer.top)
                continue
            level = self._level(placed)
            seen = [at for at in self._places(placed) if self.reach[0] < at < self.reach[1]]
            for at in seen:
                dot(view, (at, level), placed.bar.diameter, layers.TOP_BARS if is_top(placed) else layers.BARS)
            if seen:
                yield placed, (seen[len(seen) // 2], level)

    def _places(self, placed: Placement) -> list[float]:
        assert placed.across
        (low, high), size = placed.across, placed.bar.diameter / 1000
        if not placed.spacing:  # in a trimming rib, inside its stirrups
            inset = self.floor.panels[0].task.materials.cover + 1.3 * size
            return [float(at) for at in np.linspace(low + inset, high - inset, placed.count)]
        ribs = [at for found, _ in self._bays() for at in found if low - 0.01 <= at <= high + 0.01]
        if not (self.slab.is_ribbed and ribs):
            return [float(at) for at in np.linspace(low, high, placed.count)]
        each = max(placed.count // len(ribs), 1)
        return [at + (index - (each - 1) / 2) * 3 * size for at in ribs for index in range(each)]
