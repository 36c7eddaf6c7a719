"""A comparison as a few lines for the terminal, the most important first."""

import re
from collections.abc import Iterator

from constru_nb.cli.console import SPELT
from constru_nb.report.comparison import wording as words
from constru_nb.report.comparison.model import Change, Comparison, MemberChange

_MOST_LINES, _MOST_DATA, _LONGEST_TEXT = 5, 12, 70
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def comparison_lines(comparison: Comparison) -> list[str]:
    return [_CONTROL.sub(" ", line).translate(SPELT) for line in _lines(comparison)]


def _lines(comparison: Comparison) -> Iterator[str]:
    for letter, side in (("A", comparison.before), ("B", comparison.after)):
        revision = side.project and side.project.current_revision
        failures = f" (fallan {words.failures_text(side)})" if words.has_verdict(side) else ""
        name = f"{side.name}, revisión {revision}" if revision else side.name
        yield f"{letter}: {words.verdict_text(side)}{failures}. {name}"
    yield words.BASIS
    yield from _section("Advertencias", list(comparison.warnings), len(comparison.warnings))
    data = [_changed(words.label(each), each) for each in comparison.data]
    yield from _section("Datos que cambiaron", data, _MOST_DATA) if data else ("", "Los datos son equivalentes.")
    yield from _checks(comparison)
    unchecked = [each.after for each in comparison.remarks if each.key == "no_verificado" and each.after]
    yield from _section("No se verificó en B", unchecked)
    members = [
        _changed(f"{each.title} ({words.first_names(each.members, 2)})" if each.members else each.title, each)
        for each in comparison.members
    ]
    yield from _section("Secciones y armado", members)
    rules = [f"{pair.latest.rule.title}: {' -> '.join(words.ratios(pair))}" for pair in comparison.rules]
    yield from _section("Razones que rigen", rules)
    values = [
        _changed(words.label(each), each) + (f" ({words.percent(each.relative)})" if each.relative else "")
        for each in sorted(comparison.values, key=lambda each: -round(abs(each.relative or 0), 7))
    ]
    yield from _section("Valores", values)
    if not (members or rules or values or any(len(set(pair.state)) > 1 for pair in comparison.checks)):
        yield from ("", "No cambia ningún valor, razón que rija, veredicto ni armado.")


def _checks(comparison: Comparison) -> Iterator[str]:
    for group, pairs in words.grouped_checks(comparison).items():
        title = f"{group.title} ({len(pairs)})"
        if False not in (group.before, group.after):
            yield from ("", f"{title}: {words.first_names([*words.by_rule(pairs)], 2)}.")
            continue
        lines = []
        for rule, (worst, *others) in words.by_rule(pairs).items():
            where = f" ({words.place(worst.latest)})" if words.place(worst.latest) else ""
            lines.append(
                f"{rule}{where}: {' -> '.join(words.ratios(worst))}{f', y {len(others)} más' if others else ''}"
            )
        yield from _section(title, lines)
        if group == words.VANISHED_FAILURES:
            yield f"  {words.NOT_A_FIX}"


def _changed(label: str, change: Change | MemberChange) -> str:
    texts = (text or "(no hay)" for text in (change.before, change.after))
    old, new = (text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}..." for text in texts)
    return f"{label}: {old} -> {new}"


def _section(title: str, lines: list[str], most: int = _MOST_LINES) -> Iterator[str]:
    if lines:
        yield from ("", f"{title}:", *(f"  {line}" for line in lines[:most]))
    if len(lines) > most:
        yield f"  ... y {len(lines) - most} más en el PDF."
