"""The HTML memoria, opened from the disk in Chromium. Set CONSTRU_SCREENSHOTS to a folder to keep pictures of it."""

import base64
import io
import os
import re
from dataclasses import replace
from pathlib import Path

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image
from support.formulas import every_formula, sample_steps
from support.lab import chromium
from support.runs import AWKWARD_NAME, flat, read_pages

from constru_nb import check
from constru_nb.calc.blocks import Bullets, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import TEMPLATES, Job
from constru_nb.report.anchors import Anchors
from constru_nb.report.chapters import Chapters
from constru_nb.report.document import Document, read_notebook
from constru_nb.report.html import to_html
from constru_nb.report.html.members import _is_detailing
from constru_nb.report.markdown import to_markdown
from constru_nb.report.matter import cover, letterhead
from constru_nb.report.pandoc import ExportError
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import Record
from constru_nb.sheets.project import Project

DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 740}
NO_RECORD = Record("Título", "", {})
MEMBERS = "#elementos ~ .tabla"


def picture(width=1500, height=600):
    content = io.BytesIO()
    Image.new("RGB", (width, height), "navy").save(content, "png")
    return content.getvalue()


def document_of(*blocks):
    return Document([to_markdown(block, "SI") for block in blocks])


def memoria_of(template):
    """The template's own headings and chapters, without a kernel and with a plain picture for each figure."""
    text = TEMPLATES[template].example.read_text("utf-8")
    chapters, document, parts = Chapters(Job.of(parse_toml(text))), Document(), []
    source = TEMPLATES[template].notebook.read_text("utf-8")
    for heading, chapter in re.findall(r'^ *"(##+ [^"\\]+)|memoria\.show\(\\"(\w+)', source, re.MULTILINE):
        parts += [heading] if heading else chapters.blocks(chapter)
    anchors = Anchors(chapters.result)
    anchors.add(parts)
    for part in parts:
        if isinstance(part, Figure):
            document.parts.append(f"![]({document.keep_picture(picture(), '.png')})")
        document.parts.append(part if isinstance(part, str) else to_markdown(part, "MKS", anchors))
    return document, Record(template, text, chapters.result.to_json()), chapters.result


@pytest.fixture(scope="module")
def memorias():
    return {name: memoria_of(name) for name in ("edificio", "vivienda_mamposteria", "zapata")}


@pytest.fixture(scope="module")
def browser():
    with chromium() as page:
        yield page.context.browser


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a page with no network, and fails if it asks for anything or reports an error."""
    contexts, complaints, path = [], [], tmp_path / "memoria ñ.html"

    def open_page(document, record=NO_RECORD, **options):
        path.write_bytes(to_html(document, record))
        contexts.append(browser.new_context(**{"viewport": DESKTOP, "offline": True, **options}))
        page = contexts[-1].new_page()
        page.on("request", lambda each: each.url == path.as_uri() or complaints.append(each.url))
        page.on("console", lambda each: complaints.append(each.text))
        page.on("pageerror", lambda each: complaints.append(str(each)))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert complaints == []


def column(scope, number):
    return scope.locator(f"tbody tr:visible > td:nth-child({number})").all_text_contents()


@pytest.mark.parametrize("template", ["edificio", "vivienda_mamposteria", "zapata"])
def test_a_memoria_fits_a_phone_and_its_links_arrive(opened, memorias, template):
    document, record, _ = memorias[template]
    page = opened(document, record, viewport=PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert page.evaluate("[...document.images].every(each => each.naturalWidth > 0)")
    targets = page.evaluate("[...document.querySelectorAll('a[href^=\"#\"]')].map(each => each.hash.slice(1))")
    names = page.evaluate("[...document.querySelectorAll('[id]')].map(each => each.id)")
    assert len(set(names)) == len(names)
    assert set(re.findall(r"\]\(#([\w-]+)\)", document.markdown)) <= set(targets) <= set(names)
    assert ("elementos" in names) == (template != "zapata")
    if folder := os.environ.get("CONSTRU_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"html-{template}.png"))

    row = page.locator(".veredicto ~ .tabla tbody tr").first
    title, ratio = row.locator("a").inner_text(), row.locator("td").nth(4).inner_text()
    row.locator("a").click()
    target = page.locator(":target")
    assert title in target.inner_text()
    assert f"razón {ratio}" in target.inner_text()
    assert 0 <= target.bounding_box()["y"] < PHONE["height"]

    page.locator('.atajos [href="#contenido"]').click()
    page.locator("#contenido a", has_text="Lo que no se verificó").click()
    assert "Lo que no se verificó" in page.locator("h2:target").inner_text()
    saved = page.locator("a[download]").get_attribute("href")
    assert base64.b64decode(saved.partition(",")[2]).decode() == record.input_text

    # Paper cannot scroll: everything must fit in the 17 cm between the margins.
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 642, "height": 900})
    assert page.evaluate("document.documentElement.scrollWidth") == 642


def test_chapters_tables_and_figures_have_the_numbers_of_the_pdf(opened, memorias):
    document, record, _ = memorias["zapata"]
    printed = flat(" ".join(text for text, _ in read_pages(io.BytesIO(to_pdf(document, record)))))
    titles = opened(document, record).locator(":is(h2, h3, .leyenda, figcaption):has(.numero)").all_text_contents()
    assert {"Tabla 2.", "Figura 1."} <= {" ".join(title.split()[:2]) for title in titles}
    assert [title for title in titles if flat(title)[:22] not in printed] == []


@pytest.mark.parametrize("template", ["edificio", "vivienda_mamposteria"])
def test_every_member_is_listed_with_its_kind_and_its_worst_strength_check(opened, memorias, template):
    document, record, result = memorias[template]
    assert all(
        _is_detailing(each.id, each.to_json()["descripcion"]) == each.rule.detailing for each in result.checks
    ), "a rule of detailing is declared where html/members.py does not look"
    page = opened(Document([part for part in document.parts if '"verificacion"' in part]), record)
    rows = page.locator(f"{MEMBERS} tbody tr").evaluate_all("all => all.map(r => [...r.cells].map(c => c.innerText))")
    assert sorted(row[1] for row in rows) == sorted({each.element for each in result.checks})
    for kind, name, _, ratio, _ in rows:
        own = [each for each in result.checks if each.element == name]
        worst = max(each.ratio for each in [each for each in own if not each.rule.detailing] or own)
        assert float(ratio.replace(",", ".")) == pytest.approx(worst, abs=0.0051)
        assert (kind == "General") == name.startswith(("Piso", "Materiales", "Vivienda", "Carga", "Sismo", "Viento"))
    if template == "edificio":
        # Two storeys on a grid of 4 × 3 axes.
        kinds = [row[0] for row in rows]
        assert [kinds.count(kind) for kind in ("Losa", "Viga", "Columna", "Plinto")] == [12, 34, 24, 12]
    assert page.locator(f"{MEMBERS} a").count() >= 2


def test_no_failure_hides_from_the_table_of_members(opened, house_result):
    least_size = next(each for each in house_result.checks if each.rule.detailing and each.element == "C1-A1")
    failures = (
        replace(least_size, demand=1.004, capacity=1),
        check("Perno", demand=1, capacity=0, reference="Catálogo"),
    )
    results = replace(house_result, checks=(*house_result.checks, *failures)).to_json()
    table = opened(Document(), Record("Casa", "", results)).locator(MEMBERS)
    table.get_by_label("Solo lo que no cumple").check()
    assert column(table, 2) == ["C1-A1", "Toda la estructura"]
    assert column(table, 4) == ["1,004", "∞"]
    assert column(table, 5) == ["NO CUMPLE"] * 2


@pytest.fixture
def beams():
    rows = [
        ("V10", 12_345.6e3, "9,5 kN", Ratio(0.5), True),
        ("V2", -20e3, "1\u2009200,5 kN", Ratio(1.2), False),
        ("Volado Ñ", 999.9e3, "1,5×10⁻⁶ kN", Ratio(float("inf")), False),
        ("V1", None, "2×10⁶ kN", Ratio(0.09), True),
        ("Balcón", 9.5e3, "10 kN", Ratio(10.5), False),
        ("V3", -3.5e3, "9,25 kN", Ratio(1.0), True),
    ]
    columns = [Column("Viga"), Column("Carga", "kN", decimals=1), *map(Column, ("Texto", "Razón", "Resultado"))]
    return document_of(Heading("Vigas", 2), Table("Vigas", columns, rows))


def test_a_table_sorts_by_keyboard_with_numbers_as_numbers(opened, beams):
    page = opened(beams)
    page.get_by_label("Solo lo que no cumple").focus()

    def after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return column(page, 1)

    assert after("Tab", "Enter") == ["Balcón", "V1", "V2", "V3", "V10", "Volado Ñ"]
    assert after("Tab", "Space") == ["V2", "V3", "Balcón", "Volado Ñ", "V10", "V1"]
    assert after("Enter") == ["V10", "Volado Ñ", "Balcón", "V3", "V2", "V1"]
    assert page.locator("[aria-sort]").get_attribute("aria-sort") == "descending"
    assert after("Enter") == ["V10", "V2", "Volado Ñ", "V1", "Balcón", "V3"]
    assert after("Tab", "Enter") == ["Volado Ñ", "V3", "V10", "Balcón", "V2", "V1"]
    assert after("Tab", "Enter") == ["V1", "V10", "V3", "V2", "Balcón", "Volado Ñ"]


def test_a_table_filters_on_screen_and_prints_whole(opened, beams):
    page = opened(beams)
    page.get_by_label("Filtrar").fill("BALCON kn")
    assert column(page, 1) == ["Balcón"]
    page.get_by_label("Filtrar").fill("v")
    page.get_by_label("Solo lo que no cumple").press("Space")
    assert column(page, 1) == ["V2", "Volado Ñ"]
    assert page.locator("output").inner_text() == "2 de 6 filas"
    page.emulate_media(media="print")
    assert len(column(page, 1)) == 6
    assert page.locator("input:visible").count() == 0


def test_without_javascript_everything_is_there_and_no_control_is_dead(opened, beams):
    page = opened(beams, java_script_enabled=False, viewport=PHONE)
    assert len(column(page, 1)) == 6
    assert page.get_by_role("link", name="1 Vigas").is_visible()
    assert page.locator("input, button").count() == 0


def test_every_formula_is_set_in_the_pages_own_font_and_scrolls_in_its_box(opened):
    steps = [step.shown_in("MKS") for formula in every_formula() for step in sample_steps(formula, count=1)]
    tall = r"$$\left(\frac{\frac{a}{b}}{\frac{c}{d}}\right)$$"
    page = opened(Document([tall, *(step._repr_markdown_() for step in steps)]), viewport=PHONE)
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(each => each.status))") == ["loaded"]
    bracket, fraction = (page.locator(name).first.bounding_box()["height"] for name in ("mo", "mfrac"))
    assert bracket > 0.8 * fraction > 24
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    wide = page.locator(".ecuacion[tabindex]").first
    wide.press("ArrowRight")
    page.wait_for_function("() => document.activeElement.scrollLeft > 0")

    # With every character in one box, Chromium says which fonts it had to use.
    page.evaluate("""() => {
        const text = [...document.querySelectorAll("math")].map(each => each.textContent).join("");
        document.querySelector("mi").textContent = [...new Set(text)].join("");
    }""")
    page.locator("mi").first.bounding_box()
    tools = page.context.new_cdp_session(page)
    root = tools.send("DOM.getDocument")["root"]
    tools.send("CSS.enable")
    node = tools.send("DOM.querySelector", {"nodeId": root["nodeId"], "selector": "mi"})
    assert [font["isCustomFont"] for font in tools.send("CSS.getPlatformFontsForNode", node)["fonts"]] == [True]


@pytest.mark.parametrize("name", [AWKWARD_NAME, '</title></style><script>document.title=1</script><img src="a.png">'])
def test_a_users_text_stays_text(opened, name):
    made = check(name, demand=1, capacity=2, reference=name, element=name)
    blocks = [*cover(Project(nombre=name), "Viga"), Heading(name, 2), Paragraph(name), Bullets([name]), made]
    record = Record(name, name, {"plantilla": "edificio", "verificaciones": [made.to_json()]})
    page = opened(document_of(*blocks, Table(name, [Column(name)], [[name]])), record)
    assert page.title() == page.locator("h1").inner_text() == name
    # The cover, the contents, three blocks, two in the check, three in the table and two among the members.
    assert page.locator("main").text_content().count(name) == 12
    assert page.locator("main :is(i, script, img)").count() == 0


def test_the_firm_is_on_the_cover_and_heads_each_printed_page(opened):
    firm = 'Ñ "a" \\b 12 </style>'
    revisions = [{"revision": "B", "descripcion": "Cambio de plintos"}]
    project = Project(nombre="Casa", empresa=firm, revisado_por="Revisor", revisiones=revisions)
    document = document_of(*cover(project, "Viga"), Heading("Cargas", 2), Table("Pesos", [Column("Piso")], [["1"]]))
    document.logo = picture(720, 300)
    page = opened(document, Record("Casa", "", {}, letterhead=letterhead(project)), viewport=PHONE)
    assert page.get_by_alt_text("Logotipo").evaluate("logo => logo.naturalWidth") == 720
    assert all(words in page.locator(".portada").inner_text() for words in (firm, "Revisor", "Cambio de plintos"))
    assert page.locator(".leyenda").inner_text() == "Tabla 1. Pesos"
    _, contents, _ = (text for text, _ in read_pages(io.BytesIO(page.pdf(prefer_css_page_size=True))))
    assert flat(contents) == f"{firm} · Revisión B · Casa Contenido 1 Cargas Página 2 de 3"


def test_html_in_a_notebook_keeps_its_content_and_nothing_active(opened, tmp_path):
    shown = '<script>x=1</script><table onclick="x=1"><tr onclick="x=1"><td onclick="x=1">B7</td></tr></table>'
    cells = [
        new_code_cell("secreto = 1", outputs=[new_output("display_data", {"text/html": shown})]),
        new_markdown_cell('Uno <b onclick="x=1">dos</b> [tres](javascript:x=1) <img src="a.png">'),
    ]
    page = opened(read_notebook(new_notebook(cells=cells), tmp_path))
    assert flat(page.locator("main").inner_text()) == "B7 Uno dos tres"
    assert page.locator("main :is(script, img, a, [onclick])").count() == 0


@pytest.mark.parametrize("markdown", [r"$$\nosuchcommand{x}$$", '<section><img src="croquis.png"></section>'])
def test_what_cannot_go_inside_the_file_stops_the_export(markdown):
    with pytest.raises(ExportError, match=r"nosuchcommand|croquis\.png"):
        to_html(Document([markdown]), NO_RECORD)
