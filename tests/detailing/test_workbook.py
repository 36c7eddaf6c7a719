import shutil
import subprocess
import sys
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from support.buildings import house, write

from constru_nb.calc.blocks import Table
from constru_nb.detailing.frame import frame_schedule
from constru_nb.report.building.chapters import CHAPTERS
from constru_nb.report.workbook import workbook

AWKWARD = '=1+1 #2 $a$ @b <i>x</i> \\obra_1 50% & "Ñ"'


@pytest.fixture(scope="module")
def schedule(shaped):
    return frame_schedule(shaped)


@pytest.fixture(scope="module")
def content(schedule):
    return workbook(schedule, AWKWARD)


def opened(content, values=True):
    return openpyxl.load_workbook(BytesIO(content), data_only=values)


def rows(page, first_title):
    """Those of the table with that first column, as far as its total."""
    every = list(page.values)
    start = next(index for index, row in enumerate(every) if row[0] == first_title)
    stop = next((index for index in range(start, len(every)) if every[index][0] == "Total"), len(every) - 1)
    return [dict(zip(every[start], row, strict=True)) for row in every[start + 1 : stop + 1]]


def test_a_users_text_is_never_a_formula(schedule):
    members = (replace(schedule.members[0], name="=A1", notes=("=B1",)), *schedule.members[1:])
    book = opened(workbook(replace(schedule, members=members), AWKWARD), values=False)
    cells = [page["A2"] for page in book] + [book["Despiece"]["B6"], book["Elementos"]["B6"]]
    assert [(cell.value, cell.data_type) for cell in cells] == [(AWKWARD, "s")] * 5 + [("=A1", "s")] * 2


def test_lengths_weights_and_totals_are_formulas(content):
    book = opened(content, values=False)
    for page, first, titles in (
        ("Planilla", "Mc", ["Peso (kg)"]),
        ("Despiece", "N.º", ["Corte (m)", "Peso (kg)"]),
        ("Resumen", "Elementos", ["Hormigón (m³)", "Encofrado (m²)", "Acero (kg)", "Acero (kg/m³)", "Acero (kg/m²)"]),
        ("Resumen", "Diámetro (mm)", ["Peso (kg)"]),
    ):
        assert {row[title][0] for row in rows(book[page], first) for title in titles} == {"="}


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_recalculates_the_same_values_and_follows_an_edit(content, schedule, tmp_path):
    """openpyxl drops the stored values when it saves."""
    book = opened(content, values=False)
    book.save(tmp_path / "same.xlsx")
    book["Despiece"]["I6"].value += 10
    book.save(tmp_path / "edited.xlsx")
    command = [
        "soffice",
        f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", "out", "same.xlsx", "edited.xlsx"], cwd=tmp_path, check=True, timeout=300)
    same, edited = (opened((tmp_path / "out" / f"{name}.xlsx").read_bytes()) for name in ("same", "edited"))
    for page in opened(content):
        for stored, found in zip(page.values, same[page.title].values, strict=True):
            assert [each or None for each in found] == approx([each or None for each in stored])
    before, after = (rows(each["Resumen"], "Elementos")[-1]["Acero (kg)"] for each in (same, edited))
    assert after - before == approx(10 * schedule.members[0].bars[0].bar.mass)


def test_the_memoria_prints_the_workbooks_tables(shaped, content):
    book = opened(content)
    tables = {
        block.columns[0].title + block.columns[1].title: block
        for block in CHAPTERS["planilla"](shaped)
        if isinstance(block, Table)
    }
    listed = [
        (str(row["Mc"]), row["Ø (mm)"], row["Corte (m)"], row["Cantidad"], approx(row["Peso (kg)"]))
        for row in rows(book["Planilla"], "Mc")[:-1]
    ]
    assert [(row[0], row[2], *row[7:10]) for row in tables["McTipo"].rows] == listed
    totals = [approx(tuple(row.values())) for row in rows(book["Resumen"], "Elementos")]
    assert list(tables["ElementosHormigón (m³)"].rows) == totals


@pytest.mark.parametrize("passes", [True, False])
def test_every_page_says_when_the_design_fails(schedule, passes):
    members = tuple(replace(each, failed=()) for each in schedule.members[:2])
    book = opened(workbook(replace(schedule, members=members, passes=passes), "Casa"))
    assert ["NO CUMPLE" in (page["A3"].value or "") for page in book] == [not passes] * 5


def test_the_same_data_give_the_same_bytes(schedule, content):
    assert workbook(schedule, AWKWARD) == content


def test_a_plain_calculation_does_not_detail(tmp_path):
    source = write(tmp_path / "casa.toml", house(estructura={"luces_x": ["4 m"], "luces_y": ["4 m"]}))
    script = (
        "import sys, constru_nb; constru_nb.calculate(sys.argv[1]);"
        "sys.exit(any(name in sys.modules for name in ('constru_nb.detailing', 'xlsxwriter')))"
    )
    assert subprocess.run([sys.executable, "-c", script, str(source)], check=False).returncode == 0


def test_the_workbook_is_whole_where_python_drops_assertions(schedule, content):
    source, names = Path(workbook.__code__.co_filename).read_text("utf-8"), {"__name__": workbook.__module__}
    exec(compile(source, "workbook.py", "exec", optimize=1), names)
    assert names["workbook"](schedule, AWKWARD) == content
