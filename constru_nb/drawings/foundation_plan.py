"""The foundation plan of a framed building, and its table of pads."""

from constru_nb.building.design import BuildingResult
from constru_nb.building.floor_plan import Box
from constru_nb.building.foundation_layout import Reach, outward, pad_box
from constru_nb.building.grid import BELOW_GROUND, Place
from constru_nb.calc.numbers import fixed, significant
from constru_nb.detailing.foundation import FORMED_EDGE
from constru_nb.detailing.model import Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.plan_members import (
    beam_boxes,
    column_box,
    draw_box,
    extent_of,
    name_at_corner,
    name_beam,
    plan_view,
)
from constru_nb.drawings.shapes import turned
from constru_nb.drawings.tables import notes_under, table_views
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm, level_text

SUBJECT = "Cimentación"


def foundation_views(result: BuildingResult, schedule: Schedule) -> list[View]:
    model, found = result.model, result.foundation
    grid = model.grid
    pads = {place: pad_box(grid, place, pad) for place, pad in found.pads.items()}
    columns = {place: column_box(model, grid.storeys[0], place) for place in grid.places()}
    title = "Planta de cimentación" if pads else "Replanteo de columnas (sin cimentación)"
    view = plan_view(title, SUBJECT, grid, [*pads.values(), *columns.values()])
    for box in pads.values():
        draw_box(view, box, layers.FOOTINGS)
    for box in columns.values():
        draw_box(view, box, layers.COLUMNS, "solid")
    beams = _draw_beams(view, result, columns)
    around = extent_of(*pads.values(), *columns.values()).grown(6 * view.mm)
    for (axis, index), at in found.boundaries.items():
        low, high = around[1 - axis], around[3 - axis]
        view.line(turned(axis, at, low), turned(axis, at, high), layers.PROPERTY)
        side = at + (3 if index else -3) * view.mm
        places = [turned(axis, side, low + share * (high - low)) for share in (0.75, 0.25, 0.5)]
        view.label(places, "LINDERO", angle=90 * (1 - axis), bold=True, layer=layers.PROPERTY)
    for place, box in pads.items():
        _dimension_pad(view, result, place, box)
    for beam in beams:
        name_beam(view, *beam)
    for place, box in columns.items():
        if pad := found.pads.get(place):
            name_at_corner(view, box, pad.task.name, pad.calculation.passes)
        else:
            name_at_corner(view, box, cm(*box.sides), True)
    notes_under(view, _notes(result))
    return [view, *table_views("Cuadro de plintos", _pad_rows(result, schedule), SUBJECT)]


def _draw_beams(view: View, result: BuildingResult, columns: dict[Place, Box]) -> list[tuple[int, Box, str, bool, int]]:
    """Gives what to name: ties on one side of their axis, and straps on the other."""
    grid, found = result.model.grid, result.foundation

    def between_faces(reach: Reach, width: float) -> Box:
        box, (first, last), axis = reach.box(grid, width), reach.places, reach.axis
        start = columns[first][axis][1] if first in columns else box[axis][0]
        stop = columns[last][axis][0] if last in columns else box[axis][1]
        return Box.along(axis, (start, stop), box[1 - axis])

    named = []
    for tie in found.ties:
        if not grid.stub:
            box = between_faces(tie.reach, tie.section.first)
            draw_box(view, box, layers.BEAMS)
            text = f"{tie.calculation.element} {cm(*tie.section)}"
            named.append((tie.reach.axis, box, text, tie.calculation.passes, 1))
    for axis, box, span in beam_boxes(result, BELOW_GROUND):
        assert result.model.building.estructura.cadenas
        draw_box(view, box, layers.BEAMS)
        text = f"{span.element} {cm(*result.model.building.estructura.cadenas)}"
        named.append((axis, box, text, span.passes, 1))
    for reach, strap in found.straps.items():
        box = between_faces(reach, strap.task.section.first)
        draw_box(view, box, layers.HIDDEN if grid.stub else layers.BEAMS, "grey")
        text = f"{strap.calculation.element} {cm(*strap.task.section)}"
        named.append((reach.axis, box, text, strap.calculation.passes, -1))
    return named


def _dimension_pad(view: View, result: BuildingResult, place: Place, box: Box) -> None:
    """From the axes or the property line to its edges, which is how it is set out."""
    grid = result.model.grid
    for axis, at in enumerate(grid.point(place)):
        side = 1 if outward(grid, place)[1 - axis] < 0 else -1
        edge = box[1 - axis][side > 0]
        stops = box[axis] if outward(grid, place)[axis] else (box[axis][0], at, box[axis][1])
        view.dimensions([turned(axis, along, edge) for along in stops], 6 * side)


def _notes(result: BuildingResult) -> list[str]:
    grid, found = result.model.grid, result.foundation
    if not found.pads:
        return ["LA CIMENTACIÓN NO ESTÁ DISEÑADA: falta la presión admisible del suelo. No construya sin ese diseño."]
    depth = result.model.building.sitio.desplante
    notes = [
        f"Profundidad de desplante: {fixed(depth, 2)} m, sobre replantillo y en suelo natural firme. Si no lo hay a "
        "esa profundidad, avise al ingeniero antes de fundir."
    ]
    notes.append(
        f"Todas las excavaciones llegan a {level_text(-grid.stub - found.thickest)}, que es esa profundidad bajo el "
        "terreno. Bajo los plintos más delgados se rellena con hormigón pobre, según el cuadro."
    )
    if grid.stub:
        notes.append(
            f"{level_text(0)} es la cara superior de las cadenas; la de los plintos está en {level_text(-grid.stub)}. "
            "Las cadenas son vigas del pórtico, y la memoria verifica además su tracción con el nombre CA."
        )
    elif found.ties:
        notes.append(f"{level_text(0)} es la cara superior de los plintos y de las cadenas (CA).")
    else:
        notes.append(f"{level_text(0)} es la cara superior de los plintos.")
        notes.append("FALTAN LAS CADENAS que amarran los plintos: no se dibujan porque los datos no dan su sección.")
    if found.straps:
        notes.append("Las vigas de enlace (VE, en gris) tienen el fondo al nivel del más grueso de sus dos plintos.")
    if found.boundaries:
        notes.append("Ningún plinto pasa del lindero, que coincide con la cara exterior de las columnas.")
        notes.append(f"En esos plintos, {FORMED_EDGE}")
    return [*notes, "Las columnas están centradas en los ejes."]


def _pad_rows(result: BuildingResult, schedule: Schedule) -> list[list[str]]:
    rows = [
        [
            "Plinto",
            "Lado en X\n(m)",
            "Lado en Y\n(m)",
            "Espesor\n(cm)",
            "Hormigón pobre\ndebajo (cm)",
            "Varillas paralelas a X",
            "Varillas paralelas a Y",
        ]
    ]
    for design in result.foundation.pads.values():
        labels = {placed.axis: schedule.label(placed) for placed in schedule.member(design.task.name).bars}
        meshes = [labels.get(axis, "sin diseño") for axis in (0, 1)]
        sides = [fixed(side, 2) for side in design.pad.sides]
        heights = design.pad.thickness, round(result.foundation.thickest - design.pad.thickness, 6)
        rows.append([design.task.name, *sides, *(significant(100 * each) for each in heights), *meshes])
    return rows
