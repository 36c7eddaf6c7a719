import pytest
from support.buildings import house, shaped_house

from constru_nb import calculate


@pytest.fixture(scope="session")
def long_house():
    """Its beams along X are 13,4 m long."""
    return calculate(house(estructura={"luces_x": ["4 m", "5 m", "4 m"]}))


@pytest.fixture(scope="session")
def shaped():
    return calculate(shaped_house(estructura={"cadenas": "25x30 cm", "linderos": ["A"]}))
