"""What must have room to be built: seats of beams, pads at a property line, tie columns and laps. All by hand."""

import math
from dataclasses import replace

import pytest
from support.buildings import house, storey
from support.masonry_houses import BLOCK, box, masonry_house
from support.members import materials

from constru_nb import calculate
from constru_nb.building.masonry.room import check_room
from constru_nb.detailing.foundation import FORMED_EDGE
from constru_nb.detailing.frame import frame_schedule
from constru_nb.detailing.masonry.schedule import masonry_schedule
from constru_nb.drawings.details.beams import beam_views
from constru_nb.drawings.foundation_plan import foundation_views
from constru_nb.drawings.paper import overlapping_texts
from constru_nb.inputs.fields import Sides
from constru_nb.report.building.members import beams
from constru_nb.report.masonry.members import walls
from constru_nb.sheets.beam.bars import Demand, SpanDemands
from constru_nb.sheets.beam.design import design_line
from constru_nb.sheets.beam.seats import Hung, Seat, seated_diameters, with_seats
from constru_nb.sheets.frame_rules import SPECIAL


def checks(result, name):
    return [each for each in result.checks if each.id == name]


def words(view):
    return " ".join(text.text for text, _ in view.texts).replace("\n", " ")


def table(blocks, title):
    return next(each for each in blocks if getattr(each, "title", "") == title)


@pytest.fixture(scope="module")
def secondary():
    """A beam of 7 m on axis B, between two girders of 5 m."""
    floor = storey(sin_columnas=["B1", "B2"], losa="maciza 15 cm", vigas="30x50 cm")
    return calculate(house(storeys=[floor], estructura={"luces_x": ["2,5 m"] * 2, "luces_y": ["7 m"]}))


@pytest.fixture(scope="module")
def span():
    forces = (Demand(value, "prueba") for value in (60e3, 60e3, 0, 60e3, 200e3))
    return design_line(0.30, 0.50, materials(), [SpanDemands("V", 5.0, *forces, 30e3, 5.4)], [16])[0]


@pytest.mark.parametrize(
    ("width", "runs_past", "sizes"),
    [(0.254, True, [12, 14]), (0.253, True, [12]), (0.30, True, [12, 14, 16]), (0.30, False, [12])],
)
def test_bars_are_limited_to_those_that_hook_in_the_seat(width, runs_past, sizes):
    # 0.24 × 420 / 5 = 20.16 diameters, or 14.11 if well covered; the room is the width less 40 + 16 mm.
    seat = Seat("B1", Sides(width, 0.5), runs_past)
    assert seated_diameters([12, 14, 16, 18], [seat], materials(), SPECIAL) == sizes


@pytest.mark.parametrize(
    ("sides", "rests", "failed"),
    [
        ((0.282, 0.50), True, []),  # Ø16 needs 225.8 + 56 mm
        ((0.281, 0.50), True, ["anclaje_en_viga"]),
        ((0.30, 0.49), True, ["altura_en_viga"]),
        ((0.30, 0.49), False, []),
    ],
)
def test_a_seat_too_narrow_or_too_shallow_fails(span, sides, rests, failed):
    seated = with_seats(span, [Seat("B1", Sides(*sides), True, rests)], [])
    assert [each.id for each in seated.calculation.checks if not each.passes] == failed


@pytest.mark.parametrize(
    ("reaction", "spacing", "passes"),
    [(186e3, 0.10, True), (188e3, 0.08, True), (582e3, 0.05, True), (584e3, 0.05, False)],
)
def test_hangers_by_hand(span, reaction, spacing, passes):
    # d = 442 mm. Shear takes (200 / 0.75 − 112.7) kN / (420 × 442) = 0.829 mm²/mm: 663 mm² of the 800 mm zone.
    # Eight hoops of 157.1 mm² leave 593 mm², which lift 187 kN; ten, 286 kN; sixteen, 583 kN.
    hung = with_seats(span, [], [Hung("B1", 2.5, 0.30, Demand(reaction, "prueba"))])
    (zone,), check = hung.hangers, hung.calculation.checks[-1]
    assert (zone.start, zone.stop, zone.spacing) == pytest.approx((2.1, 2.9, spacing))
    assert check.capacity == pytest.approx(0.75 * 420 * (math.floor(0.8 / spacing + 1e-9) * 157.08 - 663.4), rel=1e-3)
    assert check.passes == passes


def test_girders_hang_the_whole_reaction_of_a_secondary_beam(secondary):
    # Half of two trapezoids of slab, 2.5 × (7 − 1.25) m², and of a beam whose web alone weighs 2.52 kN/m.
    slab = (1.2 * (3600 + 3000) + 1.6 * 2000) * 2.5 * 5.75 / 2
    (zone,) = secondary.lines[0, 0, 0].spans[0].hangers
    carried = secondary.lines[0, 1, 1].spans[0]
    shed = 1.5 * carried.demands.released / 7  # what the girders' cracking may add
    assert slab + 1.2 * 2520 * 3.5 <= zone.reaction - shed <= 1.05 * (slab + 1.2 * 3600 * 3.5)
    assert zone.reaction >= carried.demands.shear.value
    assert not carried.hangers
    assert max(carried.line.top.bars.diameter, carried.line.bottom.bars.diameter) <= 16
    assert [each.passes for name in ("suspension", "anclaje_en_viga") for each in checks(secondary, name)] == [True] * 4
    assert not any("suspensión" in each for each in secondary.unchecked)
    assert len(table(beams(secondary), "Estribos de suspensión").rows) == 2


def test_hangers_are_in_the_schedule_and_the_elevation(secondary):
    schedule, girder = frame_schedule(secondary), secondary.lines[0, 0, 0].spans[0]
    hoops = [at for each in schedule.member(girder.demands.name).with_role("estribo") for at in each.stations]
    assert sum(abs(at - 2.5) <= 0.4 + 1e-6 for at in hoops) >= 8
    seated = schedule.member(secondary.lines[0, 1, 1].spans[0].demands.name).with_role("inferior")[0]
    assert (seated.start, seated.stop) == pytest.approx((-0.094, 7.094))
    views = list(beam_views(secondary, schedule))
    assert any("Estribos de suspensión" in words(view) for view in views)
    assert not any(overlapping_texts(view) for view in views)


@pytest.mark.parametrize(("cover", "passes"), [("4 cm", True), ("3,9 cm", False)])
def test_pads_at_a_property_line_are_formed_and_all_reach_the_founding_depth(cover, passes):
    data = house(storeys=[storey()], estructura={"linderos": ["A"]}, materiales={"recubrimiento": cover})
    result = calculate(data)
    assert all(checks(result, "recubrimiento_lindero")) == passes
    schedule = frame_schedule(result)
    pads = schedule.kinds["Plintos"]
    bottom = min(each.solids[0][2][0] for each in pads)
    for pad in pads:
        x, y, z = (high - low for low, high in pad.solids[0])
        is_edge = pad.name.startswith("P-A")
        assert (FORMED_EDGE in pad.notes, pad.formwork) == (is_edge, pytest.approx(y * z * is_edge))
        assert sum(each.amount for each in pad.supplies) == pytest.approx(x * y * (-z - bottom), abs=1e-9)
    assert any(pad.supplies for pad in pads)
    assert f"{-bottom:.2f}, que es esa profundidad".replace(".", ",") in words(foundation_views(result, schedule)[0])


@pytest.mark.parametrize(("edge", "passes"), [("3,1", True), ("3,2", False), ("3,29", False), ("3,3", True)])
def test_a_jamb_column_may_not_overlap_that_of_a_crossing_wall(edge, passes):
    # Columns of 20 cm. A jamb 10 cm past the axis shares the crossing's column; its own needs 30 cm.
    across = {"nombre": "M", "desde": "3; 0 m", "hasta": "3; 4 m"}
    result = calculate(masonry_house([*box(f"puerta 1x2,1 m a {edge} m"), across]))
    assert all(checks(result, "columnas_montadas")) == passes
    assert passes or ("C1 (3,00; 0,00)" in next(masonry_schedule(result).warnings) and not result.passes)


@pytest.fixture(scope="module")
def blocks():
    return calculate(masonry_house(box(), box("ventana 1x1 m a 2,3 m"), materials=BLOCK))


@pytest.mark.parametrize(("size", "lap"), [(22, 1.85), (25, 2.80)])
def test_a_lap_must_fit_under_the_ring_beam(blocks, size, lap):
    # 1.95 γ d² × 420 / (K √10): γ = 1.3 and K = 89 mm for Ø22; 1.5 and 87.5 mm for Ø25. There are 2.30 m.
    (work,) = check_room(blocks.house, blocks.columns, [replace(blocks.cells[0], diameter=size)])
    (check,) = work.checks
    assert (check.demand, check.capacity, check.passes) == (pytest.approx(lap), pytest.approx(2.3), lap < 2.3)
    assert len(checks(blocks, "traslape_muro")) == 8


def test_footings_anchor_every_dowel_and_the_memoria_names_the_added_steel(blocks):
    schedule = masonry_schedule(blocks)
    for footing in blocks.footings:
        size = max(each.bar.diameter for each in schedule.member(f"M1-{footing.wall.name}").with_role("espera"))
        (check,) = checks(footing.calculation, "cimiento_anclaje")
        assert check.demand >= 0.168 * 420 / math.sqrt(21) * size / 1000 - 1e-9
    rows = table(walls(blocks), "Acero que se construye además del calculado").rows
    for column, role in ((1, "de encuentro"), (2, "del piso alto")):
        named = sum(int(bars.split("Ø")[0]) for row in rows if row[column] for bars in row[column].split(" + "))
        assert named == sum(each.count for member in schedule.members for each in member.with_role(role)) > 0
    assert sum(bool(row[4]) for row in rows) == 7
