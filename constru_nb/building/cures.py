"""For pre-sizing: which of a storey's sizes may cure each failed check."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from constru_nb.building import ring_beams
from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.building.layout import members_of
from constru_nb.building.model import Model
from constru_nb.building.sizes import Kind
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.worksheet import Calculation
from constru_nb.codes.aci318 import band_beams, beam_seats, beams, deflection, joints
from constru_nb.codes.aci318.slabs import AMPLE_BEAM_STIFFNESS, STIFF_BEAMS
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.sheets.frame_rules import BAND_SYSTEM

STIFFENERS: tuple[Kind, ...] = ("peralte", "columna", "ancho")
_NEEDS_WIDTH = (beams.BARS_FIT, beams.STIRRUP_LEGS, hm.BEAM_LATERAL_SUPPORT, hm.BEAM_LEAST_STEEL, ring_beams.BIAXIAL)
_DEEPEST_OVER_WIDTH = 2.0
_WIDEST_BAND = 1.6  # times its depth


class Failure(NamedTuple):
    """A failed check, and the sizes of its storey that may cure it, likeliest first.

    `given` is the key of a section that pre-sizing never changes, if that is what fails.
    """

    check: Check
    storey: int
    cures: tuple[Kind, ...]
    given: str = ""


def flexible_supports(result: BuildingResult) -> Iterator[Failure]:
    """Beams that would pass with a notice. An automatic design should not need one, except on band beams."""
    if result.model.building.estructura.sistema == BAND_SYSTEM:
        return
    for index, floor in enumerate(result.slabs):
        for check in (check for panel in floor.calculations for check in _only(panel, STIFF_BEAMS)):
            if not (ample := replace(check, demand=AMPLE_BEAM_STIFFNESS)).passes:
                yield Failure(ample, index, _beam_cures(result.model, index))


def failures_of(result: BuildingResult) -> Iterator[Failure]:
    """Every failed check. Those of materials, footings and scope have no cure here."""
    model, grid, given = result.model, result.model.grid, _given_sections(result.model)
    found: dict[int, Failure] = {}

    def note(checks: tuple[Check, ...], storey: int, *cures: Kind, member: int = -1) -> None:
        for check in (check for check in checks if not check.passes):
            needs_width = "ancho" in cures and any(check.id == rule.id for rule in _NEEDS_WIDTH)
            first: tuple[Kind, ...] = ("ancho",) if needs_width else ()
            kinds = () if member in given else (*first, *cures)
            found[id(check)] = Failure(check, max(storey, 0), kinds, given.get(member, ""))

    note(result.checks, 0)
    for index, floor in enumerate(result.slabs):
        for panel in floor.calculations:
            note(panel.checks, index, "losa", "peralte")
            note(_only(panel, STIFF_BEAMS), index, *_beam_cures(model, index))
        for direction in result.seismic.directions:
            note(direction.storeys[index].calculation.checks, index, *STIFFENERS)
    for strength in result.housing.strengths if result.housing else ():
        note(strength.calculation.checks, strength.storey, "peralte", "columna")
    for line in result.lines.values():
        for shape, span in zip(line.geometry, line.spans, strict=True):
            index, beam = line.storey, int(grid.beams_along(line.storey, line.axis)[line.line, shape.bays.start])
            note(span.calculation.checks, index, *_beam_cures(model, index), "columna", member=beam)
            note(_only(span.calculation, deflection.DEPTH), index, "peralte", member=beam)
            note(_only(span.calculation, hm.BEAM_SPAN), index)
            note(_only(span.calculation, beam_seats.HOOKS), index, "ancho")
            note(_only(span.calculation, beam_seats.DEPTH), index, "peralte")
    for stack in result.stacks:
        for index, column in stack.columns.items():
            own = grid.column(max(index, 0), stack.place)  # a stub has the section of its column
            note(column.calculation.checks, index, "columna", member=own)
            for joint in stack.joints[index]:
                note(joint.checks, index, "columna", "peralte", member=own)
                note(_only(joint, joints.BEAM_STEEL_YIELDS), index, *_beam_cures(model, index))
                note(tuple(each for each in joint.checks if each.rule == band_beams.OUTER_HOOKS), index, "ancho")
                if index + 1 not in stack.columns or grid.column(index + 1, stack.place) not in given:
                    note(_only(joint, joints.COLUMN_CONTINUITY), index, member=own)
    yield from found.values()


def _given_sections(model: Model) -> dict[int, str]:
    """The input key, by member."""
    given = {member: "estructura.cadenas" for *_, member in model.grid.each_beam(BELOW_GROUND)}
    for index, storey in enumerate(model.building.pisos):
        for number, own in enumerate(storey.secciones, 1):
            key = f"pisos[{index + 1}].secciones[{number}]"
            given |= dict.fromkeys(members_of(model.grid, index, own.elemento), key)
    return given


def _beam_cures(model: Model, index: int) -> tuple[Kind, ...]:
    width, depth = model.building.pisos[max(index, 0)].vigas
    is_narrow = depth >= _DEEPEST_OVER_WIDTH * width - 1e-9
    if model.building.estructura.sistema == BAND_SYSTEM:
        is_narrow = width < _WIDEST_BAND * depth - 1e-9
    return ("ancho", "peralte") if is_narrow else ("peralte", "ancho")


def _only(calculation: Calculation, rule: Rule) -> tuple[Check, ...]:
    return tuple(check for check in calculation.checks if check.id == rule.id)
