"""What the schedule, the drawings and the memoria all read. Lengths are in metres, and diameters in millimetres.

Positions are the building's own: X and Y from the first axes, and Z up from the foot of the first storey.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from constru_nb.calc.numbers import significant
from constru_nb.calc.text import some
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.mechanics.intervals import Interval

STOCK_LENGTH = 12.0
STEEL_DENSITY = 7850.0
VERTICAL = 2


Solid = tuple[Interval, Interval, Interval]
Shape = Literal["I", "L", "C", "J", "G", "O"]

# How many times a, b, c and the hook enter the cut length, and what the letter means.
SHAPES: Mapping[Shape, tuple[tuple[int, int, int, int], str]] = {
    "I": ((1, 0, 0, 0), "recta"),
    "L": ((1, 1, 0, 0), "con una pata a 90°"),
    "C": ((1, 1, 1, 0), "con dos patas a 90°"),
    "J": ((1, 0, 0, 1), "con un gancho"),
    "G": ((1, 0, 0, 2), "con dos ganchos, como una vincha"),
    "O": ((2, 2, 0, 2), "estribo cerrado"),
}
MEASUREMENT = (
    "Las medidas son exteriores, y la longitud de corte es su suma, sin descontar los dobleces. "
    "Las varillas iguales llevan la misma marca (Mc) en la memoria, la planilla y los planos."
)


def mass_per_metre(diameter: float) -> float:
    return STEEL_DENSITY * bar_area(diameter)


@dataclass(frozen=True, slots=True, order=True)
class Bar:
    """One piece as it is cut and bent, by its outer sizes. `hook` is what each hook of `angle` degrees adds."""

    diameter: int
    shape: Shape
    a: float
    b: float = 0.0
    c: float = 0.0
    hook: float = 0.0
    angle: int = 0

    @property
    def length(self) -> float:
        sizes = self.a, self.b, self.c, self.hook
        return round(sum(times * size for times, size in zip(SHAPES[self.shape][0], sizes, strict=True)), 6)

    @property
    def mass(self) -> float:
        return self.length * mass_per_metre(self.diameter)


@dataclass(frozen=True, slots=True)
class Placement:
    """Equal bars that lie together.

    Main bars run along `axis` from `start` to `stop`, and `bends` is the sense of the leg or hook at each of those
    ends: 1 up (or, in a column or on a beam's side, inwards), -1 down, 0 none. Those of a pad or a slab are spread over
    `across`.

    Hoops and cross-ties stand evenly from `start` to `stop`, `per_station` at each, no farther apart than `spacing`.
    """

    bar: Bar
    role: str
    count: int
    axis: int
    start: float
    stop: float
    bends: tuple[int, int] = (0, 0)
    spacing: float = 0.0
    per_station: int = 0
    across: Interval | None = None
    part: str = ""  # the span, storey of a column or panel, by its name in the memoria

    @property
    def stations(self) -> list[float]:
        """Of each hoop or cross-tie; none for main bars."""
        count = self.count // self.per_station if self.per_station else 0
        return [self.start + (self.stop - self.start) * index / max(count - 1, 1) for index in range(count)]

    @property
    def mass(self) -> float:
        return self.count * self.bar.mass


@dataclass(frozen=True, slots=True)
class Splice:
    """A lap of `count` bars or, where `start` equals `stop`, as many mechanical couplers."""

    role: str
    count: int
    diameter: int
    start: float
    stop: float

    @property
    def is_coupler(self) -> bool:
        return self.start == self.stop


@dataclass(frozen=True, slots=True)
class Supply:
    """Something bought that is neither a bar nor concrete, such as blocks or welded mesh. `mass` is that of steel."""

    description: str
    unit: str
    amount: float
    mass: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Member:
    """`kind` is a plural, like "Vigas", that groups the quantities. `parts` and `failed` are names in the memoria.

    `concrete` and `formwork` are net of other members; `solids` are not.
    """

    name: str
    kind: str
    storey: int | None = None
    parts: tuple[str, ...] = ()
    bars: tuple[Placement, ...] = ()
    splices: tuple[Splice, ...] = ()
    solids: tuple[Solid, ...] = ()
    concrete: float = 0.0
    formwork: float = 0.0
    supplies: tuple[Supply, ...] = ()
    failed: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def steel(self) -> float:
        """In kilograms, with welded mesh."""
        return sum(each.mass for each in self.bars) + sum(each.mass for each in self.supplies)

    def with_role(self, *roles: str) -> list[Placement]:
        return [each for each in self.bars if each.role in roles]


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """`criteria` say how things were measured, and `not_counted` what was not. `passes` is the memoria's verdict."""

    members: tuple[Member, ...]
    floor_area: float
    criteria: tuple[str, ...] = ()
    not_counted: tuple[str, ...] = ()
    passes: bool = True

    def __post_init__(self) -> None:
        if not self.floor_area > 0:
            raise ValueError(f"floor_area must be positive, as the quantities are divided by it; got {self.floor_area}")

    @cached_property
    def kinds(self) -> dict[str, list[Member]]:
        found: dict[str, list[Member]] = {}
        for member in self.members:
            found.setdefault(member.kind, []).append(member)
        return found

    @cached_property
    def marks(self) -> dict[Bar, str]:
        """Equal bars share a mark wherever they are. Each kind of member starts a new hundred."""
        found: dict[Bar, str] = {}
        last = 0
        for members in self.kinds.values():
            first = (last // 100 + 1) * 100 + 1
            for last, bar in enumerate(sorted(set(counts(members)) - set(found)), first):
                found[bar] = str(last)
        return found

    @cached_property
    def _by_name(self) -> dict[str, Member]:
        return {name: member for member in self.members for name in (*member.parts, member.name)}

    def member(self, name: str) -> Member:
        """By its own name or that of any of its parts."""
        return self._by_name[name]

    def label(self, placed: Placement) -> str:
        """As a drawing calls it out: "3Ø14 Mc301" or "9Ø10@8 Mc305"."""
        spacing = f"@{significant(placed.spacing * 100)}" if placed.spacing else ""
        return f"{placed.count}Ø{placed.bar.diameter}{spacing} Mc{self.marks[placed.bar]}"

    @property
    def warnings(self) -> Iterator[str]:
        """What must be read before anything is ordered: failed members, then each note with its members."""
        if failed := [name for member in self.members for name in member.failed]:
            yield f"NO CUMPLE el diseño de {some(failed)}: su armado no sirve para construir."
        elif not self.passes:
            yield "La estructura NO CUMPLE todas sus verificaciones: este armado no sirve para construir."
        noted: dict[str, list[str]] = {}
        for member in self.members:
            for note in dict.fromkeys(member.notes):
                noted.setdefault(note, []).append(member.name)
        yield from (f"{some(names)}: {note}" for note, names in noted.items())


def counts(members: Iterable[Member]) -> dict[Bar, int]:
    found: dict[Bar, int] = {}
    for member in members:
        for placed in member.bars:
            found[placed.bar] = found.get(placed.bar, 0) + placed.count
    return found
