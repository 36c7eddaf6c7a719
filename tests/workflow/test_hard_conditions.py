"""The commands on awkward paths, an old console and a disk that fails."""

import errno
import io
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from constru_nb import InputError
from constru_nb.cli import main
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import Job, shipped
from constru_nb.workflow import agreement, workspace
from constru_nb.workflow.batch.shelf import write_summary
from constru_nb.workflow.received import read_memoria

MEMORIA = Path(__file__).parents[1] / "fixtures" / "formato_1" / "memoria.ipynb"
EXAMPLES = shipped("templates") / "ejemplos"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize("code_page", ["cp1252", "cp850"])
def test_an_old_console_loses_no_sign(tmp_path, monkeypatch, code_page):
    console = io.TextIOWrapper(io.BytesIO(), code_page)
    monkeypatch.setattr(sys, "stdout", console)
    folder = tmp_path / "Cálculo {año} [1] 100%"
    assert main(["nuevo", str(folder), "--plantilla", "modelo_externo"]) == 0
    for arguments in (["calcular", str(folder / "modelo_externo.toml")], ["plantillas"], ["--help"]):
        with suppress(SystemExit):
            assert main(arguments) == 0
    console.flush()
    printed = console.buffer.getvalue().decode(code_page)
    assert str(folder) in printed
    assert "I/(R·phiP·phiE)" in printed
    assert "?" not in printed


def test_a_full_temporary_folder_is_not_called_our_fault(tmp_path, monkeypatch, capsys):
    def full(*_):
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)
    monkeypatch.setattr("constru_nb.report.pocket_manual.pocket_manual", full)
    assert main(["manual", "-o", str(tmp_path)]) == 2
    assert "el disco está lleno" in capsys.readouterr().err


def test_a_full_disk_keeps_the_last_summary(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "full")

    (tmp_path / "resumen.xlsx").write_bytes(b"antes")
    monkeypatch.setattr("xlsxwriter.Workbook._store_workbook", full)
    with pytest.raises(InputError, match="lleno"):
        write_summary(tmp_path, [], [])
    assert contents(tmp_path) == {"resumen.xlsx": b"antes"}


@pytest.mark.parametrize("command", [["nuevo"], ["calcular"], ["verificar", str(MEMORIA), "--extraer"]])
def test_a_name_too_long_for_the_disk(tmp_path, command):
    assert main([*command, str(tmp_path / ("a" * 300))]) == 2


@pytest.mark.skipif(os.name == "nt", reason="SIGKILL")
def test_a_kill_between_two_files_leaves_each_whole(tmp_path):
    for name in "abc":
        (tmp_path / name).write_text("antes")
    script = """
import os, pathlib, sys
from constru_nb.workflow.outputs import write_together
replace = os.replace
os.replace = lambda *paths: (replace(*paths), os.kill(os.getpid(), 9))
write_together(pathlib.Path(sys.argv[1]), {"a": b"nuevo", "b": b"nuevo"}, ["c"])
"""
    assert subprocess.run([sys.executable, "-c", script, tmp_path]).returncode == -signal.SIGKILL
    assert contents(tmp_path) == {"a": b"nuevo", "b": b"antes"}
    assert list(contents(tmp_path / "anteriores").values()) == [b"antes"]


def test_the_lab_gets_the_batch_examples(tmp_path):
    workspace.prepare(tmp_path)
    assert contents(tmp_path / "ejemplos" / "lote") == contents(EXAMPLES / "lote")


@pytest.fixture
def drawn(tmp_path):
    """Leaves, beside a memoria, drawings of its data with some changes. Gives the warning of each command."""
    record = read_memoria(MEMORIA).record
    record.results["version"] = agreement.__version__
    notebook = MEMORIA.read_text("utf-8").replace("0.1.0", agreement.__version__)
    (tmp_path / "memoria.ipynb").write_text(notebook, "utf-8")

    def draw(changes, pdf=b"planos"):
        (tmp_path / "planos.pdf").write_bytes(pdf)
        job = Job.of(parse_toml(record.input_text) | changes)
        (tmp_path / agreement.STAMP).write_bytes(agreement.stamp(job, b"planos"))
        return agreement.about_the_drawings(tmp_path, record), agreement.about_the_memoria(tmp_path)

    return draw


def test_the_same_data_need_no_warning(drawn):
    assert drawn({}) == drawn({"detalle": "resumen"}) == ("", "")


def test_other_data_are_told_to_both_commands(drawn):
    after_memoria, after_drawings = drawn({"altura": "13,7 m"})
    assert all("ya no concuerdan" in warning for warning in (after_memoria, after_drawings))
    assert "planos.pdf. Ejecute «constru planos»" in after_memoria
    assert "memoria.ipynb. Ejecute «constru memoria»" in after_drawings


def test_drawings_put_there_later_are_not_vouched_for(drawn):
    assert "no se sabe con qué datos" in drawn({}, pdf=b"otros")[0]
