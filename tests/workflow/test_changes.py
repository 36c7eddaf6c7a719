import json

import pytest

from constru_nb import InputError
from constru_nb.cli import main
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import TEMPLATES
from constru_nb.workflow.changes import with_changes

HOUSE = TEMPLATES["edificio"].example.read_text("utf-8")


@pytest.mark.parametrize(
    ("change", "read", "expected"),
    [
        ("sitio.suelo=E", lambda d: d["sitio"]["suelo"], "E"),
        ('pisos[2].columnas="40x40 cm"', lambda d: [p["columnas"] for p in d["pisos"]], ["35x35 cm", "40x40 cm"]),
        ("pisos[*].vigas = 30x40 cm", lambda d: [p["vigas"] for p in d["pisos"]], ["30x40 cm"] * 2),
        ("estructura.luces_x[1]=4,5 m", lambda d: d["estructura"]["luces_x"], ["4,5 m", "3,6 m", "3,9 m"]),
        ("estructura.luces_y[3]=2 m", lambda d: d["estructura"]["luces_y"], ["4 m", "3,7 m", "2 m"]),
        ("estructura.luces_y=3 m; 3,5 m", lambda d: d["estructura"]["luces_y"], ["3 m", "3,5 m"]),
        ("estructura.linderos=A; 3", lambda d: d["estructura"]["linderos"], ["A", "3"]),
        ("cargas.fraccion_viva=0.15", lambda d: d["cargas"]["fraccion_viva"], 0.15),
        ("cargas.vanos_alternados=false", lambda d: d["cargas"]["vanos_alternados"], False),
        ("proyecto.fecha=2026-01-10", lambda d: d["proyecto"]["fecha"], "2026-01-10"),
        ("proyecto.nombre=12", lambda d: d["proyecto"]["nombre"], "12"),
        ("proyecto.propietario=Lote #4; A=B", lambda d: d["proyecto"]["propietario"], "Lote #4; A=B"),
        ("pisos[2].vigas=", lambda d: ["vigas" in p for p in d["pisos"]], [True, False]),
    ],
)
def test_a_change_sets_its_value_and_keeps_the_comments(change, read, expected):
    changed = with_changes(HOUSE, [change])
    assert read(parse_toml(changed)) == expected
    assert all(line[line.index("#") :] in changed for line in HOUSE.splitlines() if "#" in line)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("sitio.suelo", "CLAVE=VALOR"),
        ("sitio..suelo=E", "CLAVE=VALOR"),
        ("pisos[0].altura=3 m", "desde 1"),
        ("pisos[4].altura=3 m", "tiene 2"),
        ("pisos.altura=3 m", "indique cuál"),
        ("sitio[1]=E", "no es una lista"),
        ("sitio.suelo.tipo=E", "no una tabla"),
        ("sitio.zuelo=", "no está"),
        ("estructura.luces_x=[4 m, 3 m]", "punto y coma"),
    ],
)
def test_a_bad_change_says_why(change, words):
    with pytest.raises(InputError, match=words):
        with_changes(HOUSE, [change])


def test_calcular_takes_changes_and_refuses_a_misspelt_key(capsys):
    # By hand: 0.5 × 1.25 × (25 × 0.935)² × 0.45 = 153.67 Pa.
    wind = ["calcular", str(TEMPLATES["viento"].example), "--json"]
    assert main([*wind, "--con", "altura=15 m", "--con", "construccion=", "--con", "cf=0,45"]) == 0
    assert json.loads(capsys.readouterr().out)["valores"]["P"]["valor"] == pytest.approx(153.67, rel=1e-4)
    assert main([*wind, "--con", "alturra=15 m"]) == 2
    assert "¿Quiso decir «altura»" in capsys.readouterr().err
