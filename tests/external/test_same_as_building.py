"""One frame through both templates: `edificio` analyses it, and `modelo_externo` reads its forces as ETABS tables."""

import numpy as np
import pytest
from support.exported import exported, small_frame

from constru_nb import calculate, example
from constru_nb.building.columns import _column_loads
from constru_nb.registry import Job
from constru_nb.sheets.column.design import check_column


@pytest.fixture(scope="module")
def both():
    own, data = calculate(small_frame()), example("modelo_externo")
    del data["sitio"]["desplante"]
    data["sitio"]["q_admisible"] = "200 kPa"
    data["casos"]["W"] = ["VX", "VY"]
    tables = exported(own, stations=9, as_designed=True).decode()
    return own, Job.of(data, {"tablas.csv": tables}).run()


def test_beams_have_the_same_demands_and_a_lone_span_the_same_design(both):
    own, read = both
    spans = [(line, span) for line in own.lines.values() for span in line.spans]
    assert len(spans) == 14
    for (line, span), beam in zip(spans, read.beams, strict=True):
        ours, theirs = span.demands, beam.design.demands
        for name in ("hogging_start", "hogging_end", "shear", "torque"):
            assert getattr(theirs, name).value == pytest.approx(getattr(ours, name).value, rel=1e-6)
        for name in ("sagging", "hogging_inside"):
            assert getattr(theirs, name).value == pytest.approx(getattr(ours, name).value, rel=2e-3, abs=20)
        assert (theirs.clear_span, theirs.gravity_load) == pytest.approx((ours.clear_span, ours.gravity_load))
        if len(line.spans) == 1:
            same = beam.design
            assert (same.start, same.end, same.line.bottom) == (span.start, span.end, span.line.bottom)
            assert str(same.stirrups) == str(span.stirrups)
            assert same.design_shear == pytest.approx(span.design_shear)


def test_columns_have_every_load_row_of_the_building_on_the_same_axes(both):
    own, read = both
    by_name = {each.task.name: each for each in read.columns}

    def rows(loads):
        parts = (loads.axial, loads.gravity_moments, loads.sway_moments)
        return np.hstack([part.reshape(len(part), -1) for part in parts])

    for stack in own.stacks:
        for level, column in stack.columns.items():
            other = by_name[f"C{column.task.name[3:]} (Piso{level + 1})"]
            ours = rows(_column_loads(own.model, own.seismic, own.cases, level, stack.place))
            ours[:, 3::2] *= -1  # CSI's M2 is the opposite of the right-hand one
            gaps = np.abs(ours[:, None] - rows(other.task.loads)).max(axis=2).min(axis=1)
            assert gaps.max() < 0.01
            assert (other.task.sides, other.task.clear_height) == (
                column.task.sides,
                pytest.approx(column.task.clear_height),
            )
            # The building's bars also serve its joints, so the same bars are compared. δs differs by under 1 %.
            ratio = check_column(other.task, column.section).interaction.ratio
            assert ratio == pytest.approx(column.interaction.ratio, rel=0.01)


def test_footings_are_the_same(both):
    own, read = both
    for ours, theirs in zip(own.footings, read.footings, strict=True):
        assert (theirs.task.name, theirs.pad, str(theirs.mesh)) == (ours.task.name, ours.pad, str(ours.mesh))
        for rule in ("presion_suelo", "volcamiento", "flexion_plinto", "punzonamiento"):
            assert theirs.calculation.ratio(rule) == pytest.approx(ours.calculation.ratio(rule), rel=1e-6)


def test_drifts_reactions_and_base_shear_are_the_same(both):
    own, read = both
    for name in ("reaccion_D", "reaccion_L", "reaccion_Lr", "reaccion_S"):
        assert read.values[name].si == pytest.approx(own.values[name].si)
    for axis in "xy":
        assert read.values[f"deriva_{axis}"].si[::-1] == pytest.approx(own.values[f"deriva_{axis}"].si, rel=1e-6)
        assert read.values[f"V_modelo_{axis}"].si == pytest.approx(own.values[f"V{axis}"].si)
        assert read.values[f"V{axis}"].si == pytest.approx(own.values[f"V{axis}"].si, rel=1e-3)  # W is rounded
        # The largest drift stands in for that of the centre of mass, so Q is a little higher.
        excess = read.values[f"Q_{axis}"].si[::-1] / own.values[f"Q_{axis}"].si
        assert ((excess >= 1) & (excess < 1.2)).all()
