"""The memoria's specifications, word for word, as notes on the sheets."""

from collections.abc import Iterable, Sequence
from typing import Any

from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Paragraph, Table
from constru_nb.calc.numbers import significant
from constru_nb.calc.result import Result
from constru_nb.calc.text import some
from constru_nb.calc.units import System, for_reader, unit
from constru_nb.drawings.tables import paragraphs, table
from constru_nb.drawings.view import View

SUBJECT = "Notas y especificaciones"
_WIDTH = 185
_READING = (
    "Estos planos y la memoria salen del mismo cálculo y nombran igual cada elemento. Valen solo con la firma del "
    "ingeniero responsable, y la memoria enumera lo que no se verificó.",
    "Las cotas con dos o tres decimales están en metros; las demás, las secciones y las separaciones, en "
    "centímetros; los diámetros, en milímetros. No mida sobre el papel.",
    "«Mc» es la marca de una varilla en la planilla de hierros, que da su forma y su longitud de corte. Un traslape "
    "o un anclaje dibujado manda sobre los de la tabla general.",
    "Compare ejes, niveles y huecos con los planos arquitectónicos y de instalaciones antes de empezar.",
)


def note_views(result: Result, specifications: Iterable[Block]) -> list[View]:
    """A view for each heading."""
    sections: dict[str, list[Block]] = {"Notas generales": [Bullets(_READING)]}
    blocks = sections["Notas generales"]
    for block in specifications:
        if isinstance(block, Heading):
            blocks = sections.setdefault(block.text, [])
        else:
            blocks.append(block)
    if not result.passes:
        sections = {"Lo que no cumple": [Bullets(_failures(result))], **sections}
    return [_section(title, blocks, result.system) for title, blocks in sections.items()]


def _failures(result: Result) -> list[str]:
    failed: dict[str, dict[str, None]] = {}
    for check in result.checks:
        if not check.passes:
            failed.setdefault(check.rule.title, {})[check.element] = None
    lines = []
    for title, elements in failed.items():
        names = [name for name in elements if name]
        lines.append(f"{title}: {some(names)}." if names else f"{title}.")
    return [*lines, "La memoria da el detalle. Corrija los datos y genere de nuevo los planos."]


def _section(title: str, blocks: Sequence[Block], system: System) -> View:
    view, y = View(title, subject=SUBJECT), 0.0
    notes: list[str] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            notes.append(block.text)
        elif isinstance(block, Bullets):
            notes += block.items
        elif isinstance(block, Table):
            y, notes = paragraphs(view, (0, y), notes, _WIDTH) - 2 * bool(notes), []
            view.text((0, y - 2), block.title, align="left", bold=True)
            cells = zip(*block.rows, strict=True)
            columns = [_column(column, values, system) for column, values in zip(block.columns, cells, strict=True)]
            widest = 130 if len(columns) == 2 else 44
            y = table(view, (0, y - 5), list(zip(*columns, strict=True)), widest)[-1][0].bottom - 3
    paragraphs(view, (0, y), notes, _WIDTH)
    return view


def _column(column: Column, values: Sequence[Any], system: System) -> list[str]:
    if column.unit is None:
        return [column.title, *map(str, values)]
    shown = for_reader(unit(column.unit), system)
    numbers = (None if value is None else value / shown.factor for value in values)
    cells = ["—" if number is None else significant(number) for number in numbers]
    return [f"{column.title}\n({shown.label})" if column.unit else column.title, *cells]
