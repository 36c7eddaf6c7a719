"""A result as lines for the terminal."""

from collections.abc import Iterator

import numpy as np

from constru_nb.calc.check import verdict
from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.result import Result
from constru_nb.report.summary import headline_outcomes, remedy, tally

_LONGEST_LIST = 12


def summary_lines(result: Result) -> Iterator[str]:
    yield f"{verdict(result.passes)}. {tally(result)}" if result.checks else tally(result)
    shown = headline_outcomes(result)
    rows = [
        (
            each.governing.rule.title,
            each.governing.element,
            ratio_text(each.governing.ratio),
            verdict(not each.failures),
        )
        for each in shown
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sections = {
        "Verificaciones que rigen": ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows],
        "Qué cambiar": [remedy(each) for each in shown if each.failures],
        "Secciones halladas, para pegar en cada [[pisos]]": list(result.texts.get("dimensiones", ())),
        "Valores": [
            f"{name} = {'; '.join(reader_text(float(si), value.unit.name, result.system) for si in np.ravel(value.si))}"
            for name, value in result.values.items()
            if np.size(value.si) <= _LONGEST_LIST
        ]
        + [f"{name} = {text}" for name, text in result.texts.items() if isinstance(text, str)],
        "Avisos": list(result.notices),
        "Supuestos": list(result.assumptions),
        "No se verificó": list(result.unchecked),
    }
    for title, lines in sections.items():
        if lines:
            yield f"\n{title}:"
            yield from (f"  {line}" for line in lines)
