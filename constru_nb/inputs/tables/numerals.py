"""Numbers written as text, with either decimal mark."""

import math
import re
from collections.abc import Iterable

_SIGNS = str.maketrans("−–’", "--'")
_LONGEST = 60
# What a number looks like, by its decimal mark.
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d+)?"
        rf"|[1-9]\d{{0,2}}([{group} '])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d+)?)",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}


def readings(text: str) -> dict[str, float]:
    """The value of `text` under each decimal mark with which it is a number."""
    if len(text) > _LONGEST:
        return {}
    if not text.isascii():
        text = text.translate(_SIGNS)
    return {
        mark: float((text.replace(found[1], "") if found[1] else text).replace(",", "."))
        for mark, form in _FORMS.items()
        if (found := form.fullmatch(text))
    }


def decimal_marks(texts: Iterable[str]) -> frozenset[str]:
    """The decimal marks shown by the numbers that can be read in one way only."""
    marks: set[str] = set()
    for text in texts:
        if ("." in text or "," in text) and len(found := readings(text)) == 1:
            marks.update(found)
    return frozenset(marks)


def number(text: str, marks: frozenset[str]) -> float:
    """The value of `text` in a file that shows the decimal `marks`."""
    found = readings(text)
    if not found:
        raise ValueError(f"se espera un número, no «{text[:_LONGEST]}»")
    values = set(found.values())
    if len(values) > 1:
        if len(marks) != 1:
            reason = "el archivo mezcla punto y coma decimales" if marks else "ningún otro número del archivo lo aclara"
            decimal, whole = text.replace(".", ",") + "0", re.sub("[.,]", "", text)
            raise ValueError(f"«{text}» puede llevar decimales o miles, y {reason}; escriba {decimal} o {whole}")
        values = {found[mark] for mark in marks}
    elif len(marks) > 1 and len(found) == 1 and next(iter(found)) not in text:
        # A spreadsheet set to the other mark turns 5.406995 into 5.406.995.
        raise ValueError(f"«{text}» parece un decimal dañado por Excel: el archivo mezcla punto y coma decimales")
    if not math.isfinite(value := values.pop()):
        raise ValueError(f"el número «{text}» es demasiado grande")
    return value
