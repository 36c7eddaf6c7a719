"""How sizes and levels are written on a drawing."""

from constru_nb.calc.numbers import MINUS, fixed, significant


def metres(length: float) -> str:
    return fixed(length, 2)


def cm(*lengths: float) -> str:
    """One size, or a section such as 25×40."""
    return "×".join(significant(100 * each) for each in lengths)


def centimetres(*lengths: float) -> str:
    """To the millimetre, for sizes that are computed rather than chosen."""
    return "×".join(significant(round(length * 100, 1)) for length in lengths)


def level_text(level: float) -> str:
    return f"N{MINUS if round(level, 2) < 0 else '+'}{metres(abs(level))}"
