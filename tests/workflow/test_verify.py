"""One honest memoria of a beam that fails, and the ways in which it could be doctored."""

import base64
import io
import json
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import nbformat
import pdfplumber
import pypdf
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from PIL import Image, ImageDraw
from pypdf.annotations import FreeText
from pypdf.generic import ArrayObject, ContentStream, DictionaryObject, NameObject, NumberObject, RectangleObject

from constru_nb import InputError
from constru_nb.calc import numbers
from constru_nb.cli import main
from constru_nb.cli.verification import verification_lines
from constru_nb.figures.canvas import DPI
from constru_nb.inputs.logo import FOLDER_VARIABLE, load_logo
from constru_nb.registry import TEMPLATES
from constru_nb.report.document import read_notebook
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import RECORD_TYPE, Record
from constru_nb.workflow.received import extract_input, opened_input, read_memoria
from constru_nb.workflow.verify import compare, pages, verify
from constru_nb.workflow.verify.findings import Findings
from constru_nb.workflow.verify.recompute import recompute


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("honest")
    Image.new("RGB", (200, 80), "navy").save(folder / "logo.png")
    changes = ["h=30 cm", "detalle=resumen", "proyecto.nombre=Viga", "proyecto.logo=logo.png"]
    options = [word for change in changes for word in ("--con", change)]
    (folder / "viga.toml").write_bytes(TEMPLATES["viga"].example.read_bytes())
    assert main(["memoria", str(folder / "viga.toml"), "-o", str(folder), *options]) == 1
    (folder / "logo.png").write_text("Whoever opens this as a picture fails.")
    return folder


@pytest.fixture(scope="module")
def report(folder):
    """What the command prints for a file's content. Our side is computed and set only once."""
    ours = recompute(read_memoria(folder / "memoria.pdf").record)
    made = {}

    def set_once(document, record):
        key = document.logo, record.results["version"]
        return made.get(key) or made.setdefault(key, to_pdf(document, record))

    def report(content):
        (folder / "recibida").write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return "\n".join(verification_lines(compare(read_memoria(folder / "recibida"), ours)))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pages, "to_pdf", set_once)
        yield report


@pytest.fixture
def notebook(folder):
    return nbformat.read(folder / "memoria.ipynb", 4)


def cell(notebook, words):
    return next(each for each in notebook.cells if words in each.source)


def shown(notebook, kind, chapter=""):
    outputs = (output for each in notebook.cells if chapter in each.source for output in each.get("outputs", ()))
    return next(output.data for output in outputs if kind in output.get("data", ()))


def retype(notebook, old, new, chapter="veredicto"):
    data = shown(notebook, "text/markdown", chapter)
    assert old in data["text/markdown"]
    data["text/markdown"] = data["text/markdown"].replace(old, new, 1)


def edit_record(notebook, edit):
    data = shown(notebook, RECORD_TYPE)
    record = json.loads(data[RECORD_TYPE])
    edit(record)
    data[RECORD_TYPE] = json.dumps(record)


def repaint(notebook, paint):
    data, png = shown(notebook, "image/png", "calculo"), io.BytesIO()
    paint(Image.open(io.BytesIO(base64.b64decode(data["image/png"]))).convert("RGB")).save(png, "PNG", dpi=(DPI, DPI))
    data["image/png"] = base64.b64encode(png.getvalue()).decode()


def labelled(picture):
    ImageDraw.Draw(picture).text((5, 5), "18", "black", font_size=18)
    return picture


def mirrored(picture):
    return picture.transpose(Image.Transpose.FLIP_LEFT_RIGHT)


def test_an_honest_memoria_is_faithful_though_its_design_fails(folder, report, tmp_path, capsys, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(folder))  # where the logo would be sought
    assert report((folder / "memoria.ipynb").read_bytes()).startswith("FIEL")
    assert main(["verificar", str(folder / "memoria.pdf"), "--extraer", str(tmp_path)]) == 0
    assert "El diseño, recalculado, NO CUMPLE" in capsys.readouterr().out
    extracted = (tmp_path / "entrada.toml").read_text("utf-8")
    assert 'h = "30 cm"' in extracted
    assert "# positivo: tracción abajo" in extracted
    with pytest.raises(InputError, match="no se sobrescribe"):
        extract_input(read_memoria(folder / "memoria.pdf"), tmp_path)


def test_the_received_code_is_never_run(notebook, tmp_path, capsys):
    attack = f"open({str(tmp_path / 'ejecutado')!r}, 'w')"
    notebook.cells.append(new_code_cell(attack))
    cell(notebook, "# Parameters").source += f"archivo = {attack}\n"
    nbformat.write(notebook, tmp_path / "memoria.ipynb")
    assert main(["verificar", str(tmp_path / "memoria.ipynb")]) == 1
    said = capsys.readouterr().out
    assert f"Celda {len(notebook.cells)}: no es de la plantilla" in said
    assert "Celda 3: tiene algo más que los parámetros" in said
    assert not (tmp_path / "ejecutado").exists()


def test_a_path_is_shut_only_while_a_memoria_is_open(folder):
    with opened_input(folder / "memoria.ipynb", ["h=50 cm"]) as source:
        assert source.job().run().passes
        assert load_logo("logo.png", folder) is None
    with pytest.raises(InputError, match="no es una imagen"):
        load_logo("logo.png", folder)


def first_check(record):
    return record["resultados"]["verificaciones"][0]


DOCTORED_NOTEBOOKS = {
    "dice «CUMPLE» y debe decir «NO CUMPLE»": lambda n: retype(n, "**NO CUMPLE**", "**CUMPLE**"),
    "dice «9,4» y debe decir «9,5»": lambda n: retype(n, "9,5", "9,4"),
    "cambió la forma de mostrarlo": lambda n: retype(n, "<div", "<div hidden"),
    "contenido de otra clase": lambda n: shown(n, "text/markdown", "veredicto").update({"text/html": "CUMPLE"}),
    "sus salidas no son": lambda n: cell(n, "no_verificado").outputs.clear(),
    "no es de la plantilla: «Aprobado.»": lambda n: n.cells.insert(6, new_markdown_cell("Aprobado.")),
    "Falta una celda": lambda n: n.cells.remove(cell(n, "no_verificado")),
    "texto editado": lambda n: cell(n, "## Datos").update(source="## Datos revisados"),
    "su código no es": lambda n: cell(n, "Memoria(").update(source="memoria = None"),
    "etiquetas («solo-cuaderno»)": lambda n: cell(n, "veredicto").metadata.update(tags=["solo-cuaderno"]),
    "está plegada": lambda n: cell(n, "veredicto").metadata.update(jupyter={"outputs_hidden": True}),
    "no son los datos que guarda: h": lambda n: n.cells[2].update(source=n.cells[2].source + 'h = "50 cm"'),
    "figura 1: la figura no es": lambda n: repaint(n, mirrored),
    "la figura no es la que resulta": lambda n: repaint(n, labelled),
    "Veredicto: dice CUMPLE; al": lambda n: edit_record(n, lambda r: r["resultados"].update(cumple=True)),
    "demanda: dice 1 ": lambda n: edit_record(n, lambda r: first_check(r).update(demanda=1)),
    "falta en la memoria": lambda n: edit_record(n, lambda r: r["resultados"]["verificaciones"].pop()),
    "Archivo «../x»": lambda n: edit_record(n, lambda r: r["archivos"].update({"../x": "1"})),
    "Se cambió el título": lambda n: edit_record(n, lambda r: r.pop("resumen")),
}


@pytest.mark.parametrize("words", DOCTORED_NOTEBOOKS)
def test_a_doctored_notebook_is_named(report, notebook, words):
    DOCTORED_NOTEBOOKS[words](notebook)
    said = report(notebook)
    assert said.startswith("NO ES FIEL")
    assert words in said


@pytest.mark.parametrize(("factor", "headline"), [(1 + 1e-9, "FIEL"), (1 + 1e-5, "NO ES FIEL")])
def test_another_machine_may_differ_by_noise_only(report, notebook, factor, headline):
    edit_record(notebook, lambda r: first_check(r).update(capacidad=first_check(r)["capacidad"] * factor))
    assert report(notebook).startswith(headline)


def test_a_last_digit_may_differ_only_at_a_tie(monkeypatch):
    monkeypatch.setattr(numbers, "ties", set())
    numbers.fixed(0.625, 2), numbers.fixed(0.7349, 2)
    assert numbers.ties == {("0.62", "0.63")}
    findings = Findings(frozenset([frozenset([Decimal("0.62"), Decimal("0.63")])]))
    assert findings.agree("razón 0,63 y 3×10⁻¹⁵", "razón 0,62 y 0")
    assert not any(findings.agree(said, "razón 0,62") for said in ("razón 0,61", "razón −0,63", "razón 0,62 y"))


def test_plain_papermill_and_jupyter_leave_it_faithful(report, notebook):
    cell(notebook, "# Parameters").source = '# Parameters\narchivo = "no/existe.toml"\nh = "30 cm"\n'
    notebook.cells[1].source = notebook.cells[1].source.replace("archivo = None", 'archivo = "viga.toml"')
    notebook.cells.append(new_code_cell(""))
    assert report(notebook).startswith("FIEL")


def test_another_version_is_reported_with_what_moved_and_excuses_nothing(report, notebook):
    retype(notebook, f"CONSTRU {Record.in_notebook(notebook)[0].results['version']}", "CONSTRU 0.0.9", "portada")
    edit_record(notebook, lambda r: r["resultados"].update(version="0.0.9"))
    assert report(notebook).startswith("FIEL")
    edit_record(notebook, lambda r: r["resultados"]["valores"]["d"].update(valor=7))
    said = report(notebook)
    assert said.startswith("NO SE PUEDE CONFIRMAR")
    assert "CONSTRU 0.0.9" in said
    assert "Valor d: dice 7 " in said


def test_an_input_that_is_refused_is_not_faithful(folder):
    received = read_memoria(folder / "memoria.pdf")
    verification = verify(replace(received, record=replace(received.record, input_text='plantilla = "viga"')))
    assert not verification.is_faithful
    assert "falta este dato" in verification.results[0]


def saved(writer):
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def test_other_pages_under_these_attachments(report, notebook):
    record = Record.in_notebook(notebook)[0]
    retype(notebook, "9,5", "9,4")
    repaint(notebook, mirrored)
    said = report(to_pdf(read_notebook(notebook, Path()), record))
    assert "Página 3: dice «9,4» y debe decir «9,5», en «Flexión en vigas" in said
    assert "la figura no es" in said
    retype(notebook, "| **NO CUMPLE**", "| **CUMPLE**")
    said = report(to_pdf(read_notebook(notebook, Path()), record))
    assert "Página 3: dice «CUMPLE» y debe decir «NO CUMPLE»" in said


def draw(writer, operators):
    page = writer.pages[2]
    content = ContentStream(None, writer)
    content.set_data(b"q " + operators(page.get_contents().get_data()) + b" Q")
    page.replace_contents(content)


def paste_picture(writer):
    picture = io.BytesIO()
    Image.new("RGB", (200, 40), "white").save(picture, "PDF")
    writer.pages[2].merge_translated_page(pypdf.PdfReader(picture).pages[0], 60, 700)


def table(**entries):
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def sign(writer, page, box):
    value = table(ByteRange=ArrayObject([NumberObject(0)] * 4))
    widget = table(Subtype=NameObject("/Widget"), FT=NameObject("/Sig"), Rect=RectangleObject(box), V=value)
    writer.add_annotation(page % len(writer.pages), widget)


def change_attachment(writer):
    stream = next(each for each in writer.attachment_list if each.name == "resultados.json").pdf_object["/EF"]["/F"]
    stream.set_data(stream.get_data().replace(b'"cumple": false', b'"cumple": true'))


DOCTORED_PDFS = {
    "Falta la página 3": lambda w: w.remove_page(2),
    "Página 4: sobra": lambda w: w.insert_blank_page(index=3),
    "Página 3: se le añadió": paste_picture,
    "Página 3: no se ve como debe": lambda w: draw(w, lambda old: old.replace(b" scn", b" scn 1 g")),
    "que dice «Aprobado»": lambda w: w.add_annotation(2, FreeText(text="Aprobado", rect=(60, 600, 300, 700))),
    "Página 3: una firma digital tapa": lambda w: sign(w, 2, (60, 600, 300, 760)),
    "veredicto: dice CUMPLE; al recalcular, NO CUMPLE": change_attachment,
    "adjunto que no es de CONSTRU: «../fuera.csv»": lambda w: w.add_attachment("../fuera.csv", b"x"),
    "capas, formularios o programas": lambda w: w.root_object.update(
        table(OpenAction=table(S=NameObject("/JavaScript")))
    ),
}


@pytest.mark.parametrize("words", DOCTORED_PDFS)
def test_a_doctored_pdf_is_named(folder, report, words):
    writer = pypdf.PdfWriter(clone_from=folder / "memoria.pdf")
    DOCTORED_PDFS[words](writer)
    said = report(saved(writer))
    assert said.startswith("NO ES FIEL")
    assert words in said


def test_a_signature_on_its_own_block_leaves_it_faithful(folder, report):
    with pdfplumber.open(folder / "memoria.pdf") as document:
        last = document.pages[-1]
        level = last.height - last.search("Firma")[-1]["top"]
    writer = pypdf.PdfWriter(folder / "memoria.pdf", incremental=True)
    sign(writer, -1, (60, level - 40, 260, level + 50))
    said = report(saved(writer))
    assert said.startswith("FIEL")
    assert "lleva una firma digital" in said


def test_embedded_names_never_leave_the_folder(folder, notebook, tmp_path):
    writer = pypdf.PdfWriter(clone_from=folder / "memoria.pdf")
    writer.add_attachment("../fuera.csv", b"x")
    writer.write(tmp_path / "m.pdf")
    extract_input(read_memoria(tmp_path / "m.pdf"), tmp_path / "datos")
    assert {each.name for each in tmp_path.rglob("*")} == {"m.pdf", "datos", "entrada.toml"}
    edit_record(notebook, lambda r: r.update(vinculados={"../fuera.csv": "x"}))
    nbformat.write(notebook, tmp_path / "m.ipynb")
    with pytest.raises(InputError, match="no es una memoria"):
        read_memoria(tmp_path / "m.ipynb")


@pytest.mark.parametrize("order", ["calcular", "memoria"])
def test_tables_missing_from_a_memoria_are_not_sought_on_the_disk(notebook, tmp_path, monkeypatch, capsys, order):
    template = TEMPLATES["modelo_externo"]
    for name, content in template.linked_examples().items():
        (tmp_path / name).write_bytes(content)
    edit_record(notebook, lambda r: r.update(entrada=template.example.read_text("utf-8")))
    nbformat.write(notebook, tmp_path / "m.ipynb")
    monkeypatch.chdir(tmp_path)
    assert main([order, "m.ipynb"]) == 2
    assert "acompañar a los datos" in capsys.readouterr().err


def blank_pdf(**attachments):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    for name, content in attachments.items():
        writer.add_attachment(name, content)
    return saved(writer)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "no es una memoria"),
        (b"%PDF-1.7\nroto", "dañado"),
        (b'{"a":' * 9999, "dañado"),
        (TEMPLATES["viga"].notebook.read_bytes(), "no se ejecutó"),
        (blank_pdf(), "pida el PDF original"),
        (blank_pdf(tabla=b"0" * 2000), "pasan de"),
    ],
    ids=["empty", "broken", "nested", "template", "printed", "large"],
)
def test_a_file_that_is_not_ours_exits_with_2(tmp_path, capsys, monkeypatch, content, words):
    monkeypatch.setattr("constru_nb.workflow.received._LARGEST_UNPACKED", 1000)
    (tmp_path / "memoria.pdf").write_bytes(content)
    assert main(["verificar", str(tmp_path / "memoria.pdf")]) == 2
    assert words in capsys.readouterr().err
