"""A beam-column joint in one direction: strong column, shear and anchorage of the beam bars."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.calc.check import Check
from constru_nb.calc.lookup import look_up
from constru_nb.calc.reference import GEOMETRY, MECHANICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import beams
from constru_nb.codes.aci318 import joints as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import MAIN_BARS, STIRRUP_BARS
from constru_nb.sheets import flexure
from constru_nb.sheets.beam import probable_moment
from constru_nb.sheets.beam_bars import BeamSection, Face
from constru_nb.sheets.materials import Materials

_SLAB_BAR_DEPTH = 0.025


@dataclass(frozen=True, slots=True)
class JointBeams:
    """The one or two beams that frame into a joint along one axis. Two beams share their bars."""

    section: BeamSection
    top: Face
    bottom: Face
    count: int
    longest_clear_span: float
    slab_depth: float
    slab_steel: float  # top steel per width
    slab_gaps: tuple[float, ...]  # clear distance to the parallel beam on each side that has slab


@dataclass(frozen=True, slots=True)
class BeamStrength:
    required_of_columns: float
    probable: float
    calculation: Calculation


@dataclass(frozen=True, slots=True)
class JointColumns:
    """Sizes are those of the column below. `height` is None at the roof, where no column shear relieves the joint."""

    depth: float
    width: float
    hoop: int
    height: float | None
    nominal_moments: Sequence[float]
    confined_faces: tuple[int, int]  # along this axis and along the other
    depth_above: float | None = None


def confined_faces(beams_framing: int, beam_width: float, face_width: float) -> int:
    return beams_framing * (beam_width >= aci.CONFINING_WIDTH_SHARE * face_width - 1e-9)


def hook_room(column_depth: float, cover: float, hoop: int) -> float:
    return column_depth - cover - hoop / 1000


def anchorable_diameters(column_depth: float, passes_through: bool, materials: Materials) -> list[int]:
    """The beam bars that these joints can anchor; the thinnest is always offered, and then fails its check."""
    room = hook_room(column_depth, materials.cover, STIRRUP_BARS[-1])

    def fits(size: float) -> bool:
        hooks = aci.JOINT_HOOK.si(f_y=materials.f_y, f_c=materials.f_c, d_b=size) <= room
        return bool(hooks and (not passes_through or aci.THROUGH_BAR_DEPTH.si(d_b=size) <= column_depth + 1e-9))

    return [diameter for diameter in MAIN_BARS if fits(diameter / 1000)] or [MAIN_BARS[0]]


def beam_strength(joint: JointBeams) -> BeamStrength:
    """Counts the slab within the effective flange: its bars in hogging and its concrete in sagging."""
    sheet, section, materials = Worksheet(), joint.section, joint.section.materials
    overhang = aci.INNER_OVERHANG if len(joint.slab_gaps) == 2 else aci.EDGE_OVERHANG
    flange = sum(
        sheet.step(overhang, h_f=joint.slab_depth, s_w=gap, l_n=joint.longest_clear_span) for gap in joint.slab_gaps
    )
    bars, in_slab = joint.top.bars.area, joint.slab_steel * flange
    with_slab = " más el de la losa en el ala" if flange else ""
    area = sheet.value("A_s", f"Acero superior, {joint.top}{with_slab}", bars + in_slab, "mm2", GEOMETRY)
    d = (bars * joint.top.effective_depth + in_slab * (section.depth - _SLAB_BAR_DEPTH)) / area
    hogging = flexure.nominal_moment(sheet, area, section.width, d, materials, "M_nb_neg", "negativo")
    balanced = hm.BALANCED_RATIO.si(beta_1=materials.beta_1, f_c=materials.f_c, f_y=materials.f_y)
    if area > balanced * section.width * d:  # past this, the formula would make the beam weaker as steel is added
        sheet.check(aci.BEAM_STEEL_YIELDS, area, balanced * section.width * d)
    bottom = joint.bottom
    note = f"positivo, con {bottom}{' y el ala comprimida' if flange else ''}"
    sagging = flexure.nominal_moment(
        sheet, bottom.bars.area, section.width + flange, bottom.effective_depth, materials, "M_nb_pos", note
    )
    moments = np.maximum([hogging, sagging] if joint.count == 2 else [max(hogging, sagging)], 0)
    required = sheet.step(aci.REQUIRED_COLUMN_MOMENTS, M_nb_i=moments)
    return BeamStrength(required, beams.OVERSTRENGTH * float(moments.sum()), sheet.finish())


def check_joint(name: str, joint: JointBeams, strength: BeamStrength, columns: JointColumns) -> Calculation:
    sheet = Worksheet(name)
    sheet.heading("Columna fuerte y viga débil")
    sheet.add(replace(each, element=name) if isinstance(each, Check) else each for each in strength.calculation.blocks)
    for place, moment in zip(("inferior", "superior"), columns.nominal_moments, strict=False):
        sheet.value(
            "M_nc", f"Columna {place}, con la carga axial sísmica que da menos resistencia", moment, "kN*m", MECHANICS
        )
    provided = sheet.step(aci.COLUMN_MOMENTS, M_nc_i=np.array(columns.nominal_moments))
    sheet.check(aci.STRONG_COLUMN, strength.required_of_columns, provided)
    if columns.depth_above is not None:
        sheet.check(aci.COLUMN_CONTINUITY, columns.depth_above, columns.depth)
    _shear(sheet, joint, columns)
    _anchorage(sheet, joint, columns)
    return sheet.finish()


def _shear(sheet: Worksheet, joint: JointBeams, columns: JointColumns) -> None:
    section, materials = joint.section, joint.section.materials
    sheet.heading("Cortante en el nudo")
    faces = [joint.top, joint.bottom]
    yielding = faces if joint.count == 2 else [max(faces, key=lambda face: face.bars.area)]
    relief = 0.0
    if columns.height is not None:
        moments = np.array([probable_moment(sheet, section, face) for face in yielding])
        relief = sheet.step(aci.COLUMN_SHEAR, M_pr_i=moments, H=columns.height)
    steel = " y ".join(map(str, yielding))
    demand = sheet.step(
        aci.JOINT_SHEAR, "", steel, f_y=materials.f_y, A_s=sum(face.bars.area for face in yielding), V_col=relief
    )
    four, opposite, other = aci.SHEAR_COEFFICIENTS
    row = four if sum(columns.confined_faces) == 4 else opposite if 2 in columns.confined_faces else other
    gamma = sheet.take(
        look_up("gamma", row, aci.SHEAR_COEFFICIENTS, title="Confinamiento del nudo", reference=aci.JOINTS)
    )
    area = sheet.step(aci.JOINT_AREA, h_c=columns.depth, b_col=columns.width, b_w=section.width)
    sheet.check(
        aci.SHEAR,
        abs(demand),
        sheet.step(aci.JOINT_STRENGTH, phi=aci.PHI_JOINT, gamma=gamma, f_c=materials.f_c, A_j=area),
    )


def _anchorage(sheet: Worksheet, joint: JointBeams, columns: JointColumns) -> None:
    materials = joint.section.materials
    size = max(joint.top.bars.diameter, joint.bottom.bars.diameter) / 1000
    sheet.heading("Anclaje de las varillas de la viga")
    sheet.check(aci.BEAM_WITHIN_COLUMN, joint.section.width, columns.width)
    if joint.count == 2:
        sheet.check(aci.THROUGH_BARS, sheet.step(aci.THROUGH_BAR_DEPTH, d_b=size), columns.depth)
    else:
        needed = sheet.step(aci.JOINT_HOOK, f_y=materials.f_y, f_c=materials.f_c, d_b=size)
        sheet.check(aci.HOOKS, needed, hook_room(columns.depth, materials.cover, columns.hoop))
