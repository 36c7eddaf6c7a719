"""`constru lote` on the terminal: its progress, its closing lines and its exit status."""

import sys
import time
from argparse import Namespace

from constru_nb.calc.errors import InputError
from constru_nb.report.batch_row import BAD_DATA, FAILS, FAULT, NO_CHECKS, PASSES
from constru_nb.report.formats import formats_named
from constru_nb.workflow.batch.cases import read_cases
from constru_nb.workflow.batch.cluster import ClusterRunner
from constru_nb.workflow.batch.processes import LocalRunner, available_cores
from constru_nb.workflow.batch.run import Runner, Tally, run_batch
from constru_nb.workflow.batch.shelf import MEMORIAS, SUMMARIES

_MOST_PROCESSES = 256
_STATUS = {PASSES: 0, NO_CHECKS: 0, FAILS: 1, BAD_DATA: 2, FAULT: 3}


class _Progress:
    """One line that renews itself on a terminal; in a log, a line now and then."""

    def __init__(self) -> None:
        self._is_live, self._width = sys.stderr.isatty(), 0
        self._started, self._shown = time.monotonic(), float("-inf")

    def __call__(self, tally: Tally) -> None:
        now, done = time.monotonic(), tally.verdicts.total()
        if now - self._shown < (0.2 if self._is_live else 10) and done < tally.total:
            return
        self._shown, line = now, f"Casos: {done} de {tally.total}"
        if tally.reused < done < tally.total:
            seconds = max((now - self._started) / (done - tally.reused) * (tally.total - done), 2)
            line += f"; faltan unos {seconds / 60:.0f} min" if seconds > 90 else f"; faltan unos {seconds:.0f} s"
        self._width = max(self._width, len(line))
        print(line.ljust(self._width * self._is_live), end="\r" if self._is_live else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._is_live:
            print(" " * self._width, end="\r", file=sys.stderr, flush=True)


def run(options: Namespace) -> int:
    if options.formato is not None and not options.memorias:
        raise InputError.at("--formato", "es el de las memorias; añada --memorias")
    if options.procesos is not None and not 1 <= options.procesos <= _MOST_PROCESSES:
        raise InputError.at("--procesos", f"debe estar entre 1 y {_MOST_PROCESSES}")
    formats = formats_named("pdf" if options.formato is None else options.formato) if options.memorias else ()
    cases, progress = read_cases(options.entrada, options.tabla), _Progress()

    def runner() -> Runner:
        if options.dask is not None:
            return ClusterRunner(options.dask)
        return LocalRunner(options.procesos or available_cores())

    try:
        tally = run_batch(cases, options.salida, runner, formats, progress)
    finally:
        progress.clear()
    counts = ", ".join(f"{verdict}: {tally.verdicts[verdict]}" for verdict in _STATUS if tally.verdicts[verdict])
    print(f"{tally.total} {'caso' if tally.total == 1 else 'casos'}. {counts}.")
    if tally.reused:
        print(f"Sin cambios desde la vez anterior, y no recalculados: {tally.reused}.")
    for name in (*SUMMARIES, *([MEMORIAS] if (options.salida / MEMORIAS).is_dir() and formats else [])):
        print(f"  {options.salida / name}")
    for line in tally.first_errors.values():
        print(f"{line.origin}: {line.error}", file=sys.stderr)
    if more := tally.verdicts[BAD_DATA] + tally.verdicts[FAULT] - len(tally.first_errors):
        print(f"Y {more} más, en el resumen.", file=sys.stderr)
    return max(_STATUS[verdict] for verdict in tally.verdicts)
