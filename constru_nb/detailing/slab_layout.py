"""Where a floor's ribs, blocks and concrete lie in plan."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from constru_nb.building.floor_plan import Box
from constru_nb.building.slabs import PlacedCantilever, PlacedPanel
from constru_nb.detailing.bending import TOLERANCE
from constru_nb.detailing.model import Interval
from constru_nb.sheets.slab import USUAL_RIBS
from constru_nb.sheets.slab_design import Trim

BLOCK_SIDE = USUAL_RIBS.spacing - USUAL_RIBS.width


@dataclass(frozen=True, slots=True)
class Pattern:
    """Bars are set out from the middle of each bay, so that ribs line up from one panel to the next."""

    narrowest_beam: float
    is_ribbed: bool

    def stations(self, bay: Interval, within: Interval, spacing: float = USUAL_RIBS.spacing) -> list[float]:
        """A ribbed slab starts with a block beside each beam."""
        clear = bay[1] - bay[0] - self.narrowest_beam - BLOCK_SIDE * self.is_ribbed
        count = max(math.ceil(clear / spacing - TOLERANCE), 1)
        every = (sum(bay) / 2 + (index - (count - 1) / 2) * spacing for index in range(count))
        return [at for at in every if within[0] - TOLERANCE <= at < within[1] - TOLERANCE]


def without(stretches: Iterable[Interval], gaps: Iterable[Interval]) -> list[Interval]:
    left = list(stretches)
    for low, high in gaps:
        left = [part for a, b in left for part in ((a, min(b, low)), (max(a, high), b))]
        left = [(a, b) for a, b in left if b - a > TOLERANCE]
    return [(a, b) for a, b in left if b - a > TOLERANCE]


def clear_box(panel: PlacedPanel) -> Box:
    """Between the faces of its beams."""
    halves = [width / 2 for width in beam_widths(panel)]
    return Box(*((low + halves[2 * axis], high - halves[2 * axis + 1]) for axis, (low, high) in enumerate(panel.box)))


def beam_widths(panel: PlacedPanel) -> list[float]:
    return [edge.width for edge in panel.design.task.spanning.panel.edges]  # type: ignore[attr-defined]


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


def hollow_in_panel(panel: PlacedPanel, pattern: Pattern) -> float:
    """The area in plan of its blocks: none in the ribs, the solid bands or the trimming ribs."""
    cells, band = [], panel.design.band
    for axis, (low, high) in enumerate(clear_box(panel)):
        trims = [trim_strip(panel, trim) for trim in panel.design.trims if trim.axis != "xy"[axis]]
        ribs = _ribs(pattern.stations(panel.box[axis], (low, high)))
        cells.append(without([(low + band, high - band)], [*ribs, *trims]))
    return sum(_length(cells[0], box.x) * _length(cells[1], box.y) for box in slab_boxes(panel))


def hollow_in_cantilever(cantilever: PlacedCantilever, beam_width: float, pattern: Pattern) -> float:
    box, axis = cantilever.overhang.box, cantilever.axis
    bay, half = box[1 - axis], USUAL_RIBS.width / 2
    span = beyond_face(cantilever, beam_width, cantilever.design.band)
    along = without([span], _ribs(cross_ribs(cantilever, beam_width)))
    across = without([(bay[0] + half, bay[1] - half)], _ribs(pattern.stations(bay, bay)))
    return _length(along, box[axis]) * _length(across, bay)


def _ribs(stations: Sequence[float]) -> list[Interval]:
    return [(at - USUAL_RIBS.width / 2, at + USUAL_RIBS.width / 2) for at in stations]


def _length(stretches: Sequence[Interval], within: Interval) -> float:
    return sum(max(min(b, within[1]) - max(a, within[0]), 0) for a, b in stretches)
