"""An executed notebook as one Markdown text and its pictures. Code is left out.

pandoc's own notebook reader drops Markdown and LaTeX outputs, so the notebook is read here.
"""

import base64
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import escape
from constru_nb.inputs.files import read_bytes
from constru_nb.report.record import LOGO_MARK, METADATA_KEY, RECORD_TYPE, Record

HIDDEN_TAG = "solo-cuaderno"
DETAIL_TAG = "desarrollo"
"""A summary leaves out the cells with this tag."""
_PICTURE_TYPES = {"image/png": ".png", "image/jpeg": ".jpg", "image/svg+xml": ".svg"}
_PICTURE_LINK = re.compile(r"(!\[[^\]]*\])\(\s*(<[^>]+>|[^)\s]+)[^)]*\)")
_OBJECT_REPR = re.compile(r"<[\w.]+[^>]*>|^Text\(")
_LARGEST_PICTURE = 20_000_000


@dataclass
class Document:
    parts: list[str] = field(default_factory=list)
    pictures: dict[str, bytes] = field(default_factory=dict)
    logo: bytes | None = None  # a PNG, which each format places on its cover and in its header

    @property
    def markdown(self) -> str:
        return "\n\n".join(self.parts) + "\n"

    def keep_picture(self, content: bytes, suffix: str) -> str:
        name = f"figura{len(self.pictures) + 1}{suffix}"
        self.pictures[name] = content
        return name


def shown_cells(notebook: Any) -> list[Any]:
    is_summary = any(record.is_summary for record in Record.in_notebook(notebook))
    hidden = {HIDDEN_TAG, DETAIL_TAG} if is_summary else {HIDDEN_TAG}
    return [cell for cell in notebook.cells if hidden.isdisjoint(cell.metadata.get("tags", ()))]


def read_notebook(notebook: Any, folder: Path) -> Document:
    """`folder` is where the pictures that Markdown cells link to are found."""
    document = Document()
    for cell in shown_cells(notebook):
        if cell.cell_type == "markdown":
            document.parts.append(_with_own_pictures(cell, document, folder))
        for output in cell.get("outputs", ()):
            document.parts.append(_output(output, document))
    return document


def _with_own_pictures(cell: Any, document: Document, folder: Path) -> str:
    def relink(link: re.Match[str]) -> str:
        target = unquote(link[2].strip("<>"))
        if attached := cell.get("attachments", {}).get(target.removeprefix("attachment:")):
            name = _picture(attached, document, svg_is_encoded=True)
        elif (suffix := Path(target).suffix.lower()) in (*_PICTURE_TYPES.values(), ".jpeg") and "://" not in target:
            name = document.keep_picture(read_bytes(folder / target, _LARGEST_PICTURE), suffix)
        else:
            name = None
        if name is None:
            raise InputError.at(
                target[:80], "una imagen del cuaderno debe ser un archivo PNG, JPEG o SVG de este equipo"
            )
        return f"{link[1]}({name})"

    return _PICTURE_LINK.sub(relink, cell.source)


def _picture(data: Any, document: Document, svg_is_encoded: bool = False) -> str | None:
    for kind, suffix in _PICTURE_TYPES.items():
        if kind in data:
            is_text = suffix == ".svg" and not svg_is_encoded
            return document.keep_picture(data[kind].encode() if is_text else base64.b64decode(data[kind]), suffix)
    return None


def _verbatim(text: str) -> str:
    return "\\\n".join(escape(line) for line in text.splitlines() if line.strip())


def _output(output: Any, document: Document) -> str:
    if output.output_type == "stream":
        return _verbatim(output.text) if output.name == "stdout" else ""
    data = output.get("data", {})
    if RECORD_TYPE in data or "application/vnd.jupyter.widget-view+json" in data:
        return ""
    if "image/png" in data and output.get("metadata", {}).get(METADATA_KEY, {}).get(LOGO_MARK):
        document.logo = base64.b64decode(data["image/png"])
        return ""
    if "text/markdown" in data:
        return data["text/markdown"]
    if name := _picture(data, document):
        return f"![]({name})"
    if "text/html" in data:
        # A blank line would end the HTML block.
        return f"<section>{' '.join(data['text/html'].split())}</section>"
    if "text/latex" in data:
        return data["text/latex"]
    text = data.get("text/plain", "")
    return "" if _OBJECT_REPR.search(text) else _verbatim(text)
