"""The bar layouts worth trying in a column, lightest first."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import MAIN_BARS, STIRRUP_BARS, bar_area
from constru_nb.sheets.bars import TIGHTEST_SPACING, spacing_within
from constru_nb.sheets.column import spiral as column_spiral
from constru_nb.sheets.column import ties as column_ties
from constru_nb.sheets.column.round import RoundSection
from constru_nb.sheets.column.section import ColumnSection
from constru_nb.sheets.materials import Materials

_CLOSEST_BARS = 0.055
_MOST_PER_SIDE = 6

AnySection = ColumnSection | RoundSection


class Stock(NamedTuple):
    """The diameters to choose from, thinnest first."""

    bars: tuple[int, ...] = MAIN_BARS
    hoops: tuple[int, ...] = STIRRUP_BARS


def can_be_confined(section: AnySection, axial: float) -> bool:
    if isinstance(section, RoundSection):
        return column_spiral.widest_pitch(section, axial) >= TIGHTEST_SPACING
    return (
        section.tied_bar_spacing <= column_ties.tie_spacing_limit(section, axial)
        and column_ties.widest_confining_spacing(section, axial) >= TIGHTEST_SPACING
    )


@lru_cache(maxsize=64)
def layouts(sides: tuple[float, float], is_round: bool, materials: Materials, stock: Stock) -> list[AnySection]:
    """Layouts within the steel limits. A section too small for any gets the fewest thin bars."""
    every: Iterator[AnySection] = (_rings if is_round else _arrangements)(sides, materials, stock)
    legal = list(filter(is_legal, every))
    usable = [section for section in legal if can_be_confined(section, 0)] or legal
    thinnest = stock.bars[0], stock.hoops[0], materials
    fewest = (
        RoundSection(sides, aci.LEAST_SPIRAL_BARS, *thinnest) if is_round else ColumnSection(sides, (2, 2), *thinnest)
    )
    return sorted(usable, key=_cost) or [fewest]


def _rings(sides: tuple[float, float], materials: Materials, stock: Stock) -> Iterator[RoundSection]:
    for hoop in stock.hoops:
        for diameter in stock.bars:
            for count in range(aci.LEAST_SPIRAL_BARS, math.ceil(math.pi * sides[0] / _CLOSEST_BARS), 2):
                yield RoundSection(sides, count, diameter, hoop, materials)


def _arrangements(sides: tuple[float, float], materials: Materials, stock: Stock) -> Iterator[ColumnSection]:
    """Bars about evenly spaced round the perimeter, with at least one between the corners of the longer side."""
    for hoop in stock.hoops:
        for diameter in stock.bars:
            lengths = [side - 2 * materials.cover - (2 * hoop + diameter) / 1000 for side in sides]
            if min(lengths) <= 0:
                continue
            for gaps in range(2, math.floor(max(lengths) / _CLOSEST_BARS) + 1):
                shares = [gaps * length / max(lengths) for length in lengths]
                for rounding in dict.fromkeys(
                    tuple(max(1, f(round(share, 6))) + 1 for share in shares) for f in (math.floor, math.ceil)
                ):
                    section = ColumnSection(sides, (rounding[0], rounding[1]), diameter, hoop, materials)
                    if max(section.bar_spacings) <= aci.MOST_TIE_SPACING:
                        yield section


def uneven_layouts(sides: tuple[float, float], materials: Materials, stock: Stock) -> list[ColumnSection]:
    """Any count of bars on each side, for a column that no even layout serves."""
    counts = (range(2, min(_MOST_PER_SIDE, math.floor(side / _CLOSEST_BARS)) + 1) for side in sides)
    every = (
        ColumnSection(sides, (x, y), diameter, hoop, materials)
        for x, y, diameter, hoop in product(*counts, stock.bars, stock.hoops[:2])
    )
    return sorted((each for each in every if is_legal(each) and can_be_confined(each, 0)), key=_cost)


def is_legal(section: AnySection) -> bool:
    within = hm.LEAST_COLUMN_STEEL <= section.steel_ratio <= hm.MOST_COLUMN_STEEL
    return within and section.clear_gap >= section.least_gap


def _cost(section: AnySection) -> float:
    """Steel per length. Thick bars need long anchorages and thick hoops are hard to bend, so both count extra."""
    if isinstance(section, RoundSection):
        pitch = spacing_within(column_spiral.widest_pitch(section, 0))
        ties = bar_area(section.hoop) * math.pi * section.core(0) / pitch
    else:
        spacing = spacing_within(column_ties.widest_confining_spacing(section, 0))
        leg_length = sum(section.legs(axis) * section.core(axis) for axis in (0, 1))
        ties = (
            bar_area(section.hoop)
            * leg_length
            * (0.5 / spacing + 0.5 / hm.COLUMN_MIDDLE_SPACING.si(d_b=section.diameter / 1000))
        )
    return section.bars.area * (1 + 0.03 * (section.diameter - MAIN_BARS[0])) + ties * section.hoop / STIRRUP_BARS[0]
