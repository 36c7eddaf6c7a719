"""A formula's tree as a SymPy expression, and that expression as a Python function."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
import sympy
from sympy.printing.numpy import NumPyPrinter
from sympy.printing.pycode import PythonCodePrinter

from constru_nb.calc.syntax import Name, Node, Number, Operation, Piecewise

_INDEX, _COUNT = sympy.Symbol("i_", integer=True), sympy.Symbol("n_", integer=True)
_BUILDERS: dict[str, Callable[..., Any]] = {
    "+": sympy.Add,
    "*": sympy.Mul,
    "/": lambda above, below: above / below,
    "**": sympy.Pow,
    "neg": lambda value: -value,
    "minus": lambda value: -value,
    "sum": lambda term: sympy.Sum(term, (_INDEX, 0, _COUNT - 1)),
    "abs": functools.partial(sympy.Abs, evaluate=False),
    "min": functools.partial(sympy.Min, evaluate=False),
    "max": functools.partial(sympy.Max, evaluate=False),
    "and": sympy.And,
    "<": functools.partial(sympy.Lt, evaluate=False),
    "<=": functools.partial(sympy.Le, evaluate=False),
    ">": functools.partial(sympy.Gt, evaluate=False),
    ">=": functools.partial(sympy.Ge, evaluate=False),
}
_MODULES = {"math": math, "numpy": np, "functools": functools, "builtins": __import__("builtins")}


def to_sympy(node: Node, series: frozenset[str]) -> Any:
    """Every name becomes a plain symbol, so E, I, N, S, beta and lambda mean what the standard means."""
    match node:
        case Number(text, unit):
            return sympy.Rational(text) * (sympy.Rational(repr(unit.factor)) if unit else 1)
        case Name(name):
            return sympy.IndexedBase(name)[_INDEX] if name in series else sympy.Symbol(name)
        case Piecewise(branches):
            pairs = [(to_sympy(value, series), to_sympy(when, series) if when else True) for value, when in branches]
            return sympy.Piecewise(*pairs, evaluate=False)
        case Operation(kind, operands):
            build = _BUILDERS.get(kind) or getattr(sympy, kind)
            return build(*(to_sympy(operand, series) for operand in operands))
    return sympy.pi


def to_function(node: Node, arguments: tuple[str, ...], series: frozenset[str], arrays: bool) -> Callable[..., Any]:
    """A function of `arguments`, followed by the length of the series if there are any."""
    symbols = [sympy.IndexedBase(name) if name in series else sympy.Symbol(name) for name in arguments]
    printer = (NumPyPrinter if arrays else PythonCodePrinter)({"fully_qualified_modules": True})
    return sympy.lambdify(
        [*symbols, _COUNT] if series else symbols,
        to_sympy(node, series),
        modules=[_MODULES],
        printer=printer,
        use_imps=False,
        docstring_limit=0,
    )
