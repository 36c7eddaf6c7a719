"""The ring beam where it spans an opening: simply supported, under its slab and whatever stands on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.masonry.gravity import Lumps, StoreyLoads, by_wall
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.piers import factors, present_loads
from constru_nb.building.masonry.plan import Wall
from constru_nb.calc.check import Rule
from constru_nb.calc.reference import GEOMETRY, MECHANICS, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import beams, walls
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, bar_area
from constru_nb.codes.nec_mp import confined
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, round_up, spacing_within
from constru_nb.sheets.masonry.steel import Stirrups, Tie
from constru_nb.sheets.masonry.ties import BARS, LEAST_WIDTH, fit
from constru_nb.sheets.materials import Materials

_DEEPER = "acorte el vano o aumente estructura.altura_viga"
FLEXURE = Rule("dintel_flexion", "Flexión de la viga sobre un vano", ("M_u", "phiM_n"), "kN*m", MECHANICS, _DEEPER)
SHEAR = Rule(
    "dintel_cortante", "Cortante de la viga sobre un vano", ("V_u", "phiV_n"), "kN", ACI_318_14_PRACTICE, _DEEPER
)
DUCTILITY = Rule(
    "dintel_ductilidad",
    "Ductilidad de la viga sobre un vano",
    ("epsilon_min", "epsilon_t"),
    "",
    ACI_318_14_PRACTICE,
    _DEEPER,
    detailing=True,
)

_Loads = tuple[Floats, Floats]  # positions along a wall, and [position, case]


@dataclass(frozen=True, slots=True)
class Lintel:
    """The ring beam of one wall, for the worst of its spans."""

    wall: Wall
    beam: Tie
    calculation: Calculation


def design_lintels(
    house: MasonryHouseInput, loads: Sequence[StoreyLoads], materials: Materials, asked: dict[Wall, Tie]
) -> Iterator[Lintel]:
    """`asked` is the ring beam that each confined wall needs for its piers; the lintel never has less."""
    present = present_loads(np.sum([each.totals for each in loads], axis=0))
    cases = np.array([factors(each)[:4] for each in strength(present)])
    for wall, (at, by_case) in _carried(house, loads).items():
        if spans := house.plans[wall.storey].spans(wall):
            moment, shear = np.max([_actions(span, at, by_case @ cases.T) for span in spans], axis=0)
            longest = max(end - start for start, end in spans)
            trials = []
            for beam in _options(house, wall, asked.get(wall)):
                trials.append(Lintel(wall, beam, _check(wall, beam, materials, longest, moment, shear)))
                if trials[-1].calculation.passes:
                    break
            yield min(trials, key=lambda each: _shortfall(each.calculation))


def least_beam(house: MasonryHouseInput, wall: Wall) -> Tie:
    return next(_options(house, wall, None))


def _shortfall(work: Calculation) -> tuple[bool, float]:
    failed = [each for each in work.checks if not each.passes]
    return any(each.rule.detailing for each in failed), sum(each.ratio for each in failed)


def _carried(house: MasonryHouseInput, loads: Sequence[StoreyLoads]) -> dict[Wall, _Loads]:
    """A lintel cannot tell that the wall above it was not counted as structural: it takes that wall and its slab."""
    found: dict[Wall, _Loads] = {}
    for plan, storey in zip(house.plans, loads, strict=True):
        found |= by_wall(plan, Lumps.joined([storey.slab, storey.walls]))
    for plan, storey in zip(house.plans[1:], loads[1:], strict=True):
        slabs, standing = by_wall(plan, storey.slab), by_wall(plan, storey.walls)
        for wall in plan.walls:
            under = next(each for each in house.plans[0].walls if each.contains(wall))
            places, forces = zip(found[under], standing[wall], *_on_jambs(wall, *slabs[wall]), strict=True)
            found[under] = np.concatenate(places), np.vstack(forces)
    return found


def _on_jambs(wall: Wall, at: Floats, loads: Floats) -> Iterator[_Loads]:
    solid = np.ones(len(at), bool)
    for each in wall.openings:
        over = (each.start < at) & (at < each.end)
        solid &= ~over
        shares = np.array([each.end - at[over], at[over] - each.start]) / each.width
        yield np.array([each.start, each.end]), shares @ loads[over]
    yield at[solid], loads[solid]


def _actions(span: tuple[float, float], at: Floats, loads: Floats) -> tuple[float, float]:
    """The largest moment and reaction. `loads` is [position, combination]."""
    length, on = span[1] - span[0], (span[0] < at) & (at < span[1])
    x, loads = at[on] - span[0], loads[on]
    cuts = np.unique(x)[:, None]
    moments = (np.minimum(cuts, x) * (length - np.maximum(cuts, x)) / length) @ loads
    return float(moments.max(initial=0)), float((np.array([x, length - x]) / length @ loads).max())


def _options(house: MasonryHouseInput, wall: Wall, asked: Tie | None) -> Iterator[Tie]:
    width, depth = max(wall.thickness, LEAST_WIDTH), house.beam_depth(wall.storey)
    ends, middle = (
        spacing_within(each.si(t=wall.thickness)) for each in (confined.END_SPACING, confined.MIDDLE_SPACING)
    )
    zone = confined.END_ZONE.si(
        b=width, h=depth, l_e=confined.WIDEST_PANEL.si(t=wall.thickness, H=house.plans[wall.storey].height)
    )
    least = asked or Tie(width, depth, BARS[0], Stirrups(6, ends, middle), round_up(zone, 0.05))
    size, closest = least.stirrups.diameter, least.stirrups.at_ends
    closer = [Stirrups(d, s, s) for d in (6, 8, 10) for s in (0.10, 0.075, 0.05) if d >= size and s <= closest + 1e-9]
    steel = max(least.bars.area, confined.LEAST_STEEL.si(A_g=least.area))
    for bars in (each for each in BARS if each.area >= min(steel, BARS[-1].area)):
        for stirrups in (least.stirrups, *closer):
            yield Tie(width, depth, bars, stirrups, least.end_zone)


def _check(wall: Wall, beam: Tie, materials: Materials, span: float, moment: float, shear: float) -> Calculation:
    sheet, f_c, f_y = Worksheet(f"V{wall.storey + 1}-{wall.name}"), materials.f_c, materials.f_y
    sheet.value("l", f"Luz mayor de la viga de {beam}", span, "m", GEOMETRY)
    sheet.value("M_u", "Mayor momento de sus vanos, con apoyos simples", moment, "kN*m", STATICS)
    sheet.value("V_u", "Mayor reacción de sus vanos", shear, "kN", STATICS)
    fit(sheet, beam, materials.cover, "viga")
    sizes = {"d_e": beam.stirrups.diameter / 1000, "d_b": beam.bars.diameter / 1000}
    d = sheet.step(confined.TIE_DEPTH, h=beam.depth, r=materials.cover, **sizes)
    # Six bars lie three on each face of the wall, so only two are ever at the bottom.
    bottom = Bars(2, beam.bars.diameter).area
    sheet.check(FLEXURE, moment, flexure.design_moment(sheet, bottom, beam.width, d, materials))
    block = beams.BLOCK_DEPTH.si(A_s=bottom, f_y=f_y, f_c=f_c, b=beam.width)
    sheet.check(DUCTILITY, walls.LEAST_STRAIN, beams.STEEL_STRAIN.si(beta_1=materials.beta_1, d=d, a=block))
    section, spacing, steel = {"f_c": f_c, "b_w": beam.width, "d": d}, beam.stirrups.in_middle, 0.0
    concrete = sheet.step(beams.CONCRETE_SHEAR, **section)
    if spacing <= d / 2:  # any wider, and a crack may pass between two
        steel = sheet.step(beams.STIRRUP_SHEAR, A_v=2 * bar_area(beam.stirrups.diameter), f_yt=f_y, d=d, s=spacing)
    most = beams.MOST_STIRRUP_SHEAR.si(**section) / (1 if spacing <= d / 4 else 2)
    sheet.check(SHEAR, shear, sheet.step(beams.DESIGN_SHEAR, phi=PHI_SHEAR, V_c=concrete, V_s=steel, V_s_max=most))
    return sheet.finish()
