"""The steel of a masonry wall, as it is drawn. Diameters are in millimetres; every other length is in metres."""

from dataclasses import dataclass
from itertools import pairwise

from constru_nb.calc.numbers import significant
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.sheets.bars import Bars, spaced
from constru_nb.sheets.wall.bars import Layer

_SLACK = 1e-6


@dataclass(frozen=True, slots=True)
class Verticals:
    """One bar to a cell: `ends` fills consecutive cells at each end, and `between` spreads along the rest."""

    ends: Bars
    between: Layer
    bars: tuple[tuple[float, int], ...]  # each one's distance from the wall's start, and its diameter

    @property
    def area(self) -> float:
        return sum(bar_area(diameter) for _, diameter in self.bars)

    @property
    def widest_gap(self) -> float:
        return max(second[0] - first[0] for first, second in pairwise(self.bars))

    @property
    def inner_count(self) -> int:
        return len(self.bars) - 2 * self.ends.count

    def __str__(self) -> str:
        inner = f" y {self.inner_count}{self.between} entre ellos" if self.inner_count else ""
        return f"{self.ends} en cada extremo{inner}"


def ends_fit(ends: Bars, length: float, cell: float) -> bool:
    return 2 * ends.count * cell <= length + _SLACK


def place_verticals(ends: Bars, between: Layer, length: float, cell: float) -> Verticals:
    """Cells are counted from the wall's start, so a cut unit, if there is one, lies next to the far end's bars."""
    near = [(index + 0.5) * cell for index in range(ends.count)]
    far, inner = length - near[-1], [near[-1]]
    while far - inner[-1] > between.spacing + _SLACK:
        position = inner[-1] + between.spacing
        if far - position < cell - _SLACK:  # that would be the cut unit
            position -= cell
        if position < inner[-1] + _SLACK:
            break
        inner.append(position)
    bars = [(x, ends.diameter) for each in near for x in (each, length - each)]
    bars += [(x, between.diameter) for x in inner[1:]]
    return Verticals(ends, between, tuple(sorted((round(x, 6), diameter) for x, diameter in bars)))


@dataclass(frozen=True, slots=True)
class Horizontals:
    """The bars of one bond beam or bed joint, and the height between two of them."""

    bars: Bars
    spacing: float

    def __str__(self) -> str:
        return f"{self.bars.count}{spaced(self.bars.diameter, self.spacing)}\u00a0cm"


@dataclass(frozen=True, slots=True)
class Stirrups:
    diameter: int
    at_ends: float
    in_middle: float

    def __str__(self) -> str:
        return f"{spaced(self.diameter, self.at_ends, self.in_middle)}\u00a0cm"


@dataclass(frozen=True, slots=True)
class Tie:
    """A tie column or a ring beam. `width` lies across the wall and `depth` in its plane."""

    width: float
    depth: float
    bars: Bars  # half on each face of the wall
    stirrups: Stirrups
    end_zone: float

    @property
    def area(self) -> float:
        return self.width * self.depth

    def __str__(self) -> str:
        sides = f"{significant(self.width * 100)}×{significant(self.depth * 100)}\u00a0cm"
        return f"{sides}, {self.bars}, estribos {self.stirrups}"


@dataclass(frozen=True, slots=True)
class GivenTie:
    """What a user fixes of a tie; the rest is chosen."""

    sides: tuple[float, float] | None = None  # width and depth
    bars: Bars | None = None
    stirrups: Stirrups | None = None
