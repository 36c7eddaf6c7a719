import io

import pdfplumber
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.drawings import MM, dxf_texts, pdf_texts, read_dxf, touching_on_paper

from constru_nb.drawings import layers
from constru_nb.drawings.dxf import to_dxf
from constru_nb.drawings.paper import lay_out, overlapping_texts
from constru_nb.drawings.pdf import to_pdf, to_png
from constru_nb.drawings.tables import table_views
from constru_nb.drawings.title_block import TitleBlock
from constru_nb.drawings.view import View

BLOCK = TitleBlock("Casa")


def beam(scale=25, length=4.35, depth=0.4):
    view = View("Viga", scale)
    view.rectangle((10, 5), (10 + length, 5 + depth), layers.BEAMS, "diagonal")
    view.dimension((10, 5), (10 + length, 5), -8)
    view.dimension((10, 5), (10, 5 + depth), -8, "cm")
    return view


@pytest.mark.parametrize(("scale", "millimetres"), [(25, (174, 16)), (50, (87, 8))])
def test_a_known_length_measures_right_on_the_page(scale, millimetres):
    with pdfplumber.open(io.BytesIO(to_pdf(lay_out([beam(scale)], BLOCK), ""))) as pdf:
        (page,) = pdf.pages
        assert (page.width * MM, page.height * MM) == pytest.approx((420, 297), abs=0.01)
        outlines = [each for each in page.rects + page.curves if each["stroke"]]
        assert pytest.approx(millimetres, abs=0.01) in [(each["width"] * MM, each["height"] * MM) for each in outlines]
        assert "4,35" in page.extract_text()


def test_the_dxf_is_at_full_size_and_its_viewport_is_to_scale():
    document = read_dxf(to_dxf(lay_out([beam()], BLOCK)))
    auditor, model = document.audit(), document.modelspace()
    assert (auditor.errors, auditor.fixes, document.units) == ([], [], 6)
    (outline,) = model.query("LWPOLYLINE[layer=='VIGAS']")
    low, _, high, _ = outline.vertices_in_wcs()
    assert (high - low).xyz == pytest.approx((4.35, 0.4, 0))
    dimensions = model.query("DIMENSION")
    assert [each.get_measurement() for each in dimensions] == pytest.approx([4.35, 0.4])
    assert [dxf_texts(each.get_geometry_block()) for each in dimensions] == [["4,35"], ["40"]]
    assert [each.override()["dimlfac"] for each in dimensions] == [1, 100]
    _, port = document.layout("E-1").viewports()
    assert port.dxf.view_height * 1000 / port.dxf.height == pytest.approx(25)
    left, bottom, right, top = port.get_modelspace_limits()
    assert left < low.x < high.x < right and bottom < low.y < high.y < top
    assert (document.layers.get("VIGAS").dxf.lineweight, document.layers.get("COTAS").dxf.lineweight) == (35, 13)


@pytest.mark.parametrize(
    "name", ['=1+1 #2 $a$ @b <i>x</i> \\obra_1 50% & "Ñ"', "%%c 5%%d {\\P} a^J ^ \\U+00D1 %<\\AcVar>% \\\\ φ"]
)
def test_a_users_text_stays_text(name):
    sheets = lay_out([beam(length=15)], TitleBlock(name))
    assert name in dxf_texts(read_dxf(to_dxf(sheets)).layout("E-1"))
    assert name in pdf_texts(to_pdf(sheets, name))[0]


def test_a_line_break_cannot_end_a_dxf_value():
    document = read_dxf(to_dxf(lay_out([beam()], TitleBlock("a\r0\nEOF"))))
    assert {"a 0", "EOF"} <= set(dxf_texts(document.layout("E-1")))


@pytest.mark.parametrize(("gap", "touch"), [(0.04, True), (0.1, False)])
def test_overlaps_are_found_by_both_measures(gap, touch):
    view = View("Textos", 25)
    view.text((0, 0), "UNO")
    view.text((0, gap), "DOS")
    assert bool(overlapping_texts(view)) is touch
    assert bool(touching_on_paper(to_pdf(lay_out([view], BLOCK), ""))) is touch


@given(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 0.5), st.integers(0, 2)), max_size=8))
def test_crowded_labels_are_all_written_and_never_touch(spots):
    view = View("Apretado", 50)
    for x, y, kind in spots:
        if kind == 2:
            view.dimension((x, y), (x + 0.05, y), 5)
        else:
            (view.label, view.leader)[kind]((x, y), "3Ø14 Mc301")
    assert (len(view.texts), overlapping_texts(view)) == (len(spots), [])


def test_lettering_under_two_millimetres_is_refused():
    with pytest.raises(ValueError, match="cannot be read"):
        View("").text((0, 0), "a", 1.9)


@pytest.mark.parametrize(
    ("count", "length", "size"), [(1, 9, (420, 297)), (1, 10, (594, 420)), (40, 9, (841, 594)), (1, 25, (1189, 841))]
)
def test_the_paper_suits_the_views_and_none_is_lost_or_covered(count, length, size):
    sheets = lay_out([beam(length=length, depth=1) for _ in range(count)], BLOCK)
    assert {sheet.size for sheet in sheets} == {size}
    assert sum(len(sheet.views) for sheet in sheets) == count
    for sheet in sheets:
        boxes = [each.box(each.extent) for each in sheet.views]
        assert all(box.left > 20 and box.right < size[0] - 10 and 52 < box.bottom < box.top < size[1] for box in boxes)
        assert sum(a.meets(b) for a in boxes for b in boxes) == len(boxes)


def test_long_title_block_texts_stay_apart():
    long = "Conjunto habitacional " * 8 + "W" * 60
    (sheet,) = lay_out([beam()], TitleBlock(long, [long] * 3, [long] * 2, [long], [long], to_png(beam(), 20), False))
    assert overlapping_texts(sheet) == touching_on_paper(to_pdf([sheet], "")) == []


def test_a_long_table_is_cut_and_keeps_every_row():
    views = table_views("Tabla", [["N"], *([str(n)] for n in range(7))], most_rows=3)
    assert ["".join(text.text for text, _ in view.texts) for view in views] == ["N012", "N345", "N6"]
