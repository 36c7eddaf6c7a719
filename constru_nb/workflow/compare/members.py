"""Which sections and bars changed. A house's are read from the same schedule as its drawings."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise

from constru_nb.calc.numbers import significant
from constru_nb.calc.result import Result
from constru_nb.detailing.model import VERTICAL, Member, Placement, Solid
from constru_nb.external.design import ExternalResult
from constru_nb.inputs.fields import Sides
from constru_nb.registry import template_named
from constru_nb.report.comparison.model import MemberChange

_SIZE = "sección"
_CONTINUOUS = ("longitudinal", "superior", "inferior")
_Description = dict[tuple[str, str], str]  # by part and by what is described


def member_changes(before: Result, after: Result) -> list[MemberChange]:
    """Sections first. Members that change alike share a row."""
    old, new = _members(before), _members(after)
    alike: dict[tuple[bool, str, str | None, str | None], list[str]] = defaultdict(list)
    for kind, name in dict.fromkeys([*new, *old]):
        first, second = old.get((kind, name)), new.get((kind, name))
        if first is None or second is None:
            was, now = (None if each is None else each.get((name, _SIZE), "existe") for each in (first, second))
            alike[False, f"{kind}: {'solo en B' if first is None else 'solo en A'}", was, now].append(name)
            continue
        for part, what in dict.fromkeys([*second, *first]):
            was, now = first.get((part, what)), second.get((part, what))
            if was != now:
                alike[what != _SIZE, f"{kind}: {what}", was, now].append(part)
    rows = sorted(alike.items(), key=lambda row: row[0][:2])
    return [MemberChange(tuple(names), title, was, now) for (_, title, was, now), names in rows]


def _members(result: Result) -> dict[tuple[str, str], _Description]:
    if isinstance(result, ExternalResult):
        return {
            (kind, name): {(name, what): str(value) for what, value in facts.items() if value}
            for kind, name, facts in _external_members(result)
        }
    template = template_named(result.template)
    members = template.part(template.schedule)(result).members if template.schedule else ()
    return {(member.kind, member.name): _described(member) for member in members}


def _external_members(result: ExternalResult) -> Iterator[tuple[str, str, dict[str, object]]]:
    """Another program's model has no geometry to make a schedule from."""
    for span in (beam.design for beam in result.beams):
        section = span.line.section
        yield (
            "Vigas",
            span.demands.name,
            {
                _SIZE: f"{Sides(section.width, section.depth)} cm",
                "superior (inicio / corrido / final)": f"{span.start} / {span.line.top} / {span.end}",
                "inferior": span.line.bottom,
                "laterales": span.torsion and span.torsion.side_bars,
                "estribos": span.stirrups,
            },
        )
    for column in result.columns:
        size = f"{Sides(*column.task.sides)} cm"
        yield "Columnas", column.task.name, {_SIZE: size, "longitudinal": column.section, "estribos": column.ties}
    for footing in result.footings:
        size = f"{Sides(*footing.pad.sides)}×{significant(footing.pad.thickness * 100)} cm"
        meshes = {
            f"parrilla en {name}": footing.concrete and footing.concrete.along(axis).mesh
            for axis, name in enumerate("XY")
        }
        yield "Plintos", footing.task.name, {_SIZE: size, **meshes}


def _described(member: Member) -> _Description:
    found: _Description = {}
    if sizes := [size for size, _ in groupby(_size(member.kind, solid) for solid in member.solids) if size]:
        found[member.name, _SIZE] = f"{' / '.join(sizes)} cm"
    if member.supplies:
        found[member.name, "materiales"] = "; ".join(dict.fromkeys(each.description for each in member.supplies))
    groups: dict[tuple[str, str], list[Placement]] = defaultdict(list)
    for placed in member.bars:
        is_spread = placed.across is not None and placed.axis != VERTICAL
        role = f"{placed.role} en {'XY'[placed.axis]}" if is_spread else placed.role
        # A column's ties run on into its footing, under the footing's name.
        is_own = not placed.part or placed.part in (member.name, *member.parts)
        groups[(placed.part or member.name) if is_own else f"{member.name} en {placed.part}", role].append(placed)
    # A column's storey has no bars under its own name when those from below run on through it.
    for below, above in pairwise(member.parts):
        if (below, "longitudinal") in groups:
            groups.setdefault((above, "longitudinal"), groups[below, "longitudinal"][-1:])
    return found | {key: _bars(placements) for key, placements in groups.items()}


def _size(kind: str, solid: Solid) -> str:
    x, y, z = (round((high - low) * 100, 1) for low, high in solid)
    # A wall's thickness is among its materials.
    by_kind = {"Plintos": (x, y, z), "Columnas": (x, y), "Losas": (z,), "Muros": ()}
    return "×".join(map(significant, by_kind.get(kind.split()[0], (min(x, y), z))))


def _bars(placements: list[Placement]) -> str:
    first = placements[0]
    if first.role.startswith("vincha"):  # they go with the hoops
        return " / ".join(dict.fromkeys(f"{each.per_station}Ø{each.bar.diameter} por estribo" for each in placements))
    if first.role in _CONTINUOUS and first.across is None:  # the same bars, in spliced pieces
        return ", ".join(dict.fromkeys(_label(each, each.count) for each in placements))
    if all(each.per_station for each in placements):  # how many hoops there are follows from their spacing
        return " / ".join(dict.fromkeys(_label(each, each.per_station) for each in placements))
    times = Counter(_label(each, each.count) for each in placements)
    return ", ".join(label if count == 1 else f"{label} ({count} veces)" for label, count in times.items())


def _label(placed: Placement, count: int) -> str:
    spacing = f"@{significant(placed.spacing * 100)}" if placed.spacing else ""
    return f"{'' if placed.per_station == 1 else count}Ø{placed.bar.diameter}{spacing}"
