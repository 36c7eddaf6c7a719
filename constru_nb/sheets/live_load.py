"""The `carga_viva` template."""

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.reference import GIVEN, Reference
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.unit33 import live_loads as unit33
from constru_nb.sheets.live_load_input import LiveLoadInput
from constru_nb.sheets.live_reduction import reduced_live_load
from constru_nb.sheets.sheet import Sheet, SheetResult
from constru_nb.sheets.standard_choice import NEC

_FORESEEN = (
    "La norma pide diseñar este uso para la mayor carga prevista; se usa el mínimo porque no se indicó carga_prevista."
)
_ALWAYS_USED = {"norma", "uso", "carga_prevista", "unidades", "detalle", "proyecto"}


def live_load(given: LiveLoadInput) -> SheetResult:
    sheet = Sheet()
    used = _nec(sheet, given) if given.norma == NEC else _unit(sheet, given)
    if idle := [key for key in LiveLoadInput.model_fields if key in given.model_fields_set - used - _ALWAYS_USED]:
        sheet.notices.append(f"Con esta norma y este uso no intervienen: {', '.join(idle)}.")
    sheet.unchecked.append("La resistencia del elemento, y la posición más desfavorable de las cargas.")
    return sheet.result("carga_viva", given)


def _uniform(
    sheet: Sheet, given: LiveLoadInput, description: str, tabulated: float | None, source: Reference
) -> float | None:
    if tabulated is not None:
        sheet.value("L_0", description, tabulated, "kN/m2", source)
    if given.carga_prevista is not None:
        sheet.value("L_0", "Carga prevista", given.carga_prevista, "kN/m2", GIVEN)
    load = given.carga_prevista or tabulated
    if load is not None:
        sheet.answer("L0", "Carga uniforme", load, "kN/m2")
    return load


def _nec(sheet: Sheet, given: LiveLoadInput) -> set[str]:
    """Returns the keys that it used."""
    use, used = cg.uses()[given.use], set[str]()
    load = _uniform(sheet, given, use.description, use.uniform, cg.LIVE_LOADS)
    if load is not None:
        sheet.answer(
            "L", "Carga uniforme de diseño", load if use.is_roof else _reduce(sheet, given, use, load, used), "kN/m2"
        )
    if use.is_roof:
        sheet.notices.append(
            "Aquí no se reduce la carga de una cubierta, porque depende de la altitud: use la plantilla cubierta."
        )
    concentrated = cg.uses()["cubierta_mantenimiento"].concentrated if use.note == "mantenimiento" else use.concentrated
    if concentrated:
        where = (
            ", sobre 100 × 100 mm"
            if use.note in ("garaje", "rueda")
            else ", si recibe mantenimiento"
            if use.is_roof
            else ""
        )
        sheet.state("P0", "P_0", f"Carga concentrada{where}", concentrated, "kN", cg.LIVE_LOADS)
    if use.note == "garaje":
        sheet.state(
            "P_rueda",
            "P_rueda",
            "Por rueda, en una losa sobre el suelo",
            cg.GARAGE_WHEEL_ON_GROUND,
            "kN",
            cg.SPECIAL_CASES,
        )
        sheet.say("El piso se diseña para la carga uniforme o para la concentrada, la que sea más desfavorable.")
    elif use.note == "graderio":
        sheet.state(
            "H_paralela",
            "H_par",
            "Horizontal en cada fila, paralela a ella",
            cg.STANDS_PARALLEL,
            "kN/m",
            cg.SPECIAL_CASES,
        )
        sheet.state(
            "H_perpendicular",
            "H_perp",
            "Horizontal en cada fila, perpendicular",
            cg.STANDS_ACROSS,
            "kN/m",
            cg.SPECIAL_CASES,
        )
        sheet.say("Cada fuerza horizontal se suma a la carga vertical, pero las dos no actúan a la vez.")
    elif use.note == "mayor_prevista" and given.carga_prevista is None:
        sheet.notices.append(_FORESEEN)
    elif use.note == "estanterias" and (load or 0) <= (use.uniform or 0) * (1 + ROUNDING):
        used |= _shelves(sheet, given)
    return used


def _reduce(sheet: Sheet, given: LiveLoadInput, use: cg.Use, load: float, used: set[str]) -> float:
    used |= {"elemento", "area_tributaria", "pisos_soportados"}
    if not (given.elemento and given.area_tributaria):
        sheet.assumptions.append("La carga no se reduce, porque para ello hacen falta elemento y area_tributaria.")
        return load
    if given.pisos_soportados is None:
        sheet.assumptions.append("El elemento soporta un solo piso (no se indicó pisos_soportados).")
    area = given.area_tributaria
    if given.elemento == "losa_una_direccion":
        used.add("luz")
        area = sheet.step(cg.ONE_WAY_AREA, A_real=area, l=given.luz)
    return reduced_live_load(sheet, use, load, given.elemento, area, int(given.pisos_soportados or 1))


def _shelves(sheet: Sheet, given: LiveLoadInput) -> set[str]:
    sheet.say("La carga de la tabla vale para estanterías fijas de doble acceso, dentro de estos límites.")
    limits = {
        "altura_estanteria": (cg.SHELVES_HEIGHT, given.altura_estanteria, cg.SHELF_HEIGHT),
        "ancho_estanteria": (cg.SHELVES_WIDTH, given.ancho_estanteria, cg.SHELF_WIDTH),
        "pasillo_estanteria": (cg.SHELVES_AISLE, cg.SHELF_AISLE, given.pasillo_estanteria),
    }
    for key, (rule, demand, capacity) in limits.items():
        if demand is None or capacity is None:
            sheet.unchecked.append(f"{rule.title} (NEC-SE-CG §4.2.2), porque no se indicó {key}.")
        else:
            sheet.check(rule, demand, capacity)
    return set(limits)


def _unit(sheet: Sheet, given: LiveLoadInput) -> set[str]:
    """Returns the keys that it used."""
    named, use = unit33.uses()[given.use], given.unit_row
    used = {key for key, note in (("luz", "estar"), ("pendiente", "pendiente")) if note in named.notes}
    source, concentrated = use.reference, use.concentrated
    if "pendiente" in named.notes and use is not named:
        sheet.say(
            f"Con una pendiente de hasta 10 % se carga como una azotea ({named.reference}); si reúne gente, use "
            "azotea_reunion."
        )
    load = _uniform(sheet, given, use.description, use.uniform, use.reference)
    if load is not None:
        if "garaje" in use.notes:
            used |= {"elemento", "luz", "tipo_garaje"}
            load = _garage(sheet, given, load)
        sheet.answer("L", "Carga uniforme de diseño", load, "kN/m2")
    if use.line and "borde" in use.notes:
        sheet.state("q_borde", "q_borde", "Carga vertical en el borde", use.line, "kN/m", source)
    elif use.line:
        sheet.state("H_pasamano", "H", "Horizontal en el pasamano, hacia afuera", use.line, "kN/m", source)
    if "equipos" in use.notes and concentrated:
        used.add("peso_equipos")
        title = "Peso de los equipos" if given.peso_equipos else "Peso de los equipos, a falta de su valor"
        sheet.state(
            "P0", "P_0", title, given.peso_equipos or concentrated, "kN", GIVEN if given.peso_equipos else source
        )
    elif concentrated:
        sheet.state(
            "P0", "P_0", "Concentrada en el punto más desfavorable de cada elemento", concentrated, "kN", source
        )
    sheet.notices += [_FORESEEN] if "minimo" in use.notes and given.carga_prevista is None else []
    sheet.notices += [unit33.PLATE_NOTE] if "placa" in use.notes else []
    sheet.say("Las cargas de UNIT 33-91 ya incluyen el impacto normal, y la norma no las reduce por el área.")
    return used


def _garage(sheet: Sheet, given: LiveLoadInput, load: float) -> float:
    if reference_span := unit33.REFERENCE_SPANS.get(given.unit_member):
        phi = sheet.step(unit33.GARAGE_FACTOR, "", given.unit_member, l=given.luz, l_0=reference_span)
    else:
        phi = sheet.value("phi", "En pilares y paredes portantes", 1, "", unit33.GARAGES)
    sheet.answer("phi", "Mayoración", phi)
    design = sheet.step(unit33.GARAGE_LOAD, phi=phi, L_0=load)
    if given.tipo_garaje is None:
        sheet.assumptions.append("El garaje es colectivo (no se indicó tipo_garaje).")
    kind = given.tipo_garaje or "colectivo"
    sheet.state(
        "H_choque",
        "H",
        f"Choque horizontal a 0,50 m de altura, garaje {kind}",
        unit33.GARAGE_IMPACTS[kind],
        "kN",
        unit33.GARAGES,
    )
    return design
