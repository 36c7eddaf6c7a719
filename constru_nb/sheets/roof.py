"""The `cubierta` template: roof live load and hail."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.calc.reference import GIVEN
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_ds.hazard import REGIONS
from constru_nb.inputs.fields import Choice, Measure, Slope, field
from constru_nb.sheets import live_reduction as rules
from constru_nb.sheets.live_load_input import AREA, AREA_LOAD, NEC_MEMBERS, refuse_too_light, why_no_value
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult


class _Roof(SheetInput):
    uso: Annotated[str, Choice({key: use.description for key, use in cg.uses().items() if use.is_roof})] = field(
        "Uso de la cubierta", "cubierta", help="NEC-SE-CG, Tabla 9."
    )
    L0: Annotated[float | None, AREA_LOAD] = field(
        "Carga viva sin reducir", None, help="Si es mayor que la de la tabla."
    )
    pendiente: Annotated[float, Slope()] = field("Pendiente", help="En porcentaje o en grados.")
    altitud: Annotated[float, Measure("0 m", "6300 m")] = field(
        "Altitud", help="Sobre 1000 m no se reduce la carga (§3.2.3); sobre 1500 m hay granizo (§3.2.5)."
    )
    region: Annotated[str | None, Choice(REGIONS)] = field(
        "Región", None, help="Solo Galápagos queda fuera de los Andes y sus estribaciones."
    )
    area_tributaria: Annotated[float | None, AREA] = field(
        "Área tributaria", None, help="Sin ella no se reduce la carga."
    )
    elemento: Annotated[str | None, Choice(NEC_MEMBERS)] = field(
        "Elemento", None, help="Para reducir la carga de una cubierta de propósito especial (NEC-SE-CG §3.2.3b)."
    )
    luz_libre: Annotated[float | None, Measure("0,3 m", "200 m")] = field(
        "Luz libre",
        None,
        help="Da el ancho del alero que lleva más granizo, y limita el área de una losa en una dirección.",
    )


class RoofInput(rules.Hail, _Roof):
    @model_validator(mode="after")
    def _has_a_load(self) -> Self:
        use = cg.uses()[self.uso]
        if not (self.L0 or use.uniform):
            raise InputError.at("L0", f"hace falta, porque {why_no_value(use)}")
        refuse_too_light("L0", self.L0, use)
        if self.elemento == "losa_una_direccion" and not self.luz_libre:
            raise InputError.at("luz_libre", "hace falta para limitar el área tributaria de una losa en una dirección")
        return self


def roof_loads(given: RoofInput) -> SheetResult:
    sheet = Sheet()
    sheet.heading("Carga viva")
    use = cg.uses()[given.uso]
    title, source = ("Carga prevista", GIVEN) if given.L0 else (use.description, cg.LIVE_LOADS)
    load = sheet.state("L0", "L_0", title, given.L0 or use.uniform or 0, "kN/m2", source)
    sheet.answer("Lr", "Carga viva de diseño", _live(sheet, given, use, load), "kN/m2")
    upkeep = cg.uses()["cubierta_mantenimiento"].concentrated
    if upkeep and use.note == "mantenimiento":
        sheet.state("P0", "P_0", "Carga concentrada, si recibe mantenimiento", upkeep, "kN", cg.LIVE_LOADS)
    sheet.heading("Granizo")
    _hail(sheet, given)
    sheet.unchecked.append("La lluvia empozada, la ceniza, el viento y la resistencia de la cubierta.")
    return sheet.result("cubierta", given)


def _live(sheet: Sheet, given: RoofInput, use: cg.Use, load: float) -> float:
    area, is_ordinary = given.area_tributaria, rules.is_ordinary_roof(use, load)
    factors, reduced = (1.0, 1.0), load
    if use.kind == "cubierta_lona":
        sheet.value("L_r", "La carga de un toldo de lona no se reduce", load, "kN/m2", cg.LIVE_LOADS)
    elif rules.is_andean(given.altitud, given.region):
        sheet.value("L_r", "Sobre 1000 m, en los Andes y sus estribaciones, no se reduce", load, "kN/m2", cg.ROOFS)
    elif area is None or not (is_ordinary or given.elemento):
        lacking = "area_tributaria" if area is None else "elemento"
        sheet.assumptions.append(f"La carga no se reduce, porque no se indicó {lacking}.")
    elif is_ordinary:
        by_area, by_slope, reduced = rules.reduced_roof_load(sheet, load, area, given.pendiente)
        factors = (by_area, by_slope)
    else:
        sheet.say("Es una cubierta de propósito especial: se reduce como un piso (§3.2.3b).")
        if given.elemento == "losa_una_direccion":
            area = sheet.step(cg.ONE_WAY_AREA, A_real=area, l=given.luz_libre)
        reduced = rules.reduced_special_roof_load(sheet, use, load, given.elemento or "", area, given.pendiente)
    if is_ordinary:
        sheet.answer("R1", "Reducción por el área", factors[0])
        sheet.answer("R2", "Reducción por la pendiente", factors[1])
    elif use.kind == "cubierta":
        sheet.notices.append("Con más de 1 kN/m² la cubierta se trata como de propósito especial, sin R1 ni R2.")
    if is_ordinary and reduced < load:
        sheet.notices.append(
            "En elementos continuos, aplique la carga reducida en tramos adyacentes y alternados (NEC-SE-CG §4.2.2)."
        )
    return reduced


def _hail(sheet: Sheet, given: RoofInput) -> None:
    if not rules.has_hail(given.altitud):
        sheet.state("S", "S", "Granizo (no se considera hasta 1500 m)", 0, "kN/m2", cg.HAIL)
        if given.altura_granizo:
            sheet.notices.append("A esta altitud no interviene altura_granizo.")
        return
    sheet.answer("S", "Granizo", given.hail_load(sheet, given.pendiente), "kN/m2")
    if given.altura_granizo is None:
        sheet.notices.append("El granizo es solo el mínimo para esta pendiente, porque no se indicó altura_granizo.")
    sheet.state("S_alero", "S_alero", "Sobrecarga que se suma en los aleros", cg.EAVES_SURCHARGE, "kN/m2", cg.HAIL)
    if given.luz_libre is None:
        sheet.unchecked.append("El ancho del alero con sobrecarga (1 m o más), porque no se indicó luz_libre.")
    else:
        sheet.answer(
            "ancho_alero", "Ancho con sobrecarga, desde el borde", sheet.step(cg.EAVES_WIDTH, l_n=given.luz_libre), "m"
        )
