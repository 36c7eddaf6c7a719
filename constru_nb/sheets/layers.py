"""The layers of a floor, roof or wall, and their weight."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.formula import Formula
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GIVEN, STATICS
from constru_nb.codes.unit_weights import Material, material_named, materials
from constru_nb.inputs.fields import Measure, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.sheet import Sheet
from constru_nb.sheets.standard_choice import NEC, UNIT, in_each_standard

formula = partial(
    Formula,
    reference=STATICS,
    units={
        "w": ("kN/m2", "peso de una capa"),
        "gamma": ("kN/m3", "peso unitario del material"),
        "e": ("m", "espesor de la capa"),
        "w_i": ("kN/m2", "peso de cada capa"),
        "D": ("kN/m2", "carga muerta por área de superficie"),
        "D_h": ("kN/m2", "carga muerta en proyección horizontal"),
        "D_l": ("kN/m", "carga muerta por metro de pared"),
        "F": ("", "pendiente de la cubierta"),
        "h": ("m", "altura de la pared"),
    },
)
LAYER_WEIGHT = formula("w = gamma * e", title="Peso de una capa")
TOTAL_WEIGHT = formula("D = sum(w_i)", title="Carga muerta")


def material_labels(*standards: str) -> dict[str, str]:
    return in_each_standard(
        {name: {key: str(each) for key, each in materials(name).items()} for name in standards or (NEC, UNIT)}
    )


class Layer(InputModel):
    material: Annotated[str, Text(known=material_labels)] = field(
        "Material", help="NEC-SE-CG, Tabla 8, o UNIT 33-91 §4.1."
    )
    espesor: Annotated[float | None, Measure("0,01 cm", "1000 cm")] = field("Espesor", None)
    peso_unitario: Annotated[float | None, Measure("0,05 kN/m3", "200 kN/m3")] = field(
        "Peso por volumen", None, help="De un material propio. O bien, su peso por área."
    )
    peso: Annotated[float | None, Measure("0,001 kN/m2", "100 kN/m2")] = field("Peso por área", None)
    justificacion: Annotated[str | None, Text(1000)] = field(
        "Justificación", None, help="Obligatoria en un material propio; se imprime (NEC-SE-CG §3.1.1, UNIT 33-91 §4.1)."
    )

    @property
    def is_own(self) -> bool:
        return bool(self.peso_unitario or self.peso)

    @model_validator(mode="after")
    def _own_weight_is_justified(self) -> Self:
        if self.peso_unitario and self.peso:
            raise InputError.at("peso", "indique peso o peso_unitario, no ambos")
        if self.is_own and not self.justificacion:
            raise InputError.at("justificacion", "un peso que no sale de la tabla debe justificarse en la memoria")
        if self.peso_unitario and not self.espesor:
            raise InputError.at("espesor", "hace falta con peso_unitario")
        return self


def layer_problems(standard: str, layers: Sequence[Layer], key: str = "material") -> Iterator[Problem]:
    for number, layer in enumerate(layers, 1):
        try:
            if not (layer.is_own or layer.espesor or material_named(standard, layer.material).is_per_area):
                yield Problem(f"capas[{number}].espesor", f"hace falta, porque {standard} da ese peso por volumen")
            elif not layer.is_own:
                row = material_named(standard, layer.material, layer.espesor).name
                if (
                    layer.espesor
                    and row.endswith(" mm")
                    and not row.endswith(f" {significant(layer.espesor * 1000)} mm")
                ):
                    yield Problem(
                        f"capas[{number}].espesor",
                        f"no es el de «{row}»; para otro espesor, dé su peso y su justificacion",
                    )
        except ValueError as error:
            yield Problem(f"capas[{number}].{key}", f"{error} Para un material propio, dé su peso y su justificacion.")


def unit_weight(sheet: Sheet, material: Material, symbol: str) -> float:
    """Writes down the table's row."""
    title = material.name
    if material.least_weight:
        title += f", el mayor entre {significant(material.least_weight / 1e3)} y {material}"
    elif material.unit_name.endswith("/cm"):
        title += f", {significant(material.weight / 1e5)} kN/m² por centímetro"
    weight = sheet.value(
        symbol, title, material.weight, "kN/m2" if material.is_per_area else "kN/m3", material.reference
    )
    if angles := material.slope_angles:
        sheet.say(f"Su talud natural es de {' a '.join(f'{significant(each)}°' for each in dict.fromkeys(angles))}.")
    return weight


def layer_weight(sheet: Sheet, standard: str, layer: Layer, number: int) -> float:
    symbol = f"w_{number}"
    if layer.is_own:
        title = f"{layer.material}, material propio"
        per_area = layer.peso is not None
        weight = sheet.value(
            symbol if per_area else "gamma",
            title,
            layer.peso or layer.peso_unitario or 0,
            "kN/m2" if per_area else "kN/m3",
            GIVEN,
        )
        sheet.notices.append(f"«{layer.material}» no usa un peso de {standard}; su justificación está en el cálculo.")
    else:
        material = material_named(standard, layer.material, layer.espesor)
        per_area = material.is_per_area
        weight = unit_weight(sheet, material, symbol if per_area else "gamma")
    if layer.justificacion:
        sheet.say(f"Justificación: {layer.justificacion}")
    if not per_area:
        return sheet.step(LAYER_WEIGHT, symbol, gamma=weight, e=layer.espesor)
    if layer.espesor:
        sheet.say("Este peso ya es por metro cuadrado, y no se multiplica por el espesor.")
    return weight
