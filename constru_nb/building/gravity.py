"""Load take-down: area loads, their 45° share on each beam, and each floor's mass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from constru_nb.building.grid import Grid
from constru_nb.building.input import BuildingInput, Storey
from constru_nb.building.reactive import live_fraction, nec_fraction
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.mechanics.arrays import Floats
from constru_nb.mechanics.member import SpanLoads
from constru_nb.sheets import slab
from constru_nb.sheets.live_reduction import has_hail
from constru_nb.sheets.site import GIVEN

CASES = ("D", "L", "Lr", "S")

_formula = partial(
    Formula,
    reference=STATICS,
    units={
        "w_D": ("kN/m2", "carga muerta sobre la losa, con su peso propio"),
        "w_L": ("kN/m2", "carga viva"),
        "w_losa": ("kN/m2", "peso propio de la losa"),
        "w_acab": ("kN/m2", "peso de los acabados"),
        "w_par": ("kN/m2", "peso de las paredes, repartido"),
        "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
        "b": ("m", "ancho de la sección o de su cara comprimida"),
        "h": ("m", "altura o espesor de la sección"),
        "L_total": ("m", "longitud sumada de los elementos del piso"),
        "A": ("m2", "área de la losa"),
        "W_el": ("kN", "peso de las vigas o las columnas de un piso"),
        "W_v": ("kN", "peso de las vigas del piso"),
        "W_c": ("kN", "peso de las columnas del piso"),
        "W_c_sup": ("kN", "peso de las columnas del piso superior"),
        "x_L": ("", "fracción de la carga viva que entra en el peso sísmico"),
        "w_dado": ("kN", "peso sísmico que se indicó"),
        "x_mas": ("", "fracción de la carga viva por encima de la de la norma"),
        "w_x": ("kN", "peso del piso x"),
    },
)
DEAD_LOAD = _formula("w_D = w_losa + w_acab + w_par", title="Carga muerta sobre la losa")
MEMBER_WEIGHT = _formula("W_el = gamma_h * b * h * L_total", title="Peso propio", reference=cg.UNIT_WEIGHTS)
FLOOR_WEIGHT = _formula(
    "w_x = (w_D + x_L * w_L) * A + W_v + (W_c + W_c_sup) / 2",
    title="Peso sísmico del piso",
    reference=ds.TOTAL_WEIGHT.reference,
)
WEIGHT_WITH_MORE_LIVE = _formula("w_x = w_dado + x_mas * w_L * A", title="Peso sísmico dado, con más carga viva")


@dataclass(frozen=True)
class FloorLoads:
    slab_weight: float
    area_loads: Mapping[str, float]
    totals: Mapping[str, float]  # with the storey's beams and columns
    computed_weight: float
    weight: float
    centre: tuple[float, float]
    polar_mass: float
    calculation: Calculation

    @property
    def mass(self) -> float:
        return self.weight / GRAVITY


def _line_weight(sides: Sequence[float]) -> float:
    return cg.REINFORCED_CONCRETE * sides[0] * sides[1]


def floor_loads(building: BuildingInput, grid: Grid, index: int) -> FloorLoads:
    storey, above = building.pisos[index], building.pisos[index + 1 : index + 2]
    sheet = Worksheet(f"Piso {index + 1}")
    slab_weight = slab.own_weight(sheet, storey.losa)
    dead = sheet.step(DEAD_LOAD, w_losa=slab_weight, w_acab=storey.acabados, w_par=storey.paredes)
    use = storey.use
    source = GIVEN if storey.carga_viva else cg.LIVE_LOADS
    live = sheet.value(
        f"w_{use.load_case}", f"Carga viva ({use.description.lower()})", storey.live_load, "kN/m2", source
    )
    area_loads = dict.fromkeys(CASES, 0.0) | {"D": dead, use.load_case: live}
    if not above and has_hail(building.sitio.altitud):
        area_loads["S"] = building.cargas.hail_load(sheet, slope=0)

    def weigh(symbol: str, note: str, sides: Sequence[float], length: float) -> float:
        return sheet.step(
            MEMBER_WEIGHT, symbol, note, gamma_h=cg.REINFORCED_CONCRETE, b=sides[0], h=sides[1], L_total=length
        )

    count = grid.columns[0].size
    beams = weigh("W_v", "vigas", storey.vigas, sum(grid.size[axis] * len(grid.lines(axis)) for axis in (0, 1)))
    columns = weigh("W_c", "columnas", storey.columnas, count * storey.altura)
    columns_above = sum(_line_weight(upper.columnas) * count * upper.altura for upper in above)
    share, origin, source = live_fraction(building, storey)
    if share or building.cargas.adds_live_weight:
        sheet.value("x_L", f"Fracción viva del peso sísmico ({origin})", share, "", source)
    computed = sheet.step(
        FLOOR_WEIGHT,
        f"w_{index + 1}",
        w_D=dead,
        x_L=share,
        w_L=live,
        A=grid.area,
        W_v=beams,
        W_c=columns,
        W_c_sup=columns_above,
    )
    if storey.peso_sismico is None:
        weight = computed
        centre, polar = _mass_distribution(
            grid, storey, (dead + share * live) * grid.area, (columns + columns_above) / 2
        )
    else:
        weight = sheet.value(f"w_{index + 1}", "Peso sísmico que se indicó", storey.peso_sismico, "kN", GIVEN)
        if extra := share - nec_fraction(storey):
            weight = sheet.step(
                WEIGHT_WITH_MORE_LIVE, f"w_{index + 1}", w_dado=weight, x_mas=extra, w_L=live, A=grid.area
            )
        centre, polar = (grid.size[0] / 2, grid.size[1] / 2), weight * (grid.size[0] ** 2 + grid.size[1] ** 2) / 12
    totals = {case: load * grid.area + (beams + columns) * (case == "D") for case, load in area_loads.items()}
    return FloorLoads(slab_weight, area_loads, totals, computed, weight, centre, polar / GRAVITY, sheet.finish())


def _mass_distribution(grid: Grid, storey: Storey, on_slab: float, columns: float) -> tuple[tuple[float, float], float]:
    """The centre of the floor's weight, and its polar moment about that centre."""
    (size_x, size_y), (xs, ys), per_length = grid.size, grid.coordinates, _line_weight(storey.vigas)
    # Weight, centre x, centre y, and the squared radius of gyration of each part about its own centre.
    parts = np.array(
        [
            (on_slab, size_x / 2, size_y / 2, (size_x**2 + size_y**2) / 12),
            *((per_length * size_x, size_x / 2, y, size_x**2 / 12) for y in ys),
            *((per_length * size_y, x, size_y / 2, size_y**2 / 12) for x in xs),
            *((columns / (len(xs) * len(ys)), x, y, 0) for x in xs for y in ys),
        ]
    )
    weights, centres = parts[:, 0], parts[:, 1:3]
    centre = weights @ centres / weights.sum()
    polar = weights @ (((centres - centre) ** 2).sum(axis=1) + parts[:, 3])
    return (float(centre[0]), float(centre[1])), float(polar)


def span_loads(
    building: BuildingInput, grid: Grid, floors: Sequence[FloorLoads], case: str, panels: np.ndarray | None = None
) -> SpanLoads:
    """`panels` [storey, i, j] says which are loaded, if not all."""
    rows: list[tuple[int, float, float, float, float]] = []
    for index, (storey, floor) in enumerate(zip(building.pisos, floors, strict=True)):
        if case == "D":
            weight = _line_weight(storey.columnas)
            rows += [(member, 0, storey.altura, weight, weight) for member in grid.columns[index].ravel()]
        for axis in (0, 1):
            for (line, bay), member in np.ndenumerate(grid.beams[axis][index]):
                length = grid.spans[axis][bay]
                if case == "D":
                    rows.append((int(member), 0, length, _line_weight(storey.vigas), _line_weight(storey.vigas)))
                for beside in (line - 1, line) if floor.area_loads[case] else ():
                    panel = (index, beside, bay) if axis else (index, bay, beside)
                    if 0 <= beside < len(grid.spans[1 - axis]) and (panels is None or panels[panel]):
                        ramp = min(length, grid.spans[1 - axis][beside]) / 2
                        rows += _trapezoid(int(member), length, ramp, floor.area_loads[case])
    return SpanLoads.of(rows)


def _trapezoid(
    member: int, length: float, ramp: float, area_load: float
) -> list[tuple[int, float, float, float, float]]:
    peak = area_load * ramp
    return [
        (member, 0, ramp, 0, peak),
        (member, ramp, length - ramp, peak, peak),
        (member, length - ramp, length, peak, 0),
    ]


def storey_totals(floors: Sequence[FloorLoads], factors: Mapping[str, float]) -> Floats:
    return np.array([sum(factor * floor.totals[case] for case, factor in factors.items()) for floor in floors])
