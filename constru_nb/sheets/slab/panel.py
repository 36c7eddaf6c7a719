"""A panel on four beams, and its least depth."""

from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb.calc.reference import GEOMETRY, MECHANICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.sheets.slab.section import Slab, solid_depth


@dataclass(frozen=True, slots=True)
class Edge:
    """One side of a panel, and its beam.

    `span` is the beam's, between whatever holds it up, and `strip` is the width of slab that goes with it. A side
    `is_shared` if another panel meets it anywhere, and `is_continuous` if that is so from end to end.
    """

    width: float
    depth: float
    span: float
    strip: float
    is_continuous: bool
    is_shared: bool

    def rigidity(self, slab_depth: float) -> float:
        """The width of solid slab that is as stiff as the beam."""
        return self.width * self.depth**3 / slab_depth**3


@dataclass(frozen=True, slots=True)
class Panel:
    """`edges` are at the start and the end of the span along X, and then of that along Y."""

    spans: tuple[float, float]
    edges: tuple[Edge, ...]

    def ends(self, axis: int) -> Sequence[Edge]:
        return self.edges[2 * axis : 2 * axis + 2]

    @property
    def continuous_ends(self) -> tuple[int, int]:
        along_x, along_y = (sum(edge.is_continuous for edge in self.ends(axis)) for axis in (0, 1))
        return along_x, along_y

    @property
    def shared_ends(self) -> tuple[int, int]:
        along_x, along_y = (sum(edge.is_shared for edge in self.ends(axis)) for axis in (0, 1))
        return along_x, along_y

    @property
    def beam_width(self) -> float:
        """The narrowest, which gives the longest clear spans and the least relief at a face."""
        return min(edge.width for edge in self.edges)


def regular_panel(spans: tuple[float, float], continuous_ends: tuple[int, int], width: float, depth: float) -> Panel:
    """On four equal beams, among panels like itself."""
    held = [(axis, side < continuous_ends[axis]) for axis in (0, 1) for side in (0, 1)]
    return Panel(spans, tuple(Edge(width, depth, spans[1 - axis], spans[axis] / (2 - on), on, on) for axis, on in held))


def check_depth(sheet: Worksheet, slab: Slab, panel: Panel, f_y: float) -> None:
    short, long = sorted(span - panel.beam_width for span in panel.spans)
    beta = sheet.value("beta", "Luz libre larga sobre luz libre corta", long / short, "", GEOMETRY)
    if beta > aci.MOST_TWO_WAY_RATIO:
        axis = panel.spans.index(min(panel.spans))
        ends = panel.continuous_ends[axis]
        ratio = (aci.RIBBED_SPAN_RATIOS if slab.is_ribbed else aci.SOLID_SPAN_RATIOS)[ends]
        least = sheet.step(
            aci.ONE_WAY_DEPTH, "", f"extremos continuos: {ends}", L=panel.spans[axis], n_L=ratio, f_y=f_y
        )
        sheet.check(aci.DEPTH, least, slab.depth)
        return
    depth = solid_depth(sheet, slab)
    stiffness = sum(edge.rigidity(depth) / edge.strip for edge in panel.edges) / 4
    alpha = sheet.value(
        "alpha_fm", "Inercia de viga sobre inercia de su franja de losa, promedio", stiffness, "", MECHANICS
    )
    sheet.check(aci.DEPTH, sheet.step(aci.TWO_WAY_DEPTH, l_n=long, f_y=f_y, beta=beta, alpha_fm=alpha), depth)
