"""Collects differences, and puts those between two texts into words."""

import html
import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import SequenceMatcher
from itertools import zip_longest

Ties = frozenset[frozenset[Decimal]]
"""Pairs of printed numbers between which a computed value lay exactly, so that either is an honest rounding."""

_NUMBER = r"\d+(?:\u00a0\d{3})*(?:,\d+)?"
_NOISE = re.compile(rf"−?{_NUMBER}×10⁻(?:¹[²⁵⁸]|[²³⁴][⁰¹²³⁴⁵⁶⁷⁸⁹])")
_WORD = re.compile(rf"NO CUMPLE|−?{_NUMBER}|\w+|\S")
_PLAIN = (
    (r"\]\(#[\w-]+\)|(?<!\\)\[|</?(div|span|small)\b[^>]*>|\*\*|\$|^#+ |\\(left|right)\b", ""),
    (r"\\(?:text|mathrm|operatorname)\{([^{}]*)\}", r"\1"),
    (r"_\{([^{}]*)\}", r"_\1"),
    (r"\\frac\{(.*?)\}\{", r"{\1}/{"),
    (r"\\cdot", "·"),
    (r"\\leq", "≤"),
    (r"\\geq", "≥"),
    (r"\\(quad|[ ,;\\])|\\(begin|end)\{\w+\}", " "),
    (r"\\", ""),
)
_BRACES = str.maketrans("{}", "()")
_LONGEST_LINE, _MOST_LINES = 4000, 20_000  # beyond these the search for what changed would take too long


def quoted(text: str, longest: int = 160) -> str:
    text = " ".join(text[: 10 * longest].split())
    return f"«{text[:longest]}…»" if len(text) > longest else f"«{text}»"


def plain(line: str) -> str:
    """A line of our Markdown or of a page, roughly as its reader sees it."""
    line = line[:_LONGEST_LINE]
    for pattern, replacement in _PLAIN:
        line = re.sub(pattern, replacement, line)
    # The italic letters of an equation are characters of their own, which few terminals can show.
    letters = (unicodedata.normalize("NFKC", each) if ord(each) > 0xFFFF else each for each in html.unescape(line))
    return "".join(letters).translate(_BRACES).strip("| ")


@dataclass
class Findings:
    ties: Ties
    differences: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def agree(self, theirs: str, ours: str) -> bool:
        """Equal, but for what another machine may honestly round the other way."""
        if theirs == ours:
            return True
        first, second = (
            re.split(f"({_NUMBER})", _NOISE.sub("0", text[: 2 * len(ours) + 99])) for text in (theirs, ours)
        )
        return first[::2] == second[::2] and all(
            a == b or frozenset(Decimal(each.replace("\u00a0", "").replace(",", ".")) for each in (a, b)) in self.ties
            for a, b in zip(first[1::2], second[1::2], strict=True)
        )

    def compare_lines(self, place: str, theirs: Sequence[str], ours: Sequence[str]) -> None:
        if theirs == ours:
            return
        if len(theirs) > len(ours) + _MOST_LINES:
            self.differences.append(f"{place}: tiene {len(theirs)} líneas, y debe tener {len(ours)}.")
            return
        in_step = len(theirs) == len(ours) and sum(map(str.__ne__, theirs, ours)) <= max(3, len(ours) // 10)
        whole = [("replace", 0, len(theirs), 0, len(ours))]
        for kind, i, i_end, j, j_end in whole if in_step else SequenceMatcher(None, theirs, ours).get_opcodes():
            if kind == "equal":
                continue
            for offset, (said, due) in enumerate(zip_longest(theirs[i:i_end], ours[j:j_end])):
                if said is None:
                    self.differences.append(f"{place}: falta {quoted(plain(due) or due)}.")
                elif due is None:
                    self.differences.append(f"{place}: sobra {quoted(plain(said) or said)}.")
                elif not self.agree(said, due):
                    self.differences.append(f"{place}{_heading(ours, j + offset)}: {_changes(said, due)}.")

    def compare_files(self, name: str, theirs: str, ours: str) -> None:
        """Columns of numbers with a decimal point, such as the spectra."""
        rows = zip_longest(theirs.splitlines(), ours.splitlines(), fillvalue="")
        for number, (said, due) in enumerate(rows, 1):
            if said != due and not _are_close(said.split(), due.split()):
                self.differences.append(
                    f"Archivo {quoted(name)}, línea {number}: dice {quoted(said)} y debe decir {quoted(due)}."
                )


def _are_close(theirs: list[str], ours: list[str]) -> bool:
    try:
        return all(
            math.isclose(float(a), float(b), rel_tol=1e-5, abs_tol=1.1e-6) for a, b in zip(theirs, ours, strict=True)
        )
    except ValueError:
        return False


def _heading(lines: Sequence[str], index: int) -> str:
    """The nearest line of words above an equation or a table's row."""
    for line in reversed(lines[max(index - 60, 0) : index + 1]):
        if not line.startswith(("|", "$", "<")) and len(re.findall(r"[A-Za-záéíóúñ]{3,}", line)) >= 2:
            return "" if line is lines[index] else f", bajo {quoted(plain(line), 60)}"
    return ""


def _changes(said: str, due: str) -> str:
    if plain(said) == plain(due):
        return f"cambió la forma de mostrarlo: dice {quoted(said)} y debe decir {quoted(due)}"
    said, due = plain(said), plain(due)
    first, second = list(_WORD.finditer(said)), list(_WORD.finditer(due))
    matcher = SequenceMatcher(None, [each[0] for each in first], [each[0] for each in second], autojunk=False)
    edits = [each for each in matcher.get_opcodes() if each[0] != "equal"]
    if not edits or matcher.ratio() < 0.4:
        return f"dice {quoted(said)} y debe decir {quoted(due)}"
    parts = []
    for _, i, i_end, j, j_end in edits:
        old = quoted(said[first[i].start() : first[i_end - 1].end()]) if i_end > i else ""
        new = quoted(due[second[j].start() : second[j_end - 1].end()]) if j_end > j else ""
        parts.append(f"dice {old} y debe decir {new}" if old and new else f"sobra {old}" if old else f"falta {new}")
    start = max(first[min(edits[0][1], len(first) - 1)].start() - 100, 0)
    return f"{'; '.join(parts)}, en {quoted('…' * bool(start) + said[start:])}"
