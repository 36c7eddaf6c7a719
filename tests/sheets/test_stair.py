"""Expected values are worked by hand beside each test, in kN, m and mm."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb.figures.slabs import stair

# A 3-4-5 slope. L1 = 2.5 and L2 = 1.5.
STAIR = {
    "escalones": 10,
    "huella": "24 cm",
    "contrahuella": "18 cm",
    "descanso": "1,4 m",
    "ancho_apoyo": "20 cm",
    "espesor": "20 cm",
    "fc": "25 MPa",
    "fy": "420 MPa",
    "uso": "escalera_vivienda",
    "acabados": "1 kN/m2",
}


def failures(**changes):
    return failed_ids(run("escalera", **STAIR | changes))


def test_loads_reactions_and_steel():
    # Flight 24 × (0.25 + 0.09) + 1.75 = 9.91, so w1 = 15.092. Landing 5.8, so w2 = 10.16.
    # R1 = (37.73 × 2.75 + 15.24 × 0.75)/4 = 28.797, and M = R1²/(2 w1). That needs 425 mm²: Ø12 at 25 cm.
    expected = {"luz": 4, "D_tramo": 9.91, "D_descanso": 5.8, "Ru_tramo": 28.797, "Ru_descanso": 24.173}
    expected |= {"Mu_pos": 27.474, "Mu_neg": 13.737, "Vu": 28.797, "As_inferior": 452.4, "As_temperatura": 392.7}
    found = values("escalera", **STAIR)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3)


def test_the_largest_moment_may_lie_in_the_landing():
    # L1 = 0.58 and L2 = 3.42: R2 = (8.753 × 0.29 + 34.747 × 2.29)/4 = 20.527, and M = R2²/(2 × 10.16).
    assert values("escalera", **STAIR | {"escalones": 2, "descanso": "3,32 m"})["Mu_pos"] == pytest.approx(20.737, 1e-3)


def test_both_sides_of_each_limit():
    assert not failures(armado={"inferior": "Ø12 @ 26 cm", "temperatura": "Ø10 @ 21 cm"})
    assert failures(espesor="19,9 cm") == {"espesor_losa"}
    assert failures(armado={"inferior": "Ø12 @ 27 cm"}) == {"flexion_losa"}  # 419 mm²
    assert failures(armado={"temperatura": "Ø10 @ 22 cm"}) == {"acero_temperatura"}  # 357 against 360 mm²
    # φVc is near 108 kN, and R1 is 22.4 + 3.2 L.
    assert "cortante_losa" not in failures(carga_viva="25 kN/m2")
    assert "cortante_losa" in failures(carga_viva="28 kN/m2")


def test_refusals_and_bars_left_out():
    assert "separación" in refusal("escalera", **STAIR | {"armado": {"inferior": "2Ø12"}})
    assert "mínimo de la tabla" in refusal("escalera", **STAIR | {"uso": "escalera", "carga_viva": "3 kN/m2"})
    assert "superior ni temperatura" in run("escalera", **STAIR | {"armado": {"inferior": "Ø12 @ 20 cm"}}).notices[0]


def test_it_is_drawn_with_no_landing():
    assert stair(run("escalera", **STAIR | {"descanso": "0 m"}).drawing, "SI").startswith(b"\x89PNG")


@settings(max_examples=15)
@given(st.floats(2, 30), st.floats(0, 10))
def test_more_load_never_passes_more_easily(live, extra):
    assert not failures(carga_viva=f"{live:.2f} kN/m2") or failures(carga_viva=f"{live + extra:.2f} kN/m2")
