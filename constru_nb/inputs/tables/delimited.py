"""CSV and its relatives, whatever their encoding and separator."""

import csv
import io
import re
from functools import cache
from itertools import islice

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import decoded
from constru_nb.inputs.tables import limits, numerals
from constru_nb.inputs.tables.cells import Line, tidy, trimmed

# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)".
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'\n*"?sep=([^\w\n"])"?[\t;, ]*(?=\n|$)', re.IGNORECASE)
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19]")
_PADDED = re.compile(r'("(?:[^"]|"")*+")[ \u00a0]*')
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)  # Around a table copied from a chat.
_SAMPLE_LINES = 200


def read_lines(content: bytes, name: str) -> list[Line]:
    text = decoded(content, name, _CODE_PAGES).lstrip("\ufeff")
    if _CONTROL.search(text) or text.lstrip().startswith(("<", "%PDF", "{\\rtf")):
        raise InputError.at(name, "no es una tabla; guárdela como libro de Excel (.xlsx) o como CSV")
    if text.count("\n") > limits.MOST_ROWS:
        raise limits.too_large(name, limits.MOST_ROWS, "filas")
    text = _FENCE.sub("", text)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    else:
        separator = _separator(text)
    if text.count(separator) > limits.MOST_CELLS:
        raise limits.too_large(name, limits.MOST_CELLS, "celdas")
    mended = (_with_plain_quotes(line, separator) for line in io.StringIO(text))
    reader = csv.reader(mended, delimiter=separator, skipinitialspace=separator != " ", strict=True)
    lines, start, tidied = [], 1, cache(tidy)
    try:
        for fields in reader:
            if values := trimmed([tidied(field) for field in fields]):
                lines.append((start, values))
            start = reader.line_num + 1
    except csv.Error:
        cause = "hay comillas sin cerrar, texto tras las comillas de cierre o una celda demasiado larga"
        raise InputError.at(f"{name}, línea {start}", cause) from None
    return lines


def _separator(text: str) -> str:
    """The sign that most lines have. The comma goes last, since it is also a decimal mark."""
    sample = [line.strip(" \n") for line in islice(filter(str.strip, io.StringIO(text)), _SAMPLE_LINES)]
    bare = [re.sub(r'"[^"]*"', "x", line) for line in sample]
    words = [line for line in bare if not _is_one_measure(line)]
    counts = {sign: sum(sign in line for line in (words if sign == "," else bare)) for sign in _SEPARATORS}
    commonest = max(counts.values())
    return next(sign for sign in _SEPARATORS if 2 * counts[sign] > commonest or not commonest)


def _is_one_measure(line: str) -> bool:
    """Whether it is like "3,5" or "3,5 m", the rows of a table with one column."""
    first, _, rest = line.partition(" ")
    return bool(numerals.readings(first)) and "," not in rest and not first.endswith(",")


def _with_plain_quotes(line: str, separator: str) -> str:
    """The line with a word processor's quotes around whole cells made plain, and no padding after them."""
    sign = re.escape(separator)
    if '"' not in line:
        if line.isascii():
            return line
        line = re.sub(rf"(^|{sign}) *[“„]([^“„”]*)[”“] *(?={sign}|$)", r'\1"\2"', line)
    return _PADDED.sub(r"\1", line) if separator != " " else line
