"""The use of a floor, and the live load that it takes."""

from typing import TYPE_CHECKING

from constru_nb.calc.reference import GIVEN
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.inputs.fields import Measure
from constru_nb.inputs.model import InputModel

DEAD_LOAD = Measure("0 kN/m2", "15 kN/m2")
ROOF_ON_TOP = "solo el último piso puede ser cubierta; los pisos se escriben de abajo hacia arriba"


class FloorUse(InputModel):
    if TYPE_CHECKING:  # each input declares these keys itself, with its own choices and in its own order
        uso: str
        carga_viva: float | None

    @property
    def use(self) -> cg.Use:
        return cg.uses()[self.uso]

    @property
    def live_load(self) -> float:
        return self.carga_viva or self.use.uniform or 0.0

    def write_live_load(self, sheet: Worksheet) -> float:
        title, source = f"Carga viva ({self.use.description.lower()})", GIVEN if self.carga_viva else cg.LIVE_LOADS
        return sheet.value(f"w_{self.use.load_case}", title, self.live_load, "kN/m2", source)
