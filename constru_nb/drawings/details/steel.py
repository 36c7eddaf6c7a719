"""Bars seen from the side: in their member, and drawn out beside it with their sizes."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from constru_nb.building.columns import ColumnStack
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details.labels import cut_label
from constru_nb.drawings.details.pen import HOOP, IN_JOINT, Pen, main_bars
from constru_nb.drawings.layers import Layer
from constru_nb.drawings.shapes import Point, turned
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import metres

TOP_ROLES, SIDE_ROLE = ("superior", "bastón"), "lateral"
_DRAWN_LEG = 4.0  # millimetres of paper, whatever its length
_APART = 0.9  # millimetres of paper between bars that touch


def bar_layer(placed: Placement) -> Layer:
    return layers.TOP_BARS if placed.role in TOP_ROLES else layers.BARS


def bent(placed: Placement, line: Sequence[Point], sense: int = 1, leg: float | None = None) -> list[Point]:
    """`line` is the straight part, as (along, across); the legs or hooks are added to it."""
    bar = placed.bar

    def end(at: Point, bend: int, inward: int) -> list[Point]:
        if not bend:
            return []
        if bar.b:
            return [(at[0], at[1] + bend * sense * (leg or bar.b))]
        radius = leg / 3 if leg else 3.5 * bar.diameter / 1000
        turn = [math.pi * step / 6 for step in range(7)]
        arc = [
            (at[0] + inward * radius * (1 - math.sin(t)), at[1] + bend * sense * radius * (1 - math.cos(t)))
            for t in turn
        ]
        return [*arc, (arc[-1][0] + inward * 1.5 * radius, arc[-1][1])]

    first, last = end(line[0], placed.bends[0], 1), end(line[-1], placed.bends[1], -1)
    straight = line if bar.b else line[bool(first) : len(line) - bool(last)]
    return [*reversed(first), *straight, *last]


def rows_of(bars: Sequence[Placement]) -> list[list[Placement]]:
    """As few rows as keep the bars from touching."""
    rows: list[list[Placement]] = []
    for placed in sorted(bars, key=lambda each: each.start):
        row = next((row for row in rows if row[-1].stop < placed.start - 0.1), None)
        if row is None:
            rows.append(row := [])
        row.append(placed)
    return rows


def draw_out(view: View, schedule: Schedule, placed: Placement, across: float, is_upright: bool = False) -> None:
    """One bar by itself, with its call-out on one side and its straight length on the other."""
    mm, bar = view.mm, placed.bar
    angle, up = (90, -mm) if is_upright else (0, mm)
    point = partial(turned, int(is_upright))
    outline = bent(placed, [(placed.start, across), (placed.stop, across)], leg=_DRAWN_LEG * mm)
    view.polyline([point(*each) for each in outline], bar_layer(placed))
    spots = [placed.start + (placed.stop - placed.start) * share for share in (0.5, 0.35, 0.65)]
    text = cut_label(schedule, placed) + "  laterales, con los ganchos acostados" * (placed.role == SIDE_ROLE)
    view.label([point(at, across + 2.3 * up) for at in spots], text, angle=angle, bold=True)
    if any(placed.bends):
        view.label([point(at, across - 2.2 * up) for at in spots], metres(bar.a), angle=angle)
    for at, bend, outward in zip((placed.start, placed.stop), placed.bends, (-1, 1), strict=True):
        if bend:
            beside = at + outward * (2.4 if is_upright else 4.6) * mm
            view.label(point(beside, across + 2 * bend * mm), metres(bar.b or bar.hook))


def beam_cover(member: Member) -> float:
    """To the outside of its hoops."""
    (x, y, z), hoop = member.solids[0], member.with_role(HOOP)[0]
    across = (y, x)[hoop.axis]
    return round((across[1] - across[0] + z[1] - z[0] - hoop.bar.a - hoop.bar.b) / 4, 4)


def draw_beam_steel(pen: Pen, member: Member) -> None:
    (bottom, top), cover, hoops = member.solids[0][2], beam_cover(member), member.with_role(HOOP)
    for at in (at for placed in member.with_role(HOOP, HOOP + IN_JOINT) for at in placed.stations):
        pen.path([(at, bottom + cover), (at, top - cover)], layers.HOOPS)
    for placed in member.with_role(SIDE_ROLE):
        for level in np.linspace(bottom + cover, top - cover, placed.count // 2 + 2)[1:-1]:
            pen.path([(placed.start, level), (placed.stop, level)], layers.BARS)
    bars, apart = main_bars(member), _APART * pen.view.mm
    for roles, face, inward in ((TOP_ROLES, top, -1), (("inferior",), bottom, 1)):
        rows = [row for role in roles for row in rows_of([each for each in bars if each.role == role])]
        for number, row in enumerate(rows):
            for placed in row:
                inset = cover + (hoops[0].bar.diameter + placed.bar.diameter / 2) / 1000 + number * apart
                # Hooks of both faces end in one plane; the lower ones are drawn inside so that both show.
                back = apart * (number + (len(rows) + 1) * (inward > 0))
                ends = placed.start + back * abs(placed.bends[0]), placed.stop - back * abs(placed.bends[1])
                pen.path(bent(placed, [(at, face + inward * inset) for at in ends]), bar_layer(placed))


def soffits(stack: ColumnStack, member: Member) -> list[float]:
    """Where the joint at the head of each storey begins."""
    columns = zip(stack.columns.values(), member.solids, strict=True)
    return [solid[2][0] + (column.task.clear_height or 0) for column, solid in columns]


def draw_column_steel(pen: Pen, stack: ColumnStack, member: Member, axis: int, layer: Layer = layers.BARS) -> None:
    """The hoops, and the bars of the two faces that are seen edge on."""
    sections = {column.task.name: column.section for column in stack.columns.values()}
    centre, lowest = sum(member.solids[0][axis]) / 2, stack.lowest.section
    for placed in member.with_role(HOOP):
        half = sections.get(placed.part, lowest).core(axis) / 2
        for at in placed.stations:
            pen.path([(centre - half, at), (centre + half, at)], layers.HOOPS)
    edges = {name: each.sides[axis] / 2 - each.edge_distance for name, each in sections.items()}
    storeys = list(zip(edges.values(), (solid[2][0] for solid in member.solids), soffits(stack, member), strict=True))
    for number, row in enumerate(rows_of(main_bars(member))):
        for placed in row:
            own, inward = edges[placed.part], min(number, 2) * _APART * pen.view.mm
            levels = [(at, min(edge, own)) for edge, *ends in storeys for at in ends]
            within = [each for each in levels if placed.start < each[0] < placed.stop]
            last = min([own, *(edge for at, edge in levels if at < placed.stop)])
            line = [(placed.start, own), *within, (placed.stop, last)]
            for side in (-1, 1):
                # The hooks of opposite faces cross, so one is drawn a little inside the other.
                lift = _APART * pen.view.mm * (side > 0)
                low, high = placed.start + lift * placed.bends[0], placed.stop - lift * placed.bends[1]
                path = [(min(max(z, low), high), centre + side * (edge - inward)) for z, edge in line]
                pen.path([(x, z) for z, x in bent(placed, path, -side)], layer)
