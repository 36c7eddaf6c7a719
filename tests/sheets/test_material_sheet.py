"""Expected values are worked by hand, in MPa and mm, with √21 = 4.5826."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.figures.anchorage import hooks
from constru_nb.registry import TEMPLATES

NAME = "materiales"
USUAL = {"fc": "21 MPa", "fy": "420 MPa"}
ROOMY = {"recubrimiento": "4 cm", "separacion_libre": "8 cm"}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        # 4700 √21; 1150 × 3.0074 × √21; 1150 × 4 × √21.
        ({"agregado": "basalto_pifo"}, {"Ec": 21538, "Ec_agregado": 15849, "beta1": 0.85}),
        ({"modulo_agregado": "64 GPa"}, {"Ec_agregado": 21080}),
        # fy db / √f'c = 1466.4: over 2.1, times 1.3 and 1.69; times 0.24; over 5.4.
        (
            ROOMY | {"varilla": "16 mm"},
            {"ld": 698.3, "ld_superior": 907.8, "traslape": 907.8, "traslape_superior": 1180.1, "ldh": 351.9}
            | {"ldh_nudo": 271.6, "ldc": 351.9, "doblado": 96, "extension_90": 192, "extension_180": 65},
        ),
        ({"varilla": "16 mm"}, {"ld": 1047.4}),  # over 1.4, with nothing known of its spacing
        (ROOMY | {"varilla": "16 mm", "separacion_libre": "32 mm"}, {"ld": 698.3}),
        (ROOMY | {"varilla": "16 mm", "separacion_libre": "31 mm"}, {"ld": 1047.4}),
        (ROOMY | {"varilla": "16 mm", "recubrimiento": "15 mm"}, {"ld": 1047.4}),
        (ROOMY | {"varilla": "18 mm"}, {"ld": 785.6}),
        (ROOMY | {"varilla": "20 mm"}, {"ld": 1078.3}),  # 1833.0 / 1.7
        (ROOMY | {"varilla": "16 mm", "liviano": True}, {"ld": 931.1, "traslape": 1210.4, "ldh": 469.3}),
        (ROOMY | {"varilla": "Ø8", "fc": "49 MPa"}, {"ld": 300, "ldh": 150, "ldc": 200}),
        ({"varilla": "25 mm"}, {"doblado": 150}),
        ({"varilla": "28 mm"}, {"doblado": 224, "extension_180": 112}),
    ],
)
def test_values(data, expected):
    found = values(NAME, **USUAL | data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)


def test_the_table_has_every_stocked_bar():
    found = values(NAME, **USUAL, **ROOMY)
    assert found["diametros"] == pytest.approx([8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32])
    assert found["tabla_ldh"] == pytest.approx([21.996 * size for size in found["diametros"]], rel=1e-4)


@pytest.mark.parametrize(
    ("data", "key", "passing", "failing", "id"),
    [
        ({}, "fc", "210 kg/cm2", "209 kg/cm2", "fc_minimo"),
        ({"liviano": True}, "fc", "35 MPa", "35,1 MPa", "fc_maximo"),
        ({}, "fy", "420 MPa", "421 MPa", "fy_maximo"),
        ({"portico_especial": False}, "fy", "550 MPa", "551 MPa", "fy_maximo"),
        ({"exposicion": "contra_suelo"}, "recubrimiento", "75 mm", "74 mm", "recubrimiento"),
        ({"exposicion": "intemperie", "varilla": "16 mm"}, "recubrimiento", "40 mm", "39 mm", "recubrimiento"),
        ({"exposicion": "intemperie", "varilla": "18 mm"}, "recubrimiento", "50 mm", "49 mm", "recubrimiento"),
        ({"exposicion": "intemperie"}, "recubrimiento", "50 mm", "49 mm", "recubrimiento"),
        ({"exposicion": "interior_viga_columna"}, "recubrimiento", "40 mm", "39 mm", "recubrimiento"),
        ({"exposicion": "interior_losa_muro"}, "recubrimiento", "20 mm", "19 mm", "recubrimiento"),
        ({"ambientes": ["S1"]}, "fc", "28 MPa", "280 kg/cm2", "fc_durabilidad"),
        ({"ambientes": ["C2", "P1"]}, "fc", "35 MPa", "34,9 MPa", "fc_durabilidad"),
        ({"ambientes": ["P1", "S2"], "fc": "31 MPa"}, "agua_cemento", 0.45, 0.46, "agua_cemento"),
    ],
)
def test_both_sides_of_each_limit(data, key, passing, failing, id):
    assert run(NAME, **USUAL | data | {key: passing}).passes
    assert [check.id for check in run(NAME, **USUAL | data | {key: failing}).checks if not check.passes] == [id]


def test_missing_data_is_listed_as_not_checked():
    unchecked = " ".join(run(NAME, **USUAL, ambientes=["C2"], recubrimiento="2 cm").unchecked)
    assert all(key in unchecked for key in ("agregado", "exposicion", "agua_cemento"))
    assert "Ec" not in values(NAME, **USUAL, liviano=True)


def test_refusals():
    assert "no ambos" in refusal(NAME, **USUAL, agregado="basalto_pifo", modulo_agregado="30 GPa")
    assert "peso normal" in refusal(NAME, **USUAL, agregado="basalto_pifo", liviano=True)
    assert "no hay varillas de 15 mm" in refusal(NAME, **USUAL, varilla="15 mm")
    assert '"12 mm"' in refusal(NAME, **USUAL, varilla="1,2 cm")


def test_the_example_passes_and_is_drawn():
    result = calculate(TEMPLATES[NAME].example)
    assert result.passes
    assert hooks(result.drawing, result.system).startswith(b"\x89PNG")


@settings(max_examples=20, deadline=None)
@given(st.integers(15, 45), st.integers(0, 20))
def test_stronger_concrete_never_needs_longer_bars(strength, extra):
    weak, strong = (
        calculate({"plantilla": NAME, **USUAL, "fc": f"{fc} MPa"}).values for fc in (strength, strength + extra)
    )
    assert all((strong[name].si <= weak[name].si).all() for name in weak if name.startswith("tabla_"))


@pytest.mark.parametrize(("gap", "fits"), [("25 mm", True), ("24 mm", False)])
def test_gap_between_bars(gap, fits):
    assert run(NAME, **USUAL, separacion_libre=gap).passes == fits
