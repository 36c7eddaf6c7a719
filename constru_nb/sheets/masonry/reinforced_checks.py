"""The checks of a reinforced wall whose steel is known."""

from dataclasses import dataclass
from functools import cached_property

from constru_nb.calc.check import ROUNDING, Check
from constru_nb.calc.reference import CRITERION, GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.codes.nec_mp import masonry
from constru_nb.codes.nec_mp import reinforced as code
from constru_nb.sheets.masonry.bending import BentSection, nominal_moment
from constru_nb.sheets.masonry.common import both_planes, net_thickness
from constru_nb.sheets.masonry.steel import Horizontals, Verticals
from constru_nb.sheets.masonry.task import Demand, WallTask


@dataclass(frozen=True)
class ReinforcedWall:
    task: WallTask
    verticals: Verticals
    reduction: float

    @cached_property
    def grouted_length(self) -> float:
        task = self.task
        return task.length if task.masonry.is_grouted else len(self.verticals.bars) * task.masonry.cell

    @cached_property
    def width(self) -> float:
        return net_thickness(Worksheet(), self.task, self.grouted_length)

    @property
    def area(self) -> float:
        return self.width * self.task.length

    def vertical_limits(self, sheet: Worksheet) -> None:
        task, steel, given = self.task, self.verticals, self.task.masonry
        sheet.value("A_st", f"Acero vertical: {steel}", steel.area, "mm2", GEOMETRY)
        ratio = sheet.step(code.VERTICAL_RATIO, A_st=steel.area, t=task.thickness, L=task.length)
        sheet.check(code.VERTICAL, code.LEAST_RATIO, ratio)
        sheet.check(code.VERTICAL_SPACING, steel.widest_gap, sheet.step(code.WIDEST_VERTICAL, t=task.thickness))
        least = sheet.step(code.END_STEEL, f_cr=given.grout_strength, f_y=given.f_y, t=task.thickness)
        sheet.check(code.ENDS, least, steel.ends.area)
        sizes = [diameter / 1000 for _, diameter in steel.bars]
        sheet.check(code.THINNEST, code.THINNEST_BAR, min(sizes), "vertical")
        sheet.check(code.THICKEST, max(sizes), code.THICKEST_BAR.si(t=task.thickness), "vertical")
        sheet.check(
            code.FIT, max(sizes), min(task.thickness - 2 * given.shell, given.cell - 2 * given.shell) / 2, "celda"
        )

    def axial(self, sheet: Worksheet, demand: Demand) -> Check:
        given = self.task.masonry
        squash = sheet.step(code.SQUASH_LOAD, f_m=given.f_m, A_e=self.area, A_st=self.verticals.area, f_y=given.f_y)
        strength = sheet.step(code.AXIAL_STRENGTH, phi=code.PHI_COMPRESSION, P_o=squash, R_e=self.reduction)
        return sheet.check(masonry.AXIAL, max(demand.axial, 0), strength, demand.name)

    def tension(self, sheet: Worksheet, demand: Demand) -> Check:
        steel = {"A_st": self.verticals.area, "f_y": self.task.masonry.f_y}
        strength = sheet.step(masonry.TENSION_STRENGTH, phi=code.PHI_FLEXURE, **steel)
        return sheet.check(code.TENSION, max(-demand.axial, 0), strength, demand.name)

    def flexure(self, sheet: Worksheet, demand: Demand) -> Check:
        strength = 0.0
        if self.reduction:
            factors = {"phi_f": code.PHI_FLEXURE, "phi_c": code.PHI_COMPRESSION}
            phi = sheet.step(masonry.TRANSITION, P_u=demand.axial, f_k=self.task.masonry.f_m, A_e=self.area, **factors)
            load = sheet.step(masonry.NOMINAL_LOAD, P_u=demand.axial, phi=phi, R_e=self.reduction)
            strength = sheet.step(masonry.DESIGN_MOMENT, phi=phi, R_e=self.reduction, M_n=self._moment(sheet, load))
        return sheet.check(code.FLEXURE, demand.moment, strength, demand.name)

    def least_moment(self, sheet: Worksheet) -> Check:
        given = self.task.masonry
        rupture = sheet.step(code.GROUTED_RUPTURE if given.is_grouted else code.HOLLOW_RUPTURE, f_m=given.f_m)
        cracking = sheet.step(code.CRACKING_MOMENT, f_r=rupture, b_e=self.width, L=self.task.length)
        least = sheet.step(code.LEAST_MOMENT, alpha=code.CRACKING_MARGIN[given.is_grouted], M_cr=cracking)
        return sheet.check(code.MOMENT, least, self._moment(sheet, 0), "sin carga axial")

    def flexure_out(self, sheet: Worksheet, demand: Demand) -> Check:
        task, given, strength = self.task, self.task.masonry, 0.0
        if self.reduction:
            is_low = demand.axial < code.LOW_AXIAL_STRESS * given.f_m * self.area
            phi = code.PHI_OUT_OF_PLANE if is_low else code.PHI_COMPRESSION
            if is_low and demand.axial >= 0:
                load = sheet.value("P_n", "Carga axial, menor que 0,10 f′m Ae", demand.axial, "kN", masonry.MP)
            else:
                load = sheet.step(masonry.NOMINAL_LOAD, P_u=demand.axial, phi=phi, R_e=self.reduction)
            shell = (given.shell, task.length)
            strips = (shell, (task.thickness - 2 * given.shell, self.grouted_length), shell)
            moment = nominal_moment(sheet, self._section(strips, [(task.thickness / 2, self.verticals.area)]), load)
            strength = sheet.step(code.OUT_OF_PLANE_MOMENT, phi=phi, R_e=self.reduction, M_n=moment)
        return sheet.check(masonry.OUT_OF_PLANE_FLEXURE, demand.moment_out, strength, demand.name)

    def combined(self, sheet: Worksheet, demand: Demand) -> Check:
        ratios = (check(Worksheet(), demand).ratio for check in (self.flexure, self.flexure_out))
        return both_planes(sheet, demand, *ratios)

    def shear_out(self, sheet: Worksheet, demand: Demand) -> Check:
        section = {"f_m": self.task.masonry.f_m, "l_r": self.grouted_length, "t": self.task.thickness}
        strength = sheet.step(code.OUT_OF_PLANE_SHEAR, phi=code.PHI_SHEAR, **section)
        return sheet.check(masonry.OUT_OF_PLANE_SHEAR, demand.shear_out, strength, demand.name)

    def masonry_shear(self, sheet: Worksheet, demand: Demand) -> tuple[float, float]:
        """Vm, and the limit on the whole strength."""
        if demand.shear:
            span = sheet.step(code.SHEAR_SPAN, M_u=demand.moment, V_u=demand.shear, L=self.task.length)
        else:
            span = sheet.value("m_v", "Sin cortante se toma la relación más desfavorable", 1, "", CRITERION)
        section = {"m_v": span, "f_m": self.task.masonry.f_m, "A_e": self.area}
        strength = sheet.step(code.MASONRY_SHEAR, **section)
        if demand.axial < 0:
            strength = min(strength, sheet.step(code.MASONRY_SHEAR_IN_TENSION, P_u=demand.axial, **section))
        return strength, sheet.step(code.GREATEST_SHEAR, **section)

    def shear(self, steel: Horizontals, sheet: Worksheet, demand: Demand) -> Check:
        task, given = self.task, self.task.masonry
        alone, limit = self.masonry_shear(sheet, demand)
        if steel.spacing <= min(task.length, task.height) / 2 * (1 + ROUNDING):
            layer = {"A_sh": steel.bars.area, "s": steel.spacing, "eta": code.EFFICIENCY[given.horizontals_in]}
            rise = sheet.step(code.CRACK_RISE, L=task.length, H=task.height)
            added = sheet.step(code.STEEL_SHEAR, f_y=given.f_y, h_v=rise, **layer)
        else:
            title = "El refuerzo no cuenta: su separación pasa de la mitad del largo o del alto del muro"
            added = sheet.value("V_s", title, 0, "kN", CRITERION)
        strength = sheet.step(code.SHEAR_STRENGTH, phi=code.PHI_SHEAR, V_m=alone, V_s=added, V_max=limit)
        return sheet.check(masonry.SHEAR, demand.shear, strength, demand.name)

    def _moment(self, sheet: Worksheet, load: float) -> float:
        """In the weaker sense, since the bars need not be symmetric."""
        length, bars = self.task.length, [(x, bar_area(diameter)) for x, diameter in self.verticals.bars]
        mirrored = [(length - x, area) for x, area in reversed(bars)]
        senses = [self._section(((length, self.width),), each) for each in (bars, mirrored)]
        return nominal_moment(sheet, min(senses, key=lambda section: round(section.moment(load), 2)), load)

    def _section(self, strips: tuple[tuple[float, float], ...], bars: list[tuple[float, float]]) -> BentSection:
        return BentSection(strips, bars, masonry.BLOCK_STRESS_RATIO * self.task.masonry.f_m, self.task.masonry.f_y)


def horizontal_limits(sheet: Worksheet, task: WallTask, steel: Horizontals) -> float:
    """Returns the steel ratio."""
    given, size = task.masonry, steel.bars.diameter / 1000
    ratio = sheet.step(code.HORIZONTAL_RATIO, "", str(steel), A_sh=steel.bars.area, t=task.thickness, s=steel.spacing)
    sheet.check(code.HORIZONTAL, code.LEAST_RATIO, ratio)
    sheet.check(code.HORIZONTAL_SPACING, steel.spacing, code.WIDEST_HORIZONTAL[given.horizontals_in])
    if given.horizontals_in == "juntas":
        sheet.check(code.FIT, size, given.joint / 2, "junta")
    else:
        sheet.check(code.THINNEST, code.THINNEST_BAR, size, "horizontal")
        sheet.check(code.THICKEST, size, code.THICKEST_BAR.si(t=task.thickness), "horizontal")
        sheet.check(code.FIT, steel.bars.count * size, (task.thickness - 2 * given.shell) / 2, "bloque viga")
    return ratio


def joint_limits(sheet: Worksheet, vertical: float, horizontal: float) -> bool:
    """The limits that tie the two steel ratios together."""
    total = sheet.check(code.TOTAL, code.LEAST_TOTAL_RATIO, vertical + horizontal)
    return sheet.check(code.BALANCE, horizontal / 2, vertical).passes and total.passes
