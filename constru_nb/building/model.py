"""The building as a frame: stiffness, masses, modes and gravity load cases."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from constru_nb.building import gravity
from constru_nb.building.floor_plan import FloorPlan
from constru_nb.building.frame import POISSON, are_columns, build_frame
from constru_nb.building.gravity import FloorLoads, Solids
from constru_nb.building.grid import ABSENT, BELOW_GROUND, Grid, Place
from constru_nb.building.input import BuildingInput
from constru_nb.building.layout import Layout, lay_out
from constru_nb.building.masses import Bodies, bodies
from constru_nb.building.patches import Patch, Row
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Frame, Solution
from constru_nb.mechanics.member import SpanLoads, Stiffness
from constru_nb.mechanics.modes import Modes, vibration_modes
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True)
class Loaded:
    span_loads: SpanLoads
    solution: Solution


@dataclass(frozen=True)
class Model:
    building: BuildingInput
    materials: Materials
    layout: Layout
    floors: tuple[FloorLoads, ...]
    buried: tuple[Patch, ...]
    frame: Frame
    bodies: Bodies
    modes: Modes

    @property
    def grid(self) -> Grid:
        return self.layout.grid

    @property
    def plans(self) -> tuple[FloorPlan, ...]:
        return self.layout.plans

    @property
    def weights(self) -> Floats:
        return np.array([floor.weight for floor in self.floors])

    @property
    def centres(self) -> Floats:
        return np.array([floor.centre for floor in self.floors])

    def widths(self, axis: int) -> Floats:
        """Each floor's size along `axis`."""
        return np.array([plan.outline.sides[axis] for plan in self.plans])

    def column_sides(self, storey: int, place: Place) -> Sides:
        return self.layout.sections[self.grid.column(storey, place)]

    def beam_sides(self, storey: int, axis: int, line: int, bay: int) -> Sides:
        return self.layout.sections[self.grid.beams_along(storey, axis)[line, bay]]

    @cached_property
    def whole_cases(self) -> Mapping[str, Loaded]:
        """Each gravity case that acts, on every panel."""
        return {case: self.gravity_case(case) for case in gravity.CASES if any(f.totals[case] for f in self.floors)}

    @property
    def gravity(self) -> Mapping[str, Solution]:
        return {case: each.solution for case, each in self.whole_cases.items()}

    def gravity_case(self, case: str, panels: np.ndarray | None = None) -> Loaded:
        """`panels` [storey, i, j] says which are loaded, if not all."""
        acting = [
            (patch, patch.loads.get(case, 0.0))
            for index, floor in enumerate(self.floors)
            for patch in floor.patches
            if panels is None or panels[index, *patch.panel] != patch.opposes
        ]
        if case != "D":
            return self.under(acting)
        return self.under([*acting, *((patch, patch.loads["D"]) for patch in self.buried)], self._column_rows())

    def under(self, acting: Iterable[tuple[Patch, float]], more: Iterable[Row] = ()) -> Loaded:
        rows, at_nodes = list(more), np.zeros((len(self.grid.nodes), 6))
        for patch, load in acting:
            if load:
                rows += [(member, start, end, a * load, b * load) for member, start, end, a, b in patch.rows]
                for node, component, value in patch.node_loads:
                    at_nodes[node, component] += value * load
        span_loads = SpanLoads.of(rows)
        return Loaded(span_loads, self.frame.solve(span_loads, node_loads=at_nodes))

    def _column_rows(self) -> Iterator[Row]:
        for member in np.flatnonzero(are_columns(self.grid)):
            weight = gravity.line_weight(self.layout.sections[member])
            yield int(member), 0, float(self.frame.lengths[member]), weight, weight

    @property
    def buried_weight(self) -> float:
        stubs = gravity.column_weights(self.layout, BELOW_GROUND).values()
        return sum(patch.size * patch.loads["D"] for patch in self.buried) + sum(stubs)

    def push(self, floor_loads: Floats) -> Solution:
        """The frame under loads [floor, 3] at each floor's centre of mass."""
        return self.frame.solve(floor_loads=self.bodies.loads(floor_loads))

    def mode(self, index: int) -> Solution:
        return self.frame.solve(floor_loads=self.bodies.masses * self.modes.shapes[index])

    def floor_movements(self, solution: Solution) -> Floats:
        """[floor, 3] at each centre of mass, from the mean movement of the first storey's foot."""
        nodes = self.grid.node_numbers[0][self.grid.has_column[0]]
        points, moved = self.grid.nodes[nodes, :2], solution.displacements[nodes, :2]
        arms = points - points.mean(axis=0)
        turn = (arms[:, 0] @ moved[:, 1] - arms[:, 1] @ moved[:, 0]) / (arms**2).sum()
        shift = moved.mean(axis=0) + turn * (self.centres - points.mean(axis=0))[:, ::-1] * (-1, 1)
        foot = np.column_stack([shift, np.full(len(shift), turn)])
        return self.bodies.mean_movements(solution.floor_displacements) - foot

    def movement(self, floors: Floats, axis: int, across: Floats | float) -> Floats:
        """Each floor's displacement along `axis` on the line at `across`, from floor movements [..., floor, 3]."""
        return floors[..., axis] + (1 if axis else -1) * floors[..., 2] * (across - self.centres[:, 1 - axis])

    def drifts(self, floors: Floats, axis: int, across: Floats | float) -> Floats:
        """Each storey's drift ratio along `axis`. `across` may differ by storey, and holds for its head and foot."""
        turn = (1 if axis else -1) * floors[..., 2]
        on_origin = self.movement(floors, axis, 0.0)
        return (np.diff(on_origin, prepend=0) + np.diff(turn, prepend=0) * across) / self.grid.heights

    def column_drifts(self, solution: Solution, axis: int) -> Floats:
        """The drift ratio [storey, i, j] of every column, and zero where there is none."""
        grid, drifts = self.grid, np.zeros(self.grid.columns.shape)
        feet, heads = grid.members[grid.columns[grid.columns != ABSENT]].T
        drifts[grid.has_column] = solution.displacements[heads, axis] - solution.displacements[feet, axis]
        return drifts / grid.heights[:, None, None]


def build_model(building: BuildingInput, materials: Materials, solids: Sequence[Solids] = ()) -> Model:
    """`solids` is by storey, and known only once the slabs are designed."""
    layout = lay_out(building)
    floors = tuple(
        gravity.floor_loads(building, layout, index, solids[index] if solids else {})
        for index in range(len(building.pisos))
    )

    @cache
    def stiffness(sides: Sides, is_column: bool) -> Stiffness:
        cracking = ds.COLUMN_CRACKING if is_column else ds.BEAM_CRACKING
        return Stiffness.rectangle(*sides, materials.modulus, POISSON, cracking)

    moving = bodies(layout, floors)
    stiffnesses = list(map(stiffness, layout.sections, are_columns(layout.grid).tolist()))
    frame = build_frame(layout.grid, stiffnesses, moving.diaphragms)
    modes = vibration_modes(frame.floor_flexibility(), moving.masses, moving.with_floor)
    buried = tuple(gravity.buried_patches(building, layout))
    return Model(building, materials, layout, floors, buried, frame, moving, modes)
