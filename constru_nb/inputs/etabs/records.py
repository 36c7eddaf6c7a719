"""What an export holds, in N, m and s, with the program's own axes and signs.

`name` is the Unique Name, or "label@story" where the table has none. A case may have several rows for one place, told
apart by `step` ("Max", "Min", "Step By Step") and `step_number`: they are alternatives, never to be added.
"""

from dataclasses import dataclass
from typing import NamedTuple


class FrameForce(NamedTuple):
    """Compression and hogging are negative. `kind` is "beam", "column", "brace" or, from SAP2000, "frame"."""

    kind: str
    story: str
    label: str
    name: str
    case: str
    case_type: str
    step: str
    step_number: str
    station: float
    element: str
    p: float
    v2: float
    v3: float
    t: float
    m2: float
    m3: float


class Reaction(NamedTuple):
    """What the support applies to the structure: `fz` is positive upwards."""

    story: str
    label: str
    name: str
    case: str
    case_type: str
    step: str
    step_number: str
    fx: float
    fy: float
    fz: float
    mx: float
    my: float
    mz: float


class StoryDrift(NamedTuple):
    """The drift ratio as analysed, before any factor of the standard."""

    story: str
    case: str
    case_type: str
    step: str
    step_number: str
    direction: str
    drift: float
    label: str
    z: float | None


class DriftRatio(NamedTuple):
    """`maximum` and `average` are lengths."""

    story: str
    case: str
    case_type: str
    step: str
    step_number: str
    direction: str
    maximum: float
    average: float
    ratio: float


class StoryForce(NamedTuple):
    story: str
    case: str
    case_type: str
    step: str
    step_number: str
    location: str
    p: float
    vx: float
    vy: float
    t: float
    mx: float
    my: float


class Mode(NamedTuple):
    """Masses are fractions of 1."""

    case: str
    number: int
    period: float
    ux: float
    uy: float
    sum_ux: float
    sum_uy: float
    rz: float | None
    sum_rz: float | None


class Joint(NamedTuple):
    story: str
    label: str
    name: str
    x: float
    y: float
    z: float


class Frame(NamedTuple):
    kind: str
    story: str
    label: str
    name: str
    joint_i: str
    joint_j: str
    length: float | None


class SectionAssignment(NamedTuple):
    story: str
    label: str
    name: str
    section: str


class Story(NamedTuple):
    name: str
    height: float


@dataclass(frozen=True)
class Export:
    """Rows in the order of the files. `mode_rows` counts the mode shapes dropped; `unread` names tables not used."""

    forces: tuple[FrameForce, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    drifts: tuple[StoryDrift, ...] = ()
    drift_ratios: tuple[DriftRatio, ...] = ()
    story_forces: tuple[StoryForce, ...] = ()
    modes: tuple[Mode, ...] = ()
    joints: tuple[Joint, ...] = ()
    frames: tuple[Frame, ...] = ()
    sections: tuple[SectionAssignment, ...] = ()
    stories: tuple[Story, ...] = ()
    mode_rows: int = 0
    unread: tuple[str, ...] = ()

    @property
    def cases(self) -> tuple[str, ...]:
        """The load cases and combinations that have results."""
        results = (self.forces, self.reactions, self.drifts, self.drift_ratios, self.story_forces)
        return tuple(dict.fromkeys(row.case for rows in results for row in rows))
