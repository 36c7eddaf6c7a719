"""A tie column or a ring beam: its detailing, its shear, and the choice of its section and steel."""

from collections.abc import Callable, Iterator

from constru_nb.calc.check import Check, Rule
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.codes.nec_mp import confined as code
from constru_nb.sheets.bars import Bars, round_up, spacing_within
from constru_nb.sheets.masonry.steel import GivenTie, Stirrups, Tie
from constru_nb.sheets.masonry.task import WallTask

LEAST_WIDTH = 0.12  # leaves room for two bars inside a stirrup
DEPTHS = (0.15, 0.20, 0.25, 0.30, 0.35, 0.40)
BARS = sorted((Bars(count, size) for count in (4, 6) for size in (10, 12, 14, 16, 18, 20)), key=lambda bars: bars.area)
_STIRRUPS = ((6, 0.10), (6, 0.075), (8, 0.10), (8, 0.075), (10, 0.10), (10, 0.075))
_STIRRUP_CHECKS = (code.CROSSING.id, code.STIRRUP_SPACING.id, "columna_cortante", "viga_cortante", "cortante_fuera")


def sections(task: WallTask, given: GivenTie) -> list[tuple[float, float]]:
    """Smallest first."""
    width = max(task.thickness, LEAST_WIDTH)
    return (
        [given.sides]
        if given.sides
        else [(width, each) for each in DEPTHS if width * each > code.LEAST_TIE_AREA - 1e-9]
    )


def choose(
    task: WallTask, given: GivenTie, sizes: list[tuple[float, float]], span: float, check: Callable[[Tie], Calculation]
) -> tuple[Tie, Calculation]:
    """The smallest section with the lightest steel that passes or, if none does, the one that fails least."""
    middle = spacing_within(code.MIDDLE_SPACING.si(t=task.thickness))
    stirrups = [given.stirrups] if given.stirrups else [Stirrups(size, ends, middle) for size, ends in _STIRRUPS]

    def trials() -> Iterator[tuple[Tie, Calculation]]:
        for width, depth in sizes:
            zone = round_up(code.END_ZONE.si(b=width, h=depth, l_e=span), 0.05)
            for bars in [given.bars] if given.bars else BARS:
                for each in stirrups:
                    tie = Tie(width, depth, bars, each, zone)
                    yield tie, (work := check(tie))
                    failed = {made.id for made in work.checks if not made.passes}
                    if failed.isdisjoint(_STIRRUP_CHECKS):
                        break  # heavier stirrups cannot help
                if failed.issubset(_STIRRUP_CHECKS):
                    break  # nor can heavier bars

    tried = []
    for trial in trials():
        if trial[1].passes:
            return trial
        tried.append(trial)
    return min(tried, key=lambda trial: _shortfall(trial[1]))


def _shortfall(work: Calculation) -> tuple[bool, float]:
    failed = [each for each in work.checks if not each.passes]
    return any(each.id == code.TIE_FIT.id for each in failed), sum(each.ratio for each in failed)


def fit(sheet: Worksheet, tie: Tie, cover: float, part: str) -> None:
    bars = {"r": cover, "d_e": tie.stirrups.diameter / 1000, "d_b": tie.bars.diameter / 1000}
    faces = ({"h": tie.width, "n": 2}, {"h": tie.depth, "n": tie.bars.count // 2})
    clear = sheet.step(code.CLEAR_SPACING, **bars, **min(faces, key=lambda face: code.CLEAR_SPACING.si(**bars, **face)))
    sheet.check(code.TIE_FIT, max(code.LEAST_CLEAR_SPACING, bars["d_b"]), clear, part)


def detailing(sheet: Worksheet, task: WallTask, tie: Tie, span: float, part: str) -> None:
    sheet.check(code.TIE_AREA, code.LEAST_TIE_AREA, tie.area, part)
    sheet.check(code.TIE_STEEL, sheet.step(code.LEAST_STEEL, A_g=tie.area), tie.bars.area, part)
    fit(sheet, tie, task.masonry.cover, part)
    sheet.step(code.END_ZONE, b=tie.width, h=tie.depth, l_e=span)
    for formula, spacing, where in (
        (code.END_SPACING, tie.stirrups.at_ends, "extremos"),
        (code.MIDDLE_SPACING, tie.stirrups.in_middle, "centro"),
    ):
        sheet.check(code.STIRRUP_SPACING, spacing, sheet.step(formula, t=task.thickness), f"{part}, {where}")


def shear(
    sheet: Worksheet, task: WallTask, tie: Tie, rule: Rule, forces: tuple[float, float], note: str, across: bool = False
) -> Check:
    """At the tie's ends, where the strut bears on it. `forces` are its shear and its tension."""
    given, (force, tension) = task.masonry, forces
    b, h = (tie.depth, tie.width) if across else (tie.width, tie.depth)
    d = sheet.step(code.TIE_DEPTH, h=h, r=given.cover, d_e=tie.stirrups.diameter / 1000, d_b=tie.bars.diameter / 1000)
    concrete = sheet.step(code.CONCRETE_SHEAR, T_u=tension, b=b, h=h, f_c=given.f_c, d=d)
    legs, spacing = 2 * bar_area(tie.stirrups.diameter), tie.stirrups.at_ends
    steel = sheet.step(code.STIRRUP_SHEAR, A_v=legs, f_y=given.f_y, d=d, s=spacing, f_c=given.f_c, b=b)
    if force > code.PHI_SHEAR * concrete:
        sheet.check(code.CROSSING, spacing, d / 2, note)
    return sheet.check(rule, force, sheet.step(code.TIE_SHEAR, phi=code.PHI_SHEAR, V_c=concrete, V_s=steel), note)
