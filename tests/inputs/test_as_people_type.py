import re
import tomllib

import pytest
from support.buildings import house, storey

from constru_nb import InputError
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import Job, example_named
from constru_nb.workflow.changes import with_changes

ACCENTS = {"ubicacion": "ubicación", "seccion": "sección", "categoria": "categoría", "composicion": "composición"}


def in_keys(change):
    key = re.compile(r"(?:^\[*|[{,] )[\w.]{2,}(?= += |\]+$| = )", re.MULTILINE)
    return lambda text: key.sub(lambda found: change(found[0]), text)


def in_texts(change):
    return lambda text: re.sub(r'"([^"\n]*)"', lambda found: change(found[1]), text)


HABITS = {
    "upper case": in_keys(str.upper),
    "capitals": in_keys(str.title),
    "accents": in_keys(lambda key: ACCENTS.get(key, key)),
    "spaces in keys": in_keys(lambda key: key.replace("_", " ")),
    "curly quotes": in_texts("“{}”".format),
    "one curly quote": in_texts('"{}”'.format),
    "single curly quotes": in_texts("‘{}’".format),
    "angle quotes": in_texts("«{}»".format),
    "dashes": lambda text: re.sub(r'(?<="[A-Z]\d)-|(?<=")-(?=\d)', "–", text),
    "hard spaces": lambda text: text.replace(" = ", "\u00a0=\u00a0"),
    "title": lambda text: f"Casa de la familia Pérez, 2026\n\n{text}",
    "fence": lambda text: f"```toml\n{text}```\n",
    "format as text": lambda text: text.replace("formato = 1", 'formato = "1"'),
}


def text_of(name):
    return example_named(name)[1].read_text("utf-8")


def values(typed):
    return Job.of(typed).data.model_dump(warnings=False)


@pytest.mark.parametrize("habit", HABITS)
def test_a_habit_gives_the_clean_files_data(habit):
    clean = [text_of(name) for name in ("viga", "casa_en_l", "vivienda_mamposteria", "modelo_externo")]
    typed = list(map(HABITS[habit], clean))
    assert typed != clean
    assert [values(parse_toml(text)) for text in typed] == [values(tomllib.loads(text)) for text in clean]


@pytest.mark.parametrize(
    ("line", "value"),
    [
        (r'a = "firma\logo.png"', r"firma\logo.png"),
        (r'a = ["..\tablas\fuerzas.xlsx"]', [r"..\tablas\fuerzas.xlsx"]),
        (r"a = “C:\Users\ñ\reacciones.CSV”", r"C:\Users\ñ\reacciones.CSV"),
        (r'a = "\\servidor\obra\b.csv"', r"\\servidor\obra\b.csv"),
        (r'a = "firma\\dise\u00f1o.png"', r"firma\diseño.png"),
        (r'a = "uno\tdos"', "uno\tdos"),
        ("a = 0,4 # “nota”", "0,4"),
        ("a = { b = 1,5, c = TRUE }", {"b": "1,5", "c": True}),
        ('a = [“4 m”, "5 m”, "6 m"]', ["4 m", "5 m", "6 m"]),
        ("a = “Casa “El Sol” – Etapa 2”", "Casa “El Sol” – Etapa 2"),
    ],
)
def test_values(line, value):
    assert parse_toml(line) == {"a": value}


def test_a_decimal_comma_in_a_bare_number():
    assert Job.of(house(sitio=parse_toml("importancia = 1,3"))).data.sitio.importancia == 1.3


def test_thousands_of_curly_lines():
    assert len(parse_toml("".join(f"a{n} = “x”\n" for n in range(3000)))) == 3000


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('Vu 50 kN\nplantilla = "viga"', "línea 1: .*clave = valor"),
        ('Vu: 50 kN\nplantilla = "viga"', "línea 1: .*clave = valor"),
        ("Título\nplantilla = “viga”\nMateriales\n", "línea 3: .*empiece la línea con #"),
        ("b = 1\n" + "a." * 20_000 + "a = 1", "línea 2: .*demasiadas partes"),
        (text_of("viga").replace("\nfc ", '\nFC = "28 MPa"\nfc '), "fc: está dos veces, como «FC» y como «fc»"),
        (text_of("viga").replace("\nb ", "\nB "), "B: clave desconocida. ¿Quiso decir «b»"),
    ],
    ids=["no sign", "colon", "subtitle", "deep", "twice", "one letter"],
)
def test_what_is_ambiguous_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        Job.of(parse_toml(text))


def test_a_change_finds_its_key_in_any_spelling():
    text = with_changes(HABITS["upper case"](text_of("casa_en_l")), ["sitio.suelo=E", "Pisos[1].Altura=3,3 m"])
    data = Job.of(parse_toml(text)).data
    assert (data.sitio.suelo, data.pisos[0].altura) == ("E", 3.3)
    assert text.count("#") == text_of("casa_en_l").count("#")


@pytest.mark.parametrize(("storeys", "bays", "most"), [(1, (9, 24), 250), (25, (9, 9), 100)])
def test_a_light_roof_has_a_limit(storeys, bays, most):
    roof = tomllib.loads(text_of("casa_costa"))["pisos"][0]

    def with_bays(x, y):
        spans = {"luces_x": ["4 m"] * x, "luces_y": ["4 m"] * y}
        return house(estructura=spans, storeys=[*(storey() for _ in range(storeys - 1)), roof])

    assert (bays[0] + 1) * (bays[1] + 1) == most
    Job.of(with_bays(*bays))
    with pytest.raises(InputError, match=rf"pisos\[{storeys}\].techo: cubre {most + 10} cruces"):
        Job.of(with_bays(bays[0], bays[1] + 1))
