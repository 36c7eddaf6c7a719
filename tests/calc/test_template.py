"""A layout kept from other numbers gives what the printer gives when it walks the tree afresh."""

import random

import pytest

from constru_nb.calc import latex, syntax
from constru_nb.calc.numbers import significant
from constru_nb.calc.template import Template


@pytest.mark.parametrize(
    "expression",
    [
        "a",
        "1.7",
        "a**2 - b * (c - a) / (0.85 * b)",
        "max(a * b * c * a * b * c, sqrt(a + b + c + a * b + b * c + c * a), 150[mm])",
        "sum(a_i * b**2) / sum(a_i)",
    ],
)
def test_a_template_prints_what_the_printer_does(expression):
    _, tree = syntax.parse_equation(f"y = {expression}")
    template, pick = Template(tree, 3), random.Random(0)
    for _ in range(200):
        unit = pick.choice(["", "\u00a0%", "\u00a0kgf/cm²"])
        texts = {
            blank: significant(pick.choice([1, 1, 1, -1, 1e3, 1e9]) * pick.randint(1, 9)) + unit
            for blank in template.blanks
        }
        afresh = latex.Printer(lambda *leaf, texts=texts: texts[leaf], 3).pieces(tree)
        assert template.filled(list(texts.values())) == afresh
