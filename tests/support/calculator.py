"""A pocket calculator that reads printed LaTeX. It shares no code with the formula engine."""

import math
import re

import pint

REGISTRY = pint.UnitRegistry()
_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−,", "-0123456789-.")
_NUMBER = re.compile(r"(−?\d+(?:\xa0\d{3}(?!/))*(?:,\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?\xa0?(.*)")
_FUNCTIONS = {"mín": min, "máx": max, "abs": abs, "sen": math.sin, "cos": math.cos, "tan": math.tan}
_FUNCTIONS |= {"arctan": math.atan, "arcsen": math.asin, "arccos": math.acos, "exp": math.exp, "ln": math.log}
_SPELLINGS = (
    (r"\\left\||\\right\|", lambda bar: "abs(" if "left" in bar[0] else ")"),
    (r"\\left\(|\\lbrack", "("),
    (r"\\right\)|\\rbrack", ")"),
    (r"\\cdot", "*"),
    (r"\\div", "/"),
    (r"\\pi", repr(math.pi)),
    (r"\\leq", "<="),
    (r"\\geq", ">="),
    (r";", ","),
    (r"\\ |\\quad", " "),
)


def pint_unit(label):
    spelling = label.replace(r"\%", "percent").replace("%", "percent").replace("°", "degree").replace("·", "*")
    return REGISTRY.parse_units(re.sub(r"\btf\b", "force_metric_ton", spelling))


def read_number(text):
    digits, power, label = _NUMBER.fullmatch(text).groups("")
    return float(digits.replace("\xa0", "").translate(_DIGITS)) * 10.0 ** int(power.translate(_DIGITS) or 0), label


def sides(equation):
    """What stands between the equals signs, with line breaks undone."""
    flat = re.sub(r"\\(begin|end)\{aligned\}|\\\\ &|&|\\qquad", " ", equation)
    return [side.strip() for side in flat.split(" = ")]


def evaluate(latex, units="ignore"):
    """`units`: "ignore" keys in bare numbers; "angles" also converts ° and %; "carry" computes with pint."""
    values = []

    def operand(match):
        if match[1] in _FUNCTIONS or match[1] in ("y", "pues"):
            return {"y": " and ", "pues": ""}.get(match[1], match[1])
        number, label = read_number(match[1])
        if label and units == "carry":
            number = number * pint_unit(label)
        elif units == "angles":
            number *= {"°": math.pi / 180, r"\%": 0.01}.get(label, 1)
        values.append(number)
        # No brackets are added: a minus sign that was printed bare stays bare.
        values[-1] = abs(values[-1])
        return f"{'-' if match[1].startswith('−') else ''}v[{len(values) - 1}]"

    source = re.sub(r"\\text\{([^{}]*)\}", operand, latex)
    for pattern, replacement in _SPELLINGS:
        source = re.sub(pattern, replacement, source)
    while "{" in source:
        before = source
        source = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", source)
        source = re.sub(r"\\sqrt\{([^{}]*)\}", r"((\1)**0.5)", source)
        source = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", source)
        assert source != before, f"unreadable: {latex}"
    return eval(source.strip(), {"v": values, **_FUNCTIONS})


def printed_numbers(step):
    """The sides of a step's last equation that hold only numbers; the result in its working unit is among them."""
    equations = step.latex()
    return sides(equations[-1])[1 if len(equations) > 1 else 2 :]


def last_place(number):
    return 10.0 ** (math.floor(math.log10(abs(number))) - 3) if number else 0


def assert_checks_by_hand(step):
    """Each numeric side gives the printed result, every printed result is the step's value, and the reason holds."""
    numeric = printed_numbers(step)
    bare = [re.fullmatch(r"\\text\{([^{}]*)\}", side) for side in numeric]
    results = [read_number(match[1]) for match in bare if match]
    mode = "ignore" if step.formula.empirical else "angles"
    for side in (side for side, match in zip(numeric, bare, strict=True) if not match):
        assert abs(evaluate(side, mode) - results[0][0]) <= 1.001 * last_place(results[0][0]) + 1e-11, step.latex()
    for number, label in results:
        printed = (number * pint_unit(label)).to_base_units().magnitude
        assert math.isclose(printed, step.si, rel_tol=6e-4, abs_tol=1e-300), step.latex()
    for reason in step.latex()[1:-1]:
        assert evaluate(sides(reason)[0], mode), reason
