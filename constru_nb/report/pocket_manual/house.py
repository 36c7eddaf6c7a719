"""The pocket manual's chapters on the house as a whole."""

from collections import defaultdict
from collections.abc import Iterator

from constru_nb.calc.blocks import Block, Bullets, Paragraph
from constru_nb.calc.text import listing
from constru_nb.codes.aci318 import footings
from constru_nb.codes.nec_cg import combinations
from constru_nb.codes.nec_ds import forces, hazard
from constru_nb.codes.nec_vivienda import layout, pads, shear, strip_footings
from constru_nb.report.pocket_manual.entries import amount, formulas, least, limits, most, table
from constru_nb.sheets.footing import soil as footing_soil


def scope() -> Iterator[Block]:
    yield limits(
        "Viviendas que cubre el capítulo",
        shear.SOURCE,
        (layout.STOREYS.title, most(layout.MOST_STOREYS)),
        (layout.SPAN.title, most(layout.LONGEST_SPAN, "m")),
        (layout.STOREY_HEIGHT.title, most(layout.TALLEST_STOREY, "m")),
        ("Altura total, con cubierta plana", most(layout.TALLEST_FLAT, "m")),
        ("Altura total, hasta la cumbrera", most(layout.TALLEST_RIDGE, "m")),
    )
    yield Paragraph("Fuera de estos límites, o con otro uso, se aplican NEC-SE-DS y el capítulo del material.")
    yield limits(
        "Configuración de cada bloque",
        shear.SOURCE,
        (layout.OPENINGS.title, most(layout.MOST_OPENINGS, "%")),
        (layout.ONE_OPENING.title, most(layout.LARGEST_OPENING, "%")),
        ("Tanque en la cubierta (recomendación)", most(layout.LARGEST_ROOF_TANK, "m3")),
        (f"{layout.PLAN_RATIO.title} sin junta", most(layout.MOST_PLAN_RATIO)),
        (f"{layout.SIDE.title} sin junta", most(layout.LONGEST_SIDE, "m")),
        (layout.GROUND_SLOPE.title, most(layout.STEEPEST_GROUND, "%")),
        (layout.LEVEL_STEP.title, most(layout.HIGHEST_STEP, "cm")),
        (layout.JOINT.title, least(layout.JOINT_WIDTH, "mm")),
    )
    yield Bullets(
        [
            "Cada columna y cada muro portante llega hasta la cimentación.",
            "Hay una junta donde cambia el suelo, y donde se pasa un límite «sin junta».",
        ]
    )


def actions() -> Iterator[Block]:
    cases = [(basic.number, str(basic)) for basic in combinations.basics()]
    yield table("Combinaciones de carga", combinations.REFERENCE, ("N.º", "Combinación"), *cases)
    yield Paragraph("D muerta, L viva, Lr de cubierta, S granizo, R lluvia, W viento y E sismo, en ambos sentidos.")
    yield formulas(shear.WEIGHT, shear.SIMPLIFIED_SHEAR, shear.PLATEAU, forces.BASE_SHEAR, shear.DESIGN_SHEAR)
    yield Paragraph("El de NEC-SE-DS es V, calculado con la aceleración de la meseta.")
    yield Bullets(["El cortante no pasa de la resistencia lateral, VMR, en ningún piso ni dirección."])
    yield table("Coeficiente C", shear.SOURCE, tuple(shear.RESPONSE), tuple(map(amount, shear.RESPONSE.values())))
    by_region = hazard.AMPLIFICATION
    yield table(
        "Amplificación η", hazard.SPECTRUM, tuple(shear.RESPONSE), tuple(amount(by_region[r]) for r in shear.RESPONSE)
    )
    zones: dict[float, list[str]] = defaultdict(list)
    for city, (z, _) in hazard.cities().items():
        zones[z].append(city)
    rows = [(amount(z), listing(cities)) for z, cities in sorted(zones.items())]
    yield table("Factor de zona", hazard.CITY_ZONE, ("Z", "Ciudades"), *rows)
    yield _site_amplification(sorted(zones))
    systems = [(each.description, amount(each.r), amount(each.most_storeys)) for each in shear.systems().values()]
    yield table("Sistemas estructurales", shear.SOURCE, ("Sistema", "R", "Pisos"), *systems)


def _site_amplification(zones: list[float]) -> Block:
    steps = {soil: [hazard.site_coefficient("F_a", soil, z) for z in zones] for soil in "ABCDE"}
    rows = [(soil, *(amount(step.si) for step in row)) for soil, row in steps.items()]
    header = ("Suelo", *(f"Z = {amount(z)}" for z in zones))
    return table("Amplificación del suelo, Fa", steps["A"][0].reference, header, *rows)


def foundations() -> Iterator[Block]:
    strips = [
        (
            str(storeys),
            amount(strip.width, "mm"),
            amount(strip.depth, "mm"),
            f"{strip.bar_count} Ø{strip.bar_diameter}",
            f"Ø{strip.stirrup_diameter} cada {amount(strip.stirrup_spacing, 'mm')}",
            f"Ø{strip.dowel_diameter}",
        )
        for storeys, strip in strip_footings.LEAST_STRIPS.items()
    ]
    header = ("Pisos", "Ancho", "Altura", "Varillas", "Estribos", "Anclajes")
    yield table("Cimiento corrido mínimo", shear.SOURCE, header, *strips)
    yield limits(
        "Plintos y cadenas",
        pads.REFERENCE,
        (pads.DEPTH.title, least(pads.LEAST_DEPTH, "m")),
        (pads.SIDE.title, least(pads.LEAST_SIDE, "m")),
        (pads.THICKNESS.title, least(pads.LEAST_THICKNESS, "mm")),
        (pads.RATIO.title, least(pads.LEAST_RATIO)),
        (pads.TIE_DEPTH.title, least(pads.LEAST_TIE_DEPTH, "mm")),
        (pads.TIE_COVER.title, least(pads.LEAST_TIE_COVER, "mm")),
    )
    yield formulas(footing_soil.FULL_CONTACT_PRESSURE, footing_soil.LIFT_OFF_PRESSURE, pads.WIDEST_MESH)
    yield formulas(footings.ONE_WAY_STRENGTH, footings.PUNCHING_STRENGTH)
    yield Paragraph(f"αs vale {listing(map(amount, footings.POSITION_COEFFICIENTS))}: interior, de borde y de esquina.")
    yield Bullets(
        [
            "La presión no pasa de la admisible en ninguna combinación de servicio, aunque se cumplan los mínimos.",
            "Si la resultante sale del núcleo central, el plinto se despega y la fórmula lineal da de menos.",
            "Las varillas de las columnas y de los muros se anclan en el cimiento.",
        ]
    )
