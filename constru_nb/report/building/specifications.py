"""The technical specifications of a frame building."""

from collections.abc import Iterator
from functools import partial

from constru_nb.building.design import BuildingResult
from constru_nb.building.slabs import COVER
from constru_nb.calc.blocks import Block
from constru_nb.calc.quantity import reader_text
from constru_nb.codes.aci318.footings import SOIL_COVER
from constru_nb.report.specifications import Cover, Works, specify
from constru_nb.sheets.frame_rules import WELDED_SYSTEM

_FRAME = (
    "Cerrar los estribos con ganchos de 135°, y continuar los de la columna dentro del nudo.",
    "Traslapar las varillas de una columna en la mitad central de su altura; las de una viga, fuera de los nudos y a "
    "más de dos alturas de viga de sus caras. Todo traslape lleva estribos cada 10 cm o menos.",
    "No pasar tuberías por dentro de las columnas, de los nudos ni de los extremos de las vigas.",
    "Separar de las columnas los antepechos y las paredes de altura parcial: el cálculo no cuenta con columnas cortas.",
    "Mantener los puntales de vigas y losas hasta que los ensayos muestren que el hormigón resiste su peso y las "
    "cargas de obra.",
)


def specifications(result: BuildingResult) -> Iterator[Block]:
    building, given = result.model.building, result.model.materials
    site, text = building.sitio, partial(reader_text, system=result.system)
    slabs = [panel.task.slab for floor in result.slabs for panel in floor.panels]
    is_welded = building.estructura.sistema == WELDED_SYSTEM
    materials = [
        ("Tipo de acero", "Armadura electrosoldada" if is_welded else "Varillas laminadas en caliente, de uso sísmico"),
        ("Agregado grueso", "De hasta 18 mm"),
    ]
    covers = [Cover("Vigas y columnas", "interior_viga_columna", given.cover)]
    if slabs:
        materials.append(("Losas", "; ".join(dict.fromkeys(map(str, slabs))).capitalize()))
        covers.append(Cover("Losas", "interior_losa_muro", COVER))
    if any(slab.is_ribbed for slab in slabs):
        materials.append(("Alivianamientos", "Bloque hueco de hormigón alivianado, o algo más liviano"))
    covers.append(Cover("Plintos", "contra_suelo", SOIL_COVER if result.footings else None))
    if ties := result.foundation.ties:
        covers.append(Cover("Cadenas, con encofrado y replantillo", "intemperie", ties[0].cover))
    if straps := list(result.foundation.straps.values()):
        covers.append(Cover("Vigas de enlace, con encofrado y replantillo", "intemperie", straps[0].task.cover))
    if site.q_admisible:
        ground = (
            f"Cimentar a {text(site.desplante, 'm')} de profundidad, sobre un replantillo y en suelo natural con una "
            f"presión admisible de {text(site.q_admisible, 'kN/m2')} o más."
        )
    else:
        ground = "Esta memoria no diseña la cimentación: no construya sin ese diseño y sin el estudio de suelos."
    soil = (
        f"Revisar el fondo de cada excavación antes de fundir, y confirmar el perfil de suelo "
        f"{result.seismic.spectrum.soil} del cálculo."
    )
    yield from specify(
        Works(
            system=result.system,
            f_c=given.f_c,
            f_y=given.f_y,
            materials=materials,
            process=(ground, *_FRAME),
            control=(soil,),
            covers=covers,
        )
    )
