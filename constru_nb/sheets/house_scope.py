"""Whether a house is within NEC-SE-VIVIENDA, and whether its layout and joints meet that chapter."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from constru_nb.calc.check import ROUNDING, Rule
from constru_nb.calc.numbers import fixed, significant
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_vivienda import layout
from constru_nb.codes.nec_vivienda.shear import HouseSystem, systems
from constru_nb.inputs import fields
from constru_nb.inputs.fields import Flag, Measure, Slope
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.floor_use import FloorUse


class Ground(InputModel):
    """What lies under one block of the house, between joints."""

    pendiente: Annotated[float | None, Slope()] = fields.field(
        "Pendiente del terreno", None, help="Bajo el bloque que se calcula."
    )
    desnivel: Annotated[float | None, Measure("0 m", "10 m")] = fields.field(
        "Desnivel", None, help="El mayor escalón entre niveles del mismo bloque."
    )
    cambia_suelo: Annotated[bool | None, Flag()] = fields.field(
        "El suelo cambia bajo el bloque", None, help="Por ejemplo, una parte en corte y otra en relleno."
    )
    junta: Annotated[float | None, Measure("0 mm", "1000 mm")] = fields.field(
        "Espesor de la junta", None, help="Con otro bloque o con la casa vecina, si los hay."
    )


@dataclass(frozen=True)
class FloorOpenings:
    name: str
    area: float  # with its openings
    openings: Sequence[float] = ()


@dataclass(frozen=True, kw_only=True)
class HouseShape:
    """In metres. None is unknown, and is listed as not checked."""

    storey_heights: Sequence[float] | None = None  # under a pitched roof, to the eaves
    ridge: float | None = None  # above the base; None is a flat roof
    longest_span: float | None = None
    plan: tuple[float, float] | None = None
    floors: Sequence[FloorOpenings] | None = None
    interrupted: Sequence[str] | None = None  # the columns and bearing walls that do not reach the foundation
    importance: float | None = None
    is_dwelling: bool | None = None
    roof_tank: float = 0.0  # m³
    ground: Ground | None = None


@dataclass
class HouseScope:
    """`outside` names the limits of scope that were exceeded; a failed layout rule is not one of them."""

    outside: list[str] = field(default_factory=list)
    chapters: str = "NEC-SE-VIVIENDA"
    notices: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)


def check_house(sheet: Worksheet, system: str, shape: HouseShape) -> HouseScope:
    found, chosen = HouseScope(), systems()[system]
    _check_scope(sheet, found, chosen, shape)
    _check_plan(sheet, found, shape)
    _check_joints(sheet, found, shape.ground or Ground.model_validate({}))
    if found.outside:
        found.chapters = f"NEC-SE-DS y {chosen.chapter}" if chosen.chapter else "NEC-SE-DS"
        found.notices.append(
            f"La obra queda fuera de NEC-SE-VIVIENDA ({'; '.join(found.outside)}). Debe diseñarse con "
            f"{found.chapters}, y con un sistema estructural que NEC-SE-DS admita para ella."
        )
    if (shape.longest_span or 0) > layout.UNCONFIRMED_SPAN * (1 + ROUNDING) and not found.outside:
        found.notices.append(
            f"Hay luces de más de {fixed(layout.UNCONFIRMED_SPAN, 2)} m. Un resumen de NEC-SE-VIVIENDA remite a "
            "NEC-SE-DS las obras «de más de dos pisos y luces» mayores que esa; la nota no está confirmada y no se "
            "aplica: consúltela en la norma."
        )
    if shape.roof_tank > layout.LARGEST_ROOF_TANK * (1 + ROUNDING):
        found.notices.append(
            f"El tanque de la cubierta tiene {significant(shape.roof_tank)} m³. NEC-SE-VIVIENDA pide evitar los de "
            f"más de {significant(layout.LARGEST_ROOF_TANK)} m³: prefiera una cisterna."
        )
    return found


def _compare(sheet: Worksheet, found: HouseScope, rule: Rule, demand: float | None, limit: float | None) -> bool:
    """False only if the check was made and failed."""
    if demand is None or limit is None:
        found.unchecked.append(f"{rule.title}, porque no se indicó el dato.")
        return True
    return sheet.check(rule, demand, limit).passes


def _check_scope(sheet: Worksheet, found: HouseScope, system: HouseSystem, shape: HouseShape) -> None:
    heights = shape.storey_heights
    count, tallest, total = (len(heights), max(heights), sum(heights)) if heights else (None, None, None)
    height = (total, layout.TALLEST_FLAT) if shape.ridge is None else (shape.ridge, layout.TALLEST_RIDGE)
    for rule, demand, limit in (
        (layout.STOREYS, count, min(system.most_storeys, layout.MOST_STOREYS)),
        (layout.SPAN, shape.longest_span, layout.LONGEST_SPAN),
        (layout.STOREY_HEIGHT, tallest, layout.TALLEST_STOREY),
        (layout.TOTAL_HEIGHT, *height),
        (layout.IMPORTANCE, shape.importance, 1),
        (layout.DWELLING, 1, shape.is_dwelling),
    ):
        if not _compare(sheet, found, rule, demand, limit):
            found.outside.append(rule.title.lower())


def _check_plan(sheet: Worksheet, found: HouseScope, shape: HouseShape) -> None:
    length = ratio = None
    if shape.plan:
        length = max(shape.plan)
        ratio = sheet.step(layout.ASPECT, L_planta=length, B_planta=min(shape.plan))
    _compare(sheet, found, layout.PLAN_RATIO, ratio, layout.MOST_PLAN_RATIO)
    _compare(sheet, found, layout.SIDE, length, layout.LONGEST_SIDE)
    if shape.floors is None:
        found.unchecked.append("Las aberturas de los pisos, porque no se indicaron.")
    for floor in shape.floors or ():
        for rule, area, limit, which in (
            (layout.OPENINGS, sum(floor.openings), layout.MOST_OPENINGS, "todas las aberturas"),
            (layout.ONE_OPENING, max(floor.openings, default=0), layout.LARGEST_OPENING, "la abertura mayor"),
        ):
            note = f"{floor.name}, {which}"
            share = sheet.step(layout.OPEN_SHARE, "", note, A_ab=area, A_piso=floor.area) if area else 0
            sheet.check(rule, share, limit, floor.name)
    if shape.interrupted:
        sheet.check(layout.CONTINUITY, 1, 0, f"no llegan: {', '.join(shape.interrupted)}")
    else:
        _compare(sheet, found, layout.CONTINUITY, 1, None if shape.interrupted is None else 1)


def _check_joints(sheet: Worksheet, found: HouseScope, ground: Ground) -> None:
    """The house is one block. A joint at its edge does not excuse what happens under it."""
    same_soil = None if ground.cambia_suelo is None else not ground.cambia_suelo
    _compare(sheet, found, layout.GROUND_SLOPE, ground.pendiente, layout.STEEPEST_GROUND)
    _compare(sheet, found, layout.LEVEL_STEP, ground.desnivel, layout.HIGHEST_STEP)
    _compare(sheet, found, layout.SAME_SOIL, 1, same_soil)
    if ground.junta is None:
        found.unchecked.append("La junta con otros bloques o con las casas vecinas, si los hay.")
    else:
        sheet.check(layout.JOINT, layout.JOINT_WIDTH, ground.junta)


def is_dwelling(declared: str | None, floors: Iterable[FloorUse]) -> bool:
    """Neither the use declared for the building nor that of any floor may be another."""
    lived_in = (each.uso == "vivienda" or (each.use.is_roof and not each.use.is_assembly) for each in floors)
    return all(lived_in) and declared in (None, "vivienda")
