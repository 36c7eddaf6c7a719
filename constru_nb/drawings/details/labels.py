"""The wording of the details: call-outs, titles, and the notes and stamp that close a view."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from constru_nb.calc.text import some
from constru_nb.detailing.model import Member, Placement, Schedule
from constru_nb.drawings import layers
from constru_nb.drawings.details.pen import HOOP, IN_JOINT, alike
from constru_nb.drawings.lettering import NORMAL, wrap
from constru_nb.drawings.tables import notes_under
from constru_nb.drawings.view import View
from constru_nb.drawings.wording import centimetres, metres

_MOST_IN_A_TITLE = 3


@dataclass(frozen=True, slots=True)
class HoopZone:
    start: float
    stop: float
    label: str


def hoop_zones(schedule: Schedule, member: Member, part: str, start: float, stop: float) -> list[HoopZone]:
    """End to end, from `start` to `stop`. Two zones meet at the last hoop of the closer one."""
    own = (each for each in member.bars if each.per_station and each.part == part and IN_JOINT not in each.role)
    sets = alike(own, lambda each: each.start)
    hoops = [each[0] for each in sets]
    limits = [start, *(a.stop if a.spacing < b.spacing else b.start for a, b in pairwise(hoops)), stop]
    return [
        HoopZone(*ends, "\n".join(transverse_label(schedule, each) for each in placed))
        for ends, placed in zip(pairwise(limits), sets, strict=False)
    ]


def transverse_label(schedule: Schedule, placed: Placement) -> str:
    letters = "E" if placed.role.startswith(HOOP) else f"V{placed.role.partition(' en ')[2].lower()}"
    return f"{letters} {schedule.label(placed)}"


def cut_label(schedule: Schedule, placed: Placement) -> str:
    return f"{schedule.label(placed)}  L = {metres(placed.bar.length)}"


def titled(noun: str, names: Sequence[str]) -> str:
    """The rest of the names go in `finish`'s note."""
    return f"{noun} {some(names, _MOST_IN_A_TITLE)}"


def finish(view: View, members: Sequence[Member], notes: Sequence[str] = (), names: Sequence[str] = ()) -> View:
    """Adds the members' own notes, and a stamp if any of them fails."""
    own = dict.fromkeys(note[0].upper() + note[1:] for member in members for note in member.notes)
    everyone = [f"Vale para {', '.join(names)}."] if len(names) > _MOST_IN_A_TITLE else []
    stamp(view, [name for member in members for name in member.failed])
    notes_under(view, [*everyone, *notes, *own])
    return view


def stamp(view: View, failed: Sequence[str]) -> None:
    if failed:
        extent, names = view.extent(), ", ".join(dict.fromkeys(failed))
        lines = wrap(f"NO CUMPLE, no construir: {names}", max(extent.width / view.mm, 90), NORMAL, bold=True)
        at = extent.left, extent.bottom - (3 + 2.2 * len(lines)) * view.mm
        view.text(at, "\n".join(lines), NORMAL, "left", bold=True, layer=layers.WARNING)


def piece_label(schedule: Schedule, placed: Placement) -> str:
    """One hoop or cross-tie, as it is bent."""
    bar, several = placed.bar, placed.per_station > 1
    name = placed.role.replace("vincha", "vinchas") if several else placed.role
    size = centimetres(bar.a, bar.b) if bar.b else centimetres(bar.a)
    return f"{placed.per_station} {name} Ø{bar.diameter} Mc{schedule.marks[bar]}: {size} cm, L = {metres(bar.length)}"
