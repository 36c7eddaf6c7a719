"""The files of a batch: one folder for each memoria, and the summary."""

import mmap
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from xlsxwriter.exceptions import FileCreateError

from constru_nb.calc.errors import InputError
from constru_nb.report.batch_row import Line
from constru_nb.report.batch_table import SummaryTable
from constru_nb.report.formats import FORMATS, WORD
from constru_nb.report.record import RESULTS
from constru_nb.workflow.memoria import NOTEBOOK, is_edited
from constru_nb.workflow.outputs import write_together

MEMORIAS = "memorias"
SUMMARIES = WORKBOOK, CSV = "resumen.xlsx", "resumen.csv"
_MEMORIA_FILES = (*(each.file_name for each in FORMATS), NOTEBOOK, RESULTS)


def is_intact(folder: Path, sizes: Mapping[str, int]) -> bool:
    """A Word file is there to be edited."""
    return all(
        (folder / name).is_file() and (name == WORD.file_name or (folder / name).stat().st_size == size)
        for name, size in sizes.items()
    )


def replace_memoria(
    folder: Path, files: Mapping[str, bytes], written: Mapping[str, int], still_valid: Iterable[str]
) -> None:
    """What an earlier input left, and what was signed or edited since it was `written`, move to a subfolder."""
    if not (files or folder.is_dir()):
        return
    _sweep(folder, _MEMORIA_FILES)
    stale = {*written, *_MEMORIA_FILES} - {*files, *still_valid}
    stale |= {name for name, size in written.items() if not is_intact(folder, {name: size})}
    if WORD.file_name in files and is_edited(folder / WORD.file_name):
        stale.add(WORD.file_name)
    write_together(folder, files, sorted(stale))


def write_summary(folder: Path, lines: Iterable[Line], varied: Iterable[str]) -> None:
    """`lines` is read more than once. The tables pass through files, so their size is not held in memory."""
    _sweep(folder, SUMMARIES)
    table = SummaryTable(lines, list(varied))
    with tempfile.TemporaryDirectory(prefix="constru-lote-", ignore_cleanup_errors=True) as name, ExitStack() as stack:
        try:
            table.write_workbook(Path(name, WORKBOOK))
            table.write_csv(Path(name, CSV))
        except (OSError, FileCreateError):
            raise InputError.at(name, "no se pudo escribir el resumen; el disco puede estar lleno") from None
        contents: dict[str, Any] = {}
        for each in SUMMARIES:
            file = stack.enter_context(Path(name, each).open("rb"))
            contents[each] = stack.enter_context(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        write_together(folder, contents)


def _sweep(folder: Path, names: Iterable[str]) -> None:
    """What a write that was killed left half done."""
    for staging in {path.parent for name in names for path in folder.glob(f".constru-*/{name}")}:
        shutil.rmtree(staging, ignore_errors=True)
