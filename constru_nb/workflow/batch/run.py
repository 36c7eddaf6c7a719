"""Goes through the cases, computing only those that an earlier run did not finish."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from constru_nb.calc.errors import InputError
from constru_nb.report.batch_row import Line
from constru_nb.report.formats import Format
from constru_nb.workflow.batch import shelf
from constru_nb.workflow.batch.cases import Case, Cases
from constru_nb.workflow.batch.ledger import Done, Ledger, ledger_in
from constru_nb.workflow.batch.names import FolderNames
from constru_nb.workflow.batch.packing import Packer
from constru_nb.workflow.batch.task import Outcome, Task
from constru_nb.workflow.outputs import refuse_to_overwrite

_ERRORS_KEPT = 10


class Runner(Protocol):
    slots: int

    def submit(self, task: Task) -> Any: ...

    def finished(self, pending: Collection[Any]) -> Mapping[Any, Outcome]:
        """Waits a moment for some of them; it may return none."""

    def close(self) -> None: ...


@dataclass
class Tally:
    total: int
    verdicts: Counter[str] = field(default_factory=Counter)
    reused: int = 0
    first_errors: dict[int, Line] = field(default_factory=dict)


class _Entry(NamedTuple):
    position: int
    case: Case
    name: str
    digest: str = ""


def run_batch(
    cases: Cases,
    folder: Path,
    start_runner: Callable[[], Runner],
    formats: Sequence[Format] = (),
    on_progress: Callable[[Tally], None] = lambda _tally: None,
) -> Tally:
    refuse_to_overwrite(folder, shelf.SUMMARIES, cases.inputs)
    with ledger_in(folder) as ledger:
        batch = _Batch(folder, ledger, formats, Tally(cases.total), on_progress)
        with closing(start_runner()) as runner:
            batch.run(cases, runner)
        shelf.write_summary(folder, ledger, cases.varied)
    return batch.tally


@dataclass
class _Batch:
    folder: Path
    ledger: Ledger
    formats: Sequence[Format]
    tally: Tally
    on_progress: Callable[[Tally], None]

    def run(self, cases: Cases, runner: Runner) -> None:
        names, packer = FolderNames(), Packer(",".join(each.suffix for each in self.formats))
        pending: dict[Any, _Entry] = {}

        def collect() -> None:
            for future, outcome in runner.finished(pending).items():
                self._keep(pending.pop(future), outcome)

        self.on_progress(self.tally)
        for position, case in enumerate(cases.each):
            entry = _Entry(position, case, names.take(case.name))
            if isinstance(task := _packed(packer, case), Outcome):
                self._keep(entry, task)
            elif not self._reuse(entry := entry._replace(digest=task.digest)):
                pending[runner.submit(task)] = entry
            while len(pending) >= 2 * runner.slots:  # enough that no worker waits, and no more in memory
                collect()
        while pending:
            collect()

    def _home(self, entry: _Entry) -> Path:
        return self.folder / shelf.MEMORIAS / entry.name

    def _reuse(self, entry: _Entry) -> bool:
        if (done := self.ledger.recall(entry.name, entry.digest)) is None:
            return False
        has_memoria = bool(done.files) and shelf.is_intact(self._home(entry), done.files)
        if not all(has_memoria and each.file_name in done.files for each in self.formats):
            return False
        self.tally.reused += 1
        self._add(entry, Outcome(done.findings), has_memoria)
        return True

    def _keep(self, entry: _Entry, outcome: Outcome) -> None:
        home, earlier = self._home(entry), self.ledger.recall(entry.name, entry.digest)
        sizes = earlier.files if earlier and shelf.is_intact(home, earlier.files) else {}
        # First, so that a kill while the files change does not leave them vouched for.
        written = self.ledger.withdraw(entry.name)
        try:
            shelf.replace_memoria(home, outcome.files, written, still_valid=sizes)
        except InputError as error:
            outcome = Outcome(error=str(error))
        if outcome.findings:
            sizes |= {name: len(content) for name, content in outcome.files.items()}
            self.ledger.remember(entry.name, entry.digest, Done(outcome.findings, sizes))
        self._add(entry, outcome, bool(outcome.files))

    def _add(self, entry: _Entry, outcome: Outcome, has_memoria: bool) -> None:
        case, tally = entry.case, self.tally
        memoria = f"{shelf.MEMORIAS}/{entry.name}" if has_memoria else ""
        line = Line(case.name, case.origin, case.cells, outcome.findings, outcome.error, outcome.is_fault, memoria)
        self.ledger.add(entry.position, line)
        tally.verdicts[line.verdict] += 1
        if line.error:
            tally.first_errors = dict(sorted((tally.first_errors | {entry.position: line}).items())[:_ERRORS_KEPT])
        self.on_progress(tally)


def _packed(packer: Packer, case: Case) -> Task | Outcome:
    if case.error:
        return Outcome(error=case.error)
    try:
        return packer.task(case)
    except Exception as error:
        return Outcome.of_error(error)
