"""A document as one HTML file that asks for nothing: its styles, script, pictures and maths font are inside it."""

import base64
import hashlib
import re
import tempfile
from html import escape
from importlib.resources import files
from pathlib import Path

from constru_nb._version import __version__
from constru_nb.report import pandoc
from constru_nb.report.document import Document
from constru_nb.report.html.members import members_annex
from constru_nb.report.pandoc import ExportError
from constru_nb.report.record import Record

_FILTERS = {"styles.lua": "constru_nb.report", "html.lua": __package__}  # with the package that holds each
_PICTURE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_LOGO = '<img class="logo" alt="Logotipo" src="{}">\n'
_PAGE = """<!DOCTYPE html>
<html lang="es-EC">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="format-detection" content="telephone=no">
<meta name="generator" content="CONSTRU {version}">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>
@font-face {{ font-family: "Memoria Math"; src: url({font}); }}
@page {{ @top-left {{ content: "{heading}"; }} }}
{style}</style>
</head>
<body>
<main>
{logo}{body}</main>
<footer>{letterhead}Memoria de cálculo · CONSTRU {version}
<a download="entrada.toml" href="{data}">Guardar los datos de entrada</a></footer>
<script>{script}</script>
</body>
</html>
"""


def to_html(document: Document, record: Record) -> bytes:
    """The input travels inside the page as a link that saves it."""
    markdown = document.markdown
    script = _text("html.js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    page = _PAGE.format(
        # The browser itself then refuses any request, and any script but ours.
        policy=f"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'; base-uri 'none'; form-action 'none'",
        version=__version__,
        title=escape(record.title),
        heading=_css_text(" · ".join(filter(None, (record.letterhead, record.title)))),
        letterhead=f"<strong>{escape(record.letterhead)}</strong><br>" if record.letterhead else "",
        logo=_LOGO.format(_data_address("image/png", document.logo)) if document.logo else "",
        font=_data_address("font/woff2", files(__package__).joinpath("font", "math.woff2").read_bytes()),
        style=_text("html.css"),
        body=_with_pictures(_body(f"{markdown}\n{members_annex(record.results, markdown)}"), document),
        data=_data_address("application/toml", record.input_text.encode()),
        script=script,
    )
    return page.encode()


def _text(asset: str) -> str:
    return files(__package__).joinpath(asset).read_text("utf-8")


def _css_text(text: str) -> str:
    return "".join(each if each.isalnum() else f"\\{ord(each):x} " for each in text)


def _data_address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _body(markdown: str) -> str:
    with tempfile.TemporaryDirectory(prefix="constru-") as folder:
        for name, package in _FILTERS.items():
            Path(folder, name).write_bytes(files(package).joinpath(name).read_bytes())
        filters = (f"--lua-filter={name}" for name in _FILTERS)
        body = pandoc.convert(markdown, Path(folder), "--to=html5", "--mathml", "--wrap=none", "--eol=lf", *filters)
    return _with_tidy_maths(body.decode())


def _with_tidy_maths(body: str) -> str:
    """Browsers drop the space round an operator between two texts, and our numbers are texts in TeX."""
    body = re.sub(r'<mtext mathvariant="normal">([^<]*\d[^<]*)</mtext>', r"<mn>\1</mn>", body)
    body = re.sub(r'<mtext mathvariant="normal">([^<]*)</mtext>', r'<mi mathvariant="normal">\1</mi>', body)
    # pandoc repeats each equation's TeX inside it, where a table's filter would find it.
    return re.sub(r"<annotation [^>]*>[^<]*</annotation>", "", body)


def _with_pictures(body: str, document: Document) -> str:
    """Quicker than pandoc's own embedding, which would also fetch any address that it found."""

    def inline(found: re.Match[str]) -> str:
        name = found[2]
        if name not in document.pictures:
            raise ExportError(f"la imagen «{name[:80]}» no está dentro del cuaderno")
        return f'{found[1]}"{_data_address(_PICTURE_TYPES[Path(name).suffix], document.pictures[name])}"'

    return re.sub(r'(<img (?:[^<>]*? )??src=)"(?!data:)([^"]*)"', inline, body)
