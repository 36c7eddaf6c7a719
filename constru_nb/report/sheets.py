"""The chapters of the single-sheet templates."""

from collections.abc import Callable, Iterator
from pkgutil import resolve_name

import numpy as np

from constru_nb.calc.blocks import Block, Column, Figure, Table
from constru_nb.calc.quantity import reader_text
from constru_nb.sheets.sheet import SheetResult

Chapter = Callable[[SheetResult], Iterator[Block]]


def answers(result: SheetResult) -> Iterator[Block]:
    rows = [
        (
            each.title,
            each.value
            if isinstance(each.value, str)
            else reader_text(each.value.si, each.value.unit.name, result.system),
        )
        for each in result.answers
        if isinstance(each.value, str) or not np.ndim(each.value.si)
    ]
    yield Table("Resultados", (Column("Resultado"), Column("Valor")), rows)


def _chapters(caption: str = "", figure: str = "") -> dict[str, Chapter]:
    """`figure` names its drawing function, so that matplotlib loads only when the figure is shown."""

    def work(result: SheetResult) -> Iterator[Block]:
        yield from result.blocks
        if figure:
            yield Figure(caption, lambda: resolve_name(f"constru_nb.figures.{figure}")(result.drawing, result.system))

    return {"sintesis": answers, "calculo": work}


PLAIN = _chapters()
WIND = _chapters("Presión del viento según la altura", "loads:wind_profile")
COMPARISON = _chapters("Las cargas y los efectos en los tres países", "loads:countries")
