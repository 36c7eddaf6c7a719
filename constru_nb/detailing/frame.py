"""The schedule of a frame building."""

from functools import lru_cache

from constru_nb.building.design import BuildingResult
from constru_nb.detailing.beams import TIES, beam_members
from constru_nb.detailing.columns import column_members
from constru_nb.detailing.foundation import PADS, STRAPS, link_members, pad_members
from constru_nb.detailing.model import Schedule
from constru_nb.detailing.volumes import measured


@lru_cache(maxsize=1)
def frame_schedule(result: BuildingResult) -> Schedule:
    members = [*pad_members(result), *column_members(result), *link_members(result), *beam_members(result)]
    members = measured(members, on_ground=(STRAPS, TIES), unformed=(PADS,))
    return Schedule(members=tuple(members), floor_area=float(result.model.grid.areas.sum()))
