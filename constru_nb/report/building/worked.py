"""Any member's calculation in full, with its figures."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from constru_nb.building.beams import BeamLine
from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.calc.blocks import Block, Figure
from constru_nb.calc.worksheet import Calculation
from constru_nb.figures import columns as column_figures
from constru_nb.figures import members as figures
from constru_nb.figures.plans import framing_plan
from constru_nb.report.building.slabs import worked_panel
from constru_nb.sheets.beam.design import SpanDesign
from constru_nb.sheets.column.design import ColumnDesign

_PLURALS = {
    "Losa": "losas",
    "Viga": "vigas",
    "Columna": "columnas",
    "Nudo": "nudos",
    "Plinto": "plintos",
    "Viga de enlace": "vigas de enlace",
    "Cadena": "cadenas",
}


def plan_figure(result: BuildingResult, storey: int) -> Figure:
    level = "de cadenas y pedestales" if storey == BELOW_GROUND else f"del piso {storey + 1}"
    caption = f"Planta {level}: mayor razón de cada viga, columna y nudo"
    return Figure(caption, partial(framing_plan, result, storey))


def worked_beam(result: BuildingResult, line: BeamLine, span: SpanDesign) -> Iterator[Block]:
    name = span.demands.name
    yield Figure(
        f"Envolventes del eje de la viga {name}", partial(figures.envelopes, line, result.model.grid, result.system)
    )
    yield Figure(f"Secciones de la viga {name}; estribos {span.stirrups} cm", partial(figures.beam_sections, span))
    yield from span.calculation.blocks


def worked_column(result: BuildingResult, column: ColumnDesign) -> Iterator[Block]:
    caption = f"Columna {column.task.name}: corte de la superficie de interacción en la dirección del momento que rige"
    yield Figure(caption, partial(column_figures.column, column, result.system))
    yield from column.calculation.blocks


@dataclass(frozen=True)
class Member:
    kind: str
    storey: int
    calculation: Calculation
    illustrated: Callable[[], Iterable[Block]] | None = None

    def worked(self) -> Iterable[Block]:
        return self.illustrated() if self.illustrated else self.calculation.blocks


def every_member(result: BuildingResult) -> Iterator[Member]:
    """Footings go with the lowest storey."""
    for line in result.lines.values():
        for span in line.spans:
            yield Member("Viga", line.storey, span.calculation, partial(worked_beam, result, line, span))
    for stack in result.stacks:
        for storey, column in stack.columns.items():
            yield Member("Columna", storey, column.calculation, partial(worked_column, result, column))
    for stack in result.stacks:
        yield from (Member("Nudo", storey, joint) for storey, pair in stack.joints.items() for joint in pair)
    for storey, floor in enumerate(result.slabs):
        for panel in floor.panels:
            yield Member("Losa", storey, panel.calculation, partial(worked_panel, panel, result.system))
    yield from (Member("Plinto", result.model.grid.storeys[0], footing.calculation) for footing in result.footings)
    yield from (Member("Viga de enlace", 0, strap.calculation) for strap in result.foundation.straps.values())
    yield from (Member("Cadena", 0, tie.calculation) for tie in result.foundation.ties)


def calculations_by_kind(result: BuildingResult) -> dict[str, list[Calculation]]:
    kinds: dict[str, list[Calculation]] = {}
    for member in sorted(every_member(result), key=lambda each: each.storey):
        kinds.setdefault(member.kind, []).append(member.calculation)
    return {plural: kinds.get(kind, []) for kind, plural in _PLURALS.items()}
