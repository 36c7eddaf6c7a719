"""Member design: every member in a table, and the one that governs worked in full."""

from collections.abc import Iterable, Iterator

from constru_nb.building.design import BuildingResult
from constru_nb.calc.blocks import Block, Column, Heading, Table
from constru_nb.calc.worksheet import rounded_severity
from constru_nb.report.building.worked import plan_figure, worked_beam, worked_column
from constru_nb.report.member_tables import (
    VERDICT,
    beam_demands,
    beam_torsion,
    failed_checks,
    governing_column,
    ratio_cell,
)
from constru_nb.sheets.bars import round_up, spaced
from constru_nb.sheets.beam.design import SpanDesign

_MOST_PLANS = 4


def beams(result: BuildingResult) -> Iterator[Block]:
    spans = [(line, span) for line in result.lines.values() for span in line.spans]
    line, worst = max(spans, key=lambda pair: rounded_severity(pair[1].calculation))
    count = len(result.model.floors)
    for storey in result.model.grid.storeys if count <= _MOST_PLANS else sorted({0, line.storey, count - 1}):
        yield plan_figure(result, storey)
    yield from beam_demands([span for _, span in spans])
    bars = (Column(title) for title in ("Viga", "Superior, inicio", "Superior, corrido", "Superior, final"))
    lengths = (
        Column("Bastón", "m", decimals=2),
        Column("Inferior"),
        Column("Estribos (cm)"),
        Column("Rótula", "m", decimals=2),
    )
    steel = [
        (
            s.demands.name,
            str(s.start),
            str(s.line.top),
            str(s.end),
            s.extra_bar_length or None,
            str(s.line.bottom),
            str(s.stirrups),
            s.stirrups.hinge_length,
        )
        for _, s in spans
    ]
    yield Table("Armado de las vigas", (*bars, *lengths), steel)
    yield from beam_torsion([span for _, span in spans])
    yield from _hangers([span for _, span in spans])
    yield Heading(f"Viga que rige: {worst.demands.name}", 3)
    yield from worked_beam(result, line, worst)


def _hangers(spans: Iterable[SpanDesign]) -> Iterator[Block]:
    rows = [
        (
            *(span.demands.name, each.place, each.reaction, spaced(span.stirrups.diameter, each.spacing)),
            *(each.stop - each.start, ratio_cell(span.calculation, "suspension")),
        )
        for span in spans
        for each in span.hangers
    ]
    steel = (Column("Estribos (cm)"), Column("Zona", "m", decimals=2), Column("Razón de la viga"))
    if rows:
        yield Table("Estribos de suspensión", (Column("Viga"), Column("Cruce"), Column("", "kN", "R_u"), *steel), rows)


def columns(result: BuildingResult) -> Iterator[Block]:
    designs = [
        stack.columns[storey]
        for storey in result.model.grid.storeys
        for stack in result.stacks
        if storey in stack.columns
    ]
    headers = (
        *(
            Column("Columna"),
            Column("", "kN", "P_u"),
            Column("", "kN*m", "M_x"),
            Column("", "kN*m", "M_y"),
            Column("Varillas (X×Y)"),
        ),
        *(
            Column("", "%", "rho", 2),
            Column("Estribos (cm)"),
            Column("", "m", "L_o", 2),
            Column("P-M"),
            Column("Cortante"),
            VERDICT,
        ),
    )
    rows = [
        (
            *(
                each.task.name,
                *each.demands[each.governing],
                str(each.section),
                each.section.steel_ratio,
                str(each.ties),
            ),
            *(round_up(each.ties.confined_length, 0.01), ratio_cell(each.calculation, "flexocompresion")),
            *(ratio_cell(each.calculation, "cortante_columna"), each.calculation.passes),
        )
        for each in designs
    ]
    yield Table("Columnas: solicitación que rige, armado y razones", headers, rows)
    yield from failed_checks(each.calculation for each in designs)
    worst = governing_column(designs)
    yield Heading(f"Columna que rige: {worst.task.name}", 3)
    yield from worked_column(result, worst)


def joints(result: BuildingResult) -> Iterator[Block]:
    pairs = [
        stack.joints[storey]
        for storey in result.model.grid.storeys
        for stack in result.stacks
        if storey in stack.columns
    ]
    groups = {
        "Columna fuerte": ("columna_fuerte",),
        "Cortante": ("cortante_nudo",),
        "Anclaje": ("anclaje_nudo", "adherencia_nudo"),
    }
    headers = (Column("Nudo"), *(Column(f"{title}, {axis}") for title in groups for axis in "XY"), VERDICT)
    rows = [
        (
            pair[0].element[:-2],
            *(ratio_cell(each, *ids) for ids in groups.values() for each in pair),
            all(each.passes for each in pair),
        )
        for pair in pairs
    ]
    yield Table("Razones en los nudos", headers, rows)
    every = [each for pair in pairs for each in pair]
    yield from failed_checks(every)
    worst = max(every, key=rounded_severity)
    yield Heading(f"Nudo que rige: {worst.element}", 3)
    yield from worst.blocks
