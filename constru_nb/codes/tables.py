"""The CSV tables that sit beside each standard's formulas."""

import contextlib
import csv
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold, matches, suggestion

if TYPE_CHECKING:
    import pandas as pd

TABLES = {
    "pesos_nec": ("nec_cg", "unit_weights.csv", "NEC-SE-CG, Tabla 8"),
    "cargas_vivas_nec": ("nec_cg", "live_loads.csv", "NEC-SE-CG, Tabla 9 (kN/m² y kN)"),
    "factores_kll": ("nec_cg", "support_factors.csv", "NEC-SE-CG, Tabla 2"),
    "viento_correccion": ("nec_cg", "wind_correction.csv", "NEC-SE-CG, Tabla 5 (altura en m)"),
    "viento_formas": ("nec_cg", "wind_shapes.csv", "NEC-SE-CG, Tablas 6 y 7"),
    "pesos_unit": ("unit33", "unit_weights.csv", "UNIT 33-91 §4.1"),
    "cargas_vivas_unit": ("unit33", "live_loads.csv", "UNIT 33-91 §4.2 y §4.3 (kN/m², kN/m y kN)"),
    "categorias_nch": ("nch3171", "occupancy.csv", "NCh3171, Tabla 1"),
    "disposiciones_nch": ("nch3171", "provisions.csv", "NCh3171 §4 a §8"),
    "ciudades": ("nec_ds", "cities.csv", "NEC-SE-DS, Tabla 19 (de fuentes secundarias)"),
    "sistemas": ("nec_ds", "systems.csv", "NEC-SE-DS, Tablas 15 y 16 (de fuentes secundarias)"),
    "sistemas_vivienda": ("nec_vivienda", "systems.csv", "NEC-SE-VIVIENDA (de fuentes secundarias)"),
    "importancia": ("nec_ds", "importance.csv", "NEC-SE-DS, Tabla 6 (de fuentes secundarias)"),
    "agregados": ("nec_hm", "aggregates.csv", "NEC-SE-HM, Tabla 11 (GPa; de fuentes secundarias)"),
    "durabilidad": ("nec_hm", "durability.csv", "NEC-SE-HM, Tabla 4 (MPa; de fuentes secundarias)"),
    "reactiva_fracciones": ("reactive_load", "fractions.csv", "Estudio de carga reactiva, Tablas 1 y 4"),
    "reactiva_cargas": ("reactive_load", "live_loads.csv", "Estudio de carga reactiva, Tabla 2 (kgf/m²)"),
    "reactiva_resultados": ("reactive_load", "results.csv", "Estudio de carga reactiva, Tabla 3"),
    "coeficientes_sitio": ("nec_ds", "site_coefficients.csv", "NEC-SE-DS, Tablas 3 a 5 (de fuentes secundarias)"),
}
_TEXT_COLUMNS = ["numeral"]
_INTERNAL_COLUMNS = ["clase", "nota"]


@cache
def read_table(package: str, name: str) -> tuple[dict[str, str], ...]:
    """The rows of a table. Lines that start with # hold its citation."""
    lines = files(f"constru_nb.codes.{package}").joinpath(name).read_text("utf-8").splitlines()
    return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))


def optional(cell: str, factor: float = 1) -> float | None:
    return float(cell) * factor if cell else None


def table(name: str, query: str = "") -> "pd.DataFrame":
    """The rows of a standard's table that hold every word of `query`. The citation heads its columns."""
    import pandas as pd

    key = next((key for key in TABLES if fold(key) == fold(name)), None)
    if key is None:
        raise InputError.at("tabla", f"no se conoce «{name}». {suggestion(name, TABLES)}")
    package, file_name, citation = TABLES[key]
    frame = pd.DataFrame(read_table(package, file_name)).drop(columns=_INTERNAL_COLUMNS, errors="ignore")
    found = [matches(query, " ".join(row)) for row in frame.itertuples(index=False)]
    for column in frame.columns.difference(_TEXT_COLUMNS):
        with contextlib.suppress(ValueError):
            frame[column] = pd.to_numeric(frame[column])
    return frame.loc[found].reset_index(drop=True).rename_axis(columns=citation)
