"""The firm's logo, title block and revisions."""

import io
import random

import pytest
from PIL import Image
from pypdf import PdfReader
from support.rendering import Rendering, example_text, page_texts, pages_past_the_margin
from support.runs import constru, flat

from constru_nb import InputError, calculate, example
from constru_nb.inputs.logo import load_logo
from constru_nb.report.pdf import to_pdf
from constru_nb.sheets.project import Project

HISTORY = [{"revision": 0, "descripcion": "Emisión"}, {"revision": "B", "descripcion": "Plintos | nuevos"}]
PROJECT = {"nombre": "Casa", "empresa": "Andes", "logo": "marca\\logo.jpg", "dibujado_por": "XY", "revisiones": HISTORY}


def project_file(folder, project=PROJECT, size=(900, 300)):
    (folder / "marca").mkdir(parents=True)
    Image.new("RGB", size, "navy").save(folder / "marca" / "logo.jpg")
    (folder / "casa.toml").write_text(example_text("carga_viva", proyecto=project), "utf-8")
    return folder / "casa.toml"


def test_the_command_finds_the_logo_beside_the_input_and_puts_it_on_every_page(tmp_path):
    done = constru("memoria", project_file(tmp_path / "obra $HOME"), "-o", tmp_path / "salida")
    assert (done.returncode, "Aviso" in done.stderr) == (0, False)
    pdf = (tmp_path / "salida" / "memoria.pdf").read_bytes()
    assert {len(page.images) for page in PdfReader(io.BytesIO(pdf)).pages} == {1}
    cover, *others = map(flat, page_texts(pdf))
    assert all(words in cover for words in ("Andes", "Dibujó Revisión XY B", "Plintos | nuevos"))
    assert all("Andes · Revisión B" in page for page in others)
    assert "Tabla 1. Resultados" in others[1]
    assert tmp_path.name not in (tmp_path / "salida" / "memoria.ipynb").read_text("utf-8")


def test_without_its_logo_a_memoria_warns_and_says_the_same(tmp_path, capsys):
    path = project_file(tmp_path)
    beside = Rendering(path=path)
    assert capsys.readouterr().err == ""
    elsewhere = Rendering(beside.record.input_text)
    assert "no se encontró el logotipo «marca/logo.jpg»" in capsys.readouterr().err
    assert (beside.document.logo is None, elsewhere.document.logo) == (False, None)
    assert (elsewhere.record, elsewhere.document.markdown.split()) == (beside.record, beside.document.markdown.split())


@pytest.mark.parametrize("size", [(3000, 30), (30, 3000)])
def test_the_fullest_cover_takes_one_page(tmp_path, size):
    words = "Construcciones del Valle " * 9
    project = dict.fromkeys(Project.model_fields, words[:60]) | {"nombre": words[:200], "empresa": words[:80]}
    history = [{"revision": number, "fecha": "2026-01-10", "descripcion": words[:100]} for number in range(8)]
    project |= {"logo": "marca/logo.jpg", "revision": 7, "revisiones": history}
    made = Rendering(path=project_file(tmp_path, project, size))
    pdf = to_pdf(made.document, made.record)
    assert "Calculada con" in page_texts(pdf)[0]
    assert pages_past_the_margin(pdf) == []


def test_a_broken_logo_stops_a_memoria_but_not_a_calculation(tmp_path):
    path = project_file(tmp_path)
    (tmp_path / "marca" / "logo.jpg").write_text("no es una imagen")
    assert calculate(path).passes
    done = constru("memoria", path, "-o", tmp_path / "salida")
    assert (done.returncode, "proyecto.logo" in done.stderr, "está dañada" in done.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("write", "words"),
    [
        (lambda path: path.mkdir(), "no es un archivo"),
        (lambda path: path.write_bytes(bytes(10_000_001)), "pasa de 10 MB"),
        (lambda path: Image.new("1", (7000, 7000)).save(path), "megapíxeles"),
        (lambda path: Image.new("L", (9, 9)).save(path, "GIF"), "no es una imagen PNG o JPEG"),
    ],
)
def test_a_bad_logo_is_refused(tmp_path, write, words):
    write(tmp_path / "logo.png")
    with pytest.raises(InputError, match=f"proyecto.logo: .*{words}"):
        load_logo("logo.png", tmp_path)


def test_a_logo_is_shrunk_and_keeps_its_shape_and_tone(tmp_path):
    def loaded(picture):
        picture.save(tmp_path / "logo.png")
        png = load_logo("logo.png", tmp_path)
        assert len(png) <= 60_000
        return Image.open(io.BytesIO(png)).convert("L")

    noise = loaded(Image.frombytes("L", (800, 400), random.Random(1).randbytes(320_000)))
    assert noise.width / noise.height == pytest.approx(2, rel=0.02)
    assert loaded(Image.new("RGBA", (9, 9), (0, 0, 0, 0))).getpixel((0, 0)) == 255
    assert loaded(Image.new("I;16", (9, 9), 32768)).getpixel((0, 0)) == 128


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"logo": "/logo.png"}, "logo: debe ser una ruta relativa"),
        ({"logo": "C:\\logo.png"}, "logo: debe ser una ruta relativa"),
        ({"logo": "logo.svg"}, "logo: debe ser una imagen PNG o JPEG"),
        ({"revision": "A"}, "revision: es «A», pero el historial termina en «B»"),
    ],
)
def test_a_bad_title_block_is_refused(change, words):
    with pytest.raises(InputError, match=f"proyecto.{words}"):
        calculate(example("viento") | {"proyecto": PROJECT | change})
