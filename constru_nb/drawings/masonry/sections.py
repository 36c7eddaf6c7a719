"""Cross-sections and tables of the strip footings, the tie columns and the ring beams."""

from collections.abc import Iterator, Sequence

import numpy as np

from constru_nb.building.masonry.footings import StripFooting
from constru_nb.building.masonry.plan import Wall
from constru_nb.building.masonry.ties import TieColumn
from constru_nb.calc.numbers import fixed
from constru_nb.calc.text import listing
from constru_nb.detailing.masonry.cells import cell_dowel
from constru_nb.detailing.masonry.concrete import row_axis
from constru_nb.detailing.masonry.house import wall_name
from constru_nb.detailing.model import Placement
from constru_nb.drawings import layers
from constru_nb.drawings.masonry.common import Site, about, box, dot, failure, rectangle
from constru_nb.drawings.shapes import Extent, Point, turned
from constru_nb.drawings.tables import notes_under, table_views
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm
from constru_nb.sheets.masonry.steel import Tie

FOUNDATION, TIES = "Cimentación", "Columnas y vigas de amarre"


def inset(site: Site, tie: Tie) -> float:
    """From a tie's face to the centre of its bars."""
    return site.cover + (tie.stirrups.diameter + tie.bars.diameter / 2) / 1000


def _grid(section: Extent, edge: float, counts: tuple[int, int]) -> list[Point]:
    core = section.grown(-edge)
    xs, ys = (np.linspace(core[axis], core[axis + 2], counts[axis]) for axis in (0, 1))
    return [(float(x), float(y)) for x in xs for y in ys]


def column_bars(site: Site, column: TieColumn) -> list[Point]:
    assert column.steel
    rows, section = column.steel.bars.count // 2, box(0, *map(about, column.point, column.sides))
    return _grid(section, inset(site, column.steel), (2, rows) if row_axis(column) else (rows, 2))


def caged(view: View, section: Extent, cover: float, sizes: tuple[int, int], counts: tuple[int, int]) -> list[Point]:
    """A section with its hoop and its bars. `sizes` are their diameters, and `counts` the bars across and up."""
    hoop, bar = (each / 1000 for each in sizes)
    rectangle(view, section)
    line, tail = section.grown(-cover - hoop / 2), min(0.05, (min(section.width, section.height) - 2 * cover) / 2)
    rectangle(view, line, layers.HOOPS)
    for x, y in ((line.left + 1.5 * (bar + hoop), line.top), (line.left, line.top - 1.5 * (bar + hoop))):
        view.line((x, y), (x + tail * 0.7, y - tail * 0.7), layers.HOOPS)
    bars = _grid(section, cover + hoop + bar / 2, counts)
    for at in bars:
        dot(view, at, sizes[1])
    return bars


def _size(view: View, section: Extent) -> None:
    view.dimension(section.corners[0], section.corners[1], -6, "cm")
    view.dimension(section.corners[0], section.corners[3], -6, "cm")


def starters(site: Site, wall: Wall) -> list[Placement]:
    """The bars that a ground wall anchors in its footing."""
    columns = (site.schedule.member(each.name) for each in site.columns_of(wall))
    dowels = [cell_dowel(site, each) for each in site.cells if not each.wall.storey and wall.holds(each.point)]
    return [*dowels, *(bar for each in columns for bar in each.with_role("longitudinal"))]


def footing_views(site: Site) -> Iterator[View]:
    alike: dict[object, list[StripFooting]] = {}
    rows: list[Sequence[str]] = [("Cimiento", "Ancho×altura", "Arriba", "Abajo", "Estribos", "Patas (cm)")]
    for each in site.result.footings:
        alike.setdefault((each.width, each.depth, each.steel, each.wall.thickness), []).append(each)
        member = site.schedule.member(each.calculation.element)
        faces = (site.callout(member.with_role(role)) for role in ("superior", "inferior"))
        hoops, leg = site.schedule.label(member.with_role("estribo")[0]), cm(site.leg(each.steel.bars.diameter))
        rows.append((member.name + failure(member), cm(each.width, each.depth), *faces, hoops, leg))
    yield from table_views("Cuadro de cimientos", rows, FOUNDATION)
    yield from (_footing_section(site, each) for each in alike.values())


def _footing_section(site: Site, footings: Sequence[StripFooting]) -> View:
    footing, names = footings[0], [each.calculation.element for each in footings]
    view = View(f"Corte de {names[0]}{' y sus iguales' * (len(names) > 1)}", 10, FOUNDATION)
    steel, top, face = footing.steel, site.footing_top(footing.wall), footing.wall.thickness / 2
    section = box(0, about(0, footing.width), (site.bottom, top))
    bars = caged(view, section, steel.cover, (steel.stirrup_diameter, steel.bars.diameter), (steel.bars.count, 2))
    rectangle(view, Extent(-face, top, face, 0.4), layers.MASONRY, "diagonal")
    for side in (-1, 1):
        view.line((side * face, 0), (side * (footing.width / 2 + 0.2), 0))
    view.line((-face, top), (face, top), layers.JOINTS)
    reach = face - site.cover - 0.01
    for x in (-reach, reach) if site.is_confined else (0,):
        view.line((x, site.hook_level), (x, 0.5), layers.HIDDEN)
    _size(view, section)
    view.dimension((section.left, site.bottom), (section.left, 0), -13, "cm")
    view.label((face + 12 * view.mm, 2 * view.mm), "Piso ±0,00")
    beyond = (section.right - bars[-1][0]) / view.mm + 4
    view.leader(bars[-1], f"{steel.bars} arriba", (beyond, 4))
    view.leader(bars[-2], f"{steel.bars} abajo", (beyond, -4))
    view.leader((section.right - steel.cover, section.centre[1]), f"Estribos {steel.stirrups}", (8, 0))
    view.leader((reach * site.is_confined, 0.45), "Varillas de columna" if site.is_confined else "Espera", (9, 4))
    notes_under(
        view, [f"Vale para {listing(names)}.", f"Recubrimiento de {cm(steel.cover)} cm en todas las caras."], 70
    )
    return view


def _tie_section(site: Site, title: str, tie: Tie, sides: tuple[float, float], notes: Sequence[str]) -> View:
    view, section = View(title, 5, TIES), Extent(0, 0, *sides)
    bars = caged(view, section, site.cover, (tie.stirrups.diameter, tie.bars.diameter), (2, tie.bars.count // 2))
    _size(view, section)
    view.leader(bars[-1], str(tie.bars), (12, 4))
    view.leader((sides[0] - site.cover, sides[1] * 0.35), f"Estribos {tie.stirrups}", (9, -3))
    notes_under(view, [*notes, f"Recubrimiento de {cm(site.cover)} cm. Ganchos a 135°, alternados."], 80)
    return view


def _zones(tie: Tie, where: str) -> str:
    close, wide = cm(tie.stirrups.at_ends), cm(tie.stirrups.in_middle)
    if close == wide:
        return f"Estribos cada {close} cm en toda la longitud."
    return f"Estribos cada {close} cm {where.format(cm(tie.end_zone))}; cada {wide} cm en el resto."


def column_views(site: Site) -> Iterator[View]:
    rows: list[Sequence[str]] = [("Tipo", "Piso", "Sección", "Varillas", "Estribos", "Cantidad", "Centros (X; Y)")]
    sections = []
    for name, columns in site.column_types.items():
        column, members = columns[0], [site.schedule.member(each.name) for each in columns]
        assert column.steel
        axis, storey = row_axis(column), column.piers[0].storey
        sides, bars = turned(1 - axis, *column.sides), site.callout(members[0].with_role("longitudinal", "espera"))
        centres = ", ".join(f"({fixed(each.point.x, 2)};\u00a0{fixed(each.point.y, 2)})" for each in columns)
        title = name + failure(*members)
        rows.append((title, str(storey + 1), cm(*sides), bars, site.hoops(members[0], ""), str(len(columns)), centres))
        foot = "en el traslape, en {0} cm sobre la losa" if storey else "desde el cimiento hasta {0} cm sobre el piso"
        zones = _zones(column.steel, foot + ", en {0} cm bajo la viga y dentro de ella")
        sections.append(_tie_section(site, f"Columna {title}", column.steel, sides, [zones]))
    yield from table_views("Cuadro de columnas de confinamiento", rows, TIES, most_rows=12)
    yield from sections


def beam_views(site: Site) -> Iterator[View]:
    rows: list[Sequence[str]] = [("Viga", "Sección", "Varillas", "Estribos", "Patas (cm)")]
    alike: dict[Tie, list[str]] = {}
    for wall, tie in site.beams.items():
        member = site.schedule.member(wall_name(wall, "V"))
        alike.setdefault(tie, []).append(member.name)
        bars, leg = site.callout(member.with_role("longitudinal")), cm(site.leg(tie.bars.diameter))
        rows.append((member.name + failure(member), cm(tie.width, tie.depth), bars, site.hoops(member, ""), leg))
    yield from table_views("Cuadro de vigas de amarre", rows, TIES)
    where = "en {} cm a cada lado de " + (
        "cada columna" if site.is_confined else "cada cruce, y en cada punta de dintel"
    )
    for tie, names in alike.items():
        title, notes = f"Viga {names[0]}{' y sus iguales' * (len(names) > 1)}", [f"Vale para {listing(names)}."]
        yield _tie_section(site, title, tie, (tie.width, tie.depth), [*notes, _zones(tie, where)])
