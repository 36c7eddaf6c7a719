"""The few pieces of Word's XML that python-docx has no call for."""

import re
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

TEXT_WIDTH = 482.0  # points: A4 less two margins of 2 cm
TWIPS = 20  # in a point
_NOT_XML = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]+")


def element(tag: str, *children: Any, **attributes: object) -> Any:
    """The attributes take the tag's own prefix."""
    prefix = tag.partition(":")[0]
    made = OxmlElement(tag, {qn(f"{prefix}:{name}"): str(value) for name, value in attributes.items()})
    made.extend(children)
    return made


def printable(text: str) -> str:
    return _NOT_XML.sub(" ", text).strip()


def text_run(text: str) -> Any:
    run = element("w:r")
    run.text = text
    return run


def field_mark(kind: str) -> Any:
    return element("w:r", element("w:fldChar", fldCharType=kind))


def field_start(code: str) -> list[Any]:
    instruction = element("w:instrText")
    instruction.text = f" {code} "
    instruction.set(qn("xml:space"), "preserve")
    return [field_mark("begin"), element("w:r", instruction), field_mark("separate")]


def field(code: str, shown: str) -> list[Any]:
    """`shown` is what the reader sees until the field is updated."""
    return [*field_start(code), text_run(shown), field_mark("end")]


def prepend(paragraph: Any, runs: list[Any]) -> None:
    paragraph.get_or_add_pPr()
    paragraph[1:1] = runs


def text_width(text: str) -> float:
    """In ems of Times, a little on the wide side."""
    return sum(
        0.3 if c in " \u00a0,.;:·'′ijlíft()[]" else 0.95 if c in "MWm%—\u2003\u2001" else 0.72 if c.isupper() else 0.52
        for c in text
        if c != "\u200b"
    )
