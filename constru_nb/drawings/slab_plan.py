"""The bars of a floor's slab, on one plan for the bottom face and another for the top."""

from collections.abc import Sequence

import numpy as np

from constru_nb.building.design import BuildingResult
from constru_nb.building.slabs import COVER, FloorSlab
from constru_nb.calc.numbers import fixed
from constru_nb.detailing.model import Placement, Schedule
from constru_nb.detailing.slab_layout import Pattern
from constru_nb.detailing.slabs import TOP_ROLES, is_top
from constru_nb.drawings import layers, slab_blocks
from constru_nb.drawings.framing_plan import bare_floor
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.lettering import text_width
from constru_nb.drawings.plan_members import draw_box
from constru_nb.drawings.shapes import turned
from constru_nb.drawings.tables import notes_under
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import cm
from constru_nb.sheets.slab.section import USUAL_RIBS

SUBJECT = "Armado de losas"
_LEG = 2.0  # millimetres of paper: a sign of a hook, not its size


def slab_plans(result: BuildingResult, schedule: Schedule, storey: int) -> list[View]:
    floor = result.slabs[storey]
    if not floor.panels:
        return []
    member = schedule.member(floor.panels[0].task.name)
    views = []
    for face, layer in (("inferior", layers.BARS), ("superior", layers.TOP_BARS)):
        view = bare_floor(result, storey, f"Losa {member.name}: acero {face}", SUBJECT)
        if floor.panels[0].task.slab.is_ribbed:
            for box in slab_blocks.blocks(floor):
                draw_box(view, box, layers.BLOCKS)
            for box in slab_blocks.solid_strips(floor):
                draw_box(view, box, layers.BLOCKS, "grey")
        on_top = layer is layers.TOP_BARS
        # Those of a trimming rib have no choice of lane, so they go first.
        bars = sorted((each for each in member.bars if is_top(each) == on_top), key=lambda each: each.spacing > 0)
        if not on_top and floor.panels[0].task.slab.is_ribbed:
            _set_out_ribs(view, result, storey)
        lanes = _lanes(bars, floor, view.mm)
        for placed, lane in zip(bars, lanes, strict=True):
            _draw(view, placed, lane, layer)
        for placed, lane in zip(bars, lanes, strict=True):
            if placed.role in TOP_ROLES:
                _dimension(view, result, placed, lane)
        for placed, lane in zip(bars, lanes, strict=True):
            _call_out(view, placed, lane, schedule.label(placed), layer)
        notes = _top_notes(floor) if on_top else _bottom_notes(floor)
        notes += _layer_order(floor, "abajo" if face == "inferior" else "arriba")
        if member.failed:
            notes.insert(0, f"NO CUMPLE el diseño de {'; '.join(member.failed)}.")
        notes_under(view, notes)
        views.append(view)
    return views


def _set_out_ribs(view: View, result: BuildingResult, storey: int) -> None:
    """From each axis to the first rib and the last, above and right of the plan."""
    floor, outline = result.slabs[storey], result.model.plans[storey].outline
    pattern = Pattern.of(floor)
    for axis in (0, 1):
        for bay in sorted({each.box[axis] for each in floor.placed}):
            ribs = pattern.stations(bay, bay)
            stops = (bay[0], ribs[0], ribs[-1], bay[1])
            view.dimensions([turned(axis, at, outline[1 - axis][1] + 4 * view.mm) for at in stops], 7)


def _lanes(bars: Sequence[Placement], floor: FloorSlab, mm: float) -> list[float]:
    """Where one bar of each set is drawn: on one of its ribs, and never end to end with another."""
    boxes = {each.design.task.name: each.box for each in floor.placed}
    boxes |= {each.design.task.name: each.overhang.box for each in floor.cantilevers}
    pattern, lanes = Pattern.of(floor), list[float]()
    for placed in bars:
        assert placed.across
        (low, high), bay = placed.across, boxes[placed.part][1 - placed.axis]
        ribs: list[float] = []
        if placed.role in ("inferior", *TOP_ROLES):
            ribs = pattern.stations(bay, (low, high + 0.001), placed.spacing)
        elif placed.spacing and not placed.per_station:
            ribs = list(np.linspace(low, high, placed.count))
        taken = [
            lane
            for other, lane in zip(bars, lanes, strict=False)
            if other.axis == placed.axis and other.start - 12 * mm < placed.stop and placed.start - 12 * mm < other.stop
        ]
        wanted = (low + high) / 2 - 0.12 * (high - low)
        # A bar across a cantilever keeps to one side, which leaves room for the label of the short ones.
        sides = (low, high) if placed.role in ("reparto", "temperatura") else (wanted,)
        cost = {
            at: min(abs(at - side) for side in sides) + 100 * any(abs(at - lane) < 7 * mm for lane in taken)
            for at in ribs
        }
        lanes.append(min(cost, key=cost.__getitem__, default=(low + high) / 2))
    return lanes


def _draw(view: View, placed: Placement, lane: float, layer: Layer) -> None:
    assert placed.across
    axis, (low, high), mm = placed.axis, placed.across, view.mm
    if placed.per_station:
        for at in placed.stations:
            view.line(turned(axis, at, low + COVER), turned(axis, at, high - COVER), layers.HOOPS)
        return
    ends = [(at, lane + sense * _LEG * mm) for at, sense in zip((placed.start, placed.stop), placed.bends, strict=True)]
    points = dict.fromkeys((ends[0], (placed.start, lane), (placed.stop, lane), ends[1]))
    view.polyline([turned(axis, *point) for point in points], layer)
    if placed.spacing and high > low:
        # Near an end, to be clear of both the beam and the label.
        inset = 0.24 if placed.role == "inferior" and placed.stop - placed.start > 2 else 0.08
        share = 1 - inset if placed.bends[0] and not placed.bends[1] else inset
        at = placed.start + share * (placed.stop - placed.start)
        view.line(turned(axis, at, low), turned(axis, at, high), layers.THIN)
        view.circle(turned(axis, at, lane), 0.8 * mm)
        for end, inward in ((low, 1.6 * mm), (high, -1.6 * mm)):
            arrow = ((at - 0.6 * mm, end + inward), (at, end), (at + 0.6 * mm, end + inward))
            view.polyline([turned(axis, *point) for point in arrow], layers.THIN)


def _dimension(view: View, result: BuildingResult, placed: Placement, lane: float) -> None:
    """From the axis of its beam to each end that does not hook."""
    axes = [float(at) for at in result.model.grid.coordinates[placed.axis] if placed.start < at < placed.stop]
    for end, bend in zip((placed.start, placed.stop), placed.bends, strict=True):
        if axes and not bend:
            nearest = min(axes, key=lambda at: abs(at - end))
            start, stop = (turned(placed.axis, at, lane) for at in (nearest, end))
            view.dimension(start, stop, 5.5 if placed.axis else -5.5)


def _call_out(view: View, placed: Placement, lane: float, label: str, layer: Layer) -> None:
    axis, mm = placed.axis, view.mm
    if not placed.spacing or placed.per_station:
        at = placed.start + (0.7 if placed.per_station else 0.8) * (placed.stop - placed.start)
        view.leader(turned(axis, at, lane), f"{'Estribos' if placed.per_station else 'Borde'} {label}", (-8, 5))
        return
    if (in_each := _per_rib(placed)) > 1:
        label += f" ({in_each} por nervio)"
    is_short = placed.stop - placed.start < (text_width(label) + 8) * mm
    label = label.replace(" ", "\n", is_short)
    up = (4.1 if is_short else 2.4) * (-mm if axis else mm)
    shares = (0.5, 0.6, 0.4, 0.7, 0.3, 0.78, 0.22, 0.9, 0.1)
    alongs = [placed.start + share * (placed.stop - placed.start) for share in shares]
    places = [turned(axis, along, lane + side) for side in (up, -up) for along in alongs]
    view.label(places, label, angle=90 * axis, layer=layer)


def _per_rib(placed: Placement) -> int:
    """Rounded, since the ribs at the sides of a cantilever are closer than the rest."""
    assert placed.across
    places = int(np.ceil((placed.across[1] - placed.across[0]) / placed.spacing - 1e-6)) + 1
    return round(placed.count / places)


def _layer_order(floor: FloorSlab, outside: str) -> list[str]:
    """Which bars the design put nearest the surface, where they have the longer lever arm."""
    names: dict[str, list[str]] = {}
    for panel in floor.placed:
        bottom = {axis: each.bottom for axis, each in panel.design.directions.items()}
        _, outer = max((layer.depth + layer.bars.diameter / 2000, axis) for axis, layer in bottom.items())
        names.setdefault(outer, []).append(panel.design.task.name)
    notes = [
        f"En los cruces van más {outside} las varillas paralelas a los ejes de {'número' if axis == 'x' else 'letra'}"
        + (f" en {'; '.join(panels)}." if len(names) > 1 else ".")
        for axis, panels in names.items()
    ]
    if outside == "arriba" and floor.cantilevers:
        notes.append("Las varillas de un volado van siempre encima de las que las cruzan.")
    return notes


def _bottom_notes(floor: FloorSlab) -> list[str]:
    slab, ribs = floor.panels[0].task.slab, USUAL_RIBS
    notes = [
        f"Losa {slab}, con {cm(COVER)} cm de recubrimiento. Se dibuja una varilla de cada grupo: el rótulo da el "
        "total, y la línea con flechas, el ancho en que se reparten. Un quiebre en la punta es un gancho.",
        "Las varillas de dos vanos seguidos se traslapan sobre su viga, con el traslape centrado en el eje.",
    ]
    if slab.is_ribbed:
        notes.append(
            f"Nervios de {cm(ribs.width)} cm cada {cm(ribs.spacing)} cm, acotados al centro del primero y del "
            f"último, y loseta de {cm(ribs.topping)} cm. Los recuadros son bloques; lo gris va macizo."
        )
        bands: dict[float, list[str]] = {}
        for design in floor.panels:
            bands.setdefault(design.band, []).append(design.task.name)
        notes += [
            f"Franja maciza de {fixed(band, 2)} m desde la cara de las vigas en {'; '.join(names)}."
            for band, names in bands.items()
            if band
        ]
    return notes


def _top_notes(floor: FloorSlab) -> list[str]:
    first = floor.panels[0]
    notes = [
        "Las cotas de las varillas van desde el eje de la viga. Sus ganchos van hacia abajo.",
        "Sostenga el acero superior con sillas y no lo pise al fundir"
        + (": un volado depende solo de él." if floor.cantilevers else "."),
    ]
    if first.task.slab.is_ribbed and first.shrinkage:
        notes.append(f"En toda la loseta, malla electrosoldada {first.shrinkage} en las dos direcciones.")
    return notes
