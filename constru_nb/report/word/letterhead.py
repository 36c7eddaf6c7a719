"""The firm on a Word memoria: its logo on the cover, and the header and footer of the other pages."""

import io
from typing import Any

from docx.shared import Cm, Pt

from constru_nb._version import __version__
from constru_nb.report.record import Record
from constru_nb.report.word.markup import field, printable, text_run

_LONGEST_HEADER = 90
_COVER_LOGO, _HEADER_LOGO = (Cm(6), Cm(2.5)), (Cm(2.5), Cm(0.6))  # largest width and height
_TITLE_DROP = Pt(24)


def frame_pages(word: Any, record: Record, logo: bytes | None) -> None:
    """A cover has neither header nor footer."""
    section, body = word.sections[0], word.element.body
    has_cover = bool(body.xpath("w:sdt"))
    section.different_first_page_header_footer = has_cover
    header, footer = section.header.paragraphs[0], section.footer.paragraphs[0]
    header.style, footer.style = word.styles["Header"], word.styles["Footer"]
    header.paragraph_format.space_after = Pt(8)
    title = printable(record.title)
    header.add_run(title if len(title) <= _LONGEST_HEADER else f"{title[:_LONGEST_HEADER]}…")
    footer.add_run(f"Memoria de cálculo · CONSTRU {__version__}\tPágina ")
    footer._p.extend([*field("PAGE", "1"), text_run(" de "), *field("NUMPAGES", "1")])
    if not (logo or record.letterhead):
        return
    line = header.insert_paragraph_before(style=header.style)
    if logo:
        _add_logo(line, logo, *_HEADER_LOGO)
    line.add_run(f"\t{printable(record.letterhead)}")
    if logo and has_cover:
        _add_logo(word.paragraphs[0].insert_paragraph_before(), logo, *_COVER_LOGO)
    # The title rises to leave room for the title block.
    for paragraph in body.xpath("w:p[w:pPr/w:pStyle/@w:val='Subtitle'][1]"):
        paragraph.pPr.spacing_before = _TITLE_DROP


def _add_logo(paragraph: Any, logo: bytes, width: int, height: int) -> None:
    picture = paragraph.add_run().add_picture(io.BytesIO(logo))
    scale = min(width / picture.width, height / picture.height)
    picture.width, picture.height = int(picture.width * scale), int(picture.height * scale)
    picture._inline.attrib.update({"distL": "0", "distR": "0"})
    picture._inline.docPr.set("descr", "Logotipo")
