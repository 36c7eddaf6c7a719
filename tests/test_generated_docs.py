"""The generated pages of the manual say what the code says today."""

import re
import runpy
from pathlib import Path

import pytest

from constru_nb.forms.catalogue import formulas

DOCS = Path(__file__).parents[1] / "docs"


@pytest.fixture(scope="module")
def pages():
    return runpy.run_path(str(DOCS / "generate.py"))["pages"]()


def test_no_generated_page_is_stale(pages):
    stale = [name for name, text in pages.items() if (DOCS / name).read_text("utf-8") != text]
    assert not stale, "run: python docs/generate.py"


def test_the_page_of_formulas_has_all_that_a_notebook_can_ask_for(pages):
    assert [each.title for each in formulas() if f"**{each.title}**" not in pages["formulas.md"]] == []


def test_their_links_lead_somewhere(pages):
    for text in pages.values():
        headings = {re.sub(r"[^\w\- ]", "", x.lower()).replace(" ", "-") for x in re.findall(r"(?m)^#+ (.+)", text)}
        for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            assert (DOCS / target).exists() if target else anchor in headings, target or anchor
