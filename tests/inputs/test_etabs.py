"""ETABS and SAP2000 tables. Expected values are the fixtures' own, converted by hand (1 tonf = 9806.65 N)."""

import copy
import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import etabs
from support.etabs import BEAMS, COLUMNS, DRIFTS, MODEL, MODES, POINTS, REACTIONS, as_csv, as_xlsx, table

from constru_nb.calc.errors import InputError
from constru_nb.inputs.etabs import as_text, read_export

QUICK = settings(max_examples=100, deadline=None, derandomize=True, database=None)


def read(*contents):
    return read_export([(f"modelo{number}", content) for number, content in enumerate(contents, 1)])


def changed(rows, row, column, value):
    rows = copy.deepcopy(rows)
    rows[row][rows[1].index(column)] = value
    return rows


@pytest.fixture(scope="module")
def model():
    return read(as_xlsx(*MODEL))


def test_each_column_is_converted_with_its_own_unit(model):
    beam, column = model.forces[0], model.forces[-1]
    assert (beam.station, beam.v2, beam.m3) == (0.15, -24516.625, -12101.4061)
    assert column == (
        "column",
        "Piso 1",
        "C1",
        "3",
        "Dead",
        "LinStatic",
        "",
        "",
        2.5,
        "",
        -120500,
        1e3,
        2e3,
        3,
        4e3,
        5e3,
    )
    assert model.reactions[0] == ("Base", "1", "5", "Dead", "LinStatic", "", "", 1500, 2500, 130250, 4e3, 5e3, 6e3)
    case = ("Piso 1", "Sismo X", "LinRespSpec", "Max", "")
    assert model.drifts == ((*case, "X", 0.002, "4", 2.8),)
    assert model.drift_ratios == ((*case, "X", 0.0056, 0.005, 1.12),)
    assert model.story_forces == ((*case, "Bottom", 0, 44500, 1e3, 2e3, 3e3, 124600),)
    assert model.modes[1] == ("Modal", 2, 0.28, 0.02, 0.9, 0.87, 0.91, 0.01, 0.05)


def test_geometry(model):
    assert model.joints[1] == ("Piso 1", "1", "6", 0, 4, 2.8)
    assert model.frames == (("column", "Piso 1", "C1", "3", "5", "6", 2.8),)
    assert model.sections == (("Piso 1", "C1", "Col A", "C30x30"),)
    assert model.stories == (("Piso 1", 2.8),)


def test_mode_shapes_are_dropped_and_counted(model):
    assert (model.mode_rows, model.cases) == (2, ("Dead", "Envolvente", "Sismo X"))


def test_steps_and_both_sides_of_a_jump_stay_apart(model):
    assert [(f.step, f.m3) for f in model.forces if f.case == "Envolvente"] == [("Max", 19613.3), ("Min", -49033.25)]
    assert [(r.step_number, r.fx) for r in model.reactions[1:]] == [("1", -11e3), ("2", -12e3), ("3", -13e3)]
    assert [f.v2 for f in model.forces if f.station == 2] == [-4903.325, 4903.325]


def test_a_label_that_repeats_on_two_storeys_is_two_members(model):
    assert {f.name for f in model.forces if f.label == "B1"} == {"12", "V-7"}


def test_unused_tables_are_listed_and_program_control_leaves_no_trace(model):
    assert model.unread == ("Base Reactions",)
    with pytest.raises(InputError, match="ninguna tabla") as error:
        read(as_csv(etabs.PROGRAM_CONTROL))
    untitled = read(as_csv(etabs.PROGRAM_CONTROL[1:]) + as_csv(REACTIONS))
    for output in (repr(model), as_text(model), str(error.value), as_text(untitled)):
        assert etabs.LICENCE not in output and "Program" not in output


def test_every_way_of_saving_gives_the_same(model):
    stacked = [row for rows in MODEL for row in rows]
    assert read(as_csv(*MODEL)) == model
    assert read(as_csv(*MODEL, separator=";", decimal=",", encoding="cp1252")) == model
    assert read(as_csv(*MODEL, separator="\t", encoding="utf-16")) == model
    assert read(as_xlsx([["Casa de dos pisos"], [], *(["", *row] for row in stacked)])) == model
    assert read(as_xlsx(*MODEL[:3]), as_csv(*MODEL[3:])) == model


@pytest.mark.parametrize(
    "rows", [rows for rows in MODEL[1:-2] if rows is not etabs.UNUSED], ids=lambda rows: rows[0][0]
)
def test_a_table_is_known_without_its_title_and_with_units_beside_the_names(rows):
    names = [f"{name} ({unit})" if unit else name for name, unit in zip(rows[1], rows[2], strict=True)]
    assert read(as_csv(rows[1:])) == read(as_csv([names, *rows[3:]])) == read(as_csv(rows))


def test_old_etabs():
    header = "Story,Beam,Load Case/Combo,Station m,P kN,V2 kN,V3 kN,T kN-m,M2 kN-m,M3 kN-m"
    cases = ("Sismo X Max", "Sismo X Min", "Modal 1", "Formas 2", "Comb 1")
    beams = table("Beam Forces", header, "", *(("P1", "B1", case, 0, 0, 0, 0, 0, 0, 2.5) for case in cases))
    drifts = table("Story Drifts", "Story,Load Case/Combo,Item,Drift", "", ("P1", "SY Max", "Max Drift Y", 0.001))
    export = read(as_csv(beams, drifts, changed(MODES, 3, "Case", "Formas")))
    assert [(f.case, f.step) for f in export.forces] == [("Sismo X", "Max"), ("Sismo X", "Min"), ("Comb 1", "")]
    assert (export.forces[0].name, export.forces[0].m3, export.mode_rows) == ("B1@P1", 2500, 2)
    assert export.drifts == (("P1", "SY", "", "Max", "", "Y", 0.001, "", None),)
    assert read(as_text(export).encode()) == export


def test_sap2000():
    forces = table(
        "Element Forces - Frames",
        "Frame,Station,OutputCase,CaseType,StepType,StepNum,P,V2,V3,T,M2,M3,FrameElem,ElemStation",
        "Text,m,Text,Text,Text,Unitless,Kgf,KN,KN,KN-m,KN-m,Tonf-m,Text,m",
        ("7", 1.5, "DEAD", "LinStatic", "", "", -100, 2, 0, 0, 0, 1, "7-1", 1.5),
        ("7", 1.5, "MODAL", "LinModal", "Mode", 1, 1, 1, 1, 1, 1, 1, "7-1", 1.5),
    )
    reactions = table(
        "Joint Reactions",
        "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3",
        "Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m",
        ("1", "DEAD", "LinStatic", 1, 2, 3, 4, 5, 6),
    )
    modes = table(
        "Modal Participating Mass Ratios",
        "OutputCase,StepType,StepNum,Period,UX,UY,SumUX,SumUY",
        "Text,Text,Unitless,Sec,Unitless,Unitless,Unitless,Unitless",
        ("MODAL", "Mode", 1, 0.4, 0.8, 0.1, 0.8, 0.1),
    )
    joints = table(
        "Joint Coordinates",
        "Joint,CoordSys,XorR,Y,Z,GlobalX,GlobalY,GlobalZ",
        "Text,Text,m,m,m,m,m,m",
        ("1", "Local", 0, 0, 0, 1, 2, 3),
    )
    frames = table("Connectivity - Frame", "Frame,JointI,JointJ", "Text,Text,Text", ("7", "1", "2"))
    sections = table("Frame Section Assignments", "Frame,AnalSect,DesignSect", "Text,Text,Text", ("7", "V25", "N.A."))
    export = read(as_xlsx(forces, reactions, modes, joints, frames, sections))
    assert export.forces == (
        ("frame", "", "7", "7", "DEAD", "LinStatic", "", "", 1.5, "7-1", -980.665, 2000, 0, 0, 0, 9806.65),
    )
    assert export.reactions[0][-6:] == (1e3, 2e3, 3e3, 4e3, 5e3, 6e3)
    assert export.modes == (("MODAL", 1, 0.4, 0.8, 0.1, 0.8, 0.1, None, None),)
    assert export.joints == (("", "1", "1", 1, 2, 3),)
    assert (export.frames[0].joint_j, export.sections[0].section, export.mode_rows) == ("2", "V25", 1)
    assert read(as_text(export).encode()) == export


def test_dates_do_no_harm_in_element_names_or_inverse_drifts(model):
    day = datetime.date(2026, 12, 1)
    export = read(as_xlsx(changed(BEAMS, 3, "Element", day), changed(DRIFTS, 3, "Drift/", day)))
    assert (export.forces[0].m3, export.drifts) == (model.forces[0].m3, model.drifts)


def test_a_table_given_twice_counts_once_and_two_analyses_are_refused(model):
    export = read(as_csv(REACTIONS, BEAMS, COLUMNS), as_xlsx(REACTIONS, BEAMS))
    assert (export.reactions, export.forces) == (model.reactions, model.forces)
    for rows, column in ((REACTIONS, "FZ"), (BEAMS, "M3"), (POINTS, "Y")):
        with pytest.raises(InputError, match="modelo2, línea 4: repite con otros valores lo que ya dice modelo1"):
            read(as_csv(rows), as_csv(changed(rows, 3, column, 99)))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (changed(REACTIONS, 2, "FZ", ""), "fila 3, columna J: falta la unidad de «FZ»"),
        (REACTIONS[:2] + REACTIONS[3:], "falta la unidad de «FX»"),
        (changed(REACTIONS, 2, "MX", "kN"), "en «MX», la unidad «kN» no corresponde"),
        (changed(REACTIONS, 2, "FX", "quintal"), "no se reconoce la unidad"),
        (changed(REACTIONS, 1, "FX", "FX (tonf)"), "dos unidades distintas"),
        (changed(REACTIONS, 1, "FY", "Fuerza"), "le falta la columna «FY»"),
        (changed(REACTIONS, 1, "Case Type", "FX"), "«FX» está repetida"),
        (changed(REACTIONS, 3, "FZ", ""), "fila 4, columna J: falta el número"),
        (changed(REACTIONS, 3, "FZ", 5.4e15), "demasiado grande"),
        (changed(REACTIONS, 3, "FZ", datetime.date(2026, 5, 1)), "fecha"),
        (changed(REACTIONS, 3, "Output Case", ""), "falta el valor de «Output Case»"),
        (changed(REACTIONS, 5, "Step Number", ""), "falta su número"),
        (changed(DRIFTS, 3, "Direction", "Z"), "se espera X o Y"),
        (changed(MODES, 3, "UX", 85), "va de 0 a 1"),
        ([*REACTIONS, [*REACTIONS[3], 7]], "columna sin encabezado"),
        ([REACTIONS[0], *REACTIONS[2:]], "le falta la fila con los nombres"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(InputError) as error:
        read(as_xlsx(rows))
    assert message in str(error.value)


def test_the_text_form_is_read_back_unchanged(model):
    assert read(as_text(model).encode()) == model


NAMES = st.text('aÑ1 ,.;"“”#:-', min_size=1).map(lambda name: f"c{name}")


@QUICK
@given(NAMES, st.floats(-1e9, 1e9) | st.integers(-99999, 99999).map(lambda n: n / 1e6))
def test_the_text_form_keeps_any_name_and_number(name, value):
    export = read(as_csv(changed(changed(REACTIONS, 3, "Output Case", name), 3, "FZ", value), separator="\t"))
    assert export.reactions[0].fz == pytest.approx(1000 * value, rel=1e-11)
    assert read(as_text(export).encode()) == export


CELLS = st.sampled_from(["", "TABLE:  Story Drifts", "TABLE:  CONSTRU", "Mode Rows", "kN", "Story", "Max", "Mode"])


@QUICK
@given(
    st.lists(st.tuples(st.integers(0, 999), st.integers(0, 20), CELLS | st.text(max_size=4) | st.floats()), max_size=4)
)
def test_any_spoilt_cell_gives_an_export_or_a_clear_error(edits):
    rows = [list(row) for rows in MODEL for row in rows]
    for line, column, value in edits:
        row = rows[line % len(rows)]
        row[column % len(row)] = value
    try:
        export = read(as_csv(rows))
    except InputError as error:
        assert str(error).startswith("modelo1")
    else:
        assert read(as_text(export).encode()) == export
