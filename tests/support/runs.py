"""Running the command, and reading the PDF that it writes."""

import subprocess
import sys

import pdfplumber

AWKWARD_NAME = "=1+1 #2 $a$ @b <i>x</i> \\obra_1 50% & \"Ñ\" -- a//b *c* ~ [d](e) {f} `g` 'h'..."
MARGIN = 2 / 2.54 * 72


def constru(*arguments, **options):
    command = [sys.executable, "-m", "constru_nb", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", **options)


def read_pages(pdf):
    """Each page's text, and the text on it that crosses a side margin."""
    with pdfplumber.open(pdf) as document:
        return [
            (
                page.extract_text(x_tolerance=1.5),
                "".join(c["text"] for c in page.chars if c["x0"] < MARGIN - 2 or c["x1"] > page.width - MARGIN + 2),
            )
            for page in document.pages
        ]


def flat(text):
    return " ".join(text.split())
