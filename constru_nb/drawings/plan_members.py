"""What every plan of a framed building shares: its axes, columns and beams."""

from collections.abc import Iterable, Iterator

from constru_nb.building.design import BuildingResult
from constru_nb.building.floor_plan import Box
from constru_nb.building.grid import Grid, Place
from constru_nb.building.model import Model
from constru_nb.calc.worksheet import Calculation
from constru_nb.drawings import layers
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.lettering import LINE_PITCH, SMALL, text_width
from constru_nb.drawings.plan_axes import draw_axes
from constru_nb.drawings.shapes import Extent, Pattern, Point, turned
from constru_nb.drawings.view import View, fitting_scale


def extent_of(*boxes: Box) -> Extent:
    return Extent.of(corner for box in boxes for corner in zip(*box, strict=True))


def draw_box(view: View, box: Box, layer: Layer, fill: Pattern | None = None) -> None:
    view.rectangle((box.x[0], box.y[0]), (box.x[1], box.y[1]), layer, fill)


def plan_view(title: str, subject: str, grid: Grid, boxes: Iterable[Box]) -> View:
    """With the axes drawn clear of `boxes`."""
    around = extent_of(Box((0, grid.size[0]), (0, grid.size[1])), *boxes)
    view = View(title, fitting_scale(around.width, around.height, room=(700, 390)), subject)
    draw_axes(view, [list(each) for each in grid.coordinates], grid.labels, around.grown(5 * view.mm))
    return view


def column_box(model: Model, storey: int, place: Place) -> Box:
    sides = zip(model.grid.point(place), model.column_sides(storey, place), strict=True)
    return Box(*((at - side / 2, at + side / 2) for at, side in sides))


def beam_boxes(result: BuildingResult, storey: int) -> Iterator[tuple[int, Box, Calculation]]:
    """Each span from face to face, with the axis along which it runs."""
    grid = result.model.grid
    for (level, axis, index), line in result.lines.items():
        if level == storey:
            along, across = grid.coordinates[axis], float(grid.coordinates[1 - axis][index])
            for span, design in zip(line.geometry, line.spans, strict=True):
                start = float(along[span.bays.start]) + span.supports[0] / 2
                stop = float(along[span.bays.stop]) - span.supports[1] / 2
                half = span.sides.first / 2
                yield axis, Box.along(axis, (start, stop), (across - half, across + half)), design.calculation


def name_member(view: View, box: Box, places: list[Point], text: str, passes: bool, angle: float = 0) -> None:
    view.label(places, text if passes else f"{text} NO CUMPLE", angle=angle, layer=_pen(passes), target=box.centre)


def name_beam(view: View, axis: int, box: Box, text: str, passes: bool, first_side: int = 1) -> None:
    """Along it, above or to its left if there is room."""
    (start, stop), (low, high) = box[axis], box[1 - axis]
    sides = [high + 2.4 * view.mm, low - 2.4 * view.mm][:: -first_side if axis else first_side]
    places = [
        turned(axis, start + share * (stop - start), side) for share in (0.5, 0.45, 0.55, 0.35, 0.65) for side in sides
    ]
    name_member(view, box, places, text, passes, 90 * axis)


def name_at_corner(view: View, box: Box, text: str, passes: bool) -> None:
    lines = (text if passes else f"{text} NO CUMPLE").split("\n")
    half = max(map(text_width, lines)) / 2, len(lines) * LINE_PITCH * SMALL / 2
    xs, ys = (
        (high + (size + 1) * view.mm, low - (size + 1) * view.mm) for (low, high), size in zip(box, half, strict=True)
    )
    name_member(view, box, [(x, y) for y in ys for x in xs], text, passes)


def _pen(passes: bool) -> Layer:
    return layers.TEXTS if passes else layers.WARNING
