"""The page and the styles of a Word memoria, set on pandoc's own reference document."""

from typing import Any, NamedTuple

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Cm, Mm, Pt, RGBColor

from constru_nb.report.word.markup import TEXT_WIDTH, TWIPS, element

INK, BLUE, GREY, PALE = "1C2733", "1F4E79", "5D6773", "EEF2F6"
LANGUAGE = "es-EC"
CELL_SIZE, CELL_PADDING = 8.5, 3.5  # points
# Every Windows and macOS has it, and Linux has a twin with the same widths.
_FONT = "Times New Roman"
_NUMBERED_HEADINGS = 2


class _Look(NamedTuple):
    size: float = 10.5
    before: float = 0
    after: float = 5
    colour: str = INK
    bold: bool = False
    italic: bool = False
    with_next: bool = False
    shaded: bool = False
    rules: tuple[str, ...] = ()
    right_tab: bool = False


_PARAGRAPHS = {
    "Normal": _Look(),
    "Body Text": _Look(before=3),
    "First Paragraph": _Look(before=3),
    "Compact": _Look(after=3),
    "Empresa": _Look(13, colour=GREY, bold=True),
    "Subtitle": _Look(15, 110, 14, BLUE),
    "Title": _Look(24, 0, 28, bold=True, rules=("top", "bottom")),
    "Ficha": _Look(11.5),
    "Heading 1": _Look(14, 16, 7, BLUE, bold=True, with_next=True),
    "Heading 2": _Look(11.5, 13, 5, BLUE, bold=True, with_next=True),
    **{f"Heading {level}": _Look(10.5, 10, 4, BLUE, bold=True, italic=True, with_next=True) for level in range(3, 10)},
    "TOC Heading": _Look(14, 0, 7, BLUE, bold=True, with_next=True),
    "toc 1": _Look(9.5, 2, 0, bold=True, right_tab=True),
    "toc 2": _Look(9, 0, 0, right_tab=True),
    "Caption": _Look(9),
    "Table Caption": _Look(9, 10, 3, with_next=True),
    "Image Caption": _Look(9, 3, 10),
    "Figure": _Look(before=8),
    "Captioned Figure": _Look(before=8, after=0, with_next=True),
    "Header": _Look(8, 0, 0, GREY, rules=("bottom",), right_tab=True),
    "Footer": _Look(8, 0, 0, GREY, right_tab=True),
    "Veredicto": _Look(after=4, shaded=True, rules=("top", "bottom")),
    "Verificacion": _Look(before=3, after=3, shaded=True, right_tab=True),
    "Rotulo": _Look(before=6, with_next=True),
    "Paso": _Look(before=6, after=2, with_next=True),
    "Ecuacion": _Look(before=1, after=4),
    "Dato": _Look(before=4),
    "Celda": _Look(CELL_SIZE, 2, 2),
    "Encabezado de tabla": _Look(CELL_SIZE, 2, 2, bold=True, with_next=True),
    "Separador": _Look(3, 0, 0),
    "Salto": _Look(1, 0, 0, with_next=True),
    "Notacion": _Look(8.5, 0, 1),
    "Firma": _Look(with_next=True),
    "Rubrica": _Look(before=64, with_next=True, rules=("top",)),
}
_CHARACTERS = {"Cumple": "1E6B3C", "NoCumple": "B3261E", "Pendiente": "8A5A00", "Fuente": GREY, "Hyperlink": BLUE}


def set_styles(reference: Any) -> None:
    _set_page(reference.sections[0])
    styles = reference.styles
    for fonts in styles.element.iter(qn("w:rFonts")):
        if fonts.get(qn("w:asciiTheme")):
            fonts.attrib.clear()
            fonts.attrib.update({qn(f"w:{script}"): _FONT for script in ("ascii", "hAnsi", "cs", "eastAsia")})
    for language in (*styles.element.iter(qn("w:lang")), *reference.settings.element.iter(qn("w:themeFontLang"))):
        language.set(qn("w:val"), LANGUAGE)
    made = {name: _style(styles, name, WD_STYLE_TYPE.PARAGRAPH) for name in _PARAGRAPHS}
    for name, look in _PARAGRAPHS.items():
        if name != "Normal":
            made[name].base_style = made["Caption" if name.endswith(" Caption") else "Normal"]
        _apply(made[name], look)
    made["Subtitle"].font.all_caps = True
    for name in ("TOC Heading", "Salto"):
        made[name].paragraph_format.page_break_before = True
    for name in ("Figure", "Captioned Figure", "Image Caption"):
        made[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for name, indent, title in (("toc 1", 0, 20), ("toc 2", 20, 48)):
        made[name].paragraph_format.left_indent = Pt(indent)
        made[name].paragraph_format.tab_stops.add_tab_stop(Pt(title))
    made["Ecuacion"].paragraph_format.left_indent = Pt(8)
    made["Rubrica"].paragraph_format.right_indent = Cm(9)
    for name, colour in _CHARACTERS.items():
        font = _style(styles, name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = RGBColor.from_string(colour), colour not in (GREY, BLUE) or None
    styles["Fuente"].font.size = Pt(7.5)
    _set_table(styles["Table"].element)


def number_headings(document: Any) -> None:
    """After pandoc, which writes the lists' numbering afresh."""
    numbering = document.part.numbering_part.element
    number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    scheme = element("w:abstractNum", element("w:multiLevelType", val="multilevel"), abstractNumId=number)
    numbering.insert(0, scheme)
    used = numbering.add_num(number).numId
    for level in range(_NUMBERED_HEADINGS):
        style = _style(document.styles, f"Heading {level + 1}", WD_STYLE_TYPE.PARAGRAPH)
        parts = (
            element("w:start", val=1),
            element("w:numFmt", val="decimal"),
            element("w:pStyle", val=style.style_id),
            element("w:lvlText", val=".".join(f"%{each + 1}" for each in range(level + 1))),
            element("w:pPr", element("w:ind", left=600, hanging=600)),
        )
        scheme.append(element("w:lvl", *parts, ilvl=level))
        listed = style.element.get_or_add_pPr().get_or_add_numPr()
        listed.get_or_add_ilvl().val, listed.get_or_add_numId().val = level, used


def _set_page(section: Any) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Cm(2)
    section.top_margin, section.bottom_margin, section.gutter = Cm(2.4), Cm(2.1), 0
    section.header_distance = section.footer_distance = Cm(1.1)


def _style(styles: Any, name: str, kind: WD_STYLE_TYPE) -> Any:
    found = next((style for style in styles if style.name.lower() == name.lower()), None)
    if found is None:
        found = styles.add_style(name, kind, builtin=name in ("toc 1", "toc 2", "Header", "Footer"))
        found.quick_style = True
    return found


def _apply(style: Any, look: _Look) -> None:
    outline = style.element.xpath("w:pPr/w:outlineLvl") if style.name.lower().startswith("heading") else []
    style.element._remove_pPr()
    style.element._remove_rPr()
    properties = style.element.get_or_add_pPr()
    if look.rules:
        colour, gap = (PALE, 6) if look.shaded else (BLUE, 14) if look.bold else (GREY, 3)
        lines = (element(f"w:{side}", val="single", sz=6, space=gap, color=colour) for side in look.rules)
        properties.append(element("w:pBdr", *lines))
    if look.shaded:
        properties.append(element("w:shd", val="clear", color="auto", fill=PALE))
    properties.extend(outline)
    font, paragraph = style.font, style.paragraph_format
    font.size, font.color.rgb = Pt(look.size), RGBColor.from_string(look.colour)
    font.bold, font.italic = look.bold or None, look.italic or None
    paragraph.space_before, paragraph.space_after = Pt(look.before), Pt(look.after)
    paragraph.keep_with_next, paragraph.widow_control = look.with_next or None, True
    if look.right_tab:
        paragraph.tab_stops.add_tab_stop(Pt(TEXT_WIDTH - 0.5), WD_TAB_ALIGNMENT.RIGHT)


def _set_table(style: Any) -> None:
    for old in style.xpath("w:tblPr | w:tblStylePr"):
        style.remove(old)
    lines = (element(f"w:{side}", val="single", sz=2, space=0, color="C3C3C3") for side in ("bottom", "insideH"))
    padding = (element(f"w:{side}", w=round(CELL_PADDING * TWIPS), type="dxa") for side in ("left", "right"))
    style.append(element("w:tblPr", element("w:tblBorders", *lines), element("w:tblCellMar", *padding)))
    shade = element("w:shd", val="clear", color="auto", fill=PALE)
    style.append(element("w:tblStylePr", element("w:tcPr", shade, element("w:vAlign", val="bottom")), type="firstRow"))
