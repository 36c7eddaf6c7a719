"""Slab design: every panel in a table, and the one that governs worked in full."""

from collections.abc import Iterator, Sequence
from functools import partial

from constru_nb.building.design import BuildingResult
from constru_nb.building.slabs import rounded_severity
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.calc.units import System
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.figures.slabs import panel
from constru_nb.sheets.slab_design import DETAILING, SlabDesign

_METHOD = (
    "Cada paño es una placa sobre apoyos fijos, entre ejes: empotrada donde sigue otro paño y articulada en los "
    "bordes, con la carga variable completa y en paños alternos. Los valores son los de una franja de un metro. El "
    "recubrimiento es de 2 cm, y las varillas de la luz corta van por fuera."
)
_RATIOS = {"Espesor": aci.DEPTH, "Vigas": aci.STIFF_BEAMS, "Flexión": aci.FLEXURE, "Cortante": aci.SHEAR}


def slabs(result: BuildingResult) -> Iterator[Block]:
    panels = [each for floor in result.slabs for each in floor.panels]
    yield Paragraph(_METHOD)
    yield _moments(panels)
    yield from _failures(panels)
    yield _steel(panels)
    yield Paragraph(DETAILING)
    worst = max(panels, key=lambda each: rounded_severity(each.calculation))
    yield Heading(f"Paño que rige: {worst.task.name}", 3)
    yield from worked_panel(worst, result.system)


def worked_panel(design: SlabDesign, system: System) -> Iterator[Block]:
    yield Figure(f"El paño {design.task.name} y su armado", partial(panel, design, system))
    yield from design.calculation.blocks


def _moments(panels: Sequence[SlabDesign]) -> Table:
    moments = (Column("", "kN*m", f"M_u{axis}_{sign}", 2) for axis in "xy" for sign in ("pos", "neg"))
    rows = [
        (
            each.task.name,
            *(layer.moment for way in each.directions.values() for layer in (way.bottom, way.top)),
            *(Ratio(each.calculation.ratio(rule.id)) for rule in _RATIOS.values()),
            each.calculation.passes,
        )
        for each in panels
    ]
    columns = (Column("Paño"), *moments, *map(Column, _RATIOS), Column("Resultado"))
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


def _failures(panels: Sequence[SlabDesign]) -> Iterator[Block]:
    elements: dict[str, dict[str, None]] = {}
    for check in (check for each in panels for check in each.calculation.checks if not check.passes):
        elements.setdefault(check.rule.title, {})[check.element] = None
    if elements:
        rows = [(title, "; ".join(names)) for title, names in elements.items()]
        yield Table("Verificaciones que no se cumplen", (Column("Verificación"), Column("Paños")), rows)
