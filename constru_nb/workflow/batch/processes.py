"""Runs each task in a child process, which the task may kill without harm to any other.

multiprocessing would not do: a Dask worker is a daemon and may not use it, and one death breaks its whole pool.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from constru_nb.inputs.logo import FOLDER_VARIABLE
from constru_nb.workflow.batch.task import Outcome, Task

DIED = Outcome(error="el proceso que lo calculaba se detuvo de golpe; puede faltar memoria", is_fault=True)
_COMMAND = (sys.executable, "-P", "-m", "constru_nb.workflow.batch.worker")
_THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_ATTEMPTS = 2  # the first death may not be the case's doing
_TASKS_IN_A_LIFE = 1000  # so that no library's cache grows without end


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Child:
    def __init__(self) -> None:
        environment = os.environ | dict.fromkeys(_THREAD_LIMITS, "1") | {"PYTHONPATH": os.pathsep.join(sys.path)}
        environment.pop(FOLDER_VARIABLE, None)
        noise = None if os.environ.get("CONSTRU_DEPURAR") else subprocess.DEVNULL
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(_COMMAND, stdin=pipe, stdout=pipe, stderr=noise, env=environment)
        self.served = 0

    def ask(self, task: Task) -> Outcome | None:
        """None if it dies first."""
        assert self.process.stdin and self.process.stdout
        self.served += 1
        try:
            self.process.stdin.write(pickle.dumps(task))
            self.process.stdin.flush()
            return pickle.load(self.process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            return None

    def dismiss(self) -> None:
        assert self.process.stdin and self.process.stdout
        with contextlib.suppress(OSError):
            self.process.stdin.close()
        try:
            self.process.wait(5)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self.process.stdout.close()


class Children:
    """One child for each thread that is computing, kept for the next task."""

    def __init__(self) -> None:
        self._lock, self._is_closed = threading.Lock(), False
        self._idle: list[_Child] = []
        self._busy: set[_Child] = set()

    def compute(self, task: Task) -> Outcome:
        for _ in range(_ATTEMPTS):
            if (child := self._take()) is None:
                break
            outcome = child.ask(task)
            with self._lock:
                self._busy.discard(child)
                if is_kept := outcome and child.served < _TASKS_IN_A_LIFE and not self._is_closed:
                    self._idle.append(child)
            if not is_kept:
                child.dismiss()
            if outcome:
                return outcome
        return DIED

    def _take(self) -> _Child | None:
        with self._lock:
            if self._is_closed:
                return None
            while self._idle and self._idle[-1].process.poll() is not None:
                self._idle.pop().dismiss()
            child = self._idle.pop() if self._idle else _Child()
            self._busy.add(child)
            return child

    def close(self) -> None:
        with self._lock:
            self._is_closed, children = True, [*self._idle, *self._busy]
        for child in children:
            child.dismiss()


_OF_THIS_DASK_WORKER = Children()


def compute_on_cluster(task: Task) -> Outcome:
    return _OF_THIS_DASK_WORKER.compute(task)


class LocalRunner:
    def __init__(self, processes: int) -> None:
        self.slots = processes
        self._children, self._threads = Children(), ThreadPoolExecutor(processes)

    def submit(self, task: Task) -> Future[Outcome]:
        return self._threads.submit(self._children.compute, task)

    def finished(self, pending: Collection[Future[Outcome]]) -> dict[Future[Outcome], Outcome]:
        # On Windows, Ctrl+C does not end a wait that has no timeout.
        return {future: future.result() for future in wait(pending, 0.5, FIRST_COMPLETED).done}

    def close(self) -> None:
        self._children.close()
        self._threads.shutdown(cancel_futures=True)
