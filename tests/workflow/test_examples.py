"""The worked houses: they pass, start a project, and survive their form."""

import pytest
from support.runs import constru

from constru_nb import InputError, calculate, example, form
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import EXAMPLES, example_named


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_worked_house_passes(name):
    result = calculate(example(name))
    assert result.template == EXAMPLES[name][0]
    assert [check for check in result.checks if not check.passes] == []


def test_an_unknown_example_names_the_nearest():
    with pytest.raises(InputError, match="casa_en_l"):
        example("casa en ele")


def test_nuevo_starts_from_a_worked_house(tmp_path):
    assert constru("nuevo", tmp_path, "--ejemplo", "casa en L").returncode == 0
    assert (tmp_path / "casa_en_l.toml").read_bytes() == example_named("casa_en_l")[1].read_bytes()
    assert "casa_en_l.toml" in (tmp_path / "edificio.ipynb").read_text("utf-8")


def test_the_form_keeps_shapes_and_writes_new_ones_on_their_own_lines():
    path = example_named("casa_en_l")[1]
    made = form("edificio", path)
    assert made.text() == path.read_text("utf-8")
    editors = dict(made._fields.editors(""))
    editors["pisos[1].volados[1].longitud"].load("0,8 m")
    editors["pisos[2].muros"].load([{"viga": "A1-A2", "carga": "2 kN/m"}])
    editors["pisos[2].tanques"].load([])
    expected = example("casa_en_l")
    expected["pisos"][0]["volados"][0]["longitud"] = "0,8 m"
    expected["pisos"][1]["muros"] = [{"viga": "A1-A2", "carga": "2 kN/m"}]
    del expected["pisos"][1]["tanques"]
    assert parse_toml(made.text()) == expected
    assert 'muros = [{viga = "A1-A2", carga = "2 kN/m"}]' in made.text()
    assert "# la medianera" in made.text()
