"""The bars and ties of a house's column, by the table of NEC-SE-VIVIENDA.

The core of a 20 cm column is about a third of its area, so no ties that can be built meet NEC-SE-HM's confining
steel. What is kept is what ties can do there: carry the capacity shear and stop the bars from buckling.
"""

from functools import lru_cache
from itertools import product

from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm.materials import MAIN_BARS, bar_area
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets.bars import spacing_within
from constru_nb.sheets.column.layouts import AnySection, is_legal
from constru_nb.sheets.column.section import ColumnSection
from constru_nb.sheets.column.shear import Shear
from constru_nb.sheets.column.ties import Ties, confined_length
from constru_nb.sheets.materials import Materials

_CLOSEST_BARS = 0.06


@lru_cache(maxsize=64)
def small_layouts(sides: tuple[float, float], materials: Materials, hoops: tuple[int, ...]) -> list[AnySection]:
    """Lightest first, from four corner bars up. A section too small for any gets the fewest thin bars."""
    counts = (range(2, max(int(side / _CLOSEST_BARS), 2) + 1) for side in sides)
    every = (
        ColumnSection(sides, (x, y), diameter, hoop, materials)
        for x, y, diameter, hoop in product(*counts, MAIN_BARS, hoops)
    )
    legal: list[AnySection] = [each for each in every if is_legal(each) and _is_even(each)]
    return sorted(legal, key=_cost) or [ColumnSection(sides, (2, 2), MAIN_BARS[0], hoops[0], materials)]


def _is_even(section: ColumnSection) -> bool:
    spacings = section.bar_spacings
    return max(spacings) <= min(aci.MOST_TIE_SPACING, 2.1 * min(spacings))


def _cost(section: AnySection) -> float:
    """Steel per length. Thick bars need long anchorages, so they count extra."""
    legs = sum(section.legs(axis) * section.core(axis) for axis in (0, 1))
    ties = bar_area(section.hoop) * legs / housing.COLUMN_SPACING
    return section.bars.area * (1 + 0.03 * (section.diameter - MAIN_BARS[0])) + ties * section.hoop / housing.STIRRUP


def small_ties(sheet: Worksheet, section: ColumnSection, shears: dict[int, Shear], clear_height: float | None) -> Ties:
    def space(zone: str, in_hinge: bool, limit: float) -> float:
        by_shear = (
            min(each.widest_spacing(in_hinge), each.depth_limit(Scratch(), in_hinge)) for each in shears.values()
        )
        spacing = spacing_within(limit, *by_shear)
        sheet.check(housing.END_TIES if in_hinge else housing.STIRRUP_SPACING, spacing, limit, zone)
        for shear in shears.values():
            shear.check(sheet, spacing, in_hinge, zone)
            shear.check_detailing(sheet, spacing, in_hinge, zone)
        return spacing

    sheet.heading("Estribos en los extremos y en el nudo")
    sheet.say(
        "Rige la tabla de NEC-SE-VIVIENDA, sin el área de confinamiento de NEC-SE-HM, pues Pu no pasa de 0,3 Ag·f′c. "
        "En los extremos los estribos se juntan además para que las varillas no pandeen."
    )
    length = confined_length(sheet, section, clear_height, None)
    limit = sheet.step(housing.END_TIE_SPACING, h_menor=min(section.sides), d_b=section.diameter / 1000)
    at_ends = space("extremos de la columna", True, limit)
    sheet.check(aci.TIE_SPACING, section.tied_bar_spacing, aci.MOST_TIE_SPACING)
    sheet.heading("Estribos en el resto de la altura")
    middle = space("resto de la altura", False, housing.COLUMN_SPACING)
    return Ties(section.hoop, length, at_ends, middle, limit, 0.0, shears)
