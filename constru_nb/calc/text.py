"""Plain text: comparing names as people type them, and keeping text literal in Markdown."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence

_MARKUP = re.compile(r"""[\\`*_{}\[\]<>#|~^@&!$"']|(?<=-)-|^[-+=:]""")
_LIST_NUMBER = re.compile(r"^(\d+)([.)])(?= |$)")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff", "")
)


def plain_signs(text: str) -> str:
    """With the keyboard's hyphen and space for those of a word processor, and without its invisible marks."""
    return text.translate(_PLAIN_SIGNS)


def without_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def fold(text: str) -> str:
    """Lower case, without accents, with single spaces for spaces, hyphens and underscores."""
    return " ".join(re.split(r"[\s_-]+", without_accents(text).casefold())).strip()


def matches(query: str, text: str) -> bool:
    """Whether `text` holds every word of `query`, whatever their case and accents."""
    folded = fold(text)
    return all(word in folded for word in fold(query).split())


def nearest(name: str, candidates: Iterable[str], count: int = 3) -> list[str]:
    by_folded = {fold(candidate): candidate for candidate in candidates}
    wanted = fold(name)[:80]
    close = difflib.get_close_matches(wanted, by_folded, n=count, cutoff=0.6)
    containing = [key for key in by_folded if len(wanted) > 2 and wanted in key]
    return [by_folded[key] for key in dict.fromkeys(close + containing)][:count]


def suggestion(name: str, candidates: Iterable[str]) -> str:
    """A sentence with the nearest valid names, or with all of them when none is near."""
    options = list(candidates)
    return did_you_mean(nearest(name, options)) or f"Opciones: {', '.join(options)}."


def did_you_mean(names: Sequence[str]) -> str:
    return f"¿Quiso decir {listing((f'«{name}»' for name in names), 'o')}?" if names else ""


def listing(items: Iterable[str], conjunction: str = "y") -> str:
    *first, last = items
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def some(names: Sequence[str], most: int = 12, separator: str = ", ") -> str:
    """The first names, and how many are left out."""
    return separator.join(names[:most]) + (f" y {len(names) - most} más" if len(names) > most else "")


def escape(text: str) -> str:
    """Markdown that shows `text` exactly, in Jupyter and through pandoc."""
    literal = _MARKUP.sub(r"\\\g<0>", _CONTROL.sub(" ", text).strip())
    # MathJax runs after Markdown has dropped the backslash, but never pairs dollars across elements.
    return _LIST_NUMBER.sub(r"\1\\\2", literal).replace(r"\$", r"<span>\$</span>")


def styled(style: str, markdown: str) -> str:
    """A block that the exporters style by name; Jupyter shows its content as it is."""
    return f'<div class="{style}">\n\n{markdown}\n\n</div>'
