"""The checklist chapter of a house."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from constru_nb.calc.blocks import Block, Bullets, Column, Link, Markdown, Paragraph, Table
from constru_nb.calc.checklist import Entry, State
from constru_nb.calc.result import Result
from constru_nb.calc.symbols import inline
from constru_nb.calc.text import escape
from constru_nb.calc.units import System

_KEY = (
    "Un requisito cumple o no cumple solo si se calculó; se muestra su caso más desfavorable, con un enlace al paso. "
    "En un mínimo, la demanda es el valor exigido y el límite, el provisto. «No verificado» es un requisito que aplica "
    "y que esta memoria no comprueba: queda a cargo de quien firma. La lista no abarca todas las verificaciones, así "
    "que no reemplaza al veredicto."
)
_COLUMNS = tuple(map(Column, ("Requisito", "Estado", "Caso que rige, o motivo", "Demanda", "Límite")))
_STATES = {State.PASSES: True, State.FAILS: False, State.NOT_CHECKED: Markdown("**No verificado**")}


def checklist(result: Result) -> Iterator[Block]:
    counts = Counter(entry.state for entry in result.checklist)
    yield Paragraph(_KEY)
    yield Table(
        f"Estado de los {len(result.checklist)} requisitos",
        [Column(state.value.capitalize()) for state in State],
        [[str(counts[state]) for state in State]],
    )
    for group, entries in groupby(result.checklist, lambda entry: entry.group):
        listed = list(entries)
        yield Table(group, _COLUMNS, [_row(entry, result.system) for entry in listed])
        if notes := [f"{each.requirement}. {each.remark}" for each in listed if each.remark and _has_figures(each)]:
            yield Bullets(notes)


def _has_figures(entry: Entry) -> bool:
    return entry.governing is not None or entry.step is not None


def _row(entry: Entry, system: System) -> Sequence[Any]:
    start = (entry.requirement, _STATES.get(entry.state, entry.state.value.capitalize()))
    if (check := entry.governing) is not None:
        figures = map(_named, check.rule.symbols, check._texts(system))
        return (*start, Link(": ".join(filter(None, (check.element, check.rule.title))), check), *figures)
    if step := entry.step:
        return (*start, Link(step.title, step), _named(step.symbol, step.shown_in(system)._result_text()), None)
    return (*start, entry.remark, None, None)


def _named(symbol: str, value: str) -> Markdown:
    return Markdown(f"{inline(symbol)} = {escape(value).replace(' ', '&nbsp;')}")
