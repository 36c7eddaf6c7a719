"""The `comparar_normas` template: one floor and one set of effects under three countries' rules."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.reference import CRITERION, Reference
from constru_nb.calc.text import fold
from constru_nb.codes.combining import BasicCombination, Combination, expand
from constru_nb.codes.nch3171 import combinations as nch
from constru_nb.codes.nec_cg import combinations as nec
from constru_nb.codes.nec_cg.loads import LIVE_LOADS
from constru_nb.codes.unit_weights import material_named
from constru_nb.inputs.fields import Text, field
from constru_nb.sheets import layers
from constru_nb.sheets.effects import Effects, Envelope
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.standard_choice import NEC, UNIT, USES, use_key, use_labels

# Our reading of which UNIT row is the same thing, where the names differ.
_UNIT_MATERIALS = {
    "Hormigón simple": "Hormigón sin armar",
    "Contrapiso de hormigón simple": "Contrapiso de hormigón pobre",
    "Baldosa de cerámica, con mortero de cemento": "Baldosas cerámicas",
    "Baldosa de mármol reconstituido, con mortero de cemento": "Baldosas de mosaico",
    "Mortero de cemento compuesto y arena 1:3 a 1:5": "Mortero de cemento portland y arena",
    "Mortero de cemento compuesto, cal y arena": "Mortero de cemento portland, cal y arena",
    "Cielorraso de yeso sobre listones de madera": "Cielorraso de yeso",
    "Cielorraso de mortero de cemento compuesto de cal y arena": "Cielorraso de mortero",
    "Bloque hueco de hormigón": "Bloques",
    "Acero": "Hierro laminado",
    "Cobre": "Cobre fundido",
    "Vidrio plano": "Vidrio",
    **{f"Plancha ondulada de fibrocemento de {mm} mm": f"Chapa ondulada de fibrocemento de {mm} mm" for mm in "68"},
    **{
        f"Chapa ondulada de acero galvanizado de {mm} mm": f"Chapa ondulada de hierro galvanizado de {mm} mm"
        for mm in ("0,5", "0,8", "1,3")
    },
}
_UNIT_USES = {
    "vivienda": "vivienda_dormitorio",
    "escalera": "circulacion_publica",
    "escalera_vivienda": "vivienda_escalera",
    "hospital_pacientes": "hospital",
    "asientos_moviles": "asamblea",
    "sala_de_baile": "gimnasio",
    "almacen_primer_piso": "tienda",
    "bodega_liviana": "taller",
    "restaurante": "hotel_comedor",
    "cubierta": "azotea",
    "cubierta_paseo": "azotea_reunion",
}
_UNIT_SUM = BasicCombination.parse("sin factores", "1 D + 1 L + 1 Lr")


class ComparedLayer(layers.Layer):
    material_unit: Annotated[str | None, Text(known=partial(layers.material_labels, UNIT))] = field(
        "Material en UNIT 33-91", None, help="Si no tiene allí un equivalente claro."
    )

    def in_uruguay(self) -> layers.Layer:
        if self.is_own:
            return self
        name = self.material_unit or material_named(NEC, self.material, self.espesor).name
        return self.model_copy(update={"material": name if self.material_unit else _UNIT_MATERIALS.get(name, name)})


class ComparisonInput(SheetInput):
    uso: Annotated[str, Text(known=partial(use_labels, NEC))] = field("Uso", help="NEC-SE-CG, Tabla 9.")
    uso_unit: Annotated[str | None, Text(known=partial(use_labels, UNIT))] = field(
        "Uso en UNIT 33-91", None, help="Si no tiene allí un equivalente claro."
    )
    capas: tuple[ComparedLayer, ...] = field("Capas del piso", min_length=1, max_length=100)
    efectos: Effects | None = field("Efectos sobre un elemento", None)

    def use_in(self, standard: str) -> str:
        own = use_key(NEC, self.uso)
        return own if standard == NEC else use_key(UNIT, self.uso_unit or _UNIT_USES.get(own, own), "uso_unit")

    @model_validator(mode="after")
    def _exists_in_both(self) -> Self:
        problems = list(layers.layer_problems(NEC, self.capas))
        problems = problems or list(
            layers.layer_problems(UNIT, [each.in_uruguay() for each in self.capas], "material_unit")
        )
        for standard, key in ((NEC, "uso"), (UNIT, "uso_unit")):
            if USES[standard][self.use_in(standard)].uniform is None:
                problems.append(Problem(key, f"{standard} no da una carga uniforme para ese uso"))
        if problems:
            raise InputError(*problems)
        return self


@dataclass(frozen=True)
class Compared:
    """By the name of each set of rules: its floor's D, L and design load, and the least and largest effect."""

    floors: dict[str, tuple[float, float, float]]
    effects: dict[str, tuple[float, float]]
    effect_unit: str


def _rules(present: set[str]) -> dict[str, tuple[str, str, list[Combination], Reference]]:
    """By the suffix of its values: name, the standard that gives its loads, its combinations and their source."""
    strength, allowable = nch.Options(), nch.Options(allowable=True)
    loads = {"D", *present}
    return {
        "nec": ("Ecuador, resistencia", NEC, nec.strength(loads), nec.REFERENCE),
        "unit": ("Uruguay, sin factores", UNIT, expand([_UNIT_SUM], loads), CRITERION),
        "nch": ("Chile, resistencia", NEC, expand(nch.basics(strength, tuple(loads)), loads), strength.reference),
        "nch_admisible": (
            "Chile, admisible",
            NEC,
            expand(nch.basics(allowable, tuple(loads)), loads),
            allowable.reference,
        ),
    }


def _floor(sheet: Sheet, given: ComparisonInput, standard: str) -> Effects:
    sheet.heading(f"El piso según {standard}")
    each = [layer if standard == NEC else layer.in_uruguay() for layer in given.capas]
    weights = [layers.layer_weight(sheet, standard, layer, number) for number, layer in enumerate(each, 1)]
    dead, use = sheet.step(layers.TOTAL_WEIGHT, w_i=np.array(weights)), USES[standard][given.use_in(standard)]
    suffix = fold(standard).split()[0]
    sheet.answer(f"D_{suffix}", f"Carga muerta, {standard}", dead, "kN/m2")
    live = sheet.value("L", use.description, use.uniform, "kN/m2", getattr(use, "reference", LIVE_LOADS))
    sheet.answer(f"L_{suffix}", f"Carga viva, {standard}", live, "kN/m2")
    return Effects.per_area(D=dead, L=live)


def compare_standards(given: ComparisonInput) -> SheetResult:
    sheet = Sheet()
    loads = {standard: _floor(sheet, given, standard) for standard in (NEC, UNIT)}
    sheet.heading("Carga de diseño del piso")
    floors, effects = {}, {}
    for suffix, (name, standard, cases, source) in _rules({"L"}).items():
        design = Envelope.of(loads[standard], cases).write(sheet, 1, source)
        floors[name] = (loads[standard].acting["D"].si, loads[standard].acting["L"].si, design)
        sheet.answer(f"w_{suffix}", f"Carga de diseño: {name}", design, "kN/m2")
    columns = (Column("Reglas"), *(Column(title, "kN/m2") for title in ("Muerta", "Viva", "De diseño")))
    sheet.add(
        [Table("El mismo piso en los tres países", columns, [(name, *values) for name, values in floors.items()])]
    )
    if given.efectos:
        effects = _effects(sheet, given.efectos)
    sheet.notices += [
        "UNIT 33-91 no tiene combinaciones, viento ni sismo: para Uruguay se suman D, L y Lr sin factores.",
        "NCh3171 no da cargas: para Chile se usan las de la NEC. Sus factores de W y E son para cargas chilenas, "
        "así que esta mezcla sirve solo para comparar.",
    ]
    sheet.assumptions.append(
        "La equivalencia entre materiales y usos de las dos normas es un criterio de CONSTRU; el cálculo la muestra."
    )
    sheet.unchecked.append("Las reducciones por área, la mayoración de garajes de UNIT y las cargas concentradas.")
    return sheet.result(
        "comparar_normas", given, Compared(floors, effects, given.efectos.unit_name if given.efectos else "")
    )


def _effects(sheet: Sheet, effects: Effects) -> dict[str, tuple[float, float]]:
    sheet.heading("Envolvente de los efectos")
    found, rows = {}, []
    for suffix, (name, _, cases, source) in _rules(set(effects.acting)).items():
        envelope = Envelope.of(effects, cases)
        most, least = (envelope.write(sheet, sense, source) for sense in (1, -1))
        sheet.answer(f"maximo_{suffix}", f"Efecto máximo: {name}", most, effects.unit_name)
        sheet.answer(f"minimo_{suffix}", f"Efecto mínimo: {name}", least, effects.unit_name)
        found[name] = (least, most)
        rows.append((name, most, str(envelope.governing(1)), least, str(envelope.governing(-1))))
    columns = (
        Column("Reglas"),
        Column("Máximo", effects.unit_name),
        Column("Con"),
        Column("Mínimo", effects.unit_name),
        Column("Con"),
    )
    sheet.add([Table("Los mismos efectos en los tres países", columns, rows)])
    return found
