"""The plans of a building's storey: its shape, and the ratios of its members."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from constru_nb.building.design import BuildingResult
from constru_nb.building.model import Model
from constru_nb.calc.numbers import fixed, ratio_text
from constru_nb.calc.worksheet import Calculation
from constru_nb.figures import floor_shape
from constru_nb.figures.canvas import GREEN, HIGH_RATIO, INK, ORANGE, RED, png, ratio_colour
from constru_nb.figures.grid_lines import grid_axes, is_roomy, plan_height_cm


def _ratio(*calculations: Calculation) -> float:
    return max(calculation.severity for calculation in calculations)[1]


def _box(axes: Axes, centre: tuple[float, float], sides: tuple[float, float], fill: str, edge: str = INK) -> None:
    corner = (centre[0] - sides[0] / 2, centre[1] - sides[1] / 2)
    axes.add_artist(Rectangle(corner, *sides, facecolor=fill, edgecolor=edge, linewidth=0.5))


def shape_plan(model: Model, storey: int) -> bytes:
    def draw(figure: Figure) -> None:
        axes = grid_axes(figure, model.grid, max(floor_shape.overhang(model), 0.3))
        keys = floor_shape.surfaces(axes, model, storey)
        floor_shape.members(axes, model, storey)
        floor_shape.legend(figure, keys | floor_shape.marks(axes, model, storey))

    return png(draw, plan_height_cm(model.grid))


def framing_plan(result: BuildingResult, storey: int) -> bytes:
    """Beams carry their largest ratio; a column's colour includes the joint at its head."""
    model, grid = result.model, result.model.grid

    def draw(figure: Figure) -> None:
        axes = grid_axes(figure, grid, max(floor_shape.overhang(model), 0.3))
        floor_shape.surfaces(axes, model, storey)
        for line in (line for line in result.lines.values() if line.storey == storey):
            across, order = grid.coordinates[1 - line.axis][line.line], -1 if line.axis else 1
            for positions, span, geometry in zip(line.positions, line.spans, line.geometry, strict=True):
                middle, width = (positions[0] + positions[-1]) / 2, geometry.sides.first
                ratio, (x, y) = _ratio(span.calculation), (middle, across)[::order]
                size_x, size_y = (span.demands.clear_span, width)[::order]
                _box(axes, (x, y), (size_x, size_y), ratio_colour(ratio), "none")
                if is_roomy(grid):
                    x, y = (middle, across + width * 0.7)[::order]
                    alignment = ("left", "center") if line.axis else ("center", "bottom")
                    axes.text(
                        x, y, ratio_text(ratio), ha=alignment[0], va=alignment[1], rotation=90 * line.axis, size=6.5
                    )
        for stack in (stack for stack in result.stacks if storey in stack.columns):
            ratio = _ratio(stack.columns[storey].calculation, *stack.joints[storey])
            _box(axes, grid.point(stack.place), model.column_sides(storey, stack.place), ratio_colour(ratio))
        high = fixed(HIGH_RATIO, 2)
        keys = ((GREEN, f"razón hasta {high}"), (ORANGE, f"de {high} a 1"), (RED, "no cumple"))
        figure.legend(handles=[Patch(color=colour, label=label) for colour, label in keys], loc="lower center", ncols=3)

    return png(draw, plan_height_cm(grid))
