"""What NEC-SE-VIVIENDA asks of a frame house as a whole: scope, layout, column orientation and lateral strength."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.columns import BeamLines, ColumnStack
from constru_nb.building.mechanism import StoreyStrength, storey_strength
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds import systems
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets.column.slenderness import AXES
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS
from constru_nb.sheets.house_forces import HouseShear
from constru_nb.sheets.house_scope import FloorOpenings, HouseScope, HouseShape, check_house, is_dwelling

_WATER = 1000 * GRAVITY


@dataclass(frozen=True)
class Housing:
    scope: HouseScope
    shear: HouseShear
    limits: Calculation
    layout: Calculation
    orientation: tuple[Calculation, ...]
    strengths: tuple[StoreyStrength, ...]

    @property
    def calculations(self) -> tuple[Calculation, ...]:
        return self.limits, self.layout, *self.orientation, *(each.calculation for each in self.strengths)

    @property
    def values(self) -> dict[str, Quantity]:
        values = {"C": Quantity(self.shear.c), "V_simplificado": Quantity.from_si(self.shear.simplified, "kN")}
        for axis, name in enumerate("xy"):
            strengths = [each.strength for each in self.strengths if each.axis == axis and each.storey >= 0]
            values[f"VMR_{name}"] = Quantity.from_si(np.array(strengths), "kN")
        return values


def check_housing(model: Model, seismic: Seismic, lines: BeamLines, stacks: Sequence[ColumnStack]) -> Housing | None:
    """None for a system that is not of NEC-SE-VIVIENDA."""
    system = model.building.estructura.sistema
    if system not in HOUSING_SYSTEMS:
        return None
    layout, shape = Worksheet("Vivienda"), _shape(model, seismic)
    scope = check_house(layout, system, shape)
    orientation = tuple(_orientation(model, index) for index in range(len(model.floors)))
    strengths = tuple(
        storey_strength(model, seismic, lines, stacks, storey, axis) for storey in model.grid.storeys for axis in (0, 1)
    )
    return Housing(scope, seismic.house_shears[0], _limits(model, seismic), layout.finish(), orientation, strengths)


def _limits(model: Model, seismic: Seismic) -> Calculation:
    """Those of NEC-SE-DS on a system of limited ductility."""
    sheet, system = Worksheet("Vivienda"), seismic.system
    sheet.check(systems.STOREYS, len(model.floors), system.most_storeys or 0)
    sheet.check(systems.ORDINARY_IMPORTANCE, seismic.reduction.importance, 1)
    sheet.check(systems.SPAN, model.grid.longest_span(), system.longest_span or 0)
    sheet.check(systems.DWELLINGS, 1, is_dwelling(model.building.sitio.uso, model.building.pisos))
    return sheet.finish()


def _shape(model: Model, seismic: Seismic) -> HouseShape:
    building, grid, top = model.building, model.grid, model.plans[-1]
    floors = [
        FloorOpenings(f"piso {index + 1}", float(area), [share * area for share in shares])
        for index, (area, shares) in enumerate(zip(grid.areas, seismic.regularity.shape.openings, strict=True))
        if not model.plans[index].roof
    ]
    plan = [float(np.diff(grid.outer_lines(axis)[:, 0])[0]) for axis in (0, 1)]
    return HouseShape(
        storey_heights=grid.heights.tolist(),
        ridge=float(grid.levels[-1]) + top.ridge_height if top.roof else None,
        longest_span=grid.longest_span(),
        plan=(plan[0], plan[1]),
        floors=floors,
        interrupted=[],  # the input refuses a column that does not reach the foundation
        importance=seismic.reduction.importance,
        is_dwelling=is_dwelling(building.sitio.uso, building.pisos),
        roof_tank=sum(tank.peso for storey in building.pisos for tank in storey.tanques) / _WATER,
        ground=building.terreno,
    )


def _orientation(model: Model, index: int) -> Calculation:
    """A square column counts in both directions."""
    sheet = Worksheet(f"Piso {index + 1}")
    columns = [model.column_sides(index, place) for place in model.grid.places(index)]
    for axis, name in enumerate(AXES):
        count = sum(sides[axis] >= sides[1 - axis] - 1e-9 for sides in columns)
        note = f"piso {index + 1}, {count} de {len(columns)} en {name}"
        sheet.check(housing.ORIENTATION, housing.ORIENTED_SHARE, count / len(columns), note)
    return sheet.finish()
