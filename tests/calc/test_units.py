import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.calculator import REGISTRY

from constru_nb import Quantity
from constru_nb.calc.quantity import parse
from constru_nb.calc.units import unit, unit_like

AS_PINT_SPELLS_THEM = {
    "N": "N", "daN": "daN", "KN": "kN", "MN": "MN", "kg": "kgf", "Tn": "force_metric_ton", "lb": "lbf", "kip": "kip",
    "mm": "mm", "cm²": "cm**2", "m^3": "m**3", "km/h": "km/h", "in": "inch", "ft": "ft", "seg": "s", "mm4": "mm**4",
    "Pa": "Pa", "kpa": "kPa", "Mpa": "MPa", "GPa": "GPa", "psi": "psi", "ksi": "ksi", "Kg/cm2": "kgf/cm**2",
    "T-m": "force_metric_ton*m", "tm": "force_metric_ton*m", "kg·m": "kgf*m", "kN.m": "kN*m", "Nmm": "N*mm",
    "ton / m2": "force_metric_ton/m**2", "cm2/m": "cm**2/m", "kN*m/m": "kN", "%": "percent",
    "°": "degree", "º": "degree",
}  # fmt: skip


@pytest.mark.parametrize(("ours", "theirs"), AS_PINT_SPELLS_THEM.items())
def test_units_agree_with_pint(ours, theirs):
    expected, found = REGISTRY.Quantity(1, theirs), unit(ours)
    force, length, time = found.dimension
    assert expected.to(REGISTRY.N**force * REGISTRY.m**length * REGISTRY.s**time).magnitude == pytest.approx(
        found.factor
    )


def test_kg_is_a_mass_only_where_a_force_does_not_fit():
    assert unit_like("kg/m3", unit("kN/m3")).factor == 9.80665
    assert unit_like("kg/m3", unit("kg_masa/m3")).factor == 1


@pytest.mark.parametrize(("text", "field"), [("mm", "m2"), ("mm2", "m3"), ("MPa", "kN/m"), ("MN", "kN*m")])
def test_a_prefix_is_never_read_as_metres(text, field):
    with pytest.raises(ValueError, match="no corresponde"):
        unit_like(text, unit(field))


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("3,5 m", 3.5),
        ("3.5m", 3.5),
        (",5 m", 0.5),
        ("1.234,5 m", 1234.5),
        ("1,234.5 m", 1234.5),
        ("2 850 m", 2850),
        ("−2 m", -2),
        ("1e3 mm", 1),
        ("0.250 mm", 0.00025),
    ],
)
def test_numbers_as_people_write_them(text, metres):
    assert Quantity(text).to("m") == pytest.approx(metres)


def test_thousands_or_decimals_is_refused_with_both_readings():
    with pytest.raises(ValueError, match=r'"4500 kgf\*m".*"4,5 kgf\*m"'):
        Quantity("4.500 kgf*m")
    with pytest.raises(ValueError, match=r'"4,5210 kg"'):
        Quantity("4.521 kg")


@pytest.mark.parametrize(
    "text", ["", "m", "2*3 m", "1,2,3 m", "3 5 m", "nan m", "inf m", "1e999 m", "3 m; 4 m", "5 furlong"]
)
def test_text_is_parsed_never_evaluated(text):
    with pytest.raises(ValueError, match=r"no es un número|no se entiende|no se reconoce"):
        Quantity(text)


@settings(max_examples=400)
@given(st.text("0123456789.,-+e kNmgct/*²%°x\xa0٣", max_size=14))
def test_any_text_gives_a_finite_value_or_a_spanish_error(text):
    try:
        number, _ = parse(text)
    except ValueError as error:
        assert "«" in str(error)
    else:
        assert abs(number) < 1e120
