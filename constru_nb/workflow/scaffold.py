"""Starts a project: a commented input file and a notebook that reads it."""

import json
import os
from pathlib import Path

from constru_nb.calc.errors import InputError, Problem
from constru_nb.registry import Template
from constru_nb.workflow.outputs import write_together


def notebook_reading(template: Template, data_path: str) -> bytes:
    notebook = json.loads(template.notebook.read_text("utf-8"))
    for cell in notebook["cells"]:
        if "parameters" in cell["metadata"].get("tags", ()):
            cell["source"] = [line.replace("archivo = None", f'archivo = "{data_path}"') for line in cell["source"]]
    return (json.dumps(notebook, ensure_ascii=False, indent=1) + "\n").encode()


def new_project(folder: Path, template: Template, example: Path) -> list[Path]:
    contents = {
        example.name: example.read_bytes(),
        template.notebook.name: notebook_reading(template, example.name),
        **template.linked_examples(),
    }
    paths = [folder / name for name in contents]
    if taken := [path for path in paths if os.path.lexists(path)]:
        raise InputError(*(Problem(str(path), "ya existe y no se sobrescribe; elija otra carpeta") for path in taken))
    write_together(folder, contents)
    return paths
