"""Variable loads of §4.2 to §4.4."""

from dataclasses import dataclass
from functools import cache, partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import Reference
from constru_nb.codes.standards import UNIT_33_91
from constru_nb.codes.tables import optional, read_table

GARAGES = UNIT_33_91.clause("4.2.4.1")
REFERENCE_SPANS = {"losa": 3.0, "viga": 5.0}
GARAGE_IMPACTS = {"individual": 10e3, "colectivo": 20e3}
SMALL_ROOM_SIDE = 5.0
STEEPEST_TERRACE = 0.10
PLATE_NOTE = "UNIT 33-91 §4.4 recomienda poner en cada piso, a la vista, una placa con la carga variable prevista."


@dataclass(frozen=True)
class Use:
    description: str
    uniform: float | None
    line: float | None
    concentrated: float | None
    notes: tuple[str, ...]
    reference: Reference


@cache
def uses() -> dict[str, Use]:
    return {
        row["uso"]: Use(
            row["descripcion"],
            optional(row["uniforme"], 1e3),
            optional(row["lineal"], 1e3),
            optional(row["concentrada"], 1e3),
            tuple(row["nota"].split()),
            UNIT_33_91.clause(row["numeral"]),
        )
        for row in read_table("unit33", "live_loads.csv")
    }


_formula = partial(
    Formula,
    reference=GARAGES,
    units={
        "phi": ("", "mayoración de la carga de un garaje"),
        "l": ("m", "luz de la viga o lado menor de la losa"),
        "l_0": ("m", "luz de referencia"),
        "L_0": ("kN/m2", "carga viva de la tabla"),
        "L": ("kN/m2", "carga viva de diseño"),
    },
)
GARAGE_FACTOR = _formula("phi = piecewise((1, l >= l_0), (min(l_0 / l, 1.43), l < l_0))", title="Mayoración en garajes")
GARAGE_LOAD = _formula("L = phi * L_0", title="Carga de un garaje")
