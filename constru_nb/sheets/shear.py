"""Shear strength of a section with stirrups, for beams and columns."""

import math
from dataclasses import dataclass

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True, slots=True)
class Web:
    width: float
    effective_depth: float
    stirrup_area: float
    materials: Materials

    @property
    def concrete_arguments(self) -> dict[str, float]:
        return {"f_c": self.materials.f_c, "b_w": self.width, "d": self.effective_depth}

    def widest_spacing(self, shear: float, concrete: float) -> float:
        """The spacing at which the stirrups just carry `shear`, and are still the minimum area."""
        needed = shear / PHI_SHEAR - concrete
        at_one_metre = aci.STIRRUP_SHEAR.si(**self._stirrup_arguments(1.0))
        least_per_metre = aci.LEAST_STIRRUPS.si(**self.least_area_arguments(1.0))
        return min(at_one_metre / needed if needed > 0 else math.inf, self.stirrup_area / least_per_metre)

    def least_area_arguments(self, spacing: float) -> dict[str, float]:
        return {"f_c": self.materials.f_c, "b_w": self.width, "s": spacing, "f_yt": self.materials.f_y}

    def strength(self, sheet: Worksheet, concrete: float, spacing: float, most_steel: float) -> float:
        steel = sheet.step(aci.STIRRUP_SHEAR, **self._stirrup_arguments(spacing))
        return sheet.step(aci.DESIGN_SHEAR, phi=PHI_SHEAR, V_c=concrete, V_s=steel, V_s_max=most_steel)

    def _stirrup_arguments(self, spacing: float) -> dict[str, float]:
        return {"A_v": self.stirrup_area, "f_yt": self.materials.f_y, "d": self.effective_depth, "s": spacing}
