"""Tables, folders and the summary. Cases run in this process; test_batch_processes.py starts real workers."""

import shutil
import tomllib
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from support.batches import EXAMPLES, beams, number, run, summary

from constru_nb import calculate
from constru_nb.registry import TEMPLATES
from constru_nb.workflow.batch import cases, packing, processes, shelf, worker
from constru_nb.workflow.batch.names import FolderNames
from constru_nb.workflow.batch.task import Task
from constru_nb.workflow.changes import with_changes

BASE = tomllib.loads((EXAMPLES / "viga.toml").read_text("utf-8"))
TWO = "caso;Mu (kN*m);Vu (kN)\nA;40;50\nB;50;50\n"


@pytest.fixture(autouse=True)
def computed(monkeypatch, tmp_path):
    """The tasks that reach a worker. A memoria's files are stand-ins that tell which task made them."""
    seen = []

    def compute(_self, task):
        seen.append(task)
        outcome = worker.outcome_of(replace(task, formats=""), tmp_path)
        files = {f"memoria.{suffix}": repr(task.changes).encode() for suffix in task.formats.split(",") if suffix}
        return replace(outcome, files=files if outcome.findings else {})

    monkeypatch.setattr(processes.Children, "compute", compute)
    return seen


def test_each_row_of_the_example_is_what_its_own_input_gives(tmp_path):
    assert run(beams(tmp_path, (EXAMPLES / "vigas.csv").read_text("utf-8"))) == 1
    by_hand = [
        {"Mu": "45 kN*m", "Vu": "50 kN"},
        {"Mu": "62,5 kN*m", "Vu": "70 kN", "varillas_inferiores": "3Ø16"},
        {"Mu": "12 tf*m", "Vu": "110 kN", "b": "30 cm", "h": "50 cm"},
        {"Mu": "80 kN*m", "Vu": "70 kN", "varillas_inferiores": "2Ø14"},
    ]
    rows = summary(tmp_path)
    assert [row["Veredicto"] for row in rows] == ["CUMPLE", "CUMPLE", "CUMPLE", "NO CUMPLE"]
    for row, keys in zip(rows, by_hand, strict=True):
        result = calculate(BASE | keys)
        assert number(row["As_requerido (mm²)"]) == pytest.approx(result.values["As_requerido"].to("mm2"))
        assert row["varillas_inferiores"] == result.texts["varillas_inferiores"]
        assert int(row["No cumplen"]) == sum(not check.passes for check in result.checks)
    # By hand: d = 343 mm, a = 308·420/(0.85·21·250) = 29.0 mm, φMn = 0.9·308·420·(343 − 14.5) = 38.2 kN·m.
    assert number(rows[3]["Razón"]) == pytest.approx(80 / 38.2, rel=0.005)
    assert rows[3]["Verificación que rige"] in rows[3]["Qué falla"]


def test_a_row_can_trade_the_city_for_a_zone_factor(tmp_path):
    header, *rows = (EXAMPLES / "sitios.csv").read_text("utf-8").splitlines()
    (tmp_path / "sitios.csv").write_text(f"{header}\n{rows[-1]}", "utf-8")
    assert run(["lote", str(EXAMPLES / "casa.toml"), str(tmp_path / "sitios.csv"), "-o", str(tmp_path / "salida")]) < 2
    (row,) = summary(tmp_path)
    assert (row["Z"], row["eta"], row["Fa"]) == ("0,5", "1,8", "1,12")  # NEC-SE-DS: coast, soil D
    assert 0 < number(row["deriva_x máx."]) < 1


@pytest.mark.parametrize(
    ("title", "cell", "key", "expected"),
    [
        ("estructura.luces_x (m)", "4; 3,5; 300 cm", "estructura.luces_x", ["4 m", "3,5 m", "300 cm"]),
        ("Sitio.Altitud [m]", 2.125, "sitio.altitud", "2.1250 m"),
        ("estructura.cadenas (cm)", "20x30", "estructura.cadenas", "20x30 cm"),
        ("proyecto.clave_catastral", "0012", "proyecto.clave_catastral", "0012"),
        ("proyecto.nombre", '[A] "Casa" #2; b', "proyecto.nombre", '[A] "Casa" #2; b'),
        ("sitio.z", 0.35, "sitio.z", 0.35),
        ("sitio.ciudad", "Quitar", "sitio.ciudad", None),
    ],
)
def test_a_cell_of_a_workbook_becomes_its_value(tmp_path, title, cell, key, expected):
    book = openpyxl.Workbook()
    for row in (["Mis casas"], [title], [cell]):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    (case,) = cases.read_cases(EXAMPLES / "casa.toml", tmp_path / "t.xlsx").each
    table, name = key.split(".")
    assert tomllib.loads(with_changes(case.text, case.changes))[table].get(name) == expected


def test_a_bad_row_is_named_by_its_line_and_the_rest_go_on(tmp_path, capsys):
    assert run(beams(tmp_path, "Mu (kN*m);Vu\n40;50 kN\n\nmucho;50 kN\n40;50\n#¡REF!;1 kN\n4;5 kN;6\n45;50 kN\n")) == 2
    rows = summary(tmp_path)
    assert [row["Veredicto"] for row in rows] == ["CUMPLE", *["ERROR EN LOS DATOS"] * 4, "CUMPLE"]
    for row, cause in zip(rows[1:], ("Mu: «mucho»", "Vu: falta la unidad", "#¡REF!", "sin encabezado"), strict=False):
        assert cause in row["Error"]
    assert "vigas.csv, línea 4: Mu" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("table", "options", "cause"),
    [
        ("Muu (kN*m);Vuu\n1;2\n", (), "«Mu»"),
        ("Mu (leguas);Vu\n1;2\n", (), "leguas"),
        ("Mu (kN*m);Mu (tf*m)\n1;2\n", (), "repite"),
        ("caso;luz\nA;2\n", (), "deflexion.luz"),
        ("caso;Mu\n", (), "no tiene filas"),
        (TWO, ("--procesos", "0"), "--procesos"),
        (TWO, ("--formato", "pdf"), "--memorias"),
    ],
)
def test_what_spoils_every_row_is_refused_before_any_work(tmp_path, capsys, table, options, cause):
    assert run(beams(tmp_path, table), *options) == 2
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "salida").exists()


def test_the_limit_of_rows(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(cases, "MOST_CASES", 2)
    assert (run(beams(tmp_path, TWO)), run(beams(tmp_path, TWO + "C;1;1\n"))) == (0, 2)
    assert "admite 2" in capsys.readouterr().err


def test_a_table_is_never_overwritten_by_the_summary(tmp_path):
    beams(tmp_path, TWO)
    table = (tmp_path / "vigas.csv").rename(tmp_path / "resumen.csv")
    assert run(["lote", str(tmp_path / "viga.toml"), str(table), "-o", str(tmp_path)]) == 2
    assert table.read_text("utf-8") == TWO


def test_a_folder_mixes_templates_and_survives_a_bad_file(tmp_path):
    for name in ("viga", "carga_muerta"):
        shutil.copy(EXAMPLES.parent / f"{name}.toml", tmp_path)
    (tmp_path / "mala.toml").write_text('plantilla = "viga"\nb = 30 cm\n')
    (tmp_path / "._viga.toml").write_bytes(b"\0\5\x16")
    assert run(["lote", str(tmp_path), "-o", str(tmp_path / "salida")]) == 2
    rows = summary(tmp_path)
    assert [row["Veredicto"] for row in rows] == ["SIN VERIFICACIONES", "ERROR EN LOS DATOS", "CUMPLE"]
    assert rows[1]["Error"].startswith("línea 2")


def test_text_is_never_a_formula_and_numbers_are_numbers(tmp_path):
    names = ["=1+1", "@A1", "-2+3", "<r>x</r>"]
    assert run(beams(tmp_path, "caso;Mu (kN*m);Vu (kN)\n" + "".join(f"{name};40;50\n" for name in names))) == 0
    assert [row["Caso"] for row in summary(tmp_path)] == ["'=1+1", "'@A1", "'-2+3", "<r>x</r>"]
    sheet = openpyxl.load_workbook(tmp_path / "salida" / "resumen.xlsx").active
    assert [(cell.value.strip(), cell.data_type) for cell in sheet["A"][1:]] == [(name, "s") for name in names]
    assert sheet["C2"].value == pytest.approx(number(summary(tmp_path)[0]["Razón"]))


def test_awkward_names_get_folders_of_their_own():
    wanted = ["Casa", "casa", "Casa (2)", "../x", "CON", "nul.txt", "..", "a:b?. "]
    expected = ["Casa", "casa (2)", "Casa (2) (2)", "_x", "_CON", "_nul.txt", "caso", "a_b_"]
    assert list(map(FolderNames().take, wanted)) == expected


@given(st.lists(st.text("aAñ🏠 ./\\:\n\0", max_size=90) | st.sampled_from(["a", "A", "a (2)"]), max_size=8))
def test_folder_names_are_always_distinct_and_plain(wanted):
    names = list(map(FolderNames().take, wanted))
    assert len({name.casefold() for name in names}) == len(wanted)
    assert all(name == name.strip(" .") and 0 < len(name.encode()) < 80 and "/" not in name for name in names)


def test_only_what_changed_is_computed_again(tmp_path, computed, monkeypatch):
    def recomputed(arguments):
        computed.clear()
        assert run(arguments) == 0
        return len(computed)

    assert recomputed(beams(tmp_path, TWO)) == 2
    first = summary(tmp_path)
    assert (recomputed(beams(tmp_path, TWO)), summary(tmp_path)) == (0, first)
    assert recomputed(arguments := beams(tmp_path, TWO.replace("B;50", "B;55"))) == 1
    base = tmp_path / "viga.toml"
    base.write_text(base.read_text("utf-8").replace("21 MPa", "24 MPa"), "utf-8")
    assert recomputed(arguments) == 2
    monkeypatch.setattr(packing, "Task", lambda *parts: replace(Task(*parts), build="9.9"))
    monkeypatch.setattr(worker, "BUILD", "9.9")
    assert recomputed(arguments) == 2


def test_a_changed_logo_is_a_changed_case(tmp_path, computed):
    arguments = beams(tmp_path, "Mu (kN*m);Vu (kN);proyecto.nombre;proyecto.logo\n40;50;A;logo.png\n40;50;;\n")
    for colour, total in (("red", 2), ("red", 2), ("blue", 3)):
        Image.new("RGB", (8, 8), colour).save(tmp_path / "logo.png")
        assert (run(arguments), len(computed)) == (0, total)


def test_a_linked_table_travels_in_the_task_and_counts_as_its_input(tmp_path, monkeypatch):
    def read(_data, folder):
        return {"tablas.csv": folder.find("fuerzas.csv", "tablas").read_text()}

    def task():
        (case, _) = cases.read_cases(tmp_path / "viga.toml", tmp_path / "vigas.csv").each
        return packing.Packer("").task(case._replace(text=f"{case.text}# con tablas\n"))

    monkeypatch.setattr(packing, "read", read, raising=False)
    monkeypatch.setitem(TEMPLATES, "viga", replace(TEMPLATES["viga"], link="workflow.batch.packing:read"))
    beams(tmp_path, TWO)
    (tmp_path / "fuerzas.csv").write_text("antes")
    first = task()
    assert (first.linked, first.digest) == ({"tablas.csv": "antes"}, task().digest)
    (tmp_path / "fuerzas.csv").write_text("ahora")
    assert task().digest != first.digest


def test_a_memoria_is_made_again_if_missing_and_set_aside_if_stale(tmp_path, computed):
    home = tmp_path / "salida" / "memorias"
    assert run(beams(tmp_path, TWO), "--memorias") == 0
    (home / "A" / "memoria.pdf").unlink()
    assert (run(beams(tmp_path, TWO), "--memorias"), len(computed)) == (0, 3)
    assert run(beams(tmp_path, TWO.replace("B;50", "B;5000"))) == 1
    assert [row["Memoria"] for row in summary(tmp_path)] == ["memorias/A", ""]
    assert [path.name for path in (home / "B").iterdir()] == ["anteriores"]


def test_a_memoria_that_was_signed_in_place_is_kept(tmp_path):
    home = tmp_path / "salida" / "memorias" / "A"
    assert run(beams(tmp_path, TWO), "--memorias") == 0
    (home / "memoria.pdf").write_text("firmada")
    assert run(beams(tmp_path, TWO), "--memorias") == 0
    assert [path.read_text() for path in (home / "anteriores").iterdir()] == ["firmada"]


def test_a_stop_between_the_files_and_the_ledger_vouches_for_nothing(tmp_path, monkeypatch):
    def write_then_stop(*arguments, **options):
        write(*arguments, **options)
        raise KeyboardInterrupt

    write, pdf = shelf.replace_memoria, tmp_path / "salida" / "memorias" / "A" / "memoria.pdf"
    assert run(beams(tmp_path, TWO), "--memorias") == 0
    with monkeypatch.context() as patch:
        patch.setattr(shelf, "replace_memoria", write_then_stop)
        assert run(beams(tmp_path, TWO.replace("A;40", "A;41")), "--memorias") == 130
    (half_written := pdf.parent / ".constru-x").mkdir()
    (half_written / "memoria.pdf").write_text("%PD")
    assert run(beams(tmp_path, TWO), "--memorias") == 0
    assert b"Mu=40" in pdf.read_bytes()
    assert not half_written.exists()


def test_a_damaged_ledger_is_named(tmp_path, capsys):
    (tmp_path / "salida").mkdir()
    (tmp_path / "salida" / ".constru-lote.sqlite").write_text("basura" * 100)
    assert run(beams(tmp_path, TWO)) == 2
    assert "bórrelo" in capsys.readouterr().err
