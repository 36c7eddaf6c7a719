"""Where the parts of a masonry house lie, and the lengths that its bars need. Z is zero at the ground floor."""

from collections.abc import Callable
from functools import cached_property

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.building.masonry.lintels import least_beam
from constru_nb.building.masonry.plan import Line, Opening, Wall
from constru_nb.building.masonry.ties import TieColumn
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.codes.nec_hm import materials as hm
from constru_nb.detailing import bending
from constru_nb.mechanics.intervals import Interval
from constru_nb.sheets.anchorage import Anchorage
from constru_nb.sheets.bars import round_up
from constru_nb.sheets.masonry.steel import Tie
from constru_nb.sheets.materials import Materials

_BLOCK, _BRICK = (0.40, 0.20), (0.29, 0.09)


def wall_name(wall: Wall, letter: str = "M") -> str:
    return f"{letter}{wall.storey + 1}-{wall.name}"


def column_reach(column: TieColumn, axis: int) -> Interval:
    return column.point[axis] - column.sides[axis] / 2, column.point[axis] + column.sides[axis] / 2


class House:
    def __init__(self, result: MasonryHouseResult) -> None:
        self.result, self.plans, self.masonry = result, result.plans, result.house.materiales.masonry
        self.walls = [wall for plan in self.plans for wall in plan.walls]
        self.footings = {each.wall: each for each in result.footings}
        self.is_confined, self.cover = result.house.is_confined, self.masonry.cover
        self.bottom = -result.house.sitio.desplante
        self.hook_level = self.bottom + SOIL_COVER
        self._failed = {each.element for each in result.checks if not each.passes}
        f_c, f_y = self.masonry.f_c, self.masonry.f_y
        self.concrete = Materials(f_c, f_y, self.cover, hm.MODULUS.si(f_c=f_c), hm.BLOCK_DEPTH_RATIO.si(f_c=f_c))

    def failed(self, *names: str) -> tuple[str, ...]:
        return tuple(name for name in names if name in self._failed)

    def floor(self, storey: int) -> float:
        return sum(plan.height for plan in self.plans[:storey])

    def soffit(self, storey: int) -> float:
        """The underside of the storey's ring beams."""
        return self.floor(storey + 1) - self.result.house.beam_depth(storey)

    def heights(self, wall: Wall, opening: Opening) -> Interval:
        """The input gives no sill, so a window is taken to hang from the ring beam."""
        foot = self.floor(wall.storey) if opening.kind == "puerta" else self.soffit(wall.storey) - opening.height
        return foot, foot + opening.height

    @property
    def unit(self) -> tuple[float, float]:
        """A block's or a brick's length and height, each with one joint. Only reinforced walls are given theirs."""
        if not self.is_confined:
            return 2 * self.masonry.cell, self.masonry.course
        return _BLOCK if self.masonry.is_hollow else _BRICK

    @cached_property
    def beams(self) -> dict[Wall, Tie]:
        """As designed or, over a reinforced wall with no opening, the least one."""
        designed = {each.wall: each.beam for each in self.result.lintels} | dict(self.result.beams)
        return {wall: designed.get(wall) or least_beam(self.result.house, wall) for wall in self.walls}

    def crossing(self, line: Line) -> list[Wall]:
        return sorted((w for w in self.plans[line.storey].walls if w.crosses(line)), key=lambda w: w.at)

    def reach(self, line: Line, width: Callable[[Wall], float] = lambda wall: wall.thickness) -> Interval:
        """From end to end, and on to the far face of whatever it meets there."""
        beyond = {each.at: width(each) / 2 for each in self.crossing(line)}
        return line.start - beyond.get(line.start, 0), line.end + beyond.get(line.end, 0)

    def columns_of(self, line: Line) -> list[TieColumn]:
        return [each for each in self.result.columns[line.storey] if line.holds(each.point)]

    def footing_top(self, wall: Wall) -> float:
        return self.bottom + self.footings[wall].depth

    def lengths(self, diameter: int, gap: float | None = None) -> Anchorage:
        return bending.lengths(self.concrete, diameter, self.cover, gap)

    def tie_lengths(self, tie: Tie, sides: tuple[float, float]) -> Anchorage:
        """`sides` are the one with two bars, and the one with half of them."""
        size, rows = tie.bars.diameter / 1000, tie.bars.count // 2
        first, second = (side - 2 * self.cover - tie.stirrups.diameter / 500 - size for side in sides)
        return self.lengths(tie.bars.diameter, min(first, second / (rows - 1)) - size)

    def leg(self, diameter: int) -> float:
        """Ties are too thin to develop a standard hook, so a bar turns into the next member for its whole ld."""
        return round_up(self.lengths(diameter, 1.0).straight, bending.LAP_STEP)
