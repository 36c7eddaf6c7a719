"""What finds a place in a Word memoria: the contents and the numbered captions."""

from typing import Any

from docx.oxml.ns import qn

from constru_nb.report.word.markup import element, field, field_mark, field_start, prepend, text_run

_CAPTIONS = {"TableCaption": "Tabla", "ImageCaption": "Figura"}
_LEVELS = {"Heading1": 1, "Heading2": 2}


def number_captions(body: Any) -> None:
    for style, label in _CAPTIONS.items():
        for number, caption in enumerate(body.xpath(f".//w:p[w:pPr/w:pStyle/@w:val='{style}']"), 1):
            prepend(caption, [text_run(f"{label} "), *field(rf"SEQ {label} \* ARABIC", str(number)), text_run(". ")])


def fill_contents(body: Any) -> None:
    """Every entry is written, with its link. Only the reader's program knows the pages, so they are left to it."""
    titles = body.xpath("w:p[w:pPr/w:pStyle/@w:val='TOCHeading']")
    if not titles:
        return
    titles[0].append(text_run("Contenido"))
    mark = max(map(int, body.xpath(".//w:bookmarkStart/@w:id")), default=0)
    entries, numbers = [], [0, 0]
    for heading in body.findall(qn("w:p")):
        if not (level := _LEVELS.get(heading.style)):
            continue
        numbers = [numbers[0] + 1, 0] if level == 1 else [numbers[0], numbers[1] + 1]
        mark += 1
        name = f"_Toc{mark:09}"
        text = "".join(each.text or "" for each in heading.iter(qn("w:t"), qn("m:t")))
        prepend(heading, [element("w:bookmarkStart", id=mark, name=name)])
        heading.append(element("w:bookmarkEnd", id=mark))
        line = text_run(f"{'.'.join(map(str, numbers[:level]))}\t{text}\t")
        entries.append(element("w:p", element("w:hyperlink", line, *field(rf"PAGEREF {name} \h", ""), anchor=name)))
        entries[-1].style = f"toc{level}"
    end = element("w:p")
    end.style = "Salto"
    if entries:
        prepend(entries[0], field_start(r'TOC \o "1-2" \h \z'))
        entries[-1].append(field_mark("end"))
    gallery = element("w:docPartObj", element("w:docPartGallery", val="Table of Contents"), element("w:docPartUnique"))
    content = element("w:sdtContent")
    titles[0].addprevious(contents := element("w:sdt", element("w:sdtPr", gallery), content))
    content.extend([titles[0], *entries])
    contents.addnext(end)
