"""Member data for the sheet tests, and a fibre model to check the section solver against."""

import numpy as np
from scipy.optimize import brentq

from constru_nb.sheets.column.slenderness import ColumnLoads
from constru_nb.sheets.materials import Materials


def materials(f_c=25e6, f_y=420e6, cover=0.04, beta_1=0.85):
    return Materials(f_c, f_y, cover, 4700e3 * f_c**0.5, beta_1)


def column_loads(axial, foot=(0, 0), head=(0, 0), *, sway=False, magnifier=1.0, sustained=0.6, shear=0.0):
    """One seismic combination. Moments are (along X, along Y)."""
    moments, none = np.array([[foot, head]], dtype=float), np.zeros((1, 2, 2))
    return ColumnLoads(
        ["prueba"],
        np.array([True]),
        np.full((1, 2), float(axial)),
        np.array([sustained * axial]),
        none if sway else moments,
        moments if sway else none,
        np.full((1, 2), shear),
        (magnifier, magnifier),
    )


def fibre_ratio(section, demand, cells=160):
    """Demand over design capacity on its ray, by summing concrete cells and bisecting twice."""
    (size_x, size_y), given = section.sides, section.materials
    x, y = (a.ravel() for a in np.meshgrid(*((np.arange(cells) + 0.5) / cells * s - s / 2 for s in section.sides)))
    bars, bar_area = np.array(section.positions), section.bars.area / section.bars.count
    axial, m_x, m_y = demand[0], abs(demand[1]), abs(demand[2])

    def state(angle, depth):
        cos, sin = np.cos(angle), np.sin(angle)
        top = (cos * size_x + sin * size_y) / 2
        block, bar_depths = given.beta_1 * depth, top - bars @ (cos, sin)
        cell_depth = (cos * size_x + sin * size_y) / cells
        concrete = (
            0.85
            * given.f_c
            * size_x
            * size_y
            / x.size
            * np.clip(0.5 + (block - top + x * cos + y * sin) / cell_depth, 0, 1)
        )
        strains = 0.003 * (1 - bar_depths / depth)
        displaced = np.clip(0.5 + (block - bar_depths) / (section.diameter / 1000), 0, 1)
        steel = bar_area * (np.clip(200e9 * strains, -given.f_y, given.f_y) - 0.85 * given.f_c * displaced)
        actions = [concrete.sum() + steel.sum(), concrete @ x + steel @ bars[:, 0], concrete @ y + steel @ bars[:, 1]]
        return np.array(actions), -strains.min()

    def on_slope(angle):
        def slope(depth):
            p, a, b = state(angle, depth)[0]
            return np.arctan2(p * size_x, np.hypot(a, b)) - np.arctan2(axial * size_x, np.hypot(m_x, m_y))

        return state(angle, brentq(slope, 1e-4, 20, xtol=1e-6))

    angle = brentq(
        lambda a: np.arctan2(*on_slope(a)[0][:0:-1]) - np.arctan2(m_y, m_x), 1e-6, np.pi / 2 - 1e-6, xtol=1e-5
    )
    actions, strain = on_slope(angle)
    phi = np.interp(strain, [given.f_y / 200e9, 0.005], [0.65, 0.90])
    cap = 0.8 * 0.65 * (0.85 * given.f_c * (size_x * size_y - section.bars.area) + given.f_y * section.bars.area)
    return max(np.hypot(m_x, m_y) / (phi * np.hypot(*actions[1:])), axial / cap)
