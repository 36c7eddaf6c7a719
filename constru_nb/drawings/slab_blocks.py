"""A ribbed slab in plan: its blocks, and the strips that are cast solid."""

from collections.abc import Iterator
from itertools import product

from constru_nb.building.floor_plan import Box
from constru_nb.building.slabs import FloorSlab, PlacedPanel
from constru_nb.detailing import slab_layout
from constru_nb.detailing.slab_layout import Pattern, clear_box
from constru_nb.mechanics.intervals import without


def blocks(floor: FloorSlab) -> Iterator[Box]:
    pattern = Pattern.of(floor)
    for panel in floor.placed:
        cells = (slab_layout.panel_cells(panel, pattern, axis) for axis in (0, 1))
        yield from (part for cell in product(*cells) for part in _in_slab(Box(*cell), panel))
    for cantilever in floor.cantilevers:
        along, across = slab_layout.cantilever_cells(floor, cantilever)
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
        width, axis = slab_layout.root_width(floor, cantilever), cantilever.axis
        whole, hollow = (slab_layout.beyond_face(cantilever, width, each) for each in (0, cantilever.design.band))
        yield from (Box.along(axis, strip, cantilever.overhang.box[1 - axis]) for strip in without([whole], [hollow]))


def _in_slab(box: Box, panel: PlacedPanel) -> Iterator[Box]:
    for part in slab_layout.slab_boxes(panel):
        if box.overlaps(part):
            yield Box(*((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(box, part, strict=True)))
