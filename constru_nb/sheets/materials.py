"""Concrete and steel: their input, their derived properties and their limits."""

from dataclasses import dataclass
from typing import Annotated

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.inputs.fields import Measure, field
from constru_nb.inputs.model import InputModel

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
    sheet, notices = Worksheet("Materiales"), []
    modulus = sheet.step(hm.MODULUS, f_c=given.fc)
    beta_1 = sheet.step(hm.BLOCK_DEPTH_RATIO, f_c=given.fc)
    least = hm.LEAST_STRENGTH
    if hm.LEAST_STRENGTH_AS_TRADED * (1 - ROUNDING) <= given.fc < least:
        least = hm.LEAST_STRENGTH_AS_TRADED
        notices.append(
            "Se acepta el hormigón de 210 kgf/cm² (20,59 MPa) como el mínimo de 21 MPa; se calcula con el valor dado."
        )
    sheet.check(hm.STRENGTH, least, given.fc)
    sheet.check(hm.YIELD, given.fy, hm.HIGHEST_SEISMIC_YIELD)
    if cover is None:
        assert isinstance(given, MaterialsInput)
        cover = given.recubrimiento
    if isinstance(given, MaterialsInput) and cover < _USUAL_COVER * (1 - ROUNDING):
        notices.append("El recubrimiento es menor que los 4 cm que ACI 318-14 pide en vigas y columnas interiores.")
    return Materials(given.fc, given.fy, cover, modulus, beta_1), sheet.finish(), notices
