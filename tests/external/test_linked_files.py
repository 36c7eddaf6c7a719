"""Where the tables are found, and what a memoria keeps of them."""

import io
from pathlib import Path
from unittest.mock import patch

import pytest
from pypdf import PdfReader
from support.buildings import write
from support.etabs import LICENCE, PROGRAM_CONTROL, REACTIONS, as_xlsx
from support.rendering import Rendering

from constru_nb import InputError, calculate, example, form
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import TEMPLATES, Job
from constru_nb.report.parameters import input_files
from constru_nb.report.pdf import to_pdf
from constru_nb.workflow.kernel import NotebookError
from constru_nb.workflow.memoria import write_memoria
from constru_nb.workflow.workspace import prepare

TEMPLATE = TEMPLATES["modelo_externo"]
(TABLES,) = TEMPLATE.example_files
ONLY_DEAD = example("modelo_externo") | {"tablas": ["del modelo\\tablas.xlsx"], "casos": {"D": ["Dead"]}}


@pytest.fixture
def source(tmp_path):
    (tmp_path / "del modelo").mkdir()
    (tmp_path / "del modelo" / "tablas.xlsx").write_bytes(as_xlsx(PROGRAM_CONTROL, REACTIONS))
    return write(tmp_path / "obra.toml", ONLY_DEAD)


def test_a_pdf_holds_the_rows_used_and_repeats_with_no_file(source):
    made = Rendering(path=source)
    attached = PdfReader(io.BytesIO(to_pdf(made.document, made.record))).attachments
    copy = attached["tablas.csv"][0].decode()
    assert {"tablas.csv": copy} == made.record.linked
    assert LICENCE not in copy + made.record.dumps()
    assert copy.count("Sismo X") == 1  # of its three rows, one stays to tell that it was left out
    job = Job.of(parse_toml(attached["entrada.toml"][0].decode()), {"tablas.csv": copy})
    with patch.object(Path, "open", side_effect=AssertionError), patch.object(Path, "stat", side_effect=AssertionError):
        again = job.run()
    assert again.to_json() == made.result.to_json() == calculate(source).to_json()


def test_a_missing_copy_is_not_looked_for_on_disk(source, monkeypatch):
    monkeypatch.chdir(source.parent)
    assert calculate(ONLY_DEAD).values["reaccion_D"].value == pytest.approx(130.25)
    with pytest.raises(InputError, match="falta esta copia"):
        Job.of(ONLY_DEAD, {}).run()


def test_a_file_never_borrows_the_shipped_tables(tmp_path):
    with pytest.raises(InputError, match=r"tablas\[1\]: no se encuentra"):
        calculate(write(tmp_path / "obra.toml", example("modelo_externo")))
    assert "tablas[1]" in form("modelo_externo", tmp_path / "obra.toml")._status.value


def test_a_fault_that_only_the_calculation_finds_is_bad_input_and_no_crash(source):
    write(source, ONLY_DEAD | {"secciones": [{"etiquetas": ["77"], "apoyo": "30x30 cm"}]})
    failing = patch("constru_nb.workflow.kernel.execute", side_effect=NotebookError)
    with failing, pytest.raises(InputError, match="«77»"):
        write_memoria(source, source.parent / "salida")


def test_copies_only_go_with_a_text():
    assert input_files({"entrada": "x", "vinculados": {"a": "b"}}) == {"a": "b"}
    with pytest.raises(InputError, match="vinculados"):
        input_files({"archivo": "x.toml", "vinculados": {"a": "b"}})


def test_the_form_reads_beside_its_file_and_saves_the_example_with_its_tables(source, tmp_path):
    assert form("modelo_externo", source)._chapters.result.values["apoyos"].value == 1
    shown = form("modelo_externo")
    shown._files.name.value = str(tmp_path / "nueva" / "casa")
    shown._files.save()
    assert (tmp_path / "nueva" / TABLES).read_bytes() == TEMPLATE.linked_examples()[TABLES]


def test_the_lab_gets_the_tables(tmp_path):
    prepare(tmp_path)
    assert (tmp_path / "ejemplos" / TABLES).read_bytes() == TEMPLATE.linked_examples()[TABLES]


def test_tables_with_headers_and_no_rows_are_refused(tmp_path):
    (tmp_path / "vacias.csv").write_text(
        "\n".join(TEMPLATE.example.with_name(TABLES).read_text("utf-8").splitlines()[:3]), "utf-8"
    )
    with pytest.raises(InputError, match="tablas: no traen ninguna fila"):
        calculate(write(tmp_path / "obra.toml", ONLY_DEAD | {"tablas": ["vacias.csv"]}))
