"""A ribbed slab in plan: its blocks, and the strips that are cast solid."""

from collections.abc import Iterator
from itertools import product

from constru_nb.building.floor_plan import Box
from constru_nb.building.slab_panels import root_side
from constru_nb.building.slabs import FloorSlab, PlacedCantilever, PlacedPanel
from constru_nb.detailing import slab_layout
from constru_nb.detailing.model import Interval
from constru_nb.detailing.slab_layout import Pattern, beam_widths, clear_box, without
from constru_nb.sheets.slab import USUAL_RIBS

_HALF_RIB = USUAL_RIBS.width / 2


def pattern_of(floor: FloorSlab) -> Pattern:
    return Pattern(min(min(beam_widths(each)) for each in floor.placed), floor.panels[0].task.slab.is_ribbed)


def blocks(floor: FloorSlab) -> Iterator[Box]:
    pattern = pattern_of(floor)
    for panel in floor.placed:
        cells, band = [], panel.design.band
        for axis, (low, high) in enumerate(clear_box(panel)):
            trims = [slab_layout.trim_strip(panel, trim) for trim in panel.design.trims if trim.axis != "xy"[axis]]
            ribs = _ribs(pattern.stations(panel.box[axis], (low, high)))
            cells.append(without([(low + band, high - band)], [*ribs, *trims]))
        yield from (part for cell in product(*cells) for part in _in_slab(Box(*cell), panel))
    for cantilever in floor.cantilevers:
        width, bay = _root_width(floor, cantilever), cantilever.overhang.box[1 - cantilever.axis]
        span = slab_layout.beyond_face(cantilever, width, cantilever.design.band)
        along = without([span], _ribs(slab_layout.cross_ribs(cantilever, width)))
        across = without([(bay[0] + _HALF_RIB, bay[1] - _HALF_RIB)], _ribs(pattern.stations(bay, bay)))
        yield from (Box.along(cantilever.axis, *cell) for cell in product(along, across))


def solid_strips(floor: FloorSlab) -> Iterator[Box]:
    """The bands beside the beams, and the ribs that trim a void."""
    for panel in floor.placed:
        clear, band = clear_box(panel), panel.design.band
        for axis, (low, high) in enumerate(clear if band else ()):
            for strip in ((low, low + band), (high - band, high)):
                yield from _in_slab(Box.along(axis, strip, clear[1 - axis]), panel)
        for trim in panel.design.trims:
            axis = "xy".index(trim.axis)
            yield Box.along(axis, clear[axis], slab_layout.trim_strip(panel, trim))
    for cantilever in floor.cantilevers:
        width, axis = _root_width(floor, cantilever), cantilever.axis
        whole, hollow = (slab_layout.beyond_face(cantilever, width, each) for each in (0, cantilever.design.band))
        yield from (Box.along(axis, strip, cantilever.overhang.box[1 - axis]) for strip in without([whole], [hollow]))


def _ribs(stations: list[float]) -> list[Interval]:
    return [(at - _HALF_RIB, at + _HALF_RIB) for at in stations]


def _root_width(floor: FloorSlab, cantilever: PlacedCantilever) -> float:
    behind = next(each for each in floor.placed if each.place == cantilever.overhang.edge.panel)
    return beam_widths(behind)[root_side(cantilever.overhang)]


def _in_slab(box: Box, panel: PlacedPanel) -> Iterator[Box]:
    for part in slab_layout.slab_boxes(panel):
        if box.overlaps(part):
            yield Box(*((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(box, part, strict=True)))
