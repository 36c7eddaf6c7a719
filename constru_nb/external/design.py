"""From the input of `modelo_externo` and its tables to a result."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from constru_nb.calc.quantity import Quantity
from constru_nb.calc.result import Result
from constru_nb.calc.worksheet import Calculation
from constru_nb.external import scope
from constru_nb.external.completeness import check_completeness
from constru_nb.external.effects import Loads
from constru_nb.external.footings import Support, design_pad, support
from constru_nb.external.frames import OFFSET, Beam, Setting, design_beam, design_one_column
from constru_nb.external.input import BAND_SYSTEMS, BEAM, COLUMN, SUPPORT, ExternalInput
from constru_nb.external.members import NO_SOIL, PLURALS, Member, Omissions, OutOfScope, find_members
from constru_nb.external.plausibility import refuse_misplaced
from constru_nb.external.seismic import Seismic, check_seismic
from constru_nb.external.tables import read_copy
from constru_nb.inputs.etabs import Export
from constru_nb.inputs.linked import Linked
from constru_nb.sheets.column.design import ColumnDesign
from constru_nb.sheets.footing.design import FootingDesign
from constru_nb.sheets.footing.soil import Ground
from constru_nb.sheets.frame_rules import BAND_SYSTEM, SPECIAL, frame_rules
from constru_nb.sheets.materials import material_properties

Designed = TypeVar("Designed")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ExternalResult(Result):
    given: ExternalInput
    export: Export
    materials: Calculation
    seismic: Seismic
    combinations: Sequence[str]
    beams: tuple[Beam, ...]
    columns: tuple[ColumnDesign, ...]
    supports: tuple[Support, ...]
    footings: tuple[FootingDesign, ...]
    omissions: Omissions
    completeness: tuple[Calculation, ...]


def _stations_are_at_faces(given: ExternalInput, members: Sequence[Member]) -> bool:
    if given.estructura.estaciones:
        return given.estructura.estaciones == "caras"
    return any(min(row.station for row in each.rows) >= OFFSET for each in members if each.kind == BEAM)


def design_external(given: ExternalInput, linked: Linked) -> ExternalResult:
    export, omissions, site = read_copy(given, linked), Omissions(), given.sitio
    members, sized = find_members(given, export, omissions)
    refuse_misplaced(given.casos, members)
    seismic = check_seismic(given, export)
    materials, material_work, material_notices = material_properties(given.materiales)
    setting = Setting(
        materials,
        frame_rules(BAND_SYSTEM, 0, 0, 0, 0) if given.estructura.sistema in BAND_SYSTEMS else SPECIAL,
        _stations_are_at_faces(given, members),
        given.estructura.estaciones,
        {row.name: row.height for row in export.stories},
        given.sections(COLUMN) or given.sections(SUPPORT),
        given.sections(BEAM),
        seismic.second_order,
        seismic.sway_magnifier,
    )
    combinations: dict[str, None] = {}

    def each_of(chosen: Sequence[Member], kind: str, design: Callable[[Member, Loads], Designed]) -> list[Designed]:
        if not (alike := [each for each in chosen if each.kind == kind]):
            return []
        loads = Loads(given.casos, [row for each in alike for row in each.rows], PLURALS[kind], seismic.scale)
        combinations.update(dict.fromkeys(loads.strength.names))
        designs = []
        for member in alike:
            try:
                designs.append(design(member, loads))
            except OutOfScope as reason:
                omissions.add(member, str(reason))
        return designs

    beams = each_of(sized, BEAM, lambda member, loads: design_beam(member, loads, setting))
    columns = each_of(sized, COLUMN, lambda member, loads: design_one_column(member, loads, setting))
    supports = each_of(members, SUPPORT, lambda member, loads: support(member, loads, seismic.second_order))
    footings, thickest = [], max((each.section.diameter for each in columns), default=None)
    for each in (each for each in supports if each.member in sized):
        if site.q_admisible:
            ground = Ground(site.q_admisible, site.q_admisible_sismo or site.q_admisible, site.desplante)
            footings.append(design_pad(each, supports, materials, ground, thickest))
        else:
            omissions.add(each.member, NO_SOIL)

    designed = [each.design.calculation for each in beams] + [each.calculation for each in columns]
    designed += [each.calculation for each in footings]
    # With no member, a verdict on the materials alone would read as one on the structure.
    calculations = (*([material_work] if designed else []), *seismic.calculations, *designed)
    done = scope.Done(given, export, seismic, setting, beams, columns, supports, footings, omissions)
    completeness = tuple(check_completeness(done))
    if not any(each.checks for each in calculations):
        completeness = ()
    return ExternalResult(
        template="modelo_externo",
        system=given.reader_system,
        values=_values(seismic, supports),
        texts={"suelo": seismic.spectrum.soil, "casos_sin_usar": scope.unused_cases(given, export)},
        checks=tuple(check for each in (*completeness, *calculations) for check in each.checks),
        notices=(*scope.notices(done), *material_notices),
        assumptions=tuple(scope.assumptions(done)),
        unchecked=tuple(scope.unchecked(done)),
        given=given,
        export=export,
        materials=material_work,
        seismic=seismic,
        combinations=tuple(combinations),
        beams=tuple(beams),
        columns=tuple(columns),
        supports=tuple(supports),
        footings=tuple(footings),
        omissions=omissions,
        completeness=completeness,
    )


def _values(seismic: Seismic, supports: Sequence[Support]) -> dict[str, Quantity]:
    values: dict[str, tuple[Any, str]] = {
        "I": (seismic.reduction.importance, ""),
        "R": (seismic.reduction.r, ""),
        "factor_sismo": (seismic.scale, ""),
    }
    if supports:
        values["apoyos"] = (len(supports), "")
        for load in supports[0].vertical:
            values[f"reaccion_{load}"] = (sum(each.vertical[load] for each in supports), "kN")
    if seismic.modes:
        values["periodos"] = ([mode.period for mode in seismic.modes], "s")
    for axis, shear in zip("xy", seismic.shears, strict=False):
        values[f"V{axis}"] = (shear.static, "kN")
        if shear.analysed:
            values[f"V_modelo_{axis}"] = (min(shear.analysed.values()), "kN")
    for number, axis in enumerate("xy"):
        if storeys := [each for each in seismic.storeys if each.axis == number]:
            values[f"deriva_{axis}"] = ([each.inelastic for each in storeys], "")
            if all(each.index is not None for each in storeys):
                values[f"Q_{axis}"] = ([each.index for each in storeys], "")
    return {name: Quantity.from_si(*value) for name, value in values.items()}
