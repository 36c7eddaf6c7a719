"""From a building's input to its result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.building import scope, system_scope
from constru_nb.building.beams import design_beams
from constru_nb.building.columns import BeamLines, ColumnStack, design_stack
from constru_nb.building.equilibrium import Balance, balances
from constru_nb.building.footings import Foundation, design_foundation
from constru_nb.building.gravity import Solids
from constru_nb.building.input import BuildingInput
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model, build_model
from constru_nb.building.seismic import Seismic, seismic_run
from constru_nb.building.slabs import FloorSlab, design_floor
from constru_nb.building.small_frame import Housing, check_housing
from constru_nb.building.system_checks import check_system, frame_materials
from constru_nb.building.wind import Wind, wind_run
from constru_nb.calc.quantity import Quantity
from constru_nb.calc.result import Result
from constru_nb.calc.worksheet import Calculation
from constru_nb.sheets.footing.design import FootingDesign
from constru_nb.sheets.materials import Materials


@dataclass(frozen=True, slots=True)
class Sizing:
    """Where pre-sizing started, the lines of input that it found, and what stopped it."""

    start: Calculation
    lines: tuple[str, ...]
    blockers: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class BuildingResult(Result):
    model: Model
    materials: Calculation
    seismic: Seismic
    wind: Wind
    cases: LoadCases
    balances: tuple[Balance, ...]
    system_checks: tuple[Calculation, ...]
    baseline: tuple[Model, Seismic] | None  # with NEC's weight alone, if more live load was added
    slabs: tuple[FloorSlab, ...]
    lines: BeamLines
    stacks: tuple[ColumnStack, ...]
    foundation: Foundation
    sizing: Sizing | None = None
    housing: Housing | None = None

    @property
    def footings(self) -> tuple[FootingDesign, ...]:
        return tuple(self.foundation.pads.values())


def design_building(building: BuildingInput) -> BuildingResult:
    """Every section must have its size."""
    system = building.reader_system
    materials, material_work, material_notices = frame_materials(building)
    model = build_model(building, materials)
    slabs = tuple(design_floor(model, index) for index in range(len(building.pisos)))
    if any(solids := [floor.solids for floor in slabs]):
        model = build_model(building, materials, solids)
    seismic = seismic_run(model)
    wind = wind_run(model)
    cases = LoadCases(model, seismic, wind)
    equilibrium = tuple(balances(model, seismic, wind))
    earned = tuple(check_system(model, index) for index in range(len(building.pisos)))
    baseline = _with_nec_weight(building, materials, solids)
    lines = design_beams(model, cases)
    slab_steel = [max(floor.top_steel, building.estructura.acero_losa or 0) for floor in slabs]
    stacks = tuple(design_stack(model, seismic, cases, lines, slab_steel, place) for place in model.grid.places())
    foundation = design_foundation(model, seismic.spectrum, cases, lines, stacks)
    housing = check_housing(model, seismic, lines, stacks)
    calculations = (
        material_work,
        *(storey.calculation for direction in seismic.directions for storey in direction.storeys),
        *earned,
        *(housing.calculations if housing else ()),
        *(panel for floor in slabs for panel in floor.calculations),
        *(span.calculation for line in lines.values() for span in line.spans),
        *(column.calculation for stack in stacks for column in stack.columns.values()),
        *(joint for stack in stacks for pair in stack.joints.values() for joint in pair),
        *foundation.calculations,
    )
    slab_notices = dict.fromkeys(notice for floor in slabs for notice in floor.notices)
    return BuildingResult(
        template="edificio",
        system=system,
        values=_values(model, seismic, wind)
        | _reactive_values(seismic, baseline)
        | (housing.values if housing else {}),
        texts={"suelo": seismic.spectrum.soil},
        checks=(
            *(check for each in calculations for check in each.checks),
            *(balance.check for balance in equilibrium),
        ),
        notices=(
            *material_notices,
            *system_scope.notices(model, housing),
            *scope.notices(model, seismic, lines, foundation, system),
            *scope.short_joints(stacks, system),
            *slab_notices,
        ),
        assumptions=(*scope.assumptions(building), *system_scope.assumptions(model, housing)),
        unchecked=(*scope.unchecked(building), *system_scope.unchecked(model, housing)),
        model=model,
        materials=material_work,
        seismic=seismic,
        wind=wind,
        cases=cases,
        balances=equilibrium,
        system_checks=earned,
        baseline=baseline,
        slabs=slabs,
        lines=lines,
        stacks=stacks,
        housing=housing,
        foundation=foundation,
    )


def _with_nec_weight(
    building: BuildingInput, materials: Materials, solids: Sequence[Solids]
) -> tuple[Model, Seismic] | None:
    if not building.cargas.adds_live_weight:
        return None
    options = building.cargas.model_copy(update={"fraccion_viva": None, "fraccion_segun": None})
    model = build_model(building.model_copy(update={"cargas": options}), materials, solids)
    return model, seismic_run(model)


def _reactive_values(seismic: Seismic, baseline: tuple[Model, Seismic] | None) -> dict[str, Quantity]:
    values = {}
    for axis, ours, plain in zip("xy", seismic.directions, baseline[1].directions if baseline else (), strict=False):
        values[f"FV_{axis}"] = Quantity(ours.lateral.base_shear / plain.lateral.base_shear)
        values[f"FD_{axis}"] = Quantity(ours.largest_drift / plain.largest_drift)
    return values


def _values(model: Model, seismic: Seismic, wind: Wind) -> dict[str, Quantity]:
    spectrum, reduction = seismic.spectrum, seismic.reduction
    values: dict[str, tuple[Any, str]] = {
        "Ec": (model.materials.modulus, "MPa"),
        "Z": (spectrum.z, ""),
        "eta": (spectrum.eta, ""),
        "Fa": (spectrum.f_a, ""),
        "Fd": (spectrum.f_d, ""),
        "Fs": (spectrum.f_s, ""),
        "T0": (spectrum.t_0, "s"),
        "Tc": (spectrum.t_c, "s"),
        "Ta": (seismic.approximate_period, "s"),
        "I": (reduction.importance, ""),
        "R": (reduction.r, ""),
        "phi_p": (reduction.phi_p, ""),
        "phi_e": (reduction.phi_e, ""),
        "W": (model.weights.sum(), "kN"),
        "pesos": (model.weights, "kN"),
        "periodos": (model.modes.periods, "s"),
    }
    for axis, direction in zip("xy", seismic.directions, strict=True):
        values |= {
            f"T{axis}": (direction.modal_period, "s"),
            f"Sa_{axis}": (direction.lateral.acceleration, ""),
            f"V{axis}": (direction.lateral.base_shear, "kN"),
            f"V_modal_{axis}": (direction.modal.base_shear, "kN"),
            f"F{axis}": (direction.lateral.forces, "kN"),
            f"deriva_cm_{axis}": ([storey.centre_drift for storey in direction.storeys], ""),
            f"deriva_{axis}": ([storey.inelastic_drift for storey in direction.storeys], ""),
            f"desplazamiento_inelastico_{axis}": (
                model.grid.heights @ [storey.inelastic_drift for storey in direction.storeys],
                "m",
            ),
            f"Q_{axis}": ([storey.stability_index for storey in direction.storeys], ""),
        }
    values |= {f"viento_{axis}": (forces, "kN") for axis, forces in zip("xy", wind.forces, strict=True)}
    for case in ("D", "L", "Lr", "S"):
        values[f"reaccion_{case}"] = (model.gravity[case].reactions[:, 2].sum() if case in model.gravity else 0, "kN")
    return {name: Quantity.from_si(*value) for name, value in values.items()}
