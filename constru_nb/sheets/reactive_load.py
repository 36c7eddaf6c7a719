"""The `carga_reactiva` template: what a fraction of the live load in the seismic weight does to the base shear."""

from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import fixed
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.reactive_load import fractions as study
from constru_nb.codes.standards import REACTIVE_STUDY
from constru_nb.codes.tables import optional, read_table
from constru_nb.inputs.fields import Choice, Measure, Number, field
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.site import SeismicSite, Spectrum, elastic_spectrum

_BUILDINGS = {row["edificacion"]: row for row in read_table("reactive_load", "live_loads.csv")}
_LOAD = Measure("0,1 kN/m2", "100 kN/m2")


class ReactiveLoadInput(SeismicSite, SheetInput):
    periodo: Annotated[float, Measure("0,01 s", "10 s")] = field("Período con la carga muerta sola")
    relacion_LD: Annotated[float | None, Number(0, 10)] = field(
        "Carga viva sobre carga muerta, L/D", None, help="El estudio halló de 0,30 a 0,60. O indique las dos cargas."
    )
    carga_muerta: Annotated[float | None, _LOAD] = field("Carga muerta, D", None)
    carga_viva: Annotated[float | None, _LOAD] = field("Carga viva, L", None)
    edificacion: Annotated[str | None, Choice({key: row["descripcion"] for key, row in _BUILDINGS.items()})] = field(
        "Tipo de edificación", None, help="En lugar de L: la toma de la Tabla 2 del estudio."
    )
    x: Annotated[float | None, Number(0, 1)] = field("Fracción de la carga viva, x", None)
    fuente: Annotated[str | None, Choice(study.SOURCES)] = field(
        "Norma que da la fracción", None, help="En lugar de x. Tablas 1 y 4 del estudio."
    )
    categoria: Annotated[str, Choice(study.CATEGORIES)] = field("Categoría", "edificio")

    @model_validator(mode="after")
    def _says_each_thing_once(self) -> Self:
        if (self.x is None) == (self.fuente is None):
            raise InputError.at("x", "indique x o fuente, y no ambos")
        live = (self.carga_viva is not None) + (self.edificacion is not None)
        if (self.relacion_LD is None, self.carga_muerta is not None, live) not in ((False, False, 0), (True, True, 1)):
            raise InputError.at(
                "relacion_LD", "indique solo relacion_LD, o bien carga_muerta con carga_viva o con edificacion"
            )
        return self


@dataclass(frozen=True)
class ReactiveCase:
    spectrum: Spectrum
    period: float
    load_ratio: float
    x: float

    def shear_factor(self, sheet: Worksheet | None = None, **changes: Any) -> Any:
        """FV, with any of `period`, `load_ratio` and `x` changed, also to arrays."""
        sheet, case = sheet or Worksheet(), vars(self) | changes
        weight = sheet.step(study.WEIGHT_RATIO, x=case["x"], r_LD=case["load_ratio"])
        longer = sheet.step(study.LONGER_PERIOD, T_D=case["period"], r_W=weight)
        without = sheet.step(
            hazard.ACCELERATION, "S_aD", "con la carga muerta sola", **self.spectrum.arguments(case["period"])
        )
        with_live = sheet.step(hazard.ACCELERATION, "S_ax", "con la fracción viva", **self.spectrum.arguments(longer))
        return sheet.step(study.SHEAR_FACTOR, S_ax=with_live, S_aD=without, r_W=weight)


def reactive_load(given: ReactiveLoadInput) -> SheetResult:
    sheet, spectrum = Sheet(), elastic_spectrum(given)
    sheet.heading("Sitio y espectro")
    sheet.add(spectrum.calculation.blocks)
    sheet.notices += spectrum.notices
    sheet.heading("Este caso")
    x = _fraction(sheet, given)
    case = ReactiveCase(spectrum, given.periodo, _load_ratio(sheet, given, x), x)
    sheet.answer("FV", "Cortante con la fracción viva sobre cortante sin ella, FV", case.shear_factor(sheet))
    sheet.answer("Tc", "Fin de la meseta", spectrum.t_c, "s")
    sheet.heading("Lo que piden otras normas")
    _tables(sheet, case, given.categoria)
    sheet.assumptions.append("La rigidez no cambia, y el período no se limita a 1,3 Ta.")
    sheet.unchecked.append(
        "Las fracciones de otras normas no se cotejaron con sus textos: son las que resume el estudio."
    )
    return sheet.result("carga_reactiva", given, case)


def _fraction(sheet: Sheet, given: ReactiveLoadInput) -> float:
    if given.fuente:
        title = f"{study.SOURCES[given.fuente]}; {study.CATEGORIES[given.categoria].lower()}"
        x = sheet.value("x", title, study.fraction(given.fuente, [given.categoria]), "", study.reference(given.fuente))
        sheet.notices += study.remarks(given.fuente)
    else:
        x = sheet.value("x", "Fracción de la carga viva", given.x or 0, "", GIVEN)
    if x < study.fraction("nec", [given.categoria]):
        sheet.notices.append("Esta fracción es menor que la que NEC-SE-DS exige en bodegas, y no sirve para diseñar.")
    sheet.answer("x", "Fracción de la carga viva, x", x)
    return x


def _load_ratio(sheet: Sheet, given: ReactiveLoadInput, x: float) -> float:
    if given.carga_muerta is None:
        return sheet.state("relacion_LD", "r_LD", "Carga viva sobre carga muerta", given.relacion_LD or 0, "", GIVEN)
    live = given.carga_viva
    if row := _BUILDINGS.get(given.edificacion or ""):
        live = sheet.value(
            "L", row["descripcion"], float(row["carga_viva"]) * GRAVITY, "kN/m2", REACTIVE_STUDY.table(2)
        )
    sheet.answer("W", "Carga reactiva", sheet.step(study.REACTIVE_LOAD, D=given.carga_muerta, x=x, L=live), "kN/m2")
    ratio = sheet.step(study.LOAD_RATIO, L=live, D=given.carga_muerta)
    sheet.answer("relacion_LD", "Carga viva sobre carga muerta", ratio)
    return ratio


def _tables(sheet: Sheet, case: ReactiveCase, category: str) -> None:
    columns = (
        Column("Fuente"),
        *(Column(title, "", decimals=2) for title in study.CATEGORIES.values()),
        Column("", "", "F_V", 3),
    )
    rows = {
        row["fuente"]: (
            row["descripcion"],
            *(optional(row[each]) for each in study.CATEGORIES),
            case.shear_factor(x=study.fraction(row["fuente"], [category])),
        )
        for row in read_table("reactive_load", "fractions.csv")
    }
    proposal = rows.pop(study.PROPOSAL)
    sheet.say(
        f"FV es el de este caso (T = {fixed(case.period, 2)} s, L/D = {fixed(case.load_ratio, 2)}) con la fracción "
        f"de «{study.CATEGORIES[category]}». Una casilla vacía toma la de los edificios, salvo en las cubiertas. "
        f"{study.EUROCODE_NOTE}"
    )
    live_loads = [(row["descripcion"], float(row["carga_viva"]) * GRAVITY) for row in _BUILDINGS.values()]
    sheet.add(
        [
            Table("Fracción x en ocho normas", columns, list(rows.values()), REACTIVE_STUDY.table(1)),
            Table("Propuesta del estudio; no es norma", columns, [proposal], REACTIVE_STUDY.table(4)),
            Table(
                "Cargas vivas del estudio",
                (Column("Edificación"), Column("", "kN/m2", "L")),
                live_loads,
                REACTIVE_STUDY.table(2),
            ),
        ]
    )
