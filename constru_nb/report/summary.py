"""The verdict page and the closing tables, for any template."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Link, Markdown, Paragraph, Ratio, Table
from constru_nb.calc.check import Check, verdict_markdown
from constru_nb.calc.numbers import ratio_text
from constru_nb.calc.result import Result, RuleOutcome, outcomes
from constru_nb.calc.text import styled
from constru_nb.calc.units import System

WHOLE_STRUCTURE = "Toda la estructura"
# What still fits on one page.
_MOST_ROWS, _MOST_REMEDIES, _MOST_NOTICES = 20, 5, 3


def tally(result: Result) -> str:
    total, failed = len(result.checks), sum(not check.passes for check in result.checks)
    if not total:
        return "Este cálculo entrega valores y no hace verificaciones."
    if not failed:
        return (
            "Se satisface la verificación realizada."
            if total == 1
            else f"Se satisfacen las {total} verificaciones realizadas."
        )
    if total == 1:
        return "No se satisface la verificación realizada."
    return f"No se {'satisface' if failed == 1 else 'satisfacen'} {failed} de las {total} verificaciones realizadas."


def headline_outcomes(result: Result) -> list[RuleOutcome]:
    """Failures, worst first; then the strength checks that pass."""
    every = outcomes(result.checks)
    failed = sorted((each for each in every if each.failures), key=lambda each: -each.governing.ratio)
    return failed + [each for each in every if not each.failures and not each.governing.rule.detailing]


def remedy(outcome: RuleOutcome) -> str:
    elements = list(dict.fromkeys(check.element for check in outcome.failures if check.element))
    where = (
        f" ({'; '.join(elements[:3])}{f' y {len(elements) - 3} más' if len(elements) > 3 else ''})" if elements else ""
    )
    rule = outcome.governing.rule
    return f"{rule.title}{where}: {rule.advice}." if rule.advice else f"{rule.title}{where}."


def _check_table(title: str, checks: Sequence[Check], system: System) -> Table:
    columns = [Column(name) for name in ("Verificación", "Elemento", "Demanda", "Capacidad", "Razón", "Resultado")]
    rows = [
        (Link(check.rule.title, check), check.element, *check._texts(system), Ratio(check.ratio), check.passes)
        for check in checks
    ]
    return Table(title, columns, rows)


def verdict(result: Result) -> Iterator[Block]:
    if result.checks:
        scope = " Este veredicto no abarca lo que se enumera en «Lo que no se verificó»." if result.unchecked else ""
        yield Markdown(styled("veredicto", f"{verdict_markdown(result.passes)}\n\n{tally(result)}{scope}"))
    else:
        yield Paragraph(tally(result))
    shown = headline_outcomes(result)
    # Only a house, which has a checklist, has conclusions to hold what does not fit here.
    rows, remedies, notices = (_MOST_ROWS, _MOST_REMEDIES, _MOST_NOTICES) if result.checklist else [sys.maxsize] * 3
    if shown:
        yield _check_table("Verificaciones que rigen", [each.governing for each in shown[:rows]], result.system)
    if len(shown) > rows:
        yield Paragraph("Las demás están en las conclusiones.")
    if failed := [each for each in shown if each.failures]:
        yield Heading("Qué falla y qué cambiar")
        yield Bullets(_first([remedy(each) for each in failed], remedies))
    if result.notices:
        yield Heading("Avisos")
        yield Bullets(_first(result.notices, notices))


def _first(items: Sequence[str], count: int) -> list[str]:
    return [*items[:count], *([f"Hay {len(items) - count} más en las conclusiones."] if len(items) > count else [])]


def conclusions(result: Result) -> Iterator[Block]:
    every = outcomes(result.checks)
    yield Markdown(f"{verdict_markdown(result.passes)}. {tally(result)}" if every else tally(result))
    if failed := [each for each in every if each.failures]:
        yield Bullets([remedy(each) for each in failed])
    if result.notices:
        yield Heading("Avisos")
        yield Bullets(result.notices)
    if every:
        yield Paragraph(
            "La razón es la demanda sobre la capacidad, y cumple hasta 1. En un requisito de mínimo, la demanda es "
            "el valor exigido y la capacidad es el valor provisto."
        )
        yield _check_table(
            "El caso más desfavorable de cada verificación", [each.governing for each in every], result.system
        )


def every_check(result: Result) -> Iterator[Block]:
    if result.checks:
        # One rule may be checked several times on one element; the note tells them apart.
        placed = [replace(each, element=", ".join(filter(None, (each.element, each.note)))) for each in result.checks]
        yield _check_table("Todas las verificaciones", placed, result.system)


def every_failure(result: Result) -> Iterator[Block]:
    rows = []
    for outcome in outcomes(result.checks):
        ratios: dict[str, float] = {}
        for check in outcome.failures:
            ratios[check.element] = max(check.ratio, ratios.get(check.element, 0))
        listed = [f"{element or WHOLE_STRUCTURE}: {ratio_text(ratio)}" for element, ratio in ratios.items()]
        # A row cannot break across pages.
        for start in range(0, len(listed), _MOST_ROWS):
            rows.append((outcome.governing.rule.title, "; ".join(listed[start : start + _MOST_ROWS])))
    if rows:
        yield Table("Todo lo que no cumple", (Column("Verificación"), Column("Elementos, con su mayor razón")), rows)


def assumptions(result: Result) -> Iterator[Block]:
    yield (
        Bullets(result.assumptions) if result.assumptions else Paragraph("Todos los valores son datos del proyectista.")
    )


def unchecked(result: Result) -> Iterator[Block]:
    yield Bullets(result.unchecked) if result.unchecked else Paragraph("Todo lo que no aparece en esta memoria.")
