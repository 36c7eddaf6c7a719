"""Linear space frames with rigid floor diaphragms, by direct stiffness, factorised once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from constru_nb.mechanics.arrays import Floats, Ints
from constru_nb.mechanics.member import SpanLoads, Stiffness, fixed_end_forces, local_axes, local_stiffness

_MOVEMENTS = (
    "desplazarse en X",
    "desplazarse en Y",
    "desplazarse en Z",
    "girar sobre X",
    "girar sobre Y",
    "girar sobre Z",
)
_IN_PLANE = [0, 1, 5]
_SMALLEST_PIVOT = 1e-11  # of a matrix scaled to a unit diagonal


class UnstableError(ValueError):
    """The structure is a mechanism."""


@dataclass(frozen=True)
class Diaphragm:
    """Nodes that move in plan as one rigid body, described by ux, uy and rz at `centre`."""

    nodes: Sequence[int]
    centre: tuple[float, float]


@dataclass(frozen=True)
class Solution:
    """One load case: [node, 6] in global axes, [diaphragm, 3], and [member, 12] acting on the member in its axes."""

    displacements: Floats
    floor_displacements: Floats
    end_forces: Floats
    reactions: Floats


class Frame:
    def __init__(
        self,
        nodes: Floats,
        members: Ints,
        stiffnesses: Sequence[Stiffness],
        restraints: np.ndarray,
        diaphragms: Sequence[Diaphragm] = (),
    ) -> None:
        """`members` holds pairs of node indices; `restraints` is a boolean [node, 6]."""
        self.nodes, self.members, self._restraints = nodes, members, restraints
        self._floor_count = len(diaphragms)
        chord = nodes[members[:, 1]] - nodes[members[:, 0]]
        self.lengths: Floats = np.linalg.norm(chord, axis=1)
        self._axes = local_axes(chord / self.lengths[:, None])
        self._rotation = np.zeros((len(members), 12, 12))
        for block in range(0, 12, 3):
            self._rotation[:, block : block + 3, block : block + 3] = self._axes
        rigidities = np.array([(s.axial, s.torsion, s.bending_y, s.bending_z) for s in stiffnesses])
        self._force_from_global = local_stiffness(self.lengths, rigidities) @ self._rotation
        self._dofs = (6 * members[:, :, None] + np.arange(6)).reshape(-1, 12)
        self._expand, self._free = self._constraints(diaphragms)
        self._factorise((self._expand.T @ self._assemble() @ self._expand).tocsc())

    def solve(
        self, span_loads: SpanLoads | None = None, floor_loads: Floats | None = None, node_loads: Floats | None = None
    ) -> Solution:
        """`floor_loads` is [diaphragm, 3] at each centre; `node_loads` is [node, 6]."""
        applied = np.zeros(self.nodes.size * 2) if node_loads is None else node_loads.ravel()
        clamped = np.zeros((len(self.members), 12))
        if span_loads is not None:
            clamped = fixed_end_forces(span_loads, self.lengths, self._axes)
        loads = self._expand.T @ (applied - self._at_nodes(clamped))
        if floor_loads is not None:
            loads[: 3 * self._floor_count] += floor_loads.ravel()
        unknowns = self._scale * self._factors.solve(self._scale * loads)
        displacements = self._expand @ unknowns
        end_forces = np.einsum("mij,mj->mi", self._force_from_global, displacements[self._dofs]) + clamped
        reactions = (self._at_nodes(end_forces) - applied).reshape(-1, 6) * self._restraints
        floors = unknowns[: 3 * self._floor_count].reshape(-1, 3)
        return Solution(displacements.reshape(-1, 6), floors, end_forces, reactions)

    def floor_flexibility(self) -> Floats:
        """Diaphragm movements per unit diaphragm load: the inverse of the condensed lateral stiffness."""
        count = 3 * self._floor_count
        scaled = self._factors.solve(self._scale[:, None] * np.eye(len(self._scale), count))
        return (self._scale[:, None] * scaled)[:count]

    def _at_nodes(self, end_forces: Floats) -> Floats:
        in_global = np.einsum("mji,mj->mi", self._rotation, end_forces)
        return np.bincount(self._dofs.ravel(), in_global.ravel(), self.nodes.size * 2).astype(float)

    def _assemble(self) -> sparse.csr_array:
        blocks = self._rotation.transpose(0, 2, 1) @ self._force_from_global
        rows, columns = np.repeat(self._dofs, 12, axis=1), np.tile(self._dofs, 12)
        size = self.nodes.size * 2
        return sparse.coo_array((blocks.ravel(), (rows.ravel(), columns.ravel())), shape=(size, size)).tocsr()

    def _constraints(self, diaphragms: Sequence[Diaphragm]) -> tuple[sparse.csr_array, Ints]:
        """The matrix from unknowns (diaphragms first) to nodal displacements, and the nodal unknowns."""
        free = ~self._restraints
        entries: list[tuple[Ints, int | Ints, float | Floats]] = []
        for index, diaphragm in enumerate(diaphragms):
            tied = np.asarray(diaphragm.nodes)
            if not free[tied[:, None], _IN_PLANE].all():
                raise ValueError("a node of a diaphragm is restrained in plan, or is in two diaphragms")
            free[tied[:, None], _IN_PLANE] = False
            dx, dy = (self.nodes[tied, :2] - diaphragm.centre).T
            ux, uy, rz = range(3 * index, 3 * index + 3)
            entries += [(6 * tied, ux, 1), (6 * tied, rz, -dy), (6 * tied + 1, uy, 1), (6 * tied + 1, rz, dx)]
            entries.append((6 * tied + 5, rz, 1))
        own = np.flatnonzero(free)
        entries.append((own, 3 * len(diaphragms) + np.arange(len(own)), 1.0))
        rows, columns, values = (
            np.concatenate(part) for part in zip(*(np.broadcast_arrays(*e) for e in entries), strict=True)
        )
        shape = (free.size, 3 * len(diaphragms) + len(own))
        return sparse.coo_array((values, (rows, columns)), shape=shape).tocsr(), own

    def _factorise(self, stiffness: sparse.csc_array) -> None:
        diagonal = stiffness.diagonal()
        self._scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1))
        scaled = (sparse.diags_array(self._scale) @ stiffness @ sparse.diags_array(self._scale)).tocsc()
        try:
            self._factors = splu(scaled, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
            stable = self._factors.U.diagonal().min() > _SMALLEST_PIVOT
        except RuntimeError:
            stable = False
        if not stable:
            raise UnstableError(f"la estructura es inestable: {self._free_movement(scaled)} sin resistencia")

    def _free_movement(self, scaled: sparse.csc_array) -> str:
        """The largest component of the mechanism, found by inverse iteration."""
        shifted = splu((scaled + 1e-9 * sparse.eye_array(scaled.shape[0])).tocsc())
        mechanism = np.random.default_rng(0).random(scaled.shape[0])
        for _ in range(3):
            mechanism = shifted.solve(mechanism / np.abs(mechanism).max())
        unknown = int(np.abs(mechanism).argmax())
        if unknown < 3 * self._floor_count:
            return f"el piso {unknown // 3 + 1} puede {_MOVEMENTS[_IN_PLANE[unknown % 3]]}"
        node, movement = divmod(int(self._free[unknown - 3 * self._floor_count]), 6)
        place = "; ".join(f"{coordinate:g}".replace(".", ",") for coordinate in self.nodes[node])
        return f"el nudo en ({place}) m puede {_MOVEMENTS[movement]}"


def beam_diagrams(
    end_forces: Floats, loads: SpanLoads | None, members: Ints, stations: Floats
) -> tuple[Floats, Floats]:
    """Shear and sagging moment [member, station] of level `members`, at distances `stations` from the first node."""
    shear = np.repeat(end_forces[members, 2, None], stations.shape[1], axis=1)
    moment = end_forces[members, 4, None] + shear * stations
    if loads is not None:
        acting, position = loads.on(members)
        force, lever_moment = acting.before(stations[position])
        cells = (position[:, None] * stations.shape[1] + np.arange(stations.shape[1])).ravel()
        for diagram, part in ((shear, force), (moment, lever_moment)):
            diagram -= np.bincount(cells, part.ravel(), diagram.size).reshape(diagram.shape)
    return shear, moment
