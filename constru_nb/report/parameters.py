"""A template's papermill parameters, read so that a misspelt or lost one fails the run."""

import ast
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import suggestion
from constru_nb.inputs.files import read_text

PARAMETERS = ("archivo", "entrada")
_INJECTED_MARK = "# Parameters\n"


def injected(namespace: Mapping[str, Any]) -> dict[str, Any]:
    """What papermill injected. It accepts any name in silence, so we read its cell from the kernel's history."""
    cells = [source for source in namespace.get("In", ()) if source.startswith(_INJECTED_MARK)]
    found = {}
    for statement in ast.parse(cells[-1]).body if cells else ():
        match statement:
            case ast.Assign([ast.Name(name)], value):
                found[name] = ast.literal_eval(value)
    return found


def input_text(namespace: Mapping[str, Any]) -> str:
    """The TOML input: the parameter `entrada`, or the file that `archivo` names."""
    given = injected(namespace)
    problems = [
        Problem(name, f"parámetro desconocido. {suggestion(name, PARAMETERS)}")
        for name in given
        if name not in PARAMETERS
    ]
    lost = "el cuaderno lo sobrescribe; marque con la etiqueta «parameters» la celda de los parámetros"
    problems += [
        Problem(name, lost) for name, value in given.items() if name in PARAMETERS and namespace.get(name) != value
    ]
    if problems:
        raise InputError(*problems)
    if all(given.get(name) for name in PARAMETERS):
        raise InputError.at("archivo", "indique archivo o entrada, no ambos")
    text, path = (given.get(name) if given else namespace.get(name) for name in ("entrada", "archivo"))
    if text:
        return str(text)
    if not path:
        raise InputError.at("archivo", "falta este parámetro: la ruta del archivo de datos")
    return read_text(Path(str(path)))
