"""A beam-column joint in one direction: strong column, shear and anchorage of the beam bars."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.calc.check import Check
from constru_nb.calc.lookup import look_up
from constru_nb.calc.reference import GEOMETRY, MECHANICS
from constru_nb.calc.worksheet import Calculation, Scratch, Worksheet
from constru_nb.codes.aci318 import band_beams, beams
from constru_nb.codes.aci318 import joints as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS
from constru_nb.sheets import flexure
from constru_nb.sheets.beam.bars import BeamSection, Face
from constru_nb.sheets.beam.design import probable_moment
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules
from constru_nb.sheets.joint.band import check_band
from constru_nb.sheets.materials import Materials

_SLAB_BAR_DEPTH = 0.025


@dataclass(frozen=True, slots=True)
class JointBeams:
    """The one or two beams that frame into a joint along one axis.

    A `count` of two is for beams that share their section and bars. Unlike beams have a count of one each, the second
    as `opposite`, and each hooks into the column. Without a slab there are no `slab_gaps`.
    """

    section: BeamSection
    top: Face
    bottom: Face
    count: int
    longest_clear_span: float
    slab_depth: float
    slab_steel: float  # top steel per width
    slab_gaps: tuple[float, ...]  # clear distance to the parallel beam on each side that has slab
    opposite: "JointBeams | None" = None

    @property
    def each(self) -> tuple["JointBeams", ...]:
        return (self, self.opposite) if self.opposite else (self,)

    def confined_faces(self, face_width: float) -> int:
        return sum(confined_faces(beam.count, beam.section.width, face_width) for beam in self.each)

    @property
    def weakest_section(self) -> BeamSection:
        """Of unlike beams, the lesser width and the lesser depth: a hook needs the one, and confinement the other."""
        sections = [beam.section for beam in self.each]
        narrowest = min(sections, key=lambda section: section.width)
        return replace(narrowest, depth=min(section.depth for section in sections))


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
    crossing: BeamSection | None = None  # the beam along the other axis, which takes a band beam's outer bars


def confined_faces(beams_framing: int, beam_width: float, face_width: float) -> int:
    return beams_framing * (beam_width >= aci.CONFINING_WIDTH_SHARE * face_width - 1e-9)


def hook_room(column_depth: float, cover: float, hoop: int) -> float:
    return column_depth - cover - hoop / 1000


def anchorable_diameters(
    column_depth: float,
    passes_through: bool,
    materials: Materials,
    rules: FrameRules = SPECIAL,
    crossing_width: float | None = None,
) -> list[int]:
    """The beam bars that these joints can anchor; the thinnest is always offered, and then fails its check.

    `crossing_width` is only for a beam wider than its columns: that of the beams in which its outer bars hook.
    """
    room = hook_room(column_depth, materials.cover, STIRRUP_BARS[0 if rules.is_small else -1])
    strengths, is_band = {"f_y": materials.f_y, "f_c": materials.f_c}, crossing_width is not None

    def fits(size: float) -> bool:
        outer_room = hook_room(crossing_width, materials.cover, STIRRUP_BARS[0]) if crossing_width else math.inf
        hooks = aci.JOINT_HOOK.si(d_b=size, **strengths) <= room
        outer_hooks = aci.HOOK_LENGTH.si(d_b=size, **strengths) <= outer_room
        bonds = _through_depth(Scratch(), size, materials, rules, is_band) <= column_depth + 1e-9
        return bool(hooks and outer_hooks and (bonds or not passes_through))

    return [diameter for diameter in rules.beam_bars if fits(diameter / 1000)] or [rules.beam_bars[0]]


def _through_depth(sheet: Worksheet, size: float, materials: Materials, rules: FrameRules, is_band: bool) -> float:
    if is_band or rules.is_welded:
        formula = band_beams.THROUGH_BAR_DEPTH if is_band else aci.STRONG_THROUGH_BAR_DEPTH
        return sheet.step(formula, d_b=size, f_y=materials.f_y)
    return sheet.step(aci.THROUGH_BAR_DEPTH, d_b=size)


def beam_strength(joint: JointBeams | None) -> BeamStrength:
    """For the sense of sway that asks most. With no beam, nothing is asked of the columns and nothing limits them."""
    sheet = Worksheet()
    if joint is None:
        return BeamStrength(0.0, math.inf, sheet.finish())
    hogging, sagging = _nominal_moments(sheet, joint)
    senses = [[hogging, sagging]] if joint.count == 2 else [[hogging], [sagging]]
    if joint.opposite:
        other_hogging, other_sagging = _nominal_moments(sheet, joint.opposite)
        senses = [[hogging, other_sagging], [sagging, other_hogging]]
    moments = max((np.maximum(sense, 0) for sense in senses), key=sum)
    required = sheet.step(aci.REQUIRED_COLUMN_MOMENTS, M_nb_i=moments)
    return BeamStrength(required, beams.OVERSTRENGTH * float(moments.sum()), sheet.finish())


def _nominal_moments(sheet: Worksheet, joint: JointBeams) -> tuple[float, float]:
    """Counts the slab within the effective flange: its bars in hogging and its concrete in sagging."""
    section, materials = joint.section, joint.section.materials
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
    return hogging, sagging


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
    sheet.heading("Anclaje de las varillas de la viga")
    for beam in joint.each:
        _anchorage(sheet, beam, columns)
    return sheet.finish()


def _yielding(joint: JointBeams) -> list[list[tuple[BeamSection, Face]]]:
    """The faces in tension, for each sense of sway that may govern."""
    top, bottom = (joint.section, joint.top), (joint.section, joint.bottom)
    if other := joint.opposite:
        return [[top, (other.section, other.bottom)], [bottom, (other.section, other.top)]]
    return [[top, bottom] if joint.count == 2 else [max(top, bottom, key=lambda each: each[1].bars.area)]]


def _shear_demand(sheet: Worksheet, yielding: list[tuple[BeamSection, Face]], height: float | None) -> float:
    relief, faces, f_y = 0.0, [face for _, face in yielding], yielding[0][0].materials.f_y
    if height is not None:
        moments = np.array([probable_moment(sheet, section, face) for section, face in yielding])
        relief = sheet.step(aci.COLUMN_SHEAR, M_pr_i=moments, H=height)
    steel, area = " y ".join(map(str, faces)), sum(face.bars.area for face in faces)
    return abs(sheet.step(aci.JOINT_SHEAR, "", steel, f_y=f_y, A_s=area, V_col=relief))


def _shear(sheet: Worksheet, joint: JointBeams, columns: JointColumns) -> None:
    materials, narrowest = joint.section.materials, min(beam.section.width for beam in joint.each)
    sheet.heading("Cortante en el nudo")
    worst = max(_yielding(joint), key=lambda sense: _shear_demand(Scratch(), sense, columns.height))
    demand = _shear_demand(sheet, worst, columns.height)
    four, opposite, other = aci.SHEAR_COEFFICIENTS
    row = four if sum(columns.confined_faces) == 4 else opposite if 2 in columns.confined_faces else other
    gamma = sheet.take(
        look_up("gamma", row, aci.SHEAR_COEFFICIENTS, title="Confinamiento del nudo", reference=aci.JOINTS)
    )
    area = sheet.step(aci.JOINT_AREA, h_c=columns.depth, b_col=columns.width, b_w=narrowest)
    sheet.check(
        aci.SHEAR,
        demand,
        sheet.step(aci.JOINT_STRENGTH, phi=aci.PHI_JOINT, gamma=gamma, f_c=materials.f_c, A_j=area),
    )


def _anchorage(sheet: Worksheet, joint: JointBeams, columns: JointColumns) -> None:
    section, materials = joint.section, joint.section.materials
    size = max(joint.top.bars.diameter, joint.bottom.bars.diameter) / 1000
    is_band = section.rules.allows_band_beams and section.width > columns.width + 1e-9
    if is_band:
        faces, sides = (joint.top, joint.bottom), (columns.depth, columns.width)
        check_band(sheet, section, faces, sides, columns.crossing, ends_here=joint.count == 1)
    else:
        sheet.check(aci.BEAM_WITHIN_COLUMN, section.width, columns.width)
    if joint.count == 2:
        sheet.check(aci.THROUGH_BARS, _through_depth(sheet, size, materials, section.rules, is_band), columns.depth)
    else:
        needed = sheet.step(aci.JOINT_HOOK, f_y=materials.f_y, f_c=materials.f_c, d_b=size)
        sheet.check(aci.HOOKS, needed, hook_room(columns.depth, materials.cover, columns.hoop))
