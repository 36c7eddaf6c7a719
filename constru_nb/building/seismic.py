"""The seismic run: forces, torsion, dynamic scaling, stability and drift in both directions."""

from dataclasses import dataclass, replace

import numpy as np

from constru_nb.building import regularity
from constru_nb.building.gravity import storey_totals
from constru_nb.building.model import Model
from constru_nb.building.regularity import Regularity, push
from constru_nb.building.response_spectrum import ModalResponse, modal_responses
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.frame import Solution
from constru_nb.sheets.column_slenderness import AXES
from constru_nb.sheets.lateral_forces import LateralForces, Reduction, from_top, lateral_forces
from constru_nb.sheets.site import GIVEN, Spectrum, elastic_spectrum

_MOST_FACTORED_INDEX = 0.9  # beyond it the magnifier has no meaning, and the checks have long failed


@dataclass(frozen=True)
class StoreyResponse:
    """Drifts are ratios to the storey height."""

    vertical_load: float
    centre_drift: float
    stability_index: float
    second_order: float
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
    approximate_period: float
    directions: tuple[Direction, ...]
    calculation: Calculation


def seismic_run(model: Model) -> Seismic:
    building, sheet = model.building, Worksheet()
    spectrum, given = elastic_spectrum(building.sitio), building.estructura
    category = ds.IMPORTANCE_CATEGORIES[building.sitio.importancia]
    reduction = Reduction(
        sheet.value("I", f"Importancia ({category})", building.sitio.importancia, "", ds.IMPORTANCE),
        sheet.value(
            "R", "Pórtico especial de hormigón armado con vigas descolgadas", ds.SPECIAL_FRAME_R, "", ds.REDUCTION
        ),
    )
    sheet.step(ds.TOTAL_WEIGHT, w_i=model.weights)
    approximate = sheet.step(ds.APPROXIMATE_PERIOD, h_n=model.grid.levels[-1], **ds.CONCRETE_FRAME_PERIOD)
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
    share = ds.MODAL_SHARE_REGULAR if phi_p * phi_e == 1 else ds.MODAL_SHARE_IRREGULAR
    each = zip(periods, forces(reduction), modal_responses(model, spectrum, reduction), strict=True)
    directions = tuple(
        _direction(model, axis, period, lateral, modal, found, share, reduction.r)
        for axis, (period, lateral, modal) in enumerate(each)
    )
    return Seismic(spectrum, reduction, found, approximate, directions, sheet.finish())


def _direction(
    model: Model,
    axis: int,
    period: float,
    lateral: LateralForces,
    modal: ModalResponse,
    found: Regularity,
    share: float,
    r: float,
) -> Direction:
    width, torsion, dynamic = model.grid.size[1 - axis], Worksheet(), Worksheet()
    amplification = np.ones_like(lateral.forces)
    note = f"piso {len(amplification)}"
    if found.has_torsion:
        largest, mean = found.largest_displacements[axis], found.mean_displacements[axis]
        amplification = ds.TORSIONAL_AMPLIFICATION.si(delta_max=largest, delta_prom=mean)
        torsion.step(ds.TORSIONAL_AMPLIFICATION, "", note, delta_max=largest[-1], delta_prom=mean[-1])
    torsion.step(ds.ACCIDENTAL_TORQUE, "", note, B=width, A_x=amplification[-1], F_x=lateral.forces[-1])
    torques = ds.ACCIDENTAL_TORQUE.si(B=width, A_x=amplification, F_x=lateral.forces)
    direct, twist = push(model, axis, lateral.forces), push(model, 2, torques)
    scale = dynamic.step(
        ds.MODAL_SCALE, "", f"dirección {AXES[axis]}", p_min=share, V=lateral.base_shear, V_din=modal.base_shear
    )

    def at_edges(solution: Solution) -> Floats:
        return np.abs([model.drifts(solution.floor_displacements, axis, edge) for edge in (0.0, width)])

    # A rigid floor drifts most at one of its edges, so the edge columns bound all the others.
    elastic = (np.maximum(at_edges(direct), scale * modal.edge_drifts) + at_edges(twist)).max(axis=0)
    centre = np.abs(model.drifts(direct.floor_displacements, axis, model.centres[:, 1 - axis]))
    storeys = _storeys(model, axis, lateral.shears, centre, elastic, r)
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
    model: Model, axis: int, shears: Floats, centre: Floats, elastic: Floats, r: float
) -> tuple[StoreyResponse, ...]:
    service = from_top(storey_totals(model.floors, {"D": 1, "L": 1, "Lr": 1}))
    factored = from_top(storey_totals(model.floors, SEISMIC_GRAVITY))
    responses = []
    for index, height in enumerate(model.grid.heights):
        sheet = Worksheet(f"Piso {index + 1}, {AXES[axis]}")
        storey = {"Delta_i": centre[index] * height, "V_i": shears[index], "h_p": height}
        q = sheet.step(ds.STABILITY_INDEX, P_i=service[index], **storey)
        if not sheet.check(ds.STABILITY, q, ds.STABILITY_LIMIT):
            sheet.say("El piso es inestable. Lo que sigue usa Q = 0,30 y subestima las derivas y las fuerzas.")
        factor = sheet.step(ds.SECOND_ORDER_FACTOR, Q=min(q, ds.STABILITY_LIMIT))
        drift = sheet.step(ds.INELASTIC_DRIFT, R=r, f_PDelta=factor, Delta_E=elastic[index])
        sheet.check(ds.DRIFT, drift, ds.CONCRETE_DRIFT_LIMIT)
        factored_index = min(ds.STABILITY_INDEX.si(P_i=factored[index], **storey), _MOST_FACTORED_INDEX)
        magnifier = sheet.step(aci.SWAY_MAGNIFIER, "", "para las columnas, con cargas mayoradas", Q_u=factored_index)
        responses.append(
            StoreyResponse(service[index], centre[index], q, factor, elastic[index], drift, magnifier, sheet.finish())
        )
    return tuple(responses)
