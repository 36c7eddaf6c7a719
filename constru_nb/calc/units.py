"""Units as Ecuadorian engineers spell them, and the units in which a reader sees each quantity.

Dimensions are powers of force, length and time. Inside the package every float is in N, m and s.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from constru_nb.calc.numbers import superscript
from constru_nb.calc.text import fold

System = Literal["SI", "MKS"]
Dimension = tuple[float, float, float]

GRAVITY = 9.80665
NO_DIMENSION: Dimension = (0, 0, 0)
FORCE: Dimension = (1, 0, 0)
LENGTH: Dimension = (0, 1, 0)
TIME: Dimension = (0, 0, 1)
PRESSURE: Dimension = (1, -2, 0)
MASS: Dimension = (1, -1, 2)
KILOGRAM_MASS = "kg_masa"
_POUND, _INCH = 0.45359237 * GRAVITY, 0.0254

# Canonical name: factor to N, m and s, then its other spellings, folded.
_FORCES = {
    "N": (1.0, ""),
    "daN": (10.0, ""),
    "kN": (1e3, ""),
    "MN": (1e6, ""),
    "kgf": (GRAVITY, "kg kp kilos"),
    "tf": (1e3 * GRAVITY, "t tn tnf ton tonf tons tonelada toneladas"),
    "lbf": (_POUND, "lb"),
    "kip": (1e3 * _POUND, "kips"),
}
_LENGTHS = {
    "mm": (1e-3, "milimetros"),
    "cm": (1e-2, "cms centimetros"),
    "m": (1.0, "mt mts metro metros msnm"),
    "km": (1e3, ""),
    "in": (_INCH, "pulg"),
    "ft": (12 * _INCH, "pie pies"),
}
_TIMES = {"s": (1.0, "seg segundos"), "h": (3600.0, "")}
_PRESSURES = {
    "Pa": (1.0, ""),
    "kPa": (1e3, ""),
    "MPa": (1e6, ""),
    "GPa": (1e9, ""),
    "psi": (_POUND / _INCH**2, ""),
    "ksi": (1e3 * _POUND / _INCH**2, ""),
}
_PURE_NUMBERS = {"": (1.0, "1"), "%": (0.01, ""), "°": (math.pi / 180, "o deg grados"), "rad": (1.0, "")}
_MASSES = {KILOGRAM_MASS: (1.0, "kgmasa")}


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    factor: float
    dimension: Dimension

    @property
    def label(self) -> str:
        """The unit as printed: kN·m, kgf/cm²."""
        return _label(self.name)

    @property
    def system(self) -> System:
        return "MKS" if self.name.startswith(("kgf", "tf")) else "SI"

    @property
    def is_section_scale(self) -> bool:
        """Whether it belongs with cross-sections (mm, MPa) and not with whole members (m, kPa)."""
        if self.dimension == PRESSURE:
            return self.factor > 5e4 or self.name == "psi"
        return bool(re.search(r"mm|cm|in\b|in\d", self.name))


@lru_cache(maxsize=1024)
def _label(name: str) -> str:
    name = name.replace("*", "·").replace(KILOGRAM_MASS, "kg")
    return re.sub(r"\d$|\d(?=[·/])", lambda digit: superscript(int(digit[0])), name).replace("¹/", "1/")


def _spellings(table: dict[str, tuple[float, str]], dimension: Dimension) -> dict[str, Unit]:
    return {
        spelling: Unit(name, factor, dimension)
        for name, (factor, others) in table.items()
        for spelling in (name.casefold(), *others.split())
    }


_ATOMS = (
    _spellings(_MASSES, MASS) | _spellings(_FORCES, FORCE) | _spellings(_PRESSURES, PRESSURE),
    _spellings(_LENGTHS, LENGTH),
    _spellings(_TIMES, TIME),
)
_PURE = _spellings(_PURE_NUMBERS, NO_DIMENSION)
# A force, a length and a time, in that order and each at most once: so "mm" is never m·m, nor "MPa" m·Pa.
_PRODUCT = re.compile("".join(f"(?:({'|'.join(sorted(atoms, key=len, reverse=True))})([2-9])?)?" for atoms in _ATOMS))


def _product(text: str) -> Unit | None:
    match = _PRODUCT.fullmatch(text)
    if not text or not match:
        return None
    names, factor, dimension = [], 1.0, NO_DIMENSION
    for index, atoms in enumerate(_ATOMS):
        if spelling := match[2 * index + 1]:
            atom, power = atoms[spelling], match[2 * index + 2] or ""
            names.append(atom.name + power)
            factor *= atom.factor ** int(power or 1)
            dimension = combined(dimension, atom.dimension, int(power or 1))
    return Unit("*".join(names), factor, dimension)


def combined(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of `first` times `second` raised to `power`."""
    force, length, time = (round(a + power * b, 9) for a, b in zip(first, second, strict=True))
    return force, length, time


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that `text` spells. kg and t are forces."""
    compact = re.sub(r"[\s*·⋅•.^]", "", fold(text))
    if compact in _PURE:
        return _PURE[compact]
    above, *below = compact.split("/")
    result = Unit("1", 1.0, NO_DIMENSION) if above == "1" else _product(above)
    for divisor in map(_product, below):
        if result is None or divisor is None:
            result = None
            break
        dimension = combined(result.dimension, divisor.dimension, -1)
        result = Unit(f"{result.name}/{divisor.name}", result.factor / divisor.factor, dimension)
    if result is None:
        raise ValueError(f"no se reconoce la unidad «{text}»")
    return result


def unit_like(text: str, expected: Unit) -> Unit:
    """The reading of `text` that has the dimension of `expected`; kg is a mass only where a force does not fit."""
    found = unit(text)
    if found.dimension != expected.dimension and found.name.startswith("kgf") and "kgf" not in fold(text):
        found = unit(found.name.replace("kgf", KILOGRAM_MASS, 1))
    if found.dimension != expected.dimension:
        wanted = f"una unidad como {expected.label}" if expected.name else "un número sin unidad"
        raise ValueError(f"la unidad «{text}» no corresponde: se espera {wanted}")
    return found


@lru_cache(maxsize=1024)
def coherent(dimension: Dimension, force: str, length: str) -> Unit:
    """The unit of `dimension` made of one force and one length, so that arithmetic needs no factor."""
    powers = [(name, int(power)) for name, power in zip((force, length, "s"), dimension, strict=True)]
    above = "*".join(f"{name}{power if power > 1 else ''}" for name, power in powers if power > 0)
    below = "".join(f"/{name}{-power if power < -1 else ''}" for name, power in powers if power < 0)
    name = (above or ("1" if below else "")) + below
    return unit({"N/mm2": "MPa"}.get(name, name))


def base_units(system: System, section_scale: bool) -> tuple[str, str]:
    """The force and the length of a hand calculation."""
    if section_scale:
        return ("N", "mm") if system == "SI" else ("kgf", "cm")
    return ("kN", "m") if system == "SI" else ("tf", "m")


@lru_cache(maxsize=1024)
def for_reader(declared: Unit, system: System) -> Unit:
    """The unit in which a reader of `system` expects a quantity that was declared in `declared`."""
    force, length, time = declared.dimension
    if time or declared.dimension == NO_DIMENSION:
        return declared
    if declared.name == "Pa":
        return declared if system == "SI" else unit("kgf/m2")
    if not force and "/" in declared.name and declared.name != "1/m":
        return unit("mm2/m" if system == "SI" else "cm2/m") if length == 1 else declared
    is_action = force == 1 and length >= -1
    return coherent(declared.dimension, *base_units(system, declared.is_section_scale and not is_action))
