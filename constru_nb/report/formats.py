"""The formats of a memoria. Each is a function `(Document, Record) -> bytes`, imported only when it is used."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import listing

if TYPE_CHECKING:
    from constru_nb.report.document import Document
    from constru_nb.report.record import Record


class Format(NamedTuple):
    suffix: str
    label: str
    module: str
    function: str

    @property
    def file_name(self) -> str:
        return f"memoria.{self.suffix}"

    def writer(self) -> Callable[["Document", "Record"], bytes]:
        return getattr(import_module(f"{__package__}.{self.module}"), self.function)


PDF = Format("pdf", "PDF", "pdf", "to_pdf")
WORD = Format("docx", "Word", "word", "to_docx")
FORMATS = (PDF, WORD, Format("html", "HTML", "html", "to_html"))


def formats_named(text: str) -> tuple[Format, ...]:
    """From a list such as "pdf,DOCX"."""
    names = [name.strip().lower() for name in text.split(",") if name.strip()]
    known = [each.suffix for each in FORMATS]
    unknown = [name for name in names if name not in known]
    if unknown or not names:
        cause = f"no existe «{unknown[0][:40]}»" if unknown else "está vacío"
        raise InputError.at("--formato", f"{cause}; escriba {listing(known, 'o')}, o varios separados por comas")
    return tuple(each for each in FORMATS if each.suffix in names)
