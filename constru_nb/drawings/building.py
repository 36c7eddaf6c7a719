"""The views of a framed building, in the order of its sheets."""

from constru_nb.building.design import BuildingResult
from constru_nb.drawings.view import View


def views(result: BuildingResult) -> list[View]:
    return [
        # Plans go here.
        # Elevations and details go here.
    ]
