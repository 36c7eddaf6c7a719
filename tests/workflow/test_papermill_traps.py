"""Each of these runs ends well under papermill alone."""

import pytest
from nbformat.v4 import new_code_cell, new_notebook

from constru_nb.workflow.kernel import NotebookError, execute

READ = """from constru_nb.registry import TEMPLATES
from constru_nb.report.parameters import input_text
print(input_text(TEMPLATES["viento"], globals()))"""


def run(tmp_path, *sources, tagged=True, **parameters):
    first = new_code_cell('archivo = "usual.toml"\nentrada = None', metadata={"tags": ["parameters"] if tagged else []})
    (tmp_path / "usual.toml").write_text("por omisión", "utf-8")
    return execute(new_notebook(cells=[first, *map(new_code_cell, sources)]), parameters, tmp_path, progress=False)


def test_a_misspelt_parameter_fails_and_does_not_fall_back_on_the_default(tmp_path):
    with pytest.raises(NotebookError, match=r"archibo: parámetro desconocido\. ¿Quiso decir «archivo»"):
        run(tmp_path, READ, archibo="otro.toml")


def test_a_missing_parameters_tag_fails(tmp_path):
    with pytest.raises(NotebookError, match="etiqueta «parameters»"):
        run(tmp_path, READ, tagged=False, archivo="otro.toml")


def test_injected_text_arrives_whole_and_replaces_the_default(tmp_path):
    text = 'a = "Ñ \\n {b} """ \'\n'
    assert run(tmp_path, READ, entrada=text).cells[-1].outputs[0].text == text + "\n"


def test_leaving_early_is_a_failure(tmp_path):
    with pytest.raises(NotebookError, match="SystemExit"):
        run(tmp_path, "import sys; sys.exit(0)", "print(1)")


def test_an_error_inside_an_output_widget_is_a_failure(tmp_path):
    with pytest.raises(NotebookError, match="ZeroDivisionError"):
        run(tmp_path, "import ipywidgets\nout = ipywidgets.Output()\ndisplay(out)\nwith out:\n    1 / 0")
