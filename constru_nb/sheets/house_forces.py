"""A house's base shear by NEC-SE-VIVIENDA and by NEC-SE-DS, the larger governing, and its storey forces."""

from dataclasses import dataclass, replace

from constru_nb.calc.lookup import look_up
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_vivienda import shear as viv
from constru_nb.codes.standards import NEC_SE_DS, NEC_SE_VIVIENDA
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.lateral_forces import LateralForces, Reduction
from constru_nb.sheets.site import Spectrum

WEIGHT_ASSUMPTION = (
    "El peso sísmico de la vivienda es D + 0,25 L: las fuentes de NEC-SE-VIVIENDA dan ese valor y también D sola, "
    "y se toma el mayor."
)


@dataclass(frozen=True)
class HouseShear:
    c: float
    simplified: float
    spectral: float
    design: float

    @property
    def governing(self) -> str:
        return NEC_SE_DS.name if self.spectral > self.simplified else NEC_SE_VIVIENDA.name


def base_shear(
    sheet: Worksheet,
    spectrum: Spectrum,
    region: str,
    reduction: Reduction,
    weight: float,
    spectral: float | None = None,
) -> HouseShear:
    """`weight` is D + 0.25 L. Without `spectral`, the NEC-SE-DS shear is the plateau's, which no period exceeds."""
    c = sheet.take(look_up("C", region, viv.RESPONSE, title="Coeficiente de respuesta sísmica", reference=viv.SOURCE))
    simplified = sheet.step(viv.SIMPLIFIED_SHEAR, Z=spectrum.z, C=c, W=weight, R=reduction.r)
    if spectral is None:
        plateau = sheet.step(viv.PLATEAU, eta=spectrum.eta, Z=spectrum.z, F_a=spectrum.f_a)
        spectral = sheet.step(ds.BASE_SHEAR, "V_DS", "según NEC-SE-DS", S_a=plateau, W=weight, **reduction.arguments)
    shear = HouseShear(c, simplified, spectral, sheet.step(viv.DESIGN_SHEAR, V_viv=simplified, V_DS=spectral))
    sheet.say(f"Rige el cortante de {shear.governing}. Z·C puede quedar bajo el espectro, y por eso se toma el mayor.")
    return shear


def storey_forces(sheet: Worksheet, shear: float, weights: Floats, levels: Floats, k: float = 1.0) -> Floats:
    """From the lowest floor up. k is 1 up to a period of 0.5 s, which a house does not reach."""
    common = {"V": shear, "k": k, "w_i": weights, "h_i": levels}
    for number, (weight, level) in enumerate(zip(weights, levels, strict=True), 1):
        sheet.step(ds.STOREY_FORCE, f"F_{number}", f"piso {number}", w_x=weight, h_x=level, **common)
    return ds.STOREY_FORCE.si(w_x=weights, h_x=levels, **common)


def governing_forces(
    static: LateralForces, spectrum: Spectrum, region: str, reduction: Reduction, weights: Floats, levels: Floats
) -> tuple[HouseShear, LateralForces]:
    """Raises the forces of `lateral_forces` to the housing shear, if that is larger. `weights` are D + 0.25 L."""
    sheet = Worksheet()
    sheet.add(static.calculation.blocks)
    shear = base_shear(sheet, spectrum, region, reduction, float(weights.sum()), static.base_shear)
    forces = static.forces
    if shear.design > static.base_shear:
        forces = storey_forces(sheet, shear.design, weights, levels, static.exponent)
    return shear, replace(static, base_shear=shear.design, forces=forces, calculation=sheet.finish())
