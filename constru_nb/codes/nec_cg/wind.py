"""Wind pressure."""

from dataclasses import dataclass
from functools import cache, partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.lookup import interpolate
from constru_nb.calc.reference import Reference
from constru_nb.calc.step import Step
from constru_nb.codes.standards import NEC_SE_CG
from constru_nb.codes.tables import optional, read_table

WIND = NEC_SE_CG.clause("3.2.4")
LEAST_SPEED = 21.0
LOWEST_ROW, HIGHEST_ROW = 5.0, 150.0
CATEGORIES = {
    "A": "A, sin obstrucción: frente al mar, campo o espacio abierto",
    "B": "B, obstrucción baja: suburbio con edificios de hasta 10 m",
    "C": "C, zona edificada: ciudad con edificios de altura",
}

_formula = partial(
    Formula,
    reference=WIND,
    units={
        "V": ("m/s", "velocidad instantánea máxima del viento, a 10 m de altura"),
        "V_sitio": ("m/s", "velocidad máxima del viento en la zona"),
        "sigma": ("", "corrección por la altura y el entorno"),
        "V_b": ("m/s", "velocidad corregida del viento"),
        "rho": ("kg_masa/m3", "densidad del aire"),
        "c_e": ("", "coeficiente de entorno y altura"),
        "c_f": ("", "factor de forma; positivo si es presión y negativo si es succión"),
        "P": ("Pa", "presión de cálculo del viento"),
    },
)
DESIGN_SPEED = _formula("V = max(V_sitio, 21[m/s])", title="Velocidad de diseño")
CORRECTED_SPEED = _formula("V_b = V * sigma", title="Velocidad corregida")
PRESSURE = _formula("P = 1 / 2 * rho * V_b**2 * c_e * c_f", title="Presión del viento")


@dataclass(frozen=True)
class Shape:
    description: str
    windward: float
    least_windward: float | None
    leeward: float | None
    reference: Reference


@cache
def shapes() -> dict[str, Shape]:
    return {
        row["construccion"]: Shape(
            row["descripcion"],
            float(row["barlovento"]),
            optional(row["barlovento_min"]),
            optional(row["sotavento"]),
            NEC_SE_CG.table(row["tabla"]),
        )
        for row in read_table("nec_cg", "wind_shapes.csv")
    }


def correction(height: float, category: str) -> Step:
    """Below the table, its first row."""
    points = [(float(row["altura"]), float(row[category])) for row in read_table("nec_cg", "wind_correction.csv")]
    at, title = ("h", max(height, LOWEST_ROW)), f"Corrección en la categoría {category}"
    return interpolate("sigma", at, points, title=title, units=("m", ""), reference=NEC_SE_CG.table(5))
