"""Runs our own template on a memoria's input. The received notebook is never run."""

import copy
import json
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import nbformat

from constru_nb._version import __version__
from constru_nb.inputs.files import parse_toml, without_linked_files
from constru_nb.registry import Job
from constru_nb.report.parameters import LINKED
from constru_nb.report.record import Record
from constru_nb.workflow.kernel import NotebookError, execute
from constru_nb.workflow.verify.findings import Ties

_WATCH_TIES = "import constru_nb.calc.numbers\nconstru_nb.calc.numbers.ties = set()"
_PRINT_TIES = "import json\nprint(json.dumps(list(constru_nb.calc.numbers.ties)))"


@dataclass(frozen=True)
class Recomputed:
    job: Job
    notebook: Any
    record: Record
    ties: Ties

    @property
    def has_logo(self) -> bool:
        return bool(getattr(getattr(self.job.data, "proyecto", None), "logo", None))

    def as_version(self, version: str) -> "Recomputed":
        if version == __version__:
            return self
        notebook = copy.deepcopy(self.notebook)
        for cell in notebook.cells:
            for data in (output.get("data", {}) for output in cell.get("outputs", ())):
                if text := data.get("text/markdown"):
                    data["text/markdown"] = text.replace(f"CONSTRU {__version__}", f"CONSTRU {version}")
        record = replace(self.record, results=self.record.results | {"version": version})
        return replace(self, notebook=notebook, record=record)


def recompute(claimed: Record) -> Recomputed:
    """Raises InputError if this version refuses the input."""
    with without_linked_files():
        job = Job.of(parse_toml(claimed.input_text), claimed.linked)
        parameters = {"entrada": claimed.input_text, **({LINKED: dict(job.linked)} if job.template.link else {})}
        template = nbformat.read(job.template.notebook, 4)
        template.cells = [
            nbformat.v4.new_code_cell(_WATCH_TIES),
            *template.cells,
            nbformat.v4.new_code_cell(_PRINT_TIES),
        ]
        try:
            notebook = execute(template, parameters, job.template.notebook.parent, progress=False)
        except NotebookError:
            job.run()  # some inputs are refused only by the calculation, and that is not our fault
            raise
    _, *notebook.cells, last = notebook.cells
    pairs = json.loads("".join(output.text for output in last.outputs if output.get("name") == "stdout"))
    ties = frozenset(frozenset(map(Decimal, pair)) for pair in pairs)
    return Recomputed(job, notebook, Record.in_notebook(notebook)[0], ties)
