"""A symbol's name as the standards print it: f_c, A_s_min, phiV_n, M_pr_neg."""

import re
from functools import lru_cache
from typing import NamedTuple

_GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega"
    "|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega"
)
_GREEK_PREFIX = re.compile(rf"(phi(?=[a-z]$)|(?:{_GREEK})(?![a-z]))(.*)")
_GREEK_SUFFIX = re.compile(rf"([A-Z])({_GREEK})")
_PRIMED = {"f_c": "f'_{c}", "f_m": "f'_{m}"}
_SIGNS = {"neg": "-", "pos": "+"}


class Box(NamedTuple):
    """LaTeX with its estimated width, in ems."""

    tex: str
    width: float


def _letters(part: str) -> Box:
    if greek := _GREEK_PREFIX.fullmatch(part):
        rest = _letters(greek[2]) if greek[2] else Box("", 0)
        letter = "varepsilon" if greek[1] == "epsilon" else greek[1]
        return Box(f"\\{letter} {rest.tex}".strip(), 0.7 + rest.width)
    if greek := _GREEK_SUFFIX.fullmatch(part):
        return Box(greek[1] + _letters(greek[2]).tex, 1.5)
    width = sum(0.85 if letter.isupper() else 0.55 for letter in part)
    is_word = len(part) > 2 or (len(part) == 2 and part.isupper()) or not part.isascii()
    return Box(rf"\text{{{part}}}" if is_word else part, width)


@lru_cache(maxsize=2048)
def symbol_box(name: str) -> Box:
    """The first part is the letter, the others are subscripts, and a final neg or pos is a superscript sign."""
    if name in _PRIMED:
        return Box(_PRIMED[name], 1.1)
    base, *subscripts = [part for part in name.split("_") if part] or ["?"]
    if base in ("phi", "Sigma") and len(subscripts) > 1 and subscripts[0][0].isupper():
        base += subscripts.pop(0)
    sign = _SIGNS[subscripts.pop()] if subscripts and subscripts[-1] in _SIGNS else ""
    tex, width = _letters(base)
    if subscripts:
        boxes = [_letters(part) for part in subscripts]
        tex += "_{" + ",".join(box.tex for box in boxes) + "}"
        width += 0.75 * sum(box.width + 0.2 for box in boxes)
    return Box(f"{tex}^{{{sign}}}" if sign else tex, width)


def inline(name: str) -> str:
    """The symbol as inline Markdown maths."""
    return f"${symbol_box(name).tex}$"
