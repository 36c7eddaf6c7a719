"""The structural systems of a house, its base shear, and the lateral strength that must meet it."""

from dataclasses import dataclass
from functools import cache, partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.standards import NEC_SE_VIVIENDA
from constru_nb.codes.tables import read_table

SOURCE = NEC_SE_VIVIENDA.unnumbered()
RESPONSE = {"Costa": 2.4, "Esmeraldas": 2.4, "Galápagos": 2.4, "Sierra": 3.0, "Oriente": 3.0}
"""C. Esmeraldas has its own η in NEC-SE-DS, but here it is part of the coast."""
LIVE_SHARE = 0.25
"""Sources give both D and D + 0.25 L."""


@dataclass(frozen=True)
class HouseSystem:
    description: str
    r: float
    most_storeys: int
    chapter: str  # empty where no other chapter is known to cover the material


@cache
def systems() -> dict[str, HouseSystem]:
    return {
        row["sistema"]: HouseSystem(row["descripcion"], float(row["R"]), int(row["pisos_max"]), row["capitulo"])
        for row in read_table("nec_vivienda", "systems.csv")
    }


SYMBOLS = ds.SYMBOLS | {
    "C": ("", "coeficiente de respuesta sísmica"),
    "D": ("kN", "carga muerta total"),
    "L": ("kN", "carga viva total"),
    "V_viv": ("kN", "cortante basal de NEC-SE-VIVIENDA"),
    "V_DS": ("kN", "cortante basal de NEC-SE-DS"),
    "V_base": ("kN", "cortante basal de diseño de la vivienda"),
}
_formula = partial(Formula, units=SYMBOLS, reference=SOURCE)

WEIGHT = _formula(f"W = D + {LIVE_SHARE} * L", title="Peso sísmico de una vivienda")
SIMPLIFIED_SHEAR = _formula("V_viv = Z * C * W / R", title="Cortante basal de una vivienda", valid=["R >= 1"])
PLATEAU = _formula("S_a = eta * Z * F_a", title="Aceleración en la meseta del espectro", reference=hazard.SPECTRUM)
DESIGN_SHEAR = _formula("V_base = max(V_viv, V_DS)", title="Cortante basal que rige", reference=CRITERION)

LATERAL_STRENGTH = Rule(
    "resistencia_lateral",
    "Resistencia lateral de la vivienda",
    ("V_base", "V_MR"),
    "kN",
    SOURCE,
    "aligere la vivienda o, en esa dirección, añada muros (mampostería) o refuerce las columnas (pórtico)",
)
