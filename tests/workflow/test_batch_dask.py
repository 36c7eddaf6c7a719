"""A scheduler and two workers, on loopback. The tests run in order: the last ones take the cluster apart."""

import json
import os
import socket
import subprocess
import sys
from contextlib import closing, suppress
from types import SimpleNamespace

import distributed
import psutil
import pytest
from support.batches import are_gone, beams, many_beams, run, summary, until

from constru_nb.calc.errors import InputError
from constru_nb.workflow.batch import cluster as clusters
from constru_nb.workflow.batch import task
from constru_nb.workflow.batch.cases import read_cases
from constru_nb.workflow.batch.run import run_batch

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
ONE = "caso;Mu (kN*m);Vu (kN)\nV1;40;50\n"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder, started = tmp_path_factory.mktemp("cluster"), []
    card, environment = folder / "scheduler.json", os.environ | {"TMPDIR": str(folder)}

    def start(role, *options):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *LOOPBACK, "--scheduler-file", card, *options]
        started.append(psutil.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL))
        return started[-1]

    try:
        scheduler = start("scheduler", "--port", "0")
        workers = [start("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)]
        until(lambda: card.exists() and card.read_text().rstrip().endswith("}"))
        address = json.loads(card.read_text())["address"]
        assert address.startswith("tcp://127.0.0.1:")
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=180)
        yield SimpleNamespace(address=address, scheduler=scheduler, workers=workers)
    finally:
        for process in started:
            with suppress(psutil.NoSuchProcess):
                process.kill()
            process.wait()


def test_without_dask(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert run(beams(tmp_path, ONE), "--dask", "") == 2
    assert "no está instalado" in capsys.readouterr().err


def test_with_nobody_listening(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(clusters, "CONNECT_SECONDS", 0.2)
    with closing(socket.socket()) as reserved:
        reserved.bind(("127.0.0.1", 0))
        assert run(beams(tmp_path, ONE), "--dask", f"tcp://127.0.0.1:{reserved.getsockname()[1]}") == 2
    assert "no se pudo conectar" in capsys.readouterr().err


def test_a_memoria_comes_back_as_data(tmp_path, cluster):
    assert run(beams(tmp_path, ONE + "V2;x;50\n"), "--dask", cluster.address, "--memorias", "--formato", "html") == 2
    assert [row["Veredicto"] for row in summary(tmp_path)] == ["CUMPLE", "ERROR EN LOS DATOS"]
    assert "CUMPLE" in (tmp_path / "salida" / "memorias" / "V1" / "memoria.html").read_text("utf-8")


def test_a_worker_of_another_version_is_refused(tmp_path, cluster, capsys):
    with distributed.Client(cluster.address, set_as_default=False) as client:
        odd = [min(client.nthreads())]
        client.run(setattr, task, "BUILD", "0.0.1", workers=odd)
        status = run(beams(tmp_path, ONE), "--dask", cluster.address)
        client.run(setattr, task, "BUILD", task.BUILD, workers=odd)
    assert status == 2
    assert f"{odd[0]} tiene CONSTRU 0.0.1" in capsys.readouterr().err


def run_and_kill(folder, cluster, victim, count):
    """Kills `victim` once three cases are done; returns the processes that it had started."""
    family = []

    def kill(tally):
        if tally.verdicts.total() == 3:
            family.extend(victim.children(recursive=True))
            victim.kill()

    many_beams(folder, count)
    cases = read_cases(folder / "viga.toml", folder / "vigas.csv")
    run_batch(cases, folder / "salida", lambda: clusters.ClusterRunner(cluster.address), on_progress=kill)
    return family


def test_with_one_worker_killed_the_summary_is_that_of_a_local_run(tmp_path, cluster):
    family = run_and_kill(tmp_path, cluster, cluster.workers[0], 20)
    assert family
    until(lambda: are_gone(family))
    (local := tmp_path / "local").mkdir()
    assert run(many_beams(local, 20)) == 0
    assert summary(tmp_path) == summary(local)


def test_with_the_scheduler_killed_it_stops_and_keeps_what_is_done(tmp_path, cluster, monkeypatch, capsys):
    monkeypatch.setattr(clusters, "CONNECT_SECONDS", 1)
    with pytest.raises(InputError, match="se perdió la conexión"):
        run_and_kill(tmp_path, cluster, cluster.scheduler, 20)
    assert run(many_beams(tmp_path, 20)) == 0
    assert "no recalculados" in capsys.readouterr().out
