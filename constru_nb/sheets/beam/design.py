"""A frame beam: flexure, torsion, capacity shear and stirrups, span by span."""

from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Scratch, Worksheet
from constru_nb.codes.aci318 import band_beams, deflection, joints
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import torsion as aci_torsion
from constru_nb.codes.aci318.detailing import TOP_BAR
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_vivienda import frames as housing
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.beam.bars import (
    BeamSection,
    Demand,
    Face,
    LineBars,
    SpanDemands,
    after_torsion,
    choose_bars,
    least_gap,
)
from constru_nb.sheets.beam.stirrups import Hangers, Hinges, Stirrups, StirrupTask, design_stirrups
from constru_nb.sheets.beam.torsion import Torsion, design_torsion
from constru_nb.sheets.frame_rules import SPECIAL, FrameRules
from constru_nb.sheets.materials import Materials

_TOP_BAR_DEPTH = 0.30
STIRRUP_RULES = (aci.SHEAR.id, aci.STIRRUP_AREA.id, aci_torsion.RESISTED.id)


@dataclass(frozen=True, slots=True)
class SpanDesign:
    demands: SpanDemands
    line: LineBars
    start: Face
    end: Face
    extra_bar_length: float  # of the bastones, from the column face; zero where there are none
    design_shear: float
    stirrups: Stirrups
    calculation: Calculation
    torsion: Torsion | None = None  # above the threshold; it holds the side bars
    hangers: tuple[Hangers, ...] = ()

    def in_flexure(self, face: Face) -> Face:
        """Without the steel that torsion takes."""
        return after_torsion(self.line.section, face, _spent(self.torsion))


def design_line(
    width: float,
    depth: float,
    materials: Materials,
    spans: Sequence[SpanDemands],
    diameters: Sequence[int],
    rules: FrameRules = SPECIAL,
) -> list[SpanDesign]:
    """A thicker stirrup moves the bars inward, so each size is a whole new trial."""
    first: list[SpanDesign] = []
    for stirrup in rules.stirrups:
        section = BeamSection(width, depth, stirrup, materials, rules=rules)
        line = choose_bars(section, spans, diameters, [_spent(_torsion(Scratch(), section, span)) for span in spans])
        designs = [check_span(line, index, span) for index, span in enumerate(spans)]
        first = first or designs
        if max(design.calculation.ratio(*STIRRUP_RULES) for design in designs) <= 1:
            return designs
        if max(design.calculation.ratio(aci.SHEAR_SECTION.id) for design in designs) > 1:
            break
    return first


def check_span(line: LineBars, index: int, demands: SpanDemands) -> SpanDesign:
    sheet = Worksheet(demands.name)
    start, end = line.supports[index : index + 2]
    if demands.released:
        title = "Momento que liberan al agrietarse por torsión las vigas que la cruzan, ya sumado al análisis"
        sheet.value("M_lib", title, demands.released, "kN*m", STATICS)
    if torsion := _torsion(sheet, line.section, demands):
        for face in (line.top, line.bottom):
            sheet.check(aci_torsion.FACE_AREA, torsion.face_area, face.bars.area, str(face))
            sheet.check(aci_torsion.BAR_SPACING, face.bar_spacing, aci_torsion.MOST_BAR_SPACING, str(face))
    _flexure(sheet, line, start, end, demands, _spent(torsion))
    extra_length = _extra_bar_length(sheet, line, start, end, demands.clear_span)
    _limits(sheet, line, start, end, demands.clear_span)
    continuous_ends = (index > 0) + (index < len(line.supports) - 2)
    span = {"L": demands.span, "n_L": deflection.SPAN_RATIOS[continuous_ends], "f_y": line.section.materials.f_y}
    sheet.check(deflection.DEPTH, sheet.step(deflection.LEAST_DEPTH, **span), line.section.depth)
    shear, sway = _capacity_shear(sheet, line, start, end, demands)
    stirrups = _stirrups(sheet, line, start, end, shear, sway, demands, torsion)
    return SpanDesign(demands, line, start, end, extra_length, shear, stirrups, sheet.finish(), torsion)


def _torsion(sheet: Worksheet, section: BeamSection, demands: SpanDemands) -> Torsion | None:
    """Writes nothing for a torque that may be neglected."""
    torque = demands.torque
    if not design_torsion(Scratch(), section, torque.value, True, None):
        return None
    sheet.heading("Torsión de compatibilidad")
    sheet.value("T_u", f"Del análisis, con {torque.combination}", torque.value, "kN*m", STATICS)
    return design_torsion(sheet, section, torque.value, True, None)


def _spent(torsion: Torsion | None) -> float:
    return torsion.face_area if torsion else 0.0


def _flexure(sheet: Worksheet, line: LineBars, start: Face, end: Face, demands: SpanDemands, spent: float) -> None:
    section = line.section
    places: list[tuple[str, Demand, Face]] = [
        ("momento negativo en la cara inicial", demands.hogging_start, start),
        ("momento negativo en la cara final", demands.hogging_end, end),
        ("momento positivo", demands.sagging, line.bottom),
    ]
    if demands.hogging_inside.value > 0:
        places.append(("momento negativo en la mitad central", demands.hogging_inside, line.top))
    heaviest = max(places, key=lambda place: place[2].bars.area)[0]
    for place, demand, face in places:
        sheet.heading(f"Flexión: {place}")
        moment = sheet.value("M_u", f"Del análisis, con {demand.combination}", demand.value, "kN*m", STATICS)
        d = sheet.value("d", "Peralte efectivo, al centroide de las varillas", face.effective_depth, "mm", GEOMETRY)
        flexure.required_steel(sheet, moment, section.width, d, section.materials)
        area = sheet.value("A_s", f"Se colocan {face}", face.bars.area, "mm2", GEOMETRY)
        if spent:
            left = after_torsion(section, face, spent).flexural_area
            area = sheet.value("A_s", "Sin la parte que toma la torsión", left, "mm2", GEOMETRY)
        capacity = flexure.design_moment(sheet, area, section.width, d, section.materials, show_phi=place == heaviest)
        sheet.check(hm.FLEXURE, moment, capacity, place)


def _extra_bar_length(sheet: Worksheet, line: LineBars, start: Face, end: Face, clear_span: float) -> float:
    """Past the quarter span, where the continuous bars suffice, by d or 12 diameters; and developed from the face."""
    face = max(start, end, key=lambda each: each.bars.count)
    if face.bars == line.top.bars:
        return 0.0
    materials, size = line.section.materials, face.bars.diameter / 1000
    sheet.heading("Longitud de los bastones")
    development = sheet.step(
        joints.STRAIGHT_LENGTH,
        f_y=materials.f_y,
        f_c=materials.f_c,
        d_b=size,
        psi_t=TOP_BAR if line.top.effective_depth > _TOP_BAR_DEPTH else 1.0,
        k_d=joints.bond_coefficient(
            face.bars.diameter, well_spaced=materials.cover + line.section.stirrup / 1000 >= size
        ),
    )
    needed = sheet.step(aci.EXTRA_BAR_LENGTH, l_n=clear_span, d=line.top.effective_depth, d_b=size, l_d=development)
    length = round_up(needed, 0.05)
    sheet.say(f"Corren {line.top} arriba; las demás varillas superiores llegan a {significant(length)} m de la cara.")
    return length


def _limits(sheet: Worksheet, line: LineBars, start: Face, end: Face, clear_span: float) -> None:
    every = (start, end, line.top, line.bottom)
    sheet.heading("Límites de geometría y de acero")
    check_frame_geometry(sheet, line.section, every, clear_span)
    check_steel_limits(sheet, line.section, every)
    check_fit(sheet, every)
    check_reversal(sheet, max(start.nominal, end.nominal), line.top.nominal, line.bottom.nominal)


def check_frame_geometry(
    sheet: Worksheet, section: BeamSection, faces: Sequence[Face], clear_span: float | None
) -> None:
    rules = section.rules
    sheet.check(housing.BEAM_WIDTH if rules.is_small else hm.BEAM_WIDTH, rules.least_beam_width, section.width)
    if rules.least_beam_depth:
        sheet.check(housing.BEAM_DEPTH if rules.is_small else band_beams.DEPTH, rules.least_beam_depth, section.depth)
    if clear_span:
        sheet.check(hm.BEAM_SPAN, hm.LEAST_SPAN_TO_DEPTH * max(face.upper_depth for face in faces), clear_span)
        sheet.check(hm.BEAM_LATERAL_SUPPORT, clear_span, hm.MOST_SPAN_TO_WIDTH * section.width)


def check_steel_limits(sheet: Worksheet, section: BeamSection, faces: Sequence[Face]) -> None:
    materials = section.materials
    lightest = min(faces, key=lambda face: face.bars.area / face.upper_depth)
    heaviest = max(faces, key=lambda face: face.bars.area / face.effective_depth)
    least = sheet.step(hm.LEAST_STEEL, f_c=materials.f_c, f_y=materials.f_y, b_w=section.width, d=lightest.upper_depth)
    sheet.check(hm.BEAM_LEAST_STEEL, least, lightest.bars.area, str(lightest))
    balanced = sheet.step(hm.BALANCED_RATIO, beta_1=materials.beta_1, f_c=materials.f_c, f_y=materials.f_y)
    most = sheet.step(hm.MOST_STEEL, rho_b=balanced, b_w=section.width, d=heaviest.effective_depth)
    sheet.check(hm.BEAM_MOST_STEEL, heaviest.bars.area, most, str(heaviest))


def check_fit(sheet: Worksheet, faces: Sequence[Face]) -> None:
    if placed := [face for face in faces if face.bars.count]:
        tightest = min(placed, key=lambda face: face.clear_gap / least_gap(face.bars.diameter))
        sheet.check(aci.BARS_FIT, least_gap(tightest.bars.diameter), max(tightest.clear_gap, 0), str(tightest))


def check_reversal(sheet: Worksheet, at_face: float, continuous_top: float, bottom: float) -> None:
    """Takes nominal moments."""
    hogging = max(at_face, 0)
    sheet.check(
        hm.MOMENT_REVERSAL, hm.FACE_REVERSAL_SHARE * hogging, bottom, "el positivo es la mitad del negativo o más"
    )
    sheet.check(
        hm.MOMENT_REVERSAL,
        hm.SPAN_STRENGTH_SHARE * max(hogging, bottom),
        min(continuous_top, bottom),
        "toda sección tiene la cuarta parte de la mayor",
    )


def probable_moment(sheet: Worksheet, section: BeamSection, face: Face, symbol: str = "") -> float:
    materials = section.materials
    steel = {"A_s": face.bars.area, "d": face.upper_depth, "f_y": materials.f_y}
    return sheet.step(aci.PROBABLE_MOMENT, symbol, str(face), f_c=materials.f_c, b=section.width, **steel)


def _capacity_shear(
    sheet: Worksheet, line: LineBars, start: Face, end: Face, demands: SpanDemands
) -> tuple[float, float]:
    sheet.heading("Cortante por capacidad")
    ends = {"M_pr_i_neg": start, "M_pr_j_neg": end, "M_pr_pos": line.bottom}
    moments = {symbol: probable_moment(sheet, line.section, face, symbol) for symbol, face in ends.items()}
    sway = sheet.step(aci.SWAY_SHEAR, l_n=demands.clear_span, **moments)
    load = sheet.value(
        "w_u", "Carga de 1,2 D + L + 0,2 S, promediada en la luz libre", demands.gravity_load, "kN/m", STATICS
    )
    gravity = sheet.step(aci.GRAVITY_SHEAR, w_u=load, l_n=demands.clear_span)
    analysed = sheet.value("V_u", f"Del análisis, con {demands.shear.combination}", demands.shear.value, "kN", STATICS)
    return sheet.step(aci.CAPACITY_SHEAR, V_p=sway, V_g=gravity, V_u=analysed), sway


def check_legs(sheet: Worksheet, needed: int, faces: Sequence[Face]) -> int:
    """The legs that have a bar to hook on."""
    bars_to_hook = min(face.in_outer_layer for face in faces)
    sheet.check(aci.STIRRUP_LEGS, needed, bars_to_hook)
    return min(needed, bars_to_hook)


def _stirrups(
    sheet: Worksheet,
    line: LineBars,
    start: Face,
    end: Face,
    shear: float,
    sway: float,
    demands: SpanDemands,
    torsion: Torsion | None,
) -> Stirrups:
    section, every = line.section, (start, end, line.bottom)
    legs = check_legs(sheet, line.legs, (*every, line.top))
    length = min(aci.HINGE_DEPTHS * section.depth, demands.clear_span / 2)
    if section.rules.is_small:
        length = sheet.step(housing.END_ZONE, L=demands.span, h=section.depth, l_n=demands.clear_span)
    hinges = Hinges(length, min(face.thinnest for face in every) / 1000, sway)
    return design_stirrups(
        sheet, StirrupTask(section, min(face.effective_depth for face in every), legs, shear, hinges, torsion=torsion)
    )
