"""The views of a framed building, in the order of its sheets."""

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings.foundation_plan import foundation_views
from constru_nb.drawings.framing_plan import framing_plan
from constru_nb.drawings.view import View


def views(result: BuildingResult) -> list[View]:
    return [
        *foundation_views(result, frame_schedule(result)),
        *(framing_plan(result, storey) for storey in range(len(result.slabs))),
        # Elevations and details go here.
    ]
