"""What gaps leave of a stretch."""

import pytest

from constru_nb.mechanics.intervals import without


@pytest.mark.parametrize(
    ("gaps", "left"),
    [
        ([], [(0, 10)]),
        ([(6, 7), (2, 3)], [(0, 2), (3, 6), (7, 10)]),
        ([(2, 5), (4, 6), (3, 4)], [(0, 2), (6, 10)]),
        ([(-5, -1), (8, 12)], [(0, 8)]),
        ([(0, 5), (5 + 1e-9, 10)], []),
    ],
)
def test_gaps_may_overlap_stick_out_and_come_in_any_order(gaps, left):
    assert without([(0, 10)], gaps) == left
