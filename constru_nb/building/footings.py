"""The foundation: a pad under every column, with the straps and ties between them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from constru_nb.building import foundation_layout as layout
from constru_nb.building.columns import MOMENTS, SHEARS, BeamLines, ColumnStack
from constru_nb.building.foundation_layout import Reach
from constru_nb.building.grid import Place, place_name
from constru_nb.building.load_cases import Combinations, LoadCases
from constru_nb.building.model import Model
from constru_nb.building.ties import Tie, TieLoads, tie_between_pads, ties_on_stubs
from constru_nb.calc.check import Rule
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318.detailing import EXPOSURES
from constru_nb.codes.nec_cg.loads import REINFORCED_CONCRETE
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.sheets.footing.design import FootingDesign, FootingTask, design_footing
from constru_nb.sheets.footing.group import Link, design_group, with_dead_load
from constru_nb.sheets.footing.housing import with_pad_minima, with_tie_minima
from constru_nb.sheets.footing.pad import BaseLoads
from constru_nb.sheets.footing.soil import Ground, SoilLoads
from constru_nb.sheets.footing.strap import StrapDesign
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS
from constru_nb.sheets.site import Spectrum

EDGE_COVER = Rule(
    "recubrimiento_lindero",
    "Recubrimiento de los arranques en el lindero",
    ("r_min", "r"),
    "mm",
    ACI_318_14_PRACTICE,
    "aumente materiales.recubrimiento",
    detailing=True,
)
_THICKEST_THIN_BAR = 16


@dataclass(frozen=True)
class Foundation:
    """Empty when the soil's allowable pressure is not given. A pad's own axes point to its property lines."""

    pads: Mapping[Place, FootingDesign] = field(default_factory=dict)
    straps: Mapping[Reach, StrapDesign] = field(default_factory=dict)
    ties: tuple[Tie, ...] = ()
    boundaries: Mapping[tuple[int, int], float] = field(default_factory=dict)

    @property
    def thickest(self) -> float:
        """Pad tops are level. This pad reaches the founding depth, and the others stand on lean concrete."""
        return max((each.pad.thickness for each in self.pads.values()), default=0.0)

    @property
    def calculations(self) -> Iterator[Calculation]:
        for members in (self.pads.values(), self.straps.values(), self.ties):
            yield from (member.calculation for member in members)


def base_loads(cases: LoadCases, combinations: Combinations, member: int) -> BaseLoads:
    """The opposite of the forces on the column's foot, with each moment signed like the shear that causes it."""
    forces = cases.end_forces(combinations, member)
    moments = forces[:, MOMENTS[0]] * (-1, 1)
    return BaseLoads(combinations.names, combinations.gravity[:, 0], forces[:, 0], moments, -forces[:, SHEARS])


def _task(model: Model, cases: LoadCases, soil: Ground, stack: ColumnStack) -> FootingTask:
    grid, place, section, service = model.grid, stack.place, stack.lowest.section, cases.service
    senses, room = layout.outward(grid, place), layout.room(model, place)
    mirror = np.where(senses, senses, 1)

    def loads(combinations: Combinations) -> BaseLoads:
        found = base_loads(cases, combinations, grid.column(grid.storeys[0], place))
        return replace(found, moments=found.moments * mirror, shears=found.shears * mirror)

    sets = map(loads, (service.where(~service.is_seismic), service.where(service.is_seismic), cases.strength))
    name = f"P-{place_name(place)}"
    task = FootingTask(name, section.sides, section.diameter, min(room), model.materials, soil, SoilLoads(*sets))
    if any(senses):
        return replace(task, flush=(bool(senses[0]), bool(senses[1])), largest_side=None, room=room)
    return task


def _link(model: Model, places: Sequence[Place], reach: Reach, loads: TieLoads) -> Link:
    """As wide as the narrower column, so that it cannot cross a property line that it runs along."""
    grid, (first, second) = model.grid, map(places.index, reach.places)
    balanced = tuple(index for index in (first, second) if layout.outward(grid, places[index])[reach.axis])
    width = min(model.column_sides(0, place)[1 - reach.axis] for place in reach.places)
    return Link(reach.name(grid, "VE"), (first, second), balanced, reach.axis, reach.span(grid), width, loads.on(reach))


def design_foundation(
    model: Model, spectrum: Spectrum, cases: LoadCases, lines: BeamLines, stacks: Sequence[ColumnStack]
) -> Foundation:
    grid, site, structure = model.grid, model.building.sitio, model.building.estructura
    if site.q_admisible is None:
        return Foundation()
    soil = Ground(site.q_admisible, site.q_admisible_sismo or site.q_admisible, site.desplante)
    boundaries, strapped = layout.boundaries(model), layout.strap_reaches(grid)
    tasks = {stack.place: _task(model, cases, soil, stack) for stack in stacks}
    loads = TieLoads(spectrum, {place: float(task.loads.factored.axial.max()) for place, task in tasks.items()})
    ties = list(ties_on_stubs(model, cases, loads, lines))
    if (section := structure.cadenas) and not grid.stub:
        for reach in (reach for reach in layout.tie_reaches(grid) if reach not in strapped):
            ties.append(tie_between_pads(model, loads, reach, section))
            half = REINFORCED_CONCRETE * section.first * section.second * reach.span(grid) / 2
            tasks |= {place: with_dead_load(tasks[place], half) for place in reach.places}
    pads, straps = design_group(list(tasks.values()), [_link(model, list(tasks), each, loads) for each in strapped])
    pads = [_with_edge_cover(each, stack) for each, stack in zip(pads, stacks, strict=True)]
    found = Foundation(
        dict(zip(tasks, pads, strict=True)), dict(zip(strapped, straps, strict=True)), tuple(ties), boundaries
    )
    if structure.sistema not in HOUSING_SYSTEMS:
        return found
    return _with_housing_minima(model, replace(found, pads={p: _widened(model, found.pads, p) for p in found.pads}))


def _with_edge_cover(design: FootingDesign, stack: ColumnStack) -> FootingDesign:
    """At a property line the starters have only their column's cover: enough for a face that is formed."""
    if not any(design.task.flush):
        return design
    sheet, cover, (_, thin, thick) = Worksheet(design.task.name), design.task.materials.cover, EXPOSURES["intemperie"]
    section = stack.lowest.section
    sheet.add(design.calculation.blocks)
    sheet.heading("Cara del lindero, que se encofra")
    sheet.check(EDGE_COVER, thin, cover, "estribos")
    if section.diameter > _THICKEST_THIN_BAR:
        sheet.check(EDGE_COVER, thick, cover + section.hoop / 1000, "varillas")
    return replace(design, calculation=sheet.finish())


def _widened(model: Model, pads: Mapping[Place, FootingDesign], place: Place) -> FootingDesign:
    """With a low R, a light column needs a wide pad not to overturn: it may take the room that its neighbours leave."""
    design = pads[place]
    if design.calculation.passes or not design.task.largest_side:
        return design
    wider = design_footing(replace(design.task, largest_side=layout.spare_side(model, pads, place)))
    return wider if wider.calculation.passes else design


def _with_housing_minima(model: Model, found: Foundation) -> Foundation:
    depth = model.building.sitio.desplante

    def underside(tie: Tie) -> float | None:
        """Between pads, a tie's top is level with theirs."""
        return None if model.grid.stub else depth - found.thickest + tie.section.second

    def strap_underside(reach: Reach) -> float:
        return depth - found.thickest + max(found.pads[place].pad.thickness for place in reach.places)

    pads = {place: replace(pad, calculation=with_pad_minima(pad, depth)) for place, pad in found.pads.items()}
    straps = {
        reach: replace(strap, calculation=with_tie_minima(strap.calculation, strap.task.cover, strap_underside(reach)))
        for reach, strap in found.straps.items()
    }
    ties = (replace(tie, calculation=with_tie_minima(tie.calculation, tie.cover, underside(tie))) for tie in found.ties)
    return replace(found, pads=pads, straps=straps, ties=tuple(ties))
