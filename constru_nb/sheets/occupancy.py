"""The `categoria_ocupacion` template: NCh3171's occupancy category, and its general provisions as a checklist."""

from collections.abc import Callable, Iterator
from typing import Annotated, Any, Self

from pydantic import create_model, model_validator

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import ROUNDING, Rule
from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.standards import NCH_3171
from constru_nb.codes.tables import read_table
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult

CATEGORIES = ("I", "II", "III", "IV")
_USES = {row["uso"]: row for row in read_table("nch3171", "occupancy.csv")}
_PROVISIONS = {row["disposicion"]: row for row in read_table("nch3171", "provisions.csv")}
_SUBSTANCES = {
    "ninguna": "ninguna",
    "peligrosas": "bastantes para dañar al público si se liberan",
    "sobre_limite": "más que el límite de la autoridad",
}
_ANSWERS = {"si": "sí", "no": "no", "no_aplica": "no aplica"}
_PLAN_PARTS = ("estimacion_de_riesgo", "programa_de_prevencion", "plan_de_emergencia", "aceptado_por_la_autoridad")
_AREA = Measure("1 m2", "1000000 m2")
YesOrNo = Annotated[bool, Flag()]

# For a use with a threshold: the keys that decide it, and whether it is reached.
_THRESHOLDS: dict[str, tuple[tuple[str, ...], Callable[[Any], bool]]] = {
    "asamblea": (("personas",), lambda given: given.personas >= 100),
    "estadio": (("personas",), lambda given: given.personas >= 2000),
    "local_comercial": (
        ("area_por_piso", "altura"),
        lambda given: given.area_por_piso >= 500 * (1 - ROUNDING) or given.altura > 12 * (1 + ROUNDING),
    ),
    "centro_comercial": (("area_total",), lambda given: given.area_total > 3000 * (1 + ROUNDING)),
}

Provisions = create_model(
    "Provisions",
    __base__=InputModel,
    **{  # type: ignore[call-overload]
        key: (Annotated[str | None, Choice(_ANSWERS)], field(f"§{row['numeral']}", None, help=f"{row['descripcion']}."))
        for key, row in _PROVISIONS.items()
    },
)


class RiskPlan(InputModel):
    estimacion_de_riesgo: YesOrNo = field("El peor derrame no amenaza al público", False, help="NCh3171 §6.2.")
    programa_de_prevencion: YesOrNo = field("Hay un programa de prevención", False)
    plan_de_emergencia: YesOrNo = field("Hay un plan de respuesta a la emergencia", False)
    aceptado_por_la_autoridad: YesOrNo = field("La autoridad competente lo aceptó", False)
    es_contenedor_secundario: YesOrNo = field("La estructura es un contenedor secundario", False)


class OccupancyInput(SheetInput):
    usos: tuple[Annotated[str, Choice({key: row["descripcion"] for key, row in _USES.items()})], ...] = field(
        "Usos", help="Todos los que dependen del mismo sistema estructural (NCh3171 §6.1).", min_length=1, max_length=40
    )
    personas: Annotated[float | None, Number(0, 1e6, whole=True)] = field(
        "Aforo", None, help="De una sala de asambleas o un estadio."
    )
    area_por_piso: Annotated[float | None, _AREA] = field("Área por piso", None, help="De un local comercial.")
    altura: Annotated[float | None, Measure("1 m", "1000 m")] = field("Altura", None, help="De un local comercial.")
    area_total: Annotated[float | None, _AREA] = field(
        "Área total", None, help="De un centro comercial, sin estacionamientos."
    )
    amenaza_a_otras: YesOrNo = field("Su falla pone en peligro otras construcciones", False)
    sustancias: Annotated[str, Choice(_SUBSTANCES)] = field(
        "Sustancias peligrosas", "ninguna", help="NCh3171, Tabla 1."
    )
    plan_de_riesgo: RiskPlan | None = field("Plan de manejo de riesgo", None)
    disposiciones: Provisions | None = field("Disposiciones generales", None)  # type: ignore[valid-type]

    @model_validator(mode="after")
    def _can_be_classified(self) -> Self:
        needs = ((key, use) for use in dict.fromkeys(self.usos) if use in _THRESHOLDS for key in _THRESHOLDS[use][0])
        problems = [
            Problem(key, f"hace falta: «{use}» es de categoría III con {_USES[use]['condicion']}")
            for key, use in needs
            if getattr(self, key) is None
        ]
        if problems:
            raise InputError(*problems)
        return self


def _findings(sheet: Sheet, given: OccupancyInput) -> Iterator[tuple[str, str, str]]:
    """What was found, why, and the category that it gives."""
    for use in dict.fromkeys(given.usos):
        row = _USES[use]
        if use not in _THRESHOLDS:
            yield row["descripcion"], "por su uso", row["categoria"]
        elif _THRESHOLDS[use][1](given):
            yield row["descripcion"], f"tiene {row['condicion']}", row["categoria"]
        else:
            yield row["descripcion"], f"no tiene {row['condicion']}", "II"
    if given.amenaza_a_otras:
        yield "Entorno", "su falla pone en peligro otras construcciones", "II"
    if given.sustancias == "ninguna":
        return
    plan, is_essential = given.plan_de_riesgo, any(_USES[use]["categoria"] == "IV" for use in given.usos)
    lacking = [part for part in _PLAN_PARTS if not (plan and getattr(plan, part))]
    if plan and not (lacking or is_essential or plan.es_contenedor_secundario):
        yield "Sustancias peligrosas", "con un plan de manejo de riesgo completo y aceptado (§6.2)", "II"
        return
    if plan:
        reason = (
            f"falta {', '.join(lacking)}"
            if lacking
            else "no vale en una instalación esencial ni en un contenedor secundario"
        )
        sheet.notices.append(f"El plan de riesgo no rebaja la categoría: {reason}.")
    yield "Sustancias peligrosas", _SUBSTANCES[given.sustancias], "IV" if given.sustancias == "sobre_limite" else "III"


def classify(given: OccupancyInput) -> SheetResult:
    sheet = Sheet()
    findings = list(_findings(sheet, given))
    category = max((found[2] for found in findings), key=CATEGORIES.index)
    sheet.add(
        [
            Table(
                "Categoría de cada uso o condición",
                [Column(t) for t in ("Qué", "Por qué", "Categoría")],
                findings,
                NCH_3171.table(1),
            )
        ]
    )
    sheet.say(f"Rige la más alta: categoría {category}.")
    sheet.answer("categoria", "Categoría de ocupación", category)
    _checklist(sheet, given)
    sheet.unchecked.append("Que se cumpla lo declarado: las disposiciones generales no se calculan aquí.")
    return sheet.result("categoria_ocupacion", given)


def _checklist(sheet: Sheet, given: OccupancyInput) -> None:
    """A declared yes is not a computed pass, so it makes no check; a declared no fails one."""
    answers = {key: getattr(given.disposiciones, key, None) for key in _PROVISIONS}
    rows = [
        (f"§{row['numeral']}", row["descripcion"], _ANSWERS.get(answers[key] or "", "pendiente"))
        for key, row in _PROVISIONS.items()
    ]
    sheet.add(
        [
            Table(
                "Disposiciones generales",
                [Column(t) for t in ("Numeral", "Disposición", "Declara el proyectista")],
                rows,
            )
        ]
    )
    for key, row in _PROVISIONS.items():
        source = NCH_3171.clause(row["numeral"])
        if answers[key] is None:
            sheet.unchecked.append(f"{row['descripcion']} ({source}): sin declarar.")
        elif answers[key] == "no":
            sheet.check(Rule(f"disposicion_{key}", row["descripcion"], ("Exigida", "Declarada"), "", source), 1, 0)
