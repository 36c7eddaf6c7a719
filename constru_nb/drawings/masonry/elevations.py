"""Each wall from its footing to the roof, with every bar of the schedule where it lies."""

from collections.abc import Iterator, Sequence

from constru_nb.building.masonry.plan import Wall
from constru_nb.detailing.masonry.cells import cell_bar, cell_dowel
from constru_nb.detailing.masonry.concrete import row_axis
from constru_nb.detailing.masonry.house import column_reach, wall_name
from constru_nb.detailing.masonry.walls import masonry_faces, steel_levels
from constru_nb.detailing.model import VERTICAL, Member, Placement
from constru_nb.drawings import layers
from constru_nb.drawings.masonry.common import Site, about, box, courses, failure, outline, rectangle
from constru_nb.drawings.masonry.sections import inset
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.tables import table
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import cm, level_text
from constru_nb.mechanics.intervals import Interval, without

_ROLES = {
    "espera": "Esperas",
    "vertical": "Verticales",
    "de encuentro": "En los encuentros",
    "del piso alto": "Bajan del piso alto",
    "horizontal": "Horizontales",
    "chicote": "Chicotes",
}


def elevation(site: Site, ground: Wall) -> View:
    """It shows the walls that stand on `ground` too, with X or Y growing to the right."""
    stack = [wall for wall in site.walls if ground.contains(wall)]
    scale = fitting_scale(ground.length, site.floor(len(site.plans)) - site.bottom, 25, (700, 300))
    view = View(f"Alzado del muro {ground.name}", scale, "Alzados de muros")
    footing = site.schedule.member(site.footings[ground].calculation.element)
    draw_footing(view, site, ground)
    for wall in stack:
        draw_wall(view, site, wall)
    _dimension(view, site, stack, footing.solids[0][ground.axis])
    for wall in stack:
        _letter(view, site, wall)
    bars = f"{site.callout(footing.with_role('superior'))} arriba y abajo"
    if site.callout(footing.with_role("superior")) != site.callout(footing.with_role("inferior")):
        bars = " y ".join(f"{site.callout(footing.with_role(r))} {r}es" for r in ("superior", "inferior"))
    text = f"{footing.name}{failure(footing)}: {bars}; {site.hoops(footing)}"
    view.label((ground.middle, site.bottom - 32 * view.mm), text)
    if not site.is_confined:
        key = "Gris: relleno. Azul: esperas. El rótulo de cada varilla vertical va a su izquierda."
        view.label((ground.middle, site.bottom - 36 * view.mm), key)
    rows = [row for wall in reversed(stack) for row in _rows(site, wall)]
    if rows:
        extent = view.extent()
        table(
            view,
            (extent.left, extent.bottom - 3 * view.mm),
            [("Tramo", "Lo que pide", "Lo que se coloca"), *rows],
            widest=190,
        )
    return view


def _rows(site: Site, wall: Wall) -> Iterator[tuple[str, str, str]]:
    member = site.schedule.member(wall_name(wall))
    for pier in wall.piers:
        design = site.result.piers[pier].design
        own = {name: [p for p in member.with_role(role) if p.part == pier.name] for role, name in _ROLES.items()}
        if listed := ". ".join(f"{name}: {site.callout(bars)}" for name, bars in own.items() if bars):
            asked = (
                f"{design.verticals}; horizontal, {design.horizontals}" if design.verticals else "Unión con columnas"
            )
            yield pier.name, asked, listed


def _cage(view: View, member: Member, axis: int, across: Interval, cover: float) -> None:
    for placed in member.with_role("estribo"):
        for at in placed.stations:
            ends = (at, across[0] + cover), (at, across[1] - cover)
            view.polyline([each[::-1] for each in ends] if axis == VERTICAL else ends, layers.HOOPS)


def _level_bars(view: View, pieces: Sequence[Placement], z: float) -> None:
    """Lapped pieces are set apart. A dot is a leg that turns out of the wall's plane."""
    for index, piece in enumerate(pieces):
        level = z + index % 2 * 0.7 * view.mm
        view.line((piece.start, level), (piece.stop, level), layers.BARS)
        for end, bend in zip((piece.start, piece.stop), piece.bends, strict=True):
            if bend:
                view.circle((end, level), 0.5 * view.mm, layers.BARS, filled=True)


def draw_upright(view: View, placed: Placement, x: float, sense: float, layer: layers.Layer = layers.BARS) -> None:
    """Its legs turn to the right if `sense` is positive."""
    foot = [(x + sense * placed.bar.b, placed.start)] if placed.bends[0] else []
    head = [(x + sense * (placed.bar.c or placed.bar.b), placed.stop)] if placed.bends[1] else []
    view.polyline([*foot, (x, placed.start), (x, placed.stop), *head], layer)


def draw_footing(view: View, site: Site, wall: Wall) -> None:
    footing, top = site.footings[wall], site.footing_top(wall)
    member, steel = site.schedule.member(footing.calculation.element), footing.steel
    rectangle(view, box(0, member.solids[0][wall.axis], (site.bottom, top)), layers.FOOTINGS)
    _cage(view, member, wall.axis, (site.bottom, top), steel.cover)
    edge = steel.cover + (steel.stirrup_diameter + steel.bars.diameter / 2) / 1000
    _level_bars(view, member.with_role("superior"), top - edge)
    _level_bars(view, member.with_role("inferior"), site.bottom + edge)


def draw_wall(view: View, site: Site, wall: Wall) -> None:
    axis, floor, soffit, top = wall.axis, site.floor(wall.storey), site.soffit(wall.storey), site.floor(wall.storey + 1)
    foot, reach = floor if wall.storey else site.footing_top(wall), site.reach(wall)
    faces = [box(0, *each) for each in masonry_faces(site, wall)] + [box(0, reach, (foot, floor))] * (foot < floor)
    cells = [each for each in site.cells if each.wall.storey == wall.storey and wall.holds(each.point)]
    for pier in wall.piers:
        if not site.is_confined and site.masonry.horizontals_in == "vigas":
            for z in steel_levels(site, pier):
                view.hatch(box(0, site.reach(pier), about(z, site.masonry.course)).corners, "grey")
    for cell in cells:
        low, high = about(cell.point[axis], site.masonry.cell)
        view.hatch(Extent(max(low, reach[0]), foot, min(high, reach[1]), soffit).corners, "grey")
    for stretch in wall.infills:
        view.hatch(box(0, stretch, (floor, soffit)).corners, "cross")
    columns = [box(0, column_reach(each, axis), (foot, soffit)) for each in site.columns_of(wall)]
    if site.masonry.is_hollow and foot < floor:
        view.hatch(box(0, reach, (foot, floor)).corners, "grey")
    for each in faces if site.is_confined else ():
        for along in without([(each.left, each.right)], [(column.left, column.right) for column in columns]):
            courses(view, box(0, along, (each.bottom, each.top)), site.unit, (reach[0], floor))
    for opening in wall.openings:
        corners = box(0, (opening.start, opening.end), site.heights(wall, opening)).corners
        view.line(corners[0], corners[2], layers.BLOCKS)
        view.line(corners[1], corners[3], layers.BLOCKS)
    outline(view, faces, layers.MASONRY, columns)
    for each in columns:
        rectangle(view, each, layers.CONCRETE, "grey")
    view.line((reach[0], foot), (reach[1], foot), layers.JOINTS)
    tie, beam = site.beams[wall], site.schedule.member(wall_name(wall, "V"))
    rectangle(view, box(0, beam.solids[0][axis], (soffit, top)), layers.BEAMS)
    _cage(view, beam, axis, (soffit, top), site.cover)
    low, high = soffit + inset(site, tie), top - inset(site, tie)
    for z in (low, high, (low + high) / 2)[: tie.bars.count // 2]:
        _level_bars(view, beam.with_role("longitudinal"), z)
    _column_bars(view, site, wall)
    for cell in cells:
        x, sense = cell.point[axis], 1 if cell.point[axis] <= wall.middle else -1
        draw_upright(view, cell_bar(site, cell), x + 0.7 * view.mm * wall.storey, sense)
        if not wall.storey:
            draw_upright(view, cell_dowel(site, cell), x + 0.7 * view.mm, sense, layers.TOP_BARS)
    placed = site.schedule.member(wall_name(wall)).with_role("horizontal", "chicote")
    for pier in wall.piers:
        for z in steel_levels(site, pier):
            _level_bars(view, [each for each in placed if each.part == pier.name and each.role == "horizontal"], z)
            for link in (each for each in placed if each.part == pier.name and each.role == "chicote"):
                view.line((link.start, z), (link.stop, z), layers.TOP_BARS)


def _column_bars(view: View, site: Site, wall: Wall) -> None:
    for column in site.columns_of(wall):
        assert column.steel
        member, (left, right) = site.schedule.member(column.name), column_reach(column, wall.axis)
        _cage(view, member, VERTICAL, (left, right), site.cover)
        edge, at = inset(site, column.steel), column.point[wall.axis]
        rows = column.steel.bars.count // 2 if row_axis(column) == wall.axis else 2
        for x in (left + edge, right - edge, at)[:rows]:
            shifted = x + 0.7 * view.mm * wall.storey * (1 if x < at else -1)
            draw_upright(view, member.with_role("longitudinal")[0], shifted, 1 if at <= wall.middle else -1)
        for extra in member.with_role("espera"):
            draw_upright(view, extra, at, 1, layers.TOP_BARS)


def _dimension(view: View, site: Site, stack: Sequence[Wall], ends: Interval) -> None:
    """Columns and bars are placed by their centres: the ground storey's below the footing, the other's above."""
    ground, mm = stack[0], view.mm
    levels = [site.bottom, site.footing_top(ground), 0.0]
    for storey in range(stack[-1].storey + 1):
        levels += [site.soffit(storey), site.floor(storey + 1)]
    view.dimensions([(ends[0], z) for z in levels], -8)
    for z in (site.bottom, *map(site.floor, range(stack[-1].storey + 2))):
        view.line((ends[1] + mm, z), (ends[1] + 22 * mm, z))
        view.label((ends[1] + 13 * mm, z + 2 * mm), level_text(z))
    for wall in stack:
        points = [each.point for each in site.columns_of(wall)]
        points += [each.point for each in site.cells if each.wall.storey == wall.storey and wall.holds(each.point)]
        places = sorted({wall.start, wall.end, *(each[wall.axis] for each in points)})
        z, offset = (levels[-1], 8) if wall.storey else (site.bottom, -12)
        view.dimensions([(at, z) for at in places], offset, "cm")
    view.dimension((ground.start, site.bottom), (ground.end, site.bottom), -22)
    for other in site.crossing(ground):
        view.label((other.at, site.bottom - 27 * mm), f"Muro {other.name}", bold=True)


def _letter(view: View, site: Site, wall: Wall) -> None:
    mm, floor, soffit, axis = view.mm, site.floor(wall.storey), site.soffit(wall.storey), wall.axis
    heights = [floor + share * (soffit - floor) for share in (0.6, 0.3, 0.75, 0.85)]
    # Always on the bar's left, since neighbours may be only half a cell apart.
    for cell in (each for each in site.cells if each.wall.storey == wall.storey and wall.holds(each.point)):
        view.label([(cell.point[axis] - 1.7 * mm, z) for z in heights], site.mark(cell_bar(site, cell)), angle=90)
    for column in site.columns_of(wall):
        member, (left, right) = site.schedule.member(column.name), column_reach(column, axis)
        text = f"{site.type_of(column)}{failure(member)}: {site.callout(member.with_role('longitudinal'))}"
        view.label([(x, z) for z in heights for x in (right + 2.5 * mm, left - 2.5 * mm)], text, angle=90)
    for pier in wall.piers:
        places = [(pier.start + share * pier.length, z) for z in heights[::-1] for share in (0.5, 0.35, 0.65)]
        view.label(places, pier.name + " NO CUMPLE" * len(site.failed(pier.name)), bold=True)
        if not site.is_confined and (levels := steel_levels(site, pier)):
            steel = str(site.result.piers[pier].design.horizontals)
            view.label([(x, z + 2.2 * mm) for z in levels[::-1] for x, _ in places[:3]], steel)
    for each in wall.openings:
        middle = (each.start + each.end) / 2, sum(site.heights(wall, each)) / 2
        view.label(middle, f"{each.kind.capitalize()}\n{cm(each.width, each.height)}")
    beam = site.schedule.member(wall_name(wall, "V"))
    text = f"{beam.name}{failure(beam)}: {site.callout(beam.with_role('longitudinal'))}; {site.hoops(beam)}"
    top = site.floor(wall.storey + 1)
    if wall.storey == len(site.plans) - 1:
        view.label((wall.middle, top + (16 if wall.storey else 3) * mm), text)
    else:
        beside = (site.reach(wall)[1] - 0.05, (soffit + top) / 2)
        view.leader(beside, text.replace("; ", "\n").replace(": ", ":\n"), (8, -10))
    for splice in (*beam.splices, *site.schedule.member(wall_name(wall)).splices):
        if splice.role != "vertical" and not splice.is_coupler:
            z = top if splice.role == "longitudinal" else floor
            view.dimension((splice.start, z), (splice.stop, z), 3, "cm", "traslape <>")
