"""Expected values are worked by hand unless a source is named."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb.codes.nec_ds.systems import systems

FLOOR = {"altura": "3 m", "peso": "900 kN"}
QUITO = {"ciudad": "Quito", "suelo": "D", "sistema": "portico_especial", "pisos": [FLOOR]}


def data(**changes):
    return {key: value for key, value in (QUITO | changes).items() if value is not None}


def test_mamut_engine_case_32_stability_and_drift():
    # Mamut1195/mamut-engine, validation case 32.
    floors = [
        FLOOR | {"gravedad": "3600 kN", "deriva_elastica": f"{mm} mm"} for mm in (17.58, 18.59, 16.16, 12.3, 7.04)
    ]
    result = run("sismo", **data(pisos=floors))
    assert result.values["Q"].value == pytest.approx([0.157563, 0.141977, 0.10732, 0.07213, 0.036922], rel=1e-3)
    assert result.values["deriva"].value[0] == pytest.approx(6 * 17.58 / 3000 / (1 - 0.157563), rel=1e-3)
    assert failed_ids(result) == {"deriva"}


@pytest.mark.parametrize(
    ("measures", "soil"),
    [
        *(
            ({"vs": f"{v} m/s"}, soil)
            for v, soil in zip((1500, 1499, 760, 759, 360, 359, 180, 179), "ABBCCDDE", strict=True)
        ),
        *(({"n_spt": n}, soil) for n, soil in zip((50, 49, 15, 14), "CDDE", strict=True)),
        *(({"su": f"{s} kPa"}, soil) for s, soil in zip((100, 99, 50, 49), "CDDE", strict=True)),
        ({"n_spt": 60, "su": "60 kPa"}, "D"),
        ({"vs": "400 m/s", "n_spt": 20}, "C"),
        # 30 / (10 / 100 + 20 / 290) = 177.6 m/s, though the plain mean is 227; what lies below 30 m does not count.
        ({"estratos": [{"espesor": "10 m", "vs": "100 m/s"}, {"espesor": "90 m", "vs": "290 m/s"}]}, "E"),
        ({"estratos": [{"espesor": "12 m", "su": "70 kPa"}, {"espesor": "18 m", "n_spt": 55}]}, "D"),
    ],
)
def test_soil_types_on_both_sides_of_each_limit(measures, soil):
    assert run("sismo", **data(suelo=None, **measures)).texts["suelo"] == soil


def test_a_site_study_replaces_the_tables():
    found = values("sismo", **data(suelo="F", fa=1.1, fd=2, fs=1.5))
    assert [found["Sa"], found["Tc"], found["TL"]] == pytest.approx([2.48 * 0.4 * 1.1, 1.5, 4.8])


@pytest.mark.parametrize(
    ("use", "importance"),
    [
        ({"uso": "salud"}, 1.5),
        ({"uso": "educacion", "personas": 300}, 1),
        ({"uso": "educacion", "personas": 301}, 1.3),
        ({"uso": "otro", "personas": 5000}, 1),
        ({"personas": 5001}, 1.3),
        ({"uso": "vivienda", "importancia": 1.3}, 1.3),
    ],
)
def test_importance_by_use(use, importance):
    assert values("sismo", **data(**use))["V"] == pytest.approx(importance * 1.1904 * 900 / 8)


def test_every_r_as_tablas_15_and_16_list_them():
    assert [system.r for system in systems().values()] == [8, 8, 8, 8, 7, 8, 8, 8, 5, 5, 3, 2.5, 2.5, 1, 3, 3, 3]


@pytest.mark.parametrize(
    ("system", "most"),
    [
        ("portico_vivienda", 2),
        ("portico_electrosoldado", 2),
        ("estructura_liviana", 2),
        ("mamposteria_no_reforzada", 1),
        ("mamposteria_armada", 2),
        ("mamposteria_confinada", 2),
        ("muros_portantes", 4),
    ],
)
def test_limited_ductility_up_to_its_storeys_and_only_with_i_1(system, most):
    assert run("sismo", **data(sistema=system, pisos=[FLOOR] * most)).passes
    assert failed_ids(run("sismo", **data(sistema=system, pisos=[FLOOR] * (most + 1)))) == {"sistema_permitido"}
    assert not run("sismo", **data(sistema=system, importancia=1.3)).passes


@pytest.mark.parametrize(
    ("more", "passes"),
    [({"luz_maxima": "5 m", "uso": "vivienda"}, True), ({"luz_maxima": "5,1 m"}, False), ({"uso": "otro"}, False)],
)
def test_a_housing_frame_is_for_dwellings_with_short_spans(more, passes):
    assert run("sismo", **data(sistema="portico_vivienda", **more)).passes == passes


@pytest.mark.parametrize(("moved", "passes"), [("13,3 mm", True), ("13,4 mm", False)])
def test_a_mixed_structure_takes_the_lowest_r_and_the_masonry_drift_limit(moved, passes):
    # 0.75 × 3 × Δ / 3000 ≤ 0.01 up to 13.33 mm.
    result = run("sismo", **data(otros_sistemas=["mamposteria_confinada"], pisos=[FLOOR | {"deriva_elastica": moved}]))
    assert (result.values["R"].value, result.passes) == (3, passes)
    assert result.values["Ta"].value == pytest.approx(0.055 * 3**0.75)


def test_rayleigh_and_drifts_from_other_forces():
    # T = 2π √(900 × (0.5² + 1²)e-6 / (9.80665 × (10 × 0.5 + 20 × 1)e-3)) = 0.4256 s, capped at 1.3 × 0.2759 s.
    # V = 267.84 kN against 30 applied; the upper storey has 178.56 against 20.
    floors = [
        FLOOR | {"fuerza_aplicada": f"{f} kN", "desplazamiento": f"{d} mm", "deriva_maxima": "0,6 mm"}
        for f, d in ((10, 0.5), (20, 1))
    ]
    found = values("sismo", **data(pisos=floors))
    assert [found["T_rayleigh"], found["T"]] == pytest.approx([0.42562, 0.35863], rel=1e-4)
    assert found["deriva"] == pytest.approx([6 * 0.0002 * 8.928] * 2)
    assert found["Q"] == pytest.approx([0.01, 0.0075])


@pytest.mark.parametrize(("load", "stable"), [("4017 kN", True), ("4018 kN", False)])
def test_the_stability_limit(load, stable):
    # Q = P × 0.01 / 133.92 reaches 0.30 at 4017.6 kN.
    result = run("sismo", **data(pisos=[FLOOR | {"gravedad": load, "deriva_elastica": "30 mm"}]))
    assert ("estabilidad" not in failed_ids(result)) == stable


def test_cantilever_force_and_dynamic_scale():
    found = values("sismo", **data(peso_volado="30 kN", phi_p=0.9, cortante_dinamico="100 kN"))
    assert [found["F_rev"], found["escala_dinamica"]] == pytest.approx([20 * 1.1904, 0.85 * 1.488])


def test_the_spectrum_files():
    files = run("sismo", **data(importancia=1.3, phi_e=0.9)).files
    elastic, reduced, moved = (
        np.loadtxt(files[f"espectro_{name}.txt"].splitlines()) for name in ("elastico", "reducido", "desplazamientos")
    )
    assert (np.diff(elastic[:, 0]) > 0).all()
    assert np.interp([0, 0.6981, 2], *elastic.T) == pytest.approx([1.1904, 1.1904, 0.41553], rel=1e-4)
    assert reduced[:, 1] == pytest.approx(elastic[:, 1] * 1.3 / 7.2, abs=1e-6)
    # Sd = 0.83106 / T × 9.80665 × (T / 2π)², constant from TL = 2.856 s.
    assert np.interp([1, 3, 10], *moved.T) == pytest.approx([0.20644, 0.58959, 0.58959], rel=1e-4)


@given(st.lists(st.integers(100, 999), min_size=1, max_size=8), st.sampled_from("ABCDE"))
def test_storey_forces_add_up_to_the_base_shear_in_any_units(weights, soil):
    in_kn, in_tf = (
        values("sismo", **data(suelo=soil, pisos=[{"altura": "3 m", "peso": text(weight)} for weight in weights]))
        for text in (lambda w: f"{w} kN", lambda w: f"{w / 9.80665:.9f} t")
    )
    assert sum(in_kn["Fx"]) == pytest.approx(in_kn["V"])
    assert in_tf["Fx"] == pytest.approx(in_kn["Fx"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"suelo": "F"}, "fa, fd y fs de un estudio"),
        ({"suelo": None}, "vs, n_spt, su"),
        ({"fa": 1.2}, "los tres o ninguno"),
        ({"vs": "400 m/s"}, "dan el perfil C"),
        ({"estratos": [{"espesor": "29 m", "vs": "200 m/s"}]}, "30 m"),
        ({"ciudad": "Pelileo"}, "indique z (NEC-SE-DS, Tabla 19) y region"),
        ({"ciudad": "Santo Domingo"}, "region"),
        ({"uso": "salud", "importancia": 1.3}, "al menos 1,5"),
        ({"uso": "educacion"}, "personas"),
        ({"pisos": [FLOOR | {"gravedad": "1000 kN"}, FLOOR]}, "pisos[2].gravedad"),
        ({"pisos": [FLOOR | {"desplazamiento": f"{d} mm"} for d in (5, 4)]}, "más que el inferior"),
        ({"pisos": [FLOOR | {"deriva_elastica": "5 mm", "deriva_maxima": "4 mm"}]}, "no puede ser menor"),
    ],
)
def test_refusals_say_what_to_supply(changes, words):
    assert words in refusal("sismo", **data(**changes))
