"""A template's papermill parameters, read so that a misspelt or lost one fails the run."""

import ast
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import suggestion
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.inputs.linked import Linked
from constru_nb.inputs.logo import FOLDER_VARIABLE, data_folder
from constru_nb.inputs.writing import rewrite
from constru_nb.registry import Template

SOURCES = ("archivo", "entrada")
LINKED = "vinculados"
_INJECTED_MARK = "# Parameters\n"


def injected(namespace: Mapping[str, Any]) -> dict[str, Any]:
    """What papermill injected. It accepts any name in silence, so we read its cell from the kernel's history."""
    cells = [source for source in namespace.get("In", ()) if source.startswith(_INJECTED_MARK)]
    try:
        statements = ast.parse(cells[-1]).body if cells else []
        assignments = [each for each in statements if isinstance(each, ast.Assign)]
        return {ast.unparse(each.targets[0]): ast.literal_eval(each.value) for each in assignments}
    except ValueError:
        raise InputError.at("parámetros", "solo se admiten textos, números finitos, listas y tablas") from None


def _values(namespace: Mapping[str, Any]) -> Mapping[str, Any]:
    """An injected source of data replaces the notebook's own."""
    given = injected(namespace)
    return given if any(given.get(name) for name in SOURCES) else namespace


def input_path(namespace: Mapping[str, Any]) -> Path | None:
    path = _values(namespace).get("archivo")
    return Path(str(path)) if path else None


def input_files(namespace: Mapping[str, Any]) -> Path | Linked | None:
    """The copies that came with `entrada`, or else the folder of the input, if it has one."""
    values, path = _values(namespace), input_path(namespace)
    if (copies := values.get(LINKED)) is not None:
        if path or not isinstance(copies, Mapping):
            raise InputError.at(LINKED, "es una tabla de textos y solo acompaña a entrada; con archivo, déjelo en None")
        return copies
    return data_folder(path) if path or os.environ.get(FOLDER_VARIABLE) else None


def input_text(template: Template, namespace: Mapping[str, Any]) -> str:
    """The TOML input: `entrada` or the file `archivo`, with any flat parameter laid over it."""
    keys = ("plantilla", "formato", *template.input_model.model_fields)
    _refuse_lost(injected(namespace), namespace, (*SOURCES, *keys, *([LINKED] if template.link else [])))
    values = _values(namespace)
    if idle := [key for key in keys if namespace.get(key) is not None and key not in values]:
        cause = "el cuaderno le da un valor, pero los datos vienen de un archivo: póngalo allí y déjelo en None"
        raise InputError(*(Problem(key, cause) for key in idle))
    flat = {key: values[key] for key in keys if values.get(key) is not None}
    text, path = values.get("entrada"), values.get("archivo")
    if text and path:
        raise InputError.at("archivo", "indique archivo o entrada, no ambos")
    if not (text or path or flat):
        raise InputError.at("archivo", "falta este parámetro: la ruta del archivo de datos")
    text = read_text(Path(str(path))) if path else str(text or f'plantilla = "{template.name}"\n')
    return rewrite(text, parse_toml(text) | flat) if flat else text


def _refuse_lost(given: Mapping[str, Any], namespace: Mapping[str, Any], known: tuple[str, ...]) -> None:
    lost = "el cuaderno lo sobrescribe; marque con la etiqueta «parameters» la celda de los parámetros"
    problems = [
        Problem(name, lost if name in known else f"parámetro desconocido. {suggestion(name, known)}")
        for name, value in given.items()
        if name not in known or namespace.get(name) != value
    ]
    if problems:
        raise InputError(*problems)
