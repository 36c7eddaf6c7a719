"""How a user types the steel of a masonry wall."""

from dataclasses import dataclass
from typing import Any

from constru_nb.inputs.fields import Measure, Reader, with_unit_of
from constru_nb.sheets.bars import BAR_SIZES, Bars, DiameterReader, notation
from constru_nb.sheets.masonry.steel import Horizontals, Stirrups
from constru_nb.sheets.wall.bars import Layer

_SPACING, _STIRRUP_SPACING = Measure("6 cm", "300 cm"), Measure("5 cm", "50 cm")


def _spaced(typed: Any, stocked: tuple[int, ...], example: str, most: int = 1) -> tuple[Bars, str]:
    if not ((found := notation(typed)) and found.spacing):
        raise ValueError(f'«{typed}» debe tener el diámetro y la separación, como "{example}"')
    bars = Bars(found.number or 1, DiameterReader(stocked).read(found.diameter))
    if bars.count > most:
        raise ValueError(
            f'admite {"una varilla" if most == 1 else f"hasta {most} varillas"} a la vez, como "{example}"'
        )
    return bars, found.spacing


@dataclass(frozen=True)
class CountedBars(Reader):
    counts: tuple[int, ...]
    rule: str
    stocked: tuple[int, ...] = BAR_SIZES

    def read(self, typed: Any) -> Bars:
        if not (found := notation(typed)) or found.spacing:
            raise ValueError(f'«{typed}» no se entiende; escriba, por ejemplo, "{self.counts[0]}Ø12"')
        bars = Bars(found.number or 1, DiameterReader(self.stocked).read(found.diameter))
        if bars.count not in self.counts:
            raise ValueError(self.rule)
        return bars


class VerticalBars(Reader):
    def read(self, typed: Any) -> Layer:
        bars, spacing = _spaced(typed, BAR_SIZES, "12 mm @ 60 cm")
        return Layer(bars.diameter, _SPACING.read(spacing))


class HorizontalBars(Reader):
    def read(self, typed: Any) -> Horizontals:
        bars, spacing = _spaced(typed, (4, 5, 6, *BAR_SIZES), "2Ø10 @ 60 cm", most=2)
        return Horizontals(bars, _SPACING.read(spacing))


class TieStirrups(Reader):
    """One spacing for the whole tie, or that of its ends and that of its middle."""

    def read(self, typed: Any) -> Stirrups:
        bars, spacings = _spaced(typed, (6, 8, 10, 12), "6 mm @ 10/20 cm")
        first, _, second = (part.strip() for part in spacings.partition("/"))
        at_ends = _STIRRUP_SPACING.read(with_unit_of(first, second))
        in_middle = _STIRRUP_SPACING.read(second) if second else at_ends
        if in_middle < at_ends - 1e-9:
            raise ValueError("primero va la separación de los extremos, que no puede ser mayor que la del centro")
        return Stirrups(bars.diameter, at_ends, in_middle)
