"""Beams and columns, from their stations to the designs of `sheets`.

In CSI's convention tension and sagging M3 are positive, V2 = -dM3/dx, and M3 bends the side along local axis 2.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from constru_nb.calc.errors import InputError
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.external.effects import Effects, Loads, combine, corners
from constru_nb.external.members import Member, OutOfScope
from constru_nb.inputs.fields import Sides
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.beam.bars import Demand, SpanDemands
from constru_nb.sheets.beam.design import SpanDesign, design_line
from constru_nb.sheets.column.design import ColumnDesign, ColumnTask, design_column
from constru_nb.sheets.column.slenderness import ColumnLoads
from constru_nb.sheets.frame_rules import FrameRules
from constru_nb.sheets.joint.design import anchorable_diameters
from constru_nb.sheets.materials import Materials

AXIAL, SHEAR, CROSS_SHEAR, TORQUE, MOMENT, CROSS_MOMENT = range(6)
OFFSET = 0.01
"""A station this far from its joint is on a face."""
_POINTS, _SHORTEST, _DEEPEST_BEAM = 41, 0.20, 1.0
_BEAM_AXIAL_SHARE = 0.10  # of Ag·f'c; beyond it a member is no longer a beam
_SMALL, _NOISE = 0.10, 100.0  # a share of the largest effect; newtons or newton-metres


@dataclass(frozen=True)
class Setting:
    """What all the members share. Which column meets which beam is not known, so the worst of each is taken."""

    materials: Materials
    rules: FrameRules
    at_faces: bool  # of the beams
    stations: str | None  # as the user declared them
    storey_heights: Mapping[str, float]
    columns: Sequence[Sides]
    beams: Sequence[Sides]
    second_order: tuple[float, float]
    sway_magnifier: float


@dataclass(frozen=True)
class Beam:
    design: SpanDesign
    is_a_piece: bool  # of a longer span, since it ends in sagging


def components(row: Any) -> tuple[float, ...]:
    """With compression positive, and each shear the slope of its moment."""
    return -row.p, -row.v2, -row.v3, row.t, row.m3, row.m2


def _at_joints(member: Member, stations: Floats, setting: Setting) -> tuple[bool, bool]:
    """Whether the first station, and the last, are at a joint's centre."""
    reaches_end = stations[-1] > member.length - OFFSET if member.length else not setting.at_faces
    return bool(stations[0] < OFFSET), bool(reaches_end)


def _between_stations(effects: Effects, points: Floats) -> tuple[Floats, Floats]:
    """The moment's centre and radius [load, point]. A cubic with the shear as slope finds a peak between stations."""
    x, moment, slope = effects.stations, effects.centre[..., MOMENT], effects.centre[..., SHEAR]
    start = np.clip(np.searchsorted(x, points, side="right") - 1, 0, len(x) - 2)
    end = start + 1
    length = np.maximum(x[end] - x[start], 1e-12)
    t, radius = (points - x[start]) / length, effects.radius[..., MOMENT]
    chord = moment[:, end] - moment[:, start]
    bow = (slope[:, start] * length - chord) * (1 - t) - (slope[:, end] * length - chord) * t
    return moment[:, start] + chord * t + bow * t * (1 - t), radius[:, start] * (1 - t) + radius[:, end] * t


def _refuse_other_beams(member: Member, effects: Effects) -> None:
    x, moment, shear = effects.stations, effects.centre[0, :, MOMENT], effects.centre[0, :, SHEAR]
    if len(set(x)) < 3:
        raise OutOfScope("tienen menos de tres estaciones")
    rises, by_shear = np.diff(moment), np.diff(x) * (shear[1:] + shear[:-1]) / 2
    if rises @ by_shear < -(_NOISE**2):
        raise InputError.at("tablas", f"en {member.name}, los signos de V2 y M3 no son los de ETABS y SAP2000")
    # A column has no load across it; a beam has at least its own weight.
    if np.ptp(shear) < _NOISE and effects.centre[0, :, AXIAL].min() > max(np.abs(shear).max(), _NOISE):
        raise OutOfScope("trabajan como columnas; asígneles una sección de columna")
    if np.abs(effects.centre[0, :, CROSS_MOMENT]).max() > max(2 * np.abs(moment).max(), 10 * _NOISE):
        raise OutOfScope("la carga muerta las flexiona con M2 más que con M3")
    if np.diff(shear).max() > max(2 * _SMALL * np.abs(shear).max(), _NOISE):
        raise OutOfScope("su cortante revela un apoyo intermedio; divídalas en el modelo")
    for tip, root, upward in ((0, -1, shear[0]), (-1, 0, -shear[-1])):
        is_free = upward < _SMALL * np.abs(shear).max() and abs(moment[tip]) < -_SMALL * moment[root]
        if is_free:
            raise OutOfScope("trabajan como volados; use la plantilla viga")


def design_beam(member: Member, loads: Loads, setting: Setting) -> Beam:
    """Moments are those of the stations: at a joint's centre they are not brought back to the face."""
    effects = loads.effects(member.name, member.rows, components)
    _refuse_other_beams(member, effects)
    x, at_joints = effects.stations, _at_joints(member, effects.stations, setting)
    widest = max(map(max, setting.columns), default=0.0)
    if all(at_joints) and not widest:
        cause = f"las estaciones de {member.name} llegan a los ejes: indique la sección de columna, para su luz libre"
        raise InputError.at("secciones", cause)
    start, end = x[0] + at_joints[0] * widest / 2, x[-1] - at_joints[1] * widest / 2
    if (clear := end - start) < _SHORTEST:
        raise OutOfScope("casi no tienen luz libre")

    names, factors = loads.strength.names, loads.strength.factors * loads.second_order(setting.second_order)
    centre, radius = combine(factors, effects.centre, effects.radius)
    sizes = np.abs(centre) + radius
    if sizes[..., AXIAL].max() > _BEAM_AXIAL_SHARE * math.prod(member.sides) * setting.materials.f_c:
        raise OutOfScope("su fuerza axial pasa de 0,1 Ag·f′c; use la plantilla columna")
    points = np.linspace(start, end, _POINTS)
    inner, inner_radius = combine(factors, *_between_stations(effects, points))
    moment, spread = np.hstack([centre[..., MOMENT], inner]), np.hstack([radius[..., MOMENT], inner_radius])
    hogging, along = spread - moment, ((np.concatenate([x, points]) - start) / clear).round(6)

    def largest(values: Floats) -> Demand:
        by_combination = values.max(axis=1)
        return Demand(max(float(by_combination.max()), 0), names[by_combination.round(3).argmax()])

    gravity, slack = combine(loads.gravity_factors(SEISMIC_GRAVITY), effects.centre, effects.radius)
    chord = (gravity[-1, MOMENT] - gravity[0, MOMENT]) / (x[-1] - x[0])
    simply_supported = (np.abs(gravity[[0, -1], SHEAR] - chord) + slack[[0, -1], SHEAR]).max()
    demands = SpanDemands(
        member.name,
        float(round(clear, 9)),
        hogging_start=largest(hogging[:, along < 0.25]),
        hogging_end=largest(hogging[:, along > 0.75]),
        hogging_inside=largest(hogging[:, (along >= 0.25) & (along <= 0.75)]),
        sagging=largest(moment + spread),
        shear=largest(sizes[..., SHEAR]),
        span=float(member.length or x[-1] + (0 if at_joints[1] else x[0] or widest / 2)),
        gravity_load=float(2 * simply_supported / clear),
        torque=largest(sizes[..., TORQUE]),
    )
    materials, rules = setting.materials, setting.rules
    narrowest = min(map(min, setting.columns), default=0.0)
    diameters = anchorable_diameters(narrowest, True, materials, rules) if narrowest else rules.beam_bars
    dead = effects.centre[0, :, MOMENT]
    (design,) = design_line(*member.sides, materials, [demands], diameters, rules)
    return Beam(design, bool(dead[[0, -1]].max() > max(0.5 * np.abs(dead).max(), _NOISE)))


def column_loads(effects: Effects, loads: Loads, setting: Setting) -> ColumnLoads:
    """An unsigned effect is tried with every sign of P, M3 and M2."""
    ends, moments, shears = [0, -1], [MOMENT, CROSS_MOMENT], [SHEAR, CROSS_SHEAR]
    combinations, height = loads.strength, effects.stations[-1] - effects.stations[0]
    centre, radius = effects.centre[:, ends], effects.radius[:, ends]
    factors = combinations.factors * loads.second_order(setting.second_order)
    total, spread = combine(factors, centre, radius)
    rows, signs, names = corners(combinations.names, spread.max(axis=1)[:, [AXIAL, *moments]], ("P", "M3", "M2"))

    # Unsigned end moments do not say how the column bends, but its shear does: their sum, or their difference.
    foot, head = radius[:, 0, moments], radius[:, 1, moments]
    is_double = radius[:, :, shears].mean(axis=1) * height > np.maximum(foot, head)
    loose = np.stack([foot, np.where(is_double, head, -head)], axis=1)
    signed = centre[..., moments] * np.array([-1, 1])[:, None]

    def end_moments(keep: np.ndarray) -> Floats:
        part = combinations.factors * keep
        size = np.tensordot(np.abs(part), np.abs(loose), 1)
        # One load in single curvature puts them all in it, which is the worse case.
        size[:, 1] *= np.where(np.abs(combinations.factors) @ (loose[:, 1] < -_NOISE) > 0, -1, 1)
        return np.asarray(np.tensordot(part, signed, 1)[rows] + size[rows] * signs[:, None, 1:])

    is_seismic = combinations.is_seismic[rows]
    return ColumnLoads(
        names,
        is_seismic if is_seismic.any() else np.ones_like(is_seismic),
        axial=total[rows][..., AXIAL] + spread[rows][..., AXIAL] * signs[:, :1],
        sustained_axial=combinations.factors[rows, 0] * (centre + radius)[0, :, AXIAL].max(),
        gravity_moments=end_moments(~loads.is_lateral),
        sway_moments=end_moments(loads.is_lateral),
        shears=(np.abs(total) + spread)[rows][..., shears].max(axis=1),
        sway_magnifiers=(setting.sway_magnifier, setting.sway_magnifier),
    )


def _heights(member: Member, x: Floats, setting: Setting) -> tuple[float, float]:
    """Clear height, for shear, and unbraced height. If it is not known where the stations end, the worse of each."""
    depths, reach = [sides.second for sides in setting.beams], float(x[-1] - x[0])
    length = member.length or setting.storey_heights.get(member.story)
    if length and -OFFSET < length - x[-1] < max(depths, default=_DEEPEST_BEAM) + OFFSET:
        ends = "caras" if length - x[-1] >= OFFSET else "ejes"
    else:
        ends = setting.stations or ""
    if not depths and ends != "caras":
        cause = f"para la altura libre de {member.name}, indique la sección de viga, o bien estructura.estaciones"
        raise InputError.at("secciones", cause)
    deepest, shallowest = max(depths, default=0.0), min(depths, default=0.0)
    return reach - (0 if ends == "caras" else deepest), reach + (0 if ends == "ejes" else deepest) - shallowest


def design_one_column(member: Member, loads: Loads, setting: Setting) -> ColumnDesign:
    """The beams that meet it are not known, so its shear comes from its own probable moments."""
    effects = loads.effects(member.name, member.rows, components)
    x = effects.stations
    if x[-1] - x[0] < _SHORTEST:
        raise OutOfScope("no tienen estaciones en sus dos extremos")
    dead = effects.centre[0]
    if np.ptp(dead[:, SHEAR]) > max(np.abs(dead[:, AXIAL]).max(), _NOISE):
        raise OutOfScope("trabajan como vigas; asígneles una sección de viga")
    centre, radius = combine(loads.strength.factors, effects.centre, effects.radius)
    peaks = (np.abs(centre) + radius)[..., [MOMENT, CROSS_MOMENT]].max(axis=0)
    jumps = np.abs(np.diff(effects.centre[0, :, AXIAL]))[np.diff(x) < OFFSET]
    is_split = (jumps > max(_SMALL / 2 * np.abs(effects.centre[0, :, AXIAL]).max(), _NOISE)).any()
    if is_split or (peaks.max(axis=0) > 1.02 * peaks[[0, -1]].max(axis=0) + _NOISE).any():
        raise OutOfScope("reciben carga entre sus extremos; divídalas en el modelo o use la plantilla columna")
    clear, unbraced = _heights(member, x, setting)
    if clear < _SHORTEST:
        raise OutOfScope("casi no tienen altura libre")
    unlimited = (math.inf, math.inf)
    task = ColumnTask(
        member.name,
        member.sides,
        round(clear, 9),
        setting.materials,
        column_loads(effects, loads, setting),
        (unlimited, unlimited),
        (0.0, 0.0),
        rules=setting.rules,
        unbraced_height=round(unbraced, 9),
    )
    return design_column(task)
