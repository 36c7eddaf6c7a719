import os
import shutil
import subprocess
from types import SimpleNamespace

import docx
import nbformat
import pytest
from support.runs import constru, flat, read_pages

from constru_nb import InputError
from constru_nb.cli import main
from constru_nb.forms.files import FileBar
from constru_nb.registry import TEMPLATES
from constru_nb.report.formats import PDF, WORD, formats_named
from constru_nb.report.pandoc import ExportError
from constru_nb.workflow.outputs import write_together

SOURCE = TEMPLATES["viento"].example


@pytest.fixture(scope="module")
def first_run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formatos")
    done = constru("memoria", SOURCE, "-o", folder, "--formato", "DOCX, pdf")
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture
def folder(first_run, tmp_path, monkeypatch):
    """A copy of that run's folder. Further runs get its notebook, with no kernel."""
    notebook = nbformat.read(first_run / "memoria.ipynb", 4)
    monkeypatch.setattr("constru_nb.workflow.kernel.execute", lambda *_, **__: notebook)
    return shutil.copytree(first_run, tmp_path / "salida")


def again(folder, formats):
    return main(["memoria", str(SOURCE), "-o", str(folder), "--formato", formats])


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_formats_are_named_in_any_case_and_order():
    assert formats_named(" Docx,PDF,pdf,") == (PDF, WORD)


@pytest.mark.parametrize(("text", "words"), [("pdf,word", "no existe «word»"), (" ,", "está vacío")])
def test_an_unknown_format_is_refused_before_anything_is_written(tmp_path, capsys, text, words):
    assert again(tmp_path / "salida", text) == 2
    assert f"--formato: {words}; escriba pdf, docx o html" in capsys.readouterr().err
    assert not (tmp_path / "salida").exists()


def test_word_has_the_chapters_and_captions_of_the_pdf(first_run):
    printed = flat(" ".join(text for text, _ in read_pages(first_run / "memoria.pdf")))
    paragraphs = docx.Document(first_run / "memoria.docx").paragraphs
    chapters = [p.text for p in paragraphs if p.style.name == "Heading 1"]
    captions = [flat(p.text) for p in paragraphs if p.style.name.endswith("Caption")]
    assert chapters[-1] == "Responsabilidad"
    assert captions
    assert all(f"{number} {title}" in printed for number, title in enumerate(chapters, 1))
    assert all(caption in printed for caption in captions)


def test_a_document_of_other_results_is_set_aside(folder, capsys):
    (folder / "resultados.json").write_text("{}")
    earlier = (folder / "memoria.docx").read_bytes()
    assert again(folder, "pdf") == 0
    (kept,) = (folder / "anteriores").iterdir()
    assert (kept.read_bytes(), kept.suffix, (folder / "memoria.docx").exists()) == (earlier, ".docx", False)
    assert str(kept) in capsys.readouterr().out


def test_a_document_of_the_same_results_with_other_text_is_set_aside(folder):
    notebook = nbformat.read(folder / "memoria.ipynb", 4)
    notebook.cells.append(nbformat.v4.new_markdown_cell("Un capítulo más."))
    nbformat.write(notebook, folder / "memoria.ipynb")
    assert again(folder, "docx") == 0
    assert [path.suffix for path in (folder / "anteriores").iterdir()] == [".pdf"]


def test_a_repeated_run_leaves_the_other_formats_in_place(folder):
    names = set(contents(folder))
    assert again(folder, "docx") == 0
    assert set(contents(folder)) == names


def test_a_word_file_that_the_user_edited_is_never_overwritten(folder):
    edited = docx.Document(folder / "memoria.docx")
    edited.add_paragraph("Mi nota")
    edited.save(folder / "memoria.docx")
    assert again(folder, "docx") == 0
    (kept,) = (folder / "anteriores").iterdir()
    assert docx.Document(kept).paragraphs[-1].text == "Mi nota"
    assert docx.Document(folder / "memoria.docx").paragraphs[-1].text != "Mi nota"


def test_if_one_format_fails_nothing_changes(folder, monkeypatch):
    def fail(*_):
        raise ExportError

    monkeypatch.setattr("constru_nb.report.word.to_docx", fail)
    (folder / "memoria.pdf").write_text("anterior")
    before = contents(folder)
    assert again(folder, "pdf,docx") == 3
    assert contents(folder) == before


def test_a_failed_write_brings_back_what_was_set_aside(tmp_path, monkeypatch):
    def replace(source, target, replace=os.replace):
        if target.name == "b":
            raise PermissionError(13, "")
        replace(source, target)

    before = {"a": b"1", "viejo": b"2"}
    write_together(tmp_path, before)
    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(InputError, match="No se cambió"):
        write_together(tmp_path, {"a": b"3", "b": b"4"}, set_aside=["a", "viejo"])
    assert contents(tmp_path) == before


def test_files_of_one_date_do_not_replace_each_other(tmp_path):
    for content in (b"1", b"2"):
        (tmp_path / "a.pdf").write_bytes(content)
        os.utime(tmp_path / "a.pdf", (1e9, 1e9))
        write_together(tmp_path, {}, set_aside=["a.pdf"])
    assert sorted(contents(tmp_path).values()) == [b"1", b"2"]


def test_the_form_asks_for_the_formats_that_are_ticked(tmp_path, monkeypatch):
    commands = []

    def run(command, **_):
        commands.append(command)
        return subprocess.CompletedProcess(command, 0, "", "")

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(subprocess, "run", run)
    bar = FileBar(SimpleNamespace(text=lambda: ""), "casa.toml")
    bar.formats[WORD].value = True
    bar.make_memoria()
    assert commands[0][commands[0].index("--formato") + 1] == "pdf,docx"
    bar.formats[PDF].value = bar.formats[WORD].value = False
    with pytest.raises(InputError, match="marque PDF, Word o HTML"):
        bar.make_memoria()
