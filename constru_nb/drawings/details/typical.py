"""Standard hooks, and construction joints."""

import math
from collections.abc import Iterator

from constru_nb.building.design import BuildingResult
from constru_nb.codes.aci318 import detailing
from constru_nb.detailing import bending
from constru_nb.detailing.columns import COLUMNS
from constru_nb.detailing.foundation import PADS
from constru_nb.detailing.model import Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details import pen
from constru_nb.drawings.details.beams import beams_of
from constru_nb.drawings.details.pen import Pen
from constru_nb.drawings.details.sections import arc, beyond
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.tables import notes_under, table
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.materials import Materials

SUBJECT = "Detalles típicos"
_JOINT_NOTES = (
    "J1, al pie de cada columna: sobre el plinto, la cadena o la losa. J2, en su cabeza: al nivel del fondo de la "
    "viga más alta. No hay otra junta en la altura de una columna.",
    "Funda de una vez cada plinto con las vigas y cadenas que entran en él, y de una vez los nudos, las vigas "
    "y la losa de un piso, cuando el hormigón de las columnas ya haya endurecido.",
    "J3, solo si hay que interrumpir un piso: vertical, en el tercio central de la luz de vigas y losas, y lejos de "
    "una viga que descanse en otra al menos dos veces su ancho. Nunca en un nudo, en la zona de estribos juntos "
    "vecina a un apoyo, ni en un volado.",
    "Las varillas pasan enteras por la junta. Antes de seguir, quite la lechada y lo suelto, deje la cara rugosa con "
    "resaltes de unos 6 mm, lávela y humedézcala sin dejar charcos.",
    "Son reglas de ACI 318-14 y de la práctica de obra; la memoria no calcula el cortante en las juntas. Cualquier "
    "otra junta necesita la aprobación de quien firma.",
)


def hook_views(schedule: Schedule, materials: Materials) -> Iterator[View]:
    """For the diameters that the schedule uses."""
    placed = [each for member in schedule.members for each in member.bars]
    main, hoops = (sorted({each.bar.diameter for each in placed if bool(each.per_station) == kind}) for kind in (0, 1))
    view = View("Ganchos estándar", subject=SUBJECT)
    for index, (angle, title) in enumerate(
        ((90, "Gancho de 90°"), (180, "Gancho de 180°"), (135, "Estribos y vinchas: 135°"))
    ):
        _hook(view, 30 + 48 * index, angle, title)
    rows = [["Varilla", "Doblado D\n(cm)", "Cola a 90°\n(cm)", "Pata a 90°\n(cm)", "Cola a 180°\n(cm)"]]
    for diameter in main:
        found = bending.lengths(materials, diameter)
        rows.append(_row(diameter, found.bend, found.tail_90, bending.standard_hook(found).length, found.tail_180))
    bottom = table(view, (0, -38), rows)[-1][0].bottom
    rows = [["Estribo o vincha", "Doblado D\n(cm)", "Cola a 135°\n(cm)"]]
    rows += [_row(each, bending.HOOP_BEND * each / 1000, detailing.TAIL_135.si(d_b=each / 1000)) for each in hoops]
    table(view, (0, bottom - 4), rows)
    notes = (
        "D es el diámetro interior del doblado, y la cola, el tramo recto que le sigue (ACI 318-14). La pata se mide "
        "por fuera e incluye el doblado.",
        "Las colas de estribos y vinchas entran al núcleo. Doble en frío.",
    )
    notes_under(view, notes)
    yield view


def _row(diameter: int, *lengths: float) -> list[str]:
    return [f"Ø{diameter}", *(centimetres(round_up(each, 0.005)) for each in lengths)]


def _hook(view: View, x: float, angle: int, title: str) -> None:
    """A sketch, in millimetres of paper."""
    radius, centre = 5.0, (x, -12.0)
    bend = arc(centre, radius, 90, 90 - angle)
    tip = beyond(bend[-1], 15 if angle == 90 else 10, -angle)
    view.polyline([(x - 28, centre[1] + radius), *bend, tip], layers.HOOPS if angle == 135 else layers.BARS)
    view.circle(centre, radius - 0.6)
    view.text(centre, "D")
    view.text((x - 28, 0), title, align="left", bold=True)
    middle = (bend[-1][0] + tip[0]) / 2, (bend[-1][1] + tip[1]) / 2
    view.leader(middle, "cola", (-4, -5) if angle == 90 else (3, -5))
    if angle == 90:
        view.line((x + 9, centre[1] + radius), (x + 9, tip[1]), layers.DIMENSIONS)
        for level in (centre[1] + radius, tip[1]):
            view.line((x + 7, level), (x + 10, level), layers.DIMENSIONS)
        view.text((x + 11.5, (centre[1] + radius + tip[1]) / 2), "pata", angle=90)


def construction_joint_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    """On the longest span of the first floor, of those that carry no other beam."""
    loaded = {span.demands.name for line in result.lines.values() for span in line.spans if span.hangers}
    spans = [
        (beam, *span) for beam in beams_of(result, schedule) if beam.member.storey == 0 for span in beam.spans.items()
    ]
    beam, name, (start, stop) = max(spans, key=lambda s: (s[1] not in loaded, round(s[2][1] - s[2][0], 3)))
    grid, top = result.model.grid, beam.box.top
    window = Extent(start - 1.3, -math.inf, stop + 1.3, top + 0.8)
    view = View("Juntas de construcción", fitting_scale(window.width, top + grid.stub + 2, 50, (200, 200)), SUBJECT)
    framing = [each.member for each in beams_of(result, schedule) if each.member.storey is not None]
    columns, mm = pen.of_kind(schedule, COLUMNS), view.mm
    Pen(view, window).concrete(pen.cut([*framing, *columns, *pen.of_kind(schedule, PADS)], beam.axis, beam.across))
    third = round_up((stop - start) / 3, 0.05)
    view.hatch(Extent(start + third, beam.box.bottom, stop - third, top).corners, "diagonal")
    view.line(((start + stop) / 2, beam.box.bottom - 2 * mm), ((start + stop) / 2, top + 2 * mm), layers.JOINTS)
    view.dimensions([(at, beam.box.bottom) for at in (start, start + third, stop - third, stop)], -12)
    view.label(((start + stop) / 2, top + 5 * mm), f"J3: zona rayada de {name}", bold=True)
    for stack in result.stacks:
        boxes = pen.cut([schedule.member(stack.lowest.task.name)], beam.axis, beam.across)
        for box, design in zip(boxes, stack.columns.values(), strict=False):
            for name, level in (("J1", box.bottom), ("J2", box.bottom + (design.task.clear_height or 0))):
                if level <= top + 1e-6 and window.left < box.left and box.right < window.right:
                    view.line((box.left - 3 * mm, level), (box.right + 3 * mm, level), layers.JOINTS)
                    rise = (2.2 if name == "J1" else -2.2) * mm
                    view.label((box.left - 2 * mm, level + rise), name, align="right", bold=True)
    notes_under(view, _JOINT_NOTES, 140)
    yield view
