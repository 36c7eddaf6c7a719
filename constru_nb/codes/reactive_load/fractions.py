"""The fraction x of the live load in the seismic weight, and what it does to the base shear."""

from collections.abc import Iterable
from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import Reference
from constru_nb.codes.standards import REACTIVE_STUDY
from constru_nb.codes.tables import read_table

SOURCES = {row["fuente"]: row["descripcion"] for row in read_table("reactive_load", "fractions.csv")}
CATEGORIES = {
    "bodega": "Bodegas",
    "edificio": "Edificios",
    "cubierta": "Cubiertas",
    "esencial": "Esenciales",
    "reunion": "Reunión o comercio",
}
PROPOSAL = "propuesta"
EUROCODE_NOTE = (
    "El Eurocódigo 8 multiplica su fracción por 0,5 a 1 según la ocupación de los pisos; aquí se toma entera."
)


def fraction(source: str, categories: Iterable[str]) -> float:
    """The largest among `categories`. A blank cell takes the value for buildings; a roof's is zero."""
    row = next(row for row in read_table("reactive_load", "fractions.csv") if row["fuente"] == source)
    return max(float(row[each] or (row["edificio"] if each != "cubierta" else 0) or 0) for each in categories)


def remarks(source: str) -> list[str]:
    return {
        PROPOSAL: ["La fracción de carga viva es la propuesta de un estudio, y no una norma."],
        "eurocodigo8": [EUROCODE_NOTE],
    }.get(source, [])


def reference(source: str) -> Reference:
    return REACTIVE_STUDY.table(4 if source == PROPOSAL else 1)


_formula = partial(
    Formula,
    reference=REACTIVE_STUDY.unnumbered(),
    units={
        "x": ("", "fracción de la carga viva que entra en el peso sísmico"),
        "D": ("kN/m2", "carga muerta"),
        "L": ("kN/m2", "carga viva"),
        "W": ("kN/m2", "carga sísmica reactiva"),
        "r_LD": ("", "carga viva sobre carga muerta"),
        "r_W": ("", "peso con la fracción viva sobre peso sin ella"),
        "T_D": ("s", "período con la carga muerta sola"),
        "T_x": ("s", "período con la fracción de carga viva"),
        "S_aD": ("", "aceleración espectral con la carga muerta sola"),
        "S_ax": ("", "aceleración espectral con la fracción de carga viva"),
        "F_V": ("", "cortante basal con la fracción viva sobre cortante sin ella"),
    },
)
REACTIVE_LOAD = _formula("W = D + x * L", title="Carga reactiva con una fracción de la viva")
LOAD_RATIO = _formula("r_LD = L / D", title="Relación entre carga viva y muerta")
WEIGHT_RATIO = _formula("r_W = 1 + x * r_LD", title="Aumento del peso")
LONGER_PERIOD = _formula("T_x = T_D * sqrt(r_W)", title="Período con más peso y la misma rigidez")
SHEAR_FACTOR = _formula("F_V = S_ax / S_aD * r_W", title="Aumento del cortante basal")
