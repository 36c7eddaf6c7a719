"""Expected values are worked by hand from the text of NEC-SE-CG §3.2.4."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sheets import refusal, run, values


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (
            {"velocidad": "25 m/s", "altura": "15 m", "categoria": "B", "cf": 0.8},
            {"sigma": 0.935, "Vb": 23.375, "P": 273.195},
        ),
        ({"velocidad": "50 km/h", "altura": "4 m", "cf": 1.3}, {"sigma": 0.91, "Vb": 19.11, "P": 296.719}),
        ({"altura": "150 m", "categoria": "C", "cf": 1, "ce": 2, "densidad_aire": "1 kg/m3"}, {"P": 24.15**2}),
        ({"altura": "10 m", "construccion": "arco"}, {"P": 220.5, "P_sotavento": -137.8125}),
        ({"altura": "10 m", "construccion": "pared", "cf_sotavento": -0.4}, {"P": 220.5, "P_sotavento": -110.25}),
    ],
)
def test_pressures(data, expected):
    found = values("viento", **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_a_low_speed_is_raised_with_a_notice_and_ce_is_an_assumption():
    assert "21 m/s" in run("viento", velocidad="20,9 m/s", altura="5 m", cf=1).notices[0]
    result = run("viento", velocidad="21 m/s", altura="5 m", cf=1)
    assert result.notices == ()
    assert any("ce" in line for line in result.assumptions)
    assert any("sotavento" in line for line in result.unchecked)


def test_refusals():
    assert "altura: la Tabla 5 de NEC-SE-CG cubre hasta 150 m" in refusal("viento", altura="150,1 m", cf=1)
    assert "cf" in refusal("viento", altura="10 m")


@given(st.floats(0, 100), st.floats(0, 50), st.sampled_from("ABC"))
def test_pressure_never_falls_with_height(height, rise, category):
    low, high = (values("viento", altura=f"{h:.2f} m", categoria=category, cf=1)["P"] for h in (height, height + rise))
    assert high >= low - 1e-9
