"""The views of a masonry house, in the order of its sheets."""

from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.drawings.masonry.common import Site
from constru_nb.drawings.masonry.details import detail_views
from constru_nb.drawings.masonry.elevations import elevation
from constru_nb.drawings.masonry.plans import footing_plan, wall_plan
from constru_nb.drawings.masonry.sections import beam_views, column_views, footing_views
from constru_nb.drawings.view import View


def views(result: MasonryHouseResult) -> list[View]:
    site = Site(result)
    return [
        footing_plan(site),
        *footing_views(site),
        *(wall_plan(site, storey) for storey in range(len(site.plans))),
        *column_views(site),
        *beam_views(site),
        *(elevation(site, wall) for wall in site.plans[0].walls),
        *detail_views(site),
    ]
