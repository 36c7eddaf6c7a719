"""The plan of the strip footings, and that of each storey's walls."""

import math
from collections.abc import Callable, Iterator, Sequence

from constru_nb.building.masonry.cells import JUNCTION, Cell
from constru_nb.building.masonry.plan import Line, Wall
from constru_nb.calc.numbers import fixed
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.detailing.masonry.house import column_reach, wall_name
from constru_nb.detailing.model import Member
from constru_nb.drawings import layers
from constru_nb.drawings.lettering import NORMAL, SMALL
from constru_nb.drawings.masonry.common import Site, about, box, dot, failure, outline, rectangle
from constru_nb.drawings.masonry.sections import column_bars
from constru_nb.drawings.plan_axes import draw_axes
from constru_nb.drawings.shapes import Extent, turned
from constru_nb.drawings.tables import notes_under
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import cm
from constru_nb.mechanics.intervals import without


def _view(site: Site, title: str, subject: str) -> View:
    return View(title, fitting_scale(*site.plans[0].size, 25, (640, 340)), subject)


def _footprint(member: Member) -> Extent:
    return box(0, *member.solids[0][:2])


def _in_a_bubble(name: str) -> str:
    """Three characters at most: «Muro 1» is «1», and «Frente» is «Fre»."""
    last = name.rpartition(" ")[2]
    return last if len(name) > 3 and len(last) <= 3 else name[:3]


def _axes(view: View, walls: Sequence[Wall], margin: float) -> None:
    """Walls in line share an axis, which takes the first one's name, cut short if it stays unmistakable."""
    named: list[dict[float, str]] = [{}, {}]
    for wall in sorted(walls, key=lambda each: each.at):
        short = _in_a_bubble(wall.name)
        alike = {(each.axis, each.at) for each in walls if _in_a_bubble(each.name) == short}
        named[1 - wall.axis].setdefault(wall.at, short if short == wall.name or len(alike) == 1 else "")
    around = Extent.of(wall.point(end) for wall in walls for end in (wall.start, wall.end)).grown(margin)
    draw_axes(view, [list(each) for each in named], [list(each.values()) for each in named], around)


def _name(view: View, line: Line, text: str, offset: float, is_main: bool = False) -> None:
    places = [turned(line.axis, line.start + share * line.length, line.at + offset) for share in (0.5, 0.3, 0.7)]
    view.label(places, text, NORMAL if is_main else SMALL, angle=90 * line.axis, bold=is_main)


def _uprights(view: View, site: Site, storey: int) -> None:
    for column in site.result.columns[storey]:
        rectangle(view, box(0, column_reach(column, 0), column_reach(column, 1)), layers.COLUMNS, "grey")
    for column in site.result.columns[storey]:
        assert column.steel
        for at in column_bars(site, column):
            view.circle(at, column.steel.bars.diameter / 2000, layers.BARS, filled=True)
    for cell in _cells(site, storey):
        dot(view, cell.point, cell.diameter)
    for point in [each.point for each in site.result.columns[storey]] + [each.point for each in _cells(site, storey)]:
        view.reserve(Extent(*point, *point).grown(0.5 * view.mm))


def _cells(site: Site, storey: int) -> list[Cell]:
    return [each for each in site.cells if each.wall.storey == storey]


def _name_uprights(view: View, site: Site, storey: int, width: Callable[[Wall], float]) -> None:
    """`width` is what to keep clear of. The first place is taken, so that a leader, if it comes to that, ends there."""
    for column in site.result.columns[storey]:
        (x, y), (dx, dy) = column.point, (side / 2 for side in column.sides)
        places = [(x + i * (dx + 6 * view.mm), y + j * (dy + 3.5 * view.mm)) for j in (1, -1) for i in (1, -1)]
        view.label([(x, y), *places], site.type_of(column), bold=True)
    junctions = [each for each in _cells(site, storey) if each.role == JUNCTION]
    for cell in (each for each in _cells(site, storey) if each not in junctions):
        axis, away = cell.wall.axis, width(cell.wall) / 2 + 4 * view.mm
        places = [turned(axis, cell.point[axis], cell.wall.at + side * away) for side in (1, -1)]
        view.label([cell.point, *places], f"Ø{cell.diameter}", angle=90 * (1 - axis))
    centre = Extent.of(each.point for each in site.cells).centre if junctions else (0, 0)
    for cell in junctions:
        x, y = (math.copysign(12, at - middle) for at, middle in zip(cell.point, centre, strict=True))
        view.leader(cell.point, f"Ø{cell.diameter}", (x, y), bold=True)


def footing_plan(site: Site) -> View:
    view, footings = _view(site, "Planta de cimientos corridos", "Cimentación"), site.result.footings
    members = [site.schedule.member(each.calculation.element) for each in footings]
    outline(view, [*map(_footprint, members)], layers.FOOTINGS)
    walls = site.plans[0].walls
    outline(view, [box(w.axis, site.reach(w), about(w.at, w.thickness)) for w in walls], layers.HIDDEN)
    _uprights(view, site, 0)
    _axes(view, walls, max(each.width for each in footings) / 2 + 8 * view.mm)
    _name_uprights(view, site, 0, lambda wall: site.footings[wall].width)
    for footing, member in zip(footings, members, strict=True):
        text = f"{member.name}  {cm(footing.width, footing.depth)}{failure(member)}"
        _name(view, footing.wall, text, footing.width / 2 + (7 if site.is_confined else 11) * view.mm, is_main=True)
    starters = "las columnas" if site.is_confined else "las esperas de los muros"
    notes = (
        f"Cada cimiento va centrado bajo su muro y sigue bajo las puertas. Su fondo está a {fixed(-site.bottom, 2)} m "
        "bajo el piso; sus medidas son ancho por altura.",
        f"Antes de fundir, amarre y aplome {starters}. Su posición se acota en el alzado de cada muro.",
    )
    widened = f"Ensanche el cimiento junto a las columnas donde haga falta para cubrirlas {cm(SOIL_COVER)} cm."
    notes_under(view, [*notes, *[widened] * site.is_confined])
    return view


def wall_plan(site: Site, storey: int) -> View:
    view, plan = _view(site, f"Planta de muros del piso {storey + 1}", "Muros"), site.plans[storey]
    mm, solids = view.mm, []
    for wall in plan.walls:
        across = about(wall.at, wall.thickness)
        holes = [(each.start, each.end) for each in wall.openings]
        solids += [box(wall.axis, each, across) for each in without([site.reach(wall)], holes)]
        for hole in holes:
            rectangle(view, box(wall.axis, hole, across), layers.HIDDEN)
        for stretch in wall.infills:
            view.hatch(box(wall.axis, stretch, across).corners, "cross")
        for pier in wall.piers if site.is_confined else ():
            view.hatch(box(wall.axis, (pier.start, pier.end), across).corners, "diagonal")
    for cell in _cells(site, storey):
        wall, (low, high) = cell.wall, site.reach(cell.pier)
        start, stop = about(cell.point[wall.axis], site.masonry.cell - site.masonry.shell)
        along = max(start, low + site.masonry.shell), min(stop, high - site.masonry.shell)
        view.hatch(box(wall.axis, along, about(wall.at, wall.thickness - 2 * site.masonry.shell)).corners, "grey")
    outline(view, solids, layers.MASONRY)
    _uprights(view, site, storey)
    for void in plan.voids:
        gap = Extent.of((void.desde, void.hasta))
        rectangle(view, gap, layers.HIDDEN)
        view.label(gap.centre, f"Hueco en la losa\n{fixed(gap.width, 2)} × {fixed(gap.height, 2)}")
    _axes(view, plan.walls, max(each.thickness for each in plan.walls) / 2 + 20 * mm)
    _name_uprights(view, site, storey, lambda wall: wall.thickness)
    for wall in plan.walls:
        _letter_wall(view, site, wall)
    notes_under(view, list(_plan_notes(site, storey)))
    return view


def _letter_wall(view: View, site: Site, wall: Wall) -> None:
    """Its dimensions go below or left of it, and its names on the other side."""
    face, mm = wall.thickness / 2, view.mm
    if wall.openings:
        jambs = sorted({wall.start, wall.end, *(at for each in wall.openings for at in (each.start, each.end))})
        view.dimensions([turned(wall.axis, at, wall.at - face) for at in jambs], -12)
    for pier in wall.piers:
        text = f"{pier.name}{' NO CUMPLE' * len(site.failed(pier.name))}"
        _name(view, pier, text, face + (4 if site.is_confined else 11) * mm, is_main=True)
    for each in wall.openings:
        places = [turned(wall.axis, (each.start + each.end) / 2, wall.at + side * (face + 3 * mm)) for side in (1, -1)]
        view.label(places, f"{each.kind.capitalize()} {cm(each.width, each.height)}", angle=90 * wall.axis)
    beam, member = site.beams[wall], site.schedule.member(wall_name(wall, "V"))
    text = f"{wall_name(wall)}, e = {cm(wall.thickness)}; encima, {member.name} {cm(beam.width, beam.depth)}"
    _name(view, wall, text + failure(member), face + (9 if site.is_confined else 16) * mm)


def _plan_notes(site: Site, storey: int) -> Iterator[str]:
    yield "Las cotas van a los ejes y a los bordes de los vanos. Cada vano es ancho por alto, y «e», el espesor."
    if site.is_confined:
        yield "Rayado: tramo estructural. Gris: columna de confinamiento; CC es su tipo en el cuadro de columnas."
        yield "Si una columna o un muro que cruza invade un vano, se achica el vano, nunca la columna."
    else:
        yield "Gris: celda con una varilla del diámetro indicado. " + (
            "Se rellenan todas las celdas."
            if site.masonry.is_grouted
            else "Las demás solo se rellenan en los bloques viga."
        )
        yield (
            "Module los bloques antes de fundir el cimiento. Si una varilla cae sobre un tabique del bloque, córrala "
            "a la celda vecina libre; si así se aleja de otra más que en el alzado, añada una varilla entre las dos."
        )
        yield (
            "En negrita, la varilla de cada encuentro, que ocupa la celda común. Si otra queda a menos de una celda "
            "y no hay una libre al lado, comparten celda: no suprima ninguna."
        )
    if any(wall.infills for wall in site.plans[storey].walls):
        yield "Cuadriculado: parte no estructural. Sujétela contra el vuelco, sin trabarla con los tramos."
    yield f"La losa ({site.result.house.pisos[storey].losa}) no se diseña aquí: necesita su cálculo y su plano."
