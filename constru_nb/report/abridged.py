"""What `detalle = "resumen"` keeps of each chapter."""

from collections.abc import Iterable, Iterator

from constru_nb.calc.blocks import Block, Figure, Paragraph, Table
from constru_nb.calc.result import Result
from constru_nb.calc.tracing import calculations_in
from constru_nb.report import summary

OMITTED = Paragraph("Esta memoria es un resumen y omite este desarrollo.")
_WHOLE = (
    "portada",
    "sintesis",
    "veredicto",
    "estructura",
    "supuestos",
    "no_verificado",
    "referencias",
    "firma",
    "datos",
)
_TABLES_ONLY = ("materiales", "losas", "vigas", "columnas", "plintos", "muros", "cimientos")


def abridged(name: str, blocks: Iterable[Block], result: Result) -> list[Block]:
    """A chapter that keeps nothing says so, for a notebook that still shows its heading."""
    return list(_kept(name, blocks, result)) or [OMITTED]


def _kept(name: str, blocks: Iterable[Block], result: Result) -> Iterator[Block]:
    if name in _WHOLE:
        yield from blocks
    elif name == "conclusiones":
        yield from (*blocks, *summary.every_failure(result))
    elif name == "calculo":
        yield from (block for block in blocks if isinstance(block, Table | Figure))
        yield from summary.every_check(result)
    elif name in _TABLES_ONLY:
        worked = {id(block) for calculation in calculations_in(result) for block in calculation.blocks}
        own = [block for block in blocks if id(block) not in worked]
        yield from [block for block in own if isinstance(block, Table)] or own
