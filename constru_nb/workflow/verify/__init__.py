"""Tells whether a received memoria is what our engine and our template make of its own input."""

from dataclasses import dataclass, field, replace

from constru_nb._version import __version__
from constru_nb.calc.errors import InputError
from constru_nb.workflow.received import Received
from constru_nb.workflow.verify.cells import compare_notebooks
from constru_nb.workflow.verify.findings import Findings
from constru_nb.workflow.verify.pages import compare_pdfs
from constru_nb.workflow.verify.recompute import Recomputed, recompute
from constru_nb.workflow.verify.results import compare_results


@dataclass(frozen=True)
class Verification:
    received: Received
    recomputed: Recomputed | None  # None when the embedded input is refused
    results: list[str]
    visible: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # for the reviewer's eye; they do not make it unfaithful

    @property
    def is_faithful(self) -> bool:
        return not (self.results or self.visible)

    @property
    def is_other_version(self) -> bool:
        return self.received.version != __version__


def verify(received: Received) -> Verification:
    try:
        recomputed = recompute(received.record)
    except InputError as error:
        return Verification(received, None, [f"Sus datos no se pueden calcular: {each}" for each in error.problems])
    return compare(received, recomputed)


def compare(received: Received, recomputed: Recomputed) -> Verification:
    """The version is the sender's word, so another one excuses nothing but its own number."""
    ours = recomputed.as_version(received.version)
    results, visible = Findings(ours.ties), Findings(ours.ties)
    compare_results(received.record.results, ours.record.results, results)
    if received.pdf is None:
        compare_notebooks(received.notebook, ours, visible)
        bare = replace(received.record, results=ours.record.results, files=ours.record.files)
        if bare != ours.record:
            visible.differences.append(
                "Se cambió el título, el membrete, el detalle o las tablas que guarda el cuaderno."
            )
        for name in sorted({*received.record.files, *ours.record.files}):
            texts = (record.files.get(name, "") for record in (received.record, ours.record))
            results.compare_files(name, *texts)
    else:
        compare_pdfs(received.pdf, ours, visible)
        added = sorted(received.files.keys() - ours.record.linked.keys())
        visible.differences += [f"Lleva un adjunto que no es de CONSTRU: «{name[:80]}»." for name in added]
    return Verification(received, recomputed, results.differences, visible.differences, visible.notes)
