"""The end moments and the shear that designed members reach when a storey sways into a mechanism."""

import math
from collections.abc import Sequence

import numpy as np

from constru_nb.calc.worksheet import Worksheet
from constru_nb.sheets.beam.design import SpanDesign
from constru_nb.sheets.column.design import ColumnDesign


def column_moment(column: ColumnDesign, axis: int, end: int) -> float:
    """The least φMn over the seismic axial loads; zero if one of them is beyond the section."""
    section, loads = column.section, column.task.loads
    curve = section.design_actions(section.nominal.curve(axis * math.pi / 2))
    axial, moment = curve[:, 0], curve[:, 1 + axis]
    # φ can fold the curve, so a load may cross it more than once.
    rise = np.diff(axial)
    along = (loads.axial[loads.is_seismic, end, None] - axial[:-1]) / np.where(rise, rise, np.nan)
    crossings = np.where((along >= 0) & (along <= 1), moment[:-1] + along * np.diff(moment), np.inf).min(axis=1)
    return float(np.where(np.isfinite(crossings), crossings, 0).min())


def column_shear(column: ColumnDesign, axis: int) -> float:
    """φVn of its weaker zone."""
    ties, shear = column.ties, column.ties.shears[axis]
    zones = ((shear.hinge_concrete, ties.confined_spacing), (shear.concrete, ties.middle_spacing))
    return min(shear.web.strength(Worksheet(), concrete, spacing, shear.most_steel) for concrete, spacing in zones)


def beam_moments(
    span: SpanDesign, hogs_at_end: bool, on_columns: tuple[bool, bool] = (True, True)
) -> tuple[float, float]:
    """What resists the sway at its start and at its end, from its own bars alone.

    Under a heavy load the sagging hinge forms within the span, and the face resists less, or even drives the sway.
    An end that rests on another beam is pinned.
    """
    hogged, other = (span.end, span.start) if hogs_at_end else (span.start, span.end)
    hogging, sagging = max(hogged.design, 0) * on_columns[hogs_at_end], max(span.line.bottom.design, 0)
    load, length = span.demands.gravity_load, span.demands.clear_span
    if load > 0:
        beyond_hinge = max(length - math.sqrt(2 * (hogging + sagging) / load), 0)
        sagging = max(sagging - load * beyond_hinge**2 / 2, -max(other.design, 0))
    return (sagging, hogging) if hogs_at_end else (hogging, sagging)


def share_joint(
    lower: Sequence[float], upper: Sequence[float], demands: tuple[float, float], beams: float
) -> tuple[float, float]:
    """The moments at the lower column's head and the upper one's foot, from the most that each gives at foot and head.

    They add up to the beams' at most, and leave both columns the same margin over their `demands`, each a shear times
    a height. Where the beams are weak one is negative: the lower column then holds the upper as a cantilever.
    """
    even = ((lower[0] + beams) * demands[1] - upper[1] * demands[0]) / sum(demands)
    foot = min(max(even, beams - lower[1], -upper[0]), upper[0], beams + lower[1])
    return min(beams - foot, lower[1]), foot
