"""The `materiales` template: moduli, limits, cover, durability and anchorage."""

from dataclasses import replace

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import Check
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.step import FormulaStep
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import detailing
from constru_nb.codes.aci318.beams import BARS_FIT
from constru_nb.codes.nec_hm import concrete_mix as mix
from constru_nb.codes.nec_hm import limits
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.sheets.anchorage import Anchorage, Bond, anchorage
from constru_nb.sheets.bars import BAR_SIZES, round_up
from constru_nb.sheets.beam.bars import least_gap
from constru_nb.sheets.material_input import MaterialSheetInput
from constru_nb.sheets.materials import material_properties
from constru_nb.sheets.sheet import Sheet, SheetResult

_GAP = replace(BARS_FIT, title="Espacio libre entre varillas", advice="separe las varillas")
# Attribute, JSON name, title in the summary and heading in the table.
_LENGTHS = (
    ("straight", "ld", "Anclaje recto", "Recta"),
    ("straight_top", "ld_superior", "Anclaje recto de una varilla superior", "Recta superior"),
    ("lap", "traslape", "Traslape", "Traslape"),
    ("lap_top", "traslape_superior", "Traslape de una varilla superior", "Traslape superior"),
    ("hook", "ldh", "Anclaje con gancho", "Gancho"),
    ("joint_hook", "ldh_nudo", "Anclaje con gancho en un nudo", "Gancho en nudo"),
    ("compression", "ldc", "Anclaje en compresión", "Compresión"),
)


def material_sheet(given: MaterialSheetInput) -> SheetResult:
    sheet = Sheet()
    sheet.heading("Propiedades y límites")
    _properties(sheet, given)
    if not given.liviano:
        sheet.heading("Módulo para deflexiones")
        _aggregate(sheet, given)
    sheet.heading("Factores de reducción")
    columns = (Column("Solicitación"), Column("", "", "phi", 2))
    sheet.add([Table("Factores de reducción de resistencia", columns, list(limits.REDUCTION_FACTORS.items()), hm.PHI)])
    sheet.heading("Recubrimiento")
    _cover(sheet, given)
    sheet.heading("Durabilidad")
    _durability(sheet, given)
    return sheet.result("materiales", given, _anchorages(sheet, given))


def _properties(sheet: Sheet, given: MaterialSheetInput) -> None:
    materials, work, notices = material_properties(given, given.recubrimiento or 0)
    sheet.notices += notices
    for block in work.blocks:
        if isinstance(block, Check):
            if block.rule is not hm.YIELD or given.portico_especial:
                sheet.check(replace(block.rule, detailing=False), block.demand, block.capacity)
        elif not (given.liviano and isinstance(block, FormulaStep) and block.formula is hm.MODULUS):
            sheet.add([block])
    if not given.portico_especial:
        sheet.check(limits.YIELD, given.fy, limits.HIGHEST_YIELD)
        if given.fy > hm.HIGHEST_SEISMIC_YIELD:
            sheet.notices.append("Para cortante y torsión, ACI 318-14 no admite más de 420 MPa en estribos de varilla.")
    if given.liviano:
        sheet.check(mix.LIGHTWEIGHT_STRENGTH, given.fc, mix.HIGHEST_LIGHTWEIGHT_STRENGTH)
        sheet.unchecked.append("El módulo de elasticidad del hormigón liviano, que depende de su densidad.")
        sheet.notices.append("Las demás plantillas suponen hormigón de peso normal: no las use con este.")
    else:
        sheet.answer("Ec", "Módulo para el análisis sísmico", materials.modulus, "MPa")
    sheet.answer("beta1", "", materials.beta_1)


def _aggregate(sheet: Sheet, given: MaterialSheetInput) -> None:
    modulus = None
    if given.agregado:
        row = mix.aggregates()[given.agregado]
        modulus = sheet.value("E_a", row.description, row.modulus, "GPa", mix.AGGREGATES)
    elif given.modulo_agregado:
        modulus = sheet.value("E_a", "Módulo del agregado", given.modulo_agregado, "GPa", GIVEN)
    else:
        sheet.unchecked.append("El módulo para deflexiones, porque no se indicó agregado ni modulo_agregado.")
    if modulus:
        found = sheet.step(mix.AGGREGATE_MODULUS, E_a=modulus, f_c=given.fc)
        sheet.answer("Ec_agregado", "Módulo para deflexiones", found, "MPa")
    rows = [
        (each.description, each.modulus, mix.AGGREGATE_MODULUS.si(E_a=each.modulus, f_c=given.fc))
        for each in mix.aggregates().values()
    ]
    columns = (Column("Agregado"), Column("", "MPa", "E_a"), Column("", "MPa", "E_c"))
    sheet.add([Table("El mismo hormigón con cada agregado", columns, rows, mix.AGGREGATES)])


def _cover(sheet: Sheet, given: MaterialSheetInput) -> None:
    columns = (Column("Exposición"), Column("Hasta Ø16", "mm", decimals=1), Column("Desde Ø18", "mm", decimals=1))
    rows = list(detailing.EXPOSURES.values())
    sheet.add([Table("Recubrimiento libre mínimo, hasta el acero más exterior", columns, rows, ACI_318_14_PRACTICE)])
    if given.exposicion:
        # The default bar is only an example, so it must not earn the thinner cover.
        diameter = given.varilla if "varilla" in given.model_fields_set else max(BAR_SIZES)
        least = detailing.least_cover(given.exposicion, diameter)
        if least > detailing.least_cover(given.exposicion, given.varilla):
            sheet.assumptions.append("El recubrimiento mínimo es el de varillas gruesas (no se indicó varilla).")
        sheet.answer("recubrimiento_minimo", "Recubrimiento mínimo", least, "mm")
        if given.recubrimiento:
            sheet.check(detailing.COVER, least, given.recubrimiento, detailing.EXPOSURES[given.exposicion][0].lower())
    if missing := [key for key in ("exposicion", "recubrimiento") if not getattr(given, key)]:
        sheet.unchecked.append(f"El recubrimiento, porque no se indicó {' ni '.join(missing)}.")
    sheet.unchecked.append("El recubrimiento adicional que pidan el fuego o un ambiente corrosivo.")


def _durability(sheet: Sheet, given: MaterialSheetInput) -> None:
    columns = (Column("Clase"), Column("Agua/cemento máxima", "", decimals=2), Column("Resistencia mínima", "MPa"))
    rows = [(each.description, each.most_water_cement, each.least_strength) for each in mix.environments().values()]
    sheet.add([Table("Requisitos por durabilidad", columns, rows, mix.DURABILITY)])
    sheet.unchecked.append(
        "Otras clases de ambiente, el tipo de cemento, el aire incorporado y los cloruros de la mezcla."
    )
    if not given.ambientes:
        sheet.unchecked.append("La durabilidad, porque no se indicó ambientes.")
        return
    classes = [mix.environments()[key] for key in given.ambientes]
    strength, water = max(each.least_strength for each in classes), min(each.most_water_cement for each in classes)
    sheet.answer("fc_durabilidad", "", strength, "MPa")
    sheet.answer("agua_cemento_maxima", "Relación agua/cemento máxima", water)
    sheet.check(mix.DURABLE_STRENGTH, strength, given.fc)
    if given.agua_cemento:
        sheet.check(mix.WATER_CEMENT, given.agua_cemento, water)
    else:
        sheet.unchecked.append("La relación agua/cemento, porque no se indicó agua_cemento.")


def _anchorages(sheet: Sheet, given: MaterialSheetInput) -> Anchorage:
    bond = Bond(given.fc, given.fy, given.liviano, given.recubrimiento, given.separacion_libre)
    sheet.heading(f"Anclajes de la varilla Ø{given.varilla}")
    sheet.say(
        "Una varilla es superior si es horizontal y se funde sobre más de 30 cm de hormigón. El recubrimiento y la "
        "separación libre son holgados si llegan a uno y a dos diámetros."
    )
    if given.separacion_libre:
        sheet.check(_GAP, least_gap(given.varilla), given.separacion_libre)
    own = anchorage(sheet, bond, given.varilla)
    if given.varilla <= detailing.LARGEST_THIN_BAR:
        sheet.step(detailing.TAIL_135, d_b=given.varilla / 1000)
    every = [anchorage(Worksheet(), bond, diameter) for diameter in BAR_SIZES]
    sheet.answer("diametros", "", [diameter / 1000 for diameter in BAR_SIZES], "mm")
    for attribute, name, title, _ in _LENGTHS:
        sheet.answer(name, f"{title}, Ø{given.varilla}", getattr(own, attribute), "mm")
        sheet.answer(f"tabla_{name}", "", [getattr(each, attribute) for each in every], "mm")
    for name, value in {"doblado": own.bend, "extension_90": own.tail_90, "extension_180": own.tail_180}.items():
        sheet.answer(name, "", value, "mm")
    columns = (Column("Varilla"), *(Column(heading, "mm", decimals=0) for *_, heading in _LENGTHS))
    rows = [(f"Ø{each.diameter}", *(round_up(getattr(each, key), 0.01) for key, *_ in _LENGTHS)) for each in every]
    sheet.add([Table("Anclajes y traslapes, redondeados al centímetro superior", columns, rows, ACI_318_14_PRACTICE)])
    if not (given.recubrimiento and given.separacion_libre):
        sheet.assumptions.append(
            "Los anclajes rectos y los traslapes son los del caso más desfavorable: para acortarlos, indique "
            "recubrimiento y separacion_libre."
        )
    sheet.assumptions.append("Las varillas son corrugadas, sin epóxico, y no van en paquetes.")
    sheet.unchecked.append(
        "Que los anclajes quepan en el elemento, dónde se traslapa, y el anclaje recto dentro de un nudo sísmico, que "
        "es más largo."
    )
    return own
