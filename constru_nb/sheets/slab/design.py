"""Designs or checks a slab, however it spans."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar, Protocol, runtime_checkable

from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_cg.loads import REINFORCED_CONCRETE
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.slab.bars import SlabBars
from constru_nb.sheets.slab.loads import DEAD_WITH_BAND, SlabLoads
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.shear import ShearLine, check_shear
from constru_nb.sheets.slab.steel import Face, Layer, reinforce, shrinkage_steel

TOP_SHARE = 0.3  # of the clear span, that top bars cover from a face
_BAND_STEP = 0.20  # half a block

DETAILING = (
    "El acero inferior corre de apoyo a apoyo. El superior pasa de la cara de cada apoyo al menos 0,3 veces la mayor "
    "de las dos luces libres que llegan a él, y termina en gancho en los bordes. Entre dos paños va el mayor de sus "
    "dos armados."
)


@dataclass(frozen=True, slots=True)
class Demands:
    """On a one-metre strip along `axis`, "x" or "y"."""

    axis: str
    sagging: float
    hogging: float
    shear: ShearLine


class Spanning(Protocol):
    """How a slab reaches its supports."""

    is_cantilever: ClassVar[bool]

    @property
    def widest_band(self) -> float: ...

    def band_share(self, band: float) -> float: ...

    def check_depth(self, sheet: Worksheet, slab: Slab, f_y: float) -> None: ...

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        """The direction whose bars lie nearest the surfaces comes first."""


@dataclass(frozen=True, slots=True)
class SlabTask:
    """`bars` holds those that are given, by their input key. A `band` of None is for us to choose."""

    name: str
    slab: Slab
    materials: Materials
    spanning: Spanning
    loads: SlabLoads
    bars: Mapping[str, SlabBars] = field(default_factory=dict)
    band: float | None = None


@dataclass(frozen=True, slots=True)
class Direction:
    bottom: Layer
    top: Layer
    shear: float


@dataclass(frozen=True, slots=True)
class Trim:
    """A solid rib by a void's free edge, from beam to beam along `axis`, with `count` bars on top and as many below.

    `place` is that edge's distance from the panel's first beam along the other axis. The diameter is in millimetres.
    """

    axis: str
    place: float
    width: float
    count: int
    diameter: int

    def __str__(self) -> str:
        return f"{self.count}Ø{self.diameter}"


@runtime_checkable
class Finishing(Protocol):
    """A way of spanning with checks or bars that depend on the main bars."""

    def finish(
        self, sheet: Worksheet, task: SlabTask, loads: SlabLoads, directions: Mapping[str, Direction]
    ) -> tuple[Trim, ...]: ...


@dataclass(frozen=True, slots=True)
class SlabDesign:
    """`band` is the width of solid slab beside every support, from its face."""

    task: SlabTask
    directions: Mapping[str, Direction]
    shrinkage: SlabBars | None
    band: float
    calculation: Calculation
    trims: tuple[Trim, ...] = ()

    @property
    def top_steel(self) -> float:
        """The most that crosses a support, with the mesh."""
        mesh = self.shrinkage.area if self.shrinkage and self.task.slab.is_ribbed else 0.0
        return mesh + max(each.top.bars.area for each in self.directions.values())


def design_slab(task: SlabTask) -> SlabDesign:
    """The band grows until the ribs carry their shear. If no band does, the slab fails without one."""
    plain, needed = _with_band(task, task.band or 0.0)
    design = plain
    while needed and task.band is None:
        band = round_up(max(*needed, design.band + _BAND_STEP), _BAND_STEP)
        if band > task.spanning.widest_band + 1e-9:
            return plain
        design, needed = _with_band(task, band)
    return design


def _with_band(task: SlabTask, band: float) -> tuple[SlabDesign, list[float]]:
    """With the band that each direction whose ribs fail would need."""
    sheet, slab, materials, spanning = Worksheet(task.name), task.slab, task.materials, task.spanning
    sheet.heading("Espesor")
    spanning.check_depth(sheet, slab, materials.f_y)
    sheet.heading("Solicitaciones en una franja de un metro")
    loads = loads_with_band(sheet, task, band)
    demands = spanning.demands(sheet, slab, loads)
    is_two_way = len(demands) == 2
    spacing = aci.TWO_WAY_SPACING if is_two_way else aci.ONE_WAY_SPACING
    directions: dict[str, Direction] = {}
    under, needed = {"inferior": 0.0, "superior": 0.0}, []
    for each in demands:
        along, layers = f"en {each.axis.upper()}", []
        for side, moment in (("inferior", each.sagging), ("superior", each.hogging)):
            face = Face(slab, materials, side == "superior", spacing, under[side], spanning.is_cantilever)
            layers.append(reinforce(sheet, face, moment, task.bars.get(f"{side}_{each.axis}"), f"{side} {along}"))
            under[side] = layers[-1].bars.diameter
        sheet.heading(f"Cortante {along}")
        depth = min(layer.depth for layer in layers)
        shear, wider = check_shear(sheet, slab, materials.f_c, each.shear, depth, band, along)
        directions[each.axis] = Direction(layers[0], layers[1], shear)
        if wider is not None:
            needed.append(wider)
    shrinkage = None
    if slab.is_ribbed or not is_two_way:
        shrinkage = shrinkage_steel(sheet, slab, materials.f_y, task.bars.get("temperatura"))
    trims = spanning.finish(sheet, task, loads, directions) if isinstance(spanning, Finishing) else ()
    return SlabDesign(task, dict(sorted(directions.items())), shrinkage, band, sheet.finish(), trims), needed


def loads_with_band(sheet: Worksheet, task: SlabTask, band: float) -> SlabLoads:
    """The band's weight is spread over the span, where it bends the slab more than it does by the supports."""
    if not band:
        return task.loads
    title = f"Fracción del paño que ocupa el macizado de {significant(band * 100)} cm junto a los apoyos"
    share = sheet.value("r_m", title, task.spanning.band_share(band), "", GEOMETRY)
    dead = sheet.step(
        DEAD_WITH_BAND,
        w_0=task.loads.dead,
        r_m=share,
        gamma_h=REINFORCED_CONCRETE,
        h=task.slab.depth,
        w_losa=task.loads.own,
    )
    return replace(task.loads, dead=dead)
