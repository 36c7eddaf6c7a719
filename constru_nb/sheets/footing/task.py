"""From the input of `zapata` to a pad: its load rows, and the search for the sides that were left out."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from constru_nb.calc.errors import InputError
from constru_nb.sheets.bars import Bars, round_up, spacing_within
from constru_nb.sheets.footing.design import (
    SIDE_STEP,
    FootingDesign,
    FootingTask,
    check_footing,
    first_that_passes,
    first_thickness,
    side_steps,
    thickened,
)
from constru_nb.sheets.footing.input import FootingInput, SeismicCase, StrapInput, TieInput
from constru_nb.sheets.footing.pad import SIDE_NAMES, BaseLoads, Pad, Strap
from constru_nb.sheets.footing.soil import Ground, SoilLoads, mean_pressure_suffices, soil_suffices
from constru_nb.sheets.footing.strap import StrapTask
from constru_nb.sheets.footing.strap_forces import StrapEnd
from constru_nb.sheets.footing.tie import TieLoad, TieTask
from constru_nb.sheets.materials import Materials

LARGEST_SIDE = 6.0
# The pad's weight only steadies it, and drops out of the net pressure, so its least factor is the safe one.
OWN_WEIGHT_FACTOR = 0.9
_EDGE_SHAPES = (1.0, 1.5, 2.0)
_LARGER_PADS_TRIED = 15  # a fault of the concrete that outlasts these is not one of size


def _rows(cases: Mapping[str, FootingInput | SeismicCase], flush: tuple[bool, bool], factored: bool) -> BaseLoads:
    """Signs are dropped. Towards a property line, where the sense matters, both are tried."""
    names, rows, u = [], [], "u" if factored else ""
    for name, case in cases.items():
        moments, shears = (np.abs([getattr(case, f"{kind}{u}{end}") or 0.0 for end in ("", "_B")]) for kind in "MV")
        turning = [axis for axis in (0, 1) if flush[axis] and (moments[axis] or shears[axis])]
        for senses in itertools.product(*((1, -1) if axis in turning else (1,) for axis in (0, 1))):
            words = (
                f"momento en {SIDE_NAMES[axis]} hacia {'el lindero' if senses[axis] > 0 else 'adentro'}"
                for axis in turning
            )
            names.append(", ".join((name, *words)))
            rows.append([getattr(case, f"P{u}"), *(moments * senses), *(shears * senses)])
    table = np.array(rows)
    factors = np.full(len(rows), OWN_WEIGHT_FACTOR if factored else 1.0)
    return BaseLoads(names, factors, table[:, 0], table[:, 1:3], table[:, 3:])


def footing_task(given: FootingInput, materials: Materials) -> FootingTask:
    gravity: dict[str, FootingInput | SeismicCase] = {"cargas sin sismo": given}
    seismic = {f"el caso sísmico {number}": case for number, case in enumerate(given.sismo, start=1)}
    loads = SoilLoads(
        _rows(gravity, given.flush, False),
        _rows(seismic, given.flush, False) if seismic else None,
        _rows({**gravity, **seismic}, given.flush, True),
    )
    depth = given.desplante if given.incluir_peso_propio else None
    along_l, along_b = (Strap(each.luz, *each.seccion) if each else None for each in given.straps)
    return FootingTask(
        "Plinto",
        (given.columna_h, given.columna_b),
        int(given.columna_diametro) if given.columna_diametro else None,
        None,
        materials,
        Ground(given.q_admisible, given.q_admisible_sismo or given.q_admisible, depth),
        loads,
        given.flush,
        (along_l, along_b),
        given.h,
        given.d,
        given.parrilla.bars if given.parrilla else None,
    )


def _bars(count: float | None, diameter: int | None) -> Bars | None:
    return Bars(int(count), int(diameter)) if count and diameter else None


def strap_task(given: StrapInput, design: FootingDesign, axis: int) -> StrapTask:
    return StrapTask(
        f"Viga de enlace {SIDE_NAMES[axis]}",
        f"Viga de enlace paralela a {SIDE_NAMES[axis]}",
        (StrapEnd(design.factored, axis),),
        given.luz,
        given.seccion,
        design.task.materials,
        given.recubrimiento,
        given.estribo,
        counterweight=given.PD_vecina,
        top=_bars(given.varillas_sup, given.diametro_sup),
        bottom=_bars(given.varillas_inf, given.diametro_inf),
        spacing=given.separacion,
    )


def tie_task(given: TieInput, pad: FootingTask) -> TieTask:
    load = TieLoad(given.Z, given.Sa, max(pad.loads.factored.axial.max(), given.Pu_vecina))
    steel = (given.seccion, _bars(given.varillas, given.diametro), given.separacion)
    return TieTask("Cadena", given.luz_libre, load, pad.materials, given.recubrimiento, given.estribo, *steel)


def _plans(given: FootingInput) -> list[tuple[float, float]]:
    """(L, B) by growing area. An edge pad is tried wider than long too, which shortens its eccentricity."""
    if given.L or given.B:
        lengths = [given.L] if given.L else side_steps(given.columna_h, LARGEST_SIDE)
        plans = list(itertools.product(lengths, [given.B] if given.B else side_steps(given.columna_b, LARGEST_SIDE)))
    else:
        sides = side_steps(max(given.columna_h, given.columna_b), LARGEST_SIDE)
        shapes = _EDGE_SHAPES if given.posicion == "borde" else (1.0,)
        plans = [(side, round_up(side * shape, SIDE_STEP)) for side in sides for shape in shapes]
        plans = [plan for plan in plans if plan[1] <= LARGEST_SIDE]
    for axis, (key, strap) in enumerate(zip(("viga_enlace", "viga_enlace_B"), given.straps, strict=True)):
        if strap and not (plans := [plan for plan in plans if plan[axis] < strap.luz]):
            raise InputError.at(f"{key}.luz", "no cabe un plinto entre las dos columnas: use un plinto combinado")
    return sorted(plans, key=math.prod)


def sized_footing(given: FootingInput, task: FootingTask) -> FootingDesign:
    """Chosen bars are checked again at a spacing in whole centimetres, as they will be drawn."""
    design = _search(given, task)
    if task.bars or not design.concrete:
        return design
    meshes = (design.concrete.along(axis).mesh for axis in (0, 1))
    along_l, along_b = ((mesh.bars.diameter, spacing_within(mesh.spacing)) for mesh in meshes)
    return check_footing(replace(task, bars=(along_l, along_b)), design.pad)


def _search(given: FootingInput, task: FootingTask) -> FootingDesign:
    """The smallest pad that passes; failing that, the smallest that the soil carries, with its failed checks."""
    thickness = first_thickness(task)
    pads = [Pad(length, thickness, width) for length, width in _plans(given)]
    if len(pads) == 1:
        return thickened(task, pads[0])
    carried = (pad for pad in pads if soil_suffices(pad, task.seat, task.ground, task.loads))
    if smallest := next(carried, None):
        return first_that_passes(
            task, itertools.chain([smallest], itertools.islice(carried, _LARGER_PADS_TRIED))
        ) or thickened(task, smallest)
    return thickened(
        task, next((pad for pad in pads if mean_pressure_suffices(pad, task.ground, task.loads)), pads[-1])
    )
