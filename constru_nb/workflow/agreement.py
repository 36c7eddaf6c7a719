"""Tells whether the memoria and the drawings that share a folder come from the same data."""

import hashlib
import json
from pathlib import Path

from constru_nb._version import __version__
from constru_nb.calc.errors import InputError
from constru_nb.calc.text import listing
from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.model import entries
from constru_nb.registry import Job
from constru_nb.report.record import Record

DRAWINGS = ("planos.pdf", "planos.dxf", "planilla.xlsx")
STAMP = ".origen-de-los-planos.json"
MISMATCH = "Aviso: la memoria y los planos de esta carpeta"
_MEMORIA = ("memoria.pdf", "memoria.docx", "memoria.html", "memoria.ipynb", "resultados.json")


def stamp(job: Job, pdf: bytes) -> bytes:
    """It names the PDF too, so that it does not vouch for drawings that were put there later."""
    return json.dumps({"datos": _digest(job, __version__), "pdf": hashlib.sha256(pdf).hexdigest()}).encode()


def about_the_drawings(folder: Path, record: Record) -> str:
    """A warning for whoever has just written `record` there, or nothing."""
    if not (present := _present(folder, DRAWINGS)):
        return ""
    return _warning(_drawn_from(folder), _digest_of(record), present, "planos")


def about_the_memoria(folder: Path) -> str:
    """A warning for whoever has just written the drawings there, or nothing."""
    if not (present := _present(folder, _MEMORIA)):
        return ""
    from constru_nb.workflow.received import read_memoria

    try:
        source = next(iter(_present(folder, ("memoria.ipynb", "memoria.pdf"))), "memoria.ipynb")
        written_from = _digest_of(read_memoria(folder / source).record)
    except InputError:
        written_from = None
    return _warning(written_from, _drawn_from(folder), present, "memoria")


def _warning(theirs: str | None, ours: str | None, names: list[str], command: str) -> str:
    if theirs and theirs == ours:
        return ""
    if theirs:
        cause = f"ya no concuerdan: con otros datos, u otra versión de CONSTRU, se escribió {listing(names)}"
    else:
        cause = f"pueden no concordar: no se sabe con qué datos se escribió {listing(names)}"
    return f"{MISMATCH} {cause}. Ejecute «constru {command}» con estos mismos datos."


def _present(folder: Path, names: tuple[str, ...]) -> list[str]:
    return [name for name in names if (folder / name).is_file()]


def _drawn_from(folder: Path) -> str | None:
    try:
        stored, pdf = json.loads((folder / STAMP).read_bytes()), folder / DRAWINGS[0]
        is_same = not pdf.exists() or hashlib.sha256(pdf.read_bytes()).hexdigest() == stored["pdf"]
        return str(stored["datos"]) if is_same else None
    except (OSError, KeyError, TypeError, ValueError):
        return None


def _digest_of(record: Record) -> str:
    return _digest(Job.of(parse_toml(record.input_text), record.linked), record.results["version"])


def _digest(job: Job, version: str) -> str:
    """Comments, the order of the keys and the memoria's level of detail do not count."""
    data = [(entry.key, entry.text) for entry in entries(job.data) if entry.key != "detalle"]
    return hashlib.sha256(json.dumps([version, job.template.name, data]).encode()).hexdigest()
