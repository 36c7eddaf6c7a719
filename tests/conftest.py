import pytest
from hypothesis import settings
from support.buildings import house

from constru_nb import calculate

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def house_result():
    return calculate(house())
