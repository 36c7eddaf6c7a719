"""What nbval cannot see by itself, and proof that it sees a changed coefficient."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from support.formulas import every_formula

import constru_nb
from constru_nb import FormulaError, exercise, explore, formula
from constru_nb.forms.catalogue import formulas, search

NOTEBOOKS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))
DECLARED = {each.equation for each in every_formula()}


def unexecuted(notebook):
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return not any(cell.outputs for cell in code) or any(cell.execution_count is None for cell in code)


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_every_notebook_is_stored_executed_and_readable_without_a_kernel(path):
    notebook = nbformat.read(path, 4)
    assert not unexecuted(notebook), "run: python notebooks/refresh.py"
    assert "widget-view" not in path.read_text("utf-8")
    for cell in notebook.cells:
        cell.outputs = []
    assert unexecuted(notebook)


@pytest.mark.parametrize("path", [path for path in NOTEBOOKS if path.name < "90"], ids=lambda path: path.stem)
def test_every_lesson_has_its_five_parts(path):
    text = "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    assert [
        part for part in ("## La idea", "## La norma", "## Un ejemplo", "explore(", "exercise(") if part not in text
    ] == []


def test_changing_a_coefficient_makes_nbval_fail_on_the_step_the_plot_and_the_exercise(tmp_path):
    shutil.copytree(
        Path(constru_nb.__file__).parent, tmp_path / "constru_nb", ignore=shutil.ignore_patterns("__pycache__")
    )
    beams = tmp_path / "constru_nb" / "codes" / "aci318" / "beams.py"
    beams.write_text(beams.read_text("utf-8").replace("V_c = 0.17", "V_c = 0.18"), "utf-8")
    shutil.copy(NOTEBOOKS[0], tmp_path)
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", NOTEBOOKS[0].name]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)}, capture_output=True)
    report = done.stdout.decode(errors="replace")
    assert done.returncode == 1
    assert "Cell outputs differ" in report
    assert "Figura:" in report
    assert "108,9" in report  # 0.18 × √21 × 300 × 440 N, in the first exercise


def test_the_catalogue_holds_every_declared_formula_and_each_can_be_asked_for():
    assert {each.equation for each in formulas()} == DECLARED
    assert all(formula(each.title, str(each.reference)) is each for each in formulas())
    with pytest.raises(FormulaError, match="Quiso decir «Cortante basal»"):
        formula("cortante vasal")


@pytest.mark.parametrize(
    ("query", "symbol"), [("Vc", "V_c"), ("φVn", "phiV_n"), ("6.3.2", "V"), ("CUANTIA balanceada", "rho_b")]
)
def test_the_catalogue_is_searched_by_symbol_clause_or_name(query, symbol):
    assert search(query)[0].symbol == symbol


@pytest.mark.parametrize(
    ("answer", "reply"),
    [
        ("150", "Correcto"),
        ("151,4", "Correcto"),
        ("151,6", "Todavía no"),
        ("15,3 t", "Correcto"),
        ("150 m", "No se entiende"),
        ("", "No se entiende"),
    ],
)
def test_an_exercise_accepts_one_percent_in_any_unit(answer, reply):
    task = exercise("¿V?", formula("Cortante basal")(I=1, S_a=1.2, R=8, phi_P=1, phi_E=1, W=1000))
    task._box.value = answer
    task._check()
    assert reply in task._reply.value


def test_a_slider_redraws_the_plot():
    live = explore(lambda axes, k: axes.plot([0, 1], [k, k]), "x", "y", k=("k", [1, 7], 1))
    _, slider, output = live._widget.children
    slider.value = 7
    assert output.outputs[0]["data"]["text/plain"] == "Figura: 0,5; 7"
