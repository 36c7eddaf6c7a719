"""The materials that NEC-SE-CG and UNIT 33-91 weigh, found by name."""

import re
from dataclasses import dataclass
from functools import cache

from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import Reference
from constru_nb.calc.text import did_you_mean, fold, nearest
from constru_nb.calc.units import unit
from constru_nb.codes.standards import NEC_SE_CG, UNIT_33_91
from constru_nb.codes.tables import optional, read_table

_PACKAGES = {NEC_SE_CG.name: "nec_cg", UNIT_33_91.name: "unit33"}
_LEAST_WORDS = 2  # one word is too little to guess from: "madera" is not "Madera troceada"


@dataclass(frozen=True)
class Material:
    """`weight` is per volume, or per area where `is_per_area`."""

    name: str
    weight: float
    least_weight: float | None
    unit_name: str
    slope_angles: tuple[float, float] | None
    reference: Reference

    @property
    def is_per_area(self) -> bool:
        return self.unit_name == "kN/m2"

    def __str__(self) -> str:
        shown = unit(self.unit_name)
        return f"{significant(self.weight / shown.factor)} {shown.label}"


@cache
def materials(standard: str) -> dict[str, Material]:
    found = {}
    for row in read_table(_PACKAGES[standard], "unit_weights.csv"):
        factor = unit(row["unidad"]).factor
        angles = (float(row["talud_min"]), float(row["talud_max"])) if row.get("talud_min") else None
        source = UNIT_33_91.clause(row["numeral"]) if "numeral" in row else NEC_SE_CG.table(8)
        weights = (float(row["peso"]) * factor, optional(row["peso_min"], factor))
        found[row["material"]] = Material(row["material"], *weights, row["unidad"], angles, source)
    return found


def _words(name: str) -> list[str]:
    return [word for word in re.findall(r"\w+", fold(name)) if word not in ("de", "espesor")]


def material_named(standard: str, name: str, thickness: float | None = None) -> Material:
    """By its whole name, or by its first words if only one starts so. A sheet's thickness may complete the name."""
    table = materials(standard)
    spellings = [name, f"mortero {name}", f"cielorraso {name}"]
    spellings += [f"{name} {significant(thickness * 1000)} mm"] if thickness else []
    for wanted in map(_words, spellings):
        exact = [key for key in table if wanted in (_words(key), _words(key.partition("(")[0]))]
        starting = [key for key in table if len(_words(name)) >= _LEAST_WORDS and _words(key)[: len(wanted)] == wanted]
        if len(found := exact or starting) == 1:
            return table[found[0]]
    close = nearest(name, table, count=4) or [key for key in table if _words(key)[0] in _words(name)][:4]
    raise ValueError(f"{standard} no tiene «{name}». {did_you_mean(close)}".strip())
