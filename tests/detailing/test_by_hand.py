"""One of each member, worked by hand from its design. f'c = 25 MPa, fy = 420 MPa and 4 cm of cover.

For Ø16, ld = 420·16 / (2.1·5) = 640 mm, so a lap is 832 mm, or 1082 mm on top: 0.85 and 1.10 m. Its leg is 16
diameters, 0.26 m. The hook of a Ø10 hoop adds 75 mm of tail and 29 mm of bend: 0.11 m. Masses per metre are the
nominal ones.
"""

from collections import Counter

import pytest
from pytest import approx

from constru_nb.detailing.frame import frame_schedule

KG_PER_M = {10: 0.617, 12: 0.888, 16: 1.578}


def cut_list(member):
    found = Counter()
    for each in member.bars:
        found[each.bar.diameter, each.bar.shape, each.bar.length] += each.count
    return found


def assert_cut(member, expected):
    assert cut_list(member) == expected
    by_table = sum(KG_PER_M[size] * length * count for (size, _, length), count in expected.items())
    assert member.steel == approx(by_table, rel=1e-3)


def laps(member):
    return [(round(each.start, 3), round(each.stop, 3)) for each in member.splices]


def test_a_beam(long_house):
    spans = long_house.lines[0, 0, 1].spans
    assert [(str(s.line.top), str(s.line.bottom), str(s.end), s.extra_bar_length) for s in spans] == [
        ("2Ø16", "2Ø16", "3Ø16", 1.25),
        ("2Ø16", "2Ø16", "3Ø16", 1.50),
        ("2Ø16", "2Ø16", "2Ø16", 1.25),
    ]
    assert {(s.stirrups.hinge_spacing, s.stirrups.middle_spacing) for s in spans} == {(0.08, 0.17)}
    beam = frame_schedule(long_house).member("V1-2(B-C)")
    # Bars run from -0.15 to 13.15. The top lap is centred in the last span; the bottom one starts 2h from its face.
    assert laps(beam) == [(10.45, 11.55), (10.0, 10.85)]
    # Each end zone has 0.75 / 0.08 → 11 hoops. In the last span the first one runs on over both laps: 2.30 m, 30 hoops.
    hoops = (11 + 11 + 11) + (11 + 17 + 11) + (30 + 2 + 11)
    assert_cut(
        beam,
        {
            (16, "L", 11.96): 2,  # 11.70 + 0.26
            (16, "L", 2.96): 2,
            (16, "L", 11.26): 2,
            (16, "L", 3.41): 2,
            (16, "I", 3.15): 2,  # 1.25 + 0.40 + 1.50
            (10, "O", 1.20): hoops,  # 2 (0.17 + 0.32 + 0.11)
        },
    )
    assert beam.concrete == approx(0.25 * 0.40 * 11.8)
    assert beam.formwork == approx((0.25 + 2 * 0.20) * 11.8)


def test_a_column(long_house):
    designs = long_house.stacks[0].columns.values()
    assert {(str(c.section), c.ties.confined_spacing, c.ties.middle_spacing) for c in designs} == {
        ("8Ø16 (3×3)", 0.07, 0.09)
    }
    column = frame_schedule(long_house).member("C1-A1")
    assert laps(column) == [(0.875, 1.725), (3.875, 4.725)]  # about the middle of 2.60 m
    hoops = 5 + 2 * (7 + 18 + 13)  # the pad, then each storey's foot, middle, and head with its joint
    assert_cut(
        column,
        {
            (16, "L", 2.34): 8,  # from the mesh, 0.351 m into the pad, to 1.725
            (16, "I", 3.85): 8,
            (16, "L", 2.35): 8,  # from 3.875 to 5.96
            (10, "O", 1.50): hoops,
            (10, "G", 0.54): 2 * hoops,
        },
    )
    assert column.concrete == approx(0.4 * 0.4 * 6)
    # Each floor covers two beam ends and two slivers of slab.
    assert column.formwork == approx(1.6 * 6 - 2 * 2 * (0.25 * 0.40 + 0.075 * 0.20))


def test_a_pad(long_house):
    design = long_house.foundation.pads[0, 0]
    assert (design.pad.sides, design.pad.thickness, str(design.mesh.bars)) == ((1.6, 1.6), 0.45, "12Ø12")
    pad = frame_schedule(long_house).member("P-A1")
    assert_cut(pad, {(12, "C", 1.85): 24})  # 1.60 - 0.15 + 2 × 0.20
    assert (pad.concrete, pad.formwork) == (approx(1.6 * 1.6 * 0.45), 0)


def test_a_floor(long_house):
    """Clear spans of 3.75, 4.75 and 3.25 m hold 7, 9 and 6 ribs, which leave 3.05, 3.85 and 2.65 m of block."""
    assert not any(panel.band for panel in long_house.slabs[1].panels)
    floor = frame_schedule(long_house).member("L2")
    hollow = (3.05 + 3.85 + 3.05) * (3.05 + 2.65)
    between_beams = (13 - 0.75) * (7.5 - 0.5) - 6 * 4 * 0.075**2
    assert floor.concrete == approx(between_beams * 0.20 - hollow * 0.15)
    assert floor.formwork == approx(between_beams)
    blocks, mesh = floor.supplies
    assert blocks.amount == 355  # 56.7 m² at 0.16 each
    assert mesh.mass == approx(13 * 7.5 * 2 / 0.15 * 0.154, rel=2e-3)
    assert sum(each.count for each in floor.with_role("inferior")) == 3 * (7 + 6) + 2 * (7 + 9 + 7)


@pytest.mark.parametrize(("name", "area"), [("long_house", 195), ("shaped", 68.25 - 6 + 9 + 56.25)])
def test_the_floor_area(request, name, area):
    assert frame_schedule(request.getfixturevalue(name)).floor_area == approx(area)
