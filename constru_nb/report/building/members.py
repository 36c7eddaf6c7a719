"""Member design: every member in a table, and the one that governs worked in full."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import numpy as np

from constru_nb.building.design import BuildingResult
from constru_nb.calc.blocks import Block, Column, Heading, Ratio, Table
from constru_nb.calc.worksheet import Calculation
from constru_nb.report.building.worked import plan_figure, worked_beam, worked_column
from constru_nb.sheets.bars import spaced
from constru_nb.sheets.beam.design import SpanDesign

_MOST_PLANS = 4
_VERDICT = Column("Resultado")
Designed = TypeVar("Designed")


def _governing(members: Iterable[Designed], calculation: Callable[[Designed], Calculation]) -> Designed:
    def severity(member: Designed) -> tuple[bool, float]:
        fails, ratio = calculation(member).severity
        return fails, round(ratio, 7)

    return max(members, key=severity)


def _ratio(calculation: Calculation, *ids: str) -> Ratio | None:
    return Ratio(calculation.ratio(*ids)) if any(check.id in ids for check in calculation.checks) else None


def _failures(calculations: Iterable[Calculation]) -> Iterator[Block]:
    """Names the checks behind each NO CUMPLE, since a table shows only the main ratios."""
    elements: dict[str, dict[str, None]] = {}
    for check in (check for calculation in calculations for check in calculation.checks if not check.passes):
        elements.setdefault(check.rule.title, {})[check.element] = None
    if elements:
        rows = [(title, "; ".join(names)) for title, names in elements.items()]
        yield Table("Verificaciones que no se cumplen", (Column("Verificación"), Column("Elementos")), rows)


def beams(result: BuildingResult) -> Iterator[Block]:
    spans = [(line, span) for line in result.lines.values() for span in line.spans]
    line, worst = _governing(spans, lambda pair: pair[1].calculation)
    count = len(result.model.floors)
    for storey in result.model.grid.storeys if count <= _MOST_PLANS else sorted({0, line.storey, count - 1}):
        yield plan_figure(result, storey)
    forces = (
        Column("", "kN*m", "M_u_i_neg"),
        Column("", "kN*m", "M_u_pos"),
        Column("", "kN*m", "M_u_j_neg"),
        Column("", "kN", "V_e"),
    )
    rows = [
        (
            *(span.demands.name, span.demands.clear_span, span.demands.hogging_start.value, span.demands.sagging.value),
            *(span.demands.hogging_end.value, span.design_shear, _ratio(span.calculation, "flexion")),
            *(_ratio(span.calculation, "cortante"), span.calculation.passes),
        )
        for _, span in spans
    ]
    columns = (Column("Viga"), Column("", "m", "l_n", 2), *forces, Column("Flexión"), Column("Cortante"), _VERDICT)
    yield Table("Solicitaciones y razones de las vigas", columns, rows)
    yield from _failures(span.calculation for _, span in spans)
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
    yield from _torsion([span for _, span in spans])
    yield from _hangers([span for _, span in spans])
    yield Heading(f"Viga que rige: {worst.demands.name}", 3)
    yield from worked_beam(result, line, worst)


def _hangers(spans: Iterable[SpanDesign]) -> Iterator[Block]:
    rows = [
        (
            *(span.demands.name, each.place, each.reaction, spaced(span.stirrups.diameter, each.spacing)),
            *(each.stop - each.start, _ratio(span.calculation, "suspension")),
        )
        for span in spans
        for each in span.hangers
    ]
    steel = (Column("Estribos (cm)"), Column("Zona", "m", decimals=2), Column("Razón de la viga"))
    if rows:
        yield Table("Estribos de suspensión", (Column("Viga"), Column("Cruce"), Column("", "kN", "R_u"), *steel), rows)


def _torsion(spans: Iterable[SpanDesign]) -> Iterator[Block]:
    rows = [
        (
            *(span.demands.name, span.demands.torque.value, torsion.torque, torsion.bar_area),
            str(torsion.side_bars or "No lleva"),
            *(_ratio(span.calculation, "torsion"), _ratio(span.calculation, "seccion_torsion")),
        )
        for span in spans
        if (torsion := span.torsion)
    ]
    values = (Column("", "kN*m", "T_u"), Column("", "kN*m", "T_d"), Column("", "mm2", "A_l"))
    ratios = (Column("Laterales, entre los dos costados"), Column("Estribos"), Column("Sección"))
    if rows:
        yield Table("Vigas con torsión sobre el umbral", (Column("Viga"), *values, *ratios), rows)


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
            _VERDICT,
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
            *(np.ceil(each.ties.confined_length * 100 - 1e-9) / 100, _ratio(each.calculation, "flexocompresion")),
            *(_ratio(each.calculation, "cortante_columna"), each.calculation.passes),
        )
        for each in designs
    ]
    yield Table("Columnas: solicitación que rige, armado y razones", headers, rows)
    yield from _failures(each.calculation for each in designs)
    # Hoops are spaced to just carry the shear, so its ratio says little about which column works hardest.
    worst = max(
        designs, key=lambda each: (not each.calculation.passes, round(each.calculation.ratio("flexocompresion"), 7))
    )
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
    headers = (Column("Nudo"), *(Column(f"{title}, {axis}") for title in groups for axis in "XY"), _VERDICT)
    rows = [
        (
            pair[0].element[:-2],
            *(_ratio(each, *ids) for ids in groups.values() for each in pair),
            all(each.passes for each in pair),
        )
        for pair in pairs
    ]
    yield Table("Razones en los nudos", headers, rows)
    every = [each for pair in pairs for each in pair]
    yield from _failures(every)
    worst = _governing(every, lambda each: each)
    yield Heading(f"Nudo que rige: {worst.element}", 3)
    yield from worst.blocks
