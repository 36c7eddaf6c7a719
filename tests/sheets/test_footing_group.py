"""Pads joined by straps, against the equilibrium of the whole foundation as one rigid body."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids

from constru_nb.sheets.footing.design import FootingTask
from constru_nb.sheets.footing.group import Link, design_group, strap_pulls
from constru_nb.sheets.footing.pad import BaseLoads, Pad
from constru_nb.sheets.footing.soil import Ground, SoilLoads
from constru_nb.sheets.footing.tie import TieLoad
from constru_nb.sheets.materials import MaterialsInput, material_properties

MATERIALS = material_properties(MaterialsInput(fc="25 MPa", fy="420 MPa"))[0]
TIE = TieLoad(0.4, 0.9, 300e3)


def task(axial, flush=(False, False), moments=(0, 0)):
    def loads(factor):
        return BaseLoads(["U"], np.full(1, factor), np.array([factor * axial]), np.array([moments]), np.zeros((1, 2)))

    soil = SoilLoads(loads(1), loads(1), loads(1.4))
    plain = FootingTask("P", (0.4, 0.4), 12, 4.0, MATERIALS, Ground(2e5, 2e5, 1.5), soil)
    return replace(plain, flush=flush, largest_side=None, room=(2.2, 2.2)) if any(flush) else plain


def pair(edge, inner):
    return design_group([task(edge, (True, False)), task(inner)], [Link("VE", (0, 1), (0,), 0, 4.0, 0.4, TIE)])


def test_the_neighbour_is_checked_with_the_relief_and_without_it():
    (edge, inner), (strap,) = pair(300e3, 400e3)
    half = 24e3 * 0.4 * strap.task.section.second * 2
    reaction = (300e3 + half) * 4 / (4 - (edge.pad.side - 0.4) / 2)
    assert edge.service[0].axial == pytest.approx([reaction])
    assert inner.service[0].axial == pytest.approx([700e3 + 2 * half - reaction, 400e3 + half])
    assert all(each.calculation.passes for each in (edge, inner, strap))


def test_a_light_neighbour_grows_until_it_holds_the_strap_down():
    (_, inner), _ = pair(700e3, 5e3)
    assert inner.factored.axial.min() < 0
    assert inner.pad.side > 1
    assert "levantamiento" in {check.id for check in inner.calculation.checks} - failed_ids(inner.calculation)


def test_a_neighbour_with_no_room_to_grow_lifts():
    tasks = [task(700e3, (True, False)), replace(task(5e3), largest_side=1.0)]
    (_, inner), _ = design_group(tasks, [Link("VE", (0, 1), (0,), 0, 4.0, 0.4, TIE)])
    assert "levantamiento" in failed_ids(inner.calculation)


_CORNER = st.tuples(st.integers(-50, 500), st.integers(-80, 80), st.integers(-80, 80), st.integers(10, 21))


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.lists(_CORNER, min_size=4, max_size=4))
def test_four_corners_on_property_lines_balance_as_one_body(corners):
    outward = np.array([(-1, -1), (1, -1), (-1, 1), (1, 1)])
    axes, table = outward * (2.0, 2.5), np.array(corners) * (1e3, 1e3, 1e3, 0.1)
    tasks = [task(row[0], (True, True), row[1:3]) for row in table]
    pairs = [((0, 1), 0, 4.0), ((2, 3), 0, 4.0), ((0, 2), 1, 5.0), ((1, 3), 1, 5.0)]
    links = [Link(str(ends), ends, ends, axis, span, 0.4, TIE) for ends, axis, span in pairs]
    reactions = table[:, 0].copy()
    pads = {index: Pad(row[3], 0.4) for index, row in enumerate(table)}
    for (link, start), (pull,) in strap_pulls(links, tasks, pads, "gravity").items():
        reactions[[start, link.other(start)]] += pull, -pull
    centres = axes - outward * (table[:, 3:] - 0.4) / 2
    applied = table[:, 0] @ axes + (outward * table[:, 1:3]).sum(axis=0)
    assert reactions @ centres == pytest.approx(applied, abs=1e-2)
