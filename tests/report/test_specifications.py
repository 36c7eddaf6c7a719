import pytest
from support.buildings import house, storey

from constru_nb import calculate
from constru_nb.codes.aci318 import quality
from constru_nb.report.building.specifications import specifications
from constru_nb.report.markdown import to_markdown


def text(result):
    return "\n".join(to_markdown(block, "SI") for block in specifications(result)).replace("\xa0", " ")


def hut(**tables):
    spans = {"luces_x": ["3,5 m"], "luces_y": ["3 m"]}
    return text(calculate(house(storeys=[storey(uso="cubierta")], estructura=spans, **tables)))


@pytest.mark.parametrize(
    ("f_c", "mix", "lowest"), [(20, 27, 16.5), (21, 29.3, 17.5), (35, 43.3, 31.5), (40, 49, 36)], ids=str
)
def test_mix_and_acceptance_strengths_by_hand(f_c, mix, lowest):
    assert quality.MIX_STRENGTH(f_c=f"{f_c} MPa").to("MPa") == pytest.approx(mix)
    assert quality.LOWEST_TEST(f_c=f"{f_c} MPa").to("MPa") == pytest.approx(lowest)


def test_the_projects_values_fill_the_text(house_result):
    found = text(house_result)
    for words in ("f′c = 25 MPa", "fy = 420 MPa", "200 kN/m²", "perfil de suelo D", "baja de 21,5 MPa", "7 días"):
        assert words in found
    # By hand: 420 × 12 / (1.4 × √25) = 720 mm straight, and 1.3 times that, 936 mm, lapped.
    cells = next(line for line in found.splitlines() if line.startswith("| Ø12")).split(" | ")
    assert (cells[1], cells[3]) == ("720", "940")
    assert "menor que el mínimo" not in found
    assert "alcanza la resistencia" not in found


def test_a_thin_cover_a_missing_soil_and_the_classes_that_the_concrete_reaches():
    found = hut(materiales={"fc": "28 MPa", "recubrimiento": "3,9 cm"}, sitio={"q_admisible": None})
    assert "Vigas y columnas: el recubrimiento del cálculo es menor que el mínimo" in found
    assert "no diseña la cimentación" in found
    assert [line[2:4] for line in found.splitlines() if "alcanza la resistencia" in line] == ["P1", "S1"]
