"""What holds for every example and format: the margins, the language, and the project's name."""

import io
from html.parser import HTMLParser

import docx
import ezdxf
import openpyxl
import pytest
from markdown_it import MarkdownIt
from support.english import english_words
from support.formulas import every_formula
from support.rendering import EXAMPLE_FILES, Rendering, example_text, page_texts, pages_past_the_margin
from support.runs import flat

from constru_nb.report.document import Document
from constru_nb.report.html import to_html
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import Record
from constru_nb.report.word import to_docx
from constru_nb.workflow.drawings import write_drawings

NAME = '=1+1 #2 $a$ @b <i>x</i> \\obra_1 50% & "Ñ"'


def pdf_of(markdown):
    return to_pdf(Document([markdown]), Record("Título", "", {}))


@pytest.mark.parametrize("name", EXAMPLE_FILES)
def test_an_example_keeps_its_margins_its_language_and_its_name(name):
    made = Rendering(example_text(name, proyecto={"nombre": NAME}))
    pdf = to_pdf(made.document, made.record)
    pages = page_texts(pdf)
    assert pages_past_the_margin(pdf) == []
    advice = {check.rule.advice for check in made.result.checks}  # printed only on failure
    assert english_words("\n".join([*pages, *made.figure_texts, *advice])) == []
    assert [number for number, text in enumerate(pages, 1) if NAME not in flat(text)] == []


def test_formulas_that_no_example_prints_are_in_spanish_too():
    texts = (text for formula in every_formula() for text in (formula.title, *formula._meanings.values()))
    assert english_words("\n".join(filter(None, texts))) == []


@pytest.mark.parametrize("word", ["beam", "of", "None", "nan", "Table", "shear"])
def test_a_planted_english_word_is_found(word):
    (text,) = page_texts(pdf_of(f"La viga {word} cumple con los estribos."))
    assert english_words(text) == [word.lower()]


def test_a_table_that_is_too_wide_is_found():
    assert pages_past_the_margin(pdf_of(f"| a | b |\n|--|--|\n| 1 | {'9' * 200} |")) == [1]


def visible_text(html):
    parts, parser = [], HTMLParser()
    parser.handle_data = parts.append
    parser.feed(html)
    return flat("".join(parts))


def test_the_name_is_literal_in_the_notebook_word_and_html():
    project = {"nombre": NAME, "empresa": f"Empresa {NAME}", "revisado_por": f"Por {NAME}"}
    made = Rendering(example_text("edificio", detalle="resumen", proyecto=project))
    outputs = (output.data for cell in made.notebook.cells for output in cell.get("outputs", ()))
    notebook = visible_text(MarkdownIt().render("\n\n".join(data.get("text/markdown", "") for data in outputs)))
    word = docx.Document(io.BytesIO(to_docx(made.document, made.record)))
    in_word = "\n".join(each.text for each in word.element.xpath("//w:p"))
    page = to_html(made.document, made.record).decode()
    in_html = visible_text(page[page.index("<main") : page.index("</main>")])
    for text in (notebook, in_word, in_html):
        assert (text.count(NAME), f"Empresa {NAME}" in text, f"Por {NAME}" in text) == (3, True, True)
    assert word.core_properties.title == NAME
    assert english_words(f"{in_word}\n{in_html}") == []


def test_the_name_is_literal_in_the_drawings_and_the_bar_schedule(tmp_path):
    (tmp_path / "casa.toml").write_text(example_text("casa_costa", proyecto={"nombre": NAME}), "utf-8")
    write_drawings(tmp_path / "casa.toml", tmp_path)
    sheets = page_texts((tmp_path / "planos.pdf").read_bytes())
    assert sheets
    assert all(NAME in flat(text) for text in sheets)
    layouts = ezdxf.readfile(tmp_path / "planos.dxf").layouts
    in_dxf = [each.plain_text() for layout in layouts for each in layout.query("TEXT MTEXT")]
    assert NAME in flat(" ".join(in_dxf))
    book = openpyxl.load_workbook(tmp_path / "planilla.xlsx")
    cells = [cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "s"]
    assert NAME in cells
    assert english_words("\n".join([*sheets, *in_dxf, *cells, *book.sheetnames])) == []
