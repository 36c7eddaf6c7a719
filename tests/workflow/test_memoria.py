"""The main job, run as a user runs it."""

import json
import os
import re

import nbformat
import pypdf
import pytest
from support.buildings import house, storey, write
from support.runs import AWKWARD_NAME, constru, flat, read_pages

from constru_nb import calculate

DATA = house(proyecto={"nombre": AWKWARD_NAME, "propietario": "1. - # x"}, unidades="MKS")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """With braces and accents in the paths, and a "python3" kernel that is not this interpreter."""
    home = tmp_path_factory.mktemp("obra") / "cálculo {x} 1"
    decoy = home / "kernels" / "python3"
    decoy.mkdir(parents=True)
    (decoy / "kernel.json").write_text(json.dumps({"argv": ["no-existe"], "language": "python", "display_name": "x"}))
    source = write(home / "casa {a}.toml", DATA)
    done = constru("memoria", source, "-o", home / "salida {b}", env=os.environ | {"JUPYTER_PATH": str(home)})
    assert done.returncode == 0, done.stderr
    return home / "salida {b}", source, done


@pytest.fixture(scope="module")
def pages(run):
    return read_pages(run[0] / "memoria.pdf")


def test_it_writes_three_files_and_shows_progress(run):
    folder, _, done = run
    assert sorted(path.name for path in folder.iterdir()) == ["memoria.ipynb", "memoria.pdf", "resultados.json"]
    assert done.stdout.startswith("CUMPLE")
    assert "celdas" in done.stderr


def test_the_results_are_those_of_the_calculation_without_a_kernel(run):
    written, expected = json.loads((run[0] / "resultados.json").read_text("utf-8")), calculate(DATA).to_json()
    assert written["valores"]["Vx"] == {"valor": pytest.approx(expected["valores"]["Vx"]["valor"]), "unidad": "kN"}
    assert [c["razon"] for c in written["verificaciones"]] == pytest.approx(
        [c["razon"] for c in expected["verificaciones"]]
    )


def test_the_notebook_is_executed_and_names_no_path(run):
    text = (run[0] / "memoria.ipynb").read_text("utf-8")
    notebook = nbformat.reads(text, 4)
    nbformat.validate(notebook)
    assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code")
    assert run[0].parent.parent.name not in text


def test_the_verdict_and_the_checklist_link_to_checks_that_the_notebook_prints(run):
    cells = nbformat.read(run[0] / "memoria.ipynb", 4).cells
    shown = [
        (output.metadata.get("constru", {}).get("capitulo"), output.data.get("text/markdown", ""))
        for cell in cells
        for output in cell.get("outputs", ())
    ]
    anchors = [name for _, text in shown for name in re.findall(r' id="([^"]+)"', text)]
    assert len(anchors) == len(set(anchors))
    for chapter in ("veredicto", "lista_de_verificacion", "conclusiones"):
        rows = [line for line in dict(shown)[chapter].splitlines() if line.startswith("|") and "CUMPLE" in line]
        assert len(rows) > 10
        assert all(re.search(r"\]\(#([\w-]+)\)", row)[1] in anchors for row in rows)


def test_the_pdf_is_a4_under_2_mb_and_carries_its_input(run):
    folder, source, _ = run
    reader = pypdf.PdfReader(folder / "memoria.pdf")
    assert (folder / "memoria.pdf").stat().st_size < 2_000_000
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in reader.pages} == {(595, 842)}
    assert reader.attachments["entrada.toml"][0].decode() == source.read_text("utf-8")
    assert sum(len(page.images) for page in reader.pages) == 11


def test_the_users_text_stays_text_on_the_cover_and_in_every_header(pages):
    assert AWKWARD_NAME.replace(" ", "") in "".join(pages[0][0].split())
    assert "1. - # x" in pages[0][0]
    for number, (text, _) in enumerate(pages[1:], 2):
        assert AWKWARD_NAME in flat(text)
        assert f"Página {number} de {len(pages)}" in text


def test_the_chapters_come_in_the_customary_order(pages):
    chapters = "Resumen Descripción Normas Materiales Cargas Sismo Modelo Respuesta Losas Vigas Columnas Nudos"
    closing = "Cimentación Lista Especificaciones Planilla Conclusiones Lo Referencias Responsabilidad"
    expected = [*chapters.split(), *closing.split()]
    assert re.findall(r"^\d+ (\w+)", pages[1][0], re.MULTILINE)[: len(expected)] == expected


def test_nothing_crosses_a_margin_and_no_code_or_markup_shows(pages):
    assert [spill for _, spill in pages if spill] == []
    body = " ".join(flat(text).replace(AWKWARD_NAME, "") for text, _ in pages[1:])
    assert not re.findall(r"memoria\.show|import |\\[a-z]+|<div|\$|\*\*|\bnan\b|\b(?:the|and|Table|Figure)\b", body)


def test_a_failing_tall_building_still_gets_everything_with_a_one_page_verdict(tmp_path):
    weak = {"columnas": "25x25 cm", "vigas": "20x25 cm", "peso_sismico": "400 kN"}
    data = house(
        storeys=[storey()] * 12, every_storey=weak, materiales={"fc": "18 MPa"}, sitio={"q_admisible": "50 kPa"}
    )
    done = constru("memoria", write(tmp_path / "a.toml", data), "-o", tmp_path)
    assert done.returncode == 1, done.stderr
    assert "\nQué falla y qué cambiar está en el resumen" in done.stdout
    assert "\nAviso: El peso sísmico dado" in done.stdout
    assert json.loads((tmp_path / "resultados.json").read_text("utf-8"))["cumple"] is False
    assert (tmp_path / "memoria.pdf").stat().st_size < 2_000_000
    pages = read_pages(tmp_path / "memoria.pdf")
    assert all(words in pages[2][0] for words in ("NO CUMPLE", "Qué falla", "Avisos"))
    assert "2 Descripción y alcance" in pages[3][0]
    assert [spill for _, spill in pages if spill] == []


def test_bad_input_leaves_earlier_outputs_untouched(run, tmp_path):
    before = {path: path.read_bytes() for path in run[0].iterdir()}
    done = constru("memoria", write(tmp_path / "a.toml", house(materiales={"fc": 240})), "-o", run[0])
    assert (done.returncode, done.stdout) == (2, "")
    assert "materiales.fc: falta la unidad" in done.stderr
    assert {path: path.read_bytes() for path in run[0].iterdir()} == before
