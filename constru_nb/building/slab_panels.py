"""Each panel as its slab sees it: its four beams, what lies beyond each, and its void."""

from itertools import product

from constru_nb.building.floor_plan import Overhang, panel_box
from constru_nb.building.grid import Place, oriented
from constru_nb.building.model import Model
from constru_nb.mechanics.intervals import Interval
from constru_nb.sheets.slab.panel import Edge, Panel
from constru_nb.sheets.slab.void import Void

SIDES = tuple(product((0, 1), (0, 1)))
"""The axis of a span and which of its ends, in the order of `Panel.edges`."""
_GAP = 1e-4


def beyond(place: Place, axis: int, end: int) -> Place:
    return oriented(axis, place[axis] + 2 * end - 1, place[1 - axis])


def root_side(overhang: Overhang) -> int:
    """Among the sides of the panel behind it."""
    return SIDES.index((1 - overhang.edge.axis, int(overhang.edge.outward > 0)))


class FloorPanels:
    def __init__(self, model: Model, index: int) -> None:
        self._model, self._index, self._grid, self._plan = model, index, model.grid, model.plans[index]
        self._overhangs = {(each.edge.panel, root_side(each)): each.given.longitud for each in self._plan.overhangs}

    def panel(self, place: Place) -> Panel:
        return Panel(self._spans(place), tuple(self._edge(place, *side) for side in SIDES))

    def void(self, place: Place) -> Void | None:
        if place not in self._plan.voids:
            return None
        hole, whole = self._plan.voids[place].box, panel_box(self._grid, place)
        far_x, far_y = (hole[axis][0] > whole[axis][0] + _GAP for axis in (0, 1))
        return Void(hole.sides, (far_x, far_y), (self._held_ends(place, 0), self._held_ends(place, 1)))

    def _spans(self, place: Place) -> tuple[float, float]:
        return self._grid.spans[0][place[0]], self._grid.spans[1][place[1]]

    def _edge(self, place: Place, axis: int, end: int) -> Edge:
        grid, line, bay = self._grid, place[axis] + end, place[1 - axis]
        bays = next(each for each in grid.beam_spans(self._index, 1 - axis, line) if bay in each)
        shared = self._shared(place, axis, end)
        other = grid.spans[axis][beyond(place, axis, end)[axis]] if shared > _GAP else 0.0
        return Edge(
            *self._model.beam_sides(self._index, 1 - axis, line, bay),
            span=sum(grid.spans[1 - axis][bays.start : bays.stop]),
            strip=(self._spans(place)[axis] + other) / 2 + self._overhangs.get((place, SIDES.index((axis, end))), 0),
            is_continuous=shared > self._spans(place)[1 - axis] - _GAP,
            is_shared=shared > _GAP,
        )

    def _shared(self, place: Place, axis: int, end: int, within: Interval | None = None) -> float:
        """The length of that side, or of a part of it, that has slab on both hands."""
        ours, theirs = within or self._contact(place, axis, end), self._contact(beyond(place, axis, end), axis, 1 - end)
        return max(min(ours[1], theirs[1]) - max(ours[0], theirs[0]), 0.0)

    def _contact(self, place: Place, axis: int, end: int) -> Interval:
        """The part of that side which the panel's slab reaches."""
        if place not in self._plan.slabs:
            return 0.0, 0.0
        whole, void = panel_box(self._grid, place), self._plan.voids.get(place)
        if void is None or abs(void.box[axis][end] - whole[axis][end]) > _GAP:
            return whole[1 - axis]
        return self._beside_void(place, axis)

    def _beside_void(self, place: Place, axis: int) -> Interval:
        """Where the strips along `axis` pass the void."""
        hole, whole = self._plan.voids[place].box[1 - axis], panel_box(self._grid, place)[1 - axis]
        return (whole[0], hole[0]) if hole[0] > whole[0] + _GAP else (hole[1], whole[1])

    def _held_ends(self, place: Place, axis: int) -> int:
        low, high = strips = self._beside_void(place, axis)
        return sum(self._shared(place, axis, end, strips) > max(high - low - _GAP, 0) for end in (0, 1))
