"""Tabulated values are from Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, with ν = 0.3."""

from itertools import product

import numpy as np
import pytest

from constru_nb.mechanics.plate import plate_coefficients

EDGES = list(product(range(3), repeat=2))


@pytest.mark.parametrize(
    ("ratio", "moments", "shears"),
    [
        (1, (0.0479, 0.0479), (0.338, 0.338)),
        (1.5, (0.0812, 0.0498), (0.424, 0.363)),
        (2, (0.1017, 0.0464), (0.465, 0.370)),
    ],
)
def test_timoshenko_simply_supported(ratio, moments, shears):
    found = plate_coefficients((1, ratio), (0, 0), 0.3)
    assert [each.centre for each in found] == pytest.approx(moments, abs=1e-4)
    assert [each.shear for each in found] == pytest.approx(shears, abs=2e-3)


@pytest.mark.parametrize(
    ("ratio", "centre", "edges"),
    [
        (1, (0.0231, 0.0231), (0.0513, 0.0513)),
        (1.5, (0.0368, 0.0203), (0.0757, 0.0570)),
        (2, (0.0412, 0.0158), (0.0829, 0.0571)),
    ],
)
def test_timoshenko_clamped(ratio, centre, edges):
    found = plate_coefficients((1, ratio), (2, 2), 0.3)
    assert [each.centre for each in found] == pytest.approx(centre, abs=3e-4)
    assert [each.hogging for each in found] == pytest.approx(edges, abs=2e-4)


def test_timoshenko_squares_with_mixed_edges():
    across, along = plate_coefficients((1, 1), (2, 0), 0.3)
    assert (across.centre, along.centre, across.hogging) == pytest.approx((0.0332, 0.0244, 0.0697), abs=2e-4)
    across, along = plate_coefficients((1, 1), (1, 0), 0.3)
    assert (across.centre, along.centre, across.hogging) == pytest.approx((0.039, 0.034, 0.084), abs=5e-4)


def test_the_twist_at_a_corner_is_half_of_timoshenkos_corner_force():
    assert plate_coefficients((1, 1), (0, 0), 0.3)[0].hogging == pytest.approx(0.065 / 2, abs=2e-4)


@pytest.mark.parametrize(("clamped", "beam"), [(0, (1 / 8, 1 / 2)), (1, (9 / 128, 5 / 8)), (2, (1 / 24, 1 / 2))])
def test_a_long_plate_is_a_beam(clamped, beam):
    short = plate_coefficients((1, 30), (clamped, 0))[0]
    assert (short.sagging, short.shear) == pytest.approx(beam, rel=0.04)


@pytest.mark.parametrize("ratio", [1, 1.6])
def test_without_torsion_it_agrees_with_naviers_series(ratio):
    m, n = np.meshgrid(np.arange(1, 200, 2), np.arange(1, 200, 2))
    terms = 16 * (-1.0) ** ((m + n) // 2 - 1) * m / (np.pi**4 * n * (m**4 + (n / ratio) ** 4))
    assert plate_coefficients((1, ratio), (0, 0), twists=False)[0].centre == pytest.approx(terms.sum(), rel=2e-3)


@pytest.mark.parametrize("clamped", EDGES)
def test_turning_the_plate_swaps_its_axes(clamped):
    assert plate_coefficients((3, 4), clamped) == plate_coefficients((8, 6), clamped[::-1])[::-1]


@pytest.mark.parametrize("twists", [True, False])
def test_the_shear_envelope_is_never_steeper_than_a_fixed_beams(twists):
    # A beam's shear vanishes at 1/2 of its span, or at 5/8 if it is propped.
    assert plate_coefficients((1, 30), (1, 0), twists=twists)[0].reach == pytest.approx(5 / 8, rel=0.15)
    for ratio, clamped in product((1, 1.25, 1.5, 2, 3, 5), EDGES):
        assert all(0.5 <= each.reach < 0.8 for each in plate_coefficients((1, ratio), clamped, twists=twists))
