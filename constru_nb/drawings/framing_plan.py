"""The framing plan of a floor: what the carpenter needs to set its formwork."""

from constru_nb.building.design import BuildingResult
from constru_nb.building.floor_plan import Box, Overhang, Void, panel_box
from constru_nb.building.model import Model
from constru_nb.calc.numbers import significant
from constru_nb.drawings import layers
from constru_nb.drawings.lettering import NORMAL
from constru_nb.drawings.plan_members import (
    beam_boxes,
    column_box,
    draw_box,
    extent_of,
    name_at_corner,
    name_beam,
    name_member,
    plan_view,
)
from constru_nb.drawings.shapes import turned
from constru_nb.drawings.tables import notes_under
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm, level_text

SUBJECT = "Plantas de vigas y columnas"


def bare_floor(result: BuildingResult, storey: int, title: str, subject: str) -> View:
    """Axes, columns, beams and the edges of the slab, with no names."""
    model = result.model
    plan = model.plans[storey]
    columns = [column_box(model, storey, place) for place in model.grid.places(storey)]
    view = plan_view(f"{title} {level_text(model.grid.levels[storey])}", subject, model.grid, [plan.outline, *columns])
    for box in columns:
        draw_box(view, box, layers.COLUMNS, "solid")
    for _, box, _ in beam_boxes(result, storey):
        draw_box(view, box, layers.BEAMS)
    for overhang in plan.overhangs:
        _draw_overhang(view, model, storey, overhang)
    for void in plan.voids.values():
        corners = extent_of(_clear_of_beams(model, storey, void)).corners
        view.polyline(corners, layers.SLABS, closed=True)
        view.line(corners[0], corners[2])
        view.line(corners[1], corners[3])
    return view


def framing_plan(result: BuildingResult, storey: int) -> View:
    model = result.model
    plan, floor = model.plans[storey], result.slabs[storey]
    view = bare_floor(result, storey, f"Piso {storey + 1}: vigas y columnas", SUBJECT)
    if plan.roof:
        _draw_roof(view, model, storey)
    for void in plan.voids.values():
        _describe_void(view, model, storey, void)
    for overhang in plan.overhangs:
        across, along = 1 - overhang.edge.axis, overhang.box[overhang.edge.axis]
        ends = (turned(across, at, along[0] + 0.8 * (along[1] - along[0])) for at in overhang.box[across])
        view.dimensions(list(ends), 0)
    sections = (span.sides for key, line in result.lines.items() if key[0] == storey for span in line.geometry)
    for (axis, box, span), sides in zip(beam_boxes(result, storey), sections, strict=True):
        name_beam(view, axis, box, f"{span.element} {cm(*sides)}", span.passes)
    for stack in result.stacks:
        if column := stack.columns.get(storey):
            text = f"{column.calculation.element}\n{cm(*model.column_sides(storey, stack.place))}"
            name_at_corner(view, column_box(model, storey, stack.place), text, column.calculation.passes)
    slabs = [(each.design, _beside(each.box, each.void)) for each in floor.placed]
    for design, box in (*slabs, *((each.design, each.overhang.box) for each in floor.cantilevers)):
        text = f"{design.calculation.element}\n{design.task.slab}"
        (x, y), (width, height) = box.centre, box.sides
        places = [(x + right * width, y + up * height) for right, up in ((0, 0), (-0.1, 0), (0, 0.15), (0, -0.15))]
        name_member(view, box, places, text, design.calculation.passes, 90 * (width < min(height, 45 * view.mm)))
    notes_under(view, _notes(model, storey))
    return view


def _beside(panel: Box, void: Box | None) -> Box:
    """The largest rectangle of slab."""
    if void is None:
        return panel
    parts = [
        Box.along(axis, along, panel[1 - axis])
        for axis in (0, 1)
        for along in ((panel[axis][0], void[axis][0]), (void[axis][1], panel[axis][1]))
    ]
    return max(parts, key=lambda part: part.area)


def clear_panel(model: Model, storey: int, panel: tuple[int, int]) -> Box:
    """Between the faces of its beams."""
    limits = []
    for axis, (low, high) in enumerate(panel_box(model.grid, panel)):
        first, last = (model.beam_sides(storey, 1 - axis, panel[axis] + step, panel[1 - axis]).first for step in (0, 1))
        limits.append((low + first / 2, high - last / 2))
    return Box(*limits)


def _clear_of_beams(model: Model, storey: int, void: Void) -> Box:
    clear = clear_panel(model, storey, void.panel)
    return Box(*((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(void.box, clear, strict=True)))


def _draw_overhang(view: View, model: Model, storey: int, overhang: Overhang) -> None:
    edge, overhangs = overhang.edge, model.plans[storey].overhangs
    along, across = overhang.box[edge.axis], overhang.box[1 - edge.axis]
    root, tip = across[:: edge.outward]
    view.line(turned(edge.axis, along[0], tip), turned(edge.axis, along[1], tip), layers.SLABS)
    for end, step in zip(along, (-1, 1), strict=True):
        if not any(
            (each.edge.axis, each.edge.bay, each.box[1 - edge.axis]) == (edge.axis, edge.bay + step, across)
            for each in overhangs
        ):
            view.line(turned(edge.axis, end, root), turned(edge.axis, end, tip), layers.SLABS)


def _describe_void(view: View, model: Model, storey: int, void: Void) -> None:
    box, panel, stair = void.box, panel_box(model.grid, void.panel), void.given.escalera
    for axis in (0, 1):
        if box.sides[axis] < panel.sides[axis] - 1e-6:
            across = box[1 - axis][0] + 0.85 * box.sides[1 - axis]
            view.dimensions([turned(axis, at, across) for at in box[axis]], 0)
    x, y = box.centre
    places = [(x, y + share * box.sides[1]) for share in (-0.25, 0.25, 0)]
    view.label(places, f"ESCALERA\nllega a {stair}" if stair else "HUECO", bold=True)


def _draw_roof(view: View, model: Model, storey: int) -> None:
    plan = model.plans[storey]
    assert plan.roof
    roof, box, axis = plan.roof, plan.outline, plan.roof.ridge_axis
    draw_box(view, box, layers.HIDDEN)
    if roof.aguas == 2:
        view.polyline([turned(axis, at, box.centre[1 - axis]) for at in box[axis]], layers.HIDDEN)
        view.leader(turned(axis, box[axis][1], box.centre[1 - axis]), "cumbrera")
    slopes = "dos aguas" if roof.aguas == 2 else "un agua"
    text = f"Techo liviano a {slopes}\npendiente {significant(100 * roof.pendiente)} %"
    view.label([panel_box(model.grid, panel).centre for panel in model.grid.panels(storey)], text, NORMAL)


def _notes(model: Model, storey: int) -> list[str]:
    plan, level = model.plans[storey], level_text(model.grid.levels[storey])
    notes = [
        f"{level} es la cara superior de {'las vigas' if plan.roof else 'la losa y de sus vigas'}. Las columnas son "
        "las que llegan desde abajo.",
        "Secciones en cm: de las vigas, ancho × altura total; de las columnas, lado en X (horizontal en este plano) × "
        "lado en Y. Todas van centradas en los ejes.",
    ]
    if plan.roof:
        notes.append(
            f"El techo (a trazos) descansa en las vigas paralelas a {plan.roof.cumbrera.upper()}. Sus correas, cerchas "
            "y anclajes no se diseñan aquí."
        )
    if any(void.given.escalera for void in plan.voids.values()):
        notes.append("El peso de la escalera está en el cálculo; su geometría y su armado se diseñan aparte.")
    return notes
