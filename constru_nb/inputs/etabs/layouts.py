"""The tables that are read: their titles and their columns, under every name that the programs have used."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from constru_nb.calc.text import fold
from constru_nb.inputs.etabs import records

NOTES_TITLE = "CONSTRU"
MODE_ROWS, UNREAD = "Mode Rows", "Unread Table"


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """A title or a column's name without its spaces, signs and case."""
    return re.sub(r"[^a-z0-9]", "", fold(name.replace("Drift/", "inverse")))


class Column(NamedTuple):
    field: str
    names: tuple[str, ...]
    unit: str | None  # None for text, and "" for a pure number.
    required: bool


class Layout(NamedTuple):
    group: str  # The field of Export.
    record: Callable[..., Any]
    titles: tuple[str, ...]
    columns: tuple[Column, ...]
    identity: tuple[str, ...]  # The fields that tell one row from another.
    kind: str = ""

    @property
    def has_cases(self) -> bool:
        return "step" in self.identity


def _text(field: str, *names: str, required: bool = True) -> Column:
    return Column(field, names, None, required)


def _number(field: str, unit: str, *names: str, required: bool = True) -> Column:
    return Column(field, names or (field.upper(),), unit, required)


def _numbers(unit: str, *fields: str) -> tuple[Column, ...]:
    return tuple(_number(field, unit) for field in fields)


def _member(*labels: str) -> tuple[Column, ...]:
    return (
        _text("story", "Story", required=False),
        _text("label", *labels, required=False),
        _text("name", "Unique Name", "Object Name", required=False),
    )


_CASE = (
    _text("case", "Output Case", "Load Case/Combo", "Load Case"),
    _text("case_type", "Case Type", required=False),
    _text("step", "Step Type", required=False),
    _text("step_number", "Step Number", "StepNum", "Step Label", required=False),
)
_STEP = ("case", "step", "step_number")
_STORY = _text("story", "Story")
_DIRECTION = _text("direction", "Direction", "Item")
_KINDS = ("Beam", "Column", "Brace", "Frame")


def _forces(kind: str) -> Layout:
    columns = (
        *_member(kind),
        *_CASE,
        _number("station", "m", "Station"),
        _text("element", "Element", "FrameElem", required=False),
        *_numbers("N", "p", "v2", "v3"),
        *_numbers("N-m", "t", "m2", "m3"),
    )
    titles = (f"Element Forces - {kind}s", f"{kind} Forces")
    return Layout("forces", records.FrameForce, titles, columns, ("name", *_STEP, "station", "element"), kind.lower())


def _connectivity(kind: str) -> Layout:
    columns = (
        *_member(kind, f"{kind}Bay", "Label"),
        _text("joint_i", "UniquePtI", "JointI"),
        _text("joint_j", "UniquePtJ", "JointJ"),
        _number("length", "m", "Length", required=False),
    )
    title = "Connectivity - Frame" if kind == "Frame" else f"{kind} Object Connectivity"
    return Layout("frames", records.Frame, (title,), columns, ("name",), kind.lower())


LAYOUTS = (
    *map(_forces, _KINDS),
    Layout(
        "reactions",
        records.Reaction,
        ("Joint Reactions",),
        (
            *_member("Label", "Joint Label", "Joint"),
            *_CASE,
            *(_number(f"f{axis}", "N", f"F{axis.upper()}", f"F{n}") for n, axis in enumerate("xyz", 1)),
            *(_number(f"m{axis}", "N-m", f"M{axis.upper()}", f"M{n}") for n, axis in enumerate("xyz", 1)),
        ),
        ("name", *_STEP),
    ),
    Layout(
        "drifts",
        records.StoryDrift,
        ("Story Drifts",),
        (
            _STORY,
            *_CASE,
            _DIRECTION,
            _number("drift", "", "Drift"),
            _text("label", "Label", required=False),
            _number("z", "m", required=False),
        ),
        ("story", *_STEP, "direction", "label"),
    ),
    Layout(
        "drift_ratios",
        records.DriftRatio,
        ("Story Max Over Avg Drifts", "Story Max/Avg Drifts"),
        (
            _STORY,
            *_CASE,
            _DIRECTION,
            _number("maximum", "m", "Max Drift"),
            _number("average", "m", "Avg Drift"),
            _number("ratio", "", "Ratio"),
        ),
        ("story", *_STEP, "direction"),
    ),
    Layout(
        "story_forces",
        records.StoryForce,
        ("Story Forces",),
        (
            _STORY,
            *_CASE,
            _text("location", "Location"),
            *_numbers("N", "p", "vx", "vy"),
            *_numbers("N-m", "t", "mx", "my"),
        ),
        ("story", *_STEP, "location"),
    ),
    Layout(
        "modes",
        records.Mode,
        ("Modal Participating Mass Ratios",),
        (
            _text("case", "Case", "Output Case"),
            _number("number", "", "Mode", "StepNum"),
            _number("period", "s", "Period"),
            *_numbers("", "ux", "uy"),
            _number("sum_ux", "", "SumUX"),
            _number("sum_uy", "", "SumUY"),
            _number("rz", "", required=False),
            _number("sum_rz", "", "SumRZ", required=False),
        ),
        ("case", "number"),
    ),
    Layout(
        "joints",
        records.Joint,
        ("Point Object Connectivity", "Objects and Elements - Joints", "Joint Coordinates"),
        (
            *_member("Label", "PointBay", "Object Label", "Joint", "JointObject"),
            *(_number(axis.lower(), "m", f"Global {axis}", axis) for axis in "XYZ"),
        ),
        ("name",),
    ),
    *map(_connectivity, _KINDS),
    Layout(
        "sections",
        records.SectionAssignment,
        (
            "Frame Assignments - Section Properties",
            "Frame Assignments - Summary",
            "Frame Assignments - Sections",
            "Frame Section Assignments",
        ),
        (
            *_member("Label", "Frame"),
            _text("section", "Section Property", "Analysis Section", "AnalSect", "AnalysisSect", "SectProp"),
        ),
        ("name",),
    ),
    Layout(
        "stories",
        records.Story,
        ("Story Definitions", "Story Data"),
        (_text("name", "Name", "Story"), _number("height", "m", "Height")),
        ("name",),
    ),
)
BY_TITLE = {key(title): layout for layout in LAYOUTS for title in layout.titles}
COLUMN_KEYS = frozenset(key(name) for layout in LAYOUTS for column in layout.columns for name in column.names)


def recognised(headings: set[str]) -> Layout | None:
    """The layout of a table that has lost its title, from the keys of its column names."""
    for layout in LAYOUTS:
        present = {column.field for column in layout.columns if headings & set(map(key, column.names))}
        if any(column.required and column.field not in present for column in layout.columns):
            continue
        if layout.kind and not headings & {layout.kind, f"{layout.kind}bay"}:
            continue
        # Element joint forces look like reactions, and many results carry coordinates.
        if layout.group == "reactions" and headings & {"frame", "area", "link", "beam", "column", "brace"}:
            continue
        if layout.group != "joints" or not headings & {"outputcase", "loadcasecombo", "loadpattern"}:
            return layout
    return None
