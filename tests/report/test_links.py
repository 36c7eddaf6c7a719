"""Anchors, links and the annex, in the notebook's Markdown and in the PDF."""

import io
import re

import pytest
from nbformat.v4 import new_markdown_cell, new_notebook
from pypdf import PdfReader
from support.buildings import random_building
from support.runs import AWKWARD_NAME, flat

from constru_nb import Formula, calculate, check
from constru_nb.calc.blocks import Column, Link, Table
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.tracing import leading_to
from constru_nb.calc.worksheet import Worksheet
from constru_nb.report import summary
from constru_nb.report.anchors import Anchors
from constru_nb.report.building.chapters import CHAPTERS
from constru_nb.report.document import read_notebook
from constru_nb.report.markdown import to_markdown
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import Record

BREAK = '<div class="salto">\n\n</div>'


def pdf(tmp_path, *cells):
    notebook = new_notebook(cells=[new_markdown_cell(cell) for cell in cells])
    return PdfReader(io.BytesIO(to_pdf(read_notebook(notebook, tmp_path), Record("Título", "", {}))))


def linked_pages(reader, page):
    """The page, from 1, that each link on a page opens."""
    targets = (each.get_object()["/Dest"].get_object() for each in reader.pages[page].get("/Annots", ()))
    return [
        1 + reader.get_destination_page_number(reader.named_destinations[target])
        if isinstance(target, str)
        else 1 + reader.get_page_number(target[0].get_object())
        for target in targets
    ]


def made(title, demand=1, element=""):
    return check(title, demand=demand, capacity=2, reference="Propia", element=element)


def table(*checks):
    return Table("Enlaces", [Column("Verificación")], [[Link(each.rule.title, each)] for each in checks])


def test_a_link_opens_the_page_of_its_check_and_the_users_text_stays_text(tmp_path, house_result):
    first, second = made("Perno"), made(AWKWARD_NAME, element='"> ] ) #' + AWKWARD_NAME)
    anchors = Anchors(house_result)
    anchors.add([first, second])
    links, one, two = (to_markdown(block, "SI", anchors) for block in (table(first, second), first, second))
    assert re.fullmatch("[a-z0-9-]+", anchors.of(second))
    reader = pdf(tmp_path, links, BREAK, two, BREAK, one, BREAK, one)
    assert list(dict.fromkeys(linked_pages(reader, 0))) == [3, 2]
    text = flat(reader.pages[0].extract_text())
    assert "Perno p. 3" in text
    assert AWKWARD_NAME.replace(" ", "") in text.replace(" ", "")


def test_what_is_not_printed_is_not_linked(tmp_path, house_result):
    assert "](#" not in to_markdown(table(made("Perno")), "SI", Anchors(house_result))
    reader = pdf(tmp_path, "[Perno](#v-perno) y [otro](#)")
    assert linked_pages(reader, 0) == []
    assert "Perno y otro" in flat(reader.pages[0].extract_text())


def test_a_name_ignores_numbers_and_units_and_twins_get_their_own(house_result):
    light, heavy = made("Flexión", 1, "V1-A"), made("Flexión", 3, "V1-A")
    alone, both = Anchors(house_result), Anchors(house_result)
    alone.add([heavy])
    both.add([light, heavy])
    assert alone.of(heavy.shown_in("MKS")) == both.of(light) == "v-flexion-v1-a"
    assert both.of(heavy) == "v-flexion-v1-a-2"


@pytest.mark.parametrize("seed", [None, 1, 4])
def test_every_link_of_a_building_has_its_target_printed(house_result, seed):
    result = house_result if seed is None else calculate(random_building(seed))
    chapters = (*CHAPTERS.values(), summary.verdict, summary.conclusions)
    blocks = [block for chapter in chapters for block in chapter(result)]
    anchors = Anchors(result)
    assert len(anchors.missing(blocks)) > 40
    anchors.add(blocks)
    assert anchors.missing(blocks) == set()
    annex = [block for block in CHAPTERS["otras_verificaciones"](result) if isinstance(block, Check)]
    assert [blocks.count(each) for each in annex] == [1] * len(annex)


def test_the_annex_keeps_the_steps_that_a_check_uses_and_no_others():
    units = dict.fromkeys(("a", "b"), "m")
    double = Formula("b = 2 * a", title="Doble", units=units, reference=CRITERION)
    rule = Rule("largo", "Largo", ("b", "b_max"), "m", CRITERION, detailing=True)
    sheet = Worksheet()
    source = sheet.value("x", "Origen", 1.2345, "m", CRITERION)
    sheet.value("y", "Ajeno, igual al límite por casualidad", 5, "m", CRITERION)
    found = sheet.step(double, a=source)
    sheet.step(double, a=7.0)
    sheet.check(rule, found, 5)
    blocks = sheet.finish().blocks
    assert leading_to(blocks, [4]) == [blocks[0], blocks[2], blocks[4]]
