"""Numbers as the reports print them: decimal comma, grouped thousands, no false 1,00."""

import math

DIGITS = 4
MINUS = "−"
GROUP_SEPARATOR = "\u00a0"
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_RANGE = (1e-4, 1e7)
_MACHINE_NOISE = 1e-9

ties: set[tuple[str, str]] | None = None
"""While a memoria is being verified, gathers both roundings of each printed value that lies halfway between them."""


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPTS)


def _note_tie(value: float, decimals: int) -> None:
    if ties is not None:
        size = abs(value)
        low, high = f"{size * (1 - _MACHINE_NOISE):.{decimals}f}", f"{size * (1 + _MACHINE_NOISE):.{decimals}f}"
        if low != high:
            ties.add((low, high))


def fixed(value: float, decimals: int) -> str:
    _note_tie(value, decimals)
    size = abs(value)
    digits = f"{size:.{decimals}f}" if size < 9999.5 else f"{size:,.{decimals}f}".replace(",", GROUP_SEPARATOR)
    digits = digits.replace(".", ",")
    return MINUS + digits if value < 0 and round(value, decimals) else digits


def _split(value: float, digits: int) -> tuple[float, int, int]:
    """Mantissa, its decimals and the power of ten with which `value` prints."""
    if value == 0:
        return 0.0, 0, 0
    size = abs(value)
    magnitude = math.floor(math.log10(size))
    power = 0 if _PLAIN_RANGE[0] <= size < _PLAIN_RANGE[1] else magnitude // 3 * 3
    decimals = digits - 1 - (magnitude - power)
    return value / 10.0**power, decimals if decimals > 0 else 0, power


def rounded(value: float, digits: int = DIGITS) -> float:
    """The number that `significant` prints."""
    mantissa, decimals, power = _split(value, digits)
    _note_tie(mantissa, decimals)
    return round(mantissa, decimals) * 10.0**power


def last_place(value: float, digits: int = DIGITS) -> float:
    """The size of one unit in the last significant digit."""
    return 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1) if value else 0.0


def significant(value: float, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, without trailing zeros."""
    if math.isinf(value):
        return "∞"
    mantissa, decimals, power = _split(value, digits)
    text = fixed(mantissa, decimals)
    if decimals:
        text = text.rstrip("0").rstrip(",")
    return f"{text}×10{superscript(power)}" if power else text


def digits_apart(first: float, second: float) -> int:
    """The fewest digits, from the usual four, at which two numbers print differently."""
    if math.isclose(first, second, rel_tol=1e-9):
        return DIGITS
    return next((n for n in range(DIGITS, 12) if significant(first, n) != significant(second, n)), 12)


def ratio_text(ratio: float) -> str:
    """Two decimals, and more where two would show 1,00 for a ratio that is not 1."""
    if math.isinf(ratio):
        return "∞"
    if math.isclose(ratio, 1, rel_tol=1e-9):
        return "1,00"
    return fixed(ratio, next((n for n in range(2, 12) if round(ratio, n) != 1), 12))
