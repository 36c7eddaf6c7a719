"""The compact copy of the exported tables, which is all that the calculation ever reads."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import suggestion
from constru_nb.external.input import SEISMIC_LOADS, Cases, ExternalInput
from constru_nb.inputs.etabs import Export, as_text, read_export
from constru_nb.inputs.files import read_bytes
from constru_nb.inputs.linked import Folder, Linked, embedded_copy
from constru_nb.inputs.tables import LARGEST_TABLE_FILE

COPY = "tablas.csv"
RESULT_TABLES = {
    "forces": "Fuerzas en los elementos",
    "reactions": "Reacciones",
    "drifts": "Derivas de piso",
    "drift_ratios": "Derivas máxima y promedio",
    "story_forces": "Fuerzas de piso",
}


def link(given: ExternalInput, folder: Folder) -> Linked:
    paths = [folder.find(name, f"tablas[{number}]") for number, name in enumerate(given.tablas, 1)]
    export = read_export([(path.name, read_bytes(path, LARGEST_TABLE_FILE)) for path in paths])
    _refuse_absent(given.casos, export)
    mapped = set(given.casos.mapped)
    used = {row.name for row in export.reactions} | {n for row in export.frames for n in (row.joint_i, row.joint_j)}
    kept: dict[str, Any] = {table: tuple(_used_rows(getattr(export, table), mapped)) for table in RESULT_TABLES}
    return {COPY: as_text(replace(export, joints=tuple(row for row in export.joints if row.name in used), **kept))}


def _used_rows(rows: Iterable[Any], mapped: set[str]) -> Iterator[Any]:
    """One row of each other case stays, and one of each member, so that the copy still tells what was left out."""
    cases, rows = set(mapped), list(rows)
    members = {getattr(row, "name", "") for row in rows if row.case in mapped}
    for row in rows:
        if row.case in mapped or row.case not in cases or getattr(row, "name", "") not in members:
            cases.add(row.case)
            members.add(getattr(row, "name", ""))
            yield row


def read_copy(given: ExternalInput, linked: Linked) -> Export:
    export = read_export([(COPY, embedded_copy(linked, COPY).encode(errors="replace"))])
    _refuse_absent(given.casos, export)
    return export


def case_types(export: Export) -> dict[str, str]:
    return {row.case: row.case_type for table in RESULT_TABLES for row in getattr(export, table)}


def _refuse_absent(cases: Cases, export: Export) -> None:
    """A table of drifts alone has no gravity case, and needs none."""
    known, needs_gravity = case_types(export), bool(export.forces or export.reactions)
    if not (known or export.modes):
        raise InputError.at("tablas", "no traen ninguna fila de resultados; expórtelas después de correr el análisis")
    problems = [
        Problem(f"casos.{load}", f"el caso «{name}» no está en las tablas. {suggestion(name, known) if known else ''}")
        for load, names in cases.by_load.items()
        for name in names
        if name not in known and (needs_gravity or (known and load in SEISMIC_LOADS))
    ]
    if problems:
        raise InputError(*problems)
