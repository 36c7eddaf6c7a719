"""Whatever is typed gives a value or an error of ours."""

import datetime
import math
import re
from contextlib import suppress
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic_core import SchemaValidator, ValidationError

from constru_nb import InputError
from constru_nb.calc.quantity import parse
from constru_nb.inputs.fields import Reader
from constru_nb.inputs.files import decoded, parse_toml
from constru_nb.inputs.mending import mended
from constru_nb.inputs.model import nested_model
from constru_nb.registry import EXAMPLES, TEMPLATES, Job, example_named

WORDS = "0 1 3 12 25 1.234 0,5 1e99 9e-99 . , - – + x × * / @ Ø d % ° ² ٣ ^ ( m cm mm kg t kN MPa s A B2 A1-C1 Z99 nan"
PIECES = st.sampled_from([*WORDS.split(), " ", "\u00a0", "\0", "9" * 5000, "alivianada ", "maciza ", "º", "½"])
TEXTS = st.lists(PIECES, max_size=7).map("".join) | st.text(max_size=8)
ODD = [True, 0, -1, 1.5, 1e308, 10**400, math.nan, math.inf, "", [], [[]], ["1 m"], {}, {"a": 1}, datetime.time(1)]
VALUES = TEXTS | st.sampled_from(ODD)
FILES = [example_named(name)[1].read_text("utf-8") for name in (*TEMPLATES, *EXAMPLES)]
SYNTAX = st.sampled_from([*"\"'“”«[]{}=,.#\\\n\r\t–é", '"""', "[[", "1,5"])
PYTHONS_OWN = re.compile(
    "could not convert|invalid literal|Exceeds the limit|to unpack|math domain|cannot convert|empty"
)


def readers_in(annotation, metadata=()):
    yield from (each for each in (annotation, *metadata) if isinstance(each, Reader))
    for inner in get_args(annotation):
        yield from readers_in(inner)


def readers_of(model):
    for info in model.model_fields.values():
        yield from readers_in(info.annotation, info.metadata)
        if inner := nested_model(info.annotation):
            yield from readers_of(inner)


@pytest.fixture(scope="module")
def readers():
    kinds = {type(each): each for template in TEMPLATES.values() for each in readers_of(template.input_model)}
    assert len(kinds) > 10
    return [SchemaValidator(each.__get_pydantic_core_schema__(None, None)) for each in kinds.values()]


def places(holder):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        yield holder, key
        if isinstance(value, dict | list):
            yield from places(value)


def is_ours(message, typed):
    return not PYTHONS_OWN.search(message) or PYTHONS_OWN.search(str(typed))


@settings(max_examples=200)
@given(TEXTS)
def test_a_quantity_is_finite_or_explained(text):
    try:
        number, unit = parse(text)
    except ValueError as error:
        assert "«" in str(error)
    else:
        assert math.isfinite(number * unit.factor)


@given(st.integers(0, 10**7), st.sampled_from(["{:,}.25", "{}.25"]), st.sampled_from([",.", ".,", " ,", "\u00a0."]))
def test_every_way_to_group_a_number_gives_it_back(whole, form, marks):
    assert parse(form.format(whole).translate(str.maketrans(",.", marks)) + " m")[0] == whole + 0.25


@settings(max_examples=200)
@given(VALUES)
def test_every_kind_of_field(readers, typed):
    for reader in readers:
        try:
            value = reader.validate_python(typed)
        except ValidationError as error:
            assert is_ours(error.errors()[0]["msg"], typed)
        else:
            assert not isinstance(value, float) or math.isfinite(value)


@settings(max_examples=200)
@given(st.sampled_from(FILES), st.integers(0, 9999), st.none() | VALUES | st.integers(0, 9999).map(lambda n: (n,)))
def test_an_example_with_a_value_lost_changed_or_misplaced(text, position, new):
    typed = parse_toml(text)
    every = list(places(typed))
    holder, key = every[position % len(every)]
    if new is None:
        del holder[key]
    elif isinstance(new, tuple):
        other, name = list(places(parse_toml(text)))[new[0] % len(every)]
        holder[key] = other[name]
    else:
        holder[key] = new
    try:
        Job.of(typed)
    except InputError as error:
        assert is_ours(str(error), new)


@settings(max_examples=150)
@given(st.sampled_from(FILES), st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 3), SYNTAX), max_size=3))
def test_an_example_with_slips_of_the_keyboard(text, slips):
    for position, lost, added in slips:
        at = position % len(text)
        text = text[:at] + added + text[at + lost :]
    text = decoded(text.encode(), "a")
    assert mended(text).count("\n") == text.count("\n")
    with suppress(InputError):
        Job.of(parse_toml(text))


@pytest.mark.parametrize("text", FILES, ids=[*TEMPLATES, *EXAMPLES])
def test_mending_leaves_a_sound_file_as_it_is(text):
    assert mended(text) == text
