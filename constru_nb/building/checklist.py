"""Fills the checklist from a result's checks. Only a check can make an item pass or fail."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from constru_nb.building.checklist_items import GROUPS
from constru_nb.calc.check import Check
from constru_nb.calc.checklist import Entry, State
from constru_nb.calc.result import worst
from constru_nb.calc.step import Step
from constru_nb.calc.text import listing

_MOST_NAMED = 3


@dataclass(frozen=True, slots=True)
class Without:
    """What an item says when it has no check. It never passes or fails."""

    state: State
    remark: str
    step: Step | None = None

    def __post_init__(self) -> None:
        assert self.state not in (State.PASSES, State.FAILS)


not_applicable = partial(Without, State.NOT_APPLICABLE)
not_checked = partial(Without, State.NOT_CHECKED)
on_site = partial(Without, State.ON_SITE)
NO_CHECK = not_checked("Esta memoria no lo calcula.")


@dataclass(frozen=True, slots=True)
class From:
    """The checks that decide an item: those with the ids in `needs` or `also`.

    To pass, every id in `needs` must have been checked; and, with `on`, on every member of that kind. Members of
    another kind are then left out, since beams, columns and footings share some ids. Those in `also` count if made.
    """

    needs: tuple[str, ...]
    also: tuple[str, ...] = ()
    on: str = ""
    note: tuple[str, bool] = ("", True)  # words, and whether the check's note must hold them or lack them
    remark: str = ""
    otherwise: Without = NO_CHECK


Sources = Mapping[str, From | Without]

_IN_SPECIFICATIONS = on_site("Según las especificaciones técnicas.")
_NO_GROUND = not_checked("No se indicó este dato del terreno.")
OF_ANY_HOUSE: Sources = {
    "pisos": From(("vivienda_pisos",)),
    "luces": From(("vivienda_luz",)),
    "altura_total": From(("vivienda_altura",)),
    "entrepiso": From(("vivienda_entrepiso",)),
    "uso": From(("vivienda_uso", "vivienda_importancia")),
    "relacion_planta": From(("relacion_planta",)),
    "lado_mayor": From(("lado_mayor",)),
    "aberturas": From(("aberturas_piso",)),
    "abertura_mayor": From(("abertura_mayor",)),
    "continuidad": From(("continuidad_vertical",), ("continuidad_columna",)),
    "resistencia_lateral": From(("resistencia_lateral",)),
    "junta_planta": From(("relacion_planta", "lado_mayor")),
    "junta_pendiente": From(("junta_pendiente",), otherwise=_NO_GROUND),
    "junta_desnivel": From(("junta_desnivel",), otherwise=_NO_GROUND),
    "junta_suelo": From(("junta_suelo",), otherwise=_NO_GROUND),
    "junta_vecinos": on_site("Hace falta si las losas de una edificación contigua están a otro nivel."),
    "junta_espesor": From(("junta_espesor",), otherwise=not_checked("No se indicó si hay juntas, ni su espesor.")),
    "fc_minimo": From(("fc_minimo",)),
    "fc_liviano": not_applicable("El hormigón es de peso normal."),
    "fy_maximo": From(("fy_maximo",)),
    "raiz_fc": not_applicable("El tope de 8,3 MPa solo actúa con f′c sobre 68 MPa, que la plantilla no admite."),
    "contencion": not_applicable("El modelo no los tiene. Si la obra los lleva, use la plantilla muro_contencion."),
    **dict.fromkeys(GROUPS["Proceso constructivo"], _IN_SPECIFICATIONS),
}


def fill(checks: Sequence[Check], sources: Sources, kinds: Mapping[str, str]) -> tuple[Entry, ...]:
    """`kinds` gives, for each kind of member, the id of a check that every such member has and no other."""
    by_id: dict[str, list[Check]] = {}
    for check in checks:
        by_id.setdefault(check.id, []).append(check)
    kind_of = {check.element: kind for kind, marker in kinds.items() for check in by_id.get(marker, ())}
    return tuple(
        _entry(partial(Entry, key, group, requirement), sources.get(key, NO_CHECK), by_id, kind_of)
        for group, items in GROUPS.items()
        for key, requirement in items.items()
    )


def _entry(
    entry: partial[Entry], source: From | Without, by_id: Mapping[str, list[Check]], kind_of: Mapping[str, str]
) -> Entry:
    if isinstance(source, Without):
        return entry(source.state, source.remark, step=source.step)
    words, is_held = source.note
    found = [
        check
        for check_id in source.needs
        for check in by_id.get(check_id, ())
        if (words in check.note) == is_held and (not source.on or kind_of.get(check.element, source.on) == source.on)
    ]
    found += (check for check_id in source.also for check in by_id.get(check_id, ()))
    if not found:
        return _entry(entry, source.otherwise, by_id, kind_of)
    governing = worst(found)
    if not governing.passes:
        return entry(State.FAILS, source.remark, governing, len(found))
    if gap := next(_gaps(source, found, kind_of), None):
        return entry(State.NOT_CHECKED, gap, governing, len(found))
    return entry(State.PASSES, source.remark, governing, len(found))


def _gaps(source: From, found: Sequence[Check], kind_of: Mapping[str, str]) -> Iterator[str]:
    """A footing that overturns gets no shear check: the others passing theirs must not tick the item."""
    for check_id in source.needs:
        checked = {check.element for check in found if check.id == check_id}
        if not checked:
            yield "Solo se comprobó en parte."
        if left := [name for name, kind in kind_of.items() if kind == source.on and name not in checked]:
            more = [f"{len(left) - _MOST_NAMED} más"] if len(left) > _MOST_NAMED else []
            yield f"No se comprobó en {listing([*left[:_MOST_NAMED], *more])}."
