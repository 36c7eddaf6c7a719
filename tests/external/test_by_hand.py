"""Tables of a few rows, against hand calculations. Quito on soil D: Sa = 2.48 × 0.4 × 1.2 = 1.1904 on the plateau."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.etabs import as_csv, table

from constru_nb import InputError, example
from constru_nb.registry import Job

CASE = "Output Case,Case Type,Step Type,Step Number"
DEAD, LIVE, SX, SY = ((name, "LinStatic", "", "") for name in ("Dead", "Live", "SX", "SY"))
RX, RY = ((name, "LinRespSpec", "Max", "") for name in ("SX", "SY"))
QUAKE = {"Ex": ["SX"], "Ey": ["SY"], "sismo_reducido": True}
SIZES = {"viga": "30x45 cm", "columna": "50x35 cm", "apoyo": "40x40 cm"}


def run(*tables, casos=None, secciones=(SIZES,), **structure):
    data = example("modelo_externo") | {"casos": {"D": ["Dead"]} | (casos or {}), "secciones": list(secciones)}
    data["estructura"] = {"sistema": "portico_especial", "indice_estabilidad": 0, "altura": "3 m"} | structure
    data["estructura"] = {key: value for key, value in data["estructura"].items() if value is not None}
    return Job.of(data, {"tablas.csv": as_csv(*tables).decode()}).run()


def forces(kind, *rows):
    header = f"Story,{kind},Unique Name,{CASE},Station,P,V2,V3,T,M2,M3"
    return table(f"Element Forces - {kind}s", header, ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m", *rows)


def beam(case=DEAD, w=20.0, start=-30.0, end=-30.0, at=(0.2, 2.2, 4.2), who=("P1", "B1", 1)):
    """A uniform load and two end moments."""
    length = at[-1] - at[0]
    shear = w * length / 2 + (end - start) / length
    along = [(x, x - at[0]) for x in at]
    return [(*who, *case, x, 0, w * s - shear, 0, 0, 0, start + shear * s - w * s * s / 2) for x, s in along]


def column(case, p, m3=(0, 0), m2=(0, 0), v2=None):
    v2 = (m3[0] - m3[1]) / 2.5 if v2 is None else v2
    return [("P1", "C1", 9, *case, 2.5 * n, p, v2, abs(m2[0] + m2[1]) / 2.5, 0, m2[n], m3[n]) for n in (0, 1)]


def reactions(*rows):
    header = f"Story,Label,Unique Name,{CASE},FX,FY,FZ,MX,MY,MZ"
    return table("Joint Reactions", header, ",,,,,,,kN,kN,kN,kN-m,kN-m,kN-m", *(("Base", 1, 5, *r, 0) for r in rows))


def drifts(x, y=0.001):
    rows = (("P1", *SX, "X", x, 1), ("P1", *SY, "Y", y, 1))
    return table("Story Drifts", f"Story,{CASE},Direction,Drift,Label", ",,,,,,,", *rows)


def story_forces(shear, cases=(SX, SY), weight=1000):
    rows = [(*DEAD, "Bottom", weight, 0, 0), (*cases[0], "Bottom", 0, shear, 0), (*cases[1], "Bottom", 0, 0, 200)]
    units = ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m"
    return table("Story Forces", f"Story,{CASE},Location,P,VX,VY,T,MX,MY", units, *(("P1", *r, 0, 0, 0) for r in rows))


def modes(total, first=(0.7, 0.0, 0.1)):
    rows = (("Modal", 1, 0.3, *first[:2], *first[:2], first[2]), ("Modal", 2, 0.2, 0.1, 0.9, total, 0.95, 0))
    return table("Modal Participating Mass Ratios", "Case,Mode,Period,UX,UY,SumUX,SumUY,RZ", ",,sec,,,,,", *rows)


def said(result, text):
    return any(text in notice for notice in result.notices)


def test_dead_cases_add_and_the_peak_between_stations_is_found():
    # w = 30, M = -40 and 0 on 4 m: V = 70, peak = -40 + 70² / 60 = 41.667 at 2.33 m, where there is no station.
    rows = beam(start=-40, end=0) + beam(("Paredes", *DEAD[1:]), w=10, start=0, end=0)
    demands = run(forces("Beam", *rows), casos={"D": ["Dead", "Paredes"]}).beams[0].design.demands
    assert (demands.hogging_start.value, demands.shear.value) == pytest.approx((1.4 * 40e3, 1.4 * 70e3))
    assert demands.sagging.value == pytest.approx(1.4 * 41_667, rel=1e-3)
    assert (demands.clear_span, demands.gravity_load) == pytest.approx((4, 1.2 * 30e3))


def test_steps_are_alternatives_and_directions_combine_with_30_percent():
    steps = [beam(("SX", "LinStatic", "Step By Step", n), 0, m, -m) for n, m in enumerate((50, 60, 40), 1)]
    rows = [row for each in (beam(), beam(LIVE, 6, -8, -8), *steps, beam(SY, 0, -10, 10)) for row in each]
    demands = run(forces("Beam", *rows), casos={"L": ["Live"], **QUAKE}).beams[0].design.demands
    assert demands.hogging_start.value == pytest.approx((1.2 * 30 + 8 + 60 + 0.3 * 10) * 1e3)
    assert demands.hogging_start.combination == "1,2 D + L − Ex[SX, paso 2] + 0,3 Ey"


def test_max_and_min_are_never_added():
    pair = [beam(("Live", "LinStatic", step, ""), 0, m, m) for step, m in (("Max", -4), ("Min", -10))]
    demands = run(forces("Beam", *beam(), *pair[0], *pair[1]), casos={"L": ["Live"]}).beams[0].design.demands
    assert demands.hogging_end.value == pytest.approx((1.2 * 30 + 1.6 * 10) * 1e3)


def test_stations_at_the_axes_lose_the_widest_column_and_the_deepest_beam():
    result = run(forces("Beam", *beam(at=(0, 2, 4))), forces("Column", *column(DEAD, -300)))
    assert result.beams[0].design.demands.clear_span == pytest.approx(4 - 0.5)
    assert result.columns[0].task.clear_height == pytest.approx(2.5 - 0.45)
    assert run(forces("Column", *column(DEAD, -300)), estaciones="caras").columns[0].task.clear_height == 2.5


@pytest.mark.parametrize(("storey", "heights"), [(2.5, (2.05, 2.05)), (2.95, (2.5, 2.5)), (None, (2.05, 2.5))])
def test_a_columns_stations_end_where_its_storey_says_or_else_at_the_worse_place(storey, heights):
    known = [table("Story Definitions", "Name,Height", ",m", ("P1", storey))] if storey else []
    task = run(forces("Beam", *beam()), forces("Column", *column(DEAD, -300)), *known).columns[0].task
    assert (task.clear_height, task.unbraced_height) == pytest.approx(heights)


@pytest.mark.parametrize(("shear", "curvature"), [(40, 1), (8, -1)])
def test_a_spectral_column_takes_every_sign_and_its_shear_tells_its_curvature(shear, curvature):
    rows = column(DEAD, -300) + column(RX, 100, (60, 40), (5, 5), shear) + column(RY, 50, m2=(30, 20))
    loads = run(forces("Column", *rows), casos=QUAKE, estaciones="caras").columns[0].task.loads
    chosen = [n for n, name in enumerate(loads.combinations) if name.startswith("0,9 D + Ex + 0,3 Ey")]
    found = {tuple(np.round([loads.axial[n, 0], *loads.sway_moments[n, 0]]) / 1e3) for n in chosen}
    assert found == {(270 + p, m3, m2) for p in (115, -115) for m3 in (60, -60) for m2 in (14, -14)}
    assert loads.sway_moments[chosen[0], :, 0] == pytest.approx([60e3, curvature * 40e3])


def test_m3_bends_the_first_side():
    def ratio(sides, **bending):
        rows = forces("Column", *column(DEAD, -100, **bending))
        return run(rows, secciones=[{"columna": sides}], estaciones="caras").columns[0].interaction.ratio

    strong = ratio("50x35 cm", m3=(70, -70))
    assert strong == pytest.approx(ratio("35x50 cm", m2=(70, -70)), rel=1e-3)
    assert strong < 0.8 * ratio("50x35 cm", m2=(70, -70))  # 50 cm deep against 35


def test_a_push_along_each_axis_adds_its_shear_to_its_moment():
    # A 10 kN push at 3 m, along +X and then +Y: the support answers with FX = -10, MY = -30 and FY = -10, MX = +30.
    rows = (*DEAD, 0, 0, 400, 0, 0), (*SX, -10, 0, 0, 0, -30), (*SY, 0, -10, 0, 30, 0)
    loads = run(reactions(*rows), casos=QUAKE).supports[0].loads.factored
    row = loads.combinations.index("0,9 D + Ex + 0,3 Ey")
    assert [loads.axial[row], *loads.moments[row], *loads.shears[row]] == pytest.approx([360e3, 30e3, 9e3, 10e3, 3e3])


def test_reactions_alone_give_a_pad_and_list_the_rest():
    # 400 kN on 196.1 kPa, less about 23 kPa of pad and fill, needs 2.31 m²: 1.5 m is short and 1.6 m serves.
    result = run(reactions((*DEAD, 0, 0, 400, 0, 0), ("Paredes", *DEAD[1:], 0, 0, 90, 0, 0)))
    assert (result.footings[0].pad.side, result.values["reaccion_D"].value) == pytest.approx((1.6, 400))
    assert result.notices[0].startswith("CASOS SIN ASIGNAR, que no entran en ningún cálculo: «Paredes»")
    assert said(result, "SIN SISMO")
    assert any("las vigas, las columnas, las derivas" in line for line in result.unchecked)


def test_nothing_designed_is_no_verdict():
    result = run(reactions((*DEAD, 0, 0, 400, 0, 0)), secciones=())
    assert not result.checks
    assert said(result, "SIN DISEÑAR, porque no se indicó su sección: apoyos P-1")


@pytest.mark.parametrize(("drift", "passes"), [(0.00333, True), (0.00334, False)])
@pytest.mark.parametrize("is_reduced", [True, False])
def test_drift_takes_three_quarters_of_r_once(drift, passes, is_reduced):
    result = run(drifts(drift if is_reduced else 8 * drift), casos=QUAKE | {"sismo_reducido": is_reduced})
    assert result.values["deriva_x"].si == pytest.approx([6 * drift])
    assert failed_ids(result) - {"reduccion_confirmada"} == (set() if passes else {"deriva"})
    assert said(result, "si ya estaban reducidos") is not is_reduced


@pytest.mark.parametrize(("shear", "q", "failed"), [(10, 0.2, set()), (6.6, 0.30303, {"estabilidad"})])
def test_stability(shear, q, failed):
    result = run(drifts(0.002), story_forces(shear), casos=QUAKE)
    assert result.values["Q_x"].si == pytest.approx([q], rel=1e-4)  # 1000 × 0.002 / V
    assert result.values["deriva_x"].si == pytest.approx([6 * 0.002 / (1 - min(q, 0.3))])
    assert failed_ids(result) == failed | {"cortante_basal"}


@pytest.mark.parametrize(
    ("cases", "phi", "least"), [((SX, SY), 1, 148.8), ((RX, RY), 1, 0.8 * 148.8), ((RX, RY), 0.9, 0.85 * 148.8 / 0.9)]
)
def test_least_base_shear(cases, phi, least):
    for share, passes in ((1.001, True), (0.999, False)):
        assert run(story_forces(least * share, cases), casos=QUAKE, altura="3 m", phi_p=phi).passes is passes


def test_unsigned_reactions_are_not_summed_into_a_base_shear():
    result = run(
        reactions((*DEAD, 0, 0, 400, 0, 0), (*RX, 70, 0, 0, 0, 0), (*RY, 0, 70, 0, 0, 0)), casos=QUAKE, altura="3 m"
    )
    assert "V_modelo_x" not in result.values
    assert said(result, "No se comparó con el mínimo")


def test_modal_mass_and_a_torsional_first_mode():
    spectral = story_forces(200, (RX, RY))
    sound, poor = run(spectral, modes(0.9), casos=QUAKE), run(spectral, modes(0.89, (0.2, 0, 0.6)), casos=QUAKE)
    assert (failed_ids(sound), failed_ids(poor)) == (set(), {"masa_modal"})
    assert (said(sound, "torsional"), said(poor, "torsional")) == (False, True)


@pytest.mark.parametrize(("ratio", "phi", "passes"), [(1.2, 1, True), (1.21, 1, False), (1.21, 0.9, True)])
def test_torsional_irregularity_must_be_declared(ratio, phi, passes):
    rows = (("P1", *SX, "X", ratio, 1, ratio), ("P1", *SX, "Y", 0.2, 0.1, 2), ("P1", *SY, "Y", 1, 1, 1))
    ratios = table(
        "Story Max Over Avg Drifts", f"Story,{CASE},Direction,Max Drift,Avg Drift,Ratio", ",,,,,,mm,mm,", *rows
    )
    assert run(ratios, casos=QUAKE, phi_p=phi).passes is passes


THREE = forces("Beam", *beam(), *beam(who=("P2", "B1", 2)), *beam(who=("P2", "B2", 3)))


def test_the_most_specific_section_rules_whatever_the_order():
    rules = [{"nombres": [3], "viga": "35x45 cm"}, {"pisos": ["P2"], "viga": "25x45 cm"}, {"viga": "30x45 cm"}]
    assert [each.design.line.section.width for each in run(THREE, secciones=rules).beams] == pytest.approx(
        [0.3, 0.25, 0.35]
    )
    result = run(THREE, secciones=[SIZES, {"etiquetas": ["B1"], "omitir": ["viga"]}])
    assert len(result.beams) == 1
    assert said(result, "vigas B1 (P1), B1 (P2)")


def test_sap_frames_are_told_apart_by_their_sections():
    header, units = "Frame,OutputCase,CaseType,Station,P,V2,V3,T,M2,M3", "Text,Text,Text,m,KN,KN,KN,KN-m,KN-m,KN-m"
    frames = table("Element Forces - Frames", header, units, *(r[2:5] + r[7:] for r in beam() + column(DEAD, -300)))
    result = run(frames, secciones=[{"viga": "30x45 cm"}, {"nombres": ["9"], "columna": "40x40 cm"}])
    assert (result.beams[0].design.demands.name, result.columns[0].task.name) == ("1", "9")
    with pytest.raises(InputError, match="viga o columna"):
        run(frames)


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (beam(start=-160, end=0), "volados"),
        (beam() + beam(at=(4.2, 6.2, 8.2)), "apoyo intermedio"),
        (beam(at=(0.2, 4.2)), "tres estaciones"),
        ([(*row[:8], -250, *row[9:]) for row in beam()], "fuerza axial"),
    ],
)
def test_what_is_no_frame_beam_is_left_out_aloud(rows, reason):
    result = run(forces("Beam", *rows))
    assert not result.beams
    assert said(result, reason)


@pytest.mark.parametrize(
    ("tables", "changes", "message"),
    [
        ([THREE], {"casos": {"D": ["Deda"]}}, "casos.D: el caso «Deda» no está"),
        ([THREE], {"casos": {"L": ["Dead"]}}, "más de una vez"),
        ([THREE], {"casos": {"Ex": ["SX"], "Ey": ["SY"]}}, "casos.sismo_reducido"),
        ([THREE], {"casos": {"Ex": ["SX"], "sismo_reducido": True}}, "casos.Ey"),
        ([[*THREE, *beam(LIVE)]], {"casos": {"L": ["Live"]}}, "a B1 (P2) le faltan filas del caso «Live»"),
        ([forces("Beam", *beam(), *beam(LIVE)[:2])], {"casos": {"L": ["Live"]}}, "incompletas"),
        (
            [THREE, reactions((*DEAD, 0, 0, 90, 0, 0), (*LIVE, 0, 0, 9, 0, 0))],
            {"casos": {"L": ["Live"]}},
            "no está en la tabla de vigas",
        ),
        ([forces("Beam", *beam(), *beam(RX))], {"casos": {"L": ["SX"]}}, "no tiene signo"),
        ([THREE], {"secciones": [{"pisos": ["P2"], "viga": "30x45 cm"}]}, "falta la sección de: viga B1 (P1)"),
        ([THREE], {"secciones": [SIZES, {"etiquetas": ["B3"], "viga": "25x30 cm"}]}, "secciones[2].etiquetas: «B3»"),
        ([THREE], {"secciones": [SIZES, {"viga": "25x30 cm"}]}, "ninguna de las dos"),
        ([story_forces(200)], {"peso_sismico": "499 kN"}, "estructura.peso_sismico"),
        ([forces("Column", *column(DEAD, 300))], {}, "tracciona"),
        ([forces("Beam", *((*r[:9], -r[9], *r[10:]) for r in beam()))], {}, "signos de V2 y M3"),
    ],
)
def test_refusals(tables, changes, message):
    with pytest.raises(InputError, match=re.escape(message)):
        run(*tables, **changes)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.lists(st.integers(-40, 40), min_size=6, max_size=6))
def test_dropping_the_signs_of_an_earthquake_never_lightens_a_pad(values):
    def peak(x_case, y_case, sign):
        p, v, m, q, u, n = map(sign, values)
        rows = (*DEAD, 3, 2, 400, 5, -7), (*x_case, v, 0, p, 0, m), (*y_case, 0, u, q, n, 0)
        loads = run(reactions(*rows), casos=QUAKE, secciones=()).supports[0].loads.factored
        return (loads.axial + 4 * np.abs(loads.moments + 0.4 * loads.shears).sum(axis=1)).max()

    assert peak(RX, RY, abs) >= peak(SX, SY, int) - 1e-6


# 400 kN of dead load asks for V = 1.1904 × 400 / 8 = 59.52 kN.
GRAVITY = (*DEAD, 0, 0, 400, 0, 0), (*LIVE, 0, 0, 80, 0, 0)
PUSHES = (*SX, -60, 0, 0, 0, -20), (*SY, 0, -60, 0, 20, 0)
EVERY_LOAD = {"L": ["Live"], **QUAKE}
WALLS = ("Paredes", *DEAD[1:], 0, 0, 90, 0, 0)


@pytest.mark.parametrize(
    ("rows", "casos", "failed"),
    [
        ((*GRAVITY, *PUSHES), EVERY_LOAD, set()),
        (GRAVITY, {"L": ["Live"]}, {"cargas_completas"}),
        ((GRAVITY[0], *PUSHES), QUAKE, {"cargas_completas"}),
        ((*GRAVITY, *PUSHES), {"L": ["Live"], "ignorar": ["SX", "SY"]}, {"cargas_completas"}),
        ((*GRAVITY, *PUSHES, WALLS), EVERY_LOAD, {"casos_asignados"}),
        ((*GRAVITY, *PUSHES, WALLS), EVERY_LOAD | {"ignorar": ["Paredes"]}, set()),
        ((*GRAVITY, *PUSHES, ("U1", "Combination", "", "", 0, 0, 560, 0, 0)), EVERY_LOAD, set()),
        ((*GRAVITY, *PUSHES), EVERY_LOAD | {"sismo_reducido": False}, {"cortante_basal"}),
    ],
)
def test_a_load_left_out_is_no_pass(rows, casos, failed):
    result = run(reactions(*rows), casos=casos)
    assert failed_ids(result) == failed
    assert said(result, "CASOS IGNORADOS") is ("ignorar" in casos)


@pytest.mark.parametrize(("shear", "failed"), [(47.7, set()), (47.5, {"cortante_basal"})])
def test_spectral_reactions_that_cannot_reach_the_least_shear_fail(shear, failed):
    rows = *GRAVITY, (*RX, shear, 0, 0, 0, 0), (*RY, 0, 70, 0, 0, 0)  # 0.8 × 59.52 = 47.6
    assert failed_ids(run(reactions(*rows), casos=EVERY_LOAD)) == failed


def test_dividing_by_r_needs_a_base_shear_to_confirm_it():
    elastic = QUAKE | {"sismo_reducido": False}
    assert failed_ids(run(drifts(0.003), casos=elastic)) == {"reduccion_confirmada"}
    rows = *GRAVITY, (*RX, 480, 0, 0, 0, 0), (*RY, 0, 480, 0, 0, 0)
    assert run(drifts(0.003), reactions(*rows), casos=elastic | {"L": ["Live"]}).passes


@pytest.mark.parametrize(("pull", "hangs"), [(359, False), (361, True)])
def test_a_pad_that_hangs_from_its_column_fails(pull, hangs):
    rows = *GRAVITY, (*SX, -60, 0, pull, 0, 0), PUSHES[1]  # against 0.9 × 400 = 360 kN
    assert ("plintos_sin_traccion" in failed_ids(run(reactions(*rows), casos=EVERY_LOAD))) is hangs


def test_a_member_that_cannot_be_designed_fails_until_it_is_omitted():
    # 1.4 × 250 kN passes 0.1 × 0.30 × 0.45 × 25 MPa = 337.5 kN.
    strut = [(*row[:8], -250, *row[9:]) for row in beam(who=("P1", "B2", 2))]
    tables = forces("Beam", *beam(), *strut), forces("Brace", *beam(who=("P1", "D1", 3)))
    for labels, fails in ((["B2"], True), (["D1"], True), (["B2", "D1"], False)):
        result = run(*tables, secciones=[SIZES, {"etiquetas": labels, "omitir": ["viga"]}])
        assert ("elementos_disenados" in failed_ids(result)) is fails


def test_a_sap_frame_is_not_designed_as_the_wrong_kind():
    post = [(*row[:8], -60, *row[9:]) for row in beam(w=0, start=-5, end=5, who=("", "9", 9))]
    frames = forces("Frame", *beam(), *post)
    as_beams = run(frames, secciones=[{"viga": "30x45 cm"}])
    as_columns = run(frames, secciones=[{"columna": "40x40 cm"}], estaciones="caras")
    assert (len(as_beams.beams), len(as_columns.columns)) == (1, 1)
    assert said(as_beams, "trabajan como columnas")
    assert said(as_columns, "trabajan como vigas")


def test_every_storey_needs_its_drift_under_every_case():
    storeys = table("Story Definitions", "Name,Height", ",m", ("P2", 3), ("P1", 3))
    assert failed_ids(run(drifts(0.001), storeys, casos=QUAKE)) == {"derivas_completas"}
    more = [("P2", *SX, "X", 0.001, 1), ("P2", *SY, "Y", 0.001, 1), ("P2", "SX+e", *SX[1:], "X", 0.001, 1)]
    with pytest.raises(InputError, match=re.escape("piso «P1» con «SX+e»")):
        run(drifts(0.001) + more, casos=QUAKE | {"Ex": ["SX", "SX+e"]})


@pytest.mark.parametrize("kind", ["", "Combination"])
def test_a_spectrum_that_is_not_named_as_one_still_needs_its_modal_mass(kind):
    cases = [(name, kind, "Max", "") for name in ("SX", "SY")]
    assert failed_ids(run(story_forces(200, cases), modes(0.89), casos=QUAKE)) == {"masa_modal"}


@pytest.mark.parametrize(
    ("casos", "structure", "message"),
    [
        (EVERY_LOAD, {"altura": None}, "estructura.altura: hace falta"),
        (EVERY_LOAD | {"Ex": ["D+SX"]}, {}, "«D+SX» trae también carga de gravedad"),
        ({"L": ["SX"]}, {}, "casos.L: sus reacciones son más horizontales"),
        ({"D": ["Vacío"]}, {}, "casos.D: no produce carga vertical"),
    ],
)
def test_a_case_in_the_wrong_place_is_refused(casos, structure, message):
    others = ("D+SX", "Combination", "", "", -60, 0, 400, 0, -20), ("Vacío", *DEAD[1:], 0, 0, 0, 0, 0)
    with pytest.raises(InputError, match=re.escape(message)):
        run(reactions(*GRAVITY, *PUSHES, *others), casos=casos, **structure)
