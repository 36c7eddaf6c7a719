"""Unit weights, live loads and hail."""

from dataclasses import dataclass
from functools import cache

from constru_nb.codes.standards import NEC_SE_CG
from constru_nb.codes.tables import read_table

UNIT_WEIGHTS = NEC_SE_CG.table(8)
LIVE_LOADS = NEC_SE_CG.table(9)
HAIL = NEC_SE_CG.clause("3.2.5")

REINFORCED_CONCRETE = 24e3
LIGHT_BLOCK = 8.5e3
MOIST_EARTH = 18e3
HAIL_ALTITUDE = 1500.0
FLAT_ROOF_HAIL = 1e3


@dataclass(frozen=True)
class Use:
    key: str
    description: str
    uniform: float
    kind: str

    @property
    def is_roof(self) -> bool:
        return self.kind.startswith("cubierta")

    @property
    def load_case(self) -> str:
        """An occupied roof is loaded like a floor, so that its people are present in the earthquake."""
        return "Lr" if self.kind == "cubierta" else "L"


@cache
def uses() -> dict[str, Use]:
    return {
        row["uso"]: Use(row["uso"], row["descripcion"], float(row["uniforme"]) * 1e3, row["clase"])
        for row in read_table("nec_cg", "live_loads.csv")
    }
