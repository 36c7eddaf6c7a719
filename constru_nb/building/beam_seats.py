"""The crossings of a span that have no column: which beam it ends in, and which beams hang from it."""

from collections.abc import Iterator

import numpy as np

from constru_nb.building.grid import ABSENT, oriented, place_name
from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.building.shed_torsion import SHEAR_SHARE, released_couples
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.beam.bars import Demand
from constru_nb.sheets.beam.seats import Hung, Seat

_Key = tuple[int, int, int]
_NEGLIGIBLE = 100.0  # newtons


def _crossed(model: Model, key: _Key, bays: range) -> Iterator[tuple[int, str, list[Sides]]]:
    """Each with its name, and the section of the crossing beam on each side that has one."""
    (storey, axis, line), grid = key, model.grid
    for crossing in range(bays.start, bays.stop + 1):
        place = oriented(axis, crossing, line)
        beside = grid.beams_along(storey, 1 - axis)[crossing, max(line - 1, 0) : line + 1]
        if grid.column(storey, place) == ABSENT and (members := [each for each in beside if each != ABSENT]):
            yield crossing, place_name(place), [Sides(*model.layout.sections[each]) for each in members]


def seats(model: Model, key: _Key, bays: range, shears: Floats | None = None) -> list[Seat]:
    """`shears`, [combination, station], tell whether each end ever presses down."""
    ends = {bays.start: True, bays.stop: True}
    if shears is not None:
        ends = {bays.start: shears[:, 0].max() > _NEGLIGIBLE, bays.stop: -shears[:, -1].min() > _NEGLIGIBLE}
    return [
        Seat(name, Sides(*map(min, zip(*met, strict=True))), len(met) == 2, bool(ends[crossing]))
        for crossing, name, met in _crossed(model, key, bays)
        if crossing in ends
    ]


def hung_loads(model: Model, cases: LoadCases, key: _Key, bays: range, positions: Floats, shears: Floats) -> list[Hung]:
    """A crossing beam that presses down makes the shear drop. `shears` is [combination, station], at `positions`."""
    (storey, axis, line), grid, found = key, model.grid, []
    for crossing, name, met in _crossed(model, key, bays):
        padded = np.pad(shears, ((0, 0), (1, 1)))
        at = float(grid.coordinates[axis][crossing])
        after = int(np.searchsorted(positions, at))
        drops = padded[:, after] - padded[:, after + 1]
        if drops.max() > _NEGLIGIBLE:
            other = next(
                each for each in grid.beam_spans(storey, 1 - axis, crossing) if each.start <= line <= each.stop
            )
            released = sum(couple for _, couple in released_couples(model, cases, (storey, 1 - axis, crossing), other))
            added = SHEAR_SHARE * released / sum(grid.spans[1 - axis][other.start : other.stop])
            reaction = Demand(float(drops.max() + added), cases.strength.names[int(drops.round(3).argmax())])
            found.append(Hung(name, at - float(positions[0]), max(each.first for each in met), reaction))
    return found
