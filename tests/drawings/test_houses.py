import re
from functools import cache

import pytest
from support.drawings import designed, dxf_texts, read_dxf, touching_on_paper

from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings import slab_blocks
from constru_nb.drawings.dxf import to_dxf
from constru_nb.drawings.paper import lay_out, overlapping_texts
from constru_nb.drawings.pdf import to_pdf
from constru_nb.drawings.title_block import TitleBlock
from constru_nb.registry import EXAMPLES, TEMPLATES, example_named
from constru_nb.workflow.drawings import sheets_of

# A template's own example may also have a name among the houses.
_BY_FILE = {example_named(name): name for name in (*TEMPLATES, *EXAMPLES)}
HOUSES = [name for (template, _), name in _BY_FILE.items() if template.drawings]


@cache
def drawn(name):
    result = designed(name)
    return result, sheets_of(result, None)


def view_of(name, title):
    return next(each.view for sheet in drawn(name)[1] for each in sheet.views if each.view.title.startswith(title))


def words(view):
    return " ".join(text.text for text, _ in view.texts)


@pytest.mark.parametrize("name", HOUSES)
def test_no_texts_overlap_at_print_scale(name):
    _, sheets = drawn(name)
    assert [pair for sheet in sheets for pair in overlapping_texts(sheet)] == []
    assert touching_on_paper(to_pdf(sheets, name)) == []
    assert all(sheet.size[0] <= 841 for sheet in sheets)


def test_a_framing_plan_measures_what_the_input_says():
    document = read_dxf(to_dxf(lay_out([view_of("casa_en_l", "Piso 1: vigas")], TitleBlock(""))))
    model = document.modelspace()
    # The spans, their two sums, the void's width and the cantilever, from casa_en_l.toml.
    lengths = sorted(each.get_measurement() for each in model.query("DIMENSION"))
    assert lengths == pytest.approx([1, 1, 2, 3.4, 3.6, 3.6, 3.8, 4, 7.4, 11])
    assert len(model.query("LWPOLYLINE[layer=='COLUMNAS']")) == 11
    assert len(model.query("LWPOLYLINE[layer=='VIGAS']")) == 15
    assert {"V1-1(A-B) 25×40", "V1-1(C-D) 25×35", "C1-B2", "40×40", "ESCALERA"} <= set(dxf_texts(model))


def test_the_plans_name_every_member_as_the_memoria_does():
    result, _ = drawn("casa_en_l")
    titles = ("Planta de cimentación", "Piso 1: vigas", "Piso 2: vigas")
    written = " ".join(words(view_of("casa_en_l", title)) for title in titles)
    names = {check.element for check in result.checks if re.match(r"V[E\d]|P-|[LC][12]", check.element)}
    assert len(names) > 80
    assert [name for name in names if name not in written] == []


def test_no_pad_is_drawn_beyond_the_property_line():
    lines = [shape for shape in view_of("casa_en_l", "Planta de cimentación").shapes if hasattr(shape, "points")]
    leftmost = {
        name: min(x for each in lines if each.layer.name == name for x, _ in each.points)
        for name in ("CIMIENTOS", "LINDEROS")
    }
    assert leftmost == pytest.approx({"CIMIENTOS": -0.175, "LINDEROS": -0.175})


def test_the_notes_give_the_projects_materials():
    written = words(view_of("casa_en_l", "Materiales")).replace("\xa0", " ")
    assert "240 kgf/cm²" in written and "4200 kgf/cm²" in written


def test_the_slab_plans_call_out_every_bar_on_its_own_face():
    schedule = frame_schedule(drawn("casa_en_l")[0])
    bottom, top = (words(view_of("casa_en_l", f"Losa L1: acero {face}")) for face in ("inferior", "superior"))
    bars = schedule.member("L1")
    assert all(schedule.label(each) in bottom for each in bars.with_role("inferior", "reparto", "estribo"))
    assert all(schedule.label(each) in top for each in bars.with_role("superior", "volado", "borde de hueco"))
    assert (bottom + top).count("Mc") == len(bars.bars)


def test_the_blocks_that_are_drawn_are_those_that_are_bought():
    result, _ = drawn("casa_en_l")
    area = sum(box.area for box in slab_blocks.blocks(result.slabs[0]))
    assert frame_schedule(result).member("L1").supplies[0].amount == pytest.approx(area / 0.4**2, abs=1)


def test_the_bars_of_each_panels_short_span_go_outermost():
    # Only A-B, 1-2 (4 × 3,8 m) and A-B, 2-3 (4 × 3,6 m) are shorter along Y, the direction of the lettered axes.
    written = words(view_of("casa_en_l", "Losa L2: acero inferior"))
    assert "más abajo las varillas paralelas a los ejes de letra en L2(A-B, 1-2); L2(A-B, 2-3)." in written
