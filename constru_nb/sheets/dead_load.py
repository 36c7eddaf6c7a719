"""The `carga_muerta` template."""

from collections.abc import Iterator
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import fold
from constru_nb.codes.unit_weights import material_named
from constru_nb.inputs.fields import Measure, Number, Slope, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets import layers
from constru_nb.sheets.layers import Layer
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.slab import section as slab
from constru_nb.sheets.standard_choice import LOAD_STANDARDS, NEC, UNIT

_USUAL_FILL = {NEC: "Bloque hueco de hormigón alivianado", UNIT: "Bloques (valor aproximado)"}
_NO_FILL = "ninguno"

PROJECTED_WEIGHT = layers.formula("D_h = D * sqrt(1 + F**2)", title="Carga muerta en proyección horizontal")
WALL_WEIGHT = layers.formula("D_l = D * h", title="Carga por metro de pared")


class RibsInput(InputModel):
    ancho: Annotated[float, Measure("5 cm", "50 cm")] = field("Ancho del nervio", "10 cm")
    separacion: Annotated[float, Measure("20 cm", "200 cm")] = field("Distancia entre ejes de nervios", "50 cm")
    loseta: Annotated[float, Measure("3 cm", "15 cm")] = field("Espesor de la loseta", "5 cm")
    direcciones: Annotated[float, Number(1, 2, whole=True)] = field("Direcciones con nervios", 2)
    relleno: Annotated[str | None, Text(known=layers.material_labels)] = field(
        "Relleno entre nervios", None, help="Un material de la tabla, o «ninguno» si se retiran los casetones."
    )


class DeadLoadInput(SheetInput):
    norma: Annotated[str, LOAD_STANDARDS] = field("Norma", NEC)
    losa: Annotated[slab.Slab | None, slab.SlabReader()] = field(
        "Losa", None, help="«alivianada 20 cm» o «maciza 15 cm»."
    )
    nervios: RibsInput | None = field("Nervios distintos de los usuales", None)
    capas: tuple[Layer, ...] = field("Capas", (), max_length=100)
    pendiente: Annotated[float | None, Slope()] = field(
        "Pendiente", None, help="De una cubierta: da la carga en proyección horizontal."
    )
    altura: Annotated[float | None, Measure("0,1 m", "30 m")] = field(
        "Altura", None, help="De una pared: da la carga por metro."
    )

    @property
    def fill(self) -> str | None:
        name = (self.nervios and self.nervios.relleno) or _USUAL_FILL[self.norma]
        return None if fold(str(name)) == _NO_FILL else str(name)

    @model_validator(mode="after")
    def _can_be_weighed(self) -> Self:
        if problems := [*layers.layer_problems(self.norma, self.capas), *self._shape_problems()]:
            raise InputError(*problems)
        return self

    def _shape_problems(self) -> Iterator[Problem]:
        if not (self.capas or self.losa):
            yield Problem("capas", "indique al menos una capa o la losa")
        if self.altura and (self.losa or self.pendiente is not None):
            yield Problem("altura", "es de una pared, y no va con losa ni con pendiente")
        if self.nervios is None:
            return
        if not (self.losa and self.losa.is_ribbed):
            yield Problem("nervios", "solo van con una losa alivianada")
        elif self.nervios.loseta >= self.losa.depth or self.nervios.ancho >= self.nervios.separacion:
            yield Problem(
                "nervios", "la loseta debe ser más delgada que la losa, y el nervio más angosto que su separación"
            )
        try:
            if self.fill and material_named(self.norma, self.fill).is_per_area:
                yield Problem("nervios.relleno", "debe ser un material con peso por volumen")
        except ValueError as error:
            yield Problem("nervios.relleno", str(error))


def dead_load(given: DeadLoadInput) -> SheetResult:
    sheet = Sheet()
    weights = [_slab_weight(sheet, given, given.losa)] if given.losa else []
    weights += [layers.layer_weight(sheet, given.norma, layer, number) for number, layer in enumerate(given.capas, 1)]
    total = sheet.step(layers.TOTAL_WEIGHT, w_i=np.array(weights))
    sheet.answer("D", "Carga muerta", total, "kN/m2")
    sheet.answer("pesos", "Peso de la losa y de cada capa", weights, "kN/m2")
    if given.pendiente is not None:
        sheet.answer(
            "D_horizontal",
            "En proyección horizontal",
            sheet.step(PROJECTED_WEIGHT, D=total, F=given.pendiente),
            "kN/m2",
        )
    if given.altura:
        sheet.answer("D_lineal", "Por metro de pared", sheet.step(WALL_WEIGHT, D=total, h=given.altura), "kN/m")
    sheet.unchecked.append("Que las capas incluyan todo lo permanente: instalaciones, equipos y paredes apoyadas.")
    return sheet.result("carga_muerta", given)


def _slab_weight(sheet: Sheet, given: DeadLoadInput, floor: slab.Slab) -> float:
    concrete = layers.unit_weight(sheet, material_named(given.norma, "Hormigón armado"), "gamma_h")
    fill, ribs = 0.0, slab.USUAL_RIBS
    if floor.is_ribbed and given.fill:
        fill = layers.unit_weight(sheet, material_named(given.norma, given.fill), "gamma_b")
    if own := given.nervios:
        ribs = slab.Ribs(own.ancho, own.separacion, own.loseta, two_way=own.direcciones == 2)
    elif floor.is_ribbed:
        sheet.assumptions.append(
            "Nervios de 10 cm cada 50 cm en ambas direcciones y loseta de 5 cm (no se indicó nervios)."
        )
    if floor.is_ribbed and not (own and own.relleno):
        sheet.assumptions.append(f"Relleno entre nervios: {given.fill} (no se indicó nervios.relleno).")
    return slab.own_weight(sheet, floor, ribs, concrete, fill)
