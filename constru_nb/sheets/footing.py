"""A centred square pad footing (plinto): its size, its thickness and its bottom mesh."""

import math
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import footings as aci
from constru_nb.codes.aci318 import joints
from constru_nb.codes.nec_hm.materials import PHI_BEARING, PHI_SHEAR, STOCKED_BARS, bar_area
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import Bars, round_up, spaced
from constru_nb.sheets.footing_soil import Contact, Ground, Pad, SoilLoads, check_soil, formula, soil_suffices
from constru_nb.sheets.materials import Materials

LEAST_SIDE, SIDE_STEP = 1.0, 0.10
LEAST_THICKNESS, MOST_THICKNESS, THICKNESS_STEP = 0.30, 1.50, 0.05
_CLOSEST_BARS, _WIDEST_BARS = 0.12, 0.30
_DIAMETERS = tuple(diameter for diameter in STOCKED_BARS if diameter >= 12)
_THICKNESS_RULES = (aci.PUNCHING.id, aci.ONE_WAY_SHEAR.id, aci.FLEXURE.id, aci.DOWELS.id)

NET_PRESSURE = formula("q_u = q_max - f_D * q_0", title="Presión neta mayorada")
OVERHANG_SHEAR = formula("V_u = q_u * B * max(v - d, 0)", title="Cortante a un peralte de la cara")
OVERHANG_MOMENT = formula("M_u = q_u * B * v**2 / 2", title="Momento en la cara de la columna")


@dataclass(frozen=True)
class FootingTask:
    name: str
    column_sides: tuple[float, float]
    column_bar: int
    largest_side: float
    materials: Materials
    ground: Ground
    loads: SoilLoads


@dataclass(frozen=True, slots=True)
class Mesh:
    """The same bars in both directions, hooked at their ends."""

    bars: Bars
    spacing: float

    def __str__(self) -> str:
        return f"{self.bars.count}{spaced(self.bars.diameter, round(self.spacing, 2))}"


@dataclass(frozen=True)
class FootingDesign:
    task: FootingTask
    pad: Pad
    mesh: Mesh | None  # None when the pad overturns, so that there is no pressure to design for
    calculation: Calculation


def design_footing(task: FootingTask) -> FootingDesign:
    """The smallest pad that passes; or the largest that fits, with its failed checks."""
    smallest = round_up(max(LEAST_SIDE, max(task.column_sides) + 0.40), SIDE_STEP)
    steps = max(0, math.floor((task.largest_side - smallest) / SIDE_STEP + 1e-9))
    sides = [round(smallest + SIDE_STEP * step, 6) for step in range(steps + 1)]
    embedded = _dowel_length(Worksheet(), task) + aci.SOIL_COVER + 2 * _DIAMETERS[0] / 1000
    thickness = round_up(max(LEAST_THICKNESS, embedded), THICKNESS_STEP)
    for side in sides[:-1]:
        if soil_suffices(Pad(side, thickness), task.ground, task.loads):
            design = _thickened(task, Pad(side, thickness))
            # A wider pad does nothing for the bearing under the column.
            if all(check.passes or check.rule is aci.BEARING for check in design.calculation.checks):
                return design
    return _thickened(task, Pad(sides[-1], thickness))


def _thickened(task: FootingTask, pad: Pad) -> FootingDesign:
    design = check_footing(task, pad)
    while design.mesh and design.calculation.ratio(*_THICKNESS_RULES) > 1 and pad.thickness < MOST_THICKNESS:
        pad = Pad(pad.side, round(pad.thickness + THICKNESS_STEP, 6))
        design = check_footing(task, pad)
    return design


def check_footing(task: FootingTask, pad: Pad) -> FootingDesign:
    sheet = Worksheet(task.name)
    sheet.check(aci.ROOM, pad.side, task.largest_side)
    contact = check_soil(sheet, pad, task.ground, task.loads)
    if not contact.stands:
        sheet.say("El plinto no es estable, así que no se diseña su hormigón.")
        return FootingDesign(task, pad, None, sheet.finish())
    peaks, centres = contact.pressures()
    weights = contact.loads.dead_factors * contact.overburden
    row = int((peaks - weights).round(3).argmax())
    sheet.heading("Presión de diseño")
    sheet.say("Del lado de la seguridad, la mayor presión neta se aplica en todo el vuelo.")
    peak = contact.write_peak(sheet, row, peaks[row])
    pressure = sheet.step(NET_PRESSURE, q_max=peak, f_D=contact.loads.dead_factors[row], q_0=contact.overburden)
    overhang = sheet.value("v", "Mayor vuelo", (pad.side - min(task.column_sides)) / 2, "m", GEOMETRY)
    mesh, d = _flexure(sheet, task, pad, max(pressure, 0), overhang)
    sheet.heading("Cortante en una dirección")
    shear = sheet.step(OVERHANG_SHEAR, q_u=max(pressure, 0), B=pad.side, v=overhang, d=d)
    sheet.check(
        aci.ONE_WAY_SHEAR,
        shear,
        sheet.step(aci.ONE_WAY_STRENGTH, phi=PHI_SHEAR, f_c=task.materials.f_c, b=pad.side, d=d),
    )
    _punching(sheet, task, contact, centres - weights, d)
    _transfer(sheet, task, pad, mesh)
    return FootingDesign(task, pad, mesh, sheet.finish())


def _flexure(sheet: Worksheet, task: FootingTask, pad: Pad, pressure: float, overhang: float) -> tuple[Mesh, float]:
    materials, width = task.materials, pad.side - 2 * aci.SOIL_COVER
    sheet.heading("Flexión")
    moment = sheet.step(OVERHANG_MOMENT, q_u=pressure, B=pad.side, v=overhang)
    least = sheet.step(aci.SHRINKAGE_STEEL, b=pad.side, h=pad.thickness, f_y=materials.f_y)
    for diameter in _DIAMETERS:
        d = pad.thickness - aci.SOIL_COVER - 1.5 * diameter / 1000
        needed = max(least, flexure.required_steel(Worksheet(), moment, pad.side, d, materials) or 0)
        count = max(math.ceil(needed / bar_area(diameter)), math.ceil(width / _WIDEST_BARS) + 1)
        most = math.floor(width / _CLOSEST_BARS) + 1
        if count <= most:
            break
    bars = Bars(min(count, most), diameter)
    mesh = Mesh(bars, (width - diameter / 1000) / (bars.count - 1))
    sheet.value("d", "Peralte efectivo de la capa superior de la parrilla", d, "mm", GEOMETRY)
    flexure.required_steel(sheet, moment, pad.side, d, materials)
    sheet.value("A_s", f"Se colocan {mesh} cm en cada dirección", bars.area, "mm2", GEOMETRY)
    sheet.check(aci.LEAST_STEEL, least, bars.area)
    sheet.check(aci.FLEXURE, moment, flexure.design_moment(sheet, bars.area, pad.side, d, materials))
    return mesh, d


def _punching(sheet: Worksheet, task: FootingTask, contact: Contact, net_centre: np.ndarray, d: float) -> None:
    loads, sides = contact.loads, [side + d for side in task.column_sides]
    sheet.heading("Punzonamiento")
    perimeter = sheet.step(aci.CRITICAL_PERIMETER, b_1=sides[0], b_2=sides[1])
    transfers = []
    for axis, name in enumerate("XY"):
        section = {"b_1": sides[axis], "b_2": sides[1 - axis]}
        share = sheet.step(aci.SHEAR_SHARE, "", f"dirección {name}", **section)
        inertia = sheet.step(aci.POLAR_INERTIA, "", f"dirección {name}", d=d, **section)
        transfers.append({"gamma_v": share, "J_c": inertia, "b_1": sides[axis]})
    moments = np.abs(loads.moments + loads.shears * contact.pad.thickness)
    forces = aci.PUNCHING_FORCE.si(P_u=loads.axial, q_c=net_centre, b_1=sides[0], b_2=sides[1])
    v_x, v_y = (aci.MOMENT_STRESS.si(M_u=moments[:, axis], **transfers[axis]) for axis in (0, 1))
    row = int(aci.PUNCHING_STRESS.si(V_u=forces, b_o=perimeter, d=d, v_Mx=v_x, v_My=v_y).round(3).argmax())

    centre = sheet.value(
        "q_c", f"Presión neta bajo la columna, con {loads.combinations[row]}", net_centre[row], "kN/m2", STATICS
    )
    force = sheet.step(aci.PUNCHING_FORCE, P_u=loads.axial[row], q_c=centre, b_1=sides[0], b_2=sides[1])
    stresses = {
        symbol: sheet.step(aci.MOMENT_STRESS, symbol, M_u=moments[row, axis], **transfers[axis])
        for axis, symbol in enumerate(("v_Mx", "v_My"))
    }
    demand = sheet.step(aci.PUNCHING_STRESS, V_u=force, b_o=perimeter, d=d, **stresses)
    beta = max(task.column_sides) / min(task.column_sides)
    strength = sheet.step(
        aci.PUNCHING_STRENGTH,
        phi=PHI_SHEAR,
        f_c=task.materials.f_c,
        beta=beta,
        alpha_s=aci.INTERIOR_COLUMN,
        d=d,
        b_o=perimeter,
    )
    sheet.check(aci.PUNCHING, demand, strength)


def _dowel_length(sheet: Worksheet, task: FootingTask) -> float:
    """The compression length, which is never shorter than that of a hook in tension."""
    return sheet.step(
        joints.COMPRESSION_LENGTH, f_y=task.materials.f_y, f_c=task.materials.f_c, d_b=task.column_bar / 1000
    )


def _transfer(sheet: Worksheet, task: FootingTask, pad: Pad, mesh: Mesh) -> None:
    materials, size, longer = task.materials, mesh.bars.diameter / 1000, max(task.column_sides)
    sheet.heading("Aplastamiento y anclajes")
    column_area = math.prod(task.column_sides)
    spread = min(pad.side / longer, 1 + 4 * pad.thickness / longer)
    bearing = sheet.step(
        aci.BEARING_STRENGTH, phi=PHI_BEARING, f_c=materials.f_c, A_1=column_area, A_2=column_area * spread**2
    )
    sheet.check(aci.BEARING, max(task.loads.factored.axial.max(), 0), bearing)
    sheet.check(aci.DOWELS, _dowel_length(sheet, task), pad.thickness - aci.SOIL_COVER - 2 * size)
    hook = sheet.step(joints.HOOK_LENGTH, f_y=materials.f_y, f_c=materials.f_c, d_b=size)
    sheet.check(aci.BAR_ANCHORAGE, hook, (pad.side - longer) / 2 - aci.SOIL_COVER)
