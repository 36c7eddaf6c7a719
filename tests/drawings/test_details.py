"""Elevations and details. What is drawn is read back from the shapes and compared with the design and the schedule."""

import random
import re
from functools import cache

import pytest
from support.buildings import house, random_building, roofed_storey, shaped_house, storey
from support.drawings import designed

from constru_nb import calculate
from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details.beams import beams_of
from constru_nb.drawings.details.pen import Pen
from constru_nb.drawings.details.sections import spread
from constru_nb.drawings.details.views import detail_views
from constru_nb.drawings.paper import overlapping_texts
from constru_nb.drawings.shapes import Circle, Dimension, Extent, Polyline
from constru_nb.drawings.view import View


def irregular(seed):
    pick = random.Random(seed)
    spans = {key: [f"{pick.uniform(3.5, 5.5):.2f} m" for _ in range(n)] for key, n in (("luces_x", 3), ("luces_y", 2))}
    buried = pick.choice([{}, {"pedestal": "1,2 m", "cadenas": "25x30 cm"}])
    lot = {"linderos": pick.choice([[], ["A"], ["A", "3"]])}
    data = shaped_house(estructura=spans | buried | lot, sitio={"desplante": "1,8 m"})
    lower, upper = data["pisos"]
    lower["losa"] = pick.choice(["alivianada 20 cm", "alivianada 25 cm", "maciza 14 cm"])
    upper["columnas"] = pick.choice(["40x40 cm", "35x35 cm", "30x40 cm"])
    if pick.random() < 0.5:
        upper["sin_columnas"] = ["B1"]
    return data


def band_beams():
    frame = {"sistema": "portico_vigas_banda", "luces_x": ["3 m", "3 m"], "luces_y": ["3 m"]}
    flat = {"columnas": "35x35 cm", "vigas": "45x25 cm", "losa": "alivianada 25 cm", "altura": "2,5 m"}
    return house(storeys=[storey(uso="cubierta", **flat)], estructura=frame, materiales={"recubrimiento": "2,5 cm"})


INPUTS = {
    "plain": house,
    "long": lambda: house(estructura={"luces_x": ["5 m"] * 3, "luces_y": ["4 m"]}),
    "irregular": lambda: irregular(1),
    "band": band_beams,
    "no soil": lambda: house(storeys=[roofed_storey()], sitio={"q_admisible": None}),
    "hopeless": lambda: random_building(3),
    "example": lambda: "casa_en_l",
}


@cache
def drawn(name):
    data = INPUTS[name]()
    result = designed(data) if isinstance(data, str) else calculate(data)
    return result, frame_schedule(result), detail_views(result)


def words(view):
    return " ".join(text.text for text, _ in view.texts)


def view_of(name, title):
    return next(view for view in drawn(name)[2] if re.search(title, view.title))


def lines(view, layer):
    return [shape.points for shape in view.shapes if isinstance(shape, Polyline) and shape.layer is layer]


def dots(view, layer):
    return [shape.centre for shape in view.shapes if isinstance(shape, Circle) and shape.layer is layer]


@pytest.mark.parametrize("name", INPUTS)
def test_no_texts_overlap_and_every_view_fits_a_sheet(name):
    for view in drawn(name)[2]:
        assert overlapping_texts(view) == [], view.title
        assert view.extent().width < 780 * view.mm, view.title
        assert view.extent().height < 480 * view.mm, view.title


@pytest.mark.parametrize("name", INPUTS)
def test_every_mark_of_the_frame_is_called_out_and_no_other(name):
    _, schedule, views = drawn(name)
    called = set(re.findall(r"Mc(\d+)", " ".join(map(words, views))))
    frame = {schedule.marks[each.bar] for member in schedule.members if member.kind != "Losas" for each in member.bars}
    assert frame <= called <= set(schedule.marks.values())


@pytest.mark.parametrize("name", INPUTS)
def test_each_beam_has_one_elevation_with_its_own_bars(name):
    result, schedule, views = drawn(name)
    elevations = [view for view in views if re.match("Viga|Cadena", view.title)]
    for member in (beam.member for beam in beams_of(result, schedule)):
        (view,) = (each for each in elevations if member.name in f"{each.title} {words(each)}")
        assert all(schedule.label(each) in words(view) for each in member.bars)
        assert len(lines(view, layers.HOOPS)) == sum(each.count for each in member.bars if "estribo" in each.role)
        assert ("NO CUMPLE" in words(view)) == bool(member.failed)


@pytest.mark.parametrize("name", ["plain", "long", "band"])
def test_sections_show_the_bars_that_were_designed_and_count_a_lap_once(name):
    result, schedule, _ = drawn(name)
    designs = {span.demands.name: span for line in result.lines.values() for span in line.spans}
    for beam in (each for each in beams_of(result, schedule) if each.section):
        for part, (start, stop) in beam.spans.items():
            span = designs[part]
            for at, top in ((start + 0.1, span.start), ((start + stop) / 2, span.line.top), (stop - 0.1, span.end)):
                view = beam.cut_at(at).view("", "")
                assert len(dots(view, layers.TOP_BARS)) == top.bars.count
                assert beam.cut_at(at).bottom.outer == span.line.bottom.in_outer_layer
                assert len(lines(view, layers.HOOPS)) == span.stirrups.legs - 1


def test_a_beam_longer_than_a_bar_shows_its_laps():
    _, schedule, _ = drawn("long")
    view, splices = view_of("long", r"V1-1\(A-D\)"), schedule.member("V1-1(A-D)").splices
    laps = [each for each in view.shapes if isinstance(each, Dimension) and "traslape" in each.wording]
    assert len(splices) == 2
    assert sorted((each.start[0], each.end[0]) for each in laps) == sorted((each.start, each.stop) for each in splices)


def test_mirror_image_beams_are_drawn_once():
    assert view_of("long", r"V1-1\(A-D\)") is view_of("long", r"V1-2\(A-D\)")


def test_the_column_schedule_draws_every_bar_with_its_sizes_inside_the_cell():
    result, _, views = drawn("band")
    (table,) = (view for view in views if view.title == "Cuadro de columnas")
    types = [re.search(r": (\w+)", view.title)[1] for view in views if view.title.startswith("Columna tipo")]
    sections = [stack.lowest.section for stack in result.stacks if stack.lowest.task.name[3:] in types]
    assert len(dots(table, layers.BARS)) == sum(each.bar_count for each in sections)
    sizes = [each for each in table.shapes if isinstance(each, Dimension)]
    assert {each.label.text for each in sizes} == {"0,35"}
    assert all(abs(each.label.at[1 - each.axis] - each.level) < 3 * table.mm for each in sizes)


def test_a_pad_shows_its_mesh_in_plan_and_in_both_sections():
    result, view = drawn("plain")[0], view_of("plain", "P-B2")
    meshes = [result.foundation.pads[1, 1].concrete.along(axis).mesh.bars for axis in (0, 1)]
    assert len(dots(view, layers.BARS)) == sum(each.count for each in meshes)
    assert all(f"{each.count}Ø{each.diameter}@" in words(view) for each in meshes)


def test_slab_bars_keep_their_cover_and_a_cantilever_has_its_steel_on_top():
    result, _, views = drawn("example")
    top = float(result.model.grid.levels[0])
    for view in (each for each in views if each.subject == "Losas" and ": L1" in each.title):
        levels = [y for layer in (layers.BARS, layers.TOP_BARS) for line in lines(view, layer) for _, y in line]
        assert top - 0.20 + 0.02 <= min(levels) < max(levels) <= top - 0.02 + 1e-9, view.title
    cantilever = result.slabs[0].cantilevers[0]
    tip = cantilever.overhang.box[cantilever.axis][0]
    steel = [point for line in lines(view_of("example", "^Volado"), layers.TOP_BARS) for point in line]
    assert min(x for x, _ in steel) == pytest.approx(tip + 0.02)


def test_only_what_the_building_has_is_drawn():
    def kinds(name):
        return {view.title.split()[0].rstrip(":") for view in drawn(name)[2]}

    assert kinds("example") >= {"Plinto", "Cadena", "Nudo", "Losa", "Volado", "Borde", "Juntas", "Ganchos"}
    assert not kinds("no soil") & {"Plinto", "Losa", "Volado", "Borde"}


def test_hooks_match_a_hand_calculation():
    # Ø12: bent on 6 × 12 = 72 mm, with a tail of 12 × 12 = 144 mm and a leg of 36 + 12 + 144 = 192 mm; rounded up.
    assert "Ø12 7,5 14,5 20 6,5" in words(view_of("plain", "Ganchos"))


def test_boxes_cast_together_have_one_outline():
    view = View("", 10)
    Pen(view).concrete([Extent(0, 0, 1, 3), Extent(0, 2, 4, 3)])
    assert sum(abs(b[0] - a[0]) + abs(b[1] - a[1]) for a, b in lines(view, layers.CONCRETE)) == 2 * (4 + 3)


def test_every_cross_tie_holds_a_bar():
    for legs in range(2, 6):
        for count in range(legs, 9):
            assert {round(at, 9) for at in spread(legs, legs)} <= {round(at, 9) for at in spread(count, legs)}
