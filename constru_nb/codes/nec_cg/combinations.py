"""The seven strength combinations, and their exceptions."""

from collections.abc import Collection

from constru_nb.codes.combining import REVERSIBLE, BasicCombination, Combination, expand
from constru_nb.codes.standards import NEC_SE_CG

REFERENCE = NEC_SE_CG.clause("3.4.3")
LOADS = ("D", "L", "Lr", "S", "R", "W", "E", "H")
SEISMIC_GRAVITY = {"D": 1.2, "L": 1.0, "S": 0.2}
"""The gravity loads that act with the earthquake in combination 5."""


def basics(halve_live: bool = False) -> tuple[BasicCombination, ...]:
    live = 0.5 if halve_live else 1.0
    texts = (
        "1.4 D",
        "1.2 D + 1.6 L + 0.5 Lr | 0.5 S | 0.5 R",
        f"1.2 D + 1.6 Lr | 1.6 S | 1.6 R + {live} L | 0.5 W",
        f"1.2 D + 1.0 W + {live} L + 0.5 Lr | 0.5 S | 0.5 R",
        f"1.2 D + 1.0 E + {live} L + 0.2 S",
        "0.9 D + 1.0 W",
        "0.9 D + 1.0 E",
    )
    return tuple(BasicCombination.parse(str(number), text) for number, text in enumerate(texts, start=1))


def strength(present: Collection[str], halve_live: bool = False) -> list[Combination]:
    """Lateral pressure is tried as adding (1.6) and as opposing (0.9, or nothing against wind or earthquake)."""
    cases = expand(basics(halve_live), {"D", *present})
    if "H" not in present:
        return cases
    return [
        Combination(case.number, {**case.factors, "H": factor} if factor else case.factors)
        for case in cases
        for factor in (1.6, 0 if REVERSIBLE & case.factors.keys() else 0.9)
    ]
