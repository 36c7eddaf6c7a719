"""The lateral strength of each storey, from the sway mechanism of its designed members."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.columns import SHEARS, BeamLines, ColumnStack
from constru_nb.building.grid import BELOW_GROUND, Place
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.codes.nec_vivienda.shear import LATERAL_STRENGTH
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.column.slenderness import AXES
from constru_nb.sheets.sway_strength import beam_moments, column_moment, column_shear, share_joint


@dataclass(frozen=True, slots=True)
class ColumnShare:
    """Pairs are foot and head."""

    name: str
    line: int
    own_moments: tuple[float, float]
    moments: tuple[float, float]
    shear_strength: float
    shear: float


@dataclass(frozen=True)
class StoreyStrength:
    """In the weaker sense of sway."""

    storey: int
    axis: int
    columns: tuple[ColumnShare, ...]
    demand: float
    strength: float
    calculation: Calculation


def storey_strength(
    model: Model, seismic: Seismic, lines: BeamLines, stacks: Sequence[ColumnStack], storey: int, axis: int
) -> StoreyStrength:
    name = "Pedestales" if storey == BELOW_GROUND else f"Piso {storey + 1}"
    sheet, height, direction = Worksheet(f"{name}, {AXES[axis]}"), model.grid.height(storey), seismic.directions[axis]
    shears = direction.lateral.shears * direction.second_order
    standing = [stack for stack in stacks if storey in stack.columns]
    senses = [
        [_share(model, lines, shears, stack, storey, axis, forward) for stack in standing] for forward in (True, False)
    ]
    columns = min(senses, key=lambda shares: round(sum(each.shear for each in shares), 3))
    shown = max(columns, key=lambda each: round(each.shear, 3))
    ends = {"M_pie": shown.moments[0], "M_cab": shown.moments[1]}
    sheet.step(housing.COLUMN_SHARE, "", shown.name, H=height, phiV_n=shown.shear_strength, **ends)
    strength = sheet.step(housing.STOREY_STRENGTH, V_col_i=np.array([each.shear for each in columns]))
    demand = sheet.value("V_base", "Cortante sísmico de este piso, con P-Δ", shears[max(storey, 0)], "kN", STATICS)
    sheet.check(LATERAL_STRENGTH, demand, strength)
    if storey != BELOW_GROUND and model.plans[storey].roof:
        # With no diaphragm, a frame cannot borrow strength from its neighbours.
        for line in sorted({each.line for each in columns}):
            members = [model.grid.column(storey, stack.place) for stack in standing if stack.place[1 - axis] == line]
            taken = abs(direction.direct.end_forces[members, SHEARS[axis]].sum()) * direction.second_order
            own = min(sum(each.shear for each in shares if each.line == line) for shares in senses)
            sheet.check(LATERAL_STRENGTH, taken, own, f"solo el eje {model.grid.labels[1 - axis][line]}, sin diafragma")
    return StoreyStrength(storey, axis, tuple(columns), demand, strength, sheet.finish())


def _overhang_moment(model: Model, storey: int, place: Place, axis: int) -> float:
    """What the overhangs put on a joint with the earthquake, positive if it turns it as a forward sway does."""
    if storey == BELOW_GROUND:
        return 0.0
    turning = model.grid.node_numbers[storey + 1, *place], 4 - axis
    moment = sum(
        value * factor * patch.loads.get(case, 0.0)
        for patch in model.floors[storey].patches
        for node, component, value in patch.node_loads
        if (node, component) == turning
        for case, factor in SEISMIC_GRAVITY.items()
    )
    return -moment if axis else moment


def _share(
    model: Model, lines: BeamLines, shears: Floats, stack: ColumnStack, storey: int, axis: int, forward: bool
) -> ColumnShare:
    grid, column, line = model.grid, stack.columns[storey], stack.place[1 - axis]
    own = {index: [column_moment(each, axis, end) for end in (0, 1)] for index, each in stack.columns.items()}
    reached = {index: list(moments) for index, moments in own.items()}  # a footing limits nothing
    for index in reversed(own):
        beams = lines[index, axis, line]
        delivered = sum(
            beam_moments(beams.spans[span], forward, beams.geometry[span].on_columns)[end]
            for span, end in zip(beams.at(stack.place[axis]), (1, 0), strict=True)
            if span is not None
        )
        # An overhang drives the sway towards its side. Its help against the other is not counted.
        delivered -= max(_overhang_moment(model, index, stack.place, axis) * (1 if forward else -1), 0)
        if index + 1 in own:
            below, above = (shears[max(each, 0)] * grid.height(each) for each in (index, index + 1))
            shared = share_joint(own[index], reached[index + 1], (below, above), delivered)
            reached[index][1], reached[index + 1][0] = shared
        else:
            reached[index][1] = min(own[index][1], delivered)
    (foot, head), in_shear = reached[storey], column_shear(column, axis)
    shear = housing.COLUMN_SHARE.si(M_pie=foot, M_cab=head, H=grid.height(storey), phiV_n=in_shear)
    return ColumnShare(column.task.name, line, (own[storey][0], own[storey][1]), (foot, head), in_shear, shear)
