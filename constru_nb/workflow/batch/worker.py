"""The process that computes. Tasks come on its standard input, and it ends when that closes, even by a kill."""

import contextlib
import os
import pickle
import queue
import shutil
import signal
import sys
import tempfile
import threading
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import IO, NoReturn

import psutil

from constru_nb.inputs.files import parse_toml
from constru_nb.registry import Job
from constru_nb.workflow.batch.task import BUILD, Outcome, Task

_IDLE_SECONDS = 60  # on a cluster nobody says that the batch is over


def outcome_of(task: Task, scratch: Path) -> Outcome:
    if task.build != BUILD:
        return Outcome(error=f"el proceso que lo recibió tiene CONSTRU {BUILD}, no {task.build}", is_fault=True)
    try:
        return _computed(task, scratch)
    except Exception as error:
        return Outcome.of_error(error)


def _computed(task: Task, scratch: Path) -> Outcome:
    from constru_nb.report.batch_row import findings_of
    from constru_nb.workflow.changes import with_changes

    text = with_changes(task.text, task.changes)
    job = Job.of(parse_toml(text), task.linked)
    findings = findings_of(job.run())
    if not task.formats:
        return Outcome(findings)

    from constru_nb.inputs.logo import WARNING
    from constru_nb.report.formats import formats_named
    from constru_nb.workflow.memoria import write_memoria

    logo_name = getattr(getattr(job.data, "proyecto", None), "logo", None)
    if logo_name and not task.logo:
        findings = replace(findings, notices=[*findings.notices, f"{WARNING} «{logo_name}»; la memoria sale sin él."])
    with tempfile.TemporaryDirectory(dir=scratch, ignore_cleanup_errors=True) as name:
        home, output = _home(Path(name, "datos"), logo_name, task.logo), Path(name, "salida")
        write_memoria(home / "entrada.toml", output, formats=formats_named(task.formats), text=text, linked=task.linked)
        return Outcome(findings, {path.name: path.read_bytes() for path in output.iterdir() if path.is_file()})


def _home(root: Path, logo_name: str | None, logo: bytes | None) -> Path:
    """A stand-in for the input's folder, deep enough for a logo at "../firma/logo.png" to stay inside it."""
    home = root.joinpath(*["d"] * PurePosixPath(logo_name or "").parts.count(".."))
    home.mkdir(parents=True)
    if logo_name and logo:
        (home / logo_name).parent.mkdir(parents=True, exist_ok=True)
        (home / logo_name).write_bytes(logo)
    return home


def _leave(scratch: Path) -> NoReturn:
    for child in psutil.Process().children(recursive=True):  # a kernel, or pandoc
        with contextlib.suppress(psutil.Error):
            child.kill()
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(0)


def _listen(requests: IO[bytes], tasks: queue.SimpleQueue[Task], scratch: Path) -> None:
    try:
        while True:
            tasks.put(pickle.load(requests))
    finally:
        _leave(scratch)


def serve() -> None:
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is for the parent to act on
    # Private copies, so that no stray print lands among the answers and no child holds the pipes open.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(sys.stderr.fileno(), 1)
    scratch, tasks = Path(tempfile.mkdtemp(prefix="constru-lote-")), queue.SimpleQueue[Task]()
    tempfile.tempdir = str(scratch)
    threading.Thread(target=_listen, args=(requests, tasks, scratch), daemon=True).start()
    try:
        while True:
            pickle.dump(outcome_of(tasks.get(timeout=_IDLE_SECONDS), scratch), answers)
            answers.flush()
    finally:
        _leave(scratch)


if __name__ == "__main__":
    serve()
