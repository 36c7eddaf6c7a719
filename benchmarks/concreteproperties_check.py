"""Nominal column strength against concreteproperties: `python benchmarks/concreteproperties_check.py`.

It needs the `bench` group. The library finds the moments at a given
axial load and neutral axis angle; the error is how far that point lies from our surface, along its ray.
"""

import math
import sys

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import circular_section_by_area, rectangular_section

from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.section import ColumnSection, Reinforced
from constru_nb.sheets.materials import Materials

TOLERANCE = 0.005
AXIAL_SHARES = (-0.1, 0, 0.15, 0.35, 0.6, 0.9)  # of Ag f'c
COMMON, STRONG = Materials(21e6, 420e6, 0.04, 21.5e9, 0.85), Materials(35e6, 420e6, 0.04, 27.8e9, 0.80)
SQUARE = ColumnSection((0.3, 0.3), (3, 3), 16, 10, COMMON)
OBLONG = ColumnSection((0.6, 0.35), (5, 3), 22, 10, STRONG)
# Each case is a section and the directions of growing compression, in degrees from X.
CASES: dict[str, list[tuple[Reinforced, tuple[float, ...]]]] = {
    "rectangular, uniaxial": [(SQUARE, (0,)), (OBLONG, (0, 90))],
    "rectangular, biaxial": [(SQUARE, (20, 45)), (OBLONG, (30, 65))],
    "circular": [
        (RoundSection((0.5, 0.5), 10, 20, 10, COMMON), (0, 18)),
        (RoundSection((0.4, 0.4), 7, 22, 10, STRONG), (0, 180)),
    ],
}


def their_section(section: Reinforced, bar_points: int = 12) -> ConcreteSection:
    """In N and mm."""
    given = section.materials
    # The service profile is required, but plays no part in the ultimate strength.
    block = profiles.RectangularStressBlock(given.f_c / 1e6, alpha=0.85, gamma=given.beta_1, ultimate_strain=0.003)
    concrete = Concrete(
        "concrete",
        2.4e-6,
        profiles.ConcreteLinear(given.modulus / 1e6),
        ultimate_stress_strain_profile=block,
        flexural_tensile_strength=0,
        colour="grey",
    )
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(given.f_y / 1e6, 200e3, 1.0), "black")
    along_x, along_y = (1000 * side for side in section.sides)
    if section.is_round:
        shape = circular_section_by_area(1e6 * section.gross_area, 72, concrete)
    else:
        shape = rectangular_section(along_y, along_x, concrete).shift_section(-along_x / 2, -along_y / 2)
    for x, y in section.positions:
        shape = add_bar(shape, 1e6 * bar_area(section.diameter), steel, 1000 * x, 1000 * y, n=bar_points)
    return ConcreteSection(shape, moment_centroid=(0, 0))


def errors(section: Reinforced, directions: tuple[float, ...]) -> list[float]:
    theirs, found = their_section(section), []
    # A circle's second direction is the one between two bars, which is our second surface.
    surfaces = section.surfaces() if section.is_round else section.surfaces() * len(directions)
    for degrees, surface in zip(directions, surfaces, strict=True):
        for share in AXIAL_SHARES:
            axial = share * section.gross_area * section.materials.f_c
            result = theirs.ultimate_bending_capacity(theta=math.radians(degrees - 90), n=axial)
            point = np.array([[result.n, result.m_y / 1000, result.m_x / 1000]])
            ours = surface.on_rays(point, *surface.near_rays(point)).actions
            found.append(float(surface.ray_ratios(point, ours)[0]) - 1)
    return found


def main() -> int:
    worst = 0.0
    for name, cases in CASES.items():
        found = np.abs([error for case in cases for error in errors(*case)])
        print(f"{name:<22} {len(found)} points, largest error {found.max():.3%} (target {TOLERANCE:.1%})")
        worst = max(worst, found.max())
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
