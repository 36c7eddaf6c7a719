"""The tables of beams, columns and pads that `edificio` and `modelo_externo` share."""

from collections.abc import Iterable, Iterator, Sequence

from constru_nb.calc.blocks import Block, Column, Heading, Ratio, Table
from constru_nb.calc.worksheet import Calculation, rounded_severity
from constru_nb.sheets.beam.design import SpanDesign
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.footing.design import FootingDesign

VERDICT = Column("Resultado")
PAD_RATIOS = {
    "Suelo": "presion_suelo",
    "Volcamiento": "volcamiento",
    "Flexión": "flexion_plinto",
    "Cortante": "cortante_plinto",
    "Punzonamiento": "punzonamiento",
}


def ratio_cell(calculation: Calculation, *ids: str) -> Ratio | None:
    return Ratio(calculation.ratio(*ids)) if any(check.id in ids for check in calculation.checks) else None


def failed_checks(calculations: Iterable[Calculation], header: str = "Elementos") -> Iterator[Block]:
    """Names the checks behind each NO CUMPLE, since a table shows only the main ratios."""
    elements: dict[str, dict[str, None]] = {}
    for check in (check for calculation in calculations for check in calculation.checks if not check.passes):
        elements.setdefault(check.rule.title, {})[check.element] = None
    if elements:
        rows = [(title, "; ".join(names)) for title, names in elements.items()]
        yield Table("Verificaciones que no se cumplen", (Column("Verificación"), Column(header)), rows)


def beam_demands(spans: Sequence[SpanDesign]) -> Iterator[Block]:
    moments = (Column("", "kN*m", symbol) for symbol in ("M_u_i_neg", "M_u_pos", "M_u_j_neg"))
    ratios = (Column("Flexión"), Column("Cortante"), VERDICT)
    rows = [
        (
            *(s.demands.name, s.demands.clear_span, s.demands.hogging_start.value, s.demands.sagging.value),
            *(s.demands.hogging_end.value, s.design_shear, *ratios_and_verdict(s.calculation, "flexion", "cortante")),
        )
        for s in spans
    ]
    headers = (Column("Viga"), Column("", "m", "l_n", 2), *moments, Column("", "kN", "V_e"), *ratios)
    yield Table("Solicitaciones y razones de las vigas", headers, rows)
    yield from failed_checks(span.calculation for span in spans)


def beam_torsion(spans: Iterable[SpanDesign]) -> Iterator[Block]:
    rows = [
        (
            *(span.demands.name, span.demands.torque.value, torsion.torque, torsion.bar_area),
            str(torsion.side_bars or "No lleva"),
            *(ratio_cell(span.calculation, "torsion"), ratio_cell(span.calculation, "seccion_torsion")),
        )
        for span in spans
        if (torsion := span.torsion)
    ]
    values = (Column("", "kN*m", "T_u"), Column("", "kN*m", "T_d"), Column("", "mm2", "A_l"))
    ratios = (Column("Laterales, entre los dos costados"), Column("Estribos"), Column("Sección"))
    if rows:
        yield Table("Vigas con torsión sobre el umbral", (Column("Viga"), *values, *ratios), rows)


def governing_column(designs: Iterable[ColumnDesign]) -> ColumnDesign:
    """Hoops are spaced to just carry the shear, so its ratio says little about which column works hardest."""
    return max(designs, key=lambda c: (not c.calculation.passes, round(c.calculation.ratio("flexocompresion"), 7)))


def worst_in_full(title: str, calculations: Sequence[Calculation]) -> Iterator[Block]:
    yield from failed_checks(calculations)
    worst = max(calculations, key=rounded_severity)
    yield Heading(f"{title} que rige: {worst.element}", 3)
    yield from worst.blocks


def ratios_and_verdict(calculation: Calculation, *ids: str) -> list[object]:
    return [*(ratio_cell(calculation, each) for each in ids), calculation.passes]


def centred_pads(pads: Sequence[FootingDesign]) -> Iterator[Block]:
    sizes = (Column("Plinto"), Column("", "m", "B", 2), Column("", "m", "h", 2), Column("Parrilla (cm)"))
    rows = [
        (
            *(each.task.name, each.pad.side, each.pad.thickness, str(each.mesh) if each.mesh else None),
            *ratios_and_verdict(each.calculation, *PAD_RATIOS.values()),
        )
        for each in pads
    ]
    yield Table("Plintos: dimensiones, armado y razones", (*sizes, *map(Column, PAD_RATIOS), VERDICT), rows)
    yield from worst_in_full("Plinto", [each.calculation for each in pads])
