"""The pocket manual's chapter on masonry."""

from collections.abc import Iterator

from constru_nb.calc.blocks import Block, Bullets, Paragraph
from constru_nb.codes.nec_mp import confined, masonry, reinforced
from constru_nb.codes.nec_vivienda import masonry as house
from constru_nb.report.pocket_manual.entries import amount, formulas, least, limits, most


def walls() -> Iterator[Block]:
    yield limits(
        "Muros de la vivienda",
        masonry.HOUSING,
        *(
            (f"Densidad en cada dirección, con {storeys} piso{'s' * (storeys > 1)}", least(density, "%"))
            for storeys, density in house.LEAST_DENSITY.items()
        ),
        (house.OPENINGS.title, most(house.MOST_WALL_OPENINGS, "%")),
        ("Altura sobre longitud de un tramo que resiste sismo", most(house.MOST_PIER_ASPECT)),
        ("Espesor de un muro confinado", least(confined.LEAST_THICKNESS, "mm")),
        *(
            (f"Resistencia de la pieza {kind} de un muro confinado", least(strength, "MPa"))
            for kind, strength in confined.LEAST_UNIT_STRENGTH.items()
        ),
        ("Sección de columnas y vigas de confinamiento", least(confined.LEAST_TIE_AREA, "cm2")),
    )
    yield Bullets(["La densidad no demuestra la resistencia: compare además el cortante con VMR."])
    yield limits("Pega", masonry.JOINT.reference, (masonry.JOINT.title, most(masonry.THICKEST_JOINT, "mm")))
    yield formulas(house.WALL_DENSITY, house.AREA_FACTOR, house.CONFINED_STRENGTH)
    yield Paragraph(
        f"FR vale {amount(house.STRENGTH_FACTOR)} y, sin ensayos, vm vale "
        f"{amount(house.UNTESTED_SHEAR_STRENGTH, 'MPa')}. Cada sección se multiplica por su factor de área efectiva."
    )
    yield formulas(confined.WIDEST_PANEL, confined.LEAST_STEEL, confined.END_SPACING, confined.MIDDLE_SPACING)
    yield limits(
        "Mampostería armada",
        masonry.MP,
        ("Altura efectiva sobre espesor, también en la confinada", most(masonry.GREATEST_SLENDERNESS)),
        (masonry.THICKNESS.title, least(reinforced.LEAST_THICKNESS, "mm")),
        (reinforced.STRENGTH.title, least(reinforced.LEAST_STRENGTH, "MPa")),
        (reinforced.MORTAR.title, least(reinforced.LEAST_MORTAR, "MPa")),
        ("Cuantía vertical, y cuantía horizontal", least(reinforced.LEAST_RATIO)),
        (reinforced.TOTAL.title, least(reinforced.LEAST_TOTAL_RATIO)),
        *(
            (f"{reinforced.HORIZONTAL_SPACING.title}, en {place}", most(spacing, "mm"))
            for place, spacing in reinforced.WIDEST_HORIZONTAL.items()
        ),
    )
    yield formulas(reinforced.WIDEST_VERTICAL, masonry.NEC_REDUCTION, masonry.NSR_REDUCTION, masonry.REDUCTION)
    yield formulas(reinforced.SQUASH_LOAD, reinforced.AXIAL_STRENGTH, reinforced.SHEAR_SPAN, reinforced.MASONRY_SHEAR)
    yield Paragraph(
        f"En la mampostería armada φ vale {amount(reinforced.PHI_COMPRESSION)} a compresión y "
        f"{amount(reinforced.PHI_SHEAR)} a cortante. La fórmula de Vm no vale con el muro en tracción."
    )
