"""The irregularities that can be read from the plans alone."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from constru_nb.building.floor_plan import panel_box
from constru_nb.building.layout import Layout, pieces
from constru_nb.calc.check import ROUNDING
from constru_nb.codes.nec_ds import forces as ds

PENTHOUSE_SHARE = 0.25
"""The most that a top storey covers of the one below to count as a penthouse. The standard gives no figure."""


@dataclass(frozen=True)
class PlanShape:
    """By storey. A notch is its smaller share of the plan's two sides; each opening is its share of the floor."""

    notches: tuple[float, ...]
    openings: tuple[tuple[float, ...], ...]
    setback: float  # the largest ratio between the sides of two storeys that touch
    mixes_floors: bool  # a slab below a light roof

    @property
    def has_notch(self) -> bool:
        return max(self.notches) > ds.NOTCH_LIMIT * (1 + ROUNDING)

    @property
    def has_broken_floor(self) -> bool:
        return self.mixes_floors or max(map(sum, self.openings)) > ds.OPENINGS_LIMIT * (1 + ROUNDING)

    @property
    def has_setback(self) -> bool:
        return self.setback > ds.SETBACK_LIMIT * (1 + ROUNDING)


def has_penthouse(layout: Layout) -> bool:
    areas = layout.grid.areas
    return len(areas) > 1 and bool(areas[-1] <= PENTHOUSE_SHARE * areas[-2] * (1 + ROUNDING))


def plan_shape(layout: Layout) -> PlanShape:
    grid, count = layout.grid, len(layout.plans)
    notches, openings = zip(*(_gaps(layout, index) for index in range(count)), strict=True)
    sides = np.array([np.diff(grid.outer_lines(axis), axis=0)[0, : count - has_penthouse(layout)] for axis in (0, 1)])
    steps = sides[:, 1:] / sides[:, :-1]
    setback = float(np.maximum(steps, 1 / steps).max(initial=1))
    return PlanShape(notches, openings, setback, count - has_penthouse(layout) > 1 and bool(layout.plans[-1].roof))


def _gaps(layout: Layout, index: int) -> tuple[float, tuple[float, ...]]:
    """Missing panels are a notch if they reach the plan's bounding rectangle, and a courtyard if not."""
    grid, voids, panels = layout.grid, layout.plans[index].voids, np.array(layout.grid.panels(index))
    low, high = panels.min(axis=0), panels.max(axis=0)
    whole = np.array([np.diff(grid.outer_lines(axis)[:, index])[0] for axis in (0, 1)])
    bounded = product(range(low[0], high[0] + 1), range(low[1], high[1] + 1))
    notch, courtyards = 0.0, []
    for piece in pieces([panel for panel in bounded if not grid.is_panel(index, panel)]):
        corners = np.array(sorted(piece))
        if (corners == low).any() or (corners == high).any():
            sides = [sum(grid.spans[axis][bay] for bay in set(corners[:, axis])) for axis in (0, 1)]
            notch = max(notch, float((sides / whole).min()))
        else:
            courtyards.append(sum(panel_box(grid, panel).area for panel in piece))
    holes = [sum(voids[panel].box.area for panel in piece) for piece in pieces(list(voids))]
    return notch, tuple(float(area / (grid.areas[index] + sum(courtyards))) for area in (*holes, *courtyards))
