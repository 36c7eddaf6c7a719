"""Every number of each table against the standard's text, from which these lists were taken by a script, in order."""

import pytest

from constru_nb import InputError, table
from constru_nb.codes.tables import TABLES, read_table
from constru_nb.codes.unit_weights import material_named, materials

NEC_TABLA_8 = """
29 30 26 28 26 28 27 29 26 27 29 31 26 27.5 27 28 28 16 20 18 19 22 24 19 14 10 16 12 8.5 14.5 16 18 7 16 20 16 15.5
20 14 18 20 20 18 16 10 78.5 27 85 89 74 72 85 114 72 12 13 12 9 8.5 11 21 26 0.22 0.2 0.16 0.22 0.2 0.55 0.2 0.15
0.07 0.09 0.14 0.5 0.85 1.15
"""
NEC_TABLA_9 = """
4.8 4.5 3.6 4.5 6 4.5 7.2 2.9 4.8 4.8 4.8 7.2 1 4.8 2.9 4.5 7.2 4.5 4 4.5 6 12 4.8 0.9 2 1.33 4.8 0.7 3 4.8 0.24 1
8.9 1.4 1.4 4.8 9 2.4 9 4 9 4.8 2 4.8 3 6 9 12 13.4 2 4.8 4.8 2.9 4.5 2 4.5 4 4.5 2 4.8 3 4.8 1.4 2 2 4.8 4.8 3.6
4.8 2 2.4 9 4.8 9 0.9 2 4.5 4 4.5 4.8 4.5 12 35.6
"""
UNIT_4_1 = """
16 18.5 21 15.5 7.5 10 15.5 20 20 15 13 18 21 13 7.5 8 5 8 7 6.5 4 6 6.5 7.5 6.5 4 7.5 7.5 3 7.5 5.5 7 7.5 5 8 7.5
18 20 19 20.5 20 21 14 17 12 15 15 18 17 20 15 18 17 20 18 21 9 10 10 12 11 12 15 17 16 18 19 19 20 21 9 10 11 30 25
20 28 27 6.5 11 11 8.5 5.5 7 13 28 86 88 74 72 78.5 86.5 114 70 15 13 5 12 4.5 7 9 8 12 16 12 20 13 7 11 12 9 10 18
12 8 9 13 8.5 30 11 15 27 10 26 9.5 16 17 13 14 19 20 30 12 21 19 17 10 23 25 18 16 0.22 0.2 0.16 0.22 0.2 0.55 0.2
0.15 0.07 0.09 0.14 0.06 0.5 0.85 0.45 1.15
"""
UNIT_ANGLES = """
10 24 12 26 17 27 15 30 30 35 30 30 35 30 30 35 32 35 37 32 35 37
"""
UNIT_4_2_AND_4_3 = """
3 1.5 1.5 3 1 1.5 1.5 2 1.5 3 3 1 4 1.5 2 4 3 1 5 1 3 1.5 3 5 2 3 3 5 5 2 4 5 3 4 5 5 5 4 5 3.5 1.43 0.5 10 20 10
2.5 60 1.5 1.5
"""


def numbers(text):
    return [float(word) for word in text.split()]


def cells(rows, *columns):
    return [float(row[column]) for row in rows for column in columns if row[column]]


def test_nec_unit_weights():
    assert cells(read_table("nec_cg", "unit_weights.csv"), "peso_min", "peso") == numbers(NEC_TABLA_8)


def test_nec_live_loads():
    # The text has one row for gardens and meeting patios, lists stands twice, and gives the garage's 13.4 kN in a note.
    rows = {row["uso"]: row for row in read_table("nec_cg", "live_loads.csv")}
    assert rows.pop("cubierta_reunion")["uniforme"] == rows["cubierta_jardin"]["uniforme"]
    assert rows["garaje"]["concentrada"] == "13.40"
    ordered = [row | {"concentrada": ""} if key == "garaje" else row for key, row in rows.items()]
    ordered.insert(list(rows).index("gimnasio") + 1, rows["graderio"])
    assert cells(ordered, "uniforme", "concentrada") == numbers(NEC_TABLA_9)


def test_unit_weights_and_angles():
    rows = read_table("unit33", "unit_weights.csv")
    assert cells(rows, "peso_min", "peso") == numbers(UNIT_4_1)
    angles = [material.slope_angles or () for material in materials("UNIT 33-91").values()]
    assert [angle for pair in angles for angle in dict.fromkeys(pair)] == numbers(UNIT_ANGLES)


def test_unit_live_loads():
    ours = cells(read_table("unit33", "live_loads.csv"), "uniforme", "lineal", "concentrada")
    after_garage = ours.index(3.5) + 1
    ours[after_garage:after_garage] = [1.43, 0.5, 10, 20]  # φ, and the impact's height and forces
    assert ours == numbers(UNIT_4_2_AND_4_3)


def test_nec_wind_and_support_tables():
    assert table("viento_correccion").to_numpy().ravel().tolist() == numbers(
        "5 .91 .86 .8  10 1 .9 .8  20 1.06 .97 .88  40 1.14 1.03 .96  80 1.21 1.14 1.06  150 1.28 1.22 1.15"
    )
    shapes = cells(read_table("nec_cg", "wind_shapes.csv"), "barlovento", "barlovento_min", "sotavento")
    assert shapes == numbers(".8  1.5  .7  2  .8 -.5  .3 0 -.6  .7 .3 -.6  .8 -.6  .3  .8  1.3  1.5")
    assert table("factores_kll")["K_LL"].tolist() == [4, 4, 3, 2, 2, 2, 1, 1, 1, 1, 1]


@pytest.mark.parametrize("standard", ["NEC-SE-CG", "UNIT 33-91"])
def test_every_material_is_found_by_its_own_name_in_any_case(standard):
    assert all(material_named(standard, name.upper()) is each for name, each in materials(standard).items())


@pytest.mark.parametrize(
    ("standard", "name", "thickness", "weight"),
    [
        ("NEC-SE-CG", "basalto", None, 30e3),
        ("NEC-SE-CG", "ladrillo ceramico hueco", None, 10e3),
        ("NEC-SE-CG", "Bloque hueco de hormigón", None, 12e3),
        ("NEC-SE-CG", "baldosa cerámica", None, 18e3),
        ("NEC-SE-CG", "baldosa de cerámica, con mortero", None, 20e3),
        ("NEC-SE-CG", "cal y arena", None, 16e3),
        ("NEC-SE-CG", "plancha ondulada de fibrocemento", 0.006, 150),
        ("UNIT 33-91", "arena húmeda", None, 18.5e3),
        ("UNIT 33-91", "yeso", None, 9.5e3),
    ],
)
def test_materials_as_people_name_them(standard, name, thickness, weight):
    assert material_named(standard, name, thickness).weight == pytest.approx(weight)


@pytest.mark.parametrize(
    ("standard", "name"),
    [("NEC-SE-CG", "ladrillo cerámico"), ("UNIT 33-91", "madera"), ("NEC-SE-CG", "hormigon armdo")],
)
def test_a_vague_or_misspelt_name_is_never_guessed(standard, name):
    with pytest.raises(ValueError, match="Quiso decir"):
        material_named(standard, name)


@pytest.mark.parametrize("name", TABLES)
def test_every_table_is_a_data_frame_headed_by_its_citation(name):
    frame = table(name)
    assert len(frame) >= 5
    assert frame.columns.name.startswith(("NEC", "UNIT", "NCh", "Estudio"))


def test_tables_are_searched_whatever_the_case_and_accents():
    assert table("pesos_nec", "ARMADO hormigon")["peso"].tolist() == [24]
    assert table("pesos_nec", "plutonio").empty
    with pytest.raises(InputError, match="pesos_nec"):
        table("pesos")
