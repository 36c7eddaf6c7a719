"""The cases of a batch: the inputs in a folder, or a base input with each row of a table."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import fold
from constru_nb.inputs.files import parse_toml, read_bytes, read_text
from constru_nb.inputs.model import InputModel
from constru_nb.inputs.tables import Row, Table, read_table
from constru_nb.registry import template_named
from constru_nb.workflow.batch.columns import Column

MOST_CASES, _LARGEST_TABLE = 10_000, 10_000_000
_NAME_TITLES, _NOTE_MARK = ("caso", "nombre"), "#"


class Case(NamedTuple):
    name: str
    origin: str
    source: Path
    text: str | None = None  # None while it is still on disk
    changes: tuple[str, ...] = ()
    cells: tuple[str, ...] = ()
    error: str = ""


class Cases(NamedTuple):
    each: Iterable[Case]
    total: int
    inputs: Sequence[Path] = ()
    varied: Sequence[str] = ()


def read_cases(source: Path, table: Path | None) -> Cases:
    if table is not None:
        return _of_table(source, table)
    if source.is_file():
        raise InputError.at(str(source), "indique una carpeta, o el archivo base y después su tabla de variaciones")
    return _of_folder(source)


def _of_folder(folder: Path) -> Cases:
    try:
        # macOS leaves a «._casa.toml» beside each file that it copies.
        names = sorted(name for name in os.listdir(folder) if name.lower().endswith(".toml") and name[0] != ".")
    except OSError:
        raise InputError.at(str(folder), "la carpeta no existe o no se puede leer") from None
    _require_a_fair_number(len(names), folder, "no contiene archivos de datos (.toml)")
    return Cases((Case(Path(name).stem, name, folder / name) for name in names), len(names))


def _of_table(base: Path, path: Path) -> Cases:
    """The base need not be complete: the rows may bring what it lacks."""
    if base.suffix.lower() in (".csv", ".xlsx"):
        raise InputError.at(str(base), "va primero el archivo base (.toml) y después la tabla")
    text = read_text(base)
    try:
        typed = parse_toml(text)
        if "plantilla" not in typed:
            raise InputError.at("plantilla", "falta este dato")
        model = template_named(typed["plantilla"]).input_model
    except InputError as error:
        raise InputError.at(str(base), str(error)) from None
    table = _read(path, model)
    _require_a_fair_number(len(table.rows), path, "no tiene filas bajo el encabezado")
    titles = [title for title in table.columns if not title.startswith(_NOTE_MARK)]
    name_title = next((title for title in titles if _is_name(title, model)), None)
    columns = _columns(table, [title for title in titles if title != name_title], model)

    def case(row: Row) -> Case:
        name = row.cell(table.columns[name_title]).shown if name_title else ""
        shown = tuple(row.cell(table.columns[column.title]).shown for column in columns)
        made = Case(name or f"fila {row.line}", row.where, base, text, cells=shown)
        try:
            cells = table.cells(row)
            filled = (column for column in columns if not cells[column.title].is_empty)
            return made._replace(changes=tuple(column.change(cells[column.title]) for column in filled))
        except InputError as error:
            return made._replace(error=str(error).removeprefix(row.where).lstrip(",: "))

    return Cases(map(case, table.rows), len(table.rows), (base, path), [column.title for column in columns])


def _read(path: Path, model: type[InputModel]) -> Table:
    def is_known(title: str) -> bool:
        try:
            return _is_name(title, model) or bool(Column.named(title, model))
        except ValueError:
            return False

    content = read_bytes(path, _LARGEST_TABLE)
    try:
        return read_table(content, path.name, lambda row: any(is_known(cell.shown) for cell in row.filled()))
    except InputError:  # if every title is misspelt, it is better to say how
        return read_table(content, path.name)


def _is_name(title: str, model: type[InputModel]) -> bool:
    return fold(title) in _NAME_TITLES and fold(title) not in model.model_fields


def _columns(table: Table, titles: Sequence[str], model: type[InputModel]) -> list[Column]:
    columns, problems = dict[str, Column](), []
    for title in titles:
        try:
            column = Column.named(title, model)
            if columns.setdefault(column.key, column) is not column:
                raise ValueError(f"repite la clave de «{columns[column.key].title}»")
        except ValueError as error:
            hint = f" Si es una nota, empiece su título con {_NOTE_MARK}." if "desconocida" in str(error) else ""
            problems.append(Problem(f"{table.header.where}, columna «{title[:60]}»", f"{error}{hint}"))
    if problems:
        raise InputError(*problems)
    if not columns:
        raise table.header.error("ninguna columna es una clave de los datos, como sitio.suelo")
    return list(columns.values())


def _require_a_fair_number(count: int, where: Path, if_none: str) -> None:
    if not count:
        raise InputError.at(str(where), if_none)
    if count > MOST_CASES:
        raise InputError.at(str(where), f"tiene {count} casos y un lote admite {MOST_CASES}; divídalo en varios")
