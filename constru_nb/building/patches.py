"""Everything that weighs on a floor, as patches: where each one is, and the beams and nodes that carry it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from constru_nb.building.floor_plan import Box, Edge, FloorPlan, Void, edges, interval, panel_box
from constru_nb.building.grid import Grid, Place, oriented, panels_at_crossings
from constru_nb.building.shape_input import Stretch
from constru_nb.mechanics.intervals import Interval

Row = tuple[int, float, float, float, float]
"""Member, two distances along it, and the downward load per length at each."""
NodeLoad = tuple[int, int, float]
"""Node, global component and value."""
_UP = 2
_TANK_BASE = 1.0


@dataclass(frozen=True, slots=True)
class Patch:
    """An area, a line or a point of that `size`. `rows` and `node_loads` are for a unit load on it.

    Its live load acts with that of `panel` or, if it `opposes` that panel, when the panel is empty.
    """

    box: Box
    size: float
    rows: Sequence[Row] = ()
    node_loads: Sequence[NodeLoad] = ()
    panel: Place = (0, 0)
    opposes: bool = False
    loads: Mapping[str, float] = field(default_factory=dict)

    def under(self, **loads: float) -> "Patch":
        return replace(self, loads=loads)


class Carriers:
    """The beams and nodes of one floor."""

    def __init__(self, grid: Grid, storey: int) -> None:
        self._grid, self._storey = grid, storey

    def _beam(self, axis: int, line: int, bay: int) -> int:
        return int(self._grid.beams_along(self._storey, axis)[line, bay])

    def _node(self, place: Place) -> int:
        return int(self._grid.node_numbers[self._storey + 1, *place])

    def _row(self, axis: int, line: int, bay: int, load: float, part: Interval | None = None) -> Row:
        start, end = interval(self._grid, axis, bay)
        low, high = part or (start, end)
        return self._beam(axis, line, bay), low - start, high - start, load, load

    def two_way(self, panel: Place) -> Patch:
        """By 45° lines."""
        box, rows = panel_box(self._grid, panel), list[Row]()
        sides = (self._grid.spans[0][panel[0]], self._grid.spans[1][panel[1]])
        ramp = min(sides) / 2
        for axis, side in product((0, 1), (0, 1)):
            member, length = self._beam(axis, panel[1 - axis] + side, panel[axis]), sides[axis]
            rows += [
                (member, 0, ramp, 0, ramp),
                (member, ramp, length - ramp, ramp, ramp),
                (member, length - ramp, length, ramp, 0),
            ]
        return Patch(box, box.area, rows, panel=panel)

    def one_way(self, panel: Place, box: Box, *spanning: int) -> Patch:
        """Strips along each axis of `spanning` share the load equally, and deliver it by the lever rule."""
        rows = []
        for axis in spanning:
            start, end = interval(self._grid, axis, panel[axis])
            far = (box.centre[axis] - start) / (end - start)
            for side, share in enumerate((1 - far, far)):
                load = share * box.sides[axis] / len(spanning)
                rows.append(self._row(1 - axis, panel[axis] + side, panel[1 - axis], load, box[1 - axis]))
        return Patch(box, box.area, rows, panel=panel)

    def around(self, void: Void) -> Iterator[Patch]:
        """The slab beside a void spans the way in which it still reaches two beams."""
        rest_x, rest_y = (
            (hole[1], whole[1]) if hole[0] - whole[0] < whole[1] - hole[1] else (whole[0], hole[0])
            for whole, hole in zip(panel_box(self._grid, void.panel), void.box, strict=True)
        )
        parts = ((Box(rest_x, void.box.y), (1,)), (Box(void.box.x, rest_y), (0,)), (Box(rest_x, rest_y), (0, 1)))
        yield from (self.one_way(void.panel, box, *axes) for box, axes in parts if min(box.sides) > 1e-5)

    def slab(self, plan: FloorPlan) -> Iterator[Patch]:
        for panel in plan.slabs:
            yield from self.around(plan.voids[panel]) if panel in plan.voids else [self.two_way(panel)]

    def roof(self, ridge_axis: int, eaves: float) -> Iterator[Patch]:
        grid, storey = self._grid, self._storey
        yield from (self.one_way(panel, panel_box(grid, panel), 1 - ridge_axis) for panel in grid.panels(storey))
        if not eaves:
            return
        for edge in edges(grid, storey):
            box = edge.beyond(grid, eaves)
            yield Patch(box, box.area, [self._row(edge.axis, edge.line, edge.bay, eaves)], panel=edge.panel)
        touching = panels_at_crossings(grid.has_panel[storey : storey + 1])[0]
        for panel, corner in product(grid.panels(storey), product((0, 1), (0, 1))):
            if touching[place := (panel[0] + corner[0], panel[1] + corner[1])] == 1:
                yield replace(self.point(place, eaves**2), panel=panel)

    def stair(self, void: Void, beam: Stretch) -> Patch:
        row = self._row(beam.axis, beam.line, void.panel[beam.axis], void.box.sides[1 - beam.axis], void.box[beam.axis])
        return Patch(void.box, void.box.area, [row], panel=void.panel)

    def overhang(self, edge: Edge, length: float) -> Patch:
        box = edge.beyond(self._grid, length)
        return self._hung(edge, box, length, length / 2)

    def tip(self, edge: Edge, length: float) -> Patch:
        box = edge.beyond(self._grid, length)
        at = box[1 - edge.axis][edge.outward > 0]
        return self._hung(edge, Box.along(edge.axis, box[edge.axis], (at, at)), 1.0, length)

    def _hung(self, edge: Edge, box: Box, load: float, lever: float) -> Patch:
        """The moment may reach the frame by twisting the edge beam or by levering the slab behind, so it does both.

        It turns the beam's two nodes. The lever adds load to the beam, which its nodes give back to keep equilibrium.
        """
        axis, length = edge.axis, box.sides[edge.axis]
        levered = load * lever / panel_box(self._grid, edge.panel).sides[1 - axis]
        moment = (1 if axis else -1) * edge.outward * load * lever * length / 2
        nodes = [self._node(oriented(axis, edge.bay + end, edge.line)) for end in (0, 1)]
        at_nodes = [each for node in nodes for each in ((node, 3 + axis, moment), (node, _UP, levered * length / 2))]
        row = self._row(axis, edge.line, edge.bay, load + levered)
        return Patch(box, load * length, [row], at_nodes, edge.panel, opposes=True)

    def line(self, axis: int, line: int, bay: int) -> Patch:
        at = float(self._grid.coordinates[1 - axis][line])
        box = Box.along(axis, interval(self._grid, axis, bay), (at, at))
        return Patch(box, self._grid.spans[axis][bay], [self._row(axis, line, bay, 1.0)])

    def point(self, place: Place, size: float = 1.0) -> Patch:
        x, y = self._grid.point(place)
        return Patch(Box((x, x), (y, y)), size, node_loads=[(self._node(place), _UP, -size)])

    def tank(self, support: Stretch) -> Patch:
        if support.kind == "columna":
            return self.point(support.low)
        axis, bay = support.axis, support.low[support.axis]
        beam = self.line(axis, support.line, bay).box
        base = (beam.centre[axis] - _TANK_BASE / 2, beam.centre[axis] + _TANK_BASE / 2)
        box = Box.along(axis, base, beam[1 - axis])
        return Patch(box, 1.0, [self._row(axis, support.line, bay, 1 / _TANK_BASE, base)])


def mass_distribution(weighed: Sequence[tuple[Patch, float]]) -> tuple[tuple[float, float], float]:
    """The centre of the patches' weights, and their polar moment about it."""
    weights, boxes = np.array([weight for _, weight in weighed]), np.array([patch.box for patch, _ in weighed])
    centres, sides = boxes.mean(axis=2), boxes[..., 1] - boxes[..., 0]
    centre = weights @ centres / weights.sum()
    polar = weights @ ((centres - centre) ** 2 + sides**2 / 12).sum(axis=1)
    return (float(centre[0]), float(centre[1])), float(polar)


def weights_at_nodes(grid: Grid, weighed: Sequence[tuple[Patch, float]]) -> dict[int, float]:
    """By the lever rule, for a floor whose beams are evenly loaded over each row."""
    found: dict[int, float] = {}
    for patch, weight in weighed:
        shares = [(node, -value) for node, component, value in patch.node_loads if component == _UP]
        for member, start, end, load, _ in patch.rows:
            first, second = grid.members[member]
            far = (start + end) / 2 / float(np.linalg.norm(grid.nodes[second] - grid.nodes[first]))
            shares += [(int(first), load * (end - start) * (1 - far)), (int(second), load * (end - start) * far)]
        for node, share in shares:
            found[node] = found.get(node, 0.0) + share * weight / patch.size
    return dict(sorted(found.items()))


def node_distribution(grid: Grid, at_nodes: Mapping[int, float]) -> tuple[tuple[float, float], float]:
    """As `mass_distribution`, for weights at nodes."""
    weights, points = np.array(list(at_nodes.values())), grid.nodes[list(at_nodes), :2]
    centre = weights @ points / weights.sum()
    return (float(centre[0]), float(centre[1])), float(weights @ ((points - centre) ** 2).sum(axis=1))
