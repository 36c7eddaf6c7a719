"""Each storey's slab: its panels, and the cantilevers that they anchor."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from constru_nb.building.floor_plan import Box, Edge, Overhang, panel_box
from constru_nb.building.gravity import Solids, balcony_load
from constru_nb.building.grid import Place
from constru_nb.building.model import Model
from constru_nb.building.slab_panels import SIDES, FloorPanels, beyond, root_side
from constru_nb.calc.worksheet import Calculation, Worksheet, rounded_severity
from constru_nb.codes.nec_cg.loads import EAVES_SURCHARGE, REINFORCED_CONCRETE
from constru_nb.sheets.frame_rules import frame_rules
from constru_nb.sheets.site import elastic_spectrum
from constru_nb.sheets.slab import overhang as slab_overhang
from constru_nb.sheets.slab.design import TOP_SHARE, SlabDesign, SlabTask, design_slab, loads_with_band
from constru_nb.sheets.slab.loads import SlabLoads
from constru_nb.sheets.slab.scope import FLEXIBLE_BEAMS, has_flexible_beams
from constru_nb.sheets.slab.two_way import TwoWay
from constru_nb.sheets.slab.void import Voided

COVER = 0.02


@dataclass(frozen=True, slots=True)
class PlacedPanel:
    """`top_reach` is how far the top bars run into the panel from the axis of each beam, in the order of `SIDES`."""

    design: SlabDesign
    place: Place
    box: Box
    void: Box | None
    top_reach: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class PlacedCantilever:
    """It spans along `axis`, which its design calls "x". Its top bars run `back_reach` behind its beam's axis."""

    design: SlabDesign
    overhang: Overhang
    axis: int
    back_reach: float


@dataclass(frozen=True)
class FloorSlab:
    placed: tuple[PlacedPanel, ...] = ()
    cantilevers: tuple[PlacedCantilever, ...] = ()

    @property
    def panels(self) -> tuple[SlabDesign, ...]:
        """With the cantilevers last."""
        return (*(each.design for each in self.placed), *(each.design for each in self.cantilevers))

    @property
    def calculations(self) -> tuple[Calculation, ...]:
        return tuple(each.calculation for each in self.panels)

    @property
    def governing(self) -> Calculation | None:
        return max(self.calculations, key=rounded_severity, default=None)

    @property
    def top_steel(self) -> float:
        """The most that crosses a beam, with the mesh, in m² per metre."""
        return max((each.top_steel for each in self.panels), default=0.0)

    @property
    def solids(self) -> Solids:
        """What the solid bands and trimming ribs weigh more than the ribbed slab that they replace."""
        weights: dict[Place | Edge, float] = {each.place: _solid_weight(each.design, each.box) for each in self.placed}
        weights |= {each.overhang.edge: _solid_weight(each.design, each.overhang.box) for each in self.cantilevers}
        return {where: weight for where, weight in weights.items() if weight}

    @property
    def notices(self) -> Iterator[str]:
        """They name no storey, so that those of several storeys can be merged."""
        if any(panel.band for panel in self.panels):
            yield "Hay paños de losa que deben macizarse junto a las vigas, por cortante; su peso ya está incluido."
        if any(map(has_flexible_beams, self.panels)):
            yield FLEXIBLE_BEAMS


def _solid_weight(design: SlabDesign, box: Box) -> float:
    task = design.task
    area = box.area * task.spanning.band_share(design.band) if design.band else 0.0
    area += sum(trim.width * box.sides["xy".index(trim.axis)] for trim in design.trims)
    return area * (REINFORCED_CONCRETE * task.slab.depth - task.loads.own) * task.slab.is_ribbed


def design_floor(model: Model, index: int) -> FloorSlab:
    """Where two panels meet, both are designed for the larger of their hogging moments."""
    grid, plan, floor = model.grid, model.plans[index], FloorPanels(model, index)
    system, count = model.building.estructura.sistema, len(model.floors)
    bands = frame_rules(system, grid.longest_span(), float(grid.heights.max()), count, index).allows_band_beams
    spannings: dict[Place, TwoWay] = {}
    for place in plan.slabs:
        panel, void = floor.panel(place), floor.void(place)
        spannings[place] = Voided(panel, allows_bands=bands, void=void) if void else TwoWay(panel, allows_bands=bands)
    tasks = {place: _task(model, index, place, spanning) for place, spanning in spannings.items()}
    cantilevers = []
    for overhang in plan.overhangs:
        place = overhang.edge.panel
        cantilevers.append(each := _cantilever(model, index, overhang, tasks[place], spannings[place]))
        moments = list(spannings[place].cantilevers)
        moments[each.axis] = max(moments[each.axis], each.design.directions["x"].top.moment)
        spannings[place] = replace(spannings[place], cantilevers=(moments[0], moments[1]))
    cantilevers = [_with_opposite(each, cantilevers, model.building.pisos[index].paredes) for each in cantilevers]
    placed = (
        PlacedPanel(
            design,
            place,
            panel_box(grid, place),
            plan.voids[place].box if place in plan.voids else None,
            tuple(_top_reach(place, side, spannings, cantilevers) for side in range(len(SIDES))),
        )
        for place, design in _design_together(tasks, spannings).items()
    )
    return FloorSlab(tuple(placed), tuple(cantilevers))


def _task(model: Model, index: int, place: Place, spanning: TwoWay) -> SlabTask:
    grid, floor = model.grid, model.floors[index]
    on_slab = floor.area_loads
    hail = 0.0 if grid.is_panel(index + 1, place) else on_slab["S"]
    return SlabTask(
        f"L{index + 1}({grid.bay_name(0, place[0])}, {grid.bay_name(1, place[1])})",
        model.building.pisos[index].slab,
        replace(model.materials, cover=COVER),
        spanning,
        SlabLoads(floor.slab_weight, on_slab["D"], on_slab["L"], max(on_slab["Lr"], hail)),
    )


def _cantilever(model: Model, index: int, overhang: Overhang, behind: SlabTask, plate: TwoWay) -> PlacedCantilever:
    """Measured from its beam's axis, so that its moment is also the one that the panel behind must balance."""
    grid, storey, site = model.grid, model.building.pisos[index], model.building.sitio
    edge, given, on_slab = overhang.edge, overhang.given, model.floors[index].area_loads
    above = [each.box for plan in model.plans[index + 1 : index + 2] for each in plan.overhangs]
    is_open = on_slab["S"] > 0 and not any(box.overlaps(overhang.box) for box in above)
    hail = on_slab["S"] + EAVES_SURCHARGE * is_open
    live, roof = (balcony_load(storey.live_load), 0.0) if given.balcon else (on_slab["L"], on_slab["Lr"])
    # The partitions behind may never be built, so they steady nothing.
    span, steadying = plate.panel.spans[1 - edge.axis], behind.loads.dead - storey.paredes
    backing = slab_overhang.Backing(
        span, min(plate.panel.spans), steadying * plate.restraint(storey.slab, root_side(overhang))
    )
    spanning = slab_overhang.Overhang(
        given.longitud, given.fachada, elastic_spectrum(site), site.importance, backing=backing
    )
    name = f"L{index + 1} volado {grid.labels[1 - edge.axis][edge.line]}({grid.bay_name(edge.axis, edge.bay)})"
    loads = replace(behind.loads, live=live, roof=max(roof, hail))
    design = design_slab(replace(behind, name=name, spanning=spanning, loads=loads))
    return PlacedCantilever(design, overhang, 1 - edge.axis, spanning.back_reach(design, steadying))


def _with_opposite(ours: PlacedCantilever, every: Sequence[PlacedCantilever], partitions: float) -> PlacedCantilever:
    """Two cantilevers on opposite sides of one panel make more of it hog than either does alone."""
    task, key = ours.design.task, (ours.overhang.edge.panel, ours.axis)
    other = next((each for each in every if each is not ours and (each.overhang.edge.panel, each.axis) == key), None)
    if other is None or not isinstance(task.spanning, slab_overhang.Overhang):
        return ours
    moment = other.design.directions["x"].top.moment
    return replace(ours, back_reach=task.spanning.back_reach(ours.design, task.loads.dead - partitions, moment))


def _design_together(tasks: Mapping[Place, SlabTask], alone: Mapping[Place, TwoWay]) -> dict[Place, SlabDesign]:
    """A solid band adds weight, and so moment for the neighbours: repeats until no band grows."""
    bands = dict.fromkeys(tasks, 0.0)
    designs: dict[Place, SlabDesign] = {}
    while True:
        hogging = {
            place: alone[place].own_hogging(task.slab, loads_with_band(Worksheet(), task, bands[place]))
            for place, task in tasks.items()
        }
        for place, task in tasks.items():
            brought = [
                hogging[beyond(place, axis, end)][axis] if edge.is_shared else 0.0
                for (axis, end), edge in zip(SIDES, alone[place].panel.edges, strict=True)
            ]
            spanning = replace(alone[place], neighbours=(max(brought[:2]), max(brought[2:])))
            if place not in designs or designs[place].task.spanning != spanning:
                designs[place] = design_slab(replace(task, spanning=spanning))
        if all(designs[place].band <= band for place, band in bands.items()):
            return designs
        bands = {place: max(band, designs[place].band) for place, band in bands.items()}


def _top_reach(
    place: Place, side: int, spannings: Mapping[Place, TwoWay], cantilevers: Sequence[PlacedCantilever]
) -> float:
    (axis, end), panel = SIDES[side], spannings[place].panel
    meeting = (place, beyond(place, axis, end)) if panel.edges[side].is_shared else (place,)
    own = panel.edges[side].width / 2 + TOP_SHARE * max(spannings[each].clear_spans[axis] for each in meeting)
    anchored = [c.back_reach for c in cantilevers if (c.overhang.edge.panel, root_side(c.overhang)) == (place, side)]
    return min(max([own, *anchored]), panel.spans[axis])
