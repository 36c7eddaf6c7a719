"""What a batch has done so far, on disk.

SQLite keeps it whole through a kill or a power cut. Its lock, which dies with the process, keeps a second run out.
"""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from constru_nb.calc.errors import InputError
from constru_nb.report.batch_row import Findings, Line

FILE_NAME = ".constru-lote.sqlite"
_TABLES = (
    "CREATE TABLE IF NOT EXISTS done (name TEXT PRIMARY KEY, digest TEXT, findings TEXT, files TEXT)",
    "CREATE TEMP TABLE lines (position INTEGER PRIMARY KEY, line TEXT)",  # the summary of this run
)


class Done(NamedTuple):
    findings: Findings
    files: dict[str, int]  # each with its size


class Ledger:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def recall(self, name: str, digest: str) -> Done | None:
        query = "SELECT findings, files FROM done WHERE name = ? AND digest = ?"
        found = self._database.execute(query, (name.casefold(), digest)).fetchone()
        return Done(Findings(**json.loads(found[0])), json.loads(found[1])) if found else None

    def withdraw(self, name: str) -> dict[str, int]:
        """The case no longer counts as done. Returns the files that were written for it."""
        self._database.execute("UPDATE done SET digest = NULL WHERE name = ?", (name.casefold(),))
        found = self._database.execute("SELECT files FROM done WHERE name = ?", (name.casefold(),)).fetchone()
        return json.loads(found[0]) if found else {}

    def remember(self, name: str, digest: str, done: Done) -> None:
        row = (name.casefold(), digest, json.dumps(asdict(done.findings)), json.dumps(done.files))
        self._database.execute("INSERT OR REPLACE INTO done VALUES (?, ?, ?, ?)", row)

    def add(self, position: int, line: Line) -> None:
        self._database.execute("INSERT INTO lines VALUES (?, ?)", (position, json.dumps(asdict(line))))

    def __iter__(self) -> Iterator[Line]:
        for (text,) in self._database.execute("SELECT line FROM lines ORDER BY position"):
            line = json.loads(text)
            yield Line(**line | {"findings": line["findings"] and Findings(**line["findings"])})


@contextmanager
def ledger_in(folder: Path) -> Iterator[Ledger]:
    path = folder / FILE_NAME
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        raise InputError.at(str(folder), "no se pudo crear la carpeta de salida") from None
    try:
        with closing(sqlite3.connect(path, timeout=1, isolation_level=None)) as database:
            database.execute("BEGIN EXCLUSIVE")
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            for table in _TABLES:
                database.execute(table)
            database.execute("COMMIT")
            yield Ledger(database)
    except sqlite3.DatabaseError as error:
        match error.sqlite_errorcode & 0xFF:
            case sqlite3.SQLITE_BUSY:
                cause = "otro lote está escribiendo en esta carpeta; espere a que termine, o elija otra con -o"
                raise InputError.at(str(folder), cause) from None
            case sqlite3.SQLITE_NOTADB | sqlite3.SQLITE_CORRUPT:
                raise InputError.at(str(path), "está dañado; bórrelo, y el lote empezará de nuevo") from None
        raise InputError.at(str(path), "no se pudo escribir: no hay permiso, o el disco está lleno") from None
