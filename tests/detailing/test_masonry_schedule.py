"""The bars and quantities of masonry houses, against hand take-offs. f'c is 21 MPa and fy 420 MPa."""

import math
from collections import Counter

import pytest
from support.masonry_houses import BLOCK, box, masonry_house

from constru_nb import calculate
from constru_nb.building.masonry.cells import DESIGNED
from constru_nb.codes.nec_mp.laps import GROUTED_LAP, size_factor
from constru_nb.detailing.masonry.schedule import masonry_schedule
from constru_nb.detailing.model import Bar, counts

DOOR = "puerta 1x2,1 m a 2 m"


@pytest.fixture(scope="module")
def confined():
    return masonry_schedule(calculate(masonry_house(box(DOOR))))


@pytest.fixture(scope="module")
def reinforced():
    return calculate(masonry_house(box(DOOR), materials=BLOCK))


@pytest.fixture(scope="module")
def long_house():
    """Two storeys of hollow confined block, longer than a bar."""
    hollow = {"tipo": "confinada", "unidad": "hormigon", "fm": "6 MPa"}
    walls = box("ventana 2x1 m a 10 m", length=14)
    return masonry_schedule(calculate(masonry_house(walls, walls, materials=hollow)))


def supplies(member):
    return {each.description: each.amount for each in member.supplies}


def test_a_strip_footing_by_hand(confined):
    # 6.40 m over the corners, less 2 × 7.5 cm. Legs: ld = 420 × 10 / (2.1 √21) = 436 mm. Stirrups: 6.15 / 0.20 + 1.
    footing = confined.member("Z-N")
    assert counts([footing]) == {Bar(10, "C", 6.25, 0.45, 0.45): 4, Bar(8, "O", 0.25, 0.25, hook=0.10, angle=135): 32}
    assert footing.steel == pytest.approx(4 * 7.15 * 0.6165 + 32 * 1.20 * 0.3946, rel=1e-3)
    assert (footing.concrete, footing.formwork) == pytest.approx((6.4 * 0.4 * 0.4, 0))
    ring = sum(each.concrete for each in confined.kinds["Cimientos corridos"])
    assert ring == pytest.approx((6.4 * 4.4 - 5.6 * 3.6) * 0.4)


def test_a_confined_wall_by_hand(confined):
    # 6.20 m less four columns, 2.30 m under the beam, less the door.
    area = (6.2 - 4 * 0.2) * 2.3 - 2.1
    assert supplies(confined.member("M1-S")) == pytest.approx(
        {
            "Mampostería de 20 cm": area,
            "Ladrillos de 28×8×20 cm": math.ceil(area / (0.29 * 0.09)),
            "Mortero de pega": area * 0.2 * (1 - 28 * 8 / (29 * 9)),
        }
    )
    # From 7.5 cm over the trench to 2.5 cm under the roof, with a hook of 16 diameters and a leg of ld.
    column = confined.member("C1 (0,00; 0,00)")
    assert [(p.count, p.bar) for p in column.with_role("longitudinal")] == [(4, Bar(10, "C", 3.2, 0.16, 0.45))]
    assert (column.concrete, column.formwork) == pytest.approx((0.2 * 0.2 * 2.7, 2 * 0.2 * 2.7))
    # Every 10 cm from -0.675 to 0.60 m (three sides) and from 1.70 to 2.45 m, and every 20 cm between.
    assert [p.count for p in column.with_role("estribo")] == [14, 5, 9]
    beam = confined.member("V1-S")
    assert [(p.count, p.bar) for p in beam.with_role("longitudinal")] == [(4, Bar(10, "C", 6.15, 0.45, 0.45))]
    assert beam.concrete == pytest.approx(6.2 * 0.2 * 0.2)


def test_a_reinforced_wall_by_hand(reinforced):
    design = next(each.design for pier, each in reinforced.piers.items() if pier.name == "M1-O.1")
    sizes = Counter(size for _, size in design.verticals.bars)
    # Laps: 1.3 × 1.5 × 420 d² / (5 d √10) = 51.8 d, to 5 cm. Hooks: 16 d. Legs: ld = 43.6 d, to 5 cm.
    lengths = {10: (0.55, 0.16, 0.45), 12: (0.65, 0.20, 0.55), 14: (0.75, 0.23, 0.65), 16: (0.85, 0.26, 0.70)}
    wall, expected = masonry_schedule(reinforced).member("M1-O"), {}
    for size, count in sizes.items():
        lap, hook, leg = lengths[size]
        expected |= {Bar(size, "L", round(0.73 + lap, 2), hook): count, Bar(size, "L", 2.48, leg): count}
    assert {each.bar: each.count for each in wall.with_role("espera", "vertical")} == expected
    # They pass 3 cm beyond the corner bars, from the first course to the beam.
    (level,) = wall.with_role("horizontal")
    beds = math.ceil(2.2 / design.horizontals.spacing)
    assert (level.bar.a, level.bar.angle, level.count) == (4.06, 180, beds * design.horizontals.bars.count)
    area, cells = 3.8 * 2.3, 0.2 * sizes.total()
    assert supplies(wall) == pytest.approx(
        {
            "Mampostería de 20 cm": area,
            "Bloques de 39×19×20 cm": math.ceil(area * 12.5),
            "Mortero de pega": area * 0.05 * (1 - 39 * 19 / 800),
            "Mortero de relleno": (cells * 2.3 + beds * 0.2 * (4 - cells)) * 0.15 * 17.5 / 20,
        }
    )


def test_the_lap_is_that_of_tms_402_in_its_own_units_and_a_third_more():
    # 0.13 d² fy γ / (K √f'm) in inches and psi, for a No. 6 bar with 3 in of cover.
    inches = 0.13 * 0.75**2 * 60000 * 1.3 / (3 * math.sqrt(1500))
    found = GROUTED_LAP.si(gamma=size_factor(19), d_b=0.01905, f_y=413.7e6, K=0.0762, f_m=10.342e6)
    assert found == pytest.approx(1.3 * inches * 0.0254, rel=0.05)
    assert GROUTED_LAP.si(gamma=1, d_b=0.004, f_y=420e6, K=0.02, f_m=20e6) == pytest.approx(0.30)


def test_a_beam_that_was_not_designed_says_so(reinforced):
    schedule = masonry_schedule(reinforced)
    assert "no se calculó" in schedule.member("V1-N").notes[0]
    assert not schedule.member("V1-S").notes
    assert any("losas" in each for each in schedule.not_counted)


def test_every_upper_bar_laps_with_one_as_thick_that_reaches_the_footing():
    result = calculate(masonry_house(box(), box("ventana 1x1 m a 2,3 m"), materials=BLOCK))
    cells = result.cells
    lower = [each for each in cells if each.lap_above]
    upper = [each for each in cells if each.wall.storey]
    assert len(lower) == len(upper) > 20
    for cell in upper:
        assert any(math.dist(b.point, cell.point) < 0.101 and b.diameter >= cell.diameter for b in lower)
    for pier, each in result.piers.items():
        placed = {round(c.point[pier.axis] - pier.start, 3): c for c in cells if c.pier is pier and c.role == DESIGNED}
        assert all(placed[round(x, 3)].diameter >= size for x, size in each.design.verticals.bars)
    assert any("más acero vertical" in each for each in masonry_schedule(result).warnings)


def test_long_bars_are_lapped_away_from_the_openings(long_house):
    assert max(bar.length for bar in long_house.marks) <= 12
    for name in ("Z-S", "V1-S", "V2-S"):
        laps = long_house.member(name).splices
        assert laps
        assert all(each.stop - each.start > 0.5 and (each.stop <= 10 or each.start >= 12) for each in laps)


def test_columns_lap_above_the_slab_within_close_hoops(long_house):
    lower, upper = (long_house.member(f"C{n} (0,00; 0,00)") for n in (1, 2))
    assert lower.with_role("longitudinal")[0].stop == pytest.approx(2.5 + 0.60)  # 1.3 × 436 mm
    assert upper.with_role("longitudinal")[0].start == 2.5
    assert upper.with_role("estribo")[0].stop >= 3.1
    assert upper.with_role("estribo")[0].spacing <= 0.10


def test_hollow_units_are_tied_to_the_columns_and_solid_ones_are_toothed(long_house, confined):
    # Two panels, two sides, two bars, at 0.2, 0.8, 1.4 and 2.0 m; 50 cm in the wall and 15 in the column.
    assert counts([long_house.member("M1-O")]) == {Bar(6, "L", 0.65, 0.10): 2 * 2 * 2 * 4}
    assert not confined.member("M1-O").bars
