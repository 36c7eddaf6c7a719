"""The seven strength combinations."""

from constru_nb.codes.combining import BasicCombination
from constru_nb.codes.standards import NEC_SE_CG

REFERENCE = NEC_SE_CG.clause("3.4.3")

STRENGTH = tuple(
    BasicCombination.parse(str(number), text)
    for number, text in enumerate(
        (
            "1.4 D",
            "1.2 D + 1.6 L + 0.5 Lr | 0.5 S | 0.5 R",
            "1.2 D + 1.6 Lr | 1.6 S | 1.6 R + 1.0 L | 0.5 W",
            "1.2 D + 1.0 W + 1.0 L + 0.5 Lr | 0.5 S | 0.5 R",
            "1.2 D + 1.0 E + 1.0 L + 0.2 S",
            "0.9 D + 1.0 W",
            "0.9 D + 1.0 E",
        ),
        start=1,
    )
)

SEISMIC_GRAVITY = {load: factor for ((load, factor),) in STRENGTH[4].groups if load != "E"}
"""The gravity loads that act with the earthquake in combination 5."""
