"""A tie column where two piers meet takes the forces of both: the whole earthquake in one, and 30 % in the other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from constru_nb.building.masonry.plan import Pier
from constru_nb.building.masonry.ties import TieColumn, Ties, heaviest
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_mp import confined, masonry
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.masonry.steel import Tie
from constru_nb.sheets.masonry.task import Masonry, WallDesign
from constru_nb.sheets.masonry.ties import BARS, fit

SUM = Formula(
    "N_u = max(N_x + N_yo, N_xo + N_y)",
    title="Fuerza en una columna común a dos muros",
    units={
        "N_u": ("kN", "compresión o tracción mayorada en la columna común"),
        "N_x": ("kN", "la mayor que le da el muro en X"),
        "N_y": ("kN", "la mayor que le da el muro en Y"),
        "N_xo": ("kN", "la del muro en X, con el 30 % de su sismo"),
        "N_yo": ("kN", "la del muro en Y, con el 30 % de su sismo"),
    },
    reference=CRITERION,
)


def with_steel(
    storeys: Sequence[Ties], designs: Mapping[Pier, WallDesign]
) -> tuple[list[tuple[TieColumn, ...]], list[Calculation]]:
    """Each column has what any pier asks of it, and no less than the one above. Also the work on those shared."""
    done: list[tuple[TieColumn, ...]] = []
    shared = []
    for ties in reversed(storeys):
        above, built = {each.point: each.steel for upper in done for each in upper}, []
        for placed in ties.columns:
            asked = [*(designs[pier].column for pier in placed.piers), above.get(placed.point)]
            column = replace(placed, steel=heaviest([each for each in asked if each]))
            if len(column.piers) > 1:
                column, work = _design_shared(column, designs)
                shared.append(work)
            built.append(column)
        done.insert(0, tuple(built))
    return done, shared


def _design_shared(column: TieColumn, designs: Mapping[Pier, WallDesign]) -> tuple[TieColumn, Calculation]:
    """With heavier bars, if the sum needs them and they fit."""
    assert column.steel
    pushes: dict[str, float] = {}
    pulls: dict[str, float] = {}
    for pier in column.piers:
        name, design = "N_" + "xy"[pier.axis], designs[pier]
        push, pull = _forces(design, column.point[pier.axis] - pier.start)
        shears = np.array([each.shear for each in design.task.demands])
        for found, forces in ((pushes, push), (pulls, pull)):
            found |= {name: forces.max(), f"{name}o": forces[shears < shears.max()].max()}
    heavier = (replace(column.steel, bars=each) for each in BARS if each.area > column.steel.bars.area)
    for steel in (column.steel, *heavier):
        if (work := _check(column, steel, design.task.masonry, pushes, pulls)).passes:
            return replace(column, steel=steel), work
    return column, _check(column, column.steel, design.task.masonry, pushes, pulls)


def _forces(design: WallDesign, at: float) -> tuple[Floats, Floats]:
    """The compression and the tension of the pier's column nearest to `at`, under each demand."""
    positions = np.array(design.column_positions)
    arms = np.abs(positions - positions.mean())
    axial, moment = np.array([(each.axial, each.moment) for each in design.task.demands]).T
    moment = moment + np.abs(axial * (positions.mean() - design.task.length / 2))
    direct, couple = axial / len(arms), moment * arms[np.abs(positions - at).argmin()] / (arms @ arms)
    return np.maximum(direct + couple, 0), np.maximum(couple - direct, 0)


def _check(
    column: TieColumn, steel: Tie, given: Masonry, pushes: Mapping[str, float], pulls: Mapping[str, float]
) -> Calculation:
    sheet, bars = Worksheet(column.name), {"A_st": steel.bars.area, "f_y": given.f_y}
    width, depth = sorted(column.sides)
    fit(sheet, replace(steel, width=width, depth=depth), given.cover, "columna común")
    push = sheet.step(SUM, "P_uc", "compresión", **pushes)
    section = {"phi": confined.PHI_COMPRESSION, "f_c": given.f_c, "A_g": width * depth}
    sheet.check(confined.COMPRESSION, push, sheet.step(confined.COLUMN_STRENGTH, **section, **bars))
    pull = sheet.step(SUM, "T_u", "tracción", **pulls)
    sheet.check(
        confined.TENSION["columna"], pull, sheet.step(masonry.TENSION_STRENGTH, phi=confined.PHI_TENSION, **bars)
    )
    return sheet.finish()
