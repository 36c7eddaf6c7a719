"""Places each storey's shape keys on the grid, and refuses what the model cannot represent."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, product
from typing import TYPE_CHECKING

import numpy as np

from constru_nb.building.floor_plan import Box, FloorPlan, Overhang, Void, edges, panel_box
from constru_nb.building.grid import ABSENT, BELOW_GROUND, Grid, Place, oriented, panels_at_crossings, place_name
from constru_nb.building.shape_input import StoreyShape, Stretch, VoidInput
from constru_nb.calc.errors import InputError, Problem
from constru_nb.inputs.fields import Sides

if TYPE_CHECKING:
    from constru_nb.building.input import BuildingInput

_LEAST_SLAB_BESIDE_A_VOID = 0.50
_ROUNDING = 1e-6
Causes = Iterator[tuple[str, str]]


@dataclass(frozen=True)
class Layout:
    grid: Grid
    plans: tuple[FloorPlan, ...]
    sections: tuple[Sides, ...]  # by member


def lay_out(building: "BuildingInput") -> Layout:
    """Each stage needs the one before it to be sound, so each raises its own problems."""
    storeys = building.pisos
    _refuse([_beyond_the_grid(storey, building.spans) for storey in storeys])
    grid = _grid(building)
    _refuse([_unsupported(grid, index) for index in range(len(storeys))])
    _refuse([_misplaced(grid, index, storey) for index, storey in enumerate(storeys)])
    plans = tuple(_plan(grid, index, storey) for index, storey in enumerate(storeys))
    sections = _sections(building, grid)
    _refuse([_unsound_floor(grid, index, plan, sections) for index, plan in enumerate(plans)])
    return Layout(grid, plans, sections)


def _refuse(by_storey: Sequence[Causes]) -> None:
    problems = [Problem(f"pisos[{n}].{key}", cause) for n, causes in enumerate(by_storey, 1) for key, cause in causes]
    if problems:
        raise InputError(*dict.fromkeys(problems))


def _stretches(storey: StoreyShape) -> Iterator[tuple[str, Stretch]]:
    for name in ("sin_vanos", "sin_columnas", "secciones", "huecos", "volados", "muros", "tanques"):
        for number, item in enumerate(getattr(storey, name), 1):
            if isinstance(item, Stretch):
                yield f"{name}[{number}]", item
            else:
                yield from ((f"{name}[{number}].{key}", value) for key, value in item if isinstance(value, Stretch))


def _beyond_the_grid(storey: StoreyShape, spans: tuple[Sequence[float], Sequence[float]]) -> Causes:
    last = (len(spans[0]), len(spans[1]))
    for key, stretch in _stretches(storey):
        if stretch.high[0] > last[0] or stretch.high[1] > last[1]:
            yield key, f"«{stretch}» queda fuera de los ejes, que van de A1 a {place_name(last)}"


def _grid(building: "BuildingInput") -> Grid:
    along_x, along_y = map(len, building.spans)
    has_panel = np.ones((len(building.pisos), along_x, along_y), dtype=bool)
    omitted = np.zeros((len(building.pisos), along_x + 1, along_y + 1), dtype=bool)
    for index, storey in enumerate(building.pisos):
        for gone in storey.sin_vanos:
            has_panel[index, gone.low[0] : gone.high[0], gone.low[1] : gone.high[1]] = False
        for gone in storey.sin_columnas:
            omitted[index, *gone.low] = True
    given, heights = building.estructura, [storey.altura for storey in building.pisos]
    return Grid(building.spans, heights, has_panel, omitted, given.pedestal or 0.0, frozenset(given.linderos))


def pieces(panels: Sequence[Place], are_joined: Callable[[Place, Place], bool] = lambda *_: True) -> list[set[Place]]:
    """Groups of panels that share sides."""
    left, found = set(panels), []
    while left:
        piece, fresh = set[Place](), {min(left)}
        while fresh:
            piece |= fresh
            left -= fresh
            pairs = (((i, j), (i + di, j + dj)) for i, j in fresh for di, dj in ((1, 0), (-1, 0), (0, 1), (0, -1)))
            fresh = {other for panel, other in pairs if other in left and are_joined(panel, other)}
        found.append(piece)
    return found


def _unsupported(grid: Grid, index: int) -> Causes:
    if (count := len(pieces(grid.panels(index)))) != 1:
        apart = "el piso queda en bloques separados o unidos solo por una esquina: calcule cada bloque aparte"
        yield "sin_vanos", apart if count else "el piso se queda sin vanos"
    touching = panels_at_crossings(grid.has_panel[index : index + 1])[0]
    for i, j in np.argwhere((touching == 1) & ~grid.has_column[index]):
        cause = "es una esquina, y sus vigas quedarían en voladizo; use «volados» para una losa en voladizo"
        yield "sin_columnas", f"{place_name((i, j))} {cause}"
    if floating := [
        place_name(place) for place in grid.places(index) if index and not grid.has_column[index - 1, *place]
    ]:
        cause = (
            f"el piso de abajo no tiene columna en {', '.join(floating)}: toda columna debe llegar a la cimentación. "
            "Repita aquí los sin_vanos y sin_columnas de ese piso"
        )
        yield "columnas", cause


def members_of(grid: Grid, index: int, stretch: Stretch) -> list[int]:
    if stretch.kind == "columna":
        return [grid.column(index, stretch.low)]
    return [int(grid.beams_along(index, stretch.axis)[stretch.line, bay]) for bay in stretch.bays(stretch.axis)]


def _misplaced(grid: Grid, index: int, storey: StoreyShape) -> Causes:
    for key, stretch in _stretches(storey):
        is_a_member = not key.startswith("sin_") and not key.endswith((".vano", ".esquina"))
        if is_a_member and ABSENT in members_of(grid, index, stretch):
            yield key, f"este piso no tiene {'columna en' if stretch.kind == 'columna' else 'viga en todo'} {stretch}"
    for number, tank in enumerate(storey.tanques, 1):
        if len(members_of(grid, index, tank.sobre)) > 1:
            yield f"tanques[{number}].sobre", "debe ser una sola viga, entre dos ejes seguidos"
    resized = [
        member for own in storey.secciones for member in members_of(grid, index, own.elemento) if member != ABSENT
    ]
    if len(set(resized)) < len(resized):
        yield "secciones", "un elemento está dos veces"
    taken: set[Place] = set()
    for number, void in enumerate(storey.huecos, 1):
        panels = set(product(void.vano.bays(0), void.vano.bays(1)))
        if panels & taken:
            yield f"huecos[{number}].vano", "cada vano admite un solo hueco"
        taken |= panels
        yield from ((f"huecos[{number}].{key}", cause) for key, cause in _misplaced_void(grid, index, void, panels))
    outer = {(edge.axis, edge.line, edge.bay) for edge in edges(grid, index)}
    for number, cantilever in enumerate(storey.volados, 1):
        edge = cantilever.borde
        if any((edge.axis, edge.line, bay) not in outer for bay in edge.bays(edge.axis)):
            yield f"volados[{number}].borde", f"{edge} no está todo en el contorno de la losa"


def _misplaced_void(grid: Grid, index: int, void: VoidInput, panels: set[Place]) -> Causes:
    if not all(grid.is_panel(index, panel) for panel in panels):
        yield "vano", f"este piso no tiene el vano {void.vano}"
    elif len(panels) > 1 and (void.medidas or void.escalera):
        yield "vano", "un hueco con medidas o con escalera ocupa un solo vano"
    elif void.esquina and void.esquina.low not in product(*zip(void.vano.low, void.vano.high, strict=True)):
        yield "esquina", f"{void.esquina} no es una esquina del vano {void.vano}"
    elif void.medidas and any(
        abs(left := span - side) > _ROUNDING and left < _LEAST_SLAB_BESIDE_A_VOID - _ROUNDING
        for span, side in zip(panel_box(grid, void.vano.low).sides, void.medidas, strict=True)
    ):
        yield "medidas", "cada lado del hueco debe ser igual a la luz, o dejar al menos 50 cm de losa"
    elif beam := void.escalera:
        box, across = _void(grid, void.vano.low, void).box, grid.coordinates[1 - beam.axis][beam.line]
        is_its_bay = beam.bays(beam.axis) == void.vano.bays(beam.axis)
        if not (is_its_bay and np.isclose(box[1 - beam.axis], across).any()):
            yield "escalera", f"{beam} no es una viga del vano {void.vano} que toque el hueco"
        elif beam.line not in (void.vano.low[1 - beam.axis], void.vano.high[1 - beam.axis]):
            yield "escalera", f"{beam} no es una viga del vano {void.vano}"


def _void(grid: Grid, panel: Place, given: VoidInput) -> Void:
    whole = box = panel_box(grid, panel)
    if given.medidas and given.esquina:
        box = Box(
            *(
                (low, min(low + side, high)) if corner == first else (max(high - side, low), high)
                for (low, high), side, corner, first in zip(whole, given.medidas, given.esquina.low, panel, strict=True)
            )
        )
    return Void(panel, box, whole.area - box.area < _ROUNDING * 100, given)


def _plan(grid: Grid, index: int, storey: StoreyShape) -> FloorPlan:
    voids = {
        panel: _void(grid, panel, given)
        for given in storey.huecos
        for panel in product(given.vano.bays(0), given.vano.bays(1))
    }
    outer = {(edge.axis, edge.line, edge.bay): edge for edge in edges(grid, index)} if storey.volados else {}
    overhangs = tuple(
        Overhang(edge, edge.beyond(grid, given.longitud), given)
        for given in storey.volados
        for edge in (outer[given.borde.axis, given.borde.line, bay] for bay in given.borde.bays(given.borde.axis))
    )
    roof = storey.techo
    slabs = () if roof else tuple(p for p in grid.panels(index) if not (p in voids and voids[p].is_whole))
    eaves, limits = roof.alero if roof else 0.0, []
    for axis in (0, 1):
        reach = [*grid.outer_lines(axis)[:, index], *(end for each in overhangs for end in each.box[axis])]
        limits.append((float(min(reach)) - eaves, float(max(reach)) + eaves))
    outline = Box(*limits)
    rise = roof.pendiente * (outline.sides[1 - roof.ridge_axis] - 2 * eaves) / roof.aguas if roof else 0.0
    return FloorPlan(slabs, voids, overhangs, roof, outline, rise)


def _sections(building: "BuildingInput", grid: Grid) -> tuple[Sides, ...]:
    found: dict[int, Sides] = {}
    for index, storey in enumerate(building.pisos):
        found |= {grid.column(index, place): storey.columnas for place in grid.places(index)}
        found |= {member: storey.vigas for *_, member in grid.each_beam(index)}
        found |= {member: own.seccion for own in storey.secciones for member in members_of(grid, index, own.elemento)}
    if grid.stub and (tie := building.estructura.cadenas):
        found |= {grid.column(BELOW_GROUND, place): found[grid.column(0, place)] for place in grid.places()}
        found |= {member: tie for *_, member in grid.each_beam(BELOW_GROUND)}
    return tuple(found[member] for member in range(len(grid.members)))


def _share_slab(grid: Grid, plan: FloorPlan, first: Place, second: Place) -> bool:
    """Whether the voids of two panels that touch leave some of their common side with slab on both hands."""
    axis = int(first[0] == second[0])
    side = grid.coordinates[axis][max(first[axis], second[axis])]
    holes = (plan.voids[panel].box for panel in (first, second) if panel in plan.voids)
    reached, end = panel_box(grid, first)[1 - axis]
    for low, high in sorted(hole[1 - axis] for hole in holes if np.isclose(hole[axis], side).any()):
        if low <= reached + 10 * _ROUNDING:
            reached = max(reached, high)
    return reached < end - 10 * _ROUNDING


def _unsound_floor(grid: Grid, index: int, plan: FloorPlan, sections: Sequence[Sides]) -> Causes:
    if not plan.roof and len(pieces(plan.slabs, partial(_share_slab, grid, plan))) != 1:
        yield "huecos", "la losa que queda no es una sola pieza, y no puede trabajar como diafragma"
    for each in plan.overhangs:
        name = each.given.borde
        if each.edge.panel in plan.voids:
            yield "volados", f"el volado de {name} tiene un hueco detrás, y le falta la losa que lo ancla"
        if each.given.longitud > panel_box(grid, each.edge.panel).sides[1 - each.edge.axis] / 2 + _ROUNDING:
            yield "volados", f"el volado de {name} pasa de la mitad de la luz que lo ancla"
        if any(each.box.overlaps(panel_box(grid, panel)) for panel in grid.panels(index)):
            yield "volados", f"el volado de {name} llega hasta otra losa"
    for first, second in combinations(plan.overhangs, 2):
        if first.box.overlaps(second.box):
            yield "volados", f"los volados de {first.given.borde} y {second.given.borde} se superponen"
    for axis in (0, 1):
        for line in grid.lines(axis):
            for bays in grid.beam_spans(index, axis, line):
                if len({sections[member] for member in grid.beams[axis][index, line, bays]}) > 1:
                    span = Stretch(oriented(axis, bays.start, line), oriented(axis, bays.stop, line))
                    yield "secciones", f"la viga {span} es una sola luz, y no puede cambiar de sección en ella"
