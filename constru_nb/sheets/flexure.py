"""Flexure of a rectangular section with tension steel only."""

from constru_nb.calc.errors import FormulaError
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_TENSION
from constru_nb.sheets.materials import Materials


def required_steel(sheet: Worksheet, moment: float, width: float, depth: float, materials: Materials) -> float | None:
    """None when no amount of tension steel carries the moment."""
    try:
        return sheet.step(
            hm.REQUIRED_STEEL, f_c=materials.f_c, f_y=materials.f_y, b=width, d=depth, M_u=moment, phi=PHI_TENSION
        )
    except FormulaError:
        sheet.say("Ninguna cantidad de acero en tracción basta para este momento: la sección es demasiado pequeña.")
        return None


def design_moment(
    sheet: Worksheet, area: float, width: float, depth: float, materials: Materials, show_phi: bool = False
) -> float:
    """φMn. The strain that sets φ is written down when asked for, and whenever φ is under 0.90."""
    a = sheet.step(aci.BLOCK_DEPTH, A_s=area, f_y=materials.f_y, f_c=materials.f_c, b=width)
    aside = Worksheet()
    strain = aside.step(aci.STEEL_STRAIN, beta_1=materials.beta_1, d=depth, a=a)
    phi = aside.step(aci.REDUCTION_FACTOR, epsilon_t=strain, epsilon_y=materials.yield_strain)
    if show_phi or phi < PHI_TENSION:
        sheet.add(aside.finish().blocks)
    return sheet.step(aci.DESIGN_MOMENT, phi=phi, A_s=area, f_y=materials.f_y, d=depth, a=a)


def nominal_moment(
    sheet: Worksheet, area: float, width: float, depth: float, materials: Materials, symbol: str = "", note: str = ""
) -> float:
    a = sheet.step(aci.BLOCK_DEPTH, "", note, A_s=area, f_y=materials.f_y, f_c=materials.f_c, b=width)
    return sheet.step(aci.NOMINAL_MOMENT, symbol, note, A_s=area, f_y=materials.f_y, d=depth, a=a)
