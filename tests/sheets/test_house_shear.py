"""`sismo_vivienda`. Expected values are hand calculations, written beside each."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sheets import refusal, run, values

from constru_nb import calculate
from constru_nb.codes.nec_ds.systems import systems as ds_systems
from constru_nb.codes.nec_vivienda.shear import systems
from constru_nb.inputs.model import validate
from constru_nb.registry import TEMPLATES
from constru_nb.sheets.house_forces import governing_forces
from constru_nb.sheets.lateral_forces import Reduction, lateral_forces
from constru_nb.sheets.site import SeismicSite, elastic_spectrum

NAME = "sismo_vivienda"
SITE = {"z": 0.4, "region": "sierra", "suelo": "D"}
BARE = SITE | {"sistema": "portico_vivienda"}
HOUSE = BARE | {"peso": "840 kN"}


def failed(**changes):
    return {check.id for check in run(NAME, **HOUSE | changes).checks if not check.passes}


def storeys(*heights, **more):
    return {"pisos": [{"altura": f"{height} m", **more} for height in heights]}


def slab(*openings):
    return storeys(2.5, area="100 m2", aberturas=[f"{area} m2" for area in openings])


@pytest.mark.parametrize(
    ("z", "region", "system", "shear"),
    [
        (0.4, "sierra", "portico_vivienda", 336),  # 0.4 × 3 × 840 / 3
        (0.5, "esmeraldas", "mamposteria_no_reforzada", 1008),  # 0.5 × 2.4 × 840 / 1
        (0.4, "costa", "portico_electrosoldado", 322.56),  # 0.4 × 2.4 × 840 / 2.5
        (0.3, "oriente", "mamposteria_confinada", 252),  # 0.3 × 3 × 840 / 3
        (0.3, "galapagos", "mamposteria_armada", 201.6),  # 0.3 × 2.4 × 840 / 3
        (0.4, "sierra", "muros_portantes", 336),
        *(
            (0.4, "sierra", light, 672)  # 0.4 × 3 × 840 / 1.5
            for light in (
                *("mamposteria_enchapada", "adobe_reforzado", "tapial_reforzado", "bahareque"),
                *("muros_livianos_acero", "mortero_poliestireno", "acero_conformado"),
            )
        ),
    ],
)
def test_simplified_shear_of_every_system(z, region, system, shear):
    found = values(NAME, **HOUSE | {"z": z, "region": region, "sistema": system})
    assert found["V_simplificado"] == pytest.approx(shear)


def test_no_system_gets_more_than_nec_se_ds_gives_it():
    for key in systems().keys() & ds_systems().keys():
        assert systems()[key].r <= ds_systems()[key].r
        assert systems()[key].most_storeys <= ds_systems()[key].most_storeys


@pytest.mark.parametrize(
    ("changes", "spectral", "design", "governing"),
    [
        ({}, 333.312, 336, "NEC-SE-VIVIENDA"),  # 2.48 × 0.4 × 1.2 × 840 / 3
        ({"z": 0.25}, 243.04, 243.04, "NEC-SE-DS"),  # 2.48 × 0.25 × 1.4 × 840 / 3, over 210
        ({"phi_p": 0.9}, 370.347, 370.347, "NEC-SE-DS"),  # 333.312 / 0.9
    ],
)
def test_the_larger_shear_governs(changes, spectral, design, governing):
    result = run(NAME, **HOUSE | changes)
    assert [result.values[name].value for name in ("V_espectral", "V")] == pytest.approx([spectral, design], rel=1e-5)
    assert result.texts["rige"] == governing


def test_the_weight_takes_a_quarter_of_the_live_load_in_any_unit():
    assert values(NAME, **BARE, carga_muerta="800 kN", carga_viva="160 kN")["W"] == pytest.approx(840)
    assert values(NAME, **BARE, peso="100 tf")["V"] == pytest.approx(0.4 * 980.665)


def test_strength_is_held_against_the_governing_shear():
    assert (failed(vmr="336 kN"), failed(vmr="335 kN")) == (set(), {"resistencia_lateral"})
    assert failed(z=0.25, vmr="220 kN") == {"resistencia_lateral"}  # over 210, under 243


def test_each_storey_and_direction_has_its_own_check():
    # w·h = 1250 and 1700, so the roof takes 336 × 1700 / 2950 = 193.63 kN.
    floors = [
        {"altura": "2,5 m", "peso": "500 kN", "vmr_x": "340 kN"},
        {"altura": "2,5 m", "peso": "340 kN", "vmr_x": "194 kN", "vmr_y": "193 kN"},
    ]
    result = run(NAME, **BARE, pisos=floors)
    assert result.values["cortantes"].value == pytest.approx([336, 193.627], rel=1e-5)
    assert [check.note for check in result.checks if not check.passes] == ["piso 2, Y"]
    assert any("piso 1, Y" in line for line in result.unchecked)


def test_without_storey_weights_every_storey_takes_the_whole_shear():
    result = run(NAME, **HOUSE, **storeys(2.5, 2.5, vmr_x="340 kN"))
    assert [each.demand for each in result.checks if each.id == "resistencia_lateral"] == pytest.approx([336e3] * 2)
    assert any("cortante basal completo" in line for line in result.assumptions)


@pytest.mark.parametrize(
    ("check", "within", "beyond"),
    [
        ("vivienda_pisos", storeys(2, 2), storeys(2, 2, 2)),
        ("vivienda_pisos", *({"sistema": "mamposteria_no_reforzada"} | storeys(*[2] * n) for n in (1, 2))),
        ("vivienda_pisos", *({"sistema": "muros_portantes"} | storeys(*[2] * n) for n in (2, 3))),
        ("vivienda_luz", {"luz_maxima": "5 m"}, {"luz_maxima": "5,01 m"}),
        ("vivienda_entrepiso", storeys(3, 3), storeys(2.5, 3.01)),
        ("vivienda_altura", *(storeys(3, 3) | {"altura_cumbrera": top} for top in ("8 m", "8,01 m"))),
        ("vivienda_importancia", {"importancia": 1}, {"importancia": 1.3}),
        ("vivienda_importancia", {"personas": 5000, "uso": "vivienda"}, {"personas": 5001}),
        ("vivienda_uso", {"uso": "vivienda"}, {"uso": "otro"}),
        ("relacion_planta", {"largo": "4 m", "ancho": "16 m"}, {"largo": "4 m", "ancho": "16,1 m"}),
        ("lado_mayor", {"largo": "30 m", "ancho": "10 m"}, {"largo": "30,1 m", "ancho": "10 m"}),
        ("aberturas_piso", slab(25, 25), slab(25, 25, 1)),
        ("abertura_mayor", slab(25), slab(1, 26)),
        ("continuidad_vertical", {"continuidad": True}, {"continuidad": "no"}),
        ("junta_pendiente", *({"terreno": {"pendiente": slope}} for slope in ("30 %", "17°"))),
        ("junta_desnivel", *({"terreno": {"desnivel": step}} for step in ("40 cm", "41 cm"))),
        ("junta_suelo", *({"terreno": {"cambia_suelo": changes, "junta": "5 cm"}} for changes in (False, True))),
        ("junta_espesor", *({"terreno": {"junta": gap}} for gap in ("25 mm", "0 mm"))),
    ],
)
def test_both_sides_of_each_limit(check, within, beyond):
    assert check in {each.id for each in run(NAME, **HOUSE | within).checks}
    assert (failed(**within), failed(**beyond)) == (set(), {check})


def test_a_flat_roof_is_held_to_six_metres():
    assert failed(**storeys(3, 3.01)) == {"vivienda_entrepiso", "vivienda_altura"}


@pytest.mark.parametrize(
    ("system", "chapters"),
    [
        ("portico_vivienda", "NEC-SE-DS y NEC-SE-HM"),
        ("mamposteria_armada", "NEC-SE-DS y NEC-SE-MP"),
        ("bahareque", "NEC-SE-DS"),
    ],
)
def test_a_house_out_of_scope_is_told_its_chapters(system, chapters):
    result = run(NAME, **HOUSE | {"sistema": system, "luz_maxima": "6 m"})
    assert (result.passes, result.texts["capitulos"]) == (False, chapters)
    assert any(chapters in notice for notice in result.notices)


@pytest.mark.parametrize(
    ("key", "quiet", "noted", "words"), [("tanque", "1 m3", "1,1 m3", "tanque"), ("luz_maxima", "3,5 m", "4 m", "3,50")]
)
def test_notices_never_fail_a_house(key, quiet, noted, words):
    assert run(NAME, **HOUSE | {key: quiet}).notices == ()
    result = run(NAME, **HOUSE | {key: noted})
    assert result.passes
    assert words in result.notices[0]


def test_what_is_not_given_is_not_ticked():
    result = run(NAME, **HOUSE)
    listed = " ".join(result.unchecked).lower()
    assert result.checks == ()
    assert all(word in listed for word in ("vmr", "pisos", "luz", "altura", "aberturas", "continuidad", "junta"))
    example = calculate(TEMPLATES[NAME].example)
    assert example.passes
    assert not any("no se indic" in line for line in example.unchecked)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (BARE, "peso: indíquelo"),
        (HOUSE | storeys(2.5, peso="1 kN"), "una sola manera"),
        (BARE | {"carga_muerta": "800 kN"}, "carga_viva: hace falta"),
        (BARE | {"pisos": [{"altura": "2 m", "peso": "9 kN"}, {"altura": "2 m"}]}, "pisos[2].peso"),
        (HOUSE | {"largo": "9 m"}, "ancho: hace falta"),
        (HOUSE | storeys(2.5, 2.5) | {"altura_cumbrera": "1,5 m"}, "desde la base"),
        (HOUSE | storeys(2.5, aberturas=["2 m2"]), "pisos[1].area"),
        (HOUSE | slab(60, 50), "suman más"),
        (HOUSE | storeys(2.5, vmr_x="9 kN") | {"vmr": "9 kN"}, "no ambos"),
        (HOUSE | {"sistema": "portico_especial"}, "plantilla «sismo»"),
    ],
)
def test_bad_input_names_its_key(data, words):
    assert words in refusal(NAME, **data)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(
    st.sampled_from([0.15, 0.25, 0.4, 0.5]),
    st.sampled_from(["costa", "sierra", "oriente"]),
    st.sampled_from("ABCDE"),
    st.lists(st.floats(1e4, 1e6), min_size=1, max_size=2),
)
def test_a_frames_forces_are_raised_to_the_larger_shear_and_add_up_to_it(z, region, soil, weights):
    spectrum = elastic_spectrum(validate(SeismicSite, {"z": z, "region": region, "suelo": soil}))
    weights, levels, reduction = np.array(weights), 2.5 * np.arange(1, len(weights) + 1), Reduction(1, 3)
    static = lateral_forces(spectrum, reduction, weights, levels, 0.25, None)
    _, raised = governing_forces(static, spectrum, region, reduction, weights, levels)
    by_hand = z * max(2.4 if region == "costa" else 3, spectrum.eta * spectrum.f_a) * weights.sum() / 3
    assert [raised.base_shear, raised.forces.sum()] == pytest.approx([by_hand] * 2)
    assert (raised.forces >= static.forces * (1 - 1e-12)).all()
