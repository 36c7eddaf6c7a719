"""Reads a memoria that someone else sent. Nothing in it is run, and no path in it is opened."""

import io
import json
import logging
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import LARGEST_FILE, parse_toml, read_bytes, read_text, without_linked_files
from constru_nb.inputs.linked import Linked
from constru_nb.registry import Job
from constru_nb.report.record import FORMAT, INPUT, RECORD_TYPE, RESULTS, Record
from constru_nb.workflow.lean import load_nbformat
from constru_nb.workflow.outputs import write_together

_LARGEST_MEMORIA, _LARGEST_UNPACKED, _MOST_FILES = 100_000_000, 70_000_000, 50
_NOT_OURS = "no es una memoria de CONSTRU"
_LINKED_NAME = re.compile(r"(?!(con|prn|aux|nul)\.)[a-z_]{1,40}\.csv")  # these become file names
_VERSION = re.compile(r"\d[0-9a-z.+]{0,30}")
_RESULT_KINDS = {"version": str, "plantilla": str, "cumple": bool, "valores": dict, "verificaciones": list}
_CHECK_KINDS = {"id": str, "elemento": str, "descripcion": str, "cumple": bool}


@dataclass(frozen=True)
class Received:
    """What a memoria says of itself; only `verify` tells whether that is true."""

    record: Record
    files: dict[str, bytes]  # all but the input and the results; the names are the sender's, so never paths to trust
    notebook: Any = field(default=None, repr=False)
    pdf: bytes | None = field(default=None, repr=False)

    @property
    def version(self) -> str:
        return self.record.results["version"]


def is_memoria(path: Path) -> bool:
    return path.suffix.lower() in (".pdf", ".ipynb", ".docx", ".html")


class Source(NamedTuple):
    path: Path
    text: str
    linked: Linked | None  # a memoria's copies of the files that its input names; None for an input file

    def job(self) -> Job:
        return Job.of(parse_toml(self.text), self.path.absolute().parent if self.linked is None else self.linked)


@contextmanager
def opened_input(path: Path, changes: Sequence[str] = ()) -> Iterator[Source]:
    """An input file, or a memoria's input. The paths that a memoria names stay shut inside the block."""
    from constru_nb.workflow.changes import with_changes

    if not is_memoria(path):
        yield Source(path, with_changes(read_text(path), changes), None)
        return
    record = read_memoria(path).record
    with without_linked_files():
        yield Source(path, with_changes(record.input_text, changes), record.linked)


def read_memoria(path: Path) -> Received:
    content = read_bytes(path, _LARGEST_MEMORIA)
    try:
        if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
            received = _from_notebook(content)
        elif b"%PDF-" in content[:1024]:
            received = _from_pdf(content)
        else:
            raise InputError.at("", f"{_NOT_OURS} en PDF ni en cuaderno; use memoria.pdf o memoria.ipynb")
        _check_record(received.record)
    except InputError as error:
        raise InputError.at(str(path), error.problems[0].cause) from None
    except Exception:  # the parsers raise nearly anything on a damaged file
        raise InputError.at(str(path), f"{_NOT_OURS}, o el archivo está dañado") from None
    return received


def extract_input(received: Received, folder: Path) -> list[Path]:
    """Only the input and its linked tables, whose names were checked when they were read."""
    texts = {INPUT: received.record.input_text, **received.record.linked}
    for name in texts:
        if os.path.lexists(folder / name):
            raise InputError.at(str(folder / name), "ya existe y no se sobrescribe; elija otra carpeta")
    write_together(folder, {name: text.encode() for name, text in texts.items()})
    return [folder / name for name in texts]


def _from_notebook(content: bytes) -> Received:
    load_nbformat()
    import nbformat

    stored = json.loads(content.decode("utf-8-sig"))
    if stored["nbformat"] != 4 or next(nbformat.validator.iter_validate(stored), None):
        raise InputError.at("", f"{_NOT_OURS}: no es un cuaderno de Jupyter válido")
    notebook = nbformat.v4.to_notebook_json(stored)
    outputs = (output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", ()))
    formats = [json.loads(data[RECORD_TYPE])["formato"] for data in outputs if RECORD_TYPE in data]
    if not formats:
        raise InputError.at("", f"{_NOT_OURS}: el cuaderno no guarda sus datos ni sus resultados, o no se ejecutó")
    _check_format(formats[0])
    record = Record.in_notebook(notebook)[0]
    files = {name: text.encode() for name, text in {**record.files, **record.linked}.items()}
    return Received(record, files, notebook=notebook)


def _from_pdf(content: bytes) -> Received:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    files: dict[str, bytes] = {}
    too_large = InputError.at("", f"sus adjuntos son más de {_MOST_FILES} o pasan de {_LARGEST_UNPACKED // 10**6} MB")
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        if reader.is_encrypted:
            raise InputError.at("", "el PDF está cifrado; pida una copia sin contraseña ni restricciones")
        for attached in reader.attachment_list:
            if attached.name in files:
                raise InputError.at("", f"{_NOT_OURS}: tiene dos adjuntos con el mismo nombre")
            files[str(attached.name)] = attached.content
            if len(files) > _MOST_FILES or sum(map(len, files.values())) > _LARGEST_UNPACKED:
                raise too_large
    except pypdf.errors.LimitReachedError:
        raise too_large from None
    if not {INPUT, RESULTS} <= files.keys():
        cause = f"no lleva adjuntos {INPUT} y {RESULTS}. Se pierden al imprimir, escanear o unir: pida el PDF original"
        raise InputError.at("", f"{_NOT_OURS}: {cause}")
    title = str((reader.metadata and reader.metadata.title) or "")
    linked = {name: each.decode(errors="replace") for name, each in files.items() if _LINKED_NAME.fullmatch(name)}
    record = Record(title, files.pop(INPUT).decode(), json.loads(files.pop(RESULTS)), linked=linked)
    return Received(record, files, pdf=content)


def _check_format(number: Any) -> None:
    if number != FORMAT:
        raise InputError.at("", f"esta versión de CONSTRU lee memorias del formato {FORMAT}; instale una más reciente")


def _check_record(record: Record) -> None:
    results = record.results
    _check_format(results["formato"])
    if len(record.input_text.encode()) > LARGEST_FILE:
        raise InputError.at("", f"sus datos de entrada pasan de {LARGEST_FILE // 10**6} MB")
    tables = [(results, _RESULT_KINDS), *((check, _CHECK_KINDS) for check in results["verificaciones"])]
    if not all(isinstance(table[key], kind) for table, kinds in tables for key, kind in kinds.items()):
        raise TypeError
    if not all(map(_LINKED_NAME.fullmatch, record.linked)) or not _VERSION.fullmatch(results["version"]):
        raise ValueError
    if not all(isinstance(text, str) for text in (record.title, *record.linked.values())):
        raise TypeError
    record.dumps().encode()  # refuses NaN and broken Unicode
