"""The steel of a one-metre strip of slab: chosen or given, it goes through the same checks."""

from dataclasses import dataclass
from functools import lru_cache, partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.aci318.footings import SHRINKAGE_STEEL
from constru_nb.codes.nec_hm.frames import LEAST_STEEL
from constru_nb.sheets.flexure import design_moment
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.slab import bars as slab_bars
from constru_nb.sheets.slab.bars import STRIP, SlabBars
from constru_nb.sheets.slab.section import USUAL_RIBS, Slab

RIBS_WIDTH = STRIP * USUAL_RIBS.width / USUAL_RIBS.spacing

_formula = partial(
    Formula,
    reference=GEOMETRY,
    units=aci.SYMBOLS
    | {
        "r": ("mm", "recubrimiento libre"),
        "d_ext": ("mm", "diámetro de las varillas de la capa exterior"),
        "n": ("", "número de varillas en cada nervio o separación"),
        "b_req": ("mm", "ancho que ocupan las varillas con su recubrimiento"),
    },
)
OUTER_DEPTH = _formula("d = h - r - d_b / 2", title="Peralte efectivo de la losa")
INNER_DEPTH = _formula("d = h - r - d_ext - d_b / 2", title="Peralte efectivo de la segunda capa")
STRIP_STEEL = _formula("A_s = n * pi * d_b**2 / 4 * (b / s)", title="Acero en la franja")
RIB_ROOM = _formula("b_req = 2 * r + n * d_b + (n - 1) * max(d_b, 25[mm])", title="Ancho que necesita el nervio")


@dataclass(frozen=True, slots=True)
class Face:
    """Where a layer of bars goes. `under` is the diameter, in mm, of the crossing bars nearer to the surface."""

    slab: Slab
    materials: Materials
    is_top: bool
    spacing_in_depths: int
    under: float = 0
    is_cantilever: bool = False


@dataclass(frozen=True, slots=True)
class Layer:
    bars: SlabBars
    depth: float
    moment: float


def reinforce(sheet: Worksheet, face: Face, moment: float, given: SlabBars | None, name: str) -> Layer:
    """If no bars carry the moment, the strongest that the slab admits are shown failing."""
    bars = given or _choose(face, moment)
    sheet.heading(f"Acero {name}: {bars}")
    depth, strength = _strength(sheet, face, bars, name)
    sheet.check(aci.FLEXURE, moment, strength, name)
    return Layer(bars, depth, moment)


def shrinkage_steel(sheet: Worksheet, slab: Slab, f_y: float, given: SlabBars | None) -> SlabBars:
    """In the topping of a ribbed slab, or across the span of a solid one."""
    depth = USUAL_RIBS.topping if slab.is_ribbed else slab.depth
    limits = Worksheet()
    least = limits.step(SHRINKAGE_STEEL, b=STRIP, h=depth, f_y=f_y)
    widest = limits.step(aci.WIDEST_SPACING, n_s=aci.SHRINKAGE_SPACING, h=depth)
    options = (slab_bars.TOPPING_MESH,) if slab.is_ribbed else slab_bars.FOR_SHRINKAGE
    bars = given or next((each for each in options if each.area >= least and each.spacing <= widest), options[-1])
    sheet.heading(f"{shrinkage_title(slab)}: {bars}")
    sheet.add(limits.finish().blocks)
    sheet.check(aci.SHRINKAGE, least, _area(sheet, bars))
    sheet.check(aci.SPACING, bars.spacing, widest, "temperatura")
    return bars


def shrinkage_title(slab: Slab) -> str:
    return "Malla de la loseta" if slab.is_ribbed else "Acero de repartición y temperatura"


def _choose(face: Face, moment: float) -> SlabBars:
    options = _admissible(face)
    return next((bars for strength, bars in options if strength >= moment), max(options, key=lambda o: o[0])[1])


@lru_cache(maxsize=512)
def _admissible(face: Face) -> tuple[tuple[float, SlabBars], ...]:
    """The bars within every limit, lightest first, with their strength; failing that, the lightest."""
    trials = []
    for bars in slab_bars.IN_RIBS if face.slab.is_ribbed else slab_bars.IN_SOLID:
        scratch = Scratch()
        trials.append((_strength(scratch, face, bars, "")[1], bars, scratch.finish().passes))
    return tuple((strength, bars) for strength, bars, passes in trials if passes) or (trials[0][:2],)


def _area(sheet: Worksheet, bars: SlabBars) -> float:
    return sheet.step(STRIP_STEEL, n=bars.count, d_b=bars.diameter / 1000, b=STRIP, s=bars.spacing)


def _strength(sheet: Worksheet, face: Face, bars: SlabBars, name: str) -> tuple[float, float]:
    """The effective depth and φMn, after checking the limits on the steel."""
    slab, materials, diameter = face.slab, face.materials, bars.diameter / 1000
    place = {"h": slab.depth, "r": materials.cover, "d_b": diameter}
    depth = (
        sheet.step(INNER_DEPTH, d_ext=face.under / 1000, **place) if face.under else sheet.step(OUTER_DEPTH, **place)
    )
    area = _area(sheet, bars)
    width = RIBS_WIDTH if slab.is_ribbed and face.is_top else STRIP
    section = {"f_c": materials.f_c, "f_y": materials.f_y, "d": depth}
    if slab.is_ribbed:
        # A cantilever has its topping in tension and no other load path, so its minimum counts twice the ribs.
        doubled = face.is_cantilever and face.is_top
        note = "con el doble del ancho de los nervios" if doubled else "en el ancho de los nervios"
        least = sheet.step(LEAST_STEEL, "", note, b_w=RIBS_WIDTH * (1 + doubled), **section)
    else:
        least = sheet.step(SHRINKAGE_STEEL, b=STRIP, h=slab.depth, f_y=materials.f_y)
    sheet.check(aci.STEEL_FLOOR, least, area, name)
    if slab.is_ribbed and not face.is_top:
        most = sheet.step(aci.MOST_FLANGED_STEEL, b=width, beta_1=materials.beta_1, t=USUAL_RIBS.topping, **section)
    else:
        most = sheet.step(aci.MOST_STEEL, b=width, beta_1=materials.beta_1, **section)
    sheet.check(aci.STEEL_CEILING, area, most, name)
    if slab.is_ribbed:
        room = sheet.step(RIB_ROOM, r=materials.cover, n=bars.count, d_b=diameter)
        sheet.check(aci.BARS_FIT, room, USUAL_RIBS.width, name)
    else:
        widest = sheet.step(aci.WIDEST_SPACING, n_s=face.spacing_in_depths, h=slab.depth)
        sheet.check(aci.SPACING, bars.spacing, widest, name)
    return depth, design_moment(sheet, area, width, depth, materials)
