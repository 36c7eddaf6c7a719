"""One declaration of a formula: its number, its printed lines and its catalogue entry all come from it."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from operator import truediv
from typing import Any

import numpy as np

from constru_nb.calc import syntax
from constru_nb.calc.dimensions import has_dimension
from constru_nb.calc.errors import FormulaError
from constru_nb.calc.quantity import Quantity, parse, with_unit
from constru_nb.calc.reference import Reference, as_reference
from constru_nb.calc.step import FormulaStep, Step, heading
from constru_nb.calc.substitution import symbolic_equation
from constru_nb.calc.text import suggestion
from constru_nb.calc.units import System, Unit, unit

Symbols = Mapping[str, str | tuple[str, str]]
"""Each symbol's unit, or its unit and its meaning."""
_NUMBERS = frozenset({float, int, np.float64})


class Formula:
    """A formula such as `Formula("M = w * L**2 / 8", title=..., units=..., reference=...)`.

    `units` may hold more symbols than the formula uses. `empirical` says that the constants hold only in those
    units. `valid` lists conditions that the arguments must meet, with numbers in those units.
    """

    def __init__(
        self,
        equation: Any,
        *,
        title: str,
        units: Symbols,
        reference: Reference | str,
        empirical: bool = False,
        valid: Sequence[str] = (),
    ) -> None:
        self.equation: str = equation if isinstance(equation, str) else f"{equation.lhs} = {equation.rhs}"
        self.title = title
        self.reference = as_reference(reference)
        self.empirical = empirical
        self.valid = (valid,) if isinstance(valid, str) else tuple(valid)
        self.symbol, self._tree = syntax.parse_equation(self.equation)
        self.arguments = syntax.names(self._tree)
        self._names = frozenset(self.arguments)
        self._series = syntax.series(self._tree)
        self._conditions = tuple(syntax.parse_condition(condition) for condition in self.valid)
        self._functions: dict[tuple[int, bool], Callable[..., Any]] = {}
        self._units: dict[str, Unit] = {}
        self._meanings: dict[str, str] = {}
        self._declare(units)
        self._check_declaration()

    def __call__(self, **arguments: Any) -> Step:
        """Each argument is text with its unit, a Quantity, an earlier step, or numbers in the declared unit."""
        if "lambda_" in arguments and "lambda" in self.arguments:
            arguments["lambda"] = arguments.pop("lambda_")
        if arguments.keys() != self._names:
            self._check_names(arguments)
        systems: set[System] = set()
        values = {name: self._to_si(name, arguments[name], systems) for name in self.arguments}
        return self._step(values, system="MKS" if "MKS" in (systems or self._declared_systems) else "SI")

    @property
    def expression(self) -> Any:
        """The right-hand side as a SymPy expression."""
        from constru_nb.calc.symbolic import to_sympy

        return to_sympy(self._tree, self._series)

    def __repr__(self) -> str:
        return f"Formula({self.equation!r})"

    def _repr_markdown_(self) -> str:
        return f"{heading(self.title, self.reference)}\n\n$${symbolic_equation(self)}$$"

    def si(self, **arguments: Any) -> Any:
        """The number alone, from and in N, m and s. Arrays broadcast."""
        return self._result(arguments)

    def _result(self, arguments: Mapping[str, Any]) -> Any:
        if len(arguments) != len(self.arguments):
            self._check_names(arguments)
        values = [arguments[name] for name in self.arguments]
        if self._conditions:
            self._check_range(values)
        result = self._evaluate(self._tree, values)
        return result * self._units[self.symbol].factor if self.empirical else result

    def _step(self, values: Mapping[str, Any], symbol: str = "", title: str = "", system: System = "SI") -> FormulaStep:
        result_unit = self._units[self.symbol]
        result = self._result(values)
        return FormulaStep(
            symbol or self.symbol, title or self.title, result, result_unit, self.reference, system, self, values
        )

    def _declare(self, units: Symbols) -> None:
        for name in (self.symbol, *self.arguments):
            if name not in units:
                raise self._error(f'falta la unidad de «{name}» en «units»; si no tiene, escriba ""')
            declared = units[name]
            unit_name, self._meanings[name] = (declared, "") if isinstance(declared, str) else declared
            try:
                self._units[name] = unit(unit_name)
            except ValueError as error:
                raise self._error(f"«{name}»: {error}") from None

    def _check_declaration(self) -> None:
        for name in (name for condition in self._conditions for name in syntax.names(condition)):
            if name not in self.arguments:
                raise self._error(f"«valid» nombra «{name}», que no es un argumento")
        trees = (self._tree, *self._conditions) if self.empirical else self._conditions
        if any(isinstance(node, syntax.Number) and node.unit for tree in trees for node in syntax.walk(tree)):
            raise self._error("en una fórmula empírica y en «valid» las constantes van sin unidad")
        if self.empirical:
            return
        hint = "Si sus constantes valen solo en esas unidades, declare empirical=True"
        try:
            agrees = has_dimension(self._tree, self._units[self.symbol], self._units)
        except FormulaError as error:
            raise self._error(f"{error}. {hint}") from None
        if not agrees:
            raise self._error(f"las unidades del lado derecho no dan las de «{self.symbol}». {hint}")

    def _check_names(self, arguments: Mapping[str, Any]) -> None:
        for name in arguments:
            if name not in self.arguments:
                raise self._error(f"no tiene el argumento «{name}». {suggestion(name, self.arguments)}")
        if missing := [name for name in self.arguments if name not in arguments]:
            raise self._error(f"falta el valor de {', '.join(missing)}")

    def _to_si(self, name: str, value: Any, systems: set[System]) -> Any:
        declared = self._units[name]
        if isinstance(value, float):
            return float(value) * declared.factor
        if isinstance(value, list | tuple):
            return np.array([self._to_si(name, item, systems) for item in value])
        try:
            if isinstance(value, str):
                number, typed = parse(value, declared)
                value = Quantity(number, typed.name)
            if not isinstance(value, Quantity | Step):
                return Quantity(value).si * declared.factor
        except (TypeError, ValueError) as error:
            cause = error if isinstance(value, str) else f"«{value!r}» no es un número"
            raise self._error(f"«{name}»: {cause}") from None
        if value.unit.dimension != declared.dimension:
            raise self._error(f"«{name}» viene en «{value.unit.label}» y se espera «{declared.label}»")
        if isinstance(value, Step) or value.unit.dimension[0]:
            systems.add(value.system if isinstance(value, Step) else value.unit.system)
        return value.si

    @cached_property
    def _declared_systems(self) -> set[System]:
        return {declared.system for declared in self._units.values()}

    @cached_property
    def _factors(self) -> list[float]:
        return [self._units[name].factor for name in self.arguments]

    def _evaluate(self, node: syntax.Node, values: list[Any], declared_units: bool = False) -> Any:
        """Any part of the tree at SI `values`. An empirical formula works, and answers, in its own units."""
        if self.empirical or declared_units:
            # Rounding undoes the conversion's last-digit error, which would move a value across a branch's limit.
            values = list(map(_tidy, map(truediv, values, self._factors)))
        arrays = not _NUMBERS.issuperset(map(type, values)) and self._broadcasts(values)
        function = self._functions.get((id(node), arrays)) or self._compile(node, arrays)
        inputs = [*values, self._series_length(values)] if self._series else values
        try:
            if arrays or self._series:
                with np.errstate(all="ignore"):
                    result = function(*inputs)
                if _is_finite(result) and all(map(_is_finite, values)):
                    return result if arrays else float(result)
            elif math.isfinite(result := function(*map(float, inputs))) and math.isfinite(sum(values)):
                return float(result)
        except (ArithmeticError, TypeError, ValueError):
            pass
        raise self._error(
            f"no tiene un valor real y finito con {self._describe(values, self.empirical or declared_units)}"
        )

    def _broadcasts(self, values: list[Any]) -> bool:
        named = zip(self.arguments, values, strict=True)
        return any(isinstance(value, np.ndarray) and value.ndim > (name in self._series) for name, value in named)

    def _compile(self, node: syntax.Node, arrays: bool) -> Callable[..., Any]:
        from constru_nb.calc.symbolic import to_function  # SymPy loads with the first number, not at import

        function = self._functions[id(node), arrays] = to_function(node, self.arguments, self._series, arrays)
        return function

    def _series_length(self, values: list[Any]) -> int:
        lengths = {
            np.shape(value)[:1] for name, value in zip(self.arguments, values, strict=True) if name in self._series
        }
        if len(lengths) > 1 or lengths & {(), (0,)}:
            raise self._error(f"{', '.join(sorted(self._series))} deben ser listas de igual longitud, no vacías")
        return lengths.pop()[0]

    def _check_range(self, values: list[Any]) -> None:
        for text, condition in zip(self.valid, self._conditions, strict=True):
            holds = self._evaluate(condition, values, declared_units=True)
            if not (holds.all() if isinstance(holds, np.ndarray) else holds):
                raise self._error(f"solo vale si {text}, y se recibió {self._describe(values, False)}")

    def _describe(self, values: list[Any], declared_units: bool) -> str:
        def shown(name: str, value: Any) -> str:
            declared = self._units[name]
            if np.ndim(value) or not math.isfinite(value):
                return f"{name} = {value if np.size(value) < 8 else '[…]'}"
            return f"{name} = {with_unit(value * declared.factor if declared_units else value, declared)}"

        return "; ".join(shown(name, value) for name, value in zip(self.arguments, values, strict=True))

    def _error(self, cause: str) -> FormulaError:
        return FormulaError(f"Fórmula «{self.title}» ({' '.join(self.equation.split())}): {cause}")


def _is_finite(value: Any) -> bool:
    if type(value) in _NUMBERS:
        return math.isfinite(value)
    finite = np.isfinite(value)
    return bool(np.count_nonzero(finite) == finite.size)


def _tidy(value: Any) -> Any:
    return value if isinstance(value, np.ndarray) else _to_15_digits(value)


@lru_cache(maxsize=1024)  # strengths and sizes recur in every member
def _to_15_digits(value: float) -> float:
    return float(f"{value:.15g}")
