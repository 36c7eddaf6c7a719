"""The workbook as its user meets it. Set CONSTRU_SCREENSHOTS to a folder to keep pictures of it."""

import os
import urllib.error
import urllib.request
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect
from support.lab import chromium, field, run_notebook, running_lab
from support.runs import AWKWARD_NAME


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab") / "mi taller ñ"
    with chromium() as page, running_lab(folder) as address:
        page.goto(address)
        yield page, folder, address


def keep_picture(page, name):
    if folder := os.environ.get("CONSTRU_SCREENSHOTS"):
        page.wait_for_timeout(1500)
        page.screenshot(path=Path(folder, f"{name}.png"))


def press(scope, label):
    scope.get_by_role("button", name=label, exact=True).first.click()


def test_it_opens_in_spanish_on_the_start_page_and_needs_its_token(lab):
    page, _, address = lab
    expect(page.locator(".lm-MenuBar")).to_contain_text("Archivo")
    expect(page.get_by_role("heading", name="Lecciones")).to_be_visible()
    keep_picture(page, "inicio")
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(f"{address.partition('/lab')[0]}/api/contents")


def test_a_sheet_from_a_bad_value_to_its_pdf(lab):
    page, folder, _ = lab
    form = run_notebook(page, "viento")
    speed, results = field(form, "Velocidad máxima del viento"), form.locator(".constru .jp-RenderedMarkdown")
    expect(results.first).to_contain_text("228,4")

    speed.locator("input").fill("900")
    expect(speed).to_contain_text("fuera de lo admitido")
    expect(speed.locator("input")).to_have_value("900")
    expect(results).to_have_count(0)
    expect(form.get_by_role("button", name="Generar memoria")).to_be_disabled()
    keep_picture(page, "error")

    # By hand: 0.5 × 1.25 × (30 × 0.914)² × 0.7 = 328.9 Pa.
    speed.locator("input").fill("30 m/s")
    expect(results.first).to_contain_text("328,9")
    expect(results.first.locator("mjx-container", has_text="27,42").first).to_be_visible()
    expect(form.locator(".constru img")).to_have_count(1)
    keep_picture(page, "viento")

    press(form, "Guardar")
    expect(form).to_contain_text("Se guardó")
    saved = (folder / "formularios" / "mi_viento.toml").read_text("utf-8")
    assert 'velocidad = "30 m/s"' in saved
    assert "# hasta 150 m" in saved

    speed.locator("input").fill("40")
    expect(results.first).to_contain_text("584,8")
    press(form, "Abrir")
    press(form, "Abrir y perderlos")
    expect(speed.locator("input")).to_have_value("30")

    field(form, "Coeficiente de entorno y altura, ce").locator("input").fill("0,45")
    expect(results.first).to_contain_text("148")
    press(form, "Generar memoria")
    expect(form.get_by_role("link", name="salida/mi_viento/memoria.pdf")).to_be_visible()
    pdf = pypdf.PdfReader(folder / "formularios" / "salida" / "mi_viento" / "memoria.pdf")
    assert b"ce = 0.45" in pdf.attachments["entrada.toml"][0]
    assert "148" in pdf.pages[2].extract_text()


def test_the_building_form_through_its_five_pages(lab):
    page, _, _ = lab
    form = run_notebook(page, "edificio")
    status = form.locator(".estado")
    expect(status).to_contain_text("Se satisfacen las")

    city = field(form, "Ciudad")
    press(city, "Buscar")
    city.get_by_placeholder("Escriba para buscar").fill("TULCAN")
    expect(city.locator("option")).to_have_count(2)
    city.locator("select").select_option(index=1)
    expect(form).to_contain_text("en Tulcán")
    keep_picture(page, "proyecto")
    field(form, "Ciudad").locator("input").first.fill(AWKWARD_NAME)
    expect(city.locator(".error")).to_contain_text(AWKWARD_NAME)
    city.locator("input").first.fill("Quito")

    form.get_by_role("tab", name="2 Predimensionamiento").click()
    field(form, "Columnas").locator("input").fill("25x25")
    expect(status).to_contain_text("NO CUMPLE")
    expect(form.locator(".constru img:visible")).to_have_count(1)
    keep_picture(page, "no-cumple")
    field(form, "Columnas").locator("input").fill("")
    expect(form).to_contain_text('columnas = "')
    keep_picture(page, "predimensionamiento")
    field(form, "Columnas").locator("input").fill("40x40")
    field(form, "Resistencia del hormigón, f′c").locator("input").fill("280 kg/cm2")
    expect(status).to_contain_text("Se satisfacen las")
    status.scroll_into_view_if_needed()
    keep_picture(page, "formulario")

    press(form, "Añadir a «Pisos»")
    expect(status).to_contain_text("pisos[2].uso")
    form.get_by_role("tab", name="3 Cargas").click()
    expect(form.locator(".error:visible", has_text="solo el último piso")).to_be_visible()
    form.get_by_role("button", name="Quitar", exact=True).last.click()
    expect(form).to_contain_text("Peso de la losa alivianada")

    form.get_by_role("tab", name="4 Diseño").click()
    menu = form.get_by_label("Elemento").last
    menu.select_option(label=menu.locator("option", has_text="Columna C1-B2").text_content())
    expect(form.get_by_role("heading", name="Columna C1-B2")).to_be_visible()
    expect(form).to_contain_text("Flexocompresión biaxial")
    keep_picture(page, "diseno")

    form.get_by_role("tab", name="5 Verificación").click()
    expect(form.get_by_role("heading", name="Lo que no se verificó")).to_be_visible()


def test_the_l_shaped_house_redraws_and_refuses_a_shape(lab):
    page, _, _ = lab
    form = run_notebook(page, "casa_en_l")
    status = form.locator(".estado")
    expect(status).to_contain_text("Se satisfacen las")
    form.get_by_role("tab", name="2 Predimensionamiento").click()
    expect(form).to_contain_text("Geometría y cargas localizadas del piso 1")
    keep_picture(page, "casa-en-l")
    field(form, "Borde del que sale el volado").locator("input").fill("A2-B2")
    expect(form.locator(".error:visible", has_text="no está todo en el contorno").last).to_be_visible()
    keep_picture(page, "casa-en-l-error")


def test_the_masonry_house_shows_its_plan_and_its_checklist(lab):
    page, _, _ = lab
    form = run_notebook(page, "casa_confinada")
    expect(form.locator(".estado")).to_contain_text("Se satisfacen las")
    form.get_by_role("tab", name="2 Muros").click()
    expect(form.locator(".constru img:visible").first).to_be_visible()
    keep_picture(page, "mamposteria")
    form.get_by_role("tab", name="4 Verificación").click()
    expect(form).to_contain_text("verificar en obra", ignore_case=True)
    keep_picture(page, "mamposteria-lista")


def test_a_beam_is_designed_and_then_checked(lab):
    page, _, _ = lab
    form = run_notebook(page, "viga")
    status = form.locator(".estado")
    expect(status).to_contain_text("Se satisfacen las")
    field(form, "Varillas superiores").locator("input").first.fill("2d14")
    expect(status).to_contain_text("NO CUMPLE")
    keep_picture(page, "viga")


def test_a_lesson_moves_its_plot_and_marks_an_answer(lab):
    page, _, _ = lab
    lesson = run_notebook(page, "Primeros pasos")
    answer = lesson.get_by_placeholder("Su respuesta, en kN")
    answer.fill("90")
    press(lesson, "Comprobar")
    expect(lesson).to_contain_text("Todavía no")
    answer.fill("10,5 t")  # 0.17 × √21 × 300 × 440 = 102.8 kN
    press(lesson, "Comprobar")
    expect(lesson).to_contain_text("Correcto")
    press(lesson, "Ver la solución")
    expect(lesson.locator(".constru mjx-container", has_text="102,8").first).to_be_visible()

    plot = lesson.locator(".constru img")
    before = plot.get_attribute("src")
    lesson.locator(".noUi-handle").first.press("ArrowRight")
    expect(plot).not_to_have_attribute("src", before)
    keep_picture(page, "leccion")
