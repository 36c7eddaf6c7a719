"""Files written by CONSTRU 0.1.0. They are never regenerated: every release must keep opening them."""

import gzip
import json
from pathlib import Path

import pytest

from constru_nb import calculate
from constru_nb.workflow.received import opened_input, read_memoria

FOLDER = Path(__file__).parents[1] / "fixtures" / "formato_1"


@pytest.mark.parametrize("name", ["memoria.ipynb", "memoria.pdf"])
def test_a_memoria_opens_whole_and_gives_its_results_again(name):
    received = read_memoria(FOLDER / name)
    assert received.version == "0.1.0"
    assert received.record.input_text == (FOLDER / "viento.toml").read_text("utf-8")
    assert received.record.title == "Presión del viento a barlovento y a sotavento"
    with opened_input(FOLDER / name) as source:
        assert_kept(received.record.results, source.job().run().to_json())


def test_the_house_keeps_every_value_and_check():
    stored = json.loads(gzip.decompress((FOLDER / "edificio.resultados.json.gz").read_bytes()))
    assert len(stored["verificaciones"]) > 1000
    assert_kept(stored, calculate(FOLDER / "edificio.toml").to_json())


def assert_kept(stored, today):
    assert stored.keys() <= today.keys()
    assert stored["cumple"] == today["cumple"]
    for name, value in stored["valores"].items():
        assert today["valores"][name]["unidad"] == value["unidad"]
        assert today["valores"][name]["valor"] == pytest.approx(value["valor"], rel=1e-6), name
    old, new = ({(c["id"], c["elemento"], c["cumple"]) for c in each["verificaciones"]} for each in (stored, today))
    assert old <= new
