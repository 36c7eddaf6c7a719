"""Runs a notebook with papermill on this very interpreter, and refuses a run that only seems to have finished."""

import logging
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager

from constru_nb.workflow.interpreter import UNATTENDED_KERNEL_SPEC

_CELL_TIMEOUT = 1800
_COLOUR_CODES = re.compile(r"\x1b\[[\d;]*m")


class NotebookError(RuntimeError):
    """A cell failed, or the notebook stopped early."""


def _this_interpreter(environment: Mapping[str, str]) -> type[AsyncKernelManager]:
    # Jupyter reads these values as templates, in which a dollar is written twice.
    literal = {name: value.replace("$", "$$") for name, value in environment.items()}

    class ThisInterpreter(AsyncKernelManager):
        @property
        def kernel_spec(self) -> KernelSpec:
            return KernelSpec(**UNATTENDED_KERNEL_SPEC, env=literal)

    return ThisInterpreter


def execute(
    notebook: Any,
    parameters: Mapping[str, Any],
    folder: Path,
    progress: bool,
    environment: Mapping[str, str] | None = None,
) -> Any:
    """The notebook stays in memory, so papermill never writes a partial file or reads braces in a path."""
    logging.getLogger("papermill").setLevel(logging.ERROR)
    bar = {"desc": "Calculando", "bar_format": "{desc} {bar} {n_fmt}/{total_fmt} celdas", "leave": False}
    try:
        executed = papermill.execute_notebook(
            notebook,
            None,
            dict(parameters),
            kernel_name="python3",
            language="python",
            kernel_manager_class=_this_interpreter(environment or {}),
            cwd=str(folder),
            progress_bar=bar if progress else False,
            request_save_on_cell_execute=False,
            execution_timeout=_CELL_TIMEOUT,
            record_timing=False,
        )
    except papermill.PapermillExecutionError as error:
        raise _failure(error.ename, error.evalue, f"la celda «{_first_line(error.source)}»") from None
    except (RuntimeError, TimeoutError) as error:
        raise NotebookError(f"el núcleo de Python se detuvo o dejó de responder ({type(error).__name__})") from None
    for failure in _hidden_failures(executed):
        raise failure
    return _without_run_details(executed)


def _first_line(source: str) -> str:
    return source.strip().partition("\n")[0][:60]


def _failure(kind: str, value: str, where: str) -> NotebookError:
    cause = _COLOUR_CODES.sub("", value)
    return NotebookError(f"falló {where}: {cause if kind in ('InputError', 'FormulaError') else f'{kind}: {cause}'}")


def _hidden_failures(notebook: Any) -> Iterator[NotebookError]:
    """papermill exits well after `sys.exit(0)`, and after an error inside an Output widget."""
    for cell in notebook.cells:
        if cell.cell_type == "code" and cell.source.strip():
            if cell.execution_count is None:
                yield NotebookError(f"el cuaderno terminó sin ejecutar la celda «{_first_line(cell.source)}»")
            for output in cell.outputs:
                if output.output_type == "error":
                    yield _failure(output.ename, output.evalue, f"la celda «{_first_line(cell.source)}»")
    widgets = notebook.metadata.get("widgets", {}).get("application/vnd.jupyter.widget-state+json", {}).get("state", {})
    for widget in widgets.values():
        for output in widget.get("state", {}).get("outputs", ()):
            if output.get("output_type") == "error":
                yield _failure(output["ename"], output["evalue"], "un control interactivo")


def _without_run_details(notebook: Any) -> Any:
    """Times and random ids would make two runs of one input differ."""
    notebook.metadata.pop("papermill", None)
    for cell in notebook.cells:
        cell.metadata.pop("papermill", None)
        if "injected-parameters" in cell.metadata.get("tags", ()) and "id" in cell:
            cell.id = "parametros-inyectados"
    return notebook
