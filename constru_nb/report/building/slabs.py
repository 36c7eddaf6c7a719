"""Slab design: every panel in a table, and the one that governs worked in full."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from constru_nb.building.design import BuildingResult
from constru_nb.building.slabs import PlacedCantilever, PlacedPanel
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Table
from constru_nb.calc.check import Rule
from constru_nb.calc.units import System
from constru_nb.calc.worksheet import rounded_severity
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.figures.slabs import panel
from constru_nb.report.member_tables import (
    VERDICT,
    failed_checks,
    ratio_cell,
)
from constru_nb.sheets.slab.beams import BANDS
from constru_nb.sheets.slab.deflection import LATE
from constru_nb.sheets.slab.design import DETAILING, SlabDesign
from constru_nb.sheets.slab.overhang import CANTILEVERS
from constru_nb.sheets.slab.two_way import TwoWay
from constru_nb.sheets.slab.void import VOIDS

_METHOD = (
    "Cada paño es una placa sobre apoyos fijos, entre ejes: empotrada donde sigue otro paño y articulada en los "
    "bordes, con la carga variable completa y en paños alternos. Los valores son los de una franja de un metro. El "
    "recubrimiento es de 2 cm, y las varillas de la luz corta van por fuera."
)
_RATIOS = {
    "Espesor": aci.DEPTH,
    "Vigas": aci.STIFF_BEAMS,
    "Flexión": aci.FLEXURE,
    "Cortante": aci.SHEAR,
    "Flecha": LATE,
}


def slabs(result: BuildingResult) -> Iterator[Block]:
    placed = [each for floor in result.slabs for each in floor.placed]
    if not placed:
        yield Paragraph("La estructura no tiene losas.")
        return
    panels, voided = [each.design for each in placed], [each for each in placed if each.void]
    cantilevers = [each for floor in result.slabs for each in floor.cantilevers]
    yield Paragraph(_METHOD)
    if any(isinstance(way := each.task.spanning, TwoWay) and way.is_on_bands(each.task.slab) for each in panels):
        yield Paragraph(BANDS)
    yield _moments(panels)
    yield from failed_checks((each.calculation for floor in result.slabs for each in floor.panels), "Paños")
    yield _steel(panels)
    yield Paragraph(DETAILING)
    if voided:
        yield from (Heading("Huecos", 3), Paragraph(VOIDS), _trims(voided))
    if cantilevers:
        yield from (Heading("Volados", 3), Paragraph(CANTILEVERS), _cantilevers(cantilevers))
        yield _cantilever_steel(cantilevers)
    worst = _worst(panels)
    yield Heading(f"Paño que rige: {worst.task.name}", 3)
    yield from worked_panel(worst, result.system)
    for title, group in (("Paño con hueco que rige", voided), ("Volado que rige", cantilevers)):
        if group and (other := _worst([each.design for each in group])) is not worst:
            yield Heading(f"{title}: {other.task.name}", 3)
            yield from _without_bars(worked_panel(other, result.system))


def worked_panel(design: SlabDesign, system: System) -> Iterator[Block]:
    yield Figure(f"El paño {design.task.name} y su armado", partial(panel, design, system))
    yield from design.calculation.blocks


def _without_bars(blocks: Iterable[Block]) -> Iterator[Block]:
    """Leaves out the sections that check each layer of bars, which the governing panel has just shown."""
    yield Paragraph("Sus varillas se verifican como las del paño que rige; aquí va el resto del cálculo.")
    is_shown = True
    for block in blocks:
        if isinstance(block, Heading):
            is_shown = not block.text.startswith(("Acero ", "Malla "))
        if is_shown:
            yield block


def _worst(panels: Sequence[SlabDesign]) -> SlabDesign:
    return max(panels, key=lambda each: rounded_severity(each.calculation))


def _rules_in(panels: Sequence[SlabDesign]) -> dict[str, Rule]:
    return {
        title: rule for title, rule in _RATIOS.items() if any(ratio_cell(each.calculation, rule.id) for each in panels)
    }


def _moments(panels: Sequence[SlabDesign]) -> Table:
    moments = (Column("", "kN*m", f"M_u{axis}_{sign}", 2) for axis in "xy" for sign in ("pos", "neg"))
    rules = _rules_in(panels)
    rows = [
        (
            each.task.name,
            *(layer.moment for way in each.directions.values() for layer in (way.bottom, way.top)),
            *(ratio_cell(each.calculation, rule.id) for rule in rules.values()),
            each.calculation.passes,
        )
        for each in panels
    ]
    columns = (Column("Paño"), *moments, *map(Column, rules), VERDICT)
    return Table("Momentos por metro y razones de las losas", columns, rows)


def _steel(panels: Sequence[SlabDesign]) -> Table:
    bars = (Column(f"{side} en {axis}") for axis in "XY" for side in ("Inferior", "Superior"))
    rows = [
        (
            each.task.name,
            str(each.task.slab),
            *(layer.bars.short for way in each.directions.values() for layer in (way.bottom, way.top)),
            each.shrinkage.short if each.shrinkage else None,
            each.band or None,
        )
        for each in panels
    ]
    columns = (Column("Paño"), Column("Losa"), *bars, Column("Malla"), Column("Macizado", "m", decimals=2))
    return Table("Armado de las losas: varillas por nervio, o su separación en cm", columns, rows)


def _trims(voided: Sequence[PlacedPanel]) -> Table:
    rows = [
        (each.design.task.name, trim.axis.upper(), each.box.sides["xy".index(trim.axis)], trim.width, *[str(trim)] * 2)
        for each in voided
        for trim in each.design.trims
    ]
    sizes = (Column("Luz", "m", decimals=2), Column("Ancho", "m", decimals=2))
    columns = (Column("Paño"), Column("Dirección"), *sizes, Column("Inferior"), Column("Superior"))
    return Table("Nervios de borde de los huecos", columns, rows)


def _cantilevers(cantilevers: Sequence[PlacedCantilever]) -> Table:
    rules = _rules_in([each.design for each in cantilevers])
    rows = [
        (
            each.design.task.name,
            each.overhang.given.longitud,
            each.design.directions["x"].top.moment,
            each.design.directions["x"].shear,
            *(ratio_cell(each.design.calculation, rule.id) for rule in rules.values()),
            each.design.calculation.passes,
        )
        for each in cantilevers
    ]
    demands = (Column("Luz", "m", decimals=2), Column("", "kN*m", "M_u_neg", 2), Column("", "kN", "V_u", 2))
    columns = (Column("Volado"), *demands, *map(Column, rules), VERDICT)
    return Table("Solicitaciones por metro y razones de los volados", columns, rows)


def _cantilever_steel(cantilevers: Sequence[PlacedCantilever]) -> Table:
    rows = [
        (
            each.design.task.name,
            each.design.directions["x"].top.bars.short,
            each.back_reach,
            each.design.directions["x"].bottom.bars.short,
            each.design.shrinkage.short if each.design.shrinkage else None,
            each.design.band or None,
        )
        for each in cantilevers
    ]
    top = (Column("Superior"), Column("Tras el eje", "m", decimals=2))
    columns = (Column("Volado"), *top, Column("Inferior"), Column("Malla"), Column("Macizado", "m", decimals=2))
    return Table("Armado de los volados: varillas por nervio, o su separación en cm", columns, rows)
