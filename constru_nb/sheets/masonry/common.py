"""The steps that both kinds of wall take."""

import math
from collections.abc import Mapping

from constru_nb.calc.blocks import Column, Ratio, Table
from constru_nb.calc.check import Check
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_mp import confined, masonry, reinforced
from constru_nb.sheets.masonry.task import Checker, Demand, WallTask


def slenderness(sheet: Worksheet, task: WallTask) -> float:
    """Checks the wall's proportions, and returns Re."""
    sheet.heading("Espesor y esbeltez")
    least = (reinforced if task.masonry.is_reinforced else confined).LEAST_THICKNESS
    sheet.check(masonry.THICKNESS if task.masonry.is_reinforced else confined.THICKNESS, least, task.thickness)
    height = sheet.step(masonry.EFFECTIVE_HEIGHT, k=2 if task.has_free_top else 1, H=task.height)
    ratio = sheet.step(masonry.SLENDERNESS_RATIO, h_e=height, t=task.thickness)
    sheet.check(masonry.SLENDERNESS, ratio, masonry.GREATEST_SLENDERNESS)
    return reduction(sheet, height, task.thickness)


def reduction(sheet: Worksheet, height: float, thickness: float) -> float:
    nec = sheet.step(masonry.NEC_REDUCTION, h_e=height, t=thickness)
    return sheet.step(masonry.REDUCTION, R_NEC=nec, R_NSR=sheet.step(masonry.NSR_REDUCTION, h_e=height, t=thickness))


def net_thickness(sheet: Worksheet, task: WallTask, grouted_length: float) -> float:
    if task.masonry.has_full_section:
        return sheet.value("b_e", "Espesor efectivo: cuenta toda la sección", task.thickness, "mm", GEOMETRY)
    return sheet.step(
        masonry.NET_THICKNESS, t_p=task.masonry.shell, t=task.thickness, l_r=grouted_length, L=task.length
    )


def both_planes(sheet: Worksheet, demand: Demand, in_plane: float, out_of_plane: float) -> Check:
    if math.isinf(in_plane + out_of_plane):
        return sheet.check(masonry.COMBINED, 1, 0, demand.name)
    return sheet.check(
        masonry.COMBINED, sheet.step(masonry.BOTH_PLANES, r_1=in_plane, r_2=out_of_plane), 1, demand.name
    )


def demand_table(task: WallTask, checks: Mapping[str, Checker]) -> Table:
    """Every demand with its ratios, since only the one that governs each check is written out."""
    columns = [Column("Combinación"), Column("", "kN", "P_u"), Column("", "kN", "V_u"), Column("", "kN*m", "M_u")]
    rows = [
        (
            each.name,
            each.axial,
            each.shear,
            each.moment,
            *(Ratio(check(Worksheet(), each).ratio) for check in checks.values()),
        )
        for each in task.demands
    ]
    return Table("Razón entre demanda y capacidad en cada combinación", [*columns, *map(Column, checks)], rows)
