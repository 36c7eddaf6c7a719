"""Bars from the room that they must fill: hooks, laps, hoops and cross-ties."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import detailing
from constru_nb.detailing.model import STOCK_LENGTH, Bar, Placement, Shape, Splice
from constru_nb.mechanics.intervals import Interval
from constru_nb.sheets.anchorage import Anchorage, Bond, anchorage
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.materials import Materials

CENTIMETRE, LAP_STEP = 0.01, 0.05
TOP_BAR_DEPTH = 0.30
HOOP_BEND = 4  # inner diameter, in bar diameters
FIRST_HOOP = 0.05  # from the face of a support
HOOPS_OVER_LAPS = 0.10
TOLERANCE = 1e-6
COUPLERS = (
    "el traslape no cabe donde se permite. Las varillas se unen a tope con conectores mecánicos de tipo 2 "
    "(ACI 318-14), que constan en las cantidades; para evitarlos, use varillas más delgadas o un mayor f′c."
)
TILTED_HOOKS = "el gancho no cabe de pie en el espesor; se coloca inclinado, sin perder el recubrimiento."


@lru_cache(maxsize=1024)
def lengths(materials: Materials, diameter: int, cover: float | None = None, gap: float | None = None) -> Anchorage:
    """`cover` and `gap` are the bar's own, clear. Without them, the lengths are those of crowded bars."""
    return anchorage(Worksheet(), Bond(materials.f_c, materials.f_y, False, cover, gap), diameter)


def lap_length(found: Anchorage, concrete_below: float = 0.0) -> float:
    return round_up(found.lap_top if concrete_below > TOP_BAR_DEPTH + TOLERANCE else found.lap, LAP_STEP)


@dataclass(frozen=True, slots=True)
class Hook:
    """What a standard hook adds to a bar that is measured to its outer face."""

    length: float
    angle: int
    fits: bool = True


def standard_hook(found: Anchorage, room: float = math.inf) -> Hook:
    """Of 90° if its leg fits in `room`, or else of 180°."""
    size = found.diameter / 1000
    radius = found.bend / 2 + size
    if (leg := round_up(radius + found.tail_90, CENTIMETRE)) <= room + TOLERANCE:
        return Hook(leg, 90)
    added = math.pi * (found.bend + size) / 2 + found.tail_180 - radius
    return Hook(round_up(added, CENTIMETRE), 180, 2 * radius <= room + TOLERANCE)


def main_bar(diameter: int, length: float, hook: Hook | None = None, hooks: int = 0) -> Bar:
    """With none, one or two hooked ends."""
    a = round(length + TOLERANCE, 2)
    if not (hook and hooks):
        return Bar(diameter, "I", a)
    if hook.angle == 90:
        return Bar(diameter, "L", a, hook.length) if hooks == 1 else Bar(diameter, "C", a, hook.length, hook.length)
    shape: Shape = "J" if hooks == 1 else "G"
    return Bar(diameter, shape, a, hook=hook.length, angle=hook.angle)


@lru_cache(maxsize=16)
def _seismic_hook(diameter: int) -> float:
    """The tail, and the arc of a bend of four diameters beyond the outer corner."""
    size = diameter / 1000
    return round_up(
        detailing.TAIL_135.si(d_b=size) + (0.75 * math.pi * (HOOP_BEND + 1) / 2 - HOOP_BEND / 2 - 1) * size, CENTIMETRE
    )


def hoop(diameter: int, width: float, depth: float) -> Bar:
    """By its outer sides."""
    a, b = sorted(round(side + TOLERANCE, 2) for side in (width, depth))
    return Bar(diameter, "O", a, b, hook=_seismic_hook(diameter), angle=135)


def cross_tie(diameter: int, length: float) -> Bar:
    return Bar(diameter, "G", round(length + TOLERANCE, 2), hook=_seismic_hook(diameter), angle=135)


@dataclass(frozen=True, slots=True)
class Run:
    """Bars that must be continuous from `start` to `stop`, however many pieces that takes."""

    role: str
    count: int
    diameter: int
    axis: int
    start: float
    stop: float
    hook: Hook | None = None
    bends: tuple[int, int] = (0, 0)
    part: str = ""

    def piece(self, start: float, stop: float) -> Placement:
        bends = self.bends[0] * (start == self.start), self.bends[1] * (stop == self.stop)
        bar = main_bar(self.diameter, stop - start, self.hook, sum(map(abs, bends)))
        return Placement(bar, self.role, self.count, self.axis, start, stop, bends, part=self.part)

    @property
    def whole(self) -> Placement:
        return self.piece(self.start, self.stop)


def cut_to_stock(
    run: Run, lap: float, zones: Sequence[Interval] | None = None, at_middle: bool = True
) -> tuple[list[Placement], list[Splice]]:
    """Laps lie within `zones` (anywhere, without them): at their middle, or else at one of their ends."""
    pieces, splices, start = [], [], run.start
    while (rest := run.piece(start, run.stop)).bar.length > STOCK_LENGTH + TOLERANCE:
        leg = run.hook.length if run.hook and rest.bends[0] else 0.0
        # The last piece is never a stump shorter than two laps.
        reach = min(start + STOCK_LENGTH - leg, run.stop - lap)
        where = _splice_within((start + lap, reach), lap, zones if zones is not None else [], at_middle)
        if zones is None:
            where = reach - lap, reach
        pieces.append(run.piece(start, where[1]))
        splices.append(Splice(run.role, run.count, run.diameter, *where))
        start = where[0]
    return [*pieces, rest], splices


def _splice_within(limits: Interval, lap: float, zones: Sequence[Interval], at_middle: bool) -> Interval:
    """The farthest of the best kind: a lap in its preferred place, a lap elsewhere in a zone, a coupler."""
    low, high = limits
    roomy = [(a, b) for a, b in zones if b - a >= lap - TOLERANCE]
    preferred = [end for a, b in roomy for end in ([(a + b + lap) / 2] if at_middle else [a + lap, b])]
    possible = [min(b, high) for a, b in roomy if a + lap <= high + TOLERANCE]
    for ends in (preferred, possible):
        if usable := [end for end in ends if low + lap <= end <= high + TOLERANCE]:
            return max(usable) - lap, max(usable)
    at = max((middle for a, b in zones if low < (middle := (a + b) / 2) <= high), default=high)
    return at, at


@dataclass(frozen=True, slots=True)
class Zone:
    start: float
    stop: float
    spacing: float


def hoop_sets(
    bars: Sequence[tuple[Bar, str, int]], axis: int, whole: Zone, closer: Sequence[Zone] = (), part: str = ""
) -> Iterator[Placement]:
    """Each of `bars` is a hoop or a cross-tie, its role and how many stand at a station.

    The hoop on the boundary of two zones belongs to the closer one.
    """
    zones = _flattened(whole, closer)
    for index, zone in enumerate(zones):
        gaps = max(math.ceil((zone.stop - zone.start) / zone.spacing - TOLERANCE), 0)
        pitch = (zone.stop - zone.start) / max(gaps, 1)
        first, last = (0 <= at < len(zones) and zones[at].spacing < zone.spacing for at in (index - 1, index + 1))
        count, start, stop = gaps + 1 - first - last, zone.start + first * pitch, zone.stop - last * pitch
        for bar, role, each in bars:
            if count > 0 and each > 0:
                yield Placement(bar, role, count * each, axis, start, stop, (0, 0), zone.spacing, each, part=part)


def _flattened(whole: Zone, closer: Sequence[Zone]) -> list[Zone]:
    """End to end, no two neighbours alike. A stretch too short for two gaps joins its closer neighbour."""
    inside = {at for zone in closer for at in (zone.start, zone.stop) if whole.start < at < whole.stop}
    cuts = [whole.start, *sorted(inside), max(whole.stop, whole.start)]
    zones = _merged(
        [
            Zone(a, b, min([whole.spacing, *(zone.spacing for zone in closer if zone.start <= a and b <= zone.stop)]))
            for a, b in pairwise(cuts)
        ]
    )
    for index, zone in enumerate(zones):
        if zone.stop - zone.start < 2 * zone.spacing:
            around = zones[max(index - 1, 0) : index + 2]
            tighter = [each.spacing for each in around if each.spacing < zone.spacing]
            zones[index] = Zone(zone.start, zone.stop, max(tighter, default=zone.spacing))
    return _merged(zones)


def _merged(zones: Sequence[Zone]) -> list[Zone]:
    found: list[Zone] = []
    for zone in zones:
        if found and abs(found[-1].spacing - zone.spacing) < TOLERANCE:
            found[-1] = Zone(found[-1].start, zone.stop, found[-1].spacing)
        else:
            found.append(zone)
    return found
