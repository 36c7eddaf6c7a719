"""A beam that ends in another: its hooks there, and the stirrups that hang its reaction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beam_seats as code
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318.joints import HOOK_LENGTH
from constru_nb.codes.aci318.walls import COVERED_HOOK
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.bars import spaced, spacing_within
from constru_nb.sheets.beam.bars import Demand
from constru_nb.sheets.beam.design import SpanDesign
from constru_nb.sheets.beam.stirrups import Hangers, StirrupTask, needed_per_length
from constru_nb.sheets.frame_rules import FrameRules
from constru_nb.sheets.materials import Materials

_WIDEST_HANGERS = 0.10


@dataclass(frozen=True, slots=True)
class Seat:
    """The beam in which a span ends. If it `runs_past` on both sides, it covers the hooks well."""

    place: str
    sides: Sides
    runs_past: bool
    bears: bool = True  # False at the tip of a cantilever, which only carries it

    def hook(self, sheet: Worksheet, materials: Materials, diameter: int) -> float:
        formula = COVERED_HOOK if self.runs_past else HOOK_LENGTH
        return sheet.step(formula, f_y=materials.f_y, f_c=materials.f_c, d_b=diameter / 1000)

    def room(self, materials: Materials, rules: FrameRules) -> float:
        return self.sides.first - hook_setback(materials, rules)


@dataclass(frozen=True, slots=True)
class Hung:
    """The load of a crossing beam, whose axis is `at` from the span's first face."""

    place: str
    at: float
    width: float
    reaction: Demand


def hook_setback(materials: Materials, rules: FrameRules) -> float:
    """From the seat's far face: inside the thickest stirrup that it may get."""
    return max(materials.cover + max(rules.stirrups) / 1000, code.TAIL_COVER)


def seated_diameters(
    diameters: Sequence[int], seats: Sequence[Seat], materials: Materials, rules: FrameRules
) -> list[int]:
    """Those that hook in every seat; the thinnest is always offered, and then fails its check."""

    def fits(size: int) -> bool:
        return all(each.hook(Worksheet(), materials, size) <= each.room(materials, rules) + 1e-9 for each in seats)

    return [*filter(fits, diameters)] or [diameters[0]]


def with_seats(design: SpanDesign, seats: Sequence[Seat], loads: Sequence[Hung]) -> SpanDesign:
    if not (seats or loads):
        return design
    sheet, line, section = Worksheet(design.demands.name), design.line, design.line.section
    sheet.add(design.calculation.blocks)
    sides = design.torsion and design.torsion.side_bars
    size = max(line.top.bars.diameter, line.bottom.bars.diameter, sides.diameter if sides else 0)
    for seat in seats:
        sheet.heading(f"Apoyo en otra viga, en {seat.place}")
        hook = seat.hook(sheet, section.materials, size)
        sheet.check(code.HOOKS, hook, seat.room(section.materials, section.rules), f"Ø{size} en {seat.place}")
        if seat.bears:
            sheet.check(code.DEPTH, section.depth, seat.sides.second, f"en {seat.place}")
    hangers = tuple(_hangers(sheet, design, each) for each in loads)
    return replace(design, calculation=sheet.finish(), hangers=hangers)


def _hangers(sheet: Worksheet, design: SpanDesign, load: Hung) -> Hangers:
    """The span's own stirrups, closed up until what shear and torsion leave of them lifts the whole reaction."""
    line, stirrups, clear = design.line, design.stirrups, design.demands.clear_span
    reach = (load.width + line.section.depth) / 2
    start, stop = max(load.at - reach, 0), min(load.at + reach, clear)
    in_hinge = start < stirrups.hinge_length or stop > clear - stirrups.hinge_length
    depth = min(face.effective_depth for face in (design.start, design.end, line.bottom))
    web = StirrupTask(line.section, depth, stirrups.legs, design.design_shear, None).web
    concrete = stirrups.concrete_shear if in_hinge else aci.CONCRETE_SHEAR.si(**web.concrete_arguments)

    sheet.heading(f"Estribos de suspensión en {load.place}")
    source = f"Reacción de la viga que cruza, con {load.reaction.combination}"
    reaction = sheet.value("R_u", source, load.reaction.value, "kN", STATICS)
    length = sheet.value("l_z", "Hasta media altura de viga a cada lado de ella", stop - start, "mm", CRITERION)
    taken = needed_per_length(sheet, web, design.design_shear, concrete)
    if design.torsion:
        taken += 2 * design.torsion.leg_per_length
        sheet.value("a_v", "Con las dos ramas que pide la torsión", taken, "mm2/mm", STATICS)
    needed = math.ceil((reaction / (PHI_SHEAR * web.materials.f_y) + taken * length) / web.stirrup_area)
    spacing = spacing_within(_WIDEST_HANGERS, stirrups.middle_spacing, length / needed)
    count = math.floor(length / spacing + 1e-9)
    sheet.value("n_e", f"Estribos {spaced(stirrups.diameter, spacing)} que caben en la zona", count, "", GEOMETRY)
    steel = {"n_e": count, "A_v": web.stirrup_area, "a_v": taken, "l_z": length, "f_yt": web.materials.f_y}
    sheet.check(code.HANGERS, reaction, sheet.step(code.HANGER_STRENGTH, phi=PHI_SHEAR, **steel), f"en {load.place}")
    return Hangers(load.place, start, stop, spacing, reaction)
