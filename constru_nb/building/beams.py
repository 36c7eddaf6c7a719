"""Envelopes and design of every beam line."""

from dataclasses import dataclass

import numpy as np

from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.codes.nec_cg.combinations import SEISMIC_GRAVITY
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.beam import SpanDesign, design_line
from constru_nb.sheets.beam_bars import Demand, SpanDemands
from constru_nb.sheets.joint import anchorable_diameters

_STATIONS = 41  # a parabola's peak is then missed by under 0.1 %
_MIDDLE_HALF = slice(_STATIONS // 4, _STATIONS - _STATIONS // 4)


@dataclass(frozen=True)
class BeamLine:
    """Positions are [bay, station] between column faces; envelopes are [(least, most), bay, station]."""

    storey: int
    axis: int
    line: int
    positions: Floats
    moment_envelope: Floats
    shear_envelope: Floats
    spans: tuple[SpanDesign, ...]
    torsion: float


def design_beams(model: Model, cases: LoadCases) -> dict[tuple[int, int, int], BeamLine]:
    """By storey, axis and line."""
    keys = ((s, axis, line) for s in range(len(model.floors)) for axis in (0, 1) for line in model.grid.lines(axis))
    return {key: _beam_line(model, cases, *key) for key in keys}


def _beam_line(model: Model, cases: LoadCases, storey: int, axis: int, line: int) -> BeamLine:
    grid, given = model.grid, model.building.pisos[storey]
    members, lengths, column = grid.beams[axis][storey, line], np.array(grid.spans[axis]), given.columnas[axis]
    clear = lengths - column
    stations = column / 2 + clear[:, None] * np.linspace(0, 1, _STATIONS)

    gravity_shear, gravity_moment = cases.gravity_diagrams(members, stations)
    ends, along = cases.lateral_forces[:, members, :, None], stations / lengths[:, None]
    moments = cases.combine(cases.strength, gravity_moment, ends[:, :, 4] * (1 - along) - ends[:, :, 10] * along)
    shears = cases.combine(cases.strength, gravity_shear, ends[:, :, 2] * np.ones_like(along))
    torsion = cases.combine(cases.strength, cases.gravity_forces[:, members, 3], cases.lateral_forces[:, members, 3])
    factors = np.array(cases.gravity_factors(SEISMIC_GRAVITY))
    carried = factors @ (gravity_shear[..., 0] - gravity_shear[..., -1])

    def largest(values: Floats) -> Demand:
        by_combination = values.reshape(len(values), -1).max(axis=1)
        return Demand(max(float(by_combination.max()), 0), cases.strength.names[by_combination.round(3).argmax()])

    demands = [
        SpanDemands(
            grid.beam_name(storey, axis, line, bay),
            float(clear[bay]),
            hogging_start=largest(-moments[:, bay, : _MIDDLE_HALF.start]),
            hogging_end=largest(-moments[:, bay, _MIDDLE_HALF.stop :]),
            hogging_inside=largest(-moments[:, bay, _MIDDLE_HALF]),
            sagging=largest(moments[:, bay]),
            shear=largest(np.abs(shears[:, bay])),
            span=float(lengths[bay]),
            gravity_load=float(carried[bay] / clear[bay]),
        )
        for bay in range(len(members))
    ]
    diameters = anchorable_diameters(column, len(members) > 1, model.materials)
    spans = tuple(design_line(*given.vigas, model.materials, demands, diameters))
    envelopes = (np.stack([values.min(axis=0), values.max(axis=0)]) for values in (moments, shears))
    moment_envelope, shear_envelope = envelopes
    positions = grid.coordinates[axis][:-1, None] + stations
    return BeamLine(storey, axis, line, positions, moment_envelope, shear_envelope, spans, float(np.abs(torsion).max()))
