"""A formula's text as a tree that keeps the author's order, which SymPy's own tree does not."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass

from constru_nb.calc.errors import FormulaError
from constru_nb.calc.units import Unit, unit

UNARY_FUNCTIONS = frozenset({"sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log"})
EXTREMES = frozenset({"min", "max"})
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_LAMBDA = "lambda__"


@dataclass(frozen=True)
class Number:
    text: str
    unit: Unit | None = None


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Operation:
    """`kind` is "+", "*", "/", "**", "neg", "minus" (a subtracted term), "sum", "and", a relation or a function."""

    kind: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Piecewise:
    """Values with their conditions; the first that holds governs, and None always holds."""

    branches: tuple[tuple["Node", "Node | None"], ...]


Node = Number | Name | Pi | Operation | Piecewise


def parse_equation(text: str) -> tuple[str, Node]:
    match = re.fullmatch(r"\s*([^\W\d]\w*)\s*=(.+)", text, re.DOTALL)
    if not match:
        raise FormulaError(f"«{text}» debe tener la forma «símbolo = expresión»")
    python, source = _python(match[2])
    if isinstance(python, ast.Call) and _function_name(python) == "piecewise":
        return match[1], Piecewise(tuple(_branch(pair, source) for pair in python.args))
    return match[1], _value(python, source)


def parse_condition(text: str) -> Node:
    return _condition(*_python(text))


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation):
        for operand in node.operands:
            yield from walk(operand)
    elif isinstance(node, Piecewise):
        for value, condition in node.branches:
            yield from walk(value)
            if condition:
                yield from walk(condition)


def names(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def series(node: Node) -> frozenset[str]:
    """The symbols that take a list: those ending in `_i` inside a sum."""
    sums = [part for part in walk(node) if isinstance(part, Operation) and part.kind == "sum"]
    return frozenset(name for part in sums for name in names(part) if name.endswith("_i"))


def _python(text: str) -> tuple[ast.expr, str]:
    source = re.sub(r"\blambda\b", _LAMBDA, " ".join(text.split()).replace("^", "**"))
    try:
        return ast.parse(source, mode="eval").body, source
    except SyntaxError:
        raise FormulaError(f"no se entiende la expresión «{text.strip()}»") from None


def _function_name(call: ast.Call) -> str:
    return call.func.id.lower() if isinstance(call.func, ast.Name) and not call.keywords else ""


def _branch(pair: ast.expr, source: str) -> tuple[Node, Node | None]:
    match pair:
        case ast.Tuple([value, ast.Constant(True)]):
            return _value(value, source), None
        case ast.Tuple([value, condition]):
            return _value(value, source), _condition(condition, source)
    raise FormulaError("cada tramo de «piecewise» es un par (valor, condición)")


def _condition(python: ast.expr, source: str) -> Node:
    match python:
        case ast.BoolOp(ast.And(), parts):
            return Operation("and", tuple(_condition(part, source) for part in parts))
        case ast.Compare(left, operators, rights) if all(type(operator) in _RELATIONS for operator in operators):
            sides = [_value(side, source) for side in (left, *rights)]
            pairs = [Operation(_RELATIONS[type(op)], (sides[i], sides[i + 1])) for i, op in enumerate(operators)]
            return pairs[0] if len(pairs) == 1 else Operation("and", tuple(pairs))
    raise FormulaError(f"«{ast.unparse(python)}» no es una condición con <, <=, > o >=")


def _chain(kind: str, left: Node, right: Node) -> Node:
    start = left.operands if isinstance(left, Operation) and left.kind == kind else (left,)
    return Operation(kind, (*start, right))


def _value(python: ast.expr, source: str) -> Node:
    match python:
        case ast.Constant(int() | float() as number) if not isinstance(number, bool):
            written = ast.get_source_segment(source, python) or ""
            return Number(
                written if re.fullmatch(r"\d+(\.\d+)?", written) else f"{number:.15f}".rstrip("0").rstrip(".")
            )
        case ast.Subscript(ast.Constant(int() | float()) as number, unit_name):
            plain = _value(number, source)
            assert isinstance(plain, Number)
            try:
                return Number(plain.text, unit(ast.unparse(unit_name)))
            except ValueError as error:
                raise FormulaError(str(error)) from None
        case ast.Name("pi"):
            return Pi()
        case ast.Name(name):
            return Name("lambda" if name == _LAMBDA else name)
        case ast.UnaryOp(ast.USub(), operand):
            return Operation("neg", (_value(operand, source),))
        case ast.BinOp(left, ast.Add(), right):
            return _chain("+", _value(left, source), _value(right, source))
        case ast.BinOp(left, ast.Sub(), right):
            return _chain("+", _value(left, source), Operation("minus", (_value(right, source),)))
        case ast.BinOp(left, ast.Mult(), right):
            return _chain("*", _value(left, source), _value(right, source))
        case ast.BinOp(left, ast.Div() | ast.Pow() as operator, right):
            kind = "/" if isinstance(operator, ast.Div) else "**"
            return Operation(kind, (_value(left, source), _value(right, source)))
        case ast.Call():
            return _call(python, source)
    raise FormulaError(f"«{ast.unparse(python)}» no se admite en una fórmula")


def _call(call: ast.Call, source: str) -> Node:
    function = _function_name(call)
    if function == "piecewise":
        raise FormulaError("«piecewise» debe abarcar todo el lado derecho de la fórmula")
    known = UNARY_FUNCTIONS | EXTREMES | {"sum"}
    if function not in known:
        raise FormulaError(f"no se conoce la función «{ast.unparse(call.func)}»; hay {', '.join(sorted(known))}")
    if len(call.args) < 2 if function in EXTREMES else len(call.args) != 1:
        raise FormulaError(f"número de argumentos incorrecto en «{ast.unparse(call)}»")
    node = Operation(function, tuple(_value(argument, source) for argument in call.args))
    if function == "sum" and (not series(node) or series(node.operands[0])):
        raise FormulaError("«sum» necesita un símbolo terminado en «_i» y no admite otra suma dentro")
    return node
