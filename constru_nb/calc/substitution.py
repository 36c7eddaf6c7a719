"""The printed lines of an evaluated formula: symbols, substituted numbers, result."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from constru_nb.calc import latex
from constru_nb.calc.errors import FormulaError
from constru_nb.calc.numbers import DIGITS, last_place, rounded
from constru_nb.calc.quantity import with_unit
from constru_nb.calc.symbols import Box, symbol_box
from constru_nb.calc.syntax import EXTREMES, Name, Node, Number, Operation, Piecewise, walk
from constru_nb.calc.template import Template
from constru_nb.calc.units import KILOGRAM_MASS, NO_DIMENSION, System, Unit, base_units, coherent, for_reader, unit

if TYPE_CHECKING:
    from constru_nb.calc.formula import Formula

_MOST_DIGITS = 15


@lru_cache(maxsize=2048)
def _symbols(formula: "Formula", governing: int | None = None) -> tuple[Box, ...]:
    tree = formula._tree
    return tuple(latex.cases(tree, governing) if isinstance(tree, Piecewise) else latex.Printer().pieces(tree))


def _branch_node(formula: "Formula", governing: int) -> Node:
    tree = formula._tree
    return tree.branches[governing][0] if isinstance(tree, Piecewise) else tree


@lru_cache(maxsize=2048)
def _template(formula: "Formula", governing: int, terms: int) -> Template:
    return Template(_branch_node(formula, governing), terms)


class _WorkingUnits:
    """The units in which a formula's numbers are written for a reader of one system."""

    def __init__(self, formula: "Formula", system: System) -> None:
        declared, self._empirical = formula._units.values(), formula.empirical
        self._has_mass = any(KILOGRAM_MASS in each.name for each in declared)
        section_scale = any(each.is_section_scale for each in declared)
        self._base = ("N", "m") if self._has_mass else base_units(system, section_scale)
        self.by_symbol = {name: self.instead_of(each) for name, each in formula._units.items()}
        self.factors = [self.by_symbol[name].factor for name in formula.arguments]
        result = formula._units[formula.symbol]
        is_pure_number = not formula.empirical and result.dimension == NO_DIMENSION
        working = unit("") if is_pure_number else self.by_symbol[formula.symbol]
        self.of_result = tuple(dict.fromkeys((working, for_reader(result, system))))

    def instead_of(self, declared: Unit) -> Unit:
        if self._empirical or declared.dimension == NO_DIMENSION:
            return declared
        if self._has_mass and KILOGRAM_MASS in declared.name and declared.factor == 1:
            return declared
        return coherent(declared.dimension, *self._base)


_working_units = lru_cache(maxsize=2048)(_WorkingUnits)


def symbolic_equation(formula: "Formula", symbol: str = "") -> str:
    return latex.equation(symbol_box(symbol or formula.symbol), [_symbols(formula)])


class Substitution:
    """A formula's arguments in units that need no conversion factor, with the digits that its result needs."""

    def __init__(self, formula: "Formula", values: Mapping[str, Any], system: System) -> None:
        self._formula, self._values, self._working = formula, values, _working_units(formula, system)
        self._units = self._working.by_symbol
        self._exact = [values[name] for name in formula.arguments]
        self._governing = self._branch(self._exact)
        self._node = _branch_node(formula, self._governing)
        self._result = self._si(self._node, self._exact)
        self._digits = DIGITS
        while self._digits < _MOST_DIGITS and not self._reproduces(self._digits):
            self._digits += 1
        self._terms = formula._series_length(self._exact) if formula._series else 0

    def equations(self, symbol: str) -> list[str]:
        """One equation; or, for a piecewise formula, its branches, the condition that holds, and the value."""
        formula, left = self._formula, symbol_box(symbol)
        declared, shown = formula._units[formula.symbol], self._working.of_result
        results = [latex.text_box(with_unit(self._result, each)) for each in shown]
        symbols = _symbols(formula, self._governing)
        is_constant = isinstance(self._node, Number) and shown[0].name == declared.name
        sides: list[list[Box]] = []
        for side in () if is_constant else (self._numbers(), *self._compared_values()):
            if side != results[:1] and side not in sides:
                sides.append(side)
        if not isinstance(formula._tree, Piecewise):
            return [latex.equation(left, [symbols, *sides], results)]
        branches = latex.equation(left, [symbols])
        return [
            branches,
            *self._decision(formula._tree),
            latex.equation(left, sides or [results[:1]], results[not sides :]),
        ]

    def _numbers(self) -> list[Box]:
        template = _template(self._formula, self._governing, self._terms)
        return template.filled([self._leaf(node, index) for node, index in template.blanks])

    def _si(self, node: Node, values: list[Any]) -> float:
        formula = self._formula
        return formula._evaluate(node, values) * (formula._units[formula.symbol].factor if formula.empirical else 1)

    def _branch(self, values: list[Any]) -> int:
        tree = self._formula._tree
        if not isinstance(tree, Piecewise):
            return 0
        holding = (when is None or self._formula._evaluate(when, values) for _, when in tree.branches)
        return next((index for index, holds in enumerate(holding) if holds), -1)

    def _reproduces(self, digits: int) -> bool:
        """Whether a pocket calculator, given the printed numbers, arrives at the printed result and branch."""
        printed = [
            np.array([rounded(item / factor, digits) * factor for item in value])
            if not isinstance(value, float) and np.ndim(value)
            else rounded(value / factor, digits) * factor
            for value, factor in zip(self._exact, self._working.factors, strict=True)
        ]
        factor = self._units[self._formula.symbol].factor
        try:
            again = self._si(self._node, printed) / factor
            same_branch = self._branch(printed) == self._governing
        except FormulaError:
            return False
        result = self._result / factor
        return same_branch and abs(again - rounded(result)) <= last_place(result) + 1e-12

    def _leaf(self, node: Name | Number, index: int) -> str:
        if isinstance(node, Number):
            assert node.unit
            return with_unit(float(node.text) * node.unit.factor, self._working.instead_of(node.unit), self._digits)
        value = self._values[node.name]
        if not isinstance(value, float) and np.ndim(value):
            value = value[index]
        return with_unit(value, self._units[node.name], self._digits)

    def _compared_values(self) -> list[list[Box]]:
        """For a minimum or a maximum, the line with the value of each alternative."""
        node = self._node
        if not (isinstance(node, Operation) and node.kind in EXTREMES):
            return []
        shown = self._units[self._formula.symbol]
        values = [[latex.text_box(with_unit(self._si(operand, self._exact), shown))] for operand in node.operands]
        return [latex.function_call(node.kind, values)]

    def _decision(self, tree: Piecewise) -> list[str]:
        """The numbers that chose the branch: its own condition, or for the last one the conditions that failed."""
        own = tree.branches[self._governing][1]
        conditions = [own] if own else [when for _, when in tree.branches[: self._governing] if when]
        relations = [
            node for when in conditions for node in walk(when) if isinstance(node, Operation) and node.kind[0] in "<>"
        ]
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
        if not own:
            failed = [node for node in relations if not self._formula._evaluate(node, self._exact)]
            relations = [Operation(opposite[node.kind], node.operands) for node in failed]
        if not relations:
            return []
        reasons = latex.Printer(self._leaf, self._terms).pieces(Operation("and", tuple(relations)))
        return [latex.paragraph([Box(r"\text{pues}\ ", 2.4), *reasons])]
