import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from constru_nb import FormulaError, Quantity, check
from constru_nb.calc.numbers import ratio_text, significant


def compare(demand, capacity):
    return check("Cortante", demand=demand, capacity=capacity, reference="prueba")


def test_a_ratio_just_over_one_fails_and_shows_it():
    shown = compare("100,4 kN", "100 kN")._repr_markdown_()
    assert "razón 1,004" in shown
    assert "NO CUMPLE" in shown


def test_demand_and_capacity_never_print_alike_when_the_check_fails():
    assert "100,0001" in repr(compare("100,0001 kN", "100 kN"))


@given(st.floats(0.99, 1.01))
def test_the_printed_ratio_is_on_the_same_side_of_one_as_the_verdict(ratio):
    shown = float(ratio_text(ratio).replace(",", "."))
    assert (shown <= 1) == compare(ratio, 1).passes


def test_equal_values_in_different_units_pass():
    assert compare("35 cm", "0,35 m").passes
    assert compare("0,35 m", "350 mm").passes
    assert not compare("350,01 mm", "35 cm")


@pytest.mark.parametrize("capacity", ["0 kN", "-5 kN"])
def test_no_capacity_fails_and_is_still_valid_json(capacity):
    result = compare("1 kN", capacity)
    assert not result.passes
    assert json.loads(json.dumps(result.to_json(), allow_nan=False))["razon"] is None


@pytest.mark.parametrize(
    ("demand", "capacity", "words"),
    [
        ("-200 kN", "100 kN", "negativa"),
        (math.nan, 1, "finitas"),
        (1, math.inf, "finitas"),
        ("1 kN", "1 m", "no se puede comparar"),
        (Quantity([1, 2], "kN"), "3 kN", "un solo valor"),
    ],
)
def test_what_cannot_be_judged_is_refused(demand, capacity, words):
    with pytest.raises(FormulaError, match=words):
        compare(demand, capacity)


def test_json_is_in_si_whatever_was_typed():
    entry = compare("1 tf*m", "2 tf*m").to_json()
    assert (entry["demanda"], entry["unidad"], entry["razon"]) == (pytest.approx(9.80665), "kN*m", 0.5)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.85, "0,85"), (4200, "4200"), (72500.4, "72\xa0500"), (-3, "−3"), (-1e-30, "−1×10⁻³⁰"), (45.32e6, "45,32×10⁶")],
)
def test_numbers_use_the_decimal_comma(value, text):
    assert significant(value) == text
