"""The `zapata` template: a pad footing with its strap beams and its tie beam."""

import math

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import footings as aci
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.sheets.bars import Bars
from constru_nb.sheets.footing.design import Concrete, FootingDesign
from constru_nb.sheets.footing.input import POSITIONS, FootingInput
from constru_nb.sheets.footing.mesh import upper_depth
from constru_nb.sheets.footing.pad import SIDE_NAMES
from constru_nb.sheets.footing.punching import critical_sides
from constru_nb.sheets.footing.strap import design_strap
from constru_nb.sheets.footing.task import footing_task, sized_footing, strap_task, tie_task
from constru_nb.sheets.footing.tie import design_tie
from constru_nb.sheets.materials import material_properties
from constru_nb.sheets.sheet import Sheet, SheetResult

_SUFFIXES = ("", "_B")


def footing_sheet(given: FootingInput) -> SheetResult:
    sheet = Sheet()
    materials, properties, notices = material_properties(given, aci.SOIL_COVER)
    sheet.heading("Materiales")
    sheet.add(properties.blocks)
    sheet.notices += notices
    design = sized_footing(given, footing_task(given, materials))
    _plan(sheet, given, design)
    sheet.add(design.calculation.blocks)
    if design.concrete:
        sheet.add(_details(given, design, design.concrete).finish().blocks)
        _concrete_answers(sheet, design.concrete)
        _concrete_scope(sheet, given, design, design.concrete)
    else:
        sheet.unchecked.append("El hormigón y el acero del plinto, porque se vuelca o se levanta.")
    _straps(sheet, given, design)
    _tie(sheet, given, design)
    _scope(sheet, given, design)
    return sheet.result("zapata", given, design)


def _plan(sheet: Sheet, given: FootingInput, design: FootingDesign) -> None:
    sizes = {"L": design.pad.sides[0], "B": design.pad.sides[1], "h": design.pad.thickness}
    texts = [f"{name} = {reader_text(size, 'm', given.reader_system)}" for name, size in sizes.items()]
    sheet.heading(f"Plinto {POSITIONS[given.posicion].lower()}")
    sheet.say(f"Mide {texts[0]} (eje X) por {texts[1]} (eje Y), con {texts[2]}.")
    for name, size in sizes.items():
        sheet.answer(name, "Espesor h" if name == "h" else f"Lado {name}", size, "m")
    for contact, (suffix, words) in zip(design.service, (("", "sin"), ("_sismo", "con")), strict=False):
        if contact.stands:
            sheet.answer(f"q_max{suffix}", f"Presión máxima de servicio {words} sismo", contact.peaks.max(), "kN/m2")
            sheet.answer(f"q_min{suffix}", f"Presión mínima de servicio {words} sismo", contact.lows.min(), "kN/m2")
        else:
            sheet.unchecked.append(f"La presión de servicio {words} sismo, porque el plinto se vuelca o se levanta.")


def _details(given: FootingInput, design: FootingDesign, concrete: Concrete) -> Worksheet:
    """Limits that only data from the user can break."""
    sheet, materials, thickness = Worksheet(design.task.name), design.task.materials, design.pad.thickness
    sheet.heading("Detalles del plinto")
    sheet.check(aci.DEPTH, aci.LEAST_DEPTH, concrete.depth)
    if given.d:
        sizes = [each.mesh.bars.diameter for each in concrete.overhangs]
        sheet.check(aci.GIVEN_DEPTH, given.d, max(thickness - aci.SOIL_COVER - sum(sizes) / len(sizes) / 1000, 0))
    widest = sheet.step(aci.WIDEST_MESH, h=thickness)
    balanced = sheet.step(hm.BALANCED_RATIO, beta_1=materials.beta_1, f_c=materials.f_c, f_y=materials.f_y)
    for each in concrete.overhangs:
        sheet.check(aci.MESH_SPACING, each.mesh.spacing, widest, each.overhang.note)
        most = sheet.step(hm.MOST_STEEL, rho_b=balanced, b_w=each.overhang.width, d=concrete.depth)
        sheet.check(aci.MOST_STEEL, each.mesh.bars.area, most, each.overhang.note)
    if given.columna_varillas and given.columna_diametro:
        bars = Bars(int(given.columna_varillas), int(given.columna_diametro))
        area, axial = math.prod(design.task.column_sides), design.factored.axial
        least = sheet.step(aci.LEAST_DOWELS, A_g=area)
        forces = {"P_u": max(axial.max(), 0), "T_u": max(-axial.min(), 0)}
        needed = sheet.step(aci.DOWELS_FOR_FORCE, A_g=area, f_c=materials.f_c, f_y=materials.f_y, **forces)
        sheet.check(aci.DOWEL_AREA, max(least, needed), bars.area, str(bars))
    sheet.say(
        "Las varillas de la columna bajan con gancho hasta la parrilla, y sus estribos siguen 30 cm dentro "
        "del plinto, o hasta ella."
    )
    return sheet


def _concrete_answers(sheet: Sheet, concrete: Concrete) -> None:
    sheet.answer("d", "Peralte efectivo", concrete.depth, "mm")
    for axis, suffix in enumerate(_SUFFIXES):
        each = concrete.along(axis)
        sheet.answer(f"parrilla{suffix}", f"Varillas paralelas a {SIDE_NAMES[axis]}, con gancho", f"{each.mesh} cm")
        sheet.answer(f"As_colocado{suffix}", "", each.mesh.bars.area, "mm2")
        if each.required_steel is not None:
            sheet.answer(f"As_requerido{suffix}", "", each.required_steel, "mm2")
        sheet.answer(f"Mu_flexion{suffix}", "", each.moment, "kN*m")
        sheet.answer(f"Vu_corte{suffix}", "", each.shear, "kN")
        sheet.answer(f"phiVc_corte{suffix}", "", each.shear_strength, "kN")
    sheet.answer("vu_punzonamiento", "", concrete.punching[0], "MPa")
    sheet.answer("phivc_punzonamiento", "", concrete.punching[1], "MPa")


def _concrete_scope(sheet: Sheet, given: FootingInput, design: FootingDesign, concrete: Concrete) -> None:
    pad, contact = design.pad, design.factored
    if not given.columna_diametro:
        sheet.unchecked.append("El anclaje de la columna, que suele fijar el espesor: indique columna_diametro.")
    if not given.columna_varillas:
        sheet.unchecked.append(
            "El acero entre columna y plinto, y el aplastamiento del lado de la columna: indique columna_varillas."
        )
    if (contact.lows < contact.weights * (1 - ROUNDING)).any() or (contact.axial < 0).any():
        sheet.notices.append("Parte del plinto cuelga de la columna: revise si necesita una parrilla superior.")
        sheet.unchecked.append("La tracción en la cara superior, donde el suelo no sostiene el peso del plinto.")
    if contact.moments.any() or any(given.flush):
        sheet.unchecked.append(
            "La flexocompresión en el arranque de la columna, y el acero que transmite el momento "
            "en una franja junto a ella."
        )
    if any(b > side for b, side in zip(critical_sides(contact.seat, concrete.depth), pad.sides, strict=True)):
        sheet.notices.append(
            "La sección crítica de punzonamiento se sale del plinto: rige el cortante en una dirección."
        )
    if given.d and given.d > upper_depth(pad.thickness, [each.mesh.bars.diameter for each in concrete.overhangs]):
        sheet.notices.append("El peralte d dado es mayor que el de la capa superior de la parrilla.")


def _straps(sheet: Sheet, given: FootingInput, design: FootingDesign) -> None:
    for axis, (strap, suffix, side) in enumerate(zip(given.straps, _SUFFIXES, SIDE_NAMES, strict=True)):
        if not strap:
            if given.flush[axis]:
                sheet.notices.append(
                    f"Sin viga de enlace en la dirección de {side}, el suelo toma toda la excentricidad de la columna. "
                    f"Para centrar la reacción, añada [viga_enlace{suffix}]."
                )
            continue
        beam = design_strap(strap_task(strap, design, axis))
        sheet.add(beam.calculation.blocks)
        bars = f"{strap.seccion} cm; {beam.top} arriba, {beam.bottom} abajo; estribos {beam.stirrups} cm"
        sheet.answer(f"viga_enlace{suffix}", f"Viga de enlace paralela a {side}", bars)
        sheet.answer(f"Mu_enlace{suffix}", "", beam.hogging, "kN*m")
        sheet.answer(f"Mu_enlace_inf{suffix}", "", beam.sagging, "kN*m")
        sheet.answer(f"Vu_enlace{suffix}", "", beam.shear, "kN")
        sheet.answer(f"Tu_vecina{suffix}", "", beam.pull, "kN")
        if not strap.PD_vecina:
            sheet.unchecked.append(f"El levantamiento de la columna vecina: indique viga_enlace{suffix}.PD_vecina.")
    if any(given.straps):
        sheet.answer("R", "Carga de servicio con el efecto de palanca", design.service[0].axial.max(), "kN")
        sheet.assumptions.append(
            "La viga de enlace es rígida, va en el eje de la columna, se funde con el plinto en todo su largo y no se "
            "apoya en el suelo fuera de él. La reacción de su peso y de sus paredes está incluida en P y Pu."
        )
        sheet.unchecked.append(
            "En la viga de enlace: su rigidez, el anclaje de sus varillas dentro de las columnas, la fuerza de "
            "amarre, el cortante por capacidad y la flexión por su peso y sus paredes."
        )


def _tie(sheet: Sheet, given: FootingInput, design: FootingDesign) -> None:
    if not given.cadena:
        sheet.unchecked.append("Las cadenas de amarre: añada [cadena].")
        return
    tie = design_tie(tie_task(given.cadena, design.task))
    sheet.add(tie.calculation.blocks)
    sheet.answer("cadena", "Cadena de amarre", f"{tie.section} cm; {tie.bars}; estribos {tie.stirrups} cm")
    sheet.answer("Fu_cadena", "", tie.force, "kN")
    sheet.assumptions.append("La fuerza de amarre no es de la NEC: es la mayor entre las de NSR-10 y ASCE 7.")
    sheet.unchecked.append("En la cadena: su anclaje, y la flexión por paredes o por asentamientos diferenciales.")


def _scope(sheet: Sheet, given: FootingInput, design: FootingDesign) -> None:
    sheet.assumptions.append("El plinto es rígido, el suelo no toma tracción y el recubrimiento es de 7,5 cm.")
    if design.factored.moments.any():
        sheet.assumptions.append(
            "Los momentos y cortantes se suman y actúan en el peor sentido, sea cual sea su signo; "
            "los no indicados son nulos."
        )
    else:
        sheet.assumptions.append("La columna no transmite momento ni cortante, porque no se indicaron.")
    if given.incluir_peso_propio:
        sheet.assumptions.append("Con cargas mayoradas, el peso del plinto y del relleno lleva el factor 0,9.")
    else:
        sheet.notices.append("No se suma el peso del plinto ni del relleno: la presión admisible debe ser neta.")
    if not given.sismo:
        sheet.unchecked.append("Las combinaciones con sismo: añada una tabla [[sismo]] por cada una.")
    elif not given.q_admisible_sismo:
        sheet.assumptions.append("La presión admisible con sismo es la misma que sin él.")
    if design.pad.thickness > given.desplante:
        sheet.notices.append("El plinto es más grueso que el desplante: profundícelo.")
    if not (given.L and given.B) and not design.calculation.passes:
        sheet.notices.append("La búsqueda no halló un plinto que cumpla; se muestra uno, con lo que le falla.")
    sheet.unchecked.append("El deslizamiento, los asentamientos, la licuación, el pedestal y los plintos vecinos.")
