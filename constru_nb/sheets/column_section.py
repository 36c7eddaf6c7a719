"""A tied rectangular column's bars, and its design strength under axial load and biaxial bending."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from constru_nb.calc.reference import MECHANICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.section import RectangularSection, States
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.materials import Materials

_NEAR_GOVERNING = 0.85  # the mesh is far more accurate than this


@dataclass(frozen=True)
class ColumnSection:
    """`counts` are the bars along the side that runs in X and along the one in Y. Every bar is tied."""

    sides: tuple[float, float]
    counts: tuple[int, int]
    diameter: int
    hoop: int
    materials: Materials

    @property
    def bars(self) -> Bars:
        return Bars(2 * sum(self.counts) - 4, self.diameter)

    @property
    def gross_area(self) -> float:
        return self.sides[0] * self.sides[1]

    @property
    def steel_ratio(self) -> float:
        return self.bars.area / self.gross_area

    @property
    def edge_distance(self) -> float:
        return self.materials.cover + (self.hoop + self.diameter / 2) / 1000

    @property
    def bar_spacings(self) -> list[float]:
        return [
            (side - 2 * self.edge_distance) / (count - 1) for side, count in zip(self.sides, self.counts, strict=True)
        ]

    @property
    def clear_gap(self) -> float:
        return min(self.bar_spacings) - self.diameter / 1000

    @property
    def least_gap(self) -> float:
        return max(aci.LEAST_BAR_GAP, aci.LEAST_BAR_GAP_DIAMETERS * self.diameter / 1000)

    def core(self, axis: int) -> float:
        return self.sides[axis] - 2 * self.materials.cover

    def legs(self, axis: int) -> int:
        """The tie legs that run along `axis`."""
        return self.counts[1 - axis]

    @cached_property
    def positions(self) -> tuple[tuple[float, float], ...]:
        xs, ys = (
            np.linspace(-1, 1, n) * (side / 2 - self.edge_distance)
            for side, n in zip(self.sides, self.counts, strict=True)
        )
        on_perimeter = (
            (x, y) for i, x in enumerate(xs) for j, y in enumerate(ys) if i in (0, len(xs) - 1) or j in (0, len(ys) - 1)
        )
        return tuple((float(x), float(y)) for x, y in on_perimeter)

    @property
    def nominal(self) -> RectangularSection:
        return _mechanical(self, 1.0)

    @property
    def probable(self) -> RectangularSection:
        return _mechanical(self, beams.OVERSTRENGTH)

    def axial_cap(self, sheet: Worksheet) -> float:
        materials = self.materials
        squash = sheet.step(
            aci.SQUASH_LOAD, f_c=materials.f_c, f_y=materials.f_y, A_g=self.gross_area, A_st=self.bars.area
        )
        return sheet.step(aci.AXIAL_CAP, phi_c=hm.PHI_TIED, P_0=squash)

    def design_actions(self, states: States) -> Floats:
        """φ times each state, pulled back along its ray where it passes the axial cap."""
        phi = beams.REDUCTION_FACTOR.si(epsilon_t=states.tension_strain, epsilon_y=self.materials.yield_strain)
        actions, cap = phi[:, None] * states.actions, self.axial_cap(Worksheet())
        return actions * (cap / np.maximum(actions[:, :1], cap))

    def __str__(self) -> str:
        return f"{self.bars} ({self.counts[0]}×{self.counts[1]})"


@lru_cache(maxsize=512)
def _mechanical(section: ColumnSection, overstrength: float) -> RectangularSection:
    materials = section.materials
    return RectangularSection(
        *section.sides,
        bars=section.positions,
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


def governing_interaction(section: ColumnSection, demands: Floats) -> Interaction:
    """`demands` is [case, 3]: compression, moment along X, moment along Y."""
    surface = section.nominal
    angle, reach = surface.near_rays(demands)
    rough = surface.ray_ratios(demands, section.design_actions(surface.states(angle, reach)))
    close = np.flatnonzero(rough >= _NEAR_GOVERNING * rough.max())
    states = surface.on_rays(demands[close], angle[close], reach[close])
    ratios = surface.ray_ratios(demands[close], section.design_actions(states))
    worst = int(ratios.round(7).argmax())
    return Interaction(int(close[worst]), float(ratios[worst]), states, worst)


def check_interaction(sheet: Worksheet, section: ColumnSection, demand: Floats, found: Interaction) -> None:
    """Writes down the ultimate state whose eccentricities are those of `demand`."""
    axial, states, at = float(demand[0]), found.states, found.state
    moment = sheet.step(aci.RESULTANT_MOMENT, M_x=demand[1], M_y=demand[2])
    cap = section.axial_cap(sheet)
    sheet.say(
        "Por compatibilidad de deformaciones se busca el eje neutro con el que la sección falla con las mismas "
        "excentricidades de la demanda. La razón se mide sobre esa recta, desde el origen."
    )
    sheet.value("theta", "Inclinación del eje neutro respecto del eje Y", states.angle[at], "°", MECHANICS)
    sheet.value("c", "Profundidad del eje neutro desde la esquina más comprimida", states.depth[at], "mm", MECHANICS)
    nominal = sheet.step(aci.NOMINAL_AXIAL, C_c=states.concrete_force[at], F_s=states.steel_force[at])
    strain = sheet.value(
        "epsilon_t", "Deformación de la varilla más traccionada", states.tension_strain[at], "", MECHANICS
    )
    phi = sheet.step(beams.REDUCTION_FACTOR, epsilon_t=strain, epsilon_y=section.materials.yield_strain)
    design_axial = sheet.step(aci.DESIGN_AXIAL, phi=phi, P_n=nominal)
    design_moment = sheet.step(
        aci.DESIGN_MOMENT, phi=phi, M_nx=abs(states.actions[at, 1]), M_ny=abs(states.actions[at, 2])
    )
    if design_axial > cap:
        sheet.check(aci.INTERACTION_AXIAL, abs(axial), cap, "rige la mayor carga axial de diseño")
    elif moment < abs(axial) * min(section.sides) / 6:
        sheet.check(aci.INTERACTION_AXIAL, abs(axial), abs(design_axial), "en tracción" if axial < 0 else "")
    else:
        sheet.check(aci.INTERACTION, moment, design_moment)
