import numpy as np
import pytest
from support.buildings import failed_ids, step_values

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.inputs.model import validate
from constru_nb.sheets.lateral_forces import Reduction, lateral_forces
from constru_nb.sheets.materials import MaterialsInput, material_properties
from constru_nb.sheets.site import SeismicSite, elastic_spectrum
from constru_nb.sheets.slab import panel
from constru_nb.sheets.slab import section as slab


def spectrum(**site):
    return elastic_spectrum(validate(SeismicSite, site))


def test_mamut_engine_case_32_five_storeys_in_quito():
    # Mamut1195/mamut-engine, validation case 32.
    quito, period = spectrum(ciudad="quito", suelo="d"), ds.APPROXIMATE_PERIOD.si(h_n=15, C_t=0.055, alpha=0.9)
    found = lateral_forces(quito, Reduction(1, 8), np.full(5, 900e3), 3.0 * np.arange(1, 6), period, period)
    assert [quito.t_0, quito.t_c, period, found.exponent] == pytest.approx(
        [0.126933, 0.698133, 0.629281, 1.064641], rel=1e-5
    )
    assert found.forces / 1e3 == pytest.approx([41.243, 86.265, 132.834, 180.436, 228.822], rel=1e-4)


def test_the_modal_period_is_capped_by_hand():
    # T = 1.3 × 0.7415 = 0.9639 s; Sa = 1.8 × 0.4 × 1.2 × 0.6981 / 0.9639 = 0.6258;
    # V = 1.3 × 0.6258 × 1000 / (8 × 0.81).
    coast = spectrum(z=0.4, region="costa", suelo="D")
    found = lateral_forces(coast, Reduction(1.3, 8, 0.9, 0.9), np.array([1e6]), np.array([18.0]), 0.7415, 1.58)
    assert found.base_shear == pytest.approx(125.54e3, rel=1e-3)


def test_soil_e_decays_faster_and_only_higher_modes_use_the_rising_branch():
    # Tc = 0.55 × 1.9 × 1.6 = 1.672 s; plateau 2.48 × 0.4 × 1.
    soft = spectrum(ciudad="Quito", suelo="E")
    assert soft.acceleration(np.array([0, 1.672, 4 * 1.672])) == pytest.approx([0.992, 0.992, 0.124])
    assert soft.higher_mode_acceleration(0.152) == pytest.approx((0.4 + 0.992) / 2)


@pytest.mark.parametrize(("z", "f_a"), [(0.15, 1.6), (0.20, 1.5), (0.45, 1.16), (0.50, 1.12), (0.60, 1.12)])
def test_site_coefficients_are_interpolated_in_z(z, f_a):
    assert spectrum(z=z, region="sierra", suelo="D").f_a == pytest.approx(f_a)


@pytest.mark.parametrize(
    ("city", "z", "eta"), [("Esmeraldas", 0.5, 2.48), ("MANTA", 0.5, 1.8), ("tulcan", 0.4, 2.48), ("Tena", 0.35, 2.6)]
)
def test_cities(city, z, eta):
    found = spectrum(ciudad=city, suelo="C")
    assert (found.z, found.eta, found.notices) == (z, eta, ())


def test_overriding_a_city_is_noticed():
    assert "no son los de Quito" in spectrum(ciudad="Quito", z=0.25, suelo="C").notices[0]


def test_combinations_by_hand():
    # Largest: 1.2 × 100 + 60 + 40 + 0.2 × 15 = 223. Least: 0.9 × 100 − 60 = 30.
    effects = {"D": 100, "L": 40, "Lr": 10, "S": 15, "W": 30, "E": 60}
    totals = [sum(factor * effects[load] for load, factor in each.factors.items()) for each in strength(effects)]
    assert (max(totals), min(totals)) == pytest.approx((223, 30))


def test_each_variable_load_is_also_tried_absent():
    cases = [dict(each.factors) for each in strength(["D", "L", "Lr"])]
    assert {"D": 1.2, "Lr": 1.6} in cases
    assert {"D": 1.2, "L": 1.6} in cases
    assert all("D" in case for case in cases)


@pytest.mark.parametrize(("depth", "weight", "solid"), [(0.20, 3.312e3, 0.1450), (0.25, 4.016e3, 0.1806)])
def test_ribbed_slab_by_hand(depth, weight, solid):
    # Per m²: 5 cm of topping, 3.6 m of rib and 8 blocks; the solid depth is that of a T rib's inertia.
    ribbed = slab.Slab("alivianada", depth)
    assert slab.own_weight(Worksheet(), ribbed) == pytest.approx(weight)
    assert slab.solid_depth(Worksheet(), ribbed) == pytest.approx(solid, abs=1e-4)


@pytest.mark.parametrize(
    ("spans", "beam_depth", "least"),
    [((6.3, 6.3), 0.8, 6000 * 1.1 / 45), ((6.3, 6.3), 0.15, 6000 / 30), ((3.0, 7.0), 0.4, 3000 / 24)],
)
def test_least_slab_depth_by_hand(spans, beam_depth, least):
    sheet = Worksheet()
    edges = tuple(panel.Edge(0.3, beam_depth, span, 6.3, held, held) for span in spans[::-1] for held in (True, False))
    panel.check_depth(sheet, slab.Slab("maciza", 0.15), panel.Panel(spans, edges), 420e6)
    assert step_values(sheet.finish())["h_min"] == pytest.approx([least / 1000])
    assert sheet.finish().passes == (least <= 150)


@pytest.mark.parametrize(
    ("fc", "fy", "failures", "notices"),
    [
        ("21 MPa", "420 MPa", set(), 0),
        ("210 kg/cm2", "4200 kg/cm2", set(), 1),
        ("209 kg/cm2", "420 MPa", {"fc_minimo"}, 0),
        ("21 MPa", "421 MPa", {"fy_maximo"}, 0),
    ],
)
def test_material_limits(fc, fy, failures, notices):
    _, calculation, found = material_properties(validate(MaterialsInput, {"fc": fc, "fy": fy}))
    assert (failed_ids(calculation), len(found)) == (failures, notices)
