"""The `viga` template: one section of a beam, with its bars given or chosen."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from constru_nb.calc.reference import GEOMETRY, GIVEN
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import beams as aci
from constru_nb.codes.aci318 import torsion as aci_torsion
from constru_nb.codes.aci318.footings import SHRINKAGE_STEEL
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS
from constru_nb.sheets import flexure
from constru_nb.sheets.bars import ASSUMED_BARS, Bars, GivenSteel
from constru_nb.sheets.beam import design as beam
from constru_nb.sheets.beam import torsion as beam_torsion
from constru_nb.sheets.beam.bars import BeamSection, Face, place
from constru_nb.sheets.beam.deflection import check_deflection
from constru_nb.sheets.beam.input import BeamInput
from constru_nb.sheets.beam.section_bars import FaceNeed, choose_pair
from constru_nb.sheets.beam.stirrups import Hinges, Stirrups, StirrupTask, design_stirrups, needed_per_length
from constru_nb.sheets.beam.torsion import Torsion
from constru_nb.sheets.materials import Materials, material_properties
from constru_nb.sheets.sheet import Sheet, SheetResult

_SKIN_DEPTH = 0.90


@dataclass(frozen=True, slots=True)
class BeamDrawing:
    section: BeamSection
    top: Face
    bottom: Face
    stirrups: Stirrups
    side_bars: Bars | GivenSteel | None


def beam_sheet(given: BeamInput) -> SheetResult:
    """A thicker stirrup moves the bars inward, so each size is a whole new trial."""
    trials = []
    for stirrup in (given.estribo,) if given.estribo else STIRRUP_BARS:
        trials.append(_with_stirrup(given, stirrup))
        if all(check.passes for check in trials[-1].checks if check.id in beam.STIRRUP_RULES):
            return trials[-1]
    return trials[0]


def _with_stirrup(given: BeamInput, stirrup: int) -> SheetResult:
    sheet = Sheet()
    materials, work, sheet.notices = material_properties(given)
    sheet.heading("Materiales")
    sheet.add(work.blocks)
    section = BeamSection(given.b, given.h, stirrup, materials, given.d)
    torsion = _torsion(sheet, given, section)
    top, bottom = choose_pair(
        section,
        FaceNeed(given.hogging, given.top, _is_pulled(given, top=True), partial(_suits, given, section, torsion, True)),
        FaceNeed(
            given.sagging, given.bottom, _is_pulled(given, top=False), partial(_suits, given, section, torsion, False)
        ),
        is_seismic=given.sismica,
        spent=torsion.face_area if torsion else 0.0,
        legs=int(given.ramas or 2),
    )
    sheet.answer("varillas_superiores", "Varillas superiores", str(top))
    sheet.answer("varillas_inferiores", "Varillas inferiores", str(bottom))
    _flexure(sheet, given, section, top, bottom, torsion)
    _limits(sheet, given, section, top, bottom)
    stirrups = _shear(sheet, given, section, top, bottom, torsion)
    if given.deflexion:
        sheet.heading("Deflexiones")
        modulus = given.deflexion.modulus(sheet, materials)
        live, late = check_deflection(sheet, given.deflexion, section, modulus, top, bottom)
        sheet.answer("deflexion_viva", "Deflexión por carga viva", live, "mm")
        sheet.answer("deflexion_diferida", "Deflexión tras construir las paredes", late, "mm")
    sheet.assumptions += _assumptions(given, top, bottom)
    sheet.unchecked += _unchecked(given, top, bottom)
    return sheet.result(
        "viga", given, BeamDrawing(section, top, bottom, stirrups, torsion.side_bars if torsion else None)
    )


def _is_pulled(given: BeamInput, top: bool) -> bool:
    """Whether the limits on tension steel apply to a face. The other face of a gravity beam only holds stirrups."""
    deflects = given.deflexion is not None and given.deflexion.is_cantilever == top
    return given.sismica or deflects or (given.hogging > 0 if top else given.sagging > 0 or not given.hogging)


def _pulled(given: BeamInput, top: Face, bottom: Face) -> list[Face]:
    return [face for face, is_top in ((top, True), (bottom, False)) if _is_pulled(given, is_top)]


def _suits(given: BeamInput, section: BeamSection, torsion: Torsion | None, top: bool, face: Face) -> bool:
    """What the given hoops, torsion and deflection ask of a face, besides strength."""
    spacing = given.separacion_rotula or given.separacion_estribos
    if (
        given.sismica
        and spacing
        and spacing > aci.HINGE_SPACING.si(d=face.effective_depth, d_b=face.thinnest / 1000) + 1e-9
    ):
        return False
    if torsion and face.bar_spacing > aci_torsion.MOST_BAR_SPACING:
        return False
    if not given.deflexion or given.deflexion.is_cantilever != top:
        return True
    scratch, hangers = Sheet(), place(section, Bars(2, ASSUMED_BARS[0]))
    modulus = given.deflexion.modulus(scratch, section.materials)
    check_deflection(scratch, given.deflexion, section, modulus, *((face, hangers) if top else (hangers, face)))
    return scratch.finish().passes


def _torsion(sheet: Sheet, given: BeamInput, section: BeamSection) -> Torsion | None:
    threshold = beam_torsion.threshold(Worksheet(), given.b, given.h, section.materials.f_c)
    sheet.answer("Tth", "Torsión umbral" if given.Tu else "", threshold, "kN*m")
    if not given.Tu:
        return None
    sheet.heading("Torsión")
    redistributes = bool(given.torsion_de_compatibilidad)
    torsion = beam_torsion.design_torsion(sheet, section, abs(given.Tu), redistributes, given.varillas_laterales)
    if torsion:
        sheet.answer("At_s_requerido", "Rama requerida por torsión, At/s", torsion.leg_per_length, "mm2/mm")
        sheet.answer("Al_requerido", "Acero longitudinal por torsión", torsion.bar_area, "mm2")
        if torsion.side_bars:
            sheet.answer("varillas_laterales", "Varillas laterales, entre los dos costados", str(torsion.side_bars))
        if torsion.torque < abs(given.Tu):
            sheet.notices.append(
                "La torsión se redujo: los elementos vecinos deben tomar los momentos que ella libera."
            )
    return torsion


def _flexure(
    sheet: Sheet, given: BeamInput, section: BeamSection, top: Face, bottom: Face, torsion: Torsion | None
) -> None:
    materials, b = section.materials, section.width
    for sense, moment, face in (("negativo", given.hogging, top), ("positivo", given.sagging, bottom)):
        if not moment and not torsion:
            continue
        sheet.heading(f"Flexión: momento {sense}, con tracción {'arriba' if face is top else 'abajo'}")
        sheet.value("M_u", "Momento mayorado", moment, "kN*m", GIVEN)
        required = flexure.required_steel(sheet, moment, b, given.d or face.effective_depth, materials)
        if required is not None:
            sheet.answer(f"As_requerido_{sense}", f"Acero requerido por el momento {sense}", required, "mm2")
            if moment == max(given.hogging, given.sagging):
                sheet.answer("As_requerido", "", required, "mm2")
        area = sheet.value("A_s", f"Se colocan {face}", face.bars.area, "mm2", GEOMETRY)
        if torsion:
            sheet.check(aci_torsion.FACE_AREA, torsion.face_area, area, f"momento {sense}")
            if face.bars.count:
                sheet.check(aci_torsion.BAR_SPACING, face.bar_spacing, aci_torsion.MOST_BAR_SPACING, str(face))
            area = sheet.value("A_s", "Sin la parte que toma la torsión", face.flexural_area, "mm2", GEOMETRY)
        d = sheet.value("d", "Peralte efectivo de ese acero", face.effective_depth, "mm", GEOMETRY)
        capacity = flexure.design_moment(sheet, area, b, d, materials, show_phi=True)
        sheet.answer(f"phiMn_{sense}", f"Resistencia a momento {sense}", capacity, "kN*m")
        sheet.check(hm.FLEXURE, moment, capacity, f"momento {sense}")


def _limits(sheet: Sheet, given: BeamInput, section: BeamSection, top: Face, bottom: Face) -> None:
    sheet.heading("Límites de geometría y de acero")
    if given.sismica:
        beam.check_frame_geometry(sheet, section, (top, bottom), given.luz_libre)
    elif given.luz_libre:
        sheet.check(hm.BEAM_LATERAL_SUPPORT, given.luz_libre, hm.MOST_SPAN_TO_WIDTH * given.b)
    if given.wu and given.luz_libre and given.wu * given.luz_libre**2 / 8 > top.design + bottom.design:
        sheet.notices.append(
            "Con este acero en toda la luz, la viga no soportaría wu: wu·ln²/8 pasa de la suma de sus dos "
            "resistencias. Revise los momentos dados y verifique el centro de la luz."
        )
    pulled = _pulled(given, top, bottom)
    beam.check_steel_limits(sheet, section, pulled)
    beam.check_fit(sheet, (top, bottom))
    if given.sismica:
        beam.check_reversal(sheet, top.nominal, top.nominal, bottom.nominal)
    _steel_range(sheet, given, section.materials, given.d or min(face.effective_depth for face in pulled))
    shrinkage = sheet.step(
        SHRINKAGE_STEEL, "", "por retracción y temperatura", b=given.b, h=given.h, f_y=section.materials.f_y
    )
    sheet.answer("As_temperatura", "Acero por retracción y temperatura", shrinkage, "mm2")
    sheet.check(aci.TEMPERATURE, shrinkage, top.bars.area + bottom.bars.area)


def _steel_range(sheet: Sheet, given: BeamInput, materials: Materials, d: float) -> None:
    strengths, web = {"f_c": materials.f_c, "f_y": materials.f_y}, {"b_w": given.b, "d": d}
    balanced = hm.BALANCED_RATIO.si(beta_1=materials.beta_1, **strengths)
    sheet.answer("d", "Peralte efectivo", d, "mm")
    sheet.answer("As_min", "Acero mínimo", hm.LEAST_STEEL.si(**strengths, **web), "mm2")
    sheet.answer("As_max", "Acero máximo", hm.MOST_STEEL.si(rho_b=balanced, **web), "mm2")


def _shear(
    sheet: Sheet, given: BeamInput, section: BeamSection, top: Face, bottom: Face, torsion: Torsion | None
) -> Stirrups:
    shear, sway, hinges = abs(given.Vu or 0), 0.0, None
    if given.sismica and given.luz_libre and given.wu is not None:
        sheet.heading("Cortante por capacidad")
        hogging = beam.probable_moment(sheet, section, top, "M_pr_neg")
        sagging = beam.probable_moment(sheet, section, bottom, "M_pr_pos")
        sway = sheet.step(aci.EQUAL_ENDS_SHEAR, M_pr_neg=hogging, M_pr_pos=sagging, l_n=given.luz_libre)
        gravity = sheet.step(aci.GRAVITY_SHEAR, w_u=given.wu, l_n=given.luz_libre)
        shear = sheet.step(aci.CAPACITY_SHEAR, V_p=sway, V_g=gravity, V_u=shear)
        sheet.answer("Mpr_negativo", "Momento probable negativo", hogging, "kN*m")
        sheet.answer("Mpr_positivo", "Momento probable positivo", sagging, "kN*m")
        sheet.answer("Vp", "Cortante por momentos probables", sway, "kN")
        sheet.answer("Ve", "Cortante de diseño", shear, "kN")
    else:
        sheet.heading("Cortante")
    if given.sismica:
        length = min(aci.HINGE_DEPTHS * given.h, (given.luz_libre or float("inf")) / 2)
        spacing = given.separacion_rotula or given.separacion_estribos
        hinges = Hinges(length, min(top.thinnest, bottom.thinnest) / 1000, sway, spacing)
    pulled = _pulled(given, top, bottom)
    d = min(face.effective_depth for face in pulled)
    task = StirrupTask(
        section, d, _legs(sheet, given, section, top, bottom), shear, hinges, given.separacion_estribos, torsion
    )
    stirrups = design_stirrups(sheet, task)
    sheet.answer("estribos", "Estribos", f"{stirrups} cm")

    # A reader compares these with a hand calculation at the d that was given.
    web = StirrupTask(section, given.d or d, task.legs, shear, None).web
    concrete = aci.CONCRETE_SHEAR.si(**web.concrete_arguments)
    needed = needed_per_length(Worksheet(), web, shear, concrete if stirrups.concrete_shear else 0)
    least = aci.LEAST_STIRRUPS.si(**web.least_area_arguments(1.0))
    sheet.answer("Vc", "Resistencia del hormigón a cortante", concrete, "kN")
    sheet.answer("Av_s_requerido", "Estribos requeridos por cortante, Av/s", max(needed, least), "mm2/mm")
    return stirrups


def _legs(sheet: Sheet, given: BeamInput, section: BeamSection, top: Face, bottom: Face) -> int:
    placed = [face for face in (top, bottom) if face.bars.count]
    needed = max([section.least_legs, *(face.legs_needed for face in placed)]) if given.sismica else 2
    legs = int(given.ramas or (2 if given.separacion_estribos or given.separacion_rotula else needed))
    if legs < needed:
        sheet.check(aci.TIED_BARS, needed, legs)
    return beam.check_legs(sheet, legs, placed) if placed else legs


def _assumptions(given: BeamInput, top: Face, bottom: Face) -> Iterator[str]:
    yield "La sección es rectangular y no tiene carga axial; la flexión cuenta solo el acero en tracción."
    if given.sismica and given.luz_libre:
        yield "Los dos extremos de la viga tienen este mismo acero, sin contar el de la losa."
    if (given.separacion_estribos or given.separacion_rotula) and not given.ramas:
        yield "El estribo dado tiene dos ramas (no se indicó ramas)."
    if not (top.bars.count and bottom.bars.count):
        yield "El acero dado como área va en una capa, con varillas de Ø{} a Ø{}.".format(*ASSUMED_BARS)
    if given.d and (least := min(top.effective_depth, bottom.effective_depth)) < given.d - 1e-4:
        yield (
            f"Las varillas dejan un peralte de {round(least * 1000)} mm, menor que d: con él se verifica su "
            "resistencia."
        )


def _unchecked(given: BeamInput, top: Face, bottom: Face) -> Iterator[str]:
    if given.Mu is None and given.Mu_negativo is None:
        yield "La flexión, porque no se indicó Mu."
    if given.sismica and not given.luz_libre:
        yield "El cortante por capacidad, que suele regir en un pórtico especial: indique luz_libre y wu."
    if given.Vu is None:
        yield "El cortante del análisis, porque no se indicó Vu."
    if given.Tu is None:
        yield "La torsión, porque no se indicó Tu."
    if not given.deflexion:
        yield "Las deflexiones, porque no se indicó la tabla deflexion."
    if not (top.bars.count and bottom.bars.count):
        yield "Que las varillas quepan en el ancho y queden amarradas: indíquelas en lugar de su área."
    if given.h > _SKIN_DEPTH:
        yield "El refuerzo de piel, que una viga de más de 90 cm necesita en los costados."
    yield "Anclajes, traslapes, puntos de corte, fisuración y las demás secciones de la viga."
