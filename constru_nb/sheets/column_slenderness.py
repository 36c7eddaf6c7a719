"""A sway-frame column's design moments: sway magnified at its ends, then curvature between them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.mechanics.arrays import Floats

AXES = "XY"
_TINY_MOMENT = 1e-6
_BRACED_K = 1.0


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


class Magnification:
    """The moments along one axis, for every combination."""

    def __init__(
        self, loads: ColumnLoads, axis: int, sides: tuple[float, float], clear_height: float, modulus: float
    ) -> None:
        self._loads, self._axis, self._depth, self._height = loads, axis, sides[axis], clear_height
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
        self._column = {
            "k": _BRACED_K,
            "l_u": clear_height,
            "E_c": modulus,
            "I_g": sides[1 - axis] * sides[axis] ** 3 / 12,
        }
        critical = aci.CRITICAL_LOAD.si(beta_dns=self._beta, **self._column)
        self._buckling_load = aci.BUCKLING_SHARE * critical
        self._buckles = self._axial >= self._buckling_load
        slenderness = aci.SLENDERNESS.si(k=_BRACED_K, l_u=clear_height, h=self._depth)
        self._is_slender = slenderness > aci.BRACED_LIMIT.si(M_1=self._m_1, M_2=self._m_2)
        least = aci.LEAST_MOMENT.si(P_u=self._axial, h=self._depth)
        self._shape = np.where(self._m_2 < least, 1, aci.MOMENT_SHAPE.si(M_1=self._m_1, M_2=self._m_2))
        # A column that buckles has no magnifier: it fails its own check, with its first-order moments.
        delta = aci.CURVATURE_MAGNIFIER.si(C_m=self._shape, P_u=np.where(self._buckles, 0, self._axial), P_c=critical)
        self.moments: Floats = np.where(
            self._is_slender, aci.MAGNIFIED_MOMENT.si(delta=delta, M_2=self._m_2, M_2_min=least), self._m_2
        )
        self._total = np.where(self._is_slender, delta, 1) * np.where(
            loads.sway_moments.any(axis=(1, 2)), self._delta_s, 1
        )

    def write(self, sheet: Worksheet, row: int) -> None:
        """The steps to the design moment of one combination, then the limits over all of them."""
        loads, axis, end = self._loads, self._axis, self._larger_end[row]
        direction = f"dirección {AXES[axis]}"
        gravity, sway = loads.gravity_moments[row, end, axis], loads.sway_moments[row, end, axis]
        sign = -1 if gravity + self._delta_s * sway < 0 else 1
        place = f"{direction}, {('pie', 'cabeza')[end]}"
        sheet.step(aci.SWAY_MOMENT, "M_2", place, M_ns=sign * gravity, M_s=sign * sway, delta_s=self._delta_s)
        ends = {"M_1": self._m_1[row], "M_2": self._m_2[row]}
        sheet.step(aci.SLENDERNESS, "", direction, k=_BRACED_K, l_u=self._height, h=self._depth)
        sheet.step(aci.BRACED_LIMIT, **ends)
        if self._is_slender[row]:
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
        if self._buckles[row]:
            sheet.say("La carga alcanza 0,75 Pc: la columna pandea y no existe un momento amplificado.")
            return
        if ends["M_2"] < least:
            shape = sheet.value("C_m", "Rige el momento mínimo", self._shape[row], "", STATICS)
        else:
            shape = sheet.step(aci.MOMENT_SHAPE, **ends)
        delta = sheet.step(aci.CURVATURE_MAGNIFIER, C_m=shape, P_u=axial, P_c=critical)
        sheet.step(aci.MAGNIFIED_MOMENT, delta=delta, M_2=ends["M_2"], M_2_min=least)
