"""Chooses the longitudinal bars of a continuous frame beam.

The bottom bars and some of the top bars run the whole line; each support adds top bars (bastones) of the same size.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from constru_nb.calc.worksheet import Scratch
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import ASSUMED_BARS, Bars, GivenSteel
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules
from constru_nb.sheets.materials import Materials

_NO_STEEL = 1e-9  # keeps the strain of a face that torsion uses up finite
_WIDEST_BAR_SPACING = 0.25  # keeps cracks narrow, and leaves a bar for every stirrup leg
_Need = tuple[float, float]  # a moment, and the area that torsion takes there


@dataclass(frozen=True, slots=True)
class BeamSection:
    width: float
    depth: float
    stirrup: int
    materials: Materials
    given_depth: float | None = None  # the user's d; bars that lie shallower use their own
    rules: FrameRules = SPECIAL

    @property
    def inner_width(self) -> float:
        return self.width - 2 * (self.materials.cover + self.stirrup / 1000)

    @property
    def least_legs(self) -> int:
        return max(2, math.ceil(self.inner_width / aci.MOST_LEG_SPACING) + 1)


@dataclass(frozen=True, slots=True)
class Face:
    """The bars near one face of a section, as placed in one or two layers."""

    bars: Bars | GivenSteel
    in_outer_layer: int
    clear_gap: float
    effective_depth: float
    nominal: float
    design: float
    meets_minimum: bool
    meets_maximum: bool
    flexural_area: float
    upper_depth: float  # for the rules that a d rounded down would relax

    @property
    def bar_spacing(self) -> float:
        return max(self.clear_gap, 0) + self.bars.diameter / 1000

    @property
    def thinnest(self) -> int:
        return min(self.bars.sizes, default=ASSUMED_BARS[0])

    @property
    def legs_needed(self) -> int:
        """Corner and alternate bars are tied, and every bar if they are far apart."""
        return self.in_outer_layer if self.clear_gap > aci.MOST_UNTIED_GAP else self.in_outer_layer // 2 + 1

    def __str__(self) -> str:
        inner = self.bars.count - self.in_outer_layer
        if inner and isinstance(self.bars, Bars):
            return f"{self.in_outer_layer}+{inner}Ø{self.bars.diameter}"
        return f"{self.bars}, en dos capas" if inner else str(self.bars)


@dataclass(frozen=True, slots=True)
class Demand:
    value: float
    combination: str


@dataclass(frozen=True, slots=True)
class SpanDemands:
    """Envelope magnitudes. `hogging_inside` is the largest over the middle half of the clear span."""

    name: str
    clear_span: float
    hogging_start: Demand
    hogging_end: Demand
    hogging_inside: Demand
    sagging: Demand
    shear: Demand
    gravity_load: float
    span: float  # between column axes
    torque: Demand = Demand(0.0, "")  # of compatibility
    released: float = 0.0  # what the other demands include for the torque that crossing beams shed


@dataclass(frozen=True, slots=True)
class LineBars:
    section: BeamSection
    top: Face
    bottom: Face
    supports: tuple[Face, ...]

    @property
    def legs(self) -> int:
        return max(self.section.least_legs, *(face.legs_needed for face in (self.top, self.bottom, *self.supports)))


def least_gap(diameter: int) -> float:
    return max(aci.LEAST_BAR_GAP, diameter / 1000)


def place(section: BeamSection, bars: Bars | GivenSteel, spent: float = 0.0) -> Face:
    """Fills the outer layer, thickest bars first. `spent` is area that torsion takes away from flexure."""
    size, gap, materials = bars.diameter / 1000, least_gap(bars.diameter), section.materials
    sizes, outer, clear = [each / 1000 for each in bars.sizes], 0, 0.0
    d = section.depth - materials.cover - section.stirrup / 1000 - size / 2

    def clear_gap(layer: Sequence[float]) -> float:
        return (section.inner_width - sum(layer)) / (len(layer) - 1)

    if sizes:
        outer = max([2, *(n for n in range(2, len(sizes) + 1) if clear_gap(sizes[:n]) >= gap - 1e-9)])
        if outer == len(sizes) - 1 and outer > 2:  # the second layer needs a bar at each leg
            outer -= 1
        clear = min(clear_gap(layer) for layer in (sizes[:outer], sizes[outer:]) if len(layer) > 1)
        d -= sum(map(bar_area, bars.sizes[outer:])) / bars.area * (size + aci.LEAST_BAR_GAP)
    upper = d if sizes else max(d, section.given_depth or 0)
    if section.given_depth:
        d = min(d, section.given_depth) if sizes else section.given_depth
    scratch, web = Scratch(), {"b_w": section.width, "d": d}
    balanced = hm.BALANCED_RATIO.si(beta_1=materials.beta_1, f_c=materials.f_c, f_y=materials.f_y)
    return Face(
        bars,
        outer,
        clear,
        d,
        nominal=flexure.nominal_moment(scratch, bars.area, section.width, d, materials),
        design=flexure.design_moment(scratch, max(bars.area - spent, _NO_STEEL), section.width, d, materials),
        meets_minimum=bars.area >= hm.LEAST_STEEL.si(f_c=materials.f_c, f_y=materials.f_y, b_w=section.width, d=upper),
        meets_maximum=bars.area <= hm.MOST_STEEL.si(rho_b=balanced, **web) and clear >= gap - 1e-9,
        upper_depth=upper,
        flexural_area=max(bars.area - spent, _NO_STEEL),
    )


@lru_cache(maxsize=512)
def after_torsion(section: BeamSection, face: Face, spent: float) -> Face:
    return place(section, face.bars, spent) if spent else face


@lru_cache(maxsize=512)
def faces(section: BeamSection, diameter: int, spent: float = 0.0) -> tuple[Face, ...]:
    """Every count of one bar size that fits and is within the maximum steel, fewest first; never none."""
    size, gap = diameter / 1000, least_gap(diameter)
    per_layer = max(2, math.floor((section.inner_width + gap) / (size + gap) + 1e-9))
    fewest = min(per_layer, max(2, math.ceil((section.inner_width - size) / _WIDEST_BAR_SPACING) + 1))
    counts = (count for count in range(fewest, 2 * per_layer + 1) if (count, per_layer) != (3, 2))
    first, *more = (place(section, Bars(count, diameter), spent) for count in counts)
    return first, *takewhile(lambda face: face.meets_maximum, more)


def choose_bars(
    section: BeamSection, spans: Sequence[SpanDemands], diameters: Sequence[int], spent: Sequence[float]
) -> LineBars:
    """The lightest bars that serve or, when none do, those that come closest. `spent` is as in `place`, by span."""
    trials = (
        _trial(section, spans, spent, faces(section, top), faces(section, bottom))
        for top in diameters
        for bottom in diameters
        if abs(diameters.index(top) - diameters.index(bottom)) <= 1
    )
    return min(trials, key=lambda trial: trial[0])[1]


def _trial(
    section: BeamSection,
    spans: Sequence[SpanDemands],
    spent: Sequence[float],
    tops: Sequence[Face],
    bottoms: Sequence[Face],
) -> tuple[tuple[float, float], LineBars]:
    shortfall = 0.0

    def usage(face: Face, needs: Sequence[_Need]) -> float:
        left = ((moment, area, after_torsion(section, face, area) if area else face) for moment, area in needs)
        return max(max(moment / max(rest.design, 1), area / face.bars.area) for moment, area, rest in left)

    def lightest(options: Sequence[Face], needs: Sequence[_Need], also: Callable[[Face], bool]) -> Face:
        nonlocal shortfall
        face = next((f for f in options if f.meets_minimum and also(f) and usage(f, needs) <= 1), None)
        if face is None or not face.meets_maximum:
            face = face or options[-1]
            shortfall = max(shortfall, 1 + usage(face, needs), 100 * (not face.meets_maximum))
        return face

    sagging, inside, starts, ends = (
        [(demand.value, area) for demand, area in zip(demands, spent, strict=True)]
        for demands in zip(*((s.sagging, s.hogging_inside, s.hogging_start, s.hogging_end) for s in spans), strict=True)
    )
    at_supports = [[*ends[max(index - 1, 0) : index], *starts[index : index + 1]] for index in range(len(spans) + 1)]

    def with_room_for(legs: int) -> LineBars:
        """Every stirrup leg needs a bar to hook on, at the top and at the bottom, all along the line."""

        def holds(least_nominal: float) -> Callable[[Face], bool]:
            return lambda face: face.nominal >= least_nominal and face.in_outer_layer >= legs

        strongest = lightest(tops, [*starts, *ends, *inside], holds(0))
        bottom = lightest(bottoms, sagging, holds(hm.FACE_REVERSAL_SHARE * strongest.nominal))
        top = lightest(tops, inside, holds(hm.SPAN_STRENGTH_SHARE * max(strongest.nominal, bottom.nominal)))
        supports = tuple(lightest(tops[tops.index(top) :], needs, holds(0)) for needs in at_supports)
        least = hm.FACE_REVERSAL_SHARE * max(face.nominal for face in supports)
        return LineBars(section, top, lightest(bottoms, sagging, holds(least)), supports)

    legs = section.least_legs
    while (needed := (chosen := with_room_for(legs)).legs) > legs:
        legs = needed
    return (shortfall, _steel_per_length(chosen, sum(span.clear_span for span in spans) / len(spans))), chosen


def _steel_per_length(line: LineBars, span: float) -> float:
    """Bars and hinge stirrups, since thin bars force close stirrups. Each bar also costs a little labour."""
    section, thinnest = line.section, min(line.top.bars.diameter, line.bottom.bars.diameter)
    weighted = [(line.top, 0.4), (line.bottom, 1.0), *((face, 0.6 / len(line.supports)) for face in line.supports)]
    spacing = aci.HINGE_SPACING.si(d=line.top.effective_depth, d_b=thinnest / 1000)
    if section.rules.is_small:
        spacing = housing.BEAM_END_SPACING
    stirrup = bar_area(section.stirrup) * (2 * section.width + line.legs * section.depth)
    stirrups = stirrup / max(spacing, 1e-3) * min(1, 2 * aci.HINGE_DEPTHS * section.depth / span)
    return sum(share * (face.bars.area + 15e-6 * face.bars.count) for face, share in weighted) + stirrups
