"""A document as a Word file: pandoc writes it, with native equations, and python-docx finishes it."""

import hashlib
import io
import tempfile
import zipfile
from importlib.resources import files
from pathlib import Path
from typing import Any

import docx
import typst
from docx.oxml.ns import qn
from docx.shared import Cm, Pt

from constru_nb._version import __version__
from constru_nb.report import pandoc
from constru_nb.report.document import Document
from constru_nb.report.pandoc import ExportError
from constru_nb.report.record import Record
from constru_nb.report.word.equations import fit_equations
from constru_nb.report.word.letterhead import frame_pages
from constru_nb.report.word.markup import TEXT_WIDTH, element, printable
from constru_nb.report.word.navigation import fill_contents, number_captions
from constru_nb.report.word.styles import LANGUAGE, number_headings, set_styles
from constru_nb.report.word.tables import fit_table

_TALLEST_PICTURE = Cm(22)
_LONGEST_PROPERTY = 255
_SEAL_LENGTH = 64
_WORD_2013 = 15


def to_docx(document: Document, record: Record) -> bytes:
    word = docx.Document(io.BytesIO(_convert(document)))
    body = word.element.body
    number_headings(word)
    _style_paragraphs(body)
    fit_equations(body)
    for table in word.tables:
        fit_table(table)
    _fit_pictures(word)
    number_captions(body)
    fill_contents(body)
    frame_pages(word, record, document.logo)
    _describe(word, record)
    word.save(saved := io.BytesIO())
    return _sealed(saved)


def is_as_written(content: bytes) -> bool:
    """Whether a file is one of ours that nobody has edited since."""
    return content[-_SEAL_LENGTH:] == hashlib.sha256(content[:-_SEAL_LENGTH]).hexdigest().encode()


def _sealed(saved: io.BytesIO) -> bytes:
    """The archive's comment, which ends the file, is the digest of all that comes before it."""
    with zipfile.ZipFile(saved, "a") as archive:
        archive.comment = bytes(_SEAL_LENGTH)
    content = saved.getvalue()[:-_SEAL_LENGTH]
    return content + hashlib.sha256(content).hexdigest().encode()


def _convert(document: Document) -> bytes:
    with tempfile.TemporaryDirectory(prefix="constru-") as name:
        folder = Path(name)
        reference = docx.Document(io.BytesIO(pandoc.run(folder, "--print-default-data-file=reference.docx")))
        set_styles(reference)
        reference.save(str(folder / "estilos.docx"))
        (folder / "styles.lua").write_bytes(files("constru_nb.report").joinpath("styles.lua").read_bytes())
        (folder / "word.lua").write_bytes(files(__package__).joinpath("word.lua").read_bytes())
        for file_name, content in document.pictures.items():
            (folder / file_name).write_bytes(content)
            if file_name.endswith(".svg"):
                _rasterise(folder / file_name)
        styling = ("--reference-doc=estilos.docx", "--lua-filter=styles.lua", "--lua-filter=word.lua")
        return pandoc.convert(document.markdown, folder, "--to=docx", "--output=-", *styling)


def _rasterise(picture: Path) -> None:
    """Older versions of Word show no SVG."""
    source = picture.with_suffix(".typ")
    source.write_text(f'#set page(width: auto, height: auto, margin: 0pt)\n#image("{picture.name}")', "utf-8")
    try:
        typst.compile(str(source), output=str(picture.with_suffix(".png")), format="png", ppi=200)
    except typst.TypstError as error:
        raise ExportError(str(error)) from None


def _style_paragraphs(body: Any) -> None:
    for paragraph in body.xpath("w:p[m:oMathPara and not(w:r)]"):
        paragraph.style = "Ecuacion"
    # A check's title stays with its figures, and the verdict with its count.
    for paragraph in body.xpath("w:p[w:pPr/w:pStyle/@w:val='Verificacion' and not(w:r/w:tab)]"):
        paragraph.pPr.keepNext_val = True
    for paragraph in body.xpath("w:p[w:pPr/w:pStyle/@w:val='Veredicto'][1]"):
        paragraph.pPr.keepNext_val = True
        for run in paragraph.r_lst:
            run.get_or_add_rPr().sz_val = Pt(18)
    for paragraph in body.xpath("w:p[w:pPr/w:pStyle/@w:val='Ficha'][last()]"):
        paragraph.pPr.spacing_after = Pt(24)


def _fit_pictures(word: Any) -> None:
    for picture in word.inline_shapes:
        scale = min(1, Pt(TEXT_WIDTH - 1) / max(picture.width, 1), _TALLEST_PICTURE / max(picture.height, 1))
        picture.width, picture.height = int(picture.width * scale), int(picture.height * scale)


def _describe(word: Any, record: Record) -> None:
    properties = word.core_properties
    properties.title, properties.language = printable(record.title)[:_LONGEST_PROPERTY], LANGUAGE
    properties.subject, properties.keywords = "Memoria de cálculo estructural", f"CONSTRU {__version__}"
    # Without this, Word opens the file in compatibility mode.
    mode = element("w:compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word")
    mode.set(qn("w:val"), str(_WORD_2013))
    word.settings.element.insert_element_before(element("w:compat", mode), "w:rsids", "m:mathPr", "w:themeFontLang")
