"""Slab details: ribs and blocks, solid bands, cantilevers and the edges of voids."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from constru_nb.building.design import BuildingResult
from constru_nb.building.slabs import FloorSlab, PlacedCantilever, PlacedPanel
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.detailing.slab_layout import BLOCK_SIDE, Pattern, clear_box, root_width, trim_strip
from constru_nb.detailing.slabs import SLABS, is_top
from constru_nb.drawings.details import labels, pen
from constru_nb.drawings.details.slab_cut import SlabCut
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres
from constru_nb.mechanics.intervals import Interval, without
from constru_nb.sheets.slab.design import SlabDesign, Trim
from constru_nb.sheets.slab.section import USUAL_RIBS

_SHOWN = 1.2  # of a panel, beyond what the detail is about
_MARGIN = 0.3


@dataclass(frozen=True)
class _Detail:
    """Those with one `title` and `key` are drawn once. `sizes` are measured above the slab."""

    title: str
    key: Hashable
    design: SlabDesign
    cut: SlabCut
    sizes: Sequence[tuple[Interval, str]] = ()
    notes: Sequence[str] = ()


def slab_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    details: list[_Detail] = []
    for member in pen.of_kind(schedule, SLABS):
        assert member.storey is not None
        floor = result.slabs[member.storey]
        for panel in sorted(floor.placed, key=lambda each: each.void is not None):
            details += _of_panel(floor, member, panel)
            details += [_void_edge(floor, member, panel, trim) for trim in panel.design.trims]
        details += [_cantilever(floor, member, each) for each in floor.cantilevers]
    for group in pen.alike(details, lambda each: (each.title, each.key, each.cut.slab)):
        yield _view(schedule, group)


def _rib(floor: FloorSlab, panel: PlacedPanel, axis: int, within: Sequence[Interval]) -> float:
    """The line of bars along `axis` that is nearest the middle of the widest stretch."""
    stretch = max(within, key=lambda each: each[1] - each[0])
    middle = sum(stretch) / 2
    return min(
        Pattern.of(floor).stations(panel.box[1 - axis], stretch), key=lambda at: abs(at - middle), default=middle
    )


def _clear_of_void(panel: PlacedPanel, axis: int) -> list[Interval]:
    whole = [clear_box(panel)[1 - axis]]
    return without(whole, [panel.void[1 - axis]] if panel.void else []) or whole


def _of_panel(floor: FloorSlab, member: Member, panel: PlacedPanel) -> Iterator[_Detail]:
    design, slab = panel.design, panel.design.task.slab
    axis = int(bool(panel.void and not without([clear_box(panel).y], [panel.void.y])))
    across = _rib(floor, panel, axis, _clear_of_void(panel, axis))
    beam, face = panel.box[axis][0], clear_box(panel)[axis][0]
    start = 2 * beam - face - _MARGIN
    cut = SlabCut(floor, member, axis, across, (start, min(face + design.band + _SHOWN + _MARGIN, panel.box[axis][1])))
    if slab.is_ribbed and design.band:
        note = "Sin bloques junto a todas las vigas del paño; las varillas de los nervios no cambian."
        yield _Detail(
            "Macizado junto a las vigas", design.band, design, cut, [((face, face + design.band), "macizo <>")], [note]
        )
    else:
        yield _Detail(f"Losa {slab}", None, design, cut)


def _void_edge(floor: FloorSlab, member: Member, panel: PlacedPanel, trim: Trim) -> _Detail:
    assert panel.void
    axis, strip = 1 - "xy".index(trim.axis), trim_strip(panel, trim)
    across = _rib(floor, panel, axis, [panel.void[1 - axis]])
    before, after = (_MARGIN, _SHOWN) if sum(panel.void[axis]) < sum(strip) else (_SHOWN, _MARGIN)
    cut = SlabCut(floor, member, axis, across, (strip[0] - before, strip[1] + after))
    note = f"El nervio de borde es macizo y va de viga a viga, paralelo a {trim.axis.upper()}."
    key = trim.axis, trim.width, trim.count, trim.diameter
    return _Detail("Borde de hueco", key, panel.design, cut, [(strip, "<>")], [note])


def _cantilever(floor: FloorSlab, member: Member, each: PlacedCantilever) -> _Detail:
    axis, edge, design = each.axis, each.overhang.edge, each.design
    behind = next(panel for panel in floor.placed if panel.place == edge.panel)
    root, tip = each.overhang.box[axis][:: edge.outward]
    across = _rib(floor, behind, axis, _clear_of_void(behind, axis))
    tops = [bars for bars in member.with_role("volado") if bars.part == design.task.name and bars.across]
    top = min(
        tops, key=lambda bars: max(bars.across[0] - across, across - bars.across[1]) if bars.across else 0, default=None
    )
    back = (top.start if edge.outward > 0 else top.stop) if top else root - edge.outward * each.back_reach
    low, high = sorted((back, tip))
    sizes = [((root, tip), "<> desde el eje"), ((back, root), "<> desde el eje")]
    if design.band and design.task.slab.is_ribbed:
        face = root + edge.outward * root_width(floor, each) / 2
        sizes.append(((face, face + edge.outward * design.band), "macizo <>"))
    notes = [
        "El acero que sostiene el volado es el de ARRIBA: apóyelo en caballetes y no lo pise al fundir.",
        "No quite los puntales del volado antes que los del paño de atrás, ni antes de que el hormigón alcance su f′c.",
    ]
    key = top and top.bar, design.directions["x"].top.bars, round(abs(tip - root), 2), design.band
    return _Detail(
        "Volado", key, design, SlabCut(floor, member, axis, across, (low - _MARGIN, high + _MARGIN)), sizes, notes
    )


def _view(schedule: Schedule, group: list[_Detail]) -> View:
    detail, cut = group[0], group[0].cut
    (bottom, top), (start, stop), name = cut.levels, cut.reach, group[0].design.task.name
    view = View(f"{detail.title}: {name}", fitting_scale(stop - start, 1, 10, (360, 360)), SLABS)
    mm, bars = view.mm, cut.draw(view, schedule)
    drawn = view.extent()
    for row, ((first, second), wording) in enumerate(detail.sizes):
        view.dimension((first, top), (second, top), 4 + 6 * (row > 1), wording=wording)
    is_open = drawn.right < stop - 1e-3
    edge, sense = (drawn.left, -1) if is_open else (drawn.right, 1)
    view.dimension((edge, bottom), (edge, top), 11 * sense)
    if cut.slab.is_ribbed:
        view.dimensions([(edge, at) for at in (bottom, top - USUAL_RIBS.topping, top)], 4 * sense)
        blocks = [block for block in cut.blocks() if start < block[0] and block[1] < stop]
        blocks = [block for block in blocks if block[1] - block[0] > BLOCK_SIDE - 1e-3]
        pairs = (pair for pair in pairwise(blocks) if pair[1][0] - pair[0][1] < USUAL_RIBS.width + 1e-3)
        view.dimensions([(at, bottom) for block in next(pairs, blocks[:1]) for at in block], -4)
    view.reserve(Extent(drawn.left, bottom, drawn.right, top))
    rise = 9 + 6 * bool(detail.sizes) + 6 * (len(detail.sizes) > 2)
    for placed, (x, y) in sorted(bars, key=lambda each: -each[1][0]):
        above = is_top(placed) or placed.per_station
        reach = (top - y) / mm + rise if above else (bottom - y) / mm - 11
        view.leader((x, y), _call_out(schedule, placed, cut.slab.is_ribbed), (2, reach), bold=placed.role == "volado")
    supplies = [f"{each.description}." for each in cut.member.supplies]
    if cut.slab.is_ribbed:
        view.leader((drawn.centre[0] - 0.15, cut.mesh_level), "malla", (-2, rise + 2))
    cover = centimetres(detail.design.task.materials.cover)
    through = ", por un nervio; los bloques quedan detrás" * cut.slab.is_ribbed
    notes = [
        " ".join([f"Corte paralelo a {'XY'[cut.axis]}{through}. Recubrimiento de {cover} cm.", *supplies]),
        *detail.notes,
    ]
    if others := list(dict.fromkeys(each.design.task.name for each in group if each.design.task.name != name)):
        which = "los demás paños" if detail.key is None else "; ".join(others)
        notes.append(f"Vale también para {which}, con las varillas que da la planta de su losa.")
    named = group[:1] if detail.key is None else group
    labels.stamp(view, [each.design.task.name for each in named if not each.design.calculation.passes])
    return labels.finish(view, [], notes)


def _call_out(schedule: Schedule, placed: Placement, is_ribbed: bool) -> str:
    if placed.per_station:
        return labels.transverse_label(schedule, placed)
    if not (is_ribbed and placed.spacing and placed.across):
        return schedule.label(placed)
    ribs = round((placed.across[1] - placed.across[0]) / placed.spacing) + 1
    return f"{max(round(placed.count / ribs), 1)}Ø{placed.bar.diameter} por nervio Mc{schedule.marks[placed.bar]}"
