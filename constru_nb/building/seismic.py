"""The seismic run: forces, torsion, dynamic scaling, stability and drift in both directions."""

from dataclasses import dataclass, replace

import numpy as np

from constru_nb.building import regularity
from constru_nb.building.gravity import storey_totals
from constru_nb.building.model import Model
from constru_nb.building.regularity import Regularity, push
from constru_nb.building.response_spectrum import ModalResponse, modal_responses
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds.systems import System, systems
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution
from constru_nb.sheets.column.slenderness import AXES
from constru_nb.sheets.drift import check_drift
from constru_nb.sheets.frame_rules import HOUSING_SYSTEMS
from constru_nb.sheets.house_forces import HouseShear, governing_forces
from constru_nb.sheets.lateral_forces import LateralForces, Reduction, from_top, lateral_forces
from constru_nb.sheets.site import Spectrum, elastic_spectrum

_MOST_FACTORED_INDEX = 0.9  # beyond it the magnifier has no meaning, and the checks have long failed


@dataclass(frozen=True)
class StoreyResponse:
    """Drifts are ratios to the storey height."""

    vertical_load: float
    centre_drift: float
    stability_index: float
    second_order: float
    worst_line: str  # the grid line whose columns drift most
    elastic_drift: float
    inelastic_drift: float
    sway_magnifier: float
    calculation: Calculation


@dataclass(frozen=True)
class Direction:
    modal_period: float
    lateral: LateralForces
    amplification: Floats
    torques: Floats
    direct: Solution
    twist: Solution
    modal: ModalResponse
    modal_scale: float
    storeys: tuple[StoreyResponse, ...]
    torsion_calculation: Calculation
    modal_calculation: Calculation

    @property
    def second_order(self) -> float:
        return max(storey.second_order for storey in self.storeys)

    @property
    def largest_drift(self) -> float:
        return max(storey.inelastic_drift for storey in self.storeys)

    @property
    def end_forces(self) -> Floats:
        """The larger of the static and the scaled modal force, with the static one's sign."""
        static = self.direct.end_forces
        # Rounding gives a force that is zero by symmetry the same sign on every machine.
        return np.copysign(np.maximum(np.abs(static), self.modal_scale * self.modal.end_forces), static.round(3) + 0.0)


@dataclass(frozen=True)
class Seismic:
    spectrum: Spectrum
    reduction: Reduction
    regularity: Regularity
    system: System
    approximate_period: float
    directions: tuple[Direction, ...]
    calculation: Calculation
    house_shears: tuple[HouseShear, ...] = ()  # by direction, for the systems of NEC-SE-VIVIENDA


def seismic_run(model: Model) -> Seismic:
    building, sheet = model.building, Worksheet()
    spectrum, given = elastic_spectrum(building.sitio), building.estructura
    system = systems()[given.sistema]
    reduction = Reduction(
        building.sitio.write_importance(sheet), sheet.value("R", system.description, system.r, "", system.reference)
    )
    sheet.step(ds.TOTAL_WEIGHT, w_i=model.weights)
    approximate = sheet.step(ds.APPROXIMATE_PERIOD, h_n=model.grid.levels[-1], C_t=system.c_t, alpha=system.alpha)
    periods = [float(model.modes.periods[model.modes.dominant(axis)]) for axis in (0, 1)]

    def forces(factors: Reduction) -> list[LateralForces]:
        return [
            lateral_forces(spectrum, factors, model.weights, model.grid.levels, approximate, period)
            for period in periods
        ]

    found = regularity.assess(model, forces(reduction))
    phi_p, phi_e = (
        sheet.value(symbol, title, min(computed, chosen or 1), "", GIVEN if (chosen or 1) < computed else source)
        for symbol, title, computed, chosen, source in (
            ("phi_P", "Regularidad en planta", found.phi_p, given.phi_p, ds.PLAN_IRREGULARITY),
            ("phi_E", "Regularidad en elevación", found.phi_e, given.phi_e, ds.ELEVATION_IRREGULARITY),
        )
    )
    reduction = replace(reduction, phi_p=phi_p, phi_e=phi_e)
    static, house_shears = forces(reduction), []
    for axis in (0, 1) if given.sistema in HOUSING_SYSTEMS else ():
        shear, static[axis] = governing_forces(
            static[axis], spectrum, building.sitio.located_region, reduction, model.weights, model.grid.levels
        )
        house_shears.append(shear)
    each = zip(periods, static, modal_responses(model, spectrum, reduction), strict=True)
    directions = tuple(
        _direction(model, axis, period, lateral, modal, found, reduction.least_modal_share, system)
        for axis, (period, lateral, modal) in enumerate(each)
    )
    return Seismic(spectrum, reduction, found, system, approximate, directions, sheet.finish(), tuple(house_shears))


def _direction(
    model: Model,
    axis: int,
    period: float,
    lateral: LateralForces,
    modal: ModalResponse,
    found: Regularity,
    share: float,
    system: System,
) -> Direction:
    width, torsion, dynamic = model.widths(1 - axis), Worksheet(), Worksheet()
    amplification = np.ones_like(lateral.forces)
    note = f"piso {len(amplification)}"
    if found.has_torsion:
        largest, mean = found.largest_displacements[axis], found.mean_displacements[axis]
        amplification = ds.TORSIONAL_AMPLIFICATION.si(delta_max=largest, delta_prom=mean)
        torsion.step(ds.TORSIONAL_AMPLIFICATION, "", note, delta_max=largest[-1], delta_prom=mean[-1])
    torsion.step(ds.ACCIDENTAL_TORQUE, "", note, B=width[-1], A_x=amplification[-1], F_x=lateral.forces[-1])
    torques = ds.ACCIDENTAL_TORQUE.si(B=width, A_x=amplification, F_x=lateral.forces)
    direct, twist = push(model, axis, lateral.forces), push(model, 2, torques)
    scale = dynamic.step(
        ds.MODAL_SCALE, "", f"dirección {AXES[axis]}", p_min=share, V=lateral.base_shear, V_din=modal.base_shear
    )

    pushed, twisted = (np.abs(model.column_drifts(solution, axis)) for solution in (direct, twist))
    by_line = (np.maximum(pushed, scale * modal.column_drifts) + twisted).max(axis=1 + axis)
    centre = np.abs(model.drifts(model.floor_movements(direct), axis, model.centres[:, 1 - axis]))
    storeys = _storeys(model, axis, lateral.shears, centre, by_line, system)
    return Direction(
        period,
        lateral,
        amplification,
        torques,
        direct,
        twist,
        modal,
        scale,
        storeys,
        torsion.finish(),
        dynamic.finish(),
    )


def _storeys(
    model: Model, axis: int, shears: Floats, centre: Floats, by_line: Floats, system: System
) -> tuple[StoreyResponse, ...]:
    service = from_top(storey_totals(model.floors, {"D": 1, "L": 1, "Lr": 1}))
    factored = from_top(storey_totals(model.floors, SEISMIC_GRAVITY))
    responses = []
    for index, height in enumerate(model.grid.heights):
        sheet, elastic = Worksheet(f"Piso {index + 1}, {AXES[axis]}"), float(by_line[index].max())
        edge = model.grid.labels[1 - axis][int(by_line[index].round(12).argmax())]
        drift = check_drift(
            sheet,
            load=service[index],
            shear=shears[index],
            height=height,
            centre=centre[index],
            elastic=elastic,
            r=system.r,
            limit=system.drift_limit,
        )
        factored_index = min(drift.stability_index * factored[index] / service[index], _MOST_FACTORED_INDEX)
        magnifier = sheet.step(aci.SWAY_MAGNIFIER, "", "para las columnas, con cargas mayoradas", Q_u=factored_index)
        responses.append(
            StoreyResponse(
                service[index],
                centre[index],
                drift.stability_index,
                drift.second_order,
                edge,
                elastic,
                drift.inelastic,
                magnifier,
                sheet.finish(),
            )
        )
    return tuple(responses)
