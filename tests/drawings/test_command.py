import os
from types import SimpleNamespace

import openpyxl
import pypdf
import pytest
from PIL import Image
from support.buildings import write
from support.drawings import dxf_texts, pdf_texts, read_dxf

from constru_nb.cli import main
from constru_nb.forms.files import FileBar
from constru_nb.registry import example

STAMP = "NO CUMPLE: no apto para construcción"
FILES = ["planilla.xlsx", "planos.dxf", "planos.pdf"]


def hut(**storey):
    data = example("edificio")
    data["estructura"] |= {"luces_x": ["3 m"], "luces_y": ["3 m"]}
    data["pisos"] = [data["pisos"][-1] | storey]
    return data


def planos(folder, data):
    return main(["planos", str(write(folder / "a.toml", data)), "-o", str(folder / "salida")])


def test_it_writes_three_files_with_the_firms_title_block(tmp_path):
    Image.new("RGB", (90, 30), "navy").save(tmp_path / "logo.png")
    data = hut()
    del data["estructura"]["cadenas"]
    data["proyecto"] |= {"empresa": "Estructuras Ñ", "logo": "logo.png", "revision": "B"}
    assert planos(tmp_path, data) == 0
    out = tmp_path / "salida"
    assert sorted(os.listdir(out)) == [".origen-de-los-planos.json", *FILES]
    pages, document = pdf_texts((out / "planos.pdf").read_bytes()), read_dxf((out / "planos.dxf").read_bytes())
    for number, page in enumerate(pages, 1):
        for texts in (page, dxf_texts(document.layout(f"E-{number}"))):
            assert all(each in texts for each in ("Estructuras Ñ", "Revisión B", f"E-{number} de {len(pages)}"))
        assert "NO CUMPLE" not in page
    assert "FALTAN LAS CADENAS" in "".join(pages)
    assert all(len(page.images) == 1 for page in pypdf.PdfReader(out / "planos.pdf").pages)
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    used = {entity.dxf.layer for entity in document.modelspace()}
    assert {"EJES", "COLUMNAS", "VIGAS", "CIMIENTOS", "ACERO", "COTAS", "TEXTOS"} <= used
    assert all(name != "0" and name in document.layers for name in used)
    assert openpyxl.load_workbook(out / "planilla.xlsx").sheetnames


def test_a_failing_design_is_drawn_and_stamped_on_every_sheet(tmp_path):
    data = hut(columnas="20x20 cm")
    del data["sitio"]["q_admisible"]
    assert planos(tmp_path, data) == 1
    pages = pdf_texts((tmp_path / "salida/planos.pdf").read_bytes())
    document = read_dxf((tmp_path / "salida/planos.dxf").read_bytes())
    assert all(STAMP in page for page in pages)
    assert all(STAMP in dxf_texts(document.layout(f"E-{number + 1}")) for number in range(len(pages)))
    assert all(each in "".join(pages) for each in ("Lo que no cumple", "NO ESTÁ DISEÑADA", "20×20 NO CUMPLE"))


def test_a_template_with_no_drawings_is_refused(tmp_path, capsys):
    assert planos(tmp_path, example("viento")) == 2
    assert "«viento» no tiene planos" in capsys.readouterr().err
    assert not (tmp_path / "salida").exists()


def test_a_file_that_is_open_elsewhere_leaves_all_three_as_they_were(tmp_path, monkeypatch, capsys):
    out, replace = tmp_path / "salida", os.replace
    out.mkdir()
    for name in FILES:
        (out / name).write_text("anterior")

    def locked(source, target):
        if target == out / "planilla.xlsx":
            raise PermissionError(13, "locked")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    assert planos(tmp_path, hut()) == 2
    assert "abierto en otro programa" in capsys.readouterr().err
    assert {path.name: path.read_text() for path in out.iterdir()} == dict.fromkeys(FILES, "anterior")


@pytest.mark.parametrize("name", FILES)
def test_the_input_is_never_overwritten(tmp_path, capsys, name):
    assert main(["planos", str(write(tmp_path / name, hut())), "-o", str(tmp_path)]) == 2
    assert ("no es una memoria" if name.endswith(".pdf") else "sobrescribiría") in capsys.readouterr().err


def test_the_forms_button_writes_the_drawings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = write(tmp_path / "a.toml", hut()).read_text(encoding="utf-8")
    bar = FileBar(SimpleNamespace(text=lambda: text), "casa.toml", has_drawings=True)
    assert bar.draw in bar.widget.children[0].children
    bar.draw.click()
    assert sorted(os.listdir(tmp_path / "salida/casa")) == [".origen-de-los-planos.json", *FILES]
