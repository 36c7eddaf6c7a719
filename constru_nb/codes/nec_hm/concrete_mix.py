"""What depends on the mix: the aggregate's modulus, lightweight concrete and durability."""

from dataclasses import dataclass
from functools import cache

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.codes import concrete_symbols
from constru_nb.codes.standards import NEC_SE_HM
from constru_nb.codes.tables import read_table

AGGREGATES, DURABILITY = NEC_SE_HM.table(11), NEC_SE_HM.table(4)
HIGHEST_LIGHTWEIGHT_STRENGTH = 35e6

AGGREGATE_MODULUS = Formula(
    "E_c = 1.15 * E_a**(1 / 3) * sqrt(f_c)",
    title="Módulo de elasticidad según el agregado",
    units=concrete_symbols.SYMBOLS
    | {"E_c": ("GPa", "módulo de elasticidad del hormigón"), "E_a": ("GPa", "módulo de elasticidad del agregado")},
    reference=NEC_SE_HM.clause("3.3.3"),
    empirical=True,
    valid=["E_a > 0", "f_c > 0"],
)

LIGHTWEIGHT_STRENGTH = Rule(
    "fc_maximo",
    "Resistencia máxima del hormigón liviano",
    ("f_c", "f_max"),
    "MPa",
    NEC_SE_HM.clause("3.3"),
    "diseñe con 35 MPa o menos, o use hormigón de peso normal",
)
DURABLE_STRENGTH = Rule(
    "fc_durabilidad", "Resistencia por durabilidad", ("f_min", "f_c"), "MPa", DURABILITY, "aumente la resistencia"
)
WATER_CEMENT = Rule(
    "agua_cemento", "Relación agua/cemento", ("r_ac", "r_ac_max"), "", DURABILITY, "reduzca el agua de la mezcla"
)


@dataclass(frozen=True, slots=True)
class Aggregate:
    description: str
    modulus: float


@dataclass(frozen=True, slots=True)
class Environment:
    description: str
    most_water_cement: float
    least_strength: float


@cache
def aggregates() -> dict[str, Aggregate]:
    rows = read_table("nec_hm", "aggregates.csv")
    return {row["agregado"]: Aggregate(row["descripcion"], float(row["Ea"]) * 1e9) for row in rows}


@cache
def environments() -> dict[str, Environment]:
    return {
        row["clase"]: Environment(row["descripcion"], float(row["agua_cemento"]), float(row["fc"]) * 1e6)
        for row in read_table("nec_hm", "durability.csv")
    }
