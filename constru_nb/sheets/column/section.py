"""A column's concrete and bars: what every shape shares, and the tied rectangle."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import ClassVar

import numpy as np

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import MECHANICS
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.section import RectangularSection, Section, States
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.materials import Materials

_NEAR_GOVERNING = 0.85  # the mesh is far more accurate than this
_NOISE = 1e-2  # N·m that the solver leaves about an axis with no moment

Positions = tuple[tuple[float, float], ...]


def bar_name(diameter: float) -> str:
    return f"Ø{diameter:g}".replace(".", ",")


class Reinforced(ABC):
    """Diameters are in millimetres, and need not be stocked ones."""

    sides: tuple[float, float]
    diameter: int
    hoop: int
    materials: Materials

    is_round: ClassVar[bool]
    reduction_factor: ClassVar[Formula]
    _cap: ClassVar[Formula]
    _phi: ClassVar[float]

    @property
    @abstractmethod
    def bar_count(self) -> int: ...

    @property
    @abstractmethod
    def gross_area(self) -> float: ...

    @property
    @abstractmethod
    def bar_spacings(self) -> list[float]: ...

    @property
    @abstractmethod
    def positions(self) -> Positions: ...

    @abstractmethod
    def legs(self, axis: int) -> int:
        """The tie legs that run along `axis`."""

    @abstractmethod
    def surfaces(self, overstrength: float = 1.0) -> tuple[Section, ...]:
        """One for each way in which the bars may stand."""

    @cached_property
    def bars(self) -> Bars:
        return Bars(self.bar_count, self.diameter)

    @property
    def steel_ratio(self) -> float:
        return self.bars.area / self.gross_area

    @property
    def edge_distance(self) -> float:
        return self.materials.cover + (self.hoop + self.diameter / 2) / 1000

    @property
    def clear_gap(self) -> float:
        return min(self.bar_spacings) - self.diameter / 1000

    @property
    def least_gap(self) -> float:
        return max(aci.LEAST_BAR_GAP, aci.LEAST_BAR_GAP_DIAMETERS * self.diameter / 1000)

    def core(self, axis: int) -> float:
        return self.sides[axis] - 2 * self.materials.cover

    @cached_property
    def nominal(self) -> Section:
        return self.surfaces()[0]

    def squash_load(self, sheet: Worksheet) -> float:
        materials = self.materials
        return sheet.step(
            aci.SQUASH_LOAD, f_c=materials.f_c, f_y=materials.f_y, A_g=self.gross_area, A_st=self.bars.area
        )

    def axial_cap(self, sheet: Worksheet) -> float:
        return sheet.step(self._cap, phi_c=self._phi, P_0=self.squash_load(sheet))

    def design_actions(self, states: States) -> Floats:
        """φ times each state, pulled back along its ray where it passes the axial cap."""
        phi = self.reduction_factor.si(epsilon_t=states.tension_strain, epsilon_y=self.materials.yield_strain)
        actions, cap = phi[:, None] * states.actions, self.axial_cap(Scratch())
        return actions * (cap / np.maximum(actions[:, :1], cap))

    def __str__(self) -> str:
        return f"{self.bar_count}{bar_name(self.diameter)}"


@dataclass(frozen=True)
class ColumnSection(Reinforced):
    """`counts` are the bars along the side that runs in X and along the one in Y.

    `tie_legs` are the legs that run along X and along Y; without them, every bar is tied.
    """

    sides: tuple[float, float]
    counts: tuple[int, int]
    diameter: int
    hoop: int
    materials: Materials
    tie_legs: tuple[int, int] | None = None

    is_round = False
    reduction_factor, _cap, _phi = beams.REDUCTION_FACTOR, aci.AXIAL_CAP, hm.PHI_TIED

    @property
    def bar_count(self) -> int:
        return 2 * sum(self.counts) - 4

    @property
    def gross_area(self) -> float:
        return self.sides[0] * self.sides[1]

    @property
    def bar_spacings(self) -> list[float]:
        return [
            (side - 2 * self.edge_distance) / (count - 1) for side, count in zip(self.sides, self.counts, strict=True)
        ]

    def legs(self, axis: int) -> int:
        return self.tie_legs[axis] if self.tie_legs else self.counts[1 - axis]

    def gaps_between_ties(self, axis: int) -> int:
        """The most bar spacings from one tied bar to the next, on the side that runs along `axis`."""
        return math.ceil((self.counts[axis] - 1) / (self.legs(1 - axis) - 1))

    @property
    def tied_bar_spacing(self) -> float:
        return max(spacing * self.gaps_between_ties(axis) for axis, spacing in enumerate(self.bar_spacings))

    @cached_property
    def positions(self) -> Positions:
        xs, ys = (
            np.linspace(-1, 1, n) * (side / 2 - self.edge_distance)
            for side, n in zip(self.sides, self.counts, strict=True)
        )
        on_perimeter = (
            (x, y) for i, x in enumerate(xs) for j, y in enumerate(ys) if i in (0, len(xs) - 1) or j in (0, len(ys) - 1)
        )
        return tuple((float(x), float(y)) for x, y in on_perimeter)

    def surfaces(self, overstrength: float = 1.0) -> tuple[Section, ...]:
        return _rectangle(self, overstrength)

    def __str__(self) -> str:
        return f"{super().__str__()} ({self.counts[0]}×{self.counts[1]})"


@lru_cache(maxsize=512)
def _rectangle(section: ColumnSection, overstrength: float) -> tuple[Section, ...]:
    return (mechanical(RectangularSection, section, section.positions, overstrength),)


def mechanical(shape: type[Section], section: Reinforced, bars: Positions, overstrength: float) -> Section:
    materials = section.materials
    return shape(
        *section.sides,
        bars=bars,
        bar_diameter=section.diameter / 1000,
        block_stress=hm.BLOCK_STRESS_RATIO * materials.f_c,
        block_ratio=materials.beta_1,
        ultimate_strain=hm.ULTIMATE_STRAIN,
        yield_stress=overstrength * materials.f_y,
        steel_modulus=hm.STEEL_MODULUS,
    )


@dataclass(frozen=True)
class Interaction:
    """The demand that lies farthest along its ray from the origin, and the ultimate state on that ray."""

    index: int
    ratio: float
    states: States
    state: int
    surface: Section


def governing_interaction(section: Reinforced, demands: Floats) -> Interaction:
    """`demands` is [case, 3]: compression, moment along X, moment along Y."""
    return max(
        (_governing(section, each, demands) for each in section.surfaces()), key=lambda each: round(each.ratio, 7)
    )


def interaction_ratios(section: Reinforced, demands: Floats) -> Floats:
    """Of every demand, each on its own ray."""
    ratios = [
        each.ray_ratios(demands, section.design_actions(each.on_rays(demands, *each.near_rays(demands))))
        for each in section.surfaces()
    ]
    return np.max(ratios, axis=0)


def _governing(section: Reinforced, surface: Section, demands: Floats) -> Interaction:
    angle, reach = surface.near_rays(demands)
    rough = surface.ray_ratios(demands, section.design_actions(surface.states(angle, reach)))
    close = np.flatnonzero(rough >= _NEAR_GOVERNING * rough.max())
    states = surface.on_rays(demands[close], angle[close], reach[close])
    ratios = surface.ray_ratios(demands[close], section.design_actions(states))
    worst = int(ratios.round(7).argmax())
    return Interaction(int(close[worst]), float(ratios[worst]), states, worst, surface)


def check_interaction(sheet: Worksheet, section: Reinforced, demand: Floats, found: Interaction) -> None:
    """Writes down the ultimate state whose eccentricities are those of `demand`."""
    axial, states, at = float(demand[0]), found.states, found.state
    moment = sheet.step(aci.RESULTANT_MOMENT, M_x=demand[1], M_y=demand[2])
    cap = section.axial_cap(sheet)
    sheet.say(
        "Por compatibilidad de deformaciones se busca el eje neutro con el que la sección falla con las mismas "
        "excentricidades de la demanda. La razón se mide sobre esa recta, desde el origen."
    )
    if section.is_round:
        sheet.say("Se prueba con una varilla en el plano de flexión y con ese plano entre dos varillas; rige lo peor.")
    else:
        angle = states.angle[at] if states.angle[at] > 1e-7 else 0
        sheet.value("theta", "Inclinación del eje neutro respecto del eje Y", angle, "°", MECHANICS)
    origin = "fibra" if section.is_round else "esquina"
    sheet.value("c", f"Profundidad del eje neutro desde la {origin} más comprimida", states.depth[at], "mm", MECHANICS)
    nominal = sheet.step(aci.NOMINAL_AXIAL, C_c=states.concrete_force[at], F_s=states.steel_force[at])
    strain = sheet.value(
        "epsilon_t", "Deformación de la varilla más traccionada", states.tension_strain[at], "", MECHANICS
    )
    phi = sheet.step(section.reduction_factor, epsilon_t=strain, epsilon_y=section.materials.yield_strain)
    design_axial = sheet.step(aci.DESIGN_AXIAL, phi=phi, P_n=nominal)
    along = np.abs(states.actions[at, 1:])
    if section.is_round and moment:  # a circle is solved for the resultant
        along = along[0] * np.abs(demand[1:]) / moment
    along[along < _NOISE] = 0
    design_moment = sheet.step(aci.DESIGN_MOMENT, phi=phi, M_nx=along[0], M_ny=along[1])
    if design_axial > cap:
        sheet.check(aci.INTERACTION_AXIAL, abs(axial), cap, "rige la mayor carga axial de diseño")
    elif moment < abs(axial) * min(section.sides) / 6:
        sheet.check(aci.INTERACTION_AXIAL, abs(axial), abs(design_axial), "en tracción" if axial < 0 else "")
    else:
        sheet.check(aci.INTERACTION, moment, design_moment)
