"""Concrete and steel: their input, their derived properties and their limits."""

from dataclasses import dataclass
from typing import Annotated

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.inputs.fields import Measure, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.sheet import Sheet

LEAST_CORE = 0.06
"""What the covers of two opposite faces must leave between them for the steel."""
_USUAL_COVER = 0.04


class Strengths(InputModel):
    fc: Annotated[float, Measure("10 MPa", "68 MPa")] = field(
        "Resistencia del hormigón, f′c", help="Al menos 21 MPa o 210 kgf/cm² (NEC-SE-HM §3.3)."
    )
    fy: Annotated[float, Measure("230 MPa", "550 MPa")] = field(
        "Fluencia del acero, fy", help="La misma para varillas y estribos; lo usual es 4200 kgf/cm²."
    )


class MaterialsInput(Strengths):
    recubrimiento: Annotated[float, Measure("2 cm", "7,5 cm")] = field(
        "Recubrimiento de vigas y columnas", "4 cm", help="Libre, hasta el estribo."
    )


@dataclass(frozen=True, slots=True)
class Materials:
    f_c: float
    f_y: float
    cover: float
    modulus: float
    beta_1: float

    @property
    def yield_strain(self) -> float:
        return self.f_y / hm.STEEL_MODULUS


def material_properties(given: Strengths, cover: float | None = None) -> tuple[Materials, Calculation, list[str]]:
    """The properties, how they were found, and their notices. Without `cover`, that of beams and columns."""
    sheet = Worksheet("Materiales")
    modulus = sheet.step(hm.MODULUS, f_c=given.fc)
    beta_1, notices = _concrete(sheet, given.fc)
    sheet.check(hm.YIELD, given.fy, hm.HIGHEST_SEISMIC_YIELD)
    if cover is None:
        assert isinstance(given, MaterialsInput)
        cover = given.recubrimiento
    if isinstance(given, MaterialsInput) and cover < _USUAL_COVER * (1 - ROUNDING):
        notices.append("El recubrimiento es menor que los 4 cm que ACI 318-14 pide en vigas y columnas interiores.")
    return Materials(given.fc, given.fy, cover, modulus, beta_1), sheet.finish(), notices


def materials_outside_frames(sheet: Sheet, given: Strengths, cover: float) -> Materials:
    """A slab or a wall shows no modulus, and the limit on the steel of special frames is not its own."""
    work = Worksheet("Materiales")
    beta_1, notices = _concrete(work, given.fc)
    sheet.add(work.finish().blocks)
    sheet.notices += notices
    return Materials(given.fc, given.fy, cover, hm.MODULUS.si(f_c=given.fc), beta_1)


def passes_as_traded(f_c: float) -> bool:
    """210 kgf/cm² is a little under the 21 MPa that it is sold for."""
    return hm.LEAST_STRENGTH_AS_TRADED * (1 - ROUNDING) <= f_c < hm.LEAST_STRENGTH


def _concrete(sheet: Worksheet, f_c: float) -> tuple[float, list[str]]:
    """Checks the least strength. Returns β1 and the notices."""
    beta_1, least, notices = sheet.step(hm.BLOCK_DEPTH_RATIO, f_c=f_c), hm.LEAST_STRENGTH, []
    if passes_as_traded(f_c):
        least = hm.LEAST_STRENGTH_AS_TRADED
        notices.append(
            "Se acepta el hormigón de 210 kgf/cm² (20,59 MPa) como el mínimo de 21 MPa; se calcula con el valor dado."
        )
    sheet.check(hm.STRENGTH, least, f_c)
    return beta_1, notices
