"""The `nudo` template. Hand calculations are in N and mm."""

import pytest
from pytest import approx
from support.buildings import failed_ids
from support.sheets import refusal, run, values

COLUMN = {"b": "40 cm", "h": "40 cm", "Pu_inferior": ["300 kN"], "Pu_superior": ["150 kN"], "altura": "3 m"}
BEAMS = {
    "numero": 2,
    "seccion": "30x50 cm",
    "varillas_superiores": "3Ø20",
    "varillas_inferiores": "2Ø20",
    "luz_libre": "4 m",
}
BARS = {"barra": "16 mm", "barras_b": 3, "barras_h": 3}
TOP, BOTTOM = 942.478, 628.319


def joint(column=None, beams=None, **more):
    return {"fc": "28 MPa", "fy": "420 MPa", "columna": COLUMN | (column or {}), "vigas": BEAMS | (beams or {}), **more}


def moment(area, stress, width=300, d=440):
    return area * stress * (d - area * stress / (1.7 * 28 * width)) / 1e6


def test_interior_joint_by_hand():
    found = values("nudo", **joint())
    assert found["SMnb_exigido"] == approx(1.2 * (moment(TOP, 420) + moment(BOTTOM, 420)), rel=1e-5)
    assert found["Vj"] == approx(0.525 * (TOP + BOTTOM) - (moment(TOP, 525) + moment(BOTTOM, 525)) / 3, rel=1e-5)
    assert found["hc_minimo"] == approx(400)


@pytest.mark.parametrize(
    ("beams", "gamma"),
    [
        ({"transversales": 2, "ancho_transversales": "30 cm"}, 1.7),
        ({"transversales": 2, "ancho_transversales": "29 cm"}, 1.2),
        ({"numero": 1, "transversales": 2, "ancho_transversales": "30 cm"}, 1.2),
        ({"numero": 1, "transversales": 1, "ancho_transversales": "30 cm"}, 1.0),
        ({"seccion": "25x50 cm"}, 1.0),
    ],
)
def test_confinement_sets_the_strength(beams, gamma):
    assert values("nudo", **joint(beams=beams))["phiVn"] == approx(0.85 * gamma * 28**0.5 * 160)


def test_slab_bars_strengthen_the_beams():
    """The flange is 4000/8 on each side: 400 mm² more, 25 mm below the top."""
    found = values("nudo", **joint(losa={"espesor": "20 cm", "acero": "4 cm2/m", "separaciones": ["4 m", "4 m"]}))
    hogging = moment(TOP + 400, 420, d=(TOP * 440 + 400 * 475) / (TOP + 400))
    assert found["SMnb_exigido"] == approx(1.2 * (hogging + moment(BOTTOM, 420, 1300)), rel=1e-5)


def test_weak_given_bars_fail_and_chosen_ones_pass():
    assert set(failed_ids(run("nudo", **joint(BARS)))) == {"columna_fuerte"}
    assert run("nudo", **joint()).passes


def test_the_worst_axial_load_governs():
    def strength(*loads):
        return values("nudo", **joint(BARS | {"Pu_inferior": list(loads)}))["SMnc"]

    assert strength("900 kN", "-200 kN") == approx(strength("-200 kN"))
    assert strength("9000 kN") < strength("-200 kN") < strength("900 kN")


def test_depth_along_the_beams_is_what_bends():
    deep, wide = (values("nudo", **joint(BARS | sides))["SMnc"] for sides in ({"h": "60 cm"}, {"b": "60 cm"}))
    assert deep > 1.3 * wide


@pytest.mark.parametrize(("depth", "anchored"), [("34.4 cm", True), ("34.3 cm", False)])
def test_hooks_at_a_roof_corner(depth, anchored):
    """420 · 20/(5.4 · √28) = 293.97, plus 50 mm of cover and hoop."""
    result = run("nudo", **joint({"h": depth, "Pu_superior": [], "altura": None}, {"numero": 1}))
    assert ("anclaje_nudo" not in failed_ids(result)) == anchored
    assert result.values["Vj"].value == approx(0.525 * TOP, rel=1e-5)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (joint({"barra": "16 mm"}), "columna.barras_b"),
        (joint({"altura": None}), "columna.altura"),
        (joint(beams={"transversales": 1}), "vigas.ancho_transversales"),
    ],
)
def test_bad_input(data, words):
    assert words in refusal("nudo", **data)


@pytest.mark.parametrize(("load", "holds"), [("2311", True), ("2313", False), ("-607", True), ("-609", False)])
def test_each_column_must_carry_its_axial_load(load, holds):
    """0.52 · (23.8 · 158 391.5 + 420 · 1608.5) = 2311.5 kN; 0.9 · 420 · 1608.5 = 608.0 kN."""
    assert ("flexocompresion" not in failed_ids(run("nudo", **joint(BARS | {"Pu_inferior": [f"{load} kN"]})))) == holds


@pytest.mark.parametrize(("steel", "yields"), [("28 cm2/m", True), ("30 cm2/m", False)])
def test_steel_beyond_balance_is_no_credit(steel, yields):
    """ρb = 2.83 %: about 3960 mm² in this beam, of which its own bars are 942."""
    slab = {"espesor": "20 cm", "acero": steel, "separaciones": ["4 m", "4 m"]}
    found = failed_ids(run("nudo", **joint(BARS, {"luz_libre": "4,2 m"}, losa=slab)))
    assert ("fluencia_viga" not in found) == yields
