"""Where a floor's ribs, blocks and concrete lie in plan."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb.building.floor_plan import Box
from constru_nb.building.slab_panels import root_side
from constru_nb.building.slabs import FloorSlab, PlacedCantilever, PlacedPanel
from constru_nb.detailing.bending import TOLERANCE
from constru_nb.mechanics.intervals import Interval, without
from constru_nb.sheets.slab.design import Trim
from constru_nb.sheets.slab.section import USUAL_RIBS

BLOCK_SIDE = USUAL_RIBS.spacing - USUAL_RIBS.width


@dataclass(frozen=True, slots=True)
class Pattern:
    """Bars are set out from the middle of each bay, so that ribs line up from one panel to the next."""

    narrowest_beam: float
    is_ribbed: bool

    @classmethod
    def of(cls, floor: FloorSlab) -> "Pattern":
        return cls(min(min(beam_widths(each)) for each in floor.placed), floor.panels[0].task.slab.is_ribbed)

    def stations(self, bay: Interval, within: Interval, spacing: float = USUAL_RIBS.spacing) -> list[float]:
        """A ribbed slab starts with a block beside each beam."""
        clear = bay[1] - bay[0] - self.narrowest_beam - BLOCK_SIDE * self.is_ribbed
        count = max(math.ceil(clear / spacing - TOLERANCE), 1)
        every = (sum(bay) / 2 + (index - (count - 1) / 2) * spacing for index in range(count))
        return [at for at in every if within[0] - TOLERANCE <= at < within[1] - TOLERANCE]


def clear_box(panel: PlacedPanel) -> Box:
    """Between the faces of its beams."""
    halves = [width / 2 for width in beam_widths(panel)]
    return Box(*((low + halves[2 * axis], high - halves[2 * axis + 1]) for axis, (low, high) in enumerate(panel.box)))


def beam_widths(panel: PlacedPanel) -> list[float]:
    return [edge.width for edge in panel.design.task.spanning.panel.edges]  # type: ignore[attr-defined]


def root_width(floor: FloorSlab, cantilever: PlacedCantilever) -> float:
    """Of the beam from which it springs."""
    behind = next(each for each in floor.placed if each.place == cantilever.overhang.edge.panel)
    return beam_widths(behind)[root_side(cantilever.overhang)]


def slab_boxes(panel: PlacedPanel) -> list[Box]:
    """The panel less its void."""
    box, void = panel.box, panel.void
    if not void:
        return [box]
    return [*(Box(x, box.y) for x in without([box.x], [void.x])), *(Box(void.x, y) for y in without([box.y], [void.y]))]


def trim_strip(panel: PlacedPanel, trim: Trim) -> Interval:
    """Across the trimming rib, which lies on the slab's side of the free edge."""
    assert panel.void
    across = 1 - "xy".index(trim.axis)
    edge = panel.box[across][0] + trim.place
    return (edge, edge + trim.width) if sum(panel.void[across]) / 2 < edge else (edge - trim.width, edge)


def beyond_face(cantilever: PlacedCantilever, beam_width: float, margin: float = 0.0) -> Interval:
    """Along its span, from `margin` past the face of its beam to the tip."""
    low, high = cantilever.overhang.box[cantilever.axis]
    inset = beam_width / 2 + margin
    return (low + inset, high) if cantilever.overhang.edge.outward > 0 else (low, high - inset)


def cross_ribs(cantilever: PlacedCantilever, beam_width: float, spacing: float = USUAL_RIBS.spacing) -> list[float]:
    """From the one that closes the tip inwards."""
    low, high = beyond_face(cantilever, beam_width)
    count = max(math.ceil((high - low) / spacing - TOLERANCE), 1)
    from_tip = [min(USUAL_RIBS.width / 2 + index * spacing, high - low) for index in range(count)]
    return sorted(high - each if cantilever.overhang.edge.outward > 0 else low + each for each in from_tip)


def panel_cells(panel: PlacedPanel, pattern: Pattern, axis: int) -> list[Interval]:
    """Where its blocks lie along `axis`, void and all: not in the ribs, the solid bands or the trimming ribs."""
    (low, high), band = clear_box(panel)[axis], panel.design.band
    trims = [trim_strip(panel, trim) for trim in panel.design.trims if trim.axis != "xy"[axis]]
    ribs = rib_strips(pattern.stations(panel.box[axis], (low, high)))
    return without([(low + band, high - band)], [*ribs, *trims])


def cantilever_cells(floor: FloorSlab, cantilever: PlacedCantilever) -> tuple[list[Interval], list[Interval]]:
    """Where its blocks lie along its span, and across it."""
    bay, half = cantilever.overhang.box[1 - cantilever.axis], USUAL_RIBS.width / 2
    width = root_width(floor, cantilever)
    span = beyond_face(cantilever, width, cantilever.design.band)
    along = without([span], rib_strips(cross_ribs(cantilever, width)))
    across = without([(bay[0] + half, bay[1] - half)], rib_strips(Pattern.of(floor).stations(bay, bay)))
    return along, across


def hollow_area(floor: FloorSlab) -> float:
    """The area in plan of a ribbed floor's blocks."""
    pattern, in_panels, in_cantilevers = Pattern.of(floor), [], []
    for panel in floor.placed:
        xs, ys = (panel_cells(panel, pattern, axis) for axis in (0, 1))
        in_panels.append(sum(_length(xs, box.x) * _length(ys, box.y) for box in slab_boxes(panel)))
    for each in floor.cantilevers:
        box, (along, across) = each.overhang.box, cantilever_cells(floor, each)
        in_cantilevers.append(_length(along, box[each.axis]) * _length(across, box[1 - each.axis]))
    return sum(in_panels) + sum(in_cantilevers)


def rib_strips(stations: Sequence[float]) -> list[Interval]:
    return [(at - USUAL_RIBS.width / 2, at + USUAL_RIBS.width / 2) for at in stations]


def _length(stretches: Sequence[Interval], within: Interval) -> float:
    return sum(max(min(b, within[1]) - max(a, within[0]), 0) for a, b in stretches)
