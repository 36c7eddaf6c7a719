"""NEC-SE-CG's reductions of floor and roof live load, and its hail."""

from typing import Annotated

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.inputs.fields import Measure, field
from constru_nb.inputs.model import InputModel

_HAIL_DENSITY = 1000.0


class Hail(InputModel):
    altura_granizo: Annotated[float | None, Measure("0 cm", "200 cm")] = field(
        "Altura de acumulación del granizo", None, help="Sin ella se usa solo el mínimo (NEC-SE-CG §3.2.5)."
    )
    densidad_granizo: Annotated[float | None, Measure("300 kg_masa/m3", "1000 kg_masa/m3")] = field(
        "Densidad del granizo", None, help="1000 kg/m³ si no se indica (NEC-SE-CG §3.2.5)."
    )

    def hail_load(self, sheet: Worksheet, slope: float) -> float:
        least = sheet.step(cg.LEAST_HAIL, F=slope)
        if self.altura_granizo is None:
            return least
        if self.densidad_granizo is None:
            sheet.value("rho_G", "Densidad del granizo, a falta de otra", _HAIL_DENSITY, "kg_masa/m3", cg.HAIL)
        piled = sheet.step(
            cg.HAIL_WEIGHT, rho_G=self.densidad_granizo or _HAIL_DENSITY, g=GRAVITY, H_S=self.altura_granizo
        )
        return sheet.step(cg.HAIL_LOAD, S_H=piled, S_min=least)


def has_hail(altitude: float | None) -> bool:
    """An unknown altitude counts as high."""
    return altitude is None or altitude > cg.HAIL_ALTITUDE


def is_andean(altitude: float | None, region: str | None) -> bool:
    """The ban covers the Andes and their foothills, which is all of the mainland that is so high."""
    return region != "galapagos" and (altitude is None or altitude > cg.ANDEAN_ALTITUDE)


def reduced_live_load(sheet: Worksheet, use: cg.Use, load: float, member: str, area: float, floors: int) -> float:
    """§3.2.2. `member` is a key of Tabla 2, and `area` sums the `floors` that it carries."""
    if use.is_assembly:
        return sheet.value("L", "No se reduce en lugares de reunión pública", load, "kN/m2", cg.REDUCTION)
    is_restricted = use.is_heavy_or_parking(load)
    if is_restricted and floors < 2:
        return sheet.value(
            "L", "No se reduce una carga pesada o de estacionamiento de un solo piso", load, "kN/m2", cg.REDUCTION
        )
    description, factor = cg.support_factors()[member]
    k_ll = sheet.value("K_LL", description, factor, "", cg.SUPPORT_FACTORS)
    share = sheet.step(cg.AREA_SHARE, K_LL=k_ll, A_T=area)
    if is_restricted:
        reason, least = "carga pesada o de estacionamiento", cg.LEAST_SHARE_HEAVY
    elif floors < 2:
        reason, least = "un solo piso", cg.LEAST_SHARE_ONE_FLOOR
    else:
        reason, least = "dos pisos o más", cg.LEAST_SHARE_MORE_FLOORS
    return sheet.step(
        cg.REDUCED_LOAD,
        L_0=load,
        r_L=share,
        r_min=sheet.value("r_min", f"Límite con {reason}", least, "", cg.REDUCTION),
    )


def is_ordinary_roof(use: cg.Use, load: float) -> bool:
    """Only these take §3.2.3a, whose upper bound would cut a heavier load down to 1 kN/m²."""
    return use.kind == "cubierta" and load <= cg.HEAVIEST_ORDINARY_ROOF * (1 + ROUNDING)


def reduced_roof_load(sheet: Worksheet, load: float, area: float, slope: float) -> tuple[float, float, float]:
    """R1, R2 and Lr."""
    by_area, by_slope = sheet.step(cg.ROOF_AREA_FACTOR, A_T=area), sheet.step(cg.ROOF_SLOPE_FACTOR, F=slope)
    return by_area, by_slope, sheet.step(cg.ROOF_LOAD, L_0=load, R_1=by_area, R_2=by_slope)


def reduced_special_roof_load(
    sheet: Worksheet, use: cg.Use, load: float, member: str, area: float, slope: float
) -> float:
    """§3.2.3b, but never less than an ordinary roof would carry there."""
    as_floor = reduced_live_load(sheet, use, load, member, area, floors=1)
    if as_floor >= cg.HEAVIEST_ORDINARY_ROOF:
        return as_floor
    *_, as_roof = reduced_roof_load(sheet, min(load, cg.HEAVIEST_ORDINARY_ROOF), area, slope)
    return sheet.step(cg.SPECIAL_ROOF_LOAD, L=as_floor, L_r=as_roof)
