"""Against the reactive-load paper (Revista Investigación y Desarrollo, vol. 16, 2022), and by hand."""

import numpy as np
import pytest
from support.buildings import failed_ids, house, storey
from support.sheets import refusal, run, values

from constru_nb import InputError, calculate, reactive_study, table
from constru_nb.building.grid import Grid
from constru_nb.building.study import condense
from constru_nb.mechanics.member import Stiffness

CASE = {"ciudad": "Quito", "suelo": "D", "periodo": "0,2 s"}


@pytest.mark.parametrize(
    ("period", "ratio", "x", "factor"),
    [
        ("0,2 s", 0.3, 0.15, 1.045),
        ("0,2 s", 0.6, 0.3, 1.18),
        ("1 s", 0.3, 0.15, 1.0223),
        ("1 s", 0.6, 0.3, 1.0863),
        ("0,68 s", 0.6, 0.3, 1.1152),
    ],
)
def test_the_papers_points_c_to_f_and_one_that_leaves_the_plateau(period, ratio, x, factor):
    # The last by hand: 1.18 × 0.69813 / (0.68 × √1.18).
    assert values("carga_reactiva", **CASE | {"periodo": period}, relacion_LD=ratio, x=x)["FV"] == pytest.approx(
        factor, abs=1e-4
    )


@pytest.mark.parametrize(
    ("source", "category", "x"),
    [
        ("nec", "edificio", 0),
        ("asce7", "bodega", 0.25),
        ("costa_rica", "edificio", 0.15),
        ("costa_rica", "cubierta", 0),
        ("e030", "esencial", 0.5),
        ("e030", "reunion", 0.25),
        ("eurocodigo8", "reunion", 0.6),
        ("nch433", "reunion", 0.5),
        ("nch2369", "bodega", 0.5),
        ("propuesta", "reunion", 0.3),
    ],
)
def test_the_papers_fractions_and_live_loads(source, category, x):
    found = values(
        "carga_reactiva", **CASE, carga_muerta="800 kg/m2", edificacion="cine", fuente=source, categoria=category
    )
    assert [found["x"], found["relacion_LD"], found["W"]] == pytest.approx([x, 0.6, (800 + 480 * x) * 9.80665e-3])


def test_the_proposal_is_labelled_and_data_must_be_given_once():
    assert "no una norma" in run("carga_reactiva", **CASE, relacion_LD=0.3, fuente="propuesta").notices[0]
    assert "x o fuente" in refusal("carga_reactiva", **CASE, relacion_LD=0.3)
    assert "relacion_LD" in refusal("carga_reactiva", **CASE, relacion_LD=0.3, carga_viva="2 kN/m2", x=0)


def test_a_building_on_the_plateau_gains_shear_as_it_gains_weight(house_result):
    # Peru takes 0.25 of the floor's 2 kN/m² and of the roof's 0.7, on 67.5 m².
    result, weight = calculate(house(cargas={"fraccion_segun": "e030"})), house_result.values["W"].value
    assert result.values["W"].value == pytest.approx(weight + 0.25 * 2.7 * 67.5)
    assert result.values["FV_x"].value == pytest.approx(1 + 45.5625 / weight)
    assert result.values["FD_y"].value == pytest.approx(
        result.values["deriva_y"].si.max() / house_result.values["deriva_y"].si.max()
    )
    assert "FV_x" not in house_result.values


@pytest.mark.parametrize(
    ("options", "x"),
    [({"fraccion_viva": 0.1}, 0.25), ({"fraccion_viva": 0.4}, 0.4), ({"fraccion_segun": "eurocodigo8"}, 0.8)],
)
def test_the_fraction_never_goes_below_necs_and_adds_to_a_given_weight(options, x):
    result = calculate(house(storeys=[storey(uso="bodega_liviana", peso_sismico="800 kN")], cargas=options))
    assert result.values["W"].value == pytest.approx(800 + (x - 0.25) * 6 * 67.5)


@pytest.mark.parametrize("sections", [{"vigas": "50x20 cm"}, {"vigas": "20x40 cm"}, {"columnas": "29x40 cm"}])
def test_r_8_is_not_earned_by_band_beams_or_small_sections(sections):
    assert "sistema_permitido" in failed_ids(calculate(house(every_storey=sections)))


def test_a_torsional_first_mode_is_noticed():
    # Short middle bays make the frames near the centre stiff and leave the outer ones soft.
    spans = ["7 m", "1,5 m", "1,5 m", "1,5 m", "1,5 m", "7 m"]
    result = calculate(
        house(storeys=[storey()], estructura={"luces_x": spans, "luces_y": spans}, sitio={"q_admisible": None})
    )
    assert result.model.modes.mass_ratios[0, 2] > 0.9
    assert any("torsional: conviene" in notice for notice in result.notices)


def test_an_unstable_model_is_refused_naming_the_free_movement(monkeypatch):
    monkeypatch.setattr("constru_nb.codes.nec_ds.forces.COLUMN_CRACKING", 0)
    with pytest.raises(InputError, match=r"inestable: el piso \d puede desplazarse en [XY]"):
        calculate(house())


def test_condensation_gives_the_portal_frames_stiffness():
    # A portal with equal I and span twice its height, ρ = 1/4: k = 24 EI / h³ × (12ρ + 1) / (12ρ + 4) = 96 EI / 7h³
    # (Chopra, Dynamics of Structures). Two such portals, with no axial strain or torsion.
    member = Stiffness(axial=1e15, torsion=1, bending_y=1e7, bending_z=1e7)
    assert condense(Grid(([6.0], [4.0]), [3.0]), member, member) == pytest.approx(
        np.array([[2 * 96e7 / 7 / 27]]), rel=1e-4
    )


@pytest.fixture(scope="module")
def study():
    return reactive_study()


def test_the_population_is_seeded_and_within_the_papers_limits(study):
    assert study["portico"].nunique() >= 200
    assert set(study["pisos"]) == {1, 2, 3}
    assert study["T_D"].between(0.2, 0.7).all()
    assert study["deriva"].max() < 0.02
    assert reactive_study(count=3).equals(study.head(36))


def test_fv_of_short_period_frames_is_that_of_the_papers_tabla_3(study):
    ours = study[study["T_x"] <= study["Tc"]].groupby(["ciudad", "x"])["FV"].mean()
    theirs = table("reactiva_resultados").set_index(["ciudad", "x"])["FV"]
    assert ours[theirs.index].tolist() == pytest.approx(theirs.tolist(), abs=1e-9)


def test_a_range_that_no_frame_reaches_is_refused():
    with pytest.raises(InputError, match="periods"):
        reactive_study(count=1, periods=(9, 10))
