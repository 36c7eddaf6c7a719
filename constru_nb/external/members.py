"""The beams, columns and supports of the tables, each with its rows and its section."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import some, suggestion
from constru_nb.external.input import BEAM, COLUMN, KINDS, SUPPORT, ExternalInput, SectionRule
from constru_nb.inputs.etabs import Export
from constru_nb.inputs.fields import Sides

INCLINED, UNKNOWN = "inclinado", "barra"
PLURALS = {BEAM: "vigas", COLUMN: "columnas", SUPPORT: "apoyos", INCLINED: "barras", UNKNOWN: "barras"}
_KINDS = {"beam": BEAM, "column": COLUMN, "brace": INCLINED}
_SELECTORS = {"pisos": "story", "propiedades": "section_name", "etiquetas": "label", "nombres": "unique"}
"""From the least specific to the most."""
_STRAIGHT = 0.02
ASKED = "así se pidió con omitir"
NO_SECTION, NO_SOIL = UNSIZED = "no se indicó su sección", "no se indicó sitio.q_admisible"


class OutOfScope(Exception):
    """Why a member cannot be designed here."""


@dataclass(eq=False)
class Member:
    kind: str
    story: str
    label: str
    unique: str
    section_name: str = ""
    length: float | None = None  # from joint to joint
    point: tuple[float, float] | None = None
    name: str = ""
    sides: Sides = field(default=Sides(0, 0))
    rows: list[Any] = field(default_factory=list)


class Omissions(dict[tuple[str, str], list[str]]):
    """The names of the members that are not designed, by their kind and the reason."""

    def add(self, member: Member, reason: str) -> None:
        self.setdefault((PLURALS[member.kind], reason), []).append(member.name)


def _frames(export: Export) -> list[Member]:
    points = {row.name: (row.x, row.y, row.z) for row in export.joints}
    frames, sections = {row.name: row for row in export.frames}, {row.name: row.section for row in export.sections}
    found: dict[tuple[str, str], Member] = {}
    for row in export.forces:
        if (row.kind, row.name) not in found:
            member = Member(_KINDS.get(row.kind, UNKNOWN), row.story, row.label, row.name, sections.get(row.name, ""))
            if frame := frames.get(row.name):
                member.length = frame.length
                if (start := points.get(frame.joint_i)) and (end := points.get(frame.joint_j)):
                    member.length, rise = math.dist(start, end), abs(end[2] - start[2])
                    is_upright = math.dist(start[:2], end[:2]) <= _STRAIGHT * rise
                    by_shape = COLUMN if is_upright else BEAM if rise <= _STRAIGHT * member.length else INCLINED
                    member.kind = by_shape if member.kind == UNKNOWN else member.kind
            found[row.kind, row.name] = member
        found[row.kind, row.name].rows.append(row)
    return _named(list(found.values()), "{label} ({story})")


def _supports(export: Export) -> list[Member]:
    points, found = {row.name: (row.x, row.y) for row in export.joints}, dict[str, Member]()
    for row in export.reactions:
        if row.name not in found:
            found[row.name] = Member(SUPPORT, row.story, row.label, row.name, point=points.get(row.name))
        found[row.name].rows.append(row)
    on_one_level = len({each.story for each in found.values()}) == 1
    return _named(list(found.values()), "P-{label}" if on_one_level else "P-{label} ({story})")


def _named(members: list[Member], pattern: str) -> list[Member]:
    for each in members:
        each.name = pattern.format(label=each.label or each.unique, story=each.story).removesuffix(" ()")
    counts = Counter(each.name for each in members)
    for each in members:
        each.name += f" n.º {each.unique}" if counts[each.name] > 1 else ""
    return members


def _selects(rule: SectionRule, member: Member) -> bool:
    return all(getattr(member, own) in names for key, own in _SELECTORS.items() if (names := getattr(rule, key)))


def _rank(rule: SectionRule) -> tuple[bool, ...]:
    return tuple(bool(getattr(rule, key)) for key in reversed(_SELECTORS))


def _can_be(member: Member) -> tuple[str, ...]:
    return (BEAM, COLUMN) if member.kind == UNKNOWN else (member.kind,)


def _omits_a_bar(rule: SectionRule) -> bool:
    """A brace has no kind of its own in the input: either word omits it."""
    return BEAM in rule.omitir or COLUMN in rule.omitir


def _idle_names(rules: Sequence[SectionRule], members: Sequence[Member]) -> Iterator[Problem]:
    """A misspelt name would leave its member with the default section."""
    for number, rule in enumerate(rules, 1):
        alike = [
            each
            for each in members
            if set(_can_be(each)) & set(rule.kinds) or (each.kind == INCLINED and _omits_a_bar(rule))
        ]
        chosen = [each for each in alike if _selects(rule, each)]
        for key, own in _SELECTORS.items() if alike else ():
            known, used = (dict.fromkeys(getattr(each, own) for each in group) for group in (alike, chosen))
            for name in (name for name in getattr(rule, key) if name not in used):
                hint = "" if name in known or not any(known) else f" {suggestion(name, filter(None, known))}"
                cause = f"«{name}» no corresponde a ningún elemento de las tablas que cumpla esta regla.{hint}"
                yield Problem(f"secciones[{number}].{key}", cause)


def _section(rules: Sequence[SectionRule], member: Member) -> tuple[str, Sides | None] | None:
    """Its kind and sides by the most specific rule; no sides if that rule omits it."""
    found = [
        (number, rule, kind)
        for number, rule in enumerate(rules, 1)
        for kind in _can_be(member)
        if kind in rule.kinds and _selects(rule, member)
    ]
    highest = max((_rank(rule) for _, rule, _ in found), default=None)
    best = {(kind, getattr(rule, kind)): number for number, rule, kind in found if _rank(rule) == highest}
    if len(best) > 1:
        first, second, *_ = best.values()
        cause = f"da a {member.name} otra sección que secciones[{first}], y ninguna de las dos es más específica"
        if len({kind for kind, _ in best}) > 1:
            cause = f"no se sabe si {member.name} es viga o columna: exporte la conectividad y las coordenadas"
        raise InputError.at(f"secciones[{second}]", cause)
    return next(iter(best), None)


def find_members(given: ExternalInput, export: Export, omissions: Omissions) -> tuple[list[Member], list[Member]]:
    """Every member, and those that have a section."""
    members, rules = [*_frames(export), *_supports(export)], given.secciones
    if problems := list(_idle_names(rules, members)):
        raise InputError(*problems)
    asked, sized, bare = {kind for rule in rules for kind in KINDS if getattr(rule, kind)}, [], []
    for member in members:
        if member.kind == INCLINED:
            is_asked = any(_omits_a_bar(rule) and _selects(rule, member) for rule in rules)
            omissions.add(member, ASKED if is_asked else "son diagonales o están inclinadas")
        elif found := _section(rules, member):
            member.kind, sides = found
            if sides:
                member.sides = sides
                sized.append(member)
            else:
                omissions.add(member, ASKED)
        elif asked.intersection(_can_be(member)):
            bare.append(f"{member.kind} {member.name}")
        else:
            omissions.add(member, NO_SECTION)
    if bare:
        raise InputError.at("secciones", f"falta la sección de: {some(bare, 8)}. Asígnela, o use omitir")
    return members, sized
