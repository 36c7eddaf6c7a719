import base64
import io
import re
import shutil
import subprocess
import zipfile

import docx
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image
from support.formulas import every_formula, sample_steps
from support.runs import AWKWARD_NAME, flat, read_pages

from constru_nb import check
from constru_nb.calc.blocks import Bullets, Column, Heading, Paragraph, Table
from constru_nb.calc.text import styled
from constru_nb.report import pandoc
from constru_nb.report.document import Document, read_notebook
from constru_nb.report.markdown import to_markdown
from constru_nb.report.matter import cover, letterhead
from constru_nb.report.pandoc import ExportError
from constru_nb.report.record import Record
from constru_nb.report.word import is_as_written, to_docx
from constru_nb.sheets.project import Project

COVER = styled("portada", styled("proyecto", "Casa"))
TEXT_WIDTH_CM = 17
LONG_SUM = " + ".join(f"a_{{{n}}}" for n in range(40))


def written(tmp_path, *cells, title="Título"):
    notebook = new_notebook(cells=[new_markdown_cell(cell) if isinstance(cell, str) else cell for cell in cells])
    return to_docx(read_notebook(notebook, tmp_path), Record(title, "", {}))


def word(tmp_path, *cells, **options):
    return docx.Document(io.BytesIO(written(tmp_path, *cells, **options)))


def text_of(node):
    return "".join(each.text or "" for each in node.iter("{*}t"))


def picture(width, height):
    Image.new("RGB", (width, height)).save(png := io.BytesIO(), "png")
    data = {"image/png": base64.b64encode(png.getvalue()).decode()}
    return new_code_cell(outputs=[new_output("display_data", data)])


def table(title, rows=1):
    return to_markdown(Table(title, [Column("Eje"), Column("Nota")], [["A", "palabra " * 30]] * rows), "SI")


def test_text_stays_text_in_every_kind_of_block(tmp_path):
    name = AWKWARD_NAME + " | z"
    blocks = [Heading(name, 2), Paragraph(name), Bullets([name]), Table(name, [Column(name)], [[name]])]
    blocks.append(check(name, demand=1, capacity=2, reference=name))
    document = word(tmp_path, COVER, *(to_markdown(block, "SI") for block in blocks), title=name)
    assert text_of(document.element.body).count(name) == 9  # the heading is in the contents too
    assert document.sections[0].header.paragraphs[0].text == document.core_properties.title == name


def test_a_long_title_with_control_characters_is_accepted(tmp_path):
    assert word(tmp_path, "a", title="Casa\x07" + "ñ" * 400).core_properties.title == "Casa " + "ñ" * 250


def test_headings_are_numbered_by_their_style_and_listed_in_the_contents(tmp_path):
    document = word(tmp_path, COVER, "## Cargas", "### Viento", "#### Presión", "## Sismo", "### Sitio")
    body = document.element.body
    levels = [p.style.name for p in document.paragraphs if p.style.name.startswith("Heading")]
    assert levels == [f"Heading {level}" for level in (1, 2, 3, 1, 2)]
    numbering = document.part.numbering_part.element
    assert numbering.xpath(".//w:lvl[w:pStyle/@w:val='Heading2']/w:lvlText/@w:val") == ["%1.%2"]
    assert document.styles["Heading 2"].element.xpath("w:pPr/w:numPr/w:ilvl/@w:val") == ["1"]
    entries = body.xpath("w:sdt//w:hyperlink")
    assert [flat(entry.text) for entry in entries] == ["1 Cargas", "1.1 Viento", "2 Sismo", "2.1 Sitio"]
    targets = [body.xpath(f"w:p[w:bookmarkStart/@w:name='{entry.anchor}']")[0].text for entry in entries]
    assert targets == ["Cargas", "Viento", "Sismo", "Sitio"]
    assert body.xpath("w:sdt//w:instrText")[0].text.split()[0] == "TOC"
    assert "updateFields" not in document.settings.element.xml
    assert not body.xpath(".//*[@w:dirty]")


def test_the_page_is_a4_in_spanish_with_its_number_and_a_bare_cover(tmp_path):
    document = word(tmp_path, COVER, "## Uno")
    (section,) = document.sections
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert section.different_first_page_header_footer
    assert [each.text.strip() for each in section.footer._element.xpath(".//w:instrText")] == ["PAGE", "NUMPAGES"]
    assert set(document.styles.element.xpath(".//w:lang/@w:val")) == {"es-EC"}


def test_captions_are_numbered_by_fields_and_pictures_fit_the_page(tmp_path):
    cells = (table("Uno"), picture(4000, 400), styled("leyenda", "Planta"), table("Dos"), picture(400, 4000))
    document = word(tmp_path, *cells)
    captions = [p for p in document.paragraphs if p.style.name.endswith("Caption")]
    assert [p.text for p in captions] == ["Tabla 1. Uno", "Figura 1. Planta", "Tabla 2. Dos"]
    assert [p._p.xpath(".//w:instrText")[0].text.split()[:2] for p in captions[:2]] == [
        ["SEQ", "Tabla"],
        ["SEQ", "Figura"],
    ]
    wide, tall = document.inline_shapes
    assert 16 < wide.width.cm <= TEXT_WIDTH_CM
    assert (tall.height.cm, tall.height / tall.width) == pytest.approx((22, 10), rel=0.01)


def test_a_table_repeats_its_header_and_shares_the_width_by_content(tmp_path):
    (grid,) = word(tmp_path, table("Larga", rows=40)).tables
    assert [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in grid.rows] == [True] + [False] * 40
    narrow, wide = (column.width.cm for column in grid.columns)
    assert narrow + wide == pytest.approx(TEXT_WIDTH_CM, abs=0.05)
    assert 0.8 < narrow < wide / 5


def test_a_link_reaches_its_check_and_verdicts_have_their_styles(tmp_path):
    name = "v-" + "deriva-" * 8 + "x"
    shown = to_markdown(check("Deriva", demand=3, capacity=2, reference="NEC"), "SI").replace(">", f' id="{name}">', 1)
    body = word(tmp_path, f"[Deriva](#{name}) [nada](#no-existe) **CUMPLE** **No verificado**", shown).element.body
    (link,) = body.xpath(".//w:hyperlink/@w:anchor")
    assert link in body.xpath(".//w:bookmarkStart/@w:name")
    assert len(link) <= 40  # Word's limit
    styles = {run.text: run.style for run in body.xpath(".//w:r[w:rPr/w:rStyle]")}
    assert [styles[each] for each in ("CUMPLE", "NO CUMPLE", "No verificado")] == ["Cumple", "NoCumple", "Pendiente"]


@pytest.fixture(scope="module")
def formulas(tmp_path_factory):
    steps = [step.shown_in("MKS") for formula in every_formula() for step in sample_steps(formula, count=1)]
    source = "\n\n".join(step._repr_markdown_() for step in steps)
    return source, written(tmp_path_factory.mktemp("word"), source)


def test_every_equation_is_native_and_keeps_its_symbols_and_numbers_in_order(formulas):
    """Against pandoc's own conversion of the PDF's source, which knows nothing of our line breaks."""
    source, content = formulas
    command = [pandoc.executable(), "--from=commonmark+tex_math_dollars", "--to=docx", "--output=-"]
    plain = subprocess.run(command, input=source.encode(), capture_output=True, check=True).stdout
    theirs, ours = (
        [
            re.sub(r"[\s&\u200b\u200c()\[\]÷]|0,5", "", text_of(equation))
            for equation in docx.Document(io.BytesIO(each)).element.body.iter("{*}oMath")
        ]
        for each in (plain, content)
    )
    assert len(ours) == len(re.findall(r"\$\$.+?\$\$|\$.+?\$", source)) > 300
    assert ours == theirs


@pytest.mark.parametrize(
    ("tex", "shape"),
    [
        (rf"x \frac{{{LONG_SUM}}}{{b + c}}", "x[(S)÷(b+c)]"),
        (rf"2 \sqrt{{{LONG_SUM}}}", "2[S]0,5"),
        (rf"2 \left({LONG_SUM}\right)^{{3}}", "2(S)3"),
    ],
)
def test_what_is_wider_than_a_line_is_broken_and_keeps_its_brackets(tmp_path, tex, shape):
    body = word(tmp_path, f"$${tex}$$").element.body
    assert len(body.xpath(".//m:mr")) > 1
    assert re.sub(r"[\s\u200b\u200c]", "", text_of(body)).replace(re.sub("[ _{}]", "", LONG_SUM), "S") == shape


@pytest.mark.parametrize("source", [r"$$\nosuchcommand{x}$$", '<img src="no-es-nuestra.png">'])
def test_what_cannot_be_shown_stops_the_export(tmp_path, source):
    with pytest.raises(ExportError):
        written(tmp_path, source)


def test_a_drawing_in_svg_becomes_a_picture(tmp_path):
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="9" height="9"/></svg>'
    (tmp_path / "a.svg").write_text(drawing)
    (shape,) = word(tmp_path, "![](a.svg)").inline_shapes
    assert shape.width / shape.height == pytest.approx(3, rel=0.02)


def test_an_edited_file_is_told_from_one_as_written(tmp_path):
    content = written(tmp_path, "Uno")
    docx.Document(io.BytesIO(content)).save(saved := io.BytesIO())
    assert (is_as_written(content), is_as_written(saved.getvalue()), is_as_written(b"")) == (True, False, False)
    assert zipfile.ZipFile(io.BytesIO(content)).testzip() is None


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_reads_the_widest_equations_and_keeps_them_within_the_margins(tmp_path, formulas):
    widest = sorted(re.findall(r"\$\$.+?\$\$", formulas[0]), key=len)[-25:]
    content = written(tmp_path, COVER, "## Fórmulas", *widest, f"$${LONG_SUM}$$", table("Larga", rows=40))
    (tmp_path / "a.docx").write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'perfil').as_uri()}"
    command = [shutil.which("soffice"), profile, "--headless", "--convert-to", "pdf", "a.docx"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True, timeout=300)
    pages = read_pages(tmp_path / "a.pdf")
    assert [spill for _, spill in pages if spill.strip()] == []
    assert not any("¿" in text for text, _ in pages)  # its mark for an equation that it cannot read
    assert "Página" not in pages[0][0]
    assert "1 Fórmulas" in flat(pages[1][0])
    assert f"Página {len(pages)} de {len(pages)}" in pages[-1][0]
    assert "Eje Nota" in flat(pages[-1][0])


def test_the_firm_and_the_revision_are_on_the_cover_and_in_the_header():
    revisions = [{"revision": "B", "descripcion": "Cambio | de losa"}]
    project = Project.model_validate({"nombre": "Casa", "empresa": "A & <b>B</b>", "revisiones": revisions})
    Image.new("RGB", (100, 300)).save(logo := io.BytesIO(), "png")
    source = Document([to_markdown(block, "SI") for block in cover(project, "Viga")], logo=logo.getvalue())
    document = docx.Document(io.BytesIO(to_docx(source, Record("Casa", "", {}, letterhead=letterhead(project)))))
    header = document.sections[0].header
    assert [flat(p.text) for p in header.paragraphs] == ["A & <b>B</b> · Revisión B", "Casa"]
    assert header._element.xpath(".//w:drawing") and document.paragraphs[0]._p.xpath(".//w:drawing")
    (shape,) = document.inline_shapes
    assert (shape.height.cm, shape.height / shape.width) == pytest.approx((2.5, 3), rel=0.01)
    assert (document.paragraphs[1].text, document.paragraphs[1].style.name) == ("A & <b>B</b>", "Empresa")
    assert [cell.text for cell in document.tables[-1].rows[1].cells] == ["B", "—", "Cambio | de losa"]
    assert "SEQ" not in document.element.xml
    parts = (document.element, header._element, document.sections[0].footer._element)
    used = {name for part in parts for name in part.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val")}
    assert used <= {style.style_id for style in document.styles}
