"""Expected values are worked by hand from the text of NEC-SE-CG §3.4.3 and NCh3171."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

NEC, STRENGTH, ALLOWABLE = {}, {"norma": "NCh3171"}, {"norma": "NCh3171", "metodo": "admisible"}
USUAL = {"D": 100, "L": 40, "Lr": 10, "S": 15, "W": 30, "E": 60}
HALVED = {"factor_L_reducido": True, "L0": "4,8 kN/m2", "estacionamiento_o_reunion": False}


def in_kn(effects):
    return {load: f"{value} kN" for load, value in effects.items()}


def envelope(options, effects):
    found = values("combinaciones", efectos=in_kn(effects), **options)
    return found["maximo"], found["minimo"]


@pytest.mark.parametrize(
    ("options", "effects", "expected"),
    [
        (NEC, USUAL, (223, 30)),
        (NEC, {"D": 100}, (140, 90)),
        (NEC, {"D": 100, "L": -100}, (140, -40)),
        (NEC, {"D": 100, "R": 50, "W": 40}, (220, 50)),
        (NEC, {"W": 40}, (40, -40)),
        (NEC | HALVED, USUAL, (203, 30)),
        (NEC, {"D": 100, "H": 20}, (172, 108)),
        (NEC, {"D": 100, "E": 60, "H": 20}, (212, 30)),
        (NEC, {"D": 100, "E": 60, "H": -20}, (180, -2)),
        (STRENGTH, USUAL, (247, 6)),
        (STRENGTH | HALVED | {"L0": "5 kN/m2"}, USUAL, (227, 6)),
        (STRENGTH, {"D": 100, "S": 50, "W": 20}, (216, 58)),
        (STRENGTH, {"D": 100, "W": 50}, (200, 10)),
        (STRENGTH | {"viento_sin_direccionalidad": True}, {"D": 100, "W": 50}, (185, 25)),
        (STRENGTH, {"D": 100, "F": 30, "T": 10}, (196, 90)),
        (STRENGTH, {"D": 100, "F": -30, "W": 50}, (200, 4)),  # F stays out of 6, so 4 gives the least
        (STRENGTH, {"D": 100, "F": -30, "E": 50}, (190, -7)),
        (STRENGTH, {"D": 100, "E": 50, "H": 20}, (222, 20)),
        (STRENGTH | {"zona_inundable": True}, {"D": 100, "W": 10, "Fa": 50}, (236, 74)),
        (STRENGTH | {"zona_inundable": False}, {"D": 100, "W": 10, "Fa": -50}, (140, 32)),
        (STRENGTH, {"D": 100, "Di": 30, "Wi": 40, "S": 10}, (195, 50)),
        (STRENGTH, {"D": 100, "L": 200, "Di": 30}, (446, 90)),
        (ALLOWABLE, USUAL, (186.25, 0)),
        (ALLOWABLE, {"D": 100, "L": 40, "R": 20, "W": 80}, (205, -20)),
        (ALLOWABLE, {"D": 100, "F": -30, "W": 50}, (150, 10)),  # F stays out of 7
        (ALLOWABLE, {"D": 100, "T": -30, "E": 50}, (150, -8)),
        (ALLOWABLE, {"D": 100, "E": 50, "H": 20}, (170, 10)),
        (ALLOWABLE | {"zona_inundable": True}, {"D": 100, "W": 10, "E": 30, "Fa": 40}, (170, 30)),
        (ALLOWABLE | {"zona_inundable": False}, {"D": 100, "W": 10, "Fa": -40}, (110, 20)),
        (ALLOWABLE, {"D": 100, "Di": 30, "Wi": 40, "S": 10}, (159, 32)),
        (ALLOWABLE, {"D": 100, "L": 50, "Di": 30}, (171, 60)),
    ],
)
def test_envelopes(options, effects, expected):
    assert envelope(options, effects) == pytest.approx(expected, abs=1e-9)


EFFECTS = st.fixed_dictionaries({load: st.integers(-200, 200) for load in ("D", "L", "Lr", "S", "W", "E", "H")})


@given(st.sampled_from([NEC, STRENGTH, ALLOWABLE]), EFFECTS)
def test_reversing_every_effect_mirrors_the_envelope_and_more_live_load_never_lowers_it(options, effects):
    most, least = envelope(options, effects)
    assert envelope(options, {load: -value for load, value in effects.items()}) == pytest.approx(
        (-least, -most), abs=1e-9
    )
    assert envelope(options, effects | {"L": effects["L"] + 10})[0] >= most - 1e-9


def test_a_table_of_effects_in_any_units_names_what_governs():
    rows = [{"nombre": "N", "D": "10 t", "L": "4000 kg"}, {"nombre": "M", "D": "-5 kN*m", "E": "20 kN*m"}]
    result = run("combinaciones", tabla=rows).to_json()
    assert result["valores"]["maximo_1"] == {"valor": pytest.approx(18.4 * 9.80665), "unidad": "kN"}
    assert result["valores"]["minimo_2"] == {"valor": pytest.approx(-26), "unidad": "kN*m"}
    assert result["textos"]["combinacion_minima_2"] == "5: 1,2 D − E"
    assert len(result["textos"]["combinaciones"]) == len(result["valores"]["combinaciones_1"]["valor"])


def test_the_chilean_notes():
    def remarks(**options):
        result = run("combinaciones", efectos=in_kn(USUAL), **options)
        return " ".join(result.notices), " ".join(result.unchecked)

    assert "volcamiento" in remarks(**ALLOWABLE)[0]
    assert "no son eventuales" in remarks(**STRENGTH)[1]
    notices, _ = remarks(**STRENGTH, viento_nieve_frecuentes=True, eventos_extraordinarios=True)
    assert all(words in notices for words in ("3b, 4 y 5", "explosión", "solo para comparar"))


@pytest.mark.parametrize(
    ("options", "effects", "words"),
    [
        ({"metodo": "admisible"}, {"D": "1 kN"}, "metodo"),
        ({"norma": "UNIT 33-91"}, {"D": "1 kN"}, "no tiene combinaciones"),
        (NEC, {"Fa": "1 kN"}, "efectos.Fa"),
        (NEC, {"D": "1 kN", "L": "1 kN*m"}, "efectos.L"),
        (NEC, {"D": 100}, "unidad"),
        (NEC, {"D": "1.250 kN"}, "ambiguo"),
        (STRENGTH, {"Fa": "1 kN"}, "zona_inundable"),
        (HALVED | {"L0": "4,81 kN/m2"}, {"D": "1 kN"}, "4,8 kN/m²"),
        (STRENGTH | HALVED | {"L0": "5,01 kN/m2"}, {"D": "1 kN"}, "5 kN/m²"),
        (HALVED | {"estacionamiento_o_reunion": "sí"}, {"D": "1 kN"}, "estacionamientos"),
        ({"factor_L_reducido": True}, {"D": "1 kN"}, "L0"),
    ],
)
def test_refusals(options, effects, words):
    assert words in refusal("combinaciones", efectos=effects, **options)


PLAN = dict.fromkeys(
    ("estimacion_de_riesgo", "programa_de_prevencion", "plan_de_emergencia", "aceptado_por_la_autoridad"), True
)


@pytest.mark.parametrize(
    ("uses", "data", "category"),
    [
        (["agricola"], {}, "I"),
        (["agricola"], {"amenaza_a_otras": True}, "II"),
        (["habitacion", "museo"], {}, "III"),
        (["bomberos", "habitacion"], {}, "IV"),
        (["asamblea"], {"personas": 99}, "II"),
        (["asamblea"], {"personas": 100}, "III"),
        (["estadio"], {"personas": 1999}, "II"),
        (["estadio"], {"personas": 2000}, "III"),
        (["local_comercial"], {"area_por_piso": "499 m2", "altura": "12 m"}, "II"),
        (["local_comercial"], {"area_por_piso": "500 m2", "altura": "12 m"}, "III"),
        (["local_comercial"], {"area_por_piso": "499 m2", "altura": "12,1 m"}, "III"),
        (["centro_comercial"], {"area_total": "3000 m2"}, "II"),
        (["centro_comercial"], {"area_total": "3001 m2"}, "III"),
        (["agricola"], {"sustancias": "peligrosas"}, "III"),
        (["agricola"], {"sustancias": "sobre_limite"}, "IV"),
        (["agricola"], {"sustancias": "sobre_limite", "plan_de_riesgo": PLAN}, "II"),
        (["agricola"], {"sustancias": "sobre_limite", "plan_de_riesgo": PLAN | {"plan_de_emergencia": False}}, "IV"),
        (
            ["agricola"],
            {"sustancias": "peligrosas", "plan_de_riesgo": PLAN | {"es_contenedor_secundario": True}},
            "III",
        ),
        (["agua_potable"], {"sustancias": "peligrosas", "plan_de_riesgo": PLAN}, "IV"),
    ],
)
def test_occupancy_categories(uses, data, category):
    assert run("categoria_ocupacion", usos=uses, **data).texts["categoria"] == category


def test_the_classification_asks_for_what_decides_it():
    assert "personas: hace falta" in refusal("categoria_ocupacion", usos=["asamblea"])


def test_a_declared_yes_is_never_a_pass_and_a_declared_no_fails():
    result = run(
        "categoria_ocupacion",
        usos=["otro"],
        disposiciones={"servicio": "Sí", "integridad": "no", "friccion": "no aplica"},
    )
    assert [check.id for check in result.checks] == ["disposicion_integridad"] == list(failed_ids(result))
    assert sum("sin declarar" in line for line in result.unchecked) == 10


def test_three_countries_by_hand():
    # Ecuador: D = 2.4 + 0.66, L = 2. Uruguay: D = 2.5 + 0.66, L = 3.
    layers = [
        {"material": "hormigón armado", "espesor": "10 cm"},
        {"material": "contrapiso de hormigón simple", "espesor": "3 cm"},
    ]
    result = run("comparar_normas", uso="aulas", capas=layers, efectos=in_kn(USUAL))
    expected = {"w_nec": 6.872, "w_unit": 6.16, "w_nch": 6.872, "w_nch_admisible": 5.06}
    expected |= {"maximo_nec": 223, "maximo_unit": 150, "maximo_nch": 247, "minimo_nch_admisible": 0}
    assert {name: result.values[name].value for name in expected} == pytest.approx(expected, abs=1e-9)
    assert "solo para comparar" in " ".join(result.notices)


def test_what_has_no_uruguayan_equivalent_is_asked_for():
    andesite = {"material": "andesita", "espesor": "2 cm"}
    assert "capas[1].material_unit" in refusal("comparar_normas", uso="aulas", capas=[andesite])
    granite = andesite | {"material_unit": "granito pulido"}
    assert "uso_unit" in refusal("comparar_normas", uso="penal_celdas", capas=[granite])
    assert values("comparar_normas", uso="penal_celdas", uso_unit="habitaciones", capas=[granite])["L_unit"] == 1.5
