"""From a masonry house's input to its result."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.building.equilibrium import Balance
from constru_nb.building.gravity import CASES
from constru_nb.building.masonry import scope
from constru_nb.building.masonry.cells import Cell, place_cells
from constru_nb.building.masonry.footings import Foundation, StripFooting
from constru_nb.building.masonry.gravity import StoreyLoads, balances, take_down
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.lintels import Lintel, design_lintels
from constru_nb.building.masonry.piers import PierDesign, design_pier
from constru_nb.building.masonry.plan import Pier, Plan, Wall
from constru_nb.building.masonry.room import check_room
from constru_nb.building.masonry.seismic import Seismic, seismic_run
from constru_nb.building.masonry.shared_columns import with_steel
from constru_nb.building.masonry.storey_checks import Direction, check_direction, check_openings
from constru_nb.building.masonry.ties import TieColumn, heaviest, place_ties
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.result import Result
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.codes.nec_vivienda import strip_footings
from constru_nb.sheets.house_scope import check_house
from constru_nb.sheets.masonry.materials import material_checks, material_notices, unchecked_materials
from constru_nb.sheets.masonry.steel import Tie
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class MasonryHouseResult(Result):
    """`plans`, `loads` and `columns` go by storey, from the ground up."""

    house: MasonryHouseInput
    plans: tuple[Plan, ...]
    scope: Calculation
    materials: Calculation
    loads: tuple[StoreyLoads, ...]
    balances: tuple[Balance, ...]
    seismic: Seismic
    openings: tuple[Calculation, ...]
    directions: tuple[Direction, ...]
    piers: Mapping[Pier, PierDesign]
    columns: tuple[tuple[TieColumn, ...], ...]
    beams: Mapping[Wall, Tie]  # of confined walls, as built
    lintels: tuple[Lintel, ...]
    shared_columns: tuple[Calculation, ...]
    cells: tuple[Cell, ...]  # of reinforced walls, as built
    room: tuple[Calculation, ...]
    footings: tuple[StripFooting, ...]


def design_house(house: MasonryHouseInput) -> MasonryHouseResult:
    plans, masonry, layout = house.plans, house.materiales.masonry, Worksheet("Vivienda")
    found = check_house(layout, house.system, scope.shape(house))
    ties = place_ties(house)
    loads = take_down(house, ties)
    seismic = seismic_run(house, loads)
    walls = [wall for plan in plans for wall in plan.walls]
    piers = {
        pier: design_pier(house, wall, pier, loads[wall.storey], seismic, ties[wall.storey])
        for wall in walls
        for pier in wall.piers
    }
    strengths = {pier: each.lateral_strength for pier, each in piers.items()}
    directions = tuple(
        check_direction(house, index, axis, loads[index], response, strengths)
        for index, response in enumerate(seismic.storeys)
        for axis in (0, 1)
    )
    designs = {pier: each.design for pier, each in piers.items()}
    columns, shared = with_steel(ties, designs)
    cells = () if house.is_confined else tuple(place_cells(plans, designs, masonry))
    room = tuple(check_room(house, columns, cells))
    asked = {wall: [beam for pier in wall.piers if (beam := piers[pier].design.beam)] for wall in walls}
    concrete, materials = _materials(house)
    beams = {wall: heaviest(each) for wall, each in asked.items() if each}
    lintels = tuple(design_lintels(house, loads, concrete, beams))
    beams |= {each.wall: each.beam for each in lintels if house.is_confined}
    foundation = Foundation(house, concrete, loads[0].piers, seismic.piers)
    footings = tuple(foundation.footing(wall, _thickest_bar(wall, cells, columns[0])) for wall in plans[0].walls)
    openings = tuple(check_openings(wall, plans[wall.storey].height) for wall in walls if wall.openings)
    equilibrium = tuple(balances(loads))
    calculations = (
        *(layout.finish(), materials, *openings),
        *(each.calculation for each in directions),
        *(each.drift_work for each in seismic.storeys),
        *(each.design.calculation for each in piers.values()),
        *shared,
        *room,
        *(each.calculation for each in lintels),
        *(each.calculation for each in footings),
    )
    return MasonryHouseResult(
        template="vivienda_mamposteria",
        system=house.reader_system,
        values=_values(loads, seismic, directions, footings),
        texts={
            "suelo": seismic.spectrum.soil,
            "rige": seismic.shear.governing,
            "cimientos": [f.wall.name for f in footings],
        },
        checks=(*(check for each in calculations for check in each.checks), *(each.check for each in equilibrium)),
        notices=(
            *found.notices,
            *seismic.spectrum.notices,
            *material_notices(masonry),
            *scope.notices(house, directions),
        ),
        assumptions=tuple(scope.assumptions(house)),
        unchecked=(*scope.unchecked(house), *unchecked_materials(masonry), *found.unchecked),
        house=house,
        plans=plans,
        scope=calculations[0],
        materials=materials,
        loads=loads,
        balances=equilibrium,
        seismic=seismic,
        openings=openings,
        directions=directions,
        piers=piers,
        columns=tuple(columns),
        beams=beams,
        lintels=lintels,
        shared_columns=tuple(shared),
        cells=cells,
        room=room,
        footings=footings,
    )


def _materials(house: MasonryHouseInput) -> tuple[Materials, Calculation]:
    given, sheet = house.materiales, Worksheet("Materiales")
    sheet.add(material_checks(given.masonry).blocks)
    sheet.check(strip_footings.CONCRETE, strip_footings.LEAST_CONCRETE, given.fc)
    properties = hm.MODULUS.si(f_c=given.fc), hm.BLOCK_DEPTH_RATIO.si(f_c=given.fc)
    return Materials(given.fc, given.fy, given.masonry.cover, *properties), sheet.finish()


def _thickest_bar(wall: Wall, cells: Sequence[Cell], columns: Sequence[TieColumn]) -> int:
    sizes = [each.diameter for each in cells if not each.wall.storey and wall.holds(each.point)]
    sizes += [each.steel.bars.diameter for each in columns if each.steel and wall.holds(each.point)]
    return max(sizes, default=strip_footings.LEAST_STRIPS[1].dowel_diameter)


def _values(
    loads: Sequence[StoreyLoads], seismic: Seismic, directions: Sequence[Direction], footings: Sequence[StripFooting]
) -> dict[str, Quantity]:
    storeys, shear, reduction = seismic.storeys, seismic.shear, seismic.reduction
    values: dict[str, tuple[Any, str]] = {
        "Z": (seismic.spectrum.z, ""),
        "C": (shear.c, ""),
        "R": (reduction.r, ""),
        "phi_p": (reduction.phi_p, ""),
        "phi_e": (reduction.phi_e, ""),
        "W": (sum(each.weight for each in storeys), "kN"),
        "pesos": ([each.weight for each in storeys], "kN"),
        "V_simplificado": (shear.simplified, "kN"),
        "V_espectral": (shear.spectral, "kN"),
        "V": (shear.design, "kN"),
        "Fx": ([each.force for each in storeys], "kN"),
        "ancho_cimientos": ([each.width for each in footings], "m"),
        "altura_cimientos": ([each.depth for each in footings], "m"),
    }
    for axis, name in enumerate("xy"):
        ours = [each for each in directions if each.axis == axis]
        values |= {
            f"densidad_{name}": ([each.density for each in ours], ""),
            f"VMR_{name}": ([each.strength for each in ours], "kN"),
            f"es_{name}": ([each.eccentricity for each in ours], "m"),
            f"cm_{name}": ([each.mass_centre[axis] for each in storeys], "m"),
            f"cr_{name}": ([each.diaphragm.centre[axis] for each in storeys], "m"),
            f"deriva_{name}": ([each.drifts[axis] for each in storeys], ""),
        }
    for index, case in enumerate(CASES):
        values[f"reaccion_{case}"] = (sum(each.base[index] for each in loads[0].piers.values()), "kN")
    return {name: Quantity.from_si(*value) for name, value in values.items()}
