"""The design of a confined wall: its panels, its tie columns and its ring beams."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from constru_nb.calc.check import ROUNDING, Check
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.codes.nec_mp import confined as code
from constru_nb.codes.nec_mp import masonry
from constru_nb.sheets.masonry import ties
from constru_nb.sheets.masonry.bending import BentSection, nominal_moment
from constru_nb.sheets.masonry.common import both_planes, demand_table, net_thickness, reduction, slenderness
from constru_nb.sheets.masonry.steel import Tie
from constru_nb.sheets.masonry.task import Demand, WallDesign, WallTask, check_worst, governing


@dataclass(frozen=True)
class _Frame:
    """The wall with one choice of tie column."""

    task: WallTask
    column: Tie
    reduction: float

    @cached_property
    def positions(self) -> tuple[float, ...]:
        task, first, inner = self.task, self.column.depth / 2, self.task.inner_columns
        if inner is None:
            panels = math.ceil(self.span / code.WIDEST_PANEL.si(t=task.thickness, H=task.height) - ROUNDING)
            inner = tuple(first + self.span * index / panels for index in range(1, panels))
        return first, *sorted(inner), task.length - first

    @property
    def span(self) -> float:
        return self.task.length - self.column.depth

    @property
    def panel(self) -> float:
        return max(second - first for first, second in pairwise(self.positions))

    @property
    def tributary(self) -> float:
        """The longest stretch of wall that leans on one column."""
        edges = (0, *((first + second) / 2 for first, second in pairwise(self.positions)), self.task.length)
        return max(second - first for first, second in pairwise(edges))

    def _couple(self, sheet: Worksheet, demand: Demand) -> dict[str, float]:
        centre = sum(self.positions) / len(self.positions)
        arms = np.round(np.abs(np.array(self.positions) - centre), 9)
        offset = round(abs(centre - self.task.length / 2), 9)
        couple = sheet.step(code.COUPLE, M_u=demand.moment, P_u=demand.axial, e_c=offset, x_e=arms.max(), x_i=arms)
        return {"P_u": demand.axial, "n_c": len(arms), "DeltaP": couple}

    def compression(self, sheet: Worksheet, demand: Demand) -> Check:
        given, force = self.task.masonry, sheet.step(code.COLUMN_COMPRESSION, **self._couple(sheet, demand))
        section = {"f_c": given.f_c, "f_y": given.f_y, "A_g": self.column.area, "A_st": self.column.bars.area}
        strength = sheet.step(code.COLUMN_STRENGTH, phi=code.PHI_COMPRESSION, **section)
        return sheet.check(code.COMPRESSION, force, strength, demand.name)

    def tension(self, sheet: Worksheet, demand: Demand) -> Check:
        force = sheet.step(code.COLUMN_TENSION, **self._couple(sheet, demand))
        return sheet.check(code.TENSION["columna"], force, _pull(sheet, self.task, self.column), demand.name)

    def flexure_out(self, sheet: Worksheet, demand: Demand) -> Check:
        task, tie, given, strength = self.task, self.column, self.task.masonry, 0.0
        moment = sheet.step(code.MOMENT_SHARE, M_u=demand.moment_out, l_t=self.tributary, L=task.length)
        if self.reduction:
            count = len(self.positions)
            if demand.axial < 0:
                load = -sheet.step(code.COLUMN_TENSION, P_u=demand.axial, n_c=count, DeltaP=0)
            else:
                share = {"A_g": tie.area, "t": task.thickness, "L": task.length, "n_c": count}
                load = sheet.step(code.COLUMN_SHARE, P_u=demand.axial, **share)
            factors = {"phi_f": code.PHI_TENSION, "phi_c": code.PHI_COMPRESSION}
            phi = sheet.step(masonry.TRANSITION, P_u=load, f_k=given.f_c, A_e=tie.area, **factors)
            load = sheet.step(masonry.NOMINAL_LOAD, P_u=load, phi=phi, R_e=self.reduction)
            edge = given.cover + (tie.stirrups.diameter + tie.bars.diameter / 2) / 1000
            bars = [(edge, tie.bars.area / 2), (tie.width - edge, tie.bars.area / 2)]
            stress, beta = hm.BLOCK_STRESS_RATIO * given.f_c, hm.BLOCK_DEPTH_RATIO.si(f_c=given.f_c)
            nominal = nominal_moment(sheet, BentSection([(tie.width, tie.depth)], bars, stress, given.f_y, beta), load)
            strength = sheet.step(masonry.DESIGN_MOMENT, phi=phi, R_e=self.reduction, M_n=nominal)
        return sheet.check(code.OUT_OF_PLANE_FLEXURE, moment, strength, demand.name)

    def combined(self, sheet: Worksheet, demand: Demand) -> Check:
        in_plane = max(check(Worksheet(), demand).ratio for check in (self.compression, self.tension))
        return both_planes(sheet, demand, in_plane, self.flexure_out(Worksheet(), demand).ratio)

    def check_column(self) -> Calculation:
        task, sheet, demands = self.task, Worksheet(self.task.name), self.task.demands
        sheet.heading(f"Columnas de confinamiento: {self.column}")
        sheet.check(code.PANEL, self.panel, sheet.step(code.WIDEST_PANEL, t=task.thickness, H=task.height))
        ties.detailing(sheet, task, self.column, task.height, "columna")
        check_worst(sheet, self.compression, demands)
        tension = check_worst(sheet, self.tension, demands).demand
        # The largest shear is taken with the largest tension, which weakens the concrete.
        force = sheet.step(code.COLUMN_SHEAR, V_u=max(each.shear for each in demands), l_c=self.panel, l_w=self.span)
        ties.shear(sheet, task, self.column, code.TIE_SHEARS["columna"], (force, tension), "columna")
        bent, pushed = [each for each in demands if each.moment_out], max(demands, key=lambda each: each.shear_out)
        if bent or pushed.shear_out:
            sheet.heading("Columnas de confinamiento, fuera del plano")
        if bent:
            check_worst(sheet, self.flexure_out, bent)
        if twice := [each for each in bent if each.moment]:
            check_worst(sheet, self.combined, twice)
        if pushed.shear_out:
            force = sheet.step(code.SHEAR_SHARE, V_u=pushed.shear_out, l_t=self.tributary, L=task.length)
            pulls = (self.tension(Worksheet(), each).demand for each in demands if each.shear_out)
            ties.shear(sheet, task, self.column, code.OUT_OF_PLANE_SHEAR, (force, max(pulls)), "columna", across=True)
        return sheet.finish()

    def check_beam(self, beam: Tie) -> Calculation:
        task, sheet, shear = self.task, Worksheet(self.task.name), max(each.shear for each in self.task.demands)
        sheet.heading(f"Vigas de confinamiento: {beam}")
        ties.detailing(sheet, task, beam, self.panel, "viga")
        tension = sheet.step(code.BEAM_TENSION, V_u=shear, l_c=self.panel, l_w=self.span)
        sheet.check(code.TENSION["viga"], tension, _pull(sheet, task, beam))
        force = sheet.step(code.BEAM_SHEAR, V_u=shear, H=task.height, l_w=self.span)
        ties.shear(sheet, task, beam, code.TIE_SHEARS["viga"], (force, tension), "viga")
        return sheet.finish()


def _pull(sheet: Worksheet, task: WallTask, tie: Tie) -> float:
    return sheet.step(masonry.TENSION_STRENGTH, phi=code.PHI_TENSION, A_st=tie.bars.area, f_y=task.masonry.f_y)


def column_room(task: WallTask) -> float:
    """The deepest columns that leave as much masonry as half their own depth between any two."""
    if not (inner := sorted(task.inner_columns or ())):
        return task.length / 2.5
    return min(
        inner[0] / 2, (task.length - inner[-1]) / 2, *((second - first) / 1.5 for first, second in pairwise(inner))
    )


def design_confined(task: WallTask) -> WallDesign:
    sheet, f_m = Worksheet(task.name), task.masonry.f_m
    slender = slenderness(sheet, task)
    sizes = ties.sections(task, task.column)
    sizes = [each for each in sizes if each[1] <= column_room(task) * (1 + ROUNDING)] or sizes[:1]
    column, column_work = ties.choose(
        task, task.column, sizes, task.height, lambda tie: _Frame(task, tie, slender).check_column()
    )
    frame = _Frame(task, column, slender)
    beam, beam_work = ties.choose(task, task.beam, ties.sections(task, task.beam), frame.panel, frame.check_beam)

    sheet.heading("Compresión y cortante de la mampostería")
    width = net_thickness(sheet, task, 0)
    area = sheet.step(masonry.NET_AREA, b_e=width, L=task.length)
    axial_strength, heaviest = _compressed(sheet, f_m, area, slender), max(task.demands, key=lambda each: each.axial)
    sheet.check(masonry.AXIAL, max(heaviest.axial, 0), axial_strength, heaviest.name)

    def shear(sheet: Worksheet, demand: Demand) -> Check:
        strength = sheet.step(code.SHEAR_STRENGTH, phi=code.PHI_SHEAR, f_m=f_m, P_u=demand.axial, A_e=area)
        return sheet.check(code.SHEAR, demand.shear, strength, demand.name)

    sheared = [each for each in task.demands if each.shear] or task.demands
    panel_strength = shear(sheet, governing(shear, sheared)).capacity
    sheet.heading("Biela diagonal del paño más largo")
    diagonal, strongest = (
        sheet.step(code.DIAGONAL, l_c=frame.panel, H=task.height),
        max(sheared, key=lambda each: each.shear),
    )
    buckling = reduction(sheet, diagonal, task.thickness)
    strut = _compressed(sheet, f_m, sheet.step(code.STRUT_AREA, h_e=diagonal, b_e=width), buckling)
    force = sheet.step(code.STRUT_FORCE, V_u=strongest.shear, h_e=diagonal, l_w=frame.span)
    sheet.check(code.STRUT, force, strut, strongest.name)
    sheet.add([*column_work.blocks, *beam_work.blocks])
    if len(task.demands) > 1:
        sheet.add([demand_table(task, {"Cortante": shear, "Compresión": frame.compression, "Tracción": frame.tension})])
    return WallDesign(
        task=task,
        calculation=sheet.finish(),
        reduction=slender,
        net_area=area,
        axial_strength=axial_strength,
        shear_strength=min(strut * frame.span / diagonal, *(shear(Worksheet(), each).capacity for each in sheared)),
        masonry_shear=panel_strength / code.PHI_SHEAR,
        column_positions=frame.positions,
        column=column,
        beam=beam,
        column_tension=max(frame.tension(Worksheet(), each).demand for each in task.demands),
    )


def _compressed(sheet: Worksheet, f_m: float, area: float, slender: float) -> float:
    return sheet.step(code.MASONRY_AXIAL, phi=code.PHI_COMPRESSION, f_m=f_m, A_md=area, R_e=slender)
