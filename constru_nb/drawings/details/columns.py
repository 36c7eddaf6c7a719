"""The column schedule, and an elevation of each type of column."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from constru_nb.building.columns import ColumnStack
from constru_nb.building.design import BuildingResult
from constru_nb.building.grid import BELOW_GROUND, place_name
from constru_nb.detailing.columns import COLUMNS
from constru_nb.detailing.foundation import PADS
from constru_nb.detailing.model import Member, Schedule
from constru_nb.drawings.details import labels, pen, steel
from constru_nb.drawings.details.labels import piece_label
from constru_nb.drawings.details.pen import HOOP, Pen, batched
from constru_nb.drawings.details.sections import draw_column_section
from constru_nb.drawings.shapes import Extent
from constru_nb.drawings.tables import notes_under, table
from constru_nb.drawings.view import View, fitting_scale
from constru_nb.drawings.wording import centimetres, level_text
from constru_nb.sheets.column.section import ColumnSection

_STUMP = 0.3
_CELL, _CAPTION = 78.0, 22.0  # millimetres of paper
_MOST_TYPES, _MOST_STOREYS = 4, 4
_LONG_LEGS = (
    "Las patas de arriba son más largas que el núcleo: oriéntelas en diagonal o de modo que sigan dentro de una viga, "
    "sin perder el recubrimiento."
)


@dataclass(frozen=True)
class Column:
    stack: ColumnStack
    member: Member

    def section(self, storey: int) -> ColumnSection:
        section = self.stack.columns[storey].section
        assert isinstance(section, ColumnSection)
        return section

    def centre(self, axis: int) -> float:
        return sum(self.member.solids[0][axis]) / 2


def columns_of(result: BuildingResult, schedule: Schedule) -> list[Column]:
    return [Column(stack, schedule.member(stack.lowest.task.name)) for stack in result.stacks]


def column_views(result: BuildingResult, schedule: Schedule) -> Iterator[View]:
    types = list(enumerate(pen.alike(columns_of(result, schedule), _key), 1))
    for some in batched(types, _MOST_TYPES):
        used = sorted({storey for _, group in some for storey in group[0].stack.columns})
        yield from (_table(schedule, some, storeys[::-1]) for storeys in batched(used, _MOST_STOREYS))
    yield from (_elevation(schedule, number, group) for number, group in types)


def _key(column: Column) -> Hashable:
    sections = tuple(column.section(storey) for storey in column.stack.columns)
    soffits = tuple(round(at, 3) for at in steel.soffits(column.stack, column.member))
    return sections, soffits, pen.steel_key(column.member)


def _places(group: Sequence[Column]) -> list[str]:
    return [place_name(each.stack.place) for each in group]


def _table(schedule: Schedule, types: Sequence[tuple[int, list[Column]]], storeys: Sequence[int]) -> View:
    sides = [group[0].section(at).sides for _, group in types for at in storeys if at in group[0].stack.columns]
    width, depth = (max(each) for each in zip(*sides, strict=True))
    view = View("Cuadro de columnas", fitting_scale(width, depth, 10, (56, 56)), COLUMNS)
    mm = view.mm
    heading = ["Piso", *(f"Tipo {number}\n{', '.join(_places(group))}" for number, group in types)]
    rows = [["Pedestal" if storey == BELOW_GROUND else str(storey + 1), *[""] * len(types)] for storey in storeys]
    frame = partial(
        table, rows=[heading, *rows], least_widths=[14, *[_CELL] * len(types)], least_height=depth / mm + _CAPTION + 14
    )
    # A table keeps later lettering out of its cells, so it is measured first and drawn last.
    cells = frame(View("", view.scale), (0, 0))
    for storey, row in zip(storeys, cells[1:], strict=True):
        for (_, group), cell in zip(types, row[1:], strict=True):
            if storey in group[0].stack.columns:
                _cell(view, schedule, group[0], storey, cell)
            else:
                view.text(cell.centre, "Sin columna")
    frame(view, (0, 0))
    labels.stamp(view, [name for _, group in types for each in group for name in each.member.failed])
    cover = centimetres(types[0][1][0].stack.lowest.section.materials.cover)
    note = f"Secciones vistas en planta, con X hacia la derecha. Recubrimiento de {cover} cm hasta el estribo."
    notes_under(view, [note, "Alterne la esquina de los ganchos de un estribo al siguiente."])
    return view


def _cell(view: View, schedule: Schedule, column: Column, storey: int, cell: Extent) -> None:
    mm, section, name = view.mm, column.section(storey), column.stack.columns[storey].task.name
    centre = cell.centre[0], (cell.top - 8 * mm + cell.bottom + (_CAPTION + 2) * mm) / 2
    box = draw_column_section(view, section, centre)
    view.dimension((box.left, box.top), (box.right, box.top), 3)
    view.dimension((box.left, box.bottom), (box.left, box.top), -3)
    transverse = [each for each in column.member.bars if each.per_station and each.part == name]
    spacings = sorted({each.spacing for each in transverse})
    lines = [
        *dict.fromkeys(piece_label(schedule, each) for each in transverse),
        f"Cada {' / '.join(map(centimetres, spacings))} cm, según el alzado",
    ]
    view.text((cell.centre[0], cell.bottom + (_CAPTION - 2) * mm), str(section.bars), bold=True)
    view.text((cell.centre[0], cell.bottom + (_CAPTION - 4 - 1.7 * len(lines)) * mm), "\n".join(lines))


def _elevation(schedule: Schedule, number: int, group: list[Column]) -> View:
    column = group[0]
    member, stack, x = column.member, column.stack, column.centre(0)
    pads = pen.cut(pen.of_kind(schedule, PADS), 0, column.centre(1))
    bottom = min([member.solids[0][2][0], *(box.bottom for box in pads if box.left < x < box.right)])
    half, top = max(solid[0][1] - x for solid in member.solids), member.solids[-1][2][1]
    left, right = x - half - _STUMP, x + half + _STUMP
    scale = fitting_scale(right - left, top - bottom, 25, (720, 400))
    view = View(labels.titled(f"Columna tipo {number}:", _places(group)), scale, COLUMNS)
    mm, soffits = view.mm, steel.soffits(stack, member)
    # Whatever beams each column of the type has, the deepest sets its joint.
    joints = [Extent(left, soffit, right, solid[2][1]) for soffit, solid in zip(soffits, member.solids, strict=True)]
    pad = Extent(left, bottom, right, member.solids[0][2][0])
    Pen(view, Extent(left, bottom - 1, right, top + 1)).concrete(
        [*pen.cut([member], 0, column.centre(1)), *joints, pad]
    )
    steel.draw_column_steel(Pen(view), stack, member, 0)

    for at in (pad.top, *(each.top for each in joints)):
        view.line((left - 16 * mm, at), (left - mm, at))
        view.text((left - 16 * mm, at + 2.2 * mm), level_text(at), align="left", bold=True)
    zones = [
        labels.hoop_zones(schedule, member, part, *solid[2])
        for part, solid in zip(member.parts, member.solids, strict=True)
    ]
    in_pad = {each.part for each in member.with_role(HOOP)} - set(member.parts)
    zones += [labels.hoop_zones(schedule, member, part, pad.bottom, pad.top) for part in in_pad]
    for solid, soffit, design in zip(member.solids, soffits, stack.columns.values(), strict=True):
        _confinement(view, left, (solid[2][0], soffit, solid[2][1]), design.ties.confined_length)
    for zone in (zone for each in zones for zone in each):
        view.dimension((right, zone.start), (right, zone.stop), 5)
    for zone in (zone for each in zones for zone in each):
        view.label((right + 10 * mm, (zone.start + zone.stop) / 2), zone.label, align="left")
    _draw_out(view, schedule, member)
    note = (
        "X va hacia la derecha. E: estribos; Vx, Vy: vinchas. Lo: zona confinada. Los estribos siguen dentro del nudo."
    )
    return labels.finish(
        view, [each.member for each in group], [note, *[_LONG_LEGS] * _has_long_legs(column)], _places(group)
    )


def _has_long_legs(column: Column) -> bool:
    """Whether a hook at the head of a bar, turned straight across the column, would break the far cover."""
    sections = {design.task.name: design.section for design in column.stack.columns.values()}
    return any(
        each.bar.b > min(map(sections[each.part].core, (0, 1))) - sections[each.part].hoop / 1000 + 1e-6
        for each in pen.main_bars(column.member)
        if each.bends[1]
    )


def _confinement(view: View, x: float, levels: tuple[float, float, float], length: float) -> None:
    foot, soffit, top = levels
    at = x - 17 * view.mm
    if 2 * length < soffit - foot:
        view.dimension((at, foot), (at, foot + length), -3, wording="Lo = <>")
        view.dimension((at, foot + length), (at, soffit - length), -3)
        view.dimension((at, soffit - length), (at, soffit), -3, wording="Lo = <>")
    else:
        view.dimension((at, foot), (at, soffit), -3, wording="Lo = <>")
    view.dimension((at, soffit), (at, top), -3)


def _draw_out(view: View, schedule: Schedule, member: Member) -> None:
    """A free lower end is measured from the floor under it."""
    mm, x = view.mm, view.extent().right
    bars, floors = pen.main_bars(member), [solid[2][0] for solid in member.solids]
    for row in steel.rows_of(bars):
        x += 10 * mm
        for placed in row:
            steel.draw_out(view, schedule, placed, x, is_upright=True)
    x += 4 * mm
    laps = {each.start: each for each in member.splices}
    for start in sorted({each.start for each in bars if each.start > floors[0]}):
        floor = max(at for at in floors if at < start)
        lap = laps.get(start)
        offset = 5 if lap else 12
        view.dimension((x, floor), (x, start), offset)
        if lap and lap.is_coupler:
            view.leader((x - 4 * mm, start), "conector\nmecánico", (10, 4))
        elif lap:
            view.dimension((x, start), (x, lap.stop), offset, wording="traslape <>")
