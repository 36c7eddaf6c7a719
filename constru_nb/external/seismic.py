"""The model's earthquake against NEC-SE-DS: its reduction, its modes and its base shear."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.reference import GEOMETRY, GIVEN, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds import hazard, outside_model
from constru_nb.codes.nec_ds.systems import System, systems
from constru_nb.external import storeys
from constru_nb.external.effects import Step, is_spectral, is_unsigned, step_of
from constru_nb.external.input import SEISMIC_LOADS, ExternalInput
from constru_nb.inputs.etabs import Export
from constru_nb.sheets.lateral_forces import Reduction
from constru_nb.sheets.site import Spectrum, elastic_spectrum


@dataclass(frozen=True)
class BaseShear:
    """`analysed` has the cases whose base shear the tables give; `bounded`, those with only an upper bound."""

    period: float
    static: float
    analysed: dict[str, float]
    bounded: Sequence[str]
    calculation: Calculation


@dataclass(frozen=True)
class Seismic:
    spectrum: Spectrum
    system: System
    reduction: Reduction
    scale: float
    factors: Calculation
    modes: Sequence[Any]
    modal_mass: Calculation
    dead_weight: float | None
    shears: tuple[BaseShear, ...]  # along X and Y, or none
    storeys: tuple[storeys.Storey, ...]
    torsion_ratios: dict[tuple[str, int], float]
    torsion: Calculation
    stability: Calculation  # only where there is no table of drifts
    second_order: tuple[float, float]
    sway_magnifier: float

    @property
    def calculations(self) -> list[Calculation]:
        return [
            *(s.calculation for s in self.shears),
            *(s.calculation for s in self.storeys),
            self.modal_mass,
            self.torsion,
        ]

    @property
    def starts_with_torsion(self) -> bool:
        return any(mode.number == 1 and (mode.rz or 0) > max(mode.ux, mode.uy) for mode in self.modes)


def _modal_mass(modes: Sequence[Any], is_dynamic: bool) -> Calculation:
    """Only a spectral analysis needs its 90 %."""
    sheet = Worksheet("Modos")
    if modes and is_dynamic:
        for direction, moved in (("X", max(m.sum_ux for m in modes)), ("Y", max(m.sum_uy for m in modes))):
            sheet.check(outside_model.MODAL_MASS, outside_model.LEAST_MODAL_MASS, moved, f"en {direction}")
    return sheet.finish()


def _dead_weight(given: ExternalInput, export: Export) -> float | None:
    """The larger of the two tables', since the reactions may be those of a few joints."""
    sums: dict[str, dict[Step, float]] = {case: {} for case in given.casos.D}
    for row in (row for row in export.reactions if row.case in sums):
        sums[row.case][step_of(row)] = sums[row.case].get(step_of(row), 0.0) + row.fz
    reactions = sum(max(steps.values(), default=0.0) for steps in sums.values())
    return max(reactions, storeys.storey_load(given, export.story_forces, {"D": 1.0}) or 0.0) or None


def _base_shear(export: Export, case: str, axis: int) -> float | None:
    """Of the case's weakest step. Unsigned reactions are not simultaneous: their sum would overstate it."""
    shears: dict[Step, float] = {}
    for row in (row for row in storeys.at_foot(export) if row.case == case):
        shears[step_of(row)] = max(abs((row.vx, row.vy)[axis]), shears.get(step_of(row), 0.0))
    if not shears:
        for row in (row for row in export.reactions if row.case == case and not is_unsigned(row)):
            shears[step_of(row)] = shears.get(step_of(row), 0.0) + (row.fx, row.fy)[axis]
    return min(map(abs, shears.values()), default=None)


def _most_base_shear(export: Export, case: str, axis: int) -> float | None:
    """Every support at its own peak: the true shear cannot be more."""
    peaks: dict[str, float] = {}
    for row in (row for row in export.reactions if row.case == case and is_unsigned(row)):
        peaks[row.name] = max(abs((row.fx, row.fy)[axis]), peaks.get(row.name, 0.0))
    return sum(peaks.values()) if peaks else None


def _refuse_unjudged_shear(given: ExternalInput, export: Export, weight: float | None, height: float) -> None:
    """One missing figure must not switch off the check that finds an earthquake too small."""
    cases = set(given.casos.seismic)
    if any(row.case in cases for rows in (export.reactions, export.story_forces) for row in rows):
        why = "hace falta para comparar el cortante basal del modelo con el de la norma; indique este dato o exporte"
        if not height:
            raise InputError.at("estructura.altura", f"{why} Story Definitions")
        if not weight:
            raise InputError.at("estructura.peso_sismico", f"{why} también los casos de carga muerta")


def _check_shear(
    given: ExternalInput,
    export: Export,
    axis: int,
    seismic: tuple[Spectrum, Reduction, float],
    size: tuple[float, float],
) -> BaseShear:
    (spectrum, reduction, scale), (weight, height) = seismic, size
    structure, system = given.estructura, systems()[given.estructura.sistema]
    sheet, modes = Worksheet(f"Dirección {'XY'[axis]}"), first_modes(export)
    if structure.peso_sismico:
        sheet.value("W", "Peso sísmico", weight, "kN", GIVEN)
    else:
        sheet.value("W", "Peso sísmico: toda la carga muerta que llega a la base", weight, "kN", STATICS)
    title = "Altura total" if structure.altura else "Altura total: la suma de los pisos del modelo"
    sheet.value("h_n", title, height, "m", GIVEN if structure.altura else GEOMETRY)
    period = sheet.step(ds.APPROXIMATE_PERIOD, h_n=height, C_t=system.c_t, alpha=system.alpha)
    if modes:
        modal = max(modes, key=lambda mode: (mode.ux, mode.uy)[axis]).period
        period = sheet.step(ds.DESIGN_PERIOD, T_modal=modal, T_a=period)
    acceleration = sheet.step(hazard.ACCELERATION, **spectrum.arguments(period))
    static = sheet.step(ds.BASE_SHEAR, S_a=acceleration, W=weight, **reduction.arguments)
    analysed, bounded, spectral = {}, [], spectral_cases(export)

    def check(case: str, shear: float) -> None:
        if case in spectral:
            least = sheet.step(outside_model.LEAST_DYNAMIC_SHEAR, p_min=reduction.least_modal_share, V=static)
            sheet.check(outside_model.DYNAMIC_SHEAR, least, shear, case)
        else:
            sheet.check(outside_model.STATIC_SHEAR, static, shear, case)

    for case in getattr(given.casos, SEISMIC_LOADS[axis]):
        if (shear := _base_shear(export, case, axis)) is not None:
            title = f"Cortante basal del caso {case}, con el sismo reducido"
            analysed[case] = sheet.value("V_mod", title, scale * shear, "kN", STATICS)
            check(case, analysed[case])
        elif (most := _most_base_shear(export, case, axis)) is not None:
            bounded.append(case)
            share = reduction.least_modal_share if case in spectral else 1.0
            # A bound can prove a failure, but never a pass.
            if scale * most < share * static:
                title = f"Cota superior del cortante basal de {case}: la suma de sus reacciones sin signo"
                check(case, sheet.value("V_mod", title, scale * most, "kN", STATICS))
    return BaseShear(period, static, analysed, bounded, sheet.finish())


def first_modes(export: Export) -> list[Any]:
    return [mode for mode in export.modes if mode.case == export.modes[0].case]


def spectral_cases(export: Export) -> set[str]:
    tables = (export.forces, export.reactions, export.drifts, export.story_forces)
    kinds = {(row.case, row.case_type): row for table in tables for row in table}
    return {row.case for row in kinds.values() if is_spectral(row)}


def _may_be_spectral(export: Export) -> set[str]:
    """A spectrum inside a combination, or in an old export with no case types, shows only by its lack of sign."""
    tables = (export.forces, export.reactions, export.drifts, export.story_forces)
    kinds = {(row.case, row.case_type, row.step): row for table in tables for row in table}
    return {row.case for row in kinds.values() if is_unsigned(row) and "static" not in row.case_type.lower()}


def check_seismic(given: ExternalInput, export: Export) -> Seismic:
    structure, cases, sheet = given.estructura, given.casos, Worksheet("Sismo")
    spectrum, system = elastic_spectrum(given.sitio), systems()[structure.sistema]
    reduction = Reduction(
        given.sitio.write_importance(sheet),
        sheet.value("R", system.description, system.r, "", system.reference),
        sheet.value("phi_P", "Regularidad en planta", structure.phi_p, "", GIVEN),
        sheet.value("phi_E", "Regularidad en elevación", structure.phi_e, "", GIVEN),
    )
    scale = 1.0
    if cases.Ex and cases.sismo_reducido:
        sheet.value("f_E", "Los casos sísmicos ya están reducidos: no se dividen otra vez por R", scale, "", GIVEN)
    elif cases.Ex:
        scale = sheet.step(outside_model.REDUCTION, **reduction.arguments)

    dead, modes = _dead_weight(given, export), first_modes(export)
    if structure.peso_sismico and structure.peso_sismico < (dead or 0) / 2:
        total = reader_text(dead or 0, "kN", given.reader_system)
        cause = f"no llega a la mitad de la carga muerta de las tablas, {total}; corríjalo, o bórrelo para usar esta"
        raise InputError.at("estructura.peso_sismico", cause)
    weight, height = structure.peso_sismico or dead, structure.altura or sum(row.height for row in export.stories)
    _refuse_unjudged_shear(given, export, weight, height)
    shears: tuple[BaseShear, ...] = ()
    if cases.Ex and weight and height:
        shears = tuple(_check_shear(given, export, n, (spectrum, reduction, scale), (weight, height)) for n in (0, 1))
    found, ratios = storeys.check_storeys(given, export, system, scale), storeys.torsion_ratios(given, export)
    unknown = Worksheet("Efecto P-Δ")
    factor, magnifier = (1.0, 1.0) if found else storeys.unknown_stability(unknown, given)
    along_x, along_y = (max((s.second_order for s in found if s.axis == n), default=factor) for n in (0, 1))
    return Seismic(
        spectrum,
        system,
        reduction,
        scale,
        sheet.finish(),
        modes,
        _modal_mass(modes, bool(_may_be_spectral(export) & set(cases.seismic))),
        dead,
        shears,
        found,
        ratios,
        storeys.check_torsion(given, ratios),
        unknown.finish(),
        (along_x, along_y),
        max((each.magnifier for each in found), default=magnifier),
    )
