"""Running a single-sheet template from a test."""

import pytest

from constru_nb import InputError, calculate
from constru_nb.calc.step import FormulaStep
from support.calculator import assert_checks_by_hand


def run(template, **data):
    """Every run also proves its own printed steps."""
    result = calculate({"plantilla": template, **data})
    for step in result.blocks:
        if isinstance(step, FormulaStep):
            assert_checks_by_hand(step)
    return result


def values(template, **data):
    return {name: entry["valor"] for name, entry in run(template, **data).to_json()["valores"].items()}


def refusal(template, **data):
    with pytest.raises(InputError) as caught:
        run(template, **data)
    return str(caught.value)
