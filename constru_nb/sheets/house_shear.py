"""The `sismo_vivienda` template: a house's base shear, its scope and layout, and its lateral strength if known."""

from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.reference import GIVEN
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_vivienda import shear as viv
from constru_nb.inputs.fields import Choice, Flag, Measure, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.earthquake_input import REGULARITY
from constru_nb.sheets.house_forces import WEIGHT_ASSUMPTION, base_shear, storey_forces
from constru_nb.sheets.house_scope import FloorOpenings, Ground, HouseShape, check_house
from constru_nb.sheets.importance import Importance
from constru_nb.sheets.lateral_forces import Reduction, from_top
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.site import SeismicSite, elastic_spectrum

_Force = Annotated[float | None, Measure("1 kN", "50000 kN")]
_Side = Annotated[float | None, Measure("1 m", "200 m")]
_DUCTILE = "ese sistema no es de NEC-SE-VIVIENDA: use la plantilla «sismo», que aplica NEC-SE-DS"
_SYSTEMS = Choice(
    {key: system.description for key, system in viv.systems().items()},
    dict.fromkeys(("portico_especial", "portico_vigas_banda", "portico_acero", "muros_ductiles"), _DUCTILE),
)


class HouseFloor(InputModel):
    altura: Annotated[float, Measure("1 m", "10 m")] = field(
        "Altura del entrepiso", help="Bajo una cubierta inclinada, hasta el alero."
    )
    peso: _Force = field("Peso sísmico del piso", None, help="D + 0,25 L. Con él se reparte el cortante.")
    area: Annotated[float | None, Measure("1 m2", "10000 m2")] = field(
        "Área de la losa", None, help="La que cubre este piso, con sus aberturas."
    )
    aberturas: tuple[Annotated[float, Measure("0,01 m2", "10000 m2")], ...] = field(
        "Aberturas de la losa", (), help="El área de cada una: gradas, patios, ductos.", max_length=50
    )
    vmr_x: _Force = field("Resistencia lateral en X, VMR", None, help="De este piso, calculada aparte.")
    vmr_y: _Force = field("Resistencia lateral en Y, VMR", None)

    @model_validator(mode="after")
    def _openings_fit(self) -> Self:
        if self.aberturas and self.area is None:
            raise InputError.at("area", "hace falta para verificar las aberturas")
        if self.area and sum(self.aberturas) > self.area:
            raise InputError.at("aberturas", "suman más que el área de la losa")
        return self


class HouseShearInput(Importance, SeismicSite, SheetInput):
    sistema: Annotated[str, _SYSTEMS] = field("Sistema estructural", help="Fija R y el número de pisos.")
    peso: _Force = field("Peso sísmico, W", None, help="D + 0,25 L. O las dos cargas, o el peso de cada piso.")
    carga_muerta: _Force = field("Carga muerta total, D", None, help="Con paredes, acabados y tanque.")
    carga_viva: Annotated[float | None, Measure("0 kN", "50000 kN")] = field("Carga viva total, L", None)
    phi_p: Annotated[float, REGULARITY] = field("Regularidad en planta, φP", 1.0, help="Para el cortante de NEC-SE-DS.")
    phi_e: Annotated[float, REGULARITY] = field("Regularidad en elevación, φE", 1.0, help="1, 0,9 o 0,81.")
    vmr: _Force = field(
        "Resistencia lateral, VMR", None, help="La menor de todos los pisos y direcciones. O indíquela en cada piso."
    )
    luz_maxima: Annotated[float | None, Measure("1 m", "100 m")] = field("Luz mayor", None)
    largo: _Side = field("Largo de la planta", None, help="Del bloque que se calcula, entre juntas.")
    ancho: _Side = field("Ancho de la planta", None)
    altura_cumbrera: Annotated[float | None, Measure("1 m", "50 m")] = field(
        "Altura de la cumbrera", None, help="Desde la base. Si no se indica, la cubierta es plana."
    )
    continuidad: Annotated[bool | None, Flag()] = field(
        "Continuidad vertical", None, help="Todas las columnas y los muros portantes llegan a la cimentación."
    )
    tanque: Annotated[float | None, Measure("0 m3", "100 m3")] = field(
        "Tanque en la cubierta", None, help="Su volumen. Su peso debe estar ya en el de la vivienda."
    )
    terreno: Ground | None = field("Terreno y juntas", None)
    pisos: tuple[HouseFloor, ...] = field("Pisos", (), help="De abajo hacia arriba.", max_length=10)

    @property
    def floor_weights(self) -> list[float]:
        return [floor.peso for floor in self.pisos if floor.peso]

    @model_validator(mode="after")
    def _data_agree(self) -> Self:
        problems = [
            Problem(missing, f"hace falta, porque se indicó {present}")
            for pair in (("carga_muerta", "carga_viva"), ("largo", "ancho"))
            for missing, present in (pair, pair[::-1])
            if getattr(self, missing) is None and getattr(self, present) is not None
        ]
        if self.floor_weights:
            problems += [
                Problem(f"pisos[{number}].peso", "debe indicarse en todos los pisos o en ninguno")
                for number, floor in enumerate(self.pisos, 1)
                if floor.peso is None
            ]
        if sum(map(bool, (self.peso, self.carga_muerta, self.floor_weights))) != 1:
            cause = "indíquelo de una sola manera: peso, o carga_muerta y carga_viva, o el peso de cada piso"
            problems.append(Problem("peso", cause))
        if self.vmr and any(floor.vmr_x or floor.vmr_y for floor in self.pisos):
            problems.append(Problem("vmr", "indique vmr, o vmr_x y vmr_y en los pisos, no ambos"))
        if self.altura_cumbrera and self.altura_cumbrera * (1 + ROUNDING) < sum(each.altura for each in self.pisos):
            problems.append(Problem("altura_cumbrera", "es menor que la suma de los pisos: mídala desde la base"))
        if problems:
            raise InputError(*problems)
        return self


def house_shear(given: HouseShearInput) -> SheetResult:
    sheet, spectrum, system = Sheet(), elastic_spectrum(given), viv.systems()[given.sistema]
    sheet.heading("Sitio")
    sheet.add(spectrum.calculation.blocks)
    sheet.notices += spectrum.notices
    sheet.answer("Z", "Factor de zona, Z", spectrum.z)
    sheet.heading("Estructura y peso")
    reduction = Reduction(
        given.write_importance(sheet),
        sheet.value("R", system.description, system.r, "", viv.SOURCE),
        sheet.value("phi_P", "Regularidad en planta", given.phi_p, "", GIVEN),
        sheet.value("phi_E", "Regularidad en elevación", given.phi_e, "", GIVEN),
    )
    sheet.assumptions += [*given.importance_assumptions, WEIGHT_ASSUMPTION]
    weight = _weight(sheet, given)
    sheet.heading("Cortante basal")
    shear = base_shear(sheet, spectrum, given.located_region, reduction, weight)
    sheet.assumptions.append("El cortante de NEC-SE-DS usa la meseta del espectro, con el mismo peso y el mismo R.")
    sheet.answer("C", "Coeficiente de respuesta sísmica, C", shear.c)
    sheet.answer("R", "Factor de reducción, R", system.r)
    sheet.answer("W", "Peso sísmico", weight, "kN")
    sheet.answer("V_simplificado", "Cortante de NEC-SE-VIVIENDA", shear.simplified, "kN")
    sheet.answer("V_espectral", "Cortante de NEC-SE-DS", shear.spectral, "kN")
    sheet.answer("V", "Cortante basal de diseño", shear.design, "kN")
    sheet.answer("rige", "Rige el cortante de", shear.governing)
    _strength(sheet, given, shear.design)
    _scope(sheet, given)
    return sheet.result("sismo_vivienda", given)


def _weight(sheet: Sheet, given: HouseShearInput) -> float:
    if given.peso:
        return sheet.value("W", "Peso sísmico", given.peso, "kN", GIVEN)
    if given.carga_muerta:
        return sheet.step(viv.WEIGHT, D=given.carga_muerta, L=given.carga_viva)
    return sheet.step(ds.TOTAL_WEIGHT, w_i=np.array(given.floor_weights))


def _storey_shears(sheet: Sheet, given: HouseShearInput, base: float) -> list[float]:
    if not given.floor_weights:
        return [base] * len(given.pisos)
    levels, weights = np.cumsum([floor.altura for floor in given.pisos]), np.array(given.floor_weights)
    forces = storey_forces(sheet, base, weights, levels)
    shears = from_top(forces)
    sheet.answer("Fx", "", forces, "kN")
    sheet.answer("cortantes", "", shears, "kN")
    columns = (Column("Piso"), Column("", "m", "h_i", 2), Column("", "kN", "w_i"), Column("Fuerza", "kN", "F_x"))
    rows = zip(map(str, range(1, len(levels) + 1)), levels, weights, forces, shears, strict=True)
    sheet.add([Table("Fuerzas de piso", (*columns, Column("Cortante", "kN", "V_i")), list(rows))])
    return list(shears)


def _strength(sheet: Sheet, given: HouseShearInput, base: float) -> None:
    shears = _storey_shears(sheet, given, base)
    cases = [
        (f"piso {number}, {axis}", shear, strength)
        for number, (floor, shear) in enumerate(zip(given.pisos, shears, strict=True), 1)
        for axis, strength in (("X", floor.vmr_x), ("Y", floor.vmr_y))
    ]
    if given.vmr:
        cases = [("", base, given.vmr)]
    if not any(strength for _, _, strength in cases):
        sheet.unchecked.append("Que la vivienda resista el cortante (Vbase ≤ VMR), porque no se indicó vmr.")
        return
    sheet.heading("Resistencia lateral")
    for where, shear, strength in cases:
        if strength:
            sheet.check(viv.LATERAL_STRENGTH, shear, strength, where)
        else:
            sheet.unchecked.append(f"La resistencia lateral ({where}), porque no se indicó su VMR.")
    sheet.unchecked.append("El valor de VMR, que es un dato del proyectista.")
    if not given.floor_weights and any(floor.vmr_x or floor.vmr_y for floor in given.pisos[1:]):
        sheet.assumptions.append("Sin el peso de cada piso, todos se verifican con el cortante basal completo.")


def _shape(given: HouseShearInput) -> HouseShape:
    floors = [
        FloorOpenings(f"piso {number}", floor.area, floor.aberturas)
        for number, floor in enumerate(given.pisos, 1)
        if floor.area
    ]
    interrupted = {None: None, True: [], False: ["algunas columnas o muros"]}[given.continuidad]
    return HouseShape(
        storey_heights=[floor.altura for floor in given.pisos] or None,
        ridge=given.altura_cumbrera,
        longest_span=given.luz_maxima,
        plan=(given.largo, given.ancho) if given.largo and given.ancho else None,
        floors=floors or None,
        interrupted=interrupted,
        importance=given.importance if given.uso or given.importancia or given.importance > 1 else None,
        is_dwelling=given.uso == "vivienda" if given.uso else None,
        roof_tank=given.tanque or 0.0,
        ground=given.terreno,
    )


def _scope(sheet: Sheet, given: HouseShearInput) -> None:
    work, shape = Sheet(), _shape(given)
    scope = check_house(work, given.sistema, shape)
    if blocks := work.finish().blocks:
        sheet.heading("Alcance, configuración y juntas")
        sheet.add(blocks)
    if scope.outside:
        sheet.answer("capitulos", "Fuera de NEC-SE-VIVIENDA: se aplica", scope.chapters)
    if given.pisos and given.altura_cumbrera is None:
        sheet.assumptions.append("La cubierta es plana (no se indicó altura_cumbrera).")
    sheet.notices += scope.notices
    sheet.unchecked += scope.unchecked
    if shape.floors:
        sheet.unchecked += [
            f"Las aberturas del piso {number}, porque no se indicó su area."
            for number, floor in enumerate(given.pisos, 1)
            if floor.area is None
        ]
    sheet.unchecked.append(
        "Las derivas, la torsión, las secciones y el refuerzo mínimos del sistema, sus muros y la cimentación."
    )
