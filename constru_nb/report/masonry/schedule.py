"""The bar schedule and the quantities of a masonry house, as a chapter."""

from collections.abc import Iterator
from dataclasses import replace

from constru_nb.building.masonry.cells import centred_cover, grouted_lap
from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.blocks import Block, Heading, Table
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318.detailing import LAP
from constru_nb.detailing.masonry.house import House
from constru_nb.detailing.masonry.schedule import masonry_schedule
from constru_nb.report.schedule import schedule_blocks


def quantities(result: MasonryHouseResult) -> Iterator[Block]:
    house = House(result)
    cells = result.cells
    for block in schedule_blocks(masonry_schedule(result)):
        # Laps within a wall are not ACI's.
        is_mixed = cells and isinstance(block, Table) and block.reference is LAP.reference
        yield replace(block, reference=None) if is_mixed and isinstance(block, Table) else block
    if cells:
        cell, sheet = max(cells, key=lambda each: each.diameter), Worksheet()
        grouted_lap(sheet, house.masonry, cell.diameter, centred_cover(cell.wall, cell.diameter))
        yield Heading(f"Traslape de la varilla vertical más gruesa, Ø{cell.diameter}", 3)
        yield from sheet.finish().blocks
