"""A uniformly loaded thin rectangular plate on rigid edges, by Ritz's method with Legendre polynomials."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.polynomial import Legendre, legendre

from constru_nb.mechanics.arrays import Floats

_TERMS, _TERMS_IF_LONG, _POINTS = 12, 20, 41
_LONGEST = 5.0  # beyond this side ratio the peaks barely change, and the polynomials would lose accuracy


@dataclass(frozen=True, slots=True)
class Coefficients:
    """For the strips along one axis: moments over q·a² and shear over q·a, where a is the shorter side.

    `sagging` and `hogging` are the plate's peaks with the twisting moment added, which bars along the axes must
    also carry. The shear is nowhere above a line that falls from `shear`, at the nearer edge, to zero at `reach`
    times the span.
    """

    centre: float
    sagging: float
    hogging: float
    shear: float
    reach: float


def plate_coefficients(
    sides: tuple[float, float], clamped: tuple[int, int], poisson: float = 0.2, twists: bool = True
) -> tuple[Coefficients, Coefficients]:
    """`clamped` counts the clamped ends of each axis, first edge first; the others are simply supported.

    A plate that does not twist is a fine grid of beams, in which Poisson's ratio plays no part.
    """
    ratio = round(min(max(sides) / min(sides), _LONGEST), 4)
    if sides[0] <= sides[1]:
        return _solve(ratio, clamped, poisson * twists, twists)
    along_y, along_x = _solve(ratio, (clamped[1], clamped[0]), poisson * twists, twists)
    return along_x, along_y


@cache
def _shapes(clamped: int, count: int) -> tuple[Floats, Floats, Floats]:
    """On a unit length: values [derivative, point, term], integrals of products [derivative], and plain integrals."""
    ends = Legendre.fromroots([0, 1, 0, 1][: 2 + clamped], domain=[0, 1])
    terms = [ends * Legendre.basis(degree, domain=[0, 1]) for degree in range(count)]
    nodes, weights = legendre.leggauss(count + 4)
    points = np.concatenate([np.linspace(0, 1, _POINTS), (nodes + 1) / 2])
    values = np.array([[term.deriv(order)(points) for term in terms] for order in range(4)]).transpose(0, 2, 1)
    inner = values[:, _POINTS:]
    return values[:, :_POINTS], np.einsum("p,dpi,dpj->dij", weights / 2, inner, inner), weights / 2 @ inner[0]


@lru_cache(maxsize=4096)
def _solve(ratio: float, clamped: tuple[int, int], poisson: float, twists: bool) -> tuple[Coefficients, Coefficients]:
    """The side along X is 1, and that along Y is `ratio`."""
    x, products_x, load_x = _shapes(clamped[0], _TERMS)
    y, products_y, load_y = _shapes(clamped[1], _TERMS if ratio <= 2 else _TERMS_IF_LONG)
    shares = np.array([1, 2 * twists / ratio**2, 1 / ratio**4])
    stiffness = np.einsum("dij,dkl->ikjl", shares[:, None, None] * products_x[2::-1], products_y[:3])
    load = np.outer(load_x, load_y)
    amplitudes = np.linalg.solve(stiffness.reshape(load.size, -1), load.ravel()).reshape(load.shape)

    def derivative(in_x: int, in_y: int) -> Floats:
        return x[in_x] @ amplitudes @ y[in_y].T / ratio**in_y

    w_xx, w_yy = derivative(2, 0), derivative(0, 2)
    twisting = np.abs(twists * (1 - poisson) * derivative(1, 1))

    def peaks(moment: Floats, shear: Floats) -> Coefficients:
        # The series is poor in the corners, where the true shear is small.
        profile = np.abs(shear[:, 4:-4]).max(axis=1)
        from_edge = 0.5 - np.abs(np.linspace(-0.5, 0.5, _POINTS))
        return Coefficients(
            float(moment[_POINTS // 2, _POINTS // 2]),
            float((moment + twisting).max()),
            max(float((twisting - moment).max()), 0.0),
            float(profile.max()),
            float((from_edge / np.maximum(1 - profile / profile.max(), 1e-6)).max()),
        )

    return (
        peaks(-w_xx - poisson * w_yy, derivative(3, 0) + twists * derivative(1, 2)),
        peaks(-w_yy - poisson * w_xx, (derivative(0, 3) + twists * derivative(2, 1)).T),
    )
