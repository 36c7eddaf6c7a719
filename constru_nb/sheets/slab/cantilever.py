"""A cantilever slab, with a wall or parapet at its tip and the vertical earthquake."""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_cg.combinations import REFERENCE
from constru_nb.codes.nec_ds.forces import CANTILEVER_FORCE
from constru_nb.sheets.site import Spectrum
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.design import Demands
from constru_nb.sheets.slab.loads import SYMBOLS, VARIABLE, SlabLoads
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.shear import ShearLine

_formula = partial(
    Formula,
    reference=REFERENCE,
    units=SYMBOLS
    | {
        "p": ("kN/m", "carga muerta en el borde del volado"),
        "W_p": ("kN", "peso del volado"),
        "F_rev": ("kN", "fuerza vertical reversible"),
        "k_v": ("", "fuerza sísmica vertical sobre el peso"),
        "M_D": ("kN*m", "momento de la carga muerta"),
        "M_g": ("kN*m", "momento mayorado sin sismo"),
        "V_g": ("kN", "cortante mayorado sin sismo"),
        "V_u": ("kN", "cortante mayorado"),
    },
)
WEIGHT = _formula("W_p = (w_D * l_n + p) * b", title="Peso de la franja en volado", reference=STATICS)
DEAD_MOMENT = _formula("M_D = (w_D * l_n**2 / 2 + p * l_n) * b", title="Momento muerto del volado", reference=STATICS)
GRAVITY_MOMENT = _formula("M_g = max(1.4 * M_D, 1.2 * M_D + w_var * b * l_n**2 / 2)", title="Momento del volado")
GRAVITY_SHEAR = _formula("V_g = max(1.4 * W_p, 1.2 * W_p + w_var * b * l_n)", title="Cortante del volado")
SEISMIC_SHARE = _formula("k_v = F_rev / W_p", title="Coeficiente sísmico del volado", reference=STATICS)
SEISMIC_MOMENT = _formula(
    "M_u = max(M_g, (1.2 + k_v) * M_D + (w_L + 0.2 * w_c) * b * l_n**2 / 2)", title="Momento del volado con sismo"
)
SEISMIC_SHEAR = _formula(
    "V_u = max(V_g, (1.2 + k_v) * W_p + (w_L + 0.2 * w_c) * b * l_n)", title="Cortante del volado con sismo"
)
REVERSED_MOMENT = _formula("M_u = max(k_v - 0.9, 0) * M_D", title="Momento del volado con el sismo hacia arriba")
TIP_SHEAR = _formula("V_k = max(1.4, 1.2 + k_v) * p * b", title="Cortante en el borde del volado")


@dataclass(frozen=True, slots=True)
class Cantilever:
    """`length` runs from the support's face, and `tip_load` is dead load per metre of edge."""

    length: float
    tip_load: float = 0.0
    spectrum: Spectrum | None = None
    importance: float = 1.0
    is_cantilever: ClassVar[bool] = True

    @property
    def widest_band(self) -> float:
        return self.length / 2

    def band_share(self, band: float) -> float:
        return min(band / self.length, 1)

    def check_depth(self, sheet: Worksheet, slab: Slab, f_y: float) -> None:
        ratio = aci.RIBBED_CANTILEVER_RATIO if slab.is_ribbed else aci.SOLID_CANTILEVER_RATIO
        least = sheet.step(aci.ONE_WAY_DEPTH, "", "en volado", L=self.length, n_L=ratio, f_y=f_y)
        sheet.check(aci.DEPTH, least, slab.depth)

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        strip = {"b": STRIP, "l_n": self.length}
        variable = sheet.step(VARIABLE, w_L=loads.live, w_c=loads.roof)
        weight = sheet.step(WEIGHT, w_D=loads.dead, p=self.tip_load, **strip)
        dead = sheet.step(DEAD_MOMENT, w_D=loads.dead, p=self.tip_load, **strip)
        hogging = sheet.step(GRAVITY_MOMENT, M_D=dead, w_var=variable, **strip)
        shear = sheet.step(GRAVITY_SHEAR, W_p=weight, w_var=variable, **strip)
        share = sagging = 0.0
        if site := self.spectrum:
            force = sheet.step(CANTILEVER_FORCE, I=self.importance, eta=site.eta, Z=site.z, F_a=site.f_a, W_p=weight)
            share = sheet.step(SEISMIC_SHARE, F_rev=force, W_p=weight)
            shaken = {"k_v": share, "w_L": loads.live, "w_c": loads.roof, **strip}
            hogging = sheet.step(SEISMIC_MOMENT, "M_u_neg", M_g=hogging, M_D=dead, **shaken)
            sagging = sheet.step(REVERSED_MOMENT, "M_u_pos", k_v=share, M_D=dead)
            shear = sheet.step(SEISMIC_SHEAR, V_g=shear, W_p=weight, **shaken)
        tip = sheet.step(TIP_SHEAR, k_v=share, p=self.tip_load, b=STRIP) if self.tip_load else 0.0
        return (Demands("x", sagging, hogging, ShearLine(shear - tip, self.length, tip, critical_at_face=True)),)
