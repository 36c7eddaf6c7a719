"""The input of the `materiales` template."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.codes.aci318.detailing import EXPOSURES
from constru_nb.codes.nec_hm import concrete_mix as mix
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, field
from constru_nb.sheets.bars import DiameterReader
from constru_nb.sheets.materials import Strengths
from constru_nb.sheets.sheet import SheetInput

AGGREGATES = Choice({key: each.description for key, each in mix.aggregates().items()})
_ENVIRONMENTS = Choice({key: each.description for key, each in mix.environments().items()})


class MaterialSheetInput(Strengths, SheetInput):
    # Wider than in other sheets, so that a steel over the limit is a failed check.
    fy: Annotated[float, Measure("230 MPa", "700 MPa")] = field(
        "Fluencia del acero, fy", help="Lo usual es 4200 kgf/cm²."
    )
    portico_especial: Annotated[bool, Flag()] = field(
        "Para un pórtico especial", True, help="Limita fy a 420 MPa; en otros elementos llega a 550 MPa."
    )
    liviano: Annotated[bool, Flag()] = field("Hormigón liviano", False)
    agregado: Annotated[str | None, AGGREGATES] = field(
        "Agregado", None, help="Da el módulo para deflexiones (NEC-SE-HM, Tabla 11). O indique modulo_agregado."
    )
    modulo_agregado: Annotated[float | None, Measure("5 GPa", "150 GPa")] = field(
        "Módulo de elasticidad del agregado", None, help="De un ensayo, para un agregado que no esté en la tabla."
    )
    exposicion: Annotated[str | None, Choice({key: each[0] for key, each in EXPOSURES.items()})] = field(
        "Exposición", None, help="Fija el recubrimiento mínimo."
    )
    recubrimiento: Annotated[float | None, Measure("1 cm", "15 cm")] = field(
        "Recubrimiento", None, help="Libre, hasta el acero más exterior, que suele ser el estribo."
    )
    ambientes: tuple[Annotated[str, _ENVIRONMENTS], ...] = field(
        "Ambientes agresivos", (), help="Clases de NEC-SE-HM, Tabla 4; rige la más exigente.", max_length=5
    )
    agua_cemento: Annotated[float | None, Number(0.2, 1)] = field("Relación agua/cemento", None)
    varilla: Annotated[int, DiameterReader()] = field("Varilla", "12 mm", help="Sus anclajes se calculan paso a paso.")
    separacion_libre: Annotated[float | None, Measure("1 cm", "100 cm")] = field(
        "Separación libre entre varillas", None, help="Junto con el recubrimiento, puede acortar el anclaje."
    )

    @model_validator(mode="after")
    def _has_one_aggregate(self) -> Self:
        if self.agregado and self.modulo_agregado:
            raise InputError.at("modulo_agregado", "indique el agregado o su módulo, no ambos")
        if self.liviano and (self.agregado or self.modulo_agregado):
            raise InputError.at("liviano", "el módulo según el agregado vale solo para hormigón de peso normal")
        return self
