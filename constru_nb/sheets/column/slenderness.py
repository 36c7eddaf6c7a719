"""A column's design moments: sway magnified at its ends, then curvature between them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.mechanics.arrays import Floats

AXES = "XY"
_TINY_MOMENT = 1e-6


@dataclass(frozen=True)
class ColumnLoads:
    """One row per combination. Ends are (foot, head); moments at both ends share a sign in double curvature."""

    combinations: Sequence[str]
    is_seismic: np.ndarray
    axial: Floats  # [combination, end], compression
    sustained_axial: Floats  # [combination]
    gravity_moments: Floats  # [combination, end, axis]
    sway_moments: Floats  # [combination, end, axis], first order
    shears: Floats  # [combination, axis]
    sway_magnifiers: tuple[float, float]
    end_names: tuple[str, str] = ("pie", "cabeza")

    @property
    def first_order(self) -> Floats:
        """[combination, axis]: the larger end moment."""
        return np.abs(self.gravity_moments + self.sway_moments).max(axis=1)


def slenderness(sheet: Worksheet, depth: float, is_round: bool, note: str, k: float, l_u: float) -> float:
    if is_round:
        return sheet.step(aci.ROUND_SLENDERNESS, "", note, k=k, l_u=l_u, D=depth)
    return sheet.step(aci.SLENDERNESS, "", note, k=k, l_u=l_u, h=depth)


class Magnification:
    """The moments along one axis, for every combination.

    `braced_k` is the length factor of a braced column. One that sways takes 1 between its ends, after δs.
    """

    def __init__(
        self,
        loads: ColumnLoads,
        axis: int,
        sides: tuple[float, float],
        clear_height: float,
        modulus: float,
        braced_k: float | None = None,
        is_round: bool = False,
    ) -> None:
        self._loads, self._axis, self._depth = loads, axis, sides[axis]
        self._is_braced, self._is_round, k = braced_k is not None, is_round, braced_k or 1.0
        self._length = {"k": k, "l_u": clear_height}
        self._delta_s = loads.sway_magnifiers[axis]
        ends = aci.SWAY_MOMENT.si(
            M_ns=loads.gravity_moments[..., axis], M_s=loads.sway_moments[..., axis], delta_s=self._delta_s
        )
        self._larger_end = np.abs(ends).argmax(axis=1)
        rows = np.arange(len(ends))
        larger = ends[rows, self._larger_end]
        self._m_2 = np.maximum(np.abs(larger), _TINY_MOMENT)
        # With no moment at all the column counts as bent in single curvature, the worse case.
        self._m_1 = np.where(self._m_2 > _TINY_MOMENT, ends[rows, 1 - self._larger_end] * np.sign(larger), -self._m_2)
        self._axial = np.maximum(loads.axial.max(axis=1), 0)
        self._beta = np.clip(loads.sustained_axial / np.maximum(self._axial, 1), 0, 1)
        inertia = aci.CIRCLE_INERTIA.si(D=self._depth) if is_round else sides[1 - axis] * sides[axis] ** 3 / 12
        self._column = {**self._length, "E_c": modulus, "I_g": inertia}
        critical = aci.CRITICAL_LOAD.si(beta_dns=self._beta, **self._column)
        self._buckling_load = aci.BUCKLING_SHARE * critical
        self.buckles = self._axial >= self._buckling_load
        self.slenderness = slenderness(Scratch(), self._depth, is_round, "", **self._length)
        self.limits: Floats = aci.BRACED_LIMIT.si(M_1=self._m_1, M_2=self._m_2)
        self.is_slender = self.slenderness > self.limits
        least = aci.LEAST_MOMENT.si(P_u=self._axial, h=self._depth)
        self.shapes = np.where(self._m_2 < least, 1, aci.MOMENT_SHAPE.si(M_1=self._m_1, M_2=self._m_2))
        # A column that buckles has no magnifier: it fails its own check, with its first-order moments.
        delta = aci.CURVATURE_MAGNIFIER.si(C_m=self.shapes, P_u=np.where(self.buckles, 0, self._axial), P_c=critical)
        self.moments: Floats = np.where(
            self.is_slender, aci.MAGNIFIED_MOMENT.si(delta=delta, M_2=np.abs(larger), M_2_min=least), np.abs(larger)
        )
        self.deltas: Floats = np.where(self.is_slender, delta, 1)
        self._total = self.deltas * np.where(loads.sway_moments.any(axis=(1, 2)), self._delta_s, 1)

    def write(self, sheet: Worksheet, row: int) -> None:
        """The steps to the design moment of one combination, then the limits over all of them."""
        loads, axis, end = self._loads, self._axis, self._larger_end[row]
        direction = f"dirección {AXES[axis]}"
        gravity, sway = loads.gravity_moments[row, end, axis], loads.sway_moments[row, end, axis]
        sign = -1 if gravity + self._delta_s * sway < 0 else 1
        place = f"{direction}, {loads.end_names[end]}"
        ends = {"M_1": self._m_1[row], "M_2": self._m_2[row]}
        has_moment = ends["M_2"] > _TINY_MOMENT
        if self._is_braced or not has_moment:
            sheet.value("M_2", f"Momento mayor de extremo, {direction}", has_moment * ends["M_2"], "kN*m", STATICS)
        else:
            sheet.step(aci.SWAY_MOMENT, "M_2", place, M_ns=sign * gravity, M_s=sign * sway, delta_s=self._delta_s)
        slenderness(sheet, self._depth, self._is_round, direction, **self._length)
        if has_moment:
            sheet.step(aci.BRACED_LIMIT, **ends)
        else:
            title = "Esbeltez límite sin momentos, como en curvatura simple"
            sheet.value("lambda_lim", title, self.limits[row], "", aci.SLENDERNESS_LIMITS)
            ends["M_2"] = 0.0
        if self.is_slender[row]:
            self._write_curvature(sheet, row, ends)
        else:
            sheet.say("La esbeltez no pasa del límite: el momento no se amplifica por curvatura.")
        worst = int((self._axial / self._buckling_load).argmax())
        sheet.check(
            aci.BUCKLING, self._axial[worst], self._buckling_load[worst], f"{direction}, mayor carga frente a 0,75 Pc"
        )
        sheet.check(aci.AMPLIFICATION, self._total.max(), aci.MOST_AMPLIFICATION, f"{direction}, mayor δs·δ")

    def _write_curvature(self, sheet: Worksheet, row: int, ends: dict[str, float]) -> None:
        axial = self._axial[row]
        least = sheet.step(aci.LEAST_MOMENT, P_u=axial, h=self._depth)
        critical = sheet.step(aci.CRITICAL_LOAD, beta_dns=self._beta[row], **self._column)
        if self.buckles[row]:
            sheet.say("La carga alcanza 0,75 Pc: la columna pandea y no existe un momento amplificado.")
            return
        if ends["M_2"] < least or not ends["M_2"]:
            shape = sheet.value("C_m", "Rige el momento mínimo", self.shapes[row], "", STATICS)
        else:
            shape = sheet.step(aci.MOMENT_SHAPE, **ends)
        delta = sheet.step(aci.CURVATURE_MAGNIFIER, C_m=shape, P_u=axial, P_c=critical)
        sheet.step(aci.MAGNIFIED_MOMENT, delta=delta, M_2=ends["M_2"], M_2_min=least)
