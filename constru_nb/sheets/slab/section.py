"""Solid and ribbed slabs: own weight, and the least depth for a panel on beams."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from constru_nb.calc.formula import Formula
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY, MECHANICS, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.inputs.fields import Choice, Measure, Reader

_KINDS = Choice({"alivianada": "nervada", "maciza": "maciza"})
_DEPTHS = {"alivianada": Measure("15 cm", "40 cm"), "maciza": Measure("8 cm", "40 cm")}

_formula = partial(
    Formula,
    units={
        "w_losa": ("kN/m2", "peso propio de la losa"),
        "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
        "gamma_b": ("kN/m3", "peso unitario del relleno entre nervios"),
        "h": ("m", "altura o espesor de la sección"),
        "t": ("m", "espesor de la loseta"),
        "b_n": ("m", "ancho del nervio"),
        "s_n": ("m", "distancia entre ejes de nervios"),
        "r_v": ("", "fracción de la planta que ocupan los bloques"),
        "y_g": ("m", "profundidad del centroide de la sección en T"),
        "h_eq": ("m", "espesor de la losa maciza de igual inercia"),
    },
)
SOLID_WEIGHT = _formula("w_losa = gamma_h * h", title="Peso de la losa maciza", reference=STATICS)
VOID_SHARE = _formula("r_v = ((s_n - b_n) / s_n)**2", title="Fracción aligerada", reference=GEOMETRY)
ONE_WAY_VOID_SHARE = _formula(
    "r_v = (s_n - b_n) / s_n", title="Fracción aligerada, nervios en una dirección", reference=GEOMETRY
)
RIBBED_WEIGHT = _formula(
    "w_losa = gamma_h * (t + (1 - r_v) * (h - t)) + gamma_b * r_v * (h - t)",
    title="Peso de la losa alivianada",
    reference=STATICS,
)
RIB_CENTROID = _formula(
    "y_g = (b_n * h**2 + (s_n - b_n) * t**2) / (2 * (b_n * h + (s_n - b_n) * t))",
    title="Centroide del nervio con su loseta",
    reference=GEOMETRY,
)
EQUIVALENT_DEPTH = _formula(
    "h_eq = (4 * (s_n * y_g**3 - (s_n - b_n) * (y_g - t)**3 + b_n * (h - y_g)**3) / s_n)**(1/3)",
    title="Espesor macizo de igual inercia",
    reference=MECHANICS,
)


@dataclass(frozen=True, slots=True)
class Slab:
    kind: str
    depth: float

    @property
    def is_ribbed(self) -> bool:
        return self.kind == "alivianada"

    def __str__(self) -> str:
        return f"{self.kind} de {significant(self.depth * 100)} cm"


@dataclass(frozen=True, slots=True)
class Ribs:
    width: float
    spacing: float
    topping: float
    two_way: bool


USUAL_RIBS = Ribs(0.10, 0.50, 0.05, two_way=True)


class SlabReader(Reader):
    def read(self, typed: Any) -> Slab:
        match = re.fullmatch(r"\s*(?:losa )?([^\W\d]+)\s*(?:de )?\s*([\d.,].*)", str(typed), re.IGNORECASE)
        if not match:
            raise ValueError(f'«{typed}» debe dar el tipo y el espesor, como "alivianada 20 cm" o "maciza 15 cm"')
        kind = _KINDS.read(match[1])
        return Slab(kind, _DEPTHS[kind].read(match[2]))


def own_weight(
    sheet: Worksheet,
    slab: Slab,
    ribs: Ribs = USUAL_RIBS,
    concrete: float = cg.REINFORCED_CONCRETE,
    fill: float = cg.LIGHT_BLOCK,
) -> float:
    if not slab.is_ribbed:
        return sheet.step(SOLID_WEIGHT, gamma_h=concrete, h=slab.depth)
    voids = sheet.step(VOID_SHARE if ribs.two_way else ONE_WAY_VOID_SHARE, s_n=ribs.spacing, b_n=ribs.width)
    return sheet.step(RIBBED_WEIGHT, gamma_h=concrete, gamma_b=fill, t=ribs.topping, r_v=voids, h=slab.depth)


def solid_depth(sheet: Worksheet, slab: Slab) -> float:
    """The depth of the solid slab that is as stiff."""
    if not slab.is_ribbed:
        return slab.depth
    rib = {"b_n": USUAL_RIBS.width, "s_n": USUAL_RIBS.spacing, "t": USUAL_RIBS.topping, "h": slab.depth}
    return sheet.step(EQUIVALENT_DEPTH, y_g=sheet.step(RIB_CENTROID, **rib), **rib)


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
