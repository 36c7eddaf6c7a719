"""The house's weight, regularity and base shear, and each pier's shear, moment and drift."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from constru_nb.building.masonry import sharing
from constru_nb.building.masonry.gravity import Lumps, StoreyLoads
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.plan import Pier, Plan
from constru_nb.building.masonry.sharing import CRACKING, Diaphragm
from constru_nb.building.masonry.wall_list import Point
from constru_nb.calc.check import ROUNDING, Rule
from constru_nb.calc.reference import STATICS
from constru_nb.calc.text import listing
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_vivienda import shear as viv
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.house_forces import HouseShear, base_shear, storey_forces
from constru_nb.sheets.lateral_forces import Reduction, from_top
from constru_nb.sheets.masonry.task import Masonry
from constru_nb.sheets.site import Spectrum, elastic_spectrum

DRIFT_LIMIT = 0.01
DRIFT = Rule("deriva", ds.DRIFT.title, ds.DRIFT.symbols, "", ds.DRIFT.reference, "alargue los muros de esa dirección")
_REACTIVE = np.array([1, viv.LIVE_SHARE, viv.LIVE_SHARE, 0])


@dataclass(frozen=True, slots=True)
class PierForces:
    direct: float
    shear: float
    moment: float
    top_moment: float
    calculation: Calculation


@dataclass(frozen=True, eq=False)
class StoreyResponse:
    weight: float
    mass_centre: Point
    shear_centre: Point
    force: float
    shear: float
    diaphragm: Diaphragm
    torsion_work: Calculation
    drifts: tuple[float, ...]  # inelastic, in X and in Y
    drift_work: Calculation


@dataclass(frozen=True, eq=False)
class Seismic:
    spectrum: Spectrum
    reduction: Reduction
    shear: HouseShear
    calculation: Calculation
    storeys: tuple[StoreyResponse, ...]
    piers: Mapping[Pier, PierForces]


def seismic_run(house: MasonryHouseInput, loads: Sequence[StoreyLoads]) -> Seismic:
    masonry = house.materiales.masonry
    plans, sheet, spectrum = house.plans, Worksheet("Sismo"), elastic_spectrum(house.sitio)
    totals = np.sum([each.totals for each in loads], axis=0)
    weight = sheet.step(viv.WEIGHT, D=totals[0], L=totals[1] + totals[2])
    weights, centres = _masses(loads)
    for number, each in enumerate(weights, 1):
        sheet.value(f"w_{number}", f"Peso sísmico del piso {number}, con sus muros", each, "kN", STATICS)
    levels = np.cumsum([plan.height for plan in plans])
    shear_centres = [np.average(centres[i:], axis=0, weights=(weights * levels)[i:]) for i in range(len(plans))]
    works = [Worksheet(f"Piso {number}") for number, _ in enumerate(plans, 1)]
    slabs = [
        sharing.diaphragm(work, plan, {p: _stiffness(Worksheet(), p, plan, masonry) for p in plan.piers}, centre)
        for work, plan, centre in zip(works, plans, shear_centres, strict=True)
    ]
    importance = house.sitio.write_importance(sheet)
    system = viv.systems()[house.system]
    r = sheet.value("R", f"Factor de reducción ({system.description.lower()})", system.r, "", viv.SOURCE)
    reduction = Reduction(importance, r, *_regularity(sheet, plans, slabs, weights))
    shear = base_shear(sheet, spectrum, house.sitio.located_region, reduction, weight)
    forces = storey_forces(sheet, shear.design, weights, levels)
    shears = from_top(forces)
    piers: dict[Pier, PierForces] = {}
    for plan, slab, storey_shear in reversed(list(zip(plans, slabs, shears, strict=True))):
        above = dict(piers)
        for pier in plan.piers:
            work, top = Worksheet(pier.name), sum(each.moment for p, each in above.items() if pier.contains(p))
            _stiffness(work, pier, plan, masonry)
            direct, design = slab.shear(work, pier, storey_shear)
            moment = work.step(sharing.MOMENT, V_E=design, H=plan.height, M_sup=top)
            piers[pier] = PierForces(direct, design, moment, top, work.finish())
    storeys = (
        StoreyResponse(
            *(float(weights[i]), Point(*centres[i]), Point(*shear_centres[i]), float(forces[i]), float(shears[i])),
            *(slabs[i], works[i].finish()),
            *_drifts(plans, i, slabs[i], piers, masonry, r),
        )
        for i in range(len(plans))
    )
    return Seismic(spectrum, reduction, shear, sheet.finish(), tuple(storeys), piers)


def _net_thickness(pier: Pier, masonry: Masonry) -> float:
    """Without the few grouted cells, which are not yet known."""
    return pier.thickness if masonry.has_full_section else 2 * masonry.shell


def _stiffness(sheet: Worksheet, pier: Pier, plan: Plan, masonry: Masonry) -> float:
    section = {"t_e": _net_thickness(pier, masonry), "L": pier.length, "H": plan.height}
    return sheet.step(sharing.STIFFNESS, c_f=CRACKING, E_m=masonry.modulus, G_m=masonry.shear_modulus, **section)


def _masses(loads: Sequence[StoreyLoads]) -> tuple[Floats, Floats]:
    """The upper walls go half to each slab; the lower ones go whole to the first, so that no weight is left out."""
    levels = [[each.slab, each.walls] for each in loads]
    if len(loads) == 2:
        levels[1][1] = Lumps(loads[1].walls.loads / 2, loads[1].walls.points)
        levels[0].append(levels[1][1])
    joined = [Lumps.joined(parts) for parts in levels]
    centres = [np.average(each.points, axis=0, weights=each.loads @ _REACTIVE) for each in joined]
    return np.array([(each.loads @ _REACTIVE).sum() for each in joined]), np.array(centres)


def _regularity(sheet: Worksheet, plans: Sequence[Plan], slabs: Sequence[Diaphragm], weights: Floats) -> list[float]:
    def factor(symbol: str, title: str, *groups: Mapping[str, bool]) -> float:
        """Each group of irregularities counts once."""
        found = [name for group in groups for name, is_there in group.items() if is_there]
        value = ds.IRREGULARITY_FACTOR ** sum(any(group.values()) for group in groups)
        source = ds.PLAN_IRREGULARITY if symbol == "phi_P" else ds.ELEVATION_IRREGULARITY
        return sheet.value(symbol, f"{title} ({listing(found) if found else 'regular'})", value, "", source)

    margin = 1 + ROUNDING
    in_plan = {
        "irregularidad torsional": any(max(each.torsion_ratio) > ds.TORSION_RATIO_LIMIT * margin for each in slabs),
        "esquina entrante": any(plan.has_deep_recess for plan in plans),
        "huecos en la losa": any(
            sum(void.area for void in plan.voids) > ds.OPENINGS_LIMIT * plan.area for plan in plans
        ),
    }
    soft = {"piso flexible": any(np.divide(slabs[0].totals, slabs[-1].totals) < ds.SOFT_STOREY_ABOVE)}
    uneven = {
        "piso superior pesado": weights[-1] > ds.MASS_RATIO_LIMIT * weights[0],
        "piso superior retirado": any(np.divide(plans[0].size, plans[-1].size) > ds.SETBACK_LIMIT * margin),
    }
    return [
        factor("phi_P", "Regularidad en planta", in_plan),
        factor("phi_E", "Regularidad en elevación", soft, uneven),
    ]


def _drifts(
    plans: Sequence[Plan], index: int, slab: Diaphragm, forces: Mapping[Pier, PierForces], masonry: Masonry, r: float
) -> tuple[tuple[float, ...], Calculation]:
    def turn(pier: Pier) -> float:
        rigidity = CRACKING * masonry.modulus * _net_thickness(pier, masonry) * pier.length**3 / 12
        return (forces[pier].moment + forces[pier].top_moment) / 2 * plans[0].height / rigidity

    def drift(sheet: Worksheet, pier: Pier) -> float:
        below = sum(turn(each) for each in plans[0].piers if index and each.contains(pier))
        section = {"t_e": _net_thickness(pier, masonry), "L": pier.length, "H": plans[index].height}
        acting = {"V_E": forces[pier].shear, "M_sup": forces[pier].top_moment, "theta": below}
        stiffness = {"k": slab.stiffness[pier], "c_f": CRACKING, "E_m": masonry.modulus}
        return sheet.step(sharing.PIER_DRIFT, "", pier.name, **section, **acting, **stiffness)

    sheet, found = Worksheet(f"Piso {index + 1}"), []
    for axis, name in enumerate("XY"):
        worst = max((p for p in plans[index].piers if p.axis == axis), key=lambda p: round(drift(Worksheet(), p), 12))
        found.append(sheet.step(ds.INELASTIC_DRIFT, R=r, f_PDelta=1, Delta_E=drift(sheet, worst)))
        sheet.check(DRIFT, found[-1], DRIFT_LIMIT, f"en {name}")
    return tuple(found), sheet.finish()
