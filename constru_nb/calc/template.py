"""A formula's line of numbers, laid out once for all the numbers that take the same room."""

from collections.abc import Sequence
from functools import lru_cache

from constru_nb.calc import latex
from constru_nb.calc.symbols import Box
from constru_nb.calc.syntax import Name, Node, Number


class Template:
    """Brackets and line breaks depend on a number's sign, unit and count of digits, never on which digits it has.

    `blanks` are the leaves to fill in, each with the index of its term in a sum.
    """

    def __init__(self, node: Node, terms: int) -> None:
        self._node, self._terms = node, terms
        self.blanks: dict[tuple[Name | Number, int], str] = {}
        latex.Printer(self._blank, terms).pieces(node)

    def filled(self, texts: Sequence[str]) -> list[Box]:
        """What `latex.Printer` gives with these texts, one for each blank."""
        shapes = latex.shape("\n".join(texts))
        by_blank = dict(zip(self.blanks.values(), map(latex.escaped, texts), strict=True))
        return [Box(tex % by_blank, width) for tex, width in _laid_out(self, shapes)]

    def _blank(self, leaf: Name | Number, index: int) -> str:
        return self.blanks.setdefault((leaf, index), str(len(self.blanks)))


@lru_cache(maxsize=4096)
def _laid_out(template: Template, shapes: bytes) -> list[Box]:
    """With a %-format field for each blank."""
    shape_of = dict(zip(template.blanks, shapes.decode().split("\n"), strict=False))
    printer = latex.Printer(
        lambda *leaf: shape_of[leaf], template._terms, stand_in=lambda *leaf: f"%({template.blanks[leaf]})s"
    )
    return printer.pieces(template._node)
