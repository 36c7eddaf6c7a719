import subprocess
import tomllib

import pytest

from constru_nb import InputError, form
from constru_nb.forms.app import Form
from constru_nb.forms.controls import Control
from constru_nb.registry import TEMPLATES

BUILDING = TEMPLATES["edificio"].example.read_text("utf-8")


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def undesigned(monkeypatch):
    """For tests of the fields and the file alone: with no kernel, every edit would design the house again."""
    monkeypatch.setattr(Form, "_compute", lambda *_: None)


def editor(shown, key):
    return dict(shown._fields.editors(""))[key]


def type_in(shown, key, text):
    editor(shown, key).input.value = text


def results(shown):
    return [output["data"] for view in shown._views for output in view._panel.widget.outputs]


def descendants(widget):
    yield widget
    for child in getattr(widget, "children", ()):
        yield from descendants(child)


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_form_opens_its_example_with_a_result_and_every_field_on_a_page(name):
    shown = form(name)
    assert results(shown)
    assert "error" not in shown._status.value
    assert shown.text() == TEMPLATES[name].example.read_text("utf-8")
    on_screen = set(descendants(shown._widget))
    assert all(each.input in on_screen for _, each in shown._fields.editors("") if isinstance(each, Control))


def test_every_page_of_the_building_shows_something_and_an_invalid_form_shows_nothing():
    shown = form("edificio")
    for page in range(5):
        shown._tabs.selected_index = page
        assert shown._views[page]._panel.widget.outputs
    plan = shown._views[3]
    plan._storey.value = 1
    plan._member.value = "C2-B2"
    assert "Columna C2" in str(plan._panel.widget.outputs)
    type_in(shown, "pisos[2].altura", "420")
    assert results(shown) == []
    assert "fuera de lo admitido" in editor(shown, "pisos[2].altura")._error.value
    assert editor(shown, "pisos[2].altura").input.value == "420"


@pytest.mark.usefixtures("undesigned")
def test_a_bare_number_takes_the_unit_shown_beside_it():
    shown = form("edificio")
    for key, text in {
        "materiales.fc": "280",
        "pisos[1].vigas": "30x40",
        "sitio.z": "0,45",
        "materiales.fy": "420 MPa",
    }.items():
        type_in(shown, key, text)
    saved = tomllib.loads(shown.text())
    assert saved["materiales"] == {"fc": "280 kgf/cm²", "fy": "420 MPa"}
    assert (saved["pisos"][0]["vigas"], saved["sitio"]["z"]) == ("30x40 cm", 0.45)
    type_in(shown, "materiales.fy", "415")
    assert editor(shown, "materiales.fy").value == "415 MPa"


@pytest.mark.usefixtures("undesigned")
def test_comments_stay_with_their_rows_when_rows_come_and_go():
    shown = form("edificio")
    shown.load(BUILDING.replace('uso = "cubierta"', 'uso = "cubierta"  # sin acceso'))
    storeys = editor(shown, "pisos")
    storeys.remove(storeys.rows[0])
    storeys.add()
    type_in(shown, "pisos[1].uso", "oficinas")
    editor(shown, "estructura.luces_y").add()
    text = shown.text()
    assert 'uso = "oficinas"  # sin acceso' in text
    assert "# ejes 1, 2, 3" in text
    assert "desde la cara superior" not in text
    saved = tomllib.loads(text)
    assert [each["uso"] for each in saved["pisos"]] == ["oficinas", "cubierta"]
    assert saved["estructura"]["luces_y"] == ["4 m", "3,7 m", "3,7 m"]
    shown.mark_saved()
    assert shown.text() == text


@pytest.mark.usefixtures("undesigned")
def test_comments_above_rows_and_inside_lists_survive_in_a_file_with_no_last_newline():
    shown = form("carga_muerta")
    rows = [f'# sobre {name}\n[[capas]]\nmaterial = "{name}"\nespesor = "1 cm"' for name in ("acero", "cobre", "zinc")]
    shown.load('plantilla = "carga_muerta"\n' + "\n\n".join(rows))
    layers = editor(shown, "capas")
    layers.remove(layers.rows[1])
    layers.add()
    assert [each["material"] for each in tomllib.loads(shown.text())["capas"]] == ["acero", "zinc", "zinc"]
    assert '# sobre zinc\n[[capas]]\nmaterial = "zinc"' in shown.text()
    assert "cobre" not in shown.text()

    shown = form("edificio")
    shown.load(BUILDING.replace('["4 m", "3,7 m"]', '[\n  "4 m",  # sala\n  "3,7 m",  # cocina\n]'))
    type_in(shown, "estructura.luces_y[1]", "4,1")
    assert '"4,1 m",  # sala\n  "3,7 m",  # cocina' in shown.text()


@pytest.mark.usefixtures("undesigned")
def test_a_files_mistakes_are_shown_and_never_mended_in_silence():
    shown = form("edificio")
    broken = BUILDING.replace('fc = "240 kg/cm2"', "fc = 24\nfcc = 1").replace('suelo = "C"', 'suelo = "G"')
    shown.load(broken)
    assert "falta la unidad" in editor(shown, "materiales.fc")._error.value
    assert editor(shown, "materiales.fc")._unit_label.value == ""
    assert "clave desconocida" in editor(shown, "materiales")._error.value
    assert editor(shown, "sitio.suelo").input.value == "G"
    assert shown.text() == broken
    editor(shown, "materiales").remarks.children[1].click()
    assert "fcc" not in shown.text()


@pytest.mark.parametrize("text", ['plantilla = "viento"', 'pisos = "dos"', "sitio = 3", "a = "])
@pytest.mark.usefixtures("undesigned")
def test_a_file_that_cannot_be_shown_leaves_the_form_as_it_was(text):
    shown = form("edificio")
    with pytest.raises(InputError):
        shown.load(text)
    assert shown.text() == BUILDING


def test_saving_asks_before_it_overwrites_a_file_that_it_did_not_open(tmp_path):
    path, shown = tmp_path / "mi_viento.toml", form("viento")
    path.write_text("ajeno", "utf-8")
    shown._files.save()
    assert path.read_text("utf-8") == "ajeno"
    shown._files._question.children[0].click()
    type_in(shown, "altura", "20")
    shown._files.save()
    assert tomllib.loads(path.read_text("utf-8"))["altura"] == "20 m"
    path.write_text("cambiado por fuera", "utf-8")
    shown._files.save()
    assert path.read_text("utf-8") == "cambiado por fuera"


def test_a_crash_shows_as_an_error_and_not_as_the_last_result(monkeypatch):
    shown = form("viento")
    monkeypatch.setattr("constru_nb.sheets.wind.wind_pressure", lambda _: 1 / 0)
    type_in(shown, "altura", "20")
    assert "Error interno" in shown._status.value
    assert results(shown) == []


@pytest.mark.parametrize("button", ["make", "draw"])
def test_a_killed_process_is_not_taken_for_a_finished_one(monkeypatch, button):
    bar = form("viento")._files
    monkeypatch.setattr(subprocess, "run", lambda command, **_: subprocess.CompletedProcess(command, -9, "", ""))
    getattr(bar, button).click()
    assert "se interrumpió" in bar._message.value
    assert bar._link.widget.outputs == ()
