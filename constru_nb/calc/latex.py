"""Prints a formula's tree as LaTeX, with symbols or with numbers, and breaks it into lines that fit a page."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import chain, islice, pairwise

from constru_nb.calc.numbers import MINUS
from constru_nb.calc.symbols import Box, symbol_box
from constru_nb.calc.syntax import Name, Node, Number, Operation, Piecewise
from constru_nb.calc.units import unit

LINE_WIDTH = 44.0  # ems; the text block of an A4 page holds 48
_PIECE_WIDTH = 38.0
_RELATIONS = {"<": "<", "<=": r"\leq", ">": ">", ">=": r"\geq"}
_SPANISH = {"min": "mín", "max": "máx", "sin": "sen", "asin": "arcsen", "acos": "arccos", "atan": "arctan", "log": "ln"}
_ALL_ZEROS = bytes.maketrans(b"123456789", b"000000000")
EQUALS = Box(" = ", 1.4)

Leaf = Callable[[Name | Number, int], str]
"""The text of a symbol's value or of a constant with a unit, given the index of the term in a sum."""


def escaped(text: str) -> str:
    return text.replace("%", r"\%")


def text_box(text: str, stand_in: str = "") -> Box:
    """Numbers go in text mode: maths mode puts a space after a decimal comma. `stand_in` takes the text's room."""
    return Box(r"\text{" + (stand_in or escaped(text)) + "}", _text_width(shape(text)))


def shape(text: str) -> bytes:
    """The text with every digit as a zero: all digits are equally wide."""
    return text.encode().translate(_ALL_ZEROS)


@lru_cache(maxsize=4096)
def _text_width(text_shape: bytes) -> float:
    return sum(map(_character_width, text_shape.decode()))


def _character_width(character: str) -> float:
    return 0.3 if character in ",\u00a0 ·" else 0.8 if character.isupper() or character in "m×%" else 0.52


def join(boxes: Iterable[Box]) -> Box:
    tex, width = "", 0.0
    for more_tex, more_width in boxes:
        tex += more_tex
        width += more_width
    return Box(tex, width)


def _wrap(before: str, box: Box, after: str, extra: float) -> Box:
    return Box(before + box.tex + after, box.width + extra)


def _is(node: Node, *kinds: str) -> bool:
    return isinstance(node, Operation) and node.kind in kinds


class Printer:
    """With no `leaf` it prints symbols; with one, the substituted numbers, and sums term by term."""

    def __init__(self, leaf: Leaf | None = None, terms: int = 0, index: int = 0, stand_in: Leaf | None = None) -> None:
        self._leaf, self._terms, self._index, self._stand_in = leaf, terms, index, stand_in

    def box(self, node: Node) -> Box:
        return join(self.pieces(node))

    def pieces(self, node: Node) -> list[Box]:
        """Boxes between which a line may break."""
        match node:
            case Name(name) if not self._leaf:
                return [symbol_box(name)]
            case Name() | Number() if self._stand_in and (isinstance(node, Name) or node.unit):
                return [text_box(self._text(node), self._stand_in(node, self._index))]
            case Name() | Number():
                return [text_box(self._text(node))]
            case Operation(kind, operands):
                return self._operation(kind, operands)
        return [Box(r"\pi ", 0.6)]

    def _text(self, node: Name | Number) -> str:
        if isinstance(node, Number) and not (self._leaf and node.unit):
            return f"{node.text.replace('.', ',')}\u00a0{(node.unit or unit('')).label}".strip()
        assert self._leaf
        return self._leaf(node, self._index)

    def _leaf_text(self, node: Node) -> str:
        return self._text(node) if isinstance(node, Number) or (isinstance(node, Name) and self._leaf) else ""

    def _is_negative(self, node: Node) -> bool:
        if isinstance(node, Operation):
            return _is(node.operands[0] if node.kind == "*" else node, "neg")
        return self._leaf_text(node).startswith(MINUS)

    def _operand(self, node: Node) -> list[Box]:
        """A factor or a term, in brackets if its sign or its own terms would otherwise be misread."""
        is_sum = _is(node, "+", "sum") if self._leaf else _is(node, "+")
        pieces = self.pieces(node)
        return _brackets(pieces) if is_sum or self._is_negative(node) else pieces

    def _operation(self, kind: str, operands: tuple[Node, ...]) -> list[Box]:
        first = operands[0]
        match kind:
            case "+":
                terms = [self.pieces(first), *map(self._term, operands[1:])]
                return [piece for term in terms for piece in _whole(term)]
            case "neg":
                return _prefixed(Box("-", 0.8), self._operand(first))
            case "*":
                return self._product(operands)
            case "/":
                return _fraction(self.pieces(first), self.pieces(operands[1]))
            case "**":
                return self._power(first, self.box(operands[1]))
            case "sqrt":
                inner = self.pieces(first)
                if _fits(inner):
                    return [_wrap(r"\sqrt{", join(inner), "}", 1.0)]
                return _suffixed(_brackets(inner), Box(r"^{\text{0,5}}", 1.0))
            case "abs":
                inner = self.pieces(first)
                if _fits(inner):
                    return [_wrap(r"\left|", join(inner), r"\right|", 0.7)]
                return _prefixed(text_box("abs"), _brackets(inner))
            case "sum":
                return self._sum(first)
            case "and":
                return self._conjunction(operands)
            case _ if kind in _RELATIONS:
                return _separated([self.pieces(operand) for operand in operands], Box(f" {_RELATIONS[kind]} ", 1.4))
        return function_call(kind, [self.pieces(operand) for operand in operands])

    def _conjunction(self, relations: tuple[Node, ...]) -> list[Box]:
        """a < x and x < b reads a < x < b."""
        pieces = self.pieces(relations[0])
        for before, relation in pairwise(relations):
            assert isinstance(before, Operation) and isinstance(relation, Operation)
            if "and" not in (before.kind, relation.kind) and before.operands[1] == relation.operands[0]:
                pieces += _prefixed(Box(f" {_RELATIONS[relation.kind]} ", 1.4), self.pieces(relation.operands[1]))
            else:
                pieces += _prefixed(Box(r"\quad\text{y}\quad ", 2.6), self.pieces(relation))
        return pieces

    def _term(self, term: Node) -> list[Box]:
        if isinstance(term, Operation) and term.kind == "minus":
            return _prefixed(Box(" - ", 1.25), self._operand(term.operands[0]))
        return _prefixed(Box(" + ", 1.25), self._operand(term))

    def _product(self, factors: tuple[Node, ...]) -> list[Box]:
        pieces = self.pieces(factors[0]) if _is(factors[0], "neg") else self._operand(factors[0])
        for position, factor in enumerate(factors[1:], 1):
            if not self._leaf and _is(factors[position - 1], "sum"):
                pieces = _brackets(pieces)
            right = self._operand(factor)
            needs_dot = self._leaf or right[0].tex.startswith((r"\text", r"\frac")) or _is(factors[position - 1], "/")
            pieces += _prefixed(Box(r" \cdot ", 0.75) if needs_dot else Box(r"\, ", 0.2), right)
        return pieces

    def _power(self, base: Node, exponent: Box) -> list[Box]:
        pieces = self.pieces(base)
        bare_number = self._leaf_text(base).replace(",", "").isdigit()
        bare_symbol = not self._leaf_text(base) and not isinstance(base, Operation)
        if not (bare_number or bare_symbol) or "^" in pieces[0].tex or "'" in pieces[0].tex:
            pieces = _brackets(pieces)
        return _suffixed(pieces, Box(f"^{{{exponent.tex}}}", 0.75 * exponent.width))

    def _sum(self, term: Node) -> list[Box]:
        if not self._leaf:
            return _prefixed(Box(r"\sum_{i} ", 1.7), self._operand(term))
        printers = (Printer(self._leaf, self._terms, index, self._stand_in) for index in range(self._terms))
        terms = [_whole(printer._operand(term)) for printer in printers]
        return _separated(terms, Box(" + ", 1.25))


def _fits(pieces: Sequence[Box]) -> bool:
    return sum([piece.width for piece in pieces]) <= _PIECE_WIDTH


def _whole(pieces: list[Box]) -> list[Box]:
    """Keeps the pieces on one line if they fit."""
    return [join(pieces)] if _fits(pieces) else pieces


def _prefixed(prefix: Box, pieces: list[Box]) -> list[Box]:
    return [Box(prefix.tex + pieces[0].tex, prefix.width + pieces[0].width), *pieces[1:]]


def _suffixed(pieces: list[Box], suffix: Box) -> list[Box]:
    return [*pieces[:-1], join((pieces[-1], suffix))]


def _separated(groups: list[list[Box]], separator: Box) -> list[Box]:
    return groups[0] + [piece for group in groups[1:] for piece in _prefixed(separator, group)]


def _brackets(pieces: list[Box]) -> list[Box]:
    if _fits(pieces):
        return [_wrap(r"\left(", join(pieces), r"\right)", 1.1)]
    # \left and \right cannot span lines.
    return _suffixed(_prefixed(Box(r"\lbrack ", 0.4), pieces), Box(r"\rbrack ", 0.4))


def _fraction(above: list[Box], below: list[Box]) -> list[Box]:
    if _fits(above) and _fits(below):
        top, bottom = join(above), join(below)
        return [Box(rf"\frac{{{top.tex}}}{{{bottom.tex}}}", max(top.width, bottom.width) + 0.4)]
    return _brackets(above) + _prefixed(Box(r" \div ", 1.25), _brackets(below))


def function_call(function: str, arguments: list[list[Box]]) -> list[Box]:
    """Arguments are separated by semicolons, since the comma is the decimal mark."""
    groups = [_whole(group) for group in arguments]
    listed = [piece for group in groups[:-1] for piece in _suffixed(group, Box(r";\  ", 0.8))] + groups[-1]
    return _prefixed(text_box(_SPANISH.get(function, function)), _brackets(listed))


def cases(node: Piecewise, governing: int | None) -> list[Box]:
    printer, rows, widths = Printer(), [], [0.0, 0.0]
    for index, (value, condition) in enumerate(node.branches):
        left = printer.box(value)
        right = _wrap(r"\text{si}\ ", printer.box(condition), "", 1.2) if condition else text_box("en otro caso")
        if index == governing:
            right = _wrap("", right, r"\quad \leftarrow \text{rige}", 4.2)
        rows.append(rf"{left.tex} & \quad {right.tex}")
        widths = [max(widths[0], left.width), max(widths[1], right.width)]
    return [Box(r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}", sum(widths) + 3.0)]


def equation(left: Box, sides: Sequence[Sequence[Box]], results: Sequence[Box] = ()) -> str:
    """`left = side = side = result`, on one line if it fits and otherwise with each side on its own lines."""
    texs, widths = zip(left, *chain(*sides), *results, strict=True)
    return _equation_with_fields(widths, tuple(map(len, sides))) % texs


@lru_cache(maxsize=4096)
def _equation_with_fields(widths: tuple[float, ...], side_lengths: tuple[int, ...]) -> str:
    """Where the lines break depends only on the widths. Each box, in order, is a %-format field."""
    boxes = (Box("%s", width) for width in widths)
    left, sides, results = next(boxes), [list(islice(boxes, length)) for length in side_lengths], list(boxes)
    equalities = [join((EQUALS, result)) for result in results]
    whole = join([left, *(join((EQUALS, *side)) for side in sides), *equalities])
    if whole.width <= LINE_WIDTH:
        return whole.tex
    room, lines = LINE_WIDTH - left.width, list[Box]()
    for side in sides:
        lines += _fill([join((EQUALS, side[0])), *side[1:]], room)
    if results:
        ending = join(equalities)
        if lines[-1].width + ending.width <= room and not lines[-1].tex.startswith(r"\qquad"):
            ending = join((lines.pop(), ending))
        lines.append(ending)
    return rf"\begin{{aligned}} {left.tex} &" + r" \\ &".join(line.tex for line in lines) + r" \end{aligned}"


def paragraph(pieces: Sequence[Box]) -> str:
    """Any run of pieces, on as many lines as it needs."""
    lines = _fill(pieces, LINE_WIDTH)
    if len(lines) == 1:
        return lines[0].tex
    return r"\begin{aligned} &" + r" \\ &".join(line.tex for line in lines) + r" \end{aligned}"


def _fill(pieces: Sequence[Box], room: float) -> list[Box]:
    lines = [pieces[0]]
    for piece in pieces[1:]:
        if lines[-1].width + piece.width <= room:
            lines[-1] = join((lines[-1], piece))
        else:
            lines.append(_wrap(r"\qquad ", piece, "", 2.0))
    return lines
