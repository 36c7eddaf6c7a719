"""Shear in a one-metre strip of slab with no stirrups, and the solid band that relieves its ribs."""

from dataclasses import dataclass

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.section import USUAL_RIBS, Slab
from constru_nb.sheets.slab.steel import RIBS_WIDTH

SHEAR_AT = Formula(
    "V_u = V_0 * max(1 - x / x_0, 0) + V_k",
    title="Cortante en la losa",
    reference=STATICS,
    units={
        "V_u": ("kN", "cortante mayorado"),
        "V_0": ("kN", "cortante de la carga repartida, en el apoyo"),
        "V_k": ("kN", "parte del cortante que no baja a lo largo de la luz"),
        "x": ("m", "distancia del apoyo a la sección"),
        "x_0": ("m", "distancia del apoyo a la que se anula el cortante de la carga repartida"),
    },
)


@dataclass(frozen=True, slots=True)
class ShearLine:
    """A straight envelope. `face` is the support's face, from where `peak` acts."""

    peak: float
    reach: float
    constant: float = 0.0
    face: float = 0.0
    critical_at_face: bool = False

    def at(self, sheet: Worksheet, from_face: float, note: str) -> float:
        return sheet.step(SHEAR_AT, "", note, V_0=self.peak, x=self.face + from_face, x_0=self.reach, V_k=self.constant)

    def falls_to(self, shear: float) -> float:
        """Where it does, from the face."""
        return self.reach * (1 - (shear - self.constant) / self.peak) - self.face


def check_shear(
    sheet: Worksheet, slab: Slab, f_c: float, line: ShearLine, depth: float, band: float, name: str
) -> tuple[float, float | None]:
    """The shear at the critical section, and, if the ribs fail beyond a solid `band`, how wide it should be."""
    critical = 0.0 if line.critical_at_face else depth
    shear = line.at(sheet, critical, "en la cara del apoyo" if line.critical_at_face else "a un peralte de la cara")
    if band or not slab.is_ribbed:
        strength = sheet.step(aci.SOLID_SHEAR, phi=PHI_SHEAR, f_c=f_c, b=STRIP, d=depth)
        sheet.check(aci.SHEAR, shear, strength, f"{name}, en el macizado" if band else name)
    if not slab.is_ribbed:
        return shear, None
    in_ribs = line.at(sheet, band, "donde termina el macizado") if band > critical else shear
    factor = sheet.step(aci.JOIST_FACTOR, b_n=USUAL_RIBS.width, s_n=USUAL_RIBS.spacing, h=slab.depth)
    strength = sheet.step(aci.RIB_SHEAR, phi=PHI_SHEAR, k_n=factor, f_c=f_c, b_w=RIBS_WIDTH, d=depth)
    return shear, None if sheet.check(aci.RIBS_SHEAR, in_ribs, strength, name) else line.falls_to(strength)
