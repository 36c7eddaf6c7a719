"""Structural systems with their R and limits, and importance by use."""

from dataclasses import dataclass
from functools import cache, partial

from constru_nb.calc.check import Rule
from constru_nb.calc.reference import Reference
from constru_nb.codes.standards import NEC_SE_DS
from constru_nb.codes.tables import optional, read_table

IMPORTANCE = NEC_SE_DS.table(6)
CATEGORIES = {1.0: "otras estructuras", 1.3: "ocupación especial", 1.5: "edificación esencial"}
CROWD = 5000
"""Over this many people, any building is special."""


@dataclass(frozen=True)
class System:
    """A system with a storey limit is of limited ductility; one with a span limit is for dwellings alone."""

    description: str
    r: float
    c_t: float
    alpha: float
    period_is_borrowed: bool
    drift_limit: float
    most_storeys: float | None
    longest_span: float | None
    reference: Reference


@cache
def systems() -> dict[str, System]:
    return {
        row["sistema"]: System(
            row["descripcion"],
            float(row["R"]),
            float(row["Ct"]),
            float(row["alfa"]),
            row["periodo"] == "criterio",
            float(row["deriva"]),
            optional(row["pisos_max"]),
            optional(row["luz_max"]),
            NEC_SE_DS.table(row["tabla"]),
        )
        for row in read_table("nec_ds", "systems.csv")
    }


@cache
def occupancies() -> dict[str, tuple[str, float, float | None]]:
    """Description, I, and the number of people over which it applies."""
    rows = read_table("nec_ds", "importance.csv")
    return {row["uso"]: (row["descripcion"], float(row["I"]), optional(row["personas"])) for row in rows}


_limited = partial(
    Rule,
    "sistema_permitido",
    reference=NEC_SE_DS.table(16),
    advice="use un sistema dúctil de la Tabla 15",
    detailing=True,
)
STOREYS = _limited("Número de pisos del sistema", ("n", "n_max"), "")
ORDINARY_IMPORTANCE = _limited("Ductilidad limitada solo con I = 1", ("I", "I_max"), "")
SPAN = _limited("Luz máxima del sistema", ("l", "l_max"), "m")
DWELLINGS = _limited("Sistema solo para viviendas", ("Exigido", "Dado"), "")

_earned = partial(Rule, "sistema_permitido", unit="mm", reference=NEC_SE_DS.table(15), detailing=True)
DROP_BEAMS = _earned(
    "Vigas descolgadas para R = 8",
    ("h_min", "h"),
    advice="con vigas banda no vale R = 8: use vigas que sobresalgan de la losa",
)
SPECIAL_SECTIONS = _earned(
    "Secciones de pórtico especial para R = 8",
    ("b_min", "b"),
    advice="con secciones menores que las de NEC-SE-HM no vale R = 8: use vigas de 25 cm y columnas de 30 cm o más",
)
