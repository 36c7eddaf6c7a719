"""Expected values are worked by hand from the text of NEC-SE-CG and UNIT 33-91."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.buildings import failed_ids
from support.sheets import refusal, run, values

from constru_nb.calc.blocks import Paragraph
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.unit33 import live_loads as unit33

UNIT = {"norma": "UNIT 33-91"}


def layer(material, espesor=None, **own):
    return {"material": material, **({"espesor": espesor} if espesor else {}), **own}


def test_layers_by_volume_by_centimetre_and_by_area():
    layers = [layer("hormigón armado", "12 cm"), layer("contrapiso de hormigón simple", "4 cm"), layer("teja de barro")]
    assert values("carga_muerta", capas=layers)["pesos"] == pytest.approx([2.88, 0.88, 0.50])


def test_a_roof_is_projected_and_a_wall_becomes_a_line_load():
    assert values("carga_muerta", capas=[layer("teja de barro")], pendiente="60°")["D_horizontal"] == pytest.approx(1.0)
    assert values("carga_muerta", capas=[layer("teja de barro")], pendiente="75 %")["D_horizontal"] == pytest.approx(
        0.625
    )
    wall = [layer("bloque hueco de hormigón", "15 cm"), layer("mortero de cal y arena", "3 cm")]
    assert values("carga_muerta", capas=wall, altura="2,5 m")["D_lineal"] == pytest.approx(2.28 * 2.5)


def test_ribbed_slabs():
    # One way, empty: 24 × (0.06 + 0.12 / 0.60 × 0.24). UNIT: 25 × 0.104 + 12 × 0.096.
    ribs = {"ancho": "12 cm", "separacion": "60 cm", "loseta": "6 cm", "direcciones": 1, "relleno": "ninguno"}
    assert values("carga_muerta", losa="alivianada 30 cm", nervios=ribs)["D"] == pytest.approx(2.592)
    assert values("carga_muerta", losa="alivianada 20 cm", **UNIT)["D"] == pytest.approx(3.752)


def test_a_soil_shows_its_angle_and_an_own_material_its_justification():
    own = layer("EPS", "10 cm", peso_unitario="20 kg/m3", justificacion="Ficha del fabricante")
    result = run("carga_muerta", capas=[layer("suelo cohesivo inorgánico duro", "1 m"), own], **UNIT)
    assert result.values["D"].value == pytest.approx(20.5 + 0.0196133)
    assert {Paragraph("Su talud natural es de 12° a 26°."), Paragraph("Justificación: Ficha del fabricante")} <= {
        block for block in result.blocks if isinstance(block, Paragraph)
    }


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"capas": [layer("EPS", peso="1 kg/m2")]}, "capas[1].justificacion"),
        ({"capas": [layer("hormigon armao", "1 cm")]}, "¿Quiso decir «Hormigón armado»"),
        ({"capas": [layer("acero")]}, "capas[1].espesor"),
        ({"capas": [layer("andesita", "1 cm")], **UNIT}, "UNIT 33-91 no tiene"),
        ({"capas": [layer("chapa ondulada de cobre", "2 mm")], **UNIT}, "capas[1].espesor"),
        ({}, "al menos una capa"),
        ({"losa": "maciza 15 cm", "altura": "2 m"}, "altura"),
    ],
)
def test_dead_load_refusals(data, words):
    assert words in refusal("carga_muerta", **data)


def live(use, member, area, floors=1, **more):
    return values(
        "carga_viva", uso=use, elemento=member, area_tributaria=f"{area:.4f} m2", pisos_soportados=floors, **more
    )["L"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("oficinas", "columna_interior", 30, 2), 2.4 * 0.66718),
        (("vivienda", "viga_interior", 17.4), 2),  # under 35 m²
        (("vivienda", "viga_interior", 17.6), 2),  # the formula would give more than L0
        (("vivienda", "viga_interior", 19), 2 * 0.99135),
        (("vivienda", "columna_borde_volado", 27), 2 * 0.75778),
        (("vivienda", "columna_interior", 900, 1), 1.0),
        (("vivienda", "columna_interior", 900, 2), 0.8),
        (("terraza", "columna_interior", 900), 2.4),  # 4.8 kN/m² is not heavy
        (("bodega_liviana", "columna_interior", 900, 1), 6),
        (("bodega_pesada", "columna_interior", 90, 3), 9.6),
        (("bodega_pesada", "columna_interior", 12, 2), 12 * 0.90962),
        (("garaje", "viga_interior", 60, 1), 2),
        (("garaje", "columna_interior", 120, 2), 1.6),
        (("asientos_moviles", "columna_interior", 80, 2), 4.8),
        (("cubierta_jardin", "columna_interior", 80), 4.8),
    ],
)
def test_live_load_reduction_and_each_of_its_limits(arguments, expected):
    assert live(*arguments) == pytest.approx(expected, rel=1e-4)


def test_a_foreseen_load_just_over_4_8_is_heavy():
    assert live("terraza", "columna_interior", 900, carga_prevista="4,81 kN/m2") == pytest.approx(4.81)


def test_the_area_of_a_one_way_slab_is_capped():
    # 1.5 × 6² = 54 m²: 0.25 + 4.57 / √54 = 0.87190.
    assert live("vivienda", "losa_una_direccion", 200, luz="6 m") == pytest.approx(2 * 0.87190, rel=1e-4)


@given(
    st.sampled_from([key for key, use in cg.uses().items() if use.uniform]),
    st.floats(1, 500),
    st.floats(1, 3),
    st.integers(1, 4),
)
def test_reduction_never_raises_the_load_nor_grows_as_the_area_shrinks(use, area, growth, floors):
    small, large = (live(use, "columna_interior", each, floors) for each in (area, growth * area))
    assert 0.4 * cg.uses()[use].uniform / 1e3 - 1e-9 <= large <= small <= cg.uses()[use].uniform / 1e3


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ({"uso": "graderio"}, {"L": 4.8, "H_paralela": 0.4, "H_perpendicular": 0.15}),
        ({"uso": "garaje"}, {"L": 2, "P0": 13.4, "P_rueda": 10}),
        ({"uso": "cubierta"}, {"L": 0.7, "P0": 1.4}),
        ({"uso": "celosia_sobre_taller"}, {"P0": 8.9}),
        ({"uso": "garaje_camiones", "carga_prevista": "9 kN/m2"}, {"L": 9}),
        ({"uso": "garaje", "elemento": "viga", "luz": "4 m", **UNIT}, {"phi": 1.25, "L": 4.375, "H_choque": 20}),
        ({"uso": "garaje", "elemento": "viga", "luz": "5 m", **UNIT}, {"phi": 1}),
        ({"uso": "garaje", "elemento": "losa", "luz": "2,9 m", **UNIT}, {"phi": 3 / 2.9}),
        ({"uso": "garaje", "elemento": "losa", "luz": "2 m", **UNIT}, {"phi": 1.43}),
        ({"uso": "garaje", "elemento": "pilar", "tipo_garaje": "individual", **UNIT}, {"L": 3.5, "H_choque": 10}),
        ({"uso": "vivienda_balcon", **UNIT}, {"L": 3, "q_borde": 1}),
        ({"uso": "barandilla", **UNIT}, {"H_pasamano": 1}),
        ({"uso": "vivienda_estar", "luz": "5 m", **UNIT}, {"L": 1.5}),
        ({"uso": "vivienda_estar", "luz": "5,01 m", **UNIT}, {"L": 2}),
        ({"uso": "sala_de_maquinas", **UNIT}, {"L": 2.5, "P0": 60}),
        ({"uso": "sala_de_maquinas", "peso_equipos": "45 kN", **UNIT}, {"P0": 45}),
        ({"uso": "cubierta", "pendiente": "10 %", **UNIT}, {"L": 1.5, "P0": None}),
        ({"uso": "cubierta", "pendiente": "10,1 %", **UNIT}, {"L": None, "P0": 1.5}),
        ({"uso": "cubierta_liviana", **UNIT}, {"P0": 1.5}),
    ],
)
def test_the_notes_of_each_use(data, expected):
    found = values("carga_viva", **data)
    assert {name: found.get(name) for name in expected} == pytest.approx(expected)


def test_every_use_gives_a_load_or_says_why_not():
    extra = {"elemento": "pilar", "pendiente": "5 %", **UNIT}
    without = {"barrera_vehicular", "corredor_otros_pisos", "cubierta_especial", "oficinas_archivo", "escalera_fija"}
    without |= {"garaje_camiones", "pasamanos", "garaje_todo_vehiculo"}
    for use, more in [(use, {}) for use in cg.uses()] + [(use, extra) for use in unit33.uses()]:
        if use in without and (use, more) != ("oficinas_archivo", extra):
            assert "uso: " in refusal("carga_viva", uso=use, **more)
        else:
            assert values("carga_viva", uso=use, **more)


def test_library_shelves_on_both_sides_of_their_limits():
    def shelves(height, width, aisle):
        return run(
            "carga_viva",
            uso="biblioteca_estanterias",
            altura_estanteria=height,
            ancho_estanteria=width,
            pasillo_estanteria=aisle,
        )

    assert shelves("2,3 m", "30 cm", "90 cm").passes
    assert len(failed_ids(shelves("2,31 m", "31 cm", "89 cm"))) == 3
    assert not run(
        "carga_viva", uso="biblioteca_estanterias", altura_estanteria="4 m", carga_prevista="7,2 kN/m2"
    ).passes
    assert sum("estanter" in line for line in run("carga_viva", uso="biblioteca_estanterias").unchecked) == 3


def test_the_load_plate_and_idle_keys_are_noticed():
    notices = " ".join(run("carga_viva", uso="taller", area_tributaria="90 m2", **UNIT).notices)
    assert "placa" in notices
    assert "area_tributaria" in notices


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"uso": "ofisina"}, "«oficinas»"),
        ({"uso": "baños", "norma": "NEC-SE-CG"}, "no se conoce"),
        ({"uso": "pasamanos"}, "ASCE"),
        ({"uso": "corredor_otros_pisos", "carga_prevista": "1 kN/m2"}, "indique ese uso"),
        ({"uso": "oficinas_archivo", "carga_prevista": "2,3 kN/m2"}, "2,4 kN/m²"),
        ({"uso": "cubierta", "pendiente": "5 %", "carga_prevista": "1,4 kN/m2", **UNIT}, "1,5 kN/m²"),
        ({"uso": "vivienda_estar", "luz": "6 m", "carga_prevista": "1,6 kN/m2", **UNIT}, "2 kN/m²"),
        ({"uso": "vivienda", "carga_prevista": "1,99 kN/m2"}, "mínimo de la tabla, 2 kN/m²"),
        ({"uso": "vivienda", "elemento": "viga"}, "Tabla 2"),
        ({"uso": "vivienda", "elemento": "losa_una_direccion", "area_tributaria": "90 m2"}, "luz"),
        ({"uso": "vivienda", "pisos_soportados": 1.5}, "entero"),
        ({"uso": "garaje", "elemento": "viga", **UNIT}, "luz"),
    ],
)
def test_live_load_refusals(data, words):
    assert words in refusal("carga_viva", **data)


COAST = {"L0": "1 kN/m2", "area_tributaria": "30 m2", "pendiente": "40 %", "altitud": "10 m"}
HIGH = {"altitud": "1501 m", "pendiente": "2 %"}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (COAST, {"R1": 0.87, "R2": 0.96, "Lr": 0.8352, "S": 0}),
        (COAST | {"area_tributaria": "18 m2", "pendiente": "33,33 %"}, {"R1": 1, "R2": 1}),
        (COAST | {"area_tributaria": "55 m2", "pendiente": "99 %"}, {"R1": 0.595, "R2": 0.606, "Lr": 0.6}),
        (COAST | {"area_tributaria": "56 m2", "pendiente": "50°"}, {"R1": 0.6, "R2": 0.6}),
        (COAST | {"altitud": "1000 m"}, {"Lr": 0.8352}),
        (COAST | {"altitud": "1001 m", "region": "oriente"}, {"Lr": 1, "R1": 1}),
        (COAST | {"altitud": "1001 m", "region": "galapagos"}, {"Lr": 0.8352}),
        (COAST | {"L0": "1,5 kN/m2"}, {"Lr": 1.5}),
        (COAST | {"L0": "1,05 kN/m2", "elemento": "columna_interior"}, {"Lr": 0.8352}),
        (COAST | {"uso": "toldo_lona", "L0": "0,24 kN/m2"}, {"Lr": 0.24}),
        (COAST | {"uso": "cubierta_jardin", "L0": "4,8 kN/m2", "elemento": "columna_interior"}, {"Lr": 4.8 * 0.66718}),
        (COAST | {"uso": "cubierta_reunion", "L0": "4,8 kN/m2", "elemento": "columna_interior"}, {"Lr": 4.8}),
        (HIGH | {"altitud": "1500 m"}, {"S": 0}),
        (HIGH | {"pendiente": "4,99 %", "altura_granizo": "5 cm"}, {"S": 1, "S_alero": 1}),
        (HIGH | {"pendiente": "5 %"}, {"S": 0.5}),
        (HIGH | {"pendiente": "14,9 %"}, {"S": 0.5}),
        (HIGH | {"pendiente": "15 %", "altura_granizo": "2 cm"}, {"S": 0.196133}),
        (HIGH | {"altura_granizo": "30 cm", "densidad_granizo": "900 kg/m3"}, {"S": 2.6478}),
        (HIGH | {"luz_libre": "9 m"}, {"ancho_alero": 1}),
        (HIGH | {"luz_libre": "14 m"}, {"ancho_alero": 1.4}),
    ],
)
def test_roofs(data, expected):
    found = values("cubierta", **data)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_roof_refusals():
    assert "0,7 kN/m²" in refusal("cubierta", **HIGH, L0="0,5 kN/m2")
    assert "L0" in refusal("cubierta", **HIGH, uso="cubierta_especial")
    assert "falta la unidad" in refusal("cubierta", altitud="1 m", pendiente=30)
