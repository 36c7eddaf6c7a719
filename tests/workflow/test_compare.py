"""`constru comparar`. Expected figures are worked by hand in each test."""

import copy
import io
import json

import nbformat
import pypdf
import pytest
import tomlkit
from hypothesis import given
from hypothesis import strategies as st
from support.masonry_houses import box, masonry_house

from constru_nb import registry
from constru_nb.calc.check import Check, Rule
from constru_nb.calc.reference import as_reference
from constru_nb.cli import main
from constru_nb.cli.comparison import comparison_lines
from constru_nb.detailing.model import Bar, Member, Placement
from constru_nb.registry import Job, example
from constru_nb.report.comparison.document import comparison_pdf
from constru_nb.report.document import Document
from constru_nb.report.pdf import to_pdf
from constru_nb.report.record import RECORD_TYPE, Record
from constru_nb.workflow.compare import compare
from constru_nb.workflow.compare.checks import moved_rules, paired_checks
from constru_nb.workflow.compare.inputs import input_changes
from constru_nb.workflow.compare.members import _described

BEAM = {
    "plantilla": "viga",
    **{"fc": "21 MPa", "fy": "420 MPa", "b": "30 cm", "h": "50 cm", "d": "44 cm", "sismica": False},
    **{"Mu": "100 kN*m", "Vu": "60 kN", "varillas_inferiores": "3Ø14"},
}
STRONGER = BEAM | {"varillas_inferiores": "3Ø18"}
RULE = Rule("regla", "Regla", ("D", "C"), "", as_reference("Prueba"))


@pytest.fixture
def write(tmp_path):
    def written(name, data):
        (tmp_path / name).write_text(tomlkit.dumps(data), "utf-8")
        return tmp_path / name

    return written


@pytest.fixture
def compared(write):
    return lambda before, after: compare(write("a.toml", before), write("b.toml", after))


def data_changes(before, after):
    return [(c.key, c.before, c.after) for c in input_changes(Job.of(before).data, Job.of(after).data)]


def record_of(data):
    return Record("Viga", tomlkit.dumps(data), json.loads(json.dumps(registry.calculate(data).to_json())))


def notebook_with(record, path, source=""):
    output = nbformat.v4.new_output("display_data", {RECORD_TYPE: record.dumps()})
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source, outputs=[output])]), path)
    return path


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages).split())


def test_other_units_spellings_and_written_defaults_are_no_change():
    house, same = example("edificio"), example("edificio")
    same["pisos"][0] |= {"altura": "290 cm", "columnas": "0,35 m x 350 mm", "uso": "VIVIENDA"}
    same["estructura"]["luces_y"] = ["400 cm", "3.70 m"]
    same["materiales"]["recubrimiento"] = "40 mm"
    same |= {"unidades": "MKS", "detalle": "normal"}
    assert data_changes(house, same) == []
    same["pisos"][0]["altura"] = "290,01 cm"
    same["materiales"]["recubrimiento"] = "3 cm"
    assert data_changes(house, same) == [
        ("materiales.recubrimiento", "4 cm (supuesto)", "3 cm"),
        ("pisos[1].altura", "2,9 m", "290,01 cm"),
    ]


def test_a_storey_put_under_the_roof_is_one_addition_and_leaves_the_roof_itself():
    house, taller = example("edificio"), example("edificio")
    taller["pisos"].insert(1, taller["pisos"][0] | {"altura": "3 m"})
    taller["pisos"][2]["paredes"] = "40 kg/m2"
    roof, added = data_changes(house, taller)
    assert roof == ("pisos[3].paredes (antes pisos[2].paredes)", "30 kg/m2", "40 kg/m2")
    assert added[:2] == ("pisos[2]", None)
    assert "altura = 3 m" in added[2]
    assert data_changes(taller, house)[1] == ("pisos[2]", added[2], None)


def test_a_removed_table_or_list_item_is_named():
    house, other = example("edificio"), example("edificio")
    del other["viento"]
    other["estructura"]["luces_y"].append("3 m")
    assert data_changes(house, other) == [
        ("estructura.luces_y", "4 m; 3,7 m", "4 m; 3,7 m; 3 m"),
        ("viento.categoria", "B", "A (supuesto)"),
    ]
    assert data_changes(BEAM | {"proyecto": {"nombre": "Casa"}}, BEAM) == [("proyecto", "nombre = Casa", None)]
    layers, fewer = example("carga_muerta"), example("carga_muerta")
    del fewer["capas"][0]
    assert [(key, after) for key, _, after in data_changes(layers, fewer)] == [("capas[1]", None)]


@pytest.mark.parametrize("name", registry.TEMPLATES)
def test_every_input_equals_itself(name):
    assert data_changes(example(name), example(name)) == []


def checks(*ratios_and_notes):
    return [Check(RULE, ratio, 1, "V1", note) for ratio, note in ratios_and_notes]


def pairs(before, after):
    sides = ((pair.before, pair.after) for pair in paired_checks(checks(*before), checks(*after)))
    return {tuple(None if check is None else check.ratio for check in pair) for pair in sides}


def test_checks_that_share_an_id_and_an_element_are_matched_by_what_they_check():
    assert pairs([(1.2, "en X"), (0.5, "en Y")], [(0.6, "en Y"), (0.9, "en X")]) == {(1.2, 0.9), (0.5, 0.6)}
    # The bottom bars become what the top ones were.
    assert pairs([(0.8, "4Ø16"), (1.1, "3Ø16")], [(0.7, "5Ø16"), (0.85, "4Ø16")]) == {(0.8, 0.7), (1.1, 0.85)}
    assert pairs([(1.2, "con 1,2 D + E")], [(0.9, "con 0,9 D + E")]) == {(1.2, 0.9)}


def test_a_failure_that_is_gone_is_not_paired_with_a_neighbour_that_passes():
    assert pairs([(1.01, ""), (0.5, "")], [(0.99, "")]) == {(1.01, None), (0.5, 0.99)}
    gone = pairs([(1.2, "piso 1"), (0.5, "piso 2")], [(0.5, "piso 2"), (0.4, "piso 3")])
    assert gone == {(1.2, None), (0.5, 0.5), (None, 0.4)}


SOME_CHECKS = st.lists(st.tuples(st.floats(0, 2), st.sampled_from(["", "en X", "2Ø12", "3Ø14"])), max_size=5)


@given(SOME_CHECKS, SOME_CHECKS)
def test_every_check_is_paired_exactly_once(old, new):
    before, after = checks(*old), checks(*new)
    found = paired_checks(before, after)
    assert sorted(id(pair.before) for pair in found if pair.before is not None) == sorted(map(id, before))
    assert sorted(id(pair.after) for pair in found if pair.after is not None) == sorted(map(id, after))
    assert all(pair.before is pair.after for pair in paired_checks(before, before))
    assert moved_rules(before, before) == []


def test_more_steel_flips_flexure_by_the_hand_figures(compared):
    """φMn = 0.9 As fy (d − a/2): 73.65 kN·m with 3Ø14 and 118.33 kN·m with 3Ø18, against 100 kN·m."""
    comparison = compared(BEAM, STRONGER)
    (fixed,) = comparison.checks_that(False, True)
    assert (fixed.before.ratio, fixed.after.ratio) == pytest.approx((100 / 73.65, 100 / 118.33), rel=1e-3)
    assert {each.key: each.relative for each in comparison.values}["phiMn_positivo"] == pytest.approx(0.607, abs=1e-3)
    assert ("3Ø14", "3Ø18") in [(each.before, each.after) for each in comparison.members]
    assert "Flexión en vigas: 1,36 -> 0,85" in "\n".join(comparison_lines(comparison))
    assert [pair.latest.id for pair in compared(STRONGER, BEAM).checks_that(True, False)] == ["flexion"]
    in_mks = {each.key: each.before for each in compared(BEAM, STRONGER | {"unidades": "MKS"}).values}
    assert in_mks["phiMn_positivo"] == "7,51\xa0tf·m"  # 73.65 / 9.80665


def test_leaving_out_the_datum_of_a_failed_check_is_not_called_a_fix(compared):
    sagging = STRONGER | {"deflexion": {"luz": "9 m", "apoyo": "simple", "muerta": "20 kN/m", "viva": "10 kN/m"}}
    comparison = compared(sagging, STRONGER)
    assert (comparison.before.passes, comparison.after.passes) == (False, True)
    assert comparison.checks_that(False, None)
    assert not comparison.checks_that(False, True)
    for text in ("\n".join(comparison_lines(comparison)), pdf_text(comparison_pdf(comparison))):
        assert "no es una corrección" in text
        assert "ahora cumplen" not in text


def test_a_house_shows_its_sections_and_its_base_shear(compared):
    house = example("edificio")
    house["estructura"] |= {"luces_x": ["4 m"], "luces_y": ["4 m"]}
    house["pisos"] = [house["pisos"][1] | {"peso_sismico": "20 t"}]
    other = copy.deepcopy(house)
    other["pisos"][0] |= {"columnas": "40x45 cm", "peso_sismico": "25 t"}
    comparison = compared(house, other)
    (columns,) = (each for each in comparison.members if each.title == "Columnas: sección")
    assert (len(columns.members), columns.before, columns.after) == (4, "35×35 cm", "40×45 cm")
    assert not [each for each in comparison.members if each.title == "Vigas: sección"]
    shear = next(each for each in comparison.values if each.key == "Vx")
    assert (shear.title, shear.relative) == ("Cortante basal en X", pytest.approx(25 / 20 - 1))  # both on the plateau
    "\n".join(comparison_lines(comparison)).encode("cp1252")
    assert "40×45 cm" in pdf_text(comparison_pdf(comparison))


def test_column_bars_that_run_through_a_storey_are_not_reported_missing_there():
    def column(*pieces):
        bars = tuple(Placement(Bar(size, "I", 3), "longitudinal", 8, 2, 0, 3, part=part) for part, size in pieces)
        return _described(Member(name="C-A1", kind="Columnas", parts=("C1-A1", "C2-A1"), bars=bars))

    assert column(("C1-A1", 16)) == column(("C1-A1", 16), ("C2-A1", 16))
    assert column(("C1-A1", 16), ("C2-A1", 14))["C2-A1", "longitudinal"] == "8Ø14"


def test_an_external_model_shows_a_changed_table_and_a_changed_section(tmp_path):
    template = registry.TEMPLATES["modelo_externo"]
    for folder, beam, moment in (("a", "25x35 cm", b"-9.4858"), ("b", "25x40 cm", b"-9.9")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "m.toml").write_text(
            template.example.read_text("utf-8").replace("25x35 cm", beam), "utf-8"
        )
        for name, content in template.linked_examples().items():
            (tmp_path / folder / name).write_bytes(content.replace(b"-9.4858", moment))
    comparison = compare(tmp_path / "a/m.toml", tmp_path / "b/m.toml")
    assert (comparison.before.name, comparison.after.name) == ("a/m.toml", "b/m.toml")
    assert [each.key for each in comparison.data] == ["tablas.csv", "secciones[1].viga"]
    assert ("Vigas: sección", "25×35 cm", "25×40 cm") in [(c.title, c.before, c.after) for c in comparison.members]


def test_a_pdf_and_a_notebook_are_read_and_nothing_in_them_is_run(tmp_path):
    (tmp_path / "a.pdf").write_bytes(to_pdf(Document(["Memoria"]), record_of(BEAM)))
    trace = tmp_path / "ran"
    notebook = notebook_with(record_of(STRONGER), tmp_path / "b.ipynb", f"open({str(trace)!r}, 'w')")
    comparison = compare(tmp_path / "a.pdf", notebook)
    assert [each.key for each in comparison.data] == ["varillas_inferiores"]
    assert comparison.warnings == ()
    assert not trace.exists()


@pytest.mark.parametrize(
    ("doctor", "warning"),
    [
        (lambda results: results.update(version="0.0.1"), "se hizo con CONSTRU 0.0.1"),
        (lambda results: results.update(cumple=True), "guarda CUMPLE, y da NO CUMPLE"),
        (lambda results: results["valores"]["Vc"].update(valor=500), "Difieren: Vc."),
        (lambda results: results["valores"].update(Vc="texto"), "Difieren: Vc."),
        (lambda results: results["verificaciones"].pop(), "Difieren: verificaciones."),
    ],
)
def test_stored_results_are_not_trusted(tmp_path, write, doctor, warning):
    record = record_of(BEAM)
    doctor(record.results)
    comparison = compare(write("a.toml", BEAM), notebook_with(record, tmp_path / "b.ipynb"))
    (only,) = comparison.warnings
    assert warning in only
    assert (comparison.values, comparison.after.passes) == ((), False)


def test_a_failed_check_added_in_a_notebook_keeps_its_memoria_failing(tmp_path, write):
    record = record_of(STRONGER)
    record.results["verificaciones"].append({"id": "mia", "elemento": "", "descripcion": "Mía", "cumple": False})
    record.results["cumple"] = False
    comparison = compare(write("a.toml", STRONGER), notebook_with(record, tmp_path / "b.ipynb"))
    assert (comparison.before.passes, comparison.after.passes) == (True, False)
    assert len(comparison.warnings) == 1


def test_the_command_writes_both_revisions_as_text_and_exits_with_the_verdict_of_b(tmp_path, write, capsys):
    name = 'Casa *#1* $x$ <b> | [a](b) #panic("no")'
    first = write("a.toml", BEAM | {"proyecto": {"nombre": "Casa \x1b[2J", "revision": "R1"}})
    second = write("b.toml", STRONGER | {"proyecto": {"nombre": name, "revision": "R2"}})
    assert main(["comparar", str(first), str(second), "-o", str(tmp_path / "s")]) == 0
    shown = capsys.readouterr().out
    assert shown.startswith("A: NO CUMPLE")
    assert "\x1b" not in shown
    content = (tmp_path / "s" / "comparacion.pdf").read_bytes()
    text = pdf_text(content)
    assert all(part in text for part in (name, "Revisión R1 R2", "Veredicto NO CUMPLE CUMPLE", "recalculados"))
    assert tmp_path.name not in text
    assert not pypdf.PdfReader(io.BytesIO(content)).attachments
    assert main(["comparar", str(second), str(first), "-o", str(tmp_path / "s")]) == 1


def test_what_cannot_be_compared_is_refused_and_nothing_is_written(tmp_path, write, capsys):
    beam, folder = write("a.toml", BEAM), tmp_path / "s"
    for other, cause in (
        (write("b.toml", example("viento")), "A es de «viga» y B es de «viento»"),
        (write("c.toml", BEAM | {"b": 30}), "En B: b: falta la unidad"),
        (tmp_path / "falta.pdf", "falta.pdf"),
    ):
        assert main(["comparar", str(beam), str(other), "-o", str(folder)]) == 2
        assert cause in capsys.readouterr().err
    assert not folder.exists()


def test_the_storey_forces_of_a_masonry_house_have_no_direction(compared):
    before = masonry_house(box())
    after = before | {"sitio": before["sitio"] | {"z": 0.25}}
    titles = {each.key: each.title for each in compared(before, after).values}
    assert (titles["Fx"], titles["deriva_x"]) == ("Fuerzas de piso", "Deriva inelástica en X")
