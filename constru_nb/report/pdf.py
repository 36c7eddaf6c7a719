"""A document as a PDF: pandoc writes Typst, and Typst sets it with its own fonts. No TeX and no network."""

import json
import tempfile
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

import typst

from constru_nb._version import __version__
from constru_nb.report import pandoc
from constru_nb.report.document import Document
from constru_nb.report.pandoc import ExportError
from constru_nb.report.pieces import in_pieces
from constru_nb.report.record import INPUT, RESULTS, Record

_ASSETS = ("memoria.typ", "styles.lua", "typst.lua")


def _to_typst(markdown: str, folder: Path) -> bytes:
    filters = ("--lua-filter=styles.lua", "--lua-filter=typst.lua")
    return pandoc.convert(markdown, folder, "--to=typst-smart", "--wrap=none", "--eol=lf", *filters)


def to_pdf(document: Document, record: Record) -> bytes:
    """The input travels inside the PDF as an attachment."""
    attachments = {
        INPUT: record.input_text.encode(),
        RESULTS: json.dumps(record.results, ensure_ascii=False).encode(),
        **{name: text.encode() for name, text in record.linked.items()},
    }
    logo = {"logo.png": document.logo} if document.logo else {}
    header = {"membrete": record.letterhead, "logo": "logo.png" if logo else "", "vinculados": " ".join(record.linked)}
    header["version"] = record.results.get("version", __version__)
    return typeset(document.markdown, "memoria", record.title, document.pictures | attachments | logo, header)


def typeset(
    markdown: str, design: str, title: str, extra_files: Mapping[str, bytes], texts: Mapping[str, str] | None = None
) -> bytes:
    """`design` names both a Typst file of this package and the function in it that sets the pages."""
    with tempfile.TemporaryDirectory(prefix="constru-") as name:
        folder = Path(name)
        contents = {asset: files(__package__).joinpath(asset).read_bytes() for asset in (*_ASSETS, f"{design}.typ")}
        for file_name, content in {**contents, **extra_files}.items():
            (folder / file_name).write_bytes(content)
        body = in_pieces(markdown, lambda piece: _to_typst(piece, folder))
        source = folder / "documento.typ"
        source.write_bytes(f'#import "{design}.typ": *\n#show: {design}\n'.encode() + body)
        inputs = {"titulo": title, "version": __version__, **(texts or {})}
        try:
            # Accessibility tags would more than double the size of the file.
            return typst.compile(str(source), root=name, ignore_system_fonts=True, sys_inputs=inputs, pdf_tags=False)
        except typst.TypstError as error:
            raise ExportError(str(error)) from None
