"""Where the live load stands, and how much of it each member takes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from constru_nb.building.grid import Grid
from constru_nb.building.input import BuildingInput, Storey
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets import live_reduction as rules

LIVE_CASES = ("L", "Lr")


def patterns(grid: Grid) -> list[tuple[str, np.ndarray]]:
    """Loaded panels [storey, i, j]: alternate spans for sagging, adjacent pairs for hogging, and a chessboard."""
    storey, *bays = np.indices((len(grid.heights), *map(len, grid.spans)))
    candidates = [("en damero", (storey + sum(bays)) % 2 == start) for start in range(2)]
    for name, bay in zip("XY", bays, strict=True):
        candidates += [(f"en vanos alternos de {name}", (storey + bay) % 2 == start) for start in range(2)]
        candidates += [(f"en vanos contiguos de {name}", bay % 3 != gap) for gap in range(3)]
    distinct = {mask.tobytes(): (name, mask) for name, mask in candidates if mask.any() and not mask.all()}
    return list(distinct.values())


@dataclass(frozen=True)
class Reductions:
    """The share of each live case that each member takes, and the work on those that it reduces most."""

    shares: Mapping[str, Floats]
    worked: tuple[Calculation, ...]


def reductions(building: BuildingInput, grid: Grid) -> Reductions:
    shares = {case: np.ones(len(grid.members)) for case in LIVE_CASES}
    lowest: dict[tuple[str, str], tuple[float, Calculation]] = {}
    for member, name, kind, area, carried in _members(building, grid) if building.cargas.reducir_carga_viva else ():
        for case in LIVE_CASES:
            floors = [storey for storey in carried if storey.use.load_case == case]
            # A column under several uses takes the share of the one that allows least reduction.
            trials = [
                _share(building, each, name, kind, area, len(floors))
                for each in {(s.uso, s.live_load): s for s in floors}.values()
            ]
            if trials:
                share, work = max(trials, key=lambda trial: trial[0])
                shares[case][member] = share
                if round(share, 9) < lowest.get((case, name[0]), (1, None))[0]:
                    lowest[case, name[0]] = (round(share, 9), work)
    return Reductions(shares, tuple(work for _, work in lowest.values()))


def _share(
    building: BuildingInput, storey: Storey, name: str, kind: str, area: float, floors: int
) -> tuple[float, Calculation]:
    sheet, use, load = Worksheet(name), storey.use, storey.live_load
    total = sheet.value("A_T", f"Área tributaria de {floors} piso{'s' * (floors > 1)}", area * floors, "m2", GEOMETRY)
    if storey is building.pisos[-1] and rules.is_andean(building.sitio.altitud, building.sitio.located_region):
        reduced = load
    elif rules.is_ordinary_roof(use, load):
        reduced = rules.reduced_roof_load(sheet, load, total, 0)[2]
    elif use.is_roof and floors == 1:
        reduced = rules.reduced_special_roof_load(sheet, use, load, kind, total, 0)
    else:
        reduced = rules.reduced_live_load(sheet, use, load, kind, total, floors)
    return reduced / load, sheet.finish()


def _members(building: BuildingInput, grid: Grid) -> Iterator[tuple[int, str, str, float, tuple[Storey, ...]]]:
    """Number, name, row of Tabla 2, tributary area on one floor, and the storeys carried."""
    for index in range(len(building.pisos)):
        for axis in (0, 1):
            for (line, bay), member in np.ndenumerate(grid.beams[axis][index]):
                length, sides = grid.spans[axis][bay], grid.bays_beside(1 - axis, line)
                area = sum(ramp * (length - ramp) for ramp in (min(length, side) / 2 for side in sides))
                kind = "viga_interior" if len(sides) == 2 else "viga_borde"
                yield int(member), grid.beam_name(index, axis, line, bay), kind, area, building.pisos[index : index + 1]
        for place in grid.places():
            along_x, along_y = (grid.bays_beside(axis, place[axis]) for axis in (0, 1))
            kind = "columna_interior" if len(along_x) == len(along_y) == 2 else "columna_exterior"
            name = f"C{index + 1}-{grid.place_name(place)}"
            yield int(grid.columns[index, *place]), name, kind, sum(along_x) * sum(along_y) / 4, building.pisos[index:]
