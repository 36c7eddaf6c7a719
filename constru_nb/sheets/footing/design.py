"""A rectangular pad footing (plinto) under an interior, edge or corner column: its size and its concrete."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from constru_nb.calc.reference import GEOMETRY, GIVEN
from constru_nb.calc.worksheet import Calculation, Scratch, Worksheet
from constru_nb.codes.aci318 import footings as aci
from constru_nb.codes.aci318 import joints
from constru_nb.codes.nec_hm.materials import MAIN_BARS, PHI_BEARING
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.footing.mesh import (
    Mesh,
    OverhangDesign,
    check_overhang,
    choose_meshes,
    overhangs,
    upper_depth,
)
from constru_nb.sheets.footing.pad import OFFSET, Pad, Seat, Strap, formula
from constru_nb.sheets.footing.punching import check_punching
from constru_nb.sheets.footing.soil import Contact, Ground, SoilLoads, check_soil, linear_pressure_suffices
from constru_nb.sheets.materials import Materials

LEAST_SIDE, SIDE_STEP = 1.0, 0.10
LEAST_THICKNESS, MOST_THICKNESS, THICKNESS_STEP = 0.30, 1.50, 0.05
_THICKNESS_RULES = (aci.PUNCHING.id, aci.ONE_WAY_SHEAR.id, aci.FLEXURE.id, aci.BAND.id, aci.DOWELS.id)

NET_PRESSURE = formula("q_u = q_max - f_D * q_0", title="Presión neta mayorada")


@dataclass(frozen=True)
class FootingTask:
    name: str
    column_sides: tuple[float, float]
    column_bar: int | None  # None leaves the column's anchorage to the caller
    largest_side: float | None
    materials: Materials
    ground: Ground
    loads: SoilLoads
    flush: tuple[bool, bool] = (False, False)
    straps: tuple[Strap | None, Strap | None] = (None, None)
    thickness: float | None = None  # this and what follows are found when None
    depth: float | None = None
    bars: tuple[tuple[int, float], tuple[int, float]] | None = None  # diameter and spacing, along X and Y
    room: tuple[float, float] | None = None  # the largest sides, where they differ

    @property
    def seat(self) -> Seat:
        return Seat(self.column_sides, self.flush, self.straps)


@dataclass(frozen=True, slots=True)
class Concrete:
    depth: float
    overhangs: tuple[OverhangDesign, ...]
    punching: tuple[float, float]  # stress and strength

    def along(self, axis: int) -> OverhangDesign:
        return next(each for each in self.overhangs if axis in each.overhang.axes)


@dataclass(frozen=True)
class FootingDesign:
    task: FootingTask
    pad: Pad
    calculation: Calculation
    factored: Contact
    service: tuple[Contact, ...]  # without earthquake, then with it
    concrete: Concrete | None  # None when the pad overturns, so that there is no pressure to design for

    @property
    def mesh(self) -> Mesh | None:
        """The bars along X, which a centred square pad also takes along Y."""
        return self.concrete.along(0).mesh if self.concrete else None


def side_steps(column: float, largest: float) -> list[float]:
    """The sides to try; always at least one."""
    smallest = round_up(max(LEAST_SIDE, column + 0.40), SIDE_STEP)
    steps = max(0, math.floor((largest - smallest) / SIDE_STEP + 1e-9))
    return [round(smallest + SIDE_STEP * step, 6) for step in range(steps + 1)]


def first_thickness(task: FootingTask) -> float:
    if task.thickness:
        return task.thickness
    dowel = _dowel_length(Scratch(), task, task.column_bar) if task.column_bar else 0
    return round_up(max(LEAST_THICKNESS, dowel + aci.SOIL_COVER + 2 * MAIN_BARS[0] / 1000), THICKNESS_STEP)


def design_footing(task: FootingTask) -> FootingDesign:
    """The smallest square pad that passes; or the largest that fits, with its failed checks."""
    thickness = first_thickness(task)
    pads = [Pad(side, thickness) for side in side_steps(max(task.column_sides), task.largest_side or 0)]
    return first_that_passes(task, pads[:-1]) or thickened(task, pads[-1])


def first_that_passes(task: FootingTask, pads: Iterable[Pad]) -> FootingDesign | None:
    for pad in pads:
        if not linear_pressure_suffices(pad, task.seat, task.ground, task.loads):
            continue
        sheet, contacts = _on_the_soil(task, pad)
        if sheet.finish().passes:
            design = _thick_enough(_with_concrete(sheet, task, *contacts))
            # A wider pad does nothing for the bearing under the column.
            if all(check.passes or check.rule is aci.BEARING for check in design.calculation.checks):
                return design
    return None


def thickened(task: FootingTask, pad: Pad) -> FootingDesign:
    return _thick_enough(check_footing(task, pad))


def _thick_enough(design: FootingDesign) -> FootingDesign:
    task, pad = design.task, design.pad
    most = task.thickness or MOST_THICKNESS
    while design.concrete and design.calculation.ratio(*_THICKNESS_RULES) > 1 and pad.thickness < most:
        pad = replace(pad, thickness=round(pad.thickness + THICKNESS_STEP, 6))
        design = check_footing(task, pad)
    return design


def check_footing(task: FootingTask, pad: Pad) -> FootingDesign:
    sheet, contacts = _on_the_soil(task, pad)
    return _with_concrete(sheet, task, *contacts)


def _on_the_soil(task: FootingTask, pad: Pad) -> tuple[Worksheet, tuple[Contact, ...]]:
    sheet = Worksheet(task.name)
    if task.largest_side:
        sheet.check(aci.ROOM, max(pad.sides), task.largest_side)
    for axis, symbol in enumerate(("e_0x", "e_0y")):
        if task.room:
            sheet.check(aci.ROOM, pad.sides[axis], task.room[axis], f"en {'XY'[axis]}")
        if task.flush[axis]:
            sheet.step(OFFSET, symbol, L_p=pad.sides[axis], c_1=task.column_sides[axis])
    if any(task.straps):
        sheet.say("La viga de enlace anula la excentricidad en su dirección; a cambio, el plinto recibe R en vez de P.")
    return sheet, check_soil(sheet, pad, task.seat, task.ground, task.loads)


def _with_concrete(sheet: Worksheet, task: FootingTask, factored: Contact, *service: Contact) -> FootingDesign:
    concrete = _concrete(sheet, task, factored) if factored.stands else None
    if not concrete:
        sheet.say("El plinto no es estable, así que no se diseña su hormigón.")
    return FootingDesign(task, factored.pad, sheet.finish(), factored, service, concrete)


def _concrete(sheet: Worksheet, task: FootingTask, contact: Contact) -> Concrete:
    pad, row = contact.pad, int((contact.peaks - contact.weights).round(3).argmax())
    sheet.heading("Presión y peralte de diseño")
    sheet.say("Del lado de la seguridad, la mayor presión neta se aplica en todo el vuelo.")
    if any(task.straps):
        sheet.say("Tampoco se cuenta con la viga de enlace para sostener el vuelo que le es paralelo.")
    peak = contact.write_peak(sheet, row)
    pressure = sheet.step(NET_PRESSURE, q_max=peak, f_D=contact.loads.dead_factors[row], q_0=contact.overburden)
    parts = overhangs(pad, task.seat, max(pressure, 0), not task.bars or task.bars[0] == task.bars[1])
    if task.bars:
        meshes = [part.filled(*task.bars[part.axes[0]]) for part in parts]
    else:
        meshes = choose_meshes(parts, task.materials, task.depth)
    if task.depth:
        d = sheet.value("d", "Peralte efectivo", task.depth, "mm", GIVEN)
    else:
        upper = upper_depth(pad.thickness, [mesh.bars.diameter for mesh in meshes])
        d = sheet.value("d", "Peralte efectivo de la capa superior de la parrilla", upper, "mm", GEOMETRY)
    designs = tuple(check_overhang(sheet, *pair, d, task.materials) for pair in zip(parts, meshes, strict=True))
    concrete = Concrete(d, designs, check_punching(sheet, contact, task.materials.f_c, d))
    _transfer(sheet, task, pad, concrete)
    return concrete


def _dowel_length(sheet: Worksheet, task: FootingTask, diameter: int) -> float:
    """The compression length, which is never shorter than that of a hook in tension."""
    return sheet.step(joints.COMPRESSION_LENGTH, f_y=task.materials.f_y, f_c=task.materials.f_c, d_b=diameter / 1000)


def _transfer(sheet: Worksheet, task: FootingTask, pad: Pad, concrete: Concrete) -> None:
    materials, column = task.materials, task.column_sides
    sheet.heading("Aplastamiento y anclajes")
    area, room = math.prod(column), min(side / own for side, own in zip(pad.sides, column, strict=True))
    # The supporting area is concentric with the column, so at an edge it cannot grow.
    spread = 1 if any(task.flush) else min(room, 1 + 4 * pad.thickness / max(column))
    bearing = sheet.step(aci.BEARING_STRENGTH, phi=PHI_BEARING, f_c=materials.f_c, A_1=area, A_2=area * spread**2)
    sheet.check(aci.BEARING, max(task.loads.factored.axial.max(), 0), bearing)
    if task.column_bar:
        layers = sum(concrete.along(axis).mesh.bars.diameter for axis in (0, 1)) / 1000
        sheet.check(aci.DOWELS, _dowel_length(sheet, task, task.column_bar), pad.thickness - aci.SOIL_COVER - layers)
    for each in concrete.overhangs:
        hook = sheet.step(joints.HOOK_LENGTH, f_y=materials.f_y, f_c=materials.f_c, d_b=each.mesh.bars.diameter / 1000)
        available = min(task.seat.anchorage_room(pad, axis) for axis in each.overhang.axes) - aci.SOIL_COVER
        sheet.check(aci.BAR_ANCHORAGE, hook, max(available, 0), each.overhang.note)
