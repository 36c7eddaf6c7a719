"""The size of lettering. Heights are those of a capital letter, as in CAD, in millimetres on paper."""

import unicodedata
from functools import cache, lru_cache
from pathlib import Path

import matplotlib
from matplotlib.ft2font import FT2Font

SMALL, NORMAL, LARGE = 2.0, 2.5, 3.5
LINE_PITCH = 1.7
CAP_HEIGHT = 0.729
CONDENSED = 0.88
"""DejaVu Sans comes with matplotlib; narrowed so, it is as wide as the Arial that CAD programs use."""


def font_file(bold: bool) -> Path:
    return Path(matplotlib.get_data_path()) / "fonts" / "ttf" / f"DejaVuSans{'-Bold' if bold else ''}.ttf"


@cache
def _font(bold: bool) -> FT2Font:
    return FT2Font(str(font_file(bold)))


@cache
def _advance(letter: str, bold: bool) -> float:
    font = _font(bold)
    if not font.get_char_index(ord(letter)):
        return 1.0
    font.set_size(100, 72)
    return font.load_char(ord(letter)).linearHoriAdvance / 65536 / 100


@lru_cache(maxsize=4096)
def text_width(text: str, height: float = SMALL, bold: bool = False) -> float:
    return sum(_advance(letter, bold) for letter in text) * height / CAP_HEIGHT * CONDENSED


def one_line(text: str) -> str:
    """A line break or a control character would end a DXF value."""
    return "".join(" " if unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") else letter for letter in text)


def wrap(text: str, width: float, height: float = SMALL, bold: bool = False) -> list[str]:
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in one_line(paragraph).split(" "):
            if line and text_width(f"{line} {word}", height, bold) > width:
                lines.append(line)
                line = ""
            line += " " if line else ""
            if text_width(word, height, bold) <= width:
                line += word
                continue
            for letter in word:
                if line and text_width(line + letter, height, bold) > width:
                    lines.append(line)
                    line = ""
                line += letter
        lines.append(line)
    return lines
