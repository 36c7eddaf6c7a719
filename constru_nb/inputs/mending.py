"""Mends what a word processor or a Spanish habit does to TOML, where only one meaning is possible.

Every line keeps its number, and comments and well-formed texts stay as they are.
"""

import re

from constru_nb.calc.text import plain_signs, without_accents

_GAP = r"[^\S\n]*+"
_VALUE_ENDS = rf"(?=\u200b*{_GAP}(?:[,\]}}#=.]|$))"
# Compiled on first use: most files need no mending.
_TOKEN = "(?m)" + "|".join(
    (
        r'''(?P<kept>\#.*|"""[\s\S]*?(?:"{3,5}|\Z)|\'\'\'[\s\S]*?(?:'{3,5}|\Z))''',
        rf'(?P<straight>"(?:[^"\\\n]|\\.)*+"){_VALUE_ENDS}',
        rf"(?P<literal>'[^'\n]*+'){_VALUE_ENDS}",
        rf"""(?P<curly>["“”„«].*?["“”»″]|['‘’´].*?['‘’´]){_VALUE_ENDS}""",
        r"""(?P<unclosed>["“”„«'‘’´].*)""",
        rf"(?P<header>^{_GAP}\[\[?{_GAP}[^\W\d][\w .-]*+\]\]?(?={_GAP}(?:\#|$)))",
        rf"=(?P<gap>{_GAP})(?P<decimal>[-+−–]?\d++,\d++)(?={_GAP}(?:[,}}#]|$))",
        r"(?P<word>[^\W\d][\w .\u00a0-]*+)(?P<equals>(?=\t*+=))?",
        r"(?P<sign>[^\x00-\x7f])",
    )
)
_FILE_NAME = re.compile(r'.*\.(?:png|jpe?g|csv|tsv|txt|xls[xm]?) *"', re.IGNORECASE)
_MEANT_ESCAPE = re.compile(r'\\[\\"]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}')
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
_FIRST_KEY = re.compile(rf"^{_GAP}plantilla{_GAP}=", re.MULTILINE | re.IGNORECASE)
# Not a key that lost its sign, such as «Vu 50 kN» or «Vu: 50 kN».
_TITLE = re.compile(r"""(?!\w+\s+[-+\d"“'])\w[^=:]*""")


def with_literal_paths(text: str) -> str:
    """In "obra\\tablas.csv" TOML would read a tab."""
    if "\\" not in text:
        return text
    return re.sub(_TOKEN, lambda token: _literal_path(token[0]) if token["straight"] else token[0], text)


def mended(text: str) -> str:
    return re.sub(_TOKEN, _mended_token, _with_titles_as_comments(_FENCE.sub("", text)))


def _with_titles_as_comments(text: str) -> str:
    if not (first := _FIRST_KEY.search(text)):
        return text
    above = text[: first.start()].split("\n")
    if not all(_TITLE.fullmatch(line) or line[:1] in "#" for line in map(str.strip, above)):
        return text
    return "\n".join(f"# {line}" if _TITLE.fullmatch(line.strip()) else line for line in above) + text[first.start() :]


def _literal_path(quoted: str) -> str:
    is_path = _FILE_NAME.fullmatch(quoted) and "\\" in _MEANT_ESCAPE.sub("", quoted)
    return quoted.replace("\\", "\\\\") if is_path else quoted


def _mended_token(token: re.Match[str]) -> str:
    text = token[0]
    if token["curly"]:
        inside = text[1:-1]
        return f"'{inside}'" if text[0] in "'‘’´" else _literal_path(f'"{inside}"')
    if token["decimal"]:  # as a text, so that the field decides whether 1,250 could be thousands
        return f'={plain_signs(token["gap"])}"{token["decimal"]}"'
    if token["header"] or token["equals"] is not None:
        return re.sub(r"(?<=\w) +(?=\w)", "_", without_accents(plain_signs(text)))
    if token["word"]:
        return plain_signs(text.lower() if text.lower().strip() in ("true", "false") else text)
    return plain_signs(text) if token["sign"] else text
