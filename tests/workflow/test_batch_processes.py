"""Real workers, killed and restarted."""

import io
import json
import os
import signal
import subprocess
import sys

import psutil
import pypdf
import pytest
from PIL import Image
from support.batches import are_gone, beams, run, summary, until

from constru_nb.workflow.batch import processes

DIES_AT_66 = """
import os
from constru_nb.workflow.batch import worker
assert os.environ["OPENBLAS_NUM_THREADS"] == os.environ["MKL_NUM_THREADS"] == "1"
real = worker.outcome_of
worker.outcome_of = lambda task, scratch: os._exit(9) if "Mu=66 kN*m" in task.changes else real(task, scratch)
worker.serve()
"""


def test_a_row_that_kills_its_worker_does_not_stop_the_rest(tmp_path, monkeypatch):
    monkeypatch.setattr(processes, "_COMMAND", (sys.executable, "-c", DIES_AT_66))
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    before = set(psutil.Process().children())
    assert run(beams(tmp_path, "Mu (kN*m);Vu (kN)\n66;50\n40;50\n45;50\n")) == 3
    assert [row["Veredicto"] for row in summary(tmp_path)] == ["ERROR DEL PROGRAMA", "CUMPLE", "CUMPLE"]
    assert set(psutil.Process().children()) <= before


@pytest.mark.skipif(os.name != "posix", reason="SIGKILL")
def test_killed_and_restarted_it_leaves_no_orphan_and_goes_on(tmp_path, capsys):
    (data := tmp_path / "datos").mkdir()
    Image.new("RGB", (60, 20), "red").save(tmp_path / "logo.png")
    table = "caso;Mu (kN*m);Vu (kN);proyecto.nombre;proyecto.logo\na/b;40;50;;\nA?B;45;50;Casa;../logo.png\n"
    arguments, home = [*beams(data, table), "--memorias"], data / "salida" / "memorias"
    first = psutil.Popen([sys.executable, "-m", "constru_nb", *arguments, "--procesos", "1"], stderr=subprocess.DEVNULL)
    try:
        until((data / "salida" / ".constru-lote.sqlite").exists)
        until(first.children)
        assert run(arguments) == 2
        assert "otro lote" in capsys.readouterr().err
        until((home / "a_b" / "memoria.pdf").exists)
        until(lambda: len(first.children(recursive=True)) > 1)  # the second case's kernel
        family = first.children(recursive=True)
    finally:
        first.send_signal(signal.SIGKILL)
        first.wait()
    until(lambda: are_gone(family))
    written = (home / "a_b" / "memoria.pdf").stat().st_mtime_ns

    assert run(arguments) == 0
    assert "no recalculados: 1" in capsys.readouterr().out
    assert (home / "a_b" / "memoria.pdf").stat().st_mtime_ns == written
    assert [row["Memoria"] for row in summary(data)] == ["memorias/a_b", "memorias/A_B (2)"]
    pdf = pypdf.PdfReader(io.BytesIO((home / "A_B (2)" / "memoria.pdf").read_bytes()))
    assert b'Mu = "45 kN*m"' in pdf.attachments["entrada.toml"][0]
    assert pdf.pages[0].images[0].image.convert("RGB").getpixel((0, 0)) == (255, 0, 0)
    assert json.loads((home / "A_B (2)" / "resultados.json").read_bytes())["cumple"]
