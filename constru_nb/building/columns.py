"""Design of every column and check of every joint, from the roof down."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.building.beams import BeamLine
from constru_nb.building.grid import ABSENT, BELOW_GROUND, Place, oriented, place_name
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.building.seismic import Seismic
from constru_nb.building.system_checks import column_rules
from constru_nb.calc.worksheet import Calculation
from constru_nb.codes.aci318.joints import JOINT_HOOK
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.column.design import ColumnDesign, ColumnTask, design_column
from constru_nb.sheets.column.slenderness import AXES, ColumnLoads
from constru_nb.sheets.joint.design import JointBeams, JointColumns, beam_strength, check_joint

# End force components of a column, whose local y and z are the global X and Y: [end, axis].
MOMENTS = np.array([[5, 4], [11, 10]])
SHEARS = np.array([1, 2])

BeamLines = Mapping[tuple[int, int, int], BeamLine]


@dataclass(frozen=True)
class ColumnStack:
    """The columns on one crossing, from the footing up, by storey. Each has the joint at its head, along X and Y."""

    place: Place
    columns: Mapping[int, ColumnDesign]
    joints: Mapping[int, tuple[Calculation, Calculation]]
    extension: float  # above the last beam, for the hooks of its bars

    @property
    def lowest(self) -> ColumnDesign:
        return self.columns[min(self.columns)]


def design_stack(
    model: Model, seismic: Seismic, cases: LoadCases, lines: BeamLines, slab_steel: Sequence[float], place: Place
) -> ColumnStack:
    """Going down, each column supplies what the joint at its head lacks, and has no less steel than the one above."""
    grid = model.grid
    storeys = [index for index in grid.storeys if grid.column(index, place) != ABSENT]
    beams = {
        index: [_joint_beams(model, lines, slab_steel, index, place, axis) for axis in (0, 1)] for index in storeys
    }
    strengths = {index: [beam_strength(each) for each in pair] for index, pair in beams.items()}
    delivered = {index: (x.probable, y.probable) for index, (x, y) in strengths.items()}
    columns: dict[int, ColumnDesign] = {}
    joints: dict[int, tuple[Calculation, Calculation]] = {}
    for index in reversed(storeys):
        name, sides, above = (
            f"{index + 1}-{place_name(place)}",
            model.column_sides(index, place),
            columns.get(index + 1),
        )
        from_above = [[above.least_nominal_moment(axis, 0)] if above else [] for axis in (0, 1)]
        lacking_x, lacking_y = (strengths[index][axis].required_of_columns - sum(from_above[axis]) for axis in (0, 1))
        depths = [beam.section.depth for joint in beams[index] for beam in joint.each]
        task = ColumnTask(
            f"C{name}",
            sides,
            grid.height(index) - max(depths),
            model.materials,
            _column_loads(model, seismic, cases, index, place),
            # The first storey can hinge at its foot on a stub too, whatever the tie beams deliver.
            (delivered[index - 1] if index > 0 else (math.inf, math.inf), delivered[index]),
            (lacking_x, lacking_y),
            least_steel=above.section.bars.area if above else 0.0,
            rules=column_rules(model.building, grid, index),
            unbraced_height=grid.height(index) - min(depths),
        )
        column = design_column(task)
        if not above:
            column, extension = _anchored_at_the_top(column, max(depths))
        # A beam along one axis confines the faces whose width is the column's other side.
        faces = [joint.confined_faces(sides[1 - axis]) for axis, joint in enumerate(beams[index])]
        along_x, along_y = (
            check_joint(
                f"N{name}-{AXES[axis]}",
                beams[index][axis],
                strengths[index][axis],
                JointColumns(
                    depth=sides[axis],
                    width=sides[1 - axis],
                    hoop=column.section.hoop,
                    height=(grid.height(index) + grid.height(index + 1)) / 2 if above else None,
                    nominal_moments=[column.least_nominal_moment(axis, 1), *from_above[axis]],
                    confined_faces=(faces[axis], faces[1 - axis]),
                    depth_above=above.section.sides[axis] if above else None,
                    crossing=beams[index][1 - axis].weakest_section,
                ),
            )
            for axis in (0, 1)
        )
        columns[index], joints[index] = column, (along_x, along_y)
    return ColumnStack(place, dict(sorted(columns.items())), dict(sorted(joints.items())), extension)


def _anchored_at_the_top(column: ColumnDesign, beam_depth: float) -> tuple[ColumnDesign, float]:
    """With bars whose hooks fit in the last joint, if those serve; and how much deeper that joint would have to be."""
    task, materials = column.task, column.task.materials

    def lacking(diameter: int) -> float:
        hook = JOINT_HOOK.si(f_y=materials.f_y, f_c=materials.f_c, d_b=diameter / 1000)
        return max(round(float(hook) - (beam_depth - materials.cover), 6), 0.0)

    thinner = tuple(diameter for diameter in task.stock.bars if not lacking(diameter))
    if lacking(column.section.diameter) and thinner:
        other = design_column(replace(task, stock=task.stock._replace(bars=thinner)))
        strong_enough = all(other.least_nominal_moment(axis, 1) >= task.head_moments[axis] for axis in (0, 1))
        column = other if other.calculation.passes and strong_enough else column
    return column, round_up(lacking(column.section.diameter), 0.05)


def _joint_beams(
    model: Model, lines: BeamLines, slab_steel: Sequence[float], index: int, place: Place, axis: int
) -> JointBeams:
    support, across = place[axis], place[1 - axis]
    line = lines[index, axis, across]
    ending, starting = line.at(support)
    meeting = [(line.spans[n], line.spans[n].end) for n in (ending,) if n is not None]
    meeting += [(line.spans[n], line.spans[n].start) for n in (starting,) if n is not None]
    slabs = model.plans[index].slabs if index != BELOW_GROUND else ()
    beside = [n for n in (across - 1, across) if any(oriented(axis, bay, n) in slabs for bay in (support - 1, support))]
    first, *others = (
        JointBeams(
            span.line.section,
            top,
            span.line.bottom,
            1,
            max(each.demands.clear_span for each, _ in meeting),
            model.building.pisos[index].slab.depth if slabs else 0.0,
            slab_steel[index] if slabs else 0.0,
            tuple(model.grid.spans[1 - axis][n] - span.line.section.width for n in beside),
        )
        for span, top in meeting
    )
    if not others:
        return first
    shares_bars = meeting[0][0].line is meeting[1][0].line
    return replace(first, count=2) if shares_bars else replace(first, opposite=others[0])


def _column_loads(model: Model, seismic: Seismic, cases: LoadCases, index: int, place: Place) -> ColumnLoads:
    member, combinations = model.grid.column(index, place), cases.strength
    forces = cases.end_forces(combinations, member)
    along_x, along_y = (
        max(each.storeys[max(index, 0)].sway_magnifier, each.second_order) for each in seismic.directions
    )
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
