import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from constru_nb.mechanics.soil_pressure import peak_pressure, pressure_planes


def solve(load, e_x, e_y, size_x=1.8, size_y=1.5):
    planes = pressure_planes(np.array([load]), np.array([e_x]), np.array([e_y]), size_x, size_y)
    return planes[0], peak_pressure(planes, size_x, size_y)[0]


@pytest.mark.parametrize("e", [0, 0.299, 0.301, 0.6, -0.85])
def test_uniaxial_pressure_on_both_sides_of_the_kern(e):
    # Statics: trapezoid up to e = B/6, then a triangle 3(B/2 − e) long.
    expected = 200 / 2.7 * (1 + abs(e) / 0.3) if abs(e) <= 0.3 else 2 * 200 / (3 * 1.5 * (0.9 - abs(e)))
    assert solve(200.0, e, 0.0)[1] == pytest.approx(expected)


def test_a_load_near_a_corner_stands_on_a_tetrahedron():
    # Its centroid is a quarter of each leg from the corner: legs 1.2 and 0.8 m, volume q·1.2·0.8/6.
    assert solve(100.0, 0.6, 0.55)[1] == pytest.approx(6 * 100 / (1.2 * 0.8))


@given(st.floats(-0.75, 0.75), st.floats(-0.6, 0.6))
def test_the_pressure_integrates_to_the_load_on_a_fine_grid(e_x, e_y):
    plane, _ = solve(100.0, e_x, e_y)
    x, y = np.meshgrid(*((np.arange(400) + 0.5) / 400 * size - size / 2 for size in (1.8, 1.5)))
    force = np.maximum(plane[0] + plane[1] * x + plane[2] * y, 0) * 2.7 / x.size
    assert [force.sum(), (force * x).sum(), (force * y).sum()] == pytest.approx([100, 100 * e_x, 100 * e_y], abs=0.1)


def test_a_resultant_outside_the_footing_has_no_pressure():
    with pytest.raises(ValueError, match="outside"):
        solve(100.0, 0.9, 0.0)
