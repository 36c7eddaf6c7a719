"""Dimensional analysis of a formula's tree, run when the formula is declared."""

from collections.abc import Mapping

from constru_nb.calc.errors import FormulaError
from constru_nb.calc.syntax import EXTREMES, Name, Node, Number, Operation, Piecewise
from constru_nb.calc.units import Unit

_SAME_AS_OPERANDS = EXTREMES | {"+", "neg", "minus", "abs", "sum", "<", "<=", ">", ">="}

Powers = dict[object, float]
"""The power of each base dimension. A length raised to a symbol, as in h**k, is a base of its own."""


def has_dimension(node: Node, expected: Unit, units: Mapping[str, Unit]) -> bool:
    """Raises FormulaError if the tree is inconsistent in itself."""
    return (_powers(node, units) or {}) == _of_unit(expected)


def _of_unit(unit: Unit) -> Powers:
    return {base: power for base, power in enumerate(unit.dimension) if power}


def _times(first: Powers, second: Powers, exponent: float) -> Powers:
    total = {base: round(first.get(base, 0) + exponent * second.get(base, 0), 9) for base in first | second}
    return {base: power for base, power in total.items() if power}


def _powers(node: Node, units: Mapping[str, Unit]) -> Powers | None:
    """None for a literal zero, which fits any dimension."""
    match node:
        case Number(text, literal_unit):
            return _of_unit(literal_unit) if literal_unit else ({} if float(text) else None)
        case Name(name):
            return _of_unit(units[name])
        case Piecewise(branches):
            for _, condition in branches:
                if condition:
                    _powers(condition, units)
            return _common([_powers(value, units) for value, _ in branches])
        case Operation(kind, operands):
            return _of_operation(kind, operands, [_powers(operand, units) for operand in operands])
    return {}


def _common(found: list[Powers | None]) -> Powers | None:
    known = [powers for powers in found if powers is not None]
    if any(powers != known[0] for powers in known):
        raise FormulaError("suma o compara magnitudes de distinta dimensión")
    return known[0] if known else None


def _of_operation(kind: str, operands: tuple[Node, ...], found: list[Powers | None]) -> Powers | None:
    if kind in _SAME_AS_OPERANDS:
        return _common(found)
    first, *others = (powers or {} for powers in found)
    if kind in ("*", "/"):
        for other in others:
            first = _times(first, other, 1 if kind == "*" else -1)
        return first
    if kind == "sqrt":
        return _times({}, first, 0.5)
    if kind == "**" and not others[0]:
        exponent = _constant(operands[1])
        if exponent is None:
            return {(base, operands[1]): power for base, power in first.items()}
        return _times({}, first, exponent)
    if kind != "and" and any((first, *others)):
        raise FormulaError(f"«{kind}» necesita un argumento sin dimensión")
    return {}


def _constant(node: Node) -> float | None:
    match node:
        case Number(text, None):
            return float(text)
        case Operation("neg", (Number(text, None),)):
            return -float(text)
        case Operation("/", (above, Number(text, None))) if float(text) and (top := _constant(above)) is not None:
            return top / float(text)
    return None
