"""Runs the lessons again and stores their outputs: `python notebooks/refresh.py [NOTEBOOK ...]`."""

import sys
from pathlib import Path

import nbformat

from constru_nb.workflow.kernel import execute
from constru_nb.workflow.outputs import write_together

WIDGET = "application/vnd.jupyter.widget-view+json"


def refresh(path: Path) -> None:
    notebook = execute(nbformat.read(path, as_version=4), {}, path.parent, progress=False)
    # A stored widget is dead without its kernel, and would hide the picture or text that stands for it.
    notebook.metadata.pop("widgets", None)
    notebook.metadata.language_info = {"name": "python"}
    for cell in notebook.cells:
        if not cell.metadata.get("tags"):
            cell.metadata.pop("tags", None)
        for output in cell.get("outputs", ()):
            output.get("data", {}).pop(WIDGET, None)
    write_together(path.parent, {path.name: (nbformat.writes(notebook) + "\n").encode()})


if __name__ == "__main__":
    for each in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(Path(__file__).parent.glob("*.ipynb")):
        refresh(each.resolve())
        print(each.name)
