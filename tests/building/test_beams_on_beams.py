"""Torsion of frame beams, and what beams on beams, voids and cantilevers do to their neighbours."""

from dataclasses import replace

import numpy as np
import pytest
from support.buildings import house, storey
from support.members import materials

from constru_nb import InputError, calculate
from constru_nb.building.layout import lay_out
from constru_nb.registry import Job
from constru_nb.report.building.members import beams
from constru_nb.sheets.beam.bars import Demand, SpanDemands
from constru_nb.sheets.beam.design import design_line
from constru_nb.sheets.slab.beams import elastic_coefficients
from constru_nb.sheets.slab.panel import Edge, Panel
from constru_nb.sheets.slab.section import Slab


def designed(*torques, width=0.30, depth=0.50, shear=80e3):
    forces = (Demand(value, "prueba") for value in (100e3, 100e3, 0, 70e3, shear))
    plain = SpanDemands("V", 5.0, *forces, 30e3, 5.4)
    spans = [replace(plain, torque=Demand(torque, "prueba")) for torque in torques]
    return design_line(width, depth, materials(), spans, [12, 14, 16, 18])


def one_storey(luces_x, luces_y, **changes):
    return house(storeys=[storey(**changes)], estructura={"luces_x": luces_x, "luces_y": luces_y})


def test_torsion_counts_only_above_the_threshold():
    # φTth = 0.75 × 0.083 × 5 × 150000² / 1600 = 4.377 kN·m
    (plain,), (under,), (over,) = designed(0), designed(4.37e3), designed(4.39e3)
    assert (under.torsion, under.line, under.stirrups) == (None, plain.line, plain.stirrups)
    assert under.calculation.checks == plain.calculation.checks
    assert over.torsion.torque == pytest.approx(4.39e3)


def test_a_twisted_beam_by_hand():
    # φTcr = 17.40 kN·m; the hoop is 210 by 410, so At/s = 0.3774 mm and Al = 468 mm², 156.6 of them in each face.
    (span,) = designed(30e3)
    torsion, bottom, stirrups = span.torsion, span.line.bottom, span.stirrups
    found = torsion.torque, torsion.leg_per_length, torsion.bar_area, torsion.face_area
    assert found == pytest.approx((17402, 0.3774e-3, 468.0e-6, 156.6e-6), rel=1e-3)
    assert (str(torsion.side_bars), stirrups.diameter, span.calculation.passes) == ("2Ø14", 10, True)
    for face, moment in ((bottom, 70e3), (span.start, 100e3)):
        pull = (face.bars.area - 156.6e-6) * 420e6
        assert 0.9 * pull * (face.effective_depth - pull / (1.7 * 25e6 * 0.30)) >= moment
    d = min(bottom.effective_depth, span.start.effective_depth)
    for_shear = (span.design_shear / 0.75 - 0.17 * 5e6 * 0.30 * d) / (420e6 * d)
    assert stirrups.legs * 78.54e-6 / stirrups.middle_spacing >= for_shear + 2 * 0.3774e-3
    assert stirrups.middle_spacing <= 1.24 / 8


def test_a_twisted_span_adds_no_top_bars_to_a_far_support():
    plain, mixed = designed(0, 0)[1], designed(30e3, 0)[1]
    assert mixed.torsion is None
    assert mixed.end.bars.area < plain.end.bars.area + 100e-6


@pytest.mark.parametrize(("shear", "passes"), [(330e3, True), (390e3, False)])
def test_the_section_limit_counts_shear_and_torsion_together(shear, passes):
    # Torsion gives 1.71 MPa of the 0.75 × 0.83 × 5 = 3.11 allowed, which leaves 2.60 MPa: 344 kN. Shear alone has 412.
    checks = {check.id: check.passes for check in designed(30e3, shear=shear)[0].calculation.checks}
    assert (checks["seccion_torsion"], checks["seccion_cortante"]) == (passes, True)


def test_a_secondary_beam_takes_the_moment_that_its_girders_shed():
    data = one_storey(["2,5 m"] * 2, ["7 m"], sin_columnas=["B1", "B2"], losa="maciza 15 cm")
    result = calculate(data)
    # Two trapezoids of slab and its own weight, less the φTcr of two half girders at each end.
    slab, cracking = 1.2 * (3600 + 3000) + 1.6 * 2000, 0.75 * 0.33 * 5 * 1e5**2 / 1300 / 1e3
    simple = slab * 2.5 * (3 * 7**2 - 2.5**2) / 24 + 1.2 * 2400 * 7**2 / 8
    girder, secondary = (result.lines[key].spans[0] for key in ((0, 0, 0), (0, 1, 1)))
    assert girder.demands.torque.value > girder.torsion.torque == pytest.approx(cracking)
    assert simple - 2 * cracking <= secondary.demands.sagging.value * (1 + 1e-9) <= 1.05 * (simple - 2 * cracking)
    assert "seccion_torsion" in {check.id for check in result.checks}
    assert "Vigas con torsión sobre el umbral" in {getattr(block, "title", "") for block in beams(result)}


def test_the_step_in_moment_at_a_crossing_is_read_on_both_sides():
    ours, mirrored = (
        calculate(one_storey(spans, ["2,4 m", "2,9 m"], sin_columnas=["B2"])).lines[0, 0, 1].moment_envelope[:, 0]
        for spans in (["3 m", "4,6 m"], ["4,6 m", "3 m"])
    )
    assert ours == pytest.approx(mirrored[:, ::-1], abs=1)


def test_a_panel_on_a_long_band_beam_matches_its_mirror_image():
    def largest(first, second):
        sides = (Edge(*each, span=2.6, strip=3.0, is_continuous=False, is_shared=False) for each in (first, second))
        long = Edge(0.3, 0.2, span=6.6, strip=1.3, is_continuous=False, is_shared=False)
        found = elastic_coefficients(Slab("maciza", 0.2), Panel((3.7, 2.6), (*sides, long, long)), (False,) * 4, 0)
        return np.max([(each.sagging, each.hogging, each.shear) for each in found], axis=0)

    assert largest((0.3, 0.2), (0.3, 0.5)) == pytest.approx(largest((0.3, 0.5), (0.3, 0.2)))


@pytest.mark.parametrize(
    ("voids", "is_cut"),
    [
        ([("A2-B3", "4x2 m", "A2")], True),
        ([("A2-B3", "3x2 m", "A2")], False),
        ([("A2-B3", "4x2 m", "A3")], False),
        ([("A2-B3", "2x2 m", "A2"), ("A1-B2", "2x1 m", "B2")], True),
        ([("A2-B3", "2x2 m", "A2"), ("A1-B2", "1x1 m", "B2")], False),
    ],
)
def test_partial_voids_may_not_cut_the_diaphragm(voids, is_cut):
    given = [dict(zip(("vano", "medidas", "esquina"), void, strict=True)) for void in voids]
    data = one_storey(["4 m"], ["4 m", "4 m"], huecos=given)
    if is_cut:
        with pytest.raises(InputError, match="no es una sola pieza"):
            calculate(data)
    else:
        assert len(lay_out(Job.of(data).data).plans[0].slabs) == 2


def test_top_bars_cross_a_panel_that_two_cantilevers_bend_backwards():
    # The panel steadies with 0.45 × 4.312 × 5² / 8 = 6.06 kN·m, and each root has over 10.77 × 1.1² / 2 = 6.52.
    sides = [{"borde": edge, "longitud": "1,1 m"} for edge in ("A1-B1", "A2-B2")]
    one, both = (calculate(one_storey(["4 m"], ["5 m"], volados=sides[:count])).slabs[0] for count in (1, 2))
    assert one.cantilevers[0].back_reach < 2.5
    assert [each.back_reach for each in both.cantilevers] == [5, 5]
