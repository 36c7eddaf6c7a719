"""The design of one masonry wall of either kind."""

from dataclasses import replace

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.numbers import significant
from constru_nb.sheets.masonry import ties
from constru_nb.sheets.masonry.confined import column_room, design_confined
from constru_nb.sheets.masonry.reinforced import design_reinforced
from constru_nb.sheets.masonry.steel import ends_fit
from constru_nb.sheets.masonry.task import Demand, WallDesign, WallTask

_LEAST_HOLLOW, _LEAST_CORE = 0.03, 0.04


def design_wall(task: WallTask) -> WallDesign:
    """The materials are checked apart, by `material_checks`, since several walls share them."""
    if problems := wall_problems(task):
        raise InputError(*problems)
    unsigned = tuple(
        Demand(each.name, each.axial, abs(each.shear), abs(each.moment), abs(each.moment_out), abs(each.shear_out))
        for each in task.demands
    )
    return (design_reinforced if task.masonry.is_reinforced else design_confined)(replace(task, demands=unsigned))


def wall_problems(task: WallTask) -> list[Problem]:
    """What cannot be built, under the keys of `muro_mamposteria`."""
    given, found = task.masonry, []
    if task.length < given.shortest_wall * (1 - ROUNDING):
        return [
            Problem("longitud", f"un muro de mampostería {given.system} necesita al menos {_cm(given.shortest_wall)}")
        ]
    if given.is_hollow and task.thickness - 2 * given.shell < _LEAST_HOLLOW * (1 - ROUNDING):
        found.append(("pared", f"las dos paredes de la pieza no dejan un hueco de {_cm(_LEAST_HOLLOW)} en el espesor"))
    if given.is_reinforced:
        if task.ends and not ends_fit(task.ends, task.length, given.cell):
            found.append(("armado_extremos", "va una varilla por celda, y el muro no tiene tantas celdas"))
        if task.between and not _is_multiple(task.between.spacing, given.cell):
            found.append(("armado_vertical", f"la separación debe ser un múltiplo de la celda, {_cm(given.cell)}"))
        if task.horizontals and not _is_multiple(task.horizontals.spacing, given.course):
            found.append(("armado_horizontal", f"la separación debe ser un múltiplo de la hilada, {_cm(given.course)}"))
        return [Problem(*each) for each in found]
    for key, tie in (("columna", task.column), ("viga", task.beam)):
        width, depth = ties.sections(task, tie)[0]
        if width < task.thickness * (1 - ROUNDING):
            found.append((key, "su primer lado va a través del muro, y no puede ser menor que el espesor"))
        elif min(width, depth) - 2 * given.cover < _LEAST_CORE * (1 - ROUNDING):
            found.append((key, f"el recubrimiento no deja {_cm(_LEAST_CORE)} para el acero; indique una sección mayor"))
    if ties.sections(task, task.column)[0][1] > column_room(task) * (1 + ROUNDING):
        key = "columnas_interiores" if task.inner_columns else "columna"
        found.append((key, "las columnas deben quedar dentro del muro y dejar mampostería entre ellas"))
    return [Problem(*each) for each in found]


def _is_multiple(length: float, module: float) -> bool:
    return round(length / module) > 0 and abs(length / module - round(length / module)) < 1e-6


def _cm(length: float) -> str:
    return f"{significant(length * 100)} cm"
