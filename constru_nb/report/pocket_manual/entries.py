"""How the pocket manual prints a group of formulas, and a table of limits."""

import math
from collections import defaultdict

from constru_nb.calc.blocks import Column, Markdown, Table
from constru_nb.calc.formula import Formula
from constru_nb.calc.quantity import with_unit
from constru_nb.calc.reference import Reference
from constru_nb.calc.symbols import inline
from constru_nb.calc.text import escape, styled
from constru_nb.calc.units import unit


def amount(si: float, unit_name: str = "") -> str:
    return with_unit(si, unit(unit_name))


def most(si: float, unit_name: str = "") -> str:
    return f"≤\u00a0{amount(si, unit_name)}"


def least(si: float, unit_name: str = "") -> str:
    return f"≥\u00a0{amount(si, unit_name)}"


def whole_centimetres(length: float) -> str:
    """Rounded up, since it is a least length."""
    return str(math.ceil(round(length * 100, 6)))


def table(title: str, reference: Reference, header: tuple[str, ...], *rows: tuple[str, ...]) -> Table:
    return Table(title, [Column(name) for name in header], rows, reference)


def limits(title: str, reference: Reference, *rows: tuple[str, str]) -> Table:
    return table(title, reference, ("Requisito", "Límite"), *rows)


def formulas(*group: Formula) -> Markdown:
    """The formulas, kept on one page with the meaning of their symbols."""
    meanings = dict.fromkeys(
        f"{inline(name)}\u00a0{escape(formula._meanings[name])}"
        for formula in group
        for name in (formula.symbol, *formula.arguments)
    )
    printed = [styled("formula", formula._repr_markdown_() + _units(formula)) for formula in group]
    return Markdown(styled("formulas", "\n\n".join([*printed, styled("simbolos", " · ".join(meanings))])))


def _units(formula: Formula) -> str:
    """An empirical formula gives a wrong answer in any others."""
    by_unit: dict[str, list[str]] = defaultdict(list)
    for name, declared in formula._units.items():
        if formula.empirical and declared.name:
            by_unit[declared.label].append(inline(name))
    parts = [f"{', '.join(names)} en {escape(label)}" for label, names in by_unit.items()]
    return f"\n\n&emsp;Con {'; '.join(parts)}." if parts else ""
