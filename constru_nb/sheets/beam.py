"""A special-frame beam: flexure, capacity shear and stirrups, span by span."""

from collections.abc import Sequence
from dataclasses import dataclass

from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import joints
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, STIRRUP_BARS, bar_area
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import round_up, spaced, spacing_within
from constru_nb.sheets.beam_bars import BeamSection, Demand, Face, LineBars, SpanDemands, choose_bars, least_gap
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.shear import Web

_TOP_BAR_FACTOR, _TOP_BAR_DEPTH = 1.3, 0.30


@dataclass(frozen=True, slots=True)
class Stirrups:
    diameter: int
    legs: int
    hinge_length: float
    hinge_spacing: float
    middle_spacing: float

    def __str__(self) -> str:
        return f"{self.legs}r\u00a0{spaced(self.diameter, self.hinge_spacing, self.middle_spacing)}"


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


def design_line(
    width: float, depth: float, materials: Materials, spans: Sequence[SpanDemands], diameters: Sequence[int]
) -> list[SpanDesign]:
    """A thicker stirrup moves the bars inward, so each size is a whole new trial."""
    first: list[SpanDesign] = []
    for stirrup in STIRRUP_BARS:
        line = choose_bars(BeamSection(width, depth, stirrup, materials), spans, diameters)
        designs = [check_span(line, index, span) for index, span in enumerate(spans)]
        first = first or designs
        if max(design.calculation.ratio(aci.SHEAR.id, aci.STIRRUP_AREA.id) for design in designs) <= 1:
            return designs
        if max(design.calculation.ratio(aci.SHEAR_SECTION.id) for design in designs) > 1:
            break
    return first


def check_span(line: LineBars, index: int, demands: SpanDemands) -> SpanDesign:
    sheet = Worksheet(demands.name)
    start, end = line.supports[index : index + 2]
    _flexure(sheet, line, start, end, demands)
    extra_length = _extra_bar_length(sheet, line, start, end, demands.clear_span)
    _limits(sheet, line, start, end, demands.clear_span)
    shear, sway = _capacity_shear(sheet, line, start, end, demands)
    stirrups = _stirrups(sheet, line, start, end, shear, sway, demands.clear_span)
    return SpanDesign(demands, line, start, end, extra_length, shear, stirrups, sheet.finish())


def _flexure(sheet: Worksheet, line: LineBars, start: Face, end: Face, demands: SpanDemands) -> None:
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
        psi_t=_TOP_BAR_FACTOR if line.top.effective_depth > _TOP_BAR_DEPTH else 1.0,
        k_d=joints.bond_coefficient(
            face.bars.diameter, well_spaced=materials.cover + line.section.stirrup / 1000 >= size
        ),
    )
    needed = sheet.step(aci.EXTRA_BAR_LENGTH, l_n=clear_span, d=line.top.effective_depth, d_b=size, l_d=development)
    length = round_up(needed, 0.05)
    sheet.say(f"Corren {line.top} arriba; las demás varillas superiores llegan a {significant(length)} m de la cara.")
    return length


def _limits(sheet: Worksheet, line: LineBars, start: Face, end: Face, clear_span: float) -> None:
    section, materials = line.section, line.section.materials
    every = (start, end, line.top, line.bottom)
    sheet.heading("Límites de geometría y de acero")
    sheet.check(hm.BEAM_WIDTH, hm.LEAST_BEAM_WIDTH, section.width)
    sheet.check(hm.BEAM_SPAN, hm.LEAST_SPAN_TO_DEPTH * max(face.effective_depth for face in every), clear_span)
    sheet.check(hm.BEAM_LATERAL_SUPPORT, clear_span, hm.MOST_SPAN_TO_WIDTH * section.width)
    lightest, *_, heaviest = sorted(every, key=lambda face: face.bars.area / face.effective_depth)
    least = sheet.step(
        hm.LEAST_STEEL, f_c=materials.f_c, f_y=materials.f_y, b_w=section.width, d=lightest.effective_depth
    )
    sheet.check(hm.BEAM_LEAST_STEEL, least, lightest.bars.area, str(lightest))
    balanced = sheet.step(hm.BALANCED_RATIO, beta_1=materials.beta_1, f_c=materials.f_c, f_y=materials.f_y)
    most = sheet.step(hm.MOST_STEEL, rho_b=balanced, b_w=section.width, d=heaviest.effective_depth)
    sheet.check(hm.BEAM_MOST_STEEL, heaviest.bars.area, most, str(heaviest))
    tightest = min(every, key=lambda face: face.clear_gap / least_gap(face.bars.diameter))
    sheet.check(aci.BARS_FIT, least_gap(tightest.bars.diameter), tightest.clear_gap, str(tightest))
    hogging = max(start.nominal, end.nominal, 0)
    sheet.check(
        hm.MOMENT_REVERSAL,
        hm.FACE_REVERSAL_SHARE * hogging,
        line.bottom.nominal,
        "el positivo es la mitad del negativo o más",
    )
    sheet.check(
        hm.MOMENT_REVERSAL,
        hm.SPAN_STRENGTH_SHARE * max(hogging, line.bottom.nominal),
        min(line.top.nominal, line.bottom.nominal),
        "toda sección tiene la cuarta parte de la mayor",
    )


def probable_moment(sheet: Worksheet, section: BeamSection, face: Face, symbol: str = "") -> float:
    materials = section.materials
    steel = {"A_s": face.bars.area, "d": face.effective_depth, "f_y": materials.f_y}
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


def _stirrups(
    sheet: Worksheet, line: LineBars, start: Face, end: Face, shear: float, sway: float, clear_span: float
) -> Stirrups:
    section, every = line.section, (start, end, line.bottom)
    bars_to_hook = min(face.in_outer_layer for face in (*every, line.top))
    legs = min(line.legs, bars_to_hook)
    web = Web(
        section.width, min(face.effective_depth for face in every), legs * bar_area(section.stirrup), section.materials
    )
    hinge_length = min(aci.HINGE_DEPTHS * section.depth, clear_span / 2)
    concrete = sheet.step(aci.CONCRETE_SHEAR, **web.concrete_arguments)
    most_steel = sheet.step(aci.MOST_STIRRUP_SHEAR, **web.concrete_arguments)
    sheet.value("A_v", f"Estribos Ø{section.stirrup} de {legs} ramas", web.stirrup_area, "mm2", GEOMETRY)
    sheet.check(aci.STIRRUP_LEGS, line.legs, bars_to_hook)

    sheet.heading(f"Estribos en las rótulas, hasta {significant(hinge_length)} m de cada cara")
    hinge_concrete = concrete
    if sway >= 0.5 * shear:
        reason = "El hormigón no aporta, pues Vp ≥ 0,5 Ve y no hay carga axial"
        hinge_concrete = sheet.value("V_c", reason, 0, "kN", aci.HINGE_CONCRETE_SHEAR)
    sheet.check(
        aci.SHEAR_SECTION, shear, sheet.step(aci.SECTION_SHEAR, phi=PHI_SHEAR, V_c=hinge_concrete, V_s_max=most_steel)
    )
    thinnest = min(face.bars.diameter for face in every) / 1000
    limit = sheet.step(aci.HINGE_SPACING, d=web.effective_depth, d_b=thinnest)
    hinge = _space(sheet, web, "en la rótula", shear, hinge_concrete, most_steel, limit)

    sheet.heading("Estribos en el resto de la luz, con el mismo cortante")
    limit = sheet.step(
        aci.MIDDLE_SPACING, d=web.effective_depth, V_e=shear, phi=PHI_SHEAR, V_c=concrete, V_s_max=most_steel
    )
    middle = _space(sheet, web, "fuera de la rótula", shear, concrete, most_steel, limit)
    least = sheet.step(aci.LEAST_STIRRUPS, **web.least_area_arguments(max(hinge, middle)))
    sheet.check(aci.STIRRUP_AREA, least, web.stirrup_area)
    return Stirrups(section.stirrup, legs, hinge_length, hinge, middle)


def _space(
    sheet: Worksheet, web: Web, zone: str, shear: float, concrete: float, most_steel: float, limit: float
) -> float:
    spacing = spacing_within(limit, web.widest_spacing(shear, concrete))
    sheet.check(aci.STIRRUP_SPACING, spacing, limit, zone)
    sheet.check(aci.SHEAR, shear, web.strength(sheet, concrete, spacing, most_steel), zone)
    return spacing
