"""`detalle`: a summary, the governing members, or every member."""

import re

import pytest
from support.rendering import Rendering, example_text, page_texts
from support.runs import flat

from constru_nb import InputError, calculate, example
from constru_nb.calc.check import Check
from constru_nb.calc.text import escape
from constru_nb.calc.tracing import calculations_in
from constru_nb.registry import Job
from constru_nb.report.abridged import OMITTED
from constru_nb.report.anchors import Anchors
from constru_nb.report.chapters import Chapters
from constru_nb.report.pdf import to_pdf

HOUSES = ("edificio", "vivienda_mamposteria")


@pytest.mark.parametrize("name", HOUSES)
def test_a_summary_is_short_and_hides_no_failure(name):
    site = example(name)["sitio"] | {"q_admisible": "3 tf/m2", "q_admisible_sismo": "3 tf/m2"}
    materials = example(name)["materiales"] | {"fc": "150 kg/cm2"}
    made = Rendering(example_text(name, detalle="resumen", sitio=site, materiales=materials))
    result, markdown = made.result, made.document.markdown
    assert result.to_json() == calculate(example(name) | {"sitio": site, "materiales": materials}).to_json()
    failures = [check for check in result.checks if not check.passes]
    assert len({check.element for check in failures}) > 4
    rows = markdown.partition("Todo lo que no cumple")[2].splitlines()
    for check in failures:
        assert any(escape(check.rule.title) in row and escape(check.element) in row for row in rows)
    assert all(escape(each) in markdown for each in (*result.assumptions, *result.unchecked, *result.notices))
    assert OMITTED.text not in markdown
    assert "](#" not in markdown
    assert not re.search(r"^(#+) .*\n+(?!\1#)#", markdown, re.MULTILINE)  # a heading with nothing under it
    pages = page_texts(to_pdf(made.document, made.record))
    assert len(pages) <= 15
    assert "NO CUMPLE" in pages[2]
    assert "Datos, tal como se escribieron" in flat(" ".join(pages))


@pytest.mark.parametrize("name", ["casa_en_l", "vivienda_mamposteria"])
def test_every_member_prints_every_check_of_every_calculation(name):
    chapters = Chapters(Job.of(example(name) | {"detalle": "completo"}))
    result, names = chapters.result, (*chapters._own, "veredicto", "conclusiones")
    blocks = [block for each in names for block in chapters.blocks(each)]
    made = {check for each in calculations_in(result) for check in each.checks} & set(result.checks)
    assert len(made) > 0.95 * len(set(result.checks))
    assert made <= {block for block in blocks if isinstance(block, Check)}
    anchors = Anchors(result)
    anchors.add(blocks)
    assert anchors.missing(blocks) == set()


def test_a_sheets_summary_lists_every_check_with_no_steps_and_its_full_memoria_is_the_usual_one():
    short, usual, full = (Rendering(example_text("viga", detalle=each)) for each in ("resumen", "normal", "completo"))
    assert "$$" in usual.document.markdown
    assert "$$" not in short.document.markdown
    named = (text for check in short.result.checks for text in (check.rule.title, check.note))
    assert all(escape(text) in short.document.markdown for text in named)
    assert full.document.markdown.replace("| completo |", "| normal |") == usual.document.markdown
    assert short.record.results == full.record.results == calculate(example("viga")).to_json()


def test_an_unknown_level_is_refused():
    with pytest.raises(InputError, match=r"detalle: no se conoce «resumido».*resumen"):
        calculate(example("viga") | {"detalle": "resumido"})
