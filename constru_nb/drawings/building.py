"""The views of a framed building, in the order of its sheets."""

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings.details.views import detail_views
from constru_nb.drawings.foundation_plan import foundation_views
from constru_nb.drawings.framing_plan import framing_plan
from constru_nb.drawings.slab_plan import slab_plans
from constru_nb.drawings.view import View


def views(result: BuildingResult) -> list[View]:
    schedule, storeys = frame_schedule(result), range(len(result.slabs))
    return [
        *foundation_views(result, schedule),
        *(framing_plan(result, storey) for storey in storeys),
        *(view for storey in storeys for view in slab_plans(result, schedule, storey)),
        *detail_views(result),
    ]
