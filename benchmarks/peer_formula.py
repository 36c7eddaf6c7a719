"""One formula, evaluated and written out with its symbols, its numbers and its result."""

from collections.abc import Iterator

from efficalc import Calculation, Input, clear_saved_objects
from efficalc.generate_html import generate_html_for_calc_items
from handcalcs.decorator import handcalc
from timing import Row, alternate, require_close

from constru_nb import Formula

TITLE, SOURCE = "Momento nominal", "ACI 318-19"
MOMENT = Formula(
    "M_n = A_s * f_y * (d - A_s * f_y / (1.7 * f_c * b))",
    title=TITLE,
    units={"M_n": "N*mm", "A_s": "mm2", "f_y": "MPa", "f_c": "MPa", "d": "mm", "b": "mm"},
    reference=SOURCE,
)


def arguments(number: int) -> dict[str, float]:
    """All five change, and each has more digits than are printed."""
    scale = 1 + (number + 1) / 7919
    return {"A_s": 942 * scale, "f_y": 412 * scale, "d": 440 * scale, "f_c": 23.5 * scale, "b": 300 * scale}


def ours(number: int) -> tuple[str, float]:
    step = MOMENT(**arguments(number))
    return step._repr_markdown_(), step.value


def with_efficalc(number: int) -> tuple[str, float]:
    """Only the calculation is rendered: not its inputs, nor a page around it."""
    clear_saved_objects()
    units = ("mm^2", "MPa", "mm", "MPa", "mm")
    A_s, f_y, d, f_c, b = (Input(*each, unit) for each, unit in zip(arguments(number).items(), units, strict=True))
    moment = Calculation("M_n", A_s * f_y * (d - A_s * f_y / (1.7 * f_c * b)), "N mm", TITLE, SOURCE)
    return generate_html_for_calc_items([moment]), moment.result()


@handcalc()
def _handcalcs_moment(A_s, f_y, d, f_c, b):
    M_n = A_s * f_y * (d - A_s * f_y / (1.7 * f_c * b))
    return M_n  # noqa: RET504 (handcalcs prints assignments)


def with_handcalcs(number: int) -> tuple[str, float]:
    return _handcalcs_moment(**arguments(number))


def _agree(own: tuple[str, float], *peers: tuple[str, float]) -> None:
    for text, value in peers:
        require_close("the moment", own[1], value, 1e-12)
        if min(text.count(r"\frac"), own[0].count(r"\frac")) < 2:
            raise SystemExit("A side did not print both the symbols and the numbers.")


def rows() -> Iterator[Row]:
    own, efficalc, handcalcs = alternate(5, _agree, (ours, 500), (with_efficalc, 300), (with_handcalcs, 1))
    yield Row("Formula, against efficalc", own, efficalc, 3, faster=True)
    yield Row("Formula, against handcalcs", own, handcalcs, 500, faster=True)
