"""The chapters of the single-sheet templates."""

from collections.abc import Callable, Iterator
from functools import partial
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
        if each.title and (isinstance(each.value, str) or not np.ndim(each.value.si))
    ]
    yield Table("Resultados", (Column("Resultado"), Column("Valor")), rows)


def _chapters(figures: Callable[[SheetResult], dict[str, str]] = lambda _: {}) -> dict[str, Chapter]:
    """`figures` gives each caption by the name of its drawing function, so matplotlib loads only to show one."""

    def work(result: SheetResult) -> Iterator[Block]:
        yield from result.blocks
        for name, caption in figures(result).items():
            yield Figure(caption, partial(_draw, name, result))

    return {"sintesis": answers, "calculo": work}


def _draw(name: str, result: SheetResult) -> bytes:
    return resolve_name(f"constru_nb.figures.{name}")(result.drawing, result.system)


def _earthquake_figures(result: SheetResult) -> dict[str, str]:
    figures = {
        "seismic:sheet_spectra": "Espectros elástico y reducido",
        "seismic:displacements": "Espectro elástico de desplazamientos",
    }
    return figures | ({"seismic:sheet_drifts": "Derivas inelásticas"} if result.drawing.drifts else {})


PLAIN = _chapters()
WIND = _chapters(lambda _: {"loads:wind_profile": "Presión del viento según la altura"})
COMPARISON = _chapters(lambda _: {"loads:countries": "Las cargas y los efectos en los tres países"})
EARTHQUAKE = _chapters(_earthquake_figures)
REACTIVE_LOAD = _chapters(
    lambda _: {"reactive_load:surface": "FV según el período y la relación L/D", "reactive_load:cuts": "Cortes de FV"}
)
MATERIALS = _chapters(lambda _: {"anchorage:hooks": "Gancho, anclaje y traslape"})
BEAM = _chapters(lambda _: {"beams:beam": "Sección de la viga, y estribos desde la cara del apoyo"})
COLUMN = _chapters(
    lambda _: {"columns:column": "Sección, y corte de la superficie de interacción por la demanda que rige"}
)
JOINT = _chapters(lambda _: {"beams:joint": "El nudo, en elevación"})
SLAB = _chapters(lambda _: {"slabs:panel": "La losa y su armado"})
STAIR = _chapters(lambda _: {"slabs:stair": "La escalera y su armado"})
FOOTING = _chapters(lambda _: {"footings:pad": "El plinto, su sección crítica y la presión del suelo"})
WALL = _chapters(lambda _: {"walls:pressures": "El muro y los empujes sobre él"})
MASONRY_WALL = _chapters(lambda _: {"masonry_wall:wall": "El muro y su refuerzo"})
