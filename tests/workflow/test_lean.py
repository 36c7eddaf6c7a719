"""The shortcuts that make a memoria quick must leave a notebook's behaviour as it was."""

import importlib
import sys
from collections import Counter

import nbformat
import pytest

from constru_nb import example
from constru_nb.registry import Job
from constru_nb.report.annex import with_annex
from constru_nb.report.chapters import Chapters
from constru_nb.workflow.kernel import execute
from constru_nb.workflow.lean import as_if_not_installed


def test_a_hidden_package_comes_back(tmp_path, monkeypatch):
    (tmp_path / "opcional.py").write_text("VALUE = 3")
    monkeypatch.syspath_prepend(tmp_path)
    with as_if_not_installed("opcional"), pytest.raises(ImportError):
        importlib.import_module("opcional")
    loaded = importlib.import_module("opcional")
    with as_if_not_installed("opcional"):
        assert importlib.import_module("opcional") is loaded
    assert sys.modules.pop("opcional").VALUE == 3


def test_a_notebook_imports_from_its_folder_and_its_unclosed_file_is_saved(tmp_path):
    (tmp_path / "propio.py").write_text("TEXT = 'hecho'")
    (tmp_path / "zmq.py").write_text("raise SystemExit")  # must not replace what the kernel starts with
    source = "import propio\nfile = open('nota.txt', 'w')\nloop = [file]\nloop.append(loop)\nfile.write(propio.TEXT)"
    execute(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)]), {}, tmp_path, progress=False)
    assert (tmp_path / "nota.txt").read_text() == "hecho"


def test_a_chapter_is_built_only_when_read_and_only_once(monkeypatch):
    built = Counter()
    own = {name: lambda _, name=name: built.update([name]) or () for name in ("uno", "dos")}
    monkeypatch.setattr("constru_nb.report.sheets.PLAIN", with_annex(own, lambda _: {}))
    chapters = Chapters(Job.of(example("cubierta")))
    list(chapters.blocks("uno"))
    assert built == {"uno": 1}
    for name in ("dos", "otras_verificaciones", "referencias", "notacion"):
        list(chapters.blocks(name))
    assert built == {"uno": 1, "dos": 1}
