"""Where the live load stands, and how much of it each member takes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from constru_nb.building.grid import oriented, place_name
from constru_nb.building.input import BuildingInput
from constru_nb.building.layout import Layout
from constru_nb.building.storey_input import Storey
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets import live_reduction as rules

LIVE_CASES = ("L", "Lr")


def patterns(layout: Layout) -> list[tuple[str, np.ndarray]]:
    """Loaded panels [storey, i, j]: alternate spans for sagging, adjacent pairs for hogging, and a chessboard."""
    storey, *bays = np.indices(layout.grid.has_panel.shape)
    candidates = [("en damero", (storey + sum(bays)) % 2 == start) for start in range(2)]
    for name, bay in zip("XY", bays, strict=True):
        candidates += [(f"en vanos alternos de {name}", (storey + bay) % 2 == start) for start in range(2)]
        candidates += [(f"en vanos contiguos de {name}", bay % 3 != gap) for gap in range(3)]
    distinct = {mask.tobytes(): (name, mask) for name, mask in candidates if mask.any() and not mask.all()}
    # A cantilever is loaded when the panel behind it is not.
    apart = [("solo en los volados", storey < 0), ("fuera de los volados", storey >= 0)]
    return [*distinct.values(), *(apart if any(plan.overhangs for plan in layout.plans) else ())]


@dataclass(frozen=True)
class Reductions:
    """The share of each live case that each member takes, and the work on those that it reduces most."""

    shares: Mapping[str, Floats]
    worked: tuple[Calculation, ...]


def reductions(building: BuildingInput, layout: Layout) -> Reductions:
    shares = {case: np.ones(len(layout.grid.members)) for case in LIVE_CASES}
    lowest: dict[tuple[str, str], tuple[float, Calculation]] = {}
    for member, name, kind, carried in _members(building, layout) if building.cargas.reducir_carga_viva else ():
        for case in LIVE_CASES:
            floors = [(storey, area) for storey, area in carried if storey.use.load_case == case and area]
            # A column under several uses takes the share of the one that allows least reduction.
            trials = [
                _share(building, each, name, kind, sum(area for _, area in floors), len(floors))
                for each in {(s.uso, s.live_load): s for s, _ in floors}.values()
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
    total = sheet.value("A_T", f"Área tributaria de {floors} piso{'s' * (floors > 1)}", area, "m2", GEOMETRY)
    if storey is building.pisos[-1] and rules.is_andean(building.sitio.altitud, building.sitio.located_region):
        reduced = load
    elif rules.is_ordinary_roof(use, load):
        reduced = rules.reduced_roof_load(sheet, load, total, 0)[2]
    elif use.is_roof and floors == 1:
        reduced = rules.reduced_special_roof_load(sheet, use, load, kind, total, 0)
    else:
        reduced = rules.reduced_live_load(sheet, use, load, kind, total, floors)
    return reduced / load, sheet.finish()


def _members(building: BuildingInput, layout: Layout) -> Iterator[tuple[int, str, str, list[tuple[Storey, float]]]]:
    """Number, name, row of Tabla 2, and each storey carried with its tributary area.

    Only whole panels count, so an irregular floor is reduced less than it could be.
    """
    grid = layout.grid
    whole = [set(grid.panels(index)) - set(plan.voids) for index, plan in enumerate(layout.plans)]
    hung = [{(e.edge.axis, e.edge.line, e.edge.bay) for e in plan.overhangs} for plan in layout.plans]
    for index, storey in enumerate(building.pisos):
        for axis, line, bay, member in grid.each_beam(index):
            length = grid.spans[axis][bay]
            sides = [grid.spans[1 - axis][n] for n in (line - 1, line) if oriented(axis, bay, n) in whole[index]]
            area = sum(ramp * (length - ramp) for ramp in (min(length, side) / 2 for side in sides))
            kind = "viga_interior" if len(sides) == 2 else "viga_borde"
            kind = "viga_borde_volado" if (axis, line, bay) in hung[index] else kind
            yield member, grid.beam_name(index, axis, line, bay), kind, [(storey, area)]
        for i, j in grid.places(index):
            around = {(a, b) for a in (i - 1, i) for b in (j - 1, j)}
            areas = [sum(grid.spans[0][a] * grid.spans[1][b] for a, b in around & each) / 4 for each in whole[index:]]
            kind = "columna_interior" if around <= whole[index] else "columna_exterior"
            beams = {(0, j, i - 1), (0, j, i), (1, i, j - 1), (1, i, j)}
            if touching := len({beam[0] for each in hung[index:] for beam in beams & each}):
                kind = (
                    "columna_borde_volado"
                    if touching == 1 and len(around & whole[index]) > 1
                    else "columna_esquinera_volado"
                )
            carried = list(zip(building.pisos[index:], areas, strict=True))
            yield grid.column(index, (i, j)), f"C{index + 1}-{place_name((i, j))}", kind, carried
