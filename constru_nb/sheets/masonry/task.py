"""What the design of a masonry wall needs, and what it gives. All is in N, m and s."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from constru_nb.calc.check import Check
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_mp import masonry, reinforced
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.masonry.steel import GivenTie, Horizontals, Tie, Verticals
from constru_nb.sheets.wall.bars import Layer


@dataclass(frozen=True, kw_only=True)
class Masonry:
    system: str  # "armada" or "confinada"
    unit: str  # "hormigon" or "arcilla"
    f_m: float
    f_y: float
    f_c: float = 21e6  # of the ties
    is_hollow: bool = True
    is_grouted: bool = False  # in every cell
    is_gross_strength: bool = False  # f_m was measured on the gross area
    shell: float = 0.025
    cell: float = 0.20  # from the centre of one to that of the next
    course: float = 0.20
    joint: float = 0.010
    horizontals_in: str = "vigas"  # or "juntas"
    cover: float = 0.025  # of the ties
    unit_strength: float | None = None
    mortar: float | None = None
    grout: float | None = None

    @property
    def is_reinforced(self) -> bool:
        return self.system == "armada"

    @property
    def has_full_section(self) -> bool:
        return self.is_grouted or self.is_gross_strength or not self.is_hollow

    @property
    def modulus(self) -> float:
        return float(masonry.MODULUS.si(k_E=masonry.MODULUS_RATIOS[self.unit], f_m=self.f_m))

    @property
    def shear_modulus(self) -> float:
        return float(masonry.SHEAR_MODULUS.si(E_m=self.modulus))

    @property
    def grout_strength(self) -> float:
        return self.grout or float(reinforced.LEAST_GROUT.si(f_m=self.f_m))

    @property
    def shortest_wall(self) -> float:
        """Two cells, or two tie columns with some masonry between them."""
        return 2 * self.cell if self.is_reinforced else 0.60


@dataclass(frozen=True, slots=True)
class Demand:
    """Simultaneous factored actions on the whole wall. Compression is positive; the other signs do not matter."""

    name: str
    axial: float
    shear: float = 0.0
    moment: float = 0.0
    moment_out: float = 0.0
    shear_out: float = 0.0


@dataclass(frozen=True, kw_only=True)
class WallTask:
    name: str
    length: float  # overall, with the tie columns
    thickness: float
    height: float  # between the floors or ring beams that hold it
    masonry: Masonry
    demands: tuple[Demand, ...]
    has_free_top: bool = False
    # Reinforced walls. What is None is chosen.
    ends: Bars | None = None
    between: Layer | None = None
    horizontals: Horizontals | None = None
    # Confined walls.
    inner_columns: tuple[float, ...] | None = None  # centres, from the start; the two end columns are always there
    column: GivenTie = field(default_factory=GivenTie)
    beam: GivenTie = field(default_factory=GivenTie)


@dataclass(frozen=True, kw_only=True)
class WallDesign:
    task: WallTask
    calculation: Calculation
    reduction: float  # Re
    net_area: float
    axial_strength: float
    shear_strength: float  # design strength: the least under the demands that have shear
    masonry_shear: float  # nominal, of the masonry alone, under the demand that governs shear
    moment_strength: float | None = None
    verticals: Verticals | None = None
    horizontals: Horizontals | None = None
    column_positions: tuple[float, ...] = ()
    column: Tie | None = None
    beam: Tie | None = None
    column_tension: float = 0.0


Checker = Callable[[Worksheet, Demand], Check]


def governing(check: Checker, demands: Iterable[Demand]) -> Demand:
    """The demand with the largest ratio or, among equals, the least capacity."""

    def severity(demand: Demand) -> tuple[float, float]:
        made = check(Worksheet(), demand)
        return made.ratio, -made.capacity

    return max(demands, key=severity)


def check_worst(sheet: Worksheet, check: Checker, demands: Iterable[Demand]) -> Check:
    """Writes out only the demand that governs."""
    return check(sheet, governing(check, demands))
