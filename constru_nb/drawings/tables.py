"""Tables and notes."""

from collections.abc import Sequence
from itertools import accumulate

from constru_nb.drawings import layers
from constru_nb.drawings.lettering import LINE_PITCH, NORMAL, SMALL, text_width, wrap
from constru_nb.drawings.shapes import Extent, Point
from constru_nb.drawings.view import View

_PADDING = 1.5
_PITCH = LINE_PITCH * SMALL


def table(
    view: View,
    top_left: Point,
    rows: Sequence[Sequence[str]],
    widest: float = 70,
    least_widths: Sequence[float] = (),
    least_height: float = 0,
) -> list[list[Extent]]:
    """The first row is the heading. Sizes are paper millimetres. Gives each cell's place, to draw in it."""
    mm = view.mm
    cells = [[wrap(cell, widest, bold=not number) for cell in row] for number, row in enumerate(rows)]
    widths = [
        max(text_width(line, bold=not number) for number, cell in enumerate(column) for line in cell) + 2 * _PADDING
        for column in zip(*cells, strict=True)
    ]
    widths[: len(least_widths)] = map(max, widths, least_widths)
    heights = [
        max(max(map(len, row)) * _PITCH + _PADDING, least_height if number else 0) for number, row in enumerate(cells)
    ]
    xs = [top_left[0] + x * mm for x in accumulate(widths, initial=0)]
    ys = [top_left[1] - y * mm for y in accumulate(heights, initial=0)]
    view.hatch(Extent(xs[0], ys[1], xs[-1], ys[0]).corners, "grey")
    for x in xs:
        view.line((x, ys[0]), (x, ys[-1]), layers.TABLES)
    for y in ys:
        view.line((xs[0], y), (xs[-1], y), layers.TABLES)
    places = [[Extent(xs[i], ys[j + 1], xs[i + 1], ys[j]) for i in range(len(widths))] for j in range(len(rows))]
    for number, row in enumerate(cells):
        for cell, place, width in zip(row, places[number], widths, strict=True):
            if width > 45:
                view.text((place.left + _PADDING * mm, place.centre[1]), "\n".join(cell), align="left", bold=not number)
            else:
                view.text(place.centre, "\n".join(cell), bold=not number)
    view.reserve(Extent(xs[0], ys[-1], xs[-1], ys[0]))
    return places


def table_views(title: str, rows: Sequence[Sequence[str]], subject: str = "", most_rows: int = 45) -> list[View]:
    """A long table is cut into several, each with the heading."""
    starts = range(1, len(rows), most_rows)
    views = []
    for number, start in enumerate(starts, 1):
        view = View(f"{title} ({number} de {len(starts)})" if len(starts) > 1 else title, subject=subject or title)
        table(view, (0, 0), [rows[0], *rows[start : start + most_rows]])
        views.append(view)
    return views


def paragraphs(view: View, top_left: Point, notes: Sequence[str], width: float = 170, heading: str = "") -> float:
    """Numbered notes, `width` millimetres wide. Gives the y at which they end."""
    (x, y), mm = top_left, view.mm
    if heading:
        view.text((x, y - 3 * mm), heading, NORMAL, "left", bold=True)
        y -= 6 * mm
    for number, note in enumerate(notes, 1):
        view.text((x + 5 * mm, y - _PITCH / 2 * mm), f"{number}.", align="right")
        for line in wrap(note, width - 7):
            view.text((x + 7 * mm, y - _PITCH / 2 * mm), line, align="left")
            y -= _PITCH * mm
        y -= 0.8 * mm
    return y


def notes_under(view: View, notes: Sequence[str], least_width: float = 90) -> None:
    """Call it last: the notes go below all that is drawn."""
    extent = view.extent()
    width = min(max(extent.width / view.mm, least_width), 260)
    paragraphs(view, (extent.left, extent.bottom - 3 * view.mm), notes, width)
