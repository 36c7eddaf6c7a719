"""Every sheet reads bars in the same words."""

import pytest

from constru_nb.sheets.masonry.steel_input import VerticalBars
from constru_nb.sheets.slab.bars import SlabBarsReader
from constru_nb.sheets.wall.bars import SpacedBars

readers = pytest.mark.parametrize("reader", [SlabBarsReader(), SpacedBars(), VerticalBars()])


@readers
def test_every_spelling_gives_the_same_bars(reader):
    for typed in ("Ø12 @ 20 cm", "12 mm @ 0,2 m", "1φ12@20cm", "d12 cada 20 cm", "FI 12,0 mm CADA 20 CM", "12@20 cm"):
        bars = reader.read(typed)
        assert (bars.diameter, bars.spacing) == (12, pytest.approx(0.2)), typed


@readers
@pytest.mark.parametrize(
    "typed",
    [
        "Ø12",
        "Ø12 @",
        "Ø12 @ 20",
        "2Ø12 @ 20 cm",
        "0Ø12 @ 20 cm",
        "Ø12,5 @ 20 cm",
        "112@20 cm",
        "Ø12 @ 20 cm por nervio",
    ],
)
def test_what_is_incomplete_or_not_stocked_is_refused(reader, typed):
    with pytest.raises(ValueError, match=r"debe|admite|falta|necesita|no se entiende|unidad"):
        reader.read(typed)
