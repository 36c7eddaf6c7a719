"""The steel of a strip footing, and its unreinforced ledges."""

import math
from dataclasses import dataclass

from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams, walls
from constru_nb.codes.aci318.footings import SHRINKAGE_STEEL, SOIL_COVER, WIDEST_BARS
from constru_nb.codes.nec_hm.materials import HIGHEST_SEISMIC_YIELD, PHI_SHEAR, bar_area
from constru_nb.codes.nec_vivienda import strip_footings as viv
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, spaced, spacing_within
from constru_nb.sheets.materials import Materials

_DIAMETERS = (10, 12, 14, 16, 18, 20)
_BAR_PITCH = 0.06
_TIGHTEST_STIRRUPS = 0.10


@dataclass(frozen=True, slots=True)
class StripSteel:
    """`bars` go at the top and again at the bottom, within closed stirrups."""

    bars: Bars
    stirrup_diameter: int
    stirrup_spacing: float
    cover: float = SOIL_COVER

    @property
    def stirrups(self) -> str:
        return spaced(self.stirrup_diameter, self.stirrup_spacing)


def strip_steel(
    sheet: Worksheet,
    materials: Materials,
    least: viv.LeastStrip,
    size: tuple[float, float],
    moment: float,
    shear: float,
) -> StripSteel:
    """`moment` and `shear` act under the wall's openings; they are zero if it has none."""
    (width, height), f_c, f_y, stirrup = size, materials.f_c, materials.f_y, least.stirrup_diameter
    tabled = least.steel_area * max(viv.TABLE_YIELD / f_y * (1 - 1e-9), 1)
    required = max(tabled, sheet.step(SHRINKAGE_STEEL, b=width, h=height, f_y=f_y))
    core = max(width - 2 * SOIL_COVER, _BAR_PITCH)
    counts = range(math.ceil(core / WIDEST_BARS - 1e-9) + 1, int(core / _BAR_PITCH) + 2)
    options = sorted((Bars(n, d) for n in counts for d in _DIAMETERS if d >= least.bar_diameter), key=lambda b: b.area)

    def depth(bars: Bars) -> float:
        return height - SOIL_COVER - (stirrup + bars.diameter / 2) / 1000

    def suffices(bars: Bars) -> bool:
        if 2 * bars.area < required:
            return False
        return not moment or flexure.design_moment(Worksheet(), bars.area, width, depth(bars), materials) >= moment

    bars, spacing = next(filter(suffices, options), options[-1]), least.stirrup_spacing
    sheet.check(viv.STEEL, required, 2 * bars.area, f"{bars} arriba y {bars} abajo")
    if moment or shear:
        d = sheet.value("d", "Peralte efectivo", depth(bars), "mm", GEOMETRY)
        sheet.check(viv.FLEXURE, moment, flexure.design_moment(sheet, bars.area, width, d, materials))
        block = beams.BLOCK_DEPTH.si(A_s=bars.area, f_y=f_y, f_c=f_c, b=width)
        sheet.check(viv.DUCTILITY, walls.LEAST_STRAIN, beams.STEEL_STRAIN.si(beta_1=materials.beta_1, d=d, a=block))
        concrete, legs, f_yt = (
            sheet.step(beams.CONCRETE_SHEAR, f_c=f_c, b_w=width, d=d),
            2 * bar_area(stirrup),
            min(f_y, HIGHEST_SEISMIC_YIELD),
        )
        steel = 0.0
        # Stirrups count only if they are close enough to cross every crack.
        if shear > PHI_SHEAR * concrete and d / 2 >= _TIGHTEST_STIRRUPS:
            enough = legs / beams.REQUIRED_STIRRUPS.si(V_u=shear, phi=PHI_SHEAR, V_c=concrete, f_yt=f_yt, d=d)
            spacing = max(spacing_within(spacing, d / 2, enough), _TIGHTEST_STIRRUPS)
            steel = sheet.step(beams.STIRRUP_SHEAR, A_v=legs, f_yt=f_yt, d=d, s=spacing)
        most = beams.MOST_STIRRUP_SHEAR.si(f_c=f_c, b_w=width, d=d) / 2  # any more would ask for d/4
        sheet.check(
            viv.SHEAR, shear, sheet.step(beams.DESIGN_SHEAR, phi=PHI_SHEAR, V_c=concrete, V_s=steel, V_s_max=most)
        )
    return StripSteel(bars, stirrup, spacing)


def check_ledge(sheet: Worksheet, materials: Materials, size: tuple[float, float], wall: float, allowed: float) -> None:
    """A metre of the footing's overhang, as plain concrete."""
    width, height = max(size[0], wall), size[1]
    acting = {"q_adm": allowed, "b": 1.0, "B_z": width, "t": wall}
    plain = {"phi": walls.PHI_PLAIN, "f_c": materials.f_c, "b": 1.0, "h": height}
    sheet.check(viv.LEDGE_BENDING, sheet.step(viv.LEDGE_MOMENT, **acting), sheet.step(walls.PLAIN_MOMENT, **plain))
    if viv.LEDGE_SHEAR.si(h_z=height, **acting):
        shear = sheet.step(viv.LEDGE_SHEAR, h_z=height, **acting)
        sheet.check(viv.LEDGE_SHEARING, shear, sheet.step(viv.PLAIN_SHEAR, **plain))
