"""Sends the tasks to a Dask cluster, whose workers hand them to child processes just as a local run does."""

import logging
import time
from collections.abc import Collection, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from pkgutil import resolve_name
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.workflow.batch import task as tasks
from constru_nb.workflow.batch.processes import DIED, compute_on_cluster
from constru_nb.workflow.batch.task import Outcome, Task

CONNECT_SECONDS, SECONDS_WITHOUT_WORKERS = 10.0, 60.0
_RESUME = "Repita la orden para seguir donde quedó."


def _refusal(cause: str) -> InputError:
    return InputError.at("--dask", cause)


class ClusterRunner:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise _refusal('Dask no está instalado; instálelo con: pip install "dask[distributed]"') from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._dask: Any = distributed
        self._address, self._checked, self.slots = address, set[str](), 0
        self._looked_at = self._had_workers_at = time.monotonic()
        if not address.rpartition(":")[2].isdigit():
            raise _refusal(f"«{address}» no es una dirección; escríbala como tcp://EQUIPO:8786")
        try:
            self._client = self._dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, TypeError, ValueError):
            raise _refusal(f"no se pudo conectar con un planificador de Dask en «{address}»") from None
        try:
            with self._connected():
                self._check_scheduler()
                while not self._look_at_workers():
                    time.sleep(0.2)
        except BaseException:
            self.close()
            raise

    def submit(self, task: Task) -> Any:
        with self._connected():
            return self._client.submit(compute_on_cluster, task, pure=False)

    def finished(self, pending: Collection[Any]) -> dict[Any, Outcome]:
        with self._connected():
            if time.monotonic() - self._looked_at > 2:
                self._look_at_workers()
            outcomes = {}
            # A result whose worker dies before we fetch it times out here, and Dask computes it again.
            with suppress(TimeoutError), self._client.as_current():
                for future in self._dask.wait(list(pending), 0.5, "FIRST_COMPLETED").done:
                    outcomes[future] = self._outcome(future)
            return outcomes

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=CONNECT_SECONDS)

    def _outcome(self, future: Any) -> Outcome:
        if future.status != "error":
            return future.result(timeout=CONNECT_SECONDS)
        if isinstance(error := future.exception(), self._dask.KilledWorker):
            return DIED
        return Outcome(error=f"falló el trabajador de Dask: {type(error).__name__}: {error}", is_fault=True)

    @contextmanager
    def _connected(self) -> Iterator[None]:
        lost = _refusal(f"se perdió la conexión con «{self._address}». {_RESUME}")
        if self._client.status != "running":
            raise lost
        try:
            yield
        except (CancelledError, OSError):
            raise lost from None
        except Exception:
            if self._client.status != "running":
                raise lost from None
            raise

    def _check_scheduler(self) -> None:
        """It unpickles what it passes on, so it needs CONSTRU too."""
        try:
            found = self._client.run_on_scheduler(resolve_name, f"{tasks.__name__}:BUILD")
        except ImportError as error:
            found = error
        _require_our_build("el planificador", found)

    def _look_at_workers(self) -> int:
        """Workers come and go during a run."""
        threads = self._client.nthreads()
        if new := sorted(threads.keys() - self._checked):
            builds = self._client.run(resolve_name, f"{tasks.__name__}:BUILD", workers=new, on_error="return")
            for worker, found in builds.items():
                if not isinstance(found, OSError):  # it has just left
                    _require_our_build(f"el trabajador {worker}", found)
                    self._checked.add(worker)
        self._looked_at = time.monotonic()
        if threads:
            self.slots, self._had_workers_at = sum(threads.values()), self._looked_at
        elif self._looked_at - self._had_workers_at > SECONDS_WITHOUT_WORKERS:
            raise _refusal(f"«{self._address}» no tiene trabajadores; inícielos con «dask worker». {_RESUME}")
        return len(threads)


def _require_our_build(who: str, found: object) -> None:
    if found != tasks.BUILD:
        has = f"tiene CONSTRU {found}" if isinstance(found, str) else "no tiene CONSTRU, o tiene otra versión"
        raise _refusal(f"{who} {has}; instale en todos los equipos la misma que aquí, la {tasks.BUILD}")
