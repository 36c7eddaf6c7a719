"""Drift, stability and torsion of each storey, from the story tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.reference import CRITERION, GIVEN, STATICS
from constru_nb.calc.text import fold
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318.columns import SWAY_MAGNIFIER
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds import outside_model
from constru_nb.codes.nec_ds.systems import System
from constru_nb.external.effects import step_of
from constru_nb.external.input import SEISMIC_LOADS, ExternalInput
from constru_nb.inputs.etabs import Export

ASSUMED_INDEX = 0.10
_FACTORED_OVER_SERVICE = SEISMIC_GRAVITY["D"]  # its most, when the loads are not known
_SERVICE = {"D": 1.0, "L": 1.0, "Lr": 1.0}
_MOST_FACTORED_INDEX = 0.9


@dataclass(frozen=True)
class Storey:
    """In one direction. `index` is None where the tables do not give it."""

    name: str
    axis: int
    case: str
    elastic: float
    index: float | None
    second_order: float
    inelastic: float
    magnifier: float
    calculation: Calculation


def rows_along(given: ExternalInput, rows: Sequence[Any], axis: int, table: str) -> list[Any]:
    """The rows of one direction's own cases, which must all be in a table that has any row."""
    load = SEISMIC_LOADS[axis]
    cases, direction = getattr(given.casos, load), "XY"[axis]
    found = [row for row in rows if row.case in cases and getattr(row, "direction", direction) == direction]
    if rows and (absent := [case for case in cases if all(row.case != case for row in found)]):
        raise InputError.at(f"casos.{load}", f"la tabla de {table} no tiene filas de «{absent[0]}» en {direction}")
    return found


def at_foot(export: Export) -> list[Any]:
    feet = [row for row in export.story_forces if fold(row.location) != "top"]
    return feet or list(export.story_forces)


def storey_load(given: ExternalInput, rows: Iterable[Any], factors: dict[str, float]) -> float | None:
    """None unless every gravity case is there."""
    largest: dict[str, float] = {}
    for row in rows:
        largest[row.case] = max(abs(row.p), largest.get(row.case, 0.0))
    terms = [(case, factor) for load, factor in factors.items() for case in getattr(given.casos, load)]
    return sum(factor * largest[case] for case, factor in terms) if all(c in largest for c, _ in terms) else None


def unknown_stability(sheet: Worksheet, given: ExternalInput) -> tuple[float, float]:
    """The P-Δ factor and the columns' magnifier, from the index that is given or assumed."""
    typed = given.estructura.indice_estabilidad
    title = f"Índice de estabilidad {'supuesto' if typed is None else 'dado'}, que las tablas no permiten calcular"
    index = sheet.value(
        "Q", title, ASSUMED_INDEX if typed is None else typed, "", CRITERION if typed is None else GIVEN
    )
    return _magnifiers(sheet, index, _FACTORED_OVER_SERVICE)


def _magnifiers(sheet: Worksheet, index: float, factored_share: float) -> tuple[float, float]:
    factored = min(index * factored_share, _MOST_FACTORED_INDEX)
    magnifier = sheet.step(SWAY_MAGNIFIER, "", "para las columnas, con cargas mayoradas", Q_u=factored)
    factor = sheet.step(ds.SECOND_ORDER_FACTOR, Q=min(index, ds.STABILITY_LIMIT))
    return factor, max(magnifier, factor)


def _stability(
    sheet: Worksheet, given: ExternalInput, drifts: Sequence[Any], forces: Sequence[Any], axis: int, scale: float
) -> tuple[float | None, float, float]:
    """Each drift goes with the shear of its own case and step, or else with the least of its case."""
    load, factored = (storey_load(given, forces, factors) for factors in (_SERVICE, SEISMIC_GRAVITY))
    pairs = []
    for drift in drifts:
        of_case = [row for row in forces if row.case == drift.case]
        same = [row for row in of_case if step_of(row) == step_of(drift)] or of_case
        pairs.append((abs(drift.drift), min((abs((row.vx, row.vy)[axis]) for row in same), default=0.0)))
    if not (load and factored and pairs and all(shear for _, shear in pairs)):
        return None, *unknown_stability(sheet, given)
    ratio, shear = max(pairs, key=lambda pair: pair[0] / pair[1])
    index = sheet.step(outside_model.STABILITY_INDEX, P_i=load, Delta_E=scale * ratio, V_i=scale * shear)
    if not sheet.check(ds.STABILITY, index, ds.STABILITY_LIMIT):
        sheet.say("El piso es inestable. Lo que sigue usa Q = 0,30 y subestima las derivas y las fuerzas.")
    return index, *_magnifiers(sheet, index, factored / load)


def check_storeys(given: ExternalInput, export: Export, system: System, scale: float) -> tuple[Storey, ...]:
    """`scale` brings the seismic cases to the reduced forces, on which 0.75 R acts."""
    seismic, feet, found = set(given.casos.seismic), at_foot(export), []
    drifts = [row for row in export.drifts if row.case in seismic]
    for axis, direction in enumerate("XY" if seismic else ""):
        own = rows_along(given, export.drifts, axis, "derivas")
        for name in dict.fromkeys(row.story for row in drifts):
            here = [row for row in own if row.story == name]
            for case in getattr(given.casos, SEISMIC_LOADS[axis]):
                if all(row.case != case for row in here):
                    raise InputError.at("tablas", f"falta la deriva en {direction} del piso «{name}» con «{case}»")
            sheet = Worksheet(f"{name}, {direction}")
            worst = max((r for r in drifts if (r.story, r.direction) == (name, direction)), key=lambda r: abs(r.drift))
            title = f"Mayor deriva del piso con el sismo reducido, en el caso {worst.case}"
            elastic = sheet.value("Delta_E", title, scale * abs(worst.drift), "", STATICS)
            forces = [row for row in feet if row.story == name]
            index, factor, magnifier = _stability(sheet, given, here, forces, axis, scale)
            inelastic = sheet.step(ds.INELASTIC_DRIFT, R=system.r, f_PDelta=factor, Delta_E=elastic)
            sheet.check(ds.DRIFT, inelastic, system.drift_limit)
            found.append(Storey(name, axis, worst.case, elastic, index, factor, inelastic, magnifier, sheet.finish()))
    return tuple(found)


def torsion_ratios(given: ExternalInput, export: Export) -> dict[tuple[str, int], float]:
    """By storey and direction. Across a case's own direction the mean is near zero, and the ratio means nothing."""
    ratios: dict[tuple[str, int], float] = {}
    for axis in (0, 1):
        for row in rows_along(given, export.drift_ratios, axis, "derivas máxima y promedio"):
            ratios[row.story, axis] = max(abs(row.ratio), ratios.get((row.story, axis), 0.0))
    return ratios


def check_torsion(given: ExternalInput, ratios: dict[tuple[str, int], float]) -> Calculation:
    sheet = Worksheet("Torsión en planta")
    if ratios:
        (story, axis), ratio = max(ratios.items(), key=lambda pair: pair[1])
        title = f"Mayor razón entre la deriva máxima y la promedio: {story}, {'XY'[axis]}"
        is_irregular = sheet.value("r_t", title, ratio, "", ds.PLAN_IRREGULARITY) > ds.TORSION_RATIO_LIMIT
        sheet.say("Pasa de 1,2: la planta es irregular." if is_irregular else "No pasa de 1,2.")
        sheet.check(outside_model.PLAN_FACTOR, given.estructura.phi_p, ds.IRREGULARITY_FACTOR if is_irregular else 1.0)
    return sheet.finish()
