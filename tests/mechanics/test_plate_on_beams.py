"""Tabulated values are from Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells."""

from itertools import product

import numpy as np
import pytest
from Pynite import FEModel3D

from constru_nb.mechanics.plate import plate_coefficients
from constru_nb.mechanics.plate_on_beams import coefficients_on_beams

FREE, HELD = (False,) * 4, (True,) * 4


@pytest.mark.parametrize(("rigidity", "centre"), [(5, 0.0494), (1, 0.0601), (0.5, 0.0691), (0, 0.1109)])
def test_timoshenkos_square_on_four_elastic_beams(rigidity, centre):
    found = coefficients_on_beams((1, 1), FREE, (rigidity,) * 4, 0.25, 0.25)
    assert [each.centre for each in found] == pytest.approx([centre] * 2, abs=3e-4)


def test_timoshenkos_inner_panel_of_a_flat_slab():
    assert coefficients_on_beams((1, 1), HELD, (0,) * 4, 0.25)[0].centre == pytest.approx(0.0331, abs=3e-4)


def test_with_no_beams_the_whole_width_is_a_fixed_beam():
    along_x, along_y = coefficients_on_beams((2, 3), HELD, (0,) * 4, 3, twists=False)
    assert (along_x.sagging, along_y.sagging) == pytest.approx((1 / 24, 1.5**2 / 24), rel=0.01)
    assert (along_x.hogging, along_y.hogging) == pytest.approx((1 / 12, 1.5**2 / 12), rel=0.03)


def test_stiff_beams_are_rigid_edges():
    found = coefficients_on_beams((3, 4), (True, False, True, True), (1e6,) * 4, 0)
    assert [each.centre for each in found] == pytest.approx(
        [each.centre for each in plate_coefficients((3, 4), (1, 2))], rel=1e-3
    )


def test_a_ribbed_panel_on_four_different_beams_against_a_pynite_grillage():
    counts, step, rigidities = (12, 16), 0.25, (0.6, 1.5, 0.4, 2.0)
    model = FEModel3D()
    model.add_material("m", 1, 1, 0.2, 0)
    for i, j in product(range(counts[0] + 1), range(counts[1] + 1)):
        on_x, on_y = i in (0, counts[0]), j in (0, counts[1])
        model.add_node(f"{i},{j}", i * step, 0, j * step)
        model.def_support(f"{i},{j}", True, on_x and on_y, True, False, True, i == 0)
        model.add_node_load(f"{i},{j}", "FY", -(step**2) / 2 ** (on_x + on_y))
    for axis in (0, 1):
        for line in range(counts[1 - axis] + 1):
            beam = {0: rigidities[2 - 2 * axis], counts[1 - axis]: rigidities[3 - 2 * axis]}.get(line)
            inertia = step if beam is None else beam + step / 2
            model.add_section(f"{axis}/{line}", 1, inertia, inertia, 1e-9)
            for at in range(counts[axis]):
                ends = (f"{line},{k}" if axis else f"{k},{line}" for k in (at, at + 1))
                model.add_member(f"{axis}/{line}/{at}", *ends, "m", f"{axis}/{line}")
    model.analyze_linear(check_stability=False)

    def metre_means(axis, read):
        """[along, strip], from each rib's share of the action on its line."""
        lines = range(counts[1 - axis] + 1)
        ribs = np.array(
            [
                [read(model.members[f"{axis}/{line}/{at}"]) / model.sections[f"{axis}/{line}"].Iz for line in lines]
                for at in range(counts[axis])
            ]
        )
        return np.array([np.convolve(row, [1 / 8, 1 / 4, 1 / 4, 1 / 4, 1 / 8], "valid") for row in ribs])

    found = coefficients_on_beams((3, 4), (True, False, False, False), rigidities, 1, twists=False)
    moments = [metre_means(axis, lambda member: -member.moment("Mz", 0)) / 9 for axis in (0, 1)]
    assert [each.sagging for each in found] == pytest.approx([each.max() for each in moments], rel=0.02)
    assert found[0].hogging == pytest.approx(-moments[0].min(), rel=0.02)
    for axis, each in enumerate(found):
        shear = np.abs(metre_means(axis, lambda member: member.shear("Fy", 0))).max(axis=1) / 3
        from_edge = 0.5 - np.abs((np.arange(counts[axis]) + 0.5) / counts[axis] - 0.5)
        assert 0.85 < (shear / (each.shear * (1 - from_edge / each.reach))).max() < 1.03
