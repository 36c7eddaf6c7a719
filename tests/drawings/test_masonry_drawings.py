"""The sheets of masonry houses: readable, and with the bars of the schedule and the memoria."""

import re

import pytest
from support.drawings import designed
from support.masonry_houses import BLOCK, box, masonry_house

from constru_nb import calculate
from constru_nb.calc.blocks import Table
from constru_nb.detailing.masonry.schedule import masonry_schedule
from constru_nb.detailing.model import counts
from constru_nb.drawings import layers
from constru_nb.drawings.masonry.common import outline
from constru_nb.drawings.masonry.views import views
from constru_nb.drawings.paper import overlapping_texts
from constru_nb.drawings.shapes import Circle, Extent
from constru_nb.drawings.view import View
from constru_nb.report.masonry.chapters import CHAPTERS


@pytest.fixture(scope="module", params=["casa_confinada", "casa_bloque_armado"])
def drawn(request):
    result = designed(request.param)
    return result, masonry_schedule(result), {view.title: view for view in views(result)}


def words(*drawn):
    return " ".join(text.text for view in drawn for text, _ in view.texts)


def rows(result, chapter, title):
    tables = (each for each in CHAPTERS[chapter](result) if isinstance(each, Table))
    return next(each for each in tables if each.title.startswith(title)).rows


def test_no_text_lies_on_another(drawn):
    assert [pair for view in drawn[2].values() for pair in overlapping_texts(view)] == []


def test_drawings_schedule_and_memoria_have_the_same_marks(drawn):
    result, schedule, sheets = drawn
    totals = counts(schedule.members)
    called = set(re.findall(r"Ø(\d+)(?:@\S+)?\sMc(\d+)", words(*sheets.values())))
    assert called == {(str(bar.diameter), mark) for bar, mark in schedule.marks.items()}
    printed = {(row[0], row[2], row[8]) for row in rows(result, "planilla", "Planilla de hierros")}
    assert printed == {(mark, bar.diameter, totals[bar]) for bar, mark in schedule.marks.items()}


def test_each_elevation_calls_for_the_steel_of_the_memoria(drawn):
    result, _, sheets = drawn
    for name, _, _, bars, *_ in rows(result, "cimientos", "Cimientos corridos"):
        assert f"{name}: {bars} Mc" in words(sheets[f"Alzado del muro {name[2:]}"])
    for name, beam, *_ in rows(result, "muros", "Vigas sobre los vanos"):
        bars = re.search(r"\dØ\d+", beam)[0]
        assert f"{name}: {bars} Mc" in words(sheets[f"Alzado del muro {name[3:]}"])
    for name, vertical, horizontal, *_ in rows(result, "muros", "Lo que pide cada tramo"):
        text = words(sheets[f"Alzado del muro {name[3]}"])
        assert name in text
        assert result.house.is_confined or f"{vertical}; horizontal, {horizontal}" in text


def test_the_plan_shows_as_many_upright_bars_as_are_ordered(drawn):
    _, schedule, sheets = drawn
    dots = [s for s in sheets["Planta de muros del piso 1"].shapes if isinstance(s, Circle) and s.layer is layers.BARS]
    ground = (placed for each in schedule.members if each.storey == 0 for placed in each.bars)
    assert len(dots) == sum(p.count for p in ground if p.axis == 2 and p.role not in ("espera", "estribo"))


def test_what_fails_is_stamped_and_what_passes_is_not(drawn):
    assert "NO CUMPLE" not in words(*drawn[2].values())
    thin = views(calculate(masonry_house(box(), materials=BLOCK | {"horizontal_en": "juntas"}, footing="20x20 cm")))
    assert "Z-S  20×20 NO CUMPLE" in words(thin[0])
    assert [pair for view in thin for pair in overlapping_texts(view)] == []


def test_an_axis_takes_a_long_wall_name_cut_short_unless_two_would_read_alike():
    names = ("Frente", "Muro 7", "Lateral1", "Lateral2")
    walls = [wall | {"nombre": name} for wall, name in zip(box(), names, strict=True)]
    plan = next(view for view in views(calculate(masonry_house(walls))) if view.title == "Planta de muros del piso 1")
    texts = {text.text for text, _ in plan.texts}
    assert {"Fre", "7"} <= texts
    assert "Lat" not in texts


def test_an_outline_has_no_line_where_two_boxes_meet():
    view = View("L", 50)
    outline(view, [Extent(0, 0, 3, 1), Extent(0, 0, 1, 2)], layers.CONCRETE)
    assert sorted(Extent.of(each.points).width + Extent.of(each.points).height for each in view.shapes) == [
        1,
        1,
        1,
        2,
        2,
        3,
    ]
