"""The values of an Excel workbook."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import cache
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.inputs.tables import limits
from constru_nb.inputs.tables.cells import Line, Spoilt, Value, tidy, trimmed

_FORMULA = re.compile(rb"<(?:\w{1,20}:)?f[ >/]")
_UNCALCULATED = Spoilt("=…", "la fórmula no tiene resultado guardado; abra el libro en Excel, recalcule y guárdelo")


def read_lines(content: bytes, name: str) -> dict[str, list[Line]]:
    """The filled rows of each visible sheet."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return _read(content, name)
    except InputError:
        raise
    except Exception:  # A damaged archive fails in zipfile, zlib, the XML parser or openpyxl, each in its own way.
        cause = "el libro está dañado o no es .xlsx; ábralo y guárdelo como libro de Excel (.xlsx) o como CSV"
        raise InputError.at(name, cause) from None


def _read(content: bytes, name: str) -> dict[str, list[Line]]:
    from openpyxl import load_workbook  # Slow to import, and most runs read no workbook.

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > limits.MOST_PARTS:
            raise limits.too_large(name, limits.MOST_PARTS, "partes")
        if sum(part.file_size for part in parts) > limits.LARGEST_UNPACKED:
            raise limits.too_large(name, limits.LARGEST_UNPACKED // 1_000_000, "MB al descomprimirlo")
        has_formulas = any(_FORMULA.search(archive.read(part)) for part in parts if "sheet" in part.filename.lower())
        # Programs that write formulas without calculating them store 0 and ask Excel to recalculate.
        is_stale = any(b'fullCalcOnLoad="1"' in archive.read(p) for p in parts if p.filename.endswith("workbook.xml"))

    def opened(data_only: bool) -> Any:
        return load_workbook(io.BytesIO(content), read_only=True, data_only=data_only, keep_links=False)

    formulas = opened(data_only=False) if has_formulas else None
    tally, sheets, tidied = limits.Tally(name), {}, cache(tidy)
    for sheet in opened(data_only=True).worksheets:
        if sheet.sheet_state != "visible":
            continue
        lines: list[Line] = []
        written = _rows(formulas[sheet.title]) if formulas else None
        for number, cells in enumerate(_rows(sheet), 1):
            tally.add_row(len(cells))
            values = [tidied(cell.value) if isinstance(cell.value, str) else _value(cell.value) for cell in cells]
            for column, source in enumerate(next(written) if written else ()):
                if source.data_type == "f" and _is_uncalculated(cells[column], is_stale):
                    values[column] = _UNCALCULATED
            if filled := trimmed(values):
                lines.append((number, filled))
        sheets[sheet.title] = lines
    return sheets


def _rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # Some programs declare a size that is not the sheet's.
    return iter(sheet.iter_rows())


def _is_uncalculated(cell: Any, is_stale: bool) -> bool:
    if cell.value is None:
        return is_stale or cell.data_type not in ("s", "str")
    return is_stale and cell.value == 0


def _value(value: object) -> Value:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else Spoilt(str(value), "el número es demasiado grande")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        shown = str(value).removesuffix(" 00:00:00")
        return Spoilt(shown, f"Excel convirtió la celda en fecha u hora ({shown}); dele formato de texto y reescríbala")
    return tidy(str(value))
