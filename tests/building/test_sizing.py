"""Pre-sizing. The check of its answer is the ordinary run, on the lines that it prints."""

import pytest
from support.buildings import failed_ids, house, storey
from support.unsized import unsized_building, with_sizes

from constru_nb import calculate
from constru_nb.cli.summary import summary_lines

FREE = {"columnas": "automáticas", "vigas": "auto", "losa": "alivianada"}


@pytest.fixture(scope="module")
def sized():
    return calculate(house(every_storey=FREE))


@pytest.mark.parametrize("seed", range(5))
def test_a_design_fed_back_passes(seed):
    data = unsized_building(seed)
    found = calculate(data)
    fed_back = calculate(with_sizes(data, found.texts["dimensiones"]))
    assert fed_back.passes
    assert fed_back.sizing is None
    assert [check.ratio for check in fed_back.checks] == pytest.approx([check.ratio for check in found.checks])


def test_sizes_are_in_steps_and_few(sized):
    storeys = sized.model.building.pisos
    sizes = [size for each in storeys for size in (*each.columnas, *each.vigas, each.losa.depth)]
    assert all(round(100 * size, 6) % 5 == 0 for size in sizes)
    assert len({each.columnas for each in storeys}) == 1


def test_beams_are_stiff_enough_to_need_no_notice(sized):
    assert min(check.capacity for check in sized.checks if check.id == "rigidez_vigas") >= 1


def test_the_columns_have_no_step_to_spare(sized):
    side = round(100 * sized.model.building.pisos[0].columnas.first) - 5
    data = with_sizes(house(every_storey=FREE), sized.texts["dimensiones"])
    assert not calculate(data | {"pisos": [each | {"columnas": f"{side}x{side} cm"} for each in data["pisos"]]}).passes


def test_the_terminal_prints_the_lines(sized):
    printed = "\n".join(summary_lines(sized))
    assert "para pegar" in printed
    assert all(line in printed for line in sized.texts["dimensiones"])


def test_given_sizes_are_kept_and_bound_the_rest():
    roof = storey(uso="cubierta", columnas="60x45 cm", vigas="auto")
    result = calculate(house(storeys=[storey(columnas="auto"), roof]))
    lower, upper = result.model.building.pisos
    assert result.passes
    assert (lower.vigas, upper.columnas) == (pytest.approx((0.25, 0.40)), pytest.approx((0.60, 0.45)))
    assert lower.columnas == pytest.approx((0.60, 0.45))
    assert [line.split()[0] for line in result.texts["dimensiones"]] == ["#", "columnas", "#", "vigas"]


def test_a_given_size_that_blocks_is_named():
    result = calculate(house(every_storey={"columnas": "25x25 cm", "vigas": "auto"}))
    assert not result.passes
    assert any("Lado mínimo de columna" in each and "columnas tiene una medida dada" in each for each in result.notices)


def test_soil_that_no_footing_suits_blocks_without_inflating_the_frame(sized):
    result = calculate(house(every_storey=FREE, sitio={"q_admisible": "25 kPa"}))
    assert "presion_suelo" in failed_ids(result)
    assert any("no se corrige con secciones mayores" in each for each in result.sizing.blockers)
    assert result.texts["dimensiones"] == sized.texts["dimensiones"]


def test_spans_beyond_any_section_say_so():
    spans = {"luces_x": ["15 m"], "luces_y": ["15 m"]}
    result = calculate(house(storeys=[storey(uso="bodega_pesada", altura="2,2 m", **FREE)], estructura=spans))
    assert not result.passes
    assert any("ninguna sección" in each for each in result.sizing.blockers)


def test_a_short_bay_cannot_excuse_a_shallow_long_beam():
    """6.5 m asks for 35.1 cm, and the clear span of the 1.5 m bay allows less."""
    spans = {"luces_x": ["6,5 m", "1,5 m"], "luces_y": ["3 m"]}
    result = calculate(house(storeys=[storey(uso="cubierta", **FREE)], estructura=spans))
    assert "altura_viga" in failed_ids(result)
    assert any("Altura de viga" in each for each in result.sizing.blockers)
