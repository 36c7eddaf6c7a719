"""The `muro_contencion` template: a cantilever retaining wall, per metre of length."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import walls as aci
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.nec_gc import walls
from constru_nb.sheets.materials import materials_outside_frames
from constru_nb.sheets.sheet import Sheet, SheetResult
from constru_nb.sheets.wall import loads
from constru_nb.sheets.wall.actions import combinations, slab_actions, stem_actions
from constru_nb.sheets.wall.bars import Layer
from constru_nb.sheets.wall.input import WallInput
from constru_nb.sheets.wall.loads import Coefficients, Force, Thrusts
from constru_nb.sheets.wall.stability import Reaction, check_stability, force_table
from constru_nb.sheets.wall.steel import Cantilever, lengthwise_bars, main_bars

_BAR_TITLES = {
    "pantalla": "Pantalla: varillas verticales, del lado del relleno",
    "puntera": "Puntera: varillas inferiores",
    "talon": "Talón: varillas superiores",
    "horizontal": "Pantalla: varillas horizontales, en cada cara",
    "longitudinal": "Base: varillas a lo largo del muro, en cada cara",
}


@dataclass(frozen=True)
class WallDrawing:
    wall: WallInput
    active: float
    thrusts: Thrusts
    reactions: Mapping[str, Reaction | None]
    bars: Mapping[str, Layer]


def wall_sheet(wall: WallInput) -> SheetResult:
    sheet = Sheet()
    sheet.heading("Geometría y pesos")
    sheet.step(walls.HEEL, B=wall.base, L_p=wall.puntera, t_p=wall.espesor_pantalla)
    sheet.step(walls.STEM_HEIGHT, H_m=wall.altura, t_b=wall.espesor_base)
    weights = loads.vertical_loads(sheet, wall)
    sheet.heading("Empujes sin sismo")
    coefficients = Coefficients(loads.active_coefficient(sheet, wall))
    thrusts = _thrusts(sheet, wall, coefficients.active)
    forces = [*weights, *thrusts.forces(wall.slope, wall.base)]
    sheet.add([force_table("Fuerzas sin sismo; x desde el borde de la puntera, y desde el fondo de la base", forces)])
    reactions = {walls.STATIC.name: check_stability(sheet, wall, forces, walls.STATIC)}
    if wall.suelo:
        sheet.heading("Sismo")
        coefficients = loads.seismic_coefficients(sheet, wall, coefficients.active)
    if coefficients.seismic:
        thrusts = thrusts.shaken(sheet, coefficients)
        sheet.answer("delta_Eae", "", thrusts.increment, "kN/m")
        inertia = loads.inertia(sheet, coefficients.horizontal, weights)
        forces = [*weights, *thrusts.forces(wall.slope, wall.base), *inertia]
        added = [force for force in forces if force.load in ("E", loads.LIVE_INERTIA)]
        sheet.add([force_table("Fuerzas que añade el sismo", added)])
        reactions[walls.SEISMIC.name] = check_stability(sheet, wall, forces, walls.SEISMIC)
    bars: dict[str, Layer] = {}
    if wall.suelo and not coefficients.seismic:
        sheet.say("Mononobe-Okabe no tiene solución: con este sismo el relleno desliza, cualquiera que sea el muro.")
        sheet.unchecked.append("La estabilidad con sismo y todo el armado, porque el empuje sísmico no tiene solución.")
    else:
        bars = _concrete(sheet, wall, forces, coefficients)
    _scope(sheet, wall)
    return sheet.result("muro_contencion", wall, WallDrawing(wall, coefficients.active, thrusts, reactions, bars))


def _thrusts(sheet: Sheet, wall: WallInput, k_a: float) -> Thrusts:
    height = wall.altura
    if wall.pendiente:
        height = sheet.step(walls.THRUST_HEIGHT, H_m=wall.altura, L_t=wall.heel, beta=wall.slope)
        sheet.say("El relleno empuja paralelo al talud: su parte horizontal es E·cos β, y la vertical, E·sen β.")
    thrusts = loads.static_thrusts(sheet, wall, k_a, height, wall.altura_agua)
    sheet.answer("Ea", "Empuje activo del relleno", thrusts.soil, "kN/m")
    sheet.answer("Eq", "", thrusts.surcharge, "kN/m")
    sheet.answer("Ew", "", thrusts.water, "kN/m")
    return thrusts


def _concrete(sheet: Sheet, wall: WallInput, forces: Sequence[Force], coefficients: Coefficients) -> dict[str, Layer]:
    sheet.heading("Materiales")
    materials, bars = materials_outside_frames(sheet, wall, wall.recubrimiento), {}

    def place(key: str, found: tuple[Layer, Calculation]) -> None:
        layer, work = found
        bars[key] = layer
        sheet.add(work.blocks)
        sheet.answer(f"armado_{key}", _BAR_TITLES[key], str(layer) if work.passes else f"{layer} (no cumple)")
        sheet.answer(f"As_{key}", "", layer.area_per_metre, "mm2/mm")

    def design(key: str, part: Cantilever) -> None:
        sheet.answer(f"Mu_{key}", "", part.actions.moment, "kN*m")
        sheet.answer(f"Vu_{key}", "", part.actions.shear, "kN")
        place(key, main_bars(part, materials, getattr(wall, f"armado_{key}")))

    sheet.heading("Pantalla")
    actions = stem_actions(sheet, _stem_forces(sheet, wall, coefficients))
    design("pantalla", Cantilever("Pantalla", wall.espesor_pantalla, wall.recubrimiento, actions, wall.espesor_base))
    if _stands_factored(sheet, forces):
        for key, name, length in (("puntera", "Puntera", wall.puntera), ("talon", "Talón", wall.heel)):
            if length:
                sheet.heading(name)
                sheet.say(f"Son positivas las fuerzas hacia {'abajo' if key == 'talon' else 'arriba'}.")
                actions = slab_actions(sheet, wall, forces, is_heel=key == "talon")
                design(key, Cantilever(name, wall.espesor_base, SOIL_COVER, actions, wall.base - length, length))
    sheet.heading("Acero horizontal de la pantalla")
    place("horizontal", lengthwise_bars("Pantalla", wall.espesor_pantalla, wall.fy, wall.armado_horizontal, True))
    sheet.heading("Acero a lo largo de la base")
    place("longitudinal", lengthwise_bars("Base", wall.espesor_base, wall.fy, wall.armado_longitudinal, False))
    return bars


def _stem_forces(sheet: Sheet, wall: WallInput, coefficients: Coefficients) -> list[Force]:
    height = wall.stem_height
    thrusts = loads.static_thrusts(sheet, wall, coefficients.active, height, wall.altura_agua - wall.espesor_base)
    if not coefficients.seismic:
        return thrusts.forces(wall.slope, 0)
    thrusts = thrusts.shaken(sheet, coefficients)
    weight = np.array([loads.stem_weight(Worksheet(), wall)])
    inertia = sheet.step(walls.INERTIA, "", "de la pantalla", k_h=coefficients.horizontal, W_i=weight)
    return [*thrusts.forces(wall.slope, 0), Force("Inercia de la pantalla", "E", 0, inertia, 0, height / 2)]


def _stands_factored(sheet: Sheet, forces: Sequence[Force]) -> bool:
    """Without equilibrium there is no soil pressure to design the base for."""
    cases = combinations(forces)
    worst = max(cases, key=lambda case: case.moments(forces)[0] / case.moments(forces)[1])
    tipping, resisting = worst.moments(forces)
    floats = any(case.normal(forces) <= 0 for case in cases)
    # At the very limit the pressure is infinite, so that does not count as standing.
    stands = not floats and tipping < resisting * (1 - 1e-6)
    work = Worksheet("Base")
    work.heading("Cargas mayoradas en la base")
    work.say(f"Se prueban estas combinaciones: {'; '.join(dict.fromkeys(case.name.split(', ')[0] for case in cases))}.")
    work.value("M_v", f"Momento de volcamiento, con {worst.name}", tipping, "kN*m", STATICS)
    work.value("M_r", "Momento estabilizador, con esa combinación", resisting, "kN*m", STATICS)
    work.check(aci.FACTORED_EQUILIBRIUM, tipping, resisting if stands or tipping > resisting * (1 + 1e-6) else 0)
    sheet.add(work.finish().blocks)
    if not stands:
        sheet.unchecked.append("La puntera y el talón, porque con las cargas mayoradas el muro no queda en equilibrio.")
    return stands


def _scope(sheet: Sheet, wall: WallInput) -> None:
    sheet.assumptions += [
        "El relleno no tiene cohesión, y el muro puede girar lo necesario para que su empuje sea el activo.",
        "No se cuenta con el empuje pasivo ni con el suelo sobre la puntera, que pueden ser excavados.",
        "El hormigón armado es de peso normal, 24 kN/m³, y el recubrimiento de la base es de 7,5 cm.",
        "Las varillas principales van por fuera de las que corren a lo largo del muro. Las de la pantalla terminan en "
        "gancho sobre la parrilla inferior; las de la base la cruzan entera, con gancho en ambos extremos.",
    ]
    if wall.altura_agua:
        sheet.assumptions.append(
            "El agua está solo tras el muro, y la subpresión baja en línea recta hasta la puntera."
        )
        sheet.unchecked.append("Otros niveles del agua, la filtración bajo la base y la licuación del relleno.")
    else:
        sheet.notices.append("Se calcula sin agua: el muro necesita un dren y mechinales que no se tapen.")
    if wall.suelo:
        sheet.assumptions.append(
            "El coeficiente sísmico, que NEC-SE-GC da para taludes, se aplica al muro y al relleno sobre el talón, sin "
            "componente vertical. El incremento del empuje actúa a 0,6 de la altura."
        )
        if not wall.q_admisible_sismo:
            sheet.assumptions.append("Con sismo se usa la misma presión admisible (no se indicó q_admisible_sismo).")
        sheet.unchecked.append("El sismo hacia el relleno, y el desplazamiento permanente que deja un sismo.")
    else:
        sheet.notices.insert(0, "No se verificó el sismo, que NEC-SE-GC exige: indique la ciudad, o z, y el suelo.")
        sheet.unchecked.append("El sismo, porque no se indicó ciudad ni z.")
    if wall.mu > math.tan(wall.friccion):
        sheet.notices.append("mu es mayor que la tangente de la fricción del relleno: debe respaldarlo el estudio.")
    sheet.unchecked += [
        "La estabilidad global del muro con su talud, y los asentamientos.",
        "Que la presión admisible valga para una carga inclinada y excéntrica, o junto a una ladera.",
        "El empuje en reposo, que es mayor y rige si una losa o una esquina impide que el muro gire.",
        "El empuje de la compactación, las cargas puntuales y las cimentaciones vecinas.",
        "El drenaje, las juntas, la fisuración y la durabilidad.",
        "Los traslapes, la unión entre la pantalla y la base, y las varillas verticales de la cara vista.",
    ]
