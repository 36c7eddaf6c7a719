import json
import os
import subprocess
import sys

import pytest
from support.buildings import house, write
from support.runs import constru

from constru_nb import __version__, calculate
from constru_nb.cli import main
from constru_nb.registry import TEMPLATES


def test_json_is_alone_on_standard_output_even_in_a_cp1252_console(tmp_path):
    source, console = write(tmp_path / "a.toml", house()), os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = constru("calcular", source, "--json", env=console)
    result = json.loads(done.stdout)
    assert (done.returncode, done.stderr, result["formato"], result["cumple"]) == (0, "", 1, True)
    assert constru("calcular", source, env=console).returncode == 0


def test_a_failed_check_exits_1_and_says_what_to_change(tmp_path, capsys):
    assert main(["calcular", str(write(tmp_path / "a.toml", house(every_storey={"columnas": "25x25 cm"})))]) == 1
    assert "use columnas de 30 cm" in capsys.readouterr().out


@pytest.mark.parametrize("command", ["calcular", "memoria"])
def test_a_missing_file_exits_2(tmp_path, capsys, command):
    assert main([command, str(tmp_path / "no.toml")]) == 2
    assert "no existe" in capsys.readouterr().err


def test_our_own_fault_exits_3_with_no_traceback_and_keeps_outputs(tmp_path, capsys, monkeypatch):
    def crash(*_):
        raise ZeroDivisionError

    (tmp_path / "memoria.pdf").write_text("anterior")
    monkeypatch.setattr("constru_nb.workflow.kernel.execute", crash)
    assert main(["memoria", str(write(tmp_path / "a.toml", house())), "-o", str(tmp_path)]) == 3
    assert "Traceback" not in capsys.readouterr().err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.toml", "memoria.pdf"]
    assert (tmp_path / "memoria.pdf").read_text() == "anterior"


def test_an_input_is_never_overwritten_by_an_output(tmp_path, capsys):
    assert main(["memoria", str(write(tmp_path / "resultados.json", house())), "-o", str(tmp_path)]) == 2
    assert "sobrescribiría" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["--version"], 0, f"constru {__version__}"),
        (["--help"], 0, "órdenes"),
        ([], 2, "falta: ORDEN"),
        (["calcula"], 2, "no existe"),
        (["memoria", "a", "-o"], 2, "necesita un valor"),
        (["calcular", "a", "--jason"], 2, "no se reconoce"),
    ],
)
def test_the_command_line_speaks_spanish(capsys, arguments, status, words):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    shown = "".join(capsys.readouterr())
    assert (stop.value.code, words in shown, "usage" in shown) == (status, True, False)


def test_help_loads_no_heavy_library():
    code = "import sys, constru_nb.cli; print({'numpy', 'sympy', 'pydantic'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize("name", TEMPLATES)
def test_nuevo_gives_a_passing_example_and_never_overwrites(tmp_path, capsys, name):
    assert main(["nuevo", str(tmp_path / "obra"), "--plantilla", name]) == 0
    data = tmp_path / "obra" / f"{name}.toml"
    assert calculate(data).passes
    assert f'archivo = \\"{name}.toml\\"' in data.with_suffix(".ipynb").read_text("utf-8")
    data.write_text("mío", "utf-8")
    assert main(["nuevo", str(tmp_path / "obra"), "--plantilla", name]) == 2
    assert data.read_text("utf-8") == "mío"
    capsys.readouterr()
    assert main(["plantillas"]) == 0
    assert name in capsys.readouterr().out
