"""Straps and ties from plain data, against beam diagrams and sums worked here."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids, step_values

from constru_nb.codes.nec_gc.bearing import why_not_seismic_allowable
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.footing.design import FootingTask, check_footing
from constru_nb.sheets.footing.housing import with_pad_minima, with_tie_minima
from constru_nb.sheets.footing.pad import BaseLoads, Pad, Seat, Strap
from constru_nb.sheets.footing.soil import Contact, Ground, SoilLoads
from constru_nb.sheets.footing.strap import StrapTask, design_strap
from constru_nb.sheets.footing.strap_forces import StrapEnd
from constru_nb.sheets.footing.tie import Hoops, TieLoad, TieTask, design_tie
from constru_nb.sheets.materials import MaterialsInput, material_properties

MATERIALS = material_properties(MaterialsInput(fc="25 MPa", fy="420 MPa"))[0]
SPAN, COLUMN, WEIGHT = 4.4, 0.4, 24e3 * 0.4 * 0.7
TIE = TieLoad(0.4, 0.9, 600e3)  # 60 kN


def loads(axial, moment=0.0, shear=0.0):
    return BaseLoads(["U"], np.ones(1), np.array([axial]), np.array([[moment, 0]]), np.array([[shear, 0]]))


def end(side, axial, moment=0.0, shear=0.0, far_pull=0.0, column=COLUMN):
    seat = Seat((column, column), (True, False), (Strap(SPAN, 0.4, 0.7), None))
    return StrapEnd(Contact(Pad(side, 0.5, 2.0), seat, 0, loads(axial - far_pull, moment, shear)), 0, far_pull)


def strap(*ends, **changes):
    return design_strap(replace(StrapTask("VE", "VE", ends, SPAN, Sides(0.4, 0.7), MATERIALS, tie=TIE), **changes))


@pytest.mark.parametrize(("sense", "pull"), [(1, 85e3), (-1, 35e3)])
def test_a_moment_towards_the_line_lifts_the_neighbour_more(sense, pull):
    # (600 × 0.4 ± (80 + 40 × 0.5)) / 4.
    assert strap(end(1.2, 600e3, sense * 80e3, sense * 40e3)).pull == pytest.approx(pull)


def test_a_large_inward_moment_presses_on_the_neighbour_and_sags_the_beam():
    # T = (100 × 0.4 − 200) / 4 = −40 kN and R = 60 kN.
    design = strap(end(1.2, 100e3, -200e3))
    assert (design.pull, design.hogging) == pytest.approx((-40e3, 0))
    assert design.sagging == pytest.approx(200e3 + 60e3 * 0.16 / 9.6 + WEIGHT * SPAN**2 / 8)


_END = st.tuples(st.integers(10, 22), st.integers(-200, 900), st.integers(-300, 300))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(_END, _END)
def test_a_strap_between_two_property_lines_bounds_its_diagram(left, right):
    sides, axial, moments = np.array([left, right]).T * [[0.1], [1e3], [1e3]]
    offsets = (sides - COLUMN) / 2
    centres = np.array([offsets[0], SPAN - offsets[1]])
    reactions = np.linalg.solve([[1, 1], centres], [axial.sum(), axial[1] * SPAN - moments[0] + moments[1]])
    pulls = (reactions * offsets + moments) / SPAN
    design = strap(*(end(sides[i], axial[i], moments[i], far_pull=pulls[1 - i]) for i in (0, 1)))
    assert [each.contact.axial[0] for each in design.task.ends] == pytest.approx(reactions, abs=1e-3)

    x = np.linspace(0, SPAN, 441)
    hogging, shear = moments[0] + axial[0] * x - WEIGHT * x * (SPAN - x) / 2, axial[0] - WEIGHT * (SPAN / 2 - x)
    for reaction, side, start in zip(reactions, sides, centres - sides / 2, strict=True):
        loaded = np.clip(x - start, 0, side)
        hogging, shear = hogging - reaction / side * loaded * (x - start - loaded / 2), shear - reaction / side * loaded
    assert hogging.max() <= design.hogging + 1e-3
    assert -hogging.min() <= design.sagging + 1e-3
    reach = COLUMN / 2 + min(design.task.depth(bars) for bars in (design.top, design.bottom))
    assert np.abs(shear[(x > reach) & (x < SPAN - reach)]).max() <= design.shear + 1e-3
    at_faces, written = hogging[[20, -21]], step_values(design.calculation)["M_c"]
    assert at_faces.max() <= written[0] + 1e-3
    assert -at_faces.min() <= written[1] + 1e-3


@pytest.mark.parametrize(("axial", "fails"), [(668e3, False), (670e3, True)])
def test_the_tie_force_takes_steel_from_flexure(axial, fails):
    # 1256.6 − 60 000 / (2 × 0.9 × 420) = 1177.3 mm²; a = 58.2 mm: φMn = 267.4 kN·m = 0.4 Pu.
    assert ("flexion_enlace" in failed_ids(strap(end(1.2, axial), top=Bars(4, 20)).calculation)) == fails


@pytest.mark.parametrize(("moment", "fails"), [(217e3, False), (219e3, True)])
def test_the_bars_are_anchored_in_the_column_for_their_stress(moment, fails):
    # 403.2 × (79.4 + 1177.3 Mc / 267.4) / 1256.6 ≤ 350 mm gives Mc = 229.8 kN·m.
    # With P = 100 kN: Mc = M + 20 − (110 + M / 4) / 15 + 2.96, so M = 217.7 kN·m.
    design = strap(end(1.2, 100e3, moment), top=Bars(4, 20))
    assert ("anclaje_enlace_columna" in failed_ids(design.calculation)) == fails


@pytest.mark.parametrize(("height", "fails"), [(1.1, False), (1.15, True)])
def test_a_deep_strap_fails(height, fails):
    assert ("luz_enlace" in failed_ids(strap(end(1.2, 100e3), section=Sides(0.4, height)).calculation)) == fails


def test_a_tie_gives_its_steel_as_data():
    design = design_tie(TieTask("C", 4.0, TIE, MATERIALS))
    assert (design.force, design.section) == (pytest.approx(60e3), Sides(0.2, 0.2))
    assert (design.bars, design.stirrups) == (Bars(4, 12), Hoops(10, 0.10))


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({}, None),
        ({"depth": 0.99}, "desplante_vivienda"),
        ({"pad": Pad(0.99, 0.15, 1.0)}, "lado_plinto_vivienda"),
        ({"pad": Pad(1.0, 0.149)}, "espesor_plinto_vivienda"),
        ({"pad": Pad(1.0, 0.188)}, None),  # 3Ø12 are 339.3 mm² = 0.0018 × 1000 × 188.5
        ({"pad": Pad(1.0, 0.189)}, "cuantia_plinto_vivienda"),
        ({"spacing": 0.31}, "parrilla_vivienda"),
    ],
)
def test_the_least_pad_of_a_house(changes, failure):
    given = {"depth": 1.0, "pad": Pad(1.0, 0.15), "spacing": 0.30} | changes
    soil = SoilLoads(loads(20e3), None, loads(30e3))
    task = FootingTask("P", (0.25, 0.25), None, None, MATERIALS, Ground(2e5, 2e5, 1.0), soil)
    design = check_footing(replace(task, bars=((12, given["spacing"]),) * 2), given["pad"])
    failed = failed_ids(with_pad_minima(design, given["depth"]))
    assert {each for each in failed if each.endswith("vivienda")} == {failure} - {None}


@pytest.mark.parametrize(
    ("cover", "depth", "failure"),
    [(0.05, 0.5, None), (0.049, None, "recubrimiento_cadena_vivienda"), (0.05, 0.49, "profundidad_cadena_vivienda")],
)
def test_the_least_tie_of_a_house(cover, depth, failure):
    calculation = design_tie(TieTask("C", 4.0, TIE, MATERIALS, cover)).calculation
    assert failed_ids(with_tie_minima(calculation, cover, depth)) == {failure} - {None}


def test_the_seismic_allowable_pressure_may_double():
    assert not why_not_seismic_allowable(100, None)
    assert not why_not_seismic_allowable(100, 200)
    assert "doble" in why_not_seismic_allowable(100, 201)
