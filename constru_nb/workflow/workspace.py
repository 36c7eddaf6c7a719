"""The working copy that `constru lab` opens: start page, forms, lessons, examples and templates."""

import hashlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from constru_nb.registry import EXAMPLES, TEMPLATES, example_named, shipped
from constru_nb.workflow.outputs import write_together
from constru_nb.workflow.scaffold import notebook_reading

START_PAGE = "inicio.ipynb"
SETTINGS_FOLDER = ".constru"
_MANIFEST = "archivos.json"
HOW_TO_START = "Para usarlo, pulse ▸▸ en la barra de arriba y acepte reiniciar, o elija esta celda y pulse Mayús+Intro."


def _notebook(*cells: dict[str, Any]) -> bytes:
    kernel = {"name": "python3", "display_name": "CONSTRU", "language": "python"}
    numbered = [{"id": f"celda-{number}", "metadata": {}} | cell for number, cell in enumerate(cells, 1)]
    notebook = {"cells": numbered, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(notebook, ensure_ascii=False, indent=1).encode()


def _form_notebook(name: str, description: str, *arguments: str) -> bytes:
    source = f"# {HOW_TO_START}\nfrom constru_nb import form\n\nform({', '.join(map(json.dumps, arguments))})"
    return _notebook(
        {"cell_type": "markdown", "source": f"# {name}\n\n{description}."},
        {"cell_type": "code", "source": source, "execution_count": None, "outputs": []},
    )


def _start_page(lessons: dict[str, bytes]) -> bytes:
    def title(content: bytes) -> str:
        return "".join(json.loads(content)["cells"][0]["source"]).partition("\n")[0].lstrip("# ")

    forms = "\n".join(f"- [{name}](formularios/{name}.ipynb): {each.description}." for name, each in TEMPLATES.items())
    houses = "\n".join(f"- [{name}](formularios/{name}.ipynb): {text}." for name, (_, text) in EXAMPLES.items())
    lesson_list = "\n".join(f"- [{title(content)}](lecciones/{name})" for name, content in lessons.items())
    return _notebook(
        {
            "cell_type": "markdown",
            "source": "# CONSTRU\n\nMemorias de cálculo estructural según la NEC-15. "
            "No hace falta saber Python: abra un "
            "formulario o una lección y pulse **▸▸** en la barra de arriba.\n\n## Formularios\n\nLlene los datos, "
            f"vea el cálculo y genere la memoria en PDF.\n\n{forms}\n\n## Casas resueltas\n\n{houses}\n\n"
            f"## Lecciones\n\n{lesson_list}\n\n## Sus "
            "archivos\n\nTodo lo de esta carpeta es suyo: CONSTRU nunca sobrescribe lo que usted cambió. Para "
            "recuperar un original, borre su copia y vuelva a ejecutar `constru lab`. En `ejemplos` hay un archivo "
            "de datos de cada plantilla; en `plantillas`, los cuadernos de las memorias, a los que puede añadir "
            "textos y cálculos.",
        }
    )


def _contents() -> Iterator[tuple[str, bytes]]:
    lessons = {path.name: path.read_bytes() for path in sorted(shipped("notebooks").glob("*.ipynb"))}
    yield START_PAGE, _start_page(lessons)
    yield from ((f"lecciones/{name}", content) for name, content in lessons.items())
    for name, template in TEMPLATES.items():
        yield f"formularios/{name}.ipynb", _form_notebook(name, template.description, name)
        yield f"ejemplos/{name}.toml", template.example.read_bytes()
        yield from ((f"ejemplos/{linked}", content) for linked, content in template.linked_examples().items())
        yield f"plantillas/{name}.ipynb", notebook_reading(template, f"../ejemplos/{name}.toml")
    for name, (template_name, description) in EXAMPLES.items():
        yield f"formularios/{name}.ipynb", _form_notebook(name, description, template_name, f"../ejemplos/{name}.toml")
        yield f"ejemplos/{name}.toml", example_named(name)[1].read_bytes()
    for path in sorted((shipped("templates") / "ejemplos" / "lote").iterdir()):
        yield f"ejemplos/lote/{path.name}", path.read_bytes()


def prepare(folder: Path) -> None:
    """Adds what is missing, and renews only the files that are still exactly as we wrote them."""
    manifest = folder / SETTINGS_FOLDER / _MANIFEST
    try:
        written = dict(json.loads(manifest.read_bytes()))
    except (OSError, TypeError, ValueError):
        written = {}
    for name, content in _contents():
        path, digest = folder / name, hashlib.sha256(content).hexdigest()
        present = hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None
        if not path.exists() or (present == written.get(name) != digest and present):
            write_together(path.parent, {path.name: content})
            written[name] = digest
    write_together(manifest.parent, {manifest.name: json.dumps(written, indent=1).encode()})
