"""The two promises that every formula of the package keeps. A new formula is found with no change here."""

import pytest
from support.calculator import assert_checks_by_hand, evaluate, pint_unit, printed_numbers
from support.formulas import every_formula, sample_steps

from constru_nb import Formula, Trust
from constru_nb.calc.latex import Printer

FORMULAS = every_formula()


def named(formulas):
    return pytest.mark.parametrize("formula", formulas, ids=lambda formula: formula.title)


def test_the_search_finds_formulas_in_every_layer():
    assert {"V_c", "S_a", "w_losa", "w_D"} <= {formula.symbol for formula in FORMULAS}


@named([formula for formula in FORMULAS if not formula.empirical])
def test_dimensions_agree_according_to_pint(formula):
    for step in sample_steps(formula, count=3):
        value = evaluate(printed_numbers(step)[0], units="carry")
        found = getattr(value, "dimensionality", {})
        expected = pint_unit(step.unit.label).dimensionality
        assert value == 0 or {k: round(v, 6) for k, v in found.items() if round(v, 6)} == dict(expected)


@named(FORMULAS)
@pytest.mark.parametrize("system", ["SI", "MKS"])
def test_printed_substitution_gives_the_printed_result(formula, system):
    for step in sample_steps(formula):
        assert_checks_by_hand(step.shown_in(system))


@named(FORMULAS)
def test_has_a_source_and_explains_its_symbols(formula):
    assert formula.reference.source
    assert formula.reference.trust is not Trust.TEXT or formula.reference.place
    assert all(formula._meanings.values()) or "interpolación" in formula.title


def test_the_calculator_catches_a_printer_that_loses_brackets(monkeypatch):
    formula = Formula("y = a * (b - c)", title="y", units=dict.fromkeys("yabc", ""), reference="prueba")
    monkeypatch.setattr(Printer, "_operand", Printer.pieces)
    with pytest.raises(AssertionError):
        assert_checks_by_hand(formula(a=2, b=5, c=1))
