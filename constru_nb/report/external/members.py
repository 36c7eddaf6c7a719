"""The members of `modelo_externo`: each in a table, and the one that governs worked in full."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Table
from constru_nb.calc.worksheet import Calculation, rounded_severity
from constru_nb.external.design import ExternalResult
from constru_nb.figures.columns import column as column_figure
from constru_nb.figures.members import beam_sections
from constru_nb.inputs.fields import Sides
from constru_nb.report.member_tables import (
    VERDICT,
    beam_demands,
    beam_torsion,
    centred_pads,
    failed_checks,
    governing_column,
    ratio_cell,
)
from constru_nb.sheets.bars import round_up

_NONE = "No se diseñan {}; la causa consta en «Lo que no se verificó»."
_SECTION = Column("Sección (cm)")


def beams(result: ExternalResult) -> Iterator[Block]:
    if not (spans := [each.design for each in result.beams]):
        yield Paragraph(_NONE.format("vigas"))
        return
    yield from beam_demands(spans)
    steel = [
        (
            *(s.demands.name, str(Sides(s.line.section.width, s.line.section.depth))),
            *(*map(str, (s.start, s.line.top, s.end)), s.extra_bar_length or None),
            *(str(s.line.bottom), str(s.stirrups), s.stirrups.hinge_length),
        )
        for s in spans
    ]
    top = (Column(f"Superior, {place}") for place in ("inicio", "corrido", "final"))
    rest = (Column("Bastón", "m", decimals=2), Column("Inferior"), Column("Estribos (cm)"))
    yield Table(
        "Armado de las vigas", (Column("Viga"), _SECTION, *top, *rest, Column("Rótula", "m", decimals=2)), steel
    )
    yield from beam_torsion(spans)
    worst = max(spans, key=lambda each: rounded_severity(each.calculation))
    yield Heading(f"Viga que rige: {worst.demands.name}", 3)
    caption = f"Secciones de la viga {worst.demands.name}; estribos {worst.stirrups} cm"
    yield from (Figure(caption, partial(beam_sections, worst)), *worst.calculation.blocks)


def columns(result: ExternalResult) -> Iterator[Block]:
    if not (designs := result.columns):
        yield Paragraph(_NONE.format("columnas"))
        return
    forces = (Column("", "kN", "P_u"), Column("", "kN*m", "M_x"), Column("", "kN*m", "M_y"))
    rows = [
        (
            *(each.task.name, *each.demands[each.governing], ratio_cell(each.calculation, "flexocompresion")),
            *(ratio_cell(each.calculation, "cortante_columna"), each.calculation.passes),
        )
        for each in designs
    ]
    headers = (Column("Columna"), *forces, Column("P-M"), Column("Cortante"), VERDICT)
    yield Table("Columnas: solicitación que rige y razones", headers, rows)
    yield from failed_checks(each.calculation for each in designs)
    steel = [
        (
            *(each.task.name, str(Sides(*each.task.sides)), each.task.clear_height, str(each.section)),
            *(each.section.steel_ratio, str(each.ties), round_up(each.ties.confined_length, 0.01)),
        )
        for each in designs
    ]
    bars = (Column("Varillas (X×Y)"), Column("", "%", "rho", 2), Column("Estribos (cm)"), Column("", "m", "L_o", 2))
    yield Table("Armado de las columnas", (Column("Columna"), _SECTION, Column("", "m", "l_u", 2), *bars), steel)
    worst = governing_column(designs)
    yield Heading(f"Columna que rige: {worst.task.name}", 3)
    caption = f"Columna {worst.task.name}: corte de la superficie de interacción en la dirección del momento que rige"
    yield from (Figure(caption, partial(column_figure, worst, result.system)), *worst.calculation.blocks)


def footings(result: ExternalResult) -> Iterator[Block]:
    if result.supports:
        rows: list[tuple[object, ...]] = []
        for each in result.supports:
            axial, moments = each.loads.factored.axial, np.abs(each.loads.factored.moments).max(axis=0)
            rows.append((each.member.name, *each.vertical.values(), axial.max(), axial.min(), *moments))
        loads = list(result.supports[0].vertical)
        rows.append(("Suma", *(result.values[f"reaccion_{load}"].si for load in loads), *[None] * 4))
        headers = (
            *(Column("Apoyo"), *(Column(load, "kN", decimals=1) for load in loads)),
            *(Column("", "kN", symbol, 1) for symbol in ("P_u_max", "P_u_min")),
            *(Column("", "kN*m", symbol, 2) for symbol in ("M_ux", "M_uy")),
        )
        yield Table("Reacciones verticales por carga, y extremos mayorados", headers, rows)
    yield from centred_pads(result.footings) if result.footings else [Paragraph(_NONE.format("plintos"))]


def calculations_by_kind(result: ExternalResult) -> dict[str, list[Calculation]]:
    return {
        "pisos": [each.calculation for each in result.seismic.storeys],
        "vigas": [each.design.calculation for each in result.beams],
        "columnas": [each.calculation for each in result.columns],
        "plintos": [each.calculation for each in result.footings],
    }
