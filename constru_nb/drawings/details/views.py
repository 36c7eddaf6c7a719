"""The elevations and details, in the order of their sheets."""

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.frame import frame_schedule
from constru_nb.drawings.details.beams import beam_views
from constru_nb.drawings.details.columns import column_views
from constru_nb.drawings.details.footings import footing_views
from constru_nb.drawings.details.joints import joint_views
from constru_nb.drawings.details.slabs import slab_views
from constru_nb.drawings.details.typical import construction_joint_views, hook_views
from constru_nb.drawings.view import View


def detail_views(result: BuildingResult) -> list[View]:
    schedule = frame_schedule(result)
    parts = footing_views, column_views, beam_views, joint_views, slab_views, construction_joint_views
    return [*(view for part in parts for view in part(result, schedule)), *hook_views(schedule, result.model.materials)]
