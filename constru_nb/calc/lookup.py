"""Table look-ups and interpolations as steps."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from constru_nb.calc.errors import FormulaError
from constru_nb.calc.formula import Formula
from constru_nb.calc.quantity import Quantity, parse, with_unit
from constru_nb.calc.reference import Reference, as_reference
from constru_nb.calc.step import Step
from constru_nb.calc.text import fold, suggestion
from constru_nb.calc.units import unit as unit_named


def look_up(
    symbol: str, key: str, table: Mapping[str, float], *, title: str, unit: str = "", reference: Reference | str
) -> Step:
    """The row `key` of `table`, whose values are in `unit`. Case and accents do not matter."""
    row = next((name for name in table if fold(name) == fold(key)), None)
    if row is None:
        raise FormulaError(f"{title}: la tabla no tiene «{key}». {suggestion(key, table)}")
    declared = unit_named(unit)
    return Step(symbol, f"{title} ({row})", table[row] * declared.factor, declared, as_reference(reference))


def interpolate(
    symbol: str,
    at: tuple[str, float | str | Quantity | Step],
    points: Sequence[tuple[float, float]],
    *,
    title: str,
    units: tuple[str, str] = ("", ""),
    reference: Reference | str,
) -> Step:
    """Linear interpolation of `symbol` at a named abscissa, such as `("Z", 0.32)`. It never extrapolates.

    `points` are (abscissa, value) pairs in `units`, in rising order.
    """
    name, given = at
    x_unit, y_unit = map(unit_named, units)
    if isinstance(given, str):
        try:
            number, typed = parse(given, x_unit)
        except ValueError as error:
            raise FormulaError(f"{title}: {error}") from None
        given = Quantity(number, typed.name)
    x = float(f"{given.to(units[0]) if isinstance(given, Quantity | Step) else given:.12g}")
    xs = [point[0] for point in points]
    if len(xs) < 2 or any(a >= b for a, b in pairwise(xs)):
        raise FormulaError(f"{title}: la tabla necesita dos o más puntos en orden creciente")
    low, high, wanted = (with_unit(value * x_unit.factor, x_unit) for value in (xs[0], xs[-1], x))
    if not xs[0] <= x <= xs[-1]:
        raise FormulaError(f"{title}: {name} = {wanted} queda fuera de la tabla, que va de {low} a {high}")
    index = bisect_left(xs, x)
    source = as_reference(reference)
    if xs[index] == x:
        return Step(symbol, f"{title}, para {name} = {wanted}", points[index][1] * y_unit.factor, y_unit, source)
    (x1, y1), (x2, y2) = points[index - 1], points[index]
    formula = _linear(symbol, name, units, f"{title}, por interpolación", source)
    return formula(**{name: x, f"{name}_1": x1, f"{name}_2": x2, f"{symbol}_1": y1, f"{symbol}_2": y2})


@lru_cache(maxsize=128)
def _linear(y: str, x: str, units: tuple[str, str], title: str, reference: Reference) -> Formula:
    symbols = {f"{name}{end}": unit for name, unit in zip((x, y), units, strict=True) for end in ("", "_1", "_2")}
    equation = f"{y} = {y}_1 + ({y}_2 - {y}_1) * (({x} - {x}_1) / ({x}_2 - {x}_1))"
    return Formula(equation, title=title, units=symbols, reference=reference)
