"""Whether the steel that was designed has room: tie columns beside each other, and laps within their storey."""

from collections.abc import Iterator, Sequence

from constru_nb.building.masonry.cells import Cell, centred_cover, grouted_lap
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.ties import TieColumn
from constru_nb.calc.check import Rule
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import detailing, joints

COLUMNS_APART = Rule(
    "columnas_montadas",
    "Columnas de confinamiento que no se montan",
    ("s_min", "s"),
    "m",
    CRITERION,
    "mueva el vano, o el del piso de arriba, hasta que su borde llegue a la otra columna o deje sitio para las dos",
    detailing=True,
)
LAP_FITS = Rule(
    "traslape_muro",
    "Traslape dentro de la altura del muro",
    ("l_e", "h_libre"),
    "m",
    CRITERION,
    "use un muro más grueso, más muros o materiales más resistentes",
    detailing=True,
)


def check_room(
    house: MasonryHouseInput, columns: Sequence[Sequence[TieColumn]], cells: Sequence[Cell]
) -> Iterator[Calculation]:
    masonry = house.materiales.masonry
    for storey, plan in enumerate(house.plans):
        clear = plan.height - house.beam_depth(storey)
        for column in columns[storey]:
            sheet = Worksheet(column.name)
            others = (each for each in columns[storey] if each is not column)
            gaps = ((*_apart(column, each), each.name) for each in others)
            needed, found, name = min(gaps, key=lambda gap: round(gap[1] - gap[0], 6))
            sheet.check(COLUMNS_APART, needed, found, f"junto a {name}")
            if storey:
                stack = [each for level in columns for each in level if each.point == column.point]
                size = max(each.steel.bars.diameter for each in stack if each.steel)
                # As crowded bars, which is never shorter than the schedule's lap.
                bond = {"psi_t": 1, "k_d": joints.bond_coefficient(size, well_spaced=False)}
                length = sheet.step(joints.STRAIGHT_LENGTH, f_y=masonry.f_y, f_c=masonry.f_c, d_b=size / 1000, **bond)
                sheet.check(LAP_FITS, sheet.step(detailing.LAP, l_d=length), clear, f"Ø{size}")
            yield sheet.finish()
        for wall in plan.walls:
            if sizes := [each.below or each.diameter for each in cells if each.wall is wall]:
                sheet, size = Worksheet(wall.label), max(sizes)
                sheet.check(LAP_FITS, grouted_lap(sheet, masonry, size, centred_cover(wall, size)), clear, f"Ø{size}")
                yield sheet.finish()


def _apart(first: TieColumn, second: TieColumn) -> tuple[float, float]:
    """The distance that their centres need and the one that they have, along the axis that parts them best."""
    pairs = (
        ((first.sides[axis] + second.sides[axis]) / 2, round(abs(first.point[axis] - second.point[axis]), 6))
        for axis in (0, 1)
    )
    return max(pairs, key=lambda pair: pair[1] - pair[0])
