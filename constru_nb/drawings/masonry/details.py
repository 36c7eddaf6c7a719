"""Typical details, each drawn from a wall of this house."""

from collections.abc import Iterator

from constru_nb.building.masonry.plan import Wall
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.detailing.bending import FIRST_HOOP
from constru_nb.detailing.masonry.house import column_reach, wall_name
from constru_nb.detailing.masonry.walls import JOINT_COVER, TIE_IN_COLUMN, TIE_IN_WALL, steel_levels
from constru_nb.drawings import layers
from constru_nb.drawings.masonry.common import Site, about, box, courses, dot, outline, rectangle
from constru_nb.drawings.masonry.elevations import draw_upright
from constru_nb.drawings.masonry.sections import caged, inset, starters
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.tables import notes_under, table_views
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm

SUBJECT = "Detalles"
_TOOTH = 0.05


def detail_views(site: Site) -> Iterator[View]:
    yield _anchorage(site)
    yield _wall_to_column(site) if site.is_confined else _bars_in_the_wall(site)
    ends = [(w, other) for w in site.walls for other in site.crossing(w) if other.at in (w.start, w.end)]
    for is_corner in (True, False):
        if pair := next(((w, o) for w, o in ends if (w.at in (o.start, o.end)) == is_corner), None):
            yield _beam_junction(site, *pair, is_corner)
            if not site.is_confined:
                yield _wall_junction(site, *pair, is_corner)
    if site.result.lintels:
        yield _lintel(site)
    yield _joints(site)
    yield from table_views("Traslapes y patas, en cm", _laps(site), SUBJECT)


def _laps(site: Site) -> list[tuple[str, ...]]:
    laps = {
        (each.kind, splice.diameter, splice.role, "conector" if splice.is_coupler else cm(splice.stop - splice.start))
        for each in site.schedule.members
        for splice in each.splices
    }
    rows = [(kind, f"Ø{size}", f"Traslape ({role})", length) for kind, size, role, length in sorted(laps)]
    legs = {
        (each.kind, placed.bar.diameter, cm(leg))
        for each in site.schedule.members
        for placed in each.bars
        if placed.bar.shape in "LC"
        for leg in (placed.bar.b, placed.bar.c)
        if leg == site.leg(placed.bar.diameter)
    }
    rows += [(kind, f"Ø{size}", "Pata en vigas y encuentros", leg) for kind, size, leg in sorted(legs)]
    return [("Dónde", "Varilla", "Qué", "Longitud"), *rows]


def _anchorage(site: Site) -> View:
    """For the thickest bar."""
    found = ((wall, bar) for wall in site.plans[0].walls for bar in starters(site, wall))
    wall, placed = max(found, key=lambda pair: pair[1].bar.diameter)
    view, footing, top = View("Anclaje en el cimiento", 10, SUBJECT), site.footings[wall], site.footing_top(wall)
    side, high = site.result.house.estructura.column_depth, 0.3 if site.is_confined else placed.stop + 0.1
    half = (side if site.is_confined else site.masonry.cell) / 2
    rectangle(view, Extent(-0.5, site.bottom, 0.5, top), layers.FOOTINGS)
    for along in ((-0.5, -half), (half, 0.5)) if site.is_confined else ((-0.5, 0.5),):
        courses(view, box(0, along, (top, high)), site.unit, (-half, 0))
    rectangle(view, Extent(-half, top, half, high), layers.CONCRETE if site.is_confined else layers.MASONRY, "grey")
    view.line((-0.5, top), (0.5, top), layers.JOINTS)
    view.line((-0.6, 0), (0.6, 0))
    for z in (site.hook_level + 0.015, top - SOIL_COVER - 0.015):
        view.line((-0.5, z), (0.5, z), layers.HIDDEN)
    if site.is_confined:
        reach, hoops = half - site.cover, site.schedule.member(placed.part).with_role("estribo")
        for z in (z for each in hoops for z in each.stations if z < high):
            view.line((-reach, z), (reach, z), layers.HOOPS)
        for sense in (-1, 1):
            x, z = sense * (reach - 0.01), site.hook_level
            view.polyline([(x + sense * placed.bar.b, z), (x, z), (x, high + 0.05)], layers.BARS)
        foot = reach - 0.01
        view.leader((reach, hoops[0].start), f"Estribos Ø{hoops[0].bar.diameter}@{cm(hoops[0].spacing)}", (46, 6))
    else:
        foot = 0.0
        draw_upright(view, placed, 0, 1, layers.TOP_BARS)
        view.line((-0.02, 0), (-0.02, high + 0.05), layers.BARS)
        view.dimension((-0.5, 0), (-0.5, placed.stop), -14, "cm", "traslape <>")
        view.leader((0.05, 0.08), "Ventana de limpieza", (50, 12))
    view.dimension((foot, site.hook_level), (foot + placed.bar.b, site.hook_level), -13, "cm")
    view.dimensions([(-0.5, z) for z in (site.bottom, site.hook_level, top)], -6, "cm")
    view.label((0.62, 2 * view.mm), "Piso ±0,00", align="left")
    view.leader((foot, 0.25), site.mark(placed), (50, 8))
    notes = [
        f"Se dibuja la varilla más gruesa, en {footing.calculation.element}. Todas bajan hasta {cm(SOIL_COVER)} cm del "
        "fondo, con la pata a lo largo del cimiento; en un extremo, hacia adentro.",
        "El sobrecimiento, del cimiento al piso, no se calculó: se dibuja de la misma mampostería"
        + (", con todos sus huecos rellenos." if site.masonry.is_hollow else "."),
    ]
    notes += ["Bajo el piso, engruese la columna hasta dar 5 cm de recubrimiento."] * site.is_confined
    notes_under(view, notes)
    return view


def _wall_to_column(site: Site) -> View:
    is_tied, (_, course) = site.masonry.is_hollow, site.unit
    view = View("Chicotes entre muro y columna" if is_tied else "Dentado entre muro y columna", 10, SUBJECT)
    side, rows = site.result.house.estructura.column_depth, 5 if is_tied else 8
    high, edge = rows * course, [(0.0, 0.0)]
    for row in range(rows):
        tooth = 0 if is_tied else _TOOTH * (row % 2)
        courses(view, Extent(tooth, row * course, 0.8, (row + 1) * course), site.unit, (0, 0))
        edge += [(tooth, row * course), (tooth, (row + 1) * course)]
    concrete = [(-side, 0.0), *edge, (-side, high)]
    view.hatch(concrete, "grey")
    view.polyline(concrete, layers.CONCRETE, closed=True)
    for x in (-side + site.cover + 0.01, -site.cover - 0.01):
        view.line((x, -0.04), (x, high + 0.04), layers.BARS)
    view.dimension((-side, 0), (0, 0), -9, "cm")
    notes = [
        "Levante primero el muro. Límpielo, mójelo y funda la columna contra él, con tableros en las caras libres."
    ]
    ties = [p for each in site.schedule.members for p in each.with_role("chicote")]
    if ties:
        bar, levels = min(ties, key=lambda p: p.bar.shape != "L").bar, steel_levels(site, site.plans[0].piers[0])[:2]
        inside = bar.a - TIE_IN_WALL if bar.shape == "L" else TIE_IN_COLUMN
        for z in levels:
            view.polyline([(-inside, z - bar.b), (-inside, z), (TIE_IN_WALL, z)], layers.TOP_BARS)
        view.dimensions([(x, high) for x in (-inside, 0, TIE_IN_WALL)], 9, "cm")
        view.dimension((0.8, levels[0]), (0.8, levels[1]), 6, "cm")
        view.leader((0.3, levels[0]), f"2Ø{bar.diameter} en la junta", (6, 8))
        notes.append("En un paño de hasta 1 m, los chicotes van de columna a columna.")
    else:
        view.dimension((0, high), (_TOOTH, high), 9, "cm")
        notes.append(f"Los dientes, de hasta {cm(_TOOTH)} cm, quedan fuera de la sección de la columna.")
    notes_under(view, notes)
    return view


def _bars_in_the_wall(site: Site) -> View:
    view, masonry = View("Celdas y refuerzo horizontal, en planta", 10, SUBJECT), site.masonry
    pier = max(site.plans[0].piers, key=lambda each: each.length)
    design, face = site.result.piers[pier].design, pier.thickness / 2
    assert design.verticals and design.horizontals
    count = int(min(pier.length, 1.3) / masonry.cell + 1e-6)
    bars = [(x, size) for x, size in design.verticals.bars if x < count * masonry.cell]
    rectangle(view, Extent(0, -face, count * masonry.cell, face), layers.MASONRY)
    for at in ((index + 0.5) * masonry.cell for index in range(count)):
        is_filled = masonry.is_grouted or any(abs(x - at) <= masonry.cell / 2 for x, _ in bars)
        hollow = box(0, about(at, masonry.cell - 1.5 * masonry.shell), about(0, pier.thickness - 2 * masonry.shell))
        rectangle(view, hollow, layers.MASONRY, "grey" if is_filled else None)
    first, in_joints = bars[0][0], masonry.horizontals_in == "juntas"
    wide = face - JOINT_COVER if in_joints else min(0.03, face - masonry.shell)
    for sense in (1, -1)[: design.horizontals.bars.count]:
        turn = [(first - 0.01, wide), (first - 0.03, wide / 2), (first - 0.03, -wide / 2), (first - 0.01, -wide)]
        path = [(count * masonry.cell + 0.05, wide), *turn, (first + 0.07, -wide)]
        view.polyline([(x, sense * y) for x, y in path], layers.TOP_BARS)
    for x, size in bars:
        dot(view, (x, 0), size)
        view.label((x, -face - 3 * view.mm), f"Ø{size}")
    view.dimension((0, -face), (0, face), -6, "cm")
    view.leader((count * masonry.cell * 0.6, wide), str(design.horizontals), (6, 10))
    bed = "en las juntas, cubierto de mortero" if in_joints else "en bloques viga rellenos"
    notes = (
        f"Se dibuja el extremo de {pier.name}. Cada varilla vertical va centrada en el espesor del muro.",
        f"El refuerzo horizontal va {bed}, desde la primera hilada, y abraza la última varilla con un gancho a 180°.",
    )
    notes_under(view, notes)
    return view


def _wall_junction(site: Site, wall: Wall, other: Wall, is_corner: bool) -> View:
    """`other` runs up the page, and `wall` leaves it to the right."""
    view = View(f"Muros en {'esquina' if is_corner else 'T'}, en planta", 10, SUBJECT)
    a, b, point = wall.thickness / 2, other.thickness / 2, wall.point(other.at)
    arms = [Extent(-b, -a, 0.6, a), Extent(-b, -a if is_corner else -0.45, b, 0.45)]
    for arm in arms:
        view.hatch(arm.grown(-site.masonry.shell).corners, "grey")
    outline(view, arms, layers.MASONRY)
    hook = [(0.65, 0.03), (-0.01, 0.03), (-0.03, 0.015), (-0.03, -0.015), (-0.01, -0.03), (0.07, -0.03)]
    view.polyline(hook, layers.TOP_BARS)
    view.polyline([(y, min(x, 0.5)) for x, y in hook] if is_corner else [(0.03, -0.5), (0.03, 0.5)], layers.BARS)
    size = next((each.diameter for each in site.cells if each.point == point), None)
    dot(view, (0, 0), size or 12)
    view.leader((0, 0), f"Varilla del encuentro{f': Ø{size}' if size else ''}", (14, -16))
    view.leader((0.4, 0.03), f"Refuerzo horizontal de {wall_name(wall)}", (4, 12))
    view.dimension((-b, 0.45), (b, 0.45), 9, "cm")
    notes = (
        "Trabe los bloques de los dos muros en hiladas alternas, con la celda del encuentro libre de arriba abajo.",
        "El refuerzo horizontal que termina aquí abraza la varilla del encuentro. La planta de muros da las demás.",
    )
    notes_under(view, notes)
    return view


def _beam_junction(site: Site, wall: Wall, other: Wall, is_corner: bool) -> View:
    view = View(f"Vigas de amarre en {'esquina' if is_corner else 'T'}, en planta", 10, SUBJECT)
    ties = site.beams[wall], site.beams[other]
    (a, b), legs = (each.width / 2 for each in ties), [site.leg(each.bars.diameter) for each in ties]
    far, (p, q) = max(legs) + 0.2, (each.width / 2 - inset(site, each) for each in ties)
    outline(view, [Extent(-b, -a, far, a), Extent(-b, -a if is_corner else -far, b, far)], layers.BEAMS)
    for axis, tie, start in ((0, ties[0], b), (1, ties[1], a)):
        stations = [
            start + FIRST_HOOP + n * tie.stirrups.at_ends for n in range(int((far - start) / tie.stirrups.at_ends))
        ]
        for at in (*stations, *(-each for each in stations if axis and not is_corner)):
            line = box(axis, (at, at), about(0, tie.width - 2 * site.cover))
            view.line(line[:2], line[2:], layers.HOOPS)
    for step, (y, x) in enumerate(((-p, -q), (p, q)), 1):
        turn, sense = -q + 0.012 * step, 1 if is_corner or step == 1 else -1
        view.polyline([(far, y), (turn, y), (turn, y + sense * legs[0])], layers.BARS)
        level = -p + 0.012 * step
        view.polyline([(x, far), *([(x, level), (x + legs[1], level)] if is_corner else [(x, -far)])], layers.TOP_BARS)
    view.dimension((-b, -p), (-b, legs[0] - p), -6, "cm", "pata <>")
    view.leader((far - 0.1, p), f"{wall_name(wall, 'V')}: {ties[0].bars}", (-6, 10))
    view.leader((q, far - 0.1), f"{wall_name(other, 'V')}: {ties[1].bars}", (8, 0))
    free = "la pata baja por la columna" if site.is_confined else "sus varillas terminan rectas"
    notes = [
        "Cada varilla llega a la cara lejana y allí dobla; nunca por el rincón. Lo mismo vale para los cimientos.",
        f"Si la viga termina sin cruzar otra, {free}.",
    ]
    notes += ["La columna atraviesa el nudo con sus estribos; no se dibuja."] * site.is_confined
    notes_under(view, notes)
    return view


def _lintel(site: Site) -> View:
    """The longest."""
    spans = (
        (each.wall, span) for each in site.result.lintels for span in site.plans[each.wall.storey].spans(each.wall)
    )
    wall, (start, stop) = max(spans, key=lambda pair: pair[1][1] - pair[1][0])
    tie, beam = site.beams[wall], site.schedule.member(wall_name(wall, "V"))
    view = View(f"Dintel: {beam.name} sobre su vano mayor", 10 if stop - start <= 2 else 20, SUBJECT)
    left, right = max(start - 0.4, site.reach(wall)[0]), min(stop + 0.4, site.reach(wall)[1])
    rectangle(view, Extent(left, 0, right, tie.depth), layers.BEAMS)
    for along in ((left, start), (stop, right)):
        rectangle(view, box(0, along, (-0.3, 0)), layers.MASONRY, "diagonal")
    for low, high in (column_reach(each, wall.axis) for each in site.columns_of(wall)):
        if left <= low and high <= right:
            rectangle(view, Extent(low, -0.3, high, tie.depth), layers.CONCRETE, "grey")
    for at in (at for each in beam.with_role("estribo") for at in each.stations if left < at < right):
        view.line((at, site.cover), (at, tie.depth - site.cover), layers.HOOPS)
    edge = inset(site, tie)
    for z in (edge, tie.depth - edge, tie.depth / 2)[: tie.bars.count // 2]:
        view.line((left, z), (right, z), layers.BARS)
    view.dimension((start, -0.3), (stop, -0.3), -5)
    view.dimension((left, 0), (left, tie.depth), -6, "cm")
    view.leader(((start + stop) / 2, edge), f"{tie.bars} corridas\nEstribos {tie.stirrups}", (-4, -13))
    notes = (
        "La viga de amarre es el dintel: sobre un vano no se corta ni se traslapa. Apuntálela hasta que endurezca.",
        "Los alzados dibujan cada ventana pegada a la viga. Lo que quede entre un vano y la viga, y los antepechos, no "
        "son estructurales: necesitan un apoyo y un refuerzo propios, que no se calcularon.",
    )
    notes_under(view, notes)
    return view


def _joints(site: Site) -> View:
    """A section through the first outer wall and its slab."""
    view, wall = View("Muro, viga y losa; juntas de construcción", 10, SUBJECT), site.plans[0].walls[0]
    tie, slab, face = site.beams[wall], site.result.house.pisos[0].losa.depth, wall.thickness / 2
    rectangle(view, Extent(-face, -tie.depth - 0.35, face, -tie.depth), layers.MASONRY, "diagonal")
    section = box(0, about(0, tie.width), (-tie.depth, 0))
    caged(view, section, site.cover, (tie.stirrups.diameter, tie.bars.diameter), (2, tie.bars.count // 2))
    view.polyline([(0.7, 0), (section.right, 0), (section.right, -slab), (0.7, -slab)], layers.SLABS)
    levels = [-tie.depth]
    if len(site.plans) > 1:
        rectangle(view, Extent(-face, 0, face, 0.35), layers.MASONRY, "diagonal")
        levels.append(0)
    for z in levels:
        view.line((-face - 0.06, z), (face + 0.06, z), layers.JOINTS)
        view.leader((face + 0.04, z), "Junta de construcción", (6, -8 if z else 8))
    view.dimension(section.corners[0], section.corners[3], -10, "cm")
    view.label((0.45, -slab / 2), "Losa: según su propio plano")
    poured = "de las columnas" if site.is_confined else "del relleno de las celdas"
    notes = [
        f"Hay juntas solo sobre el cimiento, en la cabeza {poured} y sobre cada losa. Déjelas rugosas, y límpielas y "
        "mójelas antes de seguir.",
        "Funda la viga de amarre junto con la losa, directamente sobre el muro, y los cimientos de una sola vez.",
        "Las varillas verticales cruzan cada junta. Las que terminan en la viga suben hasta su recubrimiento y doblan "
        "a lo largo de ella.",
    ]
    notes_under(view, notes)
    return view
