"""The bar schedule on the sheets: every mark, the key to its shapes, and the steel by diameter."""

from collections.abc import Sequence

from constru_nb.calc.numbers import fixed
from constru_nb.detailing import totals
from constru_nb.detailing.model import SHAPES, Bar, Schedule, Shape
from constru_nb.drawings import layers
from constru_nb.drawings.shapes import Point
from constru_nb.drawings.tables import paragraphs, table, table_views
from constru_nb.drawings.view import View

SUBJECT = "Planilla de hierros"
_SIZES = ("Ø\n(mm)", "a\n(m)", "b\n(m)", "c\n(m)", "Gancho\n(m)", "Corte\n(m)")
_HEADING = ("Marca", "Tipo", *_SIZES, "Cantidad", "Peso\n(kg)", "Va en")
_WIDTH = 150
# Millimetres from the middle of a cell: the bar, and where its sizes are named.
_SKETCHES: dict[Shape, tuple[Sequence[Point], dict[str, Point]]] = {
    "I": ([(-14, -1), (14, -1)], {"a": (0, 1.5)}),
    "L": ([(-14, 4), (-14, -3), (14, -3)], {"a": (0, -0.5), "b": (-16.5, 0.5)}),
    "C": ([(-14, 4), (-14, -3), (14, -3), (14, 4)], {"a": (0, -0.5), "b": (-16.5, 0.5), "c": (16.5, 0.5)}),
    "J": ([(-10, 2), (-14, -1), (-14, -2), (14, -2)], {"a": (0, 0.5)}),
    "G": ([(-10, 2), (-14, -1), (-14, -2), (14, -2), (14, -1), (10, 2)], {"a": (0, 0.5)}),
    "O": ([(-4, 2), (-6, 4), (7, 4), (7, -4), (-7, -4), (-7, 3), (-5, 1)], {"a": (0, -2), "b": (9.5, 0)}),
}


def schedule_views(schedule: Schedule) -> list[View]:
    rows: list[Sequence[str]] = [_HEADING]
    for each in totals.by_mark(schedule):
        kinds = ", ".join(each.kinds).lower()
        rows.append((f"Mc{each.mark}", *_sizes(each.bar), str(each.count), fixed(each.mass, 1), kinds))
    return [*table_views(SUBJECT, rows, most_rows=40), _shapes(schedule), _summary(schedule)]


def _sizes(bar: Bar) -> list[str]:
    lengths = [fixed(size, 2) if size else "" for size in (bar.a, bar.b, bar.c)]
    hook = f"{fixed(bar.hook, 2)} a {bar.angle}°" if bar.hook else ""
    return [bar.shape, str(bar.diameter), *lengths, hook, fixed(bar.length, 2)]


def _shapes(schedule: Schedule) -> View:
    view = View("Tipos de hierros", subject=SUBJECT)
    shapes = [shape for shape in SHAPES if any(bar.shape == shape for bar in schedule.marks)]
    rows = [("Tipo", "Forma", "Descripción", "Corte")]
    for shape in shapes:
        times, meaning = SHAPES[shape]
        terms = zip(times, ("a", "b", "c", "gancho"), strict=True)
        cut = " + ".join(f"{count} × {name}" if count > 1 else name for count, name in terms if count)
        rows.append((shape, "", meaning, cut))
    cells = table(view, (0, 0), rows, least_widths=(0, 42), least_height=12)
    for shape, row in zip(shapes, cells[1:], strict=True):
        (x, y), (points, names) = row[1].centre, _SKETCHES[shape]
        view.polyline([(x + right, y + up) for right, up in points], layers.BARS)
        for name, (right, up) in names.items():
            view.text((x + right, y + up), name)
    view.text((0, cells[-1][0].bottom - 3), "Las medidas son exteriores.", align="left")
    return view


def _summary(schedule: Schedule) -> View:
    view = View("Resumen de acero", subject=SUBJECT)
    rows = [("Diámetro", "Longitud (m)", "Peso (kg)")]
    sizes = totals.by_diameter(schedule)
    rows += [(f"Ø{each.diameter}", fixed(each.length, 1), fixed(each.mass, 1)) for each in sizes]
    rows.append(("Total en varillas", "", fixed(sum(each.mass for each in sizes), 1)))
    bottom = table(view, (0, 0), rows)[-1][0].bottom
    more = "planilla.xlsx da las varillas de cada elemento, lo que hay que comprar y las demás cantidades."
    bottom = paragraphs(view, (0, bottom - 3), [*schedule.warnings, more], _WIDTH)
    if schedule.not_counted:
        paragraphs(view, (0, bottom), schedule.not_counted, _WIDTH, "No se incluye")
    return view
