"""A uniformly loaded thin plate on four elastic beams, held at its corners, by Ritz's method."""

from functools import cache, lru_cache

import numpy as np
from numpy.polynomial import Legendre, Polynomial, legendre

from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.plate import Coefficients

_TERMS, _POINTS = 12, 41
_REACH = 0.75  # beside a beam the shear falls as a parabola, which a line to here follows closely


@cache
def _shapes(clamped: tuple[bool, ...]) -> tuple[Floats, Floats, Floats]:
    """On a unit length: values [derivative, point, term], integrals of products [derivative, derivative], integrals.

    The first two terms each lift one end, and the rest lift neither.
    """
    lift = Polynomial([0, 0, 3, -2]).convert(kind=Legendre, domain=[0, 1])
    ends = Legendre.fromroots([0] * (1 + clamped[0]) + [1] * (1 + clamped[1]), domain=[0, 1])
    terms = [1 - lift, lift, *(ends * Legendre.basis(degree, domain=[0, 1]) for degree in range(_TERMS))]
    nodes, weights = legendre.leggauss(_TERMS + 4)
    points = np.concatenate([np.linspace(0, 1, _POINTS), (nodes + 1) / 2])
    values = np.array([[term.deriv(order)(points) for term in terms] for order in range(4)]).transpose(0, 2, 1)
    inner = values[:, _POINTS:]
    return values[:, :_POINTS], np.einsum("p,dpi,epj->deij", weights / 2, inner, inner), weights / 2 @ inner[0]


@lru_cache(maxsize=4096)
def coefficients_on_beams(
    sides: tuple[float, float],
    clamped: tuple[bool, ...],
    rigidities: tuple[float, ...],
    strip: float,
    poisson: float = 0.2,
    twists: bool = True,
) -> tuple[Coefficients, Coefficients]:
    """The edges are x = 0, x = a, y = 0 and y = b. A rigidity is a beam's EI over the plate's D, so a length.

    A clamped edge deflects with its beam but does not turn, and holds the ends of the two beams that meet it.
    Moments and shears peak sharply at the corners, so all but `centre` are means over a width of `strip`.
    """
    short, poisson = min(sides), poisson * twists
    a, b = sides[0] / short, sides[1] / short
    (x, in_x, load_x), (y, in_y, load_y) = _shapes(clamped[:2]), _shapes(clamped[2:])
    stiffness = (
        np.kron(in_x[2, 2], in_y[0, 0]) / a**4
        + np.kron(in_x[0, 0], in_y[2, 2]) / b**4
        + poisson * (np.kron(in_x[2, 0], in_y[0, 2]) + np.kron(in_x[0, 2], in_y[2, 0])) / (a * b) ** 2
        + 2 * twists * (1 - poisson) * np.kron(in_x[1, 1], in_y[1, 1]) / (a * b) ** 2
    )
    beams_y, beams_x = (np.diag([*pair, *[0] * _TERMS]) / short for pair in (rigidities[:2], rigidities[2:]))
    stiffness += np.kron(beams_y, in_y[2, 2]) / (a * b**4) + np.kron(in_x[2, 2], beams_x) / (b * a**4)
    free = np.ones((_TERMS + 2, _TERMS + 2), dtype=bool)
    free[:2, :2] = False
    amplitudes = np.zeros(free.shape)
    amplitudes[free] = np.linalg.solve(stiffness[np.ix_(free.ravel(), free.ravel())], np.outer(load_x, load_y)[free])

    def derivative(along_x: int, along_y: int) -> Floats:
        return x[along_x] @ amplitudes @ y[along_y].T / (a**along_x * b**along_y)

    w_xx, w_yy = derivative(2, 0), derivative(0, 2)
    twisting = np.abs(twists * (1 - poisson) * derivative(1, 1))
    return (
        _peaks(-w_xx - poisson * w_yy, twisting, derivative(3, 0) + twists * derivative(1, 2), strip / sides[1]),
        _peaks(
            (-w_yy - poisson * w_xx).T, twisting.T, (derivative(0, 3) + twists * derivative(2, 1)).T, strip / sides[0]
        ),
    )


def _peaks(moment: Floats, twisting: Floats, shear: Floats, share: float) -> Coefficients:
    """The fields are indexed [along the strips, across them], and a strip is a `share` of the width."""
    steps = max(int(min(share, 1) * (_POINTS - 1) + 1e-9), 1)

    def means(field: Floats) -> Floats:
        windows = np.lib.stride_tricks.sliding_window_view(field, steps + 1, axis=1)
        return np.asarray((windows.sum(axis=2) - (windows[..., 0] + windows[..., -1]) / 2) / steps)

    profile = np.abs(means(shear)).max(axis=1)
    from_edge = 0.5 - np.abs(np.linspace(-0.5, 0.5, _POINTS))
    return Coefficients(
        float(moment[_POINTS // 2, _POINTS // 2]),
        float(means(moment + twisting).max()),
        max(float(means(twisting - moment).max()), 0.0),
        float((profile / (1 - from_edge / _REACH)).max()),
        _REACH,
    )
