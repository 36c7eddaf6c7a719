import tomllib

import pytest
from support.buildings import house, storey

from constru_nb import InputError
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.registry import TEMPLATES, Job

EXAMPLE = TEMPLATES["edificio"].example.read_text("utf-8")


def refusal(data):
    with pytest.raises(InputError) as caught:
        Job.of(data)
    return {problem.key: problem.cause for problem in caught.value.problems}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_editor_gives_the_same_data(tmp_path, encoding, newline):
    path = tmp_path / "cálculo {1}.toml"
    path.write_bytes(EXAMPLE.replace("Ambato,", "Baños,").replace("\n", newline).encode(encoding))
    assert parse_toml(read_text(path)) == tomllib.loads(EXAMPLE.replace("Ambato,", "Baños,"))


def test_curly_quotes_delimit_a_value_but_stay_inside_a_name():
    assert parse_toml('fc\xa0= “24 MPa”\nnombre = "Casa “El Sol”"') == {"fc": "24 MPa", "nombre": "Casa “El Sol”"}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("fc = 240 kg/cm2", "entre comillas"),
        ('fc = "240', "comillas de cierre"),
        ("a = 2", "repetida"),
        (r'n = "C:\obra"', "comillas simples"),
    ],
)
def test_syntax_errors_name_the_line(line, cause):
    with pytest.raises(InputError, match=f"línea 2: .*{cause}"):
        parse_toml(f"a = 1\n{line}\n")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK\x03\x04\x00\x00\x81", "no es un archivo de texto"), (b"#" * 1_000_001, "1 MB")],
    ids=["binary", "huge"],
)
def test_unreadable_files(tmp_path, content, cause):
    (tmp_path / "a.toml").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / "a.toml")


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"materiales": {"fc": 240}}, "materiales.fc", 'falta la unidad; escriba, por ejemplo, "240 kgf/cm²"'),
        ({"materiales": {"fc": "210 MPa"}}, "materiales.fc", '¿Quiso decir "210 kgf/cm²"'),
        ({"materiales": {"fc": "24 kN"}}, "materiales.fc", "se espera una unidad como MPa"),
        ({"materiales": {"fy": "4.200 kg/cm2"}}, "materiales.fy", '"4200 kg/cm2" si son miles'),
        ({"materiales": {"fcc": "1 MPa"}}, "materiales.fcc", "¿Quiso decir «fc»?"),
        ({"materiales": {"fy": None}}, "materiales.fy", "falta este dato"),
        ({"materiales": "hormigón"}, "materiales", "debe ser una tabla"),
        ({"sitio": {"altitud": "2.850 m"}}, "sitio.altitud", '"2850 m" si son miles, o "2,85 m"'),
        ({"sitio": {"suelo": "F"}}, "sitio.suelo", "estudio"),
        ({"sitio": {"ciudad": "Quitto"}}, "sitio.ciudad", "¿Quiso decir «Quito»"),
        ({"sitio": {"ciudad": "Santo Domingo"}}, "sitio.region", "no asigna una región"),
        ({"sitio": {"ciudad": None, "z": 0.4}}, "sitio.ciudad", "region"),
        ({"sitio": {"z": float("nan")}}, "sitio.z", "entre 0,15 y 1"),
        ({"sitio": {"importancia": True}}, "sitio.importancia", "debe ser un número"),
        ({"sitio": {"q_admisible_sismo": "401 kPa"}}, "sitio.q_admisible_sismo", "doble"),
        ({"estructura": {"sistema": "muros_ductiles"}}, "estructura.sistema", "solo calcula pórticos de hormigón"),
        ({"estructura": {"luces_x": []}}, "estructura.luces_x", "vacía"),
        ({"estructura": {"luces_x": "4 m"}}, "estructura.luces_x", "lista entre corchetes"),
        ({"estructura": {"luces_x": ["4 m"] * 26}}, "estructura.luces_x", "hasta 25"),
        ({"estructura": {"luces_x": ["400 m"]}}, "estructura.luces_x[1]", '"400 cm"'),
        ({"storeys": [storey(columnas="35x35")]}, "pisos[1].columnas", "falta la unidad"),
        ({"storeys": [storey(), storey(uso="ofisinas")]}, "pisos[2].uso", "«oficinas»"),
        ({"storeys": [storey(uso="cubierta"), storey()]}, "pisos[1].uso", "solo el último piso"),
        ({"storeys": [storey(uso="aulas")]}, "sitio.importancia", "hay que indicarla"),
        ({"storeys": [storey(uso="hospital_pacientes")], "sitio": {"importancia": 1}}, "sitio.importancia", "esencial"),
        ({"storeys": [storey(losa="20 cm")]}, "pisos[1].losa", "tipo y el espesor"),
        ({"storeys": [storey(altura="2 m", vigas="30x120 cm")]}, "pisos[1].vigas", "menos de 1 m libre"),
        ({"plantilla": "edifico"}, "plantilla", "«edificio»"),
        ({"formato": 2}, "formato", "formato 1"),
    ],
)
def test_bad_input_names_its_key_and_cause(changes, key, words):
    problems = refusal(house(**changes))
    assert list(problems) == [key]
    assert words in problems[key]


def test_all_errors_come_at_once():
    problems = refusal(house(materiales={"fc": 1}, sitio={"suelo": "X"}, storeys=[storey(altura="3 kN")], extra=1))
    assert set(problems) == {"materiales.fc", "sitio.suelo", "pisos[1].altura", "extra"}


@pytest.mark.parametrize("text", ["25x35 cm", "25 X 35cm", "0,25×0,35 m", "250 mm x 0.35 m"])
def test_sections_as_people_write_them(text):
    assert Job.of(house(every_storey={"vigas": text})).data.pisos[0].vigas == pytest.approx((0.25, 0.35))


def test_three_decimals_are_decimals_where_thousands_make_no_sense():
    assert Job.of(house(estructura={"luces_x": ["3.500 m"]})).data.estructura.luces_x == (3.5,)


def test_a_range_includes_its_ends():
    assert Job.of(house(estructura={"luces_x": ["100 cm", "15 m"]})).data.estructura.luces_x == (1, 15)
    assert len(refusal(house(estructura={"luces_x": ["99 cm", "15,01 m"]}))) == 2
