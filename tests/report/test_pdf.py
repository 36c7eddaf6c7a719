import io

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from support.formulas import every_formula, sample_steps
from support.runs import AWKWARD_NAME, flat, read_pages

from constru_nb import InputError, check
from constru_nb.calc.blocks import Bullets, Column, Heading, Paragraph, Table
from constru_nb.report.document import read_notebook
from constru_nb.report.markdown import to_markdown
from constru_nb.report.pandoc import ExportError
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import Record


def pages(tmp_path, *cells):
    notebook = new_notebook(cells=[new_markdown_cell(cell) if isinstance(cell, str) else cell for cell in cells])
    return read_pages(io.BytesIO(to_pdf(read_notebook(notebook, tmp_path), Record("Título", "", {}))))


def test_text_stays_text_in_every_kind_of_block(tmp_path):
    name = AWKWARD_NAME + " | z"
    blocks = [Heading(name), Paragraph(name), Bullets([name]), Table(name, [Column(name)], [[name]])]
    blocks.append(check(name, demand=1, capacity=2, reference=name))
    ((text, _),) = pages(tmp_path, *(to_markdown(block, "SI") for block in blocks))
    assert flat(text).count(name) == 8


def test_every_formula_sets_within_the_margins_with_its_decimal_comma_tight(tmp_path):
    steps = [step.shown_in("MKS") for formula in every_formula() for step in sample_steps(formula, count=1)]
    found = pages(tmp_path, *(step._repr_markdown_() for step in steps))
    assert [spill for _, spill in found if spill] == []
    text = " ".join(text for text, _ in found)
    assert "0,85" in text
    assert "0, 85" not in text


def test_a_long_equation_that_an_engineer_typed_is_shrunk_to_fit(tmp_path):
    assert pages(tmp_path, "$$" + " + ".join(f"a_{{{n}}}" for n in range(50)) + "$$")[0][1] == ""


def test_maths_that_pandoc_cannot_read_stops_the_export(tmp_path):
    with pytest.raises(ExportError):
        pages(tmp_path, r"$$\nosuchcommand{x}$$")


def test_outputs_reach_the_pdf_and_code_does_not(tmp_path):
    outputs = [
        new_output("stream", name="stdout", text="impreso *1*\n"),
        new_output("display_data", {"text/html": "<table><tr><th>eje</th></tr>\n\n<tr><td>B7</td></tr></table>"}),
        new_output("display_data", {"text/latex": r"$\text{ecuación}$"}),
    ]
    hidden = new_markdown_cell("instrucciones", metadata={"tags": ["solo-cuaderno"]})
    ((text, _),) = pages(tmp_path, new_code_cell("secreto = 1", outputs=outputs), hidden, "</div>\n\n<div>\n\nfin")
    assert all(words in text for words in ("impreso *1*", "B7", "ecuación", "fin"))
    assert "secreto" not in text
    assert "instrucciones" not in text


def test_a_missing_picture_is_named(tmp_path):
    with pytest.raises(InputError, match=r"croquis\.png: el archivo no existe"):
        pages(tmp_path, "![](croquis.png)")
