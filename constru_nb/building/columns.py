"""Design of every column and check of every joint, from the roof down."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.beams import BeamLine
from constru_nb.building.grid import Place
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.calc.worksheet import Calculation
from constru_nb.sheets.column import ColumnDesign, ColumnTask, design_column
from constru_nb.sheets.column_slenderness import AXES, ColumnLoads
from constru_nb.sheets.joint import JointBeams, JointColumns, beam_strength, check_joint, confined_faces

# End force components of a column, whose local y and z are the global X and Y: [end, axis].
MOMENTS = np.array([[5, 4], [11, 10]])
SHEARS = np.array([1, 2])

BeamLines = Mapping[tuple[int, int, int], BeamLine]


@dataclass(frozen=True)
class ColumnStack:
    """Bottom storey first; each column has the joint at its head, along X and along Y."""

    place: Place
    columns: tuple[ColumnDesign, ...]
    joints: tuple[tuple[Calculation, Calculation], ...]


def design_stack(
    model: Model, seismic: Seismic, cases: LoadCases, lines: BeamLines, slab_steel: Sequence[float], place: Place
) -> ColumnStack:
    """Going down, each column supplies what the joint at its head lacks, and has no less steel than the one above."""
    storeys = model.building.pisos
    beams = [
        [_joint_beams(model, lines, steel, index, place, axis) for axis in (0, 1)]
        for index, steel in enumerate(slab_steel)
    ]
    strengths = [[beam_strength(each) for each in pair] for pair in beams]
    delivered = [(math.inf, math.inf), *((x.probable, y.probable) for x, y in strengths)]
    columns: list[ColumnDesign] = []
    joints: list[tuple[Calculation, Calculation]] = []
    for index, storey in reversed(list(enumerate(storeys))):
        name, above = f"{index + 1}-{model.grid.place_name(place)}", columns[:1]
        from_above = [[upper.least_nominal_moment(axis, 0) for upper in above] for axis in (0, 1)]
        lacking_x, lacking_y = (strengths[index][axis].required_of_columns - sum(from_above[axis]) for axis in (0, 1))
        task = ColumnTask(
            f"C{name}",
            storey.columnas,
            storey.altura - storey.vigas.second,
            model.materials,
            _column_loads(model, seismic, cases, index, place),
            (delivered[index], delivered[index + 1]),
            (lacking_x, lacking_y),
            least_steel=sum(upper.section.bars.area for upper in above),
        )
        column = design_column(task)
        # A beam along one axis confines the faces whose width is the column's other side.
        faces = [
            confined_faces(joint.count, joint.section.width, storey.columnas[1 - axis])
            for axis, joint in enumerate(beams[index])
        ]
        along_x, along_y = (
            check_joint(
                f"N{name}-{AXES[axis]}",
                beams[index][axis],
                strengths[index][axis],
                JointColumns(
                    depth=storey.columnas[axis],
                    width=storey.columnas[1 - axis],
                    hoop=column.section.hoop,
                    height=(storey.altura + storeys[index + 1].altura) / 2 if above else None,
                    nominal_moments=[column.least_nominal_moment(axis, 1), *from_above[axis]],
                    confined_faces=(faces[axis], faces[1 - axis]),
                    depth_above=above[0].section.sides[axis] if above else None,
                ),
            )
            for axis in (0, 1)
        )
        columns.insert(0, column)
        joints.insert(0, (along_x, along_y))
    return ColumnStack(place, tuple(columns), tuple(joints))


def _joint_beams(model: Model, lines: BeamLines, slab_steel: float, index: int, place: Place, axis: int) -> JointBeams:
    storey, support, across = model.building.pisos[index], place[axis], place[1 - axis]
    spans = lines[index, axis, across].spans[max(support - 1, 0) : support + 1]
    bars = spans[0].line
    return JointBeams(
        bars.section,
        bars.supports[support],
        bars.bottom,
        len(spans),
        max(span.demands.clear_span for span in spans),
        storey.losa.depth,
        slab_steel,
        tuple(bay - storey.vigas.first for bay in model.grid.bays_beside(1 - axis, across)),
    )


def _column_loads(model: Model, seismic: Seismic, cases: LoadCases, index: int, place: Place) -> ColumnLoads:
    member, combinations = model.grid.columns[index, *place], cases.strength
    forces = cases.end_forces(combinations, member)
    along_x, along_y = (max(each.storeys[index].sway_magnifier, each.second_order) for each in seismic.directions)
    return ColumnLoads(
        combinations.names,
        combinations.is_seismic,
        axial=forces[:, [0, 6]] * (1, -1),
        sustained_axial=combinations.gravity[:, 0] * cases.gravity_forces[0, member, 0],
        gravity_moments=(combinations.gravity @ cases.gravity_forces[:, member])[:, MOMENTS],
        sway_moments=(combinations.lateral @ cases.lateral_forces[:, member])[:, MOMENTS],
        shears=forces[:, SHEARS],
        sway_magnifiers=(along_x, along_y),
    )
