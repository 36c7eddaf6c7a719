"""The `viento` template, and the wind at a height for a building."""

from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import wind as cg
from constru_nb.inputs.fields import Choice, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult


class WindSite(InputModel):
    velocidad: Annotated[float, Measure("1 m/s", "100 m/s")] = field(
        "Velocidad máxima del viento",
        "21 m/s",
        help="A 10 m de altura; nunca se usa menos de 21 m/s (NEC-SE-CG §3.2.4).",
    )
    categoria: Annotated[str, Choice(cg.CATEGORIES)] = field("Categoría del entorno", "A", help="NEC-SE-CG, Tabla 5.")
    ce: Annotated[float, Number(0.1, 5)] = field(
        "Coeficiente de entorno y altura, ce", 1.0, help="NEC-SE-CG §3.2.4 no lo tabula."
    )
    densidad_aire: Annotated[float, Measure("0,5 kg_masa/m3", "1,5 kg_masa/m3")] = field(
        "Densidad del aire", "1,25 kg/m³", help="NEC-SE-CG §3.2.4."
    )

    @property
    def notices(self) -> list[str]:
        if self.velocidad >= cg.LEAST_SPEED * (1 - ROUNDING):
            return []
        return [
            f"La velocidad dada, {significant(self.velocidad)} m/s, se eleva al mínimo de 21 m/s (NEC-SE-CG §3.2.4)."
        ]

    def corrected_speed(self, sheet: Worksheet, height: float) -> tuple[float, float]:
        """σ and Vb."""
        speed = sheet.step(cg.DESIGN_SPEED, V_sitio=self.velocidad)
        sigma = sheet.take(cg.correction(height, self.categoria))
        return sigma, sheet.step(cg.CORRECTED_SPEED, V=speed, sigma=sigma)

    def pressure(self, sheet: Worksheet, speed: float, shape_factor: float, side: str) -> float:
        return sheet.step(cg.PRESSURE, "", side, rho=self.densidad_aire, V_b=speed, c_e=self.ce, c_f=shape_factor)


def beyond_the_table(height: float) -> str | None:
    if height <= cg.HIGHEST_ROW * (1 + ROUNDING):
        return None
    return f"la Tabla 5 de NEC-SE-CG cubre hasta 150 m de altura y no se extrapola a {significant(height)} m"


class WindInput(WindSite, SheetInput):
    altura: Annotated[float, Measure("0 m", "1000 m")] = field(
        "Altura sobre el terreno", help="Hasta 150 m; bajo 5 m se usa la fila de 5 m (NEC-SE-CG, Tabla 5)."
    )
    construccion: Annotated[str | None, Choice({key: each.description for key, each in cg.shapes().items()})] = field(
        "Construcción", None, help="Da el factor de forma (NEC-SE-CG, Tablas 6 y 7). O indique cf."
    )
    cf: Annotated[float | None, Number(-3, 3)] = field(
        "Factor de forma, cf", None, help="Reemplaza al de barlovento de la tabla. Negativo es succión."
    )
    cf_sotavento: Annotated[float | None, Number(-3, 0)] = field(
        "Factor de forma a sotavento", None, help="Reemplaza al de la tabla, o lo añade donde esta no lo da."
    )

    @model_validator(mode="after")
    def _is_within_the_tables(self) -> Self:
        if cause := beyond_the_table(self.altura):
            raise InputError.at("altura", cause)
        if self.cf is None and self.construccion is None:
            raise InputError.at("construccion", "indique la construcción (Tablas 6 y 7), o bien su factor de forma cf")
        return self


@dataclass(frozen=True)
class WindProfile:
    site: WindSite
    height: float
    shape_factors: dict[str, float]

    def pressures(self) -> tuple[Floats, dict[str, Floats]]:
        heights, scratch = np.linspace(0, self.height, 41), Worksheet()
        speeds = [self.site.corrected_speed(scratch, height)[1] for height in heights]
        return heights, {
            side: np.array([self.site.pressure(scratch, speed, factor, side) for speed in speeds])
            for side, factor in self.shape_factors.items()
        }


def wind_pressure(given: WindInput) -> SheetResult:
    sheet = Sheet()
    sheet.notices += given.notices
    sigma, speed = given.corrected_speed(sheet, given.altura)
    sheet.answer("sigma", "Corrección por altura y entorno", sigma)
    sheet.answer("Vb", "Velocidad corregida", speed, "m/s")
    shape, factors = cg.shapes().get(given.construccion or ""), {}
    sides = (
        ("barlovento", "P", given.cf, shape.windward if shape else None),
        ("sotavento", "P_sotavento", given.cf_sotavento, shape.leeward if shape else None),
    )
    for side, name, own, tabulated in sides:
        if own is not None:
            factors[side] = sheet.value("c_f", f"Factor de forma a {side}", own, "", GIVEN)
        elif shape and tabulated is not None:
            factors[side] = sheet.value("c_f", f"{shape.description}, a {side}", tabulated, "", shape.reference)
        else:
            sheet.unchecked.append(
                "La succión a sotavento, porque no hay un factor de forma para ella: indique cf_sotavento."
            )
            continue
        sheet.answer(name, f"Presión a {side}", given.pressure(sheet, speed, factors[side], f"a {side}"), "Pa")
    if shape and shape.least_windward is not None and given.cf is None:
        ends = f"{significant(shape.least_windward)} a {significant(shape.windward)}"
        sheet.assumptions.append(f"La tabla da a barlovento un factor de {ends}; se toma el mayor.")
    if (
        shape
        and given.cf is not None
        and given.cf < (shape.least_windward if shape.least_windward is not None else shape.windward)
    ):
        sheet.notices.append("El factor cf dado es menor que el de la tabla para esa construcción: justifíquelo.")
    if shape and shape.leeward and given.cf_sotavento is not None and given.cf_sotavento > shape.leeward:
        sheet.notices.append("La succión cf_sotavento dada es menor que la de la tabla: justifíquela.")
    sheet.unchecked.append("Los efectos dinámicos del viento y la resistencia del elemento.")
    return sheet.result("viento", given, WindProfile(given, given.altura, factors))
