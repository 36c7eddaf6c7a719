"""The weights, thrusts and inertia that act on one metre of a retaining wall."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from constru_nb.calc.numbers import fixed
from constru_nb.calc.reference import GEOMETRY, GIVEN
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.nec_gc import earth_pressure as earth
from constru_nb.codes.nec_gc import walls
from constru_nb.sheets.sheet import Sheet
from constru_nb.sheets.wall.input import WallInput

STRIP = 1.0
UPLIFT, LIVE, LIVE_INERTIA = "U", "L", "EL"


@dataclass(frozen=True, slots=True)
class Force:
    """Downwards and towards the toe; `x` runs from the toe's edge and `y` from the underside of the base.

    `load` is D, H or E; or L, the surcharge over the heel, and EL, its inertia; or U, the uplift.
    """

    name: str
    load: str
    vertical: float
    horizontal: float
    x: float
    y: float
    spread: tuple[float, float] | None = None  # a distributed weight's pressure at the heel's root and at its end


@dataclass(frozen=True, slots=True)
class Coefficients:
    active: float
    horizontal: float = 0.0
    seismic: float | None = None  # None with no earthquake, or where the fill cannot stand in it


def active_coefficient(sheet: Sheet, wall: WallInput) -> float:
    if wall.pendiente:
        k_a = sheet.step(earth.SLOPED_COEFFICIENT, beta=wall.slope, phi_s=wall.friccion)
    else:
        k_a = sheet.step(earth.LEVEL_COEFFICIENT, phi_s=wall.friccion)
    sheet.answer("Ka", "Coeficiente de empuje activo", k_a)
    if wall.altura_agua:
        _submerged_weight(sheet, wall)
    return k_a


def _submerged_weight(sheet: Worksheet, wall: WallInput) -> float:
    return sheet.step(earth.SUBMERGED_WEIGHT, gamma_sat=wall.peso_saturado, gamma_w=earth.WATER)


def _wet_fill(wall: WallInput, height: float, water: float) -> dict[str, float]:
    return {"gamma": wall.peso_suelo, "gamma_sum": _submerged_weight(Worksheet(), wall), "H": height, "h_w": water}


def seismic_coefficients(sheet: Sheet, wall: WallInput, k_a: float) -> Coefficients:
    z = _zone(sheet, wall)
    if wall.fa:
        f_a = sheet.value("F_a", "Del estudio de sitio", wall.fa, "", GIVEN)
        sheet.notices.append("Fa es el de un estudio de sitio, que debe adjuntarse.")
    else:
        f_a = sheet.take(hazard.site_coefficient("F_a", wall.suelo or "", z))
    k_h = sheet.step(earth.SEISMIC_COEFFICIENT, Z=z, F_a=f_a)
    sheet.answer("kh", "Coeficiente sísmico horizontal", k_h)
    if wall.altura_agua:
        # The wall's own height gives the wettest wedge, so one angle serves the stem and the whole wall.
        ratio = sheet.step(
            earth.WEDGE_MASS_RATIO, gamma_w=earth.WATER, **_wet_fill(wall, wall.altura, wall.altura_agua)
        )
        psi = sheet.step(earth.WET_ANGLE, r_w=ratio, k_h=k_h)
    else:
        psi = sheet.step(earth.DRY_ANGLE, k_h=k_h)
    total = sheet.value("psi_total", "Ángulo sísmico más la inclinación del relleno", psi + wall.slope, "°", GEOMETRY)
    if not sheet.check(earth.HAS_SOLUTION, total, wall.friccion):
        return Coefficients(k_a, k_h)
    if wall.pendiente:
        k_ae = sheet.step(earth.SLOPED_SEISMIC_COEFFICIENT, phi_s=wall.friccion, psi=psi, beta=wall.slope)
    else:
        k_ae = sheet.step(earth.LEVEL_SEISMIC_COEFFICIENT, phi_s=wall.friccion, psi=psi)
    sheet.answer("Kae", "Coeficiente de empuje con sismo", k_ae)
    return Coefficients(k_a, k_h, k_ae)


def _zone(sheet: Sheet, wall: WallInput) -> float:
    city = wall.known_city
    tabulated = hazard.cities()[city][0] if city else 0.0
    if wall.z is None:
        return sheet.value("Z", f"Factor de zona ({city})", tabulated, "", hazard.CITY_ZONE)
    if city and wall.z != tabulated:
        sheet.notices.append(
            f"Se usa Z = {fixed(wall.z, 2)}, que no es el de {city} ({fixed(tabulated, 2)}): justifíquelo."
        )
    return sheet.value("Z", "Factor de zona", wall.z, "", GIVEN)


@dataclass(frozen=True, slots=True)
class Thrusts:
    """On a vertical plane, with heights from its foot. All but the water's are parallel to the slope."""

    height: float
    water_height: float
    soil: float
    soil_height: float
    surcharge: float
    water: float
    increment: float = 0.0

    def forces(self, slope: float, x: float) -> list[Force]:
        inclined = (
            ("Empuje del relleno", "H", self.soil, self.soil_height),
            ("Empuje de la sobrecarga", "H", self.surcharge, self.height / 2),
            ("Incremento sísmico", "E", self.increment, earth.INCREMENT_HEIGHT * self.height),
        )
        forces = [
            Force(name, load, size * math.sin(slope), size * math.cos(slope), x, y) for name, load, size, y in inclined
        ]
        forces.insert(2, Force("Empuje del agua", "H", 0, self.water, x, self.water_height / 3))
        return [force for force in forces if force.horizontal]

    def shaken(self, sheet: Worksheet, coefficients: Coefficients) -> "Thrusts":
        increment = sheet.step(
            earth.SEISMIC_INCREMENT,
            K_ae=coefficients.seismic,
            K_a=coefficients.active,
            E_a=self.soil,
            E_q=self.surcharge,
        )
        return replace(self, increment=increment)


def static_thrusts(sheet: Worksheet, wall: WallInput, k_a: float, height: float, water_height: float) -> Thrusts:
    if water_height > 0:
        fill = _wet_fill(wall, height, water_height)
        soil, arm = sheet.step(earth.WET_THRUST, K_a=k_a, **fill), sheet.step(earth.WET_THRUST_HEIGHT, **fill)
        water = sheet.step(earth.WATER_THRUST, gamma_w=earth.WATER, h_w=water_height)
    else:
        soil, arm, water = sheet.step(earth.DRY_THRUST, K_a=k_a, gamma=wall.peso_suelo, H=height), height / 3, 0.0
    surcharge = sheet.step(earth.SURCHARGE_THRUST, K_a=k_a, q=wall.sobrecarga, H=height) if wall.sobrecarga else 0.0
    return Thrusts(height, max(water_height, 0), soil, arm, surcharge, water)


def stem_weight(sheet: Worksheet, wall: WallInput) -> float:
    return sheet.step(
        walls.STEM_WEIGHT, gamma_h=cg.REINFORCED_CONCRETE, t_p=wall.espesor_pantalla, h_p=wall.stem_height
    )


def vertical_loads(sheet: Worksheet, wall: WallInput) -> list[Force]:
    t_b, heel, gamma = wall.espesor_base, wall.heel, wall.peso_suelo
    middle, stem_middle = wall.base - heel / 2, t_b + wall.stem_height / 2
    stem = stem_weight(sheet, wall)
    base = sheet.step(walls.BASE_WEIGHT, gamma_h=cg.REINFORCED_CONCRETE, t_b=t_b, B=wall.base)
    forces = [
        Force("Pantalla", "D", stem, 0, wall.puntera + wall.espesor_pantalla / 2, stem_middle),
        Force("Base", "D", base, 0, wall.base / 2, t_b / 2),
    ]

    def uniform(name: str, load: str, weight: float, y: float) -> None:
        forces.append(Force(name, load, weight, 0, middle, y, (weight / heel, weight / heel)))

    rise = heel * wall.pendiente
    if heel:
        uniform("Relleno", "D", sheet.step(walls.FILL_WEIGHT, gamma=gamma, L_t=heel, h_p=wall.stem_height), stem_middle)
    if heel and wall.altura_agua > t_b:
        wet = sheet.step(
            walls.SATURATION_WEIGHT, gamma_sat=wall.peso_saturado, gamma=gamma, L_t=heel, h_w=wall.altura_agua, t_b=t_b
        )
        uniform("Saturación", "D", wet, (t_b + wall.altura_agua) / 2)
    if rise:
        wedge = sheet.step(walls.WEDGE_WEIGHT, gamma=gamma, L_t=heel, beta=wall.slope)
        forces.append(Force("Talud", "D", wedge, 0, wall.base - heel / 3, wall.altura + rise / 3, (0, gamma * rise)))
    if heel and wall.sobrecarga:
        weight = sheet.step(walls.SURCHARGE_WEIGHT, q=wall.sobrecarga, L_t=heel)
        uniform("Sobrecarga en el talón", LIVE, weight, wall.altura + rise / 2)
    if wall.altura_agua:
        uplift = sheet.step(walls.UPLIFT, "U", gamma_w=earth.WATER, h_w=wall.altura_agua, B=wall.base)
        forces.append(Force("Subpresión", UPLIFT, -uplift, 0, 2 * wall.base / 3, 0))
    return forces


def inertia(sheet: Worksheet, k_h: float, forces: Sequence[Force]) -> list[Force]:
    dead = [force for force in forces if force.load == "D"]
    weights, heights = np.array([(force.vertical, force.y) for force in dead]).T
    size = sheet.step(walls.INERTIA, "", "del muro y del relleno sobre el talón", k_h=k_h, W_i=weights)
    found = [Force("Inercia", "E", 0, size, 0, sheet.step(walls.MASS_HEIGHT, W_i=weights, y_i=heights))]
    for live in (force for force in forces if force.load == LIVE):
        size = sheet.step(walls.INERTIA, "", "de la sobrecarga", k_h=k_h, W_i=np.array([live.vertical]))
        found.append(Force("Inercia de la sobrecarga", LIVE_INERTIA, 0, size, 0, live.y))
    return found
