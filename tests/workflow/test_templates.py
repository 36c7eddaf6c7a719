"""Templates under plain papermill, and edited copies of them under `--cuaderno`."""

import json
import os
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from support.runs import constru, flat, read_pages

from constru_nb import InputError, calculate
from constru_nb.inputs.fields import Flag
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import TEMPLATES
from constru_nb.report.parameters import input_text
from constru_nb.report.record import Record
from constru_nb.workflow.lab import lab_command

WIND = TEMPLATES["viento"]


def papermill(tmp_path, template, *options):
    """The environment only makes "python3" mean this interpreter, whatever kernels the machine has."""
    environment = lab_command(tmp_path, None, False)[1] | {"PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "papermill", template.notebook, tmp_path / "out.ipynb", *options]
    done = subprocess.run(list(map(os.fspath, command)), capture_output=True, encoding="utf-8", env=environment)
    return done, Record.in_notebook(nbformat.read(tmp_path / "out.ipynb", 4))


@pytest.mark.parametrize("template", TEMPLATES.values(), ids=TEMPLATES)
def test_plain_papermill_runs_every_template_on_a_file(tmp_path, template):
    done, (record,) = papermill(tmp_path, template, "-p", "archivo", template.example)
    assert done.returncode == 0, done.stderr
    assert record.results["valores"].keys() == calculate(template.example).values.keys()


def test_flat_parameters_and_a_yaml_file(tmp_path):
    # By hand: 0.5 × 1.25 × (25 × 0.935)² × 0.45 = 153.67 Pa.
    (tmp_path / "datos.yaml").write_text("velocidad: 25 m/s\ncategoria: B\n")
    done, (record,) = papermill(
        tmp_path, WIND, "-f", tmp_path / "datos.yaml", "-p", "altura", "15 m", "-p", "cf", "0,45"
    )
    assert done.returncode == 0, done.stderr
    assert record.results["valores"]["P"]["valor"] == pytest.approx(153.67, rel=1e-4)
    assert calculate(parse_toml(record.input_text)).values["P"].value == pytest.approx(153.67, rel=1e-4)


def test_a_misspelt_parameter_fails_plain_papermill(tmp_path):
    done, records = papermill(tmp_path, WIND, "-p", "archivo", WIND.example, "-p", "velosidad", "40 m/s")
    assert (done.returncode, records) == (1, [])
    assert "¿Quiso decir «velocidad»" in done.stderr


def test_a_flat_parameter_changes_the_file_and_a_notebooks_own_is_never_dropped_in_silence():
    path = str(WIND.example)
    assert parse_toml(input_text(WIND, {"archivo": path, "altura": "30 m"}))["altura"] == "30 m"
    named = {"In": [f"# Parameters\narchivo = {path!r}\n"], "archivo": path, "altura": "30 m"}
    with pytest.raises(InputError, match="altura: el cuaderno le da un valor"):
        input_text(WIND, named)
    with pytest.raises(InputError, match="falta este parámetro"):
        input_text(WIND, {"archivo": None})


@pytest.mark.parametrize(
    ("typed", "meaning"), [("false", False), ("No", False), (False, False), ("Sí", True), (True, True)]
)
def test_the_text_false_is_false(typed, meaning):
    assert Flag().read(typed) is meaning


@pytest.mark.parametrize(
    "template", [each for name, each in TEMPLATES.items() if name != "edificio"], ids=lambda each: each.name
)
def test_a_sheets_parameters_cell_lists_its_keys(template):
    cell = next(
        cell for cell in nbformat.read(template.notebook, 4).cells if "parameters" in cell.metadata.get("tags", ())
    )
    names = {}
    exec(cell.source, {}, names)
    assert names == dict.fromkeys(["archivo", "entrada", *template.input_model.model_fields])


def with_copy(tmp_path, edit):
    notebook = nbformat.read(WIND.notebook, 4)
    edit(notebook.cells)
    nbformat.write(notebook, tmp_path / "mío.ipynb")
    return constru("memoria", WIND.example, "--cuaderno", tmp_path / "mío.ipynb", "-o", tmp_path / "salida")


ADDED = """from constru_nb import Formula, check
fuerza = Formula("F = P * A", title="Fuerza en el rótulo", units={"F": "kN", "P": "Pa", "A": "m2"}, reference="Propia")
F = fuerza(P=memoria.result.values["P"], A="10 m2")
F
check("Perno a media celda", demand=F, capacity="2 kN", reference="Catálogo")
guardadas = [check("Soldadura nunca mostrada", demand=F, capacity="9 kN", reference="Catálogo")]"""
EARLY = 'from constru_nb import check\ncheck("Antes de todo", demand=1, capacity=2, reference="Propia")'


def test_added_text_formulas_and_checks_reach_the_pdf_and_the_verdict(tmp_path):
    def edit(cells):
        cells += [new_markdown_cell("## Mi rótulo\n\nTexto añadido."), new_code_cell(ADDED)]
        cells.insert(4, new_code_cell("propias = memoria.result.checks"))
        cells.insert(2, new_code_cell(EARLY))

    done = with_copy(tmp_path, edit)
    assert done.returncode == 1, done.stderr
    results = json.loads((tmp_path / "salida" / "resultados.json").read_bytes())
    assert [(each["id"], each["cumple"]) for each in results["verificaciones"]] == [
        ("antes_de_todo", True),
        ("perno_a_media_celda", False),
        ("soldadura_nunca_mostrada", True),
    ]
    pages = [flat(text) for text, _ in read_pages(tmp_path / "salida" / "memoria.pdf")]
    verdict = next(page for page in pages if "Verificaciones que rigen" in page)
    assert "No se satisface 1 de las 3" in verdict
    assert "Perno a media celda" in verdict
    assert all(
        words in " ".join(pages[-2:]) for words in ("Texto añadido", "Fuerza en el rótulo", "2,284 kN", "Soldadura")
    )


HIDDEN = """from constru_nb import calculate, check, show
check("Silenciada", demand=2, capacity=1, reference="x").shown_in("MKS")
for demanda in (3, 0.5):
    print(check("Impresa", demand=demanda, capacity=1, reference="x"))
show(calculate({"plantilla": "carga_viva", "uso": "biblioteca_estanterias", "altura_estanteria": "4 m"}), "calculo");"""


def test_no_way_of_making_a_check_keeps_it_out_of_the_verdict(tmp_path):
    assert with_copy(tmp_path, lambda cells: cells.append(new_code_cell(HIDDEN))).returncode == 1
    checks = json.loads((tmp_path / "salida" / "resultados.json").read_bytes())["verificaciones"]
    assert [(each["id"], each["cumple"]) for each in checks] == [
        ("silenciada", False),
        ("impresa", False),
        ("impresa", True),
        ("estanteria_altura", False),
    ]


def without(words):
    return lambda cells: cells.remove(next(cell for cell in cells if words in cell.source))


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda cells: cells.append(new_code_cell("x = 1 / 0")), "falló la celda «x = 1 / 0»"),
        (without('"veredicto"'), "veredicto"),
        (without("archivo = None"), "parameters"),
    ],
    ids=["error", "no verdict", "no parameters"],
)
def test_a_broken_copy_is_bad_input_and_writes_nothing(tmp_path, edit, words):
    done = with_copy(tmp_path, edit)
    assert (done.returncode, words in done.stderr, "Traceback" in done.stderr) == (2, True, False)
    assert not (tmp_path / "salida").exists()


def test_the_users_notebook_is_never_overwritten_by_the_memoria(tmp_path):
    (tmp_path / "memoria.ipynb").write_bytes(WIND.notebook.read_bytes())
    done = constru("memoria", WIND.example, "--cuaderno", tmp_path / "memoria.ipynb", "-o", tmp_path)
    assert (done.returncode, "sobrescribiría" in done.stderr) == (2, True)
