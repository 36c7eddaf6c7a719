"""A pad footing under every column."""

from constru_nb.building.columns import MOMENTS, SHEARS, ColumnStack
from constru_nb.building.grid import place_name
from constru_nb.building.load_cases import Combinations, LoadCases
from constru_nb.building.model import Model
from constru_nb.sheets.footing import FootingDesign, FootingTask, design_footing
from constru_nb.sheets.footing_pad import BaseLoads
from constru_nb.sheets.footing_soil import Ground, SoilLoads

_LARGEST_PAD = 6.0


def ground(model: Model) -> Ground | None:
    site = model.building.sitio
    if site.q_admisible is None:
        return None
    return Ground(site.q_admisible, site.q_admisible_sismo or site.q_admisible, site.desplante)


def base_loads(cases: LoadCases, combinations: Combinations, member: int) -> BaseLoads:
    """The opposite of the forces on the column's foot, with each moment signed like the shear that causes it."""
    forces = cases.end_forces(combinations, member)
    moments = forces[:, MOMENTS[0]] * (-1, 1)
    return BaseLoads(combinations.names, combinations.gravity[:, 0], forces[:, 0], moments, -forces[:, SHEARS])


def footing_under(model: Model, cases: LoadCases, soil: Ground, stack: ColumnStack) -> FootingDesign:
    grid, place, section = model.grid, stack.place, stack.lowest.section
    service = cases.service
    sets = (service.where(~service.is_seismic), service.where(service.is_seismic), cases.strength)
    gravity, seismic, factored = (base_loads(cases, each, grid.column(grid.storeys[0], place)) for each in sets)
    # No pad reaches past the middle of a span, so no two overlap.
    largest = min(_LARGEST_PAD, *(span for axis in (0, 1) for span in grid.bays_beside(axis, place[axis])))
    loads = SoilLoads(gravity, seismic, factored)
    name = f"P-{place_name(place)}"
    return design_footing(FootingTask(name, section.sides, section.diameter, largest, model.materials, soil, loads))
