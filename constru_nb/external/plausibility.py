"""Refuses a case whose resultant is not that of the load to which it was mapped."""

import math
from collections.abc import Sequence
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.text import fold
from constru_nb.external.effects import Step, step_of
from constru_nb.external.input import COLUMN, LATERAL_LOADS, SUPPORT, Cases
from constru_nb.external.members import Member

_GRAVITY_SHARE = 0.5  # of the dead load


def _resultant(rows: Sequence[tuple[Any, float]], cases: Sequence[str]) -> float:
    """Each case counts with the mean of its steps, so a Max and a Min of an earthquake cancel."""
    total = 0.0
    for case in cases:
        steps: dict[Step, float] = {}
        for row, value in rows:
            if row.case == case:
                steps[step_of(row)] = steps.get(step_of(row), 0.0) + value
        total += sum(steps.values()) / max(len(steps), 1)
    return total


def refuse_misplaced(cases: Cases, members: Sequence[Member]) -> None:
    reactions = [row for each in members if each.kind == SUPPORT for row in each.rows]
    upward = [(row, row.fz) for row in reactions]
    compression = [(row, -row.p) for each in members if each.kind == COLUMN for row in each.rows]
    if _resultant(compression, cases.D) < 0:
        raise InputError.at("casos.D", "tracciona las columnas; en ETABS y SAP2000 la compresión es negativa")
    if _resultant(upward, cases.D) < 0:
        raise InputError.at("casos.D", "sus reacciones verticales suman menos que cero; deben ser hacia arriba")
    sideways = [[(row, row.fx) for row in reactions], [(row, row.fy) for row in reactions]]
    for load, names in cases.by_load.items():
        if load in LATERAL_LOADS:
            for rows in (upward, compression):
                _refuse_gravity_inside(load, names, rows, _resultant(rows, cases.D))
        elif reactions and math.hypot(*(_resultant(rows, names) for rows in sideways)) > abs(_resultant(upward, names)):
            raise InputError.at(f"casos.{load}", "sus reacciones son más horizontales que verticales: no es gravedad")
    for rows in (upward, compression):
        if any(row.case in cases.D for row, _ in rows) and not _resultant(rows, cases.D):
            raise InputError.at("casos.D", "no produce carga vertical; revise el peso propio del modelo")


def _refuse_gravity_inside(load: str, names: Sequence[str], rows: Sequence[tuple[Any, float]], dead: float) -> None:
    """Reversed with the earthquake, that gravity would cancel the true one.

    A linear case is not judged: on a few exported members, overturning alone can be as large.
    """
    may_mix = {row.case for row, _ in rows if fold(row.case_type).startswith(("comb", "non"))}
    for case in names:
        if case in may_mix and _resultant(rows, [case]) > _GRAVITY_SHARE * dead > 0:
            cause = f"«{case}» trae también carga de gravedad; asigne el caso que solo tiene la fuerza lateral"
            raise InputError.at(f"casos.{load}", cause)
