"""Results exported from ETABS and SAP2000, as plain data in N, m and s."""

from constru_nb.inputs.etabs.reading import read_export
from constru_nb.inputs.etabs.records import (
    DriftRatio,
    Export,
    Frame,
    FrameForce,
    Joint,
    Mode,
    Reaction,
    SectionAssignment,
    Story,
    StoryDrift,
    StoryForce,
)
from constru_nb.inputs.etabs.writing import as_text

__all__ = [
    "DriftRatio",
    "Export",
    "Frame",
    "FrameForce",
    "Joint",
    "Mode",
    "Reaction",
    "SectionAssignment",
    "Story",
    "StoryDrift",
    "StoryForce",
    "as_text",
    "read_export",
]
