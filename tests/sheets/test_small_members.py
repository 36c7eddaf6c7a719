"""Members of small frames, band beams and unlike beams. Expected values are hand calculations, in N and mm."""

import math
from dataclasses import replace

import pytest
from support.buildings import failed_ids, step_values
from support.members import column_loads, materials

from constru_nb.sheets.bars import Bars
from constru_nb.sheets.beam.bars import BeamSection, Demand, SpanDemands, place
from constru_nb.sheets.beam.design import design_line
from constru_nb.sheets.column.design import ColumnTask, design_column
from constru_nb.sheets.frame_rules import SPECIAL, frame_rules
from constru_nb.sheets.joint.design import JointBeams, JointColumns, anchorable_diameters, beam_strength, check_joint

SMALL = frame_rules("portico_vivienda", 4.0, 2.5, 1, 0)
WELDED = frame_rules("portico_electrosoldado", 4.0, 2.5, 1, 0)
BAND = frame_rules("portico_vigas_banda", 4.0, 2.5, 1, 0)
NO_LIMIT = ((math.inf, math.inf), (math.inf, math.inf))


def span(width, depth, rules, moment=6e3, diameters=(10, 12), steel=None):
    ends, none = Demand(moment, "prueba"), Demand(0, "prueba")
    demands = SpanDemands("V", 2.8, ends, ends, none, ends, Demand(10e3, "prueba"), 5e3, 3.0)
    return design_line(width, depth, steel or materials(cover=0.025), [demands], list(diameters), rules)[0]


def column(side, rules, axial=60e3, moment=5e3):
    loads = column_loads(axial, (moment, 0), (moment, 0))
    return design_column(ColumnTask("C", (side, side), 2.0, materials(), loads, NO_LIMIT, (0, 0), rules=rules))


def beam(width, depth, top, bottom, rules=SPECIAL, count=1):
    section = BeamSection(width, depth, 10, materials(), rules=rules)
    return JointBeams(section, place(section, Bars(*top)), place(section, Bars(*bottom)), count, 4.0, 0, 0, ())


def joint(beams, depth=0.4, width=0.4, crossing=None):
    columns = JointColumns(depth, width, 10, None, [1e6], (0, 0), crossing=crossing)
    return check_joint("N", beams, beam_strength(beams), columns)


def found(calculation, check_id):
    return [(check.demand, check.capacity) for check in calculation.checks if check.id == check_id]


@pytest.mark.parametrize(
    ("longest", "tallest", "storeys", "index", "sizes"),
    [
        (4.0, 2.5, 1, 0, (0.20, 0.15, 0.20)),
        (4.0, 2.5, 2, 0, (0.25, 0.20, 0.20)),
        (4.0, 2.5, 2, 1, (0.20, 0.20, 0.20)),
        (4.01, 2.5, 1, 0, (0.30, 0.25, 0.25)),
        (4.0, 2.51, 1, 0, (0.30, 0.25, 0.25)),
        (4.0, 2.5, 3, 2, (0.30, 0.25, 0.25)),
    ],
)
def test_the_table_holds_only_within_its_span_and_height(longest, tallest, storeys, index, sizes):
    rules = frame_rules("portico_vivienda", longest, tallest, storeys, index)
    assert (rules.least_column_side, rules.least_beam_width, rules.least_beam_depth) == sizes
    assert rules.stirrups[0] == (8 if sizes[0] < 0.30 else 10)


def test_the_smallest_beam_has_the_stirrups_of_the_table():
    design = span(0.15, 0.20, SMALL)
    assert design.calculation.passes
    stirrups = design.stirrups  # d = 200 - 25 - 8 - 5 = 162, and d/2 rules in the middle
    assert (stirrups.diameter, stirrups.hinge_spacing, stirrups.middle_spacing) == (8, 0.05, 0.08)
    assert stirrups.hinge_length == pytest.approx(3.0 / 4)
    assert span(0.20, 0.35, SMALL).stirrups.middle_spacing == 0.10


def test_a_small_beam_still_needs_its_size_and_its_strength():
    assert "ancho_minimo" in failed_ids(span(0.15, 0.20, SPECIAL).calculation)
    assert "ancho_minimo" in failed_ids(span(0.14, 0.20, SMALL).calculation)
    assert "peralte_minimo_viga" in failed_ids(span(0.15, 0.19, SMALL).calculation)
    assert "flexion" in failed_ids(span(0.15, 0.20, SMALL, moment=20e3).calculation)


def test_wire_counts_whole_in_overstrength_and_as_420_in_stirrups():
    values = step_values(span(0.20, 0.25, WELDED, diameters=[10], steel=materials(f_y=550e6)).calculation)
    force = 1.25 * 157.08 * 550
    assert values["M_pr_pos"][0] == pytest.approx(force * (197 - force / (1.7 * 25 * 200)) / 1e3, rel=1e-4)
    assert values["V_s"][0] == pytest.approx(100.53 * 420 * 197 / 50, rel=1e-4)
    assert anchorable_diameters(0.30, True, materials(45e6, 550e6), WELDED) == [10]  # Ø12 needs 314


def test_a_25_cm_band_beam_keeps_its_hoops_within_a_quarter_of_d():
    design = span(0.40, 0.25, BAND, diameters=[12], steel=materials())
    assert design.calculation.passes
    assert design.stirrups.hinge_spacing == 0.045  # d/4 = 48.5
    assert "peralte_minimo_viga" in failed_ids(span(0.40, 0.24, BAND).calculation)


def test_the_smallest_column_has_four_bars_and_thin_ties():
    design = column(0.20, SMALL)
    assert design.calculation.passes
    assert (str(design.section.bars), design.ties.diameter) == ("4Ø12", 8)
    assert (design.ties.confined_spacing, design.ties.middle_spacing) == (0.07, 0.07)  # 6 db = 72; d/2 = 73
    assert found(design.calculation, "cortante_columna")[0][1] == pytest.approx(
        0.75 * 100.53 * 420 * 146 / 70 + 0.75 * 0.85 * 200 * 146, rel=1e-3
    )
    assert column(0.30, SMALL).ties.middle_spacing == 0.10
    assert "dimension_minima" in failed_ids(column(0.19, SMALL).calculation)
    assert "flexocompresion" in failed_ids(column(0.20, SMALL, moment=40e3).calculation)


def test_a_heavily_loaded_small_column_must_be_confined():
    assert not found(column(0.20, SMALL, axial=299e3).calculation, "confinamiento")  # 0.3 Ag f'c = 300 kN
    assert "confinamiento" in failed_ids(column(0.20, SMALL, axial=301e3).calculation)


def test_unlike_beams_add_up_in_the_worse_sense_and_both_hook():
    def nominal(area, width, d):
        return area * 420 * (d - area * 420 / (1.7 * 25 * width)) / 1e3

    small, large = beam(0.25, 0.30, (2, 12), (2, 12)), beam(0.30, 0.50, (4, 16), (3, 14))
    for pair in (replace(small, opposite=large), replace(large, opposite=small)):
        result = joint(pair)
        required = 1.2 * (nominal(804.25, 300, 442) + nominal(226.19, 250, 244))
        assert found(result, "columna_fuerte")[0][0] == pytest.approx(required, rel=1e-4)
        assert found(result, "cortante_nudo")[0][0] == pytest.approx(525 * (804.25 + 226.19), rel=1e-4)
        assert sorted(hook for hook, _ in found(result, "anclaje_nudo")) == pytest.approx([0.18667, 0.24889], rel=1e-4)
        assert (pair.confined_faces(0.40), pair.confined_faces(0.30)) == (1, 2)


def test_no_beam_asks_nothing_and_limits_nothing():
    strength = beam_strength(None)
    assert (strength.required_of_columns, strength.probable) == (0, math.inf)


@pytest.mark.parametrize(("depth", "most"), [(0.30, 0.75), (0.50, 0.90)])
def test_band_width_is_limited_by_both_sides_of_the_column(depth, most):
    for width, fails in ((most, False), (most + 0.01, True)):
        beams = beam(width, 0.25, (4, 12), (4, 12), BAND)
        assert ("ancho_maximo" in failed_ids(joint(beams, depth, 0.30, beams.section))) == fails


def test_a_special_frame_never_takes_a_beam_wider_than_its_column():
    beams = beam(0.35, 0.40, (3, 12), (3, 12))
    assert "ancho_maximo" in failed_ids(joint(beams, 0.30, 0.30, beams.section))


def test_outer_bars_of_a_band_beam_twist_and_hook_into_the_crossing_beam():
    beams = beam(0.50, 0.25, (4, 12), (4, 12), BAND)  # at ±65 and ±194, so half miss a 30 cm column
    result, force = joint(beams, 0.30, 0.30, beams.section), 525 * 452.39
    assert result.passes
    torque, cracking = 0.25 * force * (194 - force / (1.7 * 25 * 500)), 0.33 * 5 * 125000**2 / 1500
    assert found(result, "torsion_nudo")[0] == pytest.approx((torque / 1e3, cracking / 1e3), rel=1e-4)
    assert found(result, "cortante_nudo")[0] == pytest.approx((force, 0.85 * 5 * 300 * 300), rel=1e-4)
    narrow = replace(beams.section, width=0.25)  # 200 of room for 0.24 · 420 · 12 / 5 = 242
    assert failed_ids(joint(beams, 0.30, 0.30, narrow)) == {"anclaje_nudo", "torsion_nudo"}
    assert failed_ids(joint(beams, 0.30, 0.30)) == {"viga_transversal"}
    assert "varillas_en_columna" in failed_ids(joint(beam(0.45, 0.25, (2, 12), (2, 12), BAND), 0.3, 0.3, narrow))


@pytest.mark.parametrize(("diameter", "fails"), [(12, False), (14, True)])
def test_band_bars_pass_through_24_diameters_of_column(diameter, fails):
    beams = beam(0.40, 0.25, (3, diameter), (3, 12), BAND, count=2)
    assert ("adherencia_nudo" in failed_ids(joint(beams, 0.30, 0.30, beams.section))) == fails
    assert anchorable_diameters(0.30, True, materials(), BAND, 0.40) == [12]
