"""A long Markdown text converted in pieces, side by side: pandoc uses one core."""

import os
import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

_SHORTEST_PIECE = 60_000  # characters; for less, starting another pandoc gains nothing
_MOST_PIECES = 4
_BEFORE_HEADING = re.compile(r"\n\n(?=#{1,4} )")
_END_MARKDOWN, _END_TYPST = "# FinDelTramo\n", b"= FinDelTramo\n"


def in_pieces(markdown: str, to_typst: Callable[[str], bytes]) -> bytes:
    """The same bytes as `to_typst(markdown)`."""
    *firsts, last = _pieces(markdown)
    if firsts:
        with ThreadPoolExecutor(len(firsts) + 1) as pool:
            *converted, ending = pool.map(to_typst, [*(each + _END_MARKDOWN for each in firsts), last])
        # A cut inside a div, a code block or a comment shows: the heading added after it does not come out last.
        if all(each.endswith(b"\n" + _END_TYPST) for each in converted):
            return b"".join(each.removesuffix(_END_TYPST) for each in converted) + ending
    return to_typst(markdown)


def _pieces(markdown: str) -> list[str]:
    if "]:" in markdown:  # may define a link that another piece uses
        return [markdown]
    count = min(os.cpu_count() or 1, _MOST_PIECES, len(markdown) // _SHORTEST_PIECE)
    found = (_BEFORE_HEADING.search(markdown, len(markdown) * index // count) for index in range(1, count))
    cuts = sorted({0, *(each.end() for each in found if each), len(markdown)})
    return [markdown[start:end] for start, end in pairwise(cuts)] or [markdown]
